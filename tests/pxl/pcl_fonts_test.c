/* PCLSelectFont: section 2.3 of the supplement. */
#include "tests/pxl/support/passthrough.h"

#define SELECT(string) " PCLSelectFont='" string "' SetFont "
#define XL_TEXT AT("200,100") "TextData='\xC9' Text"
#define PCL_TEXT AT("200,100") PCL("\xC9")

/* ISO 8859-1, 24 points: 40 units. */
#define TIMES_BOLD "\033(0N\033(s1p24v0s3b4101T"
#define TIMES_BOLD_BY_NAME " FontName='CG Times      Bd' CharSize=40 SymbolSet=14 SetFont "

static void the_string_gives_the_font_its_size_and_its_symbol_set(void **state)
{
    (void)state;
    xl_assert_letters_alike(SELECT(TIMES_BOLD) XL_TEXT, TIMES_BOLD_BY_NAME XL_TEXT);
    xl_assert_letters_alike("173='" TIMES_BOLD "' SetFont" XL_TEXT, TIMES_BOLD_BY_NAME XL_TEXT);
}

/* Courier's characters are 0.6 em wide, so 5 to the inch is 24 points. */
static void a_fixed_font_takes_its_size_from_the_pitch(void **state)
{
    (void)state;
    xl_assert_letters_alike(SELECT("\033(0N\033(s0p5h0s0b4099T") XL_TEXT,
                            "FontName='Courier         ' CharSize=40 SymbolSet=14 SetFont" XL_TEXT);
}

static void the_example_of_line_printer_prints_as_in_pcl(void **state)
{
    (void)state;
#define LINE_PRINTER "\033(10U\033(s0p16.6h8.5v0s0b0T"
    xl_assert_letters_alike(SELECT(LINE_PRINTER) XL_TEXT, PCL(LINE_PRINTER) PCL_TEXT);
}

static void a_soft_font_of_pcl_serves_xl(void **state)
{
    (void)state;
    xl_assert_letter_ink(PCL_BITMAP_FONT SELECT("\033(5X")
                             AT("200,100") "TextData='LL' XSpacingData=[10,0] Text",
                         (pl_rect){200, 98, 214, 100});
}

static void the_string_may_define_what_it_selects(void **state)
{
    (void)state;
    xl_assert_letters_alike(SELECT(TIMES_BOLD "\033*c9d6F\033(3@\033(0N\033(s24V\033(9X") XL_TEXT,
                            TIMES_BOLD_BY_NAME XL_TEXT);
}

static void the_character_settings_of_xl_apply(void **state)
{
    (void)state;
#define SETTINGS "PageScale=2,3 SetPageScale CharAngle=30 SetCharAngle"
    xl_assert_letters_alike(SELECT(TIMES_BOLD) SETTINGS XL_TEXT,
                            TIMES_BOLD_BY_NAME SETTINGS XL_TEXT);
}

static void later_pcl_text_has_the_font_unless_it_selects_another(void **state)
{
    (void)state;
    xl_assert_letters_alike(SELECT(TIMES_BOLD) PCL_TEXT, TIMES_BOLD_BY_NAME XL_TEXT);
    xl_assert_letters_alike(SELECT(TIMES_BOLD) NEXT_PAGE PCL_TEXT,
                            NEXT_PAGE TIMES_BOLD_BY_NAME XL_TEXT);
    xl_assert_letters_alike(SELECT("\033(0N\033(s1p9v0s3b4101T") PCL("\033(s24V") PCL_TEXT,
                            TIMES_BOLD_BY_NAME XL_TEXT);
}

static void the_string_holds_whatever_pcl_was_doing(void **state)
{
    (void)state;
    xl_assert_letters_alike(PCL("\016") SELECT(TIMES_BOLD) XL_TEXT, TIMES_BOLD_BY_NAME XL_TEXT);
    xl_assert_letters_alike(PCL("\033%0B") SELECT(TIMES_BOLD) XL_TEXT, TIMES_BOLD_BY_NAME XL_TEXT);
}

static void xl_keeps_the_font_when_pcl_changes_or_deletes_it(void **state)
{
    (void)state;
    xl_assert_letters_alike(SELECT(TIMES_BOLD) PCL(RESET) XL_TEXT, TIMES_BOLD_BY_NAME XL_TEXT);
    xl_assert_letter_ink(PCL_BITMAP_FONT SELECT("\033(5X") PCL("\033*c0F")
                             AT("200,100") "TextData='L' Text",
                         (pl_rect){200, 98, 204, 100});
}

static void a_font_selected_by_name_is_not_shared(void **state)
{
    (void)state;
    xl_assert_letters_alike(TIMES_BOLD_BY_NAME PCL_TEXT, PCL_TEXT);
}

static void the_string_can_do_nothing_but_select(void **state)
{
    (void)state;
    xl_assert_letters_alike(SELECT(TIMES_BOLD "text\f" RULE "\033&l1O" RESET) XL_TEXT,
                            TIMES_BOLD_BY_NAME XL_TEXT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_string_gives_the_font_its_size_and_its_symbol_set),
        cmocka_unit_test(a_fixed_font_takes_its_size_from_the_pitch),
        cmocka_unit_test(the_example_of_line_printer_prints_as_in_pcl),
        cmocka_unit_test(a_soft_font_of_pcl_serves_xl),
        cmocka_unit_test(the_string_may_define_what_it_selects),
        cmocka_unit_test(the_character_settings_of_xl_apply),
        cmocka_unit_test(later_pcl_text_has_the_font_unless_it_selects_another),
        cmocka_unit_test(the_string_holds_whatever_pcl_was_doing),
        cmocka_unit_test(xl_keeps_the_font_when_pcl_changes_or_deletes_it),
        cmocka_unit_test(a_font_selected_by_name_is_not_shared),
        cmocka_unit_test(the_string_can_do_nothing_but_select),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
