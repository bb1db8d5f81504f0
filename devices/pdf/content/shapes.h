/* Rectangles, fills and strokes on a canvas whose clip is set. */
#ifndef DEVICES_PDF_CONTENT_SHAPES_H
#define DEVICES_PDF_CONTENT_SHAPES_H

#include "devices/pdf/content/canvas.h"

void pdf_draw_shape(pdf_canvas *canvas, const pl_mark *mark, const pdf_ink *ink);

/* Narrows the clip to a rectangle or fill. The caller saves and restores the state. */
void pdf_clip_to_shape(pl_buffer *out, const pl_mark *mark);

#endif
