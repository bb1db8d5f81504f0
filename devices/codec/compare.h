/* Measures how far two runs of bytes agree, many bytes at a time. */
#ifndef DEVICES_CODEC_COMPARE_H
#define DEVICES_CODEC_COMPARE_H

#include <endian.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

/* The first byte is the lowest. */
static inline uint64_t codec_load_word(const uint8_t *bytes)
{
    uint64_t word = 0;
    memcpy(&word, bytes, sizeof word);
    return le64toh(word);
}

/* Bit i tells whether the i-th bytes are equal. `size` is at most 64. */
static inline uint64_t codec_equal_mask(const uint8_t *a, const uint8_t *b, size_t size)
{
    uint64_t mask = 0;
    size_t at = 0;
#ifdef __SSE2__
#pragma GCC unroll 4
    for (; at + 16 <= size; at += 16) {
        const __m128i equal = _mm_cmpeq_epi8(_mm_loadu_si128((const __m128i *)(a + at)),
                                             _mm_loadu_si128((const __m128i *)(b + at)));
        mask |= (uint64_t)_mm_movemask_epi8(equal) << at;
    }
#endif
    for (; at < size; at++)
        mask |= (uint64_t)(a[at] == b[at]) << at;
    return mask;
}

/* The number of equal bytes at the start of `a` and `b`, which have `size` and may overlap. */
static inline size_t codec_equal_length(const uint8_t *a, const uint8_t *b, size_t size)
{
    size_t at = 0;
#ifdef __SSE2__
    for (; at + 32 <= size; at += 32) {
        const uint32_t different = ~(uint32_t)codec_equal_mask(a + at, b + at, 32);
        if (different != 0)
            return at + (size_t)__builtin_ctz(different);
    }
#endif
    for (; at + 8 <= size; at += 8) {
        const uint64_t different = codec_load_word(a + at) ^ codec_load_word(b + at);
        if (different != 0)
            return at + (size_t)__builtin_ctzll(different) / 8;
    }
    while (at < size && a[at] == b[at])
        at++;
    return at;
}

#endif
