#include "pl/base/context.h"

#include <stdlib.h>

#include "pl/base/context_state.h"

pl_context *pl_context_new(void)
{
    pl_context *context = calloc(1, sizeof *context);
    if (!context)
        return NULL;
    pthread_mutex_init(&context->reporting, NULL);
    for (pl_limit limit = 0; limit < PL_LIMIT_COUNT; limit++)
        pl_limit_set(context, limit, pl_limit_default(limit));
    atomic_init(&context->interpreter, pthread_self());
    pl_set_offset(context, PL_NO_OFFSET);
    return context;
}

void pl_context_drop(pl_context *context)
{
    if (!context)
        return;
    pthread_mutex_destroy(&context->reporting);
    free(context);
}

uint64_t pl_context_new_id(pl_context *context)
{
    return atomic_fetch_add_explicit(&context->last_id, 1, memory_order_relaxed) + 1;
}

void pl_context_cancel(pl_context *context)
{
    atomic_store_explicit(&context->is_cancelled, true, memory_order_relaxed);
}

bool pl_context_is_cancelled(const pl_context *context)
{
    return atomic_load_explicit(&context->is_cancelled, memory_order_relaxed);
}
