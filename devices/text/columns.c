#include "devices/text/columns.h"

#include <stdlib.h>

#include "pl/base/text.h"

/* Keeps the text of a huge sheet, or of a hostile job, from being mostly spaces. */
enum { INDENT_MAX = 1000, COLUMNS_APART = 2 };

/* Words that follow each other with single spaces. */
typedef struct phrase {
    const text_glyph *first, *end;
    size_t width; /* in characters */
    size_t column;
} phrase;

typedef struct phrase_start {
    float x;
    phrase *phrase;
} phrase_start;

static size_t glyph_width(const text_glyph *glyph)
{
    size_t width = glyph->before == TEXT_NEW_WORD;
    for (uint32_t i = 0; i < glyph->text.count; i++)
        width += glyph->text.characters[i] < 0x300 || glyph->text.characters[i] > 0x36F;
    return width;
}

static size_t find_phrases(const text_glyph *glyph, const text_glyph *end, phrase *phrases)
{
    size_t count = 0;
    for (; glyph < end; glyph++) {
        if (glyph->before >= TEXT_NEW_COLUMN)
            phrases[count++] = (phrase){.first = glyph};
        phrases[count - 1].end = glyph + 1;
        phrases[count - 1].width += glyph_width(glyph);
    }
    return count;
}

/* The mean step from character to character, which for a listing is exactly its pitch. */
static double cell_width(const phrase *phrases, size_t count)
{
    double length = 0;
    size_t steps = 0;
    for (size_t i = 0; i < count; i++) {
        length += phrases[i].end[-1].x - phrases[i].first->x;
        steps += PL_MAX(phrases[i].width, 1) - 1;
    }
    const double width = steps > 0 ? length / (double)steps : phrases->first->advance;
    return PL_MAX(width, 0.5);
}

static int compare_starts(const void *first, const void *second)
{
    const phrase_start *a = first;
    const phrase_start *b = second;
    if (a->x != b->x)
        return a->x < b->x ? -1 : 1;
    return (a->phrase > b->phrase) - (a->phrase < b->phrase);
}

static size_t first_free_column(const phrase *item)
{
    return item->first->before == TEXT_NEW_COLUMN ? item[-1].column + item[-1].width + COLUMNS_APART
                                                  : 0;
}

/* From left to right, so that a phrase that needs more room than it had on paper moves the whole
 * column after it, not just its own line. */
static void assign_columns(const phrase_start *starts, size_t count, double cell)
{
    for (size_t first = 0, end; first < count; first = end) {
        size_t column = (size_t)pl_round((starts[first].x - starts->x) / cell);
        for (end = first; end < count && starts[end].x - starts[first].x < cell / 4; end++)
            column = PL_MAX(column, first_free_column(starts[end].phrase));
        for (size_t i = first; i < end; i++)
            starts[i].phrase->column = PL_MAX(column, first_free_column(starts[i].phrase));
    }
}

static void append_phrase(const phrase *item, pl_buffer *text)
{
    const size_t start =
        item->first->before == TEXT_NEW_COLUMN ? item[-1].column + item[-1].width : 0;
    const size_t indent = item->column > start ? item->column - start : start > 0;
    pl_buffer_printf(text, "%*s", (int)PL_MIN(indent, INDENT_MAX), "");
    for (const text_glyph *glyph = item->first; glyph < item->end; glyph++) {
        if (glyph->before == TEXT_NEW_WORD)
            pl_buffer_append_byte(text, ' ');
        for (uint32_t i = 0; i < glyph->text.count; i++)
            pl_append_utf8(text, glyph->text.characters[i]);
    }
}

/* Lays out the lines of one direction. */
static void append_lines(phrase *phrases, phrase_start *starts, size_t count, pl_buffer *text)
{
    for (size_t i = 0; i < count; i++)
        starts[i] = (phrase_start){phrases[i].first->x, &phrases[i]};
    qsort(starts, count, sizeof *starts, compare_starts);
    assign_columns(starts, count, cell_width(phrases, count));
    for (size_t i = 0; i < count; i++) {
        append_phrase(&phrases[i], text);
        if (i + 1 == count || phrases[i + 1].first->before == TEXT_NEW_LINE)
            pl_buffer_append_text(text, "\r\n");
    }
}

pl_status text_append_columns(const text_glyphs *glyphs, pl_buffer *text)
{
    size_t most = 0;
    for (size_t i = 0; i < glyphs->count; i++)
        most += glyphs->items[i].before >= TEXT_NEW_COLUMN;
    if (most == 0)
        return PL_OK;
    phrase *phrases = pl_alloc_zeroed(glyphs->context, most, sizeof *phrases);
    phrase_start *starts = pl_alloc_zeroed(glyphs->context, most, sizeof *starts);
    const bool has_room = phrases && starts;
    const text_glyph *last = &glyphs->items[glyphs->count - 1];
    for (const text_glyph *first = glyphs->items, *end; has_room && first <= last; first = end) {
        for (end = first + 1; end <= last && end->before != TEXT_NEW_DIRECTION;)
            end++;
        append_lines(phrases, starts, find_phrases(first, end, phrases), text);
    }
    pl_free(starts);
    pl_free(phrases);
    return has_room ? text->status : PL_ERROR_MEMORY;
}
