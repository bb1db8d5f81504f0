/* The named paper and envelope sizes. Each language maps its own codes to these. */
#ifndef PL_PAGE_MEDIA_H
#define PL_PAGE_MEDIA_H

#include <stddef.h>

/* In points, short edge first, at the whole number of 300-dpi dots that HP's printers use. */
typedef struct pl_media {
    const char *name;     /* as PJL's PAPER has it, such as "LETTER", "A4", "COM10", "JISB5" */
    const char *pwg_name; /* PWG 5101.1 */
    double width, height;
} pl_media;

/* By PJL, Ghostscript or PWG name, in any case; NULL if unknown. */
const pl_media *pl_media_named(const char *name);

/* The named size within a point and a half of this one, or NULL. */
const pl_media *pl_media_of_size(double width, double height);

/* NULL past the last. */
const pl_media *pl_media_at(size_t index);

#endif
