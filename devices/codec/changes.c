#include "devices/codec/changes.h"

#include <endian.h>
#include <string.h>

#include "devices/codec/vectors.h"

static int32_t *list_from(const uint8_t *row, size_t start, size_t size, int32_t *next)
{
    uint64_t left = start > 0 ? row[start - 1] & 1U : 0;
    for (size_t at = start; at < size; at += 8) {
        uint64_t word = 0;
        if (size - at >= 8)
            memcpy(&word, row + at, 8);
        else
            memcpy(&word, row + at, size - at);
        word = be64toh(word);
        for (uint64_t edges = word ^ (word >> 1 | left << 63); edges != 0;) {
            const int column = __builtin_clzll(edges);
            *next++ = (int32_t)(at * 8) + column;
            edges ^= UINT64_C(1) << (63 - column);
        }
        left = word & 1;
    }
    return next;
}

#ifdef CODEC_AVX2
/* Each pixel that differs from its left neighbour, with the leftmost in the lowest bit. */
CODEC_AVX2 static __m256i edges_of(__m256i bytes, __m256i bytes_before)
{
    const __m256i reversed = _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15));
    const __m256i nibble = _mm256_set1_epi8(0x0F);
    const __m256i low_seven = _mm256_set1_epi8(0x7F);
    const __m256i left = _mm256_or_si256(_mm256_and_si256(low_seven, _mm256_srli_epi16(bytes, 1)), _mm256_andnot_si256(low_seven, _mm256_slli_epi16(bytes_before, 7)));
    const __m256i edges = _mm256_xor_si256(bytes, left);
    const __m256i low = _mm256_shuffle_epi8(reversed, _mm256_and_si256(edges, nibble));
    const __m256i high = _mm256_shuffle_epi8(reversed, _mm256_and_si256(_mm256_srli_epi16(edges, 4), nibble));
    return _mm256_or_si256(_mm256_slli_epi16(low, 4), high);
}

/* Writing eight entries whether or not there are so many is quicker than guessing how many. */
CODEC_AVX2 static inline int32_t *list_edges(uint64_t edges, int32_t column, int32_t *next)
{
    int32_t *const end = next + _mm_popcnt_u64(edges);
    do {
#pragma GCC unroll 8
        for (int i = 0; i < 8; i++) {
            *(volatile int32_t *)next++ = column + (int32_t)_tzcnt_u64(edges); /* not gathered into a vector */
            edges = _blsr_u64(edges);
        }
    } while (edges != 0);
    return end;
}

/* For a row of at least one vector. */
CODEC_AVX2 static int32_t *list_with_avx2(const uint8_t *row, size_t size, int32_t *next)
{
    uint8_t first[sizeof(__m256i)] = {0};
    memcpy(first + 1, row, sizeof first - 1);
    size_t at = 0;
    for (; at + sizeof(__m256i) <= size; at += sizeof(__m256i)) {
        const __m256i edges = edges_of(codec_load_vector(row + at), codec_load_vector(at > 0 ? row + at - 1 : first));
        if (_mm256_testz_si256(edges, edges))
            continue;
        uint64_t words[4];
        memcpy(words, &edges, sizeof words);
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++)
            next = list_edges(words[i], (int32_t)(at * 8 + i * 64), next);
    }
    return list_from(row, at, size, next);
}
#endif

static int32_t *list_all(const uint8_t *row, size_t size, int32_t *changes, bool use_portable_loops)
{
#ifdef CODEC_AVX2
    if (!use_portable_loops && size >= sizeof(__m256i) && codec_has_avx2())
        return list_with_avx2(row, size, changes);
#endif
    (void)use_portable_loops;
    return list_from(row, 0, size, changes);
}

size_t codec_list_changes(const uint8_t *row, int32_t width, int32_t *changes,
                          bool use_portable_loops)
{
    const int32_t *end = list_all(row, ((size_t)width + 7) / 8, changes, use_portable_loops);
    while (end > changes && end[-1] >= width)
        end--;
    return (size_t)(end - changes);
}
