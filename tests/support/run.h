/* Runs a job through the public API and keeps what came out. Including this brings in cmocka. */
#ifndef TESTS_SUPPORT_RUN_H
#define TESTS_SUPPORT_RUN_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "pl/base/geometry.h"
#include "pl/base/reader.h"
#include "pl/platen.h"

/* A string literal as a job; it may hold NULs. */
#define JOB(literal) ((pl_bytes){(const uint8_t *)(literal), sizeof(literal) - 1})

typedef struct test_run {
    platen_result result;
    platen_page *pages; /* from run_to_pages */
    size_t page_count;
    pl_bytes output;   /* standard output, with a NUL behind it */
    pl_bytes replies;  /* the back channel, likewise */
    char *diagnostics; /* one line each, as gpcl6 prints them */
} test_run;

/* `options` are separated by spaces, as in "-r75 -lPCL5C". The default is 300 dpi. */
test_run run_to_pages(pl_bytes job, platen_pixels format, const char *options);

/* The same, feeding `slice` bytes at a time. */
test_run run_in_slices(pl_bytes job, platen_pixels format, const char *options, size_t slice);

/* Runs with "-sOutputFile=-" and then `options`, which name the device (or --info, --dump). */
test_run run_to_output(pl_bytes job, const char *options);

/* What the three above share. Drops `instance`; with no `format`, the options name a device. */
test_run run_instance(platen *instance, pl_bytes job, const platen_pixels *format,
                      const char *options, size_t slice);

void run_release(test_run *run);

/* 0xRRGGBB, or for CMYK 0xCCMMYYKK. */
uint32_t page_pixel(const platen_page *page, int32_t x, int32_t y);

/* The pixels that are not white: their bounds (all zero if none), and their number in `area`. */
pl_rect page_ink_bounds(const platen_page *page);
size_t page_ink_count(const platen_page *page, pl_rect area);

void assert_rect_equal(pl_rect actual, pl_rect expected);
void assert_same_pages(const test_run *a, const test_run *b);
void assert_contains(const char *text, const char *part);

/* A seeded generator for property tests: a number below `bound`. */
uint32_t random_below(uint64_t *seed, uint32_t bound);

#endif
