/* A font directory to test. */
#ifndef TESTS_FONTS_SUPPORT_BENCH_H
#define TESTS_FONTS_SUPPORT_BENCH_H

#include "fonts/pcl.h"
#include "fonts/strike.h"
#include "fonts/symbol_set.h"
#include "fonts/xl.h"
#include "tests/fonts/support/downloads.h"

enum { BENCH_STRIKES_MAX = 64 };

typedef struct bench {
    pl_context *context;
    font_directory *fonts;
    size_t empty_size; /* the memory in use before the directory */
    char diagnostics[4096];
    pl_strike *strikes[BENCH_STRIKES_MAX]; /* the latest, held so that their glyphs last */
    size_t strike_count;
} bench;

/* cmocka set-up and tear-down; the latter fails on a leak. */
int bench_open(void **state);
int bench_close(void **state);
#define BENCH_TEST(test) cmocka_unit_test_setup_teardown(test, bench_open, bench_close)

/* Checks that a diagnostic had this text, and forgets them all. */
void bench_assert_said(bench *self, const char *part);

/* 10 pitch, 12 point Courier in Roman-8. */
font_request bench_request(void);
font_choice bench_select(bench *self, font_request request);
font *bench_resident(bench *self, const char *name);

/* Upright, with `scale` pixels to a unit of shape space. The bench holds the strike. */
pl_strike *bench_strike(bench *self, font *chosen, uint16_t symbol_set, double scale);
pl_strike *bench_styled_strike(bench *self, font *chosen, font_style style);
const pl_glyph *bench_glyph(pl_strike *strike, uint32_t code);

/* From the reference point; false outside the bitmap. */
bool bench_is_ink(const pl_bitmap *bitmap, int32_t x, int32_t y);
pl_rect bench_ink_box(const pl_bitmap *bitmap);
int bench_ink_count(const pl_bitmap *bitmap);

font *bench_add_font(bench *self, uint16_t id, const bench_data *header);
void bench_add_character(bench *self, uint16_t id, uint32_t code, const bench_data *block);

#endif
