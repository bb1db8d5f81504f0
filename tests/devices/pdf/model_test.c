/* The print model in PDF: poppler must draw what our rasteriser draws, and the common cases must
 * get there without being rasterised. */
#include <stdlib.h>
#include <string.h>

#include "tests/devices/support/pdf_bench.h"

enum { SIDE = 144, RANDOM_PAGES = 250, MARKS_MAX = 7 };
enum { ROP_XOR_SOURCE = 0x66, ROP_XOR_TEXTURE = 0x5A, ROP_AND_SOURCE = 0x88, ROP_OR_SOURCE = 0xEE };
enum { ROP_AND_TEXTURE = 0xA0, MUD = 0x7F5A33, TEAL = 0x2A9D8F };

static pl_rgb random_colour(uint64_t *seed)
{
    static const pl_rgb colours[] = {PL_BLACK, PL_BLACK, PL_WHITE, PL_WHITE, 0xFF0000,
                                     0x00FFFF, 0x808080, MUD,      TEAL};
    return colours[random_below(seed, PL_COUNT(colours))];
}

static pl_image *random_image(pl_context *context, uint64_t *seed, pl_image_format format,
                              int32_t side)
{
    pl_image *image;
    assert_int_equal(pl_image_new(context, format, side, &image), PL_OK);
    for (size_t i = 0; image->palette && i < (size_t)1 << pl_image_bits_per_pixel(format); i++)
        image->palette[i] = random_colour(seed);
    for (int32_t y = 0; y < side; y++) {
        uint8_t *row;
        assert_int_equal(pl_image_add_row(image, &row), PL_OK);
        pl_rgb colour = 0;
        for (size_t x = 0; x < image->row_size; x++) {
            if (x % 3 == 0 || format == PL_IMAGE_GRAY8)
                colour = image->palette ? random_below(seed, 1 << 24) : random_colour(seed);
            row[x] = (uint8_t)(colour >> (16 - x % 3 * 8));
        }
    }
    return image;
}

static pl_image *any_image(pl_context *context, uint64_t *seed, int32_t side)
{
    const uint32_t format = random_below(seed, 7);
    return random_image(context, seed, format > PL_IMAGE_RGB24 ? PL_IMAGE_INDEXED1 : format, side);
}

static pl_point random_point(uint64_t *seed)
{
    return (pl_point){random_below(seed, SIDE), random_below(seed, SIDE)};
}

static pl_rect random_rect(uint64_t *seed)
{
    const int32_t x = (int32_t)random_below(seed, SIDE / 2),
                  y = (int32_t)random_below(seed, SIDE / 2);
    return (pl_rect){x, y, x + 20 + (int32_t)random_below(seed, SIDE / 2),
                     y + 20 + (int32_t)random_below(seed, SIDE / 2)};
}

static pl_path random_path(pl_context *context, uint64_t *seed)
{
    pl_path path = {.context = context};
    for (uint32_t i = 3 + random_below(seed, 3); i > 0; i--)
        pl_path_line(&path, random_point(seed));
    return path;
}

static const pl_clip *random_clip(pl_context *context, uint64_t *seed, const pl_clip *parent)
{
    const pl_clip *clip = NULL;
    pl_path path = random_path(context, seed);
    const pl_outline outline = pl_path_outline(&path);
    const uint32_t choice = random_below(seed, 6);
    assert_int_equal(
        choice > 3 ? pl_clip_new_rect(context, parent, random_rect(seed), &clip)
                   : pl_clip_new_outline(context, parent, &outline, choice & 1, choice > 1, &clip),
        PL_OK);
    pl_path_release(&path);
    pl_drop(parent);
    return clip;
}

static pl_paint random_paint(pl_context *context, uint64_t *seed)
{
    static const uint8_t usual_rops[] = {PL_ROP_DEFAULT,  PL_ROP_S,       PL_ROP_T,
                                         ROP_XOR_TEXTURE, ROP_XOR_SOURCE, ROP_AND_SOURCE,
                                         ROP_AND_TEXTURE, ROP_OR_SOURCE,  0xB8};
    pl_paint paint = pl_paint_default(PL_OBJECT_VECTOR);
    paint.rop = random_below(seed, 3) ? usual_rops[random_below(seed, PL_COUNT(usual_rops))]
                                      : (uint8_t)random_below(seed, 256);
    paint.colour = random_colour(seed);
    paint.is_source_transparent = random_below(seed, 2);
    paint.is_pattern_transparent = random_below(seed, 2);
    while (random_below(seed, 4) == 0)
        paint.clip = random_clip(context, seed, paint.clip);
    if (random_below(seed, 4) == 0) {
        pl_image *tile = any_image(context, seed, 2);
        const pl_matrix place = {24, 0, 0, 24, random_below(seed, 9), random_below(seed, 9)};
        assert_int_equal(pl_pattern_new(context, tile, &place, &paint.pattern), PL_OK);
        pl_drop(tile);
    }
    return paint;
}

static void add_random_mark(pl_page *page, uint64_t *seed)
{
    static const double dashes[] = {30, 25};
    const pl_paint paint = random_paint(page->context, seed);
    pl_path path = random_path(page->context, seed);
    const pl_outline outline = pl_path_outline(&path);
    pl_image *image = any_image(page->context, seed, 3 + (int32_t)random_below(seed, 4));
    const pl_rect rect = random_rect(seed);
    const pl_matrix upright = {14, 0, 0, 14, rect.x0, rect.y0}, turned = {0, -14, 14, 0, 20, 120};
    const pl_pen pen = {.to_device = pl_scaling(1, random_below(seed, 4) ? 1 : 1.5),
                        .width = 14,
                        .miter_limit = 3,
                        .cap = random_below(seed, PL_CAP_TRIANGLE + 1),
                        .join = random_below(seed, PL_JOIN_CLIPPED_MITER + 1),
                        .dashes = dashes,
                        .dash_count = random_below(seed, 4) ? 0 : 2};
    const uint32_t kind = random_below(seed, 6);
    assert_int_equal(
        kind == 0   ? pl_page_add_rect(page, &paint, rect)
        : kind == 1 ? pl_page_add_stroke(page, &paint, &outline, &pen)
        : kind == 2
            ? pl_page_add_fill(page, &paint, &outline, random_below(seed, 2), PL_PIXELS_TOUCHED)
            : pl_page_add_image(page, &paint, image, kind == 3 ? &turned : &upright),
        PL_OK);
    pl_drop(image);
    pl_drop(paint.clip);
    pl_drop(paint.pattern);
    pl_path_release(&path);
}

static void check_random_pages(uint64_t seed, size_t count, bool allows_blending)
{
    pdf_bench bench = pdf_bench_new();
    for (size_t i = 0; i < count; i++) {
        pl_page *page = pdf_bench_add_page(&bench, SIDE), *form;
        for (uint32_t left = 1 + random_below(&seed, MARKS_MAX); left > 0; left--) {
            if (random_below(&seed, 8) > 0) {
                add_random_mark(page, &seed);
                continue;
            }
            assert_int_equal(pl_page_new_like(page, &form), PL_OK);
            add_random_mark(form, &seed);
            add_random_mark(form, &seed);
            assert_int_equal(pl_page_add_form(page, form), PL_OK);
            pl_drop(form);
        }
    }
    pdf_bench_write(&bench, allows_blending);
    pdf_bench_assert_looks_right(&bench);
    pdf_bench_release(&bench);
}

static void random_marks_look_as_they_do_in_raster(void **state)
{
    (void)state;
    check_random_pages(1, RANDOM_PAGES, true);
}

static void random_marks_can_do_without_blend_modes(void **state)
{
    (void)state;
    check_random_pages(2, RANDOM_PAGES / 4, false);
    assert_false(pdf_holds("/BM"));
    assert_false(pdf_holds("/SMask"));
}

static void add_rect(pl_page *page, uint8_t rop, pl_rgb colour, pl_rect rect)
{
    pl_paint paint = pl_paint_default(PL_OBJECT_VECTOR);
    paint.rop = rop;
    paint.colour = colour;
    assert_int_equal(pl_page_add_rect(page, &paint, rect), PL_OK);
}

static void add_image(pl_page *page, uint8_t rop, const pl_image *image)
{
    const pl_matrix place = {12, 0, 0, 12, 24, 24};
    pl_paint paint = pl_paint_default(PL_OBJECT_RASTER);
    paint.rop = rop;
    assert_int_equal(pl_page_add_image(page, &paint, image, &place), PL_OK);
}

static void add_triangle(pl_page *page)
{
    const pl_outline triangle = {(const uint8_t[]){PL_MOVE, PL_LINE, PL_LINE},
                                 (const pl_point[]){{30, 30}, {110, 40}, {60, 110}}, 3, 3};
    const pl_paint black = pl_paint_default(PL_OBJECT_VECTOR);
    assert_int_equal(pl_page_add_fill(page, &black, &triangle, PL_NONZERO, PL_PIXELS_TOUCHED),
                     PL_OK);
}

static pl_page *add_muddy_page(pdf_bench *bench)
{
    pl_page *page = pdf_bench_add_page(bench, SIDE);
    add_rect(page, PL_ROP_T, MUD, (pl_rect){0, 0, SIDE, SIDE});
    return page;
}

/* An 8 by 8 mask, black where it is opaque, and a picture that is black everywhere else. */
static void make_sprite(pl_context *context, pl_image **mask, pl_image **picture)
{
    uint64_t seed = 5;
    *mask = random_image(context, &seed, PL_IMAGE_INDEXED1, 8);
    (*mask)->palette[0] = PL_BLACK;
    (*mask)->palette[1] = PL_WHITE;
    assert_int_equal(pl_image_new(context, PL_IMAGE_RGB24, 8, picture), PL_OK);
    for (int32_t y = 0; y < 8; y++) {
        uint8_t *row;
        assert_int_equal(pl_image_add_row(*picture, &row), PL_OK);
        for (int32_t i = 0; i < 3 * 8; i++)
            row[i] = pl_image_pixel(*mask, i / 3, y) ? 0 : (uint8_t)random_below(&seed, 256);
    }
}

static void masking_idioms_become_masks(void **state)
{
    (void)state;
    pdf_bench bench = pdf_bench_new();
    uint64_t seed = 3;
    pl_image *photo = random_image(bench.context, &seed, PL_IMAGE_RGB24, 8), *mask, *sprite;
    make_sprite(bench.context, &mask, &sprite);

    pl_page *page = add_muddy_page(&bench);
    add_image(page, ROP_XOR_SOURCE, photo);
    add_image(page, ROP_AND_SOURCE, mask);
    add_image(page, ROP_XOR_SOURCE, photo);
    page = add_muddy_page(&bench);
    add_image(page, ROP_XOR_SOURCE, photo);
    add_triangle(page);
    add_image(page, ROP_XOR_SOURCE, photo);
    page = add_muddy_page(&bench);
    add_rect(page, ROP_XOR_TEXTURE, TEAL, (pl_rect){20, 20, 120, 120});
    add_triangle(page);
    add_rect(page, ROP_XOR_TEXTURE, TEAL, (pl_rect){20, 20, 120, 120});
    page = add_muddy_page(&bench);
    add_image(page, ROP_AND_SOURCE, mask);
    add_image(page, ROP_OR_SOURCE, sprite);

    pdf_bench_write(&bench, false);
    pdf_bench_assert_looks_right(&bench);
    pdf_assert_images("1 image 8 8\n1 mask 8 8\n2 image 8 8\n4 image 8 8\n4 mask 8 8\n");
    pl_drop(photo);
    pl_drop(mask);
    pl_drop(sprite);
    pdf_bench_release(&bench);
}

static void exact_blends_and_white_paper_need_no_raster(void **state)
{
    (void)state;
    pdf_bench bench = pdf_bench_new();
    add_rect(add_muddy_page(&bench), ROP_XOR_TEXTURE, PL_WHITE, (pl_rect){20, 20, 90, 90});
    pl_page *page = pdf_bench_add_page(&bench, SIDE);
    add_triangle(page);
    add_rect(page, ROP_AND_TEXTURE, TEAL, (pl_rect){20, 20, 90, 90});
    page = pdf_bench_add_page(&bench, SIDE);
    add_rect(page, ROP_XOR_TEXTURE, TEAL, (pl_rect){20, 20, 61, 90});
    add_rect(page, ROP_XOR_TEXTURE, MUD, (pl_rect){61, 20, 100, 90});
    pdf_bench_write(&bench, true);
    pdf_bench_assert_looks_right(&bench);
    pdf_assert_images("");
    pdf_bench_release(&bench);
}

static void only_the_affected_area_is_rasterised(void **state)
{
    (void)state;
    pdf_bench bench = pdf_bench_new();
    pl_page *page = add_muddy_page(&bench);
    add_rect(page, ROP_XOR_TEXTURE, TEAL, (pl_rect){20, 20, 60, 50});
    add_triangle(page);
    pdf_bench_write(&bench, true);
    pdf_bench_assert_looks_right(&bench);
    pdf_assert_images("1 image 44 34\n");
    pdf_bench_release(&bench);
}

/* An RGB image of many colours is not given a palette, so its ROP has to become a Decode array. */
static void many_colours_go_through_every_rop(void **state)
{
    (void)state;
    pdf_bench bench = pdf_bench_new();
    pl_image *image;
    assert_int_equal(pl_image_new(bench.context, PL_IMAGE_RGB24, 100, &image), PL_OK);
    for (int32_t y = 0; y < 100; y++) {
        uint8_t *row;
        assert_int_equal(pl_image_add_row(image, &row), PL_OK);
        for (int32_t i = 0; i < 300; i++)
            row[i] = (uint8_t)(y < 3 ? i / 3 + y * 50 : y < 50 ? 0xFF : 40 << i % 3);
        row[0] = row[3] = 0;
        for (int32_t x = 0; y < 3 && x < 100; x++)
            row[3 * x + 1] = (uint8_t)y;
    }
    const pl_matrix place = pl_translation(20, 20);
    for (uint32_t i = 0; i < 64; i++) {
        pl_paint paint = pl_paint_default(PL_OBJECT_RASTER);
        paint.rop = (uint8_t)(i % 16 << 4 | (i * 7 + 3) % 16);
        paint.colour = i & 16 ? 0xFFFF00 : PL_WHITE;
        paint.is_source_transparent = i & 32;
        pl_page *page = i % 3 ? add_muddy_page(&bench) : pdf_bench_add_page(&bench, SIDE);
        assert_int_equal(pl_page_add_image(page, &paint, image, &place), PL_OK);
    }
    pdf_bench_write(&bench, true);
    pdf_bench_assert_looks_right(&bench);
    pl_drop(image);
    pdf_bench_release(&bench);
}

static void a_fill_without_area_stays_visible(void **state)
{
    (void)state;
    pdf_bench bench = pdf_bench_new();
    const pl_outline sliver = {(const uint8_t[]){PL_MOVE, PL_LINE, PL_LINE},
                               (const pl_point[]){{10, 10}, {130, 100}, {10, 10.01}}, 3, 3};
    const pl_paint black = pl_paint_default(PL_OBJECT_VECTOR);
    assert_int_equal(pl_page_add_fill(pdf_bench_add_page(&bench, SIDE), &black, &sliver, PL_NONZERO,
                                      PL_PIXELS_TOUCHED),
                     PL_OK);
    pdf_bench_write(&bench, true);
    assert_int_equal(shell("pdftoppm -r 720 -gray -singlefile out.pdf large"), 0);
    const pl_bytes picture = read_file("large.pgm");
    size_t dark = 0;
    for (size_t i = 0; i < picture.size; i++)
        dark += picture.data[i] < 128;
    assert_in_range(dark, 12000, 18000); /* 150 pixels by one, enlarged ten times */
    free_bytes(picture);
    pdf_bench_release(&bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_marks_look_as_they_do_in_raster),
        cmocka_unit_test(random_marks_can_do_without_blend_modes),
        cmocka_unit_test(masking_idioms_become_masks),
        cmocka_unit_test(exact_blends_and_white_paper_need_no_raster),
        cmocka_unit_test(only_the_affected_area_is_rasterised),
        cmocka_unit_test(many_colours_go_through_every_rop),
        cmocka_unit_test(a_fill_without_area_stays_visible),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
