/* Printer jobs that Ghostscript writes, from PostScript or from our own pages, must read back as
 * the pages that went in. */
#include <stdlib.h>
#include <string.h>

#include "tests/devices/support/sample_pages.h"
#include "tests/support/shell.h"

enum { NEAR_LEVELS = 8 };

static const char drawing[] =
    "%!\n<< /PageSize [612 792] >> setpagedevice\n"
    "/Times-Roman 30 selectfont 72 700 moveto (Sphinx of black quartz) show\n"
    "gsave 300 520 translate 30 rotate /Helvetica-Bold 40 selectfont 0.4 setgray\n"
    "0 0 moveto (judge my vow) show grestore\n"
    "newpath COLOUR 160 560 70 0 360 arc 160 560 35 0 360 arc eofill 0 setgray\n"
    "9 setlinewidth 1 setlinejoin 1 setlinecap 72 400 moveto 200 500 300 300 500 420 curveto\n"
    "520 340 lineto stroke 3 setlinewidth [12 12] 0 setdash 72 330 moveto 400 0 rlineto stroke\n"
    "gsave 160 200 70 0 360 arc clip newpath 72 120 translate 180 180 scale\n"
    "3 3 8 [3 0 0 3 0 0] <004080 c000c0 804000> image grestore\n"
    "gsave 330 130 translate 144 144 scale COLOUR\n"
    "8 4 true [8 0 0 4 0 0] <a5 3c 81 7e> imagemask grestore showpage\n"
    "0.75 setgray 100 100 300 500 rectfill showpage\n";

static bool is_near(uint32_t a, uint32_t b)
{
    for (int shift = 0; shift < 24; shift += 8)
        if (abs((int)(a >> shift & 0xFF) - (int)(b >> shift & 0xFF)) > NEAR_LEVELS)
            return false;
    return true;
}

static bool has_match(const platen_page *page, int32_t x, int32_t y, uint32_t colour)
{
    for (int32_t v = PL_MAX(y - 1, 0); v <= PL_MIN(y + 1, page->height - 1); v++)
        for (int32_t u = PL_MAX(x - 1, 0); u <= PL_MIN(x + 1, page->width - 1); u++)
            if (is_near(page_pixel(page, u, v), colour))
                return true;
    return false;
}

/* The pixels of either RGB page whose colour the other does not have within one pixel. */
static size_t count_strays(const platen_page *a, const platen_page *b)
{
    size_t strays = 0;
    assert_int_equal(a->width, b->width);
    assert_int_equal(a->height, b->height);
    for (int32_t y = 0; y < a->height; y++) {
        if (memcmp(sample_row(a, y), sample_row(b, y), sample_row_size(a)) == 0)
            continue;
        for (int32_t x = 0; x < a->width; x++) {
            const uint32_t first = page_pixel(a, x, y), second = page_pixel(b, x, y);
            strays += first != second && !(has_match(b, x, y, first) && has_match(a, x, y, second));
        }
    }
    return strays;
}

static test_run read_back(platen_pixels format, const char *options, size_t page_count)
{
    const pl_bytes job = read_file("printed");
    const test_run run = run_to_pages(job, format, options);
    free_bytes(job);
    assert_string_equal(run.diagnostics, "");
    assert_int_equal(run.page_count, page_count);
    return run;
}

static void assert_draws_as_ghostscript(const char *device, const char *colour)
{
    enum { WIDTH = 1275, HEIGHT = 1650, PAGE_SIZE = 3 * WIDTH * HEIGHT, PAGES = 2 };
    write_file("drawing.ps", JOB(drawing));
    assert_int_equal(shell("gs -q -r150 -sDEVICE=%s -o printed -c '/COLOUR {%s} def' -f drawing.ps",
                           device, colour),
                     0);
    assert_int_equal(shell("gs -q -r150 -sDEVICE=bitrgb -dGrayValues=256 -o pixels -c '/COLOUR "
                           "{%s} def' -f drawing.ps",
                           colour),
                     0);
    const pl_bytes pixels = read_file("pixels");
    assert_int_equal(pixels.size, PAGES * PAGE_SIZE);
    test_run run = read_back(PLATEN_RGB24, "-r150", PAGES);
    for (size_t i = 0; i < PAGES; i++) {
        const platen_page expected = {.width = WIDTH,
                                      .height = HEIGHT,
                                      .format = PLATEN_RGB24,
                                      .pixels = pixels.data + i * PAGE_SIZE,
                                      .row_size = (size_t)3 * WIDTH};
        assert_in_range(count_strays(&run.pages[i], &expected), 0, 20);
    }
    run_release(&run);
    free_bytes(pixels);
}

static void jobs_made_by_ghostscript_give_its_pages(void **state)
{
    (void)state;
    assert_draws_as_ghostscript("pxlmono", "0.6 setgray");
    assert_draws_as_ghostscript("pxlcolor", "0.9 0.2 0.1 setrgbcolor");
    assert_draws_as_ghostscript("pxlcolor -dCompressMode=3", "0.1 0.5 0.8 setrgbcolor");
}

static void print_sample(const char *options)
{
    write_file("sample.pcl", sample_job());
    assert_int_equal(shell("gpcl6 -lPCL5C %s -o printed sample.pcl", options), 0);
}

/* Ghostscript's registration moves a page down by 36 decipoints. It also moves it left by the
 * margin of a letter sheet, which is 4 dots more than that of A4. */
static void ljet4_output_reads_back_pixel_for_pixel(void **state)
{
    enum { DOWN = 15 };
    static const int32_t left[SAMPLE_PAGE_COUNT] = {0, 0, 4};
    (void)state;
    print_sample("-sDEVICE=ljet4 -r300");
    test_run expected = sample_pages(PLATEN_MONO1, "");
    test_run run = read_back(PLATEN_MONO1, "", SAMPLE_PAGE_COUNT);
    for (size_t i = 0; i < run.page_count; i++) {
        const platen_page *page = &run.pages[i], *wanted = &expected.pages[i];
        assert_int_equal(page->width, wanted->width);
        assert_int_equal(page->height, wanted->height);
        for (int32_t y = DOWN; y < page->height; y++) {
            if (left[i] == 0)
                sample_assert_row(wanted, y - DOWN, sample_row(page, y), false);
            for (int32_t x = left[i]; left[i] > 0 && x < page->width; x++)
                assert_int_equal(page_pixel(page, x - left[i], y), page_pixel(wanted, x, y - DOWN));
        }
    }
    run_release(&run);
    run_release(&expected);
}

static void pxlcolor_output_reads_back_as_the_same_pages(void **state)
{
    (void)state;
    print_sample("-sDEVICE=pxlcolor -r300");
    test_run expected = sample_pages(PLATEN_RGB24, "");
    test_run run = read_back(PLATEN_RGB24, "", SAMPLE_PAGE_COUNT);
    for (size_t i = 0; i < run.page_count; i++)
        assert_int_equal(count_strays(&run.pages[i], &expected.pages[i]), 0);
    run_release(&run);
    run_release(&expected);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(jobs_made_by_ghostscript_give_its_pages),
        cmocka_unit_test(ljet4_output_reads_back_pixel_for_pixel),
        cmocka_unit_test(pxlcolor_output_reads_back_as_the_same_pages),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
