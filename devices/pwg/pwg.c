#include "devices/pwg/pwg.h"

#include <math.h>
#include <string.h>

#include "devices/banded/rows.h"
#include "devices/pwg/line.h"
#include "devices/pwg/pack.h"

enum { MOST_REPEATS = 255, MOST_COPIES_MADE = 999 };

typedef struct pwg_device {
    banded_device banded;
    pwg_settings settings;
} pwg_device;

typedef struct pwg_worker {
    banded_worker banded;
    pl_buffer line;   /* a converted row */
    pl_buffer pixels; /* a whole part, to be read from the bottom */
} pwg_worker;

typedef struct line_coder {
    const pwg_settings *settings;
    const banded_page *page;
    pwg_side side;
    uint8_t *line; /* NULL if rows need no conversion */
    pl_buffer *bytes;
    size_t repeat_count_at; /* of the last line */
} line_coder;

static pl_status open_device(pl_device_setup *setup, void **device)
{
    pwg_settings settings;
    PL_TRY(pwg_read_settings(setup, &settings));
    PL_TRY(banded_open_as(setup, settings.format, sizeof(pwg_device), device));
    ((pwg_device *)*device)->settings = settings;
    return PL_OK;
}

static pl_status begin_file(void *device, pl_sink *sink)
{
    (void)device;
    return pl_sink_write(sink, "RaS2", 4);
}

static uint32_t copies_made(const pwg_settings *settings, const banded_page *page)
{
    const uint32_t copies = pwg_side_of(settings, page->source).copies;
    return settings->makes_copies ? PL_MIN(copies, MOST_COPIES_MADE) : 1;
}

/* Unlike Ghostscript's other devices, its pwgraster drops half a pixel. */
static int32_t without_half(int32_t pixels, double points, double resolution)
{
    return pixels > 1 && fabs(pixels - 0.5 - points * resolution / 72) < 1e-3 ? pixels - 1 : pixels;
}

static pl_status prepare_page(void *device, void *work, uint32_t *part_count)
{
    banded_page *page = work;
    page->width = without_half(page->width, page->source->sheet.width, page->x_resolution);
    page->height = without_half(page->height, page->source->sheet.height, page->y_resolution);
    PL_TRY(banded_prepare_page(device, work, part_count));
    *part_count *= copies_made(&((const pwg_device *)device)->settings, work);
    return PL_OK;
}

static pl_status put_line(line_coder *coder, const uint8_t *row)
{
    const pwg_settings *settings = coder->settings;
    const size_t size = pwg_line_size(settings, coder->page->width);
    uint8_t *packed = pl_buffer_reserve(coder->bytes, 1 + pwg_packed_bound(size));
    if (!packed)
        return PL_ERROR_MEMORY;
    if (coder->line)
        pwg_convert_row(settings, &coder->side, row, coder->page->width, coder->line);
    coder->repeat_count_at = coder->bytes->size;
    *packed++ = 0;
    packed =
        pwg_pack_line(coder->line ? coder->line : row, size, pwg_line_size(settings, 1), packed);
    coder->bytes->size = (size_t)(packed - coder->bytes->bytes);
    return PL_OK;
}

static pl_status put_rows(void *user, const banded_rows *rows)
{
    line_coder *coder = user;
    if (!rows->is_repeat)
        return put_line(coder, rows->pixels);
    for (int32_t i = 0; i < rows->count; i++) {
        uint8_t *repeats = &coder->bytes->bytes[coder->repeat_count_at];
        if (*repeats < MOST_REPEATS)
            ++*repeats;
        else
            PL_TRY(put_line(coder, rows->pixels));
    }
    return PL_OK;
}

/* The span counts from the bottom of the page. */
static pl_status put_upside_down(line_coder *coder, pwg_worker *worker, banded_span span)
{
    const banded_page *page = coder->page;
    pl_buffer_clear(&worker->pixels);
    PL_TRY(banded_append_pixels(&worker->banded, page,
                                (banded_span){page->height - span.end, page->height - span.first},
                                &worker->pixels));
    banded_rows rows = {.count = 1};
    for (int32_t y = span.end - span.first - 1; y >= 0; y--) {
        rows.above = rows.pixels;
        rows.pixels = worker->pixels.bytes + (size_t)y * page->row_size;
        rows.is_repeat = rows.above && memcmp(rows.above, rows.pixels, page->row_size) == 0;
        PL_TRY(put_rows(coder, &rows));
    }
    return PL_OK;
}

static pl_status encode_part(void *device, const pl_part *part, void **scratch)
{
    const pwg_device *pwg = device;
    const banded_page *page = part->page;
    PL_TRY(banded_need_worker(pwg->banded.context, sizeof(pwg_worker), scratch));
    pwg_worker *worker = *scratch;
    worker->line.context = worker->pixels.context = pwg->banded.context;

    line_coder coder = {.settings = &pwg->settings,
                        .page = page,
                        .side = pwg_side_of(&pwg->settings, page->source),
                        .bytes = part->bytes};
    if (pwg_needs_conversion(coder.settings, &coder.side)) {
        coder.line = pl_buffer_reserve(&worker->line, pwg_line_size(coder.settings, page->width));
        PL_TRY(worker->line.status);
    }
    pl_part of_copy = *part;
    of_copy.index %= part->count / copies_made(coder.settings, page);
    if (of_copy.index == 0)
        PL_TRY(pwg_append_header(part->bytes, coder.settings, page));
    if (coder.side.is_upside_down)
        return put_upside_down(&coder, worker, banded_part_span(&of_copy));
    return banded_draw(&worker->banded, page, banded_part_span(&of_copy), put_rows, &coder);
}

static void drop_scratch(void *scratch)
{
    pwg_worker *worker = scratch;
    if (worker) {
        pl_buffer_release(&worker->line);
        pl_buffer_release(&worker->pixels);
    }
    banded_drop_worker(worker);
}

static const pl_device_procedures procedures = {
    .open = open_device,
    .close = banded_close,
    .begin_file = begin_file,
    .accept_page = banded_accept_page,
    .prepare_page = prepare_page,
    .encode_part = encode_part,
    .drop_page = banded_drop_page,
    .drop_scratch = drop_scratch,
};

const pl_device_module pwg_devices[] = {
    {"pwgraster",
     "PWG Raster, for IPP Everywhere printers",
     {.x_resolution = 100,
      .y_resolution = 100,
      .colour = PL_MONO,
      .takes_any_resolution = true,
      .extension = "pwg"},
     &procedures,
     NULL},
    {0},
};
