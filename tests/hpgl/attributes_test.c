/* The line and fill attributes, and the palette. */
#include "tests/hpgl/support/plots.h"

#define LINE "PA200,400;PD1000,400;"
#define UPRIGHT "PA400,0;PD400,800;"
#define CORNER "PW5;PA400,400;PD1000,400,1000,1000;"

static void widths_are_millimetres_or_shares_of_the_diagonal(void **state)
{
    (void)state;
    hpgl_assert_runs(UPRIGHT, 400, "393 407");
    hpgl_assert_runs("PW2;" UPRIGHT, 400, "360 440");
    hpgl_assert_runs("PW2;PW4,2;SP2;" UPRIGHT, 400, "320 480");
    hpgl_assert_runs("WU1;PW2;IP0,0,3000,4000;" UPRIGHT, 400, "350 450");
    hpgl_assert_same("PW2;WU0;" UPRIGHT, UPRIGHT);
    hpgl_assert_same("PW2;NP16;PC9,0,0,0;SP9;" UPRIGHT, UPRIGHT);
    hpgl_assert_ignored("PW2;", "PW-1;", UPRIGHT);
}

static void upright_lines_of_one_width_cover_the_same_pixels(void **state)
{
    (void)state;
    test_run run = hpgl_test_draw(
        "PW0.33;PA100,100;PR;PD0,400;PU101,0;PD0,-400;PU101,0;PD0,400;PU101,0;PD0,-400;");
    assert_int_equal(page_ink_count(&run.pages[0], (pl_rect){0, 560, 762, 561}), 4 * 3);
    run_release(&run);
}

static void line_ends_have_four_shapes(void **state)
{
    (void)state;
    hpgl_assert_runs("PW5;" LINE, 400, "200 1000");
    hpgl_assert_runs("PW5;LA1,2;" LINE, 458, "100 1100");
    hpgl_assert_runs("PW5;LA1,3;" LINE, 458, "158 1042");
    hpgl_assert_runs("PW5;LA1,4;" LINE, 458, "119 1081");
    hpgl_assert_same("PW5;LA1,4;LA;" LINE, "PW5;" LINE);
    hpgl_assert_same("LA1,2;" LINE, LINE);
}

static void joins_have_six_shapes(void **state)
{
    (void)state;
    /* 60 units below the corner's centre. */
    hpgl_assert_runs(CORNER, 338, "400 1100");
    hpgl_assert_runs("LA2,2;" CORNER, 338, "400 1100");
    hpgl_assert_runs("LA2,3;" CORNER, 338, "400 1074");
    hpgl_assert_runs("LA2,4;" CORNER, 338, "400 1078");
    hpgl_assert_runs("LA2,5;" CORNER, 338, "400 1038");
    hpgl_assert_runs("LA2,6;" CORNER, 338, "400 1000");
}

static void a_miter_past_its_limit_is_clipped_or_bevelled(void **state)
{
    (void)state;
#define SPIKE "PW2;PA200,400;PD1000,440,200,480;"
    assert_in_range(hpgl_test_ink("LA3,4;" SPIKE).x1, 1156, 1164);
    assert_in_range(hpgl_test_ink("LA2,2,3,4;" SPIKE).x1, 1000, 1008);
    hpgl_assert_ink("PW2;PA200,400;PD1000,400,600,400;", (pl_rect){200, 360, 1000, 440});
}

static void fixed_patterns_have_hps_proportions(void **state)
{
    (void)state;
    hpgl_assert_runs("LT2,10,1;" LINE, 400, "200 400 600 800");
    hpgl_assert_runs("LT3,20,1;" LINE, 400, "200 760");
    hpgl_assert_runs("LT4,20,1;" LINE, 400, "200 840 920 924");
    hpgl_assert_runs("LT5,20,1;" LINE, 400, "200 760 840 920");
    hpgl_assert_runs("LT6,20,1;" LINE, 400, "200 600 680 760 840 920");
    hpgl_assert_runs("LT7,20,1;" LINE, 400, "200 760 840 844 920 924");
    hpgl_assert_runs("LT8,20,1;" LINE, 400, "200 600 680 684 760 840 920 924");
    hpgl_assert_runs("IP0,0,6000,8000;LT2;" LINE, 400, "200 400 600 800");
    hpgl_assert_runs("UL2,1,2,3,4;LT2,20,1;" LINE, 400, "200 280 440 680");
    hpgl_assert_same("UL2,1,2;UL2;LT2;" LINE, "LT2;" LINE);
    hpgl_assert_ignored("LT2;", "LT9;", LINE);
    hpgl_assert_ignored("LT2;", "UL2,0,0;", LINE);
}

static void adaptive_patterns_fit_each_segment(void **state)
{
    (void)state;
    hpgl_assert_runs("LT-2,11,1;" LINE, 400, "200 300 500 700 900 1000");
}

static void type_0_marks_the_points_alone(void **state)
{
    (void)state;
    hpgl_assert_runs("LT0;PA200,400;PD600,400,1000,400;", 400, "196 204 596 604 996 1004");
    hpgl_assert_ink("LT0;PW0;PA200,400;PD;BZ200,900,1000,900,1000,400;",
                    (pl_rect){200, 400, 1000, 400});
}

static void a_pattern_goes_on_until_an_attribute_changes(void **state)
{
    (void)state;
#define BEGUN "LT2,10,1;PA200,400;PD500,400;"
    hpgl_assert_runs(BEGUN "SI1,1;PD1000,400;", 400, "200 400 600 800");
    hpgl_assert_runs(BEGUN "LT;LT99;PD1000,400;", 400, "200 400 600 800");
    hpgl_assert_runs(BEGUN "PW.35;PD1000,400;", 400, "200 400 500 700 900 1000");
    hpgl_assert_runs(BEGUN "SP2;PD1000,400;", 400, "200 400 500 700 900 1000");
}

#define AREA "PA100,100;RA1100,1100;"

static void hatch_lines_count_from_the_anchor(void **state)
{
    (void)state;
    hpgl_assert_runs("PW1;FT3,400,90;" AREA, 600, "380 420 780 820");
    hpgl_assert_runs("PW1;FT4,400;AC200,0;" AREA, 600, "180 220 580 620 980 1020");
    hpgl_assert_runs("PW1;SC0,2,0,1,2;FT3,200,90;SC;" AREA, 600, "380 420 780 820");
    hpgl_assert_runs("PW1;FT3,400,90;FT1;FT3;" AREA, 600, "380 420 780 820");
    hpgl_assert_runs("PW1;FT3,400,90;LT0;" AREA, 600, "380 420 780 820");
    hpgl_assert_same("IP0,0,6000,8000;FT4;" AREA, "FT4,100;" AREA);
}

static void dashed_hatch_lines_are_staggered(void **state)
{
    (void)state;
    hpgl_assert_runs("FT3,200;LT2,10,1;" AREA, 400, "100 200 400 600 800 1000");
    hpgl_assert_runs("FT3,200;LT2,10,1;" AREA, 600, "200 400 600 800 1000 1100");
}

static void patterns_are_pcls(void **state)
{
    (void)state;
#define PCL_AREA "^%0A^*p75x0Y^*p0R^*c600a600b"
#define GL_AREA "AC0,2028;PA0,-4;RA2032,2028;"
    hpgl_assert_same("FT10,30;" GL_AREA, PCL_AREA "30g2P^%0B");
    hpgl_assert_same("FT21,5;" GL_AREA, PCL_AREA "5g3P^%0B");
#define USER_PATTERN "^%0A^*c7g10W<0000 0100 0002 0008 F0 C3>^%0B"
    hpgl_assert_same(USER_PATTERN "FT22,7;" GL_AREA, USER_PATTERN PCL_AREA "7g4P^%0B");
    hpgl_assert_same("SV1,30;PW5;" LINE, "FT10,30;PA200,300;RA1000,500;");
}

static void a_raster_fill_names_a_pen_for_each_pixel(void **state)
{
    (void)state;
#define STRIPES "RF2,8,1,1,1,1,1,0,0,0,0;"
    hpgl_assert_runs(STRIPES "FT11,2;PA0,0;RA96,40;", 20, "0 16 32 48 64 80");
    assert_int_equal(hpgl_test_colour(STRIPES "SP2;FT11,2;RA96,40;", 4, 20), PEN_BLACK);
    assert_int_equal(hpgl_test_colour(STRIPES "SP2;FT11,2,1;RA96,40;", 4, 20), PEN_RED);
    assert_int_equal(hpgl_test_colour("RF1,2,1,3,5;FT11,1;RA96,40;", 4, 20), PEN_BLUE);
    hpgl_assert_runs(STRIPES "RF2;FT11,2;RA96,40;", 20, "0 96");
    hpgl_assert_ignored("", "RF1,256,1,1;", "FT11,1;RA96,40;");
}

static void white_is_transparent_unless_tr_says_otherwise(void **state)
{
    (void)state;
    assert_int_equal(hpgl_test_colour("RA100,100;SP0;RA100,100;", 50, 50), PEN_BLACK);
    assert_int_equal(hpgl_test_colour("RA100,100;FT3,80;RA100,100;", 50, 40), PEN_BLACK);
    assert_int_equal(hpgl_test_colour("RA100,100;FT3,80;TR0;RA100,100;", 50, 40), PEN_WHITE);
    assert_int_equal(hpgl_test_colour("RA100,100;SP0;TR0;RA100,100;", 50, 50), PEN_WHITE);
}

static void pens_have_colours(void **state)
{
    (void)state;
#define PATCH "RA100,100;"
    assert_int_equal(hpgl_test_colour("SP4;" PATCH, 50, 50), 0xFFFF00);
    assert_int_equal(hpgl_test_colour("SP9;" PATCH, 50, 50), PEN_RED);
    assert_int_equal(hpgl_test_colour("NP4;SP5;" PATCH, 50, 50), PEN_RED);
    assert_int_equal(hpgl_test_colour("NP200;PC255,1,2,3;SP255;" PATCH, 50, 50), 0x010203);
    assert_int_equal(hpgl_test_colour("CR0,10,0,10,10,0;PC1,10,99,10;" PATCH, 50, 50), 0xFFFF00);
    assert_int_equal(hpgl_test_colour("PC2,9,9,9;PC2;SP2;" PATCH, 50, 50), PEN_RED);
    assert_int_equal(hpgl_test_colour("PC2,9,9,9;PC;SP2;" PATCH, 50, 50), PEN_RED);
}

static void merge_control_sets_the_rop(void **state)
{
    (void)state;
    assert_int_equal(hpgl_test_colour("SP4;" PATCH "SP7;MC1;" PATCH, 50, 50), PEN_GREEN);
    assert_int_equal(hpgl_test_colour("SP4;" PATCH "SP2;MC1,90;" PATCH, 50, 50), PEN_GREEN);
    assert_int_equal(hpgl_test_colour("SP4;" PATCH "SP2;MC1,90;MC;" PATCH, 50, 50), PEN_RED);
}

static void grid_centred_rectangles_are_a_pixel_smaller(void **state)
{
    (void)state;
    assert_rect_equal(hpgl_test_ink("PP1;PA400,400;RA800,800;"), (pl_rect){400, 404, 796, 800});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(widths_are_millimetres_or_shares_of_the_diagonal),
        cmocka_unit_test(upright_lines_of_one_width_cover_the_same_pixels),
        cmocka_unit_test(line_ends_have_four_shapes),
        cmocka_unit_test(joins_have_six_shapes),
        cmocka_unit_test(a_miter_past_its_limit_is_clipped_or_bevelled),
        cmocka_unit_test(fixed_patterns_have_hps_proportions),
        cmocka_unit_test(adaptive_patterns_fit_each_segment),
        cmocka_unit_test(type_0_marks_the_points_alone),
        cmocka_unit_test(a_pattern_goes_on_until_an_attribute_changes),
        cmocka_unit_test(hatch_lines_count_from_the_anchor),
        cmocka_unit_test(dashed_hatch_lines_are_staggered),
        cmocka_unit_test(patterns_are_pcls),
        cmocka_unit_test(a_raster_fill_names_a_pen_for_each_pixel),
        cmocka_unit_test(white_is_transparent_unless_tr_says_otherwise),
        cmocka_unit_test(pens_have_colours),
        cmocka_unit_test(merge_control_sets_the_rop),
        cmocka_unit_test(grid_centred_rectangles_are_a_pixel_smaller),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
