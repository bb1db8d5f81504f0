/* Finds a resident font's character in the free faces or among our own drawings. */
#include "fonts/resident/figures.h"
#include "fonts/resident/fitting.h"
#include "fonts/resident/line_drawing.h"
#include "fonts/resident/pen.h"
#include "pl/base/diagnostics.h"

enum { SOFT_HYPHEN = 0xAD, NO_BREAK_SPACE = 0xA0 };

static uint32_t glyph_in(const font_resident *self, const font_face *face,
                         const font_wanted *wanted)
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

static pl_status look_in_original(font_resident *self, const font_wanted *wanted,
                                  font_source *found)
{
    if (!self->original)
        PL_TRY(font_face_open(self->base.context, self->original_path, &self->original));
    if (!self->original)
        return PL_OK;
    if (font_symbol_set_is_pictorial(self->row->symbol_set))
        self->original->encoding = font_symbol_table_find(self->row->symbol_set);
    *found =
        (font_source){self->original, glyph_in(self, self->original, wanted), .is_faithful = true};
    return PL_OK;
}

static pl_status look_in_family(font_resident *self, font_family family, const font_wanted *wanted,
                                font_source *found)
{
    const font_design *design = self->row->design;
    font_face *face;
    double slant = 0;
    PL_TRY(font_resident_likeness(self, family, &face, &slant));
    if (face) {
        const bool is_faithful =
            (design->is_cloned && family == design->likenesses[0]) ||
            (face->encoding && face->encoding->symbol_set == self->row->symbol_set);
        *found =
            (font_source){face, glyph_in(self, face, wanted), slant, .is_faithful = is_faithful};
    }
    return PL_OK;
}

/* Leaves `found->face` NULL if no face at all is installed. */
static pl_status look_in_likenesses(font_resident *self, const font_wanted *wanted,
                                    font_source *found)
{
    const font_design *design = self->row->design;
    if (design->has_plain_zero && wanted->index == '0')
        PL_TRY(look_in_family(self, FONT_NIMBUS_SANS, wanted, found));
    for (size_t i = 0; i < FONT_LIKENESSES_MAX && design->likenesses[i] && !found->glyph_id; i++)
        PL_TRY(look_in_family(self, design->likenesses[i], wanted, found));
    return PL_OK;
}

static pl_status look_in_fallbacks(const font_resident *self, const font_wanted *wanted,
                                   font_source *found)
{
    for (size_t i = 0; i < self->shelf->fallback_count && !found->glyph_id; i++) {
        font_fallback *fallback = &self->shelf->fallbacks[i];
        if (!fallback->face)
            PL_TRY(font_face_open(self->base.context, fallback->path, &fallback->face));
        if (fallback->face)
            *found = (font_source){.face = fallback->face,
                                   .glyph_id = glyph_in(self, fallback->face, wanted)};
    }
    return PL_OK;
}

static bool is_wingdings(const font_resident *self)
{
    return self->row->symbol_set == FONT_SET_WINGDINGS;
}

static pl_status draw_from_face(font_resident *self, const font_wanted *wanted, font_source *found,
                                pl_shape **shape)
{
    if (!font_face_measure(found->face, found->glyph_id, &found->advance, &found->ink))
        return font_engine_status(&found->face->engine);
    const pl_matrix fit = is_wingdings(self) && !found->is_faithful
                              ? font_fit_wingding(wanted, found->ink)
                              : font_fit_glyph(self, wanted, found);
    PL_TRY(font_face_shape(found->face, &self->base, found->glyph_id, &fit, shape));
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

/* Releases the path. */
static pl_status finish_shape(const font_resident *self, pl_path *path, double advance,
                              pl_shape **shape)
{
    const pl_status status = font_shape_from_path(&self->base, path, shape);
    pl_path_release(path);
    if (status == PL_OK)
        (*shape)->advance = advance;
    return status;
}

static pl_status draw_blank(const font_resident *self, double advance, pl_shape **shape)
{
    return finish_shape(self, &(pl_path){.context = self->base.context}, advance, shape);
}

static pl_status draw_lines(const font_resident *self, uint32_t index, pl_shape **shape)
{
    pl_path path = {.context = self->base.context};
    const font_cell cell = cell_of(self);
    font_draw_lines(index, &cell, (pl_point){0}, &path);
    return finish_shape(self, &path, cell.width, shape);
}

static const font_figure *figure_for(const font_resident *self, const font_wanted *wanted)
{
    if (is_wingdings(self))
        return font_wingding_figure(wanted->code & 0xFF);
    return font_symbol_set_is_pictorial(self->row->symbol_set) ? NULL
                                                               : font_text_figure(wanted->index);
}

static pl_status draw_figure(const font_resident *self, const font_wanted *wanted,
                             const font_figure *figure, pl_shape **shape)
{
    pl_path path = {.context = self->base.context};
    const double own_width = figure->width / 100.0;
    /* HP's pieces all have one width, which that of a look-alike need not be. */
    const double width =
        self->base.attributes.is_proportional && figure->width ? own_width : wanted->width;
    pl_matrix fit = pl_scaling(figure->width ? width / own_width : 1, 1);
    if (is_wingdings(self)) {
        font_pen_draw(figure->drawing, &fit, &path);
        const pl_outline outline = pl_path_outline(&path);
        fit = font_fit_wingding(wanted, pl_outline_bounds(&outline));
        if (path.status == PL_OK)
            pl_path_clear(&path);
    }
    font_pen_draw(figure->drawing, &fit, &path);
    return finish_shape(self, &path, width, shape);
}

/* It keeps its width, so that the rest of the line stays in place. */
static pl_status draw_missing(const font_resident *self, const font_wanted *wanted,
                              pl_shape **shape)
{
    pl_warn(self->base.context,
            "no installed font has the character U+%04X, so it is left blank; -sFONTPATH can "
            "supply one",
            font_standard_unicode(wanted->index));
    return wanted->width > 0 ? draw_blank(self, wanted->width, shape) : PL_OK;
}

pl_status font_resident_draw(font *self, uint32_t key, pl_shape **shape)
{
    font_resident *resident = (font_resident *)self;
    const font_wanted wanted = font_resident_want(resident, key);
    if (wanted.index < ' ' || (wanted.index > '~' && wanted.index < NO_BREAK_SPACE))
        return PL_OK;
    if (wanted.index == ' ' || wanted.index == NO_BREAK_SPACE)
        return draw_blank(resident, self->attributes.space_width, shape);
    const font_figure *figure = figure_for(resident, &wanted);
    if (!figure && font_is_line_drawing(wanted.index))
        return draw_lines(resident, wanted.index, shape);

    font_source found = {0};
    if (resident->original_path)
        PL_TRY(look_in_original(resident, &wanted, &found));
    if (!found.glyph_id && is_wingdings(resident))
        PL_TRY(look_in_family(resident, FONT_WINGDINGS_FILE, &wanted, &found));
    if (!found.glyph_id && figure)
        return draw_figure(resident, &wanted, figure, shape);
    if (!found.glyph_id)
        PL_TRY(look_in_likenesses(resident, &wanted, &found));
    PL_TRY(look_in_fallbacks(resident, &wanted, &found));
    if (!found.face)
        return font_resident_report_missing(resident);
    return found.glyph_id ? draw_from_face(resident, &wanted, &found, shape)
                          : draw_missing(resident, &wanted, shape);
}

pl_status font_resident_fit_to_grid(font *self, const pl_shape *shape, pl_point pixels,
                                    bool use_hints, pl_path *outline)
{
    const font_resident *resident = (const font_resident *)self;
    if (!shape->file && font_is_line_drawing(shape->unicode) && !font_text_figure(shape->unicode)) {
        const font_cell cell = cell_of(resident);
        font_draw_lines(shape->unicode, &cell, pixels, outline);
        return outline->status;
    }
    const pl_point thickening = font_fit_strokes(resident, shape, pixels);
    if (use_hints || (thickening.x == 0 && thickening.y == 0))
        return font_face_fit_to_grid(self, shape, pixels, use_hints, outline);
    /* At round sizes both edges of a central stem would lie on pixels' centres, and take them. */
    const double nudge = 0.125 / pixels.x;
    return font_embolden_outline(&shape->outline, thickening, nudge - thickening.x / 2, outline);
}
