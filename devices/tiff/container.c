#include "devices/tiff/container.h"

#include <stdio.h>

#include "pl/base/diagnostics.h"
#include "pl/platen.h"

/* Left to itself, libtiff would buffer a whole strip. */
enum { WRITE_BUFFER_SIZE = 1 << 16 };

static tmsize_t read_bytes(thandle_t handle, void *bytes, tmsize_t size)
{
    const tiff_container *container = handle;
    return container->sink ? (tmsize_t)pl_sink_read(container->sink, bytes, (size_t)size) : -1;
}

static tmsize_t write_bytes(thandle_t handle, void *bytes, tmsize_t size)
{
    const tiff_container *container = handle;
    return container->sink && pl_sink_write(container->sink, bytes, (size_t)size) == PL_OK ? size
                                                                                           : -1;
}

static toff_t file_size(thandle_t handle)
{
    const tiff_container *container = handle;
    return container->sink ? pl_sink_size(container->sink) : 0;
}

static toff_t seek(thandle_t handle, toff_t offset, int whence)
{
    pl_sink *sink = ((const tiff_container *)handle)->sink;
    if (!sink)
        return (toff_t)-1;
    if (whence != SEEK_SET)
        offset += whence == SEEK_END ? pl_sink_size(sink) : pl_sink_position(sink);
    return offset == pl_sink_position(sink) || pl_sink_seek(sink, offset) == PL_OK ? offset
                                                                                   : (toff_t)-1;
}

static int close_nothing(thandle_t handle)
{
    (void)handle;
    return 0;
}

/* Reports the first failure, unless the sink has. */
static pl_status fail(tiff_container *container, const char *reason)
{
    if (container->status == PL_OK && container->sink)
        container->status = pl_sink_status(container->sink);
    if (container->status == PL_OK && container->sink) {
        const bool is_full =
            !container->settings->is_big_tiff && pl_sink_size(container->sink) > UINT32_MAX / 8 * 7;
        pl_report_on_page(container->device->context, PL_ERROR, container->page_number,
                          "cannot write TIFF: %s%s", reason,
                          is_full ? "; -dUseBigTIFF allows a file of over 4 GiB" : "");
        container->status = PL_ERROR_IO;
    }
    return container->status;
}

static pl_status check(tiff_container *container, bool has_succeeded)
{
    return has_succeeded ? container->status : fail(container, "libtiff failed");
}

__attribute__((format(printf, 4, 0))) static int
on_error(TIFF *tiff, void *user, const char *module, const char *format, va_list arguments)
{
    (void)tiff;
    (void)module;
    char reason[200];
    vsnprintf(reason, sizeof reason, format, arguments);
    fail(user, reason);
    return 1;
}

static pl_status open_file(tiff_container *container)
{
    const tiff_settings *settings = container->settings;
    const char mode[] = {'w', settings->is_big_endian ? 'b' : 'l',
                         settings->is_big_tiff ? '8' : '\0', '\0'};
    TIFFOpenOptions *options = TIFFOpenOptionsAlloc();
    if (options) {
        TIFFOpenOptionsSetErrorHandlerExtR(options, on_error, container);
        container->tiff = TIFFClientOpenExt("output", mode, container, read_bytes, write_bytes,
                                            seek, close_nothing, file_size, NULL, NULL, options);
        TIFFOpenOptionsFree(options);
    }
    return check(container, container->tiff != NULL);
}

static void set_pixel_tags(TIFF *tiff, const banded_page *page)
{
    static const struct {
        int bits, samples, photometric;
    } layouts[] = {[RASTER_MONO1] = {1, 1, PHOTOMETRIC_MINISWHITE},
                   [RASTER_GRAY8] = {8, 1, PHOTOMETRIC_MINISBLACK},
                   [RASTER_RGB24] = {8, 3, PHOTOMETRIC_RGB},
                   [RASTER_CMYK32] = {8, 4, PHOTOMETRIC_SEPARATED}};
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, (uint32_t)page->width);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, (uint32_t)page->height);
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, layouts[page->format].bits);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, layouts[page->format].samples);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, layouts[page->format].photometric);
    TIFFSetField(tiff, TIFFTAG_ORIENTATION, ORIENTATION_TOPLEFT);
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
}

static void set_coding_tags(TIFF *tiff, const tiff_settings *settings, const banded_page *page)
{
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, settings->compression);
    TIFFSetField(tiff, TIFFTAG_FILLORDER,
                 settings->is_low_bit_first ? FILLORDER_LSB2MSB : FILLORDER_MSB2LSB);
    TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP,
                 (uint32_t)tiff_rows_per_strip(settings, page->row_size, page->height));
    if (settings->compression == COMPRESSION_CCITTFAX3)
        TIFFSetField(tiff, TIFFTAG_GROUP3OPTIONS,
                     GROUP3OPT_FILLBITS |
                         (settings->is_two_dimensional ? GROUP3OPT_2DENCODING : 0));
    if (settings->compression == COMPRESSION_CCITTFAX4)
        TIFFSetField(tiff, TIFFTAG_GROUP4OPTIONS, 0);
}

static void set_page_tags(const tiff_container *container, const banded_page *page)
{
    TIFF *tiff = container->tiff;
    const banded_device *device = container->device;
    TIFFSetField(tiff, TIFFTAG_SUBFILETYPE, FILETYPE_PAGE);
    TIFFSetField(tiff, TIFFTAG_XRESOLUTION, page->x_resolution);
    TIFFSetField(tiff, TIFFTAG_YRESOLUTION, page->y_resolution);
    TIFFSetField(tiff, TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
    TIFFSetField(tiff, TIFFTAG_SOFTWARE, "Platen " PLATEN_VERSION);
    if (container->page_count <= UINT16_MAX)
        TIFFSetField(tiff, TIFFTAG_PAGENUMBER, (int)container->page_count, 0);
    if (container->settings->date_time[0])
        TIFFSetField(tiff, TIFFTAG_DATETIME, container->settings->date_time);
    if (device->profile.size > 0 && device->format != RASTER_MONO1)
        TIFFSetField(tiff, TIFFTAG_ICCPROFILE, (uint32_t)device->profile.size,
                     device->profile.bytes);
}

pl_status tiff_begin_page(tiff_container *container, const banded_page *page, pl_sink *sink)
{
    container->sink = sink;
    container->page_number = page->source->number;
    if (!container->tiff)
        PL_TRY(open_file(container));
    set_pixel_tags(container->tiff, page);
    set_coding_tags(container->tiff, container->settings, page);
    set_page_tags(container, page);
    return check(container, tiff_is_fax_coded(container->settings) ||
                                TIFFWriteBufferSetup(container->tiff, NULL, WRITE_BUFFER_SIZE));
}

pl_status tiff_append_to_strip(tiff_container *container, uint32_t strip, pl_buffer *codes)
{
    const tmsize_t size = (tmsize_t)codes->size;
    if (container->settings->is_low_bit_first)
        TIFFReverseBits(codes->bytes, size);
    return check(container, size == 0 || TIFFWriteRawStrip(container->tiff, strip, codes->bytes,
                                                           size) == size);
}

pl_status tiff_write_row(tiff_container *container, int32_t y, uint8_t *row)
{
    return check(container, TIFFWriteScanline(container->tiff, row, (uint32_t)y, 0) == 1);
}

pl_status tiff_end_page(tiff_container *container)
{
    container->page_count++;
    return check(container, TIFFWriteDirectory(container->tiff));
}

void tiff_close_container(tiff_container *container)
{
    container->sink = NULL;
    if (container->tiff)
        TIFFCleanup(container->tiff);
    *container = (tiff_container){.device = container->device, .settings = container->settings};
}
