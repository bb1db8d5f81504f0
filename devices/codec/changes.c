#include "devices/codec/changes.h"

#include <endian.h>
#include <string.h>

#include "devices/codec/vectors.h"
#include "pl/base/status.h"

static int32_t *list_from(const uint8_t *row, size_t start, size_t size, int32_t *next)
{
    uint64_t left = start > 0 ? row[start - 1] & 1U : 0;
    for (size_t at = start; at < size; at += 8) {
        uint64_t word = 0;
        if (size - at >= 8) {
            memcpy(&word, row + at, 8);
            word = be64toh(word);
        } else {
            for (size_t i = 0; at + i < size; i++)
                word |= (uint64_t)row[at + i] << (56 - 8 * i);
        }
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
enum { BLOCK_SIZE = 64 * 8 };

/* Each pixel that differs from its left neighbour, with the leftmost in the lowest bit. */
CODEC_AVX2 static __m256i edges_of(__m256i bytes, __m256i bytes_before)
{
    const __m256i reversed = _mm256_broadcastsi128_si256(
        _mm_setr_epi8(0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15));
    const __m256i nibble = _mm256_set1_epi8(0x0F);
    const __m256i low_seven = _mm256_set1_epi8(0x7F);
    const __m256i left =
        _mm256_or_si256(_mm256_and_si256(low_seven, _mm256_srli_epi16(bytes, 1)),
                        _mm256_andnot_si256(low_seven, _mm256_slli_epi16(bytes_before, 7)));
    const __m256i edges = _mm256_xor_si256(bytes, left);
    const __m256i low = _mm256_shuffle_epi8(reversed, _mm256_and_si256(edges, nibble));
    const __m256i high =
        _mm256_shuffle_epi8(reversed, _mm256_and_si256(_mm256_srli_epi16(edges, 4), nibble));
    return _mm256_or_si256(_mm256_slli_epi16(low, 4), high);
}

/* Writing eight entries whether or not there are so many is quicker than guessing how many. */
CODEC_AVX2 static inline int32_t *list_edges(uint64_t edges, int32_t column, int32_t *next)
{
    int32_t *const end = next + _mm_popcnt_u64(edges);
    do {
#pragma GCC unroll 8
        for (int i = 0; i < 8; i++) {
            *(volatile int32_t *)next++ =
                column + (int32_t)_tzcnt_u64(edges); /* not gathered into a vector */
            edges = _blsr_u64(edges);
        }
    } while (edges != 0);
    return end;
}

/* Notes which of up to 64 words have edges, and then visits only those.  */
CODEC_AVX2 static inline int32_t *list_block(const uint8_t *row, size_t start, size_t end,
                                             int32_t *next)
{
    uint64_t words[BLOCK_SIZE / 8];
    uint64_t inked = 0;
    for (size_t at = start; at < end; at += sizeof(__m256i)) {
        const __m256i bytes = codec_load_vector(row + at);
        const __m256i before =
            at > 0 ? codec_load_vector(row + at - 1)
                   : _mm256_alignr_epi8(bytes, _mm256_permute2x128_si256(bytes, bytes, 0x08), 15);
        const __m256i edges = edges_of(bytes, before);
        const __m256i is_empty = _mm256_cmpeq_epi64(edges, _mm256_setzero_si256());
        _mm256_storeu_si256((__m256i *)&words[(at - start) / 8], edges);
        inked |= (uint64_t)(_mm256_movemask_pd(_mm256_castsi256_pd(is_empty)) ^ 0xF)
                 << (at - start) / 8;
    }
    for (; inked != 0; inked = _blsr_u64(inked)) {
        const size_t index = _tzcnt_u64(inked);
        next = list_edges(words[index], (int32_t)(start * 8 + index * 64), next);
    }
    return next;
}

CODEC_AVX2 static int32_t *list_with_avx2(const uint8_t *row, size_t size, int32_t *next)
{
    const size_t whole = size - size % sizeof(__m256i);
    for (size_t start = 0; start < whole; start += BLOCK_SIZE)
        next = list_block(row, start, PL_MIN(start + BLOCK_SIZE, whole), next);
    return list_from(row, whole, size, next);
}
#endif

static int32_t *list_all(const uint8_t *row, size_t size, int32_t *changes, bool use_portable_loops)
{
#ifdef CODEC_AVX2
    if (!use_portable_loops && codec_has_avx2())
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
