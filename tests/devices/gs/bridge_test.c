#include <stdlib.h>
#include <string.h>

#include "tests/devices/support/sample_pages.h"
#include "tests/support/shell.h"

/* Two copies of a duplex letter sheet, then a landscape legal page. */
#define SHEETS                                                                                     \
    "\033E\033&l1s2X\033*p300x300Y\033*c600a900b0P\f\033*p600x900Y\033*c300a300b0P\033E"           \
    "\033&l3a1O\033*p300x600Y\033*c1500a300b0P\033E"

static int set_up(void **state)
{
    const int result = enter_scratch_folder(state);
    write_file("sample.pcl", sample_job());
    write_file("sheets.pcl", JOB(SHEETS));
    return result || shell("mkdir 'temporary%%d'") || setenv("TMPDIR", "temporary%d", 1);
}

static void assert_prints(const char *command, const char *expected)
{
    char *printed = shell_output("%s", command);
    assert_string_equal(printed, expected);
    free(printed);
}

static void assert_same_as_native(const char *device, const char *options, const char *decoder)
{
    assert_int_equal(shell("gpcl6 -sDEVICE=%s %s -lPCL5C -o native sample.pcl", device, options),
                     0);
    assert_int_equal(
        shell("gpcl6 -sDEVICE=gs:%s %s -lPCL5C -o bridged sample.pcl", device, options), 0);
    assert_int_equal(
        shell("%s native >a 2>/dev/null && %s bridged >b 2>/dev/null && cmp a b", decoder, decoder),
        0);
}

static void both_give_the_same_pixels(void **state)
{
    (void)state;
    assert_same_as_native("tiffg4", "", "tifftopnm");
    assert_same_as_native("tiffg4", "-r400", "tifftopnm");
    assert_same_as_native("tiffgray", "", "tifftopnm");
    assert_same_as_native("ppmraw", "-r100", "pamtopam <");
    assert_same_as_native("pamcmyk32", "-r50", "pamtopam <");
}

static void assert_reads_back(const char *device, int32_t top_offset, int32_t tolerance)
{
    assert_int_equal(shell("gpcl6 -sDEVICE=%s -r300 -o printed sheets.pcl", device), 0);
    const pl_bytes printed = read_file("printed");
    test_run expected = run_to_pages(JOB(SHEETS), PLATEN_MONO1, "");
    test_run run = run_to_pages(printed, PLATEN_MONO1, "");
    assert_int_equal(run.result, PLATEN_OK);
    assert_int_equal(run.page_count, 3);
    for (size_t i = 0; i < run.page_count; i++) {
        const pl_rect ink = page_ink_bounds(&run.pages[i]);
        pl_rect wanted = page_ink_bounds(&expected.pages[i]);
        wanted.y0 += top_offset;
        wanted.y1 += top_offset;
        assert_int_equal(run.pages[i].height, expected.pages[i].height);
        assert_int_equal(run.pages[i].copies, expected.pages[i].copies);
        if (i < 2 || top_offset == 0) /* ljet4d states it once in a file */
            assert_int_equal(run.pages[i].duplex, expected.pages[i].duplex);
        assert_in_range(ink.x0, wanted.x0 - tolerance, wanted.x0 + tolerance);
        assert_in_range(ink.y0, wanted.y0 - tolerance, wanted.y0 + tolerance);
        assert_in_range(ink.x1, wanted.x1 - tolerance, wanted.x1 + tolerance);
        assert_in_range(ink.y1, wanted.y1 - tolerance, wanted.y1 + tolerance);
    }
    run_release(&run);
    run_release(&expected);
    free_bytes(printed);
}

/* Ghostscript starts LaserJet 4 output with a top registration of 36 decipoints. */
static void printer_output_reads_back_as_the_same_sheets(void **state)
{
    (void)state;
    assert_reads_back("ljet4d", 15, 0);
    assert_reads_back("pxlcolor", 0, 1);
}

static void the_default_paper_of_the_system_changes_nothing(void **state)
{
    (void)state;
    assert_int_equal(shell("for size in a4 letter; do PAPERSIZE=$size gpcl6 -sDEVICE=deskjet -r75 "
                           "-o $size.prn sheets.pcl || exit; done; cmp a4.prn letter.prn"),
                     0);
}

static void parameters_reach_the_device(void **state)
{
    (void)state;
    assert_prints(
        "gpcl6 -sDEVICE=tiffscaled8 -r100 -dDownScaleFactor=2 -sCompression=lzw -dLastPage=1 -o "
        "out.tif sample.pcl && tiffinfo out.tif | grep -o 'Width: [0-9]*\\|LZW'",
        "Width: 425\nLZW\n");
    assert_int_equal(
        shell("gpcl6 -sDEVICE=tiffscaled -sCompression=zip -o out.tif sample.pcl 2>/dev/null"), 2);
}

static void other_options_do_not_reach_ghostscript(void **state)
{
    (void)state;
    char *printed = shell_output("gpcl6 -sDEVICE=bmpmono -dNODISPLAY -sstdout=stray -o out.bmp "
                                 "sample.pcl 2>&1 && test -s out.bmp && test ! -e stray");
    assert_contains(printed, "NODISPLAY");
    free(printed);
}

static void each_page_can_have_a_file(void **state)
{
    (void)state;
    assert_prints(
        "gpcl6 -sDEVICE=jpeg -o %d.jpg sheets.pcl && echo *.jpg && head -c 10 5.jpg | tail -c 4",
        "1.jpg 2.jpg 3.jpg 4.jpg 5.jpg\nJFIF");
    assert_prints("gpcl6 -sDEVICE=ps2write -o %d.ps sample.pcl && grep -ac '^%%Page:' *.ps",
                  "1.ps:1\n2.ps:1\n3.ps:1\n");
}

static void separations_are_put_beside_the_output(void **state)
{
    (void)state;
    assert_prints(
        "gpcl6 -sDEVICE=tiffsep -r20 -dLastPage=1 -o plate.tif sample.pcl && LC_ALL=C ls plate*",
        "plate(Black).tif\nplate(Cyan).tif\nplate(Magenta).tif\nplate(Yellow).tif\nplate.tif\n");
}

static void distiller_parameters_are_honoured(void **state)
{
    (void)state;
    assert_int_equal(shell("gpcl6 -sDEVICE=pdfwrite -sOwnerPassword=owner -sUserPassword='a (b' -o "
                           "out.pdf sample.pcl"),
                     0);
    assert_int_not_equal(shell("qpdf --show-npages out.pdf 2>/dev/null"), 0);
    assert_prints("qpdf --password='a (b' --show-npages out.pdf", "3\n");
}

static void an_unknown_name_gets_a_near_one(void **state)
{
    (void)state;
    sample_assert_usage_error("-sDEVICE=pxlcolour", "pxlcolor");
    sample_assert_usage_error("-sDEVICE=gs:(a)print", "no device");
    assert_prints("gpcl6 -h | grep -ow 'ljet4'", "ljet4\n");
}

static void no_temporary_file_is_left(void **state)
{
    (void)state;
    assert_int_equal(shell("gpcl6 -sDEVICE=ljet4 -r75 -o /dev/full sample.pcl 2>/dev/null"), 1);
    assert_prints("ls -A \"$TMPDIR\"", "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_give_the_same_pixels),
        cmocka_unit_test(printer_output_reads_back_as_the_same_sheets),
        cmocka_unit_test(the_default_paper_of_the_system_changes_nothing),
        cmocka_unit_test(parameters_reach_the_device),
        cmocka_unit_test(other_options_do_not_reach_ghostscript),
        cmocka_unit_test(each_page_can_have_a_file),
        cmocka_unit_test(separations_are_put_beside_the_output),
        cmocka_unit_test(distiller_parameters_are_honoured),
        cmocka_unit_test(an_unknown_name_gets_a_near_one),
        cmocka_unit_test(no_temporary_file_is_left),
    };
    return cmocka_run_group_tests(tests, set_up, leave_scratch_folder);
}
