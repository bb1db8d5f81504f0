#include "devices/raster/bits.h"

static uint64_t group_at(const uint8_t *source, int32_t index)
{
    return raster_reorder(raster_load(source + (size_t)index * 8));
}

/* The 64 pixels from `start` on, in row order, as far as they lie in the groups from `first` to
 * `last`. */
static uint64_t window_at(const uint8_t *source, int32_t start, int32_t first, int32_t last)
{
    const int32_t group = start >> 6, shift = start & 63;
    const uint64_t left = group < first ? 0 : group_at(source, group);
    const uint64_t right = group < last ? group_at(source, group + 1) : 0;
    return raster_reorder(left << shift | right >> 1 >> (63 - shift));
}

/* Each byte takes its low bits from the next, which needs no reordering. */
static void shift_words(uint64_t *words, const uint8_t *bytes, size_t count, int32_t shift,
                        uint64_t flip)
{
    const uint64_t own = (uint8_t)(0xFF << shift) * UINT64_C(0x0101010101010101);
    size_t i = 0;
    for (; i + RASTER_VECTOR_WORDS <= count;
         i += RASTER_VECTOR_WORDS, bytes += sizeof(raster_vector))
        *(raster_vector *)(words + i) =
            ((*(const raster_vector *)bytes << shift & own) |
             (*(const raster_vector *)(bytes + 1) >> (8 - shift) & ~own)) ^
            flip;
    for (; i < count; i++, bytes += 8)
        words[i] =
            raster_select(own, raster_load(bytes) << shift, raster_load(bytes + 1) >> (8 - shift)) ^
            flip;
}

void raster_copy_bits(uint64_t *row, int32_t x0, int32_t x1, const uint8_t *source, int32_t from,
                      uint64_t flip)
{
    const size_t first = raster_word_of(x0), last = raster_word_of(x1 - 1);
    const int32_t start = from - (x0 & 63), end = start + (int32_t)(last - first) * 64;
    const int32_t first_group = from >> 6, last_group = (from + (x1 - x0) - 1) >> 6;
    const uint64_t head = raster_mask_from(x0) & (first == last ? raster_mask_to(x1) : UINT64_MAX);
    row[first] =
        raster_select(head, window_at(source, start, first_group, last_group) ^ flip, row[first]);
    if (first == last)
        return;
    shift_words(row + first + 1, source + ((start + 64) >> 3), last - first - 1, start & 7, flip);
    row[last] = raster_select(raster_mask_to(x1),
                              window_at(source, end, first_group, last_group) ^ flip, row[last]);
}
