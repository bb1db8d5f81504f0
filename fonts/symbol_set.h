/* The built-in symbol sets, which map a job's codes to characters. Any thread may call these. */
#ifndef FONTS_SYMBOL_SET_H
#define FONTS_SYMBOL_SET_H

#include "fonts/directory.h"

/* The code of a symbol set such as 8U: FONT_SYMBOL_SET(8, 'U'). */
#define FONT_SYMBOL_SET(number, letter) ((uint16_t)(32 * (number) + (letter)-64))

enum {
    FONT_ROMAN_8 = FONT_SYMBOL_SET(8, 'U'),
    FONT_PC_8 = FONT_SYMBOL_SET(10, 'U'),
    FONT_WINDOWS_LATIN_1 = FONT_SYMBOL_SET(19, 'U'),
    FONT_UNICODE = FONT_SYMBOL_SET(18, 'N'),
    FONT_SYMBOL_SET_TEXT_SIZE = 8
};

bool font_symbol_set_is_known(uint16_t symbol_set);

/* 0 if the set is unknown or has nothing at `code`. */
uint32_t font_symbol_set_unicode(uint16_t symbol_set, uint32_t code);

/* Writes the ID, such as "8U", and returns `text`. */
const char *font_symbol_set_text(uint16_t symbol_set, char text[FONT_SYMBOL_SET_TEXT_SIZE]);

/* By PJL's name for it (SYMSET), such as "ROMAN8", in any case. 0 if unknown. */
uint16_t font_symbol_set_by_name(const char *name);

/* As font_symbol_set_unicode(), but the job's own symbol sets come first. For the interpreter's
 * thread only. */
uint32_t font_directory_unicode(const font_directory *directory, uint16_t symbol_set,
                                uint32_t code);

#endif
