/* gpcl6's command line, its output files and its exit status. */
#include "tests/pl/support/samples.h"

#define PBM "gpcl6 -sDEVICE=pbmraw -r10 "
#define SIZES " | pamfile -allimages | grep -o '[0-9]* by [0-9]*' | paste -s -d,"
#define TEXT_OF(options) "gpcl6 -sDEVICE=txtwrite " options " five.pcl | tr -cd 0-9"

static int enter_folder_of_jobs(void **state)
{
    if (enter_scratch_folder(state) != 0)
        return -1;
    write_file("one.pcl", JOB(PCL_JOB));
    write_file("one.pxl", JOB(XL_JOB));
    write_file("five.pcl", JOB("\033E1\f2\f3\f4\f5"));
    write_file("bad.pxl", JOB(XL_JOB UEL XL_SESSION "\x44"));
    return 0;
}

static void a_wrong_command_line_gives_2_and_no_file(void **state)
{
    (void)state;
    static const char *const lines[][2] = {
        {"gpcl6", "no input file"},
        {"gpcl6 -o out one.pcl --nonsense", "unknown option --nonsense"},
        {"gpcl6 -o out -sDEVICE=tifg4 one.pcl", "tiffg4"},
        {"gpcl6 -o out one.pcl -r0 one.pxl", "-r needs"},
        {"gpcl6 -o out -g100 one.pcl", "-g needs"},
        {"gpcl6 -o out -H1x2 one.pcl", "-H needs"},
        {"gpcl6 -o out -dFirstPage=x one.pcl", "FirstPage"},
        {"gpcl6 -o out -sPageList=3-1 one.pcl", "PageList"},
        {"gpcl6 -o out -LFORTRAN one.pcl", "FORTRAN"},
        {"gpcl6 -o out -sPAPERSIZE=huge one.pcl", "huge"},
        {"gpcl6 -o out @missing", "@missing"},
        {"gpcl6 one.pcl -o", "-o needs a value"},
        {"gpcl6 -o one.pcl one.pcl", "both the input and the output"},
    };
    for (size_t i = 0; i < PL_COUNT(lines); i++)
        assert_command(lines[i][0], 2, lines[i][1]);
    assert_output("ls | paste -s", "bad.pxl\tfive.pcl\tone.pcl\tone.pxl");
}

static void errors_give_1_and_the_other_inputs_run(void **state)
{
    (void)state;
    assert_command(PBM "-E0 -o out missing bad.pxl one.pcl", 1, "cannot read missing");
    assert_output("cat out" SIZES, "85 by 110,85 by 110");
    assert_command(PBM "-o out .", 1, "Is a directory");
    assert_command(PBM "-dIgnoreJobErrors -o out bad.pxl", 0, "error: ");
    assert_command(PBM "-dIgnoreJobErrors -o no/folder one.pcl", 1, "cannot write no/folder");
}

static void switches_without_a_counterpart_are_accepted(void **state)
{
    (void)state;
    assert_output(PBM "-I/lib -I /lib --permit-file-read=/ --debug -o - one.pcl" SIZES,
                  "85 by 110");
}

static void the_default_output_never_overwrites(void **state)
{
    (void)state;
    assert_command("mkdir here && cd here && gpcl6 -sDEVICE=tiffg4 ../one.pxl", 0,
                   "writing one.tif");
    assert_command("cd here && echo mine >one.tif && gpcl6 ../one.pxl", 0, "writing one-1.tif");
    assert_command("cd here && gpcl6 -q -sDEVICE=pdfwrite - <../one.pxl", 0, "");
    assert_output("cd here && cat one.tif && ls | LC_ALL=C sort | paste -s",
                  "mine\njob.pdf\tone-1.tif\tone.tif");
}

static void the_extension_chooses_the_device(void **state)
{
    (void)state;
    assert_output("gpcl6 -o out.pdf one.pcl && head -c 5 out.pdf", "%PDF-");
    assert_output("gpcl6 -r10 -o out.PNG one.pcl && pngtopnm out.PNG" SIZES, "85 by 110");
}

static void page_numbers_go_into_file_names(void **state)
{
    (void)state;
    assert_output(PBM "-o p%03d one.pcl one.pxl && ls p* | paste -s", "p001\tp002");
    assert_output(PBM "-sOutputFile=q%d%% -dFirstPage=4 five.pcl && ls q* | paste -s", "q1%\tq2%");
    assert_output(PBM "-o 'r%s%n%p' one.pcl && ls r*", "r%s%n%p");
}

static void the_forms_of_an_option_agree(void **state)
{
    (void)state;
    write_file("arguments", JOB("# a comment\n-sDEVICE=pbmraw\r\n-r10 \"-ospaced name\"\n"));
    static const char *const commands[] = {
        PBM "-o - one.pcl",
        PBM "-o- - <one.pcl",
        PBM "one.pcl -sOutputFile=%stdout",
        PBM "-o '|cat' one.pcl",
        PBM "-sOutputFile=%pipe%cat one.pcl",
        "cp one.pcl ./-x && " PBM "-o - -f -x",
        "gpcl6 -sDEVICE#pbmraw -r10x10 -sOutputFile#- one.pcl",
        "gpcl6 @arguments one.pcl && cat 'spaced name'",
        PBM "-q -dNOPAUSE -dBATCH -dSAFER -dPARANOIDSAFER -dQUIET -dNOPROMPT -dNOCACHE "
            "-dMaxBitmap=500000000 -dAlignToPixels=0 -dGridFitTT=2 -K100000 -o - one.pcl",
    };
    assert_command(PBM "-o model one.pcl", 0, "");
    for (size_t i = 0; i < PL_COUNT(commands); i++)
        assert_int_equal(shell("{ %s; } 2>&1 | cmp - model", commands[i]), 0);
}

static void tiff_can_go_to_a_pipe(void **state)
{
    (void)state;
    assert_command("gpcl6 -o file.tif five.pcl && gpcl6 -o - five.pcl | cmp - file.tif", 0, "");
}

static void options_between_files_apply_to_the_later(void **state)
{
    (void)state;
    assert_output(PBM "-o - one.pcl -r20 one.pxl" SIZES, "85 by 110,170 by 220");
    assert_output(PBM "-o a one.pcl -sDEVICE=pgmraw -o b one.pcl && head -qn1 a b", "P4\nP5");
}

static void pages_are_chosen(void **state)
{
    (void)state;
    assert_output(TEXT_OF("-dFirstPage=2 -dLastPage=4"), "234");
    assert_output(TEXT_OF("-sPageList=1,4-"), "145");
    assert_output(TEXT_OF("-sPageList=even"), "24");
    assert_output(TEXT_OF("-sPageList=odd:2-5"), "35");
    assert_output(TEXT_OF("-dFirstPage=5 -dLastPage=6 five.pcl"), "51");
    assert_command(PBM "-dFirstPage=9 -o none five.pcl && test ! -e none", 0, "no page");
}

static void geometry_and_margins_apply(void **state)
{
    (void)state;
    assert_output(PBM "-g40x30 -o - one.pcl" SIZES, "40 by 30");
    assert_output(PBM "-g40x30 -dFIXEDMEDIA -o - one.pxl" SIZES, "40 by 30");
    assert_output(PBM "-sPAPERSIZE=4x6in -o - one.pcl" SIZES, "40 by 60");
    test_run run = sample_run(JOB(XL_JOB), "-H36x0x0x14.4");
    assert_rect_equal(page_ink_bounds(&run.pages[0]), (pl_rect){25, 10, 50, 50});
    run_release(&run);
}

static void an_unused_option_gets_a_note(void **state)
{
    (void)state;
    assert_command(PBM "-dNoSuchThing -o out one.pcl", 0, "-dNoSuchThing was ignored");
}

static void help_and_version_go_to_standard_output(void **state)
{
    (void)state;
    assert_output("gpcl6 --version", "gpcl6 (Platen) " PLATEN_VERSION);
    assert_command("gpcl6 -h | grep -q '^Devices:.* tiffg4'", 0, "");
}

static void permanent_macros_last_to_the_next_file(void **state)
{
    (void)state;
    write_file("form.pcl", JOB("\033E\033&f7y0X" PCL_SQUARE "\033&f1x10X\033E"));
    write_file("data.pcl", JOB("\033E\033&f7y2X\033E"));
    assert_command(PBM "-o a one.pcl && " PBM "-o b form.pcl data.pcl && cmp a b", 0, "");
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, enter_folder_of_jobs, leave_scratch_folder)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_wrong_command_line_gives_2_and_no_file),
        TEST(errors_give_1_and_the_other_inputs_run),
        TEST(switches_without_a_counterpart_are_accepted),
        TEST(the_default_output_never_overwrites),
        TEST(the_extension_chooses_the_device),
        TEST(page_numbers_go_into_file_names),
        TEST(the_forms_of_an_option_agree),
        TEST(tiff_can_go_to_a_pipe),
        TEST(options_between_files_apply_to_the_later),
        TEST(pages_are_chosen),
        TEST(geometry_and_margins_apply),
        TEST(an_unused_option_gets_a_note),
        TEST(help_and_version_go_to_standard_output),
        TEST(permanent_macros_last_to_the_next_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
