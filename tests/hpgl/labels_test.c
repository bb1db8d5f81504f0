/* The character group. The default font has 9 characters an inch, each 113 units. */
#include <stdlib.h>

#include "tests/hpgl/support/plots.h"

#define AT "PA800,1000;"

/* Soft font 1, whose "A" is a square of 34 units that advances by 68. */
#define BLOCKS "^%0A" BLOCK_FONT "^%0BFI1;"

/* Courier at 4 characters an inch is 30 points high, so a line is 508 units. */
#define COURIER "SD3,4,7,4099;"

static void a_label_moves_the_pen(void **state)
{
    (void)state;
    hpgl_assert_pen(AT "LBabc" ETX, 1139, 1000);
    hpgl_assert_pen(AT COURIER "LBab" ETX "LBc" ETX, 1562, 1000);
    hpgl_assert_pen(AT COURIER "LBab\bc\r\nd" ETX, 1054, 492);
    hpgl_assert_pen(AT COURIER "DI0,5;LBab" ETX, 800, 1508);
    hpgl_assert_pen(AT COURIER "IP0,0,3000,4000;DR1,1;LBab" ETX, 1105, 1406);
    hpgl_assert_pen(AT COURIER "ES1,.5;LBa\n" ETX, 1308, 238);
    hpgl_assert_pen(AT COURIER "TD1;LB\r\n" ETX, 1308, 1000);
}

static void cp_moves_by_cells(void **state)
{
    (void)state;
    hpgl_assert_pen(AT COURIER "CP2,1;", 1308, 1508);
    hpgl_assert_pen(AT COURIER "LBab" ETX "CP;", 800, 492);
}

static void the_text_path_turns_the_line_feed_with_it(void **state)
{
    (void)state;
    hpgl_assert_pen(AT COURIER "DV2;LO7;LBab\n" ETX, 292, 1508);
    hpgl_assert_pen(AT COURIER "DV0,1;LB\n" ETX, 800, 1508);
    /* Whichever way it runs, a column stands on the pen. */
    hpgl_assert_same(AT "DV1;LBabc" ETX, AT "DV3;LBcba" ETX);
    const pl_rect up = hpgl_test_ink(AT "DV3;LBHHH" ETX);
    assert_true(up.y0 >= 990 && up.y1 > 1400 && up.x1 < 920);
}

static void lo_aligns_each_line(void **state)
{
    (void)state;
    hpgl_assert_same(AT COURIER "LO4;LBab" ETX, "PA546,1000;" COURIER "LBab" ETX);
    hpgl_assert_same(AT COURIER "LO7;LBab\r\nc" ETX,
                     COURIER "PA292,1000;LBab" ETX "PA546,492;LBc" ETX);
    /* The offset is a quarter of the point size. */
    hpgl_assert_same(AT "SD3,3.33333,7,4099;LO11;LBa" ETX, "PA927,1127;SD3,3.33333,7,4099;LBa" ETX);
    hpgl_assert_ignored(AT "LO7;", "LO10;", "LBab" ETX);
}

static void lo_goes_by_the_tallest_font(void **state)
{
    (void)state;
    const pl_rect ink = hpgl_test_ink(AT "AD3,3;LO3;LBH\016H" ETX);
    assert_in_range(ink.y1, 1000, 1064);
    assert_true(ink.y0 < 750);
}

static void a_column_is_centred_on_its_widest_character(void **state)
{
    (void)state;
    const pl_rect ink = hpgl_test_ink(AT "SD2,1,4,20,7,4148;DV1;LO4;LBIWI" ETX);
    assert_in_range(ink.x0 + ink.x1, 1592, 1608);
}

static void the_terminator_can_be_changed_and_printed(void **state)
{
    (void)state;
    hpgl_assert_same(AT "DT*;LBa;b*DT;LB*" ETX, AT "LBa;b*" ETX);
    hpgl_assert_same(AT "DT*,0;LBab*", AT "LBab*" ETX);
    hpgl_assert_same(AT "LM1;LB<00>a<00>b<0003>", AT "LBab" ETX);
}

static void there_are_two_fonts(void **state)
{
    (void)state;
    hpgl_assert_pen(AT "SD3,4;AD3,8;LBa\016a" ETX "LBa\017a" ETX, 1562, 1000);
    hpgl_assert_pen(AT "SD3,4;AD3,8;SA;LBa" ETX "SS;LBa" ETX, 1181, 1000);
    hpgl_assert_pen(AT "SD3,4;SD;LBabc" ETX, 1139, 1000);
    hpgl_assert_ignored(AT, "SD8,1;", "LBa" ETX);
}

static void soft_fonts_are_chosen_by_id(void **state)
{
    (void)state;
    hpgl_assert_ink(BLOCKS AT "LBAA" ETX, (pl_rect){800, 1000, 902, 1034});
    hpgl_assert_ink("^%0A" BLOCK_FONT "^%0BFN1;SA;" AT "SI2,2;DI.1,1;LBAA" ETX,
                    (pl_rect){766, 1000, 800, 1102});
    test_run run = hpgl_test_draw("FI7;LBa" ETX);
    assert_contains(run.diagnostics, "soft font 7");
    run_release(&run);
}

static void sizes_are_absolute_or_relative_and_may_mirror(void **state)
{
    (void)state;
    hpgl_assert_same(AT "IP0,0,1000,2000;SR10,10;LBab" ETX, AT "SI.25,.5;LBab" ETX);
    hpgl_assert_same(AT "IP2000,0,1000,2000;SR10,10;LBab" ETX, AT "SI-.25,.5;LBab" ETX);
    const pl_rect plain = hpgl_test_ink(AT "SI.5,1;LBE" ETX),
                  flipped = hpgl_test_ink(AT "SI-.5,-1;LBE" ETX);
    assert_in_range(plain.y1 - plain.y0, 380, 420);
    assert_true(abs(plain.x1 + flipped.x0 - 1600) <= 8 && abs(plain.y1 + flipped.y0 - 2000) <= 8);
    assert_in_range(hpgl_test_ink(AT "SI.5,1;SL.5;LBE" ETX).x1 - plain.x1, 180, 210);
}

static void cf_fills_and_edges_an_outline(void **state)
{
    (void)state;
    /* The middle of the stem of a large bold I. */
#define LETTER "SD2,1,4,100,6,3,7,4148;PA800,400;LO4;LBI" ETX
    assert_int_equal(hpgl_test_colour(LETTER, 800, 800), PEN_BLACK);
    assert_int_equal(hpgl_test_colour("CF1;" LETTER, 800, 800), PEN_WHITE);
    assert_int_equal(hpgl_test_colour("CF2;RF1,1,1,5;FT11,1;" LETTER, 800, 800), PEN_BLUE);
    assert_int_equal(hpgl_test_colour("CF3,2;FT3,400;" LETTER, 800, 800), PEN_BLACK);
    assert_int_equal(hpgl_test_colour("CF3,2;FT3,400;" LETTER, 800, 900), PEN_WHITE);
    assert_int_equal(hpgl_test_colour("CF1,2;" LETTER, 800, 400), PEN_RED);
}

static void symbols_are_centred_on_each_point(void **state)
{
    (void)state;
    hpgl_assert_same("SMx;PA400,400,800,800;SM;PA900,0;",
                     "LO5;PA400,400;LBx" ETX "PA800,800;LBx" ETX);
}

static void the_stick_font_has_all_of_roman_8_and_latin_1(void **state)
{
    (void)state;
    for (int latin = 0; latin < 2; latin++) {
        pcl_test_job job = {0};
        size_t count = 0;
        pcl_test_add(&job, "IN;SP1;PS400,400;SD1,%d;", latin ? 14 : 277);
        for (int code = '!'; code < 255 + latin; code = code == '~' ? 161 : code + 1, count++)
            pcl_test_add(&job, "PA100,100;LB<%02X>" ETX "PG;", code);
        test_run run = pcl_test_finish(&job, PLATEN_MONO1, "-r100");
        assert_int_equal(run.page_count, count);
        for (size_t i = 0; i < count; i++)
            assert_false(pl_rect_is_empty(page_ink_bounds(&run.pages[i])));
        run_release(&run);
    }
}

static void labels_are_text(void **state)
{
    (void)state;
    test_run run = pcl_test_output("IN;SP1;PA0,0;LBRef 10 dBm" ETX, "-sDEVICE=txtwrite");
    assert_contains((const char *)run.output.data, "Ref 10 dBm");
    run_release(&run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_label_moves_the_pen),
        cmocka_unit_test(cp_moves_by_cells),
        cmocka_unit_test(the_text_path_turns_the_line_feed_with_it),
        cmocka_unit_test(lo_aligns_each_line),
        cmocka_unit_test(lo_goes_by_the_tallest_font),
        cmocka_unit_test(a_column_is_centred_on_its_widest_character),
        cmocka_unit_test(the_terminator_can_be_changed_and_printed),
        cmocka_unit_test(there_are_two_fonts),
        cmocka_unit_test(soft_fonts_are_chosen_by_id),
        cmocka_unit_test(sizes_are_absolute_or_relative_and_may_mirror),
        cmocka_unit_test(cf_fills_and_edges_an_outline),
        cmocka_unit_test(symbols_are_centred_on_each_point),
        cmocka_unit_test(the_stick_font_has_all_of_roman_8_and_latin_1),
        cmocka_unit_test(labels_are_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
