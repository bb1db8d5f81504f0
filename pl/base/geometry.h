/* Points, boxes and affine transformations. */
#ifndef PL_BASE_GEOMETRY_H
#define PL_BASE_GEOMETRY_H

#include <stdbool.h>
#include <stdint.h>

#include "pl/base/status.h"

#define PL_PI 3.14159265358979323846

/* Device coordinates are held within this, so that sums of them fit 32 bits. */
#define PL_COORDINATE_MAX 4000000

typedef struct pl_point {
    double x, y;
} pl_point;

typedef struct pl_box {
    double x0, y0, x1, y1;
} pl_box;

/* Whole pixels; x1 and y1 are just outside. */
typedef struct pl_rect {
    int32_t x0, y0, x1, y1;
} pl_rect;

/* As in PostScript: x' = xx * x + yx * y + tx, y' = xy * x + yy * y + ty. */
typedef struct pl_matrix {
    double xx, xy, yx, yy, tx, ty;
} pl_matrix;

#define PL_IDENTITY ((pl_matrix){1, 0, 0, 1, 0, 0})

static inline pl_point pl_transform_vector(const pl_matrix *matrix, pl_point vector)
{
    return (pl_point){matrix->xx * vector.x + matrix->yx * vector.y,
                      matrix->xy * vector.x + matrix->yy * vector.y};
}

static inline pl_point pl_transform(const pl_matrix *matrix, pl_point point)
{
    const pl_point turned = pl_transform_vector(matrix, point);
    return (pl_point){turned.x + matrix->tx, turned.y + matrix->ty};
}

/* Within +-PL_COORDINATE_MAX; not-a-number becomes the lower bound. */
static inline double pl_clamp_coordinate(double value)
{
    return value > -PL_COORDINATE_MAX ? PL_MIN(value, PL_COORDINATE_MAX) : -PL_COORDINATE_MAX;
}

/* These three are safe for any double. */
static inline int32_t pl_floor(double value)
{
    const double clamped = pl_clamp_coordinate(value);
    const int32_t truncated = (int32_t)clamped;
    return truncated - (clamped < truncated);
}

static inline int32_t pl_ceil(double value)
{
    return -pl_floor(-value);
}

static inline int32_t pl_round(double value)
{
    return pl_floor(value + 0.5);
}

static inline bool pl_rect_is_empty(pl_rect rect)
{
    return rect.x0 >= rect.x1 || rect.y0 >= rect.y1;
}

static inline pl_rect pl_rect_intersect(pl_rect a, pl_rect b)
{
    return (pl_rect){PL_MAX(a.x0, b.x0), PL_MAX(a.y0, b.y0), PL_MIN(a.x1, b.x1),
                     PL_MIN(a.y1, b.y1)};
}

/* An empty rectangle adds nothing. */
static inline pl_rect pl_rect_union(pl_rect a, pl_rect b)
{
    if (pl_rect_is_empty(a))
        return b;
    if (pl_rect_is_empty(b))
        return a;
    return (pl_rect){PL_MIN(a.x0, b.x0), PL_MIN(a.y0, b.y0), PL_MAX(a.x1, b.x1),
                     PL_MAX(a.y1, b.y1)};
}

static inline pl_box pl_box_include(pl_box box, pl_point point)
{
    return (pl_box){PL_MIN(box.x0, point.x), PL_MIN(box.y0, point.y), PL_MAX(box.x1, point.x),
                    PL_MAX(box.y1, point.y)};
}

pl_matrix pl_translation(double x, double y);
pl_matrix pl_scaling(double x, double y);

/* Turns the x axis towards the y axis; exact for multiples of 90. */
pl_matrix pl_rotation(double degrees);

/* Applies `first`, then `second`. */
pl_matrix pl_concat(pl_matrix first, pl_matrix second);

/* False if the matrix has no inverse. */
bool pl_invert(const pl_matrix *matrix, pl_matrix *inverse);

/* Whether upright rectangles stay upright. */
bool pl_is_rectilinear(const pl_matrix *matrix);

/* The smallest box that holds the transformed corners. */
pl_box pl_transform_box(const pl_matrix *matrix, pl_box box);

/* Every pixel that the box reaches into. */
pl_rect pl_box_cover(pl_box box);

/* The pixels whose centres are in the box. */
pl_rect pl_box_round(pl_box box);

#endif
