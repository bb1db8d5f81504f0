/* Text, with a soft font whose every dot is known. */
#include <string.h>

#include "tests/pcl/support/jobs.h"

#define START CARD BLOCK_FONT "^*p0x100Y"
enum { BASELINE = TOP + 100 };

/* The ink of a line of blocks, from LEFT. */
static pl_rect blocks(int32_t from, int32_t to)
{
    return (pl_rect){LEFT + from, BASELINE - 10, LEFT + to, BASELINE};
}

static void characters_advance_by_their_widths(void **state)
{
    (void)state;
    pcl_assert_ink(START "ABA", 1, blocks(0, 70));
    pcl_assert_ink(START " CA", 1, blocks(30, 40));
    pcl_assert_ink(START "^&k12H AA", 1, blocks(30, 60));
    pcl_assert_ink(START "^&k12H^(1X A", 1, blocks(15, 25));
    /* At 96 units an inch, 20 dots round to 6 units. */
    pcl_assert_ink(START "^&u96DAAAAA", 1, blocks(0, 85));
}

static void a_backspace_centres_the_overstriking_character(void **state)
{
    (void)state;
    pcl_assert_ink(START "B\bA", 1, blocks(0, 20));
    pcl_assert_ink(START "B\bAA", 1, blocks(0, 50));
}

static void the_right_margin_clips_or_wraps(void **state)
{
    (void)state;
    pcl_assert_ink(START "^&a3MAAAAAA", 1, blocks(0, 50));
    pcl_assert_ink(START "^&a3M^*p100XA", 1, blocks(100, 110));
    pcl_assert_same(START "^&a3M^&s0CAAAAA", START "AAA\r\nAA");
}

static void shifts_switch_between_the_two_fonts(void **state)
{
    (void)state;
    pcl_assert_same(START "^(3@^)1X\016AB\017A", START "AB^(3@A");
}

static void underlines_follow_every_move_to_the_right(void **state)
{
    (void)state;
    pcl_assert_ink(START "^&d0D  ^*p+70X^&d@ ", 1,
                   (pl_rect){LEFT, BASELINE + 4, LEFT + 100, BASELINE + 7});
    pcl_assert_ink(START "^&d3D  ", 1, (pl_rect){LEFT, BASELINE + 9, LEFT + 30, BASELINE + 12});
    pcl_assert_same(START "^*p99X^&d0D^*p0XA\r\nA", START "^&d0DA^&d@\r\n^&d0DA^&d@");
}

static void transparent_data_and_display_functions_print_control_codes(void **state)
{
    (void)state;
    pcl_assert_same(START "A^&p3X\r\n^A", START "A   A");
    pcl_assert_same(START "^YA^E\n\rA^Z\rB", START "A\r\nA\rB");
}

static void parsing_methods_join_bytes(void **state)
{
    (void)state;
    pcl_assert_same(START "^&t38P<8141>A", START " A");
    pcl_assert_same(START "^&t31P<8141 A1>A", START "  A");
    pcl_assert_same(START "^&t21P<2141>^&t0PA", START " A");
    pcl_assert_same(START "^&t2P<0041 0042>", START "AB");
    pcl_assert_same(CARD "^(18N^&t83P<C3A9 E282AC>", CARD "^(9N<E9 A4>");
}

static void plain_text_prints_as_it_would_in_pcl(void **state)
{
    (void)state;
    pcl_assert_same("it's\tcaf<C3A9>\nnext\n", "^Eit's\tcaf^(0N<E9>\r\nnext\r\n");
}

static void a_missing_font_is_named_and_the_current_one_kept(void **state)
{
    (void)state;
    test_run run = pcl_test_run(START "^(77XA", PLATEN_MONO1, "");
    assert_int_equal(run.result, PLATEN_OK);
    assert_contains(run.diagnostics, "font ID 77 was never downloaded");
    assert_rect_equal(page_ink_bounds(&run.pages[0]), blocks(0, 10));
    run_release(&run);
}

static void fonts_have_alphanumeric_ids(void **state)
{
    (void)state;
    pcl_assert_same(CARD "^&n4W<00>one" BLOCK_FONT_HEADER BLOCK_GLYPHS "^&n4W<02>one^*p0x100YAB",
                    START "AB");
    pcl_assert_same(CARD "^&n4W<00>one" BLOCK_FONT_HEADER BLOCK_GLYPHS
                         "^*c5D^&n4W<01>one^(5X^*p0x100YAB",
                    START "AB");
}

static void only_permanent_fonts_survive_a_reset(void **state)
{
    (void)state;
    pcl_assert_same(START "^*c5F^%-12345X" CARD "^(1X^*p0x100YAB", START "AB");
    pcl_assert_same(START CARD "^(1XAB", CARD "AB");
    pcl_assert_same(START "^*c2F^(s0p10h4099TAB", CARD "^*p0x100YAB");
}

static void lines_without_returns_get_a_hint(void **state)
{
    (void)state;
    test_run run = pcl_test_run(CARD "0123456789\n0123456789\n0123456789\n", PLATEN_MONO1, "-r30");
    assert_contains(run.diagnostics, "LINETERMINATION");
    run_release(&run);
    run = pcl_test_run(CARD "\r\n012345678901234567890123456789\r\n", PLATEN_MONO1, "-r30");
    assert_string_equal(run.diagnostics, "");
    run_release(&run);
}

static test_run print_random_text(uint64_t seed, int parsing_method)
{
    static const char *const pieces[] = {
        "AB A",     "quick brown fox ", "\r\n",  "\b",       "\t",           "<01 7F>",
        "^&a90P",   "^&a180P",          "^&a0P", "^&d3D",    "^&d@",         "^&s0C",
        "^&s1C",    "^&a14M",           "^9",    "^&k0H",    "^&k5.3H",      "^&u96D",
        "^&u1200D", "^&a+7.7h+9.9V",    "^(1X",  "^(s0p17H", "^(s1p9v4101T", "^&l-400U"};
    pcl_test_job job = {0};
    pcl_test_add(&job, CARD BLOCK_FONT "^&t%dP", parsing_method);
    for (int i = 0; i < 60; i++)
        pcl_test_add(&job, "%sAB", pieces[random_below(&seed, PL_COUNT(pieces))]);
    return pcl_test_finish(&job, PLATEN_MONO1, "-r204x196");
}

/* ASCII is the same in UTF-8, which is set one character at a time. */
static void ordinary_characters_are_placed_as_any_other(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= 20; seed++) {
        test_run quick = print_random_text(seed, 0);
        test_run plain = print_random_text(seed, 83);
        assert_true(plain.page_count > 0);
        assert_same_pages(&quick, &plain);
        run_release(&quick);
        run_release(&plain);
    }
}

static void codes_that_a_font_type_does_not_print_are_ignored(void **state)
{
    (void)state;
    pcl_assert_same(START "A<01 1F 80 9F>B", START "AB");
    pcl_assert_same(START "A<7F A0>B", START "A  B");
}

static void other_underline_styles_are_ignored(void **state)
{
    (void)state;
    pcl_assert_same(START "^&d4DAB", START "AB");
}

static void a_new_left_margin_is_not_underlined(void **state)
{
    (void)state;
    pcl_assert_same(START "^&d0DA^&a9LB", START "^&d0DA^&d@^&a9L^&d0DB");
}

static void half_a_pixel_goes_to_the_next(void **state)
{
    (void)state;
    pcl_assert_same(START "^&a+1.2h+1.2VA", START "^*p+1x+1YA");
}

/* Arial's W is 0.944 em wide, and at 10 points the em of 41.67 units becomes 42. */
static void scalable_widths_come_from_a_whole_em(void **state)
{
    (void)state;
    pcl_assert_cursor(CARD "^(s1p10v16602T^*v1TWWWWWWWWWW", LEFT + 400, FIRST_LINE);
}

static void a_missing_font_that_is_replaced_before_use_is_not_named(void **state)
{
    (void)state;
    test_run run = pcl_test_run(START "^(77X^(1XA^)78X^(1X", PLATEN_MONO1, "-r30");
    assert_null(strstr(run.diagnostics, "ID 77"));
    assert_contains(run.diagnostics, "font ID 78");
    run_release(&run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(characters_advance_by_their_widths),
        cmocka_unit_test(a_backspace_centres_the_overstriking_character),
        cmocka_unit_test(the_right_margin_clips_or_wraps),
        cmocka_unit_test(shifts_switch_between_the_two_fonts),
        cmocka_unit_test(underlines_follow_every_move_to_the_right),
        cmocka_unit_test(transparent_data_and_display_functions_print_control_codes),
        cmocka_unit_test(parsing_methods_join_bytes),
        cmocka_unit_test(plain_text_prints_as_it_would_in_pcl),
        cmocka_unit_test(a_missing_font_is_named_and_the_current_one_kept),
        cmocka_unit_test(fonts_have_alphanumeric_ids),
        cmocka_unit_test(only_permanent_fonts_survive_a_reset),
        cmocka_unit_test(lines_without_returns_get_a_hint),
        cmocka_unit_test(ordinary_characters_are_placed_as_any_other),
        cmocka_unit_test(codes_that_a_font_type_does_not_print_are_ignored),
        cmocka_unit_test(other_underline_styles_are_ignored),
        cmocka_unit_test(a_new_left_margin_is_not_underlined),
        cmocka_unit_test(half_a_pixel_goes_to_the_next),
        cmocka_unit_test(scalable_widths_come_from_a_whole_em),
        cmocka_unit_test(a_missing_font_that_is_replaced_before_use_is_not_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
