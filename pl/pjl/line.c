#include "pl/pjl/line.h"

#include <string.h>

#include "pl/base/text.h"

static bool starts_with_any(const pl_bytes *text, const char *characters)
{
    return text->size > 0 && text->data[0] && strchr(characters, text->data[0]);
}

static uint8_t take_byte(pl_bytes *text)
{
    text->size--;
    return *text->data++;
}

static void skip_blanks(pl_bytes *text)
{
    while (starts_with_any(text, " \t"))
        take_byte(text);
}

static void take_until(pl_bytes *text, const char *stops, bool folds_case, char *word, size_t size)
{
    size_t length = 0;
    while (text->size > 0 && !starts_with_any(text, stops)) {
        const uint8_t byte = take_byte(text);
        if (length + 1 < size)
            word[length++] =
                (char)(folds_case && byte >= 'a' && byte <= 'z' ? byte - 'a' + 'A' : byte);
    }
    word[length] = '\0';
}

void pl_pjl_take_word(pl_bytes *text, char word[PL_PJL_NAME_SIZE])
{
    skip_blanks(text);
    take_until(text, " \t=:", true, word, PL_PJL_NAME_SIZE);
    skip_blanks(text);
}

bool pl_pjl_take_option(pl_bytes *text, pl_pjl_option *option)
{
    option->value[0] = '\0';
    skip_blanks(text);
    if (text->size == 0)
        return false;
    pl_pjl_take_word(text, option->name);
    if (!starts_with_any(text, "=:"))
        return true;
    take_byte(text);
    skip_blanks(text);
    const bool is_quoted = starts_with_any(text, "\"");
    if (is_quoted)
        take_byte(text);
    take_until(text, is_quoted ? "\"" : " \t", !is_quoted, option->value, sizeof option->value);
    if (text->size > 0)
        take_byte(text);
    return true;
}

bool pl_pjl_find_option(pl_bytes text, const char *name, pl_pjl_option *option)
{
    while (pl_pjl_take_option(&text, option))
        if (strcmp(option->name, name) == 0)
            return true;
    return false;
}

uint32_t pl_pjl_number(pl_bytes text, const char *name, uint32_t otherwise)
{
    pl_pjl_option option;
    double number;
    if (!pl_pjl_find_option(text, name, &option) || !pl_parse_decimal(option.value, &number))
        return otherwise;
    return number >= 0 && number <= INT32_MAX ? (uint32_t)number : otherwise;
}
