#include <math.h>
#include <string.h>

#include "fonts/recovery/features.h"
#include "tests/support/run.h"

enum { SIDE = 64, ROW_SIZE = SIDE / 8 };

static pl_shape shape_of(const uint8_t *bits)
{
    return (pl_shape){.is_bitmap = true, .bitmap = {bits, 0, 0, SIDE, SIDE, ROW_SIZE}};
}

static void draw_random_bars(uint64_t *seed, uint8_t *bits)
{
    memset(bits, 0, SIDE * ROW_SIZE);
    for (int bar = 0; bar < 4; bar++) {
        const uint32_t left = random_below(seed, SIDE);
        const uint32_t top = random_below(seed, SIDE);
        const uint32_t right = left + random_below(seed, SIDE - left);
        const uint32_t bottom = top + random_below(seed, SIDE - top);
        for (uint32_t y = top; y <= bottom; y++)
            for (uint32_t x = left; x <= right; x++)
                bits[y * ROW_SIZE + x / 8] |= (uint8_t)(0x80 >> x % 8);
    }
}

static void turn_anticlockwise(uint8_t *bits)
{
    uint8_t turned[SIDE * ROW_SIZE] = {0};
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++)
            if (bits[y * ROW_SIZE + x / 8] & 0x80 >> x % 8)
                turned[(SIDE - 1 - x) * ROW_SIZE + y / 8] |= (uint8_t)(0x80 >> y % 8);
    memcpy(bits, turned, sizeof turned);
}

static font_features features_of(const uint8_t *bits, int32_t quarter_turns)
{
    const pl_shape shape = shape_of(bits);
    font_picture picture;
    font_features features;
    assert_int_equal(font_picture_take(NULL, NULL, &shape, quarter_turns, &picture), PL_OK);
    font_features_of_pixels(font_picture_pixels(&picture), &features);
    return features;
}

static void a_turned_bitmap_has_the_same_features(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int i = 0; i < 50; i++) {
        uint8_t bits[SIDE * ROW_SIZE];
        draw_random_bars(&seed, bits);
        const font_features upright = features_of(bits, 0);
        for (int32_t turns = 1; turns < 4; turns++) {
            turn_anticlockwise(bits);
            const font_features turned = features_of(bits, turns);
            assert_true(font_features_distance(&upright, &turned, INFINITY) == 0);
        }
    }
}

static void stopping_early_never_hides_a_near_shape(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (int i = 0; i < 200; i++) {
        uint8_t bits[SIDE * ROW_SIZE];
        draw_random_bars(&seed, bits);
        const font_features a = features_of(bits, 0);
        draw_random_bars(&seed, bits);
        const font_features b = features_of(bits, 0);
        const float limit = (float)random_below(&seed, 150) / 100;
        const float whole = font_features_distance(&a, &b, INFINITY);
        const float early = font_features_distance(&a, &b, limit);
        assert_true(whole <= limit ? early == whole : early > limit);
    }
}

static void ink_is_measured_from_the_reference_point(void **state)
{
    (void)state;
    uint8_t bits[SIDE * ROW_SIZE] = {0};
    pl_shape shape = shape_of(bits);
    assert_true(font_shape_ink(&shape, 0).x1 == 0);
    bits[2 * ROW_SIZE + 1] = bits[5 * ROW_SIZE + 1] = 0x30;
    shape.bitmap.left = 3;
    shape.bitmap.top = -10;
    assert_rect_equal(pl_box_round(font_shape_ink(&shape, 0)), (pl_rect){13, 4, 15, 8});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_turned_bitmap_has_the_same_features),
        cmocka_unit_test(stopping_early_never_hides_a_near_shape),
        cmocka_unit_test(ink_is_measured_from_the_reference_point),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
