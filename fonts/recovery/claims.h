/* What a font says about its own characters: by its symbol set, or by the order of its TrueType
 * glyphs. A font is believed when the shapes that can be checked bear it out. */
#ifndef FONTS_RECOVERY_CLAIMS_H
#define FONTS_RECOVERY_CLAIMS_H

#include "fonts/recovery/survey.h"

/* Adds the open subjects' choices to the evidence about their fonts. */
void font_weigh_claims(const font_survey *survey);

/* The character that the subject's font is believed to give it, or 0. Sets `*method` if not 0. */
uint32_t font_believed_claim(const font_subject *subject, unsigned *method);

#endif
