/* Rows of 1-bit pixels, worked on in 64-bit words. The leftmost pixel is the high bit of the first
 * byte, so a word is in "row order" in memory and in "pixel order" when it is to be shifted. */
#ifndef DEVICES_RASTER_BITS_H
#define DEVICES_RASTER_BITS_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define RASTER_INLINE static inline __attribute__((always_inline))

/* Some words at any address, which the compiler keeps in the processor's basic vectors. */
enum { RASTER_VECTOR_WORDS = 2 };
typedef uint64_t raster_vector
    __attribute__((vector_size(RASTER_VECTOR_WORDS * 8), aligned(1), may_alias));

/* From row order to pixel order, or back. */
static inline uint64_t raster_reorder(uint64_t word)
{
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    return __builtin_bswap64(word);
#else
    return word;
#endif
}

static inline uint64_t raster_load(const void *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

static inline void raster_store(void *bytes, uint64_t word)
{
    memcpy(bytes, &word, sizeof word);
}

static inline size_t raster_word_of(int32_t x)
{
    return (size_t)x >> 6;
}

/* The words that hold the pixels before `x`. */
static inline size_t raster_words_to(int32_t x)
{
    return ((size_t)x + 63) >> 6;
}

/* In row order: the pixels of x's word from `x` on. */
static inline uint64_t raster_mask_from(int32_t x)
{
    return raster_reorder(UINT64_MAX >> (x & 63));
}

/* In row order: the pixels before `x`, in the word that holds x - 1. */
static inline uint64_t raster_mask_to(int32_t x)
{
    return raster_reorder(UINT64_MAX << (-x & 63));
}

static inline uint64_t raster_select(uint64_t mask, uint64_t set, uint64_t unset)
{
    return unset ^ ((set ^ unset) & mask);
}

/* Gives the pixels from x0 up to x1, at least one, their bits in `value`. */
static inline void raster_fill_bits(uint64_t *row, int32_t x0, int32_t x1, uint64_t value)
{
    const size_t first = raster_word_of(x0), last = raster_word_of(x1 - 1);
    if (first == last) {
        row[first] = raster_select(raster_mask_from(x0) & raster_mask_to(x1), value, row[first]);
        return;
    }
    row[first] = raster_select(raster_mask_from(x0), value, row[first]);
    for (size_t i = first + 1; i < last; i++)
        row[i] = value;
    row[last] = raster_select(raster_mask_to(x1), value, row[last]);
}

/* The first pixel from `x` on whose bit differs from that in `skipped`, or `end`. */
static inline int32_t raster_skip_bits(const uint64_t *row, int32_t x, int32_t end,
                                       uint64_t skipped)
{
    while (x < end) {
        const uint64_t others = raster_reorder(row[raster_word_of(x)] ^ skipped) << (x & 63);
        if (others != 0) {
            x += __builtin_clzll(others);
            break;
        }
        x = (x | 63) + 1;
    }
    return x < end ? x : end;
}

static inline bool raster_bit_at(const uint8_t *row, int32_t x)
{
    return (row[x >> 3] >> (~x & 7) & 1) != 0;
}

/* Copies `source`'s pixels from `from` on, exclusive-ored with `flip`, to the pixels from x0 up to
 * x1. Reads only those of the source's 8-byte groups that hold them. */
void raster_copy_bits(uint64_t *row, int32_t x0, int32_t x1, const uint8_t *source, int32_t from,
                      uint64_t flip);

#endif
