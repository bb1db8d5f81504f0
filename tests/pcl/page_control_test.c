/* Chapters 2, 4 and 5 of the PCL 5 manual. */
#include <stdio.h>

#include "tests/pcl/support/jobs.h"

#define WHOLE_PAGE "^&l0E^*p0x0Y^*c9000a9000b0P"

static void logical_pages_follow_tables_2_1_and_2_2(void **state)
{
    (void)state;
    static const struct {
        int code, width, length, inset, landscape_inset;
    } papers[] = {{1, 2175, 3150, 75, 60},  {2, 2550, 3300, 75, 60},  {3, 2550, 4200, 75, 60},
                  {6, 3300, 5100, 75, 60},  {26, 2480, 3507, 71, 59}, {27, 3507, 4960, 71, 59},
                  {80, 1162, 2250, 75, 60}, {81, 1237, 2850, 75, 60}, {90, 1299, 2598, 71, 59},
                  {91, 1913, 2704, 71, 59}, {100, 2078, 2952, 71, 59}};
    for (size_t i = 0; i < PL_COUNT(papers); i++) {
        pcl_test_job job = {0};
        pcl_test_add(&job, "^E^&l%dA" WHOLE_PAGE "^&l1O" WHOLE_PAGE, papers[i].code);
        test_run run = pcl_test_finish(&job, PLATEN_MONO1, "");
        assert_int_equal(run.page_count, 2);
        const platen_page *portrait = &run.pages[0], *landscape = &run.pages[1];
        assert_int_equal(portrait->width, papers[i].width);
        assert_int_equal(portrait->height, papers[i].length);
        assert_int_equal(landscape->quarter_turns, 1);
        const pl_rect top_row = {0, 0, papers[i].width, 1};
        const pl_rect left_column = {0, 0, 1, papers[i].length};
        assert_int_equal(page_ink_count(portrait, top_row), papers[i].width - 2 * papers[i].inset);
        assert_int_equal(page_ink_count(landscape, left_column),
                         papers[i].length - 2 * papers[i].landscape_inset);
        run_release(&run);
    }
}

static void orientation_turns_the_logical_page(void **state)
{
    (void)state;
    pcl_assert_ink(CARD "^&l0O^*p0x0Y" SQUARE, 1, (pl_rect){75, 150, 85, 160});
    pcl_assert_ink(CARD "^&l1O^*p0x0Y" SQUARE, 1, (pl_rect){150, 1430, 160, 1440});
    pcl_assert_ink(CARD "^&l2O^*p0x0Y" SQUARE, 1, (pl_rect){815, 1340, 825, 1350});
    pcl_assert_ink(CARD "^&l3O^*p0x0Y" SQUARE, 1, (pl_rect){740, 60, 750, 70});
}

static void print_direction_keeps_the_cursor_and_turns_the_margins(void **state)
{
    (void)state;
    pcl_assert_ink(CARD "^*p100x100Y^&a90P^*c20a10b0P", 1, (pl_rect){175, 230, 185, 250});
    pcl_assert_ink(CARD "^*p100x100Y^&a180P^*c20a10b0P", 1, (pl_rect){155, 240, 175, 250});
    pcl_assert_ink(CARD "^*p100x100Y^&a45P^*c20a10b0P", 1, (pl_rect){175, 250, 195, 260});
    /* "The left margin becomes the new top margin." */
    pcl_assert_cursor(CARD "^&a2L^&a90P^*p0Y\r^&a0P", LEFT + 60, CARD_HEIGHT - 150);
}

static void page_commands_print_a_marked_page_only(void **state)
{
    (void)state;
    static const char *const commands[] = {"^E",    "^&l78A", "^&l1O", "^&l1H",  "^&l0H",
                                           "^&l1S", "^&a0G",  "^&r1F", "^&l20P", "^&n2W<64>X"};
    for (size_t i = 0; i < PL_COUNT(commands); i++) {
        char job[128];
        snprintf(job, sizeof job, CARD " %s" SQUARE, commands[i]);
        assert_int_equal(pcl_test_page_count(job), 1);
        snprintf(job, sizeof job, CARD SQUARE "%s" SQUARE, commands[i]);
        assert_int_equal(pcl_test_page_count(job), 2);
    }
    assert_int_equal(pcl_test_page_count(CARD SQUARE "^&l0O^&r0F^&l2G^&l1T" SQUARE), 1);
    assert_int_equal(pcl_test_page_count(CARD "\f\f"), 2);
}

static void custom_paper_and_page_length_choose_the_sheet(void **state)
{
    (void)state;
    pcl_assert_ink("^E^&f720i1440J^&l101A" WHOLE_PAGE, 1, (pl_rect){75, 0, 225, 600});
    pcl_assert_ink(CARD "^&l84P^*p0x4000Y" SQUARE, 1, (pl_rect){75, 4150, 85, 4160});
    pcl_assert_ink(CARD "^&a10W<0048 0090 0000 00F0 01E0>" WHOLE_PAGE, 1,
                   (pl_rect){30, 60, 130, 260});
}

static void registration_is_mirrored_on_back_sides(void **state)
{
    (void)state;
    pcl_assert_cursor(CARD "^&l72u-72Z^*p0x0Y", LEFT + 30, TOP - 30);
    pcl_assert_cursor(CARD "^&l1s72u72Z\f^*p0x0Y", LEFT - 30, TOP + 30);
    pcl_assert_cursor(CARD "^&l2s72u72Z\f^*p0x0Y", LEFT + 30, TOP - 30);
    pcl_assert_cursor(CARD "^&l1s72u72Z\f^&a1G^*p0x0Y", LEFT + 30, TOP + 30);
}

static void pages_carry_copies_and_duplex(void **state)
{
    (void)state;
    test_run run = pcl_test_run(CARD "^&l2S" SQUARE "^&l3X", PLATEN_MONO1, "-r30");
    assert_int_equal(run.pages[0].copies, 3);
    assert_int_equal(run.pages[0].duplex, 2);
    run_release(&run);
}

static void pjl_gives_the_defaults_that_a_reset_restores(void **state)
{
    (void)state;
    pcl_assert_ink("^%-12345X@PJL SET PAPER=MONARCH\r\n@PJL SET ORIENTATION=LANDSCAPE\r\n"
                   "@PJL ENTER LANGUAGE=PCL\r\n^&l2a0O^E^*p0x0Y" SQUARE,
                   1, (pl_rect){150, 2180, 160, 2190});
    pcl_assert_cursor("^%-12345X@PJL SET FORMLINES=30\r\n@PJL SET PITCH=5\r\n"
                      "@PJL SET LINETERMINATION=2\r\n@PJL ENTER LANGUAGE=PCL\r\n^E   \n ",
                      LEFT + 60, TOP + 175);
}

static void units_round_to_the_nearest_that_hp_allows(void **state)
{
    (void)state;
    pcl_assert_cursor(CARD "^&u600D^*p200x400Y", LEFT + 100, TOP + 200);
    pcl_assert_cursor(CARD "^&u590D^*p200x400Y", LEFT + 100, TOP + 200);
    pcl_assert_cursor(CARD "^&u1D^*p96x96Y", LEFT + 300, TOP + 300);
}

static void custom_paper_has_the_margins_of_letter(void **state)
{
    (void)state;
    pcl_assert_cursor("^E^&f5952i8424J^&l101A", 75, FIRST_LINE);
    pcl_assert_cursor("^E^&f5952i8424J^&l101a26A", 71, FIRST_LINE);
}

static void an_unknown_paper_size_keeps_the_margins(void **state)
{
    (void)state;
    pcl_assert_ink(CARD "^&l5E" SQUARE "^&l99A^*p0Y" SQUARE, 2,
                   (pl_rect){LEFT, 250, LEFT + 10, 260});
}

static void a_page_length_that_no_paper_has_is_ignored(void **state)
{
    (void)state;
    pcl_assert_same("^E^&l1o66P" SQUARE, "^E^&l1O" SQUARE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(logical_pages_follow_tables_2_1_and_2_2),
        cmocka_unit_test(orientation_turns_the_logical_page),
        cmocka_unit_test(print_direction_keeps_the_cursor_and_turns_the_margins),
        cmocka_unit_test(page_commands_print_a_marked_page_only),
        cmocka_unit_test(custom_paper_and_page_length_choose_the_sheet),
        cmocka_unit_test(registration_is_mirrored_on_back_sides),
        cmocka_unit_test(pages_carry_copies_and_duplex),
        cmocka_unit_test(pjl_gives_the_defaults_that_a_reset_restores),
        cmocka_unit_test(units_round_to_the_nearest_that_hp_allows),
        cmocka_unit_test(custom_paper_has_the_margins_of_letter),
        cmocka_unit_test(an_unknown_paper_size_keeps_the_margins),
        cmocka_unit_test(a_page_length_that_no_paper_has_is_ignored),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
