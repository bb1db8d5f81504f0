/* A TrueType, OpenType or Type 1 file as a PCL font. Its attributes come from its PCLT table, or
 * else from its OS/2 table and its names. */
#include "fonts/soft/segments.h"
#include "fonts/user/user_fonts.h"
#include "pl/base/diagnostics.h"
#include "pl/base/text.h"

#include FT_TRUETYPE_TABLES_H

enum {
    ITALIC = 1,
    WIDTH_SHIFT = 2,
    BOLD = 3,
    UNBOUND_SYMBOL_SET = 56,
    /* Vendor 7, "unique typefaces", above the family numbers in use. */
    MADE_UP_TYPEFACE_BASE = 0x7800,
    MADE_UP_TYPEFACE_COUNT = 0x800
};

typedef struct outline_font {
    font base;
    char *path;
    font_face *face; /* opened again when first printed with */
} outline_font;

static uint32_t glyph_for(const outline_font *self, uint32_t key)
{
    if (self->base.indexing != FONT_BY_CODE)
        return font_face_glyph(self->face, key);
    const uint32_t unicode = font_symbol_set_unicode(self->base.attributes.symbol_set, key);
    const FT_CharMapRec *map = self->face->face->charmap;
    const bool is_by_unicode = unicode && map && map->encoding == FT_ENCODING_UNICODE;
    const uint32_t glyph_id = is_by_unicode ? font_face_glyph(self->face, unicode) : 0;
    if (glyph_id ||
        (is_by_unicode && !font_symbol_set_is_pictorial(self->base.attributes.symbol_set)))
        return glyph_id;
    return font_face_glyph_by_code(self->face, key);
}

static pl_status draw_outline(font *base, uint32_t key, pl_shape **shape)
{
    outline_font *self = (outline_font *)base;
    if (!self->face)
        PL_TRY(font_face_open(base->context, self->path, &self->face));
    if (!self->face)
        return pl_fail(base->context, PL_ERROR_IO, "cannot read the font %s", self->path);
    const uint32_t glyph_id = glyph_for(self, key);
    return glyph_id ? font_face_shape(self->face, base, glyph_id, &PL_IDENTITY, shape) : PL_OK;
}

static void release_outline(font *base)
{
    outline_font *self = (outline_font *)base;
    pl_free(self->path);
    pl_drop(self->face);
}

static const font_technology outline_technology = {draw_outline, font_face_fit_to_grid,
                                                   release_outline};

/* 0 if the face lacks the character. */
static double advance_of(font_face *face, char letter)
{
    const uint32_t glyph_id = font_face_glyph_by_code(face, (uint32_t)letter);
    double advance;
    pl_box ink;
    return glyph_id && font_face_measure(face, glyph_id, &advance, &ink) ? advance : 0;
}

static void take_metrics(font_face *face, font_attributes *attributes)
{
    const double em = face->face->units_per_EM;
    const double digit = advance_of(face, '0');
    const bool has_equal_widths =
        digit > 0 && advance_of(face, 'i') == digit && advance_of(face, 'M') == digit;
    attributes->is_scalable = true;
    attributes->is_proportional = !FT_IS_FIXED_WIDTH(face->face) && !has_equal_widths;
    attributes->space_width = advance_of(face, ' ');
    if (attributes->space_width <= 0 || (!attributes->is_proportional && digit > 0))
        attributes->space_width = digit > 0 ? digit : 0.5;
    attributes->cap_height = face->cap_height > 0 ? face->cap_height : 0.7;
    attributes->underline_thickness = face->face->underline_thickness / em;
    attributes->underline_position =
        face->face->underline_position / em + attributes->underline_thickness / 2;
}

static void take_pclt(const TT_PCLT *table, double em, font *base)
{
    font_attributes *attributes = &base->attributes;
    attributes->style = table->Style;
    attributes->weight = (int8_t)PL_CLAMP(table->StrokeWeight, -7, 7);
    attributes->typeface = table->TypeFamily;
    if (table->Pitch)
        attributes->space_width = table->Pitch / em;
    if (table->CapHeight)
        attributes->cap_height = table->CapHeight / em;
    base->complement = font_read_collections(&(pl_reader){
        .bytes = {(const uint8_t *)table->CharacterComplement, sizeof table->CharacterComplement}});
    if (table->SymbolSet != 0 && table->SymbolSet != UNBOUND_SYMBOL_SET)
        font_user_bind(base, table->SymbolSet);
}

static void take_os2(FT_Face face, font *base)
{
    /* By usWeightClass in hundreds, and by usWidthClass. */
    static const int8_t weights[] = {0, -5, -4, -3, 0, 1, 2, 3, 4, 5};
    static const uint8_t widths[] = {0, 4, 2, 1, 1, 0, 6, 6, 7, 7};
    font_attributes *attributes = &base->attributes;
    attributes->style = face->style_flags & FT_STYLE_FLAG_ITALIC ? ITALIC : 0;
    attributes->weight = face->style_flags & FT_STYLE_FLAG_BOLD ? BOLD : 0;
    const TT_OS2 *table = FT_Get_Sfnt_Table(face, FT_SFNT_OS2);
    if (table && table->usWeightClass >= 100)
        attributes->weight = weights[PL_MIN((table->usWeightClass + 50) / 100, 9)];
    if (table && table->usWidthClass < PL_COUNT(widths))
        attributes->style |= (uint16_t)(widths[table->usWidthClass] << WIDTH_SHIFT);

    /* Jobs will hold this number, so it must never change: FNV-1a of the family's name. */
    uint32_t hash = 2166136261U;
    for (const char *letter = face->family_name; letter && *letter; letter++)
        hash = (hash ^ (uint8_t)*letter) * 16777619U;
    attributes->typeface = (uint16_t)(MADE_UP_TYPEFACE_BASE + hash % MADE_UP_TYPEFACE_COUNT);
    base->is_universal = true;
}

void font_user_bind(font *bound, uint16_t symbol_set)
{
    const font_symbol_table *table = font_symbol_table_find(symbol_set);
    bound->indexing = FONT_BY_CODE;
    bound->attributes.is_bound = true;
    bound->attributes.symbol_set = symbol_set;
    bound->attributes.type = table ? table->type : FONT_TYPE_PC_8;
}

pl_status font_user_add_outline_font(font_user_fonts *fonts, font_face *face, const char *path)
{
    outline_font *self = font_new(fonts->context, sizeof *self, &outline_technology);
    if (self)
        self->path = pl_copy_string(fonts->context, path);
    if (!self || !self->path) {
        pl_drop(self);
        return PL_ERROR_MEMORY;
    }
    /* The codes of a symbol font, such as a barcode's, pass through whatever the symbol set. */
    const FT_CharMapRec *map = face->face->charmap;
    self->base.indexing =
        map && map->encoding == FT_ENCODING_UNICODE ? FONT_BY_UNICODE : FONT_BY_CODE;
    self->base.descender = FONT_USUAL_DESCENDER;
    take_metrics(face, &self->base.attributes);

    const TT_PCLT *pclt = FT_Get_Sfnt_Table(face->face, FT_SFNT_PCLT);
    pl_bytes name = pl_text_bytes(face->file.postscript_name);
    if (name.size == 0 && face->face->family_name)
        name = pl_text_bytes(face->face->family_name);
    if (pclt)
        take_pclt(pclt, face->face->units_per_EM, &self->base);
    else
        take_os2(face->face, &self->base);
    if (pclt && pclt->TypeFace[0] > ' ')
        name = (pl_bytes){(const uint8_t *)pclt->TypeFace, sizeof pclt->TypeFace};
    font_describe(&self->base, PL_TYPEFACE_RESIDENT, name);
    PL_TRY(font_user_add(fonts, &self->base, path));
    fonts->items[fonts->count - 1].has_made_up_typeface = !pclt;
    return PL_OK;
}
