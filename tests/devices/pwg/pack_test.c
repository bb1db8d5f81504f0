#include <stdlib.h>
#include <string.h>

#include "devices/pwg/pack.h"
#include "tests/support/run.h"

/* As PWG 5102.4 describes it. Returns the size of the line. */
static size_t unpack(const uint8_t *packed, const uint8_t *end, size_t unit, uint8_t *line)
{
    size_t size = 0;
    while (packed < end) {
        const size_t code = *packed++;
        assert_int_not_equal(code, 128);
        const size_t count = code < 128 ? code + 1 : 257 - code;
        for (size_t i = 0; i < count; i++, size += unit)
            memcpy(line + size, code < 128 ? packed : packed + i * unit, unit);
        packed += code < 128 ? unit : count * unit;
    }
    assert_ptr_equal(packed, end);
    return size;
}

static void any_line_unpacks_to_itself(void **state)
{
    (void)state;
    static uint8_t unpacked[8 * 4096];
    uint64_t seed = 3;
    for (int round = 0; round < 3000; round++) {
        const size_t unit = 1 + random_below(&seed, 8);
        const size_t size = unit * (1 + random_below(&seed, 2U << random_below(&seed, 12)));
        const uint32_t changes = 1U << random_below(&seed, 11);
        const uint32_t values = random_below(&seed, 2) ? 2 : 256;
        uint8_t *line = malloc(size);
        uint8_t *packed = malloc(pwg_packed_bound(size));
        for (size_t i = 0; i < size; i++)
            line[i] = i >= unit && random_below(&seed, changes)
                          ? line[i - unit]
                          : (uint8_t)random_below(&seed, values);
        assert_int_equal(unpack(packed, pwg_pack_line(line, size, unit, packed), unit, unpacked),
                         size);
        assert_memory_equal(unpacked, line, size);
        free(packed);
        free(line);
    }
}

static void runs_are_as_long_as_they_can_be(void **state)
{
    (void)state;
    uint8_t line[3 * 300];
    uint8_t packed[2 * sizeof line + 64];
    memset(line, 0xFF, sizeof line);
    assert_int_equal(pwg_pack_line(line, sizeof line, 3, packed) - packed, 12);
    assert_memory_equal(packed, "\x7F\xFF\xFF\xFF\x7F\xFF\xFF\xFF\x2B\xFF\xFF\xFF", 12);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_line_unpacks_to_itself),
        cmocka_unit_test(runs_are_as_long_as_they_can_be),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
