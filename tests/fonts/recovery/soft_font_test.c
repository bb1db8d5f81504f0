/* PCL bitmap fonts, made here from installed faces, with true codes and false ones. */
#include <ft2build.h>
#include FT_FREETYPE_H
#include <stdlib.h>
#include <uchar.h>

#include "fonts/installed.h"
#include "tests/support/shell.h"

typedef enum coding { TRUE_CODES, SHIFTED_CODES, CODES_BY_FIRST_USE } coding;

enum { LATIN_1 = 14, LATIN_HEBREW = 7 * 32 + 'H' - 64, PIXELS_PER_EM = 50 };

typedef struct soft_text {
    const char *face;
    coding coding;
    const char32_t *claimed; /* codes of the symbol set */
    const char32_t *drawn;   /* if it differs */
    uint8_t symbol_set;      /* if not Latin-1 */
} soft_text;

static void append_header(pl_buffer *job, uint8_t symbol_set)
{
    const uint8_t header[64] = {[1] = 64,          [3] = 2,   [7] = 50,
                                [9] = 80,          [11] = 80, [13] = 1,
                                [15] = symbol_set, [17] = 60, [19] = 4 * PIXELS_PER_EM};
    pl_buffer_append_text(job, "\033E\033*c1D\033)s64W");
    pl_buffer_append(job, header, sizeof header);
}

static void append_character(pl_buffer *job, FT_Face face, uint8_t code, char32_t character)
{
    assert_int_equal(
        FT_Load_Char(face, character, FT_LOAD_RENDER | FT_LOAD_MONOCHROME | FT_LOAD_NO_HINTING), 0);
    const FT_GlyphSlotRec *glyph = face->glyph;
    const FT_Bitmap *bitmap = &glyph->bitmap;
    const unsigned row_size = (bitmap->width + 7) / 8;
    pl_buffer_printf(job, "\033*c%uE\033(s%uW", code, 16 + row_size * bitmap->rows);
    pl_buffer_append(job, (const uint8_t[]){4, 0, 14, 1, 0, 0}, 6);
    const long fields[] = {glyph->bitmap_left, glyph->bitmap_top - 1, bitmap->width, bitmap->rows,
                           glyph->advance.x / 16};
    for (size_t i = 0; i < PL_COUNT(fields); i++)
        pl_buffer_append_be16(job, (uint16_t)fields[i]);
    for (unsigned y = 0; y < bitmap->rows; y++)
        pl_buffer_append(job, bitmap->buffer + (int)y * bitmap->pitch, row_size);
}

static void append_text(pl_buffer *job, FT_Face face, const soft_text *text)
{
    uint8_t codes[256] = {0};
    uint8_t next_code = '!';
    for (size_t i = 0; text->claimed[i]; i++) {
        const char32_t claimed = text->claimed[i];
        if (claimed != ' ' && !codes[claimed]) {
            codes[claimed] = text->coding == CODES_BY_FIRST_USE ? next_code++
                             : text->coding == SHIFTED_CODES    ? (uint8_t)(claimed + 7)
                                                                : (uint8_t)claimed;
            append_character(job, face, codes[claimed], text->drawn ? text->drawn[i] : claimed);
        }
        pl_buffer_printf(job, "\033(1X%c", claimed == ' ' ? ' ' : codes[claimed]);
    }
}

static void write_job(soft_text text)
{
    pl_context *context = pl_context_new();
    pl_buffer path = {.context = context};
    pl_buffer job = {.context = context};
    FT_Library library = NULL;
    FT_Face face = NULL;
    assert_true(font_locate(text.face, &path));
    assert_int_equal(FT_Init_FreeType(&library), 0);
    assert_int_equal(FT_New_Face(library, pl_buffer_string(&path), 0, &face), 0);
    FT_Set_Pixel_Sizes(face, 0, PIXELS_PER_EM);
    append_header(&job, text.symbol_set ? text.symbol_set : LATIN_1);
    append_text(&job, face, &text);
    write_file("job.pcl", (pl_bytes){job.bytes, job.size});
    FT_Done_FreeType(library);
    pl_buffer_release(&job);
    pl_buffer_release(&path);
    pl_context_drop(context);
}

static void assert_prints(const char *command, const char *part)
{
    char *output = shell_output("%s job.pcl 2>&1", command);
    assert_contains(output, part);
    free(output);
}

#define TXTWRITE "gpcl6 -sDEVICE=txtwrite -o -"

static void assert_job_gives(const char *options, const char *part)
{
    const pl_bytes job = read_file("job.pcl");
    test_run run = run_to_output(job, options);
    assert_int_equal(run.result, PLATEN_OK);
    assert_contains((const char *)run.output.data, part);
    run_release(&run);
    free_bytes(job);
}

static void assert_found(const char *text, const char *method)
{
    assert_job_gives("-sDEVICE=txtwrite -sOCRLanguage=none", text);
    assert_job_gives("--info -sOCRLanguage=none", method);
}

static void true_codes_are_believed_even_against_spelling(void **state)
{
    (void)state;
    write_job((soft_text){"NimbusSans-Regular.otf", TRUE_CODES, .claimed = U"Key aIl 1O5 ¤ª"});
    assert_found("Key aIl 1O5 ¤ª", "\"codes\"");
}

static void a_plain_exception_to_true_codes_is_read_by_its_shape(void **state)
{
    (void)state;
    write_job((soft_text){"C059-Roman.otf", TRUE_CODES, U"pages 3{4 of the bx",
                          .drawn = U"pages 3–4 of the bx"});
    assert_found("pages 3–4 of the bx", "\"codes and shapes\"");
}

static void a_symbol_set_of_another_script_is_believed(void **state)
{
    (void)state;
    write_job((soft_text){"DejaVuSans.ttf", TRUE_CODES, U"\xE0\xE1\xE2\xE5",
                          U"\u05D0\u05D1\u05D2\u05D5", .symbol_set = LATIN_HEBREW});
    assert_found("\u05D0\u05D1\u05D2\u05D5", "\"codes\"");
}

static void an_unknown_script_under_arbitrary_codes_is_not_guessed(void **state)
{
    (void)state;
    write_job((soft_text){"DejaVuSans.ttf", CODES_BY_FIRST_USE, U"abcde",
                          .drawn = U"\u10E5\u10D0\u10E0\u10D7\u10DA"});
    assert_found("\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD", "\"none\"");
}

static void glyphs_in_ascii_order_are_read_by_it(void **state)
{
    (void)state;
    write_job(
        (soft_text){"NimbusSans-Regular.otf", SHIFTED_CODES, .claimed = U"The key is aIl 1O5"});
    assert_found("The key is aIl 1O5", "\"glyph order\"");
}

static void arbitrary_codes_give_way_to_shapes(void **state)
{
    (void)state;
    write_job(
        (soft_text){"URWBookman-Demi.otf", CODES_BY_FIRST_USE, .claimed = U"Invoice 108 für Zoë"});
    assert_found("Invoice 108 für Zoë", "\"shapes\"");
    assert_prints(TXTWRITE " -dTextRecovery=false", "!\"#$%&' ()*");
}

/* A t with a hook below it is like nothing that shapes are compared with. */
static void write_doubtful_job(void)
{
    write_job((soft_text){"DejaVuSans.ttf", CODES_BY_FIRST_USE,
                          U"Seven rare packets were sent this morning",
                          .drawn = U"Seven rare packeƫs were senƫ ƫhis morning"});
}

static void doubts_go_to_tesseract_in_silence(void **state)
{
    (void)state;
    write_doubtful_job();
    char *output = shell_output(TXTWRITE " job.pcl 2>&1");
    assert_string_equal(output, "Seven rare packets were sent this morning\r\n");
    free(output);
    assert_prints("gpcl6 --info", "\"shapes and OCR\"");
}

static void shapes_are_still_read_without_tesseract(void **state)
{
    (void)state;
    write_doubtful_job();
    assert_prints("PLATEN_MODULE_DIR=. " TXTWRITE, "were sen\uFFFD \uFFFDhis");
    assert_prints("PLATEN_MODULE_DIR=. gpcl6 --info", "\"shapes\"");
    assert_prints(TXTWRITE " -sOCRLanguage=xyz", "install Tesseract and its data for \"xyz\"");
    assert_int_equal(shell("test $(" TXTWRITE " -sOCRLanguage=xyz job.pcl 2>&1 | wc -l) = 2"), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(true_codes_are_believed_even_against_spelling),
        cmocka_unit_test(a_plain_exception_to_true_codes_is_read_by_its_shape),
        cmocka_unit_test(a_symbol_set_of_another_script_is_believed),
        cmocka_unit_test(an_unknown_script_under_arbitrary_codes_is_not_guessed),
        cmocka_unit_test(glyphs_in_ascii_order_are_read_by_it),
        cmocka_unit_test(arbitrary_codes_give_way_to_shapes),
        cmocka_unit_test(doubts_go_to_tesseract_in_silence),
        cmocka_unit_test(shapes_are_still_read_without_tesseract),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
