/* A page's glyphs as text: gathered in painting order, then arranged in lines and words. */
#ifndef DEVICES_TEXT_GLYPHS_H
#define DEVICES_TEXT_GLYPHS_H

#include "fonts/recovery/recovery.h"

/* What lies between a glyph and the one before it. */
typedef enum text_break {
    TEXT_JOINED,
    TEXT_NEW_WORD,
    TEXT_NEW_COLUMN, /* more than a word space */
    TEXT_NEW_LINE,
    TEXT_NEW_DIRECTION
} text_break;

/* Measures are in points, from the top left of the sheet when it is turned to read the glyph. */
typedef struct text_glyph {
    font_text text;
    const pl_typeface *typeface;
    float x, baseline, advance;
    float size, em_width;
    uint32_t direction; /* whole degrees from the direction that most of the page has */
    uint32_t order;     /* of painting */
    text_break before;
} text_glyph;

/* Starts as {.context = context}. The owner frees `items`. */
typedef struct text_glyphs {
    pl_context *context;
    text_glyph *items;
    size_t count, capacity;
} text_glyphs;

/* The page must have been added to `recovery`. */
pl_status text_gather_glyphs(const font_recovery *recovery, const pl_page *page,
                             text_glyphs *glyphs);

/* Sorts the glyphs into reading order and sets their breaks. Spaces and overstrikes are removed,
 * and accents join their letters. */
void text_make_lines(text_glyphs *glyphs);

#endif
