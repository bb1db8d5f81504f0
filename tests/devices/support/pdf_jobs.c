#include "tests/devices/support/pdf_jobs.h"

#include <stdio.h>
#include <stdlib.h>

enum { LINE_SIZE = 256 };

void pdf_keep_job(pcl_test_job *job)
{
    write_file("job", (pl_bytes){job->data, job->size});
    free(job->data);
    *job = (pcl_test_job){0};
}

void pdf_keep_pcl(const char *text)
{
    pcl_test_job job = {0};
    pcl_test_add(&job, "%s", text);
    pdf_keep_job(&job);
}

void pdf_keep_xl(const char *text)
{
    const pl_bytes job = xl_assemble(XL_LOW_BYTE_FIRST, text);
    write_file("job", job);
    free_bytes(job);
}

test_run pdf_try_job(const char *options)
{
    char all[LINE_SIZE];
    snprintf(all, sizeof all, "-sDEVICE=pdfwrite %s", options);
    const pl_bytes job = read_file("job");
    const test_run run = run_to_output(job, all);
    free_bytes(job);
    write_file("out.pdf", run.output);
    if (shell("qpdf --check out.pdf >report") != 0)
        fail_msg("the PDF is damaged\n%s", run.diagnostics);
    return run;
}

void pdf_convert_job(const char *options)
{
    test_run run = pdf_try_job(options);
    assert_string_equal(run.diagnostics, "");
    assert_int_equal(run.result, PLATEN_OK);
    run_release(&run);
}

static void assert_page_like(const platen_page *page, pl_reader *pictures)
{
    const uint8_t **rows = calloc((size_t)page->height, sizeof *rows);
    if (!rows)
        abort();
    for (int32_t y = 0; y < page->height; y++)
        rows[y] = page->pixels + (size_t)y * page->row_size;
    const pl_image expected = {.width = page->width,
                               .height = page->height,
                               .row_size = 3 * (size_t)page->width,
                               .rows = rows};
    const size_t wrong = pdf_count_disagreements(&expected, pictures);
    free(rows);
    assert_int_equal(wrong, 0);
    assert_false(pl_rect_is_empty(page_ink_bounds(page)));
}

void pdf_assert_like_raster(int resolution)
{
    char line[LINE_SIZE];
    snprintf(line, sizeof line, "pdftoppm -r %d -aa no -aaVector no out.pdf 2>&1 >pages.ppm",
             resolution);
    pdf_assert_prints(line, "");
    snprintf(line, sizeof line, "-r%d", resolution);
    const pl_bytes job = read_file("job");
    test_run run = run_to_pages(job, PLATEN_RGB24, line);
    pl_reader pictures = {.bytes = read_file("pages.ppm")};
    for (size_t i = 0; i < run.page_count; i++)
        assert_page_like(&run.pages[i], &pictures);
    assert_int_equal(pl_reader_left(&pictures), 0);
    free_bytes(pictures.bytes);
    free_bytes(job);
    run_release(&run);
}

void pdf_assert_words(const char *expected)
{
    pdf_assert_prints("pdftotext out.pdf - 2>&1 | tr -s ' \\n\\f' '   '", expected);
}

void pdf_assert_fonts(const char *expected)
{
    pdf_assert_prints("pdffonts out.pdf 2>&1 | tail -n +3 | cut -c38-54,73-83 | tr -s ' ' | sort",
                      expected);
}

void pdf_assert_info(const char *label, const char *expected)
{
    char command[LINE_SIZE];
    snprintf(command, sizeof command, "pdfinfo -l 99 out.pdf 2>&1 | sed -n 's/^%s: *//p'", label);
    pdf_assert_prints(command, expected);
}
