/* Scan conversion: from edges to the runs of pixels that they enclose.
 *
 * A shape touches the pixels whose centres are inside it and those that an edge passes through.
 * So for each row an edge gives the pixels that it passes through and, if it meets the row's
 * centre line, its winding; the gaps between such crossings are wholly inside or outside. */
#ifndef DEVICES_RASTER_SCAN_H
#define DEVICES_RASTER_SCAN_H

#include "devices/raster/edges.h"

typedef struct raster_span {
    int32_t y, x0, x1;
} raster_span;

/* Spans arrive from the top down and from left to right. They are not empty and do not meet. */
typedef struct raster_span_sink {
    void (*receive)(void *user, const raster_span *spans, size_t count);
    void *user;
} raster_span_sink;

/* Scratch memory. Starts as {.context = context}. */
typedef struct raster_scanner {
    pl_context *context;
    struct raster_live_edge *live;
    uint32_t *row_ends;
    uint64_t *crossings;
    size_t live_capacity, row_capacity, crossing_capacity;
} raster_scanner;

/* Converts what lies in `area`, whose x is not negative. With a `detail` above 0, each pixel is
 * cut in 2^detail by 2^detail samples, which are taken at their centres and are the spans' unit. */
pl_status raster_scan(raster_scanner *scanner, const raster_edges *shape, pl_rect area,
                      int32_t detail, raster_span_sink sink);
void raster_scanner_release(raster_scanner *scanner);

#endif
