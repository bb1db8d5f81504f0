/* The glyphs of installed faces that shapes are compared with. They are measured a batch at a
 * time, commonest first, and only as long as some shape has found no close match. */
#ifndef FONTS_RECOVERY_REFERENCES_H
#define FONTS_RECOVERY_REFERENCES_H

#include "fonts/freetype.h"
#include "fonts/recovery/faces.h"

/* Starts as {.context = context}. */
typedef struct font_references {
    pl_context *context;
    font_engine engine;
    font_reference *items;
    size_t count, capacity;
    size_t batches;      /* loaded so far */
    size_t first_count;  /* items that every comparison needs */
    size_t needed_count; /* items that are not spare */
    size_t lesson_count; /* items that were learnt from the job */
} font_references;

/* Starts `engine` and loads the batches that every comparison needs, unless that was done. */
pl_status font_references_open(font_references *references);
void font_references_release(font_references *references);

bool font_references_are_complete(const font_references *references);

/* Adds the next batch; nothing, if its face is not installed. */
pl_status font_references_extend(font_references *references);

pl_status font_references_add(font_references *references, const font_reference *reference);

/* Whether shapes are compared with this character, or its twin in another script. */
bool font_references_cover(uint32_t character);

#endif
