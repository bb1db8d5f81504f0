/* Polygons as the scan converter reads them: straight edges in fixed point. */
#ifndef DEVICES_RASTER_EDGES_H
#define DEVICES_RASTER_EDGES_H

#include "pl/page/path.h"

enum { RASTER_FRACTION_BITS = 8, RASTER_EDGES_IN_GROUP = 32 };

typedef struct raster_edge {
    int32_t x0, y0, x1, y1; /* y0 <= y1 */
    int32_t winding;        /* 1 or -1 */
} raster_edge;

typedef struct raster_range {
    int32_t start, end;
} raster_range;

/* Starts as {.context = context}. The first failure sticks in `status`. */
typedef struct raster_edges {
    pl_context *context;
    raster_edge *edges;
    raster_range *groups; /* the least y0 and greatest y1 of each group, for a band to skip it */
    size_t count, capacity, group_capacity;
    pl_fill_rule rule;
    pl_pixel_rule pixels;
    pl_rect visible; /* edges above and below it are left out */
    pl_status status;
} raster_edges;

/* Empties it, keeping the storage. */
void raster_edges_start(raster_edges *shape, pl_rect visible, pl_fill_rule rule,
                        pl_pixel_rule pixels);
void raster_edges_add_polygon(raster_edges *shape, const pl_point *points, size_t count);

/* Transformed if `matrix` is given. Subpaths are closed; a lone line has no area and is dropped. */
void raster_edges_add_outline(raster_edges *shape, const pl_outline *outline,
                              const pl_matrix *matrix);
void raster_edges_release(raster_edges *shape);

/* A copy in one block, to free with pl_free, and that block's size. */
raster_edges *raster_edges_copy(const raster_edges *shape);
size_t raster_edges_size(const raster_edges *shape);

static inline size_t raster_edges_group_count(const raster_edges *shape)
{
    return (shape->count + RASTER_EDGES_IN_GROUP - 1) / RASTER_EDGES_IN_GROUP;
}

#endif
