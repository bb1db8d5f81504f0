#include "fonts/symbol_set.h"

#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

#include "fonts/character_index.h"

static int compare_with_table(const void *symbol_set, const void *table)
{
    return *(const uint16_t *)symbol_set - ((const font_symbol_table *)table)->symbol_set;
}

const font_symbol_table *font_symbol_table_find(uint16_t symbol_set)
{
    return bsearch(&symbol_set, font_symbol_tables, font_symbol_tables_count,
                   sizeof(font_symbol_table), compare_with_table);
}

bool font_symbol_set_is_known(uint16_t symbol_set)
{
    return symbol_set == FONT_UNICODE || font_symbol_table_find(symbol_set);
}

bool font_symbol_set_is_pictorial(uint16_t symbol_set)
{
    return symbol_set == FONT_SET_SYMBOL || symbol_set == FONT_SET_DINGBATS ||
           symbol_set == FONT_SET_PS_DINGBATS || symbol_set == FONT_SET_WINGDINGS;
}

uint32_t font_symbol_set_unicode(uint16_t symbol_set, uint32_t code)
{
    const font_code_map map = {.table = font_symbol_table_find(symbol_set)};
    if (!map.table)
        return symbol_set == FONT_UNICODE ? code : 0;
    return font_standard_unicode(font_code_map_index(&map, code));
}

const char *font_symbol_set_text(uint16_t symbol_set, char text[FONT_SYMBOL_SET_TEXT_SIZE])
{
    snprintf(text, FONT_SYMBOL_SET_TEXT_SIZE, "%d%c", symbol_set / 32, '@' + symbol_set % 32);
    return text;
}

uint16_t font_symbol_set_by_name(const char *name)
{
    if (strcasecmp(name, "UCS2") == 0)
        return FONT_UNICODE;
    for (size_t i = 0; name[0] && i < font_symbol_tables_count; i++)
        if (strcasecmp(name, font_symbol_tables[i].pjl_name) == 0)
            return font_symbol_tables[i].symbol_set;
    return 0;
}
