/* Geometry on glyph bitmaps. Every target is blank to begin with. */
#ifndef FONTS_BITMAP_H
#define FONTS_BITMAP_H

#include "fonts/technology.h"

/* Paints the pixels of `target` with `source` under `matrix`, both with y down. Quarter turns and
 * whole enlargements are exact; in a reduction a pixel is ink if half of it is covered. */
void font_bitmap_transform(const pl_bitmap *source, const pl_matrix *matrix,
                           const pl_bitmap *target, uint8_t *bits);

/* The box of the bitmap's pixels. */
pl_rect font_bitmap_box(const pl_bitmap *bitmap);

/* Spreads the ink by `amount` pixels to the right and upwards, into a target with that room. */
void font_bitmap_smear(const pl_bitmap *source, int32_t amount, const pl_bitmap *target,
                       uint8_t *bits);

/* Inks the pixels from `start` up to `end`. */
void font_bitmap_fill_run(uint8_t *row, uint32_t start, uint32_t end);

#endif
