#include "devices/raster/loops.h"

#if defined(__x86_64__)

#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))

AVX2 static inline __m256i load(const uint8_t *bytes)
{
    return _mm256_loadu_si256((const __m256i *)(const void *)bytes);
}

/* A bit for each of 32 pixels that stays white, in row order. */
AVX2 static inline uint32_t white_bits(const uint8_t *levels, const uint8_t *thresholds)
{
    const __m256i high_bit_first = _mm256_setr_epi64x(0x0001020304050607, 0x08090A0B0C0D0E0F,
                                                      0x0001020304050607, 0x08090A0B0C0D0E0F);
    const __m256i level = load(levels);
    const __m256i white = _mm256_cmpeq_epi8(_mm256_max_epu8(level, load(thresholds)), level);
    return (uint32_t)_mm256_movemask_epi8(_mm256_shuffle_epi8(white, high_bit_first));
}

AVX2 static void screen(uint64_t *bits, const uint8_t *levels, raster_thresholds at, size_t words)
{
    for (size_t i = 0; i < words; i++, levels += 64) {
        const uint8_t *thresholds = raster_next_thresholds(&at);
        bits[i] = ~((uint64_t)white_bits(levels + 32, thresholds + 32) << 32 |
                    white_bits(levels, thresholds));
    }
}

AVX2 static inline __m256i choose(__m256i mask, __m256i set, __m256i unset)
{
    return _mm256_xor_si256(unset, _mm256_and_si256(_mm256_xor_si256(set, unset), mask));
}

AVX2 static void combine(uint8_t *destination, const raster_operands *operands, size_t size)
{
    const raster_operands in = *operands;
    __m256i term[8];
    size_t i = 0;
    for (int combination = 0; combination < 8; combination++)
        term[combination] = _mm256_set1_epi32(-(in.rop >> combination & 1));
    for (; i + 32 <= size; i += 32) {
        const __m256i d = load(destination + i), s = load(in.source + i);
        const __m256i textured =
            choose(s, choose(d, term[7], term[6]), choose(d, term[5], term[4]));
        const __m256i plain = choose(s, choose(d, term[3], term[2]), choose(d, term[1], term[0]));
        const __m256i result = choose(load(in.texture + i), textured, plain);
        _mm256_storeu_si256((__m256i *)(void *)(destination + i),
                            in.mask ? choose(load(in.mask + i), result, d) : result);
    }
    if (i < size) {
        _mm256_zeroupper();
        raster_combine_from(destination, operands, i, size);
    }
}

/* One channel of eight pixels, four in each half, as 32-bit numbers. */
AVX2 static inline __m256i channel_of(__m256i pixels, int channel)
{
    const __m256i every_third = _mm256_setr_epi32(-256, -253, -250, -247, -256, -253, -250, -247);
    return _mm256_shuffle_epi8(pixels, _mm256_add_epi32(every_third, _mm256_set1_epi32(channel)));
}

AVX2 static inline __m256i look_up(const uint32_t *table, __m256i indices)
{
    return _mm256_i32gather_epi32((const int *)table, indices, 4);
}

AVX2 static void to_gray(uint8_t *gray, const uint8_t *rgb, const raster_luminance *tables,
                         size_t count)
{
    size_t i = 0;
    for (; i + 8 <= count; i += 8, rgb += 24) {
        const __m256i pixels = _mm256_loadu2_m128i((const __m128i *)(const void *)(rgb + 12),
                                                   (const __m128i *)(const void *)rgb);
        const __m256i red = channel_of(pixels, 0), green = channel_of(pixels, 1);
        const __m256i blue = channel_of(pixels, 2);
        const __m256i tinge =
            _mm256_or_si256(_mm256_xor_si256(red, green), _mm256_xor_si256(red, blue));
        __m256i level = red;
        if (!_mm256_testz_si256(tinge, tinge)) {
            const __m256i sum = _mm256_add_epi32(
                _mm256_add_epi32(look_up(tables->share[0], red), look_up(tables->share[1], green)),
                look_up(tables->share[2], blue));
            level = _mm256_i32gather_epi32((const int *)(const void *)tables->level,
                                           _mm256_srli_epi32(sum, RASTER_LUMINANCE_SHIFT), 1);
        }
        const __m256i packed = _mm256_shuffle_epi8(level, _mm256_set1_epi32(0x0C080400));
        raster_store(gray + i,
                     (uint64_t)_mm_cvtsi128_si64(_mm_unpacklo_epi32(
                         _mm256_castsi256_si128(packed), _mm256_extracti128_si256(packed, 1))));
    }
    _mm256_zeroupper();
    raster_portable_loops.to_gray(gray + i, rgb, tables, count - i);
}

const raster_loops *raster_fastest_loops(void)
{
    static const raster_loops avx2_loops = {screen, combine, to_gray};
    return __builtin_cpu_supports("avx2") ? &avx2_loops : &raster_portable_loops;
}

#else

const raster_loops *raster_fastest_loops(void)
{
    return &raster_portable_loops;
}

#endif
