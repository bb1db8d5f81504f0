/* Configure Raster Data, of HP's inkjet printers: rows come as separate inks, each with its own
 * resolution and number of levels. A "strip" is one row at the lowest vertical resolution. */
#ifndef PCL_INKS_H
#define PCL_INKS_H

#include "pcl/compression.h"

enum { PCL_INKS_MAX = 4, PCL_PLANES_MAX = 32 };

typedef enum pcl_ink_colour {
    PCL_CYAN,
    PCL_MAGENTA,
    PCL_YELLOW,
    PCL_BLACK,
    PCL_FULL_COLOUR /* 24-bit pixels */
} pcl_ink_colour;

typedef struct pcl_ink {
    pcl_ink_colour colour;
    int32_t x_resolution, y_resolution;
    int32_t levels;
    int32_t planes; /* in one row */
    int32_t rows;   /* in one strip */
    bool has_own_compression;
    pcl_compression compression;
} pcl_ink;

typedef struct pcl_inks {
    size_t count; /* 0 if the palette describes the rows */
    pcl_ink inks[PCL_INKS_MAX];
    int32_t x_resolution, y_resolution; /* the highest */
    int32_t coarsest_x_resolution;
    int32_t rows;   /* in one strip, at the highest resolution */
    int32_t planes; /* transfers in one strip */
} pcl_inks;

/* Reads formats 2 and 6. False for any other, or if the data is invalid. */
bool pcl_inks_read(pl_bytes data, pcl_inks *inks);

/* The ink that a strip's transfer belongs to, and the transfer that holds the row above it. */
const pcl_ink *pcl_ink_of_plane(const pcl_inks *inks, int32_t plane, int32_t *plane_above);

/* Mixes one row of a strip into `width` RGB pixels. */
void pcl_mix_inks(const pcl_inks *inks, const pcl_seed_row *planes, int32_t row, uint8_t *pixels,
                  size_t width);

#endif
