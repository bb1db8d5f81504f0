/* Finds the text behind the glyphs of soft fonts, whose codes are often arbitrary. The devices
 * that extract text show it each page, and then ask about the page's shapes. It works from pages
 * alone, so any one thread at a time may use it. doc/text.md describes the method. */
#ifndef FONTS_RECOVERY_RECOVERY_H
#define FONTS_RECOVERY_RECOVERY_H

#include "pl/page/page.h"

typedef struct font_recovery font_recovery;

typedef struct font_recovery_setup {
    bool is_off;              /* -dTextRecovery=false: every claimed value is believed */
    const char *ocr_language; /* -sOCRLanguage, as Tesseract names it; NULL is "eng" */
} font_recovery_setup;

/* Costs nothing until a page has a soft font's glyph. */
pl_status font_recovery_new(pl_context *context, const font_recovery_setup *setup,
                            font_recovery **recovery);
void font_recovery_drop(font_recovery *recovery);

/* Settles the page's new soft-font shapes for good, from their looks and the words they are in. */
pl_status font_recovery_add_page(font_recovery *recovery, const pl_page *page);

enum { FONT_TEXT_MAX = 4 };

/* A ligature is several characters; an unknown glyph is U+FFFD. */
typedef struct font_text {
    uint32_t characters[FONT_TEXT_MAX];
    uint32_t count; /* at least 1 */
} font_text;

/* What a shape says, and how it stands in its line. Some drivers send bare pictures of glyphs, of
 * all sizes in one font, placed by a corner, with no advance and already turned on a landscape
 * page. Their measures are estimates; for other shapes they are the font's own. */
typedef struct font_reading {
    font_text text;        /* a space, if the shape has no ink */
    pl_point origin;       /* where it starts on the baseline, in shape space */
    double advance, em;    /* in shape space; `em` is above zero */
    int32_t quarter_turns; /* of the baseline in shape space, anticlockwise */
    /* Shared by all downloads of one drawing with one text. 0 for a resident font's shape. */
    uint64_t id;
} font_reading;

/* Glyphs are in different words if this many ems lie between one's advance and the other. */
#define FONT_WORD_GAP 0.14

/* For a shape of any page added so far. */
font_reading font_recovery_read(const font_recovery *recovery, const pl_shape *shape);

/* For --info: how the font's text was found, such as "codes" or "shapes and OCR". */
pl_status font_recovery_method(font_recovery *recovery, const pl_typeface *typeface,
                               const char **method);

static inline bool font_typeface_is_soft(const pl_typeface *typeface)
{
    return typeface->kind != PL_TYPEFACE_RESIDENT && typeface->kind != PL_TYPEFACE_STICK;
}

#endif
