#include "devices/pnm/pnm.h"

#include "devices/banded/rows.h"

static pl_status append_header(const banded_page *page, pl_buffer *bytes)
{
    const int width = page->width;
    const int height = page->height;
    switch (page->format) {
    case RASTER_MONO1:
        return pl_buffer_printf(bytes, "P4\n%d %d\n", width, height);
    case RASTER_GRAY8:
        return pl_buffer_printf(bytes, "P5\n%d %d\n255\n", width, height);
    case RASTER_RGB24:
        return pl_buffer_printf(bytes, "P6\n%d %d\n255\n", width, height);
    default:
        return pl_buffer_printf(
            bytes, "P7\nWIDTH %d\nHEIGHT %d\nDEPTH 4\nMAXVAL 255\nTUPLTYPE CMYK\nENDHDR\n", width,
            height);
    }
}

static pl_status encode_part(void *device, const pl_part *part, void **scratch)
{
    if (part->index == 0)
        PL_TRY(append_header(part->page, part->bytes));
    return banded_encode_pixels(device, part, scratch);
}

static const pl_device_procedures procedures = {
    .open = banded_open,
    .close = banded_close,
    .accept_page = banded_accept_page,
    .prepare_page = banded_prepare_page,
    .encode_part = encode_part,
    .drop_page = banded_drop_page,
    .drop_scratch = banded_drop_worker,
};

#define TRAITS(model, suffix)                                                                      \
    {                                                                                              \
        .x_resolution = 72, .y_resolution = 72, .colour = (model), .repeats_copies = true,         \
        .takes_any_resolution = true, .extension = {                                               \
            suffix                                                                                 \
        }                                                                                          \
    }

const pl_device_module pnm_devices[] = {
    {"pbmraw", "Netpbm, 1 bit", TRAITS(PL_MONO, "pbm"), &procedures, NULL},
    {"pgmraw", "Netpbm, 8-bit gray", TRAITS(PL_GRAY, "pgm"), &procedures, NULL},
    {"ppmraw", "Netpbm, 24-bit RGB", TRAITS(PL_RGB, "ppm"), &procedures, NULL},
    {"pamcmyk32", "Netpbm, 32-bit CMYK", TRAITS(PL_CMYK, "pam"), &procedures, NULL},
    {0},
};
