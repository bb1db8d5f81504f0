/* Selection by characteristics, against the summary in chapter 8 of HP's technical reference. */
#include <math.h>

#include "tests/fonts/support/bench.h"

enum { OWN_SET = 11 * 32 + 17 };

static const char *name_for(bench *self, font_request request)
{
    return font_attributes_of(bench_select(self, request).font)->name;
}

static font *add_bitmap_font(bench *self, uint16_t id, int dots, int height_dots, int weight)
{
    bench_data header = bench_bitmap_header();
    bench_set_word(&header, 14, OWN_SET);
    bench_set_word(&header, 16, 4 * dots);
    bench_set_word(&header, 18, 4 * height_dots);
    header.bytes[24] = (uint8_t)weight;
    return bench_add_font(self, id, &header);
}

static font_request own_request(double pitch, double height, int weight)
{
    font_request request = bench_request();
    request.symbol_set = OWN_SET;
    request.pitch = pitch;
    request.height = height;
    request.weight = (int8_t)weight;
    return request;
}

static void every_resident_font_is_selected_by_its_attributes(void **state)
{
    bench *self = *state;
    uint32_t number = 0;
    for (font *resident; (resident = font_by_number(self->fonts, FONT_INTERNAL, number));
         number++) {
        font_request request = bench_request();
        font_choose(self->fonts, resident, &request);
        assert_ptr_equal(bench_select(self, request).font, resident);
    }
    assert_int_equal(number, 102);
}

static void earlier_characteristics_win(void **state)
{
    font_request request = bench_request();
    request.typeface = 4101;
    assert_string_equal(name_for(*state, request), "Courier");
    request.is_proportional = true;
    assert_string_equal(name_for(*state, request), "CG Times");
    request.style = 4;
    assert_string_equal(name_for(*state, request), "Univers     CdMd");
    request.symbol_set = FONT_SYMBOL_SET(19, 'M');
    assert_string_equal(name_for(*state, request), "Symbol");
}

static void an_unknown_symbol_set_falls_back(void **state)
{
    const font_choice choice = bench_select(*state, own_request(10, 12, 0));
    assert_int_equal(choice.symbol_set, FONT_ROMAN_8);
    assert_int_equal(choice.type, FONT_TYPE_8_BIT);
}

static void a_family_number_finds_its_typeface(void **state)
{
    font_request request = bench_request();
    request.typeface = 6;
    assert_string_equal(name_for(*state, request), "LetterGothic");
}

static void upright_stands_in_for_an_unknown_style(void **state)
{
    const font_request request = {FONT_PC_8, true, .height = 10, .style = 2, .typeface = 24703};
    assert_string_equal(name_for(*state, request), "NwCentSchlbk Rmn");
}

static void pitch_sizes_a_fixed_font(void **state)
{
    font_request request = bench_request();
    request.pitch = 12;
    const font_choice choice = bench_select(*state, request);
    assert_float_equal(choice.size, 10, 1e-6);
    assert_float_equal(font_choice_space_width(&choice), 6, 1e-6);
}

static void line_printer_has_one_size(void **state)
{
    font_request request = {.symbol_set = FONT_PC_8, .pitch = 16.6, .height = 8.5};
    assert_string_equal(name_for(*state, request), "Line Printer 10U");
    request.needs_scalable = true;
    assert_string_equal(name_for(*state, request), "Courier");
    request = (font_request){.symbol_set = FONT_PC_8, .pitch = 12, .height = 8.5};
    assert_string_equal(name_for(*state, request), "Courier");
}

static void resolution_comes_before_location(void **state)
{
    bench_data header = bench_bitmap_header();
    header.bytes[26] = 16;
    font *coarse = bench_add_font(*state, 1, &header);
    font_request request = bench_request();
    assert_ptr_equal(bench_select(*state, request).font, coarse);
    request.resolution = 600;
    assert_true(font_attributes_of(bench_select(*state, request).font)->is_scalable);
}

static void orientation_comes_before_id(void **state)
{
    bench_data header = bench_bitmap_header();
    font *portrait = bench_add_font(*state, 1, &header);
    header.bytes[12] = 1;
    font *landscape = bench_add_font(*state, 2, &header);
    font_request request = bench_request();
    request.typeface = 3;
    assert_ptr_equal(bench_select(*state, request).font, portrait);
    request.orientation = 1;
    assert_ptr_equal(bench_select(*state, request).font, landscape);
}

enum { IDS = 12 };

typedef double measure(const font_attributes *has);

static double pitch_of(const font_attributes *has)
{
    return has->pitch;
}

static double weight_of(const font_attributes *has)
{
    return has->weight;
}

/* Keeps the fonts with the wanted value, else the next in `direction`, else the nearest. */
static void eliminate(font *left[IDS], measure *value_of, double wanted, double direction)
{
    double next = INFINITY;
    double nearest = -INFINITY;
    for (int i = 0; i < IDS; i++) {
        const double step =
            left[i] ? (value_of(font_attributes_of(left[i])) - wanted) * direction : NAN;
        next = step >= 0 ? fmin(next, step) : next;
        nearest = step < 0 ? fmax(nearest, step) : nearest;
    }
    for (int i = 0; i < IDS; i++)
        if (left[i] && (value_of(font_attributes_of(left[i])) - wanted) * direction !=
                           (isinf(next) ? nearest : next))
            left[i] = NULL;
}

static font *select_by_elimination(bench *self, const font_request *request)
{
    font *left[IDS];
    for (int i = 0; i < IDS; i++)
        left[i] = font_pcl_find(self->fonts, (font_id){.number = (uint16_t)i});
    eliminate(left, pitch_of, request->pitch, 1);
    double closest = INFINITY;
    for (int i = 0; i < IDS; i++)
        if (left[i])
            closest = fmin(closest, fabs(font_attributes_of(left[i])->height - request->height));
    for (int i = 0; i < IDS; i++)
        if (left[i] && fabs(font_attributes_of(left[i])->height - request->height) > closest)
            left[i] = NULL;
    eliminate(left, weight_of, request->weight, request->weight >= 0 ? 1 : -1);
    for (int i = 0; i < IDS; i++)
        if (left[i])
            return left[i];
    return bench_resident(self, "Courier");
}

/* The kept selections follow downloads and deletions. */
static void ranking_agrees_with_elimination(void **state)
{
    bench *self = *state;
    uint64_t seed = 8;
    add_bitmap_font(self, IDS - 1, 30, 50, 0);
    for (int round = 0; round < 5000; round++) {
        const uint16_t id = (uint16_t)random_below(&seed, IDS - 1);
        const int dots = 20 + 5 * (int)random_below(&seed, 3);
        const int height = 25 + 25 * (int)random_below(&seed, 3);
        if (random_below(&seed, 3) == 0)
            font_pcl_control(self->fonts, FONT_DELETE_ONE, (font_id){.number = id}, 0, NULL);
        else
            add_bitmap_font(self, id, dots, height, (int)random_below(&seed, 7) - 3);
        const double pitch = 8 + 2 * random_below(&seed, 5);
        const double points = 9 + 3 * random_below(&seed, 2) + 0.1 * random_below(&seed, 5);
        font_request request = own_request(pitch, points, (int)random_below(&seed, 3) - 1);
        request.typeface = random_below(&seed, 2) ? 3 : 9; /* only the first can match exactly */
        assert_ptr_equal(bench_select(self, request).font, select_by_elimination(self, &request));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(every_resident_font_is_selected_by_its_attributes),
        BENCH_TEST(earlier_characteristics_win),
        BENCH_TEST(an_unknown_symbol_set_falls_back),
        BENCH_TEST(a_family_number_finds_its_typeface),
        BENCH_TEST(upright_stands_in_for_an_unknown_style),
        BENCH_TEST(pitch_sizes_a_fixed_font),
        BENCH_TEST(line_printer_has_one_size),
        BENCH_TEST(resolution_comes_before_location),
        BENCH_TEST(orientation_comes_before_id),
        BENCH_TEST(ranking_agrees_with_elimination),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
