#include "pl/base/memory.h"

#include <stdlib.h>
#include <string.h>

#include "pl/base/context_state.h"

/* Stands before each block, so that freeing needs no context. */
typedef struct block_header {
    _Alignas(16) pl_context *context;
    size_t size; /* with this header */
} block_header;

static void *refuse(pl_context *context, pl_shortage why)
{
    atomic_store(&context->shortage, (int)why);
    return NULL;
}

static void refund(pl_context *context, size_t size)
{
    atomic_fetch_sub_explicit(&context->memory_in_use, size, memory_order_relaxed);
}

static bool charge(pl_context *context, size_t size)
{
    const size_t before =
        atomic_fetch_add_explicit(&context->memory_in_use, size, memory_order_relaxed);
    const uint64_t wanted = (before + size) / 1024, limit = context->limits[PL_LIMIT_MEMORY];
    if (wanted <= limit)
        return true;
    /* A job that runs away must not starve the workers that are drawing its finished pages. */
    if (wanted - limit <= limit / 4 && !pthread_equal(pthread_self(), context->interpreter))
        return true;
    refund(context, size);
    return false;
}

static void *allocate(pl_context *context, block_header *old, size_t size, bool zeroed)
{
    if (size > SIZE_MAX / 4 || !charge(context, size + sizeof *old))
        return refuse(context, PL_OVER_BUDGET);
    const size_t old_size = old ? old->size : 0;
    const size_t new_size = size + sizeof *old;
    block_header *header = NULL;
    if (!context->must_fail || !context->must_fail(context->must_fail_user))
        header = zeroed ? calloc(1, new_size) : realloc(old, new_size);
    if (!header) {
        refund(context, new_size);
        return refuse(context, PL_SYSTEM_REFUSED);
    }
    if (old_size)
        refund(context, old_size);
    *header = (block_header){context, new_size};
    return header + 1;
}

void *pl_alloc(pl_context *context, size_t size)
{
    return allocate(context, NULL, size, false);
}

void *pl_alloc_zeroed(pl_context *context, size_t count, size_t size)
{
    size_t total;
    if (__builtin_mul_overflow(count, size, &total))
        return refuse(context, PL_OVER_BUDGET);
    return allocate(context, NULL, total, true);
}

void *pl_resize(pl_context *context, void *block, size_t size)
{
    return allocate(context, block ? (block_header *)block - 1 : NULL, size, false);
}

void *pl_copy(pl_context *context, const void *bytes, size_t size)
{
    void *copy = pl_alloc(context, size);
    return copy && size ? memcpy(copy, bytes, size) : copy;
}

char *pl_copy_string(pl_context *context, const char *text)
{
    return pl_copy(context, text, strlen(text) + 1);
}

void pl_free(void *block)
{
    if (!block)
        return;
    block_header *header = (block_header *)block - 1;
    refund(header->context, header->size);
    free(header);
}

pl_status pl_grow(pl_context *context, void *items_address, size_t *capacity, size_t needed,
                  size_t item_size)
{
    if (needed <= *capacity)
        return PL_OK;
    const size_t count = PL_MAX(needed, *capacity + *capacity / 2 + 8);
    size_t size;
    if (__builtin_mul_overflow(count, item_size, &size))
        size = SIZE_MAX;
    void *items;
    memcpy(&items, items_address, sizeof items);
    items = pl_resize(context, items, size);
    if (!items)
        return PL_ERROR_MEMORY;
    memcpy(items_address, &items, sizeof items);
    *capacity = count;
    return PL_OK;
}

size_t pl_memory_in_use(const pl_context *context)
{
    return atomic_load_explicit(&context->memory_in_use, memory_order_relaxed);
}

void pl_memory_claim_for_interpreter(pl_context *context)
{
    context->interpreter = pthread_self();
}

pl_shortage pl_memory_take_shortage(pl_context *context)
{
    return (pl_shortage)atomic_exchange(&context->shortage, PL_NO_SHORTAGE);
}

void pl_memory_inject_faults(pl_context *context, bool (*must_fail)(void *user), void *user)
{
    context->must_fail = must_fail;
    context->must_fail_user = user;
}

void *pl_object_new(pl_context *context, size_t size, void (*destroy)(void *object))
{
    pl_object *object = pl_alloc_zeroed(context, 1, size);
    if (object) {
        atomic_init(&object->references, 1);
        object->destroy = destroy ? destroy : pl_free;
        object->id = pl_context_new_id(context);
    }
    return object;
}

/* The count is not part of an object's value, so both of these take a const one. */
void *pl_keep(const void *object)
{
    pl_object *counted = (pl_object *)object;
    if (counted)
        atomic_fetch_add_explicit(&counted->references, 1, memory_order_relaxed);
    return counted;
}

void pl_drop(const void *object)
{
    pl_object *counted = (pl_object *)object;
    if (counted && atomic_fetch_sub_explicit(&counted->references, 1, memory_order_acq_rel) == 1)
        counted->destroy(counted);
}
