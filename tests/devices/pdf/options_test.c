/* PDF/A, and the parameters of Ghostscript's pdfwrite: natively, or through the gs module. */
#include <stdio.h>
#include <stdlib.h>

#include "tests/devices/support/pdf_jobs.h"

#define RED_SQUARE "^*r3U^*v1S^*p0x100Y^*c300a300b0P"
#define LETTER PJL_JOB("Letter", CARD "Dear reader" RED_SQUARE)
#define INVERTED_TEXT CARD "Dear reader^*l85O^*p0x0Y^*c600a100b0P"

static void assert_archival(int part)
{
    char claim[64];
    snprintf(claim, sizeof claim, "pdfinfo -meta out.pdf | grep -c 'pdfaid:part.\\{1,2\\}%d'",
             part);
    pdf_assert_prints(claim, "1\n");
    pdf_assert_prints("pdfinfo -meta out.pdf | grep -c 'pdfaid:conformance.\\{1,2\\}B'", "1\n");
    pdf_assert_prints("pdfinfo -meta out.pdf | grep -c '>Letter<'", "1\n");
    pdf_assert_info("Title", "Letter\n");
    assert_true(pdf_holds("/GTS_PDFA1") && pdf_holds("/DestOutputProfile") && pdf_holds("acsp"));
    assert_true(pdf_holds("/ID"));
}

/* The clauses are those of ISO 19005-1. */
static void pdfa_needs_no_set_up(void **state)
{
    (void)state;
    static const char *const options[] = {"-dPDFA", "-dPDFA=2",
                                          "-dPDFA=3 -dCompatibilityLevel=2.0"};
    pdf_keep_pcl(LETTER);
    for (int part = 1; part <= 3; part++) {
        pdf_convert_job(options[part - 1]);
        assert_archival(part);
        pdf_assert_info("PDF version", part == 1 ? "1.4\n" : "1.7\n");
        /* 6.1.2: a comment of four bytes above 127 follows the header. */
        pdf_assert_prints("head -c 15 out.pdf | tail -c 6 | LC_ALL=C tr '\\200-\\377' x",
                          "%xxxx\n");
        /* 6.7.2: the metadata can be read without a PDF parser. */
        assert_int_equal(shell("grep -aq '<?xpacket begin=' out.pdf"), 0);
        /* 6.7.3: it has the dates of the information dictionary. */
        assert_int_equal(shell("grep -aq \"CreateDate>$(pdfinfo -isodates out.pdf | "
                               "sed -n 's/^CreationDate: *//p')<\" out.pdf"),
                         0);
        /* 6.2.2: the profile is of version 2, for a display, in RGB. */
        assert_true(pdf_holds("\x02\x10") && pdf_holds("mntrRGB "));
    }
}

static void blend_modes_are_used_only_where_they_are_allowed(void **state)
{
    (void)state;
    static const char *const options[] = {"-dPDFA=1", "-dCompatibilityLevel=1.3",
                                          "-dHaveTransparency=false", "-dPDFA=2"};
    pdf_keep_pcl(INVERTED_TEXT);
    for (size_t i = 0; i < PL_COUNT(options); i++) {
        pdf_convert_job(options[i]);
        assert_int_equal(pdf_holds("/BM"), i == 3);
        pdf_assert_words("Dear reader ");
    }
}

static void the_usual_parameters_need_no_ghostscript(void **state)
{
    (void)state;
    pdf_keep_pcl(LETTER);
    pdf_convert_job("-dCompatibilityLevel=1.4 -dEmbedAllFonts=true -dSubsetFonts=true -r300 "
                    "-sColorConversionStrategy=RGB -dPDFSETTINGS=/default -dNOOUTERSAVE "
                    "-dDownsampleColorImages=false -dUseCIEColor -dOmitInfoDate");
    pdf_assert_info("Producer", "Platen " PLATEN_VERSION "\n");
    pdf_assert_info("PDF version", "1.4\n");
    pdf_assert_info("CreationDate", "");
    pdf_convert_job("-dCompressPages=false");
    assert_int_equal(shell("grep -aq '(Dear reader)' out.pdf"), 0);
}

static void a_bad_value_is_refused(void **state)
{
    (void)state;
    static const char *const options[] = {"PDFA=4", "AutoRotatePages=/Left",
                                          "CompatibilityLevel=9"};
    pdf_keep_pcl(LETTER);
    for (size_t i = 0; i < PL_COUNT(options); i++) {
        assert_int_not_equal(
            shell("gpcl6 -sDEVICE=pdfwrite -d%s -o bad.pdf job 2>said", options[i]), 0);
        assert_int_equal(shell("grep -q %.4s said && test ! -e bad.pdf", options[i]), 0);
    }
}

static void distil(const char *job, const char *options)
{
    if (shell("test -e \"$PLATEN_MODULE_DIR/gs.so\"") != 0)
        skip();
    pdf_keep_pcl(job);
    /* libgs leaks the profiles with which it converts colours. */
    assert_int_equal(
        shell("ASAN_OPTIONS=detect_leaks=0 gpcl6 -sDEVICE=pdfwrite %s -o out.pdf job 2>said",
              options),
        0);
    pdf_assert_prints("cat said", "");
}

static void passwords_lock_the_file(void **state)
{
    (void)state;
    distil(LETTER, "-sOwnerPassword=owner -sUserPassword=reader -dEncryptionR=3 -dKeyLength=128");
    assert_int_not_equal(shell("pdftotext out.pdf - 2>said"), 0);
    pdf_assert_prints("pdftotext -upw reader out.pdf - | head -n 1", "Dear reader\n");
}

static void presets_keep_the_text_and_the_looks(void **state)
{
    (void)state;
    distil(LETTER, "-dPDFSETTINGS=/ebook");
    assert_int_equal(shell("pdfinfo out.pdf | grep -q Ghostscript"), 0);
    pdf_assert_words("Dear reader ");
    pdf_assert_like_raster(100);
}

/* The second download of "A" is another drawing, so it cannot have the code of its letter. */
static void ligatures_and_type_3_text_survive_ghostscript(void **state)
{
    (void)state;
    distil(CARD "^(s1p12v0s0b4101T^(7J<AD>^(8Une\r\n" BLOCK_FONT "AB^*c65E"
                "^(s18W<04000E01 0000 0000 000A 0008 0002 0050 FFFF>A",
           "-dPDFSETTINGS=/printer -dTextRecovery=false");
    pdf_assert_prints("pdftotext -raw out.pdf - | sed s/ﬁ/fi/", "fine\nABA\n\f");
}

static void no_title_damages_a_linearised_file(void **state)
{
    (void)state;
    distil(PJL_JOB("Gr<C3BC C39F>e <D0AF>", "a"), "-q -dFastWebView");
    pdf_assert_info("Title", "Grüße ?\n");
    pdf_assert_info("Optimized", "yes\n");
}

static void pdfa_in_gray_has_an_intent_for_gray(void **state)
{
    (void)state;
    distil(LETTER, "-dPDFA=2 -sColorConversionStrategy=Gray");
    assert_archival(2);
    assert_true(pdf_holds("GRAY"));
    assert_false(pdf_holds(" rg"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pdfa_needs_no_set_up),
        cmocka_unit_test(blend_modes_are_used_only_where_they_are_allowed),
        cmocka_unit_test(the_usual_parameters_need_no_ghostscript),
        cmocka_unit_test(a_bad_value_is_refused),
        cmocka_unit_test(passwords_lock_the_file),
        cmocka_unit_test(presets_keep_the_text_and_the_looks),
        cmocka_unit_test(ligatures_and_type_3_text_survive_ghostscript),
        cmocka_unit_test(no_title_damages_a_linearised_file),
        cmocka_unit_test(pdfa_in_gray_has_an_intent_for_gray),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
