/* HP's print model for one colour at a time. With one operand of a ROP fixed, each colour of the
 * other does something simple to the page, which one of PDF's blend modes can often do exactly. */
#ifndef DEVICES_PDF_MODEL_TINT_H
#define DEVICES_PDF_MODEL_TINT_H

#include "pl/page/paint.h"

/* In place of a colour: the page is left alone. */
enum { PDF_CLEAR = 0x1000000 };

/* What is known of the page under a mark. A pure colour has each component at 0 or 255; where
 * either side is pure, AND, OR and XOR equal Multiply, Screen and Difference. */
typedef enum pdf_ground { PDF_ON_ANY, PDF_ON_PURE, PDF_ON_WHITE, PDF_ON_BLACK } pdf_ground;

typedef enum pdf_blend { PDF_NORMAL, PDF_MULTIPLY, PDF_SCREEN, PDF_DIFFERENCE } pdf_blend;

/* It has no padding, so it can be added to a key. */
typedef struct pdf_tint {
    uint8_t rop;
    bool is_source_transparent;
    bool is_pattern_transparent;
    bool varies_source; /* else the texture varies */
    pl_rgb fixed;       /* the other operand */
    pdf_ground ground;
    pdf_blend blend;
} pdf_tint;

/* Shows an image as it is. */
#define PDF_PLAIN_TINT ((pdf_tint){.rop = PL_ROP_S, .varies_source = true})

/* A ROP works bit by bit, so its results on these two pages give its result on any. */
typedef struct pdf_effect {
    pl_rgb on_black, on_white;
} pdf_effect;

static inline bool pdf_effect_is_none(pdf_effect effect)
{
    return effect.on_black == PL_BLACK && effect.on_white == PL_WHITE;
}

static inline bool pdf_is_pure(pl_rgb colour)
{
    return colour == (colour & 0x010101) * 0xFF;
}

pdf_tint pdf_tint_of(const pl_paint *paint, bool varies_source, pl_rgb fixed);
pdf_effect pdf_tint_effect(const pdf_tint *tint, pl_rgb colour);

/* Sets the first blend mode that is exact for all the colours on the tint's ground. */
bool pdf_tint_choose_blend(pdf_tint *tint, const pl_rgb *colours, size_t count);

/* What to paint for `colour` in the chosen blend mode, or PDF_CLEAR. */
pl_rgb pdf_tint_apply(const pdf_tint *tint, pl_rgb colour);

/* A tint as PDF can state it for samples that have no palette. */
typedef struct pdf_ramp {
    pl_rgb from_black, from_white; /* each component runs evenly between these */
    bool masks_white;
} pdf_ramp;

bool pdf_tint_as_ramp(const pdf_tint *tint, pdf_ramp *ramp);

#endif
