/* Chooses the AVX2 loops at run time. Each stands beside a portable one with the same result. */
#ifndef DEVICES_CODEC_VECTORS_H
#define DEVICES_CODEC_VECTORS_H

#include <stdbool.h>

#ifdef __x86_64__
#include <immintrin.h>

#define CODEC_AVX2 __attribute__((target("avx2,bmi,bmi2,popcnt")))

static inline bool codec_has_avx2(void)
{
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
}

CODEC_AVX2 static inline __m256i codec_load_vector(const void *bytes)
{
    return _mm256_loadu_si256((const __m256i *)bytes);
}
#endif

/* For a body that is compiled once for each instruction set. */
#define CODEC_INLINE static inline __attribute__((always_inline))

#endif
