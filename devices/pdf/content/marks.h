/* Draws marks in the terms of PDF, wherever those give the colours of the print model. */
#ifndef DEVICES_PDF_CONTENT_MARKS_H
#define DEVICES_PDF_CONTENT_MARKS_H

#include "devices/pdf/content/canvas.h"

/* Draws the mark of `owner` at `index`, which is no form, with any that belong to it, and returns
 * their number. Of marks that have to be rasterised it draws only hidden text, and adds their
 * bounds to `unexpressed`. */
size_t pdf_draw_marks(pdf_canvas *canvas, const pl_page *owner, size_t index, pl_rect *unexpressed);

#endif
