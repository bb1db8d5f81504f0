#include "pl/page/image.h"

#include "pl/base/limits.h"

_Static_assert((int)PL_ROW_SLACK <= (int)PL_ARENA_SLACK, "rows get their slack from the arena");

uint32_t pl_image_bits_per_pixel(pl_image_format format)
{
    static const uint8_t bits[] = {[PL_IMAGE_INDEXED1] = 1,
                                   [PL_IMAGE_INDEXED4] = 4,
                                   [PL_IMAGE_INDEXED8] = 8,
                                   [PL_IMAGE_GRAY8] = 8,
                                   [PL_IMAGE_RGB24] = 24};
    return bits[format];
}

static void destroy_image(void *object)
{
    pl_image *image = object;
    pl_arena_release(&image->storage);
    pl_free(image->rows);
    pl_free(image);
}

pl_status pl_image_new(pl_context *context, pl_image_format format, int32_t width, pl_image **image)
{
    PL_TRY(pl_limit_check(context, PL_LIMIT_IMAGE_PIXELS, (uint64_t)width));
    const uint32_t bits = pl_image_bits_per_pixel(format);
    const uint32_t colours = format <= PL_IMAGE_INDEXED8 ? 1U << bits : 0;
    pl_image *made = pl_object_new(context, sizeof *made + colours * sizeof(pl_rgb), destroy_image);
    if (!made)
        return PL_ERROR_MEMORY;
    made->format = format;
    made->width = width;
    made->row_size = ((size_t)width * bits + 7) / 8;
    made->storage.context = context;
    made->palette = colours ? (pl_rgb *)(made + 1) : NULL;
    for (uint32_t i = 0; i < colours; i++)
        made->palette[i] = i * (PL_WHITE / (colours - 1));
    *image = made;
    return PL_OK;
}

static pl_status check_height(const pl_image *image, uint64_t height)
{
    /* A height that does not fit the type counts as over any limit. */
    const uint64_t pixels = height <= INT32_MAX ? height * (uint64_t)image->width : UINT64_MAX;
    return pl_limit_check(image->storage.context, PL_LIMIT_IMAGE_PIXELS, pixels);
}

static pl_status reserve_rows(pl_image *image, uint32_t more)
{
    const uint64_t height = (uint64_t)image->height + more;
    PL_TRY(check_height(image, height));
    return PL_RESERVE(image->storage.context, image->rows, image->row_capacity, (size_t)height);
}

pl_status pl_image_add_row(pl_image *image, uint8_t **row)
{
    PL_TRY(reserve_rows(image, 1));
    *row = pl_arena_alloc(&image->storage, image->row_size);
    if (!*row)
        return PL_ERROR_MEMORY;
    image->rows[image->height++] = *row;
    return PL_OK;
}

pl_status pl_image_repeat_row(pl_image *image, int32_t y, uint32_t count)
{
    PL_TRY(reserve_rows(image, count));
    for (uint32_t i = 0; i < count; i++)
        image->rows[image->height++] = image->rows[y];
    return PL_OK;
}

pl_status pl_image_set_jpeg(pl_image *image, pl_bytes stream, int32_t height)
{
    PL_TRY(check_height(image, (uint64_t)height));
    const uint8_t *copy = pl_arena_copy(&image->storage, stream.data, stream.size);
    if (!copy)
        return PL_ERROR_MEMORY;
    image->jpeg = (pl_bytes){copy, stream.size};
    image->height = height;
    return PL_OK;
}

pl_rgb pl_image_pixel(const pl_image *image, int32_t x, int32_t y)
{
    const uint8_t *row = image->rows[y];
    const size_t column = (size_t)x;
    switch (image->format) {
    case PL_IMAGE_INDEXED1:
        return image->palette[row[x / 8] >> (7 - x % 8) & 1];
    case PL_IMAGE_INDEXED4:
        return image->palette[row[x / 2] >> (x % 2 ? 0 : 4) & 15];
    case PL_IMAGE_INDEXED8:
        return image->palette[row[x]];
    case PL_IMAGE_GRAY8:
        return pl_rgb_of(row[x], row[x], row[x]);
    default:
        return pl_rgb_of(row[3 * column], row[3 * column + 1], row[3 * column + 2]);
    }
}
