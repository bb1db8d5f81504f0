/* Fonts as a user meets them: through whole jobs and the command line. */
#include <stdlib.h>

#include "pl/base/buffer.h"
#include "tests/fonts/support/bench.h"
#include "tests/support/shell.h"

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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_list_shows_selection_and_file),
        cmocka_unit_test(without_faces_the_job_fails_and_names_a_package),
        BENCH_TEST(a_font_file_serves_as_input_folder_or_map),
        BENCH_TEST(redefining_characters_on_every_page_takes_no_more_memory),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
