/* Outlines as PDF's path operators, and what has to be known of them to choose the operators. */
#ifndef DEVICES_PDF_CONTENT_PATHS_H
#define DEVICES_PDF_CONTENT_PATHS_H

#include "pl/base/buffer.h"
#include "pl/page/path.h"

void pdf_put_rect(pl_buffer *out, pl_rect rect);

/* Transformed, if `matrix` is given. */
void pdf_put_outline(pl_buffer *out, const pl_outline *outline, const pl_matrix *matrix);

/* Whether it is one subpath that turns one way, once, so that both fill rules agree. */
bool pdf_is_convex(const pl_outline *outline);

/* Whether the area that it encloses is on average less than a pixel across. */
bool pdf_is_sliver(const pl_outline *outline);

/* What a pen meets along an outline. */
typedef struct pdf_corners {
    bool has_dot;         /* a subpath with segments but no length */
    bool has_open_end;    /* or else a solid line shows no cap */
    bool has_join;        /* between segments of different directions */
    double longest_miter; /* over the line's width */
} pdf_corners;

pdf_corners pdf_find_corners(const pl_outline *outline);

#endif
