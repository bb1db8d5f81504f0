/* Shapes that are painted as a whole: glyphs, and any whose edge pixels take the fine screen. An
 * edge pixel has a neighbour, to one of its four sides, that is outside the shape. */
#include "devices/raster/worker.h"

pl_status raster_mask_start(raster_worker *worker, pl_rect *area)
{
    raster_mask *mask = &worker->mask;
    const raster_painter *painter = &worker->painter;
    const pl_rect band = raster_rect_widened(worker->area, 1);
    const size_t height = (size_t)(band.y1 - band.y0), had = mask->extent_capacity;
    PL_TRY(raster_plane_shape(worker->context, &mask->bits, raster_words_to(worker->width) * 8,
                              (int32_t)height));
    PL_TRY(PL_RESERVE(worker->context, mask->extents, mask->extent_capacity, height));
    memset(mask->extents + had, 0, (mask->extent_capacity - had) * sizeof *mask->extents);
    mask->bits.top = band.y0;
    mask->rows = (raster_range){INT32_MAX, INT32_MIN};
    *area = painter->area;
    if (painter->is_adaptive)
        *area = pl_rect_intersect(raster_rect_widened(*area, 1),
                                  (pl_rect){0, 0, worker->prepared->page->width, band.y1});
    return PL_OK;
}

uint64_t *raster_mask_row(raster_worker *worker, int32_t y, int32_t x0, int32_t x1)
{
    raster_mask *mask = &worker->mask;
    raster_range *extent = &mask->extents[y - mask->bits.top];
    *extent = (raster_range){extent->end ? PL_MIN(extent->start, x0) : x0, PL_MAX(extent->end, x1)};
    mask->rows = (raster_range){PL_MIN(mask->rows.start, y), PL_MAX(mask->rows.end, y + 1)};
    return raster_plane_row(&mask->bits, y);
}

void raster_mask_add_spans(void *worker, const raster_span *spans, size_t count)
{
    for (const raster_span *span = spans; span < spans + count; span++)
        raster_fill_bits(raster_mask_row(worker, span->y, span->x0, span->x1), span->x0, span->x1,
                         UINT64_MAX);
}

static void paint_adaptively(raster_worker *worker, raster_row row)
{
    const raster_plane *bits = &worker->mask.bits;
    const uint64_t *above = raster_plane_row(bits, row.y - 1), *shape = row.mask;
    const uint64_t *below = raster_plane_row(bits, row.y + 1);
    uint64_t *part = raster_scratch_row(worker, RASTER_EDGE_ROW);
    const size_t first = raster_word_of(row.x0), end = raster_words_to(row.x1);
    uint64_t any_inside = 0;
    for (size_t i = first; i < end; i++) {
        const uint64_t *at = shape + i, word = raster_reorder(*at);
        const uint64_t left = word >> 1 | raster_reorder(at[-1]) << 63;
        const uint64_t right = word << 1 | raster_reorder(at[1]) >> 63;
        part[i] = raster_reorder(word & left & right) & above[i] & below[i];
        any_inside |= part[i];
    }
    row.mask = part;
    if (any_inside)
        raster_paint_row(worker, row);
    for (size_t i = first; i < end; i++)
        part[i] ^= shape[i];
    row.is_edge = true;
    raster_paint_row(worker, row);
}

void raster_mask_paint(raster_worker *worker)
{
    raster_mask *mask = &worker->mask;
    const pl_rect area = worker->painter.area;
    for (int32_t y = PL_MAX(mask->rows.start, area.y0); y < PL_MIN(mask->rows.end, area.y1); y++) {
        const raster_range extent = mask->extents[y - mask->bits.top];
        const raster_row row = {.y = y,
                                .x0 = PL_MAX(extent.start, area.x0),
                                .x1 = PL_MIN(extent.end, area.x1),
                                .mask = raster_plane_row(&mask->bits, y)};
        if (row.x0 < row.x1)
            (worker->painter.is_adaptive ? paint_adaptively : raster_paint_row)(worker, row);
    }
    for (int32_t y = mask->rows.start; y < mask->rows.end; y++) {
        raster_range *extent = &mask->extents[y - mask->bits.top];
        if (extent->start < extent->end)
            raster_fill_bits(raster_plane_row(&mask->bits, y), extent->start, extent->end, 0);
        *extent = (raster_range){0, 0};
    }
    mask->rows = (raster_range){INT32_MAX, INT32_MIN};
}
