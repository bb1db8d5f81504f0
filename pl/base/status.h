/* The result of every call that can fail. Whoever detects a fault reports it (diagnostics.h) and
 * returns its status; callers pass the status up without reporting it again. */
#ifndef PL_BASE_STATUS_H
#define PL_BASE_STATUS_H

typedef enum pl_status {
    PL_OK,
    PL_END_OF_JOB,   /* a language reached a UEL or the end of its own data */
    PL_STOPPED,      /* cancelled, or no later page is wanted: unwind quietly */
    PL_ERROR_DATA,   /* the job is wrong; the next job still runs */
    PL_ERROR_LIMIT,  /* the job passed a limit of limits.h; the next job still runs */
    PL_ERROR_MEMORY, /* an allocation failed; the framework reports this one */
    PL_ERROR_IO,     /* input or output failed; the run ends */
    PL_ERROR_USAGE   /* an option is wrong; the run ends */
} pl_status;

/* Returns from the calling function unless `call` gives PL_OK. */
#define PL_TRY(call)                                                                               \
    do {                                                                                           \
        const pl_status pl_tried = (call);                                                         \
        if (pl_tried != PL_OK)                                                                     \
            return pl_tried;                                                                       \
    } while (0)

#define PL_COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define PL_MIN(a, b) ((a) < (b) ? (a) : (b))
#define PL_MAX(a, b) ((a) > (b) ? (a) : (b))
#define PL_CLAMP(value, low, high) PL_MAX(low, PL_MIN(value, high))
#define PL_PRINTF(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

#endif
