/* Messages for the user. Each is given the current byte offset and page, and is escaped, so a
 * job's text may be passed to %s as it is. A warning that repeats is delivered once. An error
 * makes the run fail (exit status 1) but does not itself stop anything. */
#ifndef PL_BASE_DIAGNOSTICS_H
#define PL_BASE_DIAGNOSTICS_H

#include "pl/base/context.h"

typedef enum pl_severity { PL_NOTE, PL_WARNING, PL_ERROR } pl_severity;

#define PL_NO_OFFSET UINT64_MAX

typedef struct pl_diagnostic {
    pl_severity severity;
    const char *message; /* one line of printable UTF-8 */
    uint64_t offset;     /* in the input file, or PL_NO_OFFSET */
    uint32_t page;       /* from 1; 0 outside a job */
} pl_diagnostic;

/* Called for one diagnostic at a time, on any thread. */
typedef void pl_diagnostic_handler(void *user, const pl_diagnostic *diagnostic);

void pl_set_diagnostic_handler(pl_context *context, pl_diagnostic_handler *handler, void *user);

/* A language calls this as it starts each command. It is one store. */
void pl_set_offset(pl_context *context, uint64_t offset);
uint64_t pl_offset(const pl_context *context);

/* The framework keeps this at the page being composed. */
void pl_set_page_number(pl_context *context, uint32_t page);

void pl_note(pl_context *context, const char *format, ...) PL_PRINTF(2);
void pl_warn(pl_context *context, const char *format, ...) PL_PRINTF(2);

/* Reports an error and returns `status`. */
pl_status pl_fail(pl_context *context, pl_status status, const char *format, ...) PL_PRINTF(3);

/* For devices, which work behind the interpreter: names `page` (0 for none) and no offset. */
void pl_report_on_page(pl_context *context, pl_severity severity, uint32_t page, const char *format,
                       ...) PL_PRINTF(4);

/* Lets each warning be delivered again, for a new input. */
void pl_forget_warnings(pl_context *context);

uint32_t pl_error_count(const pl_context *context);

#endif
