#include "fonts/recovery/references.h"

#include FT_MODULE_H

#include "fonts/recovery/characters.h"

static const char32_t common[] = U"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
                                 U"!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~‘’“”–—−•ﬁﬂßçı´ˆ˜¨˚ˇ˙¸";
static const char32_t rare[] = U"ﬀﬃﬄÇÅæÆœŒøØłŁđĐðþÞąĄęĘşŞďľť¯˘˝˛¡¿«»‹›„…†‡§¶©®™°±×÷£€¥¢µ·½¼¾‰";
static const char32_t scripts[] = U"αβγδεζηθικλνξπρςστυφχψωάέήίόύώΓΔΘΛΞΠΣΦΨΩ"
                                  U"бвгджзийклмнптфцчшщъыьэюяєБГДЖЗИЛПУФЦЧШЩЪЫЬЭЮЯЄ№";
static const char32_t symbols[] = U"αβγδεζηθλµξπρστφχψωΓΔΘΛΞΠΣΦΨΩ≤≥≠≈≡→←↑↓↔⇒∞√∫∂∇∈∩∪∗■□●○◆▲▼►✓";

/* Faces of fonts-urw-base35, fonts-liberation and fonts-dejavu-core. */
static const struct batch {
    const char *file_name;
    const char32_t *characters;
    bool is_slanted;
} batches[] = {
    {"NimbusRoman-Regular.otf", common, false},
    {"NimbusSans-Regular.otf", common, false},
    {"NimbusRoman-Italic.otf", common, false},
    {"NimbusMonoPS-Regular.otf", common, false},
    {"LiberationSans-Italic.ttf", common, false},
    {"DejaVuSans.ttf", common, false},

    {"NimbusRoman-Bold.otf", common, false},
    {"NimbusSans-Bold.otf", common, false},
    {"NimbusRoman-Regular.otf", rare, false},
    {"NimbusRoman-Regular.otf", symbols, false},
    {"LiberationSans-Regular.ttf", rare, false},
    {"LiberationSans-Regular.ttf", common, false},
    {"LiberationSerif-Regular.ttf", common, false},
    {"LiberationSans-Bold.ttf", common, false},
    {"LiberationMono-Regular.ttf", common, false},
    {"NimbusRoman-BoldItalic.otf", common, false},
    {"NimbusSans-BoldItalic.otf", common, false},
    {"NimbusMonoPS-Bold.otf", common, false},
    {"NimbusMonoPS-Italic.otf", common, false},
    {"DejaVuSerif.ttf", common, false},
    {"DejaVuSansMono.ttf", common, false},
    {"DejaVuSans-Bold.ttf", common, false},
    {"DejaVuSerif-Bold.ttf", common, false},
    {"DejaVuSansMono-Bold.ttf", common, false},
    {"LiberationSerif-Italic.ttf", common, false},
    {"LiberationMono-Italic.ttf", common, false},
    {"LiberationMono-Bold.ttf", common, false},
    {"DejaVuSans.ttf", common, true},
    {"DejaVuSans-Bold.ttf", common, true},
    {"LiberationSansNarrow-Regular.ttf", common, false},
    {"C059-Roman.otf", common, false},
    {"C059-Italic.otf", common, false},
    {"C059-Bold.otf", common, false},
    {"P052-Roman.otf", common, false},
    {"P052-Italic.otf", common, false},
    {"P052-Bold.otf", common, false},
    {"URWBookman-Light.otf", common, false},
    {"URWBookman-LightItalic.otf", common, false},
    {"URWGothic-Book.otf", common, false},
    {"URWGothic-BookOblique.otf", common, false},
    {"URWGothic-Demi.otf", common, false},
    {"Z003-MediumItalic.otf", common, false},

    {"NimbusRoman-Italic.otf", rare, false},
    {"NimbusRoman-Bold.otf", rare, false},
    {"NimbusSans-Bold.otf", rare, false},
    {"NimbusSans-Italic.otf", rare, false},
    {"NimbusMonoPS-Regular.otf", rare, false},
    {"C059-Roman.otf", rare, false},
    {"C059-Italic.otf", rare, false},
    {"DejaVuSans.ttf", rare, false},
    {"DejaVuSerif.ttf", rare, false},
    {"DejaVuSansMono.ttf", rare, false},

    {"LiberationSerif-Regular.ttf", scripts, false},
    {"LiberationSerif-Italic.ttf", scripts, false},
    {"LiberationSerif-Bold.ttf", scripts, false},
    {"LiberationSans-Regular.ttf", scripts, false},
    {"LiberationSans-Italic.ttf", scripts, false},
    {"LiberationSans-Bold.ttf", scripts, false},
    {"LiberationMono-Regular.ttf", scripts, false},
    {"DejaVuSans.ttf", scripts, false},
    {"DejaVuSerif.ttf", scripts, false},

    {"NimbusRoman-Italic.otf", symbols, false},
    {"DejaVuSans.ttf", symbols, false},
};

/* One of each style, so that a close match in one face cannot hide its rivals in the others. */
enum { FIRST_BATCHES = 6 };

static void *allocate(FT_Memory memory, long size)
{
    return pl_alloc(memory->user, (size_t)size);
}

static void *reallocate(FT_Memory memory, long old_size, long size, void *block)
{
    (void)old_size;
    return pl_resize(memory->user, block, (size_t)size);
}

static void deallocate(FT_Memory memory, void *block)
{
    (void)memory;
    pl_free(block);
}

static pl_status add_reference(font_references *references, const font_comparison_face *face,
                               uint32_t character, bool is_spare)
{
    PL_TRY(PL_RESERVE(references->context, references->items, references->capacity,
                      references->count + 1));
    font_reference *reference = &references->items[references->count];
    const pl_status status = font_comparison_face_measure(face, character, reference);
    if (status != PL_OK)
        return status == PL_ERROR_DATA ? PL_OK : status;
    reference->is_spare = is_spare;
    references->needed_count += !is_spare;
    references->count++;
    return PL_OK;
}

static pl_status add_references(font_references *references, const font_comparison_face *face,
                                const char32_t *characters)
{
    const bool is_spare = characters == common && references->batches > FIRST_BATCHES;
    for (uint32_t i = 0; characters == rare && i < FONT_PAIR_COUNT; i++)
        PL_TRY(add_reference(references, face, FONT_FIRST_PAIR + i, is_spare));
    for (; *characters; characters++)
        PL_TRY(add_reference(references, face, *characters, is_spare));
    return PL_OK;
}

pl_status font_references_extend(font_references *references)
{
    const struct batch *batch = &batches[references->batches++];
    font_comparison_face face = {.is_slanted = batch->is_slanted};
    PL_TRY(font_comparison_face_open(references->context, references->library, batch->file_name,
                                     &face));
    const pl_status status = add_references(references, &face, batch->characters);
    font_comparison_face_close(&face);
    return status;
}

bool font_references_are_complete(const font_references *references)
{
    return references->batches == PL_COUNT(batches);
}

pl_status font_references_open(font_references *references)
{
    if (!references->library) {
        references->memory =
            (struct FT_MemoryRec_){references->context, allocate, deallocate, reallocate};
        if (FT_New_Library(&references->memory, &references->library))
            return PL_ERROR_MEMORY;
        FT_Add_Default_Modules(references->library);
    }
    while (references->batches < FIRST_BATCHES)
        PL_TRY(font_references_extend(references));
    return PL_OK;
}

void font_references_release(font_references *references)
{
    if (references->library)
        FT_Done_Library(references->library);
    pl_free(references->items);
}

bool font_references_cover(uint32_t character)
{
    const uint32_t latin = font_latin_twin(character);
    return font_is_among(latin, common) || font_is_among(latin, rare) ||
           font_is_among(latin, scripts) || font_is_among(latin, symbols) ||
           font_is_composed(latin);
}
