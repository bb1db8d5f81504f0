/* PCL's Intellifont and TrueType fonts, bound and unbound. */
#include "tests/fonts/support/bench.h"

enum { MSL_A = 34, MSL_A_UMLAUT = 153 };

static void add_rectangle(bench *self, uint32_t code, int glyph_id, int top)
{
    const bench_data block =
        bench_truetype_character(glyph_id, bench_rectangle_glyph(100, 0, 600, top));
    bench_add_character(self, 1, code, &block);
}

static pl_rect ink_of(pl_strike *strike, uint32_t code)
{
    const pl_glyph *glyph = bench_glyph(strike, code);
    assert_non_null(glyph);
    return bench_ink_box(&glyph->bitmap);
}

static void intellifont_example_gives_its_attributes(void **state)
{
    const bench_data header = bench_intellifont_header();
    const font_attributes *has = font_attributes_of(bench_add_font(*state, 1, &header));
    assert_string_equal(has->name, "CG Times");
    assert_true(has->is_scalable && has->is_proportional && has->is_bound);
    assert_int_equal(has->typeface, 4101);
    /* 250 of Agfa's points make 8782 units. The space is then that of HP's own metrics. */
    assert_float_equal(has->space_width, 0.29503, 1e-5);
    assert_float_equal(has->cap_height, 0.66342, 1e-5);
    assert_float_equal(has->underline_position, -0.19809, 1e-5);
    assert_float_equal(has->underline_thickness, 0.05091, 1e-5);
}

static void intellifont_contours_and_compounds(void **state)
{
    const bench_data header = bench_intellifont_header();
    pl_strike *strike = bench_strike(*state, bench_add_font(*state, 1, &header), 0, 881.94);
    bench_data compound = {0};
    BENCH_ADD_WORDS(&compound, 0x0A00, 0x0204, 8782, 0x0200, 'a', 0, 0, 300, 1000, -1000, 0);
    bench_add_character(*state, 1, 'c', &compound);
    const bench_data square = bench_intellifont_square(100);
    bench_add_character(*state, 1, 'a', &square);
    assert_rect_equal(ink_of(strike, 'a'), (pl_rect){0, -449, 439, 0});
    assert_float_equal(bench_glyph(strike, 'a')->shape->advance, 0.56693, 1e-5);

    assert_rect_equal(ink_of(strike, 'c'), ink_of(strike, 'a'));
    bench_add_character(*state, 1, 300, &square);
    assert_rect_equal(ink_of(strike, 'c'), (pl_rect){0, -449, 539, 100});
    assert_float_equal(bench_glyph(strike, 'c')->shape->advance, 0.99576, 1e-5);

    bench_add_character(*state, 1, 'a', &compound);
    assert_null(bench_glyph(strike, 'c')->bitmap.bits);
    bench_assert_said(*state, "Component List");
}

static void scalable_characters_split_at_any_byte(void **state)
{
    const bench_data headers[] = {bench_intellifont_header(), bench_segmented_header(15, 1, 0)};
    const bench_data wholes[] = {
        bench_intellifont_square(0),
        bench_truetype_character(1, bench_rectangle_glyph(100, 0, 600, 500))};
    for (size_t kind = 0; kind < 2; kind++) {
        const bench_data *whole = &wholes[kind];
        pl_strike *strike = bench_strike(*state, bench_add_font(*state, 1, &headers[kind]), 0, 100);
        for (size_t split = 2; split < whole->size; split++) {
            bench_data block = *whole;
            block.size = split;
            bench_add_character(*state, 1, 'a', &block);
            for (size_t i = split; i < whole->size; i++)
                bench_add_character(*state, 1, 'a',
                                    &(bench_data){{whole->bytes[0], 1, whole->bytes[i]}, 3});
            assert_int_equal(bench_ink_count(&bench_glyph(strike, 'a')->bitmap), 2500);
        }
    }
    assert_string_equal(((bench *)*state)->diagnostics, "");
}

static void truetype_glyphs_and_components(void **state)
{
    for (int format = 15; format <= 16; format++) {
        const bench_data header = bench_segmented_header(format, 1, 0);
        pl_strike *strike = bench_strike(*state, bench_add_font(*state, 1, &header), 0, 100);
        add_rectangle(*state, 'a', 1, 700);
        assert_rect_equal(ink_of(strike, 'a'), (pl_rect){10, -70, 60, 0});
        assert_true(bench_glyph(strike, 'a')->shape->advance == 0.7);

        const bench_data composite = bench_truetype_character(2, bench_composite_glyph(7, 0, 200));
        bench_add_character(*state, 1, 'b', &composite);
        assert_null(bench_glyph(strike, 'b')->bitmap.bits);
        add_rectangle(*state, 0xFFFF, 7, 300);
        assert_rect_equal(ink_of(strike, 'b'), (pl_rect){10, -50, 60, -20});
        add_rectangle(*state, 0xFFFF, 7, 400);
        assert_rect_equal(ink_of(strike, 'b'), (pl_rect){10, -60, 60, -20});
        assert_null(bench_glyph(strike, 0xFFFF));
    }
}

static void format_16_carries_bitmaps(void **state)
{
    bench_data header = bench_bitmap_header();
    bench_set_word(&header, 0, 72);
    bench_set_word(&header, 2, 16 << 8 | 3);
    BENCH_ADD_WORDS(&header, 0, 0, 0, 254 << 8, 'B' << 8 | 'R', 0, 4, 600, 600, -1, 0, 0);
    bench_add_checksum(&header, 64);
    font *added = bench_add_font(*state, 1, &header);
    assert_true(font_attributes_of(added)->pitch == 20);
    const bench_data block = bench_bitmap_character(5);
    bench_add_character(*state, 1, 0x889F, &block);
    assert_rect_equal(ink_of(bench_strike(*state, added, 0, 1), 0x889F), (pl_rect){0, -1, 5, 0});
}

static void invalid_scalable_data_is_named(void **state)
{
    const bench_data good = bench_segmented_header(15, 1, 0);
    const struct {
        size_t at;
        int word;
        const char *field;
    } faults[] = {{70, 0x0200, "Font Scaling Technology"},
                  {70, 0x0101, "Variety"},
                  {74, 5000, "Segment Size"},
                  {good.size - 4, 2, "Null Segment"},
                  {91, 'G' << 8 | 'X', "GT segment"},
                  {66, 0, "Checksum"}};
    for (size_t i = 0; i < PL_COUNT(faults); i++) {
        bench_data header = good;
        bench_set_word(&header, faults[i].at, faults[i].word);
        assert_null(bench_add_font(*state, 1, &header));
        bench_assert_said(*state, faults[i].field);
    }

    pl_strike *strike = bench_strike(*state, bench_add_font(*state, 1, &good), 0, 100);
    bench_data block = bench_truetype_character(1, bench_rectangle_glyph(100, 0, 600, 500));
    block.bytes[block.size - 1]++;
    bench_add_character(*state, 1, 'a', &block);
    bench_assert_said(*state, "character dropped: invalid Checksum");
    block.size--;
    bench_add_character(*state, 1, 'a', &block);
    assert_null(bench_glyph(strike, 'a'));
    bench_assert_said(*state, "Character Data Size");
}

static font *selected(bench *self, uint16_t symbol_set, uint16_t typeface)
{
    font_request request = bench_request();
    request.symbol_set = symbol_set;
    request.is_proportional = true;
    request.typeface = typeface;
    return bench_select(self, request).font;
}

static void complements_decide_among_symbol_sets(void **state)
{
    const bench_data west = bench_segmented_header(15, BENCH_TYPE_UNICODE, 0x3FFF);
    font *truetype = bench_add_font(*state, 1, &west);
    assert_ptr_equal(selected(*state, FONT_SYMBOL_SET(0, 'N'), 3), truetype);
    assert_ptr_equal(selected(*state, FONT_ROMAN_8, 3), truetype);
    assert_ptr_not_equal(selected(*state, FONT_SYMBOL_SET(2, 'N'), 3), truetype);
    assert_ptr_not_equal(selected(*state, FONT_PC_8, 3), truetype);
    add_rectangle(*state, 0xC4, 1, 500);
    add_rectangle(*state, 0x2219, 2, 500);
    assert_int_equal(
        bench_glyph(bench_strike(*state, truetype, FONT_ROMAN_8, 50), 0xD8)->shape->unicode, 0xC4);
    assert_non_null(bench_glyph(bench_strike(*state, truetype, FONT_SYMBOL_SET(0, 'N'), 50), 0xB7));

    const bench_data latin = bench_unbound_intellifont_header(0x7FFF);
    const bench_data square = bench_intellifont_square(0);
    font *intellifont = bench_add_font(*state, 1, &latin);
    assert_ptr_equal(selected(*state, FONT_ROMAN_8, 4101), intellifont);
    assert_ptr_not_equal(selected(*state, FONT_SYMBOL_SET(8, 'M'), 4101), intellifont);
    bench_add_character(*state, 1, MSL_A_UMLAUT, &square);
    assert_non_null(bench_glyph(bench_strike(*state, intellifont, FONT_ROMAN_8, 50), 0xD8));
    assert_non_null(bench_glyph(bench_strike(*state, intellifont, FONT_WINDOWS_LATIN_1, 50), 0xC4));
    assert_null(bench_glyph(bench_strike(*state, intellifont, FONT_ROMAN_8, 50), 'A'));
}

static void define_set(bench *self, uint16_t symbol_set, int format, int index)
{
    bench_data set = {0};
    BENCH_ADD_WORDS(&set, 18, symbol_set, format << 8, 'x', 'y', 0, 0, 0, format == 3, index,
                    0xFFFF);
    assert_int_equal(font_pcl_add_symbol_set(self->fonts, symbol_set, bench_bytes(&set)), PL_OK);
}

static void jobs_define_symbol_sets(void **state)
{
    bench *self = *state;
    const uint16_t own = FONT_SYMBOL_SET(17, 'Q');
    const bench_data header = bench_unbound_intellifont_header(0x7FFF);
    font *intellifont = bench_add_font(self, 1, &header);
    font *arial = bench_resident(self, "Arial");
    define_set(self, own, 1, MSL_A);
    assert_ptr_equal(selected(self, own, 4101), intellifont);
    assert_int_equal(bench_glyph(bench_strike(self, arial, own, 50), 'x')->shape->unicode, 'A');
    define_set(self, own, 3, 0x20AC);
    assert_ptr_not_equal(selected(self, own, 4101), intellifont);
    assert_int_equal(bench_glyph(bench_strike(self, arial, own, 50), 'x')->shape->unicode, 0x20AC);
    assert_null(bench_glyph(bench_strike(self, arial, own, 50), 'y'));

    define_set(self, FONT_PC_8, 3, 'Q');
    assert_int_equal(font_directory_unicode(self->fonts, FONT_PC_8, 'x'), 'Q');
    font_pcl_control_symbol_sets(self->fonts, FONT_MAKE_PERMANENT, own);
    font_pcl_reset(self->fonts);
    assert_int_equal(font_directory_unicode(self->fonts, FONT_PC_8, 'x'), 'x');
    assert_int_equal(font_directory_unicode(self->fonts, own, 'x'), 0x20AC);
    font_pcl_control_symbol_sets(self->fonts, FONT_DELETE_ALL, 0);
    assert_int_equal(font_directory_unicode(self->fonts, own, 'x'), 0);
    define_set(self, own, 2, 'A');
    bench_assert_said(self, "invalid Format");
}

static void damage(bench_data *data, uint64_t *seed)
{
    for (uint32_t count = 1 + random_below(seed, 3); count > 0; count--)
        data->bytes[random_below(seed, (uint32_t)data->size)] = (uint8_t)random_below(seed, 256);
}

/* Whatever is accepted prints within its bounds. */
static void damaged_downloads_are_safe(void **state)
{
    uint64_t seed = 11;
    for (int round = 0; round < 3000; round++) {
        const bool is_truetype = round % 2;
        bench_data header =
            is_truetype ? bench_segmented_header(15, 1, 0) : bench_intellifont_header();
        bench_data block =
            is_truetype ? bench_truetype_character(1, bench_rectangle_glyph(100, 0, 600, 500))
                        : bench_intellifont_square(50);
        bench_data *victim = round % 4 < 2 ? &header : &block;
        damage(victim, &seed);
        victim->size -= 2;
        bench_add_checksum(victim, victim == &header ? 64 : 4);
        font *added = bench_add_font(*state, 1, &header);
        bench_add_character(*state, 1, 'a', &block);
        const pl_glyph *glyph =
            added ? bench_glyph(bench_strike(*state, added, FONT_PC_8, 20), 'a') : NULL;
        if (glyph && glyph->bitmap.bits) {
            const pl_rect ink = bench_ink_box(&glyph->bitmap);
            assert_rect_equal(pl_rect_union(ink, glyph->bounds), glyph->bounds);
        }
    }
}

/* As Apache FOP sends them. */
static void a_character_may_share_a_components_glyph_id(void **state)
{
    const bench_data header = bench_segmented_header(15, 1, 0);
    pl_strike *strike = bench_strike(*state, bench_add_font(*state, 1, &header), 0, 100);
    add_rectangle(*state, 0xFFFF, 7, 300);
    const bench_data composite = bench_truetype_character(7, bench_composite_glyph(7, 0, 200));
    bench_add_character(*state, 1, 'b', &composite);
    add_rectangle(*state, 'a', 7, 700);
    assert_rect_equal(ink_of(strike, 'a'), (pl_rect){10, -70, 60, 0});
    assert_rect_equal(ink_of(strike, 'b'), (pl_rect){10, -50, 60, -20});
}

static void a_composite_of_itself_is_left_blank(void **state)
{
    const bench_data header = bench_segmented_header(15, 1, 0);
    pl_strike *strike = bench_strike(*state, bench_add_font(*state, 1, &header), 0, 100);
    const bench_data composite = bench_truetype_character(7, bench_composite_glyph(7, 0, 200));
    bench_add_character(*state, 1, 'b', &composite);
    assert_null(bench_glyph(strike, 'b')->bitmap.bits);
    bench_assert_said(*state, "TrueType Glyph Data");
}

static void truetype_metrics_are_in_units_of_the_scale_factor(void **state)
{
    const bench_data header = bench_segmented_header(15, 1, 0);
    const font_attributes *has = font_attributes_of(bench_add_font(*state, 1, &header));
    assert_true(has->space_width == 0.12);
    assert_true(has->underline_position == -0.1 && has->underline_thickness == 0.05);
}

/* Offsets are those of tables 11-4 and 11-5, and of 11-40 and 11-41. */
static void invalid_intellifont_data_is_named(void **state)
{
    typedef struct fault {
        size_t at;
        int word;
        const char *field;
    } fault;
    static const fault headers[] = {{0, 80, "Font Descriptor Size"},
                                    {2, 11 << 8 | 1, "Font Type"},
                                    {14, 277, "Symbol Set"},
                                    {64, 0, "Scale Factor"},
                                    {86, 3, "Global Intellifont Data Size"}};
    for (size_t i = 0; i < PL_COUNT(headers); i++) {
        bench_data header = bench_unbound_intellifont_header(0);
        bench_set_word(&header, headers[i].at, headers[i].word);
        header.size -= 2;
        bench_add_checksum(&header, 64);
        assert_null(bench_add_font(*state, 1, &header));
        bench_assert_said(*state, headers[i].field);
    }
    bench_data header = bench_intellifont_header();
    pl_strike *strike = bench_strike(*state, bench_add_font(*state, 1, &header), 0, 100);
    static const fault characters[] = {{0, 0x0F00, "Format"},
                                       {2, 0x0103, "Descriptor Size"},
                                       {2, 0x0201, "Class"},
                                       {6, 60, "Metric Data Offset"},
                                       {10, 64, "Contour Tree Offset"},
                                       {42, 9, "XY Coordinate Data"}};
    for (size_t i = 0; i < PL_COUNT(characters); i++) {
        bench_data block = bench_intellifont_square(0);
        bench_set_word(&block, characters[i].at, characters[i].word);
        bench_add_character(*state, 1, 'a', &block);
        assert_null(bench_glyph(strike, 'a'));
        bench_assert_said(*state, characters[i].field);
    }
    header.bytes[header.size - 1]++;
    assert_null(bench_add_font(*state, 1, &header));
    bench_assert_said(*state, "Checksum");
}

static void invalid_symbol_sets_are_named(void **state)
{
    bench *self = *state;
    static const struct {
        size_t at;
        int word;
        const char *field;
    } faults[] = {{0, 16, "Header Size"},
                  {2, 562, "Encoded Symbol Set Designator"},
                  {4, 0x0309, "Symbol Set Type"},
                  {8, 'w', "Last Code"},
                  {8, 'y', "Symbol Map"}};
    for (size_t i = 0; i < PL_COUNT(faults); i++) {
        bench_data set = {0};
        BENCH_ADD_WORDS(&set, 18, 561, 0x0300, 'x', 'x', 0, 0, 0, 1, 'A');
        bench_set_word(&set, faults[i].at, faults[i].word);
        assert_int_equal(font_pcl_add_symbol_set(self->fonts, 561, bench_bytes(&set)), PL_OK);
        assert_int_equal(font_directory_unicode(self->fonts, 561, 'x'), 0);
        bench_assert_said(self, faults[i].field);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(intellifont_example_gives_its_attributes),
        BENCH_TEST(intellifont_contours_and_compounds),
        BENCH_TEST(scalable_characters_split_at_any_byte),
        BENCH_TEST(truetype_glyphs_and_components),
        BENCH_TEST(format_16_carries_bitmaps),
        BENCH_TEST(invalid_scalable_data_is_named),
        BENCH_TEST(complements_decide_among_symbol_sets),
        BENCH_TEST(jobs_define_symbol_sets),
        BENCH_TEST(damaged_downloads_are_safe),
        BENCH_TEST(a_character_may_share_a_components_glyph_id),
        BENCH_TEST(a_composite_of_itself_is_left_blank),
        BENCH_TEST(truetype_metrics_are_in_units_of_the_scale_factor),
        BENCH_TEST(invalid_intellifont_data_is_named),
        BENCH_TEST(invalid_symbol_sets_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
