/* The two orders in which HP indexes characters, and the maps from a job's codes into them. HP's
 * Unicode predates much of the standard, so it has private values and its own choice among
 * look-alikes. */
#ifndef FONTS_CHARACTER_INDEX_H
#define FONTS_CHARACTER_INDEX_H

#include "fonts/symbol_set.h"
#include "fonts/tables/tables.h"

enum {
    FONT_NO_INDEX = 0xFFFF,
    FONT_SYMBOL_AREA = 0xF000, /* where Windows puts the codes of a symbol font */
    FONT_SET_SYMBOL = FONT_SYMBOL_SET(19, 'M'),
    FONT_SET_DINGBATS = FONT_SYMBOL_SET(14, 'L'),
    FONT_SET_PS_DINGBATS = FONT_SYMBOL_SET(10, 'L'),
    FONT_SET_WINGDINGS = FONT_SYMBOL_SET(579, 'L')
};

/* A symbol set that a job defined. It never changes, but for `is_permanent`. */
typedef struct font_user_set {
    pl_object object;
    bool is_permanent;
    bool is_msl;
    font_type type;
    uint64_t requirements;
    uint32_t first_code, count;
    uint16_t indexes[];
} font_user_set;

/* Either kind of symbol set. With neither, codes are Unicode. */
typedef struct font_code_map {
    const font_symbol_table *table;
    const font_user_set *user;
} font_code_map;

/* NULL if the set is unknown, and for Unicode, which needs no table. */
const font_symbol_table *font_symbol_table_find(uint16_t symbol_set);

/* Whether only a font made for this set can print it. */
bool font_symbol_set_is_pictorial(uint16_t symbol_set);

/* The code's character in HP's Unicode; 0 for none. Past the end of a built-in set for text,
 * codes are Unicode. */
uint32_t font_code_map_index(const font_code_map *map, uint32_t code);

/* The entry of a job's symbol set, in its own order; FONT_NO_INDEX for none. */
uint32_t font_user_set_index(const font_user_set *set, uint32_t code);

/* The standard character for a value of HP's Unicode. */
uint32_t font_standard_unicode(uint32_t index);

enum { FONT_SPELLINGS_MAX = 4 };

/* The values under which a font may hold the character, best first. Returns how many. */
size_t font_spellings(uint32_t index, uint32_t spellings[FONT_SPELLINGS_MAX]);

/* The value for `key`, or 0. */
uint16_t font_pair_find(const font_pair *pairs, size_t count, uint32_t key);

#endif
