/* Recognises what users send that is no job for us, so that it is named and not printed. */
#ifndef PL_INPUT_FOREIGN_H
#define PL_INPUT_FOREIGN_H

#include "pl/base/reader.h"

typedef struct pl_foreign_format {
    const char *name;
    const char *advice;
} pl_foreign_format;

/* By the signature at the start of the data; NULL if it has none that is known. */
const pl_foreign_format *pl_recognise_foreign(pl_bytes start);

/* Whether the data is mostly what neither text nor escape sequences explain. */
bool pl_looks_like_noise(pl_bytes start);

#endif
