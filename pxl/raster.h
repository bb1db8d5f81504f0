/* Decodes the blocks of an image or a raster pattern, in all four compressions, into pl_images.
 * Rows become one image; each JPEG stream becomes an image of its own. */
#ifndef PXL_RASTER_H
#define PXL_RASTER_H

#include "pl/base/buffer.h"
#include "pl/page/image.h"
#include "pxl/operators.h"

/* Is lent a finished part, which stands for `height` rows from row `top`. A JPEG may be larger. */
typedef pl_status pxl_part_taker(pxl_state *xl, const pl_image *part, int32_t top, int32_t height);

typedef struct pxl_raster {
    pxl_part_taker *take_part;
    pl_image_format format;
    uint32_t bits;   /* of each sample */
    bool is_indexed; /* through the graphics state's palette */
    int32_t width, height;
    pl_point destination_size; /* user units */
    size_t row_size;           /* as sent, without padding */
    int32_t rows_read;
    int32_t part_top;
    pl_image *part; /* the rows from `part_top` on */
    pl_buffer jpeg; /* or their JPEG stream */

    /* The block being read. */
    int32_t compression;
    int32_t block_height, block_rows_left;
    bool is_block_new;
    size_t padded_row_size;
    pl_buffer row;  /* run-length decoded bytes that are not yet a whole row */
    pl_buffer seed; /* the last delta row; empty before an image's first */
} pxl_raster;

pl_status pxl_raster_begin(pxl_state *xl, const pxl_command *command, pxl_part_taker *take_part);
pl_status pxl_raster_begin_block(pxl_state *xl, const pxl_command *command);

/* Hands over the part being read, if there is one. */
pl_status pxl_raster_flush(pxl_state *xl);

void pxl_raster_release(pxl_raster *raster);

/* For compression.c: adds the block's next row. NULL repeats the row before. */
pl_status pxl_raster_add_row(pxl_state *xl, const uint8_t *row);

/* compression.c. Each decodes whole rows or runs, until the piece or the block ends. */
pl_status pxl_decode_plain(pxl_state *xl, pl_reader *data);
pl_status pxl_decode_run_lengths(pxl_state *xl, pl_reader *data);
pl_status pxl_decode_delta_rows(pxl_state *xl, pl_reader *data);

typedef struct pxl_jpeg_frame {
    int32_t width, height, components;
} pxl_jpeg_frame;

/* False if the stream has no frame header. */
bool pxl_jpeg_find_frame(pl_bytes stream, pxl_jpeg_frame *frame);

#endif
