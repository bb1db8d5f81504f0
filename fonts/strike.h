/* A font at one size and angle, with its glyph cache. For the interpreter's thread only. */
#ifndef FONTS_STRIKE_H
#define FONTS_STRIKE_H

#include "fonts/directory.h"

typedef struct font_style {
    uint16_t symbol_set; /* maps codes to an unbound font's characters */
    /* From shape space (pl/page/glyph.h) to device space. For a scalable font it holds the size;
     * for a bitmap font, the step from the font's resolution to the device's. */
    pl_matrix to_device;
    double boldness;           /* XL's CharBoldValue: a share of the em */
    bool is_vertical;          /* vertical writing: full-width glyphs are turned */
    bool substitutes_vertical; /* use the font's vertical forms */
} font_style;

/* Finds or makes the strike, and gives the caller a reference, to release with pl_drop. It follows
 * later downloads to the font, and stays usable after the font is deleted. */
pl_status font_strike_get(font_directory *directory, font *chosen, const font_style *style,
                          pl_strike **strike);

/* Sets `*glyph` to NULL if the font has nothing for `code`. The advance is the shape's. */
pl_status font_strike_glyph(pl_strike *strike, uint32_t code, const pl_glyph **glyph);

#endif
