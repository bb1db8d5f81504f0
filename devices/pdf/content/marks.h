/* Draws marks in the terms of PDF, wherever those give the colours of the print model. */
#ifndef DEVICES_PDF_CONTENT_MARKS_H
#define DEVICES_PDF_CONTENT_MARKS_H

#include "devices/pdf/content/canvas.h"

/* Draws the mark of `owner` at `index`, which is no form, or the idiom that starts there, and
 * returns the number of marks done. It returns 0 for a mark that has to be rasterised, having
 * added only its hidden text. */
size_t pdf_draw_marks(pdf_canvas *canvas, const pl_page *owner, size_t index);

#endif
