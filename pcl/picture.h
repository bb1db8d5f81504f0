/* Gathers the rows of raster graphics into one image. Blank and repeated rows are shared. Where
 * blank pixels cannot show, the image leaves out the blank rows at its ends and grows only as wide
 * as its rows need. */
#ifndef PCL_PICTURE_H
#define PCL_PICTURE_H

#include "pl/page/image.h"

/* The caller sets the fields down to `blanks_show`, and zeros the rest. */
typedef struct pcl_picture {
    pl_context *context;
    pl_image_format format;
    int32_t width_limit;
    int32_t height_limit; /* later rows are dropped */
    pl_rgb blank;         /* an indexed picture's blank is index 0 */
    bool blanks_show;

    pl_image *image;      /* NULL until a row shows; its palette is left to the caller */
    int32_t top;          /* the row at which the image starts */
    int32_t height;       /* rows so far, with the blank ones that are not yet in the image */
    int32_t shared_blank; /* one more than the number of the image's blank row, or 0 */
} pcl_picture;

void pcl_picture_add_blank_rows(pcl_picture *picture, int64_t count);

/* Makes the image at least this wide, within the limit, and sets `*width` to its width. */
pl_status pcl_picture_widen(pcl_picture *picture, size_t needed, size_t *width);

/* Adds a row of the image's width, `count` times. */
pl_status pcl_picture_add_rows(pcl_picture *picture, const uint8_t *row, int64_t count);

/* Adds the blank rows at the end, if they show. */
pl_status pcl_picture_finish(pcl_picture *picture);

#endif
