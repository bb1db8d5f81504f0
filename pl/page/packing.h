/* Drivers send a page that they could not describe as rows of 24-bit pixels, nearly all of them
 * white: 100 MB for a sheet at 600 dpi. For a device that reads images a row at a time, a page
 * holds such an image packed, with each run of like pixels stored once. */
#ifndef PL_PAGE_PACKING_H
#define PL_PAGE_PACKING_H

#include "pl/page/image.h"

/* A packed copy of an image, or NULL if that would not save a third. Release it with pl_drop. */
pl_status pl_image_pack(const pl_image *image, pl_image **packed);

/* The image itself if it is not packed, or else a plain copy. Release it with pl_drop. */
pl_status pl_image_unpack(const pl_image *image, const pl_image **plain);

/* Adds the rows of an image, packed or not, to a plain one of the same format and width. */
pl_status pl_image_add_rows_of(pl_image *image, const pl_image *source);

/* Row `y` of an image that has rows, packed or not. `room` has `row_size` + PL_ROW_SLACK bytes. */
const uint8_t *pl_image_row(const pl_image *image, int32_t y, uint8_t *room);

#endif
