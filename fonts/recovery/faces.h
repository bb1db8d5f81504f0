/* Measures the characters of an installed face, for shapes to be compared with. */
#ifndef FONTS_RECOVERY_FACES_H
#define FONTS_RECOVERY_FACES_H

#include "fonts/recovery/features.h"

/* A character's measures in one face, in ems from its origin, with y up. */
typedef struct font_model {
    uint32_t character;
    float left, bottom, right, top; /* of the ink */
    float advance;
    float x_height, cap_height; /* of the face */
    float accent_share; /* of the height, for a letter that is put together from two parts */
} font_model;

typedef struct font_reference {
    font_features features;
    font_model model;
    bool is_accent, is_letter;
    bool is_spare;  /* the first faces have the character too */
    float handicap; /* added to its distances */
} font_reference;

typedef struct font_comparison_face {
    FT_Face face; /* NULL if it cannot be used */
    float x_height, cap_height;
} font_comparison_face;

/* A face that is missing or unreadable is no error: it has no characters. */
pl_status font_comparison_face_open(pl_context *context, FT_Library library, const char *file_name,
                                    font_comparison_face *face);
void font_comparison_face_close(font_comparison_face *face);

/* A common design that no comparison face has, made from another glyph. */
typedef struct font_derivation {
    uint32_t character, source;
    enum { FONT_ASCENDS, FONT_IS_SHORT, FONT_DESCENDS } stance;
    bool is_mirrored;
} font_derivation;

/* These return PL_ERROR_DATA if the face lacks the glyph. */
pl_status font_comparison_face_derive(const font_comparison_face *face,
                                      const font_derivation *design, font_reference *reference);
pl_status font_comparison_face_measure(const font_comparison_face *face, uint32_t character,
                                       font_reference *reference);

#endif
