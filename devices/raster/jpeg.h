/* Decodes the JPEG images of a page, through libjpeg. */
#ifndef DEVICES_RASTER_JPEG_H
#define DEVICES_RASTER_JPEG_H

#include "pl/page/image.h"

/* Makes an image of the same width and format that has rows, to release with pl_drop. Damage is
 * reported as an error on `page`, and the image then has only the rows that could be read. */
pl_status raster_decode_jpeg(pl_context *context, const pl_image *jpeg, uint32_t page,
                             pl_image **decoded);

/* Whether any baseline or progressive decoder reads the whole picture. Padding does no harm. */
bool raster_jpeg_is_sound(pl_context *context, const pl_image *jpeg);

#endif
