#include "tests/devices/support/sample_pages.h"

#include <stdio.h>

enum { NOISE_ROWS = 48, NOISE_BYTES = 40 };

pl_bytes sample_job(void)
{
    static char job[8192];
    uint64_t seed = 1;
    char *next = job + sprintf(job, "\033E\033*p100x100Y\033*t150R\033*r1A");
    for (int row = 0; row < NOISE_ROWS; row++) {
        next += sprintf(next, "\033*b%dW", NOISE_BYTES);
        for (int i = 0; i < NOISE_BYTES; i++)
            *next++ = (char)random_below(&seed, 256);
    }
    next += sprintf(
        next, "\033*rC\033*p900x0Y\033*c7a3100b0P\033*p1000x900Y\033*c900a1400b30g2P\033*r3U");
    for (int colour = 1; colour < 7; colour++)
        next += sprintf(next, "\033*v%dS\033*p%dx%dY\033*c200a500b5P", colour, 90 * colour,
                        400 * colour);
    next += sprintf(next, "\f\f\033E\033&l26A\033*p30x3000Y\033*c2000a50b0P\033E");
    return (pl_bytes){(const uint8_t *)job, (size_t)(next - job)};
}

test_run sample_pages(platen_pixels format, const char *options)
{
    char all[400];
    snprintf(all, sizeof all, "-lPCL5C %s", options);
    return run_to_pages(sample_job(), format, all);
}

test_run sample_output(const char *options)
{
    char all[400];
    snprintf(all, sizeof all, "-lPCL5C %s", options);
    return run_to_output(sample_job(), all);
}

const uint8_t *sample_row(const platen_page *page, int32_t y)
{
    return page->pixels + (size_t)y * page->row_size;
}

size_t sample_row_size(const platen_page *page)
{
    static const size_t depths[] = {
        [PLATEN_MONO1] = 1, [PLATEN_GRAY8] = 8, [PLATEN_RGB24] = 24, [PLATEN_CMYK32] = 32};
    return ((size_t)page->width * depths[page->format] + 7) / 8;
}

void sample_assert_row(const platen_page *page, int32_t y, const uint8_t *row, bool is_inverted)
{
    const uint8_t *expected = sample_row(page, y);
    const size_t size = sample_row_size(page);
    const int spare_bits = page->format == PLATEN_MONO1 ? -page->width & 7 : 0;
    for (size_t at = 0; at < size; at++) {
        const int difference = expected[at] ^ row[at] ^ (is_inverted ? 0xFF : 0);
        if (difference >> (at + 1 == size ? spare_bits : 0))
            fail_msg("page %u differs in row %d at byte %zu", page->number, y, at);
    }
}

void sample_assert_usage_error(const char *options, const char *part)
{
    test_run run = run_to_output(sample_job(), options);
    assert_int_equal(run.result, PLATEN_USAGE);
    assert_contains(run.diagnostics, part);
    assert_int_equal(run.output.size, 0);
    run_release(&run);
}
