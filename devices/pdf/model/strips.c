#include "devices/pdf/model/strips.h"

#include <math.h>
#include <string.h>

#include "devices/pdf/model/survey.h"
#include "pl/page/packing.h"

/* In bytes. A larger picture stays in pieces, which bound the memory and are coded in parallel. */
enum { JOINED_SIZE_MAX = 1 << 20 };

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

static pl_status add_strip(pl_image *image, const pl_image *strip)
{
    if (strip->is_packed != image->is_packed)
        return pl_image_add_rows_of(image, strip);
    PL_TRY(PL_RESERVE(image->storage.context, image->rows, image->row_capacity,
                      (size_t)(image->height + strip->height)));
    memcpy(image->rows + image->height, strip->rows, (size_t)strip->height * sizeof *strip->rows);
    image->height += strip->height;
    return PL_OK;
}

pl_status pdf_join_strips(pl_context *context, const pl_mark *strips, size_t count, pl_mark *joined)
{
    const pl_image *first = strips->image.image;
    pl_image *image;
    PL_TRY(pl_image_new(context, first->format, first->width, &image));
    if (first->palette)
        memcpy(image->palette, first->palette, pdf_palette_size(first));
    image->is_packed = true;
    for (size_t i = 0; i < count; i++)
        image->is_packed &= strips[i].image.image->is_packed;
    *joined = *strips;
    joined->image.image = image;
    pl_status status = PL_OK;
    for (size_t i = 0; i < count && status == PL_OK; i++) {
        status = add_strip(image, strips[i].image.image);
        joined->bounds = pl_rect_union(joined->bounds, strips[i].bounds);
    }
    if (status != PL_OK)
        pl_drop(image);
    return status;
}
