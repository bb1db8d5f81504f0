#include <math.h>

#include "tests/devices/support/sketch.h"

enum { SIDE = 70 };

static double cross(pl_point a, pl_point b, pl_point p)
{
    return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

static bool is_inside(const pl_outline *polygon, pl_fill_rule rule, pl_point p)
{
    int winding = 0;
    for (uint32_t i = 0; i < polygon->point_count; i++) {
        const pl_point a = polygon->points[i], b = polygon->points[(i + 1) % polygon->point_count];
        winding += a.y <= p.y && p.y < b.y && cross(a, b, p) > 0;
        winding -= b.y <= p.y && p.y < a.y && cross(a, b, p) < 0;
    }
    return rule == PL_NONZERO ? winding != 0 : winding % 2 != 0;
}

/* Whether an edge enters the open square of that half side around `p`. */
static bool is_crossed(const pl_outline *polygon, pl_point p, double half)
{
    for (uint32_t i = 0; i < polygon->point_count; i++) {
        const pl_point a = polygon->points[i], b = polygon->points[(i + 1) % polygon->point_count];
        if (fmin(a.x, b.x) < p.x + half && fmax(a.x, b.x) > p.x - half &&
            fmin(a.y, b.y) < p.y + half && fmax(a.y, b.y) > p.y - half &&
            fabs(cross(a, b, p)) < half * (fabs(b.x - a.x) + fabs(b.y - a.y)))
            return true;
    }
    return false;
}

/* 1 or 0, or -1 where an edge is too near to tell. */
static int model(const pl_outline *polygon, pl_fill_rule rule, pl_pixel_rule pixels, int x, int y)
{
    const pl_point centre = {x + 0.5, y + 0.5};
    if (pixels == PL_PIXELS_CENTRED)
        return is_crossed(polygon, centre, 0.002) ? -1 : is_inside(polygon, rule, centre);
    if (is_crossed(polygon, centre, 0.498))
        return 1;
    return is_crossed(polygon, centre, 0.5) ? -1 : is_inside(polygon, rule, centre);
}

static pl_outline random_polygon(sketch *drawing, uint64_t *seed, size_t count, bool is_whole)
{
    pl_point points[80];
    for (size_t i = 0; i < count; i++) {
        points[i].x = sketch_random(seed, -10, SIDE + 10);
        points[i].y = sketch_random(seed, -10, SIDE + 10);
        if (is_whole)
            points[i] = (pl_point){floor(points[i].x / 8) * 8, floor(points[i].y / 8) * 8};
    }
    return sketch_lines(drawing, points, count, true);
}

static void polygons_follow_both_rules(void **state)
{
    uint64_t seed = 1;
    (void)state;
    for (int round = 0; round < 120; round++) {
        const pl_fill_rule rule = (pl_fill_rule)(round % 2);
        const pl_pixel_rule pixels = (pl_pixel_rule)(round / 2 % 2);
        sketch *drawing = sketch_new(SIDE, SIDE, 72);
        const pl_outline polygon =
            random_polygon(drawing, &seed, round < 4 ? 80 : 3 + (size_t)round % 7, round % 5 == 4);
        assert_int_equal(pl_page_add_fill(drawing->page, &drawing->paint, &polygon, rule, pixels),
                         PL_OK);
        const sketch_picture picture = sketch_draw(drawing, (raster_format)(round % 3));
        for (int i = 0; i < SIDE * SIDE; i++) {
            const int expected = model(&polygon, rule, pixels, i % SIDE, i / SIDE);
            if (expected >= 0)
                assert_int_equal(sketch_pixel(&picture, i % SIDE, i / SIDE) == PL_BLACK, expected);
        }
        sketch_drop(drawing);
    }
}

static void a_snapped_box_has_the_pixels_of_the_fill(void **state)
{
    static const double nudges[] = {0, 0, 1e-3, -1e-3, 3e-3, -3e-3};
    uint64_t seed = 2;
    size_t snapped = 0;
    (void)state;
    for (int round = 0; round < 600; round++) {
        double at[4];
        for (size_t i = 0; i < PL_COUNT(at); i++)
            at[i] = sketch_random(&seed, -1, round % 3 ? 20 : 2) + nudges[random_below(&seed, 6)];
        const pl_point corners[] = {{at[0], at[1]}, {at[2], at[1]}, {at[2], at[3]}, {at[0], at[3]}};
        sketch *drawings[2];
        sketch_picture pictures[2];
        for (int snaps = 0; snaps < 2; snaps++) {
            sketch *drawing = drawings[snaps] = sketch_new(18, 18, 300);
            const pl_outline box = sketch_lines(drawing, corners, PL_COUNT(corners), true);
            drawing->page->snaps_boxes = snaps;
            drawing->paint.colour = 0x404040;
            drawing->paint.halftone.is_adaptive = true;
            assert_int_equal(pl_page_add_fill(drawing->page, &drawing->paint, &box, PL_NONZERO,
                                              (pl_pixel_rule)(round % 2)),
                             PL_OK);
            snapped +=
                drawing->page->mark_count > 0 && drawing->page->marks[0].kind == PL_MARK_RECT;
            pictures[snaps] = sketch_draw(drawing, round % 4 < 2 ? RASTER_MONO1 : RASTER_GRAY8);
        }
        assert_memory_equal(pictures[0].bytes, pictures[1].bytes, 18 * pictures[0].row_size);
        sketch_drop(drawings[0]);
        sketch_drop(drawings[1]);
    }
    assert_in_range(snapped, 100, 600);
}

static void a_curve_encloses_its_area(void **state)
{
    sketch *drawing = sketch_new(220, 220, 72);
    pl_path path = {.context = drawing->context};
    (void)state;
    pl_path_arc(&path, &(pl_matrix){100, 0, 0, 100, 110, 110}, 0, 2 * PL_PI);
    const pl_outline circle = pl_path_outline(&path);
    assert_int_equal(
        pl_page_add_fill(drawing->page, &drawing->paint, &circle, PL_NONZERO, PL_PIXELS_CENTRED),
        PL_OK);
    const sketch_picture picture = sketch_draw(drawing, RASTER_MONO1);
    assert_in_range(sketch_ink(&picture, (pl_rect){0, 0, 220, 220}), 31416 - 80, 31416 + 30);
    pl_path_release(&path);
    sketch_drop(drawing);
}

static void a_line_fills_nothing_but_a_flat_rectangle_shows(void **state)
{
    sketch *drawing = sketch_new(6, 3, 72);
    const pl_outline outlines[] = {
        sketch_lines(drawing, (pl_point[]){{0, 0.5}, {6, 3}}, 2, false),
        sketch_lines(drawing, (pl_point[]){{0, 0.5}, {3, 0.5}, {6, 0.5}}, 3, false),
        sketch_lines(drawing, (pl_point[]){{1, 2}, {5, 2}, {5, 2}, {1, 2}}, 4, true)};
    (void)state;
    for (size_t i = 0; i < PL_COUNT(outlines); i++)
        assert_int_equal(pl_page_add_fill(drawing->page, &drawing->paint, &outlines[i], PL_NONZERO,
                                          PL_PIXELS_TOUCHED),
                         PL_OK);
    const sketch_picture picture = sketch_draw(drawing, RASTER_MONO1);
    sketch_assert_looks(&picture, "......|......|.####.");
    sketch_drop(drawing);
}

enum { LINKS = 6, STRIPE = SIDE / LINKS };

static int admits(const pl_clip *clip, int x, int y)
{
    int result =
        x >= clip->bounds.x0 && x < clip->bounds.x1 && y >= clip->bounds.y0 && y < clip->bounds.y1;
    for (; clip && result == 1; clip = clip->parent) {
        const int inside = clip->outline.verb_count
                               ? model(&clip->outline, clip->rule, PL_PIXELS_TOUCHED, x, y)
                               : 1;
        result = inside < 0 ? -1 : inside != clip->is_exterior;
    }
    return result;
}

/* Each clip narrows an earlier one and paints a stripe, so that kept masks are used and lost. */
static void clip_chains_admit_what_every_link_does(void **state)
{
    uint64_t seed = 2;
    (void)state;
    for (int round = 0; round < 30; round++) {
        sketch *drawing = sketch_new(LINKS * STRIPE, SIDE, 72);
        const pl_clip *clips[LINKS];
        for (int i = 0; i < LINKS; i++) {
            const pl_outline polygon = random_polygon(drawing, &seed, 6, false);
            const pl_clip *parent = i ? clips[random_below(&seed, (uint32_t)i)] : NULL;
            assert_int_equal(
                i == 2
                    ? pl_clip_new_rect(drawing->context, parent, (pl_rect){3, 9, 60, 50}, &clips[i])
                    : pl_clip_new_outline(drawing->context, parent, &polygon, (pl_fill_rule)(i % 2),
                                          random_below(&seed, 2), &clips[i]),
                PL_OK);
            drawing->paint.clip = sketch_hold(drawing, clips[i]);
            sketch_rect(drawing, (pl_rect){i * STRIPE, 0, (i + 1) * STRIPE, SIDE}, PL_BLACK);
        }
        const sketch_picture picture = sketch_draw(drawing, (raster_format)(round % 3));
        for (int i = 0; i < LINKS * STRIPE * SIDE; i++) {
            const int x = i / SIDE, y = i % SIDE, expected = admits(clips[x / STRIPE], x, y);
            if (expected >= 0)
                assert_int_equal(sketch_pixel(&picture, x, y) == PL_BLACK, expected);
        }
        sketch_drop(drawing);
    }
}

static void anti_aliasing_gives_the_share_covered(void **state)
{
    static const pl_point corners[] = {{1.5, 1.25}, {4.75, 1.25}, {4.75, 4}, {1.5, 4}};
    sketch *drawing = sketch_new(6, 6, 72);
    const pl_outline box = sketch_lines(drawing, corners, 4, true);
    (void)state;
    drawing->paint.colour = 0xFF0000;
    assert_int_equal(
        pl_page_add_fill(drawing->page, &drawing->paint, &box, PL_NONZERO, PL_PIXELS_TOUCHED),
        PL_OK);
    const sketch_picture picture = sketch_draw_with(
        drawing, (raster_settings){.format = RASTER_RGB24, .graphics_alpha_bits = 4});
    assert_int_equal(sketch_pixel(&picture, 1, 2), 0xFF8080);
    assert_int_equal(sketch_pixel(&picture, 2, 2), 0xFF0000);
    assert_int_equal(sketch_pixel(&picture, 4, 2), 0xFF4040);
    assert_int_equal(sketch_pixel(&picture, 1, 1), 0xFF9F9F);
    assert_int_equal(sketch_pixel(&picture, 2, 4), PL_WHITE);
    const sketch_picture sharp =
        sketch_draw_with(drawing, (raster_settings){.format = RASTER_RGB24, .text_alpha_bits = 4});
    assert_int_equal(sketch_pixel(&sharp, 1, 1), 0xFF0000);
    sketch_drop(drawing);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(polygons_follow_both_rules),
        cmocka_unit_test(a_snapped_box_has_the_pixels_of_the_fill),
        cmocka_unit_test(a_curve_encloses_its_area),
        cmocka_unit_test(a_line_fills_nothing_but_a_flat_rectangle_shows),
        cmocka_unit_test(clip_chains_admit_what_every_link_does),
        cmocka_unit_test(anti_aliasing_gives_the_share_covered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
