#include <lcms2.h>

#include "devices/raster/colour.h"
#include "tests/devices/support/sketch.h"
#include "tests/support/shell.h"

static uint32_t colour_on(raster_settings settings, pl_rgb colour, pl_colour_controls controls)
{
    sketch *drawing = sketch_new(2, 1, 600);
    drawing->paint.controls = controls;
    sketch_rect(drawing, (pl_rect){0, 0, 1, 1}, colour);
    const sketch_picture picture = sketch_draw_with(drawing, settings);
    const uint32_t result = sketch_pixel(&picture, 0, 0);
    assert_int_equal(sketch_ink(&picture, (pl_rect){1, 0, 2, 1}), 0);
    sketch_drop(drawing);
    return result;
}

static uint32_t inks_of(pl_rgb colour, bool is_process_black)
{
    return colour_on((raster_settings){.format = RASTER_CMYK32}, colour,
                     (pl_colour_controls){.is_process_black = is_process_black});
}

static void primaries_are_pure_inks(void **state)
{
    (void)state;
    assert_int_equal(inks_of(0x00FFFF, false), 0xFF000000);
    assert_int_equal(inks_of(0xFF0000, false), 0x00FFFF00);
    assert_int_equal(inks_of(0xFFFF00, true), 0x0000FF00);
    assert_int_equal(inks_of(PL_WHITE, true), 0);
    assert_int_equal(inks_of(0x000080, true) >> 8 & 0xFF, 0); /* no yellow in a dark blue */
}

static void no_colour_takes_over_three_coats_of_ink(void **state)
{
    raster_transform *separation = NULL;
    pl_context *context = pl_context_new();
    uint64_t seed = 1;
    (void)state;
    assert_int_equal(raster_transform_new_output(
                         context, &(raster_settings){.format = RASTER_CMYK32}, &separation),
                     PL_OK);
    for (int i = 0; i < 5000; i++) {
        uint8_t rgb[3], inks[4];
        for (size_t k = 0; k < sizeof rgb; k++)
            rgb[k] = (uint8_t)random_below(&seed, 256U >> i % 5);
        raster_transform_row(separation, inks, rgb, 1);
        assert_in_range(inks[0] + inks[1] + inks[2] + inks[3], 0, 3 * 255);
    }
    raster_transform_drop(separation);
    pl_context_drop(context);
}

static void the_neutral_axis_chooses_the_inks_of_gray(void **state)
{
    (void)state;
    for (uint32_t level = 0; level < 240; level += 48) {
        const uint32_t process = inks_of(level * 0x010101, true);
        assert_int_equal(inks_of(level * 0x010101, false), 255 - level);
        assert_true(process >> 24 && process >> 16 & 0xFF && process >> 8 & 0xFF);
        assert_true((process >> 24) + (process >> 16 & 0xFF) + (process >> 8 & 0xFF) +
                        (process & 0xFF) <=
                    3 * 255);
    }
}

static void vivid_raises_the_saturation_of_colours_alone(void **state)
{
    const raster_settings rgb = {.format = RASTER_RGB24};
    const pl_colour_controls vivid = {.is_vivid = true};
    (void)state;
    assert_int_equal(colour_on(rgb, 0xB06050, (pl_colour_controls){0}), 0xB06050);
    assert_true(colour_on(rgb, 0xB06050, vivid) >> 16 > 0xB8);
    assert_true((colour_on(rgb, 0xB06050, vivid) & 0xFF) < 0x48);
    assert_int_equal(colour_on(rgb, 0x707070, vivid), 0x707070);
    assert_int_equal(colour_on(rgb, 0xFF0000, vivid), 0xFF0000);
}

static void vivid_treats_images_as_it_does_colours(void **state)
{
    const pl_colour_controls vivid = {.is_vivid = true};
    uint64_t seed = 1;
    (void)state;
    for (int i = 0; i < 2; i++) {
        sketch *drawing = sketch_new(9, 1, 600);
        const pl_image *image =
            sketch_random_image(drawing, i ? PL_IMAGE_RGB24 : PL_IMAGE_INDEXED8, 9, 1, &seed);
        drawing->paint.controls = vivid;
        assert_int_equal(pl_page_add_image(drawing->page, &drawing->paint, image, &PL_IDENTITY),
                         PL_OK);
        const sketch_picture picture = sketch_draw(drawing, RASTER_RGB24);
        for (int32_t x = 0; x < 9; x++)
            assert_int_equal(sketch_pixel(&picture, x, 0),
                             colour_on((raster_settings){.format = RASTER_RGB24},
                                       pl_image_pixel(image, x, 0), vivid));
        sketch_drop(drawing);
    }
}

/* A cyan square on yellow, which ends at the square's right side. */
static void the_lighter_colour_spreads_under_the_darker(void **state)
{
    static const int32_t widths[] = {
        [PL_TRAP_NONE] = 0, [PL_TRAP_LIGHT] = 1, [PL_TRAP_NORMAL] = 2, [PL_TRAP_MAX] = 4};
    (void)state;
    for (int round = 0; round < 8; round++) {
        const int32_t scale = 1 + round / 4, width = widths[round % 4] * scale;
        sketch *drawing = sketch_new(50, 50, 600 * scale);
        drawing->paint.controls.trapping = (pl_trapping)(round % 4);
        sketch_rect(drawing, (pl_rect){0, 0, 40, 50}, 0xFFFF00);
        sketch_rect(drawing, (pl_rect){10, 10, 40, 40}, 0x00FFFF);
        const sketch_picture picture = sketch_draw(drawing, RASTER_CMYK32);
        for (int32_t i = 0; i < 50 * 50; i++) {
            const int32_t x = i % 50, y = i / 50;
            const bool is_cyan = x >= 10 && x < 40 && y >= 10 && y < 40;
            const bool is_yellow = x < 40 && (x < 10 + width || y < 10 + width || y >= 40 - width);
            assert_int_equal(sketch_pixel(&picture, x, y),
                             (is_cyan ? 0xFF000000 : 0) | (is_yellow ? 0xFF00 : 0));
        }
        sketch_drop(drawing);
    }
}

static void save_linear_profiles(void)
{
    const cmsCIExyYTRIPLE primaries = {{0.64, 0.33, 1}, {0.30, 0.60, 1}, {0.15, 0.06, 1}};
    cmsToneCurve *linear = cmsBuildGamma(NULL, 1);
    cmsHPROFILE gray = cmsCreateGrayProfile(cmsD50_xyY(), linear);
    cmsHPROFILE rgb = cmsCreateRGBProfile(&(cmsCIExyY){0.3127, 0.3290, 1}, &primaries,
                                          (cmsToneCurve *[]){linear, linear, linear});
    assert_true(cmsSaveProfileToFile(gray, "gray.icc") && cmsSaveProfileToFile(rgb, "rgb.icc"));
    cmsCloseProfile(gray);
    cmsCloseProfile(rgb);
    cmsFreeToneCurve(linear);
}

/* sRGB's 128 is 21.6 % of the light, which is 55 of 255. */
static void an_output_profile_converts_gray_and_rgb(void **state)
{
    const pl_colour_controls none = {0};
    (void)state;
    save_linear_profiles();
    assert_int_equal(
        colour_on((raster_settings){.format = RASTER_GRAY8, .output_profile = "gray.icc"}, 0x808080,
                  none),
        0x373737);
    assert_int_equal(colour_on((raster_settings){.format = RASTER_RGB24,
                                                 .output_profile = "rgb.icc",
                                                 .render_intent = 1},
                               0xFF8000, none),
                     0xFF3700);
}

static void an_unfit_profile_is_refused(void **state)
{
    static const char *const cases[][2] = {
        {"missing.icc", "cannot open"}, {"text.icc", "not an ICC profile"}, {"rgb.icc", "CMYK"}};
    (void)state;
    save_linear_profiles();
    write_file("text.icc", JOB("no profile"));
    for (size_t i = 0; i < PL_COUNT(cases); i++) {
        sketch *drawing = sketch_new(1, 1, 600);
        sketch_picture picture;
        const raster_settings settings = {.format = RASTER_CMYK32, .output_profile = cases[i][0]};
        assert_int_equal(sketch_try(drawing, settings, NULL, 0, &picture), PL_ERROR_USAGE);
        assert_contains(drawing->diagnostics, cases[i][1]);
        sketch_drop(drawing);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(primaries_are_pure_inks),
        cmocka_unit_test(no_colour_takes_over_three_coats_of_ink),
        cmocka_unit_test(the_neutral_axis_chooses_the_inks_of_gray),
        cmocka_unit_test(vivid_raises_the_saturation_of_colours_alone),
        cmocka_unit_test(vivid_treats_images_as_it_does_colours),
        cmocka_unit_test(the_lighter_colour_spreads_under_the_darker),
        cmocka_unit_test(an_output_profile_converts_gray_and_rgb),
        cmocka_unit_test(an_unfit_profile_is_refused),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
