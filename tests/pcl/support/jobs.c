#include "tests/pcl/support/jobs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void pcl_test_add_bytes(pcl_test_job *job, const void *bytes, size_t size)
{
    uint8_t *grown = realloc(job->data, job->size + size + 1);
    if (grown == NULL)
        abort();
    memcpy(grown + job->size, bytes, size);
    job->data = grown;
    job->size += size;
}

void pcl_test_add(pcl_test_job *job, const char *format, ...)
{
    char text[8192];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    assert_in_range(length, 0, sizeof text - 1);

    size_t size = 0;
    bool is_hex = false;
    for (const char *at = text; *at; at++) {
        if (*at == (is_hex ? '>' : '<')) {
            is_hex = !is_hex;
        } else if (!is_hex) {
            text[size++] = *at == '^' ? '\033' : *at;
        } else if (*at != ' ') {
            const char digits[] = {at[0], at[1], '\0'};
            text[size++] = (char)strtol(digits, NULL, 16);
            at++;
        }
    }
    pcl_test_add_bytes(job, text, size);
}

test_run pcl_test_finish(pcl_test_job *job, platen_pixels format, const char *options)
{
    const test_run run = run_to_pages((pl_bytes){job->data, job->size}, format, options);
    free(job->data);
    *job = (pcl_test_job){0};
    return run;
}

test_run pcl_test_run(const char *text, platen_pixels format, const char *options)
{
    pcl_test_job job = {0};
    pcl_test_add(&job, "%s", text);
    return pcl_test_finish(&job, format, options);
}

test_run pcl_test_output(const char *text, const char *options)
{
    pcl_test_job job = {0};
    pcl_test_add(&job, "%s", text);
    const test_run run = run_to_output((pl_bytes){job.data, job.size}, options);
    free(job.data);
    return run;
}

static test_run run_cleanly(const char *text, platen_pixels format)
{
    const test_run run = pcl_test_run(text, format, "");
    if (run.result != PLATEN_OK)
        fail_msg("%s\n%s", text, run.diagnostics);
    return run;
}

size_t pcl_test_page_count(const char *text)
{
    test_run run = run_cleanly(text, PLATEN_MONO1);
    const size_t count = run.page_count;
    run_release(&run);
    return count;
}

/* `pages` is 0 for any number. */
void pcl_assert_ink(const char *text, size_t pages, pl_rect expected)
{
    test_run run = run_cleanly(text, PLATEN_MONO1);
    if (run.page_count == 0 || (pages != 0 && run.page_count != pages))
        fail_msg("%s\n%zu pages, not %zu", text, run.page_count, pages);
    const pl_rect ink = page_ink_bounds(&run.pages[run.page_count - 1]);
    run_release(&run);
    if (memcmp(&ink, &expected, sizeof ink) != 0)
        print_error("%s\n", text);
    assert_rect_equal(ink, expected);
}

void pcl_assert_cursor(const char *text, int32_t x, int32_t y)
{
    char marked[4096];
    snprintf(marked, sizeof marked, "%s^*c2.4h2.4v0P", text);
    pcl_assert_ink(marked, 0, (pl_rect){x, y, x + 1, y + 1});
}

uint32_t pcl_test_colour(const char *text, int32_t x, int32_t y)
{
    test_run run = run_cleanly(text, PLATEN_RGB24);
    assert_true(run.page_count > 0);
    const uint32_t colour = page_pixel(&run.pages[0], LEFT + x, TOP + y);
    run_release(&run);
    return colour;
}

void pcl_assert_same(const char *text, const char *other)
{
    test_run first = run_cleanly(text, PLATEN_RGB24);
    test_run second = run_cleanly(other, PLATEN_RGB24);
    assert_true(first.page_count > 0);
    assert_false(pl_rect_is_empty(page_ink_bounds(&first.pages[0])));
    assert_same_pages(&first, &second);
    run_release(&first);
    run_release(&second);
}
