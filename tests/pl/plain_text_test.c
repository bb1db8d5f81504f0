/* Text with no escape in it prints as the same text would in PCL. */
#include "tests/pl/support/samples.h"

static void any_line_end_starts_a_line(void **state)
{
    (void)state;
    const pl_bytes model = JOB("\033Eone\r\n\r\ntwo\r\fthree\r\n");
    assert_prints_as(JOB("one\r\n\r\ntwo\fthree\r\n"), model);
    assert_prints_as(JOB("one\n\ntwo\fthree\n"), model);
    assert_prints_as(JOB("one\r\rtwo\fthree\r"), model);
    assert_prints_as(JOB("one\r\n\ntwo\fthree\n\x1a"), model);
}

static void leading_blank_lines_stay(void **state)
{
    (void)state;
    assert_prints_as(JOB("\n\n  one"), JOB("\033E\r\n\r\n  one"));
}

static void a_carriage_return_among_line_feeds_overprints(void **state)
{
    (void)state;
    assert_prints_as(JOB("one\r___\ntwo"), JOB("\033Eone\r___\r\ntwo"));
}

static void tabs_stop_at_every_eighth_column(void **state)
{
    (void)state;
    assert_prints_as(JOB("a\tb\n\t\tc"), JOB("\033Ea       b\r\n                c"));
}

static void unicode_prints_its_characters(void **state)
{
    (void)state;
    const pl_bytes model = JOB("\033E\033(19U\xe9\x80\r\n\033(10U\xc9\xcd");
    assert_prints_as(JOB("é€\n╔═"), model);
    assert_prints_as(JOB("\xef\xbb\xbfé€\n╔═"), model);
    assert_prints_as(JOB("\xff\xfe\xe9\0\xac\x20\n\0\x54\x25\x50\x25"), model);
    assert_prints_as(JOB("\xfe\xff\0\xe9\x20\xac\0\r\0\n\x25\x54\x25\x50"), model);
}

static void accents_join_their_letters(void **state)
{
    (void)state;
    assert_prints_as(JOB("Ko\u0308ln\te\u200d\ufe0fe\u0301"), JOB("Köln\teé"));
    assert_prints_as(JOB("\xff\xfeo\0\x08\x03x\0"), JOB("öx"));
}

static void a_character_may_end_in_the_byte_of_control_z(void **state)
{
    (void)state;
    assert_prints_as(JOB("\xfe\xff\0a\x20\x1a"), JOB("a\u201a"));
    assert_prints_as(JOB("\xff\xfe"
                         "a\0\x16\x04"),
                     JOB("aЖ"));
}

static void another_encoding_is_not_guessed(void **state)
{
    (void)state;
    test_run run = sample_run(JOB("caf\xe9 noir\n"), "");
    assert_int_equal(run.page_count, 1);
    assert_contains(run.diagnostics, "SET SYMSET");
    run_release(&run);
}

static void pcl_keeps_the_printers_rules_and_gets_a_hint(void **state)
{
    (void)state;
    assert_prints_as(JOB("\033Eone\ntwo"), JOB("one\n   two"));
#define LINE "a line of thirty characters...\n"
    test_run run = sample_run(JOB("\033E" LINE LINE LINE LINE LINE), "");
    assert_int_equal(run.result, PLATEN_OK);
    assert_contains(run.diagnostics, "LINETERMINATION");
    run_release(&run);
}

static void a_line_that_is_cut_off_gets_a_warning(void **state)
{
    (void)state;
#define FORTY "0123456789012345678901234567890123456789"
    assert_prints_as(JOB(FORTY FORTY "   \n"), JOB("\033E" FORTY FORTY));
    test_run run = sample_run(JOB(FORTY FORTY "x\n"), "");
    assert_int_equal(run.result, PLATEN_OK);
    assert_contains(run.diagnostics, "too long for the page");
    run_release(&run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_line_end_starts_a_line),
        cmocka_unit_test(leading_blank_lines_stay),
        cmocka_unit_test(a_carriage_return_among_line_feeds_overprints),
        cmocka_unit_test(tabs_stop_at_every_eighth_column),
        cmocka_unit_test(a_line_that_is_cut_off_gets_a_warning),
        cmocka_unit_test(unicode_prints_its_characters),
        cmocka_unit_test(accents_join_their_letters),
        cmocka_unit_test(a_character_may_end_in_the_byte_of_control_z),
        cmocka_unit_test(another_encoding_is_not_guessed),
        cmocka_unit_test(pcl_keeps_the_printers_rules_and_gets_a_hint),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
