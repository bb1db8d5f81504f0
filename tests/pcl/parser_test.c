/* The syntax of escape sequences, jobs that are cut or sliced, --dump and status readback. */
#include <stdlib.h>

#include "tests/pcl/support/jobs.h"

static void sequences_combine_and_values_default_to_zero(void **state)
{
    (void)state;
    pcl_assert_same(CARD "^*p10x+5x20Y^*c10a10bP", CARD "^*p15X^*p20Y^*c10A^*c10B^*c0P");
    pcl_assert_same(CARD "^*b1w<F0>1W<0F>", CARD "^*b1W<F0>^*b1W<0F>");
    pcl_assert_cursor(CARD "^*p 10 x 0020.9Y", LEFT + 10, TOP + 20);
    pcl_assert_cursor(CARD "^*p10.2.3x20Y", LEFT + 10, TOP + 20);
}

static void unknown_commands_are_skipped_with_their_data(void **state)
{
    (void)state;
    pcl_assert_same(CARD "^*z5q3WAB\f^~^&b2WAB" SQUARE, CARD SQUARE);
}

static void a_malformed_sequence_ends_at_the_wrong_byte(void **state)
{
    (void)state;
    pcl_assert_cursor(CARD "^*p10x20\n", LEFT + 10, FIRST_LINE + 50);
    pcl_assert_cursor(CARD "^^*p^*p10X", LEFT + 10, FIRST_LINE);
}

static void a_job_cut_short_fails_and_delivers_its_page(void **state)
{
    (void)state;
    static const char *const jobs[] = {CARD SQUARE "^", CARD SQUARE "^*p1",
                                       CARD "^*b1W<FF>^*b9W<FF>", CARD SQUARE "^&f0X"};
    for (size_t i = 0; i < PL_COUNT(jobs); i++) {
        test_run run = pcl_test_run(jobs[i], PLATEN_MONO1, "-r75");
        assert_int_equal(run.result, PLATEN_FAILED);
        assert_contains(run.diagnostics, "cut short");
        assert_int_equal(run.page_count, 1);
        assert_false(pl_rect_is_empty(page_ink_bounds(&run.pages[0])));
        run_release(&run);
    }
}

static pcl_test_job random_job(uint64_t seed)
{
    static const char *const pieces[] = {"AB A",
                                         "\r\n",
                                         "\f",
                                         "\b\t",
                                         "^*p+17x+9Y",
                                         "^&a90P",
                                         "^&a0P",
                                         "^&d3D",
                                         "^&d@",
                                         SQUARE,
                                         "^*c40a40b25g2P",
                                         "^*r1A^*b2m4w<FDAA00FF>3m2W<011B>",
                                         "^*rC",
                                         "^&t83P<C3A9E282AC>A^&t0P",
                                         "^&t38P<8141>^&t0P",
                                         "^&f1y0XA^*b2W^E^&f1X",
                                         "^&f1y3X",
                                         "^&f1y4X",
                                         "^YA^E\r^Z",
                                         "^&p2X\rA",
                                         "^%1BSP1;PR;PD200,-90;LBA<03>^%1A",
                                         "^*z2W^E",
                                         "^*p1<07>",
                                         "^*r-3U^*v2S",
                                         "^(s1p9v4101T",
                                         "^(1X",
                                         "^%-12345X" CARD};
    pcl_test_job job = {0};
    pcl_test_add(&job, CARD BLOCK_FONT "A");
    for (int i = 0; i < 40; i++)
        pcl_test_add(&job, "%s", pieces[random_below(&seed, PL_COUNT(pieces))]);
    return job;
}

static void any_slicing_gives_the_same_pages(void **state)
{
    (void)state;
    static const size_t slices[] = {1, 2, 3, 7, 64};
    for (uint64_t seed = 1; seed <= 20; seed++) {
        pcl_test_job job = random_job(seed);
        const pl_bytes bytes = {job.data, job.size};
        test_run whole = run_to_pages(bytes, PLATEN_RGB24, "-r75 -LPCL");
        test_run sliced =
            run_in_slices(bytes, PLATEN_RGB24, "-r75 -LPCL", slices[seed % PL_COUNT(slices)]);
        assert_int_equal(whole.result, PLATEN_OK);
        assert_true(whole.page_count > 0);
        assert_same_pages(&whole, &sliced);
        run_release(&whole);
        run_release(&sliced);
        free(job.data);
    }
}

static void the_dump_names_every_command(void **state)
{
    (void)state;
    test_run run = pcl_test_output("^E^&l26a1OHello\r^*b2W<FFFF>^*z1Q", "--dump");
    static const char *const parts[] = {"Printer Reset", "ESC&l26A",  "Page Size",
                                        "ESC&l1O",       "\"Hello\"", "Carriage Return",
                                        "2 bytes",       "ESC*z1Q",   "unknown"};
    for (size_t i = 0; i < PL_COUNT(parts); i++)
        assert_contains((const char *)run.output.data, parts[i]);
    run_release(&run);
}

static void assert_reply(const char *job, const char *expected)
{
    test_run run = pcl_test_run(job, PLATEN_MONO1, "");
    assert_string_equal((const char *)run.replies.data, expected);
    run_release(&run);
}

static void status_readback_follows_chapter_16(void **state)
{
    (void)state;
    assert_reply("^E^*s-123X", "PCL\r\nECHO -123\r\n\f");
    assert_reply("^E^*s2M", "PCL\r\nINFO MEMORY\r\nERROR=INVALID UNIT\r\n\f");
    assert_reply("^E^*s8I", "PCL\r\nINFO ENTITY\r\nERROR=INVALID ENTITY\r\n\f");
    assert_reply("^E^*s5t9u0I", "PCL\r\nINFO FONTS\r\nERROR=INVALID LOCATION\r\n\f");
    assert_reply("^E^*s4t3I", "PCL\r\nINFO SYMBOLSETS\r\nERROR=NONE\r\n\f");
    assert_reply("^E^&f8y0x1x10x3y0x1X^*s4t1i2u1I", "PCL\r\nINFO MACROS\r\nIDLIST=\"3,8\"\r\n\f"
                                                    "PCL\r\nINFO MACROS\r\nIDLIST=\"8\"\r\n\f");
    assert_reply("^E^*c88g9W<00000100 0001 0001 80>^*c5Q^*v4T^*s1t2I",
                 "PCL\r\nINFO PATTERNS\r\nIDLIST=\"88\"\r\nLOCTYPE=4\r\nLOCUNIT=2\r\n\f");
    assert_reply("^E^(8U^(s1p18v3b4101T^*s1t0I",
                 "PCL\r\nINFO FONTS\r\nSELECT=\"<Esc>(8U<Esc>(s1p18.00v0s3b4101T\"\r\n"
                 "LOCTYPE=3\r\nLOCUNIT=1\r\n\f");
    assert_reply(
        "^E" BLOCK_FONT "^*s4t4I",
        "PCL\r\nINFO FONTS EXTENDED\r\nSELECT=\"<Esc>(8U<Esc>(s1p20.00h2.4v0s0b254T<Esc>(1X\"\r\n"
        "DEFID=NONE\r\nNAME=\"Blocks\"\r\n\f");
}

static void the_dump_names_choices_and_displayed_bytes(void **state)
{
    (void)state;
    test_run run = pcl_test_output("^E^&l26a1O^&f99X^Y\r^Z", "--dump");
    const char *dump = (const char *)run.output.data;
    assert_contains(dump, "Page Size: A4\n");
    assert_contains(dump, "Logical Page Orientation: landscape\n");
    assert_contains(dump, "Macro Control\n");
    assert_contains(dump, "0x0D\n");
    assert_contains(dump, "Display Functions Off\n");
    run_release(&run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sequences_combine_and_values_default_to_zero),
        cmocka_unit_test(unknown_commands_are_skipped_with_their_data),
        cmocka_unit_test(a_malformed_sequence_ends_at_the_wrong_byte),
        cmocka_unit_test(a_job_cut_short_fails_and_delivers_its_page),
        cmocka_unit_test(any_slicing_gives_the_same_pages),
        cmocka_unit_test(the_dump_names_every_command),
        cmocka_unit_test(status_readback_follows_chapter_16),
        cmocka_unit_test(the_dump_names_choices_and_displayed_bytes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
