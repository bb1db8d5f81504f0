#include "pl/base/map.h"

#include <string.h>

#include "pl/base/memory.h"

static uint64_t mix(uint64_t value)
{
    value = (value ^ value >> 32) * 0x9E3779B97F4A7C15;
    return value ^ value >> 29;
}

uint64_t pl_hash(uint64_t seed, const void *bytes, size_t size)
{
    const uint8_t *next = bytes;
    uint64_t hash = mix(seed + 0x2545F4914F6CDD1D) + size;
    uint64_t word;
    for (; size >= sizeof word; size -= sizeof word, next += sizeof word) {
        memcpy(&word, next, sizeof word);
        hash = mix(hash ^ word);
    }
    word = 0;
    if (size)
        memcpy(&word, next, size);
    return mix(mix(hash ^ word));
}

static size_t home_of(const pl_map *map, uint64_t key)
{
    return (size_t)mix(mix(key)) & (map->capacity - 1);
}

/* The slot that holds the key, or the free one where it belongs. */
static size_t slot_of(const pl_map *map, uint64_t key)
{
    size_t slot = home_of(map, key);
    while (map->slots[slot].value && map->slots[slot].key != key)
        slot = (slot + 1) & (map->capacity - 1);
    return slot;
}

static pl_status enlarge(pl_map *map)
{
    pl_map larger = *map;
    larger.capacity = PL_MAX(map->capacity * 2, 8);
    larger.slots = pl_alloc_zeroed(map->context, larger.capacity, sizeof *larger.slots);
    if (!larger.slots)
        return PL_ERROR_MEMORY;
    for (size_t i = 0; i < map->capacity; i++)
        if (map->slots[i].value)
            larger.slots[slot_of(&larger, map->slots[i].key)] = map->slots[i];
    pl_free(map->slots);
    *map = larger;
    return PL_OK;
}

/* Moves later entries back over the gap, so that no probe is cut short. */
static void vacate(pl_map *map, size_t gap)
{
    const size_t mask = map->capacity - 1;
    for (size_t slot = (gap + 1) & mask; map->slots[slot].value; slot = (slot + 1) & mask) {
        const size_t displacement = (slot - home_of(map, map->slots[slot].key)) & mask;
        if (displacement >= ((slot - gap) & mask)) {
            map->slots[gap] = map->slots[slot];
            gap = slot;
        }
    }
    map->slots[gap].value = NULL;
    map->count--;
}

void *pl_map_get(const pl_map *map, uint64_t key)
{
    return map->count ? map->slots[slot_of(map, key)].value : NULL;
}

pl_status pl_map_put(pl_map *map, uint64_t key, void *value)
{
    if (!pl_map_get(map, key)) {
        if (map->count >= map->capacity / 2)
            PL_TRY(enlarge(map));
        map->count++;
    }
    map->slots[slot_of(map, key)] = (pl_map_entry){key, value};
    return PL_OK;
}

void *pl_map_remove(pl_map *map, uint64_t key)
{
    void *value = pl_map_get(map, key);
    if (value)
        vacate(map, slot_of(map, key));
    return value;
}

const pl_map_entry *pl_map_next(const pl_map *map, size_t *cursor)
{
    while (*cursor < map->capacity)
        if (map->slots[(*cursor)++].value)
            return &map->slots[*cursor - 1];
    return NULL;
}

void pl_map_remove_if(pl_map *map, bool (*take)(void *value, void *user), void *user)
{
    /* Starting at a free slot, no entry is moved back past the start and so seen twice. */
    size_t start = 0;
    while (start < map->capacity && map->slots[start].value)
        start++;
    for (size_t i = 0; i < map->capacity && map->count; i++) {
        const size_t slot = (start + i) & (map->capacity - 1);
        while (map->slots[slot].value && take(map->slots[slot].value, user))
            vacate(map, slot);
    }
    if (map->count == 0)
        pl_map_release(map, NULL);
}

void pl_map_release(pl_map *map, void (*drop)(void *value))
{
    for (size_t i = 0; drop && i < map->capacity; i++)
        if (map->slots[i].value)
            drop(map->slots[i].value);
    pl_free(map->slots);
    *map = (pl_map){.context = map->context};
}
