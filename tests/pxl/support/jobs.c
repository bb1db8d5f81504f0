#include "tests/pxl/support/jobs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static test_run run_both_ways(platen_pixels format, const char *options, const char *text)
{
    char all_options[256];
    snprintf(all_options, sizeof all_options, "-r100 %s", options);
    const pl_bytes low = xl_assemble(XL_LOW_BYTE_FIRST, text);
    const pl_bytes high = xl_assemble(XL_HIGH_BYTE_FIRST, text);
    const test_run run = run_to_pages(low, format, all_options);
    test_run other = run_in_slices(high, format, all_options, 1);
    assert_string_equal(run.diagnostics, other.diagnostics);
    assert_int_equal(run.result, other.result);
    assert_same_pages(&run, &other);
    run_release(&other);
    free_bytes(low);
    free_bytes(high);
    return run;
}

test_run xl_run(platen_pixels format, const char *options, const char *text, ...)
{
    char *expanded = NULL;
    va_list arguments;
    va_start(arguments, text);
    assert_true(vasprintf(&expanded, text, arguments) >= 0);
    va_end(arguments);
    const test_run run = run_both_ways(format, options, expanded);
    free(expanded);
    return run;
}

test_run xl_run_page(platen_pixels format, const char *options, const char *body, ...)
{
    char *expanded = NULL;
    va_list arguments;
    va_start(arguments, body);
    assert_true(vasprintf(&expanded, body, arguments) >= 0);
    va_end(arguments);
    const test_run run = xl_run(format, options, PAGE("%s"), expanded);
    free(expanded);
    assert_string_equal(run.diagnostics, "");
    assert_int_equal(run.page_count, 1);
    return run;
}

static char letter_of(uint32_t colour)
{
    for (uint32_t i = 0; i < 8; i++)
        if (colour == (i >> 2) * 0xFF0000 + (i >> 1 & 1) * 0xFF00 + (i & 1) * 0xFF)
            return "#BGcRmy."[i];
    return '+';
}

void xl_assert_picture(const platen_page *page, const char *picture)
{
    char *seen = strdup(picture);
    int32_t x = 0, y = 0;
    size_t ink = 0;
    for (char *at = seen; *at != '\0'; at++) {
        if (*at == ' ') {
            x = 0;
            y++;
            continue;
        }
        *at = letter_of(page_pixel(page, x++, y));
        ink += *at != '.';
    }
    assert_string_equal(seen, picture);
    assert_int_equal(page_ink_count(page, (pl_rect){0, 0, page->width, page->height}), ink);
    free(seen);
}

void xl_assert_draws(const char *body, const char *picture)
{
    test_run run = xl_run_page(PLATEN_RGB24, "", "%s", body);
    xl_assert_picture(&run.pages[0], picture);
    run_release(&run);
}

pl_rect xl_ink_of(const char *body)
{
    test_run run = xl_run_page(PLATEN_GRAY8, "", "%s", body);
    const pl_rect bounds = page_ink_bounds(&run.pages[0]);
    run_release(&run);
    return bounds;
}

void xl_assert_ink(const char *body, pl_rect bounds)
{
    assert_rect_equal(xl_ink_of(body), bounds);
}

bool xl_are_alike(platen_pixels format, const char *options, const char *first, const char *second)
{
    test_run a = xl_run_page(format, options, "%s", first);
    test_run b = xl_run_page(format, options, "%s", second);
    const platen_page *page = &a.pages[0];
    assert_false(pl_rect_is_empty(page_ink_bounds(page)));
    const bool is_same =
        memcmp(page->pixels, b.pages[0].pixels, page->row_size * (size_t)page->height) == 0;
    run_release(&a);
    run_release(&b);
    return is_same;
}

void xl_assert_alike(const char *first, const char *second)
{
    if (!xl_are_alike(PLATEN_RGB24, "", first, second))
        fail_msg("these differ:\n%s\n%s", first, second);
}

void xl_assert_unlike(const char *first, const char *second)
{
    if (xl_are_alike(PLATEN_RGB24, "", first, second))
        fail_msg("these do not differ:\n%s\n%s", first, second);
}
