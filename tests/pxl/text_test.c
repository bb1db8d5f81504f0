/* Text, text paths and the character settings. The font formats have their tests in tests/fonts. */
#include <stdlib.h>

#include "tests/pxl/support/jobs.h"

#define LETTER(settings) ARIAL("40") settings AT("100,50") "TextData='L' Text"

static void assert_near(pl_rect actual, pl_rect expected)
{
    if (abs(actual.x0 - expected.x0) > 2 || abs(actual.y0 - expected.y0) > 2 ||
        abs(actual.x1 - expected.x1) > 2 || abs(actual.y1 - expected.y1) > 2)
        assert_rect_equal(actual, expected);
}

static void only_the_spacing_moves_the_cursor(void **state)
{
    (void)state;
    xl_assert_draws(BITMAP_FONT AT("0,3") "TextData='LL' Text TextData='L' Text", "# # ###");
    xl_assert_draws(BITMAP_FONT AT("0,3") "TextData='L?L' XSpacingData=[2,2,4] Text" BRUSH(
                        "255,0,0") "TextData=uint16:'L' Text",
                    "#...#...R #...#...R ###.###.RRR");
    xl_assert_draws(
        BITMAP_FONT AT("4,3") "TextData='LL' XSpacingData=[-4,0] YSpacingData=[1,0] Text",
        "....# #...# #...### ###");
}

static void text_is_a_mask_painted_with_the_brush(void **state)
{
    (void)state;
    xl_assert_draws(BITMAP_FONT NO_PEN BRUSH("255,255,0") BOX("0,0,3,3") BRUSH("0,0,255")
                        AT("0,3") "TextData='L' Text",
                    "Byy Byy BBB");
    xl_assert_draws(BITMAP_FONT PATTERN("1", "0") "PatternSelectID=1 SetBrushSource" AT(
                        "0,3") "TextData='L' Text",
                    "R B RGR");
    xl_assert_draws(BITMAP_FONT NO_BRUSH AT("0,3") "TextData='L' Text", "");
}

static void bitmap_characters_follow_the_page_scale_and_rotation(void **state)
{
    (void)state;
    xl_assert_draws(BITMAP_FONT AT("0,3") "PageScale=2,1 SetPageScale TextData='L' Text",
                    "## ## ######");
    xl_assert_draws(BITMAP_FONT AT("3,3") "PageAngle=90 SetPageRotation TextData='L' Text",
                    "..# ..# ###");
}

static void a_character_can_be_replaced_and_its_font_removed(void **state)
{
    (void)state;
    xl_assert_draws(
        BITMAP_FONT AT("0,3") "TextData='L' XSpacingData=[4] Text FontName='dots' BeginChar "
                              "CharCode=76 CharDataSize=11 ReadChar <00 00 0000 0003 0001 0001 80> "
                              "EndChar TextData='L' Text FontName='dots' RemoveFont" BITMAP_FONT,
        "#...# # ###");
}

static void the_font_is_part_of_the_graphics_state(void **state)
{
    (void)state;
    xl_assert_draws(BITMAP_FONT "PushGS" ARIAL("40") "PopGS" AT("0,3") "TextData='L' Text",
                    "# # ###");
}

/* Arial's L spans 0.07 to 0.52 of the em across, and is 0.72 high. */
static void size_angle_scale_and_shear_shape_a_character(void **state)
{
    (void)state;
    assert_near(xl_ink_of(LETTER("")), (pl_rect){103, 21, 121, 50});
    assert_near(xl_ink_of(LETTER("CharAngle=90 SetCharAngle")), (pl_rect){71, 29, 100, 47});
    assert_near(xl_ink_of(LETTER("CharScale=2,0.5 SetCharScale")), (pl_rect){106, 36, 142, 50});
    assert_near(xl_ink_of(LETTER("CharShear=-1,0 SetCharShear")), (pl_rect){74, 21, 121, 50});
    assert_near(xl_ink_of(LETTER("CharShear=0,-1 SetCharShear")), (pl_rect){103, 24, 121, 71});
}

static void only_the_last_of_each_setting_counts_in_the_order_given(void **state)
{
    (void)state;
#define ANGLE " CharAngle=90 SetCharAngle "
#define SCALE " CharScale=2,1 SetCharScale "
    xl_assert_alike(LETTER(ANGLE SCALE ANGLE), LETTER(SCALE ANGLE));
    assert_near(xl_ink_of(LETTER(SCALE ANGLE)), (pl_rect){71, 8, 100, 44});
    assert_near(xl_ink_of(LETTER(ANGLE SCALE)), (pl_rect){43, 29, 100, 47});
}

static void boldness_thickens_a_character(void **state)
{
    (void)state;
    const pl_rect plain = xl_ink_of(LETTER(""));
    const pl_rect bold = xl_ink_of(LETTER("CharBoldValue=0.1 SetCharBoldValue"));
    assert_true(bold.x1 - bold.x0 >= plain.x1 - plain.x0 + 3);
}

static void vertical_writing_leaves_a_resident_font_alone(void **state)
{
    (void)state;
    xl_assert_alike(
        LETTER(""),
        LETTER("WritingMode=eVertical SetCharAttributes CharSubModeArray=[1] SetCharSubMode"));
}

static void a_text_path_is_painted_stroked_and_clipped_like_any_other(void **state)
{
    (void)state;
#define OUTLINE ARIAL("40") AT("100,50") "TextData='LL' XSpacingData=[30,30] TextPath"
    xl_assert_draws(OUTLINE, "");
    assert_near(xl_ink_of(OUTLINE NO_PEN "PaintPath"), (pl_rect){103, 21, 151, 50});
    assert_near(xl_ink_of(OUTLINE " PenWidth=10 SetPenWidth PaintPath"),
                (pl_rect){98, 16, 156, 55});
    xl_assert_alike(OUTLINE NO_PEN "PaintPath",
                    OUTLINE " ClipRegion=eInterior SetClipReplace" FILL_PAGE);
}

static void the_symbol_set_maps_the_codes(void **state)
{
    (void)state;
    /* E acute in Roman-8 and in ISO 8859-1. */
    xl_assert_alike(ARIAL("40") AT("9,50") "TextData=[220] Text",
                    "FontName='Arial           ' SymbolSet=14 CharSize=40 SetFont" AT(
                        "9,50") "TextData=[201] Text");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_the_spacing_moves_the_cursor),
        cmocka_unit_test(text_is_a_mask_painted_with_the_brush),
        cmocka_unit_test(bitmap_characters_follow_the_page_scale_and_rotation),
        cmocka_unit_test(a_character_can_be_replaced_and_its_font_removed),
        cmocka_unit_test(the_font_is_part_of_the_graphics_state),
        cmocka_unit_test(size_angle_scale_and_shear_shape_a_character),
        cmocka_unit_test(only_the_last_of_each_setting_counts_in_the_order_given),
        cmocka_unit_test(boldness_thickens_a_character),
        cmocka_unit_test(vertical_writing_leaves_a_resident_font_alone),
        cmocka_unit_test(a_text_path_is_painted_stroked_and_clipped_like_any_other),
        cmocka_unit_test(the_symbol_set_maps_the_codes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
