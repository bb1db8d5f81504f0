/* The vector and polygon groups. */
#include <stdlib.h>

#include "tests/hpgl/support/plots.h"

static void lines_are_absolute_or_relative(void **state)
{
    (void)state;
    hpgl_assert_ink("PW0;PU200,400;PD1000,400,1000,800;", (pl_rect){200, 400, 1000, 800});
    hpgl_assert_pen("PA200,400;PR100,0,0,-100;PU50,50;", 350, 350);
    hpgl_assert_pen("PR;PU100,100;PA;PU40,80;", 40, 80);
    hpgl_assert_pen("PA200,400,900;", 200, 400);
    hpgl_assert_ink("PA200,400;PU900,900;", (pl_rect){0});
}

static void lowering_the_pen_leaves_a_dot(void **state)
{
    (void)state;
    hpgl_assert_ink("PW2;LA1,4;PA400,400;PD;PU;", (pl_rect){360, 360, 440, 440});
}

static void arcs_sweep_anticlockwise(void **state)
{
    (void)state;
    hpgl_assert_ink("PW0;PA1400,1000;PD;AA1000,1000,180;", (pl_rect){600, 1000, 1400, 1400});
    hpgl_assert_ink("PW0;PA1400,1000;PD;AR-400,0,-90;", (pl_rect){1000, 600, 1400, 1000});
    hpgl_assert_pen("PA1400,1000;AA1000,1000,450;", 1000, 1400);
    hpgl_assert_same("PA600,1000;PD;AT1000,1400,1400,1000;", "PA600,1000;PD;AA1000,1000,-180;");
    hpgl_assert_same("PA600,1000;PD;RT400,-400,800,0;", "PA600,1000;PD;AA1000,1000,180;");
}

static void three_points_may_make_a_circle_or_a_line(void **state)
{
    (void)state;
    hpgl_assert_ink("PW0;PA600,1000;PD;AT1400,1000,600,1000;", (pl_rect){600, 600, 1400, 1400});
    hpgl_assert_same("PA100,100;PD;AT300,200,500,300;", "PA100,100;PD500,300;");
}

static void circles_are_chords_about_the_pen(void **state)
{
    (void)state;
    hpgl_assert_ink("PW0;PA1000,1000;CI400;", (pl_rect){600, 600, 1400, 1400});
    hpgl_assert_ink("PW0;PA1000,1000;CI400,120;", (pl_rect){800, 654, 1400, 1346});
    hpgl_assert_ink("PW0;PA1000,1000;CI-400,240;", (pl_rect){600, 654, 1200, 1346});
    hpgl_assert_ink("PW0;SC0,2,0,4,2;PA500,250;CI100;", (pl_rect){800, 600, 1200, 1400});
    hpgl_assert_pen("PA1000,1000;CI400;", 1000, 1000);
}

static void a_bezier_curve_reaches_three_quarters_of_the_way(void **state)
{
    (void)state;
    hpgl_assert_ink("PW0;PA200,200;PD;BZ200,1000,1000,1000,1000,200;",
                    (pl_rect){200, 200, 1000, 800});
    hpgl_assert_same("PA200,200;PD;BR0,800,800,800,800,0,0,-100,100,-100,100,0;",
                     "PA200,200;PD;BZ200,1000,1000,1000,1000,200,1000,100,1100,100,1100,200;");
}

static void rectangles_and_wedges_leave_the_pen_and_fill_the_buffer(void **state)
{
    (void)state;
    hpgl_assert_runs("PW1;PA400,400;ER400,400;", 600, "380 420 780 820");
    hpgl_assert_ink("PA1000,1000;WG400,90,90;", (pl_rect){600, 1000, 1000, 1400});
    hpgl_assert_ink("PA1000,1000;WG-400,90,-90;", (pl_rect){600, 600, 1000, 1000});
    hpgl_assert_pen("PA400,400;RA800,800;EW100,0,90;EA0,0;", 400, 400);
    hpgl_assert_same("PA400,400;EA800,800;FP;", "PA400,400;RR400,400;EP;");
    hpgl_assert_same("PA900,900;EW300,0,999;", "PA900,900;CI300;");
}

#define NESTED                                                                                     \
    "PA200,200;PM0;PD1000,200,1000,1000,200,1000;PM1;PD400,400,800,400,800,800,400,800;PM2;"

static void polygons_fill_by_either_rule(void **state)
{
    (void)state;
    hpgl_assert_runs(NESTED "FP;", 600, "200 400 800 1000");
    hpgl_assert_runs(NESTED "FP1;", 600, "200 1000");
    hpgl_assert_runs("PA600,600;PM0;CI400;CI200;PM2;FP;", 600, "200 400 800 1000");
    hpgl_assert_ink(NESTED, (pl_rect){0});
    hpgl_assert_pen(NESTED, 200, 200);
}

static void a_side_with_the_pen_up_has_no_edge(void **state)
{
    (void)state;
#define OPEN_BOX "PW1;PA200,200;PM0;PD1000,200;PU1000,1000;PD200,1000;PM2;"
    hpgl_assert_runs(OPEN_BOX "EP;", 600, "180 220");
    hpgl_assert_runs(OPEN_BOX "FP;", 600, "200 1000");
}

static void only_the_first_move_sets_the_start(void **state)
{
    (void)state;
    hpgl_assert_ink("PM0;PU400,400;PD800,400,800,800,400,800;PM2;FP;",
                    (pl_rect){400, 400, 800, 800});
    hpgl_assert_ink("PM0;PU200,800;PU200,400;PD800,400,800,800;PM2;FP;",
                    (pl_rect){200, 400, 800, 800});
    hpgl_assert_same("PA600,600;PM0;PM1;PD;AR200,0,180;PM2;EP;",
                     "PA600,600;PM0;PD;AR200,0,180;PM2;EP;");
}

static void polygon_mode_ignores_other_commands(void **state)
{
    (void)state;
    hpgl_assert_same("PM0;PD800,0;SP2;PM0;RA900,900;LBx" ETX "PD800,800;PM2;FP;",
                     "PM0;PD800,0,800,800;PM2;FP;");
}

static void encoded_numbers_are_doubled_and_sent_low_digit_first(void **state)
{
    (void)state;
    /* 1000 is 2000 = 16 + 31 * 64 = 16 + 30 * 32 + 1024. -3 is 7. */
    hpgl_assert_pen("PE=O<DE>O<DE>;", 1000, 1000);
    hpgl_assert_pen("PE7=O]`O]`;", 1000, 1000);
    hpgl_assert_pen("PA100,100;PE<3E C6 C6 C3>;", 76, 116);
    hpgl_assert_pen("PE<3E C3>O<DE>\r\n O<DE>;", 250, 250);
    assert_int_equal(hpgl_test_colour("PE:<C3>;RA100,100;", 50, 50), PEN_RED);
}

static void add_encoded(pcl_test_job *job, int32_t value, bool is_seven_bit)
{
    const uint32_t base = is_seven_bit ? 32 : 64;
    uint32_t rest = 2 * (uint32_t)abs(value) + (value < 0);
    for (; rest >= base; rest /= base)
        pcl_test_add(job, "<%02X>", 63 + rest % base);
    pcl_test_add(job, "<%02X>", (is_seven_bit ? 95 : 191) + rest);
}

/* The same move in both jobs, in quarters of a unit. */
static void add_move(pcl_test_job *plain, pcl_test_job *encoded, uint64_t *seed, bool is_seven_bit)
{
    const bool is_up = random_below(seed, 4) == 0, is_absolute = random_below(seed, 2);
    int32_t pair[2];
    pcl_test_add(encoded, "%s%s", is_up ? "<3C>" : "", is_absolute ? "=" : "");
    for (size_t i = 0; i < 2; i++) {
        pair[i] = is_absolute ? (int32_t)random_below(seed, 4 * FRAME)
                              : (int32_t)random_below(seed, 2000) - 1000;
        add_encoded(encoded, pair[i], is_seven_bit);
    }
    pcl_test_add(plain, "%s;%s%.2f,%.2f;", is_up ? "PU" : "PD", is_absolute ? "PA" : "PR",
                 pair[0] / 4.0, pair[1] / 4.0);
}

static void pe_draws_what_pa_and_pr_draw(void **state)
{
    (void)state;
    uint64_t seed = 5;
    for (int round = 0; round < 16; round++) {
        const bool is_seven_bit = round & 1, is_polygon = round & 2;
        pcl_test_job jobs[2] = {{0}};
        test_run runs[2];
        for (size_t i = 0; i < 2; i++)
            pcl_test_add(&jobs[i], HPGL_TEST_FRAME "^%%0BIN;PW1;LT%d;%s", 2 + round % 5,
                         is_polygon ? "PM0;" : "");
        pcl_test_add(&jobs[1], "PE%s<3E>", is_seven_bit ? "7" : "");
        add_encoded(&jobs[1], 2, is_seven_bit);
        for (int move = 0; move < 30; move++)
            add_move(&jobs[0], &jobs[1], &seed, is_seven_bit);
        for (size_t i = 0; i < 2; i++) {
            pcl_test_add(&jobs[i], ";PM2;FP;");
            runs[i] = pcl_test_finish(&jobs[i], PLATEN_MONO1, HPGL_TEST_OPTIONS);
        }
        assert_int_equal(runs[0].page_count, 1);
        assert_same_pages(&runs[0], &runs[1]);
        run_release(&runs[0]);
        run_release(&runs[1]);
    }
}

static void a_long_line_keeps_its_pattern(void **state)
{
    (void)state;
    pcl_test_job line = {0};
    pcl_test_add(&line, "PW1;LT2,10,1;PA0,400;PD;PR");
    for (int i = 0; i < 900; i++)
        pcl_test_add(&line, "2,0,");
    pcl_test_add_bytes(&line, "", 1);
    hpgl_assert_runs((const char *)line.data, 400, "0 200 400 600 800 1000 1200 1400 1600 1800");
    free(line.data);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_are_absolute_or_relative),
        cmocka_unit_test(lowering_the_pen_leaves_a_dot),
        cmocka_unit_test(arcs_sweep_anticlockwise),
        cmocka_unit_test(three_points_may_make_a_circle_or_a_line),
        cmocka_unit_test(circles_are_chords_about_the_pen),
        cmocka_unit_test(a_bezier_curve_reaches_three_quarters_of_the_way),
        cmocka_unit_test(rectangles_and_wedges_leave_the_pen_and_fill_the_buffer),
        cmocka_unit_test(polygons_fill_by_either_rule),
        cmocka_unit_test(a_side_with_the_pen_up_has_no_edge),
        cmocka_unit_test(only_the_first_move_sets_the_start),
        cmocka_unit_test(polygon_mode_ignores_other_commands),
        cmocka_unit_test(encoded_numbers_are_doubled_and_sent_low_digit_first),
        cmocka_unit_test(pe_draws_what_pa_and_pr_draw),
        cmocka_unit_test(a_long_line_keeps_its_pattern),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
