#include "devices/banded/thicken.h"

#include "pl/base/memory.h"

/* The rows before the current one that it depends on; the rows in all, with it and the result. */
enum { ROWS_ABOVE = 2, ROWS_HELD = ROWS_ABOVE + 2 };

typedef struct thickener {
    const banded_page *page;
    int32_t first;
    uint8_t *rows;
    raster_band_receiver *receiver;
    void *user;
} thickener;

/* A lone pixel spreads to the right. `row` is NULL if white. */
static void widen(const uint8_t *row, const banded_page *page, uint8_t *widened)
{
    unsigned window = 0;
    for (size_t at = 0; at < page->row_size; at++) {
        window = window << 8 | (row ? row[at] : 0U);
        widened[at] = (uint8_t)(window | (window >> 1 & ~(window >> 2)));
    }
    widened[page->row_size - 1] &= (uint8_t)(0xFF << (-page->width & 7));
}

static uint8_t *held_row(const thickener *state, int32_t y)
{
    return state->rows + (size_t)((y + ROWS_ABOVE) % (ROWS_ABOVE + 1)) * state->page->row_size;
}

static pl_status thicken_band(void *user, const raster_band *band)
{
    const thickener *state = user;
    const size_t size = state->page->row_size;
    uint8_t *result = state->rows + (ROWS_HELD - 1) * size;
    for (int32_t y = band->y; y < band->y + band->height; y++) {
        uint8_t *row = held_row(state, y);
        const uint8_t *above = held_row(state, y - 1);
        const uint8_t *two_above = held_row(state, y - 2);
        widen(band->pixels ? band->pixels + (size_t)(y - band->y) * band->stride : NULL,
              state->page, row);
        for (size_t at = 0; at < size; at++)
            result[at] = (uint8_t)(row[at] | (above[at] & ~two_above[at]));
        if (y >= state->first)
            PL_TRY(state->receiver(
                state->user,
                &(raster_band){.y = y, .height = 1, .pixels = result, .stride = size}));
    }
    return PL_OK;
}

pl_status banded_draw_thickened(raster_worker *drawer, const banded_page *page, banded_span span,
                                raster_band_receiver *receiver, void *user)
{
    thickener state = {page, span.first,
                       pl_alloc_zeroed(page->source->context, ROWS_HELD, page->row_size), receiver,
                       user};
    if (!state.rows)
        return PL_ERROR_MEMORY;
    const pl_status status = raster_draw(drawer, page->prepared, PL_MAX(span.first - ROWS_ABOVE, 0),
                                         span.end, thicken_band, &state);
    pl_free(state.rows);
    return status;
}
