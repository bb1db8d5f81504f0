/* Glyphs on a canvas whose clip and ink are set, as text that can be searched and extracted. */
#ifndef DEVICES_PDF_CONTENT_TEXT_H
#define DEVICES_PDF_CONTENT_TEXT_H

#include "devices/pdf/content/canvas.h"

/* Hidden text is there to be found, but paints nothing. */
void pdf_draw_glyphs(pdf_canvas *canvas, const pl_strike *strike, const pl_placed_glyph *glyphs,
                     size_t count, bool is_hidden);

/* In device space, a bitmap glyph's set and unset pixels, or the bounds of an outline. */
pl_rect pdf_glyph_box(const pl_strike *strike, const pl_placed_glyph *placed);

#endif
