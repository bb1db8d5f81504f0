#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "devices/codec/compare.h"
#include "devices/codec/deflate.h"
#include "devices/codec/huffman.h"
#include "tests/support/run.h"

/* Noise, runs, and copies from up to twice as far back as deflate can reach. */
static void append_random(pl_buffer *plain, size_t size, uint64_t *seed)
{
    for (const size_t end = plain->size + size; plain->size < end;) {
        const uint32_t distance = 1 + random_below(seed, random_below(seed, 2) ? 4 : 70000);
        const uint32_t values = 1 + random_below(seed, 256);
        const bool copies = distance <= plain->size && random_below(seed, 3) > 0;
        for (uint32_t left = random_below(seed, 2U << random_below(seed, 10));
             left > 0 && plain->size < end; left--)
            pl_buffer_append_byte(plain, copies ? plain->bytes[plain->size - distance]
                                                : (uint8_t)random_below(seed, values));
    }
}

static void add_piece(codec_deflate *coder, pl_buffer *plain, uint64_t *seed)
{
    const size_t size = random_below(seed, 2U << random_below(seed, 16));
    if (random_below(seed, 3) > 0) {
        append_random(plain, size + 1, seed);
        memcpy(codec_deflate_reserve(coder, size + 1), plain->bytes + plain->size - size - 1,
               size + 1);
        codec_deflate_commit(coder, size + 1);
        return;
    }
    const size_t count = 1 + random_below(seed, 8);
    assert_int_equal(codec_deflate_zero_rows(coder, 2, size, count), PL_OK);
    for (size_t i = 0; i < count * (size + 1); i++)
        pl_buffer_append_byte(plain, i % (size + 1) == 0 ? 2 : 0);
}

static void zlib_reads_joined_segments(void **state)
{
    (void)state;
    pl_context *context = pl_context_new();
    codec_deflate *coder = codec_deflate_new(context);
    uint64_t seed = 7;
    for (int round = 0; round < 40; round++) {
        pl_buffer plain = {.context = context};
        pl_buffer packed = {.context = context};
        codec_adler whole = CODEC_ADLER_START;
        pl_buffer_append_be16(&packed, 0x789C);
        for (uint32_t left = 1 + random_below(&seed, 3); left > 0; left--) {
            codec_adler segment;
            codec_deflate_begin(coder, &packed, 1 + random_below(&seed, 4));
            for (uint32_t pieces = random_below(&seed, 40); pieces > 0; pieces--)
                add_piece(coder, &plain, &seed);
            assert_int_equal(codec_deflate_end(coder, left == 1, &segment), PL_OK);
            whole = codec_adler_join(whole, segment);
        }
        pl_buffer_append_be32(&packed, whole.sum);
        uLongf size = plain.size + 1;
        uint8_t *unpacked = malloc(size);
        assert_int_equal(uncompress(unpacked, &size, packed.bytes, packed.size), Z_OK);
        assert_int_equal(size, plain.size);
        assert_true(size == 0 || memcmp(unpacked, plain.bytes, size) == 0);
        free(unpacked);
        pl_buffer_release(&plain);
        pl_buffer_release(&packed);
    }
    codec_deflate_drop(coder);
    pl_context_drop(context);
}

/* Fibonacci's numbers make the deepest tree. */
static void a_limited_code_is_complete(void **state)
{
    (void)state;
    uint32_t frequencies[30] = {1, 1};
    for (size_t i = 2; i < PL_COUNT(frequencies); i++)
        frequencies[i] = frequencies[i - 1] + frequencies[i - 2];
    for (uint32_t longest = 5; longest <= CODEC_HUFFMAN_LONGEST; longest++) {
        codec_huffman_code codes[PL_COUNT(frequencies)];
        codec_huffman_build(frequencies, PL_COUNT(frequencies), longest, codes);
        uint32_t kraft_sum = 0;
        for (size_t i = 0; i < PL_COUNT(codes); i++) {
            assert_in_range(codes[i].length, 1, longest);
            kraft_sum += 1U << (longest - codes[i].length);
        }
        assert_int_equal(kraft_sum, 1U << longest);
    }
}

static void comparisons_agree_with_a_plain_loop(void **state)
{
    (void)state;
    uint64_t seed = 9;
    for (int round = 0; round < 3000; round++) {
        uint8_t a[200];
        uint8_t b[sizeof a];
        for (size_t i = 0; i < sizeof a; i++) {
            a[i] = (uint8_t)random_below(&seed, 256);
            b[i] = random_below(&seed, 70) ? a[i] : (uint8_t)random_below(&seed, 256);
        }
        const size_t size = random_below(&seed, sizeof a);
        size_t length = 0;
        while (length < size && a[length] == b[length])
            length++;
        assert_int_equal(codec_equal_length(a, b, size), length);
        uint64_t mask = 0;
        for (size_t i = 0; i < size % 65; i++)
            mask |= (uint64_t)(a[i] == b[i]) << i;
        assert_int_equal(codec_equal_mask(a, b, size % 65), mask);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(zlib_reads_joined_segments),
        cmocka_unit_test(a_limited_code_is_complete),
        cmocka_unit_test(comparisons_agree_with_a_plain_loop),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
