#include "devices/text/glyphs.h"

#include <math.h>
#include <stdlib.h>

#include "fonts/recovery/characters.h"

/* A gap of this many ems parts columns: it is more than one space of a fixed-pitch font. */
static const float COLUMN_GAP = 0.9F;

/* How many glyphs back an overstrike is looked for. */
enum { LOOK_BACK = 4, NO_BREAK_SPACE = 0xA0 };

static int compare(double a, double b)
{
    return (a > b) - (a < b);
}

static int compare_across(const void *first, const void *second)
{
    const text_glyph *a = first;
    const text_glyph *b = second;
    return a->x != b->x ? compare(a->x, b->x) : compare(a->order, b->order);
}

static int compare_down(const void *first, const void *second)
{
    const text_glyph *a = first;
    const text_glyph *b = second;
    if (a->direction != b->direction)
        return compare(a->direction, b->direction);
    return a->baseline != b->baseline ? compare(a->baseline, b->baseline) : compare_across(a, b);
}

/* Near enough for an exponent or an index, but not for the next line of small print. */
static bool share_line(const text_glyph *a, const text_glyph *b)
{
    return a->direction == b->direction &&
           fabsf(a->baseline - b->baseline) <
               PL_MIN(0.5F * PL_MAX(a->size, b->size), 0.7F * PL_MIN(a->size, b->size));
}

/* A line is the rows of glyphs that are near its fullest row. */
static size_t line_length(const text_glyph *glyphs, size_t count)
{
    const text_glyph *fullest = glyphs;
    size_t most = 0;
    size_t length = 0;
    while (length < count && share_line(fullest, &glyphs[length])) {
        const text_glyph *row = &glyphs[length];
        size_t in_row = 1;
        while (length + in_row < count && row[in_row].direction == row->direction &&
               row[in_row].baseline - row->baseline < 0.05F * row->size)
            in_row++;
        if (in_row > most) {
            most = in_row;
            fullest = row;
        }
        length += in_row;
    }
    return length;
}

static uint32_t sole_character(const text_glyph *glyph)
{
    return glyph->text.count == 1 ? glyph->text.characters[0] : 0;
}

/* For bold, a glyph is struck again beside itself; for a shadow, further off and aslant. */
static bool repeats(const text_glyph *a, const text_glyph *b)
{
    if (a->text.characters[0] != b->text.characters[0])
        return false;
    const float across = fabsf(a->x - b->x);
    const float down = fabsf(a->baseline - b->baseline);
    if (a->size == b->size && down > 0.1F * a->size)
        return down < 0.3F * a->size && across < 0.3F * a->em_width;
    return across <= PL_MIN(0.2F * a->em_width, 0.45F * a->advance) && down < 0.2F * a->size;
}

/* Puts an accent, or an underline made of underscores, into the glyph that it is struck over. */
static bool absorb(text_glyph *letter, const text_glyph *mark)
{
    const uint32_t sign = sole_character(mark);
    const uint32_t accent = sign == '^' ? U'ˆ' : sign == '~' ? U'˜' : sign;
    if ((sign != '_' && !font_combining_mark(accent)) ||
        fabsf(mark->x + mark->advance / 2 - letter->x - letter->advance / 2) >
            0.3F * PL_MAX(letter->advance, mark->advance))
        return false;
    if (sign == '_')
        return true;
    if (font_script_of(letter->text.characters[0]) == FONT_NO_SCRIPT ||
        letter->text.count == FONT_TEXT_MAX)
        return false;
    const uint32_t composed = font_compose(sole_character(letter), accent);
    if (composed)
        letter->text.characters[0] = composed;
    else
        letter->text.characters[letter->text.count++] = font_combining_mark(accent);
    return true;
}

/* Whether `glyph` became part of one of the last of the `count` kept ones. */
static bool merge(text_glyph *kept, size_t count, text_glyph *glyph)
{
    for (size_t i = count; i > 0 && i + LOOK_BACK > count; i--)
        if (repeats(&kept[i - 1], glyph))
            return true;
    if (count == 0)
        return false;
    text_glyph *last = &kept[count - 1];
    if (absorb(last, glyph))
        return true;
    if (!absorb(glyph, last))
        return false;
    glyph->before = last->before;
    *last = *glyph;
    return true;
}

/* Copies the line to `kept`, which may overlap it, and returns the number that remain. A glyph that
 * follows a space glyph starts a word, however narrow the space. */
static size_t thin_out(const text_glyph *line, size_t count, text_glyph *kept)
{
    size_t kept_count = 0;
    float space_x = -INFINITY;
    for (size_t i = 0; i < count; i++) {
        text_glyph glyph = line[i];
        if (sole_character(&glyph) == ' ' || sole_character(&glyph) == NO_BREAK_SPACE) {
            space_x = glyph.x;
            continue;
        }
        const text_glyph *last = kept_count ? &kept[kept_count - 1] : NULL;
        if (last && space_x > last->x + last->advance / 2 &&
            glyph.x > PL_MAX(space_x, last->x + 0.7F * last->advance) + 0.1F * glyph.em_width)
            glyph.before = TEXT_NEW_WORD;
        if (!merge(kept, kept_count, &glyph))
            kept[kept_count++] = glyph;
    }
    return kept_count;
}

/* In ems. */
static float gap_before(const text_glyph *glyph)
{
    return (glyph->x - glyph[-1].x - glyph[-1].advance) /
           PL_MAX(glyph->em_width, glyph[-1].em_width);
}

/* The gap that most letters of the line have, if it is set tight or loose. */
static float letter_spacing(const text_glyph *line, size_t count)
{
    if (count < 4)
        return 0;
    /* Boyer and Moore's vote, and then a count of the gaps that agree with its winner. */
    float usual = 0;
    size_t lead = 0;
    for (size_t i = 1; i < count; i++) {
        usual = lead == 0 ? gap_before(&line[i]) : usual;
        lead = fabsf(gap_before(&line[i]) - usual) < 0.03F ? lead + 1 : lead - 1;
    }
    size_t agreeing = 0;
    for (size_t i = 1; i < count; i++)
        agreeing += fabsf(gap_before(&line[i]) - usual) < 0.03F;
    const float narrowest_space = line->typeface->is_fixed_pitch ? 0.45F : 0.2F;
    return 2 * agreeing >= count && fabsf(usual) > 0.05F && usual < narrowest_space ? usual : 0;
}

static void find_breaks(text_glyph *line, size_t count)
{
    const float spacing = letter_spacing(line, count);
    for (size_t i = 1; i < count; i++) {
        const float gap = gap_before(&line[i]) - spacing;
        if (gap > COLUMN_GAP + spacing)
            line[i].before = TEXT_NEW_COLUMN;
        else if (gap > FONT_WORD_GAP)
            line[i].before = TEXT_NEW_WORD;
    }
}

void text_make_lines(text_glyphs *glyphs)
{
    if (glyphs->count == 0)
        return;
    text_glyph *items = glyphs->items;
    qsort(items, glyphs->count, sizeof *items, compare_down);
    size_t kept = 0;
    for (size_t start = 0, length; start < glyphs->count; start += length) {
        length = line_length(&items[start], glyphs->count - start);
        qsort(&items[start], length, sizeof *items, compare_across);
        text_glyph *line = &items[kept];
        const size_t count = thin_out(&items[start], length, line);
        if (count == 0)
            continue;
        find_breaks(line, count);
        line->before =
            kept > 0 && line[-1].direction == line->direction ? TEXT_NEW_LINE : TEXT_NEW_DIRECTION;
        kept += count;
    }
    glyphs->count = kept;
}
