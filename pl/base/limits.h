/* The most that a job may ask of the host. Each limit has a flag; doc/safety.md lists them. */
#ifndef PL_BASE_LIMITS_H
#define PL_BASE_LIMITS_H

#include "pl/base/context.h"

typedef enum pl_limit {
    PL_LIMIT_MEMORY,       /* KiB allocated at one time */
    PL_LIMIT_PAGE_PIXELS,  /* width times height of a page */
    PL_LIMIT_PAGES,        /* pages in one job */
    PL_LIMIT_NESTING,      /* macros or streams inside each other */
    PL_LIMIT_REPLAY,       /* bytes of macros and streams run for one page */
    PL_LIMIT_PATH_POINTS,  /* points in one path */
    PL_LIMIT_DASHES,       /* dashes or hatch lines made for one path */
    PL_LIMIT_DRAWING,      /* steps of work for the paths of one page */
    PL_LIMIT_GLYPH_PIXELS, /* width times height of a downloaded glyph */
    PL_LIMIT_IMAGE_PIXELS, /* width times height of an image or pattern */
    PL_LIMIT_CLIP_DEPTH,   /* outlines intersected in one clip */
    PL_LIMIT_COUNT
} pl_limit;

uint64_t pl_limit_default(pl_limit limit);
uint64_t pl_limit_value(const pl_context *context, pl_limit limit);
void pl_limit_set(pl_context *context, pl_limit limit, uint64_t value);

/* The option that sets it, without "-d". */
const char *pl_limit_option(pl_limit limit);

/* If `amount` is over the limit: reports it with its flag and returns PL_ERROR_LIMIT. */
pl_status pl_limit_check(pl_context *context, pl_limit limit, uint64_t amount);

#endif
