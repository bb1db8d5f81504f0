/* Reduces a mark's ROP and transparency modes to plain PDF, where that gives the same colours.
 * Each function returns false where it would not. */
#ifndef DEVICES_PDF_MODEL_REDUCE_H
#define DEVICES_PDF_MODEL_REDUCE_H

#include "devices/pdf/model/backdrop.h"
#include "devices/pdf/model/survey.h"

typedef struct pdf_reducer {
    pdf_survey *survey;
    pdf_backdrop *backdrop; /* NULL: every pixel is painted, as if on `assumed` */
    pdf_ground assumed;
    bool allows_blending;
} pdf_reducer;

/* What a shape is painted with. */
typedef struct pdf_ink {
    const pl_pattern *pattern; /* if given, its tile through `tint`; else `colour` */
    pl_rgb colour;             /* PDF_CLEAR if the ink changes nothing */
    pdf_tint tint;
} pdf_ink;

static inline bool pdf_ink_is_clear(const pdf_ink *ink)
{
    return !ink->pattern && ink->colour == PDF_CLEAR;
}

/* For the pixels of the mark whose source is `source`: black in a shape. */
bool pdf_reduce_ink(const pdf_reducer *reducer, const pl_mark *mark, pl_rgb source, pdf_ink *ink);

/* For an image mark as a whole. */
bool pdf_reduce_image(const pdf_reducer *reducer, const pl_mark *mark, pdf_tint *tint);

/* The paint's texture, unless that is a pattern which makes a difference. */
bool pdf_solid_texture(pdf_survey *survey, const pl_paint *paint, pl_rgb *texture);

#endif
