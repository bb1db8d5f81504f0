#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jpeglib.h>

#include "devices/raster/luminance.h"
#include "pl/base/diagnostics.h"
#include "tests/devices/support/sketch.h"

enum { WIDTH = 170, HEIGHT = 90, JPEG_SIDE = 64 };

static pl_matrix random_placing(const pl_image *image, uint64_t *seed, bool may_be_askew)
{
    static const double scales[] = {1, 1, 1, 2, 0.5, -1, 3, 0.34, 1.61, -2.3, 40};
    const double x = scales[random_below(seed, PL_COUNT(scales))];
    const double y = random_below(seed, 2) ? x : scales[random_below(seed, PL_COUNT(scales))];
    const uint32_t degrees =
        random_below(seed, 4) * (may_be_askew && random_below(seed, 3) == 0 ? 37 : 90);
    pl_matrix matrix =
        pl_concat(pl_scaling(x, y), pl_rotation(random_below(seed, 3) ? degrees : 0));
    const pl_point middle =
        pl_transform(&matrix, (pl_point){image->width / 2.0, image->height / 2.0});
    matrix.tx = sketch_random(seed, 30, WIDTH - 30) - middle.x + 0.01;
    matrix.ty = sketch_random(seed, 20, HEIGHT - 20) - middle.y + 0.01;
    return matrix;
}

static uint32_t as_shown(pl_rgb colour, raster_format format, const raster_luminance *tables)
{
    const uint8_t gray =
        raster_gray_of(tables, (uint8_t)(colour >> 16), (uint8_t)(colour >> 8), (uint8_t)colour);
    if (format == RASTER_MONO1)
        return gray < 128 ? PL_BLACK : PL_WHITE;
    return format == RASTER_GRAY8 ? gray * 0x010101U : colour;
}

static bool is_on_boundary(double position)
{
    return fabs(position - floor(position + 0.5)) < 1e-4;
}

static void check_samples(const sketch_picture *picture, const pl_image *image, pl_matrix matrix,
                          bool repeats)
{
    raster_luminance tables;
    pl_matrix inverse;
    raster_luminance_init(&tables);
    assert_true(pl_invert(&matrix, &inverse));
    for (int i = 0; i < WIDTH * HEIGHT; i++) {
        const int x = i % WIDTH, y = i / WIDTH;
        const pl_point at = pl_transform(&inverse, (pl_point){x + 0.5, y + 0.5});
        int32_t u = pl_floor(at.x), v = pl_floor(at.y);
        if (repeats) {
            u = (u % image->width + image->width) % image->width;
            v = (v % image->height + image->height) % image->height;
        }
        const bool is_inside = u >= 0 && u < image->width && v >= 0 && v < image->height;
        if (!is_on_boundary(at.x) && !is_on_boundary(at.y))
            assert_int_equal(sketch_pixel(picture, x, y),
                             is_inside
                                 ? as_shown(pl_image_pixel(image, u, v), picture->format, &tables)
                                 : PL_WHITE);
    }
}

static void images_and_patterns_are_sampled_at_pixel_centres(void **state)
{
    uint64_t seed = 1;
    (void)state;
    for (int round = 0; round < 700; round++) {
        const bool repeats = round % 4 == 0;
        const uint32_t side = repeats ? 40 : 200;
        sketch *drawing = sketch_new(WIDTH, HEIGHT, 72);
        const int32_t width = 1 + (int32_t)random_below(&seed, side),
                      height = 1 + (int32_t)random_below(&seed, side);
        pl_image *image = sketch_random_image(
            drawing, (pl_image_format)(round % 7 < 5 ? round % 7 : 0), width, height, &seed);
        if (round % 7 == 5) {
            image->palette[0] = round % 5 ? PL_WHITE : 0x2060A0;
            image->palette[1] = PL_BLACK;
        }
        const pl_matrix matrix = random_placing(image, &seed, !repeats);
        drawing->paint.halftone.screen = PL_SCREEN_THRESHOLD;
        if (repeats) {
            drawing->paint.pattern = sketch_pattern(drawing, image, matrix);
            sketch_rect(drawing, (pl_rect){0, 0, 77, HEIGHT}, PL_BLACK);
            sketch_rect(drawing, (pl_rect){77, 0, WIDTH, HEIGHT}, PL_BLACK);
        } else {
            assert_int_equal(pl_page_add_image(drawing->page, &drawing->paint, image, &matrix),
                             PL_OK);
        }
        const sketch_picture picture = sketch_draw(drawing, (raster_format)(round % 3));
        check_samples(&picture, image, matrix, repeats);
        sketch_drop(drawing);
    }
}

/* Mostly runs of one byte, with some noise and some repeated rows. */
static const pl_image *sparse_image(sketch *drawing, pl_image_format format, uint64_t *seed)
{
    pl_image *image =
        sketch_random_image(drawing, format, 400 + (int32_t)random_below(seed, 100), 20, seed);
    for (int32_t y = 0; y < image->height; y++) {
        uint8_t *row = (uint8_t *)image->rows[y];
        for (size_t at = random_below(seed, 9); at < image->row_size; at += random_below(seed, 9)) {
            const size_t wanted = random_below(seed, 900),
                         length = PL_MIN(wanted, image->row_size - at);
            memset(row + at, (int)random_below(seed, 256), length);
            at += length;
        }
    }
    assert_int_equal(pl_image_repeat_row(image, image->height - 1, 3), PL_OK);
    return image;
}

static void a_packed_image_gives_the_same_pixels(void **state)
{
    uint64_t seed = 3;
    int packed = 0;
    (void)state;
    for (int round = 0; round < 90; round++) {
        sketch *drawing = sketch_new(WIDTH, HEIGHT, 72);
        const pl_image *image =
            sparse_image(drawing, (pl_image_format)(PL_IMAGE_INDEXED8 + round / 3 % 3), &seed);
        const pl_matrix matrix = random_placing(image, &seed, true);
        drawing->paint.halftone.screen = PL_SCREEN_THRESHOLD;
        drawing->page->packs_images = true;
        assert_int_equal(pl_page_add_image(drawing->page, &drawing->paint, image, &matrix), PL_OK);
        packed += drawing->page->marks[0].image.image->is_packed;
        const sketch_picture picture = sketch_draw(drawing, (raster_format)(round % 3));
        check_samples(&picture, image, matrix, false);
        sketch_drop(drawing);
    }
    assert_in_range(packed, 30, 89);
}

static void anti_aliasing_averages_a_reduced_image(void **state)
{
    sketch *drawing = sketch_new(4, 4, 72);
    pl_image *image = NULL;
    uint8_t *row = NULL;
    const pl_matrix half = pl_scaling(0.5, 0.5);
    (void)state;
    assert_int_equal(pl_image_new(drawing->context, PL_IMAGE_INDEXED1, 8, &image), PL_OK);
    assert_int_equal(pl_image_add_row(image, &row), PL_OK);
    *row = 0x1B;
    assert_int_equal(pl_image_repeat_row(image, 0, 7), PL_OK);
    assert_int_equal(
        pl_page_add_image(drawing->page, &drawing->paint, sketch_hold(drawing, image), &half),
        PL_OK);
    const sketch_picture picture = sketch_draw_with(
        drawing, (raster_settings){.format = RASTER_GRAY8, .graphics_alpha_bits = 4});
    assert_memory_equal(picture.bytes, "\x00\x80\x80\xFF", 4);
    sketch_drop(drawing);
}

/* Red grows to the right and green downwards. The caller frees the stream. */
static uint8_t *make_jpeg(bool is_progressive, unsigned long *size)
{
    struct jpeg_compress_struct coder;
    struct jpeg_error_mgr errors;
    uint8_t *stream = NULL, row[JPEG_SIDE * 3] = {0};
    coder.err = jpeg_std_error(&errors);
    jpeg_create_compress(&coder);
    jpeg_mem_dest(&coder, &stream, size);
    coder.image_width = coder.image_height = JPEG_SIDE;
    coder.input_components = 3;
    coder.in_color_space = JCS_RGB;
    jpeg_set_defaults(&coder);
    jpeg_set_quality(&coder, 100, TRUE);
    if (is_progressive)
        jpeg_simple_progression(&coder);
    jpeg_start_compress(&coder, TRUE);
    for (int y = 0; y < JPEG_SIDE; y++) {
        for (size_t x = 0; x < JPEG_SIDE; x++) {
            row[3 * x] = (uint8_t)(3 * x);
            row[3 * x + 1] = (uint8_t)(3 * y);
        }
        jpeg_write_scanlines(&coder, (JSAMPROW[]){row}, 1);
    }
    jpeg_finish_compress(&coder);
    jpeg_destroy_compress(&coder);
    return stream;
}

static sketch_picture draw_jpeg(sketch *drawing, pl_bytes stream)
{
    pl_image *image = NULL;
    assert_int_equal(pl_image_new(drawing->context, PL_IMAGE_RGB24, JPEG_SIDE, &image), PL_OK);
    assert_int_equal(pl_image_set_jpeg(image, stream, JPEG_SIDE), PL_OK);
    assert_int_equal(pl_page_add_image(drawing->page, &drawing->paint, sketch_hold(drawing, image),
                                       &PL_IDENTITY),
                     PL_OK);
    return sketch_draw(drawing, RASTER_RGB24);
}

static void a_jpeg_is_decoded_as_far_as_it_goes(void **state)
{
    (void)state;
    for (int round = 0; round < 3; round++) {
        const bool is_cut = round == 2;
        unsigned long size = 0;
        uint8_t *stream = make_jpeg(round == 1, &size);
        sketch *drawing = sketch_new(JPEG_SIDE, JPEG_SIDE, 72);
        const sketch_picture picture =
            draw_jpeg(drawing, (pl_bytes){stream, is_cut ? size - 60 : size});
        assert_in_range(sketch_pixel(&picture, 40, 10) >> 16, 117, 123);
        assert_in_range(sketch_pixel(&picture, 40, 10) >> 8 & 0xFF, 27, 33);
        assert_int_equal(sketch_pixel(&picture, 40, 63) == PL_WHITE, is_cut);
        assert_int_equal(pl_error_count(drawing->context), is_cut);
        if (is_cut)
            assert_contains(drawing->diagnostics, "damaged JPEG");
        sketch_drop(drawing);
        free(stream);
    }
}

static void a_damaged_jpeg_does_not_stop_the_page(void **state)
{
    uint64_t seed = 2;
    uint32_t errors = 0;
    (void)state;
    for (int round = 0; round < 200; round++) {
        unsigned long size = 0;
        uint8_t *stream = make_jpeg(round % 2, &size);
        sketch *drawing = sketch_new(JPEG_SIDE + 1, JPEG_SIDE, 72);
        for (int i = 0; i < 4; i++) {
            const uint32_t at = random_below(&seed, (uint32_t)size);
            stream[at] = (uint8_t)random_below(&seed, 256);
        }
        sketch_rect(drawing, (pl_rect){JPEG_SIDE, 0, JPEG_SIDE + 1, 1}, PL_BLACK);
        const sketch_picture picture = draw_jpeg(drawing, (pl_bytes){stream, size});
        assert_int_equal(sketch_pixel(&picture, JPEG_SIDE, 0), PL_BLACK);
        errors += pl_error_count(drawing->context);
        sketch_drop(drawing);
        free(stream);
    }
    assert_true(errors > 100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(images_and_patterns_are_sampled_at_pixel_centres),
        cmocka_unit_test(a_packed_image_gives_the_same_pixels),
        cmocka_unit_test(anti_aliasing_averages_a_reduced_image),
        cmocka_unit_test(a_jpeg_is_decoded_as_far_as_it_goes),
        cmocka_unit_test(a_damaged_jpeg_does_not_stop_the_page),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
