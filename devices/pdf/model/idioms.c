#include "devices/pdf/model/idioms.h"

#include <string.h>

#include "devices/pdf/model/reduce.h"
#include "pl/page/packing.h"

enum {
    MASKS_MAX = 256,
    PIECES_MAX = 1024,
    CUT_PIECES_MAX = 4096, /* masks times pieces */
    BOUNDS_SLACK = 2 /* pixels by which a mask's bounds may pass the picture's, through rounding */
};

static bool is_same_matrix(const pl_matrix *a, const pl_matrix *b)
{
    return a->xx == b->xx && a->xy == b->xy && a->yx == b->yx && a->yy == b->yy && a->tx == b->tx &&
           a->ty == b->ty;
}

static bool is_same_image(pdf_survey *survey, const pl_image *a, const pl_image *b)
{
    return a == b || pdf_key_equal(pdf_survey_key(survey, a), pdf_survey_key(survey, b));
}

static bool is_same_place(const pl_mark *a, const pl_mark *b)
{
    const pl_image *first = a->image.image, *second = b->image.image;
    const pl_matrix one = pl_concat(pl_scaling(first->width, first->height), *a->image.to_device);
    const pl_matrix other =
        pl_concat(pl_scaling(second->width, second->height), *b->image.to_device);
    const double differences[] = {one.xx - other.xx, one.xy - other.xy, one.yx - other.yx,
                                  one.yy - other.yy, one.tx - other.tx, one.ty - other.ty};
    for (size_t i = 0; i < PL_COUNT(differences); i++)
        if (!(differences[i] > -0.01 && differences[i] < 0.01))
            return false;
    return true;
}

/* Equal bounds settle the rectangles of two clips. */
static bool has_same_extent(const pl_mark *a, const pl_mark *b)
{
    return memcmp(&a->bounds, &b->bounds, sizeof a->bounds) == 0 &&
           (a->paint->clip == b->paint->clip ||
            (pl_clip_is_rect(a->paint->clip) && pl_clip_is_rect(b->paint->clip)));
}

static pdf_effect solid_effect(const pl_mark *mark, pl_rgb source)
{
    const pdf_tint tint = pdf_tint_of(mark->paint, true, mark->paint->colour);
    return pdf_tint_effect(&tint, source);
}

uint8_t pdf_mask_index(const pl_mark *mask)
{
    return pdf_effect_is_none(solid_effect(mask, mask->image.image->palette[0]));
}

static bool is_mask(const pl_mark *mark, pl_rgb colour)
{
    if (mark->kind == PL_MARK_FORM || mark->paint->fills_glyph_box)
        return false;
    const pl_paint *paint = mark->paint;
    if (paint->pattern && (pl_rop_uses_texture(paint->rop) || paint->is_pattern_transparent))
        return false;
    pl_rgb source = PL_BLACK;
    if (mark->kind == PL_MARK_IMAGE) {
        const pl_image *image = mark->image.image;
        if (image->format != PL_IMAGE_INDEXED1)
            return false;
        const uint8_t index = pdf_mask_index(mark);
        if (!pdf_effect_is_none(solid_effect(mark, image->palette[!index])))
            return false;
        source = image->palette[index];
    }
    const pdf_effect effect = solid_effect(mark, source);
    return effect.on_black == colour && effect.on_white == colour;
}

/* Whether drawing the mark a second time undoes it. */
static bool is_inverting(const pl_mark *mark)
{
    return (mark->kind == PL_MARK_RECT || mark->kind == PL_MARK_FILL ||
            mark->kind == PL_MARK_IMAGE) &&
           ((mark->paint->rop >> 1 ^ mark->paint->rop) & 0x55) == 0x55;
}

/* Whether the mark paints all of its bounds that its clip admits. */
static bool is_block(const pl_mark *mark)
{
    pl_box box;
    return mark->kind == PL_MARK_FILL    ? pl_outline_is_box(&mark->fill.outline, &box)
           : mark->kind == PL_MARK_IMAGE ? pl_is_rectilinear(mark->image.to_device)
                                         : true;
}

static bool is_same_fill(const pl_mark *a, const pl_mark *b)
{
    const pl_outline *one = &a->fill.outline, *other = &b->fill.outline;
    if (a->fill.rule != b->fill.rule || a->fill.pixels != b->fill.pixels ||
        one->verb_count != other->verb_count ||
        memcmp(one->verbs, other->verbs, one->verb_count) != 0)
        return false;
    for (uint32_t i = 0; i < one->point_count; i++)
        if (one->points[i].x != other->points[i].x || one->points[i].y != other->points[i].y)
            return false;
    return true;
}

static bool is_same_texture(pdf_survey *survey, const pl_paint *a, const pl_paint *b)
{
    if (!pl_rop_uses_texture(a->rop) && !a->is_pattern_transparent)
        return true;
    if (!a->pattern || !b->pattern)
        return a->pattern == b->pattern && a->colour == b->colour;
    return is_same_matrix(&a->pattern->to_device, &b->pattern->to_device) &&
           is_same_image(survey, a->pattern->tile, b->pattern->tile);
}

static bool is_twin(pdf_survey *survey, const pl_mark *a, const pl_mark *b)
{
    if (a->kind != b->kind || !has_same_extent(a, b) || a->paint->rop != b->paint->rop ||
        a->paint->is_source_transparent != b->paint->is_source_transparent ||
        a->paint->is_pattern_transparent != b->paint->is_pattern_transparent ||
        !is_same_texture(survey, a->paint, b->paint))
        return false;
    if (a->kind == PL_MARK_FILL)
        return is_same_fill(a, b);
    return a->kind != PL_MARK_IMAGE ||
           (is_same_place(a, b) && is_same_image(survey, a->image.image, b->image.image));
}

/* The rectangle that the pieces fill, band by band; empty if they do not. */
static pl_rect tiled_area(const pdf_idiom *idiom)
{
    pl_rect whole = {0};
    for (size_t i = 0; i < idiom->piece_count; i++) {
        const pl_mark *piece = &idiom->pieces[i];
        const pl_rect larger = pl_rect_union(whole, piece->bounds);
        if (!is_block(piece) || !pl_rect_is_empty(pl_rect_intersect(whole, piece->bounds)) ||
            pdf_area_of(larger) != pdf_area_of(whole) + pdf_area_of(piece->bounds))
            return (pl_rect){0};
        whole = larger;
    }
    return whole;
}

static bool can_cut(const pdf_idiom *idiom, const pl_mark *mask, pl_rect area)
{
    const pl_rect inner = mask->bounds;
    if (inner.x0 < area.x0 - BOUNDS_SLACK || inner.y0 < area.y0 - BOUNDS_SLACK ||
        inner.x1 > area.x1 + BOUNDS_SLACK || inner.y1 > area.y1 + BOUNDS_SLACK)
        return false;
    for (size_t i = 0; i < idiom->piece_count; i++) {
        const pl_clip *clip = idiom->pieces[i].paint->clip;
        if (!pl_clip_is_rect(clip) && clip != mask->paint->clip)
            return false;
    }
    if (mask->kind == PL_MARK_RECT || mask->kind == PL_MARK_FILL)
        return true;
    return idiom->piece_count == 1 &&
           (idiom->pieces->kind != PL_MARK_IMAGE ||
            (mask->kind == PL_MARK_IMAGE && is_same_place(mask, idiom->pieces)));
}

static bool is_cutout(const pdf_idiom *idiom)
{
    const pl_rect area = tiled_area(idiom);
    if (pl_rect_is_empty(area) || idiom->mask_count * idiom->piece_count > CUT_PIECES_MAX)
        return false;
    for (size_t i = 0; i < idiom->mask_count; i++)
        if (!can_cut(idiom, &idiom->masks[i], area))
            return false;
    return true;
}

static bool find_xor_sandwich(pdf_survey *survey, const pl_mark *marks, size_t count,
                              pdf_idiom *idiom)
{
    size_t pieces = 0, masks = 0;
    while (pieces < PL_MIN(count, PIECES_MAX) && is_inverting(&marks[pieces]))
        pieces++;
    if (pieces == 0)
        return false;
    while (masks < PL_MIN(count - pieces, MASKS_MAX) && is_mask(&marks[pieces + masks], PL_BLACK))
        masks++;
    if (masks == 0 || 2 * pieces + masks > count)
        return false;
    for (size_t i = 0; i < pieces; i++)
        if (!is_twin(survey, &marks[i], &marks[pieces + masks + i]))
            return false;
    *idiom = (pdf_idiom){.length = 2 * pieces + masks,
                         .masks = &marks[pieces],
                         .mask_count = masks,
                         .pieces = marks,
                         .piece_count = pieces,
                         .ground = PDF_ON_BLACK};
    idiom->is_cutout = is_cutout(idiom);
    return true;
}

static bool is_neutral_outside(const pl_image *image, const pdf_tint *tint, const pl_mark *mask)
{
    const pl_image *stencil = mask->image.image;
    const uint8_t painted = pdf_mask_index(mask);
    pl_rgb neutral = PDF_CLEAR;
    for (int32_t y = 0; y < stencil->height; y++) {
        for (int32_t x = 0; x < stencil->width; x++) {
            if ((stencil->rows[y][x / 8] >> (7 - x % 8) & 1) == painted)
                continue;
            const pl_rgb colour = pl_image_pixel(image, x, y);
            if (colour != neutral && !pdf_effect_is_none(pdf_tint_effect(tint, colour)))
                return false;
            neutral = colour;
        }
    }
    return true;
}

static bool find_mask_pair(pdf_survey *survey, const pl_mark *marks, pdf_idiom *idiom)
{
    const pl_mark *mask = &marks[0], *picture = &marks[1];
    if (mask->kind != PL_MARK_IMAGE || picture->kind != PL_MARK_IMAGE ||
        !pl_rop_uses_destination(picture->paint->rop) || !has_same_extent(mask, picture))
        return false;
    const pl_image *stencil = mask->image.image, *image = picture->image.image;
    const bool is_black = is_mask(mask, PL_BLACK);
    pl_rgb texture;
    if (!(is_black || is_mask(mask, PL_WHITE)) || !image->rows || image->width != stencil->width ||
        image->height != stencil->height || !is_same_place(mask, picture) ||
        !pdf_solid_texture(survey, picture->paint, &texture))
        return false;
    const pdf_tint tint = pdf_tint_of(picture->paint, true, texture);
    const pl_image *plain = NULL;
    if (pl_image_unpack(image, &plain) != PL_OK)
        survey->status = PL_ERROR_MEMORY;
    const bool is_neutral = plain && is_neutral_outside(plain, &tint, mask);
    pl_drop(plain);
    if (!is_neutral)
        return false;
    *idiom = (pdf_idiom){.length = 2,
                         .masks = mask,
                         .mask_count = 1,
                         .pieces = picture,
                         .piece_count = 1,
                         .ground = is_black ? PDF_ON_BLACK : PDF_ON_WHITE,
                         .is_cutout = true};
    return true;
}

bool pdf_find_idiom(pdf_survey *survey, const pl_mark *marks, size_t count, pdf_idiom *idiom)
{
    return count >= 2 &&
           (find_xor_sandwich(survey, marks, count, idiom) || find_mask_pair(survey, marks, idiom));
}
