#include <string.h>

#include "tests/support/run.h"

#define TIMES "\x1b(19U\x1b(s1p12v0s0b16901T"

static void assert_text(pl_bytes job, const char *expected)
{
    test_run run = run_to_output(job, "-sDEVICE=txtwrite");
    assert_int_equal(run.result, PLATEN_OK);
    assert_string_equal((const char *)run.output.data, expected);
    run_release(&run);
}

static void a_listing_keeps_its_spacing_at_any_pitch(void **state)
{
    (void)state;
#define LISTING "Item      Qty  Note\r\n  bolts     4  a b\r\n  nuts    120\r\n"
    assert_text(JOB(LISTING), LISTING);
    assert_text(JOB("\x1b(s16.67H" LISTING), LISTING);
    assert_text(JOB("\x1b&k15H" LISTING), LISTING);
    assert_text(JOB("\x1b&k8H" LISTING), LISTING);
}

static void every_orientation_reads_alike(void **state)
{
    (void)state;
    assert_text(JOB("\x1b&l1O" LISTING), LISTING);
    assert_text(JOB("\x1b&l2O" LISTING), LISTING);
    assert_text(JOB("\x1b&l3O" LISTING), LISTING);
}

static void turned_text_follows_the_rest(void **state)
{
    (void)state;
    assert_text(JOB("\x1b&a90P\x1b*p900x900Yside\x1b&a0P\x1b*p0x2500Ymain text"),
                "main text\r\nside\r\n");
}

static void reading_order_is_not_painting_order(void **state)
{
    (void)state;
    assert_text(JOB("\x1b*p0x200Ythird\x1b*p180x100Ysecond\x1b*p0x100Yfirst\fnext"),
                "first second\r\nthird\r\nnext\r\n");
}

static void gaps_part_words_and_kerning_does_not(void **state)
{
    (void)state;
    assert_text(JOB(TIMES "W\x1b*p-4Xave\x1b*p+12Xgood\x1b*p+2Xbye"), "Wave goodbye\r\n");
}

static void proportional_columns_line_up(void **state)
{
    (void)state;
    test_run run = run_to_output(
        JOB(TIMES "illicit little lilies in it\x1b*p520XA\r\nWWW\x1b*p520XB"), "-sDEVICE=txtwrite");
    const char *text = (const char *)run.output.data;
    assert_int_equal(strchr(text, 'A') - text, strchr(text, 'B') - strchr(text, 'W'));
    run_release(&run);
}

static void overstrikes_come_out_once(void **state)
{
    (void)state;
    assert_text(JOB("b\bbo\boo\bok\bk _\bu_\bp"), "book up\r\n");
    assert_text(JOB(TIMES "Hello all\r\x1b*p+2XHello all\r\x1b*p+1x+1YHello all"), "Hello all\r\n");
}

static void a_shadow_comes_out_once(void **state)
{
    (void)state;
    assert_text(JOB(TIMES "Hall door\r\x1b*p+12x-12YHall door"), "Hall door\r\n");
}

static void accents_join_their_letters(void **state)
{
    (void)state;
    assert_text(JOB("\x1b(19Ucaf\xb4\be ro\b^le q\b\xb4"), "café rôle q\u0301\r\n");
}

static void exponents_stay_in_their_line(void **state)
{
    (void)state;
    assert_text(JOB(TIMES "\nE = mc\x1b(s8V\x1b*p-18Y2\x1b*p+18Y\x1b(s12V here"),
                "E = mc2 here\r\n");
}

static void an_empty_page_gives_no_text(void **state)
{
    (void)state;
    assert_text(JOB("\x1b*c50a50b0P   \f"), "");
}

static void text_format_2_is_utf16(void **state)
{
    (void)state;
    test_run run = run_to_output(JOB("\x1b(19U\x80"
                                     "5"),
                                 "-sDEVICE=txtwrite -dTextFormat=2");
    assert_int_equal(run.output.size, 10);
    assert_memory_equal(run.output.data,
                        "\xff\xfe\xac\x20"
                        "5\0\r\0\n\0",
                        10);
    run_release(&run);
}

/* The logical page starts 18 points in; the first baseline is 3/4 of a line below the margin. */
static void text_formats_0_and_1_give_positions(void **state)
{
    (void)state;
    test_run run = run_to_output(JOB("<\r\nb"), "-sDEVICE=txtwrite -dTextFormat=0");
    assert_contains((const char *)run.output.data, "<page>\n<span bbox=\"18 45 25 45\" font=\"");
    assert_contains((const char *)run.output.data,
                    "size=\"12.0000\">\n<char bbox=\"18 45 25 45\" c=\"&lt;\"/>\n</span>\n<span");
    run_release(&run);
    run = run_to_output(JOB("<\r\nb"), "-sDEVICE=txtwrite -dTextFormat=1");
    assert_contains((const char *)run.output.data, "<page>\n<block>\n<line>\n<span");
    assert_contains((const char *)run.output.data, "</span>\n</line>\n<line>\n<span");
    assert_contains((const char *)run.output.data, "</span>\n</line>\n</block>\n</page>\n");
    run_release(&run);
}

static void a_resolution_is_the_unit_of_boxes_and_no_more(void **state)
{
    (void)state;
    test_run run = run_to_output(JOB("H"), "-sDEVICE=txtwrite -dTextFormat=0 -r144");
    assert_contains((const char *)run.output.data, "size=\"12.0000\">\n<char bbox=\"36 90 50 90\"");
    run_release(&run);
    run = run_to_output(JOB(TIMES "all in a line"), "-sDEVICE=txtwrite -r10");
    assert_string_equal((const char *)run.output.data, "all in a line\r\n");
    run_release(&run);
}

static void other_formats_are_refused(void **state)
{
    (void)state;
    test_run run = run_to_output(JOB("a"), "-sDEVICE=txtwrite -dTextFormat=4");
    assert_int_equal(run.result, PLATEN_USAGE);
    assert_contains(run.diagnostics, "TextFormat");
    run_release(&run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_listing_keeps_its_spacing_at_any_pitch),
        cmocka_unit_test(every_orientation_reads_alike),
        cmocka_unit_test(turned_text_follows_the_rest),
        cmocka_unit_test(reading_order_is_not_painting_order),
        cmocka_unit_test(gaps_part_words_and_kerning_does_not),
        cmocka_unit_test(proportional_columns_line_up),
        cmocka_unit_test(overstrikes_come_out_once),
        cmocka_unit_test(a_shadow_comes_out_once),
        cmocka_unit_test(accents_join_their_letters),
        cmocka_unit_test(exponents_stay_in_their_line),
        cmocka_unit_test(an_empty_page_gives_no_text),
        cmocka_unit_test(text_format_2_is_utf16),
        cmocka_unit_test(text_formats_0_and_1_give_positions),
        cmocka_unit_test(a_resolution_is_the_unit_of_boxes_and_no_more),
        cmocka_unit_test(other_formats_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
