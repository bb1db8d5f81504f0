/* Files as users have them: wrappings, joined jobs, other formats, and jobs cut short. */
#include <stdio.h>
#include <string.h>

#include "tests/pl/support/samples.h"

static void wrappings_change_no_page(void **state)
{
    (void)state;
#define WRAPPED(before, after)                                                                     \
    assert_prints_as(JOB(before PCL_JOB after), JOB(PCL_JOB));                                     \
    assert_prints_as(JOB(before XL_JOB after), JOB(XL_JOB))
    WRAPPED("\0\0\0\0\0\0", "");
    WRAPPED("\4", "\4");
    WRAPPED("", "\x1a");
    WRAPPED("", "\x1a\x1a\0\0\0");
    assert_prints_as(JOB("Hi\r\n\0\0\0\0\0\0"), JOB("\033EHi\r\n"));
    WRAPPED("\0\0\0" UEL, UEL "\r\n\x1a");
    WRAPPED(UEL "@PJL JOB\r\n", UEL "@PJL EOJ\r\n" UEL);
    WRAPPED(UEL "@pjl set resolution = 600\n\n@pjl comment x\n", UEL);
    WRAPPED("@PJL SET COPIES=1\n", "");
    WRAPPED(UEL "@PJL XEROX OID=3 \"x\"\n@PJL SET KMSECTIONNAME=\"a\"\n", UEL);
    WRAPPED("!R! SEM6; FONT 1; EXIT;", "");
    WRAPPED(UEL "!R!CRES;EXIT;\r\n" UEL "@PJL\n", UEL);
}

static void joined_jobs_switch_languages(void **state)
{
    (void)state;
    const pl_bytes entered =
        JOB(UEL "@PJL ENTER LANGUAGE=PCL\n" PCL_JOB UEL "@pjl enter language = pclxl\r\n" XL_JOB UEL
                "@PJL ENTER LANGUAGE=PCL\n" PCL_SQUARE UEL);
    test_run run = sample_run(entered, "-r100");
    assert_int_equal(run.page_count, 3);
    assert_rect_equal(page_ink_bounds(&run.pages[0]), (pl_rect){125, 150, 225, 250});
    assert_rect_equal(page_ink_bounds(&run.pages[1]), (pl_rect){0, 0, 100, 100});
    assert_rect_equal(page_ink_bounds(&run.pages[2]), (pl_rect){125, 150, 225, 250});
    run_release(&run);

    assert_prints_as(JOB(PCL_JOB UEL XL_JOB UEL PCL_JOB), entered);
    assert_prints_as(JOB(XL_JOB XL_JOB PCL_JOB), JOB(XL_JOB UEL XL_JOB UEL PCL_JOB));
    assert_prints_as(JOB(XL_JOB UEL "\x1a\4" UEL XL_JOB), JOB(XL_JOB UEL XL_JOB));
}

static void a_job_may_follow_a_plot_without_a_uel(void **state)
{
    (void)state;
#define FOLLOWED(plot)                                                                             \
    assert_prints_as(JOB(plot "\033Etext\r\n\033E"), JOB(plot UEL "\033Etext\r\n\033E"))
    FOLLOWED("IN;SP1;PD900,900;");
    FOLLOWED("IN;SP1;PD900,900;PG;");
    FOLLOWED("\033E\033%-1BBP;IN;PS4000,3000;SP1;PD900,900;PG;");
}

static void a_last_control_z_may_be_data(void **state)
{
    (void)state;
    assert_prints_as(JOB("\033E\033*r1A\033*b2W\xff\x1a"),
                     JOB("\033E\033*r1A\033*b2W\xff\x1a\033E"));
}

static void other_formats_are_named(void **state)
{
    (void)state;
    const struct {
        pl_bytes start;
        const char *name;
    } files[] = {
        {JOB("%PDF-1.7\n"), "is PDF"},
        {JOB("HTTP/1.1 200 OK\r\n\r\n%PDF-1.7\n1 0 obj\n"), "is PDF"},
        {JOB("${^XA^FO50,50^FDx^FS^XZ}$"), "ZPL"},
        {JOB("\n\5\1\x08\0\0\0\0"), "PCX image"},
        {JOB("\4%!PS-Adobe-3.0\n"), "is PostScript"},
        {JOB(UEL "@PJL JOB\n%!PS\n"), "is PostScript"},
        {JOB("PK\3\4\x14\0"), "XPS"},
        {JOB("\0\0\1\0\x54\0\0\0\x10\0\0\0"), "EMF spool"},
        {JOB("\r\n^XA^FO50,50^FDx^FS^XZ"), "ZPL"},
        {JOB("\033@\033x1text"), "ESC/P"},
        {JOB("\x1f\x8b\x08\0"), "gzip"},
        {JOB("\x89PNG\r\n\x1a\n"), "PNG image"},
        {JOB("\xff\xd8\xff\xe0"), "JPEG image"},
        {JOB("II*\0\x08\0\0\0"), "TIFF image"},
        {JOB("GIF89a"), "GIF image"},
        {JOB("BM\x36\0\0\0"), "BMP image"},
        {JOB(""), "the file is empty"},
        {JOB("\0\0\r\n"), "not a print job"},
    };
    for (size_t i = 0; i < PL_COUNT(files); i++)
        assert_refused(files[i].start, "", 0, files[i].name);
}

static void text_that_starts_like_a_signature_prints(void **state)
{
    (void)state;
    assert_prints_as(JOB("BMW 320\r\n"), JOB("\033EBMW 320\r\n"));
    assert_prints_as(JOB("A PDF starts %PDF-1.7"), JOB("\033EA PDF starts %PDF-1.7"));
    assert_prints_as(JOB("P4\nx"), JOB("\033EP4\r\nx"));
}

static void random_bytes_are_refused(void **state)
{
    (void)state;
    uint8_t noise[3000];
    uint64_t seed = 1;
    for (int round = 0; round < 100; round++) {
        for (size_t i = 0; i < sizeof noise; i++)
            noise[i] = (uint8_t)random_below(&seed, 256);
        assert_refused((pl_bytes){noise, sizeof noise}, "", 0, "error: this is");
    }
}

static void a_named_language_is_forced(void **state)
{
    (void)state;
    test_run run = sample_run(JOB("%PDF-1.7\n"), "-LPCL");
    assert_int_equal(run.result, PLATEN_OK);
    assert_int_equal(run.page_count, 1);
    run_release(&run);
}

static void a_job_in_an_unknown_language_is_skipped(void **state)
{
    (void)state;
    assert_refused(JOB(PCL_JOB UEL "@PJL ENTER LANGUAGE=POSTSCRIPT\nshowpage" UEL XL_JOB), "", 2,
                   "byte offset 68: error: PJL asks for the language POSTSCRIPT");
}

static void a_job_cut_short_delivers_its_pages(void **state)
{
    (void)state;
    assert_refused(JOB(PCL_JOB PCL_SQUARE "\033*r1A\033*b100W\xff"), "", 2, "cut short");
    assert_refused(JOB(PCL_JOB PCL_SQUARE "\033*p10"), "", 2, "cut short");
    assert_refused(JOB(PCL_JOB PCL_SQUARE "\033*p10x"), "", 2, "cut short");
    assert_refused(JOB(XL_SESSION XL_OPEN_PAGE "\x44" XL_OPEN_PAGE), "", 2, "cut short");
    assert_refused(JOB(UEL "@PJL JOB\n" PCL_JOB PCL_SQUARE), "", 2, "cut short");
    assert_refused(JOB(UEL "@PJL SET PAP"), "", 0, "cut short");
    assert_refused(JOB(UEL "@PJL FSDOWNLOAD FORMAT:BINARY SIZE=9 NAME=\"0:a\"\nxx"), "", 0,
                   "cut short");
}

static void a_cut_is_seen_past_the_bytes_that_are_sensed(void **state)
{
    (void)state;
    static const char *const starts[] = {"IN;SP1;PD900,900;", "\033E\033%0BIN;SP1;PD900,900;"};
    for (size_t i = 0; i < PL_COUNT(starts); i++) {
        char job[6000];
        const int size = snprintf(job, sizeof job, "%s%5000sLBcut", starts[i], "");
        assert_refused((pl_bytes){(const uint8_t *)job, (size_t)size}, "", 1, "cut short");
    }
}

static void an_entered_language_that_is_never_left_gets_a_warning(void **state)
{
    (void)state;
    test_run run = sample_run(JOB(UEL "@PJL ENTER LANGUAGE=PCL\nhalf a li"), "");
    assert_int_equal(run.result, PLATEN_OK);
    assert_int_equal(run.page_count, 1);
    assert_contains(run.diagnostics, "may be cut short");
    run_release(&run);
}

static void an_xl_job_cut_anywhere_fails(void **state)
{
    (void)state;
    for (size_t size = strlen(") HP-PCL XL"); size < JOB(XL_JOB).size; size++) {
        test_run run = sample_run((pl_bytes){JOB(XL_JOB).data, size}, "");
        assert_int_equal(run.result, PLATEN_FAILED);
        run_release(&run);
    }
}

static void the_job_after_an_error_runs(void **state)
{
    (void)state;
    assert_refused(JOB(XL_JOB UEL XL_SESSION "\x44\x42" UEL PCL_JOB), "-E0", 2,
                   "IllegalOperatorSequence");
}

static void what_was_never_downloaded_is_named(void **state)
{
    (void)state;
    test_run run = sample_run(JOB("\033E\033(4711X\033&f815y2Xtext"), "");
    assert_int_equal(run.result, PLATEN_OK);
    assert_contains(run.diagnostics, "4711");
    assert_contains(run.diagnostics, "815");
    run_release(&run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wrappings_change_no_page),
        cmocka_unit_test(joined_jobs_switch_languages),
        cmocka_unit_test(a_job_may_follow_a_plot_without_a_uel),
        cmocka_unit_test(a_last_control_z_may_be_data),
        cmocka_unit_test(other_formats_are_named),
        cmocka_unit_test(text_that_starts_like_a_signature_prints),
        cmocka_unit_test(random_bytes_are_refused),
        cmocka_unit_test(a_named_language_is_forced),
        cmocka_unit_test(a_job_in_an_unknown_language_is_skipped),
        cmocka_unit_test(a_job_cut_short_delivers_its_pages),
        cmocka_unit_test(a_cut_is_seen_past_the_bytes_that_are_sensed),
        cmocka_unit_test(an_entered_language_that_is_never_left_gets_a_warning),
        cmocka_unit_test(an_xl_job_cut_anywhere_fails),
        cmocka_unit_test(the_job_after_an_error_runs),
        cmocka_unit_test(what_was_never_downloaded_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
