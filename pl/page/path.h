/* Outlines made of lines and cubic curves, and the builder that makes them. */
#ifndef PL_PAGE_PATH_H
#define PL_PAGE_PATH_H

#include "pl/base/arena.h"
#include "pl/base/geometry.h"

/* A move or a line takes one point, a curve three, a close none. */
typedef enum pl_verb { PL_MOVE, PL_LINE, PL_CURVE, PL_CLOSE } pl_verb;

static inline uint32_t pl_verb_points(pl_verb verb)
{
    return verb == PL_CURVE ? 3 : verb != PL_CLOSE;
}

typedef enum pl_fill_rule { PL_NONZERO, PL_EVEN_ODD } pl_fill_rule;

/* Which pixels a filled outline paints. */
typedef enum pl_pixel_rule {
    PL_PIXELS_TOUCHED, /* all that it reaches into, so thin shapes never vanish */
    PL_PIXELS_CENTRED  /* those whose centre is inside */
} pl_pixel_rule;

/* A view of finished geometry. Every subpath starts with a move, also after a close, and every
 * coordinate is within +-PL_COORDINATE_MAX. */
typedef struct pl_outline {
    const uint8_t *verbs; /* pl_verb */
    const pl_point *points;
    uint32_t verb_count;
    uint32_t point_count;
} pl_outline;

/* Starts as {.context = context}. The first failure (memory, PL_LIMIT_PATH_POINTS) sticks in
 * `status`, so a caller may add many segments and check once. */
typedef struct pl_path {
    pl_context *context;
    uint8_t *verbs;
    pl_point *points;
    uint32_t verb_count;
    uint32_t point_count;
    size_t verb_capacity;
    size_t point_capacity;
    pl_point start;   /* of the last subpath */
    pl_point current; /* defined when there is a verb */
    pl_status status;
} pl_path;

/* A move straight after a move replaces it. A line or curve on an empty path moves first. */
void pl_path_move(pl_path *path, pl_point to);
void pl_path_line(pl_path *path, pl_point to);
void pl_path_curve(pl_path *path, pl_point control1, pl_point control2, pl_point to);
void pl_path_close(pl_path *path);

/* A closed subpath (x0,y0) (x1,y0) (x1,y1) (x0,y1), transformed. */
void pl_path_box(pl_path *path, const pl_matrix *matrix, pl_box box);

/* A line (or on an empty path a move) to the arc's start, then the arc: the unit circle from
 * `start` through `sweep` radians (at most one turn, either sign), transformed by `ellipse`. */
void pl_path_arc(pl_path *path, const pl_matrix *ellipse, double start, double sweep);

/* Adds the outline, transformed if `matrix` is given. */
void pl_path_append(pl_path *path, const pl_outline *outline, const pl_matrix *matrix);

/* Valid until the path changes. */
pl_outline pl_path_outline(const pl_path *path);

/* Empties it and forgets a failure, keeping the storage. */
void pl_path_clear(pl_path *path);
void pl_path_release(pl_path *path);

/* The box of all points, control points too. */
pl_box pl_outline_bounds(const pl_outline *outline);

/* Whether the outline is one upright rectangle, which is then put in `box`. */
bool pl_outline_is_box(const pl_outline *outline, pl_box *box);

pl_status pl_outline_copy(pl_arena *arena, const pl_outline *outline, pl_outline *copy);

/* Adds the outline to `flat`, with lines that stay within `tolerance` of its curves. */
void pl_outline_flatten(const pl_outline *outline, double tolerance, pl_path *flat);

#endif
