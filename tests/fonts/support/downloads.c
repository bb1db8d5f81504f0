#include "tests/fonts/support/downloads.h"

#include <string.h>

pl_bytes bench_bytes(const bench_data *data)
{
    return (pl_bytes){data->bytes, data->size};
}

void bench_add(bench_data *data, pl_bytes bytes)
{
    assert_true(data->size + bytes.size <= BENCH_DATA_MAX);
    memcpy(data->bytes + data->size, bytes.data, bytes.size);
    data->size += bytes.size;
}

void bench_set_word(bench_data *data, size_t at, int word)
{
    data->bytes[at] = (uint8_t)((unsigned)word >> 8);
    data->bytes[at + 1] = (uint8_t)word;
}

void bench_add_word_array(bench_data *data, const int *words, size_t count)
{
    for (size_t i = 0; i < count; i++, data->size += 2)
        bench_set_word(data, data->size, words[i]);
}

void bench_add_checksum(bench_data *data, size_t start)
{
    int sum = 0;
    for (size_t i = start; i < data->size; i++)
        sum += data->bytes[i];
    BENCH_ADD_WORDS(data, (256 - sum % 256) % 256);
}

bench_data bench_bitmap_header(void)
{
    bench_data header = {0};
    BENCH_ADD_WORDS(&header, 64, 0x0001, 0, 40, 30, 53, 0, 277, 120, 200, 88, 0, 0x0003, 0x0002, 0,
                    0xF603, 200, 120, 33, 254, 0, 36713, 0, 0);
    bench_add(&header, JOB("Courier         "));
    return header;
}

bench_data bench_bitmap_character(int width)
{
    bench_data block = {0};
    BENCH_ADD_WORDS(&block, 0x0400, 0x0E01, 0, 0, 1, width, 1, 4 * width);
    for (int i = 0; i < width; i += 8)
        bench_add(&block, JOB("\xFF"));
    return block;
}

bench_data bench_truetype_tables(void)
{
    enum { HEAD = 60, HHEA = HEAD + 56, HMTX = HHEA + 36 };
    bench_data tables = {0};
    BENCH_ADD_WORDS(&tables, 1, 0, 3, 0, 0, 0);
    bench_add(&tables, JOB("head"));
    BENCH_ADD_WORDS(&tables, 0, 0, 0, HEAD, 0, 54);
    bench_add(&tables, JOB("hhea"));
    BENCH_ADD_WORDS(&tables, 0, 0, 0, HHEA, 0, 36);
    bench_add(&tables, JOB("hmtx"));
    BENCH_ADD_WORDS(&tables, 0, 0, 0, HMTX, 0, 12);
    bench_set_word(&tables, HEAD + 18, 1000);
    bench_set_word(&tables, HHEA + 34, 3);
    tables.size = HMTX;
    BENCH_ADD_WORDS(&tables, 500, 0, 700, 100, 800, 100);
    return tables;
}

bench_data bench_rectangle_glyph(int x0, int y0, int x1, int y1)
{
    bench_data glyph = {0};
    BENCH_ADD_WORDS(&glyph, 1, x0, y0, x1, y1, 3, 0, 0x0101, 0x0101, x0, 0, x1 - x0, 0, y0, y1 - y0,
                    0, y0 - y1);
    return glyph;
}

bench_data bench_composite_glyph(int part, int x, int y)
{
    enum { WORD_OFFSETS = 3 };
    bench_data glyph = {0};
    BENCH_ADD_WORDS(&glyph, -1, 100, 0, 0, 0, WORD_OFFSETS, part, x, y);
    return glyph;
}

bench_data bench_intellifont_header(void)
{
    bench_data header = {0};
    BENCH_ADD_WORDS(&header, 80, 0x0A01, 0, 5380, 0, 0, 1, 277, 2602, 2000, 4009, 0, 5,
                    16 << 8 | 134, 0, 0, 0, 4391, 33, 273, 0, 5851, 0x4301, 0x6954);
    bench_add(&header, JOB("CG Times        "));
    BENCH_ADD_WORDS(&header, 8782, 2540, 2540, -1747, 449, 176, 0, 112);
    header.size += 112;
    bench_add_checksum(&header, 64);
    return header;
}

bench_data bench_unbound_intellifont_header(int complement_top)
{
    bench_data header = bench_intellifont_header();
    bench_set_word(&header, 0, 88);
    bench_set_word(&header, 2, 11 << 8 | BENCH_TYPE_MSL);
    bench_set_word(&header, 14, 56);
    header.size = 78;
    BENCH_ADD_WORDS(&header, complement_top, -1, -1, -1, 0);
    bench_add_checksum(&header, 64);
    return header;
}

bench_data bench_intellifont_square(int bulge)
{
    enum { X = 2980, Y = 5380, SIDE = 4391, LINE = 0x8000 };
    bench_data block = {0};
    BENCH_ADD_WORDS(&block, 0x0A00, 0x0203, 64, 10, 26, 26, 38);
    BENCH_ADD_WORDS(&block, X, Y, X + SIDE, Y + SIDE, X, Y, X + 5000, Y, 1, 0, 38, 0, 0, 0);
    BENCH_ADD_WORDS(&block, 5, 1, LINE | X, LINE | X, X + SIDE, LINE | (X + SIDE), LINE | X);
    BENCH_ADD_WORDS(&block, Y, Y + SIDE, Y + SIDE, Y, Y, bulge);
    bench_add_checksum(&block, 4);
    return block;
}

bench_data bench_segmented_header(int format, int type, int complement_low)
{
    const bench_data tables = bench_truetype_tables();
    bench_data header = bench_bitmap_header();
    bench_set_word(&header, 0, 72);
    bench_set_word(&header, 2, format << 8 | type);
    header.bytes[13] = 1;
    BENCH_ADD_WORDS(&header, 1000, -100, 50, 0x0100);
    const pl_bytes ids[] = {JOB("ZZ"), JOB("CC"), JOB("GT"), JOB("\xFF\xFF")};
    bench_data complement = {0};
    BENCH_ADD_WORDS(&complement, -1, -1, complement_low, 0xFFFE);
    const pl_bytes contents[] = {JOB("abc"), bench_bytes(&complement), bench_bytes(&tables),
                                 JOB("")};
    for (size_t i = 0; i < PL_COUNT(ids); i++) {
        bench_add(&header, ids[i]);
        if (format == 16)
            BENCH_ADD_WORDS(&header, 0);
        BENCH_ADD_WORDS(&header, (int)contents[i].size);
        bench_add(&header, contents[i]);
    }
    bench_add_checksum(&header, 64);
    return header;
}

bench_data bench_truetype_character(int glyph_id, bench_data glyph)
{
    bench_data block = {0};
    BENCH_ADD_WORDS(&block, 0x0F00, 0x020F, (int)glyph.size + 4, glyph_id);
    bench_add(&block, bench_bytes(&glyph));
    bench_add_checksum(&block, 4);
    return block;
}
