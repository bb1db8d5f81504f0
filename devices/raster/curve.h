/* Cubic curves as chords. */
#ifndef DEVICES_RASTER_CURVE_H
#define DEVICES_RASTER_CURVE_H

#include <math.h>

#include "pl/base/geometry.h"

/* How far a chord may stray from its curve, in pixels. */
#define RASTER_FLATNESS 0.15

/* Wang's bound on the equal steps that keep the curve's four points' chords within `tolerance`.
 * A curve that cannot show in `visible` takes one. */
static inline int32_t raster_curve_steps(const pl_point *p, double tolerance, const pl_box *visible)
{
    if (PL_MAX(PL_MAX(p[0].x, p[1].x), PL_MAX(p[2].x, p[3].x)) < visible->x0 ||
        PL_MIN(PL_MIN(p[0].x, p[1].x), PL_MIN(p[2].x, p[3].x)) > visible->x1 ||
        PL_MAX(PL_MAX(p[0].y, p[1].y), PL_MAX(p[2].y, p[3].y)) < visible->y0 ||
        PL_MIN(PL_MIN(p[0].y, p[1].y), PL_MIN(p[2].y, p[3].y)) > visible->y1)
        return 1;
    const double ax = p[0].x - 2 * p[1].x + p[2].x, ay = p[0].y - 2 * p[1].y + p[2].y;
    const double bx = p[1].x - 2 * p[2].x + p[3].x, by = p[1].y - 2 * p[2].y + p[3].y;
    const double bend = sqrt(PL_MAX(ax * ax + ay * ay, bx * bx + by * by));
    const int32_t steps = pl_ceil(sqrt(0.75 * bend / tolerance));
    return PL_CLAMP(steps, 1, 512);
}

static inline pl_point raster_curve_at(const pl_point *p, double t)
{
    const double s = 1 - t, b = 3 * s * s * t, c = 3 * s * t * t, d = t * t * t;
    /* Relative to the start, so that a level curve stays exactly level. */
    return (pl_point){
        p[0].x + b * (p[1].x - p[0].x) + c * (p[2].x - p[0].x) + d * (p[3].x - p[0].x),
        p[0].y + b * (p[1].y - p[0].y) + c * (p[2].y - p[0].y) + d * (p[3].y - p[0].y)};
}

static inline pl_box raster_box_around(pl_rect rect, double margin)
{
    return (pl_box){rect.x0 - margin, rect.y0 - margin, rect.x1 + margin, rect.y1 + margin};
}

#endif
