/* What every part of one instance shares: the memory budget, the limits, the place in the input
 * and the way out for diagnostics. Nothing is global, so many instances run in one process.
 * Every function here may be called from any thread. */
#ifndef PL_BASE_CONTEXT_H
#define PL_BASE_CONTEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "pl/base/status.h"

typedef struct pl_context pl_context;

/* NULL when out of memory. */
pl_context *pl_context_new(void);

/* Every allocation made under the context must be freed first. */
void pl_context_drop(pl_context *context);

/* A number above zero that this context has not given before. */
uint64_t pl_context_new_id(pl_context *context);

/* Asks the run to stop. Safe in a signal handler. */
void pl_context_cancel(pl_context *context);

/* Long loops of a language poll this and return PL_STOPPED. Devices finish their page. */
bool pl_context_is_cancelled(const pl_context *context);

#endif
