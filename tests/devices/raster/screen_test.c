#include <string.h>

#include "tests/devices/support/sketch.h"

/* A whole number of every built-in screen's periods, up to 1200 dpi. */
enum { SIDE = 960 };

static sketch_picture draw_tint(sketch *drawing, pl_screen screen, uint32_t level)
{
    drawing->paint.halftone.screen = screen;
    sketch_rect(drawing, (pl_rect){0, 0, SIDE, SIDE}, level * 0x010101);
    return sketch_draw(drawing, RASTER_MONO1);
}

static int32_t ink_per_mille(const sketch_picture *picture)
{
    int64_t ink = 0;
    for (size_t i = 0; i < SIDE * picture->row_size; i++)
        ink += __builtin_popcount(picture->bytes[i]);
    return (int32_t)((ink * 1000 + SIDE * SIDE / 2) / ((int64_t)SIDE * SIDE));
}

/* Along the diagonal, every dot of a 45-degree screen is met. */
static int32_t dots_on_diagonal(const sketch_picture *picture)
{
    int32_t dots = 0;
    for (int32_t i = 1; i < SIDE; i++)
        dots += sketch_pixel(picture, i, i) < sketch_pixel(picture, i - 1, i - 1);
    return dots;
}

/* The tones were measured on GhostPCL's tiffg4 output. */
static void the_lpi_screens_have_one_tone_and_three_rulings(void **state)
{
    static const double resolutions[] = {196, 300, 600, 1200};
    static const struct {
        uint32_t level;
        int32_t ink;
    } tones[] = {{0, 1000}, {16, 808}, {64, 427}, {128, 267}, {192, 129}, {240, 31}, {255, 0}};
    (void)state;
    for (size_t r = 0; r < PL_COUNT(resolutions); r++)
        for (size_t t = 0; t < PL_COUNT(tones); t++) {
            int32_t finer = SIDE;
            for (pl_screen screen = PL_SCREEN_HIGH_LPI; screen <= PL_SCREEN_LOW_LPI; screen++) {
                sketch *drawing = sketch_new(SIDE, SIDE, resolutions[r]);
                const sketch_picture picture = draw_tint(drawing, screen, tones[t].level);
                assert_in_range(ink_per_mille(&picture) + 5, tones[t].ink, tones[t].ink + 10);
                if (tones[t].level == 128) {
                    assert_in_range(dots_on_diagonal(&picture), 1, finer - 10);
                    finer = dots_on_diagonal(&picture);
                }
                sketch_drop(drawing);
            }
        }
}

static void the_other_screens_are_linear_or_cut_at_half(void **state)
{
    static const struct {
        pl_screen screen;
        uint32_t level;
        int32_t ink;
    } cases[] = {{PL_SCREEN_DISPERSED, 64, 750},
                 {PL_SCREEN_DISPERSED, 254, 4},
                 {PL_SCREEN_NOISE, 204, 200},
                 {PL_SCREEN_THRESHOLD, 127, 1000},
                 {PL_SCREEN_THRESHOLD, 128, 0}};
    (void)state;
    for (size_t i = 0; i < PL_COUNT(cases); i++) {
        sketch *drawing = sketch_new(SIDE, SIDE, 300);
        const sketch_picture picture = draw_tint(drawing, cases[i].screen, cases[i].level);
        assert_int_equal(ink_per_mille(&picture), cases[i].ink);
        sketch_drop(drawing);
    }
}

static void noise_keeps_sparse_dots_apart(void **state)
{
    sketch *drawing = sketch_new(SIDE, SIDE, 300);
    const sketch_picture picture = draw_tint(drawing, PL_SCREEN_NOISE, 230);
    (void)state;
    for (int32_t i = 0; i < 64 * 64; i++) {
        const int32_t x = i % 64, y = i / 64;
        assert_in_range(sketch_ink(&picture, (pl_rect){x, y, x + 2, y + 2}), 0, 1);
        assert_in_range(sketch_ink(&picture, (pl_rect){x, y, x + 8, y + 8}), 3, 11);
    }
    sketch_drop(drawing);
}

static void a_downloaded_matrix_is_applied_as_it_is(void **state)
{
    static uint8_t thresholds[256 * 9];
    uint64_t seed = 1;
    (void)state;
    for (size_t i = 0; i < sizeof thresholds; i++)
        thresholds[i] = (uint8_t)(1 + random_below(&seed, 255));
    for (int round = 0; round < 60; round++) {
        const int32_t width = 1 + (int32_t)random_below(&seed, round % 2 ? 256 : 9),
                      height = 1 + round % 9;
        const uint32_t level = random_below(&seed, 256);
        const pl_dither_source source = {thresholds, width, height, 1, (size_t)width, 0};
        sketch *drawing = sketch_new(900, 12, 300);
        pl_halftone *halftone = &drawing->paint.halftone;
        assert_int_equal(pl_dither_new(drawing->context, &source, &halftone->dither), PL_OK);
        sketch_hold(drawing, halftone->dither);
        halftone->is_adaptive = true;
        halftone->origin_x = (int32_t)random_below(&seed, 2000) - 1000;
        halftone->origin_y = (int32_t)random_below(&seed, 2000) - 1000;
        sketch_rect(drawing, (pl_rect){70, 0, 900, 12}, level * 0x010101);
        const sketch_picture picture =
            sketch_draw(drawing, round % 3 ? RASTER_MONO1 : RASTER_CMYK4);
        for (int32_t y = 0; y < 12; y++)
            for (int32_t x = 70; x < 900; x++) {
                const int32_t u = (x - halftone->origin_x + 1000 * width) % width;
                const int32_t v = (y - halftone->origin_y + 1000 * height) % height;
                assert_int_equal(sketch_ink(&picture, (pl_rect){x, y, x + 1, y + 1}),
                                 level < thresholds[v * width + u]);
            }
        sketch_drop(drawing);
    }
}

static void add_gray_square(sketch *drawing, int kind, pl_rect square)
{
    const pl_matrix place = {square.x1 - square.x0, 0,         0,
                             square.y1 - square.y0, square.x0, square.y0};
    const pl_point corners[] = {{square.x0, square.y0},
                                {square.x0 + 1, square.y0},
                                {square.x1, square.y0},
                                {square.x1, square.y1},
                                {square.x0, square.y1}};
    const pl_outline outline = sketch_lines(drawing, corners, PL_COUNT(corners), true);
    uint64_t seed = 1;
    pl_image *image = sketch_random_image(drawing, PL_IMAGE_INDEXED1, 1, 1, &seed);
    image->palette[0] = image->palette[1] = 0x606060;
    drawing->paint.colour = kind == PL_MARK_IMAGE ? PL_BLACK : 0x606060;
    if (kind == PL_MARK_RECT)
        sketch_rect(drawing, square, 0x606060);
    else
        assert_int_equal(kind == PL_MARK_FILL
                             ? pl_page_add_fill(drawing->page, &drawing->paint, &outline,
                                                PL_NONZERO, PL_PIXELS_TOUCHED)
                             : pl_page_add_image(drawing->page, &drawing->paint, image, &place),
                         PL_OK);
}

static void adaptive_halftoning_changes_only_the_edge(void **state)
{
    static const int kinds[] = {PL_MARK_RECT, PL_MARK_FILL, PL_MARK_IMAGE};
    const pl_rect square = {3, 2, 147, 60};
    (void)state;
    for (size_t round = 0; round < 2 * PL_COUNT(kinds); round++) {
        const raster_format format = round % 2 ? RASTER_MONO1 : RASTER_CMYK4;
        sketch *drawing = sketch_new(150, 64, 600);
        drawing->paint.halftone.screen = PL_SCREEN_LOW_LPI;
        add_gray_square(drawing, PL_MARK_RECT, square);
        const sketch_picture plain = sketch_draw(drawing, format);
        drawing->paint.halftone.is_adaptive = true;
        add_gray_square(drawing, PL_MARK_RECT, square);
        const sketch_picture model = sketch_draw(drawing, format);
        sketch_rect(drawing, square, PL_WHITE);
        add_gray_square(drawing, kinds[round / 2], square);
        const sketch_picture adaptive = sketch_draw(drawing, format);
        assert_memory_equal(adaptive.bytes, model.bytes, 64 * model.row_size);
        for (int32_t y = square.y0 + 1; y < square.y1 - 1; y++)
            for (int32_t x = square.x0 + 1; x < square.x1 - 1; x++)
                assert_int_equal(sketch_pixel(&adaptive, x, y), sketch_pixel(&plain, x, y));
        int32_t gaps[2] = {0, 0};
        for (int32_t x = square.x0; x < square.x1 - 7; x++) {
            gaps[0] += sketch_ink(&plain, (pl_rect){x, square.y0, x + 7, square.y0 + 1}) == 0;
            gaps[1] += sketch_ink(&adaptive, (pl_rect){x, square.y0, x + 7, square.y0 + 1}) == 0;
        }
        assert_true(gaps[0] > 0 && gaps[1] == 0);
        sketch_drop(drawing);
    }
}

static void the_pieces_of_a_picture_have_no_seams(void **state)
{
    (void)state;
    for (int round = 0; round < 4; round++) {
        sketch *drawing = sketch_new(64, 64, 600);
        add_gray_square(drawing, PL_MARK_RECT, (pl_rect){0, 0, 64, 64});
        const sketch_picture whole = sketch_draw(drawing, RASTER_MONO1);
        drawing->paint.halftone.is_adaptive = true;
        for (int32_t at = 0; at < 64; at += 8)
            add_gray_square(drawing, round % 2 ? PL_MARK_IMAGE : PL_MARK_RECT,
                            round / 2 ? (pl_rect){0, at, 64, at + 8}
                                      : (pl_rect){56 - at, 0, 64 - at, 64});
        const sketch_picture pieces = sketch_draw(drawing, RASTER_MONO1);
        assert_memory_equal(whole.bytes, pieces.bytes, 64 * whole.row_size);
        sketch_drop(drawing);
    }
}

/* Gray 192 is 13 % ink. */
static void a_hairline_has_its_tone_wherever_it_lies(void **state)
{
    (void)state;
    sketch *drawing = sketch_new(512, 512, 600); /* the lines alternate, or they would be tiles */
    drawing->paint.halftone.is_adaptive = true;
    for (int32_t at = 0; at < 64; at++) {
        sketch_rect(drawing, (pl_rect){at, 128, at + 1, 512}, 0xC0C0C0);
        sketch_rect(drawing, (pl_rect){128, at, 512, at + 1}, 0xC0C0C0);
    }
    const sketch_picture picture = sketch_draw(drawing, RASTER_MONO1);
    for (int32_t at = 0; at < 64; at++) {
        assert_in_range(sketch_ink(&picture, (pl_rect){at, 128, at + 1, 512}), 384 / 10, 384 / 6);
        assert_in_range(sketch_ink(&picture, (pl_rect){128, at, 512, at + 1}), 384 / 10, 384 / 6);
    }
    sketch_drop(drawing);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lpi_screens_have_one_tone_and_three_rulings),
        cmocka_unit_test(the_other_screens_are_linear_or_cut_at_half),
        cmocka_unit_test(noise_keeps_sparse_dots_apart),
        cmocka_unit_test(a_downloaded_matrix_is_applied_as_it_is),
        cmocka_unit_test(adaptive_halftoning_changes_only_the_edge),
        cmocka_unit_test(the_pieces_of_a_picture_have_no_seams),
        cmocka_unit_test(a_hairline_has_its_tone_wherever_it_lies),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
