/* Containers, text and geometry, against plain models and the C library. */
#include <iconv.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pl/base/arena.h"
#include "pl/base/limits.h"
#include "pl/base/map.h"
#include "pl/base/memory.h"
#include "pl/base/spelling.h"
#include "pl/base/text.h"
#include "tests/support/run.h"

static int make_context(void **state)
{
    *state = pl_context_new();
    return !*state;
}

static int check_nothing_is_held(void **state)
{
    const size_t held = pl_memory_in_use(*state);
    pl_context_drop(*state);
    return held != 0;
}

static void map_and_dictionary_agree_with_an_array(void **state)
{
    enum { KEYS = 300 };
    char values[KEYS];
    void *model[KEYS] = {0};
    pl_map map = {.context = *state};
    pl_dictionary dictionary = {.chains.context = *state};
    uint64_t seed = 1;
    for (int step = 0; step < 20000; step++) {
        const uint32_t index = random_below(&seed, KEYS);
        const uint64_t key = (uint64_t)index << 40;
        const pl_bytes name = {(const uint8_t *)&index, sizeof index};
        assert_ptr_equal(pl_map_get(&map, key), model[index]);
        assert_ptr_equal(pl_dictionary_get(&dictionary, name), model[index]);
        if (random_below(&seed, 2)) {
            model[index] = &values[random_below(&seed, KEYS)];
            assert_int_equal(pl_map_put(&map, key, model[index]), PL_OK);
            assert_int_equal(pl_dictionary_put(&dictionary, name, model[index]), PL_OK);
        } else {
            assert_ptr_equal(pl_map_remove(&map, key), model[index]);
            assert_ptr_equal(pl_dictionary_remove(&dictionary, name), model[index]);
            model[index] = NULL;
        }
    }
    pl_map_release(&map, NULL);
    pl_dictionary_release(&dictionary, NULL);
}

static bool is_odd(void *value, void *first)
{
    return ((char *)value - (char *)first) % 2;
}

static void removing_by_a_test_visits_every_entry(void **state)
{
    char values[1000];
    pl_map map = {.context = *state};
    for (size_t key = 0; key < sizeof values; key++)
        pl_map_put(&map, key, &values[key]);
    pl_map_remove_if(&map, is_odd, values);
    for (size_t key = 0; key < sizeof values; key++)
        assert_ptr_equal(pl_map_get(&map, key), key % 2 ? NULL : &values[key]);
    pl_map_release(&map, NULL);
}

static void arena_blocks_keep_their_contents(void **state)
{
    enum { BLOCKS = 200 };
    pl_arena arena = {.context = *state};
    uint8_t *blocks[BLOCKS];
    uint32_t sizes[BLOCKS];
    uint64_t seed = 2;
    for (int i = 0; i < BLOCKS; i++) {
        sizes[i] = 1 + random_below(&seed, i % 10 ? 100 : 100000);
        blocks[i] = memset(pl_arena_alloc(&arena, sizes[i]), i, sizes[i]);
        assert_int_equal((uintptr_t)blocks[i] % 8, 0);
    }
    for (int i = 0; i < BLOCKS; i++)
        assert_true(blocks[i][0] == i && blocks[i][sizes[i] - 1] == i);
    pl_arena_release(&arena);
}

static void the_budget_refuses_and_a_buffer_remembers(void **state)
{
    pl_memory_claim_for_interpreter(*state);
    pl_limit_set(*state, PL_LIMIT_MEMORY, 64);
    assert_null(pl_alloc_zeroed(*state, SIZE_MAX / 2, 4));
    assert_int_equal(pl_memory_take_shortage(*state), PL_OVER_BUDGET);
    assert_int_equal(pl_memory_take_shortage(*state), PL_NO_SHORTAGE);

    pl_buffer buffer = {.context = *state};
    assert_int_equal(pl_buffer_append_text(&buffer, "kept"), PL_OK);
    assert_null(pl_buffer_reserve(&buffer, 100 << 10));
    assert_int_equal(pl_buffer_append_byte(&buffer, 0), PL_ERROR_MEMORY);
    assert_int_equal(buffer.size, 4);
    pl_buffer_release(&buffer);
}

static void a_read_past_the_end_gives_zero(void **state)
{
    (void)state;
    pl_reader reader = {.bytes = JOB("\1\2\3\4\5\6\7")};
    assert_int_equal(pl_read_u32(&reader), 0x01020304);
    reader.little_endian = true;
    assert_int_equal(pl_read_u16(&reader), 0x0605);
    assert_false(reader.overrun);
    assert_int_equal(pl_read_bytes(&reader, SIZE_MAX).size, 0);
    assert_int_equal(pl_read_u8(&reader), 0);
    assert_true(reader.overrun);
}

static void utf8_agrees_with_iconv(void **state)
{
    (void)state;
    iconv_t converter = iconv_open("UTF-16LE", "UTF-8");
    uint64_t seed = 3;
    for (int round = 0; round < 20000; round++) {
        uint8_t bytes[4] = {(uint8_t)(1 + random_below(&seed, 255))}, again[PL_UTF8_MAX];
        for (size_t i = 1; i < sizeof bytes; i++)
            bytes[i] = (uint8_t)(0x80 + random_below(&seed, 64));
        uint16_t units[2] = {0};
        char *in = (char *)bytes, *out = (char *)units;
        size_t in_left = sizeof bytes, out_left = sizeof units;
        iconv(converter, &in, &in_left, &out, &out_left);

        uint32_t character = 0;
        const size_t size = pl_utf8_decode((pl_bytes){bytes, sizeof bytes}, &character);
        assert_int_equal(size, sizeof bytes - in_left);
        if (size == 0)
            continue;
        assert_int_equal(character,
                         size < 4 ? units[0]
                                  : 0x10000 + (units[0] - 0xD800) * 1024 + (units[1] - 0xDC00));
        assert_int_equal(pl_utf8_encode(character, again), size);
        assert_memory_equal(again, bytes, size);
    }
    iconv_close(converter);
}

static void escaping_leaves_no_control_character(void **state)
{
    char escaped[64];
    pl_escape(escaped, sizeof escaped, JOB("é\033[2J\xc2\x9b\xff\x7f"));
    assert_string_equal(escaped, "é\\x1B[2J\\xC2\\x9B\\xFF\\x7F");
    pl_escape(escaped, 4, JOB("ééé"));
    assert_string_equal(escaped, "é");

    pl_buffer json = {.context = *state};
    pl_append_json_string(&json, JOB("\"\\\033\xe9"));
    assert_string_equal(pl_buffer_string(&json), "\"\\\"\\\\\\u001B\xc3\xa9\"");
    pl_buffer_release(&json);
}

static void decimals_agree_with_the_c_library(void **state)
{
    pl_buffer text = {.context = *state};
    uint64_t seed = 4;
    for (int round = 0; round < 2000; round++) {
        const double value = ((double)random_below(&seed, 2000000) - 1e6) / 777;
        pl_buffer_clear(&text);
        pl_append_decimal(&text, value, 3);
        double parsed;
        assert_int_equal(*pl_parse_decimal(pl_buffer_string(&text), &parsed), '\0');
        assert_true(fabs(strtod(pl_buffer_string(&text), NULL) - parsed) < 1e-9);
        assert_true(fabs(parsed - value) <= 0.0005);
    }
    pl_buffer_release(&text);
}

static void a_matrix_and_its_inverse_cancel(void **state)
{
    (void)state;
    uint64_t seed = 5;
    for (int round = 0; round < 500; round++) {
        const pl_matrix matrix = pl_concat(pl_concat(pl_rotation(random_below(&seed, 360)),
                                                     pl_scaling(1 + random_below(&seed, 9), -0.5)),
                                           pl_translation(random_below(&seed, 999), 7));
        pl_matrix inverse;
        assert_true(pl_invert(&matrix, &inverse));
        const pl_point back = pl_transform(&inverse, pl_transform(&matrix, (pl_point){3, 4}));
        assert_true(hypot(back.x - 3, back.y - 4) < 1e-9);
    }
    pl_matrix flat = pl_scaling(1, 0);
    assert_false(pl_invert(&flat, &flat));
}

static void rounding_is_safe_for_any_number(void **state)
{
    (void)state;
    assert_int_equal(pl_floor(-0.5), -1);
    assert_int_equal(pl_ceil(0.25), 1);
    assert_int_equal(pl_round(INFINITY), PL_COORDINATE_MAX);
    assert_int_equal(pl_floor(NAN), -PL_COORDINATE_MAX);
}

static void only_a_near_name_is_suggested(void **state)
{
    (void)state;
    pl_spelling spelling = {.wanted = "pdfwirte"};
    pl_spelling_consider(&spelling, "tiffg4");
    assert_null(spelling.nearest);
    pl_spelling_consider(&spelling, "pdfwrite");
    assert_string_equal(spelling.nearest, "pdfwrite");
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, make_context, check_nothing_is_held)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(map_and_dictionary_agree_with_an_array),
        TEST(removing_by_a_test_visits_every_entry),
        TEST(arena_blocks_keep_their_contents),
        TEST(the_budget_refuses_and_a_buffer_remembers),
        TEST(a_read_past_the_end_gives_zero),
        TEST(utf8_agrees_with_iconv),
        TEST(escaping_leaves_no_control_character),
        TEST(decimals_agree_with_the_c_library),
        TEST(a_matrix_and_its_inverse_cancel),
        TEST(rounding_is_safe_for_any_number),
        TEST(only_a_near_name_is_suggested),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
