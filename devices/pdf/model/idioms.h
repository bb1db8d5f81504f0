/* Recognises the sequences of ROPs by which drivers paint through a mask:
 *
 *     XOR a picture, paint the mask black, XOR the same picture again
 *     paint a 1-bit mask black (or white), then OR (or AND) a picture that is neutral outside it
 *
 * In both, the picture ends up opaque where the masks are, and the rest is as it was. The first
 * may have its picture in pieces: the strips of an image, or the bands of a gradient. */
#ifndef DEVICES_PDF_MODEL_IDIOMS_H
#define DEVICES_PDF_MODEL_IDIOMS_H

#include "devices/pdf/model/survey.h"
#include "devices/pdf/model/tint.h"
#include "pl/page/page.h"

typedef struct pdf_idiom {
    size_t length; /* in marks */
    const pl_mark *masks;
    size_t mask_count;
    const pl_mark *pieces; /* of the picture */
    size_t piece_count;
    pdf_ground ground; /* what the masks leave for the picture to act on */
    /* The pieces cover each mask once, and PDF can cut them to it. If not, all that is known is
     * that the page changes only under the masks. */
    bool is_cutout;
} pdf_idiom;

/* Whether the marks start with an idiom. In a cutout, an image or a picture in pieces is masked by
 * rectangles and fills, and an image also by a 1-bit image in the same place. */
bool pdf_find_idiom(pdf_survey *survey, const pl_mark *marks, size_t count, pdf_idiom *idiom);

/* The index that paints, in a mask that is an image. */
uint8_t pdf_mask_index(const pl_mark *mask);

#endif
