/* Images as PDF stores them: JPEG as it came, 1-bit pixels in Group 4, and the rest deflated at the
 * least depth that holds them. */
#ifndef DEVICES_PDF_PICTURE_H
#define DEVICES_PDF_PICTURE_H

#include "devices/pdf/coder.h"
#include "devices/pdf/model/tint.h"

typedef struct pdf_picture {
    const pl_image *image;
    bool is_stencil; /* a 1-bit image that paints the current ink where it has `painted_index` */
    uint8_t painted_index;
    bool prefers_deflate; /* it is likely to hold a pattern, which Group 4 codes badly */
    pdf_tint tint;        /* of an image that is no stencil */
} pdf_picture;

/* Fills the stream of an image XObject. */
pl_status pdf_picture_encode(pdf_coder *coder, const pdf_picture *picture, pdf_stream *stream);

/* Writes a very small picture into a content stream. False if it needs an object of its own. */
bool pdf_picture_put_inline(const pdf_picture *picture, pl_buffer *out);

/* The same pixels as an indexed or gray image, or NULL if the RGB image has too many colours. */
pl_status pdf_reduce_depth(pl_context *context, const pl_image *image, pl_image **reduced);

#endif
