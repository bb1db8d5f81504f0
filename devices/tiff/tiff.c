#include "devices/tiff/tiff.h"

#include "devices/tiff/fax_strips.h"

enum { DEFAULT_STRIP_SIZE = 8192 };

typedef struct tiff_device {
    banded_device banded;
    tiff_settings settings;
    tiff_container container;
    tiff_fax_joiner joiner;
} tiff_device;

static pl_status open_device(pl_device_setup *setup, void **device)
{
    tiff_settings settings;
    PL_TRY(tiff_read_settings(setup, &settings));
    PL_TRY(
        banded_open_as(setup, banded_format_of(setup->traits.colour), sizeof(tiff_device), device));
    tiff_device *tiff = *device;
    tiff->settings = settings;
    tiff->container = (tiff_container){.device = &tiff->banded, .settings = &tiff->settings};
    tiff->joiner.codes.context = setup->context;
    return PL_OK;
}

static void close_device(void *device)
{
    tiff_device *tiff = device;
    tiff_close_container(&tiff->container);
    pl_buffer_release(&tiff->joiner.codes);
    banded_close(device);
}

static pl_status end_file(void *device, pl_sink *sink)
{
    tiff_close_container(&((tiff_device *)device)->container);
    return pl_sink_status(sink);
}

static pl_status prepare_page(void *device, void *work, uint32_t *part_count)
{
    const tiff_device *tiff = device;
    banded_page *page = work;
    page->width = tiff_adjusted_width(&tiff->settings, page->width);
    page->is_thickened = tiff->settings.is_thickened;
    return banded_prepare_page(device, work, part_count);
}

static pl_status encode_part(void *device, const pl_part *part, void **scratch)
{
    const tiff_device *tiff = device;
    PL_TRY(banded_need_worker(tiff->banded.context, sizeof(tiff_worker), scratch));
    if (tiff_is_fax_coded(&tiff->settings))
        return tiff_encode_fax_part(&tiff->settings, part, *scratch);
    return banded_encode_pixels(device, part, scratch);
}

static pl_status write_rows(tiff_container *container, const pl_part *part)
{
    const banded_page *page = part->page;
    const banded_span span = banded_part_span(part);
    for (int32_t y = span.first; y < span.end; y++)
        PL_TRY(tiff_write_row(container, y,
                              part->bytes->bytes + (size_t)(y - span.first) * page->row_size));
    return PL_OK;
}

static pl_status write_part(void *device, const pl_part *part, pl_sink *sink)
{
    tiff_device *tiff = device;
    if (part->index == 0)
        PL_TRY(tiff_begin_page(&tiff->container, part->page, sink));
    PL_TRY(tiff_is_fax_coded(&tiff->settings)
               ? tiff_write_fax_part(&tiff->container, &tiff->joiner, part)
               : write_rows(&tiff->container, part));
    return part->index + 1 == part->count ? tiff_end_page(&tiff->container) : PL_OK;
}

static void drop_scratch(void *scratch)
{
    tiff_worker *worker = scratch;
    if (worker)
        codec_fax_release(&worker->coder);
    banded_drop_worker(worker);
}

static const pl_device_procedures procedures = {
    .open = open_device,
    .close = close_device,
    .end_file = end_file,
    .accept_page = banded_accept_page,
    .prepare_page = prepare_page,
    .encode_part = encode_part,
    .write_part = write_part,
    .drop_page = banded_drop_page,
    .drop_scratch = drop_scratch,
};

static const tiff_settings g4 = {.compression = COMPRESSION_CCITTFAX4, .adjust_width = 1};
static const tiff_settings g3 = {.compression = COMPRESSION_CCITTFAX3, .adjust_width = 1};
static const tiff_settings g32d = {
    .compression = COMPRESSION_CCITTFAX3, .is_two_dimensional = true, .adjust_width = 1};
static const tiff_settings crle = {.compression = COMPRESSION_CCITTRLE, .adjust_width = 1};
static const tiff_settings lzw = {.compression = COMPRESSION_LZW,
                                  .max_strip_size = DEFAULT_STRIP_SIZE};
static const tiff_settings pack = {.compression = COMPRESSION_PACKBITS,
                                   .max_strip_size = DEFAULT_STRIP_SIZE};
static const tiff_settings plain = {.compression = COMPRESSION_NONE,
                                    .max_strip_size = DEFAULT_STRIP_SIZE};

#define TRAITS(x, y, model)                                                                        \
    {                                                                                              \
        .x_resolution = (x), .y_resolution = (y), .colour = (model), .repeats_copies = true,       \
        .takes_any_resolution = true, .needs_seeking = true, .extension = "tif"                    \
    }
#define FAX_TRAITS TRAITS(204, 196, PL_MONO)

const pl_device_module tiff_devices[] = {
    {"tiffg4", "TIFF, 1 bit, Group 4 fax coding", FAX_TRAITS, &procedures, &g4},
    {"tiffg3", "TIFF, 1 bit, Group 3 fax coding", FAX_TRAITS, &procedures, &g3},
    {"tiffg32d", "TIFF, 1 bit, two-dimensional Group 3", FAX_TRAITS, &procedures, &g32d},
    {"tiffcrle", "TIFF, 1 bit, Group 3 without line ends", FAX_TRAITS, &procedures, &crle},
    {"tifflzw", "TIFF, 1 bit, LZW", FAX_TRAITS, &procedures, &lzw},
    {"tiffpack", "TIFF, 1 bit, PackBits", FAX_TRAITS, &procedures, &pack},
    {"tiffgray", "TIFF, 8-bit gray", TRAITS(72, 72, PL_GRAY), &procedures, &plain},
    {"tiff24nc", "TIFF, 24-bit RGB", TRAITS(72, 72, PL_RGB), &procedures, &plain},
    {"tiff32nc", "TIFF, 32-bit CMYK", TRAITS(72, 72, PL_CMYK), &procedures, &plain},
    {0},
};
