#include "fonts/recovery/faces.h"

#include <math.h>

#include FT_OUTLINE_H

#include "fonts/installed.h"
#include "fonts/recovery/characters.h"

enum { PAIR_POINTS_MAX = 256 };
static const float PAIR_OVERLAP = 0.04F;     /* ems */
static const float MIRRORED_BEARING = 0.08F; /* ems */
static const float ASCENT_PER_CAP = 1.05F;
static const float DESCENT_PER_CAP = 0.27F;

/* Leaves the glyph's outline in the face's slot. PL_ERROR_DATA if the face has none. */
static pl_status load_model(const font_comparison_face *source, uint32_t character,
                            font_model *model)
{
    FT_Face face = source->face;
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
    *model = (font_model){character,
                          (float)ink.xMin / em,
                          (float)ink.yMin / em,
                          (float)ink.xMax / em,
                          (float)ink.yMax / em,
                          (float)face->glyph->metrics.horiAdvance / em,
                          source->x_height,
                          source->cap_height,
                          0};
    return PL_OK;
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
static pl_status join_pair(const font_comparison_face *source, uint32_t pair, FT_Outline *outline,
                           font_model *model)
{
    FT_Face face = source->face;
    const font_text letters = font_spell(pair);
    font_model second;
    outline->n_points = outline->n_contours = 0;
    PL_TRY(load_model(source, letters.characters[0], model));
    PL_TRY(append_outline(outline, &face->glyph->outline, 0));
    PL_TRY(load_model(source, letters.characters[1], &second));
    const float shift = model->advance - PAIR_OVERLAP;
    model->character = pair;
    model->bottom = PL_MIN(model->bottom, second.bottom);
    model->top = PL_MAX(model->top, second.top);
    model->right = shift + second.right;
    model->advance = shift + second.advance;
    return append_outline(outline, &face->glyph->outline,
                          pl_round(shift * (float)face->units_per_EM));
}

static pl_status measure_pair(const font_comparison_face *face, uint32_t pair,
                              font_reference *reference)
{
    FT_Library library = face->face->glyph->library;
    FT_Outline outline;
    if (FT_IS_FIXED_WIDTH(face->face))
        return PL_ERROR_DATA;
    if (FT_Outline_New(library, PAIR_POINTS_MAX, PAIR_POINTS_MAX, &outline))
        return PL_ERROR_MEMORY;
    pl_status status = join_pair(face, pair, &outline, &reference->model);
    if (status == PL_OK)
        status = font_features_of_outline(library, &outline, &reference->features);
    FT_Outline_Done(library, &outline);
    return status;
}

static font_reference blank_reference(uint32_t character)
{
    return (font_reference){.is_accent = font_combining_mark(character) != 0,
                            .is_letter = font_script_of(character) != FONT_NO_SCRIPT};
}

pl_status font_comparison_face_derive(const font_comparison_face *face,
                                      const font_derivation *design, font_reference *reference)
{
    if (!face->face)
        return PL_ERROR_DATA;
    *reference = blank_reference(design->character);
    font_model *model = &reference->model;
    PL_TRY(load_model(face, design->source, model));
    const float height = model->top - model->bottom;
    model->character = design->character;
    model->top =
        design->stance == FONT_ASCENDS ? ASCENT_PER_CAP * face->cap_height : face->x_height;
    model->bottom = design->stance == FONT_DESCENDS ? -DESCENT_PER_CAP * face->cap_height : 0;
    if (design->is_mirrored) {
        model->advance = model->right - model->left + MIRRORED_BEARING;
        model->left = MIRRORED_BEARING;
        model->right = model->advance;
    }
    /* A glyph that is drawn shorter is also drawn somewhat narrower. */
    const double upward = (model->top - model->bottom) / height;
    const double across = sqrt(PL_MIN(upward, 1)) * (design->is_mirrored ? -1 : 1);
    const FT_Matrix stretch = {pl_round(0x10000 * across), 0, 0, pl_round(0x10000 * upward)};
    FT_GlyphSlot slot = face->face->glyph;
    FT_Outline_Transform(&slot->outline, &stretch);
    return font_features_of_outline(slot->library, &slot->outline, &reference->features);
}

pl_status font_comparison_face_measure(const font_comparison_face *face, uint32_t character,
                                       font_reference *reference)
{
    if (!face->face)
        return PL_ERROR_DATA;
    *reference = blank_reference(character);
    if (character >= FONT_FIRST_PAIR)
        return measure_pair(face, character, reference);
    PL_TRY(load_model(face, character, &reference->model));
    FT_GlyphSlot slot = face->face->glyph;
    return font_features_of_outline(slot->library, &slot->outline, &reference->features);
}

static pl_status open_file(FT_Library library, const char *path, font_comparison_face *face)
{
    const FT_Error error = FT_New_Face(library, path, 0, &face->face);
    if (error || !FT_IS_SCALABLE(face->face))
        return error == FT_Err_Out_Of_Memory ? PL_ERROR_MEMORY : PL_ERROR_DATA;
    font_model model;
    PL_TRY(load_model(face, 'e', &model));
    face->x_height = model.top;
    PL_TRY(load_model(face, 'H', &model));
    face->cap_height = model.top;
    return face->x_height > 0 && face->cap_height > face->x_height ? PL_OK : PL_ERROR_DATA;
}

pl_status font_comparison_face_open(pl_context *context, FT_Library library, const char *file_name,
                                    font_comparison_face *face)
{
    *face = (font_comparison_face){0};
    pl_buffer path = {.context = context};
    const bool is_installed = font_locate(file_name, &path);
    const pl_status status =
        is_installed ? open_file(library, pl_buffer_string(&path), face) : path.status;
    pl_buffer_release(&path);
    if (status != PL_OK)
        font_comparison_face_close(face);
    return status == PL_ERROR_DATA ? PL_OK : status;
}

void font_comparison_face_close(font_comparison_face *face)
{
    if (face->face)
        FT_Done_Face(face->face);
    face->face = NULL;
}
