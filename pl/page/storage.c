#include "pl/page/storage.h"

pl_status pl_page_hold(pl_page *page, const void *object)
{
    if (!object)
        return PL_OK;
    pl_page_storage *storage = page->storage;
    const void **recent =
        &storage->recent_objects[((const pl_object *)object)->id % PL_RECENT_OBJECTS];
    if (*recent == object)
        return PL_OK;
    PL_TRY(
        PL_RESERVE(page->context, storage->held, storage->held_capacity, storage->held_count + 1));
    *recent = storage->held[storage->held_count++] = pl_keep(object);
    return PL_OK;
}

/* Of what changes most often. Addresses are left out, so that every run shares paints alike. */
static uint32_t hash_of(const pl_paint *paint)
{
    const uint32_t key = (paint->colour ^ (uint32_t)paint->rop << 24) * 8 +
                         (uint32_t)paint->kind * 2 + (paint->pattern != NULL);
    return key * UINT32_C(0x9E3779B1) >> (32 - PL_PAINT_HASH_BITS);
}

const pl_paint *pl_page_store_paint(pl_page *page, const pl_paint *paint)
{
    pl_page_storage *storage = page->storage;
    const pl_paint **recent = &storage->recent_paints[hash_of(paint)];
    if (*recent && pl_paint_equal(*recent, paint))
        return *recent;

    if (pl_page_hold(page, paint->pattern) != PL_OK || pl_page_hold(page, paint->clip) != PL_OK ||
        pl_page_hold(page, paint->halftone.dither) != PL_OK)
        return NULL;
    *recent = pl_arena_copy(&storage->arena, paint, sizeof *paint);
    return *recent;
}

static bool same_pen(const pl_pen *a, const pl_pen *b)
{
    if (a->width != b->width || a->miter_limit != b->miter_limit || a->pixels != b->pixels ||
        a->cap != b->cap || a->join != b->join || a->dash_count != b->dash_count ||
        a->dash_offset != b->dash_offset || a->custom_cap.verb_count != 0 ||
        b->custom_cap.verb_count != 0)
        return false;
    for (uint32_t i = 0; i < a->dash_count; i++)
        if (a->dashes[i] != b->dashes[i])
            return false;
    return a->to_device.xx == b->to_device.xx && a->to_device.xy == b->to_device.xy &&
           a->to_device.yx == b->to_device.yx && a->to_device.yy == b->to_device.yy;
}

const pl_pen *pl_page_store_pen(pl_page *page, const pl_pen *pen)
{
    pl_page_storage *storage = page->storage;
    if (storage->last_pen && same_pen(storage->last_pen, pen))
        return storage->last_pen;

    pl_arena *arena = &storage->arena;
    pl_pen *copy = pl_arena_copy(arena, pen, sizeof *pen);
    if (!copy || pl_outline_copy(arena, &pen->custom_cap, &copy->custom_cap) != PL_OK)
        return NULL;
    copy->dashes = pl_arena_copy(arena, pen->dashes, pen->dash_count * sizeof *pen->dashes);
    if (!copy->dashes)
        return NULL;
    storage->last_pen = copy;
    return copy;
}

void pl_page_storage_release(pl_page_storage *storage)
{
    for (size_t i = 0; i < storage->held_count; i++)
        pl_drop(storage->held[i]);
    pl_free(storage->held);
    pl_arena_release(&storage->arena);
}
