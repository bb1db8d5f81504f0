#include "pl/base/limits.h"
#include "tests/devices/support/sketch.h"

static bool one_in(uint64_t *seed, uint32_t chances)
{
    return random_below(seed, chances) == 0;
}

static pl_point random_point(const sketch *drawing, uint64_t *seed)
{
    const double x = sketch_random(seed, -20, drawing->page->width + 20);
    const pl_point point = {x, sketch_random(seed, -20, drawing->page->height + 20)};
    return one_in(seed, 40) ? (pl_point){point.x * 1e5, point.y * -1e5} : point;
}

static pl_outline random_outline(sketch *drawing, uint64_t *seed)
{
    pl_path path = {.context = drawing->context};
    for (uint32_t count = 2 + random_below(seed, 6); count > 0; count--) {
        const pl_point a = random_point(drawing, seed), b = random_point(drawing, seed);
        if (one_in(seed, 3))
            pl_path_curve(&path, a, b, random_point(drawing, seed));
        else
            pl_path_line(&path, a);
        if (one_in(seed, 4))
            pl_path_close(&path);
    }
    pl_outline outline = pl_path_outline(&path), copy;
    assert_int_equal(pl_outline_copy(&drawing->storage, &outline, &copy), PL_OK);
    pl_path_release(&path);
    return copy;
}

static pl_matrix random_matrix(const sketch *drawing, uint64_t *seed, bool is_rectilinear)
{
    static const double scales[] = {1, 1, 1, 2, 0.5, -1, 1.37, 0.34, 1e-7, 1e7};
    const double x = scales[random_below(seed, PL_COUNT(scales))];
    const double y = one_in(seed, 2) ? x : scales[random_below(seed, PL_COUNT(scales))];
    const uint32_t step = is_rectilinear || one_in(seed, 2) ? 90 : 7;
    const pl_matrix turn = pl_rotation(one_in(seed, 2) ? 0 : step * random_below(seed, 50));
    const pl_point at = random_point(drawing, seed);
    return pl_concat(pl_concat(pl_scaling(x, y), turn), pl_translation(at.x, at.y));
}

static pl_image *random_image(sketch *drawing, uint64_t *seed, uint32_t side)
{
    const pl_image_format format =
        one_in(seed, 3) ? PL_IMAGE_INDEXED1 : (pl_image_format)random_below(seed, 5);
    const int32_t width = 1 + (int32_t)random_below(seed, side);
    return sketch_random_image(drawing, format, width, 1 + (int32_t)random_below(seed, side), seed);
}

static void change_clip(sketch *drawing, uint64_t *seed)
{
    const pl_outline outline = random_outline(drawing, seed);
    const pl_clip *parent = one_in(seed, 2) ? drawing->paint.clip : NULL, *clip = NULL;
    const pl_fill_rule rule = (pl_fill_rule)random_below(seed, 2);
    assert_int_equal(
        pl_clip_new_outline(drawing->context, parent, &outline, rule, one_in(seed, 2), &clip),
        PL_OK);
    drawing->paint.clip = sketch_hold(drawing, clip);
}

static void change_paint(sketch *drawing, uint64_t *seed)
{
    pl_paint *paint = &drawing->paint;
    paint->colour = one_in(seed, 3) ? PL_BLACK : random_below(seed, 1 << 24);
    paint->rop = one_in(seed, 4) ? (uint8_t)random_below(seed, 256) : PL_ROP_DEFAULT;
    paint->kind = (pl_object_kind)random_below(seed, PL_OBJECT_KIND_COUNT);
    paint->is_source_transparent = one_in(seed, 3);
    paint->is_pattern_transparent = one_in(seed, 3);
    paint->fills_glyph_box = one_in(seed, 3);
    paint->halftone.screen = (pl_screen)random_below(seed, PL_SCREEN_NOISE);
    paint->halftone.origin_x = (int32_t)random_below(seed, 20) - 10;
    paint->halftone.is_adaptive = one_in(seed, 2);
    paint->controls.trapping = (pl_trapping)random_below(seed, 4);
    paint->controls.is_process_black = one_in(seed, 2);
    paint->controls.is_vivid = one_in(seed, 100);
    paint->pattern = NULL;
    if (one_in(seed, 4)) {
        const pl_image *tile = random_image(drawing, seed, 20);
        paint->pattern = sketch_pattern(drawing, tile, random_matrix(drawing, seed, true));
    }
    if (one_in(seed, 4))
        change_clip(drawing, seed);
    else if (one_in(seed, 2))
        paint->clip = NULL;
}

static void add_stroke(sketch *drawing, uint64_t *seed)
{
    static const double dashes[] = {9, 4, 0, 5, 1.5};
    const pl_outline outline = random_outline(drawing, seed);
    pl_pen pen = {
        .to_device = random_matrix(drawing, seed, false), .miter_limit = 4, .dashes = dashes};
    pen.width = one_in(seed, 3) ? 0 : sketch_random(seed, 1, 9);
    pen.cap = (pl_cap)random_below(seed, 4);
    pen.join = (pl_join)random_below(seed, 6);
    pen.dash_count = one_in(seed, 2) ? 0 : random_below(seed, 6);
    assert_int_equal(pl_page_add_stroke(drawing->page, &drawing->paint, &outline, &pen), PL_OK);
}

static void add_mark(sketch *drawing, uint64_t *seed)
{
    const pl_mark_kind kind = (pl_mark_kind)random_below(seed, PL_MARK_FORM);
    const pl_point at = random_point(drawing, seed);
    if (kind == PL_MARK_RECT) {
        sketch_rect(drawing, pl_box_round((pl_box){at.x - 30, at.y - 9, at.x + 50, at.y + 9}),
                    drawing->paint.colour);
    } else if (kind == PL_MARK_FILL) {
        const pl_outline outline = random_outline(drawing, seed);
        const uint32_t rules = random_below(seed, 4);
        assert_int_equal(pl_page_add_fill(drawing->page, &drawing->paint, &outline,
                                          (pl_fill_rule)(rules / 2), (pl_pixel_rule)(rules % 2)),
                         PL_OK);
    } else if (kind == PL_MARK_STROKE) {
        add_stroke(drawing, seed);
    } else if (kind == PL_MARK_GLYPHS) {
        const int32_t width = 1 + (int32_t)random_below(seed, 80);
        const pl_glyph *glyph = sketch_random_glyph(drawing, width, 15, one_in(seed, 2), seed);
        sketch_glyph(drawing, glyph, (pl_matrix){1, 0, 0, -1, at.x, at.y});
    } else {
        const pl_matrix matrix = random_matrix(drawing, seed, false);
        assert_int_equal(pl_page_add_image(drawing->page, &drawing->paint,
                                           random_image(drawing, seed, 90), &matrix),
                         PL_OK);
    }
}

void sketch_scene(sketch *drawing, uint64_t seed, int count)
{
    pl_limit_set(drawing->context, PL_LIMIT_DASHES, 2000); /* the huge pens would take seconds */
    for (; count > 0; count--) {
        if (!one_in(&seed, 4))
            change_paint(drawing, &seed);
        add_mark(drawing, &seed);
    }
}
