/* Draws rows of a banded page on the calling thread, and hands them to a coder. */
#ifndef DEVICES_BANDED_ROWS_H
#define DEVICES_BANDED_ROWS_H

#include "devices/banded/banded.h"

/* A thread's scratch memory. A device that needs more puts this first in its own structure. */
typedef struct banded_worker {
    raster_worker *drawer;
    pl_buffer white; /* one row of blank paper */
    pl_buffer above; /* the last row of the band before */
} banded_worker;

/* Makes `*scratch`, of `size` zeroed bytes, unless it exists. */
pl_status banded_need_worker(pl_context *context, size_t size, void **scratch);
void banded_drop_worker(void *scratch);

/* One new row, or `count` repeats of the row above it. */
typedef struct banded_rows {
    int32_t y, count;
    const uint8_t *pixels;
    const uint8_t *above; /* NULL for the first row drawn */
    bool is_repeat;
} banded_rows;

typedef pl_status banded_receiver(void *user, const banded_rows *rows);

/* Rows that no mark touches arrive as repeats, without having been drawn or compared. */
pl_status banded_draw(banded_worker *worker, const banded_page *page, banded_span span,
                      banded_receiver *receiver, void *user);

/* Appends the rows as they are, with nothing between them. */
pl_status banded_append_pixels(banded_worker *worker, const banded_page *page, banded_span span,
                               pl_buffer *bytes);

/* An encode_part that appends the part's pixels. */
pl_status banded_encode_pixels(void *device, const pl_part *part, void **scratch);

#endif
