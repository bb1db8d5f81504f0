/* Drivers send charts, screenshots and gray pictures as RGB, and rasterised areas start as RGB. */
#include <string.h>

#include "devices/pdf/model/survey.h"
#include "devices/pdf/picture.h"

enum { SLOT_BITS = 10, SLOT_COUNT = 1 << SLOT_BITS, OCCUPIED = 0x1000000, FEW_GRAYS = 16 };

/* A palette is not compressed, so it pays only for colours that are used this often. */
enum { PIXELS_PER_COLOUR_MIN = 64 };

typedef struct colour_set {
    uint32_t slots[SLOT_COUNT]; /* the colour and OCCUPIED */
    uint8_t indices[SLOT_COUNT];
    pl_rgb colours[PDF_LEVEL_COUNT];
    uint32_t count;
} colour_set;

static pl_rgb pixel_at(const uint8_t *row, size_t x)
{
    return pl_rgb_of(row[3 * x], row[3 * x + 1], row[3 * x + 2]);
}

/* Where the colour is, or would go. */
static size_t slot_of(const colour_set *set, pl_rgb colour)
{
    size_t slot = (uint32_t)(colour * UINT64_C(0x9E3779B1)) >> (32 - SLOT_BITS);
    while (set->slots[slot] != 0 && set->slots[slot] != (colour | OCCUPIED))
        slot = (slot + 1) % SLOT_COUNT;
    return slot;
}

static bool repeats_row(const pl_image *image, int32_t y)
{
    return y > 0 && (image->rows[y] == image->rows[y - 1] ||
                     memcmp(image->rows[y], image->rows[y - 1], image->row_size) == 0);
}

/* How many pixels from `x` on are surely like the one before it: whole groups of eight. */
static size_t run_from(const uint8_t *row, size_t x, size_t width)
{
    enum { GROUP = 8 };
    size_t end = x;
    while (end + GROUP <= width && memcmp(row + 3 * end, row + 3 * end - 3, 3 * (size_t)GROUP) == 0)
        end += GROUP;
    return end - x;
}

static bool collect_colours(const pl_image *image, colour_set *set)
{
    pl_rgb last = PDF_CLEAR;
    for (int32_t y = 0; y < image->height; y++) {
        const size_t width = repeats_row(image, y) ? 0 : (size_t)image->width;
        for (size_t x = 0; x < width; x++) {
            const pl_rgb colour = pixel_at(image->rows[y], x);
            if (colour == last) {
                x += run_from(image->rows[y], x + 1, width);
                continue;
            }
            last = colour;
            const size_t slot = slot_of(set, colour);
            if (set->slots[slot] != 0)
                continue;
            if (set->count == PDF_LEVEL_COUNT)
                return false;
            set->slots[slot] = colour | OCCUPIED;
            set->indices[slot] = (uint8_t)set->count;
            set->colours[set->count++] = colour;
        }
    }
    return true;
}

static pl_image_format format_for(const colour_set *set)
{
    if (set->count <= 2)
        return PL_IMAGE_INDEXED1;
    for (uint32_t i = 0; i < set->count; i++)
        if (!pl_rgb_is_gray(set->colours[i]))
            return PL_IMAGE_INDEXED8;
    return set->count > FEW_GRAYS ? PL_IMAGE_GRAY8 : PL_IMAGE_INDEXED8;
}

static void convert_row(const colour_set *set, const uint8_t *from, const pl_image *image,
                        uint8_t *to)
{
    const bool is_bilevel = image->format == PL_IMAGE_INDEXED1;
    pl_rgb last = PDF_CLEAR;
    uint8_t level = 0;
    if (is_bilevel)
        memset(to, 0, image->row_size);
    for (size_t x = 0, count = 0, width = (size_t)image->width; x < width; x += count) {
        const pl_rgb colour = pixel_at(from, x);
        count = colour == last ? 1 + run_from(from, x + 1, width) : 1;
        if (colour != last)
            level = image->palette ? set->indices[slot_of(set, colour)] : (uint8_t)colour;
        last = colour;
        if (is_bilevel)
            for (size_t i = x; level != 0 && i < x + count; i++)
                to[i / 8] |= (uint8_t)(0x80 >> i % 8);
        else if (count > 1)
            memset(to + x, level, count);
        else
            to[x] = level;
    }
}

static pl_status convert(const colour_set *set, const pl_image *image, pl_image *reduced)
{
    if (reduced->palette)
        memcpy(reduced->palette, set->colours, set->count * sizeof *set->colours);
    for (int32_t y = 0; y < image->height; y++) {
        uint8_t *row;
        if (repeats_row(image, y)) {
            PL_TRY(pl_image_repeat_row(reduced, y - 1, 1));
            continue;
        }
        PL_TRY(pl_image_add_row(reduced, &row));
        convert_row(set, image->rows[y], reduced, row);
    }
    return PL_OK;
}

pl_status pdf_reduce_depth(pl_context *context, const pl_image *image, pl_image **reduced)
{
    colour_set set = {0};
    pl_image *made;
    *reduced = NULL;
    if (!collect_colours(image, &set))
        return PL_OK;
    const pl_image_format format = format_for(&set);
    if (format == PL_IMAGE_INDEXED8 &&
        (int64_t)image->width * image->height < (int64_t)set.count * PIXELS_PER_COLOUR_MIN)
        return PL_OK;
    PL_TRY(pl_image_new(context, format, image->width, &made));
    const pl_status status = convert(&set, image, made);
    if (status == PL_OK)
        *reduced = made;
    else
        pl_drop(made);
    return status;
}
