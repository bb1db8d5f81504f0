/* TrueType downloads, made here from the outlines of an installed face. */
#include <ft2build.h>
#include FT_FREETYPE_H

#include "fonts/installed.h"
#include "tests/fonts/support/downloads.h"

enum { UNITS_PER_EM = 1000, STANDARD_ID_OF_SPACE = 3, BOUND_8_BIT = 1 };

static int in_units(FT_Face face, FT_Pos value)
{
    return (int)(value * UNITS_PER_EM / face->units_per_EM);
}

static bench_data simple_glyph(FT_Face face, char character)
{
    assert_int_equal(FT_Load_Char(face, (FT_ULong)character, FT_LOAD_NO_SCALE), 0);
    const FT_Outline *outline = &face->glyph->outline;
    bench_data glyph = {0};
    BENCH_ADD_WORDS(&glyph, outline->n_contours, 100, -300, 800, 900);
    for (int i = 0; i < outline->n_contours; i++)
        BENCH_ADD_WORDS(&glyph, outline->contours[i]);
    BENCH_ADD_WORDS(&glyph, 0);
    for (int i = 0; i < outline->n_points; i++)
        bench_add(&glyph, (pl_bytes){&(uint8_t){outline->tags[i] & 1}, 1});
    for (int axis = 0; axis < 2; axis++)
        for (int i = 0, last = 0; i < outline->n_points; i++) {
            const int next = in_units(face, axis ? outline->points[i].y : outline->points[i].x);
            BENCH_ADD_WORDS(&glyph, next - last);
            last = next;
        }
    return glyph;
}

static void append_download(pl_buffer *job, const char *command, bench_data data)
{
    pl_buffer_printf(job, "\033%s%zuW", command, data.size);
    pl_buffer_append(job, data.bytes, data.size);
}

/* Codes go by first use, and so do glyph IDs unless they are in the standard order. */
static void append_text(pl_buffer *job, FT_Face face, const char *text, bool has_standard_order)
{
    char codes[128] = {[' '] = ' '};
    char next_code = '!';
    pl_buffer_append_text(job, "\033E\033*c1D");
    append_download(job, ")s", bench_segmented_header(15, BOUND_8_BIT, 0));
    for (; *text; text++) {
        char *code = &codes[(int)*text];
        if (!*code) {
            *code = next_code++;
            const int id = (has_standard_order ? *text : *code) - ' ' + STANDARD_ID_OF_SPACE;
            pl_buffer_printf(job, "\033*c%dE", *code);
            append_download(job, "(s", bench_truetype_character(id, simple_glyph(face, *text)));
        }
        pl_buffer_printf(job, *code == ' ' ? "\033*p+40X" : "\033(1X%c", *code);
    }
}

static void assert_found(const char *text, bool has_standard_order, const char *method)
{
    pl_context *context = pl_context_new();
    pl_buffer path = {.context = context};
    pl_buffer job = {.context = context};
    FT_Library library = NULL;
    FT_Face face = NULL;
    assert_true(font_locate("DejaVuSansMono.ttf", &path));
    assert_int_equal(FT_Init_FreeType(&library), 0);
    assert_int_equal(FT_New_Face(library, pl_buffer_string(&path), 0, &face), 0);
    append_text(&job, face, text, has_standard_order);
    const char *const runs[][2] = {{"-sDEVICE=txtwrite", text}, {"--info", method}};
    for (size_t i = 0; i < PL_COUNT(runs); i++) {
        test_run run = run_to_output((pl_bytes){job.bytes, job.size}, runs[i][0]);
        assert_int_equal(run.result, PLATEN_OK);
        assert_contains((const char *)run.output.data, runs[i][1]);
        run_release(&run);
    }
    FT_Done_FreeType(library);
    pl_buffer_release(&job);
    pl_buffer_release(&path);
    pl_context_drop(context);
}

static void glyph_ids_in_the_standard_order_give_the_text(void **state)
{
    (void)state;
    assert_found("Invoice #108, due 9 July", true, "\"glyph order\"");
}

static void renumbered_glyphs_are_read_by_their_outlines(void **state)
{
    (void)state;
    assert_found("Invoice #108, due 9 July", false, "\"shapes\"");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(glyph_ids_in_the_standard_order_give_the_text),
        cmocka_unit_test(renumbered_glyphs_are_read_by_their_outlines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
