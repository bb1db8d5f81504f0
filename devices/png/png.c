/* Each part of a page is one IDAT chunk, which holds one segment of the deflate stream. */
#include "devices/png/png.h"

#include <string.h>

#include "devices/banded/rows.h"
#include "devices/codec/deflate.h"
#include "devices/png/chunks.h"

enum { FILTER_NONE = 0, FILTER_UP = 2 };

typedef struct png_device {
    banded_device banded;
    codec_adler adler; /* of the parts of the page that were written so far */
} png_device;

typedef struct png_worker {
    banded_worker banded;
    codec_deflate *coder;
} png_worker;

typedef struct row_filter {
    const banded_page *page;
    codec_deflate *coder;
    int32_t first; /* a row before this one is drawn only to be subtracted */
} row_filter;

static pl_status open_device(pl_device_setup *setup, void **device)
{
    return banded_open_as(setup, banded_format_of(setup->traits.colour), sizeof(png_device),
                          device);
}

static void subtract(uint8_t *restrict result, const uint8_t *a, const uint8_t *b, size_t size)
{
    typedef uint8_t vector __attribute__((vector_size(32), aligned(1), may_alias));
    size_t at = 0;
    for (; at + sizeof(vector) <= size; at += sizeof(vector))
        *(vector *)(result + at) = *(const vector *)(a + at) - *(const vector *)(b + at);
    for (; at < size; at++)
        result[at] = (uint8_t)(a[at] - b[at]);
}

/* PNG's 1-bit pixels are the complement of ours, which turns their differences round. */
static pl_status put_rows(void *user, const banded_rows *rows)
{
    const row_filter *filter = user;
    const size_t size = filter->page->row_size;
    const bool is_inverted = filter->page->format == RASTER_MONO1;
    if (rows->y < filter->first)
        return PL_OK;
    if (rows->is_repeat)
        return codec_deflate_zero_rows(filter->coder, FILTER_UP, size, (size_t)rows->count);
    uint8_t *filtered = codec_deflate_reserve(filter->coder, 1 + size);
    if (!filtered)
        return PL_ERROR_MEMORY;
    *filtered++ = rows->above ? FILTER_UP : FILTER_NONE;
    if (!rows->above) {
        for (size_t at = 0; at < size; at++)
            filtered[at] = is_inverted ? (uint8_t)~rows->pixels[at] : rows->pixels[at];
    } else if (is_inverted) {
        subtract(filtered, rows->above, rows->pixels, size);
    } else {
        subtract(filtered, rows->pixels, rows->above, size);
    }
    codec_deflate_commit(filter->coder, 1 + size);
    return PL_OK;
}

/* The part's checksum follows its chunks, for write_part to take off. */
static pl_status encode_part(void *device, const pl_part *part, void **scratch)
{
    const banded_device *banded = device;
    const banded_page *page = part->page;
    PL_TRY(banded_need_worker(banded->context, sizeof(png_worker), scratch));
    png_worker *worker = *scratch;
    if (!worker->coder)
        worker->coder = codec_deflate_new(banded->context);
    if (!worker->coder)
        return PL_ERROR_MEMORY;
    if (part->index == 0)
        PL_TRY(png_append_head(part->bytes, banded, page));
    const size_t chunk = png_begin_chunk(part->bytes, "IDAT");
    if (part->index == 0)
        pl_buffer_append_be16(part->bytes, PNG_ZLIB_HEADER);

    const banded_span span = banded_part_span(part);
    row_filter filter = {page, worker->coder, span.first};
    codec_adler adler;
    codec_deflate_begin(worker->coder, part->bytes, page->format == RASTER_RGB24 ? 3 : 1);
    PL_TRY(banded_draw(&worker->banded, page, (banded_span){PL_MAX(span.first - 1, 0), span.end},
                       put_rows, &filter));
    PL_TRY(codec_deflate_end(worker->coder, part->index + 1 == part->count, &adler));
    PL_TRY(png_end_chunk(part->bytes, chunk));
    return pl_buffer_append(part->bytes, &adler, sizeof adler);
}

static pl_status write_part(void *device, const pl_part *part, pl_sink *sink)
{
    png_device *png = device;
    pl_buffer *bytes = part->bytes;
    codec_adler adler;
    bytes->size -= sizeof adler;
    memcpy(&adler, bytes->bytes + bytes->size, sizeof adler);
    png->adler = part->index == 0 ? adler : codec_adler_join(png->adler, adler);
    if (part->index + 1 == part->count)
        PL_TRY(png_append_tail(bytes, png->adler.sum));
    return pl_sink_write(sink, bytes->bytes, bytes->size);
}

static void drop_scratch(void *scratch)
{
    png_worker *worker = scratch;
    if (worker)
        codec_deflate_drop(worker->coder);
    banded_drop_worker(worker);
}

static const pl_device_procedures procedures = {
    .open = open_device,
    .close = banded_close,
    .accept_page = banded_accept_page,
    .prepare_page = banded_prepare_page,
    .encode_part = encode_part,
    .write_part = write_part,
    .drop_page = banded_drop_page,
    .drop_scratch = drop_scratch,
};

#define TRAITS(model)                                                                              \
    {                                                                                              \
        .x_resolution = 72, .y_resolution = 72, .colour = (model), .repeats_copies = true,         \
        .takes_any_resolution = true, .holds_one_page = true, .extension = "png"                   \
    }

const pl_device_module png_devices[] = {
    {"png16m", "PNG, 24-bit RGB", TRAITS(PL_RGB), &procedures, NULL},
    {"pnggray", "PNG, 8-bit gray", TRAITS(PL_GRAY), &procedures, NULL},
    {"pngmono", "PNG, 1 bit", TRAITS(PL_MONO), &procedures, NULL},
    {0},
};
