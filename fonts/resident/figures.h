/* Characters that no free face has in HP's form: the pieces from which large brackets, radicals
 * and operators are built, which must join, and many Wingdings. */
#ifndef FONTS_RESIDENT_FIGURES_H
#define FONTS_RESIDENT_FIGURES_H

#include <stdint.h>

typedef struct font_figure {
    uint16_t index;      /* HP's Unicode; for a Wingding, its code */
    uint8_t width;       /* hundredths of an em; 0 for a Wingding, which is fitted by its ink */
    const char *drawing; /* in the language of pen.h */
} font_figure;

/* These give NULL for none. */
const font_figure *font_text_figure(uint32_t index);
const font_figure *font_wingding_figure(uint32_t code);

#endif
