/* Plots outside PCL: -lRTL, sensing, fitted pages and old HP-GL. A pixel is 4 plotter units. */
#include <stdlib.h>
#include <string.h>

#include "tests/hpgl/support/plots.h"

#define RTL "-r254 -lRTL"
#define BARE "-r254"
#define PJL(settings) "^%-12345X" settings "@PJL ENTER LANGUAGE=HPGL2\n"
#define PATCH "SP1;PA400,200;RR200,100;"

/* The 5 mm round a fitted drawing. */
enum { MARGIN = 50 };

/* The size of the last page, and its ink to within a pixel. */
static void assert_page(const char *job, const char *options, pl_rect sheet, pl_rect expected)
{
    test_run run = pcl_test_run(job, PLATEN_MONO1, options);
    if (run.result != PLATEN_OK || run.page_count == 0)
        fail_msg("%s\n%s", job, run.diagnostics);
    const platen_page *page = &run.pages[run.page_count - 1];
    const pl_rect ink = page_ink_bounds(page);
    if (page->width != sheet.x1 || page->height != sheet.y1 || abs(ink.x0 - expected.x0) > 1 ||
        abs(ink.y0 - expected.y0) > 1 || abs(ink.x1 - expected.x1) > 1 ||
        abs(ink.y1 - expected.y1) > 1)
        fail_msg("%s\n%d by %d, ink at %d,%d to %d,%d", job, page->width, page->height, ink.x0,
                 ink.y0, ink.x1, ink.y1);
    run_release(&run);
}

static pl_rect sheet(int32_t width, int32_t height)
{
    return (pl_rect){0, 0, width, height};
}

/* A fitted page whose drawing has this many pixels. */
static void assert_fitted(const char *job, int32_t width, int32_t height)
{
    assert_page(job, BARE, sheet(width + 2 * MARGIN, height + 2 * MARGIN),
                (pl_rect){MARGIN, MARGIN, MARGIN + width, MARGIN + height});
}

static size_t page_count(const char *job, const char *options)
{
    test_run run = pcl_test_run(job, PLATEN_MONO1, options);
    const size_t count = run.page_count;
    run_release(&run);
    return count;
}

static void assert_same_plots(const char *job, const char *other, platen_pixels format)
{
    test_run a = pcl_test_run(job, format, BARE), b = pcl_test_run(other, format, BARE);
    assert_int_equal(a.page_count, 1);
    assert_same_pages(&a, &b);
    run_release(&a);
    run_release(&b);
}

static void x_runs_along_the_longer_side_of_the_sheet(void **state)
{
    (void)state;
    assert_page("IN;PS2000,1000;" PATCH, RTL, sheet(500, 250), (pl_rect){100, 175, 150, 200});
    assert_page("IN;PS1000,2000;" PATCH, RTL, sheet(250, 500), (pl_rect){50, 100, 75, 150});
    assert_page("IN;PS1000;" PATCH, RTL, sheet(250, 250), (pl_rect){100, 175, 150, 200});
    assert_page("IN;" PATCH, RTL, sheet(2159, 2794), (pl_rect){50, 100, 75, 150});
    assert_page("IN;PS2000,1000;" PATCH, BARE, sheet(500, 250), (pl_rect){100, 175, 150, 200});
}

static void a_hairline_on_the_lower_edge_shows(void **state)
{
    (void)state;
    assert_page("PS2000,1001;PW0;PD400,0;", RTL, sheet(500, 250), (pl_rect){0, 249, 100, 250});
}

static void ps_acts_only_on_a_blank_page(void **state)
{
    (void)state;
    assert_page("PS2000,1000;" PATCH "PS900,900;", RTL, sheet(500, 250),
                (pl_rect){100, 175, 150, 200});
    assert_page("PS2000,1000;CI9;PG;PS1000,1000;" PATCH, RTL, sheet(250, 250),
                (pl_rect){100, 175, 150, 200});
}

static void pjl_or_fixed_media_overrides_ps(void **state)
{
    (void)state;
#define SIZES "@PJL SET PLOTSIZE1=1200\n@PJL SET PLOTSIZE2=1000\n"
    const pl_rect ink = {100, 175, 150, 200};
    assert_page(PJL("@PJL SET PLOTSIZEOVERRIDE=ON\n" SIZES) "PS2000,1000;" PATCH, BARE,
                sheet(300, 250), ink);
    assert_page(PJL(SIZES) "PS2000,1000;" PATCH, BARE, sheet(500, 250), ink);
    assert_page("PS2000,1000;" PATCH, RTL " -g300x250", sheet(500, 250), ink);
    assert_page("PS2000,1000;" PATCH, RTL " -g300x250 -dFIXEDMEDIA", sheet(300, 250), ink);
}

static void pg_ends_a_page_that_has_marks(void **state)
{
    (void)state;
    assert_int_equal(page_count("PS900,900;PG;CI9;PG;PG;CI9;FR;CI9;AF;CI9;", RTL), 3);
    assert_int_equal(page_count("IN;SP1;PG;CI9;PG1;PG1;CI9;AF;CI9;AH;CI9", BARE), 4);
    assert_int_equal(page_count("PS900,900;CI9;^E^%0BPS900,900;CI9;^%-12345X", RTL), 2);
}

static void bp_initializes_and_sets_the_copies(void **state)
{
    (void)state;
    test_run run = pcl_test_output("BP1,\"a;b\",2,3;PS900,900;SP1;CI9;", "--info");
    assert_contains((const char *)run.output.data, "\"copies\": 3");
    run_release(&run);
    assert_page("PS2000,1000;RO90;BP;" PATCH, RTL, sheet(500, 250), (pl_rect){100, 175, 150, 200});
}

static void raster_lies_across_the_sheet_from_the_pen(void **state)
{
    (void)state;
    /* Two rows of 8 pixels, each of which is two of the page's. */
#define ROWS "^*t127R^*r1A^*b1W<FF>^*b1W<FF>^*rC"
#define SHEET "PS2000,1000;"
    assert_page(SHEET "PA400,200;^%1A" ROWS, RTL, sheet(500, 250), (pl_rect){100, 184, 104, 200});
    assert_page(SHEET "PA400,200;^%1A^*b1L" ROWS, RTL, sheet(500, 250),
                (pl_rect){96, 184, 100, 200});
    /* The unit is the resolution that PJL names. */
    assert_page(PJL("@PJL SET RESOLUTION=300\n") SHEET "^%0A^*p150x300Y" ROWS, RTL, sheet(500, 250),
                (pl_rect){254, 107, 258, 123});
    assert_page(SHEET "^%0A^*p150x300Y" ROWS, RTL, sheet(500, 250), (pl_rect){300, 84, 304, 100});
}

static void a_page_is_fitted_to_raster(void **state)
{
    (void)state;
    /* A margin is 50 pixels. The raster lies beyond any paper. */
    assert_page("IN;SP1;PA20000,200;^%1A" ROWS, "-r254", sheet(5054, 116),
                (pl_rect){5000, 50, 5004, 66});
    assert_page("^%-1BIN;^%0A^*p0x0Y^*r2000S^*r1A^*b1W<FF>^*b499Y^*rC", "-r300", sheet(559, 2059),
                (pl_rect){0, 2051, 1, 2059});
    assert_page("IN;SP1;PA20000,200;^%1A" ROWS "\f^%0BPA400,200;^%1A" ROWS "^E", "-r254",
                sheet(154, 116), (pl_rect){100, 50, 104, 66});
}

static bool is_sensed_as_plot(const char *job)
{
    test_run run = pcl_test_output(job, "--info");
    const bool is_plot = strstr((const char *)run.output.data, "\"RTL\"") != NULL;
    run_release(&run);
    return is_plot;
}

static void plots_are_recognised(void **state)
{
    (void)state;
    static const char *const plots[] = {"IN;SP1;PU0,0;PD100,100;",
                                        "in sp1 pu0 0 pd100 100",
                                        "BPINPS900,900PE<3C>=<BFBF>;",
                                        "\r\nPU0,0\r\nPD100,100\r\n",
                                        "^.Y^.I81;;17:^.N;19:^.M500:IN;SC0,10000,0,7500;",
                                        "^%-1BIN;",
                                        "^E^%0BBP;PS9000,9000;",
                                        "CO\"by hand\";IN;DT#;LBa long label of words#PD1e+02,5;",
                                        "SP1;PA5,5;LBtext" ETX};
    for (size_t i = 0; i < PL_COUNT(plots); i++)
        if (!is_sensed_as_plot(plots[i]))
            fail_msg("%s", plots[i]);
}

static void text_and_pcl_are_not(void **state)
{
    (void)state;
    static const char *const others[] = {"In 1984, 12 people paid 30, 40 or 50.\n",
                                         "IN THE BEGINNING; PD 1, 2\n",
                                         "in; out; pa; pd;\n",
                                         "PA 19104 12\nSC 29201 7\nIN 46204 31\nCA 94304 2\n",
                                         "COMMENTS; PLEASE; SEE PAGE 1, 2\n",
                                         "LBS 12, 14\n",
                                         "1,2,3\n4,5,6\n",
                                         "int pa = 1, pd = 2;\n",
                                         "^E^%0BIN;SP1;PD1,1;^%0A^E",
                                         "^E^%0BBP;IN;PS10668;PD1,1;"};
    for (size_t i = 0; i < PL_COUNT(others); i++)
        if (is_sensed_as_plot(others[i]))
            fail_msg("%s", others[i]);
}

static void a_page_is_fitted_to_what_shows(void **state)
{
    (void)state;
    assert_fitted("IN;SP1;PA-9000,70000;RR400,800;", 100, 200);
    assert_fitted("IN;SP1;RO90;RR400,800;", 200, 100);
    assert_fitted("IN;SP1;IW0,0,400,200;RR9000,9000;", 100, 50);
    assert_fitted("IN;SP1;RR400,200;PU9000,9000;SP0;RR10,10;", 100, 50);
    assert_fitted("IN;SP1;RR9000,90;PG;PA-400,-400;RR400,200;PG;", 100, 50);
    assert_fitted("^%-1BIN;RR400,200;^%0A^&l1X^E^%-12345X", 100, 50);
    assert_fitted("IN;SP1;PS4;RR400,200;", 100, 50);
}

static void no_random_drawing_is_cut_off(void **state)
{
    (void)state;
    uint64_t seed = 3;
    for (int round = 0; round < 20; round++) {
        pcl_test_job job = {0};
        pcl_test_add(&job, "IN;SP1;RO%d;PD;PU;", round % 4 * 90);
        hpgl_test_add_random(&job, &seed, 25);
        test_run run = pcl_test_finish(&job, PLATEN_MONO1, "-r50");
        assert_int_equal(run.page_count, 1);
        const pl_rect ink = page_ink_bounds(&run.pages[0]);
        assert_true(ink.x0 >= 8 && ink.x1 <= run.pages[0].width - 8);
        assert_true(ink.y0 >= 8 && ink.y1 <= run.pages[0].height - 8);
        run_release(&run);
    }
}

static void a_drawing_is_fitted_to_a_chosen_paper(void **state)
{
    (void)state;
    assert_page("IN;SP1;PA-900,0;RR400,200;", BARE " -g300x500", sheet(300, 500),
                (pl_rect){100, 225, 200, 275});
    assert_page("IN;SP1;RR8000,2000;", BARE " -g300x500", sheet(300, 500),
                (pl_rect){100, 50, 200, 450});
}

static void a_vast_drawing_is_reduced(void **state)
{
    (void)state;
    test_run run = pcl_test_run("IN;SP1;RR100000000,1000000;", PLATEN_MONO1, "-r10");
    assert_contains(run.diagnostics, "over 200 inches");
    assert_int_equal(run.pages[0].width, 2000);
    run_release(&run);
}

static void an_old_plot_needs_no_pen_and_no_end(void **state)
{
    (void)state;
    assert_same_plots("IN;SP0;PU0,0;PD400,400", "IN;SP1;PU0,0;PD400,400;PU;PG;", PLATEN_RGB24);
    assert_same_plots("IN;SP1;SP0;IN;PD400,400;", "IN;SP1;PD400,400;", PLATEN_RGB24);
    /* The HP 7475A's P1 and P2 are 10000 by 7200 units apart. */
    assert_fitted("IN;SP1;SC0,10,0,10;PA0,0;RR1,1;", 250, 180);
}

static void an_old_window_is_in_plotter_units(void **state)
{
    (void)state;
    assert_fitted("IN;SP1;SC0,10,0,10;IW1000,1000,1400,1200;PA0,0;RR10,10;", 100, 50);
    assert_fitted("IN;SP1;SC0,100,0,100;IW10,10,14,20;PA0,0;RR100,100;", 100, 180);
}

static void thin_lines_and_labels_are_black_on_a_1_bit_page(void **state)
{
    (void)state;
    assert_same_plots("IN;SP4;PD400,400;LBa" ETX, "IN;SP1;PD400,400;LBa" ETX, PLATEN_MONO1);
}

static void pen_plotters_have_commands_of_their_own(void **state)
{
    (void)state;
#define START "IN;SP1;SI.4,.8;"
    assert_same_plots(START "TL2,1;XT;YT;", START "PU0,144;PD0,-72;PU200,0;PD-100,0;",
                      PLATEN_RGB24);
    assert_same_plots(START "BLab" ETX "PB;", START "LBab" ETX, PLATEN_RGB24);
    assert_same_plots(START "UC1,0,99,3,8;CI9;", START "PU40,0;PD160,320;PU240,0;CI9;",
                      PLATEN_RGB24);
    assert_same_plots(START "CS33;LB[" ETX, START "LB<D8>" ETX, PLATEN_RGB24);
    assert_same_plots(START "CT1;CI400,200.1;", START "CI400,120;", PLATEN_RGB24);
    /* A cell is one and a half widths by two heights. */
    assert_same_plots(START "CI9;LB  \n" ETX "CI9;", START "CI9;PA480,-640;CI9;", PLATEN_RGB24);
}

static void downloaded_characters_are_symbol_set_531(void **state)
{
    (void)state;
#define DOWNLOAD START "DL65,9,9,1,1;DL65,0,0,32,32,-128,0,32,16,16;"
#define STROKES START "PU240,0;PD400,320;PU240,320;PD320,160;PU480,0;CI9;"
    assert_same_plots(DOWNLOAD "SD1,531;LBBA" ETX "CI9;", STROKES, PLATEN_RGB24);
    assert_same_plots(DOWNLOAD "CS-1;LBBA" ETX "CI9;", STROKES, PLATEN_RGB24);
    assert_same_plots(DOWNLOAD "DL65;CS-1;CI9;LBA" ETX, START "CI9;", PLATEN_RGB24);
    assert_same_plots(DOWNLOAD "IN;CS-1;CI9;LBA" ETX, START "CI9;", PLATEN_RGB24);
}

static void questions_are_answered_once(void **state)
{
    (void)state;
    test_run run =
        pcl_test_run("IN;IP0,0,800,400;OP;SC0,8,0,8;PD1,2;OA;OC;OF;OS;", PLATEN_MONO1, BARE);
    assert_string_equal((const char *)run.replies.data,
                        "0,0,800,400\r100,100,1\r1,2,1\r40,40\r17\r");
    run_release(&run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(x_runs_along_the_longer_side_of_the_sheet),
        cmocka_unit_test(a_hairline_on_the_lower_edge_shows),
        cmocka_unit_test(ps_acts_only_on_a_blank_page),
        cmocka_unit_test(pjl_or_fixed_media_overrides_ps),
        cmocka_unit_test(pg_ends_a_page_that_has_marks),
        cmocka_unit_test(bp_initializes_and_sets_the_copies),
        cmocka_unit_test(raster_lies_across_the_sheet_from_the_pen),
        cmocka_unit_test(a_page_is_fitted_to_raster),
        cmocka_unit_test(plots_are_recognised),
        cmocka_unit_test(text_and_pcl_are_not),
        cmocka_unit_test(a_page_is_fitted_to_what_shows),
        cmocka_unit_test(no_random_drawing_is_cut_off),
        cmocka_unit_test(a_drawing_is_fitted_to_a_chosen_paper),
        cmocka_unit_test(a_vast_drawing_is_reduced),
        cmocka_unit_test(an_old_plot_needs_no_pen_and_no_end),
        cmocka_unit_test(an_old_window_is_in_plotter_units),
        cmocka_unit_test(thin_lines_and_labels_are_black_on_a_1_bit_page),
        cmocka_unit_test(pen_plotters_have_commands_of_their_own),
        cmocka_unit_test(downloaded_characters_are_symbol_set_531),
        cmocka_unit_test(questions_are_answered_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
