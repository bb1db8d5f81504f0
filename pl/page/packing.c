/* A packed row is a series of pieces: a `piece`, and then the blocks that it spells out. */
#include "pl/page/packing.h"

#include <string.h>

enum {
    BLOCK = 24, /* bytes: whole words, and whole pixels of any depth */
    LEAST_ROW = 16 * BLOCK
};

_Static_assert((int)BLOCK <= (int)PL_ROW_SLACK, "the last block may reach into the slack");

typedef struct piece {
    uint32_t spelled, repeats; /* blocks; the repeats are of the last one spelled */
} piece;

static size_t blocks_in_row(const pl_image *image)
{
    return (image->row_size + BLOCK - 1) / BLOCK;
}

static inline bool repeats_block(const uint8_t *row, size_t index)
{
    uint64_t words[2 * BLOCK / 8];
    memcpy(words, row + (index - 1) * BLOCK, sizeof words);
    return ((words[0] ^ words[3]) | (words[1] ^ words[4]) | (words[2] ^ words[5])) == 0;
}

/* Returns the packed size. With no `packed`, only measures it. */
static size_t pack_row(const pl_image *image, const uint8_t *row, uint8_t *packed)
{
    const size_t whole = image->row_size / BLOCK, count = blocks_in_row(image);
    size_t size = 0;
    for (size_t at = 0; at < count;) {
        const size_t first = at++;
        while (at < count && !(at < whole && repeats_block(row, at)))
            at++;
        const size_t spelled = at - first;
        while (at < whole && repeats_block(row, at))
            at++;
        const piece head = {(uint32_t)spelled, (uint32_t)(at - first - spelled)};
        if (packed)
            memcpy(mempcpy(packed + size, &head, sizeof head), row + first * BLOCK,
                   spelled * BLOCK);
        size += sizeof head + spelled * BLOCK;
    }
    return size;
}

static bool is_new_row(const pl_image *image, int32_t y)
{
    return y == 0 || image->rows[y] != image->rows[y - 1];
}

static pl_status pack_rows(const pl_image *image, size_t size, pl_image *packed)
{
    PL_TRY(PL_RESERVE(image->storage.context, packed->rows, packed->row_capacity,
                      (size_t)image->height));
    uint8_t *next = pl_arena_alloc(&packed->storage, size);
    if (!next)
        return PL_ERROR_MEMORY;
    for (int32_t y = 0; y < image->height; y++) {
        packed->rows[y] = is_new_row(image, y) ? next : packed->rows[y - 1];
        if (is_new_row(image, y))
            next += pack_row(image, image->rows[y], next);
    }
    if (image->palette)
        memcpy(packed->palette, image->palette,
               sizeof(pl_rgb) << pl_image_bits_per_pixel(image->format));
    packed->height = image->height;
    packed->is_packed = true;
    return PL_OK;
}

pl_status pl_image_pack(const pl_image *image, pl_image **packed)
{
    *packed = NULL;
    if (!image->rows || image->is_packed || pl_image_bits_per_pixel(image->format) < 8 ||
        image->row_size < LEAST_ROW)
        return PL_OK;
    size_t size = 0;
    for (int32_t y = 0; y < image->height; y++)
        size += is_new_row(image, y) ? pack_row(image, image->rows[y], NULL) : 0;
    if (size > image->storage.size / 3 * 2)
        return PL_OK;
    pl_image *made = NULL;
    PL_TRY(pl_image_new(image->storage.context, image->format, image->width, &made));
    const pl_status status = pack_rows(image, size, made);
    if (status == PL_OK)
        *packed = made;
    else
        pl_drop(made);
    return status;
}

const uint8_t *pl_image_row(const pl_image *image, int32_t y, uint8_t *room)
{
    const uint8_t *packed = image->rows[y];
    if (!image->is_packed)
        return packed;
    for (uint8_t *next = room; next < room + image->row_size;) {
        piece head;
        uint8_t last[BLOCK];
        memcpy(&head, packed, sizeof head);
        next = mempcpy(next, packed + sizeof head, (size_t)head.spelled * BLOCK);
        packed += sizeof head + (size_t)head.spelled * BLOCK;
        memcpy(last, packed - BLOCK, BLOCK);
        for (uint32_t i = 0; i < head.repeats; i++)
            next = mempcpy(next, last, BLOCK);
    }
    return room;
}

pl_status pl_image_add_rows_of(pl_image *image, const pl_image *source)
{
    for (int32_t y = 0; y < source->height; y++) {
        uint8_t *row;
        if (!is_new_row(source, y)) {
            PL_TRY(pl_image_repeat_row(image, image->height - 1, 1));
            continue;
        }
        PL_TRY(pl_image_add_row(image, &row));
        /* Nothing but slack lies behind the newest row. */
        const uint8_t *pixels = pl_image_row(source, y, row);
        if (pixels != row)
            memcpy(row, pixels, image->row_size);
    }
    return PL_OK;
}

pl_status pl_image_unpack(const pl_image *image, const pl_image **plain)
{
    if (!image->is_packed) {
        *plain = pl_keep(image);
        return PL_OK;
    }
    pl_image *made = NULL;
    PL_TRY(pl_image_new(image->storage.context, image->format, image->width, &made));
    if (image->palette)
        memcpy(made->palette, image->palette,
               sizeof(pl_rgb) << pl_image_bits_per_pixel(image->format));
    const pl_status status = pl_image_add_rows_of(made, image);
    if (status == PL_OK)
        *plain = made;
    else
        pl_drop(made);
    return status;
}
