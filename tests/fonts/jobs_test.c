/* Fonts as a user meets them: through whole jobs and the command line. */
#include <stdlib.h>

#include "fonts/installed.h"
#include "tests/fonts/support/bench.h"
#include "tests/pxl/support/jobs.h"

static void assert_output_has(const char *command, const char *part)
{
    char *output = shell_output("%s", command);
    assert_contains(output, part);
    free(output);
}

static void the_list_shows_selection_and_file(void **state)
{
    (void)state;
    assert_output_has("gpcl6 --list-fonts | grep '^I1 ' | tr -s ' '",
                      "CG Times <Esc>(__<Esc>(s1p__v0s0b4101T /");
    assert_output_has("gpcl6 --list-fonts | grep '^I1 '", "/NimbusRoman-Regular.otf\n");
    assert_output_has("gpcl6 --list-fonts | grep -c '^I'", "102\n");
    assert_output_has("PLATEN_FACE_PATH=. gpcl6 --list-fonts | grep Arial",
                      "(none: install fonts-liberation)");
}

static void without_faces_the_job_fails_and_names_a_package(void **state)
{
    (void)state;
    write_file("text.pcl", JOB("\033EHello\033E"));
    assert_int_equal(shell("PLATEN_FACE_PATH=. gpcl6 -sDEVICE=nullpage text.pcl 2>said"), 1);
    assert_output_has("cat said", "\"Courier\": install the package fonts-urw-base35");
}

static void append_download(pl_buffer *job, const char *command, const bench_data *data)
{
    pl_buffer_printf(job, "\033%s%zuW", command, data->size);
    pl_buffer_append(job, data->bytes, data->size);
}

static void write_job(const char *path, pl_buffer *job)
{
    assert_int_equal(job->status, PL_OK);
    write_file(path, (pl_bytes){job->bytes, job->size});
    pl_buffer_release(job);
}

static pl_buffer font_download(bench *self)
{
    const bench_data header = bench_bitmap_header();
    const bench_data bar = bench_bitmap_character(24);
    pl_buffer job = {.context = self->context};
    pl_buffer_append_text(&job, "\033*c7D");
    append_download(&job, ")s", &header);
    pl_buffer_append_text(&job, "\033*c65E");
    append_download(&job, "(s", &bar);
    return job;
}

static void a_font_file_serves_as_input_folder_or_map(void **state)
{
    pl_buffer job = font_download(*state);
    pl_buffer_append_text(&job, "\033*c5F");
    assert_int_equal(shell("mkdir fonts && echo 'id 7 fonts/bar.sfp' >map"), 0);
    write_job("fonts/bar.sfp", &job);
    write_file("by-id.pcl", JOB("\033E\033(7XA\033E"));
    write_file("by-typeface.pcl", JOB("\033E\033(8U\033(s3TA\033E"));
    static const char *const commands[][2] = {{"", "fonts/bar.sfp by-id.pcl"},
                                              {"", "-sFONTMAP=map by-id.pcl"},
                                              {"", "-sFONTPATH=fonts by-typeface.pcl"},
                                              {"PCLFONTSOURCE=fonts", "by-typeface.pcl"}};
    for (size_t i = 0; i < PL_COUNT(commands); i++) {
        char *size =
            shell_output("%s gpcl6 -q -sDEVICE=pbmraw -r300 -o - %s | pnmcrop -white | head -n 2",
                         commands[i][0], commands[i][1]);
        assert_string_equal(size, "P4\n24 1\n");
        free(size);
    }
}

/* The font is selected once, so the interpreter has no other cause to ask for a new strike. */
static void redefining_characters_on_every_page_takes_no_more_memory(void **state)
{
    pl_buffer job = font_download(*state);
    pl_buffer_append_text(&job, "\033(7X");
    const bench_data bar = bench_bitmap_character(8);
    for (int i = 0; i < 60000; i++) {
        append_download(&job, "(s", &bar);
        pl_buffer_append_text(&job, i % 200 == 199 ? "A\f" : "A\r");
    }
    write_job("redefine.pcl", &job);
    assert_int_equal(shell("gpcl6 -q -K6000 -sDEVICE=nullpage -r300 redefine.pcl"), 0);
}

/* The character goes in blocks of random sizes, unless `seed` is NULL. */
static test_run print_download(bench *self, const bench_data *header, const bench_data *character,
                               uint32_t code, uint64_t *seed)
{
    pl_buffer job = {.context = self->context};
    pl_buffer_append_text(&job, "\033E\033&l0E\033*c1D");
    append_download(&job, ")s", header);
    pl_buffer_printf(&job, "\033*c%uE", code);
    for (size_t sent = 2; sent < character->size;) {
        const size_t left = character->size - sent;
        const size_t size = seed ? 1 + random_below(seed, (uint32_t)PL_MIN(left, 20)) : left;
        bench_data block = {{character->bytes[0], sent > 2}, 2};
        bench_add(&block, (pl_bytes){character->bytes + sent, size});
        append_download(&job, "(s", &block);
        sent += size;
    }
    pl_buffer_append_text(&job,
                          "\033*c2D\033(1X\033*c6F\033(0N\033(s24V\033(2X\033*p25x200YA\033E");
    const test_run run =
        run_to_pages((pl_bytes){job.bytes, job.size}, PLATEN_RGB24, "-g400x400 -dGridFitTT=1");
    pl_buffer_release(&job);
    assert_string_equal(run.diagnostics, "");
    assert_int_equal(run.page_count, 1);
    return run;
}

/* The font is also copied, and the copy prints. Its em is 100 dots. */
static void every_format_prints_however_it_is_split(void **state)
{
    enum { MSL_A = 34 };
    const bench_data bar = bench_bitmap_character(200);
    const bench_data square = bench_intellifont_square(0);
    const bench_data box = bench_truetype_character(1, bench_rectangle_glyph(100, 0, 600, 700));
    bench_data format_20 = bench_bitmap_header();
    bench_set_word(&format_20, 0, 68);
    format_20.bytes[2] = 20;
    BENCH_ADD_WORDS(&format_20, 600, 150);
    const struct {
        bench_data header, character;
        uint32_t code;
        pl_rect ink;
    } cases[] = {
        {bench_bitmap_header(), bar, 'A', {100, 199, 300, 200}},
        {format_20, bar, 'A', {100, 198, 200, 200}},
        {bench_intellifont_header(), square, 'A', {100, 150, 150, 200}},
        {bench_unbound_intellifont_header(0x7FFF), square, MSL_A, {100, 150, 150, 200}},
        {bench_segmented_header(15, 1, 0), box, 'A', {110, 130, 160, 200}},
        {bench_segmented_header(16, BENCH_TYPE_UNICODE, 0x3FFF), box, 'A', {110, 130, 160, 200}},
    };
    uint64_t seed = 3;
    for (size_t i = 0; i < PL_COUNT(cases); i++) {
        test_run whole =
            print_download(*state, &cases[i].header, &cases[i].character, cases[i].code, NULL);
        assert_rect_equal(page_ink_bounds(&whole.pages[0]), cases[i].ink);
        for (int round = 0; round < 8; round++) {
            test_run split =
                print_download(*state, &cases[i].header, &cases[i].character, cases[i].code, &seed);
            assert_same_pages(&whole, &split);
            run_release(&split);
        }
        run_release(&whole);
    }
}

static void every_source_of_resident_characters_prints(void **state)
{
    (void)state;
    test_run run = run_to_pages(
        JOB("\033E\033(10U\xC5l\033(8M!\033(579LJl\033(19Ma\033(18N\033&t83P\xEE\x84\xA3\033E"),
        PLATEN_RGB24, "");
    for (int cell = 0; cell < 6; cell++)
        assert_true(
            page_ink_count(&run.pages[0], (pl_rect){75 + 30 * cell, 0, 105 + 30 * cell, 300}) > 20);
    assert_contains(run.diagnostics, "U+E123");
    run_release(&run);
}

/* With only one of the three packages. */
static void any_one_package_prints_every_font(void **state)
{
    bench *self = *state;
    pl_buffer job = {.context = self->context};
    const font *resident;
    for (uint32_t i = 0; (resident = font_by_number(self->fonts, FONT_INTERNAL, i)); i++) {
        const font_attributes *has = font_attributes_of(resident);
        char set[FONT_SYMBOL_SET_TEXT_SIZE];
        pl_buffer_printf(&job, "\033(%s\033(s%dp%ds%db%dTl\r\f",
                         font_symbol_set_text(has->is_bound ? has->symbol_set : FONT_PC_8, set),
                         has->is_proportional, has->style, has->weight, has->typeface);
    }
    write_job("all.pcl", &job);
    static const char *const names[] = {"NimbusRoman-Regular.otf", "LiberationSans-Regular.ttf",
                                        "DejaVuSans.ttf"};
    for (size_t i = 0; i < PL_COUNT(names); i++) {
        pl_buffer path = {.context = self->context};
        assert_true(font_locate(names[i], &path));
        char *said =
            shell_output("PLATEN_FACE_PATH=$(dirname %s) gpcl6 -q -sDEVICE=nullpage all.pcl 2>&1",
                         pl_buffer_string(&path));
        assert_string_equal(said, "");
        free(said);
        pl_buffer_release(&path);
    }
}

static void xl_gives_line_printer_the_size_asked_for(void **state)
{
    (void)state;
    const pl_rect ink =
        xl_ink_of("FontName='Line Printer 10U' SymbolSet=341 CharSize=100 SetFont" AT(
            "0,90") "TextData='H' Text");
    assert_in_range(ink.y1 - ink.y0, 62, 67);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_list_shows_selection_and_file),
        cmocka_unit_test(without_faces_the_job_fails_and_names_a_package),
        BENCH_TEST(a_font_file_serves_as_input_folder_or_map),
        BENCH_TEST(redefining_characters_on_every_page_takes_no_more_memory),
        BENCH_TEST(every_format_prints_however_it_is_split),
        BENCH_TEST(every_source_of_resident_characters_prints),
        BENCH_TEST(any_one_package_prints_every_font),
        BENCH_TEST(xl_gives_line_printer_the_size_asked_for),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
