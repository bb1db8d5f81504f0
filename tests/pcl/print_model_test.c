/* Chapters 13 and 14 of the PCL 5 manual: rules, patterns, transparency and logical operations. */
#include "tests/pcl/support/jobs.h"

#define ORIGIN CARD "^*p0x0Y"
#define ON_RED ORIGIN "^*r3U^*v1S^*c99a99b0P^*v0S"

/* Pattern 3 is 8 by 2 dots: the left half of its first row is set. */
#define HALF_ROW "^*c3G^*c10W<00000100 0002 0008 F000>"

enum { RED = 0xFF0000, WHITE = 0xFFFFFF };

static void rules_round_up_and_stop_at_the_logical_page(void **state)
{
    (void)state;
    /* "5 decipoints, which corresponds to 2.08 dots, is converted to 3 dots." */
    pcl_assert_ink(ORIGIN "^*c5h5v0P", 1, (pl_rect){LEFT, TOP, LEFT + 3, TOP + 3});
    pcl_assert_ink(ORIGIN "^*l1R" SQUARE, 1, (pl_rect){LEFT, TOP, LEFT + 9, TOP + 9});
    pcl_assert_ink(ORIGIN "^*c9999a9999b0P", 1,
                   (pl_rect){LEFT, TOP, CARD_WIDTH - LEFT, CARD_HEIGHT});
}

static void shades_darken_in_eight_steps(void **state)
{
    (void)state;
    static const int ranges[][2] = {{1, 2},   {3, 10},  {11, 20}, {21, 35},
                                    {36, 55}, {56, 80}, {81, 99}, {100, 100}};
    enum { SIDE = 32 };
    pcl_test_job job = {0};
    pcl_test_add(&job, ORIGIN "^*c%da%dB", SIDE, SIDE);
    for (int i = 0; i < 8; i++)
        pcl_test_add(&job, "^*p%dx0Y^*c%dg2P^*p%dY^*c%dg2P", i * SIDE, ranges[i][0], SIDE,
                     ranges[i][1]);
    test_run run = pcl_test_finish(&job, PLATEN_MONO1, "");
    for (int i = 0; i < 8; i++) {
        const int32_t x = LEFT + i * SIDE;
        const size_t low = page_ink_count(&run.pages[0], (pl_rect){x, TOP, x + SIDE, TOP + SIDE});
        const size_t both =
            page_ink_count(&run.pages[0], (pl_rect){x, TOP, x + SIDE, TOP + 2 * SIDE});
        assert_int_equal(both, 2 * low);
        assert_in_range(low * 100 / (size_t)(SIDE * SIDE), ranges[i][0] - 1, ranges[i][1]);
    }
    run_release(&run);
}

static void cross_hatches_combine_their_lines(void **state)
{
    (void)state;
    pcl_assert_same(ORIGIN "^*c99a99b5g3P", ORIGIN "^*c99a99b1g3p2g3P");
    pcl_assert_same(ORIGIN "^*c99a99b6g3P", ORIGIN "^*c99a99b3g3p4g3P");
    assert_int_equal(pcl_test_page_count(ORIGIN "^*c99a99b7g3p4P"), 0);
}

static void patterns_tile_from_the_reference_point(void **state)
{
    (void)state;
    pcl_assert_ink(CARD HALF_ROW "^*p3x5Y^*p0R^*c8a2b4P", 1,
                   (pl_rect){LEFT + 3, TOP + 5, LEFT + 7, TOP + 6});
    pcl_assert_ink(CARD HALF_ROW "^*p99x99Y^*p0R^&a90P^*c8a2b4P", 1,
                   (pl_rect){LEFT + 99, TOP + 95, LEFT + 100, TOP + 99});
    pcl_assert_ink(CARD HALF_ROW "^*p99x99Y^*p1R^&a90P^*c2a8b4P", 1,
                   (pl_rect){LEFT + 99, TOP + 97, LEFT + 103, TOP + 98});
    pcl_assert_ink(ORIGIN "^*c14W<14000100 0002 0008 0096 0096 F000>^*p0R^*c16a4b4P", 1,
                   (pl_rect){LEFT, TOP, LEFT + 8, TOP + 2});
}

static void only_permanent_patterns_last(void **state)
{
    (void)state;
    assert_int_equal(pcl_test_page_count(CARD HALF_ROW "^*c5q1Q^E^*c9a9b3g4P"), 1);
    assert_int_equal(pcl_test_page_count(CARD HALF_ROW "^*c5q4Q^E^*c9a9b3g4P"), 0);
    assert_int_equal(pcl_test_page_count(CARD HALF_ROW "^*c5q2Q^*c9a9b4P"), 0);
    assert_int_equal(pcl_test_page_count(CARD "^*c8W<00000100 FFFF FFFF>^*c9a9b4P"), 0);
}

static void transparency_decides_what_white_does(void **state)
{
    (void)state;
    assert_int_equal(pcl_test_colour(ON_RED HALF_ROW "^*c4P", 5, 0), RED);
    assert_int_equal(pcl_test_colour(ON_RED HALF_ROW "^*v1O^*c4P", 5, 0), WHITE);
    assert_int_equal(pcl_test_colour(ON_RED "^*c1P", 5, 0), WHITE);
    assert_int_equal(pcl_test_colour(ON_RED "^*r1U^*b1W<80>", 5, 0), RED);
    assert_int_equal(pcl_test_colour(ON_RED "^*r1U^*v1N^*b1W<80>", 5, 0), WHITE);
    assert_int_equal(pcl_test_colour(ON_RED BLOCK_FONT "^*v1o1T^*p10YA", 5, 5), WHITE);
    assert_int_equal(pcl_test_colour(ON_RED BLOCK_FONT "^*v1T^*p10YA", 5, 5), RED);
}

static void the_current_pattern_fills_text_and_raster(void **state)
{
    (void)state;
    pcl_assert_same(CARD BLOCK_FONT HALF_ROW "^*v4T^*p0x10YA", ORIGIN HALF_ROW "^*c10a10b4P");
    pcl_assert_same(ORIGIN HALF_ROW "^*v4T^*b1W<FF>", ORIGIN HALF_ROW "^*c32a4b4P");
}

static void logical_operations_combine_with_the_page(void **state)
{
    (void)state;
    assert_int_equal(pcl_test_colour(ON_RED "^*l85O" SQUARE, 0, 0), 0x00FFFF);
    assert_int_equal(pcl_test_colour(ON_RED "^*v3S^*l90O" SQUARE, 0, 0), 0x00FF00);
}

static void a_grid_centred_rule_lacks_its_last_row_and_column_on_the_sheet(void **state)
{
    (void)state;
    pcl_assert_ink(CARD "^*l1R^*p0x0Y" SQUARE, 1, (pl_rect){LEFT, TOP, LEFT + 9, TOP + 9});
    pcl_assert_ink(CARD "^&l2O^*l1R^*p0x0Y" SQUARE, 1, (pl_rect){815, 1340, 824, 1349});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rules_round_up_and_stop_at_the_logical_page),
        cmocka_unit_test(shades_darken_in_eight_steps),
        cmocka_unit_test(cross_hatches_combine_their_lines),
        cmocka_unit_test(patterns_tile_from_the_reference_point),
        cmocka_unit_test(only_permanent_patterns_last),
        cmocka_unit_test(transparency_decides_what_white_does),
        cmocka_unit_test(the_current_pattern_fills_text_and_raster),
        cmocka_unit_test(logical_operations_combine_with_the_page),
        cmocka_unit_test(a_grid_centred_rule_lacks_its_last_row_and_column_on_the_sheet),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
