/* PCL's bitmap fonts, with the worked examples of the soft font chapter, and font control. */
#include "tests/fonts/support/bench.h"

/* Tables 11-53 and 11-55, by their binary columns; the decimal ones have misprints. */
static const uint32_t portrait_p[31] = {
    0x000FC000, 0xFC7FF800, 0xFCFFFC00, 0xFDF03E00, 0x1FC00F00, 0x1F800700, 0x1F000780, 0x1E000380,
    0x1E0003C0, 0x1C0001C0, 0x1C0001C0, 0x1C0001C0, 0x1C0001C0, 0x1C0001C0, 0x1E0001C0, 0x1E0003C0,
    0x1E000380, 0x1F000780, 0x1F800F00, 0x1FC01F00, 0x1DF07E00, 0x1CFFFC00, 0x1C3FF000, 0x1C0FC000,
    0x1C000000, 0x1C000000, 0x1C000000, 0x1C000000, 0xFFFC0000, 0xFFFC0000, 0xFFFC0000};
static const uint32_t landscape_p[26] = {
    0x007E0000, 0x03FFC000, 0x0FFFF000, 0x1F81F800, 0x3E007C00, 0x38003C00, 0x78001E00,
    0x70000E00, 0xE0000F00, 0xE0000700, 0xE0000700, 0xE0000700, 0xE000070E, 0xE000070E,
    0x70000E0E, 0x70000E0E, 0x38001C0E, 0x3C003C0E, 0x1E00780E, 0x0F81F00E, 0x7FFFFFFE,
    0x7FFFFFFE, 0x7FFFFFFE, 0x7000000E, 0x7000000E, 0x7000000E};

static const font_id first = {.number = 1};

static void add_rows(bench_data *block, const uint32_t *rows, size_t count)
{
    for (size_t i = 0; i < count; i++)
        BENCH_ADD_WORDS(block, (int)(rows[i] >> 16), (int)(rows[i] & 0xFFFF));
}

static bench_data compressed_t(void)
{
    bench_data block = {0};
    BENCH_ADD_WORDS(&block, 0x0400, 0x0E02, 0, 0, 20, 20, 20, 80);
    bench_add(&block, JOB("\2\0\24"
                          "\0\0\2\6\4\6\2"
                          "\0\0\1\7\4\7\1"
                          "\14\10\4\10"
                          "\1\5\12\5"));
    return block;
}

static void assert_is_t(const pl_glyph *glyph)
{
    assert_non_null(glyph);
    for (int y = 0; y < 20; y++) {
        const uint32_t row = y < 3    ? 0xFFFFF
                             : y == 3 ? 0xC0F03
                             : y == 4 ? 0x80F01
                             : y < 18 ? 0x00F00
                                      : 0x07FE0;
        for (int x = 0; x < 20; x++)
            assert_int_equal(bench_is_ink(&glyph->bitmap, x, y - 20), row >> (19 - x) & 1);
    }
    assert_int_equal(bench_ink_count(&glyph->bitmap), 60 + 8 + 6 + 52 + 20);
}

static void header_example_gives_its_attributes(void **state)
{
    const bench_data header = bench_bitmap_header();
    const font_attributes *has = font_attributes_of(bench_add_font(*state, 1, &header));
    assert_string_equal(has->name, "Courier");
    assert_true(has->is_bitmap && has->is_bound && !has->is_proportional && !has->is_scalable);
    assert_int_equal(has->symbol_set, FONT_ROMAN_8);
    assert_int_equal(has->type, FONT_TYPE_8_BIT);
    assert_int_equal(has->typeface, 3);
    assert_true(has->pitch == 10 && has->height == 12 && has->space_width == 30);
    assert_true(has->underline_position == -10 && has->underline_thickness == 3);
    assert_float_equal(has->cap_height, 0.5602 * 50, 0.01);
}

static void format_20_has_its_resolution_and_extensions(void **state)
{
    bench_data header = bench_bitmap_header();
    bench_set_word(&header, 0, 68);
    header.bytes[2] = 20;
    bench_set_word(&header, 16, 70);
    bench_set_word(&header, 18, 166);
    bench_set_word(&header, 40, 150 << 8 | 170);
    BENCH_ADD_WORDS(&header, 300, 300);
    const font_attributes *has = font_attributes_of(bench_add_font(*state, 1, &header));
    assert_float_equal(has->pitch, 17.0005, 0.0001);
    assert_float_equal(has->height, 9.9998, 0.0001);

    bench_set_word(&header, 64, 600);
    const pl_point unit = font_unit(bench_add_font(*state, 1, &header), 12);
    assert_true(unit.x == 0.12 && unit.y == 0.24);
}

static void portrait_p_is_exact(void **state)
{
    const bench_data header = bench_bitmap_header();
    font *added = bench_add_font(*state, 1, &header);
    bench_data block = {0};
    BENCH_ADD_WORDS(&block, 0x0400, 0x0E01, 0, 2, 22, 26, 31, 120);
    add_rows(&block, portrait_p, 31);
    assert_int_equal(block.size, 140);
    bench_add_character(*state, 1, 'p', &block);

    const pl_glyph *glyph = bench_glyph(bench_strike(*state, added, 0, 1), 'p');
    assert_rect_equal(glyph->bounds, (pl_rect){2, -22, 28, 9});
    assert_true(glyph->shape->advance == 30 && glyph->shape->unicode == 'p');
    for (int y = 0; y < 31; y++)
        for (int x = 0; x < 32; x++)
            assert_int_equal(bench_is_ink(&glyph->bitmap, x + 2, y - 22),
                             portrait_p[y] >> (31 - x) & 1);
}

static void landscape_p_stands_where_the_portrait_one_does(void **state)
{
    bench_data header = bench_bitmap_header();
    header.bytes[12] = 1;
    font *added = bench_add_font(*state, 1, &header);
    bench_data block = {0};
    BENCH_ADD_WORDS(&block, 0x0400, 0x0E01, 0x0100, -22, 27, 31, 26, 120);
    add_rows(&block, landscape_p, 26);
    assert_int_equal(block.size, 120);
    bench_add_character(*state, 1, 'p', &block);

    const pl_glyph *glyph = bench_glyph(bench_strike(*state, added, 0, 1), 'p');
    assert_rect_equal(glyph->bounds, (pl_rect){2, -22, 28, 9});
    for (int row = 0; row < 26; row++)
        for (int column = 0; column < 31; column++)
            assert_int_equal(bench_is_ink(&glyph->bitmap, 27 - row, column - 22),
                             landscape_p[row] >> (31 - column) & 1);
}

static void a_dot_is_upright_from_each_orientation(void **state)
{
    static const int left_and_top[4][2] = {{5, 9}, {-9, 5}, {-5, -9}, {9, -5}};
    for (int orientation = 0; orientation < 4; orientation++) {
        bench_data header = bench_bitmap_header();
        header.bytes[12] = (uint8_t)orientation;
        font *added = bench_add_font(*state, 1, &header);
        bench_data block = {0};
        BENCH_ADD_WORDS(&block, 0x0400, 0x0E01, orientation << 8, left_and_top[orientation][0],
                        left_and_top[orientation][1], 1, 1, 0, 0x8000);
        bench_add_character(*state, 1, '.', &block);
        const pl_glyph *glyph = bench_glyph(bench_strike(*state, added, 0, 1), '.');
        assert_rect_equal(bench_ink_box(&glyph->bitmap), (pl_rect){5, -9, 6, -8});
    }
}

static void compressed_t_is_exact_when_split_at_any_byte(void **state)
{
    const bench_data header = bench_bitmap_header();
    pl_strike *strike = bench_strike(*state, bench_add_font(*state, 1, &header), 0, 1);
    const bench_data whole = compressed_t();
    assert_int_equal(whole.size, 16 + 25);
    for (size_t split = 2; split <= whole.size; split++) {
        bench_data block = whole;
        block.size = split;
        bench_add_character(*state, 1, 'T', &block);
        block = (bench_data){{4, 1}, 2};
        bench_add(&block, (pl_bytes){whole.bytes + split, whole.size - split});
        bench_add_character(*state, 1, 'T', &block);
        assert_is_t(bench_glyph(strike, 'T'));
    }
}

static void a_character_is_what_arrived(void **state)
{
    const bench_data header = bench_bitmap_header();
    pl_strike *strike = bench_strike(*state, bench_add_font(*state, 1, &header), 0, 1);
    bench_data block = {0};
    BENCH_ADD_WORDS(&block, 0x0400, 0x0E01, 0, 0, 0, 12, 16000, 0, 0xFFFF);
    bench_add_character(*state, 1, 'a', &block);
    assert_int_equal(bench_glyph(strike, 'a')->bitmap.height, 1);
    assert_int_equal(bench_ink_count(&bench_glyph(strike, 'a')->bitmap), 12);
    bench_add_character(*state, 1, 'a', &(bench_data){{4, 1, 0xF0}, 3});
    assert_int_equal(bench_ink_count(&bench_glyph(strike, 'a')->bitmap), 16);
}

static void invalid_data_is_dropped_and_named(void **state)
{
    typedef struct fault {
        size_t at;
        uint8_t value;
        const char *field;
    } fault;
    static const fault headers[] = {{1, 10, "Font Descriptor Size"},
                                    {2, 9, "Header Format"},
                                    {3, 10, "Font Type"},
                                    {12, 4, "Orientation"},
                                    {13, 2, "Spacing"}};
    static const fault characters[] = {
        {0, 15, "Format"},       {1, 1, "Continuation"},        {2, 12, "Descriptor Size"},
        {3, 3, "Class"},         {4, 1, "Orientation"},         {6, 0x50, "Left Offset"},
        {8, 0x90, "Top Offset"}, {10, 0x41, "Character Width"}, {12, 0x41, "Character Height"}};
    for (size_t i = 0; i < PL_COUNT(headers); i++) {
        bench_data header = bench_bitmap_header();
        header.bytes[headers[i].at] = headers[i].value;
        assert_null(bench_add_font(*state, 1, &header));
        bench_assert_said(*state, headers[i].field);
    }
    const bench_data header = bench_bitmap_header();
    pl_strike *strike = bench_strike(*state, bench_add_font(*state, 1, &header), 0, 1);
    for (size_t i = 0; i < PL_COUNT(characters); i++) {
        bench_data block = bench_bitmap_character(8);
        block.bytes[characters[i].at] = characters[i].value;
        bench_add_character(*state, 1, 'a', &block);
        assert_null(bench_glyph(strike, 'a'));
        bench_assert_said(*state, characters[i].field);
    }
}

static void a_swapped_descriptor_size_is_forgiven(void **state)
{
    bench_data header = bench_bitmap_header();
    bench_set_word(&header, 0, 0x4000);
    assert_non_null(bench_add_font(*state, 1, &header));
}

static void turns_and_enlargements_are_exact(void **state)
{
    const bench_data header = bench_bitmap_header();
    const bench_data block = compressed_t();
    font *added = bench_add_font(*state, 1, &header);
    bench_add_character(*state, 1, 'T', &block);
    const pl_bitmap plain = bench_glyph(bench_strike(*state, added, 0, 1), 'T')->bitmap;
    for (int variant = 0; variant < 16; variant++) {
        const int scale = 1 + variant / 4;
        const pl_matrix change =
            pl_concat(pl_scaling(scale, scale), pl_rotation(90 * (variant % 4)));
        const font_style style = {.to_device = pl_concat(pl_scaling(1, -1), change)};
        const pl_bitmap *made =
            &bench_glyph(bench_styled_strike(*state, added, style), 'T')->bitmap;
        assert_int_equal(bench_ink_count(made), bench_ink_count(&plain) * scale * scale);
        for (int i = 0; i < 400; i++) {
            const int x = i % 20;
            const int y = i / 20 - 20;
            const pl_point at = pl_transform(&change, (pl_point){x + 0.5, y + 0.5});
            assert_int_equal(bench_is_ink(made, pl_floor(at.x), pl_floor(at.y)),
                             bench_is_ink(&plain, x, y));
        }
    }
}

static void a_hairline_survives_halving(void **state)
{
    const bench_data header = bench_bitmap_header();
    const bench_data block = bench_bitmap_character(16);
    font *added = bench_add_font(*state, 1, &header);
    bench_add_character(*state, 1, '-', &block);
    assert_int_equal(
        bench_ink_count(&bench_glyph(bench_strike(*state, added, 0, 0.5), '-')->bitmap), 8);
}

static void font_control_keeps_and_deletes(void **state)
{
    bench *self = *state;
    const bench_data header = bench_bitmap_header();
    const bench_data block = bench_bitmap_character(8);
    const font_id copy = {.number = 9};
    font *added = bench_add_font(self, 1, &header);
    bench_add_character(self, 1, 'a', &block);
    bench_add_font(self, 2, &header);
    pl_strike *strike = bench_strike(self, added, 0, 1);
    const pl_glyph *printed = bench_glyph(strike, 'a');

    font_pcl_control(self->fonts, FONT_COPY_CURRENT, copy, 0, added);
    font_pcl_control(self->fonts, FONT_MAKE_PERMANENT, copy, 0, NULL);
    font_pcl_control(self->fonts, FONT_DELETE_CHARACTER, first, 'a', NULL);
    assert_null(bench_glyph(strike, 'a'));
    font_pcl_reset(self->fonts);
    assert_null(font_pcl_find(self->fonts, first));
    assert_int_equal(bench_ink_count(&printed->bitmap), 8);

    font *kept = font_pcl_find(self->fonts, copy);
    assert_non_null(bench_glyph(bench_strike(self, kept, 0, 1), 'a'));
    assert_ptr_equal(font_by_number(self->fonts, FONT_SOFT, 0), kept);
    font_pcl_control(self->fonts, FONT_MAKE_TEMPORARY, copy, 0, NULL);
    font_pcl_control(self->fonts, FONT_DELETE_TEMPORARY, first, 0, NULL);
    assert_null(font_pcl_find(self->fonts, copy));
}

static void a_resident_font_takes_an_id_but_no_characters(void **state)
{
    bench *self = *state;
    const bench_data block = bench_bitmap_character(8);
    font *arial = bench_resident(self, "Arial");
    font_pcl_control(self->fonts, FONT_COPY_CURRENT, first, 0, arial);
    bench_add_character(self, 1, 'a', &block);
    assert_ptr_equal(font_pcl_find(self->fonts, first), arial);
    assert_false(bench_glyph(bench_strike(self, arial, FONT_PC_8, 40), 'a')->shape->is_bitmap);
}

static void an_association_goes_with_its_font(void **state)
{
    bench *self = *state;
    const bench_data header = bench_bitmap_header();
    const font_id named = {.name = JOB("logo")};
    assert_int_equal(font_pcl_add_font(self->fonts, named, bench_bytes(&header)), PL_OK);
    font_pcl_associate(self->fonts, first, named.name);
    assert_non_null(font_pcl_find(self->fonts, first));
    font_pcl_dissociate(self->fonts, first);
    assert_null(font_pcl_find(self->fonts, first));
    font_pcl_associate(self->fonts, first, named.name);
    font_pcl_control(self->fonts, FONT_DELETE_ONE, named, 0, NULL);
    assert_null(font_pcl_find(self->fonts, first));
}

static void replacing_glyphs_does_not_use_up_memory(void **state)
{
    bench *self = *state;
    const bench_data header = bench_bitmap_header();
    const bench_data block = bench_bitmap_character(8000);
    const font_style style = {.to_device = pl_scaling(1, -1)};
    font *added = bench_add_font(self, 1, &header);
    for (int i = 0; i < 5000; i++) {
        pl_strike *strike;
        bench_add_character(self, 1, 'a', &block);
        assert_int_equal(font_strike_get(self->fonts, added, &style, &strike), PL_OK);
        assert_non_null(bench_glyph(strike, 'a'));
        pl_drop(strike);
        assert_true(pl_memory_in_use(self->context) < 1 << 20);
    }
}

/* The chapter's own examples: italic compressed contour, Dom Casual, ASCII. */
static void selection_fields_are_assembled_from_their_bytes(void **state)
{
    bench_data header = bench_bitmap_header();
    header.bytes[3] = 2;
    header.bytes[4] = 2; /* inverse */
    header.bytes[13] = 1;
    bench_set_word(&header, 14, 21);
    header.bytes[23] = 105;
    header.bytes[24] = (uint8_t)-3;
    header.bytes[25] = 61;
    header.bytes[26] = 16;
    bench_set_word(&header, 42, 0);
    bench_add(&header, JOB("Copyright"));
    const font_attributes *has = font_attributes_of(bench_add_font(*state, 1, &header));
    assert_true(has->type == FONT_TYPE_PC_8 && has->is_proportional);
    assert_int_equal(has->symbol_set, FONT_SYMBOL_SET(0, 'U'));
    assert_int_equal(has->style, 16 * 32 + 105);
    assert_int_equal(has->weight, -3);
    assert_int_equal(has->typeface, 4157);
    assert_float_equal(has->cap_height, 35.435, 0.001);
}

static void delta_x_counts_only_in_a_proportional_font(void **state)
{
    for (uint8_t spacing = 0; spacing <= 1; spacing++) {
        bench_data header = bench_bitmap_header();
        header.bytes[13] = spacing;
        pl_strike *strike = bench_strike(*state, bench_add_font(*state, 1, &header), 0, 1);
        bench_data block = bench_bitmap_character(8);
        bench_set_word(&block, 14, -50);
        bench_add(&block, JOB("surplus"));
        bench_add_character(*state, 1, 'a', &block);
        assert_true(bench_glyph(strike, 'a')->shape->advance == (spacing ? -12.5 : 30));
        assert_int_equal(bench_ink_count(&bench_glyph(strike, 'a')->bitmap), 8);
    }
}

static void runs_go_past_255_but_not_past_the_width(void **state)
{
    const bench_data header = bench_bitmap_header();
    pl_strike *strike = bench_strike(*state, bench_add_font(*state, 1, &header), 0, 1);
    bench_data block = {0};
    BENCH_ADD_WORDS(&block, 0x0400, 0x0E02, 0, 0, 2, 600, 2, 0);
    bench_add(&block, JOB("\1\xFF\0\x2D\xFF\0\x2D"));
    bench_add_character(*state, 1, 'a', &block);
    assert_rect_equal(bench_ink_box(&bench_glyph(strike, 'a')->bitmap), (pl_rect){300, -2, 600, 0});
    assert_int_equal(bench_ink_count(&bench_glyph(strike, 'a')->bitmap), 600);
    block.bytes[block.size - 1]++;
    bench_add_character(*state, 1, 'a', &block);
    assert_null(bench_glyph(strike, 'a'));
    bench_assert_said(*state, "Character Width");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(header_example_gives_its_attributes),
        BENCH_TEST(format_20_has_its_resolution_and_extensions),
        BENCH_TEST(portrait_p_is_exact),
        BENCH_TEST(landscape_p_stands_where_the_portrait_one_does),
        BENCH_TEST(a_dot_is_upright_from_each_orientation),
        BENCH_TEST(compressed_t_is_exact_when_split_at_any_byte),
        BENCH_TEST(a_character_is_what_arrived),
        BENCH_TEST(invalid_data_is_dropped_and_named),
        BENCH_TEST(a_swapped_descriptor_size_is_forgiven),
        BENCH_TEST(turns_and_enlargements_are_exact),
        BENCH_TEST(a_hairline_survives_halving),
        BENCH_TEST(font_control_keeps_and_deletes),
        BENCH_TEST(a_resident_font_takes_an_id_but_no_characters),
        BENCH_TEST(an_association_goes_with_its_font),
        BENCH_TEST(replacing_glyphs_does_not_use_up_memory),
        BENCH_TEST(selection_fields_are_assembled_from_their_bytes),
        BENCH_TEST(delta_x_counts_only_in_a_proportional_font),
        BENCH_TEST(runs_go_past_255_but_not_past_the_width),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
