/* Chooses among the characters that each open subject looks like, by its size and place in the line
 * and by the words that it is in. Choices depend on each other, so they are made in rounds. */
#ifndef FONTS_RECOVERY_CHOICE_H
#define FONTS_RECOVERY_CHOICE_H

#include "fonts/recovery/survey.h"

/* Starts each open subject at the character that it looks most like. */
void font_choose_by_looks(const font_survey *survey);

/* Sets each open subject's choice, character, lead, frame and rough measures. */
void font_choose_by_context(const font_survey *survey);

/* Gives up the subjects that are too unlike their choice, and tells letters of different scripts
 * apart that look the same. */
void font_conclude_choices(const font_survey *survey);

#endif
