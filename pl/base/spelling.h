/* Finds the name that a user probably meant. */
#ifndef PL_BASE_SPELLING_H
#define PL_BASE_SPELLING_H

#include <stddef.h>

/* Starts as {.wanted = name}. */
typedef struct pl_spelling {
    const char *wanted;
    const char *nearest; /* NULL until a candidate is near enough */
    size_t distance;
} pl_spelling;

/* Of equally near candidates, the first stays. */
void pl_spelling_consider(pl_spelling *spelling, const char *candidate);

#endif
