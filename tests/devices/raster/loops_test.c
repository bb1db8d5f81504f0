#include <string.h>

#include "devices/raster/loops.h"
#include "tests/support/run.h"

enum { WORDS = 12, PIXELS = WORDS * 64 };

static void randomise(void *block, size_t size, uint64_t *seed)
{
    for (size_t i = 0; i < size; i++)
        ((uint8_t *)block)[i] = (uint8_t)random_below(seed, 256);
}

static void vector_loops_equal_portable_ones(void **state)
{
    const raster_loops *both[] = {&raster_portable_loops, raster_fastest_loops()};
    raster_luminance tables;
    uint64_t seed = 1;
    (void)state;
    raster_luminance_init(&tables);
    for (int rop = 0; rop < 256; rop++) {
        uint8_t input[3 * PIXELS + 8], start[PIXELS], combined[2][PIXELS], grays[2][PIXELS] = {{0}};
        uint64_t screened[2][WORDS];
        randomise(input, sizeof input, &seed);
        randomise(start, sizeof start, &seed);
        memset(input + 100, rop, 100);
        const size_t count = random_below(&seed, PIXELS);
        const raster_operands operands = {input, input + 700, rop % 3 ? input + 1400 : NULL,
                                          (uint8_t)rop};
        const raster_thresholds thresholds = {start, 70 + (uint32_t)rop, random_below(&seed, 70)};
        for (int i = 0; i < 2; i++) {
            memcpy(combined[i], start, PIXELS);
            both[i]->combine(combined[i], &operands, count);
            both[i]->screen(screened[i], input, thresholds, WORDS);
            both[i]->to_gray(grays[i], input, &tables, count);
        }
        assert_memory_equal(combined[0], combined[1], PIXELS);
        assert_memory_equal(screened[0], screened[1], sizeof screened[0]);
        assert_memory_equal(grays[0], grays[1], PIXELS);
    }
}

static void copying_bits_changes_only_its_range(void **state)
{
    uint64_t seed = 2;
    (void)state;
    for (int round = 0; round < 1000; round++) {
        uint64_t source[4], before[4], row[4];
        randomise(source, sizeof source, &seed);
        randomise(before, sizeof before, &seed);
        const int32_t count = 1 + (int32_t)random_below(&seed, 256);
        const int32_t to = (int32_t)random_below(&seed, (uint32_t)(257 - count));
        const int32_t from = (int32_t)random_below(&seed, (uint32_t)(257 - count));
        memcpy(row, before, sizeof row);
        raster_copy_bits(row, to, to + count, (const uint8_t *)source, from, 0);
        for (int32_t x = 0; x < 256; x++)
            assert_int_equal(raster_bit_at((const uint8_t *)row, x),
                             x >= to && x < to + count
                                 ? raster_bit_at((const uint8_t *)source, x - to + from)
                                 : raster_bit_at((const uint8_t *)before, x));
    }
}

/* The primaries' figures are 1.055 * Y^(1/2.4) - 0.055, for the Y of the ICC's sRGB profile. */
static void gray_keeps_the_luminance(void **state)
{
    raster_luminance tables;
    (void)state;
    raster_luminance_init(&tables);
    for (int level = 0; level < 256; level++)
        assert_int_equal(raster_gray_of(&tables, (uint8_t)level, (uint8_t)level, (uint8_t)level),
                         level);
    assert_int_equal(raster_gray_of(&tables, 255, 0, 0), 130);
    assert_int_equal(raster_gray_of(&tables, 0, 255, 0), 220);
    assert_int_equal(raster_gray_of(&tables, 0, 0, 255), 70);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(vector_loops_equal_portable_ones),
        cmocka_unit_test(copying_bits_changes_only_its_range),
        cmocka_unit_test(gray_keeps_the_luminance),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
