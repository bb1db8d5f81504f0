#include <cups/raster.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/devices/support/sample_pages.h"

enum { MOST_PAGES = 8, CROSS_FEED_TRANSFORM = 1, FEED_TRANSFORM = 2 };

/* A file as libcups reads it. */
typedef struct pwg_file {
    size_t page_count;
    cups_page_header2_t headers[MOST_PAGES];
    uint8_t *pixels[MOST_PAGES];
} pwg_file;

static ssize_t read_bytes(void *user, unsigned char *bytes, size_t size)
{
    pl_reader *reader = user;
    const pl_bytes read = pl_read_bytes(reader, PL_MIN(size, pl_reader_left(reader)));
    memcpy(bytes, read.data, read.size);
    return (ssize_t)read.size;
}

static pwg_file convert(pl_bytes job, const char *common, const char *own)
{
    char options[400];
    snprintf(options, sizeof options, "-lPCL5C -sDEVICE=pwgraster %s %s", common, own);
    test_run run = run_to_output(job, options);
    assert_string_equal(run.diagnostics, "");
    pl_reader reader = {.bytes = run.output};
    cups_raster_t *raster = cupsRasterOpenIO(read_bytes, &reader, CUPS_RASTER_READ);
    assert_non_null(raster);
    pwg_file file = {0};
    for (size_t i = 0; i < MOST_PAGES && cupsRasterReadHeader2(raster, &file.headers[i]); i++) {
        const unsigned size = file.headers[i].cupsBytesPerLine * file.headers[i].cupsHeight;
        file.pixels[file.page_count++] = malloc(size);
        assert_int_equal(cupsRasterReadPixels(raster, file.pixels[i], size), size);
    }
    cupsRasterClose(raster);
    run_release(&run);
    return file;
}

static void release(const pwg_file *file)
{
    for (size_t i = 0; i < file->page_count; i++)
        free(file->pixels[i]);
}

static uint64_t pixel_at(const pwg_file *file, size_t page, uint32_t x, uint32_t y)
{
    const cups_page_header2_t *header = &file->headers[page];
    const uint8_t *line = file->pixels[page] + (size_t)y * header->cupsBytesPerLine;
    const uint32_t depth = header->cupsBitsPerPixel;
    if (depth < 8)
        return (uint32_t)line[x * depth / 8] >> (8 - depth - x * depth % 8) & ((1U << depth) - 1);
    uint64_t pixel = 0;
    for (uint32_t i = 0; i < depth / 8; i++)
        pixel = pixel << 8 | line[x * depth / 8 + i];
    return pixel;
}

static void each_type_decodes_to_the_pages(void **state)
{
    (void)state;
    static const struct {
        const char *resolution, *type;
        platen_pixels format;
        cups_cspace_t space;
        bool is_inverted;
    } cases[] = {
        {"-r400", "", PLATEN_MONO1, CUPS_CSPACE_K, false},
        {"-r74", "-dcupsColorSpace=18 -dcupsBitsPerColor=1", PLATEN_MONO1, CUPS_CSPACE_SW, true},
        {"-r74", "-dcupsColorSpace=18 -dcupsBitsPerColor=8", PLATEN_GRAY8, CUPS_CSPACE_SW, false},
        {"-r74", "-dcupsBitsPerColor=8", PLATEN_GRAY8, CUPS_CSPACE_K, true},
        {"-r74", "-dcupsColorSpace=19", PLATEN_RGB24, CUPS_CSPACE_SRGB, false},
        {"-r74", "-dcupsColorSpace=6 -dcupsBitsPerColor=8", PLATEN_CMYK32, CUPS_CSPACE_CMYK, false},
    };
    for (size_t i = 0; i < PL_COUNT(cases); i++) {
        test_run expected = sample_pages(cases[i].format, cases[i].resolution);
        const pwg_file file = convert(sample_job(), cases[i].resolution, cases[i].type);
        assert_int_equal(file.page_count, SAMPLE_PAGE_COUNT);
        for (size_t number = 0; number < file.page_count; number++) {
            const platen_page *page = &expected.pages[number];
            const cups_page_header2_t *header = &file.headers[number];
            assert_int_equal(header->cupsColorSpace, cases[i].space);
            assert_int_equal(header->cupsWidth, page->width);
            assert_int_equal(header->cupsHeight, page->height);
            for (int32_t y = 0; y < page->height; y++)
                sample_assert_row(page, y,
                                  file.pixels[number] + (size_t)y * header->cupsBytesPerLine,
                                  cases[i].is_inverted);
        }
        release(&file);
        run_release(&expected);
    }
}

static void sixteen_bits_span_the_same_range(void **state)
{
    (void)state;
    const pwg_file narrow =
        convert(sample_job(), "-r30 -dcupsColorSpace=18", "-dcupsBitsPerColor=8");
    const pwg_file wide =
        convert(sample_job(), "-r30 -dcupsColorSpace=18", "-dcupsBitsPerColor=16");
    for (uint32_t i = 0; i < 255 * 330; i++)
        assert_int_equal(pixel_at(&wide, 0, i % 255, i / 255),
                         pixel_at(&narrow, 0, i % 255, i / 255) * 257);
    release(&narrow);
    release(&wide);
}

/* GhostPCL's sizes: a letter sheet is 637.5 pixels wide, and A4 is 876.75 high. */
static void half_a_pixel_is_dropped(void **state)
{
    (void)state;
    const pwg_file file = convert(sample_job(), "-r75", "");
    assert_int_equal(file.headers[0].cupsWidth, 637);
    assert_int_equal(file.headers[2].cupsHeight, 877);
    release(&file);
}

static void the_header_has_the_sheet_of_the_job(void **state)
{
    (void)state;
    const pwg_file file = convert(JOB("\033E\033&l26a2s3X\033*c9a9b0P\033E"), "",
                                  "-sMediaType=labels -dMediaPosition=4");
    const cups_page_header2_t *header = file.headers;
    assert_int_equal(file.page_count, 1);
    assert_string_equal(header->MediaClass, "PwgRaster");
    assert_string_equal(header->cupsPageSizeName, "iso_a4_210x297mm");
    assert_string_equal(header->MediaType, "labels");
    assert_int_equal(header->MediaPosition, 4);
    assert_int_equal(header->PageSize[0], 595);
    assert_int_equal(header->PageSize[1], 842);
    assert_int_equal(header->HWResolution[1], 100);
    assert_int_equal(header->cupsWidth, 827);
    assert_int_equal(header->NumCopies, 3);
    assert_true(header->Duplex && header->Tumble);
    release(&file);
}

static void manual_copies_repeat_the_page(void **state)
{
    (void)state;
    const pwg_file file =
        convert(JOB("\033E\033&l3X\033*c9a9b0P\033E"), "-r400", "-dcupsManualCopies");
    assert_int_equal(file.page_count, 3);
    assert_int_equal(file.headers[2].NumCopies, 1);
    assert_memory_equal(file.pixels[0], file.pixels[2], 425 * 4400);
    release(&file);
}

/* The job has the same marks on both sides of a sheet. */
static void assert_back_side(const char *type, const char *options, int cross_feed, int feed)
{
    const pwg_file file = convert(JOB("\033E\033*p90x90Y\033*c700a300b0P\033*c50a2700b0P\f"
                                      "\033*p90x90Y\033*c700a300b0P\033*c50a2700b0P\033E"),
                                  type, options);
    const cups_page_header2_t *back = &file.headers[1];
    assert_int_equal(file.headers[0].cupsInteger[CROSS_FEED_TRANSFORM], 1);
    assert_int_equal(file.headers[0].cupsInteger[FEED_TRANSFORM], 1);
    assert_true((int)back->cupsInteger[CROSS_FEED_TRANSFORM] == cross_feed);
    assert_true((int)back->cupsInteger[FEED_TRANSFORM] == feed);
    for (uint32_t y = 0; y < back->cupsHeight; y++) {
        for (uint32_t x = 0; x < back->cupsWidth; x++) {
            if (pixel_at(&file, 0, x, y) != pixel_at(&file, 1,
                                                     cross_feed < 0 ? back->cupsWidth - 1 - x : x,
                                                     feed < 0 ? back->cupsHeight - 1 - y : y))
                fail_msg("%s %s differs at %u, %u", type, options, x, y);
        }
    }
    release(&file);
}

/* From PWG 5102.4's table of CrossFeedTransform and FeedTransform. */
static void back_sides_are_turned_for_the_printer(void **state)
{
    (void)state;
    const char *rotated = "-dDuplex -scupsBackSideOrientation=Rotated";
    assert_back_side("-r30 -dDuplex", "", 1, 1);
    assert_back_side("-r30 -dDuplex", "-scupsBackSideOrientation=Flipped", 1, -1);
    assert_back_side("-r30 -dDuplex", "-scupsBackSideOrientation=ManualTumble", 1, 1);
    assert_back_side("-r30 -dDuplex -dTumble", "-scupsBackSideOrientation=Flipped", -1, 1);
    assert_back_side("-r30 -dDuplex -dTumble", "-scupsBackSideOrientation=ManualTumble", -1, -1);
    assert_back_side("-r30 -dTumble", rotated, 1, 1);
    assert_back_side("-r30", rotated, -1, -1);
    assert_back_side("-r30 -dcupsColorSpace=6", rotated, -1, -1);
    assert_back_side("-r75 -dcupsColorSpace=19 -dcupsBitsPerColor=16", rotated, -1, -1);
}

static void wrong_parameters_are_refused(void **state)
{
    (void)state;
    sample_assert_usage_error("-sDEVICE=pwgraster -dcupsColorSpace=16", "cupsColorSpace must be");
    sample_assert_usage_error("-sDEVICE=pwgraster -dcupsBitsPerColor=4", "1, 8 or 16");
    sample_assert_usage_error("-sDEVICE=pwgraster -scupsBackSideOrientation=Up", "Flipped");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_type_decodes_to_the_pages),
        cmocka_unit_test(sixteen_bits_span_the_same_range),
        cmocka_unit_test(half_a_pixel_is_dropped),
        cmocka_unit_test(the_header_has_the_sheet_of_the_job),
        cmocka_unit_test(manual_copies_repeat_the_page),
        cmocka_unit_test(back_sides_are_turned_for_the_printer),
        cmocka_unit_test(wrong_parameters_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
