/* Hash tables from a number (pl_map) or a string of bytes (pl_dictionary) to a pointer that is
 * never NULL. Neither owns its values. Concurrent reads are safe. */
#ifndef PL_BASE_MAP_H
#define PL_BASE_MAP_H

#include "pl/base/context.h"
#include "pl/base/reader.h"

typedef struct pl_map_entry {
    uint64_t key;
    void *value;
} pl_map_entry;

/* Starts as {.context = context}. */
typedef struct pl_map {
    pl_context *context;
    pl_map_entry *slots;
    size_t capacity;
    size_t count;
} pl_map;

void *pl_map_get(const pl_map *map, uint64_t key);

/* Replaces any value that the key had. */
pl_status pl_map_put(pl_map *map, uint64_t key, void *value);

/* Returns the value that the key had, or NULL. */
void *pl_map_remove(pl_map *map, uint64_t key);

/* Visits the entries in no set order; `*cursor` starts at 0. The map must not change meanwhile. */
const pl_map_entry *pl_map_next(const pl_map *map, size_t *cursor);

/* Removes each entry for which `take` returns true; `take` then owns the value. */
void pl_map_remove_if(pl_map *map, bool (*take)(void *value, void *user), void *user);

/* Passes each value to `drop`, if given, and empties the map, which can be used again. */
void pl_map_release(pl_map *map, void (*drop)(void *value));

/* Starts as {.chains.context = context}. It copies its keys. */
typedef struct pl_dictionary {
    pl_map chains;
} pl_dictionary;

void *pl_dictionary_get(const pl_dictionary *dictionary, pl_bytes key);
pl_status pl_dictionary_put(pl_dictionary *dictionary, pl_bytes key, void *value);
void *pl_dictionary_remove(pl_dictionary *dictionary, pl_bytes key);
void pl_dictionary_remove_if(pl_dictionary *dictionary, bool (*take)(void *value, void *user),
                             void *user);
void pl_dictionary_release(pl_dictionary *dictionary, void (*drop)(void *value));

/* A quick hash, not a cryptographic one. Pass an earlier result as `seed` to continue it. */
uint64_t pl_hash(uint64_t seed, const void *bytes, size_t size);

#endif
