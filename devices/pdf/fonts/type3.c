/* Type 3 fonts: each glyph is a small content stream, in thousandths of a true em. */
#include "devices/pdf/fonts/program.h"

#include <string.h>

#include "devices/pdf/content/paths.h"
#include "devices/pdf/syntax.h"

static void put_bits(pl_buffer *out, const pl_bitmap *bitmap, bool is_hex)
{
    pdf_print(out, is_hex ? "/F/AHx ID " : " ID ");
    for (int32_t y = 0; y < bitmap->height; y++) {
        const pl_bytes row = {bitmap->bits + (size_t)y * bitmap->row_size,
                              ((size_t)bitmap->width + 7) / 8};
        if (is_hex)
            pdf_put_hex(out, row);
        else
            pl_buffer_append(out, row.data, row.size);
    }
    if (is_hex)
        pdf_print(out, ">");
}

static void put_bitmap(pl_buffer *out, const pl_shape *shape, const pl_matrix *to_glyph)
{
    const pl_bitmap *bitmap = &shape->bitmap;
    const pl_box box = pdf_shape_box(shape);
    const pl_matrix to_shape = {bitmap->width, 0, 0, bitmap->height, box.x0, box.y0};
    const pl_matrix matrix = pl_concat(to_shape, *to_glyph);
    pdf_print(out, "%.2f %.2f %.2f %.2f %.2f %.2f cm\nBI/IM true/W %d/H %d/D[1 0]", matrix.xx,
              matrix.xy, matrix.yx, matrix.yy, matrix.tx, matrix.ty, bitmap->width, bitmap->height);
    const size_t start = out->size;
    put_bits(out, bitmap, false);
    /* Some readers search for the image's end, and would take the job's later bits for operators.
     */
    if (out->status == PL_OK && memmem(out->bytes + start, out->size - start, "EI", 2)) {
        out->size = start;
        put_bits(out, bitmap, true);
    }
    pdf_print(out, "\nEI");
}

static uint32_t write_glyph(pdf_file *file, pdf_coder *coder, const pdf_character *character)
{
    const pl_shape *shape = character->shape;
    const pl_matrix to_glyph = pdf_shape_to_glyph(character);
    const pl_rect box = pl_box_cover(pdf_character_box(character));
    pdf_stream stream = pdf_stream_empty(file->context);
    pdf_print(&stream.data, "%d 0 %d %d %d %d d1\n", character->width, box.x0, box.y0, box.x1,
              box.y1);
    if (shape->is_bitmap) {
        put_bitmap(&stream.data, shape, &to_glyph);
    } else {
        pdf_put_outline(&stream.data, &shape->outline, &to_glyph);
        pdf_print(&stream.data, "f");
    }
    return pdf_file_add_deflated(file, coder, &stream);
}

static uint32_t write_blank(pdf_file *file, int32_t width)
{
    pdf_stream stream = pdf_stream_empty(file->context);
    pdf_print(&stream.data, "%d 0 0 0 0 0 d1", width);
    const uint32_t number = pdf_file_add_stream(file, &stream);
    pdf_stream_release(&stream);
    return number;
}

static bool has_glyph(const pdf_font *font, uint32_t code)
{
    return font->characters[code] || code == 0 || code == PDF_SPACE_CODE;
}

/* By the Adobe Glyph List's rules, since Ghostscript keeps the names and drops ToUnicode. */
static void put_glyph_name(pl_buffer *out, const pdf_font *font, uint32_t code)
{
    if (!font->characters[code]) {
        pdf_print(out, code == PDF_SPACE_CODE ? "/space" : "/gauge");
        return;
    }
    const font_text *text = &font->characters[code]->reading.text;
    for (uint32_t i = 0; i < text->count; i++)
        pl_buffer_printf(out, "%c%s%04X", i == 0 ? '/' : '_',
                         text->characters[i] > 0xFFFF ? "u" : "uni", (unsigned)text->characters[i]);
    pdf_print(out, ".%u", code);
}

void pdf_write_type3(pdf_file *file, pdf_coder *coder, const pdf_font *font, pl_buffer *entries)
{
    const pl_rect box = pdf_font_box(font);
    pdf_print(entries,
              "/Subtype/Type3/FontMatrix[.001 0 0 .001 0 0]/FontBBox[%d %d %d %d]/Resources<<>>"
              "/CharProcs<<",
              box.x0, box.y0, box.x1, box.y1);
    for (uint32_t code = 0; code < PDF_CODE_COUNT; code++) {
        if (!has_glyph(font, code))
            continue;
        const uint32_t glyph =
            font->characters[code]
                ? write_glyph(file, coder, font->characters[code])
                : write_blank(file, code == PDF_SPACE_CODE ? font->space_width : PDF_GAUGE_WIDTH);
        put_glyph_name(entries, font, code);
        pdf_print(entries, " %u 0 R", glyph);
    }
    pdf_print(entries, ">>\n/Encoding<</Differences[");
    for (uint32_t code = 0; code < PDF_CODE_COUNT; code++) {
        if (!has_glyph(font, code))
            continue;
        if (code == 0 || !has_glyph(font, code - 1))
            pdf_print(entries, " %u", code);
        put_glyph_name(entries, font, code);
    }
    pdf_print(entries, "]>>\n");
}
