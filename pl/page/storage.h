/* What a page owns besides its marks: their geometry and paints, and its references. */
#ifndef PL_PAGE_STORAGE_H
#define PL_PAGE_STORAGE_H

#include "pl/page/page.h"

enum { PL_PAINT_HASH_BITS = 10, PL_RECENT_OBJECTS = 16 };

typedef struct pl_page_storage {
    pl_arena arena;
    size_t mark_capacity, glyph_capacity;
    size_t image_bytes;
    uint64_t drawing_steps;
    const void **held;
    size_t held_count, held_capacity;

    /* The latest for each hash, which catches most repeats. */
    const pl_paint *recent_paints[1 << PL_PAINT_HASH_BITS];
    const void *recent_objects[PL_RECENT_OBJECTS];
    const pl_pen *last_pen;
} pl_page_storage;

/* Keeps `object`, which may be NULL, for as long as the page lives. */
pl_status pl_page_hold(pl_page *page, const void *object);

/* The page's own copy; NULL when out of memory. */
const pl_paint *pl_page_store_paint(pl_page *page, const pl_paint *paint);
const pl_pen *pl_page_store_pen(pl_page *page, const pl_pen *pen);

void pl_page_storage_release(pl_page_storage *storage);

#endif
