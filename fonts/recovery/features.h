/* The looks of a glyph as numbers: how much edge of each direction lies in each part of its box.
 * These change little with size, weight and typeface, and much from letter to letter. */
#ifndef FONTS_RECOVERY_FEATURES_H
#define FONTS_RECOVERY_FEATURES_H

#include "fonts/recovery/picture.h"

enum { FONT_FEATURE_CELLS = 6, FONT_FEATURE_DIRECTIONS = 8 };

typedef struct font_features {
    uint8_t edges[FONT_FEATURE_CELLS * FONT_FEATURE_CELLS * FONT_FEATURE_DIRECTIONS];
    bool has_gap; /* a blank row parts it, as in i and ! */
    float aspect; /* the logarithm of width over height */
    float slack;  /* how far whole pixels may have moved `aspect` */
} font_features;

/* `pixels` are cropped to their ink. */
void font_features_of_pixels(font_pixels pixels, font_features *features);

/* Spoils the outline. */
pl_status font_features_of_outline(FT_Library library, FT_Outline *outline,
                                   font_features *features);

/* About 0.02 for two renderings of one glyph, 0.1 for one letter in two like faces, and above 0.3
 * for unlike letters. It stops early, with a result above `limit`, once that is certain. */
float font_features_distance(const font_features *a, const font_features *b, float limit);

#endif
