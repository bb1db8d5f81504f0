/* A device plug-in. It writes a line for each page, with the share of it that toner covers.
 *
 *     cc -shared -fPIC toner_device.c -o toner.so $(pkg-config --cflags platen)
 */
#include "devices/raster/raster.h"
#include "pl/plugin.h"

static pl_status open_device(pl_device_setup *setup, void **device)
{
    const raster_settings settings = {.format = RASTER_GRAY8,
                                      .x_resolution = setup->traits.x_resolution,
                                      .y_resolution = setup->traits.y_resolution};
    raster *renderer = NULL;
    PL_TRY(raster_new(setup->context, &settings, &renderer));
    *device = renderer;
    return PL_OK;
}

static void close_device(void *device)
{
    raster_drop(device);
}

typedef struct tally {
    int32_t width;
    uint64_t toner; /* 255 for each black pixel */
} tally;

static pl_status add_band(void *user, const raster_band *band)
{
    tally *sum = user;
    for (int32_t y = 0; band->pixels && y < band->height; y++)
        for (int32_t x = 0; x < sum->width; x++)
            sum->toner += 255U - band->pixels[(size_t)y * band->stride + (size_t)x];
    return PL_OK;
}

/* Runs on several threads at once, so it changes nothing but its own part and scratch. */
static pl_status encode_part(void *device, const pl_part *part, void **scratch)
{
    const pl_page *page = part->page;
    raster_worker *worker = *scratch;
    if (!worker)
        PL_TRY(raster_worker_new(page->context, &worker));
    *scratch = worker;

    raster_page *prepared = NULL;
    PL_TRY(raster_page_new(device, page, NULL, &prepared));
    tally sum = {.width = raster_page_width(prepared)};
    const int32_t height = raster_page_height(prepared);
    const pl_status status = raster_draw(worker, prepared, 0, height, add_band, &sum);
    raster_page_drop(prepared);
    PL_TRY(status);

    const int tenths = pl_round(1000 * (double)sum.toner / 255 / sum.width / height);
    return pl_buffer_printf(part->bytes, "page %u: %d.%d %%\n", (unsigned)page->number, tenths / 10,
                            tenths % 10);
}

static void drop_scratch(void *scratch)
{
    raster_worker_drop(scratch);
}

static const pl_device_procedures procedures = {.open = open_device,
                                                .close = close_device,
                                                .encode_part = encode_part,
                                                .drop_scratch = drop_scratch};

static const pl_device_module devices[] = {{.name = "toner",
                                            .description = "the toner that each page needs",
                                            .traits = {.x_resolution = 100,
                                                       .y_resolution = 100,
                                                       .colour = PL_GRAY,
                                                       .wants_glyph_bitmaps = true,
                                                       .is_text = true,
                                                       .extension = "txt"},
                                            .procedures = &procedures},
                                           {0}};

const pl_plugin platen_plugin = {PL_PLUGIN_ABI, .devices = devices};
