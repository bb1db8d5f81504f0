/* Chapter 12 of the PCL 5 manual. */
#include "tests/pcl/support/jobs.h"

#define DEFINE(id, body) "^&f" #id "y0X" body "^&f1X"

static void a_definition_prints_nothing_and_may_hold_any_data(void **state)
{
    (void)state;
    assert_int_equal(pcl_test_page_count(CARD DEFINE(1, SQUARE "text\f")), 0);
    pcl_assert_same(CARD DEFINE(1, "^*b5W^&f1X") "^&f2X", CARD "^*b5W^&f1X");
    pcl_assert_same(CARD "^&f1y0x0S" SQUARE "^&f1s1x2X", CARD SQUARE);
}

static void a_call_restores_the_environment_but_not_the_cursor(void **state)
{
    (void)state;
    pcl_assert_cursor(CARD DEFINE(1, "^&k24H ") "^&f2X ", LEFT + 120, FIRST_LINE);
    pcl_assert_cursor(CARD DEFINE(1, "^&k24H ") "^&f3X ", LEFT + 90, FIRST_LINE);
    assert_int_equal(pcl_test_colour(CARD DEFINE(1, "^*r3U^*v1S") "^&f3X^*p0x0Y" SQUARE, 0, 0), 0);
}

static void macros_nest_up_to_the_limit(void **state)
{
    (void)state;
    pcl_assert_same(CARD DEFINE(1, SQUARE) DEFINE(2, "^&f1y3X") DEFINE(3, "^&f2y2X") "^&f3X",
                    CARD SQUARE);
    test_run run = pcl_test_run(CARD DEFINE(1, SQUARE "^&f2x2X") "^&f2X", PLATEN_MONO1, "-r30");
    assert_int_equal(run.result, PLATEN_FAILED);
    assert_int_equal(run.page_count, 1);
    run_release(&run);
}

static void control_is_ignored_inside_a_macro(void **state)
{
    (void)state;
    pcl_assert_same(CARD DEFINE(1, "^&f6X" SQUARE " ") "^&f2x2X", CARD SQUARE " " SQUARE);
}

static void only_permanent_macros_last(void **state)
{
    (void)state;
    pcl_assert_same(CARD DEFINE(1, SQUARE) "^&f10x7X^%-12345X" CARD "^&f1y2X", CARD SQUARE);
    assert_int_equal(pcl_test_page_count(CARD DEFINE(1, SQUARE) "^&f10x9X^E^&f1y2X"), 0);
    assert_int_equal(pcl_test_page_count(CARD DEFINE(1, SQUARE) "^&f10x8x2X"), 0);
    assert_int_equal(pcl_test_page_count(CARD DEFINE(1, SQUARE) "^&f10x6x2X"), 0);
}

static void a_missing_macro_is_named(void **state)
{
    (void)state;
    test_run run = pcl_test_run(CARD "^&f42y4X" SQUARE, PLATEN_MONO1, "-r30");
    assert_int_equal(run.result, PLATEN_OK);
    assert_contains(run.diagnostics, "macro 42 was never downloaded");
    run_release(&run);
}

static void macros_have_alphanumeric_ids(void **state)
{
    (void)state;
#define NAMED CARD "^&n5W<04>form^&f0X" SQUARE "^&f1X"
    pcl_assert_same(NAMED "^&f0Y^&n5W<04>form^&f2X", CARD SQUARE);
    pcl_assert_same(NAMED "^&f7Y^&n5W<05>form^&f2X", CARD SQUARE);
    assert_int_equal(pcl_test_page_count(NAMED "^&f7Y^&n5W<05>form^&n1W<15>^&f2X"), 0);
}

static void an_overlay_runs_last_in_the_default_environment(void **state)
{
    (void)state;
    pcl_assert_same(
        CARD DEFINE(1, "^*p30x30Y" SQUARE) "^&f4X^&u600D^*v1N^*p0x0Y^*c200a200b1P\f^*c20a20b0P",
        CARD "^*p30x30Y" SQUARE "\f^*p30x30Y" SQUARE "\r^&a0R" SQUARE);
    assert_int_equal(pcl_test_page_count(CARD DEFINE(1, SQUARE "\f^&l1O") "^&f4X\f"), 1);
}

static void page_commands_disable_the_overlay(void **state)
{
    (void)state;
    pcl_assert_ink(CARD DEFINE(1, SQUARE) "^&f4x5X\f", 1, (pl_rect){0});
    pcl_assert_ink(CARD DEFINE(1, SQUARE) "^&f4X^&l78A\f", 1, (pl_rect){0});
    pcl_assert_ink(CARD DEFINE(1, SQUARE) "^&f4X^&l1O\f", 1, (pl_rect){0});
}

/* With a position on the cursor stack, an overlay is replayed for every page. */
static test_run run_with_overlay(uint64_t seed, bool replays)
{
    static const char *const changes[] = {"",
                                          "",
                                          "",
                                          "^&l36U",
                                          "^&l-36Z",
                                          "^&l1S",
                                          "^*c1d65e3F",
                                          "^*c1d65E" BLOCK_GLYPH("0030"),
                                          "^*c3G^*c10W<00000100 0002 0008 F00F>",
                                          "^*c3g2Q",
                                          DEFINE(2, "^*p+50Y" SQUARE),
                                          "^&f2y8X",
                                          "^*r3U^*v1S",
                                          "^&a90P",
                                          "^%0BIN;SP1;PW3;^%0A",
                                          "^&f2y4X",
                                          "^&f1y4X"};
    pcl_test_job job = {0};
    pcl_test_add(&job, CARD BLOCK_FONT "%s", replays ? "^&f0S" : "");
    pcl_test_add(&job, "%s", DEFINE(1, "^(1XAB^*c99a99b3g4P^&f2y3X^%0BSP1;PD500,500;^%0A") "^&f4X");
    for (int page = 0; page < 12; page++)
        pcl_test_add(&job, "%s\f", changes[random_below(&seed, PL_COUNT(changes))]);
    return pcl_test_finish(&job, PLATEN_RGB24, "-r75");
}

static void a_recorded_overlay_equals_a_replayed_one(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= 12; seed++) {
        test_run recorded = run_with_overlay(seed, false);
        test_run replayed = run_with_overlay(seed, true);
        assert_int_equal(recorded.page_count, 12);
        assert_same_pages(&recorded, &replayed);
        run_release(&recorded);
        run_release(&replayed);
    }
}

static platen_result run_often(const char *body, bool is_in_macro)
{
    pcl_test_job job = {0};
    pcl_test_add(&job, CARD "^&f1y0X%s^&f1X^&f2y0X^&f1X^&f%dY", body, is_in_macro ? 1 : 2);
    for (int i = 0; i < 200; i++)
        pcl_test_add(&job, "%s^&f2X", is_in_macro ? "" : body);
    test_run run = pcl_test_finish(&job, PLATEN_RGB24, "-r10 -dMaxReplay=100000");
    const platen_result result = run.result;
    if (result != PLATEN_OK)
        assert_contains(run.diagnostics, "-dMaxReplay");
    run_release(&run);
    return result;
}

static void large_marks_and_slow_commands_count_as_a_macros_work(void **state)
{
    (void)state;
    static const char *const bodies[] = {"^*c700a900b0P", "^*p0x900Y^(s1p200VW",
                                         "^*p0x0Y^*v1N^*r200t200s1A^*rC", "^*v6W<000308080808>"};
    assert_int_equal(run_often(SQUARE "\rtext", true), PLATEN_OK);
    for (size_t i = 0; i < PL_COUNT(bodies); i++) {
        assert_int_equal(run_often(bodies[i], true), PLATEN_FAILED);
        assert_int_equal(run_often(bodies[i], false), PLATEN_OK);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_definition_prints_nothing_and_may_hold_any_data),
        cmocka_unit_test(a_call_restores_the_environment_but_not_the_cursor),
        cmocka_unit_test(macros_nest_up_to_the_limit),
        cmocka_unit_test(control_is_ignored_inside_a_macro),
        cmocka_unit_test(only_permanent_macros_last),
        cmocka_unit_test(a_missing_macro_is_named),
        cmocka_unit_test(macros_have_alphanumeric_ids),
        cmocka_unit_test(an_overlay_runs_last_in_the_default_environment),
        cmocka_unit_test(page_commands_disable_the_overlay),
        cmocka_unit_test(a_recorded_overlay_equals_a_replayed_one),
        cmocka_unit_test(large_marks_and_slow_commands_count_as_a_macros_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
