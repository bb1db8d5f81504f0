#include "devices/gs/pixels.h"

#include <string.h>

#include "devices/banded/rows.h"
#include "pl/base/text.h"

typedef struct pixel_device {
    banded_device banded;
    bridge_session *session;
} pixel_device;

static pl_status open_device(pl_device_setup *setup, void **device)
{
    bridge_session *session = setup->user;
    setup->traits.x_resolution = session->x_resolution;
    setup->traits.y_resolution = session->y_resolution;
    PL_TRY(banded_open_unscaled(setup, session->format, sizeof(pixel_device), device));
    ((pixel_device *)*device)->session = session;
    return PL_OK;
}

static bool is_blank(const pl_buffer *pixels, raster_format format)
{
    return pixels->bytes[0] == raster_white_byte(format) &&
           memcmp(pixels->bytes, pixels->bytes + 1, pixels->size - 1) == 0;
}

/* Ghostscript's own origin is at the bottom of the page, on a pixel's corner. */
static void append_image(pl_buffer *code, const banded_page *page, banded_span span)
{
    static const struct {
        const char *space;
        int bits;
        const char *decode;
    } layouts[] = {[RASTER_MONO1] = {"Gray", 1, "1 0"},
                   [RASTER_GRAY8] = {"Gray", 8, "0 1"},
                   [RASTER_RGB24] = {"RGB", 8, "0 1 0 1 0 1"},
                   [RASTER_CMYK32] = {"CMYK", 8, "0 1 0 1 0 1 0 1"},
                   [RASTER_CMYK4] = {"CMYK", 1, "0 1 0 1 0 1 0 1"}};
    pl_buffer_append_text(code, "save 72 ");
    pl_append_decimal(code, page->x_resolution, 4);
    pl_buffer_append_text(code, " div 72 ");
    pl_append_decimal(code, page->y_resolution, 4);
    pl_buffer_printf(
        code,
        " div scale /Device%s setcolorspace /pixels PlatenInput (r) file def "
        "<< /ImageType 1 /Width %d /Height %d /BitsPerComponent %d /Decode [%s] "
        "/ImageMatrix [1 0 0 -1 0 %d] /DataSource pixels >> image pixels closefile restore\n",
        layouts[page->format].space, page->width, span.end - span.first, layouts[page->format].bits,
        layouts[page->format].decode, page->height - span.first);
}

/* A length near `points` that comes to `pixels` however Ghostscript rounds a half. */
static double length_for(double points, int32_t pixels, double resolution)
{
    return PL_CLAMP(points, (pixels - 0.45) * 72 / resolution, (pixels + 0.45) * 72 / resolution);
}

static pl_status write_part(void *device, const pl_part *part, pl_sink *sink)
{
    bridge_session *session = ((pixel_device *)device)->session;
    const banded_page *page = part->page;
    const bool is_last = part->index + 1 == part->count;
    if (part->index == 0) {
        pl_sheet sheet = page->source->sheet;
        sheet.width = length_for(sheet.width, page->width, page->x_resolution);
        sheet.height = length_for(sheet.height, page->height, page->y_resolution);
        bridge_append_sheet(session, &sheet);
    }
    if (!is_blank(part->bytes, page->format)) {
        PL_TRY(bridge_write_input(&session->folder, part->bytes->bytes, part->bytes->size));
        append_image(&session->code, page, banded_part_span(part));
    }
    if (is_last)
        pl_buffer_append_text(&session->code, "showpage\n");
    PL_TRY(bridge_run_code(session, page->source->number));
    session->pages_shown += is_last;
    return is_last ? bridge_deliver(session, sink) : PL_OK;
}

const pl_device_procedures bridge_pixel_procedures = {
    .open = open_device,
    .close = banded_close,
    .accept_page = banded_accept_page,
    .prepare_page = banded_prepare_page,
    .encode_part = banded_encode_pixels,
    .write_part = write_part,
    .drop_page = banded_drop_page,
    .drop_scratch = banded_drop_worker,
};
