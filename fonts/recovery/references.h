/* The glyphs of installed faces that shapes are compared with. They are measured a batch at a
 * time, commonest first, and only as long as some shape has found no close match. */
#ifndef FONTS_RECOVERY_REFERENCES_H
#define FONTS_RECOVERY_REFERENCES_H

#include "fonts/recovery/features.h"

/* A character's measures in one face, in ems from its origin, with y up. */
typedef struct font_model {
    uint32_t character;
    float left, bottom, right, top; /* of the ink */
    float advance;
    float x_height, cap_height; /* of the face */
} font_model;

typedef struct font_reference {
    font_features features;
    font_model model;
    bool is_accent, is_letter;
    bool is_spare; /* an earlier batch has the character, in a face of this style */
} font_reference;

/* Starts as {.context = context}. */
typedef struct font_references {
    pl_context *context;
    struct FT_MemoryRec_ memory;
    FT_Library library;
    font_reference *items;
    size_t count, capacity;
    size_t batches;      /* loaded so far */
    size_t needed_count; /* items that are not spare */
} font_references;

/* Makes `library` and loads the batches that every comparison needs, unless that was done. */
pl_status font_references_open(font_references *references);
void font_references_release(font_references *references);

bool font_references_are_complete(const font_references *references);

/* Adds the next batch; nothing, if its face is not installed. */
pl_status font_references_extend(font_references *references);

/* Whether shapes are compared with this character, or its twin in another script. */
bool font_references_cover(uint32_t character);

#endif
