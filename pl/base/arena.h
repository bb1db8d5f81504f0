/* Many small allocations that never move and are freed together. Not for concurrent use. */
#ifndef PL_BASE_ARENA_H
#define PL_BASE_ARENA_H

#include "pl/base/context.h"

/* Starts as {.context = context}. */
typedef struct pl_arena {
    pl_context *context;
    struct pl_arena_chunk *chunks;
    uint8_t *next; /* the free part of the newest chunk */
    size_t left;
    size_t size; /* bytes in all chunks */
} pl_arena;

enum { PL_ARENA_SLACK = 32 };

/* Not zeroed; aligned to 8 bytes; followed by PL_ARENA_SLACK bytes that may be read. */
void *pl_arena_alloc(pl_arena *arena, size_t size);
void *pl_arena_copy(pl_arena *arena, const void *bytes, size_t size);

/* Frees everything; the arena can be used again. */
void pl_arena_release(pl_arena *arena);

#endif
