/* The interface of a page description language.
 *
 * A language is a push parser. It is opened once for a run, so what a job makes permanent lasts
 * to the next, and it is fed each job in slices of any size. */
#ifndef PL_LANGUAGE_H
#define PL_LANGUAGE_H

#include "pl/host.h"

/* A language consumes whole commands by advancing `next`. It may leave an unfinished one, which
 * it is given again with more bytes behind it, so it need never allocate for data to come. */
typedef struct pl_input {
    const uint8_t *next;
    const uint8_t *end;
    uint64_t end_offset; /* of `end` in the file */
    bool is_last;        /* nothing follows: an unfinished command is a job cut short */
} pl_input;

static inline uint64_t pl_input_offset(const pl_input *input, const uint8_t *at)
{
    return input->end_offset - (uint64_t)(input->end - at);
}

/* The Universal Exit Language command, which ends a job in any language. */
#define PL_UEL "\033%-12345X"
enum { PL_UEL_SIZE = 9 };

typedef enum pl_match { PL_NO_MATCH, PL_MATCH, PL_MATCH_NEEDS_MORE } pl_match;

/* Whether a UEL starts at `at`. Never PL_MATCH_NEEDS_MORE on the last input. */
pl_match pl_input_match_uel(const pl_input *input, const uint8_t *at);

typedef enum pl_confidence {
    PL_NOT_MINE,
    PL_COULD_BE_MINE, /* plain text, for PCL */
    PL_LIKELY_MINE,
    PL_SURELY_MINE
} pl_confidence;

/* A language sees this much of a job to sense it, or all of a shorter one. */
enum { PL_SENSE_SIZE = 4096 };

typedef struct pl_language_module {
    const char *name;           /* as in PJL's ENTER LANGUAGE and -L */
    const char *const *aliases; /* NULL, or ends with NULL */
    const char *description;

    /* As in GhostPCL, these hold for PCL 5 and plots, but not for XL. */
    bool obeys_pjl_resolution; /* without -r, PJL's RESOLUTION is that of the pages */
    bool obeys_page_geometry;  /* -g overrides the paper that a job asks for */

    pl_confidence (*sense)(pl_bytes start);

    /* On failure it leaves nothing to close. */
    pl_status (*open)(pl_host *host, void **language);
    void (*close)(void *language);

    /* Takes its defaults from pl_host_job. If this fails, end_job is not called. */
    pl_status (*begin_job)(void *language);

    /* PL_OK asks for more. PL_END_OF_JOB leaves `next` at the UEL, or at whatever follows the
     * language's own data. After a failure the framework skips to the next UEL. */
    pl_status (*feed)(void *language, pl_input *input);

    /* Emits a partly drawn page and drops what was temporary. `outcome` is what the last feed
     * returned, so PL_OK means that the file ended. */
    pl_status (*end_job)(void *language, pl_status outcome);

    const struct pl_guest_procedures *guest; /* NULL unless it can run inside another language */
} pl_language_module;

#endif
