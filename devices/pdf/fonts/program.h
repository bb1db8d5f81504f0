/* The three ways to give a font its glyphs. A font whose glyphs are those of one installed file,
 * unchanged, is a subset of that file (subset.c). Other outlines, which are fitted to HP's widths
 * or come from a TrueType download, become a new TrueType font (truetype.c). Whatever is left is
 * Type 3 (type3.c). */
#ifndef DEVICES_PDF_FONTS_PROGRAM_H
#define DEVICES_PDF_FONTS_PROGRAM_H

#include "devices/pdf/file.h"
#include "devices/pdf/fonts/codes.h"

/* A font as one file uses it. It holds references to its characters' shapes. */
typedef struct pdf_font {
    uint32_t object;
    int32_t space_width;
    const pl_shape *sample;
    const pdf_character *characters[PDF_CODE_COUNT]; /* NULL for the space and unused codes */
    struct pdf_font *next;
} pdf_font;

typedef struct pdf_program {
    pdf_stream stream;
    bool is_compact;       /* CFF, whose glyphs are found by name; else TrueType */
    pl_buffer differences; /* for CFF: the encoding */
    pl_buffer names;       /* for CFF: each glyph's name, once */
} pdf_program;

/* From shape space to thousandths of the em. */
pl_matrix pdf_shape_to_glyph(const pdf_character *character);

/* The ink, in thousandths of the em. */
pl_box pdf_character_box(const pdf_character *character);
pl_rect pdf_font_box(const pdf_font *font);

/* In thousandths of the em; 0 if the file has no space. */
int32_t pdf_file_space_width(const pl_font_file *file);

/* False, with `program` untouched, if the font is no plain subset of a file. */
bool pdf_make_subset(const pdf_font *font, pdf_program *program);

bool pdf_fits_truetype(const pdf_font *font);
void pdf_make_truetype(const pdf_font *font, pdf_program *program);

/* Writes the glyphs, and puts the entries that only a Type 3 font has into `entries`. */
void pdf_write_type3(pdf_file *file, pdf_coder *coder, const pdf_font *font, pl_buffer *entries);

/* The width of the glyph that a Type 3 font has at code 0, which no page shows. Extractors that
 * distrust a Type 3 font's matrix take its first glyph to be half an em wide. */
enum { PDF_GAUGE_WIDTH = PDF_GLYPH_UNITS / 2 };

#endif
