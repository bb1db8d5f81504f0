/* The stick font as glyphs for the page, so that its labels are text in every device. A shape is
 * the area that a round pen covers, so each proportion, slant and pen makes a typeface of its own.
 */
#ifndef PCL_HPGL_STICK_FONT_H
#define PCL_HPGL_STICK_FONT_H

#include "pl/base/map.h"
#include "pl/page/glyph.h"

/* A capital's height in shape space, whose unit is the em. */
#define HPGL_STICK_CAP_HEIGHT (2.0 / 3)

/* Lengths are in shape space. */
typedef struct hpgl_stick_style {
    double width;   /* of a capital */
    double advance; /* 0 for the proportional font */
    double space;   /* of the proportional font */
    double slant;
    double stroke; /* the pen's width */
} hpgl_stick_style;

typedef struct hpgl_stick_cache {
    pl_dictionary typefaces;
    pl_dictionary strikes;
    size_t strike_count;
} hpgl_stick_cache;

void hpgl_stick_cache_start(hpgl_stick_cache *cache, pl_context *context);
void hpgl_stick_cache_release(hpgl_stick_cache *cache);

/* Finds or makes the strike, and gives the caller a reference, to release with pl_drop. */
pl_status hpgl_stick_strike(hpgl_stick_cache *cache, const hpgl_stick_style *style,
                            const pl_matrix *to_device, pl_strike **strike);

/* Sets `*glyph` to NULL if the font lacks the character. */
pl_status hpgl_stick_glyph(pl_strike *strike, uint32_t unicode, const pl_glyph **glyph);

#endif
