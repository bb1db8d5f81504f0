#include "fonts/recovery/spelling.h"

#include "fonts/recovery/characters.h"

static const char32_t openers[] = U"([{‘“„«‹\"'¡¿";
static const char32_t closers[] = U")]}”»›\".,:;!?…";
static const char32_t joiners[] = U"-–—−/’'_@";
static const char32_t in_numbers[] = U"$£€¥%+−#°";
static const char32_t vowels[] = U"aeiouyàáâäåæèéêëìíîïòóôöøùúûüœ’'";

float font_rarity(uint32_t character)
{
    if (character < 0x80)
        return font_is_among(character, U"|\\^`~{}[]") ? 0.02F : 0;
    if (font_is_among(character, U"‘’“”–—•ﬁﬂﬀﬃﬄ−ßàáâäçèéêíñóôöúüÄÉÖÜ£€"))
        return 0.005F;
    /* An i beside smaller text has the height of one. */
    if (character == U'İ')
        return 0.2F;
    if (character >= FONT_OLD_STYLE_ZERO)
        return 0.02F;
    if (character >= FONT_FIRST_PAIR)
        return font_is_among(font_spell(character).characters[1], U"fj") ? 0.07F : 0.03F;
    return font_script_of(character) > FONT_LATIN ? 0.01F : 0.03F;
}

static float pair_cost(uint32_t first, uint32_t second)
{
    if (!first || !second)
        return 0;
    const font_kind a = font_kind_of(first);
    const font_kind b = font_kind_of(second);
    if (a == FONT_OTHER && b == FONT_OTHER)
        return 0.02F;
    if (a == FONT_OTHER || b == FONT_OTHER) {
        const uint32_t sign = a == FONT_OTHER ? first : second;
        if (font_is_among(sign, a == FONT_OTHER ? openers : closers) ||
            font_is_among(sign, joiners))
            return 0.01F;
        if (a == FONT_DIGIT || b == FONT_DIGIT)
            return font_is_among(sign, in_numbers) || font_is_among(sign, U".,:") ? 0 : 0.04F;
        return font_is_among(sign, U")]}") ? 0.09F : 0.05F;
    }
    if (a == b)
        return 0;
    if (a == FONT_DIGIT || b == FONT_DIGIT)
        return a == FONT_UPPER ? 0.04F : 0.06F;
    return a == FONT_LOWER ? 0.08F : 0.01F;
}

/* At the start of a word case cannot tell l from I, but one goes before vowels and the other
 * before consonants, or stands alone. Few words start with a digit. */
static float initial_cost(uint32_t character, uint32_t after)
{
    const bool is_before_vowel = font_is_among(after, vowels);
    if (font_kind_of(character) == FONT_DIGIT && font_kind_of(after) == FONT_LOWER)
        return character == '0' ? 0.08F : 0.03F;
    if (character == 'l')
        return is_before_vowel ? 0 : 0.05F;
    return character == 'I' && is_before_vowel ? 0.03F : 0;
}

float font_spelling_cost(uint32_t before, uint32_t character, uint32_t after)
{
    const float cost = pair_cost(before, character) + pair_cost(character, after);
    if (character == U'–' && font_kind_of(before) == FONT_DIGIT &&
        font_kind_of(after) == FONT_DIGIT)
        return 0;
    if (font_kind_of(character) == FONT_DIGIT && font_script_of(before) && font_script_of(after))
        return cost + 0.05F;
    /* A dash that starts a word is a minus, and one that stands alone is not. */
    if ((character == U'–' || character == U'−') && !(font_script_of(before) && after))
        return cost +
               ((character == U'−') == (font_kind_of(before) == FONT_OTHER && after) ? 0 : 0.05F);
    /* Manuals and programs set hyphens as minus signs. */
    if (character == U'–' && font_kind_of(after) != FONT_UPPER)
        return cost + 0.05F;
    if (character == '_' && !before && !after)
        return 0.08F;
    if (character == '/' && (!before || !after) && before != after)
        return cost + 0.05F;
    return font_kind_of(before) == FONT_OTHER ? cost + initial_cost(character, after) : cost;
}
