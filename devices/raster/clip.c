/* A clip becomes a mask for the band. The last few are kept, and one that narrows a kept clip
 * starts from that clip's mask. */
#include "devices/raster/worker.h"

static void set_spans(void *user, const raster_span *spans, size_t count)
{
    for (size_t i = 0; i < count; i++)
        raster_fill_bits(raster_plane_row(user, spans[i].y), spans[i].x0, spans[i].x1, UINT64_MAX);
}

static pl_status shape_plane(raster_worker *worker, raster_plane *plane)
{
    plane->top = worker->area.y0;
    return raster_plane_shape(worker->context, plane, raster_words_to(worker->width) * 8,
                              worker->area.y1 - worker->area.y0);
}

static void fill_area(const raster_plane *plane, pl_rect area, uint64_t value)
{
    for (int32_t y = area.y0; y < area.y1; y++)
        raster_fill_bits(raster_plane_row(plane, y), area.x0, area.x1, value);
}

static pl_status apply_link(raster_worker *worker, const pl_clip *link, const raster_plane *mask,
                            pl_rect area)
{
    const raster_edges *shape = raster_kept_edges(worker, link);
    if (!shape) {
        shape = &worker->edges;
        raster_edges_start(&worker->edges, link->bounds, link->rule, PL_PIXELS_TOUCHED);
        raster_edges_add_outline(&worker->edges, &link->outline, NULL);
        PL_TRY(shape->status);
        PL_TRY(raster_keep_edges(worker, link));
    }
    fill_area(&worker->clip_link, area, 0);
    PL_TRY(raster_scan(&worker->scanner, shape, area, 0,
                       (raster_span_sink){set_spans, &worker->clip_link}));
    const uint64_t flip = link->is_exterior ? UINT64_MAX : 0;
    for (int32_t y = area.y0; y < area.y1; y++) {
        uint64_t *admitted = raster_plane_row(mask, y);
        const uint64_t *inside = raster_plane_row(&worker->clip_link, y);
        for (size_t i = raster_word_of(area.x0); i < raster_words_to(area.x1); i++)
            admitted[i] &= inside[i] ^ flip;
    }
    return PL_OK;
}

static raster_clip_slot *find_slot(raster_worker *worker, const pl_clip *clip)
{
    for (size_t i = 0; i < RASTER_CLIP_SLOTS; i++)
        if (worker->clips[i].clip == clip) {
            worker->clips[i].last_use = ++worker->clip_uses;
            return &worker->clips[i];
        }
    return NULL;
}

static raster_clip_slot *oldest_slot(raster_worker *worker)
{
    raster_clip_slot *oldest = &worker->clips[0];
    for (size_t i = 1; i < RASTER_CLIP_SLOTS; i++)
        oldest = worker->clips[i].last_use < oldest->last_use ? &worker->clips[i] : oldest;
    return oldest;
}

static pl_status build(raster_worker *worker, const pl_clip *clip, raster_clip_slot **built)
{
    const pl_clip *known = clip->parent;
    const raster_clip_slot *base = NULL;
    while (known && (base = find_slot(worker, known)) == NULL)
        known = known->parent;
    raster_clip_slot *slot = *built = oldest_slot(worker);
    slot->clip = NULL;
    PL_TRY(shape_plane(worker, &slot->mask));
    PL_TRY(shape_plane(worker, &worker->clip_link));

    const pl_rect area = pl_rect_intersect(clip->bounds, worker->area);
    const size_t first = raster_word_of(area.x0), size = (raster_words_to(area.x1) - first) * 8;
    if (!base)
        fill_area(&slot->mask, area, UINT64_MAX);
    for (int32_t y = area.y0; base && y < area.y1; y++)
        memcpy((uint64_t *)raster_plane_row(&slot->mask, y) + first,
               (const uint64_t *)raster_plane_row(&base->mask, y) + first, size);
    for (const pl_clip *link = clip; link != known; link = link->parent)
        PL_TRY(apply_link(worker, link, &slot->mask, area));
    slot->clip = clip;
    slot->last_use = ++worker->clip_uses;
    return PL_OK;
}

pl_status raster_clip_mask(raster_worker *worker, const pl_clip *clip, const raster_plane **mask)
{
    if (clip->outline.verb_count == 0)
        clip = clip->parent;
    raster_clip_slot *slot = find_slot(worker, clip);
    if (!slot)
        PL_TRY(build(worker, clip, &slot));
    *mask = &slot->mask;
    return PL_OK;
}
