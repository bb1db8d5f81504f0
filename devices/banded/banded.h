/* What all raster devices share: the rendering options, and the division of a page into parts.
 *
 * A part is a run of rows that holds a bounded number of bytes, whatever the page's size and the
 * number of threads. A device's state starts with a banded_device, and its procedures are those
 * below but for the ones that encode and write. */
#ifndef DEVICES_BANDED_BANDED_H
#define DEVICES_BANDED_BANDED_H

#include "devices/raster/raster.h"
#include "pl/device.h"

typedef struct banded_device {
    pl_context *context;
    raster *renderer;
    raster_format format;
    int32_t down_scale;

    pl_buffer profile; /* the bytes of -sOutputICCProfile, for the file to carry */
} banded_device;

/* A device may change `width` between accepting and preparing; the page is then cut or padded. */
typedef struct banded_page {
    const pl_page *source;
    raster_page *prepared;
    raster_format format;
    int32_t width, height; /* after any reduction, as is the resolution */
    double x_resolution, y_resolution;
    size_t row_size;
    int32_t part_height;
    bool is_thickened; /* see thicken.h; a 1-bit device may set it */
} banded_page;

/* The rows from `first` up to `end`. */
typedef struct banded_span {
    int32_t first, end;
} banded_span;

/* Sets the colour of the traits, and reads the options. Allocates `size` zeroed bytes, which start
 * with the banded_device. */
pl_status banded_open_as(pl_device_setup *setup, raster_format format, size_t size, void **device);

/* The same for a device that sees to -dDownScaleFactor itself. */
pl_status banded_open_unscaled(pl_device_setup *setup, raster_format format, size_t size,
                               void **device);

/* The format that a colour model has unless the device chooses another. */
raster_format banded_format_of(pl_colour_model colour);

/* As pl_device_procedures has them. The page of a part is a banded_page. */
pl_status banded_open(pl_device_setup *setup, void **device);
void banded_close(void *device);
pl_status banded_accept_page(void *device, const pl_page *page, void **work);
pl_status banded_prepare_page(void *device, void *work, uint32_t *part_count);
void banded_drop_page(void *device, void *work);

banded_span banded_part_span(const pl_part *part);

#endif
