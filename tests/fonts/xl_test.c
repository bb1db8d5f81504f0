/* XL's font names and downloads. */
#include "tests/fonts/support/bench.h"

enum { TRUETYPE = 1, BITMAP = 254 };

static const pl_bytes name = {(const uint8_t *)"MS PCLXLFont 001", 16};

static bench_data descriptor(int technology)
{
    bench_data header = {0};
    BENCH_ADD_WORDS(&header, 0, 590, technology << 8, 1);
    return header;
}

static void add_segment(bench_data *header, const char *id, pl_bytes contents)
{
    bench_add(header, (pl_bytes){(const uint8_t *)id, 2});
    BENCH_ADD_WORDS(header, 0, (int)contents.size);
    bench_add(header, contents);
}

/* With the required segment, then another if `id` is given. */
static bench_data header_of(int technology, const char *id, pl_bytes contents)
{
    bench_data header = descriptor(technology);
    const bench_data tables = bench_truetype_tables();
    if (technology == BITMAP)
        add_segment(&header, "BR", JOB("\2\x58\2\x58"));
    else
        add_segment(&header, "GT", bench_bytes(&tables));
    if (id)
        add_segment(&header, id, contents);
    add_segment(&header, "\xFF\xFF", JOB(""));
    return header;
}

static const char *add_font(bench *self, bench_data header)
{
    font_xl_fault fault;
    assert_int_equal(font_xl_add_font(self->fonts, name, bench_bytes(&header), &fault), PL_OK);
    return font_xl_fault_name(fault);
}

static font *new_font(bench *self, bench_data header)
{
    font_xl_end_session(self->fonts);
    assert_string_equal(add_font(self, header), "");
    return font_xl_find(self->fonts, name);
}

static const char *add_character(bench *self, font *target, uint32_t code, pl_bytes data)
{
    font_xl_fault fault;
    assert_int_equal(font_xl_add_character(self->fonts, target, code, data, &fault), PL_OK);
    return font_xl_fault_name(fault);
}

static void add_glyph(bench *self, font *target, uint32_t code, int class, int glyph_id, int top)
{
    const bench_data glyph = bench_rectangle_glyph(100, 0, 600, top);
    bench_data data = {0};
    BENCH_ADD_WORDS(&data, 0x0100 | class, 0);
    if (class >= 1)
        BENCH_ADD_WORDS(&data, 200, 1000);
    if (class == 2)
        BENCH_ADD_WORDS(&data, 50);
    BENCH_ADD_WORDS(&data, glyph_id);
    bench_add(&data, bench_bytes(&glyph));
    bench_set_word(&data, 2, (int)data.size - 2);
    assert_string_equal(add_character(self, target, code, bench_bytes(&data)), "");
}

static pl_rect ink_of(bench *self, font *chosen, font_style style, uint32_t code)
{
    style.to_device = pl_scaling(100, -100);
    return bench_ink_box(&bench_glyph(bench_styled_strike(self, chosen, style), code)->bitmap);
}

static void truetype_classes_bring_their_metrics(void **state)
{
    font *added = new_font(*state, header_of(TRUETYPE, NULL, JOB("")));
    for (int class = 0; class <= 2; class ++) {
        add_glyph(*state, added, 'a', class, 1, 500);
        const pl_glyph *glyph = bench_glyph(bench_strike(*state, added, 590, 100), 'a');
        const int left = class ? 20 : 10;
        assert_rect_equal(bench_ink_box(&glyph->bitmap), (pl_rect){left, -50, left + 50, 0});
        assert_true(glyph->shape->advance == (class ? 1 : 0.7) && glyph->shape->unicode == 'a');
    }
}

static void only_the_head_table_is_needed(void **state)
{
    bench_data tables = bench_truetype_tables();
    bench_set_word(&tables, 12 + 16 + 8, 0x7FFF); /* hhea is out of reach */
    tables.size = 60 + 20;                        /* and head is cut short */
    bench_data header = descriptor(TRUETYPE);
    add_segment(&header, "GT", bench_bytes(&tables));
    add_segment(&header, "\xFF\xFF", JOB(""));
    font *added = new_font(*state, header);
    add_glyph(*state, added, 'a', 0, 40000, 500);
    assert_rect_equal(ink_of(*state, added, (font_style){0}, 'a'), (pl_rect){10, -50, 60, 0});
}

static void galley_characters_stand_in(void **state)
{
    font *added =
        new_font(*state, header_of(TRUETYPE, "GC", JOB("\0\0\0?\0\1\x81\x40\x82\x7E\0#")));
    add_glyph(*state, added, '?', 0, 1, 300);
    add_glyph(*state, added, '#', 0, 2, 400);
    assert_int_equal(ink_of(*state, added, (font_style){0}, 0x8250).y0, -40);
    assert_int_equal(ink_of(*state, added, (font_style){0}, 0x8180).y0, -30);
    add_glyph(*state, added, 0x8180, 0, 3, 500);
    assert_int_equal(ink_of(*state, added, (font_style){0}, 0x8180).y0, -50);
}

static void vertical_writing_substitutes_and_turns(void **state)
{
    font *added = new_font(*state, header_of(TRUETYPE, "VT", JOB("\0\5\0\6\xFF\xFF\xFF\xFF")));
    add_glyph(*state, added, 0x3001, 1, 5, 300);
    add_glyph(*state, added, 0xFFFF, 1, 6, 400);
    add_glyph(*state, added, 'a', 1, 7, 300);
    assert_int_equal(ink_of(*state, added, (font_style){0}, 0x3001).y0, -30);
    assert_int_equal(ink_of(*state, added, (font_style){.substitutes_vertical = true}, 0x3001).y0,
                     -40);
    const font_style vertical = {.is_vertical = true};
    assert_rect_equal(ink_of(*state, added, vertical, 0x3001), (pl_rect){56, -56, 86, -6});
    assert_rect_equal(ink_of(*state, added, vertical, 'a'), (pl_rect){20, -30, 70, 0});
}

static void boldness_spreads_right_and_up(void **state)
{
    font *added = new_font(*state, header_of(TRUETYPE, NULL, JOB("")));
    add_glyph(*state, added, 'a', 0, 1, 500);
    assert_rect_equal(ink_of(*state, added, (font_style){.boldness = 0.04}, 'a'),
                      (pl_rect){10, -54, 64, 0});

    added = new_font(*state, header_of(BITMAP, NULL, JOB("")));
    assert_string_equal(
        add_character(*state, added, 'a', JOB("\0\0\0\3\0\5\0\2\0\5\xC0\xC0\xC0\xC0\xC0")), "");
    const font_style bold = {.to_device = pl_scaling(1, -1), .boldness = 0.3};
    const pl_bitmap *smeared = &bench_glyph(bench_styled_strike(*state, added, bold), 'a')->bitmap;
    assert_rect_equal(bench_ink_box(smeared), (pl_rect){3, -8, 8, 0});
    assert_int_equal(bench_ink_count(smeared), 40);
}

static void header_faults_have_their_names(void **state)
{
    bench_data unknown_technology = header_of(3, NULL, JOB(""));
    bench_data cut_short = header_of(BITMAP, NULL, JOB(""));
    cut_short.size -= 3;
    bench_data empty = descriptor(BITMAP);
    add_segment(&empty, "\xFF\xFF", JOB(""));
    const struct {
        bench_data header;
        const char *fault;
    } cases[] = {
        {unknown_technology, "IllegalFontHeaderFields"},
        {cut_short, "IllegalFontData"},
        {empty, "MissingRequiredSegment"},
        {header_of(BITMAP, "\xFF\xFF", JOB("x")), "IllegalNullSegmentSize"},
        {header_of(BITMAP, "GT", JOB("")), "IllegalFontSegment"},
        {header_of(BITMAP, "BR", JOB("\0\0\0\0")), "IllegalBitmapResolutionSegment"},
        {header_of(TRUETYPE, "GT", JOB("junk")), "IllegalGlobalTrueTypeSegment"},
        {header_of(TRUETYPE, "GC", JOB("\0\0\0\0\0\1")), "IllegalGalleyCharacterSegment"},
        {header_of(TRUETYPE, "VT", JOB("\0\1\0\2")), "IllegalVerticalTxSegment"},
        {header_of(TRUETYPE, "VI", JOB("vendor")), ""},
        {header_of(TRUETYPE, NULL, JOB("")), "FontNameAlreadyExists"},
    };
    for (size_t i = 0; i < PL_COUNT(cases); i++)
        assert_string_equal(add_font(*state, cases[i].header), cases[i].fault);
}

static void a_fault_shows_when_its_bytes_arrive(void **state)
{
    (void)state;
    const bench_data header = header_of(BITMAP, "GT", JOB(""));
    size_t checked = 0;
    for (size_t size = 0; size <= header.size; size++) {
        font_xl_fault fault;
        font_xl_check_header((pl_bytes){header.bytes, size}, &checked, &fault);
        assert_int_equal(fault, size < 8 + 10 + 6 ? FONT_XL_OK : FONT_XL_ILLEGAL_FONT_SEGMENT);
    }
}

static void character_faults_have_their_names(void **state)
{
    font *added = new_font(*state, header_of(BITMAP, NULL, JOB("")));
    assert_string_equal(add_character(*state, added, 1, JOB("\1\0\0\4\0\1")), "FSTMismatch");
    assert_string_equal(add_character(*state, added, 1, JOB("\2\0")), "UnsupportedCharacterFormat");
    assert_string_equal(add_character(*state, added, 1, JOB("\0\1")), "UnsupportedCharacterClass");
    assert_string_equal(add_character(*state, added, 1, JOB("\0\0\0\0\0\0\0\1\0\2\x80")),
                        "IllegalCharacterData");
    assert_string_equal(add_character(*state, bench_resident(*state, "Arial"), 1, JOB("")),
                        "CannotReplaceCharacter");
}

static void names_are_found_substituted_and_removed(void **state)
{
    bench *self = *state;
    assert_null(font_xl_find(self->fonts, JOB("Arial")));
    assert_ptr_equal(font_xl_substitute(self->fonts, JOB("arial Bd"), 629),
                     bench_resident(self, "Arial         Bd"));
    assert_ptr_equal(font_xl_substitute(self->fonts, JOB("Nope"), 629),
                     bench_resident(self, "Courier"));
    assert_ptr_equal(font_xl_substitute(self->fonts, JOB("Nope"), 621),
                     bench_resident(self, "Symbol"));
    assert_false(font_xl_has_symbol_set(self->fonts, bench_resident(self, "Arial"), 18540));

    new_font(self, header_of(BITMAP, NULL, JOB("")));
    assert_int_equal(font_xl_remove(self->fonts, name), FONT_XL_OK);
    assert_int_equal(font_xl_remove(self->fonts, name), FONT_XL_UNDEFINED_FONT_NOT_REMOVED);
    assert_int_equal(font_xl_remove(self->fonts, JOB("Arial           ")),
                     FONT_XL_INTERNAL_FONT_NOT_REMOVED);
}

static void a_bitmap_font_has_its_orientation_and_resolution(void **state)
{
    bench_data header = header_of(BITMAP, NULL, JOB(""));
    header.bytes[1] = 2;
    font *added = new_font(*state, header);
    assert_true(font_unit(added, 99).x == 72.0 / 600);
    assert_string_equal(add_character(*state, added, 'a', JOB("\0\0\0\3\0\5\0\2\0\1\xC0")), "");
    assert_rect_equal(bench_ink_box(&bench_glyph(bench_strike(*state, added, 0, 1), 'a')->bitmap),
                      (pl_rect){-5, 4, -3, 5});
}

static void segments_steer_vertical_writing(void **state)
{
    const font_style vertical = {.is_vertical = true};
    font *added = new_font(*state, header_of(TRUETYPE, "VE", JOB("\0\1\x30\0\x30\xFF")));
    add_glyph(*state, added, 0x3001, 1, 5, 300);
    assert_rect_equal(ink_of(*state, added, vertical, 0x3001), (pl_rect){20, -30, 70, 0});
    added = new_font(*state,
                     header_of(TRUETYPE, "VR", JOB("\0\0\xFF\x38"))); /* a descender of 0.2 em */
    add_glyph(*state, added, 0x3001, 1, 5, 300);
    assert_rect_equal(ink_of(*state, added, vertical, 0x3001), (pl_rect){50, -50, 80, 0});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(truetype_classes_bring_their_metrics),
        BENCH_TEST(only_the_head_table_is_needed),
        BENCH_TEST(galley_characters_stand_in),
        BENCH_TEST(vertical_writing_substitutes_and_turns),
        BENCH_TEST(boldness_spreads_right_and_up),
        BENCH_TEST(header_faults_have_their_names),
        BENCH_TEST(a_fault_shows_when_its_bytes_arrive),
        BENCH_TEST(character_faults_have_their_names),
        BENCH_TEST(names_are_found_substituted_and_removed),
        BENCH_TEST(a_bitmap_font_has_its_orientation_and_resolution),
        BENCH_TEST(segments_steer_vertical_writing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
