/* The stroker's parts. stroke.c cuts an outline into polylines, dash.c cuts those into dashes, and
 * widen.c gives each its width, caps and joins. Points are in device space throughout; directions
 * and lengths are in pen space, where the pen is round. */
#ifndef DEVICES_RASTER_STROKER_H
#define DEVICES_RASTER_STROKER_H

#include "pl/page/pen.h"

typedef struct raster_vertex {
    pl_point at;
    pl_point direction; /* to the next vertex, of length 1 */
    double length;
    bool is_smooth; /* inside a curve, where the pen's join does not apply */
} raster_vertex;

/* A closed one does not repeat its first vertex. One vertex alone is a dot. */
typedef struct raster_polyline {
    raster_vertex *vertices;
    size_t count, capacity;
    bool is_closed;
} raster_polyline;

typedef struct raster_stroke_request {
    const pl_outline *outline;
    const pl_pen *pen;
    pl_rect visible;
    bool fits_pixels; /* a PL_PIXELS_CENTRED pen gives level and upright lines one weight */
    bool omits_dashes;
    void (*add_polygon)(void *user, const pl_point *points, size_t count);
    void *user;
} raster_stroke_request;

/* Starts as {.context = context}, and keeps its storage from stroke to stroke. */
typedef struct raster_stroker {
    pl_context *context;
    raster_stroke_request request;
    pl_matrix to_device, to_pen;
    pl_matrix nib;           /* from the unit circle to the pen's outline, in device space */
    double radius;           /* in pen space */
    double reach;            /* the greatest radius in pixels */
    double arc_cos, arc_sin; /* of the angle between the points of a round cap or join */
    bool is_thin;            /* one pixel wide */
    pl_pixel_rule pixels;    /* by which the polygons are to be filled */
    pl_box visible;          /* lines outside it cannot show */
    double dash_period;      /* 0: solid */
    uint64_t dash_count;
    raster_polyline line, dash;
    pl_path cap; /* the custom cap, flat */
    bool is_cap_reversed;
    pl_point *polygon;
    size_t polygon_count, polygon_capacity;
    pl_status status;
} raster_stroker;

/* Returns PL_ERROR_LIMIT, and does not report it, when `dash_count` passes PL_LIMIT_DASHES. */
pl_status raster_stroke(raster_stroker *stroker, const raster_stroke_request *request);
void raster_stroker_release(raster_stroker *stroker);

void raster_polyline_add(raster_stroker *stroker, raster_polyline *line, raster_vertex vertex);

/* The length in which the pen's dashes repeat, or 0 if they make a solid line. */
double raster_dash_period(const pl_pen *pen, double pixels_per_unit);
void raster_dash(raster_stroker *stroker, const raster_polyline *line);
void raster_widen(raster_stroker *stroker, const raster_polyline *line);

#endif
