/* A job whose pages exercise a raster coder, and ways to compare a decoded file with its pixels. */
#ifndef TESTS_DEVICES_SUPPORT_SAMPLE_PAGES_H
#define TESTS_DEVICES_SUPPORT_SAMPLE_PAGES_H

#include "tests/support/run.h"

enum { SAMPLE_PAGE_COUNT = 3 };

/* A letter page with noise, bars, tints and colours down its length; a blank one; an A4 one. */
pl_bytes sample_job(void);

/* As run_to_pages and run_to_output, on that job, with colour on whatever the device. */
test_run sample_pages(platen_pixels format, const char *options);
test_run sample_output(const char *options);

const uint8_t *sample_row(const platen_page *page, int32_t y);
size_t sample_row_size(const platen_page *page);

/* Ignores the spare bits of a 1-bit row. */
void sample_assert_row(const platen_page *page, int32_t y, const uint8_t *row, bool is_inverted);

/* The job must be refused with a message that holds `part`. */
void sample_assert_usage_error(const char *options, const char *part);

#endif
