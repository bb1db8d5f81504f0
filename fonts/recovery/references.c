#include "fonts/recovery/references.h"

#include "fonts/recovery/characters.h"

static const char32_t common[] = U"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
                                 U"!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~‘’“”–—−•ﬁﬂßçı´ˆ˜¨˚ˇ˙¸";
static const char32_t rare[] = U"ﬀﬃﬄÇÅæÆœŒøØłŁđĐðþÞąĄęĘşŞďľť¯˘˝˛¡¿«»‹›„…†‡§¶©®™°±×÷£€¥¢µ·½¼¾‰";
static const char32_t scripts[] = U"αβγδεζηθικλνξπρςστυφχψωάέήίόύώΓΔΘΛΞΠΣΦΨΩ"
                                  U"бвгджзийклмнптфцчшщъыьэюяєБГДЖЗИЛПУФЦЧШЩЪЫЬЭЮЯЄ№";
static const char32_t symbols[] = U"αβγδεζηθλµξπρστφχψωΓΔΘΛΞΠΣΦΨΩ≤≥≠≈≡→←↑↓↔⇒∞√∫∂∇∈∩∪∗■□●○◆▲▼►✓";

static const font_derivation derivations[] = {
    /* The l with a tail of many sans-serif faces, and the 3 with a flat top. */
    {'l', 'J', FONT_ASCENDS, true},
    {'l', U'ι', FONT_ASCENDS, false},
    {'3', U'ʒ', FONT_ASCENDS, false},
    {FONT_OLD_STYLE_ZERO, 'o', FONT_IS_SHORT, false},
    {FONT_OLD_STYLE_ZERO + 1, '1', FONT_IS_SHORT, false},
    {FONT_OLD_STYLE_ZERO + 1, 'I', FONT_IS_SHORT, false},
    {FONT_OLD_STYLE_ZERO + 2, '2', FONT_IS_SHORT, false},
    {FONT_OLD_STYLE_ZERO + 3, '3', FONT_DESCENDS, false},
    {FONT_OLD_STYLE_ZERO + 4, '4', FONT_DESCENDS, false},
    {FONT_OLD_STYLE_ZERO + 5, '5', FONT_DESCENDS, false},
    {FONT_OLD_STYLE_ZERO + 7, '7', FONT_DESCENDS, false},
    {FONT_OLD_STYLE_ZERO + 9, '9', FONT_DESCENDS, false},
};

/* Stands for the characters of `derivations`. */
static const char32_t derived[] = U"";

/* Faces of fonts-urw-base35, fonts-liberation2 and fonts-dejavu. */
static const struct batch {
    const char *file_name;
    const char32_t *characters;
} batches[] = {
    {"NimbusRoman-Regular.otf", common},
    {"NimbusSans-Regular.otf", common},
    {"NimbusRoman-Italic.otf", common},
    {"NimbusMonoPS-Regular.otf", common},
    {"LiberationSans-Italic.ttf", common},
    {"DejaVuSans.ttf", common},

    {"NimbusRoman-Bold.otf", common},
    {"NimbusSans-Bold.otf", common},
    {"NimbusRoman-Regular.otf", rare},
    {"NimbusRoman-Regular.otf", symbols},
    {"LiberationSans-Regular.ttf", rare},

    {"DejaVuSans.ttf", derived},
    {"DejaVuSans-Bold.ttf", derived},
    {"DejaVuSans-Oblique.ttf", derived},
    {"DejaVuSerif.ttf", derived},
    {"NimbusRoman-Regular.otf", derived},
    {"NimbusRoman-Bold.otf", derived},
    {"P052-Roman.otf", derived},
    {"P052-Italic.otf", derived},
    {"C059-Roman.otf", derived},

    {"LiberationSans-Regular.ttf", common},
    {"LiberationSerif-Regular.ttf", common},
    {"LiberationSans-Bold.ttf", common},
    {"LiberationMono-Regular.ttf", common},
    {"NimbusRoman-BoldItalic.otf", common},
    {"NimbusSans-BoldItalic.otf", common},
    {"NimbusMonoPS-Bold.otf", common},
    {"NimbusMonoPS-Italic.otf", common},
    {"DejaVuSerif.ttf", common},
    {"DejaVuSansMono.ttf", common},
    {"DejaVuSans-Bold.ttf", common},
    {"DejaVuSerif-Bold.ttf", common},
    {"DejaVuSansMono-Bold.ttf", common},
    {"LiberationSerif-Italic.ttf", common},
    {"LiberationMono-Italic.ttf", common},
    {"LiberationMono-Bold.ttf", common},
    {"DejaVuSans-Oblique.ttf", common},
    {"DejaVuSans-BoldOblique.ttf", common},
    {"NimbusSansNarrow-Regular.otf", common},
    {"C059-Roman.otf", common},
    {"C059-Italic.otf", common},
    {"C059-Bold.otf", common},
    {"P052-Roman.otf", common},
    {"P052-Italic.otf", common},
    {"P052-Bold.otf", common},
    {"URWBookman-Light.otf", common},
    {"URWBookman-LightItalic.otf", common},
    {"URWGothic-Book.otf", common},
    {"URWGothic-BookOblique.otf", common},
    {"URWGothic-Demi.otf", common},
    {"Z003-MediumItalic.otf", common},

    {"NimbusRoman-Italic.otf", rare},
    {"NimbusRoman-Bold.otf", rare},
    {"NimbusSans-Bold.otf", rare},
    {"NimbusSans-Italic.otf", rare},
    {"NimbusMonoPS-Regular.otf", rare},
    {"C059-Roman.otf", rare},
    {"C059-Italic.otf", rare},
    {"DejaVuSans.ttf", rare},
    {"DejaVuSerif.ttf", rare},
    {"DejaVuSansMono.ttf", rare},

    {"LiberationSerif-Regular.ttf", scripts},
    {"LiberationSerif-Italic.ttf", scripts},
    {"LiberationSerif-Bold.ttf", scripts},
    {"LiberationSans-Regular.ttf", scripts},
    {"LiberationSans-Italic.ttf", scripts},
    {"LiberationSans-Bold.ttf", scripts},
    {"LiberationMono-Regular.ttf", scripts},
    {"DejaVuSans.ttf", scripts},
    {"DejaVuSerif.ttf", scripts},

    {"NimbusRoman-Italic.otf", symbols},
    {"DejaVuSans.ttf", symbols},
};

/* One of each style, so that a close match in one face cannot hide its rivals in the others. */
enum { FIRST_BATCHES = 6 };

pl_status font_references_add(font_references *references, const font_reference *reference)
{
    PL_TRY(PL_RESERVE(references->context, references->items, references->capacity,
                      references->count + 1));
    references->items[references->count++] = *reference;
    references->needed_count += !reference->is_spare;
    return PL_OK;
}

static pl_status add_character(font_references *references, const font_comparison_face *face,
                               uint32_t character, bool is_spare)
{
    font_reference reference;
    const pl_status status = font_comparison_face_measure(face, character, &reference);
    if (status != PL_OK)
        return status == PL_ERROR_DATA ? PL_OK : status;
    reference.is_spare = is_spare;
    return font_references_add(references, &reference);
}

static pl_status add_derived(font_references *references, const font_comparison_face *face,
                             const font_derivation *design)
{
    font_reference reference;
    const pl_status status = font_comparison_face_derive(face, design, &reference);
    if (status != PL_OK)
        return status == PL_ERROR_DATA ? PL_OK : status;
    return font_references_add(references, &reference);
}

static pl_status add_references(font_references *references, const font_comparison_face *face,
                                const char32_t *characters)
{
    const bool is_spare = characters == common && references->batches > FIRST_BATCHES;
    for (size_t i = 0; characters == derived && i < PL_COUNT(derivations); i++)
        PL_TRY(add_derived(references, face, &derivations[i]));
    for (uint32_t i = 0; characters == rare && i < FONT_PAIR_COUNT; i++)
        PL_TRY(add_character(references, face, FONT_FIRST_PAIR + i, is_spare));
    for (; *characters; characters++)
        PL_TRY(add_character(references, face, *characters, is_spare));
    return PL_OK;
}

pl_status font_references_extend(font_references *references)
{
    const struct batch *batch = &batches[references->batches++];
    font_comparison_face face;
    PL_TRY(font_comparison_face_open(references->context, references->engine.library,
                                     batch->file_name, &face));
    const pl_status status = add_references(references, &face, batch->characters);
    font_comparison_face_close(&face);
    PL_TRY(status);
    return font_engine_status(&references->engine);
}

bool font_references_are_complete(const font_references *references)
{
    return references->batches == PL_COUNT(batches);
}

pl_status font_references_open(font_references *references)
{
    PL_TRY(font_engine_start(&references->engine, references->context));
    while (references->batches < FIRST_BATCHES) {
        PL_TRY(font_references_extend(references));
        references->first_count = references->count;
    }
    return PL_OK;
}

void font_references_release(font_references *references)
{
    font_engine_stop(&references->engine);
    pl_free(references->items);
}

bool font_references_cover(uint32_t character)
{
    const uint32_t latin = font_latin_twin(character);
    return font_is_among(latin, common) || font_is_among(latin, rare) ||
           font_is_among(latin, scripts) || font_is_among(latin, symbols) ||
           font_is_composed(latin);
}
