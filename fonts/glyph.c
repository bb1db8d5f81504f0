/* From a font's shape to a strike's glyph: boldness, vertical writing, and the device's pixels. */
#include <math.h>
#include <string.h>

#include "fonts/bitmap.h"
#include "fonts/strike_cache.h"
#include "pl/base/limits.h"

/* Beyond this side in pixels, filling the outline costs no more than copying a bitmap. */
enum { RENDERED_SIDE_MAX = 1000 };

/* A scaled bitmap has no better form, so it is rendered up to a larger size. */
enum { SCALED_BITMAP_PIXELS_MAX = 4 << 20 };

static const double FULL_WIDTH = 0.9; /* ems */

static void copy_identity(const pl_shape *from, pl_shape *to)
{
    to->code = from->code;
    to->unicode = from->unicode;
    to->advance = from->advance;
    to->glyph_id = from->glyph_id;
}

/* `glyph` takes over `altered`. */
static void replace_shape(pl_glyph *glyph, pl_shape *altered)
{
    copy_identity(glyph->shape, altered);
    pl_drop(glyph->shape);
    glyph->shape = altered;
}

static pl_status replace_outline(const font *owner, pl_glyph *glyph, pl_path *path)
{
    pl_shape *altered;
    const pl_status status = font_shape_from_path(owner, path, &altered);
    pl_path_release(path);
    if (status == PL_OK)
        replace_shape(glyph, altered);
    return status;
}

static pl_status embolden_outline(const font_strike *strike, pl_glyph *glyph)
{
    if (!font_engine_takes(&glyph->shape->outline))
        return PL_OK;
    /* A printer smears by whole pixels, so that the slightest boldness shows. */
    const pl_matrix *matrix = &strike->base.to_device;
    const double pixels = hypot(matrix->yx, matrix->yy);
    double amount = strike->style.boldness;
    if (strike->renderer->renders_bitmaps && pixels >= 1)
        amount = pl_ceil(amount * pixels - 1e-3) / pixels;

    pl_path path = {.context = strike->font->context};
    path.status =
        font_embolden_outline(&glyph->shape->outline, (pl_point){amount, amount}, 0, &path);
    return replace_outline(strike->font, glyph, &path);
}

static pl_status embolden_bitmap(const font_strike *strike, pl_glyph *glyph)
{
    const pl_bitmap *thin = &glyph->shape->bitmap;
    if (!thin->bits)
        return PL_OK;
    /* An XL bitmap font has no em; a small letter is about half of one. */
    const double em =
        strike->base.typeface->em > 0 ? strike->base.typeface->em : 2.0 * thin->height;
    const int32_t amount = pl_ceil(strike->style.boldness * em - 1e-3);
    pl_rect box = font_bitmap_box(thin);
    box.x1 += amount;
    box.y0 -= amount;
    PL_TRY(pl_limit_check(strike->font->context, PL_LIMIT_GLYPH_PIXELS,
                          (uint64_t)(box.x1 - box.x0) * (uint64_t)(box.y1 - box.y0)));
    pl_shape *bold;
    uint8_t *bits;
    PL_TRY(font_shape_for_bitmap(strike->font, box, &bold, &bits));
    font_bitmap_smear(thin, amount, &bold->bitmap, bits);
    replace_shape(glyph, bold);
    return PL_OK;
}

static bool turns_in_vertical_writing(const font *owner, const pl_shape *shape, uint32_t code)
{
    if (shape->is_bitmap || code <= UINT8_MAX)
        return false;
    if (owner->upright_codes.size == 0)
        return shape->advance >= FULL_WIDTH;
    for (pl_reader ranges = {.bytes = owner->upright_codes}; pl_reader_left(&ranges) >= 4;) {
        const uint32_t first = pl_read_u16(&ranges);
        const uint32_t last = pl_read_u16(&ranges);
        if (code >= first && code <= last)
            return false;
    }
    return true;
}

/* A quarter turn anticlockwise about the centre of the em square. */
static pl_status turn_outline(const font *owner, pl_glyph *glyph)
{
    const pl_matrix turn = {0, 1, -1, 0, 1 + owner->descender, owner->descender};
    pl_path path = {.context = owner->context};
    pl_path_append(&path, &glyph->shape->outline, &turn);
    return replace_outline(owner, glyph, &path);
}

/* The pixels whose centres the box holds; at least one each way, for dropout control to set. */
static pl_rect pixels_of(pl_box box)
{
    pl_rect rect = {pl_ceil(box.x0 - 0.51), pl_ceil(box.y0 - 0.51), pl_floor(box.x1 + 0.51),
                    pl_floor(box.y1 + 0.51)};
    if (rect.x1 <= rect.x0) {
        rect.x0 = pl_floor((box.x0 + box.x1) / 2);
        rect.x1 = rect.x0 + 1;
    }
    if (rect.y1 <= rect.y0) {
        rect.y0 = pl_floor((box.y0 + box.y1) / 2);
        rect.y1 = rect.y0 + 1;
    }
    return rect;
}

static pl_status start_bitmap(font_strike *strike, pl_rect box, pl_glyph *glyph, uint8_t **bits)
{
    glyph->bitmap = font_bitmap_layout(box);
    *bits = pl_arena_alloc(&strike->arena, font_bitmap_size(&glyph->bitmap));
    if (!*bits)
        return PL_ERROR_MEMORY;
    memset(*bits, 0, font_bitmap_size(&glyph->bitmap));
    glyph->bitmap.bits = *bits;
    glyph->bounds = box;
    glyph->is_rendered = true;
    return PL_OK;
}

static bool is_small(pl_rect box)
{
    const pl_rect reach = {-PL_COORDINATE_MAX / 64, -PL_COORDINATE_MAX / 64, PL_COORDINATE_MAX / 64,
                           PL_COORDINATE_MAX / 64};
    return box.x1 - box.x0 <= RENDERED_SIDE_MAX && box.y1 - box.y0 <= RENDERED_SIDE_MAX &&
           !pl_rect_is_empty(pl_rect_intersect(box, reach));
}

static pl_status render_outline(font_strike *strike, const pl_outline *outline, pl_glyph *glyph)
{
    const pl_matrix *to_device = &strike->base.to_device;
    const pl_rect box = pixels_of(pl_transform_box(to_device, pl_outline_bounds(outline)));
    if (!is_small(box) || !font_engine_takes(outline))
        return PL_OK;
    font_engine *engine = &strike->renderer->engine;
    PL_TRY(font_engine_start(engine, strike->font->context));
    pl_glyph rendered = *glyph;
    uint8_t *bits;
    PL_TRY(start_bitmap(strike, box, &rendered, &bits));
    const pl_status status = font_engine_render(engine, outline, to_device, &rendered.bitmap, bits);
    if (status == PL_OK)
        *glyph = rendered;
    return status == PL_ERROR_DATA ? PL_OK : status; /* the device then fills the outline */
}

static pl_status make_from_outline(font_strike *strike, bool is_altered, pl_glyph *glyph)
{
    const pl_matrix *matrix = &strike->base.to_device;
    const pl_outline *outline = &glyph->shape->outline;
    if (outline->point_count == 0) {
        glyph->is_rendered = strike->renderer->renders_bitmaps;
        return PL_OK;
    }
    glyph->bounds = pl_box_cover(pl_transform_box(matrix, pl_outline_bounds(outline)));
    if (!strike->renderer->renders_bitmaps || !is_small(glyph->bounds))
        return PL_OK;

    font *owner = strike->font;
    const pl_point pixels = {fabs(matrix->xx + matrix->xy), fabs(matrix->yx + matrix->yy)};
    pl_path fitted = {.context = owner->context};
    pl_status status = PL_OK;
    if (!is_altered && owner->technology->fit_to_grid && pl_is_rectilinear(matrix) &&
        pixels.x >= 1 && pixels.y >= 1)
        status = owner->technology->fit_to_grid(owner, glyph->shape, pixels,
                                                strike->renderer->fits_to_grid, &fitted);
    const pl_outline fitted_outline = pl_path_outline(&fitted);
    if (status == PL_OK)
        status = render_outline(strike, fitted.point_count ? &fitted_outline : outline, glyph);
    pl_path_release(&fitted);
    return status;
}

static bool is_near(double value, double exact)
{
    return fabs(value - exact) < 1e-6;
}

static pl_status make_from_bitmap(font_strike *strike, pl_glyph *glyph)
{
    const pl_bitmap *source = &glyph->shape->bitmap;
    const bool renders = strike->renderer->renders_bitmaps;
    const pl_matrix matrix = pl_concat(pl_scaling(1, -1), strike->base.to_device);
    const pl_rect own = font_bitmap_box(source);
    if (!source->bits || (is_near(matrix.xx, 1) && is_near(matrix.yy, 1) && is_near(matrix.xy, 0) &&
                          is_near(matrix.yx, 0))) {
        glyph->is_rendered = renders;
        glyph->bitmap = renders ? *source : (pl_bitmap){0};
        glyph->bounds = own;
        return PL_OK;
    }

    const pl_box exact = pl_transform_box(&matrix, (pl_box){own.x0, own.y0, own.x1, own.y1});
    const pl_rect box = pixels_of(exact);
    if (!renders || (int64_t)(box.x1 - box.x0) * (box.y1 - box.y0) > SCALED_BITMAP_PIXELS_MAX) {
        glyph->bounds = pl_box_cover(exact);
        return PL_OK;
    }
    uint8_t *bits;
    PL_TRY(start_bitmap(strike, box, glyph, &bits));
    font_bitmap_transform(source, &matrix, &glyph->bitmap, bits);
    return PL_OK;
}

pl_status font_strike_make_glyph(font_strike *strike, const pl_shape *shape, uint32_t code,
                                 pl_glyph *glyph)
{
    glyph->shape = pl_keep(shape);
    if (strike->style.is_vertical && turns_in_vertical_writing(strike->font, shape, code))
        PL_TRY(turn_outline(strike->font, glyph));
    if (strike->style.boldness > 0)
        PL_TRY(shape->is_bitmap ? embolden_bitmap(strike, glyph) : embolden_outline(strike, glyph));
    return shape->is_bitmap ? make_from_bitmap(strike, glyph)
                            : make_from_outline(strike, glyph->shape != shape, glyph);
}
