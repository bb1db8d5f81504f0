/* Resident fonts and symbol sets. */
#include <iconv.h>
#include <stdlib.h>

#include "pl/base/limits.h"
#include "tests/fonts/support/bench.h"

static void symbol_sets_agree_with_iconv(void **state)
{
    (void)state;
    static const char *const pairs[][2] = {{"WINL1", "CP1252"},
                                           {"ISOL2", "ISO-8859-2"},
                                           {"PC850", "CP850"},
                                           {"ISO21", "ISO646-DE"},
                                           {"wincyr", "CP1251"}};
    for (size_t i = 0; i < PL_COUNT(pairs); i++) {
        iconv_t converter = iconv_open("WCHAR_T", pairs[i][1]);
        for (uint32_t code = ' '; code < 0xFE; code++) {
            char byte = (char)code;
            wchar_t wide = 0;
            char *in = &byte;
            char *out = (char *)&wide;
            iconv(converter, &in, &(size_t){1}, &out, &(size_t){sizeof wide});
            if (wide < 0x7F || wide >= 0xA0)
                assert_int_equal(
                    font_symbol_set_unicode(font_symbol_set_by_name(pairs[i][0]), code), wide);
        }
        iconv_close(converter);
    }
}

static void hp_symbol_sets_give_standard_characters(void **state)
{
    (void)state;
    char text[FONT_SYMBOL_SET_TEXT_SIZE];
    assert_string_equal(font_symbol_set_text(18540, text), "579L");
    assert_int_equal(font_symbol_set_unicode(FONT_ROMAN_8, 0xDE), 0xDF);
    assert_int_equal(font_symbol_set_unicode(FONT_PC_8, 1), 0x263A);
    assert_int_equal(font_symbol_set_unicode(FONT_SYMBOL_SET(8, 'M'), '!'), 0x221A);
    assert_int_equal(font_symbol_set_unicode(FONT_SYMBOL_SET(8, 'M'), 'W'), 0x3A8);
    assert_int_equal(font_symbol_set_unicode(FONT_PC_8, 0x20AC), 0x20AC);
    assert_int_equal(font_symbol_set_unicode(FONT_SYMBOL_SET(19, 'M'), 0xF061), 0x3B1);
    assert_int_equal(font_symbol_set_unicode(FONT_SYMBOL_SET(19, 'M'), 'a'), 0x3B1);
    assert_int_equal(font_symbol_set_unicode(FONT_UNICODE, 0x1F600), 0x1F600);
    assert_int_equal(font_symbol_set_unicode(FONT_SYMBOL_SET(99, 'Q'), 'a'), 0);
}

/* From HP's metrics for the LaserJet 4, and Adobe's, in thousandths of an em. */
static void advances_are_the_printers(void **state)
{
    static const struct {
        const char *font;
        uint8_t code;
        int width;
    } widths[] = {{"CG Times", 'H', 738},
                  {"CG Times", ' ', 295},
                  {"CG Times", '+', 885},
                  {"Univers       Md", '0', 627},
                  {"Arial", 'a', 556},
                  {"TimesNewRmn", 'W', 944},
                  {"Helvetica     Nr", 'M', 683},
                  {"Palatino     Rmn", 'a', 500},
                  {"Courier", 0xE4, 600},
                  {"LetterGothic", 'W', 500},
                  {"Symbol", 'a', 631},
                  {"Wingdings", '!', 1030},
                  {"ZapfDingbats", '!', 974}};
    for (size_t i = 0; i < PL_COUNT(widths); i++) {
        pl_strike *strike =
            bench_strike(*state, bench_resident(*state, widths[i].font), FONT_WINDOWS_LATIN_1, 50);
        assert_int_equal(pl_round(1000 * bench_glyph(strike, widths[i].code)->shape->advance),
                         widths[i].width);
    }
}

static void every_font_draws_within_its_widths(void **state)
{
    bench *self = *state;
    font *resident;
    for (uint32_t number = 0; (resident = font_by_number(self->fonts, FONT_INTERNAL, number));
         number++) {
        pl_strike *strike = bench_strike(self, resident, FONT_PC_8, 50);
        for (const char *letter = "0Hemx"; *letter; letter++) {
            const pl_glyph *glyph = bench_glyph(strike, (uint32_t)*letter);
            assert_non_null(glyph);
            const pl_rect ink = bench_ink_box(&glyph->bitmap);
            assert_false(pl_rect_is_empty(ink));
            assert_true(ink.x0 > -10 && ink.x1 < 50 * glyph->shape->advance + 16);
        }
    }
}

static pl_status check_symbol_set(void *user, const font_symbol_set_listing *listing)
{
    /* Some Arabic aside, the three packages that we depend on cover every set. */
    if (listing->symbol_set == FONT_UNICODE || listing->symbol_set == FONT_SYMBOL_SET(9, 'V'))
        return PL_OK;
    font_request request = bench_request();
    request.symbol_set = listing->symbol_set;
    const font_choice choice = bench_select(user, request);
    assert_int_equal(font_symbol_set_unicode(choice.symbol_set, 'B'),
                     font_symbol_set_unicode(listing->symbol_set, 'B'));
    pl_strike *strike = bench_strike(user, choice.font, choice.symbol_set, 20);
    for (uint32_t code = 0; code < 256; code++) {
        const uint32_t unicode = font_symbol_set_unicode(choice.symbol_set, code);
        if (unicode && !bench_glyph(strike, code))
            fail_msg("set %d lacks U+%04X", listing->symbol_set, unicode);
    }
    assert_string_equal(((bench *)user)->diagnostics, "");
    return PL_OK;
}

static void every_symbol_set_can_be_printed(void **state)
{
    assert_int_equal(
        font_pcl_each_symbol_set(((bench *)*state)->fonts, NULL, check_symbol_set, *state), PL_OK);
}

/* Along a row or a column of cells, placed as a language places them. */
static void assert_unbroken(const pl_bitmap *bitmap, pl_point step, pl_point through)
{
    const int length = pl_floor(20 * (step.x + step.y));
    for (int at = 0; at < length; at++) {
        const int x = step.x > 0 ? at : pl_floor(through.x);
        const int y = step.y > 0 ? at : pl_floor(through.y);
        bool is_ink = false;
        for (int cell = -1; cell < 22; cell++)
            is_ink |=
                bench_is_ink(bitmap, x - pl_round(cell * step.x), y - pl_round(cell * step.y));
        assert_true(is_ink);
    }
}

static void line_drawing_characters_join_at_any_size(void **state)
{
    font *courier = bench_resident(*state, "Courier");
    uint64_t seed = 5;
    for (int round = 0; round < 60; round++) {
        const double em = 12 + random_below(&seed, 9000) / 100.0;
        pl_strike *strike = bench_strike(*state, courier, FONT_PC_8, em);
        const pl_rect across = bench_ink_box(&bench_glyph(strike, 0xC4)->bitmap);
        const pl_rect down = bench_ink_box(&bench_glyph(strike, 0xB3)->bitmap);
        const pl_point centre = {down.x0, across.y0};
        static const uint8_t codes[] = {0xC5, 0xDB}; /* the cross and the block */
        for (size_t i = 0; i < PL_COUNT(codes); i++) {
            assert_unbroken(&bench_glyph(strike, codes[i])->bitmap, (pl_point){0.6 * em, 0},
                            centre);
            assert_unbroken(&bench_glyph(strike, codes[i])->bitmap, (pl_point){0, em}, centre);
        }
        const pl_bitmap *double_cross = &bench_glyph(strike, 0xCE)->bitmap;
        assert_false(bench_is_ink(double_cross, down.x0, across.y0));
        assert_rect_equal(bench_ink_box(double_cross), pl_rect_union(across, down));
    }
}

static int stem_of_l(bench *self, const char *name, double em)
{
    const pl_bitmap *letter =
        &bench_glyph(bench_strike(self, bench_resident(self, name), FONT_PC_8, em), 'l')->bitmap;
    int width = 0;
    for (int x = 0; x < em; x++)
        width += bench_is_ink(letter, x, -pl_round(0.3 * em));
    return width;
}

static void typewriters_keep_their_weight(void **state)
{
    assert_int_equal(stem_of_l(*state, "Courier", 200 * 10 / 72.0), 2);
    assert_int_equal(stem_of_l(*state, "Courier", 50), 3);
    assert_int_equal(stem_of_l(*state, "Courier", 100), 5);
    assert_in_range(stem_of_l(*state, "LetterGothic", 100), 5, 6);
    assert_in_range(stem_of_l(*state, "LetterGothic  Bd", 100), 8, 9);
}

static void large_glyphs_and_vector_devices_get_shapes(void **state)
{
    bench *self = *state;
    font *arial = bench_resident(self, "Arial");
    const pl_glyph *large = bench_glyph(bench_strike(self, arial, FONT_PC_8, 4000), 'H');
    assert_false(large->is_rendered);
    assert_in_range(-large->bounds.y0, 2700, 2900);
    assert_int_equal(font_directory_configure(self->fonts, &(font_directory_setup){0}), PL_OK);
    const pl_glyph *small = bench_glyph(bench_strike(self, arial, FONT_PC_8, 50), 'H');
    assert_false(small->is_rendered);
    assert_ptr_equal(small->shape, large->shape);
    assert_string_equal(small->shape->file->postscript_name, "LiberationSans");
    assert_true(small->shape->fit.xx == 1 && small->shape->fit.yy == 1);
}

static void hints_change_little(void **state)
{
    bench *self = *state;
    font *arial = bench_resident(self, "Arial");
    const pl_rect plain = bench_glyph(bench_strike(self, arial, FONT_PC_8, 41.7), 'g')->bounds;
    const font_directory_setup setup = {.renders_bitmaps = true, .fits_to_grid = true};
    assert_int_equal(font_directory_configure(self->fonts, &setup), PL_OK);
    const pl_rect hinted = bench_glyph(bench_strike(self, arial, FONT_PC_8, 41.7), 'g')->bounds;
    assert_true(abs(plain.x0 - hinted.x0) <= 1 && abs(plain.x1 - hinted.x1) <= 1 &&
                abs(plain.y0 - hinted.y0) <= 1 && abs(plain.y1 - hinted.y1) <= 1);
}

static void endless_sizes_do_not_use_up_memory(void **state)
{
    bench *self = *state;
    for (int i = 0; i < 3000; i++) {
        assert_non_null(bench_glyph(
            bench_strike(self, bench_resident(self, "Arial"), FONT_PC_8, 200 + i / 50.0), 'l'));
        assert_true(pl_memory_in_use(self->context) < 12 << 20);
    }
}

static void a_small_budget_fails_cleanly(void **state)
{
    bench *self = *state;
    const font_style style = {
        .symbol_set = FONT_PC_8, .to_device = pl_scaling(50, -50), .boldness = 0.02};
    const pl_glyph *glyph = NULL;
    for (uint64_t budget = pl_memory_in_use(self->context) / 1024; !glyph; budget++) {
        pl_limit_set(self->context, PL_LIMIT_MEMORY, budget);
        pl_strike *strike;
        pl_status status =
            font_strike_get(self->fonts, bench_resident(self, "CG Times"), &style, &strike);
        if (status == PL_OK)
            status = font_strike_glyph(strike, 'a', &glyph);
        assert_int_equal(status, glyph ? PL_OK : PL_ERROR_MEMORY);
        if (glyph)
            assert_true(bench_ink_count(&glyph->bitmap) > 100);
        pl_drop(strike);
    }
}

static void with_no_face_the_message_names_the_package(void **state)
{
    setenv("PLATEN_FACE_PATH", "/nonexistent", 1);
    const pl_glyph *glyph;
    pl_strike *strike = bench_strike(*state, bench_resident(*state, "Courier"), FONT_PC_8, 50);
    const pl_status status = font_strike_glyph(strike, 'a', &glyph);
    unsetenv("PLATEN_FACE_PATH");
    assert_int_equal(status, PL_ERROR_IO);
    bench_assert_said(*state, "install the package fonts-urw-base35");
}

static pl_rect ink_in(bench *self, const char *name, uint16_t symbol_set, uint32_t code)
{
    return bench_ink_box(
        &bench_glyph(bench_strike(self, bench_resident(self, name), symbol_set, 100), code)
             ->bitmap);
}

/* Heights are from HP's metrics, in hundredths of an em. */
static void letters_and_signs_have_the_printers_heights(void **state)
{
    static const struct {
        const char *font;
        uint8_t code;
        int top;
    } tops[] = {{"CG Times", 'H', 68},  {"CG Times", 'x', 47},  {"CG Times", '+', 60},
                {"CG Times", 0xAE, 75}, {"CG Times", 0xAF, 80}, {"Univers       Md", 'H', 69},
                {"AntiqOlive", 'H', 75}};
    for (size_t i = 0; i < PL_COUNT(tops); i++)
        assert_in_range(-ink_in(*state, tops[i].font, FONT_WINDOWS_LATIN_1, tops[i].code).y0,
                        tops[i].top - 2, tops[i].top + 2);
    const pl_rect ring = ink_in(*state, "CG Times", FONT_WINDOWS_LATIN_1, 0xA9);
    assert_true(abs((ring.x1 - ring.x0) - (ring.y1 - ring.y0)) <= 2);
}

static void mathematical_pieces_join(void **state)
{
    const uint16_t math_8 = FONT_SYMBOL_SET(8, 'M');
    pl_strike *strike = bench_strike(*state, bench_resident(*state, "CG Times"), math_8, 100);
    /* A brace's top, middle, bottom and extension meet on lines an em apart. */
    static const uint8_t upper[] = {0xE2, 0xE3, 0xF5};
    static const uint8_t lower[] = {0xE3, 0xE4, 0xF5};
    for (size_t i = 0; i < PL_COUNT(upper) * PL_COUNT(lower); i++)
        for (int x = 0; x < 72; x++)
            assert_int_equal(bench_is_ink(&bench_glyph(strike, upper[i / 3])->bitmap, x, 24),
                             bench_is_ink(&bench_glyph(strike, lower[i % 3])->bitmap, x, -75));
    const pl_rect radical = ink_in(*state, "CG Times", math_8, '!');
    const pl_rect bar = ink_in(*state, "CG Times", math_8, 0xB0);
    assert_true(radical.y0 == bar.y0 && radical.x1 >= 72 && bar.x0 <= 0 && bar.x1 >= 72);
}

static void every_wingding_lies_within_its_width(void **state)
{
    pl_strike *strike = bench_strike(*state, bench_resident(*state, "Wingdings"), 0, 100);
    for (uint32_t code = '!'; code < 0xFF; code++) {
        const pl_glyph *glyph = bench_glyph(strike, code);
        const pl_rect ink = bench_ink_box(&glyph->bitmap);
        assert_false(pl_rect_is_empty(ink));
        assert_true(ink.x0 >= 0 && ink.x1 <= 100 * glyph->shape->advance + 1);
    }
    const pl_bitmap *check_box = &bench_glyph(strike, 'o')->bitmap;
    assert_true(bench_is_ink(check_box, 10, -36) && !bench_is_ink(check_box, 43, -36));
}

static void a_character_that_no_face_has_is_reported(void **state)
{
    pl_strike *strike = bench_strike(*state, bench_resident(*state, "Courier"), FONT_UNICODE, 50);
    const pl_glyph *blank = bench_glyph(strike, 0xE123);
    assert_true(blank->bitmap.bits == NULL && blank->shape->advance == 0.6);
    bench_assert_said(*state, "U+E123");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(symbol_sets_agree_with_iconv),
        BENCH_TEST(hp_symbol_sets_give_standard_characters),
        BENCH_TEST(advances_are_the_printers),
        BENCH_TEST(every_font_draws_within_its_widths),
        BENCH_TEST(every_symbol_set_can_be_printed),
        BENCH_TEST(line_drawing_characters_join_at_any_size),
        BENCH_TEST(typewriters_keep_their_weight),
        BENCH_TEST(large_glyphs_and_vector_devices_get_shapes),
        BENCH_TEST(hints_change_little),
        BENCH_TEST(endless_sizes_do_not_use_up_memory),
        BENCH_TEST(a_small_budget_fails_cleanly),
        BENCH_TEST(with_no_face_the_message_names_the_package),
        BENCH_TEST(letters_and_signs_have_the_printers_heights),
        BENCH_TEST(mathematical_pieces_join),
        BENCH_TEST(every_wingding_lies_within_its_width),
        BENCH_TEST(a_character_that_no_face_has_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
