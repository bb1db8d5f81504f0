/* gpcl6's switches, each of which sets a named option (pl/options.h). */
#ifndef PL_COMMAND_SWITCHES_H
#define PL_COMMAND_SWITCHES_H

#include "pl/options.h"

/* Whether `text` is a whole switch whose value is the next argument, as in "-o FILE". */
bool pl_switch_needs_value(const char *text);

/* `value` is that next argument, or NULL. Reports a wrong switch and returns PL_ERROR_USAGE. */
pl_status pl_switch_apply(pl_context *context, pl_options *options, const char *text,
                          const char *value);

#endif
