#include "pcl/hpgl/stick_font.h"

#include <math.h>
#include <stdio.h>

#include "pcl/hpgl/stick_glyphs.h"

/* The cache starts afresh past this many strikes. Pages keep those that they use. */
enum { STRIKES_MAX = 512 };

/* In the proportional font, as a share of a capital's width. */
#define GAP_BETWEEN_LETTERS 0.366

/* Shapes refer to their typeface, so this holds both and the typeface holds neither. */
typedef struct stick_face {
    pl_object object;
    pl_context *context;
    hpgl_stick_style style;
    pl_typeface *typeface;
    pl_map shapes;
} stick_face;

typedef struct stick_shape {
    pl_shape shape;
    pl_path area;
} stick_shape;

typedef struct stick_strike {
    pl_strike strike;
    stick_face *face;
    pl_map glyphs;
} stick_strike;

static void drop_object(void *object)
{
    pl_drop(object);
}

static void destroy_shape(void *object)
{
    stick_shape *shape = object;
    pl_drop(shape->shape.typeface);
    pl_path_release(&shape->area);
    pl_free(shape);
}

static void destroy_face(void *object)
{
    stick_face *face = object;
    pl_map_release(&face->shapes, drop_object);
    pl_drop(face->typeface);
    pl_free(face);
}

static void destroy_strike(void *object)
{
    stick_strike *strike = object;
    pl_map_release(&strike->glyphs, pl_free);
    pl_drop(strike->face);
    pl_free(strike);
}

void hpgl_stick_cache_start(hpgl_stick_cache *cache, pl_context *context)
{
    *cache =
        (hpgl_stick_cache){.typefaces.chains.context = context, .strikes.chains.context = context};
}

void hpgl_stick_cache_release(hpgl_stick_cache *cache)
{
    pl_dictionary_release(&cache->strikes, drop_object);
    pl_dictionary_release(&cache->typefaces, drop_object);
    cache->strike_count = 0;
}

/* The dictionary takes the reference, or on failure it is dropped. */
static pl_status store(pl_dictionary *dictionary, pl_bytes key, void *object)
{
    const pl_status status = pl_dictionary_put(dictionary, key, object);
    if (status != PL_OK)
        pl_drop(object);
    return status;
}

static pl_status find_face(hpgl_stick_cache *cache, const hpgl_stick_style *style,
                           stick_face **found)
{
    pl_context *context = cache->typefaces.chains.context;
    const pl_bytes key = {(const uint8_t *)style, sizeof *style};
    *found = pl_dictionary_get(&cache->typefaces, key);
    if (*found)
        return PL_OK;

    stick_face *face = pl_object_new(context, sizeof *face, destroy_face);
    if (!face)
        return PL_ERROR_MEMORY;
    face->context = face->shapes.context = context;
    face->style = *style;
    face->typeface = pl_object_new(context, sizeof *face->typeface, NULL);
    if (!face->typeface) {
        pl_drop(face);
        return PL_ERROR_MEMORY;
    }
    face->typeface->kind = PL_TYPEFACE_STICK;
    face->typeface->em = 1;
    face->typeface->is_unbound = true;
    face->typeface->is_fixed_pitch = style->advance > 0;
    (void)snprintf(face->typeface->name, sizeof face->typeface->name, "%s",
                   style->advance > 0 ? "Stick" : "Stick Proportional");
    *found = face;
    return store(&cache->typefaces, key, face);
}

pl_status hpgl_stick_strike(hpgl_stick_cache *cache, const hpgl_stick_style *style,
                            const pl_matrix *to_device, pl_strike **strike)
{
    const struct {
        hpgl_stick_style style;
        pl_matrix to_device;
    } identity = {*style, *to_device};
    const pl_bytes key = {(const uint8_t *)&identity, sizeof identity};
    stick_strike *found = pl_dictionary_get(&cache->strikes, key);
    if (!found) {
        if (cache->strike_count == STRIKES_MAX)
            hpgl_stick_cache_release(cache);
        stick_face *face;
        PL_TRY(find_face(cache, style, &face));
        found = pl_object_new(face->context, sizeof *found, destroy_strike);
        if (!found)
            return PL_ERROR_MEMORY;
        found->face = pl_keep(face);
        found->glyphs.context = face->context;
        found->strike.typeface = face->typeface;
        found->strike.to_device = *to_device;
        PL_TRY(store(&cache->strikes, key, found));
        cache->strike_count++;
    }
    *strike = pl_keep(found);
    return PL_OK;
}

/* Half a circle from the path's end, which is at `side` from `centre`, out through `ahead`. */
static void add_round_end(pl_path *area, pl_point centre, pl_point side, pl_point ahead)
{
    const pl_point bulge = {centre.x + ahead.x * 4 / 3, centre.y + ahead.y * 4 / 3};
    pl_path_curve(area, (pl_point){bulge.x + side.x, bulge.y + side.y},
                  (pl_point){bulge.x - side.x, bulge.y - side.y},
                  (pl_point){centre.x - side.x, centre.y - side.y});
}

/* All of these wind the same way, so the non-zero rule fills their union. */
static void add_segment_area(pl_path *area, pl_point from, pl_point to, double radius)
{
    const double length = hypot(to.x - from.x, to.y - from.y);
    if (length == 0)
        return;
    const pl_point ahead = {(to.x - from.x) * radius / length, (to.y - from.y) * radius / length};
    const pl_point side = {ahead.y, -ahead.x};
    pl_path_move(area, (pl_point){from.x + side.x, from.y + side.y});
    pl_path_line(area, (pl_point){to.x + side.x, to.y + side.y});
    add_round_end(area, to, side, ahead);
    pl_path_line(area, (pl_point){from.x - side.x, from.y - side.y});
    add_round_end(area, from, (pl_point){-side.x, -side.y}, (pl_point){-ahead.x, -ahead.y});
    pl_path_close(area);
}

static pl_status draw_shape(stick_shape *shape, const hpgl_stick_style *style,
                            const pl_outline *strokes)
{
    const double across = style->width / HPGL_STICK_GRID;
    const double up = HPGL_STICK_CAP_HEIGHT / HPGL_STICK_GRID;
    pl_matrix from_grid = {across, 0, up * style->slant, up, 0, 0};
    shape->shape.advance = style->advance;
    if (style->advance == 0 && strokes->verb_count == 0) {
        shape->shape.advance = style->space;
    } else if (style->advance == 0) {
        const pl_box ink = pl_outline_bounds(strokes);
        from_grid.tx = -ink.x0 * across;
        shape->shape.advance = (ink.x1 - ink.x0) * across + style->width * GAP_BETWEEN_LETTERS;
    }
    for (uint32_t i = 1; i < strokes->verb_count; i++)
        if (strokes->verbs[i] == PL_LINE)
            add_segment_area(&shape->area, pl_transform(&from_grid, strokes->points[i - 1]),
                             pl_transform(&from_grid, strokes->points[i]), style->stroke / 2);
    shape->shape.outline = pl_path_outline(&shape->area);
    return shape->area.status;
}

static pl_status add_shape(stick_face *face, uint32_t unicode, const pl_outline *strokes,
                           const pl_shape **added)
{
    stick_shape *shape = pl_object_new(face->context, sizeof *shape, destroy_shape);
    if (!shape)
        return PL_ERROR_MEMORY;
    shape->area.context = face->context;
    shape->shape.typeface = pl_keep(face->typeface);
    shape->shape.code = shape->shape.unicode = unicode;
    pl_status status = draw_shape(shape, &face->style, strokes);
    if (status == PL_OK)
        status = pl_map_put(&face->shapes, unicode, shape);
    if (status == PL_OK)
        *added = &shape->shape;
    else
        pl_drop(shape);
    return status;
}

static pl_status find_shape(stick_face *face, uint32_t unicode, const pl_shape **shape)
{
    *shape = pl_map_get(&face->shapes, unicode);
    if (*shape)
        return PL_OK;
    pl_path strokes = {.context = face->context};
    const bool exists = hpgl_trace_stick_glyph(unicode, face->style.advance == 0, &strokes);
    const pl_outline outline = pl_path_outline(&strokes);
    pl_status status = strokes.status;
    if (status == PL_OK && exists)
        status = add_shape(face, unicode, &outline, shape);
    pl_path_release(&strokes);
    return status;
}

pl_status hpgl_stick_glyph(pl_strike *strike, uint32_t unicode, const pl_glyph **glyph)
{
    stick_strike *self = (stick_strike *)strike;
    *glyph = pl_map_get(&self->glyphs, unicode);
    if (*glyph)
        return PL_OK;
    const pl_shape *shape;
    PL_TRY(find_shape(self->face, unicode, &shape));
    if (!shape)
        return PL_OK;

    pl_glyph *made = PL_NEW(self->face->context, pl_glyph);
    if (!made)
        return PL_ERROR_MEMORY;
    made->shape = shape;

    if (shape->outline.verb_count > 0) {
        /* A pixel more, for the fraction in the glyph's position. */
        const pl_box ink = pl_transform_box(&strike->to_device, pl_outline_bounds(&shape->outline));
        made->bounds = pl_box_cover((pl_box){ink.x0 - 1, ink.y0 - 1, ink.x1 + 1, ink.y1 + 1});
    }
    const pl_status status = pl_map_put(&self->glyphs, unicode, made);
    if (status == PL_OK)
        *glyph = made;
    else
        pl_free(made);
    return status;
}
