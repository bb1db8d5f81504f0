#include <locale.h>
#include <wctype.h>

#include "fonts/recovery/characters.h"
#include "tests/support/run.h"

static void case_agrees_with_the_c_library(void **state)
{
    (void)state;
    const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
    assert_non_null(unicode);
    for (uint32_t character = 0; character < 0x500; character++) {
        if (font_script_of(character) == FONT_NO_SCRIPT || !iswalpha_l(character, unicode))
            continue;
        assert_int_equal(font_kind_of(character),
                         iswupper_l(character, unicode) ? FONT_UPPER : FONT_LOWER);
    }
    freelocale(unicode);
}

static void accents_compose_as_in_unicode(void **state)
{
    (void)state;
    assert_int_equal(font_compose('e', 0xB4), 0xE9);
    assert_int_equal(font_compose('Z', 0x2C7), 0x17D);
    assert_int_equal(font_compose(FONT_DOTLESS_I, 0xA8), 0xEF);
    assert_int_equal(font_compose(0x3B7, 0xB4), 0x3AE);
    assert_int_equal(font_compose('q', 0xB4), 0);
    assert_int_equal(font_combining_mark(0xB8), 0x327);
    assert_int_equal(font_combining_mark('e'), 0);
}

static void twins_lead_back_to_their_latin_letters(void **state)
{
    (void)state;
    for (font_script script = FONT_GREEK; script < FONT_SCRIPT_COUNT; script++)
        for (uint32_t latin = 1; latin < 0x100; latin++) {
            const uint32_t twin = font_twin_in(script, latin);
            if (twin == 0)
                continue;
            assert_int_equal(font_script_of(twin), script);
            assert_int_equal(font_latin_twin(twin), latin);
        }
    assert_int_equal(font_twin_in(FONT_CYRILLIC, 'P'), 0x420);
}

static void ligatures_are_spelled_and_control_codes_are_not_text(void **state)
{
    (void)state;
    const font_text ffl = font_spell(0xFB04);
    assert_int_equal(ffl.count, 3);
    assert_memory_equal(ffl.characters, U"ffl", 3 * sizeof(char32_t));
    assert_int_equal(font_spell(0).characters[0], 0xFFFD);
    assert_int_equal(font_spell(0x1B).characters[0], 0xFFFD);
    assert_int_equal(font_spell(0x85).characters[0], 0xFFFD);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(case_agrees_with_the_c_library),
        cmocka_unit_test(accents_compose_as_in_unicode),
        cmocka_unit_test(twins_lead_back_to_their_latin_letters),
        cmocka_unit_test(ligatures_are_spelled_and_control_codes_are_not_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
