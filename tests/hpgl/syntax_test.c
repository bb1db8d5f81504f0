/* Parsing, --dump, limits and numbers out of range. */
#include <stdlib.h>

#include "tests/hpgl/support/plots.h"

#define FIGURE "PU100,200;PD900,200,900,800;"

static void separators_and_terminators_are_optional(void **state)
{
    (void)state;
    hpgl_assert_same("pu 100 200pd+900+200,900 800", FIGURE);
    hpgl_assert_same("PU100.0,200PR800-0,,PDPU-800,- 0PD800,0,0,600", "PU900,200;PD;" FIGURE);
    hpgl_assert_same("PU100,2\r\n00;P\nD9e+2,.2e3,900\t800;", FIGURE);
    hpgl_assert_same("PU100,200ER10,10", "PU100,200;ER10,10;");
}

static void comments_and_device_controls_are_skipped(void **state)
{
    (void)state;
    hpgl_assert_same("CO\"PD;CI9;\";^.Y^.I81;;17:^.N;19:" FIGURE "VS10;^.Z", FIGURE);
}

static void a_wrong_command_is_reported_and_skipped(void **state)
{
    (void)state;
    hpgl_assert_ignored("", "ZZ1,2,3;", FIGURE);
    hpgl_assert_ignored("", "EA5;", FIGURE);
    hpgl_assert_ignored("", "AA1,2;", FIGURE);
}

static void a_number_out_of_range_voids_the_rest_of_its_command(void **state)
{
    (void)state;
    hpgl_assert_ignored("PU100,200;", "PA1073741824,0,5,5;", "PD900,200;");
    hpgl_assert_ignored("PU100,200;", "CI-99999999999999999999999999;", "PD900,200;");
    hpgl_assert_ignored("", "PW1e+99;", FIGURE);
    hpgl_assert_runs("PU100,200;PD1073741823,200;", 200, "100 2036");
}

static void extreme_values_draw_what_they_can(void **state)
{
    (void)state;
    static const char *const jobs[] = {
        "SC0,.00000001,0,.00000001;PA1000000000,5;CI1000000000;LBx" ETX "PD;AT1,2,3,4;SC;",
        "SI30000,30000;SL1000000000;ES1000000000;LBHello" ETX "CP1000000000,-1000000000;",
        "IP0,0,0,0;SR1,1;LT2;FT4;RA50,50;LBx" ETX "WU1;",
        "PW1000000000;LA3,1000000000;PD5,5,0,1;PU;",
        "FT4,1000000000,1000000000;AC-1000000000,1000000000;RA900,900;AA0,0,1000000000,0;",
        "PE<3E>~~~~~~<FE>~~~~~~~~~~~~<FE>~~~~~~~~~~~~<FD>;"};
    for (size_t i = 0; i < PL_COUNT(jobs); i++) {
        pcl_test_job job = {0};
        pcl_test_add(&job, "%sIN;SP2;RA100,100;", jobs[i]);
        pcl_test_add_bytes(&job, "", 1);
        assert_int_equal(hpgl_test_colour((const char *)job.data, 50, 50), PEN_RED);
        free(job.data);
    }
}

static void assert_refused(const char *job, const char *options, const char *message)
{
    test_run run = pcl_test_run(job, PLATEN_MONO1, options);
    assert_int_not_equal(run.result, PLATEN_OK);
    assert_contains(run.diagnostics, message);
    assert_true(run.page_count >= 1);
    assert_false(pl_rect_is_empty(page_ink_bounds(&run.pages[0])));
    run_release(&run);
}

#define FIRST_PAGE "IN;SP1;PS2000,2000;" FIGURE "PG;"

static void a_limit_is_named_and_earlier_pages_stay(void **state)
{
    (void)state;
    assert_refused(FIRST_PAGE "LT-8,.1,1;PD1000000000,5;PU;", "", "MaxDashes");
    assert_refused(FIRST_PAGE "FT3,8;RA2000,2000;", "-dMaxDashes=200", "MaxDashes");
    assert_refused(FIRST_PAGE "FT3,100;LT2,1,1;RA2000,2000;", "-dMaxDashes=200", "MaxDashes");
    assert_refused(FIRST_PAGE "PM0;CI9,.5;CI9,.5;PM2;", "-dMaxPathPoints=1000", "MaxPathPoints");
    assert_refused(FIRST_PAGE "PS3000000,3000000;CI5;", "", "MaxPagePixels");
}

static void a_plot_cut_short_keeps_its_drawing(void **state)
{
    (void)state;
    assert_refused("IN;SP1;" FIGURE "LBabc", "", "cut short inside the HP-GL/2 command LB");
    assert_refused("IN;SP1;" FIGURE "PEO", "", "cut short inside the HP-GL/2 command PE");
    assert_refused("IN;SP1;" FIGURE "PE<C1C1>", "", "cut short inside the HP-GL/2 command PE");
    assert_refused("IN;SP1;" FIGURE "PD1,2,3", "", "cut short inside the HP-GL/2 command PD");
    assert_refused("IN;SP1;" FIGURE "AA1,2,", "", "cut short inside the HP-GL/2 command AA");
    assert_refused("IN;SP1;" FIGURE "PM0;PD1,2;", "", "cut short inside an HP-GL/2 polygon");
}

static void dump_lists_each_command_once(void **state)
{
    (void)state;
    test_run run = pcl_test_output("^.YIN;PA1,2.5;PE<3C>=<C1C4>;LBa\tb" ETX "ZZ;PM;SP2;", "--dump");
    assert_string_equal((const char *)run.output.data,
                        "         0  HP-GL/2 ESC.Y  Device Control\n"
                        "         3  HP-GL/2 IN  Initialize\n"
                        "         6  HP-GL/2 PA 1,2.5  Plot Absolute\n"
                        "        14  HP-GL/2 PE <=1,-2  Polyline Encoded\n"
                        "        21  HP-GL/2 LB \"a\\x09b\"  Label\n"
                        "        27  HP-GL/2 ZZ  unknown (ignored)\n"
                        "        30  HP-GL/2 PM  Polygon Mode\n"
                        "        33  HP-GL/2 SP 2  Select Pen (ignored)\n");
    run_release(&run);
}

static void any_slicing_gives_the_same_pages(void **state)
{
    (void)state;
    static const struct {
        const char *start, *page_end, *options;
    } kinds[] = {{HPGL_TEST_FRAME "^%0BIN;", "^%0A\f^%1B", "-r100 -g300x300"},
                 {"IN;PS2032,2032;", "PG;", "-r100 -lRTL"},
                 {"IN;SP1;", "PG;", "-r100"},
                 {"^%-1BIN;", "^%0A^&l1X^E^%0B", "-r100"}};
    uint64_t seed = 11;
    for (size_t round = 0; round < 12; round++) {
        const size_t kind = round % PL_COUNT(kinds);
        pcl_test_job job = {0};
        /* The blanks use up what is read ahead to sense the language. */
        pcl_test_add(&job, "%s" FIGURE "%4096s", kinds[kind].start, "");
        for (int page = 0; page < 2; page++) {
            hpgl_test_add_random(&job, &seed, 40);
            pcl_test_add(&job, "CI9;%s", kinds[kind].page_end);
        }
        const pl_bytes bytes = {job.data, job.size};
        test_run whole = run_to_pages(bytes, PLATEN_RGB24, kinds[kind].options);
        test_run sliced = run_in_slices(bytes, PLATEN_RGB24, kinds[kind].options,
                                        round < PL_COUNT(kinds) ? 1 : 2 + random_below(&seed, 12));
        assert_string_equal(whole.diagnostics, "");
        assert_int_equal(whole.page_count, 2);
        assert_same_pages(&whole, &sliced);
        run_release(&whole);
        run_release(&sliced);
        free(job.data);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(separators_and_terminators_are_optional),
        cmocka_unit_test(comments_and_device_controls_are_skipped),
        cmocka_unit_test(a_wrong_command_is_reported_and_skipped),
        cmocka_unit_test(a_number_out_of_range_voids_the_rest_of_its_command),
        cmocka_unit_test(extreme_values_draw_what_they_can),
        cmocka_unit_test(a_limit_is_named_and_earlier_pages_stay),
        cmocka_unit_test(a_plot_cut_short_keeps_its_drawing),
        cmocka_unit_test(dump_lists_each_command_once),
        cmocka_unit_test(any_slicing_gives_the_same_pages),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
