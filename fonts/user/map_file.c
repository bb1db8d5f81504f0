/* The map file, which doc/fonts.md describes. A line is
 *
 *     typeface|id NUMBER FILE [NAME=VALUE...] */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "fonts/user/user_fonts.h"
#include "pl/base/diagnostics.h"

typedef struct map_line {
    font_user_fonts *fonts;
    const char *map_path;
    unsigned number;
    char *rest;
} map_line;

static pl_status refuse(const map_line *line, const char *expected, const char *found)
{
    return pl_fail(line->fonts->context, PL_ERROR_USAGE, "%s:%u: expected %s, not \"%s\"",
                   line->map_path, line->number, expected, found);
}

/* The next word, or text in double quotes; "" at the end of the line or at a comment. */
static const char *next_word(map_line *line)
{
    char *word = line->rest + strspn(line->rest, " \t\r");
    if (*word == '#')
        *word = '\0';
    const bool is_quoted = *word == '"';
    word += is_quoted;
    line->rest = word + strcspn(word, is_quoted ? "\"" : " \t\r");
    if (*line->rest)
        *line->rest++ = '\0';
    return word;
}

/* Returns what follows the number, or NULL if there is none in the range. */
static const char *read_number(const char *text, long low, long high, long *number)
{
    char *end;
    *number = strtol(text, &end, 10);
    return end != text && *number >= low && *number <= high ? end : NULL;
}

static bool is_number(const char *text, long low, long high, long *number)
{
    const char *end = read_number(text, low, high, number);
    return end && !*end;
}

static const char *value_of(const char *setting, const char *name)
{
    const size_t length = strlen(name);
    return strncmp(setting, name, length) == 0 && setting[length] == '=' ? setting + length + 1
                                                                         : NULL;
}

static bool set_symbol_set(font *changed, const char *text)
{
    long number;
    const char *letter = read_number(text, 0, 2047, &number);
    if (!letter || letter[0] < 'A' || letter[0] > 'Z' || letter[1] ||
        (changed->is_download && !changed->attributes.is_bound))
        return false;
    font_user_bind(changed, FONT_SYMBOL_SET(number, letter[0]));
    return true;
}

static bool apply_setting(font *changed, const char *setting)
{
    font_attributes *attributes = &changed->attributes;
    const char *style = value_of(setting, "style");
    const char *weight = value_of(setting, "weight");
    const char *symbol_set = value_of(setting, "symbolset");
    long number;
    if (style && is_number(style, 0, INT16_MAX, &number))
        attributes->style = (uint16_t)number;
    else if (weight && is_number(weight, -7, 7, &number))
        attributes->weight = (int8_t)number;
    else if (strcmp(setting, "spacing=fixed") == 0)
        attributes->is_proportional = false;
    else if (strcmp(setting, "spacing=proportional") == 0)
        attributes->is_proportional = true;
    else
        return symbol_set && set_symbol_set(changed, symbol_set);
    return true;
}

/* A relative name starts from the map file's folder. */
static pl_status add_named_file(const map_line *line, const char *name)
{
    font_user_fonts *fonts = line->fonts;
    const char *slash = strrchr(line->map_path, '/');
    pl_buffer path = {.context = fonts->context};
    if (slash && name[0] != '/')
        pl_buffer_append(&path, line->map_path, (size_t)(slash + 1 - line->map_path));
    pl_buffer_append_text(&path, name);
    const char *text = pl_buffer_string(&path);
    const size_t count = fonts->count;
    pl_status status = path.status == PL_OK ? font_user_add_file(fonts, text, NULL) : path.status;
    if (status == PL_OK && fonts->count == count)
        status = refuse(line, "a readable font file", text);
    pl_buffer_release(&path);
    return status;
}

static pl_status read_line(map_line *line)
{
    const char *keyword = next_word(line);
    const bool is_id = strcmp(keyword, "id") == 0;
    if (!keyword[0])
        return PL_OK;
    if (!is_id && strcmp(keyword, "typeface") != 0)
        return refuse(line, "\"typeface\" or \"id\"", keyword);
    const char *word = next_word(line);
    long number;
    if (!is_number(word, 0, UINT16_MAX, &number))
        return refuse(line, "a number from 0 to 65535", word);
    const size_t index = line->fonts->count;
    PL_TRY(add_named_file(line, next_word(line)));

    font_user_font *item = &line->fonts->items[index];
    if (is_id) {
        item->has_id = true;
        item->id = (uint16_t)number;
    } else {
        item->font->attributes.typeface = (uint16_t)number;
        item->has_made_up_typeface = false;
    }
    item->font->is_universal = !item->font->is_download;
    if (item->font->is_universal)
        item->font->complement = 0;
    while ((word = next_word(line))[0])
        if (!apply_setting(item->font, word))
            return refuse(line, "style=, weight=, spacing= or symbolset= with a valid value", word);
    font_update_typeface(item->font);
    return PL_OK;
}

static pl_status read_lines(font_user_fonts *fonts, const char *path, char *text)
{
    map_line line = {fonts, path, 0, NULL};
    while (text) {
        line.number++;
        line.rest = strsep(&text, "\n");
        PL_TRY(read_line(&line));
    }
    return PL_OK;
}

pl_status font_user_read_map(font_user_fonts *fonts, const char *path)
{
    pl_bytes contents;
    if (!font_map_file(path, &contents))
        return pl_fail(fonts->context, PL_ERROR_USAGE, "cannot read the font map %s: %s", path,
                       strerror(errno));
    char *text = pl_alloc_zeroed(fonts->context, contents.size + 1, 1);
    if (text && contents.size > 0)
        memcpy(text, contents.data, contents.size);
    font_unmap_file(contents);
    const pl_status status = text ? read_lines(fonts, path, text) : PL_ERROR_MEMORY;
    pl_free(text);
    return status;
}
