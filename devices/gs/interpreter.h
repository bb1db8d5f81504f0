/* One instance of Ghostscript, under -dSAFER, with its messages kept from the terminal. */
#ifndef DEVICES_GS_INTERPRETER_H
#define DEVICES_GS_INTERPRETER_H

#include "pl/base/buffer.h"

/* Starts as BRIDGE_INTERPRETER(context), and must not move while it runs. */
typedef struct bridge_interpreter {
    void *instance;     /* NULL unless it runs */
    pl_buffer printed;  /* the standard output of the last call */
    pl_buffer messages; /* its standard error */
} bridge_interpreter;

#define BRIDGE_INTERPRETER(owner)                                                                  \
    ((bridge_interpreter){.printed = {.context = (owner)}, .messages = {.context = (owner)}})

/* These three give PL_ERROR_IO if Ghostscript fails, and leave it to the caller to report that. */

/* Each of the `arguments` ends with a NUL. On failure it does not run. */
pl_status bridge_start(bridge_interpreter *interpreter, const pl_buffer *arguments);

/* `code` must hold nothing from a job but numbers. */
pl_status bridge_run(bridge_interpreter *interpreter, const char *code);

/* Closes the device, and so completes its file. Does nothing unless it runs. */
pl_status bridge_stop(bridge_interpreter *interpreter);

void bridge_release(bridge_interpreter *interpreter);

/* Passes on what the last call said, and returns its `status`. If that is PL_ERROR_IO, this is an
 * error on `page` of the device `name`. */
pl_status bridge_report(bridge_interpreter *interpreter, pl_status status, const char *name,
                        uint32_t page);

/* Appends `prefix`, `text` and a NUL. */
pl_status bridge_add_argument(pl_buffer *arguments, const char *prefix, const char *text);

#endif
