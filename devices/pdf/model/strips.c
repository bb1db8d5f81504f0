#include "devices/pdf/model/strips.h"

#include <math.h>
#include <string.h>

#include "devices/pdf/model/survey.h"
#include "pl/page/packing.h"

/* In bytes. A larger picture stays in pieces, which bound the memory and are coded in parallel. */
enum { JOINED_SIZE_MAX = 1 << 20 };

/* In bytes: a photograph of 10 megapixels stays whole. */
enum { WHOLE_SIZE_MAX = 32 << 20, BAND_SIZE = 8 << 20 };

/* In pixels. */
#define PLACE_TOLERANCE 0.05

static bool is_like(const pl_image *a, const pl_image *b)
{
    return a->rows && b->rows && a->format == b->format && a->width == b->width &&
           (!a->palette || memcmp(a->palette, b->palette, pdf_palette_size(a)) == 0);
}

/* Whether the strip's corners are where they would be as the rows of `first` from `top` on. */
static bool continues(const pl_mark *first, const pl_mark *strip, int32_t top)
{
    const pl_image *image = strip->image.image;
    const pl_point corners[] = {{0, 0}, {image->width, 0}, {0, image->height}};
    for (size_t i = 0; i < PL_COUNT(corners); i++) {
        const pl_point actual = pl_transform(strip->image.to_device, corners[i]);
        const pl_point expected =
            pl_transform(first->image.to_device, (pl_point){corners[i].x, corners[i].y + top});
        if (!(fabs(actual.x - expected.x) + fabs(actual.y - expected.y) <= PLACE_TOLERANCE))
            return false;
    }
    return true;
}

size_t pdf_count_strips(const pl_mark *marks, size_t count)
{
    /* A ROP that reads the page may be part of an idiom, which works strip by strip. */
    if (marks->kind != PL_MARK_IMAGE || pl_rop_uses_destination(marks->paint->rop))
        return 1;
    const pl_image *first = marks->image.image;
    size_t height = (size_t)first->height, found = 1;
    for (; found < count; found++) {
        const pl_mark *next = &marks[found];
        if (next->kind != PL_MARK_IMAGE || next->paint != marks->paint ||
            !is_like(first, next->image.image) ||
            height + (size_t)next->image.image->height > JOINED_SIZE_MAX / first->row_size ||
            !continues(marks, next, (int32_t)height))
            break;
        height += (size_t)next->image.image->height;
    }
    return found;
}

static pl_status new_like(const pl_image *model, pl_image **image)
{
    PL_TRY(pl_image_new(model->storage.context, model->format, model->width, image));
    if (model->palette)
        memcpy((*image)->palette, model->palette, pdf_palette_size(model));
    (*image)->is_packed = model->is_packed;
    return PL_OK;
}

static pl_status borrow_rows(pl_image *image, const uint8_t *const *rows, int32_t count)
{
    PL_TRY(PL_RESERVE(image->storage.context, image->rows, image->row_capacity,
                      (size_t)(image->height + count)));
    memcpy(image->rows + image->height, rows, (size_t)count * sizeof *rows);
    image->height += count;
    return PL_OK;
}

pl_status pdf_join_strips(const pl_mark *strips, size_t count, pl_mark *joined)
{
    pl_image *image;
    PL_TRY(new_like(strips->image.image, &image));
    for (size_t i = 1; i < count; i++)
        image->is_packed &= strips[i].image.image->is_packed;
    *joined = *strips;
    joined->image.image = image;
    pl_status status = PL_OK;
    for (size_t i = 0; i < count && status == PL_OK; i++) {
        const pl_image *strip = strips[i].image.image;
        status = strip->is_packed == image->is_packed
                     ? borrow_rows(image, strip->rows, strip->height)
                     : pl_image_add_rows_of(image, strip);
        joined->bounds = pl_rect_union(joined->bounds, strips[i].bounds);
    }
    if (status != PL_OK)
        pl_drop(image);
    return status;
}

int32_t pdf_band_height(const pl_image *image)
{
    if (!image->rows || (uint64_t)image->row_size * (uint64_t)image->height <= WHOLE_SIZE_MAX)
        return image->height;
    return (int32_t)PL_MAX(BAND_SIZE / image->row_size, 1);
}

pl_status pdf_cut_band(const pl_image *image, int32_t top, int32_t height, pl_image **band)
{
    PL_TRY(new_like(image, band));
    const pl_status status = borrow_rows(*band, image->rows + top, height);
    if (status != PL_OK)
        pl_drop(*band);
    return status;
}
