/* Sizes, baselines and advances of glyphs, from the neighbours whose characters are known. */
#ifndef FONTS_RECOVERY_MEASURES_H
#define FONTS_RECOVERY_MEASURES_H

#include "fonts/recovery/survey.h"

/* Sets the subject's frame. */
void font_find_frame(const font_survey *survey, font_subject *subject);

/* How far the subject is from where the model would stand in its frame: the sum of the squared
 * errors of top and bottom, in cap heights. 0 if the frame is unknown. */
double font_misfit(const font_subject *subject, const font_model *model);

/* A glyph with a greater misfit has a line of its own, as an exponent has. */
#define FONT_MISFIT_MAX 0.1

/* Sets the measures of the subject's reading from its choice and frame alone. */
void font_measure_roughly(font_subject *subject);

/* Measures all open subjects for good: neighbours get one baseline and one size, and the letters
 * of a word meet. */
void font_measure_page(const font_survey *survey);

#endif
