/* Reads PWG raster with libcups, and prints a line for each page of it. */
#include <cups/raster.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(void)
{
    cups_raster_t *raster = cupsRasterOpen(STDIN_FILENO, CUPS_RASTER_READ);
    cups_page_header2_t header;
    while (raster && cupsRasterReadHeader2(raster, &header)) {
        unsigned char *row = malloc(header.cupsBytesPerLine);
        for (unsigned y = 0; y < header.cupsHeight; y++)
            if (!row || !cupsRasterReadPixels(raster, row, header.cupsBytesPerLine))
                abort();
        free(row);
        printf("media=%s size=%ux%u dpi=%ux%u type=%d/%u sides=%d%d flip=%d,%d copies=%u\n",
               header.cupsPageSizeName, header.cupsWidth, header.cupsHeight, header.HWResolution[0],
               header.HWResolution[1], (int)header.cupsColorSpace, header.cupsBitsPerColor,
               (int)header.Duplex, (int)header.Tumble, (int)header.cupsInteger[1],
               (int)header.cupsInteger[2], header.NumCopies);
    }
    cupsRasterClose(raster);
    return raster ? EXIT_SUCCESS : EXIT_FAILURE;
}
