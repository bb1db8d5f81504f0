#include "pl/base/arena.h"

#include <string.h>

#include "pl/base/memory.h"

/* Chunks stay under the size at which malloc maps and unmaps each one. */
enum { SMALLEST_CHUNK = 128, LARGEST_CHUNK = 64 << 10, ALIGNMENT = 8 };

typedef struct pl_arena_chunk {
    struct pl_arena_chunk *older;
    _Alignas(ALIGNMENT) uint8_t bytes[];
} pl_arena_chunk;

static bool add_chunk(pl_arena *arena, size_t needed)
{
    size_t size = PL_CLAMP(arena->size, (size_t)SMALLEST_CHUNK, (size_t)LARGEST_CHUNK);
    /* A whole number of such requests, so that rows of one size waste nothing. */
    size = needed >= size ? needed : size - size % needed;
    pl_arena_chunk *chunk = pl_alloc(arena->context, sizeof *chunk + size + PL_ARENA_SLACK);
    if (!chunk)
        return false;
    chunk->older = arena->chunks;
    arena->chunks = chunk;
    arena->next = chunk->bytes;
    arena->left = size;
    arena->size += size;
    return true;
}

void *pl_arena_alloc(pl_arena *arena, size_t size)
{
    size = PL_CLAMP(size, 1, SIZE_MAX / 2);
    size = (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (size > arena->left && !add_chunk(arena, size))
        return NULL;
    void *block = arena->next;
    arena->next += size;
    arena->left -= size;
    return block;
}

void *pl_arena_copy(pl_arena *arena, const void *bytes, size_t size)
{
    void *copy = pl_arena_alloc(arena, size);
    return copy && size ? memcpy(copy, bytes, size) : copy;
}

void pl_arena_release(pl_arena *arena)
{
    while (arena->chunks) {
        pl_arena_chunk *older = arena->chunks->older;
        pl_free(arena->chunks);
        arena->chunks = older;
    }
    *arena = (pl_arena){.context = arena->context};
}
