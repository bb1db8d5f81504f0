/* The TIFF file around the pixels: libtiff on a sink, and the tags of each page. */
#ifndef DEVICES_TIFF_CONTAINER_H
#define DEVICES_TIFF_CONTAINER_H

#include <tiffio.h>

#include "devices/banded/banded.h"
#include "devices/tiff/settings.h"

/* Starts with its first two members set. */
typedef struct tiff_container {
    const banded_device *device;
    const tiff_settings *settings;
    TIFF *tiff; /* NULL until the file's first page */
    pl_sink *sink;
    uint32_t page_count;  /* in the file */
    uint32_t page_number; /* in the run, for messages */
    pl_status status;     /* the first failure */
} tiff_container;

pl_status tiff_begin_page(tiff_container *container, const banded_page *page, pl_sink *sink);

/* Adds finished codes to a strip, and may change them. Strips come in order. */
pl_status tiff_append_to_strip(tiff_container *container, uint32_t strip, pl_buffer *codes);

/* Has libtiff compress a row, which it may change. */
pl_status tiff_write_row(tiff_container *container, int32_t y, uint8_t *row);

pl_status tiff_end_page(tiff_container *container);

/* Writes nothing: a page that was not ended stays out of the file's list of pages. */
void tiff_close_container(tiff_container *container);

#endif
