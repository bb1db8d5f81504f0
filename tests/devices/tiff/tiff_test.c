#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tiffio.h>

#include "tests/devices/support/sample_pages.h"
#include "tests/support/shell.h"

static void fail_on_complaint(const char *module, const char *format, va_list arguments)
{
    (void)arguments;
    fail_msg("libtiff complains in %s: %s", module, format);
}

static TIFF *open_output(const char *options)
{
    test_run run = sample_output(options);
    assert_string_equal(run.diagnostics, "");
    write_file("out.tif", run.output);
    run_release(&run);
    TIFF *tiff = TIFFOpen("out.tif", "rc");
    assert_non_null(tiff);
    return tiff;
}

static uint32_t long_tag(TIFF *tiff, uint32_t tag)
{
    uint32_t value = 0;
    assert_true(TIFFGetField(tiff, tag, &value));
    return value;
}

static uint16_t short_tag(TIFF *tiff, uint32_t tag)
{
    uint16_t value = 0;
    assert_true(TIFFGetField(tiff, tag, &value));
    return value;
}

/* A page that was widened for fax is white at the right; one that was narrowed is cut. */
static void assert_page(TIFF *tiff, platen_page page)
{
    static uint8_t row[16384];
    const int32_t width = (int32_t)long_tag(tiff, TIFFTAG_IMAGEWIDTH);
    assert_int_equal(long_tag(tiff, TIFFTAG_IMAGELENGTH), page.height);
    page.width = PL_MIN(page.width, width);
    for (int32_t y = 0; y < page.height; y++) {
        assert_int_equal(TIFFReadScanline(tiff, row, (uint32_t)y, 0), 1);
        sample_assert_row(&page, y, row, false);
        for (int32_t x = page.width; x < width; x++)
            assert_false(row[x / 8] & 0x80 >> x % 8);
    }
}

static void assert_decodes(const test_run *expected, const char *common, const char *own)
{
    char options[200];
    snprintf(options, sizeof options, "%s -sDEVICE=%s", common, own);
    TIFF *tiff = open_output(options);
    assert_int_equal(expected->page_count, SAMPLE_PAGE_COUNT);
    for (size_t i = 0; i < expected->page_count; i++) {
        assert_page(tiff, expected->pages[i]);
        assert_int_equal(TIFFReadDirectory(tiff), i + 1 < expected->page_count);
    }
    TIFFClose(tiff);
}

/* At 400 dpi a page has two parts, so strips end inside parts and parts inside strips. */
static void one_bit_devices_decode_to_the_pages(void **state)
{
    (void)state;
    static const char *const devices[] = {"tiffg4",
                                          "tiffg3",
                                          "tiffg32d",
                                          "tiffcrle",
                                          "tifflzw",
                                          "tiffpack",
                                          "tiffg4 -dMaxStripSize=1",
                                          "tiffg4 -dMaxStripSize=425000 -dFillOrder=2",
                                          "tiffg32d -dMaxStripSize=3000",
                                          "tifflzw -dFillOrder=2 -dBigEndian",
                                          "tiffg4 -sCompression=none -dUseBigTIFF",
                                          "tiffg4 -dAdjustWidth=3001",
                                          "tiffpack -dAdjustWidth=3500"};
    test_run expected = sample_pages(PLATEN_MONO1, "-r400");
    for (size_t i = 0; i < PL_COUNT(devices); i++)
        assert_decodes(&expected, "-r400", devices[i]);
    run_release(&expected);
}

static void contone_devices_decode_to_the_pages(void **state)
{
    (void)state;
    static const struct {
        const char *device;
        platen_pixels format;
    } cases[] = {{"tiffgray -sCompression=pack", PLATEN_GRAY8},
                 {"tiff24nc -sCompression=lzw", PLATEN_RGB24},
                 {"tiff32nc", PLATEN_CMYK32}};
    for (size_t i = 0; i < PL_COUNT(cases); i++) {
        test_run expected = sample_pages(cases[i].format, "-r72");
        assert_decodes(&expected, "", cases[i].device);
        run_release(&expected);
    }
}

static void defaults_are_those_of_ghostscript(void **state)
{
    (void)state;
    static const struct {
        const char *options;
        uint32_t width, height, rows_per_strip, compression, photometric;
        float y_resolution;
    } cases[] = {
        {"-sDEVICE=tiffg4", 1728, 2156, 2156, COMPRESSION_CCITTFAX4, PHOTOMETRIC_MINISWHITE, 196},
        {"-sDEVICE=tiffg3 -r204x98", 1728, 1078, 1078, COMPRESSION_CCITTFAX3,
         PHOTOMETRIC_MINISWHITE, 98},
        {"-sDEVICE=tiffg4 -dAdjustWidth=0", 1734, 2156, 2156, COMPRESSION_CCITTFAX4,
         PHOTOMETRIC_MINISWHITE, 196},
        {"-sDEVICE=tiffcrle -r240", 2048, 2640, 2640, COMPRESSION_CCITTRLE, PHOTOMETRIC_MINISWHITE,
         240},
        {"-sDEVICE=tifflzw", 1734, 2156, 37, COMPRESSION_LZW, PHOTOMETRIC_MINISWHITE, 196},
        {"-sDEVICE=tiffgray", 612, 792, 13, COMPRESSION_NONE, PHOTOMETRIC_MINISBLACK, 72},
        {"-sDEVICE=tiff24nc", 612, 792, 4, COMPRESSION_NONE, PHOTOMETRIC_RGB, 72},
        {"-sDEVICE=tiff32nc", 612, 792, 3, COMPRESSION_NONE, PHOTOMETRIC_SEPARATED, 72},
    };
    for (size_t i = 0; i < PL_COUNT(cases); i++) {
        TIFF *tiff = open_output(cases[i].options);
        float y_resolution = 0;
        TIFFGetField(tiff, TIFFTAG_YRESOLUTION, &y_resolution);
        assert_true(y_resolution == cases[i].y_resolution);
        assert_int_equal(long_tag(tiff, TIFFTAG_IMAGEWIDTH), cases[i].width);
        assert_int_equal(long_tag(tiff, TIFFTAG_IMAGELENGTH), cases[i].height);
        assert_int_equal(long_tag(tiff, TIFFTAG_ROWSPERSTRIP), cases[i].rows_per_strip);
        assert_int_equal(short_tag(tiff, TIFFTAG_COMPRESSION), cases[i].compression);
        assert_int_equal(short_tag(tiff, TIFFTAG_PHOTOMETRIC), cases[i].photometric);
        TIFFClose(tiff);
    }
}

static bool is_black(const platen_page *page, int32_t x, int32_t y)
{
    return x >= 0 && y >= 0 && sample_row(page, y)[x / 8] & 0x80 >> x % 8;
}

static bool is_black_when_widened(const platen_page *page, int32_t x, int32_t y)
{
    return is_black(page, x, y) || (is_black(page, x - 1, y) && !is_black(page, x - 2, y));
}

/* The page's two parts meet at row 2200, inside a tint. */
static void lone_pixels_are_thickened_on_request(void **state)
{
    (void)state;
    static uint8_t row[3400 / 8];
    test_run plain = sample_pages(PLATEN_MONO1, "-r400 -dLastPage=1");
    TIFF *tiff = open_output("-sDEVICE=tiffg4 -r400 -dLastPage=1 -dMinFeatureSize=2");
    size_t added = 0;
    for (int32_t y = 0; y < 2300; y++) {
        assert_int_equal(TIFFReadScanline(tiff, row, (uint32_t)y, 0), 1);
        for (int32_t x = 0; x < 3400 && (y < 400 || y > 2100); x++) {
            const bool expected = is_black_when_widened(plain.pages, x, y) ||
                                  (is_black_when_widened(plain.pages, x, y - 1) &&
                                   !is_black_when_widened(plain.pages, x, y - 2));
            assert_int_equal(row[x / 8] >> (7 - x % 8) & 1, expected);
            added += expected && !is_black(plain.pages, x, y);
        }
    }
    assert_true(added > 0);
    TIFFClose(tiff);
    run_release(&plain);
}

static void assert_date(const char *options, const char *expected)
{
    TIFF *tiff = open_output(options);
    const char *date = "";
    TIFFGetField(tiff, TIFFTAG_DATETIME, &date);
    assert_string_equal(date, expected);
    TIFFClose(tiff);
}

static void the_date_is_reproducible(void **state)
{
    (void)state;
    setenv("SOURCE_DATE_EPOCH", "1000000000", 1);
    assert_date("-sDEVICE=tiffg4 -r20", "2001:09:09 01:46:40");
    assert_date("-sDEVICE=tiffg4 -r20 -dTIFFDateTime=false", "");
    setenv("SOURCE_DATE_EPOCH", "soon", 1);
    sample_assert_usage_error("-sDEVICE=tiffg4", "SOURCE_DATE_EPOCH");
    unsetenv("SOURCE_DATE_EPOCH");
    assert_date("-sDEVICE=tiffg4 -r20", "");
}

static void wrong_parameters_are_refused(void **state)
{
    (void)state;
    sample_assert_usage_error("-sDEVICE=tiffg4 -sCompression=zip", "not one of none");
    sample_assert_usage_error("-sDEVICE=tiffgray -sCompression=g4", "for 1-bit devices");
    sample_assert_usage_error("-sDEVICE=tiffg4 -dFillOrder=3", "FillOrder");
    sample_assert_usage_error("-sDEVICE=tiffgray -dTextAlphaBits=3", "1, 2 or 4");
}

int main(void)
{
    TIFFSetErrorHandler(fail_on_complaint);
    TIFFSetWarningHandler(fail_on_complaint);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_bit_devices_decode_to_the_pages),
        cmocka_unit_test(contone_devices_decode_to_the_pages),
        cmocka_unit_test(defaults_are_those_of_ghostscript),
        cmocka_unit_test(lone_pixels_are_thickened_on_request),
        cmocka_unit_test(the_date_is_reproducible),
        cmocka_unit_test(wrong_parameters_are_refused),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
