/* Images on a canvas, and the inks that are made of them: tiling patterns. */
#ifndef DEVICES_PDF_CONTENT_IMAGES_H
#define DEVICES_PDF_CONTENT_IMAGES_H

#include "devices/pdf/content/canvas.h"

/* Selects the ink, with its blend mode. */
void pdf_set_ink(pdf_canvas *canvas, const pdf_ink *ink, bool is_for_stroke);

/* `to_device` is from the picture's pixels. `mask` is NULL, or a stencil in the same place. */
void pdf_draw_picture(pdf_canvas *canvas, const pdf_picture *picture, const pdf_picture *mask,
                      const pl_matrix *to_device);

#endif
