#include "fonts/bitmap.h"

#include <math.h>
#include <string.h>

enum { SAMPLES_MAX = 6 }; /* along each side of a pixel: 1200 dpi to a fax's 200 */

pl_rect font_bitmap_box(const pl_bitmap *bitmap)
{
    return (pl_rect){bitmap->left, bitmap->top, bitmap->left + bitmap->width,
                     bitmap->top + bitmap->height};
}

void font_bitmap_fill_run(uint8_t *row, uint32_t start, uint32_t end)
{
    for (; start < end && start % 8; start++)
        row[start / 8] |= (uint8_t)(0x80 >> start % 8);
    const uint32_t whole_bytes = (end - start) / 8;
    memset(row + start / 8, 0xFF, whole_bytes);
    for (start += whole_bytes * 8; start < end; start++)
        row[start / 8] |= (uint8_t)(0x80 >> start % 8);
}

/* `at` is from the bitmap's first pixel. */
static int is_ink(const pl_bitmap *bitmap, pl_point at)
{
    if (!(at.x >= 0 && at.x < bitmap->width && at.y >= 0 && at.y < bitmap->height))
        return 0;
    const size_t x = (size_t)at.x;
    return bitmap->bits[(size_t)at.y * bitmap->row_size + x / 8] >> (7 - x % 8) & 1;
}

/* For a step of one pixel that crosses (x, y) in the source. */
static int32_t samples_for(double x, double y)
{
    const int32_t crossed = pl_ceil(hypot(x, y) - 1e-6);
    return PL_CLAMP(crossed, 1, SAMPLES_MAX);
}

void font_bitmap_transform(const pl_bitmap *source, const pl_matrix *matrix,
                           const pl_bitmap *target, uint8_t *bits)
{
    pl_matrix back;
    if (!pl_invert(matrix, &back))
        return;
    back = pl_concat(pl_translation(target->left, target->top), back);
    back = pl_concat(back, pl_translation(-source->left, -source->top));

    pl_point offsets[SAMPLES_MAX * SAMPLES_MAX];
    const int32_t across = samples_for(back.xx, back.xy);
    const int32_t down = samples_for(back.yx, back.yy);
    int count = 0;
    for (int32_t y = 0; y < down; y++)
        for (int32_t x = 0; x < across; x++)
            offsets[count++] =
                pl_transform_vector(&back, (pl_point){(x + 0.5) / across, (y + 0.5) / down});

    for (int32_t y = 0; y < target->height; y++, bits += target->row_size) {
        for (int32_t x = 0; x < target->width; x++) {
            const pl_point corner = pl_transform(&back, (pl_point){x, y});
            int inked = 0;
            for (int i = 0; i < count; i++)
                inked +=
                    is_ink(source, (pl_point){corner.x + offsets[i].x, corner.y + offsets[i].y});
            if (2 * inked >= count)
                bits[x / 8] |= (uint8_t)(0x80 >> x % 8);
        }
    }
}

void font_bitmap_smear(const pl_bitmap *source, int32_t amount, const pl_bitmap *target,
                       uint8_t *bits)
{
    for (int32_t y = 0; y < source->height; y++) {
        uint8_t *row = bits + (size_t)(y + amount) * target->row_size;
        int32_t filled = 0;
        for (int32_t x = 0; x < source->width; x++) {
            if (is_ink(source, (pl_point){x, y})) {
                font_bitmap_fill_run(row, (uint32_t)PL_MAX(filled, x), (uint32_t)(x + amount + 1));
                filled = x + amount + 1;
            }
        }
    }
    /* Each pass doubles the reach. */
    for (int32_t reach = 0; reach < amount;) {
        const int32_t step = PL_MIN(reach + 1, amount - reach);
        const size_t distance = (size_t)step * target->row_size;
        for (size_t i = 0; i + distance < font_bitmap_size(target); i++)
            bits[i] |= bits[i + distance];
        reach += step;
    }
}
