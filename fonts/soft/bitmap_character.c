/* Downloaded bitmaps, plain and run-length coded, turned upright. */
#include <string.h>

#include "fonts/bitmap.h"
#include "fonts/soft/soft.h"
#include "pl/base/diagnostics.h"

static void copy_rows(pl_bytes data, const pl_bitmap *bitmap, uint8_t *bits)
{
    const size_t size = ((size_t)bitmap->width + 7) / 8;
    const uint8_t last_mask = (uint8_t)(0xFF00 >> ((bitmap->width - 1) % 8 + 1));
    for (size_t y = 0; y < (size_t)bitmap->height; y++, bits += bitmap->row_size) {
        memcpy(bits, data.data + y * size, PL_MIN(size, data.size - y * size));
        bits[size - 1] &= last_mask;
    }
}

/* Returns the rows that the data makes, up to the bitmap's height. With no `bits` it only counts.
 */
static int32_t expand_runs(pl_bytes data, const pl_bitmap *bitmap, uint8_t *bits, bool *overflows)
{
    const uint32_t width = (uint32_t)bitmap->width;
    pl_reader reader = {.bytes = data};
    int32_t y = 0;
    while (y < bitmap->height && pl_reader_left(&reader) > 1) {
        const int32_t copies = pl_read_u8(&reader) + 1;
        uint8_t *row = bits ? bits + (size_t)y * bitmap->row_size : NULL;
        uint32_t x = 0;
        for (bool is_black = false; x < width && pl_reader_left(&reader); is_black = !is_black) {
            const uint32_t end = x + pl_read_u8(&reader);
            if (row && is_black)
                font_bitmap_fill_run(row, x, PL_MIN(end, width));
            x = end;
        }
        *overflows |= x > width;
        const int32_t count = PL_MIN(copies, bitmap->height - y);
        for (int32_t i = 1; row && i < count; i++)
            memcpy(row + (size_t)i * bitmap->row_size, row, bitmap->row_size);
        y += count;
    }
    return y;
}

/* Only the rows that arrived take memory. */
static pl_status decode(const font *owner, const font_character *character, pl_shape **shape)
{
    const pl_bytes data = font_character_body(character);
    const pl_bitmap promised = font_bitmap_layout(character->box);
    const size_t row_size = ((size_t)promised.width + 7) / 8;
    const bool is_compressed = character->class == FONT_CLASS_COMPRESSED;
    bool overflows = false;
    pl_rect box = character->box;
    if (is_compressed)
        box.y1 = box.y0 + expand_runs(data, &promised, NULL, &overflows);
    else if (row_size > 0)
        box.y1 = box.y0 +
                 (int32_t)PL_MIN((data.size + row_size - 1) / row_size, (size_t)promised.height);
    if (overflows && promised.width > 0) {
        pl_warn(owner->context, "soft font character dropped: its runs exceed its Character Width");
        return PL_OK;
    }

    uint8_t *bits;
    PL_TRY(font_shape_for_bitmap(owner, box, shape, &bits));
    if (bits && is_compressed)
        expand_runs(data, &(*shape)->bitmap, bits, &overflows);
    else if (bits)
        copy_rows(data, &(*shape)->bitmap, bits);
    return PL_OK;
}

static pl_status turn_upright(const font_soft *self, const pl_bitmap *turned, pl_shape **shape)
{
    const double pivot = self->turns_about_pixel ? 0.5 : 0;
    pl_matrix matrix = pl_concat(pl_translation(-pivot, -pivot),
                                 pl_rotation(90.0 * self->base.attributes.orientation));
    matrix = pl_concat(matrix, pl_translation(pivot, pivot));
    const pl_rect box = font_bitmap_box(turned);
    const pl_box upright = pl_transform_box(&matrix, (pl_box){box.x0, box.y0, box.x1, box.y1});
    uint8_t *bits;
    PL_TRY(font_shape_for_bitmap(&self->base, pl_box_round(upright), shape, &bits));
    font_bitmap_transform(turned, &matrix, &(*shape)->bitmap, bits);
    return PL_OK;
}

pl_status font_draw_bitmap(font_soft *self, const font_character *character, pl_shape **shape)
{
    PL_TRY(decode(&self->base, character, shape));
    if (*shape && (*shape)->bitmap.bits && self->base.attributes.orientation != 0) {
        pl_shape *turned = *shape;
        *shape = NULL;
        const pl_status status = turn_upright(self, &turned->bitmap, shape);
        pl_drop(turned);
        PL_TRY(status);
    }
    if (*shape)
        (*shape)->advance = character->advance;
    return PL_OK;
}
