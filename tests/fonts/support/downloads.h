/* Builders of font headers and characters. */
#ifndef TESTS_FONTS_SUPPORT_DOWNLOADS_H
#define TESTS_FONTS_SUPPORT_DOWNLOADS_H

#include "tests/support/run.h"

enum { BENCH_DATA_MAX = 1024, BENCH_TYPE_MSL = 10, BENCH_TYPE_UNICODE = 11 };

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

/* The manual's example of format 10, CG Times; and the same as format 11. */
bench_data bench_intellifont_header(void);
bench_data bench_unbound_intellifont_header(int complement_top);

/* Half an em square on the reference point; its top side bulges by `bulge` design units. */
bench_data bench_intellifont_square(int bulge);

/* Format 15 or 16, with the tables above, a complement and an unknown segment. */
bench_data bench_segmented_header(int format, int type, int complement_low);
bench_data bench_truetype_character(int glyph_id, bench_data glyph);

#endif
