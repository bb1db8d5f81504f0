#include "devices/pdf/model/reduce.h"

/* The colours of the operand that varies. */
typedef struct operand {
    const pl_image *image; /* NULL for one colour */
    pl_rgb colours[PDF_LEVEL_COUNT];
    size_t count;
} operand;

bool pdf_solid_texture(pdf_survey *survey, const pl_paint *paint, pl_rgb *texture)
{
    *texture = pdf_survey_treat(survey, paint, paint->colour);
    if (!paint->pattern || !(pl_rop_uses_texture(paint->rop) || paint->is_pattern_transparent))
        return true;
    pl_rgb colours[PDF_LEVEL_COUNT];
    if (pdf_survey_colours(survey, paint->pattern->tile, colours) != 1)
        return false;
    *texture = pdf_survey_treat(survey, paint, colours[0]);
    return true;
}

static bool needs_ramp(const operand *varying)
{
    return varying->image && !pdf_has_levels(varying->image);
}

static bool is_exact(const pdf_reducer *reducer, const operand *varying, pdf_tint *tint)
{
    if (!pdf_tint_choose_blend(tint, varying->colours, varying->count) ||
        (tint->blend != PDF_NORMAL && !reducer->allows_blending))
        return false;
    if (!needs_ramp(varying))
        return true;
    pdf_ramp ramp;
    if (!pdf_tint_as_ramp(tint, &ramp) || (ramp.masks_white && !reducer->backdrop))
        return false;
    return varying->image->format == PL_IMAGE_RGB24 ||
           (pl_rgb_is_gray(ramp.from_black) && pl_rgb_is_gray(ramp.from_white));
}

/* A stencil is as good as an opaque image, but a colour key is slow and coarse in many readers. */
static bool needs_colour_key(const operand *varying, const pdf_tint *tint)
{
    if (!varying->image || varying->image->format == PL_IMAGE_INDEXED1)
        return false;
    for (size_t i = 0; i < varying->count; i++)
        if (pdf_tint_apply(tint, varying->colours[i]) == PDF_CLEAR)
            return true;
    return false;
}

/* A tint cannot change saturation. */
static bool needs_treatment(const pl_paint *paint, const operand *varying)
{
    bool has_hue = needs_ramp(varying) && varying->image->format == PL_IMAGE_RGB24;
    for (size_t i = 0; i < varying->count; i++)
        has_hue |= !pl_rgb_is_gray(varying->colours[i]) && !pdf_is_pure(varying->colours[i]);
    return paint->controls.is_vivid && has_hue;
}

static bool reduce(const pdf_reducer *reducer, const pl_mark *mark, const operand *varying,
                   pdf_tint *tint)
{
    if (varying->image && (needs_treatment(mark->paint, varying) ||
                           !pdf_survey_is_sound(reducer->survey, varying->image)))
        return false;
    if (!reducer->backdrop) {
        tint->ground = reducer->assumed;
        return is_exact(reducer, varying, tint);
    }
    if (is_exact(reducer, varying, tint) && tint->blend == PDF_NORMAL &&
        !needs_colour_key(varying, tint))
        return true;
    tint->ground = pdf_backdrop_under(reducer->backdrop, mark->bounds);
    return is_exact(reducer, varying, tint);
}

/* The one colour that all of the operand gives, if there is one. */
static bool is_uniform(const operand *varying, const pdf_tint *tint, pl_rgb *colour)
{
    *colour = varying->count > 0 ? pdf_tint_apply(tint, varying->colours[0]) : PDF_CLEAR;
    for (size_t i = 1; i < varying->count; i++)
        if (pdf_tint_apply(tint, varying->colours[i]) != *colour)
            return false;
    return true;
}

bool pdf_reduce_ink(const pdf_reducer *reducer, const pl_mark *mark, pl_rgb source, pdf_ink *ink)
{
    const pl_paint *paint = mark->paint;
    source = pdf_survey_treat(reducer->survey, paint, source);
    *ink = (pdf_ink){.colour = PDF_CLEAR, .tint = pdf_tint_of(paint, false, source)};
    if (source == PL_WHITE && paint->is_source_transparent && reducer->backdrop)
        return true;
    operand texture;
    texture.image = NULL;
    texture.count = 1;
    if (!pdf_solid_texture(reducer->survey, paint, &texture.colours[0])) {
        texture.image = paint->pattern->tile;
        texture.count = pdf_survey_colours(reducer->survey, texture.image, texture.colours);
    }
    if (!reduce(reducer, mark, &texture, &ink->tint))
        return false;
    if (!is_uniform(&texture, &ink->tint, &ink->colour))
        ink->pattern = paint->pattern;
    else if (ink->tint.ground == PDF_ON_WHITE && ink->colour == PL_WHITE && reducer->backdrop)
        ink->colour = PDF_CLEAR;
    return true;
}

bool pdf_reduce_image(const pdf_reducer *reducer, const pl_mark *mark, pdf_tint *tint)
{
    pl_rgb texture;
    if (!pdf_solid_texture(reducer->survey, mark->paint, &texture))
        return false;
    operand source;
    source.image = mark->image.image;
    source.count = pdf_survey_colours(reducer->survey, source.image, source.colours);
    *tint = pdf_tint_of(mark->paint, true, texture);
    return reduce(reducer, mark, &source, tint);
}
