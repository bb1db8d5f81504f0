/* Font folders, the map file and the list of fonts. */
#include <stdlib.h>
#include <string.h>

#include "fonts/installed.h"
#include "pl/base/text.h"
#include "tests/fonts/support/bench.h"
#include "tests/support/shell.h"

static pl_bytes read_installed(bench *self, const char *file_name)
{
    pl_buffer path = {.context = self->context};
    assert_true(font_locate(file_name, &path));
    const pl_bytes contents = read_file(pl_buffer_string(&path));
    pl_buffer_release(&path);
    return contents;
}

static void copy_installed(bench *self, const char *file_name, const char *to)
{
    const pl_bytes contents = read_installed(self, file_name);
    write_file(to, contents);
    free_bytes(contents);
}

static pl_status configure(bench *self, const char *folders, const char *map)
{
    const font_directory_setup setup = {folders, map, true, false};
    return font_directory_configure(self->fonts, &setup);
}

static const char *face_of(bench *self, font_choice choice, uint32_t code)
{
    const pl_glyph *glyph =
        bench_glyph(bench_strike(self, choice.font, choice.symbol_set, 50), code);
    assert_non_null(glyph);
    return glyph->shape->file->postscript_name;
}

static void assert_listed(bench *self, const char *part)
{
    pl_buffer text = {.context = self->context};
    assert_int_equal(font_directory_list(self->fonts, &text), PL_OK);
    assert_contains(pl_buffer_string(&text), part);
    pl_buffer_release(&text);
}

/* Puts a PCLT table in the place of the OS/2 table, which is longer. */
static void write_with_pclt(bench *self, const char *path, int symbol_set)
{
    const pl_bytes file = read_installed(self, "DejaVuSerif.ttf");
    uint8_t *entry = memmem(file.data, 400, "OS/2", 4);
    const size_t offset = pl_read_u32(&(pl_reader){.bytes = {entry + 8, 4}});
    bench_data table = {0};
    BENCH_ADD_WORDS(&table, 1, 0, 0, 0, 512, 1000, 1, 5000, 1400, symbol_set);
    bench_add(&table, JOB("House Serif     "));
    BENCH_ADD_WORDS(&table, -1, -1, 0x3FFF, 0xFFFE, 0, 0, 0, 0x0200, 0);
    assert_int_equal(table.size, 54);
    memcpy(entry, (const uint8_t[]){'P', 'C', 'L', 'T'}, 4);
    memcpy((uint8_t *)file.data + offset, table.bytes, table.size);
    write_file(path, file);
    free_bytes(file);
}

static void a_pclt_table_makes_a_file_selectable(void **state)
{
    assert_int_equal(shell("mkdir pclt"), 0);
    write_with_pclt(*state, "pclt/a.ttf", 0);
    write_with_pclt(*state, "pclt/b.ttf", FONT_PC_8);
    assert_int_equal(configure(*state, "pclt", NULL), PL_OK);
    font_request request = {.symbol_set = FONT_SYMBOL_SET(0, 'N'),
                            .is_proportional = true,
                            .height = 10,
                            .style = 1,
                            .weight = 2,
                            .typeface = 5000};
    font_choice choice = bench_select(*state, request);
    assert_string_equal(face_of(*state, choice, 0xE9), "DejaVuSerif");
    assert_float_equal(font_choice_space_width(&choice), 2.5, 1e-6);
    assert_ptr_equal(bench_resident(*state, "House Serif"), choice.font);

    request.symbol_set = FONT_SYMBOL_SET(2, 'N');
    assert_int_equal(font_attributes_of(bench_select(*state, request).font)->location,
                     FONT_INTERNAL);
    request.symbol_set = FONT_PC_8;
    choice = bench_select(*state, request);
    assert_true(font_attributes_of(choice.font)->is_bound);
    assert_string_equal(face_of(*state, choice, 0x82), "DejaVuSerif");
    assert_listed(*state, "<Esc>(10U<Esc>(s1p__v1s2b5000T");
}

static void a_plain_file_is_only_used_when_asked_for(void **state)
{
    bench *self = *state;
    assert_int_equal(shell("mkdir plain && echo text > plain/README"), 0);
    copy_installed(self, "DejaVuSansMono-Bold.ttf", "plain/mono.ttf");
    assert_int_equal(configure(self, "missing:plain/", NULL), PL_OK);
    bench_assert_said(self, "cannot read the font folder missing/");
    assert_null(font_by_number(self->fonts, FONT_USER, 1));
    const font_attributes *has = font_attributes_of(font_by_number(self->fonts, FONT_USER, 0));
    assert_true(!has->is_proportional && has->weight == 3 && has->style == 0);

    font_request request = bench_request();
    request.weight = 3;
    request.typeface = 9;
    assert_string_equal(face_of(self, bench_select(self, request), 'a'), "NimbusMonoPS-Bold");
    request.typeface = has->typeface;
    assert_string_equal(face_of(self, bench_select(self, request), 'a'), "DejaVuSansMono-Bold");
}

static void a_file_without_a_postscript_name_goes_by_its_family(void **state)
{
    enum { RECORD_SIZE = 12, POSTSCRIPT_NAME = 6, TRADEMARK = 7 };
    const pl_bytes file = read_installed(*state, "DejaVuSerif.ttf");
    const uint8_t *entry = memmem(file.data, 400, "name", 4);
    uint8_t *names = (uint8_t *)file.data + pl_read_u32(&(pl_reader){.bytes = {entry + 8, 4}});
    for (size_t i = 0; i < names[3]; i++) {
        uint8_t *name_id = names + 6 + i * RECORD_SIZE + 7;
        if (*name_id == POSTSCRIPT_NAME)
            *name_id = TRADEMARK;
    }
    assert_int_equal(shell("mkdir unnamed"), 0);
    write_file("unnamed/a.ttf", file);
    free_bytes(file);
    assert_int_equal(configure(*state, "unnamed", NULL), PL_OK);
    assert_listed(*state, "DejaVu Serif ");
}

static void a_users_file_supplies_what_the_resident_faces_lack(void **state)
{
    bench *self = *state;
    enum { SNOWMAN = 0x2603 };
    assert_int_equal(shell("mkdir faces extra"), 0);
    copy_installed(self, "NimbusMonoPS-Regular.otf", "faces/NimbusMonoPS-Regular.otf");
    copy_installed(self, "DejaVuSans.ttf", "extra/symbols.ttf");
    setenv("PLATEN_FACE_PATH", "faces", 1);
    const font_choice courier = {.font = bench_resident(self, "Courier"),
                                 .symbol_set = FONT_UNICODE};
    assert_null(
        bench_glyph(bench_strike(self, courier.font, FONT_UNICODE, 50), SNOWMAN)->shape->file);
    assert_int_equal(configure(self, "extra", NULL), PL_OK);
    assert_string_equal(face_of(self, courier, SNOWMAN), "DejaVuSans");
    assert_string_equal(face_of(self, courier, 'a'), "NimbusMonoPS-Regular");
    unsetenv("PLATEN_FACE_PATH");
}

static void an_original_draws_its_resident_font(void **state)
{
    assert_int_equal(shell("mkdir originals"), 0);
    copy_installed(*state, "P052-Roman.otf", "originals/palatino.otf");
    assert_int_equal(configure(*state, "originals", NULL), PL_OK);
    assert_null(font_by_number(((bench *)*state)->fonts, FONT_USER, 0));
    assert_listed(*state, " originals/palatino.otf\n");
    const font_choice choice = {bench_resident(*state, "Palatino     Rmn"), FONT_PC_8, 10,
                                FONT_TYPE_PC_8};
    assert_string_equal(face_of(*state, choice, 'a'), "P052-Roman");
}

static void soft_font_files_are_resident(void **state)
{
    bench *self = *state;
    const bench_data header = bench_bitmap_header();
    const bench_data character = bench_bitmap_character(8);
    bench_data file = {0};
    bench_add(&file, JOB("\033*c7D\033)s64W"));
    bench_add(&file, bench_bytes(&header));
    bench_add(&file, JOB("\033*c7d65E\033(s17W"));
    bench_add(&file, bench_bytes(&character));
    assert_int_equal(shell("mkdir soft"), 0);
    write_file("soft/courier.sfp", bench_bytes(&file));
    assert_int_equal(configure(self, "soft", NULL), PL_OK);
    font_pcl_control(self->fonts, FONT_DELETE_ALL, (font_id){0}, 0, NULL);

    font_request request = bench_request();
    request.typeface = 3;
    pl_strike *strike = bench_strike(self, bench_select(self, request).font, 0, 1);
    assert_int_equal(bench_ink_count(&bench_glyph(strike, 'A')->bitmap), 8);
    assert_listed(self, "<Esc>(8U<Esc>(s0p10h12v0s0b3T");
}

static void the_map_binds_typefaces_and_ids(void **state)
{
    bench *self = *state;
    assert_int_equal(shell("mkdir mapped"), 0);
    copy_installed(self, "DejaVuSans.ttf", "mapped/bar code.ttf");
    write_file("mapped/map",
               JOB("# comment\n\ntypeface 32772 \"bar code.ttf\" symbolset=0Y spacing=fixed\r\n"
                   "typeface 4148 \"bar code.ttf\" weight=3 # bold\nid 12 \"bar code.ttf\""));
    assert_int_equal(configure(self, NULL, "mapped/map"), PL_OK);
    font_request request = bench_request();
    request.symbol_set = FONT_SYMBOL_SET(0, 'Y');
    assert_string_equal(face_of(self, bench_select(self, request), '*'), "DejaVuSans");
    request = (font_request){FONT_PC_8, true, .height = 10, .weight = 3, .typeface = 4148};
    assert_string_equal(face_of(self, bench_select(self, request), 'a'), "DejaVuSans");
    font_pcl_reset(self->fonts);
    assert_ptr_equal(font_pcl_find(self->fonts, (font_id){.number = 12}),
                     font_by_number(self->fonts, FONT_USER, 2));
    assert_listed(self, "<Esc>(12X");
}

static void a_wrong_map_names_its_line(void **state)
{
    static const char *const cases[][2] = {
        {"\nfont 1 a.ttf", "map:2: expected \"typeface\" or \"id\""},
        {"id x a.ttf", "map:1: expected a number"},
        {"id 1 b.ttf", "readable font file, not \"b.ttf\""},
        {"id 1 a.ttf weight=9", "not \"weight=9\""}};
    copy_installed(*state, "DejaVuSans.ttf", "a.ttf");
    for (size_t i = 0; i < PL_COUNT(cases); i++) {
        write_file("map", pl_text_bytes(cases[i][0]));
        assert_int_equal(configure(*state, NULL, "map"), PL_ERROR_USAGE);
        bench_assert_said(*state, cases[i][1]);
    }
    assert_int_equal(configure(*state, NULL, "absent"), PL_ERROR_USAGE);
    bench_assert_said(*state, "cannot read the font map absent");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(a_pclt_table_makes_a_file_selectable),
        BENCH_TEST(a_plain_file_is_only_used_when_asked_for),
        BENCH_TEST(a_file_without_a_postscript_name_goes_by_its_family),
        BENCH_TEST(a_users_file_supplies_what_the_resident_faces_lack),
        BENCH_TEST(an_original_draws_its_resident_font),
        BENCH_TEST(soft_font_files_are_resident),
        BENCH_TEST(the_map_binds_typefaces_and_ids),
        BENCH_TEST(a_wrong_map_names_its_line),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
