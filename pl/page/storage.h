/* What a page owns besides its marks: their geometry and paints, and its references. */
#ifndef PL_PAGE_STORAGE_H
#define PL_PAGE_STORAGE_H

#include "pl/page/page.h"

enum { PL_RECENT_PAINTS = 4, PL_RECENT_OBJECTS = 16 };

typedef struct pl_page_storage {
    pl_arena arena;
    size_t mark_capacity, glyph_capacity;
    size_t image_bytes;
    const void **held;
    size_t held_count, held_capacity;

    /* Jobs switch between a few paints and fonts, so short lists catch most repeats. */
    const pl_paint *recent_paints[PL_RECENT_PAINTS];
    uint32_t paints_made;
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
