/* Some rows of a page-wide picture. Columns keep the page's numbers, so that every row buffer,
 * mask and screen of a worker lines up with every other, word for word. */
#ifndef DEVICES_RASTER_PLANE_H
#define DEVICES_RASTER_PLANE_H

#include "pl/base/context.h"

typedef struct raster_plane {
    uint8_t *bytes; /* the first row, aligned to RASTER_PLANE_PADDING */
    size_t stride;
    int32_t top; /* the first row's y */
    uint8_t *block;
    size_t capacity;
} raster_plane;

/* Readable bytes before the first row and after each. */
enum { RASTER_PLANE_PADDING = 32 };

/* Makes room for `rows` rows. Growing zeroes the plane; otherwise its bytes stay. */
pl_status raster_plane_shape(pl_context *context, raster_plane *plane, size_t row_size,
                             int32_t rows);
void raster_plane_release(raster_plane *plane);

static inline void *raster_plane_row(const raster_plane *plane, int32_t y)
{
    return plane->bytes + (size_t)(y - plane->top) * plane->stride;
}

#endif
