#include "devices/banded/banded.h"

#include <stdio.h>

#include "pl/base/diagnostics.h"
#include "pl/base/memory.h"

/* Large enough that a part's overhead does not show, small enough that many can wait in memory. */
enum { PART_BYTES = 1 << 20, LARGEST_DOWN_SCALE = 32, LAST_RENDER_INTENT = 3 };

raster_format banded_format_of(pl_colour_model colour)
{
    static const raster_format formats[] = {[PL_MONO] = RASTER_MONO1,
                                            [PL_GRAY] = RASTER_GRAY8,
                                            [PL_RGB] = RASTER_RGB24,
                                            [PL_CMYK] = RASTER_CMYK32};
    return formats[colour];
}

static pl_colour_model colour_of(raster_format format)
{
    static const pl_colour_model colours[] = {[RASTER_MONO1] = PL_MONO,
                                              [RASTER_GRAY8] = PL_GRAY,
                                              [RASTER_RGB24] = PL_RGB,
                                              [RASTER_CMYK32] = PL_CMYK,
                                              [RASTER_CMYK4] = PL_CMYK};
    return colours[format];
}

static pl_status read_alpha_bits(const pl_device_setup *setup, const char *name, int32_t *bits)
{
    int64_t value = 1;
    PL_TRY(pl_options_integer(setup->options, name, 1, 4, &value));
    if (value == 3)
        return pl_fail(setup->context, PL_ERROR_USAGE, "-d%s must be 1, 2 or 4", name);
    *bits = (int32_t)value;
    return PL_OK;
}

static pl_status read_settings(const pl_device_setup *setup, raster_settings *settings)
{

    int64_t intent = 0;
    PL_TRY(read_alpha_bits(setup, "TextAlphaBits", &settings->text_alpha_bits));
    PL_TRY(read_alpha_bits(setup, "GraphicsAlphaBits", &settings->graphics_alpha_bits));

    PL_TRY(pl_options_integer(setup->options, "RenderIntent", 0, LAST_RENDER_INTENT, &intent));
    settings->x_resolution = setup->traits.x_resolution;
    settings->y_resolution = setup->traits.y_resolution;

    settings->render_intent = (int32_t)intent;
    settings->output_profile = pl_options_string(setup->options, "OutputICCProfile");
    return PL_OK;
}

static pl_status read_profile(const char *path, pl_buffer *profile)
{
    FILE *file = fopen(path, "rbe");
    bool is_read = false;
    if (file) {
        uint8_t block[4096];
        size_t count = 0;
        do
            count = fread(block, 1, sizeof block, file);
        while (count > 0 && pl_buffer_append(profile, block, count) == PL_OK);
        is_read = !ferror(file);
        fclose(file);
    }
    return is_read
               ? profile->status
               : pl_fail(profile->context, PL_ERROR_USAGE, "cannot read the ICC profile %s", path);
}

static pl_status open_with(pl_device_setup *setup, raster_settings settings, size_t size,
                           void **device)
{
    PL_TRY(read_settings(setup, &settings));
    banded_device *banded = pl_alloc_zeroed(setup->context, 1, size);
    if (!banded)
        return PL_ERROR_MEMORY;
    *banded = (banded_device){.context = setup->context,
                              .format = settings.format,
                              .down_scale = settings.down_scale,

                              .profile = {.context = setup->context}};
    pl_status status = raster_new(setup->context, &settings, &banded->renderer);
    if (status == PL_OK && settings.output_profile)
        status = read_profile(settings.output_profile, &banded->profile);
    if (status != PL_OK) {
        banded_close(banded);
        return status;
    }
    setup->traits.colour = colour_of(settings.format);
    setup->traits.wants_glyph_bitmaps = true;
    setup->traits.reads_packed_images = true;
    setup->traits.paints_whole_pixels = settings.graphics_alpha_bits == 1;
    *device = banded;
    return PL_OK;
}

pl_status banded_open_as(pl_device_setup *setup, raster_format format, size_t size, void **device)
{
    int64_t factor = 1;
    PL_TRY(pl_options_integer(setup->options, "DownScaleFactor", 1, LARGEST_DOWN_SCALE, &factor));
    return open_with(setup, (raster_settings){.format = format, .down_scale = (int32_t)factor},
                     size, device);
}

pl_status banded_open_unscaled(pl_device_setup *setup, raster_format format, size_t size,
                               void **device)
{
    return open_with(setup, (raster_settings){.format = format, .down_scale = 1}, size, device);
}

pl_status banded_open(pl_device_setup *setup, void **device)
{
    return banded_open_as(setup, banded_format_of(setup->traits.colour), sizeof(banded_device),
                          device);
}

void banded_close(void *device)
{
    banded_device *banded = device;
    if (banded->renderer)
        raster_drop(banded->renderer);
    pl_buffer_release(&banded->profile);
    pl_free(banded);
}

pl_status banded_accept_page(void *device, const pl_page *page, void **work)
{
    const banded_device *banded = device;
    banded_page *accepted = PL_NEW(banded->context, banded_page);
    if (!accepted)
        return PL_ERROR_MEMORY;
    *accepted = (banded_page){.source = page,
                              .format = banded->format,
                              .x_resolution = page->x_resolution / banded->down_scale,
                              .y_resolution = page->y_resolution / banded->down_scale,
                              .width = PL_MAX(page->width / banded->down_scale, 1),
                              .height = PL_MAX(page->height / banded->down_scale, 1)};
    *work = accepted;
    return PL_OK;
}

pl_status banded_prepare_page(void *device, void *work, uint32_t *part_count)
{
    const banded_device *banded = device;
    banded_page *page = work;
    const raster_view view = {{0, 0, page->width, page->height}, page->source->mark_count};
    PL_TRY(raster_page_new(banded->renderer, page->source, &view, &page->prepared));
    page->row_size = raster_page_row_size(page->prepared);
    const int32_t most_rows = (int32_t)PL_MAX(PART_BYTES / page->row_size, 1);
    const int32_t count = (page->height + most_rows - 1) / most_rows;
    page->part_height = (page->height + count - 1) / count;
    *part_count = (uint32_t)count;
    return PL_OK;
}

void banded_drop_page(void *device, void *work)
{
    (void)device;
    banded_page *page = work;
    if (page->prepared)
        raster_page_drop(page->prepared);
    pl_free(page);
}

banded_span banded_part_span(const pl_part *part)
{
    const banded_page *page = part->page;
    const int32_t first = (int32_t)part->index * page->part_height;
    return (banded_span){first, PL_MIN(first + page->part_height, page->height)};
}
