#include "devices/banded/rows.h"

#include <string.h>

#include "devices/banded/thicken.h"
#include "pl/base/memory.h"

pl_status banded_need_worker(pl_context *context, size_t size, void **scratch)
{
    if (*scratch)
        return PL_OK;
    banded_worker *worker = pl_alloc_zeroed(context, 1, size);
    if (!worker)
        return PL_ERROR_MEMORY;
    worker->white.context = worker->above.context = context;
    const pl_status status = raster_worker_new(context, &worker->drawer);
    if (status == PL_OK)
        *scratch = worker;
    else
        pl_free(worker);
    return status;
}

void banded_drop_worker(void *scratch)
{
    banded_worker *worker = scratch;
    if (!worker)
        return;
    raster_worker_drop(worker->drawer);
    pl_buffer_release(&worker->white);
    pl_buffer_release(&worker->above);
    pl_free(worker);
}

static pl_status draw_bands(const banded_worker *worker, const banded_page *page, banded_span span,
                            raster_band_receiver *receiver, void *user)
{
    if (page->is_thickened)
        return banded_draw_thickened(worker->drawer, page, span, receiver, user);
    return raster_draw(worker->drawer, page->prepared, span.first, span.end, receiver, user);
}

typedef struct row_sorter {
    size_t row_size;
    const uint8_t *white;
    uint8_t *saved;
    const uint8_t *above;
    banded_receiver *receiver;
    void *user;
} row_sorter;

static bool is_same_row(const row_sorter *sorter, const uint8_t *row)
{
    return row == sorter->above ||
           (sorter->above && memcmp(row, sorter->above, sorter->row_size) == 0);
}

static pl_status sort_band(void *user, const raster_band *band)
{
    row_sorter *sorter = user;
    const uint8_t *pixels = band->pixels ? band->pixels : sorter->white;
    const size_t stride = band->pixels ? band->stride : 0;
    for (int32_t y = 0; y < band->height;) {
        int32_t end = y;
        while (end < band->height && is_same_row(sorter, pixels + (size_t)end * stride))
            sorter->above = pixels + (size_t)end++ * stride;
        if (end > y)
            PL_TRY(
                sorter->receiver(sorter->user, &(banded_rows){band->y + y, end - y, sorter->above,
                                                              sorter->above, true}));
        if (end < band->height) {
            const uint8_t *row = pixels + (size_t)end * stride;
            PL_TRY(sorter->receiver(sorter->user,
                                    &(banded_rows){band->y + end, 1, row, sorter->above, false}));
            sorter->above = row;
        }
        y = end + 1;
    }
    if (band->pixels && band->height > 0)
        sorter->above = memcpy(sorter->saved, sorter->above, sorter->row_size);
    return PL_OK;
}

pl_status banded_draw(banded_worker *worker, const banded_page *page, banded_span span,
                      banded_receiver *receiver, void *user)
{
    pl_buffer_clear(&worker->white);
    pl_buffer_clear(&worker->above);
    uint8_t *white = pl_buffer_reserve(&worker->white, page->row_size);
    uint8_t *saved = pl_buffer_reserve(&worker->above, page->row_size);
    if (!white || !saved)
        return PL_ERROR_MEMORY;
    memset(white, raster_white_byte(page->format), page->row_size);
    row_sorter sorter = {page->row_size, white, saved, NULL, receiver, user};
    return draw_bands(worker, page, span, sort_band, &sorter);
}

typedef struct row_copier {
    const banded_page *page;
    uint8_t *next;
} row_copier;

static pl_status copy_band(void *user, const raster_band *band)
{
    row_copier *copier = user;
    const size_t size = copier->page->row_size;
    for (int32_t y = 0; y < band->height; y++, copier->next += size) {
        if (band->pixels)
            memcpy(copier->next, band->pixels + (size_t)y * band->stride, size);
        else
            memset(copier->next, raster_white_byte(copier->page->format), size);
    }
    return PL_OK;
}

pl_status banded_append_pixels(banded_worker *worker, const banded_page *page, banded_span span,
                               pl_buffer *bytes)
{
    const size_t size = (size_t)(span.end - span.first) * page->row_size;
    row_copier copier = {page, pl_buffer_reserve(bytes, size)};
    if (!copier.next)
        return PL_ERROR_MEMORY;
    PL_TRY(draw_bands(worker, page, span, copy_band, &copier));
    bytes->size += size;
    return PL_OK;
}

pl_status banded_encode_pixels(void *device, const pl_part *part, void **scratch)
{
    const banded_device *banded = device;
    PL_TRY(banded_need_worker(banded->context, sizeof(banded_worker), scratch));
    return banded_append_pixels(*scratch, part->page, banded_part_span(part), part->bytes);
}
