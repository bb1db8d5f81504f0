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

/* The number of equal bytes at the start of `a` and `b`, which have `size` and may overlap. */
static inline size_t codec_equal_length(const uint8_t *a, const uint8_t *b, size_t size)
{
    size_t at = 0;
#ifdef __SSE2__
    for (; at + 32 <= size; at += 32) {
        const __m128i *left = (const __m128i *)(a + at);
        const __m128i *right = (const __m128i *)(b + at);
        const __m128i low = _mm_cmpeq_epi8(_mm_loadu_si128(left), _mm_loadu_si128(right));
        const __m128i high = _mm_cmpeq_epi8(_mm_loadu_si128(left + 1), _mm_loadu_si128(right + 1));
        const uint32_t equal = (uint32_t)_mm_movemask_epi8(low) | (uint32_t)_mm_movemask_epi8(high)
                                                                      << 16;
        if (equal != UINT32_MAX)
            return at + (size_t)__builtin_ctz(~equal);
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
