#include <math.h>

#include "devices/raster/stroke.h"
#include "pl/base/limits.h"
#include "tests/devices/support/sketch.h"

enum { SIDE = 100 };

static pl_pen pen_of(double width)
{
    return (pl_pen){.to_device = PL_IDENTITY, .width = width, .miter_limit = 10};
}

static sketch_picture stroke(sketch *drawing, const pl_point *points, size_t count, pl_pen pen)
{
    const pl_outline line = sketch_lines(drawing, points, count, false);
    assert_int_equal(pl_page_add_stroke(drawing->page, &drawing->paint, &line, &pen), PL_OK);
    return sketch_draw(drawing, RASTER_MONO1);
}

/* The stroke's area in pixels, counted by their centres. */
static int32_t area_of(const pl_point *points, size_t count, pl_pen pen)
{
    const pl_rect page = {0, 0, 400, 400};
    sketch *drawing = sketch_new(page.x1, page.y1, 72);
    const pl_outline line = sketch_lines(drawing, points, count, false);
    pl_path path = {.context = drawing->context};
    assert_int_equal(raster_stroke_area(&line, &pen, page, &path), PL_OK);
    const pl_outline area = pl_path_outline(&path);
    assert_int_equal(
        pl_page_add_fill(drawing->page, &drawing->paint, &area, PL_NONZERO, PL_PIXELS_CENTRED),
        PL_OK);
    const sketch_picture picture = sketch_draw(drawing, RASTER_MONO1);
    const int32_t ink = sketch_ink(&picture, page);
    pl_path_release(&path);
    sketch_drop(drawing);
    return ink;
}

static void assert_about(int32_t actual, double expected)
{
    assert_float_equal(actual, expected, 25);
}

static double distance_to(pl_point p, pl_point a, pl_point b)
{
    const double dx = b.x - a.x, dy = b.y - a.y;
    const double along = ((p.x - a.x) * dx + (p.y - a.y) * dy) / fmax(dx * dx + dy * dy, 1e-9);
    const double t = fmin(fmax(along, 0), 1);
    return hypot(a.x + t * dx - p.x, a.y + t * dy - p.y);
}

/* The pen is twice as wide as it is high, and in odd rounds mirrored. */
static void a_round_pen_covers_what_is_near_the_line(void **state)
{
    uint64_t seed = 1;
    (void)state;
    for (int round = 0; round < 60; round++) {
        sketch *drawing = sketch_new(SIDE, SIDE, 72);
        pl_pen pen = pen_of(sketch_random(&seed, 2, 24));
        pl_point points[6], narrowed[6];
        const bool is_closed = round % 3 == 0;
        pen.to_device = pl_scaling(2, round % 2 ? -1 : 1);
        pen.cap = PL_CAP_ROUND;
        pen.join = round % 5 ? PL_JOIN_ROUND : PL_JOIN_NONE;
        for (int i = 0; i < 6; i++) {
            points[i].x = sketch_random(&seed, round % 4 ? 0 : 45, round % 4 ? SIDE : 55);
            points[i].y = sketch_random(&seed, round % 4 ? 0 : 45, round % 4 ? SIDE : 55);
            narrowed[i] = (pl_point){points[i].x / 2, points[i].y};
        }
        const pl_outline line = sketch_lines(drawing, points, 6, is_closed);
        assert_int_equal(pl_page_add_stroke(drawing->page, &drawing->paint, &line, &pen), PL_OK);
        const sketch_picture picture = sketch_draw(drawing, RASTER_MONO1);
        for (int i = 0; i < SIDE * SIDE; i++) {
            const int x = i % SIDE, y = i / SIDE;
            double nearest = INFINITY;
            for (int k = 0; k < 5 + is_closed; k++)
                nearest = fmin(nearest, distance_to((pl_point){(x + 0.5) / 2, y + 0.5}, narrowed[k],
                                                    narrowed[(k + 1) % 6]));
            if (nearest < pen.width / 2 || nearest > pen.width / 2 + 0.7)
                assert_int_equal(sketch_pixel(&picture, x, y) == PL_BLACK, nearest < pen.width / 2);
        }
        sketch_drop(drawing);
    }
}

static void caps_add_their_areas(void **state)
{
    static const pl_point line[] = {{100.2, 100}, {200.2, 100}};
    static const double added[] = {[PL_CAP_BUTT] = 0,
                                   [PL_CAP_ROUND] = PL_PI * 400,
                                   [PL_CAP_SQUARE] = 1600,
                                   [PL_CAP_TRIANGLE] = 800};
    pl_pen pen = pen_of(40);
    (void)state;
    for (pen.cap = PL_CAP_BUTT; pen.cap <= PL_CAP_TRIANGLE; pen.cap++) {
        assert_about(area_of(line, 2, pen), 4000 + added[pen.cap]);
        assert_about(area_of((pl_point[]){line[0], line[0]}, 2, pen), added[pen.cap]);
    }
}

static void a_custom_cap_joins_the_line_whichever_way_it_turns(void **state)
{
    static const pl_point line[] = {{100, 100}, {200, 100}};
    static const uint8_t verbs[] = {PL_MOVE, PL_LINE, PL_LINE, PL_LINE, PL_CLOSE};
    (void)state;
    for (int sense = -1; sense <= 1; sense += 2) {
        const pl_point box[] = {{-1, sense}, {2, sense}, {2, -sense}, {-1, -sense}};
        pl_pen pen = pen_of(10);
        pen.custom_cap = (pl_outline){verbs, box, 5, 4};
        assert_int_equal(area_of(line, 2, pen), 80 * 10 + 2 * 30 * 20);
    }
}

/* At a right angle the legs overlap in one square of the radius, and the join fills part of
 * another. */
static void joins_add_their_areas(void **state)
{
    static const pl_point corner[] = {{100, 100}, {300, 100}, {300, 300}};
    const double legs = 2 * 200 * 60 - 900, cut = 30 * (sqrt(2) - 1.2);
    const double added[] = {[PL_JOIN_MITER] = 450,
                            [PL_JOIN_ROUND] = PL_PI * 225,
                            [PL_JOIN_BEVEL] = 450,
                            [PL_JOIN_NONE] = 0,
                            [PL_JOIN_TRIANGLE] = 900 / sqrt(2),
                            [PL_JOIN_CLIPPED_MITER] = 900 - cut * cut};
    pl_pen pen = pen_of(60);
    (void)state;
    assert_int_equal(area_of(corner, 3, pen), legs + 900);
    pen.miter_limit = 1.2;
    for (pen.join = PL_JOIN_MITER; pen.join <= PL_JOIN_CLIPPED_MITER; pen.join++)
        assert_about(area_of(corner, 3, pen), legs + added[pen.join]);
}

static void assert_dashes(const double *dashes, uint32_t count, double offset, double start,
                          const char *art)
{
    sketch *drawing = sketch_new(20, 4, 72);
    pl_pen pen = pen_of(3);
    pen.dashes = dashes;
    pen.dash_count = count;
    pen.dash_offset = offset;
    const sketch_picture picture =
        stroke(drawing, (pl_point[]){{start, 1}, {7, 1}, {18, 1}}, 3, pen);
    sketch_assert_looks(&picture, art);
    sketch_drop(drawing);
}

static void dashes_repeat_from_their_offset(void **state)
{
    (void)state;
    assert_dashes((double[]){3, 2}, 2, 0, 0, "###..###..###..###..");
    assert_dashes((double[]){3, 2}, 2, 4, 0, ".###..###..###..##..");
    assert_dashes((double[]){3, 2}, 2, -1, 0, ".###..###..###..##..");
    assert_dashes((double[]){1, 2, 3}, 3, 0, 0, "#..###.##...#..###..");
    assert_dashes((double[]){0, 4}, 2, 0, 1.5, ".#...#...#...#...#..");
    assert_dashes((double[]){0, 0}, 2, 0, 0, "##################..");
    assert_dashes((double[]){3, 2}, 2, 0, -3000000, "###..###..###..###..");
}

static void too_many_dashes_are_reported_and_drawn_solid(void **state)
{
    sketch *drawing = sketch_new(SIDE, 3, 72);
    pl_pen pen = pen_of(0);
    (void)state;
    pen.dashes = (double[]){2, 3};
    pen.dash_count = 2;
    pl_limit_set(drawing->context, PL_LIMIT_DASHES, 10);
    const sketch_picture picture = stroke(drawing, (pl_point[]){{0, 1}, {SIDE, 1}}, 2, pen);
    assert_int_equal(sketch_ink(&picture, (pl_rect){0, 0, SIDE, 3}), SIDE);
    assert_contains(drawing->diagnostics, pl_limit_option(PL_LIMIT_DASHES));
    sketch_drop(drawing);
}

/* The pen is so small that the line holds 10^13 dashes, which must not be walked. */
static void a_walk_ends_at_the_limit_of_dashes(void **state)
{
    sketch *drawing = sketch_new(SIDE, 3, 72);
    pl_pen pen = pen_of(0);
    (void)state;
    pen.to_device = pl_scaling(1e-11, 1);
    pen.dashes = (double[]){2, 3};
    pen.dash_count = 2;
    pl_limit_set(drawing->context, PL_LIMIT_DASHES, 10);
    const sketch_picture picture = stroke(drawing, (pl_point[]){{0, 1}, {SIDE, 1}}, 2, pen);
    assert_int_equal(sketch_ink(&picture, (pl_rect){0, 0, SIDE, 3}), SIDE);
    sketch_drop(drawing);
}

static void a_thin_line_is_one_pixel_wide(void **state)
{
    (void)state;
    for (int degrees = 0; degrees < 360; degrees += 9) {
        sketch *drawing = sketch_new(SIDE, SIDE, 72);
        const double dx = 200 * cos(degrees * PL_PI / 180), dy = 200 * sin(degrees * PL_PI / 180);
        const sketch_picture picture = stroke(
            drawing, (pl_point[]){{50 - dx, 50 - dy}, {50 + dx, 50 + dy}}, 2, pen_of(degrees % 2));
        for (int i = 2; i < SIDE - 2; i++)
            assert_int_equal(sketch_ink(&picture, fabs(dx) > fabs(dy)
                                                      ? (pl_rect){i, 0, i + 1, SIDE}
                                                      : (pl_rect){0, i, SIDE, i + 1}),
                             1);
        sketch_drop(drawing);
    }
}

/* A rule whose sides lie on the pixels' boundaries is exactly as wide as its pen. */
static void a_level_line_paints_the_rows_that_it_touches(void **state)
{
    static const struct {
        double width, y;
        int32_t top, rows;
    } cases[] = {{2, 10, 9, 2}, {2, 10.25, 9, 3}, {3, 10, 8, 4}, {3, 10.5, 9, 3}, {6, 10, 7, 6}};
    (void)state;
    for (size_t i = 0; i < PL_COUNT(cases); i++) {
        sketch *drawing = sketch_new(20, 20, 72);
        const double y = cases[i].y;
        const sketch_picture picture =
            stroke(drawing, (pl_point[]){{0, y}, {20, y}}, 2, pen_of(cases[i].width));
        assert_int_equal(sketch_ink(&picture, (pl_rect){5, 0, 6, cases[i].top}), 0);
        assert_int_equal(sketch_ink(&picture, (pl_rect){5, cases[i].top, 6, cases[i].top + 1}), 1);
        assert_int_equal(sketch_ink(&picture, (pl_rect){5, 0, 6, 20}), cases[i].rows);
        sketch_drop(drawing);
    }
}

static void any_pen_draws_something(void **state)
{
    static const double sizes[] = {0, 1e-300, 1, 1e9, 1e300, -1e300, INFINITY};
    (void)state;
    for (size_t i = 0; i < PL_COUNT(sizes) * PL_COUNT(sizes); i++) {
        sketch *drawing = sketch_new(20, 20, 72);
        pl_pen pen = pen_of(sizes[i % PL_COUNT(sizes)]);
        pen.to_device.xx = pen.miter_limit = sizes[i / PL_COUNT(sizes)];
        pen.cap = PL_CAP_ROUND;
        pen.join = (pl_join)(i % 6);
        const sketch_picture picture =
            stroke(drawing, (pl_point[]){{2, 3}, {17, 9}, {3, 3}}, 3, pen);
        assert_true(sketch_ink(&picture, (pl_rect){0, 0, 20, 20}) >= 15);
        sketch_drop(drawing);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_round_pen_covers_what_is_near_the_line),
        cmocka_unit_test(caps_add_their_areas),
        cmocka_unit_test(a_custom_cap_joins_the_line_whichever_way_it_turns),
        cmocka_unit_test(joins_add_their_areas),
        cmocka_unit_test(dashes_repeat_from_their_offset),
        cmocka_unit_test(too_many_dashes_are_reported_and_drawn_solid),
        cmocka_unit_test(a_walk_ends_at_the_limit_of_dashes),
        cmocka_unit_test(a_thin_line_is_one_pixel_wide),
        cmocka_unit_test(a_level_line_paints_the_rows_that_it_touches),
        cmocka_unit_test(any_pen_draws_something),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
