#include "fonts/recovery/characters.h"

#include <string.h>

#include "pl/base/text.h"

static const struct accent {
    char32_t spacing, combining;
    const char32_t *letters, *composed;
} accents[] = {
    {U'`', 0x300, U"AEIOUaeiou", U"ÀÈÌÒÙàèìòù"},
    {U'´', 0x301, U"AEIOUYaeiouyCcLlNnRrSsZzΑΕΗΙΟΥΩαεηιουω",
     U"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźΆΈΉΊΌΎΏάέήίόύώ"},
    {U'ˆ', 0x302, U"AEIOUaeiouCcGgHhJjSsWwYy", U"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ"},
    {U'˜', 0x303, U"ANOanoIiUu", U"ÃÑÕãñõĨĩŨũ"},
    {U'¯', 0x304, U"AaEeIiOoUu", U"ĀāĒēĪīŌōŪū"},
    {U'˘', 0x306, U"AaEeGgIiOoUuИиУу", U"ĂăĔĕĞğĬĭŎŏŬŭЙйЎў"},
    {U'˙', 0x307, U"CcEeGgIZz", U"ĊċĖėĠġİŻż"},
    {U'¨', 0x308, U"AEIOUaeiouyYΙΥιυЕеІі", U"ÄËÏÖÜäëïöüÿŸΪΫϊϋЁёЇї"},
    {U'˚', 0x30A, U"AaUu", U"ÅåŮů"},
    {U'˝', 0x30B, U"OoUu", U"ŐőŰű"},
    {U'ˇ', 0x30C, U"CcDdEeLlNnRrSsTtZz", U"ČčĎďĚěĽľŇňŘřŠšŤťŽž"},
    {U'¸', 0x327, U"CcGgKkLlNnRrSsTt", U"ÇçĢģĶķĻļŅņŖŗŞşŢţ"},
    {U'˛', 0x328, U"AaEeIiUu", U"ĄąĘęĮįŲų"},
};

static const struct {
    const char32_t *latin, *own;
} twins[FONT_SCRIPT_COUNT] = {
    [FONT_NO_SCRIPT] = {U"", U""},
    [FONT_LATIN] = {U"", U""},
    [FONT_GREEK] = {U"ABEZHIKMNOPTYXoóíïµ", U"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοόίϊμ"},
    [FONT_CYRILLIC] = {U"ABEKMHOPCTXIJSËÏaeopcyxijsëï", U"АВЕКМНОРСТХІЈЅЁЇаеорсухіјѕёї"},
};

static const char pairs[FONT_PAIR_COUNT][3] = {"ti", "tt", "ft", "tf", "fj", "Th", "Qu"};

/* The character of `to` at the place that `character` has in `from`; 0 if it has none. */
static uint32_t translate(uint32_t character, const char32_t *from, const char32_t *to)
{
    for (size_t i = 0; from[i]; i++)
        if (from[i] == character)
            return to[i];
    return 0;
}

bool font_is_among(uint32_t character, const char32_t *set)
{
    return translate(character, set, set) != 0;
}

static bool is_within(uint32_t character, uint32_t first, uint32_t last)
{
    return character >= first && character <= last;
}

static bool is_pair(uint32_t character)
{
    return is_within(character, FONT_FIRST_PAIR, FONT_FIRST_PAIR + FONT_PAIR_COUNT - 1);
}

static bool is_old_style(uint32_t character)
{
    return is_within(character, FONT_OLD_STYLE_ZERO, FONT_OLD_STYLE_ZERO + 9);
}

font_script font_script_of(uint32_t character)
{
    if (is_pair(character) || is_within(character | 0x20, 'a', 'z') ||
        is_within(character, U'ﬀ', U'ﬄ') ||
        (is_within(character, U'À', U'ž') && character != U'×' && character != U'÷'))
        return FONT_LATIN;
    if (is_within(character, U'Ά', U'ώ'))
        return FONT_GREEK;
    return is_within(character, U'Ѐ', U'џ') ? FONT_CYRILLIC : FONT_NO_SCRIPT;
}

static bool is_capital(uint32_t letter)
{
    if (is_pair(letter))
        return is_capital(font_spell(letter).characters[0]);
    if (letter < U'Ā')
        return letter <= 'Z' || is_within(letter, U'À', U'Þ');
    /* Latin Extended-A is in pairs, capital first, which twice get out of step. */
    if (letter == U'ĸ' || letter == U'Ÿ')
        return letter == U'Ÿ';
    if (letter <= U'ž')
        return letter % 2 == (is_within(letter, U'Ĺ', U'ň') || letter >= U'Ź');
    return (is_within(letter, U'Ά', U'Ϋ') && letter != U'ΐ') || is_within(letter, U'Ѐ', U'Я');
}

font_kind font_kind_of(uint32_t character)
{
    if (font_script_of(character) != FONT_NO_SCRIPT)
        return is_capital(character) ? FONT_UPPER : FONT_LOWER;
    return is_within(character, '0', '9') || is_old_style(character) ? FONT_DIGIT : FONT_OTHER;
}

static const struct accent *find_accent(uint32_t spacing)
{
    if (spacing < 0x80 && spacing != '`')
        return NULL;
    for (size_t i = 0; i < PL_COUNT(accents); i++)
        if (accents[i].spacing == spacing)
            return &accents[i];
    return NULL;
}

uint32_t font_combining_mark(uint32_t accent)
{
    const struct accent *found = find_accent(accent);
    return found ? found->combining : 0;
}

uint32_t font_compose(uint32_t letter, uint32_t accent)
{
    const struct accent *found = find_accent(accent);
    if (!found)
        return 0;
    return translate(letter == FONT_DOTLESS_I ? 'i' : letter, found->letters, found->composed);
}

bool font_is_composed(uint32_t character)
{
    for (size_t i = 0; i < PL_COUNT(accents); i++)
        if (font_is_among(character, accents[i].composed))
            return true;
    return false;
}

uint32_t font_twin_in(font_script script, uint32_t latin)
{
    return translate(latin, twins[script].latin, twins[script].own);
}

font_script font_sole_script_of(uint32_t character)
{
    if (font_twin_in(FONT_CYRILLIC, character) || font_twin_in(FONT_GREEK, character))
        return FONT_NO_SCRIPT;
    return font_script_of(character);
}

uint32_t font_latin_twin(uint32_t character)
{
    const font_script script = font_script_of(character);
    const uint32_t twin = translate(character, twins[script].own, twins[script].latin);
    return twin ? twin : character;
}

font_text font_spell(uint32_t character)
{
    static const font_text ligatures[] = {{{'f', 'f'}, 2},
                                          {{'f', 'i'}, 2},
                                          {{'f', 'l'}, 2},
                                          {{'f', 'f', 'i'}, 3},
                                          {{'f', 'f', 'l'}, 3}};
    if (is_within(character, U'ﬀ', U'ﬄ'))
        return ligatures[character - U'ﬀ'];
    if (is_pair(character)) {
        const char *pair = pairs[character - FONT_FIRST_PAIR];
        return (font_text){{(uint8_t)pair[0], (uint8_t)pair[1]}, 2};
    }
    if (is_old_style(character))
        character = '0' + character - FONT_OLD_STYLE_ZERO;
    if (character < ' ' || is_within(character, 0x7F, 0x9F))
        character = PL_REPLACEMENT_CHARACTER;
    return (font_text){{character}, 1};
}

bool font_spell_alike(uint32_t a, uint32_t b)
{
    const font_text first = font_spell(a);
    const font_text second = font_spell(b);
    return memcmp(&first, &second, sizeof first) == 0;
}
