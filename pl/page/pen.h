/* How an outline is stroked. Lengths are in pen space. */
#ifndef PL_PAGE_PEN_H
#define PL_PAGE_PEN_H

#include "pl/page/path.h"

typedef enum pl_cap { PL_CAP_BUTT, PL_CAP_ROUND, PL_CAP_SQUARE, PL_CAP_TRIANGLE } pl_cap;

typedef enum pl_join {
    PL_JOIN_MITER, /* bevelled past the miter limit */
    PL_JOIN_ROUND,
    PL_JOIN_BEVEL,
    PL_JOIN_NONE, /* each segment ends in a cap */
    PL_JOIN_TRIANGLE,
    PL_JOIN_CLIPPED_MITER /* cut off at the miter limit */
} pl_join;

typedef struct pl_pen {
    pl_matrix to_device; /* from pen space; the translation is ignored */
    double width;        /* a line is never thinner than one pixel */
    double miter_limit;  /* miter length over width */
    pl_cap cap;
    pl_join join;
    pl_pixel_rule pixels; /* of a line that is more than a pixel wide */
    /* If it has verbs, it replaces `cap`: filled with its origin on the line's end, x pointing
     * out of the line, and one unit to the line's width. */
    pl_outline custom_cap;
    const double *dashes; /* on, off, ...; an odd count repeats inverted; 0 is a dot */
    uint32_t dash_count;  /* 0: solid */
    double dash_offset;
} pl_pen;

#endif
