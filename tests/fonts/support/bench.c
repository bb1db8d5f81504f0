#include "tests/fonts/support/bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pl/base/diagnostics.h"
#include "pl/base/text.h"

static void keep_diagnostic(void *user, const pl_diagnostic *diagnostic)
{
    bench *self = user;
    const size_t used = strlen(self->diagnostics);
    snprintf(self->diagnostics + used, sizeof self->diagnostics - used, "%s\n",
             diagnostic->message);
}

int bench_open(void **state)
{
    bench *self = calloc(1, sizeof *self);
    self->context = pl_context_new();
    self->empty_size = pl_memory_in_use(self->context);
    pl_set_diagnostic_handler(self->context, keep_diagnostic, self);
    *state = self;
    const font_directory_setup setup = {.renders_bitmaps = true};
    return font_directory_new(self->context, &setup, &self->fonts) != PL_OK;
}

int bench_close(void **state)
{
    bench *self = *state;
    font_directory_drop(self->fonts);
    for (size_t i = 0; i < BENCH_STRIKES_MAX; i++)
        pl_drop(self->strikes[i]);
    const bool leaks = pl_memory_in_use(self->context) != self->empty_size;
    pl_context_drop(self->context);
    free(self);
    return leaks;
}

void bench_assert_said(bench *self, const char *part)
{
    assert_contains(self->diagnostics, part);
    self->diagnostics[0] = '\0';
}

font_request bench_request(void)
{
    return (font_request){
        .symbol_set = FONT_ROMAN_8, .pitch = 10, .height = 12, .typeface = 4099, .resolution = 300};
}

font_choice bench_select(bench *self, font_request request)
{
    font_choice choice;
    assert_int_equal(font_select(self->fonts, &request, &choice), PL_OK);
    return choice;
}

font *bench_resident(bench *self, const char *name)
{
    char padded[17];
    snprintf(padded, sizeof padded, "%-16s", name);
    font *found = font_xl_find(self->fonts, pl_text_bytes(padded));
    assert_non_null(found);
    return found;
}

pl_strike *bench_styled_strike(bench *self, font *chosen, font_style style)
{
    pl_strike **slot = &self->strikes[self->strike_count++ % BENCH_STRIKES_MAX];
    pl_drop(*slot);
    assert_int_equal(font_strike_get(self->fonts, chosen, &style, slot), PL_OK);
    return *slot;
}

pl_strike *bench_strike(bench *self, font *chosen, uint16_t symbol_set, double scale)
{
    return bench_styled_strike(
        self, chosen,
        (font_style){.symbol_set = symbol_set, .to_device = pl_scaling(scale, -scale)});
}

const pl_glyph *bench_glyph(pl_strike *strike, uint32_t code)
{
    const pl_glyph *glyph;
    assert_int_equal(font_strike_glyph(strike, code, &glyph), PL_OK);
    return glyph;
}

bool bench_is_ink(const pl_bitmap *bitmap, int32_t x, int32_t y)
{
    x -= bitmap->left;
    y -= bitmap->top;
    return x >= 0 && x < bitmap->width && y >= 0 && y < bitmap->height &&
           bitmap->bits[(size_t)y * bitmap->row_size + (size_t)x / 8] & 0x80 >> x % 8;
}

pl_rect bench_ink_box(const pl_bitmap *bitmap)
{
    pl_rect box = {0};
    for (int32_t y = bitmap->top; y < bitmap->top + bitmap->height; y++)
        for (int32_t x = bitmap->left; x < bitmap->left + bitmap->width; x++)
            if (bench_is_ink(bitmap, x, y))
                box = pl_rect_union(box, (pl_rect){x, y, x + 1, y + 1});
    return box;
}

/* Padding counts too, since it must be blank. */
int bench_ink_count(const pl_bitmap *bitmap)
{
    int count = 0;
    for (size_t i = 0; i < bitmap->row_size * (size_t)bitmap->height; i++)
        count += __builtin_popcount(bitmap->bits[i]);
    return count;
}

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

font *bench_add_font(bench *self, uint16_t id, const bench_data *header)
{
    assert_int_equal(font_pcl_add_font(self->fonts, (font_id){.number = id}, bench_bytes(header)),
                     PL_OK);
    return font_pcl_find(self->fonts, (font_id){.number = id});
}

void bench_add_character(bench *self, uint16_t id, uint32_t code, const bench_data *block)
{
    assert_int_equal(
        font_pcl_add_character(self->fonts, (font_id){.number = id}, code, bench_bytes(block)),
        PL_OK);
}
