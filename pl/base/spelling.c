#include "pl/base/spelling.h"

#include <string.h>
#include <strings.h>

#include "pl/base/status.h"

enum { LONGEST_NAME = 63, MOST_EDITS = 2 };

/* Levenshtein's distance, ignoring case. */
static size_t edit_distance(const char *a, const char *b)
{
    const size_t length = PL_MIN(strlen(b), LONGEST_NAME);
    size_t row[LONGEST_NAME + 1];
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (; *a; a++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            const size_t replaced = diagonal + (strncasecmp(a, b + j - 1, 1) != 0);
            diagonal = row[j];
            row[j] = PL_MIN(replaced, PL_MIN(row[j], row[j - 1]) + 1);
        }
    }
    return row[length];
}

void pl_spelling_consider(pl_spelling *spelling, const char *candidate)
{
    const size_t length = strlen(spelling->wanted);
    size_t distance = edit_distance(spelling->wanted, candidate);
    /* "pdf" for "pdfwrite" is a likelier slip than most of two letters. */
    if (length >= 3 && strncasecmp(spelling->wanted, candidate, length) == 0)
        distance = PL_MIN(distance, 1);
    if (distance <= MOST_EDITS && distance < length &&
        (!spelling->nearest || distance < spelling->distance)) {
        spelling->nearest = candidate;
        spelling->distance = distance;
    }
}
