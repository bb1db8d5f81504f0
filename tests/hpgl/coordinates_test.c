/* The configuration group, the picture frame, and what passes between PCL and HP-GL/2. */
#include "tests/hpgl/support/plots.h"

#define FILL_ALL "SC;PA-9000,-9000;RA9000,9000;"

static void a_plotter_unit_is_a_fortieth_of_a_millimetre(void **state)
{
    (void)state;
    hpgl_assert_ink("PA400,800;RA1016,1200;", (pl_rect){400, 800, 1016, 1200});
    hpgl_assert_ink(FILL_ALL, (pl_rect){0, 0, FRAME, FRAME});
}

static void user_units_span_p1_and_p2(void **state)
{
    (void)state;
    hpgl_assert_pen("SC0,100,0,10;PA25,5;", 508, 1016);
    hpgl_assert_pen("IP200,400,1200,800;SC-1,1,10,0;PA0,0;", 700, 800);
    hpgl_assert_pen("IP200,400,1200,800;SC0,1,0,1;IP0,0;PA1,1;", 1000, 400);
    hpgl_assert_pen("IR25,50,75,100;SC0,2,0,2;PA1,1;", 1016, 1524);
    hpgl_assert_pen("IP100,100;SC-10,2,0,4,2;PA40,100;PR10,10;", 220, 540);
    hpgl_assert_pen("IP100,100,200,200;IP;SC0,2,0,2;PA1,1;", 1016, 1016);
}

static void isotropic_units_are_square(void **state)
{
    (void)state;
    hpgl_assert_ink("IP0,0,2000,1000;SC0,1,0,1,1;PA0,0;RA1,1;", (pl_rect){500, 0, 1500, 1000});
    hpgl_assert_ink("IP0,0,2000,1000;SC0,1,0,1,1,20,0;PA0,0;RA1,1;", (pl_rect){200, 0, 1200, 1000});
    hpgl_assert_ink("IP0,0,1000,2000;SC0,1,0,1,1,0,100;PA0,0;RA1,1;",
                    (pl_rect){0, 1000, 1000, 2000});
}

static void default_user_units_start_at_the_frames_very_corner(void **state)
{
    (void)state;
    /* Plotter units start a pixel higher. */
    hpgl_assert_same("SC0,4,0,4;PA1,1;RA2,2;", "PA508,504;RA1016,1012;");
    hpgl_assert_same("IP508,508,1016,1016;SC0,1,0,1;PA0,0;RA1,1;", "PA508,508;RA1016,1016;");
}

static void a_wrong_scale_or_angle_is_ignored(void **state)
{
    (void)state;
    hpgl_assert_ignored("SC0,10,0,10;", "SC5,5,0,1;", "RA5,5;");
    hpgl_assert_ignored("SC0,10,0,10;", "SC0,1,0;", "RA5,5;");
    hpgl_assert_ignored("SC0,10,0,10;", "SC0,20,0,20,1,50;", "RA5,5;");
    hpgl_assert_ignored("RO90;", "RO45;", "PA0,0;RA100,200;");
    hpgl_assert_ignored("SC0,10,0,10;", "IP1,2,3;", "RA5,5;");
}

static void rotation_turns_the_axes_and_leaves_the_pen(void **state)
{
    (void)state;
    hpgl_assert_ink("RO90;PA0,0;RA400,100;", (pl_rect){FRAME - 100, 0, FRAME, 400});
    hpgl_assert_ink("RO180;PA0,0;RA400,100;", (pl_rect){FRAME - 400, FRAME - 100, FRAME, FRAME});
    hpgl_assert_ink("RO90;RO270;PA0,0;RA400,100;", (pl_rect){0, FRAME - 400, 100, FRAME});
    hpgl_assert_ink("PA1000,400;RO90;RR200,100;", (pl_rect){900, 400, 1000, 600});
}

static void the_window_clips(void **state)
{
    (void)state;
    hpgl_assert_ink("IW1200,800,200,400;" FILL_ALL, (pl_rect){200, 400, 1200, 800});
    hpgl_assert_ink("IW200,400,1200,800;IW;" FILL_ALL, (pl_rect){0, 0, FRAME, FRAME});
    /* One in user units follows P1 and P2, until the next SC. */
    hpgl_assert_ink("SC0,4,0,4;IW1,1,2,2;IP0,0,400,800;" FILL_ALL, (pl_rect){100, 200, 200, 400});
    hpgl_assert_ink("SC0,4,0,4;IW1,1,2,2;SC0,8,0,8;IP0,0,400,800;" FILL_ALL,
                    (pl_rect){508, 504, 1016, 1012});
}

static void df_keeps_what_in_resets(void **state)
{
    (void)state;
#define CHANGES "IP0,0,1000,1000;RO90;PW2;SC0,5,0,5;LT2;FT3;IW0,0,1,1;PR;"
#define FIGURE "PU500,500;CI200;RR100,100;SC0,1,0,1;PA1,1;CI.1;"
    hpgl_assert_same(CHANGES "DF;" FIGURE, "IP0,0,1000,1000;RO90;PW2;" FIGURE);
    hpgl_assert_same(CHANGES "PC1,255,0,0;MC1,255;PD;IN;"
                             "TR0;SP0;PA0,0;RA2032,2032;SP1;" FIGURE,
                     FIGURE);
    hpgl_assert_pen("PA500,500;IN;", 0, 0);
    assert_int_equal(hpgl_test_colour("SP2;IN;RA100,100;", 50, 50), PEN_RED);
}

static void the_plot_size_scales_a_drawing_into_the_frame(void **state)
{
    (void)state;
    hpgl_assert_ink("^%0A^*c4k8L^%0BPA1016,1016;RR1016,1016;", (pl_rect){508, 254, 1016, 508});
    hpgl_assert_runs("^%0A^*c4k4L^%0BPW4;PA1000,0;PD1000,4000;", 1000, "460 540");
    hpgl_assert_runs("^%0A^*c4k4L^%0BLT2,10,1;PA0,2000;PD1600,2000;", 1000, "0 200 400 600");
}

static void a_new_frame_resets_the_points_the_window_and_the_pen(void **state)
{
    (void)state;
#define NEW_FRAME "IP0,0,10,10;IW0,0,10,10;PA900,900;^%0A^*c720x720Y^%0B"
    hpgl_assert_ink(NEW_FRAME "RR100,100;", (pl_rect){0, 1016, 100, 1116});
    hpgl_assert_ink(NEW_FRAME "SC0,2,0,2;PA1,1;RA9,9;", (pl_rect){508, 1524, 1016, FRAME});
}

static void the_cursor_and_the_pen_pass_on_request(void **state)
{
    (void)state;
    hpgl_assert_pen("PA100,100;^%0A^*p375x300Y^%1B", 1016, 1016 - UNITS_IN_A_PIXEL);
    hpgl_assert_pen("PA100,100;^%0A^*p375x300Y^%0B", 100, 100);
    hpgl_assert_ink("PA508,1016;^%1A^*c150a150b0P^%0B", (pl_rect){508, 508, 1016, 1016});
    hpgl_assert_ink("PA508,1016;^%0A^*c150a150b0P^%0B", (pl_rect){0, 1520, 508, 2028});
    hpgl_assert_ink("^%0A^%2BPA225,150;RR150,300;^%0A^%0B", (pl_rect){508, 504, 1016, 1520});
}

static void the_palette_and_the_rop_are_shared_with_pcl(void **state)
{
    (void)state;
    assert_int_equal(hpgl_test_colour("PC3,0,0,255;^%0A^*v3S^*c600a600b0P^%0B", 1000, 1000),
                     PEN_BLUE);
    assert_int_equal(
        hpgl_test_colour("^%0A^*v6W<000002080808>^*v0a255b0c2I^%0BSP2;RA100,100;", 50, 50),
        PEN_GREEN);
    assert_int_equal(hpgl_test_colour("RA100,100;^%0A^*l85O^%0BRA100,100;", 50, 50), PEN_WHITE);
}

static void a_macro_call_restores_the_settings(void **state)
{
    (void)state;
#define MACRO "^%0A^&f1y0X^%0BRF1;SC0,1,0,1;LT2;SP2;RO90;PA1,1;DT*;^%0A^*c100X^&f1X^%0B"
#define SETTINGS "RF1,2,1,1,0;FT11,1;PA500,500;"
#define DRAWING "CI300;RR100,100;LBa" ETX
    hpgl_assert_same(MACRO SETTINGS "^%0A^&f3X^%0B" DRAWING, SETTINGS DRAWING);
    assert_int_equal(hpgl_test_colour("^%0A^&f1y0X^%0BSP2;^%0A^&f1x2X^%0BRA100,100;", 50, 50),
                     PEN_RED);
}

static void pcl_commands_and_plotter_commands_do_nothing_here(void **state)
{
    (void)state;
    hpgl_assert_same("PA500,500;^*c99a99b0PCI300;PG;PS900,900;CI100;", "PA500,500;CI300;CI100;");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_plotter_unit_is_a_fortieth_of_a_millimetre),
        cmocka_unit_test(user_units_span_p1_and_p2),
        cmocka_unit_test(isotropic_units_are_square),
        cmocka_unit_test(default_user_units_start_at_the_frames_very_corner),
        cmocka_unit_test(a_wrong_scale_or_angle_is_ignored),
        cmocka_unit_test(rotation_turns_the_axes_and_leaves_the_pen),
        cmocka_unit_test(the_window_clips),
        cmocka_unit_test(df_keeps_what_in_resets),
        cmocka_unit_test(the_plot_size_scales_a_drawing_into_the_frame),
        cmocka_unit_test(a_new_frame_resets_the_points_the_window_and_the_pen),
        cmocka_unit_test(the_cursor_and_the_pen_pass_on_request),
        cmocka_unit_test(the_palette_and_the_rop_are_shared_with_pcl),
        cmocka_unit_test(a_macro_call_restores_the_settings),
        cmocka_unit_test(pcl_commands_and_plotter_commands_do_nothing_here),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
