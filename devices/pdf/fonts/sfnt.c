#include "devices/pdf/fonts/sfnt.h"

#include <string.h>

#include "devices/pdf/syntax.h"

enum {
    SYMBOL_CODE_BASE = 0xF000,
    HEADER_SIZE = 12,
    RECORD_SIZE = 16,
    HEAD_ADJUSTMENT_OFFSET = 8,
    HEAD_SIZE = 54
};

#define FILE_CHECKSUM 0xB1B0AFBAU

const char *pdf_sfnt_tag(pdf_sfnt_table table)
{
    static const char *const tags[PDF_SFNT_TABLE_COUNT] = {"cmap", "cvt ", "fpgm", "glyf", "head",
                                                           "hhea", "hmtx", "loca", "maxp", "prep"};
    return tags[table];
}

void pdf_sfnt_begin(pdf_sfnt *sfnt, pl_context *context)
{
    *sfnt = (pdf_sfnt){0};
    for (size_t i = 0; i < PDF_SFNT_TABLE_COUNT; i++)
        sfnt->tables[i].context = context;
}

void pdf_sfnt_put_words(pl_buffer *table, const int32_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        pl_buffer_append_be16(table, (uint16_t)words[i]);
}

/* One subtable, for Microsoft's symbol encoding, in format 4: the codes and the final segment. */
static void make_cmap(pdf_sfnt *sfnt)
{
    const int32_t header[] = {0, 1, 3, 0, 0, 12};
    const int32_t format[] = {4, 32 + 2 * PDF_CODE_COUNT, 0, 4, 4, 1, 0};
    const int32_t ends[] = {SYMBOL_CODE_BASE + PDF_CODE_COUNT - 1, 0xFFFF, 0};
    const int32_t starts_deltas_and_offsets[] = {SYMBOL_CODE_BASE, 0xFFFF, 0, 1, 4, 0};
    pl_buffer *table = &sfnt->tables[PDF_SFNT_CMAP];
    pdf_sfnt_put_words(table, header, PL_COUNT(header));
    pdf_sfnt_put_words(table, format, PL_COUNT(format));
    pdf_sfnt_put_words(table, ends, PL_COUNT(ends));
    pdf_sfnt_put_words(table, starts_deltas_and_offsets, PL_COUNT(starts_deltas_and_offsets));
    for (size_t code = 0; code < PDF_CODE_COUNT; code++)
        pl_buffer_append_be16(table, sfnt->glyphs[code]);
}

static uint32_t checksum(const pl_buffer *table)
{
    uint32_t sum = 0;
    for (size_t i = 0; i < table->size; i++)
        sum += (uint32_t)table->bytes[i] << (24 - 8 * (i % 4));
    return sum;
}

static size_t padding_after(const pl_buffer *table)
{
    return -table->size % 4;
}

static void put_directory(const pdf_sfnt *sfnt, pl_buffer *out)
{
    int32_t count = 0, power = 0;
    for (size_t i = 0; i < PDF_SFNT_TABLE_COUNT; i++)
        count += sfnt->tables[i].size > 0;
    while (2 << power <= count)
        power++;
    const int32_t range = RECORD_SIZE << power;
    const int32_t header[] = {1, 0, count, range, power, RECORD_SIZE * count - range};
    pdf_sfnt_put_words(out, header, PL_COUNT(header));
    size_t offset = HEADER_SIZE + RECORD_SIZE * (size_t)count;
    for (pdf_sfnt_table i = 0; i < PDF_SFNT_TABLE_COUNT; i++) {
        const pl_buffer *table = &sfnt->tables[i];
        if (table->size == 0)
            continue;
        pl_buffer_append_text(out, pdf_sfnt_tag(i));
        pl_buffer_append_be32(out, checksum(table));
        pl_buffer_append_be32(out, (uint32_t)offset);
        pl_buffer_append_be32(out, (uint32_t)table->size);
        offset += table->size + padding_after(table);
    }
}

void pdf_sfnt_end(pdf_sfnt *sfnt, pl_buffer *out)
{
    make_cmap(sfnt);
    const bool has_head = sfnt->tables[PDF_SFNT_HEAD].size >= HEAD_SIZE;
    if (has_head)
        memset(sfnt->tables[PDF_SFNT_HEAD].bytes + HEAD_ADJUSTMENT_OFFSET, 0, 4);
    put_directory(sfnt, out);
    size_t head = 0;
    for (size_t i = 0; i < PDF_SFNT_TABLE_COUNT; i++) {
        pl_buffer *table = &sfnt->tables[i];
        if (i == PDF_SFNT_HEAD)
            head = out->size;
        pdf_fail_with(out, table->status);
        pl_buffer_append(out, table->bytes, table->size);
        pl_buffer_append(out, "\0\0\0", padding_after(table));
        pl_buffer_release(table);
    }
    const uint32_t adjustment = FILE_CHECKSUM - checksum(out);
    for (size_t i = 0; has_head && out->status == PL_OK && i < 4; i++)
        out->bytes[head + HEAD_ADJUSTMENT_OFFSET + i] = (uint8_t)(adjustment >> (24 - 8 * i));
}
