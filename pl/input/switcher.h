/* Splits one input into jobs and gives each to its language: by UEL, PJL and sensing. */
#ifndef PL_INPUT_SWITCHER_H
#define PL_INPUT_SWITCHER_H

#include "pl/input/plain_text.h"

typedef enum pl_switcher_state {
    PL_BETWEEN_JOBS,
    PL_IN_PJL_DATA,
    PL_IN_LONG_LINE,
    PL_IN_PRESCRIBE,
    PL_IN_FILLER,
    PL_CHOOSING_LANGUAGE,
    PL_IN_PLAIN_TEXT,
    PL_IN_LANGUAGE,
    PL_SKIPPING_TO_UEL
} pl_switcher_state;

enum { PL_MOST_END_MARKS = 1024 };

/* Set up by pl_switcher_begin. */
typedef struct pl_switcher {
    pl_host *host;
    pl_switcher_state state;
    pl_status halt; /* not PL_OK once the rest of the input is of no use */
    pl_buffer pending;
    uint8_t held[PL_MOST_END_MARKS]; /* Ctrl-Z or Ctrl-D and filler that may end the file */
    size_t held_size;
    bool is_ending; /* at most `held` is still to come */
    uint64_t offset, job_offset;
    uint32_t errors_before_input, errors_before_job, jobs;
    bool has_job_control; /* a UEL or PJL was seen */

    const pl_language_module *module; /* of the job that is running */
    void *language;

    size_t text_examined; /* bytes known to hold no escape */
    pl_plain_text text;
    pl_buffer converted;
} pl_switcher;

void pl_switcher_begin(pl_switcher *switcher, pl_host *host);

/* Both return `halt`. A job's own failure is reported and counted, and the next job runs. */
pl_status pl_switcher_feed(pl_switcher *switcher, pl_bytes bytes);
pl_status pl_switcher_end(pl_switcher *switcher);

/* The rest is shared by switcher.c and job.c. A step consumes input or changes the state; if it
 * does neither, it needs more input. */

pl_status pl_step_choose_language(pl_switcher *switcher, pl_input *input);
pl_status pl_step_plain_text(pl_switcher *switcher, pl_input *input);
pl_status pl_step_language(pl_switcher *switcher, pl_input *input);

/* Ends the running job, if any, and says whether the input can go on. */
pl_status pl_switcher_end_job(pl_switcher *switcher, pl_status outcome);

#endif
