/* A font directory to test, and builders of downloads for it. */
#ifndef TESTS_FONTS_SUPPORT_BENCH_H
#define TESTS_FONTS_SUPPORT_BENCH_H

#include "fonts/pcl.h"
#include "fonts/strike.h"
#include "fonts/symbol_set.h"
#include "fonts/xl.h"
#include "tests/support/run.h"

enum { BENCH_STRIKES_MAX = 64, BENCH_DATA_MAX = 1024 };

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

typedef struct bench_data {
    uint8_t bytes[BENCH_DATA_MAX];
    size_t size;
} bench_data;

pl_bytes bench_bytes(const bench_data *data);
void bench_add(bench_data *data, pl_bytes bytes);
void bench_add_word_array(bench_data *data, const int *words, size_t count);
#define BENCH_ADD_WORDS(data, ...)                                                                 \
    bench_add_word_array(data, (const int[]){__VA_ARGS__}, PL_COUNT(((const int[]){__VA_ARGS__})))
void bench_set_word(bench_data *data, size_t at, int word);

/* Adds the Reserved and Checksum bytes, over the data from `start`. */
void bench_add_checksum(bench_data *data, size_t start);

/* The manual's example of format 0: 10 pitch, 12 point Courier in Roman-8. */
bench_data bench_bitmap_header(void);

/* A solid box of one row, as format 4. */
bench_data bench_bitmap_character(int width);

/* A GT segment of 1000 units, where glyph 1 has an advance of 700, and later ones 800. */
bench_data bench_truetype_tables(void);

/* Glyph data: a rectangle, and a composite of one glyph moved by (x, y). */
bench_data bench_rectangle_glyph(int x0, int y0, int x1, int y1);
bench_data bench_composite_glyph(int part, int x, int y);

font *bench_add_font(bench *self, uint16_t id, const bench_data *header);
void bench_add_character(bench *self, uint16_t id, uint32_t code, const bench_data *block);

#endif
