/* A 1-bit image that lies turned on the sheet, as on a landscape page, would be read down its
 * columns a bit at a time. Its transpose is read along rows, by words. */
#ifndef DEVICES_RASTER_TRANSPOSE_H
#define DEVICES_RASTER_TRANSPOSE_H

#include "pl/base/geometry.h"
#include "pl/page/image.h"

/* Exchanges the rows and columns of a PL_IMAGE_INDEXED1. Release the result with pl_drop. */
pl_status raster_transpose(pl_context *context, const pl_image *image, pl_image **transposed);

/* Puts the transpose where `to_device` puts the image. */
static inline pl_matrix raster_transposed_matrix(const pl_matrix *m)
{
    return (pl_matrix){m->yx, m->yy, m->xx, m->xy, m->tx, m->ty};
}

#endif
