/* PCL 5c: palettes, colour spaces and rendering. */
#include <stdio.h>
#include <stdlib.h>

#include "tests/pcl/support/jobs.h"

#define RGB "^*v6W<000003080808>"
#define BROWN "^*v200a100b50c1i"

static uint32_t foreground_after(const char *commands)
{
    char job[4096];
    snprintf(job, sizeof job, "^E^&f720i720J^&l101A%s^*p0x0Y" SQUARE, commands);
    return pcl_test_colour(job, 0, 0);
}

static void assert_near(uint32_t colour, uint32_t expected, int tolerance)
{
    for (int shift = 0; shift < 24; shift += 8)
        if (abs((int)(colour >> shift & 0xFF) - (int)(expected >> shift & 0xFF)) > tolerance)
            fail_msg("%06X is not near %06X", (unsigned)colour, (unsigned)expected);
}

static void simple_palettes_are_fixed(void **state)
{
    (void)state;
    assert_int_equal(foreground_after("^*r3U^*v1S"), 0xFF0000);
    assert_int_equal(foreground_after("^*r-3U^*v1S"), 0x00FFFF);
    assert_int_equal(foreground_after("^*r3U^*v12S"), 0x0000FF);
    assert_int_equal(foreground_after("^*r3U" BROWN "1S"), 0xFF0000);
}

static void components_scale_between_the_references(void **state)
{
    (void)state;
    assert_int_equal(foreground_after(RGB BROWN "1S"), 0xC86432);
    assert_int_equal(foreground_after("^*v6W<010003080808>" BROWN "1S"), 0x379BCD);
    assert_int_equal(foreground_after("^*v6W<000003040404>^*v15a5b1i1S"), 0xFF5500);
    assert_int_equal(foreground_after("^*v18W<000003080808 00C800C800C8 006400000000>" BROWN "1S"),
                     0xFF8040);
    assert_int_equal(foreground_after(RGB BROWN "2i2S"), 0);
}

static void the_foreground_keeps_its_colour(void **state)
{
    (void)state;
    assert_int_equal(foreground_after(RGB BROWN "1s1I^*r1U"), 0xC86432);
}

static void palettes_are_stacked_and_stored(void **state)
{
    (void)state;
    assert_int_equal(foreground_after(RGB BROWN "0S^*p0P^*v1I^*p1P^*v1S"), 0xC86432);
    assert_int_equal(foreground_after(RGB "^*p0P^&p1C^*r-3U^*p1P^*v1S"), 0x00FFFF);
    assert_int_equal(foreground_after(RGB "^&p5i6C" BROWN "0S^&p5S^*v1S"), 0xFF0000);
    assert_int_equal(foreground_after(RGB "^&p5i6C" BROWN "0S^&p5s0S^*v1S"), 0xC86432);
    assert_int_equal(foreground_after(RGB "^&p5i6c2C" BROWN "0S^&p5S^*v1S"), 0xC86432);
    assert_int_equal(foreground_after(RGB "^&p0C^*v1S"), 0);
}

static void colour_patterns_use_the_palette(void **state)
{
    (void)state;
    assert_int_equal(
        pcl_test_colour(CARD RGB "^*c10W<01000800 0001 0002 0102>^*p0x0Y^*c9a9b4P", 1, 0),
        0x00FF00);
}

static void gamma_and_lookup_tables_adjust_components(void **state)
{
    (void)state;
    assert_int_equal(foreground_after(RGB "^*t2I^*v64a255c1i1S"), 0x8000FF);
    pcl_test_job job = {0};
    pcl_test_add(&job, CARD RGB "^*l770W<0000>");
    for (unsigned i = 0; i < 3 * 256; i++)
        pcl_test_add(&job, "<%02X>", i % 256 / 2);
    pcl_test_add(&job, BROWN "1S^*p0x0Y" SQUARE "^*l0W^*v1S^*p10X" SQUARE);
    test_run run = pcl_test_finish(&job, PLATEN_RGB24, "");
    assert_int_equal(page_pixel(&run.pages[0], LEFT, TOP), 0x643219);
    assert_int_equal(page_pixel(&run.pages[0], LEFT + 10, TOP), 0xC86432);
    run_release(&run);
}

static void render_algorithms_map_colours(void **state)
{
    (void)state;
    assert_int_equal(foreground_after(RGB "^*t1J" BROWN "1S"), 0xFF0000);
    assert_int_equal(foreground_after(RGB "^*t2J" BROWN "1S"), 0);
    assert_int_equal(foreground_after(RGB "^*t2J^*v0S"), 0xFFFFFF);
    assert_near(foreground_after(RGB "^*t5J" BROWN "1S"), 0x7C7C7C, 1);
    assert_near(foreground_after(RGB "^&b1M" BROWN "1S"), 0x7C7C7C, 1);
}

static void grays_are_screened_in_linear_tones(void **state)
{
    (void)state;
    test_run run =
        pcl_test_run(CARD RGB "^*v64a64b64c1i1S^*p0x0Y^*c96a96b0P", PLATEN_MONO1, "-lPCL5C");
    assert_in_range(page_ink_count(&run.pages[0], (pl_rect){LEFT, TOP, LEFT + 96, TOP + 96}),
                    96 * 96 * 73 / 100, 96 * 96 * 77 / 100);
    run_release(&run);
}

static void a_downloaded_dither_is_applied_exactly(void **state)
{
    (void)state;
    test_run run = pcl_test_run(
        CARD RGB "^*m10W<0001 0002 0002 C0404040>^*t9J^*v128a128b128c1i1S^*p0x0Y" SQUARE,
        PLATEN_MONO1, "-lPCL5C");
    for (int32_t y = 0; y < 10; y++)
        for (int32_t x = 0; x < 10; x++)
            assert_int_equal(page_pixel(&run.pages[0], LEFT + x, TOP + y) == 0,
                             x % 2 == 0 && y % 2 == 0);
    run_release(&run);
}

static void device_independent_colours_reach_srgb(void **state)
{
    (void)state;
    /* L* 50 is a luminance of 18.4 %, and sRGB's red is 54.3, 80.8, 69.9. */
    assert_near(foreground_after("^*v6W<030003080808>^*v50a1i1S"), 0x777777, 3);
    assert_near(foreground_after("^*v6W<030003080808>^*v54.3a80.8b69.9c1i1S"), 0xFF0000, 12);
    assert_near(foreground_after("^*v6W<040003080808>^*v0.5a1i1S"), 0x808080, 3);
    assert_int_equal(foreground_after("^*v6W<020003080808>" BROWN "1S"), 0xC86432);
#define LINEAR_RGB                                                                                 \
    "^*v86W<020003080808 3F23D70A 3EA8F5C3 3E99999A 3F19999A 3E19999A 3D75C28F 3EA01A37 3EA872B0"  \
    "3F800000 3F800000 3F800000 3F800000 3F800000 3F800000"                                        \
    "00000000 3F800000 00000000 3F800000 00000000 3F800000>"
    assert_near(foreground_after(LINEAR_RGB "^*v0.5a0.2b1c1i1S"), 0xBC7CFF, 1);
    assert_int_not_equal(foreground_after(LINEAR_RGB "^*i8W<3EE52BD4 3ED096BC>^*v0.5a0.2b1c1i1S"),
                         foreground_after(LINEAR_RGB "^*v0.5a0.2b1c1i1S"));
}

static void direct_pixels_come_with_a_full_palette(void **state)
{
    (void)state;
    assert_int_equal(
        pcl_test_colour(CARD "^*v6W<000300080808>^*v1a2b3c200i200S^*p0x0Y" SQUARE, 0, 0), 0x010203);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(simple_palettes_are_fixed),
        cmocka_unit_test(components_scale_between_the_references),
        cmocka_unit_test(the_foreground_keeps_its_colour),
        cmocka_unit_test(palettes_are_stacked_and_stored),
        cmocka_unit_test(colour_patterns_use_the_palette),
        cmocka_unit_test(gamma_and_lookup_tables_adjust_components),
        cmocka_unit_test(render_algorithms_map_colours),
        cmocka_unit_test(grays_are_screened_in_linear_tones),
        cmocka_unit_test(a_downloaded_dither_is_applied_exactly),
        cmocka_unit_test(device_independent_colours_reach_srgb),
        cmocka_unit_test(direct_pixels_come_with_a_full_palette),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
