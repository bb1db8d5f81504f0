/* Chapter 15 of the PCL 5 manual, and PCL 5c's encodings. */
#include "tests/pcl/support/jobs.h"

#define START CARD "^*p0x0Y^*t300R"
#define ROW "^*b1W<FF>"

static void the_manuals_compression_examples_agree(void **state)
{
    (void)state;
    pcl_assert_same(START "^*b0m7WUUUUATT", START "^*b1m6W<03>U<00>A<01>T");
    pcl_assert_same(START "^*b0m7WUUUUATT", START "^*b2m6W<FD>U<00>A<FF>T");
    pcl_assert_same(START "^*b0m7WUUUUATT", START "^*b2m7W<80FD>U<02>ATT");
    pcl_assert_same(START "^*b2W<00FF>^*b3W<00FFF0>^*b5W<0FFFF0AAAA>",
                    START "^*b3m2W<01FF>^*b2W<02F0>^*b5W<000F22AAAA>");
    pcl_assert_same(START "^*b2m3W<020101>", START "^*b2W<0101>");
}

static void the_seed_row_repeats_until_it_is_cleared(void **state)
{
    (void)state;
    pcl_assert_same(START ROW "^*b3m0W^*b1W<00>", START ROW ROW ROW);
    pcl_assert_same(START ROW "^*b3m0y0W", START ROW);
    pcl_assert_same(START ROW "^*p+0Y^*b3m0W", START ROW);
}

static void adaptive_blocks_hold_empty_and_duplicate_rows(void **state)
{
    (void)state;
    pcl_assert_same(START "^*b5m18W<000001FF 050002 040003 02 0002 FFF0 06 0000>",
                    START ROW ROW ROW "^*b3y2W<F0F0>");
}

static void resolutions_round_up_to_a_laserjets(void **state)
{
    (void)state;
    pcl_assert_ink(CARD "^*p0x0Y" ROW, 1, (pl_rect){LEFT, TOP, LEFT + 32, TOP + 4});
    pcl_assert_ink(START "^*t120R" ROW, 1, (pl_rect){LEFT, TOP, LEFT + 16, TOP + 2});
    pcl_assert_ink(START "^*t600R" ROW ROW, 1, (pl_rect){LEFT, TOP, LEFT + 4, TOP + 1});
    pcl_assert_ink(START "^*r1A^*t75R" ROW, 1, (pl_rect){LEFT, TOP, LEFT + 8, TOP + 1});
}

static void the_raster_area_clips_and_fills(void **state)
{
    (void)state;
    pcl_assert_ink(START "^*r5s2t1A" ROW ROW ROW, 1, (pl_rect){LEFT, TOP, LEFT + 5, TOP + 2});
    pcl_assert_cursor(START "^*p20X^*r30t1A^*b0W^*rC", LEFT + 20, TOP + 30);
    pcl_assert_cursor(START "^*p20X^*r0A^*b0w5Y^*rC", LEFT, TOP + 6);
    assert_int_equal(pcl_test_colour(START "^*c99a99b0P^*v1N^*r9s9t1A^*rC", 8, 8), 0xFFFFFF);
    assert_int_equal(pcl_test_colour(START "^*c99a99b0P^*v1N^*r9s9t1A^*rC", 9, 8), 0);
}

static void only_the_new_end_command_resets_the_margin_and_method(void **state)
{
    (void)state;
    pcl_assert_ink(START "^*p20X^*b1M^*r1A^*rB^*b2W<01FF>", 1,
                   (pl_rect){LEFT + 20, TOP, LEFT + 36, TOP + 1});
    pcl_assert_ink(START "^*p20X^*b1M^*r1A^*rC^*b2W<01FF>", 1,
                   (pl_rect){LEFT + 7, TOP, LEFT + 16, TOP + 1});
}

static void presentation_mode_3_runs_along_the_sheets_width(void **state)
{
    (void)state;
    pcl_assert_ink(START "^&l1O^*p100x100Y^*r0f1A" ROW, 1, (pl_rect){250, 1332, 251, 1340});
    pcl_assert_ink(START "^&l1O^*p100x100Y^*r3f1A" ROW, 1, (pl_rect){250, 1339, 258, 1340});
    pcl_assert_ink(START "^&l1O^*p100x100Y^*r3f0A" ROW, 1, (pl_rect){50, 1339, 58, 1340});
}

static void scaling_fills_the_destination(void **state)
{
    (void)state;
    pcl_assert_ink(START "^*r8s2T^*t720h360V^*r3A" ROW ROW, 1,
                   (pl_rect){LEFT, TOP, LEFT + 300, TOP + 150});
    pcl_assert_ink(START "^*r8s2T^*t720H^*r3A" ROW ROW, 1,
                   (pl_rect){LEFT, TOP, LEFT + 300, TOP + 75});
    pcl_assert_cursor(START "^*r8s2T^*t720h360V^*r3A^*rC", LEFT, TOP + 150);
    pcl_assert_ink(START "^*r5s1T^*r3A" ROW, 1, (pl_rect){LEFT, TOP, CARD_WIDTH, TOP + 165});
}

static void every_encoding_gives_the_same_colours(void **state)
{
    (void)state;
    /* Red, green, black and white. */
    static const char *const direct =
        START "^*r4S^*v6W<000300080808>^*b12W<FF0000 00FF00 000000 FFFFFF>";
    assert_int_equal(pcl_test_colour(direct, 1, 0), 0x00FF00);
    pcl_assert_same(direct, START "^*r4s3U^*b1V<90>^*b1V<50>^*b1W<10>");
    pcl_assert_same(direct, START "^*r-3U^*b1V<60>^*b1V<A0>^*b1W<E0>");
    pcl_assert_same(direct, START "^*r-4U^*b1V<20>^*b1V<40>^*b1V<80>^*b1W<C0>");
    pcl_assert_same(direct, START "^*r4S^*v6W<000200010101>^*b1V<90>^*b1V<50>^*b1W<10>");
    pcl_assert_same(direct, START "^*r4S^*v6W<000005080808>^*b1V<90>^*b1V<50>^*b1W<10>");
    pcl_assert_same(direct, START "^*r4S^*v6W<000102080808>^*b1W<63>");
    pcl_assert_same(direct, START "^*r4S^*v6W<000104080808>^*b2W<1207>");
    pcl_assert_same(direct, START "^*r4S^*v6W<000108080808>^*b4W<01020007>");
    pcl_assert_same(direct, START "^*v6W<010300080808>^*b9W<00FFFF FF00FF FFFFFF>");
    pcl_assert_same(direct,
                    START "^*r4S^*v6W<000300080808>^*b4m16W<00000004 FF0000 00FF00 000000 FFFFFF>");
}

static void inks_have_their_own_resolutions_and_levels(void **state)
{
    (void)state;
#define INKS START "^*g26W<0204 012C012C0002 009600960004 009600960002 009600960002>"
    static const char *const job = INKS "^*b1V<80>^*b1V<40>^*b1V<40>^*b0V^*b0V^*b1W<20>";
    assert_int_equal(pcl_test_colour(job, 0, 0), 0);
    assert_int_equal(pcl_test_colour(job, 0, 1), 0xFFFFFF);
    assert_int_equal(pcl_test_colour(job, 1, 1), 0);
    assert_int_equal(pcl_test_colour(job, 3, 1), 0xAAFFFF);
    assert_int_equal(pcl_test_colour(job, 4, 0), 0xFFFF00);
}

static void rgb_deltas_give_runs_and_differences(void **state)
{
    (void)state;
#define RGB_DELTAS START "^*g12W<061F0001 012C012C 0A012001>^*b4W<81 081018>"
    assert_int_equal(pcl_test_colour(RGB_DELTAS, 2, 0), 0x102030);
    assert_int_equal(pcl_test_colour(RGB_DELTAS, 3, 0), 0xFFFFFF);
    assert_int_equal(pcl_test_colour(RGB_DELTAS "^*b3W<08 87E1>", 0, 1), 0x102030);
    assert_int_equal(pcl_test_colour(RGB_DELTAS "^*b3W<08 87E1>", 1, 1), 0x111F32);
}

static void fax_blocks_follow_t4_and_t6(void **state)
{
    (void)state;
    /* White 2, black 3, white 3; then the same with each change one to the right. */
    static const char *const plain = START "^*b1W<38>^*b1W<1C>";
    pcl_assert_same(plain, START "^*r8S^*b6m6W<0017A0006270>");
    pcl_assert_same(plain, START "^*r8S^*b7m6W<001BD00026E0>");
    pcl_assert_same(plain, START "^*r8S^*b8m6W<2F5B80080080>");
}

static void pcl_5e_ignores_colour_and_says_so(void **state)
{
    (void)state;
    test_run run = pcl_test_run(START "^*r3U" ROW, PLATEN_MONO1, "");
    assert_rect_equal(page_ink_bounds(&run.pages[0]), (pl_rect){LEFT, TOP, LEFT + 8, TOP + 1});
    assert_contains(run.diagnostics, "-lPCL5C");
    run_release(&run);
    run = pcl_test_run(START "^*r3U" ROW, PLATEN_MONO1, "-lPCL5C");
    assert_int_equal(page_ink_bounds(&run.pages[0]).x1, CARD_WIDTH);
    run_release(&run);
    run = pcl_test_run(START "^*r3U" ROW, PLATEN_RGB24, "-lPCL5E");
    assert_int_equal(page_pixel(&run.pages[0], LEFT, TOP), 0);
    run_release(&run);
}

static void only_pcl_5c_keeps_the_seed_row_between_adaptive_blocks(void **state)
{
    (void)state;
    static const char job[] = CARD "^*p0x0Y^*t300R^*b5m4W<000001FF>^*b3W<050003>";
    pcl_assert_ink(job, 1, (pl_rect){LEFT, TOP, LEFT + 8, TOP + 1});
    assert_int_equal(pcl_test_colour(job, 0, 3), 0x000000);
}

static void strips_join_at_any_resolution(void **state)
{
    (void)state;
    static const char *const options[] = {"-r204x196", "-r204x98", "-r150", "-r400"};
    for (size_t i = 0; i < 4 * PL_COUNT(options); i++) {
        pcl_test_job job = {0};
        pcl_test_add(&job, CARD "^&l%dO^*r0F^*p3x3Y^*t300R", (int)i % 4);
        for (int strip = 0; strip < 30; strip++)
            pcl_test_add(&job, "^*r1A^*b5m8W<000002FFFF 050006>^*rC");
        test_run run = pcl_test_finish(&job, PLATEN_MONO1, options[i / 4]);
        const pl_rect ink = page_ink_bounds(&run.pages[0]);
        assert_false(pl_rect_is_empty(ink));
        assert_int_equal(page_ink_count(&run.pages[0], ink), (ink.x1 - ink.x0) * (ink.y1 - ink.y0));
        run_release(&run);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_manuals_compression_examples_agree),
        cmocka_unit_test(the_seed_row_repeats_until_it_is_cleared),
        cmocka_unit_test(adaptive_blocks_hold_empty_and_duplicate_rows),
        cmocka_unit_test(resolutions_round_up_to_a_laserjets),
        cmocka_unit_test(the_raster_area_clips_and_fills),
        cmocka_unit_test(only_the_new_end_command_resets_the_margin_and_method),
        cmocka_unit_test(presentation_mode_3_runs_along_the_sheets_width),
        cmocka_unit_test(scaling_fills_the_destination),
        cmocka_unit_test(every_encoding_gives_the_same_colours),
        cmocka_unit_test(inks_have_their_own_resolutions_and_levels),
        cmocka_unit_test(rgb_deltas_give_runs_and_differences),
        cmocka_unit_test(fax_blocks_follow_t4_and_t6),
        cmocka_unit_test(pcl_5e_ignores_colour_and_says_so),
        cmocka_unit_test(only_pcl_5c_keeps_the_seed_row_between_adaptive_blocks),
        cmocka_unit_test(strips_join_at_any_resolution),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
