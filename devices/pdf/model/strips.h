/* Drivers send a picture in strips. Joined again, it compresses better, shows no seams when a
 * reader smooths it, and can be extracted whole. A very large picture is cut instead, since
 * coding it takes twice its memory again. */
#ifndef DEVICES_PDF_MODEL_STRIPS_H
#define DEVICES_PDF_MODEL_STRIPS_H

#include "pl/page/page.h"

/* How many of the marks, from the first, are strips of one picture; 1 if it stands alone. */
size_t pdf_count_strips(const pl_mark *marks, size_t count);

/* One mark for them all. Its image borrows their rows, and is to be released with pl_drop. */
pl_status pdf_join_strips(const pl_mark *strips, size_t count, pl_mark *joined);

/* The rows of each band that the image is to be cut into; all of them if it is to stay whole. */
int32_t pdf_band_height(const pl_image *image);

/* Rows of the image from `top` on. The band borrows them, and is to be released with pl_drop. */
pl_status pdf_cut_band(const pl_image *image, int32_t top, int32_t height, pl_image **band);

#endif
