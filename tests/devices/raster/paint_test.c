/* The print model of pl/page/paint.h, pixel by pixel. */
#include "tests/devices/support/sketch.h"

enum { WIDTH = 300, HEIGHT = 256, TEXTURES = 5, SOURCES = 3 };

static uint32_t model(const pl_paint *paint, uint32_t d, uint32_t s, uint32_t t)
{
    uint32_t result = 0;
    if (s == PL_WHITE ? paint->is_source_transparent
                      : paint->is_pattern_transparent && t == PL_WHITE)
        return d;
    for (int i = 0; i < 8; i++)
        if (paint->rop >> i & 1)
            result |= (i & 4 ? t : ~t) & (i & 2 ? s : ~s) & (i & 1 ? d : ~d);
    return result & PL_WHITE;
}

/* Draws the page so far, and starts an empty one. */
static sketch_picture take(sketch *drawing, raster_format format)
{
    const sketch_picture picture = sketch_draw(drawing, format);
    const pl_page *drawn = sketch_hold(drawing, drawing->page);
    assert_int_equal(pl_page_new_like(drawn, &drawing->page), PL_OK);
    return picture;
}

static void add_source(sketch *drawing, const pl_paint *paint, const pl_image *image)
{
    assert_int_equal(image ? pl_page_add_image(drawing->page, paint, image, &PL_IDENTITY)
                           : pl_page_add_rect(drawing->page, paint, (pl_rect){0, 0, WIDTH, HEIGHT}),
                     PL_OK);
}

static pl_rect columns_of(int rop)
{
    return (pl_rect){rop % 9, rop, rop % 8 ? 40 + rop % 31 : WIDTH - 3, rop + 1};
}

/* Each row has its own ROP. The operands are taken from pages that show each alone, so on 1-bit
 * pages they are the screened ones. */
static void check_rops(sketch *drawing, raster_format format, const pl_image *backdrop,
                       const pl_image *source, pl_paint paint)
{
    add_source(drawing, &drawing->paint, backdrop);
    const sketch_picture d = take(drawing, format);
    add_source(drawing, &drawing->paint, source);
    const sketch_picture s = take(drawing, format);
    add_source(drawing, &paint, NULL);
    const sketch_picture t = take(drawing, format);
    for (int modes = 0; modes < 4; modes++) {
        paint.is_source_transparent = modes & 1;
        paint.is_pattern_transparent = modes & 2;
        add_source(drawing, &drawing->paint, backdrop);
        for (int rop = 0; rop < 256; rop++) {
            paint.rop = (uint8_t)rop;
            assert_int_equal(pl_clip_new_rect(drawing->context, NULL, columns_of(rop), &paint.clip),
                             PL_OK);
            add_source(drawing, &paint, source);
            pl_drop(paint.clip);
        }
        const sketch_picture result = take(drawing, format);
        for (int y = 0; y < 256; y++) {
            const pl_rect painted = columns_of(y);
            paint.rop = (uint8_t)y;
            for (int x = 0; x < painted.x1 + 3; x++) {
                uint32_t expected = sketch_pixel(&d, x, y);
                if (x >= painted.x0 && x < painted.x1)
                    expected =
                        model(&paint, expected, sketch_pixel(&s, x, y), sketch_pixel(&t, x, y));
                if (sketch_pixel(&result, x, y) != expected)
                    fail_msg("format %d, ROP %d, modes %d, x %d", format, y, modes, x);
            }
        }
    }
}

static void every_rop_follows_the_model(void **state)
{
    static const pl_rgb colours[] = {PL_BLACK, PL_WHITE, 0x3A71C4};
    uint64_t seed = 1;
    (void)state;
    for (int i = 0; i < 3 * TEXTURES * SOURCES; i++) {
        const int texture = i / 3 % TEXTURES, source = i / 3 / TEXTURES;
        sketch *drawing = sketch_new(WIDTH, HEIGHT, 300);
        pl_paint paint = drawing->paint;
        if (texture < 3)
            paint.colour = colours[texture];
        else
            paint.pattern = sketch_pattern(
                drawing,
                sketch_random_image(drawing, texture == 3 ? PL_IMAGE_INDEXED1 : PL_IMAGE_INDEXED8,
                                    21, 7, &seed),
                PL_IDENTITY);
        const pl_image *backdrop =
            sketch_random_image(drawing, PL_IMAGE_INDEXED4, WIDTH, HEIGHT, &seed);
        const pl_image *image =
            source == 0
                ? NULL
                : sketch_random_image(drawing, source == 1 ? PL_IMAGE_INDEXED1 : PL_IMAGE_INDEXED4,
                                      WIDTH, HEIGHT, &seed);
        check_rops(drawing, (raster_format)(i % 3), backdrop, image, paint);
        sketch_drop(drawing);
    }
}

static void a_form_is_drawn_in_its_place(void **state)
{
    sketch *drawing = sketch_new(8, 1, 72);
    pl_page *form = NULL;
    (void)state;
    assert_int_equal(pl_page_new_like(drawing->page, &form), PL_OK);
    pl_paint white = drawing->paint;
    white.colour = PL_WHITE;
    assert_int_equal(pl_page_add_rect(form, &white, (pl_rect){1, 0, 6, 1}), PL_OK);
    sketch_rect(drawing, (pl_rect){0, 0, 8, 1}, PL_BLACK);
    assert_int_equal(pl_page_add_form(drawing->page, sketch_hold(drawing, form)), PL_OK);
    sketch_rect(drawing, (pl_rect){3, 0, 4, 1}, PL_BLACK);
    const sketch_picture picture = sketch_draw(drawing, RASTER_MONO1);
    sketch_assert_looks(&picture, "#..#..##");
    sketch_drop(drawing);
}

/* The left half of the page is black. Glyphs hang over every side of it. */
static void glyphs_paint_their_bitmaps(void **state)
{
    static const uint8_t rops[] = {PL_ROP_DEFAULT, 0x66, 0x5A};
    uint64_t seed = 3;
    (void)state;
    for (int round = 0; round < 400; round++) {
        sketch *drawing = sketch_new(200, 12, 72);
        const int32_t width = 1 + (int32_t)random_below(&seed, 150), height = 7;
        const int32_t left = (int32_t)random_below(&seed, 160) - 20,
                      top = (int32_t)random_below(&seed, 12) - 3;
        const pl_glyph *glyph = sketch_random_glyph(drawing, width, height, round % 4 > 0, &seed);
        const pl_bitmap *bitmap = &glyph->shape->bitmap;
        pl_paint *paint = &drawing->paint;
        sketch_rect(drawing, (pl_rect){0, 0, 100, 12}, PL_BLACK);
        paint->rop = rops[random_below(&seed, 5) % 3];
        paint->colour = random_below(&seed, 2) ? PL_WHITE : PL_BLACK;
        paint->fills_glyph_box = random_below(&seed, 3) == 0;
        paint->is_source_transparent = random_below(&seed, 3) == 0;
        sketch_glyph(drawing, glyph, (pl_matrix){1, 0, 0, -1, left - 1.3, top + height});
        const sketch_picture picture = sketch_draw(drawing, (raster_format)(round % 3));
        for (int i = 0; i < 200 * 12; i++) {
            const int u = i % 200 - left, v = i / 200 - top;
            uint32_t expected = i % 200 < 100 ? PL_BLACK : PL_WHITE;
            if (u >= 0 && u < width && v >= 0 && v < height) {
                const bool is_ink = bitmap->bits[v * (int)bitmap->row_size + u / 8] << u % 8 & 0x80;
                if (is_ink || paint->fills_glyph_box)
                    expected = model(paint, expected, is_ink ? PL_BLACK : PL_WHITE, paint->colour);
            }
            assert_int_equal(sketch_pixel(&picture, i % 200, i / 200), expected);
        }
        sketch_drop(drawing);
    }
}

static void a_glyph_without_a_bitmap_is_drawn_from_its_outline(void **state)
{
    static const pl_point wedge[] = {{0, 0}, {1.05, 0}, {0, 1.05}};
    sketch *drawing = sketch_new(6, 6, 72);
    const pl_shape shape = {.outline = sketch_lines(drawing, wedge, 3, true)};
    const pl_glyph glyph = {.shape = &shape, .bounds = {0, -5, 5, 0}};
    (void)state;
    sketch_glyph(drawing, &glyph, (pl_matrix){4, 0, 0, -4, 1, 5});
    const sketch_picture sharp = sketch_draw(drawing, RASTER_GRAY8);
    sketch_assert_looks(&sharp, "......|.#....|.##...|.###..|.####.|......");
    const sketch_picture smooth =
        sketch_draw_with(drawing, (raster_settings){.format = RASTER_GRAY8, .text_alpha_bits = 4});
    sketch_assert_looks(&smooth, "......|.?....|.#?...|.##?..|.###?.|......");
    sketch_drop(drawing);
}

/* A square of one pixel, at each quarter of a pixel and then again. The second round paints with a
 * pattern, which takes the general way to the same pixels. */
static void anti_aliased_glyphs_are_placed_by_quarters(void **state)
{
    static const pl_point square[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    static const uint8_t bit[8] = {0x80}, levels[] = {0, 64, 128, 191, 255};
    (void)state;
    for (int round = 0; round < 4; round++) {
        sketch *drawing = sketch_new(40, 3, 72);
        const pl_shape shape = {.is_bitmap = round % 2,
                                .bitmap = {bit, 0, -1, 1, 1, sizeof bit},
                                .outline = sketch_lines(drawing, square, 4, true)};
        const pl_glyph glyph = {.shape = &shape, .bounds = {0, -1, 1, 0}};
        pl_strike *strike = pl_object_new(drawing->context, sizeof *strike, NULL);
        strike->to_device = pl_scaling(1, -1);
        sketch_hold(drawing, strike);
        pl_image *tile = sketch_random_image(drawing, PL_IMAGE_INDEXED1, 1, 1, &(uint64_t){1});
        tile->palette[0] = tile->palette[1] = PL_BLACK;
        drawing->paint.pattern = round < 2 ? NULL : sketch_pattern(drawing, tile, PL_IDENTITY);
        for (int i = 0; i < 8; i++) {
            const pl_placed_glyph placed = {&glyph, (float)(2 + 4 * i + i % 4 / 4.0), 2};
            assert_int_equal(pl_page_add_glyphs(drawing->page, &drawing->paint, strike, &placed, 1),
                             PL_OK);
        }
        const sketch_picture picture = sketch_draw_with(
            drawing, (raster_settings){.format = RASTER_RGB24, .text_alpha_bits = 4});
        for (int i = 0; i < 8; i++) {
            assert_int_equal(sketch_pixel(&picture, 2 + 4 * i, 1), levels[i % 4] * 0x010101);
            assert_int_equal(sketch_pixel(&picture, 3 + 4 * i, 1), levels[4 - i % 4] * 0x010101);
        }
        assert_int_equal(sketch_ink(&picture, (pl_rect){0, 0, 40, 3}), 14);
        sketch_drop(drawing);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_rop_follows_the_model),
        cmocka_unit_test(a_form_is_drawn_in_its_place),
        cmocka_unit_test(glyphs_paint_their_bitmaps),
        cmocka_unit_test(a_glyph_without_a_bitmap_is_drawn_from_its_outline),
        cmocka_unit_test(anti_aliased_glyphs_are_placed_by_quarters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
