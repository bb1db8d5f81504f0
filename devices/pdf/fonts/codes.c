#include "devices/pdf/fonts/codes.h"

#include <string.h>

#include "devices/pdf/fonts/program.h"

enum {
    /* Shapes are held until their font is written. A job that keeps downloading new ones starts
     * fresh fonts after this many, so that memory does not grow with its pages. */
    OPEN_GLYPHS_MAX = 16384,
    USUAL_SPACE_WIDTH = 250,
    WIDTH_MAX = 15000
};

typedef struct open_font {
    uint32_t number;
    int32_t space_width;
    uint32_t free_count;
    bool is_taken[PDF_CODE_COUNT];
} open_font;

typedef struct slot {
    const open_font *font;
    uint8_t code;
    int32_t width;
} slot;

struct pdf_codes {
    pl_context *context;
    font_recovery *recovery;
    pl_arena storage;
    pl_map fonts; /* the one with free codes, by family_key */
    pl_map slots; /* by drawing */
    uint32_t font_count;
    bool keeps_ligatures;
};

pl_status pdf_codes_new(pl_context *context, const pdf_settings *settings, pdf_codes **codes)
{
    pdf_codes *made = PL_NEW(context, pdf_codes);
    if (!made)
        return PL_ERROR_MEMORY;
    made->context = made->storage.context = made->fonts.context = made->slots.context = context;
    made->keeps_ligatures = settings->feeds_distiller;
    const pl_status status = font_recovery_new(context, &settings->recovery, &made->recovery);
    if (status == PL_OK)
        *codes = made;
    else
        pl_free(made);
    return status;
}

static void forget_fonts(pdf_codes *codes)
{
    pl_map_release(&codes->fonts, NULL);
    pl_map_release(&codes->slots, NULL);
    pl_arena_release(&codes->storage);
}

void pdf_codes_drop(pdf_codes *codes)
{
    if (!codes)
        return;
    forget_fonts(codes);
    font_recovery_drop(codes->recovery);
    pl_free(codes);
}

/* By looks and not by identity, so that a font that is downloaded again joins its first copy. */
static uint64_t family_key(const pdf_character *character)
{
    const pl_typeface *typeface = character->shape->typeface;
    const int32_t traits[] = {(int32_t)typeface->kind,     typeface->is_fixed_pitch,
                              typeface->is_bold,           typeface->is_italic,
                              character->shape->is_bitmap, pl_round(character->reading.em)};
    return pl_hash(pl_hash(0, traits, sizeof traits), typeface->name, strlen(typeface->name));
}

static int32_t space_width_beside(const pdf_character *character)
{
    const pl_shape *shape = character->shape;
    if (shape->typeface->is_fixed_pitch && character->width > 0)
        return character->width;
    const int32_t native = shape->file ? pdf_file_space_width(shape->file) : 0;
    return native > 0 ? PL_MIN(native, WIDTH_MAX) : USUAL_SPACE_WIDTH;
}

static open_font *font_with_room(pdf_codes *codes, const pdf_character *character)
{
    const uint64_t key = family_key(character);
    open_font *font = pl_map_get(&codes->fonts, key);
    if (font && font->free_count > 0)
        return font;
    font = pl_arena_alloc(&codes->storage, sizeof *font);
    if (!font)
        return NULL;
    *font = (open_font){.number = ++codes->font_count,
                        .space_width = space_width_beside(character),
                        .free_count = PDF_CODE_COUNT - 2,
                        .is_taken = {[0] = true, [PDF_SPACE_CODE] = true}};
    return pl_map_put(&codes->fonts, key, font) == PL_OK ? font : NULL;
}

/* ASCII keeps its own code where it can, which leaves the content streams legible. */
static uint8_t take_code(open_font *font, const font_text *text)
{
    uint32_t code = text->characters[0];
    if (text->count > 1 || code > '~' || font->is_taken[code])
        for (code = '~' + 1; font->is_taken[code];)
            code = (code + 1) % PDF_CODE_COUNT;
    font->is_taken[code] = true;
    font->free_count--;
    return (uint8_t)code;
}

static const slot *slot_for(pdf_codes *codes, const pdf_character *character)
{
    const uint64_t drawing = character->reading.id;
    const uint64_t key = drawing ? drawing * 2 + 1 : character->shape->object.id * 2;
    slot *found = pl_map_get(&codes->slots, key);
    if (found)
        return found;
    open_font *font = font_with_room(codes, character);
    found = font ? pl_arena_alloc(&codes->storage, sizeof *found) : NULL;
    if (!found)
        return NULL;
    *found = (slot){font, take_code(font, &character->reading.text), character->width};
    return pl_map_put(&codes->slots, key, found) == PL_OK ? found : NULL;
}

/* Ghostscript garbles a code that stands for several characters. */
static font_text as_ligature(font_text text)
{
    enum { FIRST_LIGATURE = 0xFB00 };
    static const char *const ligatures[] = {"ff", "fi", "fl", "ffi", "ffl"};
    for (uint32_t i = 0; i < PL_COUNT(ligatures); i++) {
        uint32_t same = 0;
        while (same < text.count && ligatures[i][same] &&
               text.characters[same] == (uint8_t)ligatures[i][same])
            same++;
        if (same == text.count && !ligatures[i][same])
            return (font_text){{FIRST_LIGATURE + i}, 1};
    }
    return text;
}

static pl_status add_character(pdf_codes *codes, const pl_shape *shape, pdf_characters *characters)
{
    pdf_character *character = pl_arena_alloc(&characters->storage, sizeof *character);
    if (!character)
        return PL_ERROR_MEMORY;
    font_reading reading = font_recovery_read(codes->recovery, shape);
    if (codes->keeps_ligatures)
        reading.text = as_ligature(reading.text);
    const int32_t width = pl_round(reading.advance / reading.em * PDF_GLYPH_UNITS);
    *character = (pdf_character){.shape = shape,
                                 .reading = reading,
                                 .width = PL_CLAMP(width, 0, WIDTH_MAX),
                                 .next = characters->first};
    const slot *place = slot_for(codes, character);
    if (!place)
        return PL_ERROR_MEMORY;
    character->font = place->font->number;
    character->space_width = place->font->space_width;
    character->code = place->code;
    character->width = place->width;
    characters->first = characters->shortcuts[shape->object.id % PDF_SHORTCUT_COUNT] = character;
    return pl_map_put(&characters->by_shape, shape->object.id, character);
}

pl_status pdf_codes_assign(pdf_codes *codes, const pl_page *page, pdf_characters *characters)
{
    *characters = (pdf_characters){.storage.context = codes->context,
                                   .by_shape.context = codes->context,
                                   .retires_fonts = codes->slots.count > OPEN_GLYPHS_MAX};
    if (characters->retires_fonts)
        forget_fonts(codes);
    PL_TRY(font_recovery_add_page(codes->recovery, page));
    pl_mark_walk walk = {.page = page};
    for (const pl_mark *mark; (mark = pl_mark_walk_next(&walk)) != NULL;) {
        for (uint32_t i = 0; mark->kind == PL_MARK_GLYPHS && i < mark->glyphs.count; i++) {
            const pl_shape *shape = walk.owner->glyphs[mark->glyphs.first + i].glyph->shape;
            if (!pdf_character_of(characters, shape) && pdf_has_ink(shape))
                PL_TRY(add_character(codes, shape, characters));
        }
    }
    return PL_OK;
}

void pdf_characters_release(pdf_characters *characters)
{
    pl_map_release(&characters->by_shape, NULL);
    pl_arena_release(&characters->storage);
}

pl_matrix pdf_character_to_shape(const pdf_character *character)
{
    const font_reading *reading = &character->reading;
    pl_matrix matrix =
        pl_concat(pl_scaling(reading->em, reading->em), pl_rotation(90.0 * reading->quarter_turns));
    matrix.tx = reading->origin.x;
    matrix.ty = reading->origin.y;
    return matrix;
}

pl_box pdf_shape_box(const pl_shape *shape)
{
    if (!shape->is_bitmap)
        return pl_outline_bounds(&shape->outline);
    const pl_bitmap *bitmap = &shape->bitmap;
    const double left = bitmap->left, top = -(double)bitmap->top;
    return (pl_box){left, top - bitmap->height, left + bitmap->width, top};
}
