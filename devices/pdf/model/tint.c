#include "devices/pdf/model/tint.h"

pdf_tint pdf_tint_of(const pl_paint *paint, bool varies_source, pl_rgb fixed)
{
    return (pdf_tint){.rop = paint->rop,
                      .is_source_transparent = paint->is_source_transparent,
                      .is_pattern_transparent = paint->is_pattern_transparent,
                      .varies_source = varies_source,
                      .fixed = fixed};
}

pdf_effect pdf_tint_effect(const pdf_tint *tint, pl_rgb colour)
{
    const pl_rgb source = tint->varies_source ? colour : tint->fixed;
    const pl_rgb texture = tint->varies_source ? tint->fixed : colour;
    if (source == PL_WHITE ? tint->is_source_transparent
                           : tint->is_pattern_transparent && texture == PL_WHITE)
        return (pdf_effect){PL_BLACK, PL_WHITE};
    return (pdf_effect){pl_rop_apply(tint->rop, PL_BLACK, source, texture) & PL_WHITE,
                        pl_rop_apply(tint->rop, PL_WHITE, source, texture) & PL_WHITE};
}

/* A set, by pdf_blend. */
static uint32_t exact_blends(pdf_effect effect, pdf_ground ground)
{
    const bool is_known = ground == PDF_ON_WHITE || ground == PDF_ON_BLACK;
    uint32_t blends = 0;
    if (is_known || effect.on_black == effect.on_white || pdf_effect_is_none(effect))
        blends |= 1U << PDF_NORMAL;
    if (ground == PDF_ON_ANY && !(pdf_is_pure(effect.on_black) && pdf_is_pure(effect.on_white)))
        return blends;
    if (effect.on_black == PL_BLACK)
        blends |= 1U << PDF_MULTIPLY;
    if (effect.on_white == PL_WHITE)
        blends |= 1U << PDF_SCREEN;
    if (effect.on_black == (effect.on_white ^ PL_WHITE))
        blends |= 1U << PDF_DIFFERENCE;
    return blends;
}

bool pdf_tint_choose_blend(pdf_tint *tint, const pl_rgb *colours, size_t count)
{
    uint32_t blends = UINT32_MAX;
    for (size_t i = 0; i < count && blends; i++)
        blends &= exact_blends(pdf_tint_effect(tint, colours[i]), tint->ground);
    if (blends)
        tint->blend = (pdf_blend)__builtin_ctz(blends);
    return blends != 0;
}

pl_rgb pdf_tint_apply(const pdf_tint *tint, pl_rgb colour)
{
    const pdf_effect effect = pdf_tint_effect(tint, colour);
    if (tint->blend == PDF_SCREEN || tint->blend == PDF_DIFFERENCE || tint->ground == PDF_ON_BLACK)
        return effect.on_black;
    if (tint->blend == PDF_MULTIPLY || tint->ground == PDF_ON_WHITE)
        return effect.on_white;
    return pdf_effect_is_none(effect) ? PDF_CLEAR : effect.on_white;
}

bool pdf_tint_as_ramp(const pdf_tint *tint, pdf_ramp *ramp)
{
    /* White may be transparent, so the top of the ramp is put together from two other grays. */
    const pl_rgb black = pdf_tint_apply(tint, PL_BLACK);
    const pl_rgb high_bits = pdf_tint_apply(tint, 0xFEFEFE);
    const pl_rgb low_bit = pdf_tint_apply(tint, 0x010101);
    const pl_rgb white = (high_bits & 0xFEFEFE) | (low_bit & 0x010101);
    const pl_rgb varying = black ^ white;
    if ((black | high_bits | low_bit) & PDF_CLEAR)
        return false;
    if (!pdf_is_pure(varying) || !pdf_is_pure(black & varying))
        return false;
    *ramp = (pdf_ramp){black, white, pdf_tint_apply(tint, PL_WHITE) != white};
    return !ramp->masks_white || pdf_effect_is_none(pdf_tint_effect(tint, PL_WHITE));
}
