#include "tests/devices/support/sketch.h"

enum { WIDTH = 150, HEIGHT = 140, FORMATS = 5 };

static raster_settings settings_for(int round)
{
    const int variant = round / FORMATS % 4;
    return (raster_settings){.format = (raster_format)(round % FORMATS),
                             .text_alpha_bits = variant == 1 ? 4 : 1,
                             .graphics_alpha_bits = variant == 1 ? 2 << round % 2 : 1,
                             .down_scale = variant == 2 ? 2 + round % 2 : 1};
}

static void pixels_depend_on_neither_bands_nor_processor(void **state)
{
    (void)state;
    for (int round = 0; round < 100; round++) {
        sketch *drawing = sketch_new(WIDTH, HEIGHT, 600);
        raster_settings settings = settings_for(round);
        sketch_picture banded;
        sketch_scene(drawing, (uint64_t)round + 1, 16);
        const sketch_picture whole = sketch_draw_with(drawing, settings);
        settings.use_portable_loops = true;
        assert_int_equal(sketch_try(drawing, settings, NULL, 1 + round % 13, &banded), PL_OK);
        assert_memory_equal(whole.bytes, banded.bytes, whole.row_size * (size_t)whole.height);
        sketch_drop(drawing);
    }
}

static void a_view_is_a_cut_from_the_page(void **state)
{
    uint64_t seed = 1;
    (void)state;
    for (int round = 0; round < 100; round++) {
        sketch *drawing = sketch_new(WIDTH, HEIGHT, 600);
        const raster_settings settings = settings_for(round);
        const int32_t left = round % 3 ? (int32_t)random_below(&seed, 100) - 20 : 0;
        const int32_t top = (int32_t)random_below(&seed, 60) - 20;
        const raster_view view = {
            {left, top, left + 1 + (int32_t)random_below(&seed, 300), top + 70}, 0};
        sketch_picture cut;
        sketch_scene(drawing, (uint64_t)round + 1000, 16);
        const sketch_picture whole = sketch_draw_with(drawing, settings);
        assert_int_equal(sketch_try(drawing, settings, &view, 0, &cut), PL_OK);
        for (int32_t i = 0; i < cut.width * cut.height; i++) {
            const int32_t u = i % cut.width, v = i / cut.width, x = u + left, y = v + top;
            if (x >= 0 && x < whole.width && y >= 0 && y < whole.height)
                assert_int_equal(sketch_pixel(&cut, u, v), sketch_pixel(&whole, x, y));
            else
                assert_int_equal(sketch_ink(&cut, (pl_rect){u, v, u + 1, v + 1}), 0);
        }
        if (settings.format == RASTER_MONO1)
            assert_int_equal(
                sketch_ink(&cut, (pl_rect){cut.width, 0, (int32_t)cut.row_size * 8, cut.height}),
                0);
        sketch_drop(drawing);
    }
}

static void a_view_may_leave_out_later_marks(void **state)
{
    sketch *drawing = sketch_new(4, 1, 72);
    sketch_picture picture;
    (void)state;
    for (int32_t x = 0; x < 4; x++)
        sketch_rect(drawing, (pl_rect){x, 0, x + 1, 1}, x % 2 ? 0x000001 : PL_BLACK);
    assert_int_equal(sketch_try(drawing, (raster_settings){.format = RASTER_RGB24},
                                &(raster_view){.mark_count = 3}, 0, &picture),
                     PL_OK);
    sketch_assert_looks(&picture, "#?#.");
    sketch_drop(drawing);
}

static void rows_without_ink_are_not_drawn(void **state)
{
    sketch *drawing = sketch_new(100, 2000, 600);
    (void)state;
    sketch_rect(drawing, (pl_rect){0, 0, 100, 2000}, PL_WHITE);
    sketch_rect(drawing, (pl_rect){5, 500, 9, 530}, PL_BLACK);
    const sketch_picture picture = sketch_draw(drawing, RASTER_MONO1);
    assert_int_equal(picture.blank_rows, 1970);
    assert_int_equal(sketch_ink(&picture, (pl_rect){0, 0, 100, 2000}), 120);
    sketch_drop(drawing);
}

static void reduction_takes_the_mean(void **state)
{
    sketch *drawing = sketch_new(10, 7, 72);
    (void)state;
    sketch_rect(drawing, (pl_rect){0, 0, 4, 3}, PL_BLACK);
    const sketch_picture picture =
        sketch_draw_with(drawing, (raster_settings){.format = RASTER_GRAY8, .down_scale = 3});
    assert_int_equal(picture.width, 3);
    assert_int_equal(picture.height, 2);
    assert_memory_equal(picture.bytes, "\x00\xAA\xFF\xFF\xFF\xFF", 6);
    sketch_drop(drawing);
}

static bool counts_down_to_zero(void *left)
{
    return (*(int *)left)-- == 0;
}

/* Dropping the sketch checks that each failed attempt freed all that it took. */
static void any_allocation_may_fail(void **state)
{
    (void)state;
    for (int round = 0; round < 3; round++) {
        sketch *drawing = sketch_new(WIDTH, 40, 600);
        const raster_settings settings = settings_for(round * 6);
        sketch_picture picture;
        sketch_scene(drawing, (uint64_t)round + 7, 30);
        const sketch_picture whole = sketch_draw_with(drawing, settings);
        int left = -1;
        pl_memory_inject_faults(drawing->context, counts_down_to_zero, &left);
        for (int failing = 0; left < 0; failing++) {
            left = failing;
            const pl_status status = sketch_try(drawing, settings, NULL, 8, &picture);
            assert_int_equal(status, left < 0 ? PL_ERROR_MEMORY : PL_OK);
        }
        assert_memory_equal(whole.bytes, picture.bytes, whole.row_size * (size_t)whole.height);
        sketch_drop(drawing);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pixels_depend_on_neither_bands_nor_processor),
        cmocka_unit_test(a_view_is_a_cut_from_the_page),
        cmocka_unit_test(a_view_may_leave_out_later_marks),
        cmocka_unit_test(rows_without_ink_are_not_drawn),
        cmocka_unit_test(reduction_takes_the_mean),
        cmocka_unit_test(any_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
