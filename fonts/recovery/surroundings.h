/* What the neighbours of a subject are, as far as their characters have been chosen. */
#ifndef FONTS_RECOVERY_SURROUNDINGS_H
#define FONTS_RECOVERY_SURROUNDINGS_H

#include "fonts/recovery/survey.h"

enum { FONT_WORD_PLACES = 12 };

/* Stands for the subject itself as its own neighbour, as in "all". */
enum { FONT_ITSELF = 1 };

/* What the places of one subject show. */
typedef struct font_surroundings {
    uint32_t before[FONT_WORD_PLACES], after[FONT_WORD_PLACES], count; /* 0 ends a word */
    float scripts[FONT_SCRIPT_COUNT]; /* votes of letters that only one script has */
    float strange_share;              /* of neighbours that look like nothing */
    uint32_t text_count;              /* of those that look like letters or digits */
    bool is_accent, is_below;         /* mostly */
    bool needs_no_dot;                /* it is mostly under an accent, or the hook of an f */
} font_surroundings;

font_surroundings font_look_around(const font_survey *survey, const font_subject *subject);

/* How much of the text around is in `script`, from 0 to 1. */
float font_script_share(const font_surroundings *around, font_script script);

/* Whether it looks like no character. */
bool font_subject_is_strange(const font_subject *subject);

/* The value for the subject's `script`. */
font_script font_script_shown_by(const font_subject *subject);

#endif
