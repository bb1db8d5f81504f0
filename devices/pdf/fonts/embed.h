/* The fonts of one file. It collects the characters of each page that is written, and embeds the
 * fonts when they are complete. */
#ifndef DEVICES_PDF_FONTS_EMBED_H
#define DEVICES_PDF_FONTS_EMBED_H

#include "devices/pdf/fonts/program.h"

/* Starts as {.storage.context = context, .by_number.context = context}. */
typedef struct pdf_fonts {
    pl_arena storage;
    pl_map by_number;
    pdf_font *first;
} pdf_fonts;

void pdf_fonts_add(pdf_fonts *fonts, pdf_file *file, const pdf_characters *characters);

/* The object that is, or will be, the font of an added character. */
uint32_t pdf_fonts_object(const pdf_fonts *fonts, uint32_t number);

/* Writes the fonts and forgets them. */
void pdf_fonts_embed(pdf_fonts *fonts, pdf_file *file, pdf_coder *coder);

/* It can be used again. */
void pdf_fonts_release(pdf_fonts *fonts);

#endif
