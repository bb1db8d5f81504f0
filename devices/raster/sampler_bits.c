/* Bilevel images, which are most of what drivers send as raster. */
#include "devices/raster/sampler.h"

#define ONE (INT64_C(1) << RASTER_WALK_BITS)

/* Moves each of 32 bits to twice its place, and doubles it. */
static uint64_t double_bits(uint64_t bits)
{
    bits = (bits | bits << 16) & 0x0000FFFF0000FFFF;
    bits = (bits | bits << 8) & 0x00FF00FF00FF00FF;
    bits = (bits | bits << 4) & 0x0F0F0F0F0F0F0F0F;
    bits = (bits | bits << 2) & 0x3333333333333333;
    bits = (bits | bits << 1) & 0x5555555555555555;
    return bits | bits << 1;
}

/* The first, third and further odd pixels of 64, as 32 bits. */
static uint64_t halve_bits(uint64_t bits)
{
    bits = bits >> 1 & 0x5555555555555555;
    bits = (bits | bits >> 1) & 0x3333333333333333;
    bits = (bits | bits >> 2) & 0x0F0F0F0F0F0F0F0F;
    bits = (bits | bits >> 4) & 0x00FF00FF00FF00FF;
    bits = (bits | bits >> 8) & 0x0000FFFF0000FFFF;
    return (bits | bits >> 16) & 0xFFFFFFFF;
}

/* The 64 pixels from `u` on, in pixel order. */
static uint64_t window_at(const uint8_t *row, int64_t u)
{
    const uint8_t *bytes = row + (u >> 3);
    return raster_reorder(raster_load(bytes)) << (u & 7) | (uint64_t)(bytes[8] >> (8 - (u & 7)));
}

static bool is_uniform(const uint8_t *row, int64_t first, int64_t last)
{
    const uint64_t value = row[first >> 3] & 1 ? UINT64_MAX : 0;
    for (int64_t i = first >> 3; i <= last >> 3; i += 8)
        if (raster_load(row + i) != value)
            return false;
    return true;
}

/* `count` samples along one row of an image that does not repeat, from a word's high bit on. */
static uint64_t scale_word(const uint8_t *row, int64_t u, int64_t du, int32_t count)
{
    const int64_t first = u >> RASTER_WALK_BITS, last = (u + du * (count - 1)) >> RASTER_WALK_BITS;
    if (du == 2 * ONE)
        return halve_bits(window_at(row, first)) << 32 | halve_bits(window_at(row, first + 64));
    if (du == ONE / 2) {
        const uint64_t window = window_at(row, first), doubled = double_bits(window >> 32);
        return u & ONE / 2 ? doubled << 1 | (window >> 31 & 1) : doubled;
    }
    if (is_uniform(row, PL_MIN(first, last), PL_MAX(first, last)))
        return row[first >> 3] & 1 ? UINT64_MAX : 0;
    uint64_t word = 0;
    for (int32_t i = 0; i < count; i++, u += du)
        word = word << 1 | raster_bit_at(row, (int32_t)(u >> RASTER_WALK_BITS));
    return word << (64 - count);
}

static uint64_t walk_word(const pl_image *image, raster_walk *walk, int32_t count)
{
    const int64_t width = image->width * ONE, height = image->height * ONE;
    uint64_t word = 0;
    for (int32_t i = 0; i < count; i++) {
        word = word << 1 | raster_bit_at(image->rows[walk->v >> RASTER_WALK_BITS],
                                         (int32_t)(walk->u >> RASTER_WALK_BITS));
        raster_walk_on(&walk->u, walk->du, width);
        raster_walk_on(&walk->v, walk->dv, height);
    }
    return word << (64 - count);
}

void raster_sample_bits(const raster_sampler *sampler, raster_walk walk, raster_range columns,
                        uint64_t *row)
{
    const pl_image *image = sampler->image;
    const uint8_t *source = image->rows[walk.v >> RASTER_WALK_BITS];
    const bool is_level = walk.dv == 0 && !sampler->repeats;
    if (is_level && walk.du == ONE) {
        raster_copy_bits(row, columns.start, columns.end, source,
                         (int32_t)(walk.u >> RASTER_WALK_BITS), sampler->flip);
        return;
    }
    /* Most patterns repeat within a word. */
    if (sampler->repeats && walk.dv == 0 && image->width <= 64 &&
        walk.du * 64 % (image->width * ONE) == 0) {
        const uint64_t word = walk_word(image, &walk, 64);
        const int32_t shift = columns.start & 63;
        raster_fill_bits(row, columns.start, columns.end,
                         raster_reorder(word >> shift | word << (-shift & 63)) ^ sampler->flip);
        return;
    }
    for (int32_t x = columns.start; x < columns.end;) {
        const int32_t count = PL_MIN((x | 63) + 1, columns.end) - x;
        const uint64_t word =
            is_level ? scale_word(source, walk.u, walk.du, count) : walk_word(image, &walk, count);
        walk.u += is_level ? walk.du * count : 0;
        row[raster_word_of(x)] = raster_reorder(word >> (x & 63)) ^ sampler->flip;
        x += count;
    }
}
