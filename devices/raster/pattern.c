/* A pattern's few distinct rows are sampled once, and serve every mark that it paints. */
#include "devices/raster/worker.h"

enum { COST_OF_STARTING = 128 }; /* in pixels */

pl_status raster_pattern_start(raster_worker *worker, bool *shows)
{
    raster_pattern_cache *cache = &worker->pattern;
    raster_sampler *sampler = &cache->sampler;
    const raster_painter *painter = &worker->painter;
    const pl_pattern *pattern = painter->paint->pattern;
    if (cache->pattern == pattern && sampler->vivid == painter->style->vivid)
        return PL_OK;
    cache->pattern = NULL;
    sampler->renderer = worker->prepared->renderer;
    sampler->vivid = painter->style->vivid;
    sampler->image = raster_page_image(worker->prepared, pattern->tile);
    sampler->repeats = true;
    sampler->scratch = raster_scratch_row(worker, RASTER_SAMPLER_ROW);
    *shows = raster_sampler_start(sampler, &pattern->to_device);
    if (!*shows)
        return PL_OK;
    const size_t words = raster_words_to(worker->width);
    const size_t row_size = sampler->depth == RASTER_BITS ? words * 8 : words * 64 * sampler->depth;
    PL_TRY(raster_plane_shape(worker->context, &cache->rows, row_size, RASTER_PATTERN_SLOTS));
    memset(cache->slots, 0, sizeof cache->slots);
    cache->last_slot = NULL;
    cache->pattern = pattern;
    return PL_OK;
}

const void *raster_pattern_row(raster_worker *worker, int32_t y)
{
    raster_pattern_cache *cache = &worker->pattern;
    if (y != cache->last_y || cache->last_slot == NULL) {
        const int64_t line = raster_sampler_line(&cache->sampler, y);
        const int64_t key = line < 0 ? y : line;
        cache->last_y = y;
        cache->last_slot = &cache->slots[key % RASTER_PATTERN_SLOTS];
        if (cache->last_slot->line != key)
            *cache->last_slot = (raster_pattern_slot){.line = key};
    }
    raster_range *held = &cache->last_slot->columns;
    void *row = raster_plane_row(&cache->rows, (int32_t)(cache->last_slot - cache->slots));
    const pl_rect area = worker->painter.area;
    if (held->start <= area.x0 && area.x1 <= held->end)
        return row;
    /* The whole row is sampled once its pieces have cost about as much. */
    cache->last_slot->sampled += area.x1 - area.x0 + COST_OF_STARTING;
    *held = cache->last_slot->sampled > worker->width ? (raster_range){0, worker->width}
                                                      : (raster_range){area.x0, area.x1};
    raster_sample(&cache->sampler, y, *held, row);
    return row;
}
