#include "devices/bbox/bbox.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "devices/banded/rows.h"
#include "pl/base/diagnostics.h"

enum { WHITE = 0xFF, MILLION = 1000000 };

typedef struct bbox_device {
    banded_device banded;
    pl_rect ink; /* in the parts of the page that were written so far */
} bbox_device;

typedef struct ink_search {
    int32_t width;
    bool is_inked; /* the last row */
    pl_rect ink;
} ink_search;

static pl_status open_device(pl_device_setup *setup, void **device)
{
    return banded_open_as(setup, RASTER_GRAY8, sizeof(bbox_device), device);
}

static bool is_white(const uint8_t *pixels, int32_t count)
{
    return pixels[0] == WHITE && memcmp(pixels, pixels + 1, (size_t)count - 1) == 0;
}

static pl_status search_rows(void *user, const banded_rows *rows)
{
    ink_search *search = user;
    if (!rows->is_repeat)
        search->is_inked = !is_white(rows->pixels, search->width);
    if (!search->is_inked)
        return PL_OK;
    pl_rect ink = {0, rows->y, search->width, rows->y + rows->count};
    while (rows->pixels[ink.x0] == WHITE)
        ink.x0++;
    while (rows->pixels[ink.x1 - 1] == WHITE)
        ink.x1--;
    search->ink = pl_rect_union(search->ink, ink);
    return PL_OK;
}

static pl_status encode_part(void *device, const pl_part *part, void **scratch)
{
    const bbox_device *bbox = device;
    const banded_page *page = part->page;
    ink_search search = {.width = page->width};
    PL_TRY(banded_need_worker(bbox->banded.context, sizeof(banded_worker), scratch));
    PL_TRY(banded_draw(*scratch, page, banded_part_span(part), search_rows, &search));
    return pl_buffer_append(part->bytes, &search.ink, sizeof search.ink);
}

/* Left, bottom, right and top, in millionths of a point from the lower left corner. */
static pl_status print_box(pl_context *context, const long long box[4])
{
    pl_buffer text = {.context = context};
    pl_buffer_printf(
        &text, "%%%%BoundingBox: %lld %lld %lld %lld\n%%%%HiResBoundingBox:", box[0] / MILLION,
        box[1] / MILLION, (box[2] + MILLION - 1) / MILLION, (box[3] + MILLION - 1) / MILLION);
    for (size_t i = 0; i < 4; i++)
        pl_buffer_printf(&text, " %lld.%06lld", box[i] / MILLION, box[i] % MILLION);
    pl_status status = pl_buffer_append_byte(&text, '\n');
    if (status == PL_OK && fwrite(text.bytes, 1, text.size, stderr) != text.size)
        status = pl_fail(context, PL_ERROR_IO, "cannot write the bounding box to standard error");
    pl_buffer_release(&text);
    return status;
}

static pl_status write_part(void *device, const pl_part *part, pl_sink *sink)
{
    (void)sink;
    bbox_device *bbox = device;
    pl_rect ink;
    memcpy(&ink, part->bytes->bytes, sizeof ink);
    ink = bbox->ink = part->index == 0 ? ink : pl_rect_union(bbox->ink, ink);
    if (part->index + 1 < part->count)
        return PL_OK;
    if (pl_rect_is_empty(ink))
        return print_box(bbox->banded.context, (long long[4]){0});
    const banded_page *page = part->page;
    const int32_t height = page->height;
    const double x_scale = 72.0 * MILLION / page->x_resolution;
    const double y_scale = 72.0 * MILLION / page->y_resolution;
    const long long box[] = {llround(ink.x0 * x_scale), llround((height - ink.y1) * y_scale),
                             llround(ink.x1 * x_scale), llround((height - ink.y0) * y_scale)};
    return print_box(bbox->banded.context, box);
}

static const pl_device_procedures procedures = {
    .open = open_device,
    .close = banded_close,
    .accept_page = banded_accept_page,
    .prepare_page = banded_prepare_page,
    .encode_part = encode_part,
    .write_part = write_part,
    .drop_page = banded_drop_page,
    .drop_scratch = banded_drop_worker,
};

const pl_device_module bbox_devices[] = {
    {"bbox",
     "the bounds of each page's ink, on standard error",
     {.x_resolution = 600, .y_resolution = 600, .colour = PL_GRAY, .writes_nothing = true},
     &procedures,
     NULL},
    {0},
};
