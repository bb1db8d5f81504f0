/* The Printer Job Language: runs one line at a time and keeps the environment that the
 * languages take their defaults from. */
#ifndef PL_PJL_PJL_H
#define PL_PJL_PJL_H

#include "pl/pjl/environment.h"
#include "pl/pjl/files.h"
#include "pl/pjl/line.h"

/* Set up by pl_pjl_init. */
typedef struct pl_pjl {
    pl_context *context;
    pl_pjl_environment environment;
    pl_pjl_files files;
    pl_buffer reply; /* for the back channel; the caller empties it */
    bool has_listener;

    uint32_t job_depth; /* JOBs without their EOJ */
    char job_name[81];
    bool is_secure;                /* the JOB gave the password */
    uint32_t start_page, end_page; /* of the JOB */
    uint32_t job_pages, total_pages;
    bool reports_jobs, reports_pages; /* USTATUS */

    char entered_language[32]; /* set by ENTER; the caller clears it */
    uint64_t data_left;        /* of an FSDOWNLOAD or FSAPPEND, to be given to pl_pjl_take_data */
    pl_buffer *data_file;      /* NULL if that data is dropped */
} pl_pjl;

void pl_pjl_init(pl_pjl *pjl, pl_context *context);
void pl_pjl_release(pl_pjl *pjl);

/* `text` is the line after "@PJL", without its end. */
pl_status pl_pjl_run_line(pl_pjl *pjl, pl_bytes text);

/* What the line does, for --dump. */
const char *pl_pjl_meaning(pl_bytes text);

/* Runs -J's commands, separated by semicolons. What they SET holds for every job. */
pl_status pl_pjl_run_preset(pl_pjl *pjl, const char *commands);

pl_status pl_pjl_take_data(pl_pjl *pjl, pl_bytes data);

/* A UEL: outside JOB and EOJ, it ends the job and its settings. */
void pl_pjl_exit_language(pl_pjl *pjl);

/* The end of an input ends its job, with or without EOJ. */
void pl_pjl_end_input(pl_pjl *pjl);

/* Counts a page, and says whether the JOB's START and END let it print. */
bool pl_pjl_count_page(pl_pjl *pjl);

#endif
