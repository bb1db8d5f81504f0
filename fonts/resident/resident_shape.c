/* Finds a resident font's character in the free faces, and fits it to HP's metrics. */
#include <math.h>
#include <stdlib.h>

#include "fonts/resident/line_drawing.h"
#include "fonts/resident/resident.h"

/* A glyph stretched further than this looks bold, so it is centred instead. */
static const double STRETCH_MAX = 1.25;

/* Smaller differences are not worth a transformation. */
static const double WIDTH_TOLERANCE = 0.004;
static const double HEIGHT_TOLERANCE = 0.02;

/* The thickness of every stroke of Nimbus Mono's regular and italic, in ems. */
static const double TYPEWRITER_STROKE = 0.051;

/* Wingdings centres its bullets and arrows at this height. */
static const double WINGDINGS_AXIS = 0.362;

enum { WHITE_SQUARE = 0x25A1, SOFT_HYPHEN = 0xAD, NO_BREAK_SPACE = 0xA0, FIRST_WIDE = 0x2E80 };

/* What is asked for. */
typedef struct character {
    uint32_t code;  /* in a bound font */
    uint32_t index; /* HP's Unicode */
    double width;   /* 0 if HP's is unknown */
} character;

/* What was found. */
typedef struct source {
    font_face *face;
    uint32_t glyph_id;
    double slant;
    bool is_faithful; /* it is this very font's glyph, and needs no other height */
} source;

static int compare_indexes(const void *a, const void *b)
{
    return *(const uint16_t *)a - *(const uint16_t *)b;
}

static uint16_t listed_width(const font_metrics *metrics, uint32_t index)
{
    if (index > UINT16_MAX)
        return 0;
    const uint16_t key = (uint16_t)index;
    const uint16_t *place =
        bsearch(&key, font_repertoire, font_repertoire_count, sizeof key, compare_indexes);
    return place ? metrics->widths[place - font_repertoire] : 0;
}

static bool is_intellifont(const font_resident_row *row)
{
    enum { VENDOR_SHIFT = 12, AGFA = 1 };
    return row->design->typeface >> VENDOR_SHIFT == AGFA;
}

static double width_of(const font_resident_row *row, uint32_t code, uint32_t index)
{
    if (row->design->fixed_width > 0)
        return row->design->fixed_width * (index >= FIRST_WIDE && index < 0xD800 ? 2 : 1);
    const font_metrics *metrics = &font_metrics_table[row->metrics];
    if (row->symbol_set)
        return (double)metrics->widths[code & 0xFF] / FONT_METRICS_EM;

    uint32_t spellings[FONT_SPELLINGS_MAX];
    const size_t count = font_spellings(index, spellings);
    uint16_t width = 0;
    for (size_t i = 0; i < count && !width; i++) {
        width = listed_width(metrics, spellings[i]);
        if (!width && is_intellifont(row))
            width = font_pair_find(font_shared_widths, font_shared_widths_count, spellings[i]);
    }
    return (double)width / FONT_METRICS_EM;
}

static uint32_t glyph_in(const font_resident *self, const font_face *face, const character *wanted)
{
    if (face->encoding && face->encoding->symbol_set == self->row->symbol_set)
        return font_face_glyph_by_code(face, wanted->code & 0xFF);
    /* Some faces leave the soft hyphen blank; a printer prints it. */
    if (wanted->index == SOFT_HYPHEN)
        return font_face_glyph(face, '-');
    /* A free face's private values are its own. */
    uint32_t spellings[FONT_SPELLINGS_MAX];
    const bool is_private = wanted->index >> 8 == FONT_SYMBOL_AREA >> 8;
    const uint32_t first =
        face == self->original ? wanted->index : font_standard_unicode(wanted->index);
    const size_t count = is_private ? 0 : font_spellings(first, spellings);
    uint32_t glyph_id = 0;
    for (size_t i = 0; i < count && !glyph_id; i++)
        glyph_id = font_face_glyph(face, spellings[i]);
    return glyph_id;
}

static pl_status look_in_original(font_resident *self, const character *wanted, source *found)
{
    if (!self->original)
        PL_TRY(font_face_open(self->base.context, self->original_path, &self->original));
    if (!self->original)
        return PL_OK;
    if (font_symbol_set_is_pictorial(self->row->symbol_set))
        self->original->encoding = font_symbol_table_find(self->row->symbol_set);
    *found = (source){self->original, glyph_in(self, self->original, wanted), 0, true};
    return PL_OK;
}

static pl_status look_in_family(font_resident *self, font_family family, const character *wanted,
                                source *found)
{
    font_face *face;
    double slant = 0;
    PL_TRY(font_resident_likeness(self, family, &face, &slant));
    if (face) {
        const bool is_faithful =
            face->encoding && face->encoding->symbol_set == self->row->symbol_set;
        *found = (source){face, glyph_in(self, face, wanted), slant, is_faithful};
    }
    return PL_OK;
}

/* Leaves `found->face` NULL if no face at all is installed. */
static pl_status find_glyph(font_resident *self, const character *wanted, source *found)
{
    const font_design *design = self->row->design;
    if (self->original_path)
        PL_TRY(look_in_original(self, wanted, found));
    if (!found->glyph_id && design->has_plain_zero && wanted->index == '0')
        PL_TRY(look_in_family(self, FONT_NIMBUS_SANS, wanted, found));
    for (size_t i = 0; i < FONT_LIKENESSES_MAX && design->likenesses[i] && !found->glyph_id; i++)
        PL_TRY(look_in_family(self, design->likenesses[i], wanted, found));
    return found->face ? PL_OK : font_resident_report_missing(self);
}

/* The scale that makes the face's letters as tall as HP's. */
static double height_scale(const font_resident *self, const source *found)
{
    const font_face *face = found->face;
    const font_attributes *attributes = &self->base.attributes;
    if (found->is_faithful || face->cap_height <= 0 || face->x_height <= 0 ||
        font_symbol_set_is_pictorial(attributes->symbol_set))
        return 1;
    double scale = attributes->cap_height / face->cap_height;
    if (attributes->is_proportional && !face->encoding) {
        const font_metrics *metrics = &font_metrics_table[self->row->metrics];
        if (metrics->x_height < metrics->cap_height)
            scale = (scale + (double)metrics->x_height / FONT_METRICS_EM / face->x_height) / 2;
    }
    return fabs(scale - 1) < HEIGHT_TOLERANCE ? 1 : scale;
}

static pl_matrix fit_to_width(double advance, double width, double y_scale, double slant)
{
    pl_matrix fit = {y_scale, 0, slant * y_scale, y_scale, 0, 0};
    if (width > 0 && advance > 0) {
        const double scale = width / advance;
        fit.xx = fabs(scale - 1) < WIDTH_TOLERANCE ? 1 : PL_MIN(scale, STRETCH_MAX * y_scale);
        fit.tx = fit.xx == 1 || fit.xx == scale ? 0 : (width - advance * fit.xx) / 2;
    }
    return fit;
}

/* A stand-in for a Wingding is sized and placed by its ink. */
static pl_matrix fit_to_wingding(pl_box ink, const character *wanted)
{
    const font_extent *extent = &font_wingdings_extents[wanted->code & 0xFF];
    const double top = (double)extent->height / FONT_METRICS_EM;
    double bottom = -(double)extent->depth / FONT_METRICS_EM;
    if (extent->depth == 0 && top > WINGDINGS_AXIS)
        bottom = PL_MAX(0, 2 * WINGDINGS_AXIS - top);
    if (ink.x1 <= ink.x0 || ink.y1 <= ink.y0 || top <= bottom || wanted->width <= 0)
        return PL_IDENTITY;
    const double scale =
        PL_MIN((top - bottom) / (ink.y1 - ink.y0), 0.9 * wanted->width / (ink.x1 - ink.x0));
    return (pl_matrix){scale,
                       0,
                       0,
                       scale,
                       (wanted->width - scale * (ink.x0 + ink.x1)) / 2,
                       (top + bottom - scale * (ink.y0 + ink.y1)) / 2};
}

static pl_status draw_from_face(font_resident *self, const character *wanted, pl_shape **shape)
{
    const bool is_wingding = self->row->symbol_set == FONT_SET_WINGDINGS;
    source found = {0};
    PL_TRY(find_glyph(self, wanted, &found));
    if (!found.glyph_id && is_wingding)
        PL_TRY(find_glyph(self, &(character){.code = 'o', .index = WHITE_SQUARE}, &found));
    double advance;
    pl_box ink;
    if (!found.glyph_id || !font_face_measure(found.face, found.glyph_id, &advance, &ink))
        return font_engine_status(&found.face->engine);

    const pl_matrix fit =
        is_wingding && !found.is_faithful
            ? fit_to_wingding(ink, wanted)
            : fit_to_width(advance, wanted->width, height_scale(self, &found), found.slant);
    PL_TRY(font_face_shape(found.face, &self->base, found.glyph_id, &fit, shape));
    if (*shape && wanted->width > 0)
        (*shape)->advance = wanted->width;
    return PL_OK;
}

static font_cell cell_of(const font_resident *self)
{
    const font_design *design = self->row->design;
    if (design->has_wide_cell)
        return (font_cell){0.708, -0.303, 0.910, 0.084, 0.093};
    /* Line Printer's must reach from line to line at 8 to the inch. */
    if (!self->base.attributes.is_scalable)
        return (font_cell){design->fixed_width, -0.28, 0.78, 0.066, 0.066};
    if (design->fixed_width > 0)
        return (font_cell){design->fixed_width, -0.25, 0.75, 0.0625, 0.07};
    return (font_cell){26346.0 / FONT_METRICS_EM, -0.25, 0.75, 0.0625, 0.094};
}

/* A blank, or a line-drawing character. */
static pl_status draw_own(const font_resident *self, const character *wanted, pl_shape **shape)
{
    pl_path path = {.context = self->base.context};
    const font_cell cell = cell_of(self);
    const bool is_lines = font_is_line_drawing(wanted->index);
    if (is_lines)
        font_draw_lines(wanted->index, &cell, (pl_point){0}, &path);
    const pl_status status = font_shape_from_path(&self->base, &path, shape);
    pl_path_release(&path);
    if (status == PL_OK)
        (*shape)->advance = is_lines ? cell.width : self->base.attributes.space_width;
    return status;
}

pl_status font_resident_draw(font *self, uint32_t key, pl_shape **shape)
{
    font_resident *resident = (font_resident *)self;
    character wanted = {.code = key, .index = key};
    if (self->attributes.is_bound) {
        const font_code_map map = {.table = font_symbol_table_find(self->attributes.symbol_set)};
        wanted.index = font_code_map_index(&map, key);
    }
    if (wanted.index < ' ' || (wanted.index > '~' && wanted.index < NO_BREAK_SPACE))
        return PL_OK;
    if (wanted.index == ' ' || wanted.index == NO_BREAK_SPACE || font_is_line_drawing(wanted.index))
        return draw_own(resident, &wanted, shape);
    wanted.width = width_of(resident->row, wanted.code, wanted.index);
    return draw_from_face(resident, &wanted, shape);
}

/* How much to add to a typewriter's stroke, in ems, to make it a whole number of pixels. Rounding
 * goes mostly upwards, since a stroke of one pixel is faint on a fax. */
static double stroke_correction(double pixels)
{
    const int32_t whole = pl_ceil(TYPEWRITER_STROKE * pixels - 0.25);
    return whole >= 1 ? whole / pixels - TYPEWRITER_STROKE : 0;
}

static bool is_light_typewriter(const font_resident *self, const pl_shape *shape)
{
    const font_face *face = (const font_face *)shape->file;
    font_face *const *cuts = self->shelf->faces[FONT_NIMBUS_MONO];
    return face && (face == cuts[0] || face == cuts[FONT_CUT_ITALIC]);
}

pl_status font_resident_fit_to_grid(font *self, const pl_shape *shape, pl_point pixels,
                                    bool use_hints, pl_path *outline)
{
    if (!use_hints && is_light_typewriter((const font_resident *)self, shape)) {
        const pl_point amount = {stroke_correction(pixels.x), stroke_correction(pixels.y)};
        return font_embolden_outline(&shape->outline, amount, -amount.x / 2, outline);
    }
    if (shape->file || !font_is_line_drawing(shape->unicode))
        return font_face_fit_to_grid(self, shape, pixels, use_hints, outline);
    const font_cell cell = cell_of((const font_resident *)self);
    font_draw_lines(shape->unicode, &cell, pixels, outline);
    return outline->status;
}
