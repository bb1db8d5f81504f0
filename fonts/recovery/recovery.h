/* Finds the text behind the glyphs of soft fonts, whose codes are often arbitrary. The devices
 * that extract text show it each page, and ask about a shape as late as they can, since more words
 * give better answers. It works from pages alone, so any one thread at a time may use it. */
#ifndef FONTS_RECOVERY_RECOVERY_H
#define FONTS_RECOVERY_RECOVERY_H

#include "pl/page/page.h"

typedef struct font_recovery font_recovery;

typedef struct font_recovery_setup {
    bool is_off;              /* -dTextRecovery=false: every claimed value is believed */
    const char *ocr_language; /* -sOCRLanguage, as Tesseract names it; NULL is "eng" */
} font_recovery_setup;

/* Costs nothing until a soft font's glyph is asked about. */
pl_status font_recovery_new(pl_context *context, const font_recovery_setup *setup,
                            font_recovery **recovery);
void font_recovery_drop(font_recovery *recovery);

/* Keeps the page's new soft-font shapes, and a few words for each. */
pl_status font_recovery_add_page(font_recovery *recovery, const pl_page *page);

enum { FONT_TEXT_MAX = 4 };

/* A ligature is several characters; an unknown glyph is U+FFFD. */
typedef struct font_text {
    uint32_t characters[FONT_TEXT_MAX];
    uint32_t count; /* at least 1 */
} font_text;

/* The first question about an unsettled shape settles all that were added so far, for good. */
pl_status font_recovery_text(font_recovery *recovery, const pl_shape *shape, font_text *text);

/* The em, in shape space, of the text that the shape is part of: the typeface's if it has one,
 * else a quick estimate from the pages added so far. Settles nothing. */
double font_recovery_em(font_recovery *recovery, const pl_shape *shape);

/* For --info: how the font's text was found, such as "codes" or "shapes and OCR". */
pl_status font_recovery_method(font_recovery *recovery, const pl_typeface *typeface,
                               const char **method);

#endif
