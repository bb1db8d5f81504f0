/* Allocation under the instance's budget (-K), and reference counts.
 *
 * A failed allocation returns NULL and is remembered: the framework reports it and fails the run,
 * so a caller only has to unwind with PL_ERROR_MEMORY. Blocks are aligned to 16 bytes. */
#ifndef PL_BASE_MEMORY_H
#define PL_BASE_MEMORY_H

#include <stdatomic.h>

#include "pl/base/context.h"

void *pl_alloc(pl_context *context, size_t size);

/* Zeroed; the product is checked for overflow. */
void *pl_alloc_zeroed(pl_context *context, size_t count, size_t size);

/* `block` may be NULL. On failure it stays valid. */
void *pl_resize(pl_context *context, void *block, size_t size);

void *pl_copy(pl_context *context, const void *bytes, size_t size);
char *pl_copy_string(pl_context *context, const char *text);
void pl_free(void *block);

/* One zeroed object. */
#define PL_NEW(context, type) ((type *)pl_alloc_zeroed(context, 1, sizeof(type)))

/* Grows the array whose pointer is at `items_address` to at least `needed` items. */
pl_status pl_grow(pl_context *context, void *items_address, size_t *capacity, size_t needed,
                  size_t item_size);

/* Makes room for `needed` items in the array `items`, whose size_t `capacity` it updates. */
#define PL_RESERVE(context, items, capacity, needed)                                               \
    ((needed) <= (capacity)                                                                        \
         ? PL_OK                                                                                   \
         : pl_grow(context, &(items), &(capacity), needed, sizeof(__typeof__(*(items)))))

size_t pl_memory_in_use(const pl_context *context);

/* Names the calling thread as the interpreter's. Others may overdraw the budget by a quarter. */
void pl_memory_claim_for_interpreter(pl_context *context);

typedef enum pl_shortage { PL_NO_SHORTAGE, PL_OVER_BUDGET, PL_SYSTEM_REFUSED } pl_shortage;

/* Why an allocation failed since the last call. For the framework, which reports it. */
pl_shortage pl_memory_take_shortage(pl_context *context);

/* For tests: `must_fail` is asked before each allocation, on the thread that makes it. */
void pl_memory_inject_faults(pl_context *context, bool (*must_fail)(void *user), void *user);

/* The first member of whatever is shared by reference count, across threads too. */
typedef struct pl_object {
    atomic_uint_least32_t references;
    void (*destroy)(void *object); /* releases its parts and the object itself */
    uint64_t id;                   /* unique in the instance; a key that outlives the address */
} pl_object;

/* A zeroed object of `size` bytes with one reference. With no `destroy` it is just freed. */
void *pl_object_new(pl_context *context, size_t size, void (*destroy)(void *object));

/* Both take NULL, or any structure that starts with a pl_object. */
void *pl_keep(const void *object);
void pl_drop(const void *object);

#endif
