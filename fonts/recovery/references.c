#include "fonts/recovery/references.h"

#include FT_MODULE_H
#include FT_OUTLINE_H

#include "fonts/installed.h"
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
    {"LiberationSansNarrow-Regular.ttf", common},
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

enum { PAIR_POINTS_MAX = 256 };
static const float PAIR_OVERLAP = 0.04F; /* ems */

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

/* Leaves the glyph's outline in the face's slot. PL_ERROR_DATA if the face has none. */
static pl_status load_model(FT_Face face, uint32_t character, font_model *model)
{
    const FT_UInt index = FT_Get_Char_Index(face, character);
    if (index == 0)
        return PL_ERROR_DATA;
    const FT_Error error = FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE);
    if (error)
        return error == FT_Err_Out_Of_Memory ? PL_ERROR_MEMORY : PL_ERROR_DATA;
    FT_BBox ink;
    FT_Outline_Get_CBox(&face->glyph->outline, &ink);
    if (ink.xMin >= ink.xMax || ink.yMin >= ink.yMax)
        return PL_ERROR_DATA;
    const float em = face->units_per_EM;
    model->character = character;
    model->left = (float)ink.xMin / em;
    model->bottom = (float)ink.yMin / em;
    model->right = (float)ink.xMax / em;
    model->top = (float)ink.yMax / em;
    model->advance = (float)face->glyph->metrics.horiAdvance / em;
    return PL_OK;
}

static pl_status add_reference(font_references *references, FT_Outline *outline, font_model model)
{
    PL_TRY(PL_RESERVE(references->context, references->items, references->capacity,
                      references->count + 1));
    font_reference *reference = &references->items[references->count];
    reference->model = model;
    reference->is_accent = font_combining_mark(model.character) != 0;
    reference->is_letter = font_script_of(model.character) != FONT_NO_SCRIPT;
    PL_TRY(font_features_of_outline(references->library, outline, &reference->features));
    reference->is_spare = references->batches > FIRST_BATCHES &&
                          batches[references->batches - 1].characters == common;
    references->needed_count += !reference->is_spare;
    references->count++;
    return PL_OK;
}

static pl_status add_glyph(font_references *references, FT_Face face, uint32_t character,
                           font_model model)
{
    PL_TRY(load_model(face, character, &model));
    return add_reference(references, &face->glyph->outline, model);
}

static pl_status append_outline(FT_Outline *whole, const FT_Outline *part, FT_Pos shift)
{
    if (whole->n_points + part->n_points > PAIR_POINTS_MAX ||
        whole->n_contours + part->n_contours > PAIR_POINTS_MAX)
        return PL_ERROR_DATA;
    for (int i = 0; i < part->n_contours; i++)
        whole->contours[whole->n_contours++] = (short)(whole->n_points + part->contours[i]);
    for (int i = 0; i < part->n_points; i++) {
        whole->tags[whole->n_points] = part->tags[i];
        whole->points[whole->n_points++] =
            (FT_Vector){part->points[i].x + shift, part->points[i].y};
    }
    return PL_OK;
}

/* No comparison face has these ligatures, so their letters are set to touch. */
static pl_status join_pair(FT_Face face, uint32_t pair, FT_Outline *outline, font_model *model)
{
    const font_text letters = font_spell(pair);
    font_model second = *model;
    outline->n_points = outline->n_contours = 0;
    PL_TRY(load_model(face, letters.characters[0], model));
    PL_TRY(append_outline(outline, &face->glyph->outline, 0));
    PL_TRY(load_model(face, letters.characters[1], &second));
    const float shift = model->advance - PAIR_OVERLAP;
    *model = (font_model){pair,
                          model->left,
                          PL_MIN(model->bottom, second.bottom),
                          shift + second.right,
                          PL_MAX(model->top, second.top),
                          shift + second.advance,
                          model->x_height,
                          model->cap_height};
    return append_outline(outline, &face->glyph->outline,
                          pl_round(shift * (float)face->units_per_EM));
}

static pl_status add_pair(font_references *references, FT_Face face, uint32_t pair,
                          font_model model)
{
    FT_Outline outline;
    if (FT_Outline_New(references->library, PAIR_POINTS_MAX, PAIR_POINTS_MAX, &outline))
        return PL_ERROR_MEMORY;
    pl_status status = join_pair(face, pair, &outline, &model);
    if (status == PL_OK)
        status = add_reference(references, &outline, model);
    FT_Outline_Done(references->library, &outline);
    return status;
}

static pl_status add_glyphs(font_references *references, FT_Face face, const char32_t *characters)
{
    font_model model = {0};
    PL_TRY(load_model(face, 'e', &model));
    model.x_height = model.top;
    PL_TRY(load_model(face, 'H', &model));
    model.cap_height = model.top;
    if (model.x_height <= 0 || model.cap_height <= model.x_height)
        return PL_ERROR_DATA;
    for (uint32_t i = 0; characters == rare && !FT_IS_FIXED_WIDTH(face) && i < FONT_PAIR_COUNT; i++)
        if (add_pair(references, face, FONT_FIRST_PAIR + i, model) == PL_ERROR_MEMORY)
            return PL_ERROR_MEMORY;
    for (; *characters; characters++)
        if (add_glyph(references, face, *characters, model) == PL_ERROR_MEMORY)
            return PL_ERROR_MEMORY;
    return PL_OK;
}

static pl_status add_file(font_references *references, const char *path, const char32_t *characters)
{
    FT_Face face = NULL;
    const FT_Error error = FT_New_Face(references->library, path, 0, &face);
    if (error)
        return error == FT_Err_Out_Of_Memory ? PL_ERROR_MEMORY : PL_OK;
    const pl_status status =
        FT_IS_SCALABLE(face) ? add_glyphs(references, face, characters) : PL_ERROR_DATA;
    FT_Done_Face(face);
    return status == PL_ERROR_DATA ? PL_OK : status;
}

pl_status font_references_extend(font_references *references)
{
    const struct batch *batch = &batches[references->batches++];
    pl_buffer path = {.context = references->context};
    pl_status status = PL_OK;
    if (font_locate(batch->file_name, &path))
        status = add_file(references, pl_buffer_string(&path), batch->characters);
    if (path.status != PL_OK)
        status = path.status;
    pl_buffer_release(&path);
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
