/* What recovery knows about characters apart from their looks: kinds, scripts, accents,
 * ligatures and the letters that several scripts share. */
#ifndef FONTS_RECOVERY_CHARACTERS_H
#define FONTS_RECOVERY_CHARACTERS_H

#include <uchar.h>

#include "fonts/recovery/recovery.h"

enum { FONT_DOTLESS_I = 0x131 };

/* Ligatures that Unicode lacks, such as Calibri's "ti", are numbered past its end. */
enum { FONT_FIRST_PAIR = 0x110000, FONT_PAIR_COUNT = 7 };

/* So are old-style figures, which stand in the line as small letters do. */
enum { FONT_OLD_STYLE_ZERO = FONT_FIRST_PAIR + FONT_PAIR_COUNT };

typedef enum font_kind { FONT_OTHER, FONT_LOWER, FONT_UPPER, FONT_DIGIT } font_kind;

typedef enum font_script {
    FONT_NO_SCRIPT,
    FONT_LATIN,
    FONT_GREEK,
    FONT_CYRILLIC,
    FONT_SCRIPT_COUNT
} font_script;

bool font_is_among(uint32_t character, const char32_t *set);

/* Letters of other scripts than these three count as FONT_OTHER and FONT_NO_SCRIPT. */
font_kind font_kind_of(uint32_t character);
font_script font_script_of(uint32_t character);

/* FONT_NO_SCRIPT also for a Latin letter that has a twin in another script. */
font_script font_sole_script_of(uint32_t character);

/* The combining mark for a spacing accent such as U+00B4; 0 for any other character. */
uint32_t font_combining_mark(uint32_t accent);

/* The one character for a letter with a spacing accent; 0 if there is none. */
uint32_t font_compose(uint32_t letter, uint32_t accent);

bool font_is_composed(uint32_t character);

/* The letter of `script` that looks just like a Latin one; 0 if there is none. */
uint32_t font_twin_in(font_script script, uint32_t latin);

/* The Latin letter that `character` looks just like, or else `character`. */
uint32_t font_latin_twin(uint32_t character);

/* The character as text to search: a ligature gives its letters, a control code U+FFFD. */
font_text font_spell(uint32_t character);
bool font_spell_alike(uint32_t a, uint32_t b);

#endif
