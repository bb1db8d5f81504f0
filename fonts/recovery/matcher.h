/* Lists the characters that a picture looks like, whatever its size and place in the line. */
#ifndef FONTS_RECOVERY_MATCHER_H
#define FONTS_RECOVERY_MATCHER_H

#include "fonts/recovery/references.h"

enum { FONT_CANDIDATES_MAX = 16 };

/* Distances, as features.h has them. */
#define FONT_DISTANCE_SAME 0.045F  /* the same design */
#define FONT_DISTANCE_LEARNT 0.05F /* a design that was learnt, from itself */
#define FONT_DISTANCE_SURE 0.12F   /* the same character in a like design */
#define FONT_DISTANCE_LIKE 0.20F   /* the same character in any design */
#define FONT_DISTANCE_MAX 0.30F    /* beyond this, nothing is recognised in any context */

/* A character, as the face that has it most like the picture draws it. */
typedef struct font_candidate {
    font_model model;
    float distance;
} font_candidate;

typedef struct font_candidates {
    font_candidate items[FONT_CANDIDATES_MAX]; /* nearest first */
    uint32_t count;
} font_candidates;

/* Loads more references as long as none is of the same design. A hasty match gives up if the first
 * faces have nothing like the picture. */
pl_status font_match(font_references *references, font_pixels pixels, bool is_hasty,
                     font_candidates *candidates);

/* Makes the picture a reference for the character, so that its design is known at other sizes and
 * under accents. */
pl_status font_learn(font_references *references, font_pixels pixels, uint32_t character);
bool font_is_learnt(const font_references *references, font_pixels pixels);

static inline bool font_candidates_are_strange(const font_candidates *candidates)
{
    return candidates->count == 0 || candidates->items[0].distance > FONT_DISTANCE_LIKE;
}

/* NULL if the character, or its Latin twin, is not among them. */
const font_candidate *font_candidates_find(const font_candidates *candidates, uint32_t character);

#endif
