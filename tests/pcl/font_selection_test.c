/* The commands of chapter 8, and the PJL variables that give their defaults. The order of priority
 * itself is tested with the font directory. */
#include "tests/pcl/support/jobs.h"

#define PJL(lines) "^%-12345X" lines "\n@PJL ENTER LANGUAGE=PCL\n"

/* White text is not seen, so only its width shows. */
#define UNSEEN "^*v1T"

static void pitch_sizes_a_fixed_font_and_height_a_proportional_one(void **state)
{
    (void)state;
    pcl_assert_cursor(CARD UNSEEN "^(s0p12h40Vabcd", LEFT + 100, FIRST_LINE);
    pcl_assert_cursor(CARD UNSEEN "^&k2Sabcd", LEFT + 72, FIRST_LINE);
    pcl_assert_same(CARD "^(s1p5h14.4v4101Tabc", CARD "^(s1p14.5v4101Tabc");
}

static void a_characteristic_that_no_font_has_stays_in_the_table(void **state)
{
    (void)state;
    pcl_assert_same(CARD "^(s0p16602T^(s1Pabc", CARD "^(s1p16602Tabc");
}

static void the_two_fonts_have_tables_of_their_own(void **state)
{
    (void)state;
    pcl_assert_same(CARD "^)s1p3b4148Ta\016b\017c", CARD "a^(s1p3b4148Tb^(3@c");
}

static void selecting_by_id_fills_the_table(void **state)
{
    (void)state;
    pcl_assert_same(CARD BLOCK_FONT "^(s0BAB", CARD BLOCK_FONT "AB");
}

static void a_copied_font_takes_the_size_of_the_table(void **state)
{
    (void)state;
    pcl_assert_same(CARD "^(s1p3b4148T^*c7d6F^(3@^(7X^(s20Vabc", CARD "^(s1p20v3b4148Tabc");
}

static void a_300_dpi_download_yields_to_a_scalable_font_only_at_600_dpi(void **state)
{
    (void)state;
#define BY_HEIGHT CARD BLOCK_FONT "^(s2.5v999TAB"
    pcl_assert_same(BY_HEIGHT, CARD BLOCK_FONT "AB");
    pcl_assert_same(PJL("@PJL SET RESOLUTION=600") BY_HEIGHT,
                    PJL("@PJL SET RESOLUTION=600") CARD "^(s1p2.5v999TAB");
}

static void pjl_chooses_the_default_font(void **state)
{
    (void)state;
    pcl_assert_same(PJL("@PJL SET LPARM:PCL PITCH=15") CARD "^(s5H^(3@abc", CARD "^(s15Habc");
    pcl_assert_same(PJL("@PJL SET LPARM:PCL SYMSET=PC8") CARD "<82>", CARD "^(10U<82>");
    pcl_assert_same(PJL("@PJL SET LPARM:PCL FONTNUMBER=1\n@PJL SET LPARM:PCL PTSIZE=20") CARD "abc",
                    CARD "^(s1p20v4101Tabc");
    pcl_assert_same(CARD BLOCK_FONT "^*c5F" PJL("@PJL SET LPARM:PCL FONTSOURCE=S\n"
                                                "@PJL SET LPARM:PCL FONTNUMBER=0") CARD "AB",
                    CARD BLOCK_FONT "AB");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pitch_sizes_a_fixed_font_and_height_a_proportional_one),
        cmocka_unit_test(a_characteristic_that_no_font_has_stays_in_the_table),
        cmocka_unit_test(the_two_fonts_have_tables_of_their_own),
        cmocka_unit_test(selecting_by_id_fills_the_table),
        cmocka_unit_test(a_copied_font_takes_the_size_of_the_table),
        cmocka_unit_test(a_300_dpi_download_yields_to_a_scalable_font_only_at_600_dpi),
        cmocka_unit_test(pjl_chooses_the_default_font),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
