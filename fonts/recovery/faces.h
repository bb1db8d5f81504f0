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
    bool is_spare; /* the first faces have the character too */
} font_reference;

/* Starts with `is_slanted` alone. */
typedef struct font_comparison_face {
    bool is_slanted; /* an upright file stands for an italic that may not be installed */
    FT_Face face;    /* NULL if it cannot be used */
    float x_height, cap_height;
} font_comparison_face;

/* A face that is missing or unreadable is no error: it has no characters. */
pl_status font_comparison_face_open(pl_context *context, FT_Library library, const char *file_name,
                                    font_comparison_face *face);
void font_comparison_face_close(font_comparison_face *face);

/* PL_ERROR_DATA if the face lacks the character. */
pl_status font_comparison_face_measure(const font_comparison_face *face, uint32_t character,
                                       font_reference *reference);

#endif
