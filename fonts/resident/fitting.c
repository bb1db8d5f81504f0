#include "fonts/resident/fitting.h"

#include <math.h>

/* A letter stretched further than this looks bold, so it is centred instead. */
static const double STRETCH_MAX = 1.25;

/* Smaller differences are not worth a transformation. */
static const double WIDTH_TOLERANCE = 0.004;
static const double HEIGHT_TOLERANCE = 0.02;

/* What every Wingding leaves blank at each side. */
static const double WINGDINGS_MARGIN = 0.065;

enum { EURO = 0x20AC, FIRST_WIDE = 0x2E80, FIRST_SURROGATE = 0xD800 };

typedef struct range {
    uint16_t first, last;
} range;

static bool is_among(const range *ranges, size_t count, uint32_t index)
{
    for (size_t i = 0; i < count; i++)
        if (index >= ranges[i].first && index <= ranges[i].last)
            return true;
    return false;
}

static bool is_small_letter(uint32_t index)
{
    static const range small[] = {{'a', 'z'},     {0xB5, 0xB5},   {0xDF, 0xF6},    {0xF8, 0xFF},
                                  {0x3AC, 0x3CE}, {0x430, 0x45F}, {0xFB00, 0xFB04}};
    /* In Latin Extended-A, capitals and small letters alternate. */
    static const range when_even[] = {{0x138, 0x148}, {0x179, 0x17E}};
    if (index >= 0x100 && index <= 0x17E)
        return (index % 2 == 0) == is_among(when_even, PL_COUNT(when_even), index);
    return is_among(small, PL_COUNT(small), index);
}

static bool is_letter_or_digit(uint32_t index)
{
    static const range ranges[] = {{'0', '9'},   {'A', 'Z'},     {0xC0, 0xD6},
                                   {0xD8, 0xDE}, {0x100, 0x24F}, {0x386, 0x52F}};
    return is_small_letter(index) || is_among(ranges, PL_COUNT(ranges), index);
}

/* Rules and dashes are stretched to any width, so that a row of them has no gaps. */
static bool is_rule(uint32_t index)
{
    static const range rules[] = {
        {'_', '_'}, {0xAF, 0xAF}, {0x2013, 0x2015}, {0x2017, 0x2017}, {0x203E, 0x203E}};
    return is_among(rules, PL_COUNT(rules), index);
}

/* Marks such as the copyright sign, which keep their proportions when narrowed. */
static bool is_emblem(uint32_t index)
{
    return index == 0xA9 || index == 0xAE || index == 0x2120 || index == 0x2122;
}

static double in_ems(uint16_t length)
{
    return (double)length / FONT_METRICS_EM;
}

static bool is_intellifont(const font_resident_row *row)
{
    enum { VENDOR_SHIFT = 12, AGFA = 1 };
    return row->design->typeface >> VENDOR_SHIFT == AGFA;
}

/* `values` is in the order of `keys`. 0 if the index is not among them. */
static uint16_t listed(const uint16_t *keys, size_t count, const uint16_t *values, uint32_t index)
{
    size_t place = 0;
    while (place < count && keys[place] < index)
        place++;
    return place < count && keys[place] == index ? values[place] : 0;
}

static double width_of(const font_resident_row *row, uint32_t code, uint32_t index)
{
    if (row->design->fixed_width > 0)
        return row->design->fixed_width * (index >= FIRST_WIDE && index < FIRST_SURROGATE ? 2 : 1);
    const font_metrics *metrics = &font_metrics_table[row->metrics];
    if (row->symbol_set)
        return in_ems(metrics->widths[code & 0xFF]);

    uint32_t spellings[FONT_SPELLINGS_MAX];
    /* The euro is younger than HP's metrics; later printers make it as wide as a digit. */
    const size_t count =
        font_spellings(index == EURO && is_intellifont(row) ? '0' : index, spellings);
    uint16_t width = 0;
    for (size_t i = 0; i < count && !width; i++) {
        width = listed(font_repertoire, font_repertoire_count, metrics->widths, spellings[i]);
        if (!width && is_intellifont(row))
            width = font_pair_find(font_shared_widths, font_shared_widths_count, spellings[i]);
    }
    return in_ems(width);
}

font_wanted font_resident_want(const font_resident *self, uint32_t key)
{
    const font_code_map map = {.table = font_symbol_table_find(self->row->symbol_set)};
    const uint32_t index = font_code_map_index(&map, key);
    return (font_wanted){key, index, width_of(self->row, key, index)};
}

/* The scale that makes the face's letters as tall as HP's. Small letters share one, or their
 * bowls would differ, so it is a compromise between "x" and "d". */
static double height_scale(const font_resident *self, uint32_t index, const font_source *found)
{
    const font_face *face = found->face;
    const font_attributes *attributes = &self->base.attributes;
    if (found->is_faithful || face->cap_height <= 0 || face->x_height <= 0 || face->ascender <= 0 ||
        font_symbol_set_is_pictorial(attributes->symbol_set))
        return 1;
    double scale = attributes->cap_height / face->cap_height;
    if (attributes->is_proportional && !face->encoding && is_small_letter(index)) {
        const font_metrics *metrics = &font_metrics_table[self->row->metrics];
        scale = (2 * in_ems(metrics->x_height) / face->x_height +
                 in_ems(metrics->ascender) / face->ascender) /
                3;
    }
    return fabs(scale - 1) < HEIGHT_TOLERANCE ? 1 : scale;
}

/* The height of the ink of a sign that stands clear of the baseline; 0 for other characters. */
static double top_of_sign(const font_resident *self, uint32_t index)
{
    if (self->base.attributes.is_bound || !self->base.attributes.is_proportional)
        return 0;
    return in_ems(listed(font_raised_signs, font_raised_signs_count,
                         font_metrics_table[self->row->metrics].sign_tops, index));
}

pl_matrix font_fit_glyph(const font_resident *self, const font_wanted *wanted,
                         const font_source *found)
{
    const uint32_t index = wanted->index;
    const double tall = height_scale(self, index, found);
    pl_matrix fit = pl_scaling(tall, tall);
    if (wanted->width > 0 && found->advance > 0) {
        const double scale = wanted->width / found->advance;
        const double most =
            is_rule(index) ? scale : tall * (is_letter_or_digit(index) ? STRETCH_MAX : 1);
        fit.xx = fabs(scale - 1) < WIDTH_TOLERANCE ? 1 : PL_MIN(scale, most);
        if (fit.xx == most && most < scale)
            fit.tx = (wanted->width - found->advance * most) / 2;
    }
    if (is_emblem(index) && fit.xx < tall) {
        fit.yy = fit.xx;
        fit.ty = found->ink.y1 * (tall - fit.yy);
    }
    const double top = found->is_faithful ? 0 : top_of_sign(self, index);
    if (top > 0 && fabs(top - found->ink.y1 * fit.yy - fit.ty) > HEIGHT_TOLERANCE)
        fit.ty = top - found->ink.y1 * fit.yy;
    fit.yx = found->slant * fit.yy;
    return fit;
}

pl_matrix font_fit_wingding(const font_wanted *wanted, pl_box ink)
{
    const font_extent *extent = &font_wingdings_extents[wanted->code & 0xFF];
    const double top = in_ems(extent->height);
    const double bottom = -in_ems(extent->depth); /* 0 too if the ink ends above the baseline */
    const double room = wanted->width - 2 * WINGDINGS_MARGIN;
    if (ink.x1 <= ink.x0 || ink.y1 <= ink.y0 || top <= bottom || room <= 0)
        return PL_IDENTITY;
    const double scale = PL_MIN((top - bottom) / (ink.y1 - ink.y0), room / (ink.x1 - ink.x0));
    const double left = (wanted->width - scale * (ink.x0 + ink.x1)) / 2;
    return (pl_matrix){scale, 0, 0, scale, left, top - scale * ink.y1};
}

/* Of the faces that draw the fixed-pitch fonts, upright and level; zeros for other faces. */
static pl_point strokes_of(const font_shelf *shelf, const pl_font_file *file)
{
    static const struct {
        font_family family;
        pl_point strokes[2]; /* regular and bold */
    } known[] = {{FONT_NIMBUS_MONO, {{0.051, 0.051}, {0.107, 0.1}}},
                 {FONT_DEJAVU_MONO, {{0.093, 0.078}, {0.143, 0.115}}},
                 {FONT_LIBERATION_MONO, {{0.09, 0.07}, {0.14, 0.1}}},
                 {FONT_NIMBUS_SANS, {{0.09, 0.077}, {0.14, 0.113}}}};
    for (size_t i = 0; i < PL_COUNT(known); i++)
        for (int cut = 0; cut < FONT_CUT_COUNT; cut++)
            if (file && (const font_face *)file == shelf->faces[known[i].family][cut])
                return known[i].strokes[cut & FONT_CUT_BOLD];
    return (pl_point){0};
}

/* Strokes of a whole number of pixels come out even. They are mostly rounded upwards, since a
 * stroke of one pixel is faint on a fax. */
static double on_grid(double stroke, double pixels)
{
    const int32_t whole = pl_ceil(stroke * pixels - 0.25);
    return whole >= 1 ? whole / pixels : stroke;
}

pl_point font_fit_strokes(const font_resident *self, const pl_shape *shape, pl_point pixels)
{
    const double wanted = self->row->design->strokes[self->row->weight > 0];
    const pl_point own = wanted > 0 ? strokes_of(self->shelf, shape->file) : (pl_point){0};
    const bool is_letter = is_letter_or_digit(shape->unicode);
    if (own.x == 0 || (!is_letter && shape->unicode > '~'))
        return (pl_point){0};
    const pl_point change = {on_grid(wanted, pixels.x) - own.x * shape->fit.xx,
                             on_grid(wanted, pixels.y) - own.y * shape->fit.yy};
    /* Signs have finer details, which thinning would break. */
    return is_letter ? change : (pl_point){PL_MAX(change.x, 0), PL_MAX(change.y, 0)};
}
