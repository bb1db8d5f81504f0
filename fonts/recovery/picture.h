/* Small gray pictures of glyphs: the common form in which bitmaps and outlines are compared and
 * shown to OCR. "Upright space" is shape space turned so that the baseline runs to the right. */
#ifndef FONTS_RECOVERY_PICTURE_H
#define FONTS_RECOVERY_PICTURE_H

#include <ft2build.h>
#include FT_FREETYPE_H

#include "pl/page/glyph.h"

enum { FONT_PICTURE_SIDE = 96 };

/* A view of pixels, from the top row; 255 is ink. */
typedef struct font_pixels {
    uint8_t *values;
    int32_t width, height;
    int32_t row_size;
} font_pixels;

/* Cropped to the ink. */
typedef struct font_picture {
    int32_t width, height;
    uint8_t values[FONT_PICTURE_SIDE * FONT_PICTURE_SIDE];
} font_picture;

/* From shape space to upright space, for a baseline at so many quarter turns. */
pl_matrix font_upright_matrix(int32_t quarter_turns);

/* The bounds of the ink in upright space; all zero if there is none. */
pl_box font_shape_ink(const pl_shape *shape, int32_t quarter_turns);

/* `library` is used for outlines only. */
pl_status font_picture_take(pl_context *context, FT_Library library, const pl_shape *shape,
                            int32_t quarter_turns, font_picture *picture);

font_pixels font_picture_pixels(font_picture *picture);

/* The inked part of the rows from `top` up to `bottom`. */
font_pixels font_pixels_crop(font_pixels pixels, int32_t top, int32_t bottom);

/* Adds `source`, stretched over `box` of `target`. Neither is wider than a picture. */
void font_pixels_draw(font_pixels source, font_pixels target, pl_box box);

/* Fills the outline, whose points it moves, with its bounds stretched over `box` of `target`. */
pl_status font_pixels_fill(FT_Library library, FT_Outline *outline, font_pixels target, pl_box box);

#endif
