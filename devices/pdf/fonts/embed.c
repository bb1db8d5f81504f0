#include "devices/pdf/fonts/embed.h"

#include "devices/pdf/syntax.h"

enum {
    FLAG_FIXED_PITCH = 1 << 0,
    FLAG_SYMBOLIC = 1 << 2,
    FLAG_ITALIC = 1 << 6,
    SUBSET_TAG_LENGTH = 6,
    CMAP_BLOCK_MAX = 100
};

static pdf_font *font_for(pdf_fonts *fonts, pdf_file *file, const pdf_character *character)
{
    pdf_font *font = pl_map_get(&fonts->by_number, character->font);
    if (font)
        return font;
    font = pl_arena_alloc(&fonts->storage, sizeof *font);
    if (!font || pl_map_put(&fonts->by_number, character->font, font) != PL_OK)
        return NULL;
    *font = (pdf_font){.object = pdf_file_reserve(file),
                       .space_width = character->space_width,
                       .sample = character->shape,
                       .next = fonts->first};
    fonts->first = font;
    return font;
}

static bool add_character(pdf_fonts *fonts, pdf_file *file, const pdf_character *character)
{
    pdf_font *font = font_for(fonts, file, character);
    if (!font)
        return false;
    if (font->characters[character->code])
        return true;
    font->characters[character->code] =
        pl_arena_copy(&fonts->storage, character, sizeof *character);
    return font->characters[character->code] && pl_keep(character->shape);
}

void pdf_fonts_add(pdf_fonts *fonts, pdf_file *file, const pdf_characters *characters)
{
    for (const pdf_character *character = characters->first; character; character = character->next)
        if (file->status == PL_OK && !add_character(fonts, file, character))
            pdf_file_fail(file, PL_ERROR_MEMORY);
}

uint32_t pdf_fonts_object(const pdf_fonts *fonts, uint32_t number)
{
    const pdf_font *font = pl_map_get(&fonts->by_number, number);
    return font ? font->object : 0;
}

static void put_mapping(pl_buffer *out, const pdf_font *font, uint8_t code)
{
    static const font_text space = {{' '}, 1};
    const font_text *text = font->characters[code] ? &font->characters[code]->reading.text : &space;
    pdf_print(out, "<");
    pdf_put_hex(out, (pl_bytes){&code, 1});
    pdf_print(out, "><");
    for (uint32_t i = 0; i < text->count; i++)
        pdf_put_character(out, text->characters[i]);
    pdf_print(out, ">\n");
}

static uint32_t write_to_unicode(pdf_file *file, pdf_coder *coder, const pdf_font *font)
{
    uint8_t codes[PDF_CODE_COUNT];
    uint32_t count = 0;
    for (uint32_t code = 0; code < PDF_CODE_COUNT; code++)
        if (font->characters[code] || code == PDF_SPACE_CODE)
            codes[count++] = (uint8_t)code;

    pdf_stream stream = pdf_stream_empty(file->context);
    pl_buffer *out = &stream.data;
    pdf_print(out, "/CIDInit/ProcSet findresource begin\n12 dict begin\nbegincmap\n"
                   "/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>def\n"
                   "/CMapName/Adobe-Identity-UCS def\n/CMapType 2 def\n"
                   "1 begincodespacerange\n<00><FF>\nendcodespacerange\n");
    for (uint32_t first = 0; first < count; first += CMAP_BLOCK_MAX) {
        const uint32_t end = PL_MIN(first + CMAP_BLOCK_MAX, count);
        pdf_print(out, "%u beginbfchar\n", end - first);
        for (uint32_t i = first; i < end; i++)
            put_mapping(out, font, codes[i]);
        pdf_print(out, "endbfchar\n");
    }
    pdf_print(out, "endcmap\nCMapName currentdict/CMap defineresource pop\nend\nend");
    return pdf_file_add_deflated(file, coder, &stream);
}

static void put_widths(pl_buffer *out, const pdf_font *font, bool is_type3)
{
    uint32_t first = 0, last = PDF_CODE_COUNT - 1;
    while (!is_type3 && first < PDF_SPACE_CODE && !font->characters[first])
        first++;
    while (last > PDF_SPACE_CODE && !font->characters[last])
        last--;
    pdf_print(out, "/FirstChar %u/LastChar %u/Widths[", first, last);
    for (uint32_t code = first; code <= last; code++) {
        const int32_t width = font->characters[code]   ? font->characters[code]->width
                              : code == PDF_SPACE_CODE ? font->space_width
                              : code == 0              ? PDF_GAUGE_WIDTH
                                                       : 0;
        pdf_print(out, "%d%s", width, code == last ? "]" : code % 32 == 31 ? "\n" : " ");
    }
}

/* The tag comes from the program, since tools that join files merge fonts of one name. */
static void put_subset_name(pl_buffer *out, const char *name, const pdf_program *program)
{
    uint64_t tag = pl_hash(0, program->stream.data.bytes, program->stream.data.size);
    for (int i = 0; i < SUBSET_TAG_LENGTH; i++, tag /= 26)
        pl_buffer_append_byte(out, (uint8_t)('A' + tag % 26));
    pdf_print(out, "+");
    pdf_put_name(out, name);
    if (out->size == SUBSET_TAG_LENGTH + 1)
        pdf_print(out, "SoftFont");
}

/* The heights and the stem are nominal: a reader needs them only to lay out selections. */
static uint32_t write_descriptor(pdf_file *file, pdf_coder *coder, const pdf_font *font,
                                 pdf_program *program, const char *name)
{
    if (program->is_compact)
        pdf_print(&program->stream.entries, "/Subtype/Type1C");
    else
        pdf_print(&program->stream.entries, "/Length1 %u", (unsigned)program->stream.data.size);
    const uint32_t stream = pdf_file_add_deflated(file, coder, &program->stream);
    const pl_typeface *typeface = font->sample->typeface;
    const pl_rect box = pdf_font_box(font);
    pdf_print(&file->body,
              "<</Type/FontDescriptor/FontName/%s/Flags %d/FontBBox[%d %d %d %d]/ItalicAngle %d"
              "/Ascent 780/Descent -220/CapHeight 700/StemV %d",
              name,
              FLAG_SYMBOLIC | (typeface->is_fixed_pitch ? FLAG_FIXED_PITCH : 0) |
                  (typeface->is_italic ? FLAG_ITALIC : 0),
              box.x0, box.y0, box.x1, box.y1, typeface->is_italic ? -12 : 0,
              typeface->is_bold ? 140 : 80);
    if (program->is_compact)
        pdf_print(&file->body, "/CharSet(%s)", pl_buffer_string(&program->names));
    pdf_print(&file->body, "/FontFile%d %u 0 R>>", program->is_compact ? 3 : 2, stream);
    return pdf_file_add_body(file);
}

/* False if the font has to be Type 3. */
static bool write_program(pdf_file *file, pdf_coder *coder, const pdf_font *font,
                          pl_buffer *entries)
{
    pdf_program program = {.stream = pdf_stream_empty(file->context),
                           .differences.context = file->context,
                           .names.context = file->context};
    const bool is_subset = pdf_make_subset(font, &program);
    if (!is_subset && !pdf_fits_truetype(font))
        return false;
    if (!is_subset)
        pdf_make_truetype(font, &program);

    pl_buffer name = {.context = file->context};
    put_subset_name(&name,
                    is_subset ? font->sample->file->postscript_name : font->sample->typeface->name,
                    &program);
    const uint32_t descriptor =
        write_descriptor(file, coder, font, &program, pl_buffer_string(&name));
    pdf_print(entries, "/Subtype/%s/BaseFont/%s/FontDescriptor %u 0 R",
              program.is_compact ? "Type1" : "TrueType", pl_buffer_string(&name), descriptor);
    if (program.is_compact)
        pdf_print(entries, "/Encoding<</Differences[%s]>>", pl_buffer_string(&program.differences));
    pl_buffer *const buffers[] = {&name, &program.differences, &program.names};
    for (size_t i = 0; i < PL_COUNT(buffers); i++) {
        pdf_file_fail(file, buffers[i]->status);
        pl_buffer_release(buffers[i]);
    }
    return true;
}

static void write_font(pdf_file *file, pdf_coder *coder, const pdf_font *font)
{
    pl_buffer entries = {.context = file->context};
    const bool is_type3 = !write_program(file, coder, font, &entries);
    if (is_type3)
        pdf_write_type3(file, coder, font, &entries);
    put_widths(&entries, font, is_type3);
    const uint32_t to_unicode = write_to_unicode(file, coder, font);
    pdf_print(&file->body, "<</Type/Font%s/ToUnicode %u 0 R>>", pl_buffer_string(&entries),
              to_unicode);
    pdf_file_fail(file, entries.status);
    pdf_file_put_body(file, font->object);
    pl_buffer_release(&entries);
}

void pdf_fonts_embed(pdf_fonts *fonts, pdf_file *file, pdf_coder *coder)
{
    for (const pdf_font *font = fonts->first; font && file->status == PL_OK; font = font->next)
        write_font(file, coder, font);
    pdf_fonts_release(fonts);
}

void pdf_fonts_release(pdf_fonts *fonts)
{
    for (const pdf_font *font = fonts->first; font; font = font->next)
        for (size_t code = 0; code < PDF_CODE_COUNT; code++)
            if (font->characters[code])
                pl_drop(font->characters[code]->shape);
    fonts->first = NULL;
    pl_map_release(&fonts->by_number, NULL);
    pl_arena_release(&fonts->storage);
}
