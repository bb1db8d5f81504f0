/* The compression methods that code one row, or one plane of it, at a time. */
#ifndef PCL_COMPRESSION_H
#define PCL_COMPRESSION_H

#include "pl/base/reader.h"

typedef enum pcl_compression {
    PCL_UNENCODED = 0,
    PCL_RUN_LENGTH = 1,
    PCL_PACKBITS = 2,
    PCL_DELTA_ROW = 3,
    PCL_UNENCODED_BLOCK = 4,
    PCL_ADAPTIVE = 5,
    PCL_CCITT_GROUP_3_1D = 6,
    PCL_CCITT_GROUP_3_2D = 7,
    PCL_CCITT_GROUP_4 = 8,
    PCL_REPLACEMENT_DELTA_ROW = 9,
    PCL_NEAR_LOSSLESS_RGB = 10
} pcl_compression;

/* The row last decoded. Data beyond `size` is clipped. */
typedef struct pcl_seed_row {
    uint8_t *bytes;
    size_t size;
    size_t used; /* all from here on are zero */
} pcl_seed_row;

void pcl_clear_seed_row(pcl_seed_row *seed);

/* For methods 0 to 3, 9 and 10. */
void pcl_decode_row(pcl_compression method, pl_bytes data, pcl_seed_row *seed);

/* Method 10. The row holds the complement of red, green and blue, so that zeros are white. */
void pcl_decode_rgb_deltas(pl_bytes data, pcl_seed_row *seed);

#endif
