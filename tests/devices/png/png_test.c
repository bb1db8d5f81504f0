#include <lcms2.h>
#include <png.h>
#include <stdio.h>

#include "tests/devices/support/sample_pages.h"
#include "tests/support/shell.h"

typedef struct png_file {
    png_structp png;
    png_infop info;
} png_file;

static void fail_on_complaint(png_structp png, png_const_charp message)
{
    (void)png;
    fail_msg("libpng complains: %s", message);
}

static FILE *open_output(const char *options)
{
    test_run run = sample_output(options);
    assert_int_equal(run.result, PLATEN_OK);
    write_file("out.png", run.output);
    run_release(&run);
    return fopen("out.png", "rb");
}

static png_file read_picture(FILE *stream)
{
    png_file file = {.png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, fail_on_complaint,
                                                   fail_on_complaint)};
    file.info = png_create_info_struct(file.png);
    png_init_io(file.png, stream);
    png_read_png(file.png, file.info, PNG_TRANSFORM_IDENTITY, NULL);
    return file;
}

static void assert_decodes(const char *device, platen_pixels format, const char *common,
                           uint32_t pixels_a_metre)
{
    char options[200];
    snprintf(options, sizeof options, "-sDEVICE=%s %s", device, common);
    test_run expected = sample_pages(format, common);
    assert_int_equal(expected.page_count, SAMPLE_PAGE_COUNT);
    FILE *stream = open_output(options);
    for (size_t i = 0; i < expected.page_count; i++) {
        const platen_page *page = &expected.pages[i];
        png_file file = read_picture(stream);
        assert_int_equal(png_get_image_width(file.png, file.info), page->width);
        assert_int_equal(png_get_image_height(file.png, file.info), page->height);
        assert_int_equal(png_get_rowbytes(file.png, file.info), sample_row_size(page));
        assert_int_equal(png_get_x_pixels_per_meter(file.png, file.info), pixels_a_metre);
        for (int32_t y = 0; y < page->height; y++)
            sample_assert_row(page, y, png_get_rows(file.png, file.info)[y],
                              format == PLATEN_MONO1);
        png_destroy_read_struct(&file.png, &file.info, NULL);
    }
    assert_int_equal(fgetc(stream), EOF);
    fclose(stream);
    run_release(&expected);
}

static void the_devices_decode_to_the_pages(void **state)
{
    (void)state;
    assert_decodes("png16m", PLATEN_RGB24, "-r127", 5000);
    assert_decodes("pnggray", PLATEN_GRAY8, "-r127", 5000);
    assert_decodes("pngmono", PLATEN_MONO1, "-r381", 15000);
    assert_decodes("pngmono", PLATEN_MONO1, "-r10", 394);
}

static void reduction_divides_size_and_resolution(void **state)
{
    (void)state;
    FILE *stream = open_output("-sDEVICE=pnggray -r300 -dDownScaleFactor=7 -dLastPage=1");
    png_file file = read_picture(stream);
    assert_int_equal(png_get_image_width(file.png, file.info), 364);
    assert_int_equal(png_get_image_height(file.png, file.info), 471);
    assert_int_equal(png_get_x_pixels_per_meter(file.png, file.info), 1687);
    png_destroy_read_struct(&file.png, &file.info, NULL);
    fclose(stream);
}

static void the_output_profile_is_carried(void **state)
{
    (void)state;
    cmsHPROFILE made = cmsCreate_sRGBProfile();
    assert_true(cmsSaveProfileToFile(made, "rgb.icc"));
    cmsCloseProfile(made);
    FILE *stream = open_output("-sDEVICE=png16m -r20 -sOutputICCProfile=rgb.icc");
    png_file file = read_picture(stream);
    png_charp name = NULL;
    png_bytep profile = NULL;
    png_uint_32 size = 0;
    assert_true(png_get_iCCP(file.png, file.info, &name, &(int){0}, &profile, &size));
    const pl_bytes expected = read_file("rgb.icc");
    assert_int_equal(size, expected.size);
    assert_memory_equal(profile, expected.data, size);
    free_bytes(expected);
    png_destroy_read_struct(&file.png, &file.info, NULL);
    fclose(stream);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_devices_decode_to_the_pages),
        cmocka_unit_test(reduction_divides_size_and_resolution),
        cmocka_unit_test(the_output_profile_is_carried),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
