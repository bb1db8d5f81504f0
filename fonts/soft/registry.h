/* PCL's soft fonts by their IDs. */
#ifndef FONTS_SOFT_REGISTRY_H
#define FONTS_SOFT_REGISTRY_H

#include "fonts/pcl.h"
#include "pl/base/map.h"

/* It may be held after its deletion, which leaves it without a font. */
typedef struct font_entry {
    pl_object object;          /* a later entry has a higher id */
    font *font;                /* NULL in an association */
    struct font_entry *target; /* of an association */
    bool is_permanent;
    font_id id;
    struct font_entry *older;
    struct font_entry *newer;
    struct font_entry *next_alike; /* in the ring of fonts with one font_selection_key() */
    struct font_entry *previous_alike;
} font_entry;

typedef struct font_registry {
    pl_map by_number;
    pl_dictionary by_name;
    pl_map by_attributes; /* a member of each ring */
    font_entry *newest;
    size_t count, temporary_count;
    uint64_t block_count; /* of character data, ever */
} font_registry;

/* Negative if `a` has priority: the lower number, then the older string ID. */
int font_entry_compare(const font_entry *a, const font_entry *b);

void font_registry_clear(font_directory *directory);

#endif
