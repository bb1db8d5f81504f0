/* The scanner's quick way and its plain way must read the same commands. */
#include "pxl/scanner.h"
#include "tests/support/run.h"

enum { SET_CURSOR = 0x6B, SPACE = 0x20 };

/* Mostly well formed, with any data type, repeated IDs, and now and then a stray byte. */
static size_t write_command(uint64_t *seed, bool is_little_endian, uint8_t *bytes)
{
    static const uint8_t counts[8] = {[PXL_SCALAR] = 1, [PXL_XY] = 2, [PXL_BOX] = 4};
    uint8_t *next = bytes;
    for (uint32_t left = random_below(seed, 5); left > 0; left--) {
        const uint8_t tag = (uint8_t)(PXL_TAG_DATA_TYPE + random_below(seed, 40));
        uint32_t count = counts[pxl_shape_of(tag)];
        *next++ = tag;
        if (pxl_shape_of(tag) == PXL_ARRAY) {
            const bool is_short = random_below(seed, 2);
            count = random_below(seed, 6);
            *next++ = is_short ? PXL_TAG_UBYTE : PXL_TAG_UINT16;
            next[0] = next[1] = 0;
            next[!is_short && !is_little_endian] = (uint8_t)count;
            next += 2 - is_short;
        }
        for (uint32_t i = count * pxl_type_size(pxl_type_of(tag)); i > 0; i--)
            *next++ = (uint8_t)random_below(seed, 256);
        *next++ = PXL_TAG_ATTR_UBYTE;
        *next++ = (uint8_t)(60 + random_below(seed, 8));
    }
    *next++ = SET_CURSOR;
    if (random_below(seed, 4) == 0)
        bytes[random_below(seed, (uint32_t)(next - bytes))] = (uint8_t)random_below(seed, 256);
    return (size_t)(next - bytes);
}

static void assert_same_command(const pxl_command *a, const pxl_command *b)
{
    assert_int_equal(a->tag, b->tag);
    assert_int_equal(a->attribute_count, b->attribute_count);
    for (uint32_t i = 0; i < a->attribute_count; i++) {
        const uint8_t id = a->ids[i];
        assert_int_equal(id, b->ids[i]);
        assert_ptr_equal(a->values[id].bytes, b->values[id].bytes);
        assert_int_equal(a->values[id].count, b->values[id].count);
        assert_int_equal(a->values[id].tag, b->values[id].tag);
    }
}

/* White space before a command sends all of it the plain way. */
static void leading_white_space_changes_nothing(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (int round = 0; round < 20000; round++) {
        const bool is_little_endian = round % 2;
        uint8_t bytes[256] = {SPACE};
        size_t size = write_command(&seed, is_little_endian, bytes + 1);
        if (round % 3 == 0)
            size = random_below(&seed, (uint32_t)size);
        pxl_command commands[2];
        const uint8_t *ends[2];
        pxl_scan results[2];
        for (size_t i = 0; i < 2; i++) {
            const pl_input input = {.next = bytes + i, .end = bytes + 1 + size};
            results[i] = pxl_scan_command(&input, is_little_endian, &commands[i], &ends[i]);
        }
        assert_int_equal(results[0], results[1]);
        assert_ptr_equal(ends[0], ends[1]);
        assert_same_command(&commands[0], &commands[1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(leading_white_space_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
