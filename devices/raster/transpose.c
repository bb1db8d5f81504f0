#include "devices/raster/transpose.h"

#include "devices/raster/bits.h"

enum { SIDE = 64 };

/* Swaps the two far quarters of the square, then those of each quarter, and so on. */
static void transpose_square(uint64_t *words)
{
    uint64_t mask = UINT32_MAX;
    for (int size = SIDE / 2; size > 0; size /= 2, mask ^= mask << size)
        for (int i = 0; i < SIDE; i = (i + size + 1) & ~size) {
            const uint64_t difference = (words[i] ^ words[i + size] >> size) & mask;
            words[i] ^= difference;
            words[i + size] ^= difference << size;
        }
}

/* Fills the rows of the transpose that are the image's columns from `x` on. */
static void transpose_columns(const pl_image *image, int32_t x, uint8_t *const *rows, int32_t count)
{
    for (int32_t y = 0; y < image->height; y += SIDE) {
        uint64_t words[SIDE], ink = 0;
        for (int32_t i = 0; i < SIDE; i++) {
            words[i] =
                y + i < image->height ? raster_reorder(raster_load(image->rows[y + i] + x / 8)) : 0;
            ink |= words[i];
        }
        if (ink != 0)
            transpose_square(words);
        /* Rows are stored in whole words. */
        for (int32_t i = 0; i < count; i++)
            raster_store(rows[i] + y / 8, raster_reorder(words[i]));
    }
}

static pl_status add_rows(const pl_image *image, pl_image *transposed)
{
    for (int32_t x = 0; x < image->width; x += SIDE) {
        uint8_t *rows[SIDE];
        const int32_t count = PL_MIN(image->width - x, SIDE);
        for (int32_t i = 0; i < count; i++)
            PL_TRY(pl_image_add_row(transposed, &rows[i]));
        transpose_columns(image, x, rows, count);
    }
    return PL_OK;
}

pl_status raster_transpose(pl_context *context, const pl_image *image, pl_image **transposed)
{
    pl_image *made = NULL;
    PL_TRY(pl_image_new(context, PL_IMAGE_INDEXED1, image->height, &made));
    memcpy(made->palette, image->palette, 2 * sizeof *made->palette);
    const pl_status status = add_rows(image, made);
    if (status == PL_OK)
        *transposed = made;
    else
        pl_drop(made);
    return status;
}
