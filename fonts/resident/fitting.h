/* HP's measurements of a resident font's characters, and the transformations that give a free
 * face's glyph those measurements. Lengths are in ems. */
#ifndef FONTS_RESIDENT_FITTING_H
#define FONTS_RESIDENT_FITTING_H

#include "fonts/resident/resident.h"

/* What is asked for. */
typedef struct font_wanted {
    uint32_t code;  /* in a bound font */
    uint32_t index; /* HP's Unicode */
    double width;   /* 0 if HP's is unknown */
} font_wanted;

/* What was found. */
typedef struct font_source {
    font_face *face;
    uint32_t glyph_id;
    double slant;
    bool is_faithful; /* it is this very font's glyph, and needs no other height */
    double advance;
    pl_box ink;
} font_source;

/* `key` is a code if the font is bound. */
font_wanted font_resident_want(const font_resident *self, uint32_t key);

pl_matrix font_fit_glyph(const font_resident *self, const font_wanted *wanted,
                         const font_source *found);

/* A stand-in for a Wingding is sized and placed by its ink. */
pl_matrix font_fit_wingding(const font_wanted *wanted, pl_box ink);

/* How much to thicken the shape, across and up, on a grid with `pixels` to the em. Zeros if it is
 * to be left alone. */
pl_point font_fit_strokes(const font_resident *self, const pl_shape *shape, pl_point pixels);

#endif
