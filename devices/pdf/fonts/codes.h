/* Gives each glyph a PDF font and a one-byte code in it, page by page in order, so that the pages
 * can then be written on any thread. What kind of font program serves a font is decided when the
 * file ends (embed.h); a page needs only codes and widths. */
#ifndef DEVICES_PDF_FONTS_CODES_H
#define DEVICES_PDF_FONTS_CODES_H

#include "devices/pdf/settings.h"
#include "pl/base/map.h"

enum {
    PDF_CODE_COUNT = 256,
    PDF_SPACE_CODE = 32, /* in every font */
    PDF_GLYPH_UNITS = 1000,
    PDF_SHORTCUT_COUNT = 512
};

/* A shape with ink, as text. Widths are in thousandths of the em. */
typedef struct pdf_character {
    const pl_shape *shape;
    font_reading reading;
    uint32_t font;
    uint8_t code;
    int32_t width;
    int32_t space_width;
    const struct pdf_character *next; /* on the page */
} pdf_character;

/* The characters of one page. */
typedef struct pdf_characters {
    pl_arena storage;
    pl_map by_shape;
    const pdf_character *shortcuts[PDF_SHORTCUT_COUNT]; /* into that, by the key's low bits */
    const pdf_character *first;
    bool retires_fonts; /* no font of an earlier page is used from here on */
} pdf_characters;

typedef struct pdf_codes pdf_codes;

pl_status pdf_codes_new(pl_context *context, const pdf_settings *settings, pdf_codes **codes);
void pdf_codes_drop(pdf_codes *codes);

/* `characters` borrows from the page, and is to be released even after a failure. */
pl_status pdf_codes_assign(pdf_codes *codes, const pl_page *page, pdf_characters *characters);
void pdf_characters_release(pdf_characters *characters);

static inline bool pdf_has_ink(const pl_shape *shape)
{
    return shape->is_bitmap ? shape->bitmap.bits != NULL : shape->outline.verb_count > 0;
}

/* NULL for a shape without ink. */
static inline const pdf_character *pdf_character_of(const pdf_characters *characters,
                                                    const pl_shape *shape)
{
    const pdf_character *likely = characters->shortcuts[shape->object.id % PDF_SHORTCUT_COUNT];
    if (likely && likely->shape == shape)
        return likely;
    return pdf_has_ink(shape) ? pl_map_get(&characters->by_shape, shape->object.id) : NULL;
}

/* From the character's em square, whose origin is on the baseline, to shape space. */
pl_matrix pdf_character_to_shape(const pdf_character *character);

/* In shape space: all pixels of a bitmap, or the bounds of an outline. */
pl_box pdf_shape_box(const pl_shape *shape);

#endif
