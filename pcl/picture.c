#include "pcl/picture.h"

#include <string.h>

enum { WIDTH_STEP = 64 };

static int32_t rows_that_fit(const pcl_picture *picture, int64_t count)
{
    return (int32_t)PL_MIN(count, picture->height_limit - picture->height);
}

void pcl_picture_add_blank_rows(pcl_picture *picture, int64_t count)
{
    picture->height += rows_that_fit(picture, count);
}

/* Adds a row that starts with `start` and is blank after it. */
static pl_status add_padded_row(const pcl_picture *picture, pl_image *image, pl_bytes start)
{
    uint8_t *row = NULL;
    PL_TRY(pl_image_add_row(image, &row));
    if (start.size > 0)
        memcpy(row, start.data, start.size);
    if (image->format != PL_IMAGE_RGB24) {
        memset(row + start.size, 0, image->row_size - start.size);
        return PL_OK;
    }
    for (size_t i = start.size; i < image->row_size; i += 3) {
        row[i] = (uint8_t)(picture->blank >> 16);
        row[i + 1] = (uint8_t)(picture->blank >> 8);
        row[i + 2] = (uint8_t)picture->blank;
    }
    return PL_OK;
}

static pl_status copy_rows(const pcl_picture *picture, pl_image *wider)
{
    const pl_image *image = picture->image;
    const int32_t blank = picture->shared_blank - 1;
    for (int32_t y = 0; y < image->height; y++) {
        if (y > 0 && image->rows[y] == image->rows[y - 1])
            PL_TRY(pl_image_repeat_row(wider, y - 1, 1));
        else if (blank >= 0 && y > blank && image->rows[y] == image->rows[blank])
            PL_TRY(pl_image_repeat_row(wider, blank, 1));
        else
            PL_TRY(add_padded_row(picture, wider, (pl_bytes){image->rows[y], image->row_size}));
    }
    return PL_OK;
}

/* Doubling keeps the copying in step with the data. */
static int32_t next_width(const pcl_picture *picture, size_t needed)
{
    const size_t limit = (size_t)picture->width_limit;
    size_t width = (needed + WIDTH_STEP - 1) / WIDTH_STEP * WIDTH_STEP;
    if (picture->image)
        width = PL_MAX(width, 2 * (size_t)picture->image->width);
    return (int32_t)(picture->blanks_show || 2 * width > limit ? limit : width);
}

pl_status pcl_picture_widen(pcl_picture *picture, size_t needed, size_t *width)
{
    needed = PL_CLAMP(needed, 1, (size_t)picture->width_limit);
    if (picture->image == NULL || (size_t)picture->image->width < needed) {
        pl_image *wider = NULL;
        PL_TRY(
            pl_image_new(picture->context, picture->format, next_width(picture, needed), &wider));
        const pl_status status = picture->image ? copy_rows(picture, wider) : PL_OK;
        if (status != PL_OK) {
            pl_drop(wider);
            return status;
        }
        if (picture->image == NULL && !picture->blanks_show)
            picture->top = picture->height;
        pl_drop(picture->image);
        picture->image = wider;
    }
    *width = (size_t)picture->image->width;
    return PL_OK;
}

static pl_status add_waiting_blank_rows(pcl_picture *picture)
{
    pl_image *image = picture->image;
    if (picture->top + image->height == picture->height)
        return PL_OK;
    if (picture->shared_blank == 0) {
        PL_TRY(add_padded_row(picture, image, (pl_bytes){NULL, 0}));
        picture->shared_blank = image->height;
    }
    return pl_image_repeat_row(image, picture->shared_blank - 1,
                               (uint32_t)(picture->height - picture->top - image->height));
}

pl_status pcl_picture_add_rows(pcl_picture *picture, const uint8_t *row, int64_t count)
{
    pl_image *image = picture->image;
    int32_t repeats = rows_that_fit(picture, count);
    if (repeats == 0)
        return PL_OK;
    PL_TRY(add_waiting_blank_rows(picture));
    picture->height += repeats;
    if (image->height == 0 || memcmp(image->rows[image->height - 1], row, image->row_size) != 0) {
        PL_TRY(add_padded_row(picture, image, (pl_bytes){row, image->row_size}));
        repeats--;
    }
    return repeats > 0 ? pl_image_repeat_row(image, image->height - 1, (uint32_t)repeats) : PL_OK;
}

pl_status pcl_picture_finish(pcl_picture *picture)
{
    if (!picture->blanks_show || picture->height == 0)
        return PL_OK;
    size_t width = 0;
    PL_TRY(pcl_picture_widen(picture, 1, &width));
    return add_waiting_blank_rows(picture);
}
