#include "devices/raster/bits.h"

static uint64_t group_at(const uint8_t *source, int32_t index)
{
    return raster_reorder(raster_load(source + (size_t)index * 8));
}

static uint64_t straddle(uint64_t left, uint64_t right, int32_t shift)
{
    return raster_reorder(left << shift | right >> 1 >> (63 - shift));
}

void raster_copy_bits(uint64_t *row, int32_t x0, int32_t x1, const uint8_t *source, int32_t from,
                      uint64_t flip)
{
    const size_t first = raster_word_of(x0), last = raster_word_of(x1 - 1);
    const uint64_t first_word = row[first], last_word = row[last];
    const int32_t start = from - (x0 & 63), shift = start & 63;
    const int32_t last_group = (from + (x1 - x0) - 1) >> 6;
    int32_t group = start >> 6;
    uint64_t left = start < from - (from & 63) ? 0 : group_at(source, group);
    for (size_t i = first; i < last; i++) {
        const uint64_t right = group_at(source, ++group);
        row[i] = straddle(left, right, shift) ^ flip;
        left = right;
    }
    row[last] = straddle(left, group < last_group ? group_at(source, last_group) : 0, shift) ^ flip;
    row[first] = raster_select(raster_mask_from(x0), row[first], first_word);
    row[last] = raster_select(raster_mask_to(x1), row[last], last_word);
}
