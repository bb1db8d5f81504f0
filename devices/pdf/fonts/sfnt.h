/* Packs tables into a TrueType file whose glyphs a PDF reader finds by one-byte codes. */
#ifndef DEVICES_PDF_FONTS_SFNT_H
#define DEVICES_PDF_FONTS_SFNT_H

#include "devices/pdf/fonts/codes.h"
#include "pl/base/buffer.h"

/* The tables that ISO 32000 asks for, in the order of their tags. */
typedef enum pdf_sfnt_table {
    PDF_SFNT_CMAP,
    PDF_SFNT_CVT,
    PDF_SFNT_FPGM,
    PDF_SFNT_GLYF,
    PDF_SFNT_HEAD,
    PDF_SFNT_HHEA,
    PDF_SFNT_HMTX,
    PDF_SFNT_LOCA,
    PDF_SFNT_MAXP,
    PDF_SFNT_PREP,
    PDF_SFNT_TABLE_COUNT
} pdf_sfnt_table;

typedef struct pdf_sfnt {
    pl_buffer tables[PDF_SFNT_TABLE_COUNT]; /* an empty one is left out */
    uint16_t glyphs[PDF_CODE_COUNT];        /* the cmap table is made from these */
} pdf_sfnt;

/* Four characters. */
const char *pdf_sfnt_tag(pdf_sfnt_table table);

void pdf_sfnt_begin(pdf_sfnt *sfnt, pl_context *context);

/* Each value, signed or not, as 16 bits. */
void pdf_sfnt_put_words(pl_buffer *table, const int32_t *words, size_t count);

/* Writes the file into the empty `out`, and releases the tables. */
void pdf_sfnt_end(pdf_sfnt *sfnt, pl_buffer *out);

#endif
