/* Cuts the wanted rows into bands, and draws each band's marks. */
#include "devices/raster/worker.h"

#include "devices/raster/transpose.h"

enum {
    BAND_BYTES = 256 << 10, /* half of a small second-level cache */
    LEAST_BAND_ROWS = 16
};

pl_status raster_worker_new(pl_context *context, raster_worker **worker)
{
    raster_worker *made = PL_NEW(context, raster_worker);
    if (!made)
        return PL_ERROR_MEMORY;
    made->context = context;
    made->scanner.context = context;
    made->stroker.context = context;
    made->edges.context = context;
    made->kept_edges.context = context;
    made->glyphs.chains.context = made->glyph_storage.context = context;
    *worker = made;
    return PL_OK;
}

void raster_worker_drop(raster_worker *worker)
{
    if (!worker)
        return;
    raster_plane *planes[] = {&worker->pixels,       &worker->tags,     &worker->scratch,
                              &worker->mask.bits,    &worker->coverage, &worker->clip_link,
                              &worker->pattern.rows, &worker->reduced,  &worker->reduced_tags,
                              &worker->inks,         &worker->trapped,  &worker->output,
                              &worker->unpacked};
    for (size_t i = 0; i < PL_COUNT(planes); i++)
        raster_plane_release(planes[i]);
    for (size_t i = 0; i < RASTER_CLIP_SLOTS; i++)
        raster_plane_release(&worker->clips[i].mask);
    pl_free(worker->mask.extents);
    raster_scanner_release(&worker->scanner);
    raster_stroker_release(&worker->stroker);
    raster_edges_release(&worker->edges);
    pl_map_release(&worker->kept_edges, pl_free);
    raster_forget_glyphs(worker);
    pl_free(worker);
}

static pl_status turn_to_page(raster_worker *worker, const raster_page *prepared)
{
    worker->prepared = prepared;
    if (worker->page_id == prepared->id)
        return PL_OK;
    worker->page_id = 0;
    raster_forget_edges(worker, INT32_MAX);
    worker->pattern.pattern = NULL;
    worker->width = PL_MAX(prepared->page->width, prepared->renderer->scale);
    const size_t columns = raster_words_to(worker->width) * 64;
    PL_TRY(raster_plane_shape(worker->context, &worker->scratch, columns * 6, RASTER_SCRATCH_ROWS));
    PL_TRY(raster_plane_shape(worker->context, &worker->coverage, columns, 1));
    worker->page_id = prepared->id;
    return PL_OK;
}

static size_t painted_size(raster_depth depth, int32_t width)
{
    return raster_words_to(width) * (depth == RASTER_BITS ? 8 : 64 * (size_t)depth);
}

/* In output rows: a power of two, so that bands fill a bin evenly. */
static int32_t band_height(const raster_worker *worker)
{
    const raster_page *prepared = worker->prepared;
    const raster *renderer = prepared->renderer;
    const size_t row_size = painted_size(renderer->depth, worker->width) * (size_t)renderer->scale;
    int32_t height = PL_MAX(LEAST_BAND_ROWS / renderer->scale, 1);
    while (row_size * (size_t)height * 2 <= BAND_BYTES || height < 8 * prepared->margin)
        height *= 2;
    return height;
}

static pl_status clear_band(raster_worker *worker)
{
    const raster_page *prepared = worker->prepared;
    const raster_depth depth = prepared->renderer->depth;
    const pl_rect area = worker->area;
    const int32_t height = area.y1 - area.y0;
    const int32_t end = prepared->view.x0 == 0 ? PL_MAX(area.x1, prepared->view.x1) : area.x1;
    const size_t from = painted_size(depth, area.x0 & ~63), size = painted_size(depth, end) - from;
    worker->pixels.top = worker->tags.top = area.y0;
    PL_TRY(raster_plane_shape(worker->context, &worker->pixels, from + size, height));
    for (int32_t y = area.y0; y < area.y1; y++)
        memset((uint8_t *)raster_plane_row(&worker->pixels, y) + from,
               depth == RASTER_BITS ? 0 : 0xFF, size);
    if (prepared->renderer->has_tags) {
        PL_TRY(raster_plane_shape(worker->context, &worker->tags,
                                  (size_t)area.x1 * sizeof(raster_tag), height));
        memset(worker->tags.bytes, 0, worker->tags.stride * (size_t)height);
    }
    for (size_t i = 0; i < RASTER_CLIP_SLOTS; i++)
        worker->clips[i].clip = NULL;
    worker->painter.paint = NULL;
    return PL_OK;
}

static pl_status draw_picture(raster_worker *worker, const raster_item *item)
{
    const raster_page *prepared = worker->prepared;
    const pl_image *image = raster_page_image(prepared, item->mark->image.image);
    pl_matrix to_device = *item->mark->image.to_device;
    if (item->is_transposed) {
        image = pl_map_get(&prepared->transposed, image->object.id);
        to_device = raster_transposed_matrix(&to_device);
    }
    if (image->is_packed)
        PL_TRY(raster_plane_shape(worker->context, &worker->unpacked, image->row_size, 1));
    raster_draw_image(worker, image, &to_device, prepared->renderer->graphics_detail);
    return PL_OK;
}

static pl_status draw_item(raster_worker *worker, const raster_item *item)
{
    const pl_mark *mark = item->mark;
    bool shows = false;
    PL_TRY(raster_painter_start(worker, item, &shows));
    if (!shows)
        return PL_OK;
    if (mark->kind == PL_MARK_GLYPHS)
        return raster_draw_glyphs(worker, item);
    return mark->kind == PL_MARK_IMAGE ? draw_picture(worker, item)
                                       : raster_draw_shape(worker, item);
}

/* `area` is in output pixels, and within one bin. */
static pl_status draw_band(raster_worker *worker, pl_rect area, raster_band *band)
{
    const raster_page *prepared = worker->prepared;
    const size_t *bin = prepared->bin_starts + (area.y0 >> prepared->bin_shift);
    worker->area = raster_page_source_of(prepared, area);
    PL_TRY(clear_band(worker));
    raster_forget_edges(worker, worker->area.y0);
    for (size_t i = bin[0]; i < bin[1]; i++) {
        const raster_item *item = &prepared->items[prepared->binned[i]];
        if (!pl_rect_is_empty(pl_rect_intersect(item->bounds, worker->area)))
            PL_TRY(draw_item(worker, item));
    }
    const raster_plane *rows = NULL;
    PL_TRY(raster_finish(worker, area, &rows));
    band->pixels = raster_plane_row(rows, area.y0);
    band->stride = rows->stride;
    return PL_OK;
}

/* The first of the sheet's rows from `y` on that needs drawing, or `end`. */
static int32_t skip_blank_rows(const raster_page *prepared, int32_t y, int32_t end)
{
    const int32_t last = PL_MIN(end, prepared->sheet.y1);
    if (prepared->item_count == 0 || prepared->view.x1 <= 0 ||
        prepared->view.x0 >= prepared->sheet.x1)
        return end;
    const int32_t found = raster_skip_bits(prepared->inked, PL_MAX(y, 0), last, 0);
    return found < last ? found : end;
}

pl_status raster_draw(raster_worker *worker, const raster_page *prepared, int32_t first,
                      int32_t end, raster_band_receiver *receiver, void *user)
{
    PL_TRY(turn_to_page(worker, prepared));
    const int32_t top = prepared->view.y0, height = band_height(worker);
    pl_rect area = pl_rect_intersect(prepared->view, prepared->sheet);
    end += top;
    for (area.y0 = first + top; area.y0 < end; area.y0 = area.y1) {
        raster_band band = {.y = area.y0 - top};
        area.y1 = skip_blank_rows(prepared, area.y0, end);
        if (area.y1 == area.y0) {
            const int32_t bin_end = ((area.y0 >> prepared->bin_shift) + 1) << prepared->bin_shift;
            const int32_t limit =
                PL_MIN(PL_MIN(area.y0 + height, bin_end), PL_MIN(end, prepared->sheet.y1));
            area.y1 = raster_skip_bits(prepared->inked, area.y0, limit, UINT64_MAX);
            PL_TRY(draw_band(worker, area, &band));
        }
        band.height = area.y1 - area.y0;
        PL_TRY(receiver(user, &band));
    }
    return PL_OK;
}
