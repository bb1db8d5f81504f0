#include "devices/pixels/pixels.h"

#include "devices/banded/rows.h"
#include "pl/base/diagnostics.h"
#include "pl/page_receiver.h"

typedef struct pixels_state {
    banded_device banded;
    pl_page_receiver receiver;
    pl_buffer page;
} pixels_state;

static pl_status open_device(pl_device_setup *setup, void **device)
{
    static const raster_format formats[] = {[PLATEN_MONO1] = RASTER_MONO1,
                                            [PLATEN_GRAY8] = RASTER_GRAY8,
                                            [PLATEN_RGB24] = RASTER_RGB24,
                                            [PLATEN_CMYK32] = RASTER_CMYK32};
    const pl_page_receiver *receiver = setup->user;
    if ((size_t)receiver->format >= PL_COUNT(formats))
        return pl_fail(setup->context, PL_ERROR_USAGE,
                       "platen_on_page was given an unknown format");
    PL_TRY(banded_open_as(setup, formats[receiver->format], sizeof(pixels_state), device));
    pixels_state *state = *device;
    state->receiver = *receiver;
    state->page.context = setup->context;
    return PL_OK;
}

static void close_device(void *device)
{
    pixels_state *state = device;
    pl_buffer_release(&state->page);
    banded_close(device);
}

static pl_status write_part(void *device, const pl_part *part, pl_sink *sink)
{
    (void)sink;
    pixels_state *state = device;
    const banded_page *page = part->page;
    if (part->index == 0) {
        pl_buffer_clear(&state->page);
        pl_buffer_reserve(&state->page, page->row_size * (size_t)page->height);
    }
    PL_TRY(pl_buffer_append(&state->page, part->bytes->bytes, part->bytes->size));
    if (part->index + 1 < part->count)
        return PL_OK;

    const pl_sheet *sheet = &page->source->sheet;
    const platen_page whole = {.number = page->source->number,
                               .width = page->width,
                               .height = page->height,
                               .x_resolution = page->x_resolution,
                               .y_resolution = page->y_resolution,
                               .format = state->receiver.format,
                               .pixels = state->page.bytes,
                               .row_size = page->row_size,
                               .quarter_turns = (int32_t)sheet->orientation,
                               .duplex = (int32_t)sheet->duplex,
                               .copies = sheet->copies};
    if (state->receiver.callback(state->receiver.user, &whole) == 0)
        return PL_OK;
    pl_context_cancel(state->banded.context);
    return PL_STOPPED;
}

static const pl_device_procedures procedures = {
    .open = open_device,
    .close = close_device,
    .accept_page = banded_accept_page,
    .prepare_page = banded_prepare_page,
    .encode_part = banded_encode_pixels,
    .write_part = write_part,
    .drop_page = banded_drop_page,
    .drop_scratch = banded_drop_worker,
};

const pl_device_module pixels_device = {
    .name = "pixels",
    .description = "pages to the caller's callback",
    .traits = {.x_resolution = 300,
               .y_resolution = 300,
               .writes_nothing = true,
               .takes_any_resolution = true},
    .procedures = &procedures,
};
