/* The file as a whole: its pages and title, where it goes, and what is left of it after a fault. */
#include <stdlib.h>

#include "tests/devices/support/pdf_jobs.h"

#define PDFWRITE "gpcl6 -dNOPAUSE -sDEVICE=pdfwrite "
#define PROSE "The quick brown fox jumps over\r\nthe lazy dog and runs far away."

static void each_page_has_its_papers_size(void **state)
{
    (void)state;
    pdf_keep_pcl("^E^&l2Aa\f^&l3Ab\f^&l26Ac\f^&l81Ad");
    for (int i = 0; i < 2; i++) {
        pdf_convert_job(i ? "-r75x150" : "");
        pdf_assert_prints("pdfinfo -l 9 out.pdf | awk '/^Page.*size/ { print $4, $6 }'",
                          "612 792\n612 1008\n595.2 841.68\n296.88 684\n");
    }
}

static void a_size_in_pixels_counts_720_to_the_inch(void **state)
{
    (void)state;
    pdf_keep_pcl("a");
    pdf_convert_job("-g5000x7000");
    pdf_assert_info("Page.*size", "500 x 700 pts\n");
    pdf_convert_job("-g500x700 -r100");
    pdf_assert_info("Page.*size", "360 x 504 pts\n");
}

static void pages_read_upright(void **state)
{
    (void)state;
    pdf_keep_pcl("^E" SQUARE "^&l1O" SQUARE "^&l2O" SQUARE "^&l3O" SQUARE
                 "^&l0O^&a90P^*p0x300Y" PROSE "\f^*p0x300YA stamp");
    pdf_convert_job("");
    pdf_assert_info("Page.*rot", "0\n90\n180\n270\n90\n0\n");
    pdf_convert_job("-dAutoRotatePages=/None");
    pdf_assert_info("Page.*rot", "0\n0\n0\n0\n0\n0\n");

    pdf_keep_pcl("^E^&l1O^*c300a150b0P");
    pdf_convert_job("");
    pdf_assert_prints("pdftoppm -r 10 -mono out.pdf | pamfile", "stdin:\tPBM raw, 110 by 85\n");
    pdf_assert_prints("pdftoppm -r 10 -gray out.pdf | pamcut 6 8 1 1 | pamsumm -sum -brief", "0\n");
}

static void the_title_is_the_jobs_name(void **state)
{
    (void)state;
    pdf_keep_pcl(PJL_JOB("Tax) /Author (x\\ <3C>&>", "a"));
    pdf_convert_job("-dPDFA=2");
    pdf_assert_info("Title", "Tax) /Author (x\\ <&>\n");
    pdf_assert_info("Author", "");
    assert_true(pdf_holds(">Tax) /Author (x\\ &#60;&#38;&#62;<"));

    pdf_keep_pcl(PJL_JOB("Gr<C3BC C39F>e<07>", "a"));
    pdf_convert_job("");
    pdf_assert_info("Title", "Grüße\xEF\xBF\xBD\n");
}

static void each_numbered_file_stands_alone(void **state)
{
    (void)state;
    pdf_keep_pcl(CARD "^&f1y0X^*p0x600YForm^*c99a99b30g2P^&f1x4XOne\fTwo\f");
    assert_int_equal(shell(PDFWRITE "-o page%%02d.pdf job && qpdf --check page01.pdf >report && "
                                    "qpdf --check page02.pdf >report && mv page02.pdf out.pdf"),
                     0);
    pdf_assert_words("Two Form ");
    pdf_assert_fonts("Type 1C yes yes yes\n");
    assert_true(pdf_holds("/PatternType"));
}

static void pipes_and_threads_give_the_same_bytes(void **state)
{
    (void)state;
    pcl_test_job job = {0};
    for (int page = 0; page < 300; page++)
        pcl_test_add(&job, "^(s%dB%d^*c50a50b%dg2P\r\f", page % 2 * 3, page, page % 100);
    pdf_keep_job(&job);
    assert_int_equal(shell("export SOURCE_DATE_EPOCH=1000000000; " PDFWRITE
                           "-dNumRenderingThreads=1 -o out.pdf job && "
                           "cat job | " PDFWRITE
                           "-dNumRenderingThreads=4 -o - - | cmp - out.pdf && " PDFWRITE
                           "-o '|cat >piped' job && cmp piped out.pdf && "
                           "qpdf --check out.pdf >report"),
                     0);
    pdf_assert_info("Pages", "300\n");
    pdf_assert_prints("pdfinfo -rawdates out.pdf | grep -c D:20010909014640Z", "2\n");
    pdf_assert_prints("pdftotext -f 300 out.pdf - | head -n 1", "299\n");
}

static void a_job_that_is_cut_short_leaves_a_good_file(void **state)
{
    (void)state;
    pdf_keep_pcl("^EWhole\fPartial^*r1A^*b100W<FFFF>");
    test_run run = pdf_try_job("");
    assert_int_not_equal(run.result, PLATEN_OK);
    pdf_assert_words("Whole Partial ");
    run_release(&run);
}

static void a_job_that_runs_out_of_memory_keeps_its_finished_pages(void **state)
{
    (void)state;
    pcl_test_job job = {0};
    pcl_test_add(&job, "^EFirst\f^&f1y0X");
    for (int i = 0; i < 500; i++)
        pcl_test_add(&job, "^*p%dX^*c%dA^*c2b0P", i * 4, 1 + i % 3);
    pcl_test_add(&job, "^&f1X");
    for (int i = 0; i < 1000; i++)
        pcl_test_add(&job, "^*p%dY^&f2X", i * 3);
    pdf_keep_job(&job);
    assert_int_equal(shell(PDFWRITE "-K8000 -o out.pdf job 2>said"), 1);
    assert_int_equal(shell("grep -q -e -K said && qpdf --check out.pdf >report"), 0);
    pdf_assert_words("First ");
}

static void memory_does_not_grow_with_the_pages(void **state)
{
    (void)state;
    pcl_test_job job = {0};
    pcl_test_add(&job, CARD "^&f1y0X^*p0x600YForm^&f1x4X");
    for (int page = 0; page < 5000; page++)
        pcl_test_add(&job, "Page %d\r\f", page + 1);
    pdf_keep_job(&job);
    assert_int_equal(shell(PDFWRITE "-K3000 -o out.pdf job"), 0);
    pdf_assert_prints("pdftotext -f 5000 out.pdf - | head -n 1", "Page 5000\n");
}

static void a_full_disk_is_an_error(void **state)
{
    (void)state;
    pdf_keep_pcl("^Ea");
    assert_int_not_equal(shell(PDFWRITE "-o - job >/dev/full 2>said"), 0);
    assert_int_equal(shell("grep -q 'No space left' said"), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_page_has_its_papers_size),
        cmocka_unit_test(a_size_in_pixels_counts_720_to_the_inch),
        cmocka_unit_test(pages_read_upright),
        cmocka_unit_test(the_title_is_the_jobs_name),
        cmocka_unit_test(each_numbered_file_stands_alone),
        cmocka_unit_test(pipes_and_threads_give_the_same_bytes),
        cmocka_unit_test(a_job_that_is_cut_short_leaves_a_good_file),
        cmocka_unit_test(a_job_that_runs_out_of_memory_keeps_its_finished_pages),
        cmocka_unit_test(memory_does_not_grow_with_the_pages),
        cmocka_unit_test(a_full_disk_is_an_error),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
