/* Text stays text: poppler must find it, in fonts that are embedded, and draw it as we do. */
#include "tests/devices/support/pdf_jobs.h"
#include "tests/fonts/support/bench.h"

#define CG_TIMES "^(s1p12v0s0b4101T"
#define EMBEDDED_SUBSET " yes yes yes\n"
#define TYPE_3 "Type 3 yes no yes\n"
#define AS_CLAIMED "-dTextRecovery=false"

static void a_face_with_the_printers_widths_is_a_subset_of_its_file(void **state)
{
    (void)state;
    pdf_keep_pcl(CARD "^(s1p48v0s0b16901TTimes\r\n\n\n\n^(s0p3h4099TPitch");
    pdf_convert_job("");
    pdf_assert_fonts("TrueType" EMBEDDED_SUBSET "Type 1C" EMBEDDED_SUBSET);
    pdf_assert_prints("pdffonts out.pdf | grep -c '^[A-Z]\\{6\\}+\\(Liberation\\|Nimbus\\)'",
                      "2\n");
    pdf_assert_words("Times Pitch ");
    pdf_assert_like_raster(300);
    assert_int_equal(shell("test $(wc -c <out.pdf) -lt 16000"), 0);
}

static void fitted_glyphs_become_a_font_of_their_own(void **state)
{
    (void)state;
    pdf_keep_pcl(CARD "^(s1p60v0s3b4101T\n\n\nFitted");
    pdf_convert_job("");
    pdf_assert_fonts("TrueType" EMBEDDED_SUBSET);
    pdf_assert_words("Fitted ");
    pdf_assert_like_raster(300);
}

static void symbol_sets_come_out_as_unicode(void **state)
{
    (void)state;
    pdf_keep_pcl(CARD CG_TIMES "^(8U<C5>t<C5> ^(19U<80>5 (\\) ^(10U<C9CDBB> ^(19M<6162>");
    pdf_convert_job("");
    pdf_assert_words("été €5 (\\) ╔═╗ αβ ");
}

static void gaps_become_spaces_and_kerning_does_not(void **state)
{
    (void)state;
    pdf_keep_pcl(CARD CG_TIMES "W^*p-4Xo^*p+3Xrds^*p+12Xapart\r\nnext^(s3Bline");
    pdf_convert_job("");
    pdf_assert_prints("pdftotext -raw out.pdf -", "Words apart\nnextline\n\f");
    assert_true(pdf_holds("s )") || pdf_holds("s a"));
}

/* Ten to the inch, from the logical page's edge at a quarter of an inch. */
static void long_lines_keep_their_places(void **state)
{
    (void)state;
    pcl_test_job job = {0};
    pcl_test_add(&job, "^E%070d X", 0);
    pdf_keep_job(&job);
    pdf_convert_job("");
    pdf_assert_prints(
        "pdftotext -bbox out.pdf - | sed -n 's/.*xMin=\"\\([0-9]*...\\).*>X<.*/\\1/p'", "529.20\n");
}

static void a_font_of_many_characters_goes_on_in_another(void **state)
{
    (void)state;
    static const char *const sets[] = {"0N", "2N", "10U", "10N", "12N"};
    pcl_test_job job = {0};
    pcl_test_add(&job, "^E");
    for (size_t i = 0; i < PL_COUNT(sets); i++) {
        pcl_test_add(&job, "^(%s", sets[i]);
        for (int code = i ? 0xB0 : '!'; code < 0xFF; code++)
            pcl_test_add(&job, code % 32 ? "<%02X>" : "\r\n", code);
    }
    pcl_test_add(&job, "\r\n^(2N<A3F3>d<BC>");
    pdf_keep_job(&job);
    pdf_convert_job("");
    assert_int_equal(shell("test $(pdffonts out.pdf | grep -c 'yes yes yes') -ge 2"), 0);
    pdf_assert_prints("pdftotext -raw out.pdf - | tail -n 2", "Łódź\n\f");
}

static void bitmap_fonts_are_type_3(void **state)
{
    (void)state;
    pdf_keep_pcl(CARD BLOCK_FONT "AAB BA");
    pdf_convert_job(AS_CLAIMED);
    pdf_assert_fonts(TYPE_3);
    pdf_assert_words("AAB BA ");
    pdf_assert_images("");
    pdf_assert_like_raster(300);
}

static void a_glyph_that_is_downloaded_again_is_stored_once(void **state)
{
    (void)state;
    pdf_keep_pcl(CARD BLOCK_FONT "AB\f" BLOCK_FONT "BA\f" BLOCK_GLYPHS "AB");
    pdf_convert_job("");
    pdf_assert_fonts(TYPE_3);
    pdf_assert_prints("qpdf --qdf out.pdf - | grep -ac '^BI'", "2\n");
}

static void the_bits_of_a_glyph_never_read_as_operators(void **state)
{
    (void)state;
    pdf_keep_pcl(CARD "^*c1D" BLOCK_FONT_HEADER
                      "^*c65E^(s28W<04000E01 0000 0000 0004 0018 0004 0080>"
                      " EI 0 0 m S ^(1XA");
    pdf_convert_job("");
    assert_false(pdf_holds("0 0 m S"));
    pdf_assert_like_raster(300);
}

static void download(pcl_test_job *job, const char *command, bench_data *data, size_t checked_from)
{
    bench_add_checksum(data, checked_from);
    pcl_test_add(job, "%s%zuW", command, data->size);
    pcl_test_add_bytes(job, data->bytes, data->size);
}

/* Font 1: proportional, scalable and bound to Roman-8, with its descriptor's first 64 bytes. */
static bench_data scalable_header(int size, int format)
{
    bench_data header = bench_bitmap_header();
    bench_set_word(&header, 0, size);
    bench_set_word(&header, 2, format << 8 | 1);
    header.bytes[13] = 1;
    return header;
}

static void truetype_downloads_are_embedded_as_truetype(void **state)
{
    (void)state;
    const bench_data tables = bench_truetype_tables();
    const bench_data glyph = bench_rectangle_glyph(100, 0, 600, 700);
    bench_data header = scalable_header(72, 15), character = {0};
    BENCH_ADD_WORDS(&header, 1000, -100, 50, 0x0100, 'G' << 8 | 'T', (int)tables.size);
    bench_add(&header, bench_bytes(&tables));
    BENCH_ADD_WORDS(&header, 0xFFFF, 0);
    BENCH_ADD_WORDS(&character, 0x0F00, 0x020F, (int)glyph.size + 4, 1);
    bench_add(&character, bench_bytes(&glyph));
    pcl_test_job job = {0};
    download(&job, CARD "^*c1D^)s", &header, 64);
    download(&job, "^*c84E^(s", &character, 4);
    pcl_test_add(&job, "^(s36V^(1X\n\nTTT");
    pdf_keep_job(&job);
    pdf_convert_job(AS_CLAIMED);
    pdf_assert_fonts("TrueType" EMBEDDED_SUBSET);
    pdf_assert_words("TTT ");
    pdf_assert_like_raster(300);
}

static void intellifont_downloads_are_type_3(void **state)
{
    (void)state;
    enum { X = 2980, Y = 5380, LINE = 0x8000 };
    bench_data header = scalable_header(80, 10), triangle = {0};
    BENCH_ADD_WORDS(&header, 8782, 2540, 2540, -1747, 449, 176, 0, 0);
    BENCH_ADD_WORDS(&triangle, 0x0A00, 0x0203, 58, 10, 26, 26, 38);
    BENCH_ADD_WORDS(&triangle, X, Y, X + 4000, Y + 6000, X, Y, X + 5000, Y, 1, 0, 38, 0, 0, 0);
    BENCH_ADD_WORDS(&triangle, 4, 0xFFFF, LINE | X, LINE | X, LINE | (X + 4000), LINE | X);
    BENCH_ADD_WORDS(&triangle, Y, Y + 6000, Y, Y);
    pcl_test_job job = {0};
    download(&job, CARD "^*c1D^)s", &header, 64);
    download(&job, "^*c76E^(s", &triangle, 4);
    pcl_test_add(&job, "^(s36V^(1X\n\nLL");
    pdf_keep_job(&job);
    pdf_convert_job(AS_CLAIMED);
    pdf_assert_fonts(TYPE_3);
    pdf_assert_words("LL ");
    pdf_assert_like_raster(300);
}

static void the_labels_of_a_plot_are_text(void **state)
{
    (void)state;
    pdf_keep_pcl(CARD "^%0BIN;SP1;PA200,2000;LBAxis label\003^%0A");
    pdf_convert_job("");
    pdf_assert_words("Axis label ");
}

static void an_opaque_source_clears_each_glyphs_box(void **state)
{
    (void)state;
    pdf_keep_pcl(CARD "^*p0x0Y^*c700a300b0P^*v1N^*p20x200Y^(s1p36v0s0b4148TOH " BLOCK_FONT "AB");
    pdf_convert_job(AS_CLAIMED);
    pdf_assert_images("");
    pdf_assert_words("OH AB ");
    pdf_assert_like_raster(300);
}

static void text_under_a_rasterised_area_can_be_found(void **state)
{
    (void)state;
    pdf_keep_xl(PAGE(NO_PEN BRUSH("120,90,50") BOX("0,0,200,100") ARIAL("30") BRUSH("0,0,0")
                         AT("10,40") "TextData='Below' XSpacingData=[20,17,7,17,22] Text" BRUSH(
                             "40,160,140") "ROP3=90 SetROP" BOX("20,10,90,50")
                             AT("10,90") "TextData='Mixed' XSpacingData=[25,7,15,17,17] Text"));
    pdf_convert_job("-r100");
    assert_true(pdf_holds("3 Tr"));
    assert_int_equal(shell("pdfimages -list out.pdf | grep -q ' image '"), 0);
    pdf_assert_words("Below Mixed ");
    pdf_assert_like_raster(100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_face_with_the_printers_widths_is_a_subset_of_its_file),
        cmocka_unit_test(fitted_glyphs_become_a_font_of_their_own),
        cmocka_unit_test(symbol_sets_come_out_as_unicode),
        cmocka_unit_test(gaps_become_spaces_and_kerning_does_not),
        cmocka_unit_test(long_lines_keep_their_places),
        cmocka_unit_test(a_font_of_many_characters_goes_on_in_another),
        cmocka_unit_test(bitmap_fonts_are_type_3),
        cmocka_unit_test(a_glyph_that_is_downloaded_again_is_stored_once),
        cmocka_unit_test(the_bits_of_a_glyph_never_read_as_operators),
        cmocka_unit_test(truetype_downloads_are_embedded_as_truetype),
        cmocka_unit_test(intellifont_downloads_are_type_3),
        cmocka_unit_test(the_labels_of_a_plot_are_text),
        cmocka_unit_test(an_opaque_source_clears_each_glyphs_box),
        cmocka_unit_test(text_under_a_rasterised_area_can_be_found),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
