#include "devices/text/xml.h"

#include <inttypes.h>

#include "pl/base/text.h"

static void append_escaped(pl_buffer *xml, uint32_t character)
{
    static const char *const entities[0x80] = {
        ['"'] = "&quot;", ['&'] = "&amp;", ['\''] = "&apos;", ['<'] = "&lt;", ['>'] = "&gt;"};
    if (character >= PL_COUNT(entities))
        pl_buffer_printf(xml, "&#x%" PRIx32 ";", character);
    else if (entities[character])
        pl_buffer_append_text(xml, entities[character]);
    else
        pl_buffer_append_byte(xml, (uint8_t)character);
}

typedef struct writer {
    pl_buffer *xml;
    pl_point scale;
} writer;

static void open_element(const writer *out, const char *name, double start, double end,
                         double baseline)
{
    const int32_t y = pl_round(baseline * out->scale.y);
    pl_buffer_printf(out->xml, "<%s bbox=\"%" PRId32 " %" PRId32 " %" PRId32 " %" PRId32 "\"", name,
                     pl_round(start * out->scale.x), y, pl_round(end * out->scale.x), y);
}

static void append_character(const writer *out, uint32_t character, double start, double end,
                             double baseline)
{
    pl_buffer *xml = out->xml;
    open_element(out, "char", start, end, baseline);
    pl_buffer_append_text(xml, " c=\"");
    append_escaped(xml, character);
    pl_buffer_append_text(xml, "\"/>\n");
}

static void append_span(const writer *out, const text_glyph *first, const text_glyph *last)
{
    pl_buffer *xml = out->xml;
    open_element(out, "span", first->x, last->x + last->advance, first->baseline);
    pl_buffer_append_text(xml, " font=\"");
    for (const char *letter = first->typeface->name; *letter; letter++)
        append_escaped(xml, (uint8_t)*letter);
    const int32_t size = pl_round(first->size * 10000.0);
    pl_buffer_printf(xml, "\" size=\"%" PRId32 ".%04" PRId32 "\">\n", size / 10000, size % 10000);
    for (const text_glyph *glyph = first; glyph <= last; glyph++) {
        if (glyph->before == TEXT_NEW_WORD)
            append_character(out, ' ', glyph[-1].x + glyph[-1].advance, glyph->x, glyph->baseline);
        const double step = (double)glyph->advance / glyph->text.count;
        for (uint32_t i = 0; i < glyph->text.count; i++)
            append_character(out, glyph->text.characters[i], glyph->x + step * i,
                             glyph->x + step * (i + 1), glyph->baseline);
    }
    pl_buffer_append_text(xml, "</span>\n");
}

static bool continues_span(const text_glyph *glyph)
{
    return glyph->before < TEXT_NEW_COLUMN && glyph->typeface == glyph[-1].typeface &&
           glyph->size == glyph[-1].size;
}

pl_status text_append_xml(const text_glyphs *glyphs, bool has_lines, pl_point scale, pl_buffer *xml)
{
    const text_glyph *items = glyphs->items;
    pl_buffer_append_text(xml, "<page>\n");
    for (size_t first = 0, end; first < glyphs->count; first = end) {
        for (end = first + 1; end < glyphs->count && continues_span(&items[end]);)
            end++;
        const text_break before = has_lines ? items[first].before : TEXT_JOINED;
        const text_break after = end < glyphs->count ? items[end].before : TEXT_NEW_DIRECTION;
        if (before >= TEXT_NEW_LINE)
            pl_buffer_append_text(xml, before == TEXT_NEW_LINE ? "<line>\n" : "<block>\n<line>\n");
        append_span(&(writer){xml, scale}, &items[first], &items[end - 1]);
        if (has_lines && after >= TEXT_NEW_LINE)
            pl_buffer_append_text(xml,
                                  after == TEXT_NEW_LINE ? "</line>\n" : "</line>\n</block>\n");
    }
    return pl_buffer_append_text(xml, "</page>\n");
}
