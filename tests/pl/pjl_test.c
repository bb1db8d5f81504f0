/* PJL, against HP's Printer Job Language Technical Reference. */
#include <string.h>

#include "tests/pl/support/samples.h"

#define SET(assignment) UEL "@PJL SET " assignment "\r\n"
#define TEXT "one\r\ntwo \xc4\xe9"

static void assert_replies(pl_bytes job, const char *expected)
{
    test_run run = run_in_slices(job, PLATEN_GRAY8, "-r10", 1);
    assert_string_equal(run.replies.data, expected);
    assert_int_equal(run.output.size, 0);
    run_release(&run);
}

static void variables_act_as_the_pcl_commands_do(void **state)
{
    (void)state;
#define ACTS_AS(assignment, command)                                                               \
    assert_prints_as(JOB(SET(assignment) "\033E" TEXT), JOB("\033E" command TEXT))
    ACTS_AS("PAPER=A4", "\033&l26A");
    ACTS_AS("PAPER = legal", "\033&l3A");
    ACTS_AS("ORIENTATION=LANDSCAPE", "\033&l1O");
    ACTS_AS("FORMLINES=30", "\033&l3D");
    ACTS_AS("LPARM:PCL SYMSET=ISOL1", "\033(0N");
    ACTS_AS("LPARM : PCL PITCH=5", "\033(s5H");
    ACTS_AS("LPARM:POSTSCRIPT PITCH=5", "");
    assert_prints_as(JOB(SET("LINETERMINATION=2") "a\nb"), JOB("\033E\033&k2Ga\nb"));
}

static void a_proportional_default_font_takes_the_point_size(void **state)
{
    (void)state;
    assert_prints_as(JOB(SET("FONTNUMBER=1") "@PJL SET PTSIZE=30\n" TEXT),
                     JOB("\033E\033(s1p30v4101T" TEXT));
}

static void wide_a4_and_edge_to_edge_move_the_left_edge(void **state)
{
    (void)state;
#define CORNER "\033E\033&l26A\033*c30a30b0P"
    const pl_bytes jobs[] = {JOB(CORNER), JOB(SET("WIDEA4=YES") CORNER),
                             JOB(SET("EDGETOEDGE=YES") CORNER)};
    int32_t previous = INT32_MAX;
    for (size_t i = 0; i < PL_COUNT(jobs); i++) {
        test_run run = sample_run(jobs[i], "-r100");
        const int32_t left = page_ink_bounds(&run.pages[0]).x0;
        assert_true(left < previous);
        previous = left;
        run_release(&run);
    }
}

static void copies_and_duplex_reach_the_page(void **state)
{
    (void)state;
    test_run run = sample_run(
        JOB(SET("COPIES=3") "@PJL SET DUPLEX=ON\n@PJL SET BINDING=SHORTEDGE\n" PCL_JOB UEL PCL_JOB),
        "");
    assert_int_equal(run.page_count, 2);
    assert_true(run.pages[0].copies == 3 && run.pages[0].duplex == 2);
    assert_true(run.pages[1].copies == 1 && run.pages[1].duplex == 0);
    run_release(&run);
}

static void resolution_yields_to_the_command_line(void **state)
{
    (void)state;
    const pl_bytes job = JOB(SET("RESOLUTION=150") PCL_JOB);
    test_run chosen = run_to_output(job, "-sDEVICE=pbmraw");
    test_run forced = run_to_output(job, "-sDEVICE=pbmraw -r10");
    assert_contains((const char *)chosen.output.data, "1275 1650");
    assert_contains((const char *)forced.output.data, "85 110");
    run_release(&chosen);
    run_release(&forced);
}

static void set_lasts_for_a_job_and_default_beyond(void **state)
{
    (void)state;
#define ASK "@PJL INQUIRE COPIES\n"
#define IS(value) "@PJL INQUIRE COPIES\r\n" value "\r\n\f"
    assert_replies(JOB(SET("COPIES=2") ASK UEL ASK), IS("2") IS("1"));
    assert_replies(JOB(UEL "@PJL JOB\n" SET("COPIES=2") UEL ASK "@PJL EOJ\n" ASK), IS("2") IS("1"));
    assert_replies(
        JOB(UEL "@PJL DEFAULT COPIES=4\n" ASK "@PJL RESET\n" ASK UEL ASK "@PJL INITIALIZE\n" ASK),
        IS("1") IS("4") IS("4") IS("1"));
    assert_replies(JOB(SET("COPIES=2") "@PJL DINQUIRE COPIES\n"),
                   "@PJL DINQUIRE COPIES\r\n1\r\n\f");
}

static void a_wrong_value_warns_and_changes_nothing(void **state)
{
    (void)state;
    test_run run = sample_run(JOB(SET("ORIENTATION=UP") PCL_JOB), "");
    assert_int_equal(run.result, PLATEN_OK);
    assert_contains(run.diagnostics, "ORIENTATION cannot be 'UP'");
    assert_int_equal(run.pages[0].quarter_turns, 0);
    run_release(&run);
}

static void start_and_end_choose_pages(void **state)
{
    (void)state;
    assert_prints_as(
        JOB(UEL "@PJL JOB START=2 END=3\n1\r\f2\r\f" UEL "3\r\f4" UEL "@PJL EOJ\n" UEL "5" UEL),
        JOB("2\f3\f5"));
}

static void status_is_read_back(void **state)
{
    (void)state;
    assert_replies(JOB(UEL "@PJL ECHO 19:15 Mixed case\r\n"), "@PJL ECHO 19:15 Mixed case\r\n\f");
    assert_replies(JOB(UEL "@PJL INQUIRE NOSUCH\n"), "@PJL INQUIRE NOSUCH\r\n\"?\"\r\n\f");
    assert_replies(JOB(UEL "@PJL INQUIRE LPARM:PCL PITCH\n"),
                   "@PJL INQUIRE LPARM:PCL PITCH\r\n10.00\r\n\f");
    assert_replies(JOB(UEL "@PJL INFO ID\n"), "@PJL INFO ID\r\n\"Platen\"\r\n\f");
    assert_replies(JOB(UEL "@PJL USTATUS JOB=ON\n@PJL JOB NAME=\"a\"\n" PCL_JOB UEL "@PJL EOJ\n"),
                   "@PJL USTATUS JOB\r\nSTART\r\nNAME=\"a\"\r\n\f"
                   "@PJL USTATUS JOB\r\nEND\r\nPAGES=1\r\n\f");

    test_run run = sample_run(JOB(UEL "@PJL INFO VARIABLES\n@PJL INFO CONFIG\n@PJL INFO MEMORY\n"
                                      "@PJL INFO FILESYS\n@PJL INFO STATUS\n@PJL INFO USTATUS\n"),
                              "");
    assert_contains((const char *)run.replies.data, "COPIES=1 [2 RANGE]\r\n\t1\r\n\t999\r\n");
    assert_contains((const char *)run.replies.data, "CODE=10001");
    run_release(&run);
}

static void files_live_in_memory(void **state)
{
    (void)state;
    assert_replies(JOB(UEL "@PJL FSMKDIR NAME=\"0:\\d\"\n"
                           "@PJL FSDOWNLOAD FORMAT:BINARY SIZE=3 NAME=\"0:\\d\\f\"\r\nabc" UEL
                           "@PJL FSAPPEND FORMAT:BINARY SIZE=2 NAME=\"0:\\d\\f\"\r\nde" UEL
                           "@PJL FSDIRLIST NAME=\"0:\\d\" ENTRY=1 COUNT=9\n"
                           "@PJL FSUPLOAD NAME=\"0:\\d\\f\" OFFSET=1 SIZE=99\n"
                           "@PJL FSDELETE NAME=\"0:\\d\\f\"\n@PJL FSQUERY NAME=\"0:\\d\\f\"\n"
                           "@PJL FSINIT VOLUME=\"0:\"\n@PJL FSQUERY NAME=\"0:\\d\"\n"),
                   "@PJL FSDIRLIST NAME=\"0:\\d\" ENTRY=1\r\n"
                   ". TYPE=DIR\r\n.. TYPE=DIR\r\nf TYPE=FILE SIZE=5\r\n\f"
                   "@PJL FSUPLOAD FORMAT:BINARY NAME=\"0:\\d\\f\" OFFSET=1 SIZE=4\r\nbcde\f"
                   "@PJL FSQUERY NAME=\"0:\\d\\f\"\r\nFILEERROR=3\r\n\f"
                   "@PJL FSQUERY NAME=\"0:\\d\"\r\nFILEERROR=3\r\n\f");
}

static void the_hosts_files_are_out_of_reach(void **state)
{
    (void)state;
    write_file("private", JOB("secret"));
    test_run run =
        sample_run(JOB(UEL "@PJL FSUPLOAD NAME=\"0:private\" OFFSET=0 SIZE=6\n"
                           "@PJL FSUPLOAD NAME=\"0:/../private\" OFFSET=0 SIZE=6\n"
                           "@PJL FSDELETE NAME=\"0:private\"\n"
                           "@PJL FSDOWNLOAD FORMAT:BINARY SIZE=1 NAME=\"0:/planted\"\nx" UEL),
                   "");
    assert_null(strstr((const char *)run.replies.data, "secret"));
    assert_output("ls", "private");
    run_release(&run);
}

static void replies_go_only_where_they_are_asked_for(void **state)
{
    (void)state;
    write_file("ask", JOB(UEL "@PJL ECHO hello\n" PCL_JOB));
    assert_command("gpcl6 -sDEVICE=pbmraw -r10 -o - ask | grep -q hello", 1, "");
    assert_output("gpcl6 -sDEVICE=nullpage -sBackChannel=- ask", "@PJL ECHO hello\r\n\f");
    assert_command("gpcl6 -o - -sBackChannel=- ask", 2, "back channel");
}

static void presets_hold_for_every_job(void **state)
{
    (void)state;
    write_file("two", JOB(PCL_JOB UEL "@PJL INITIALIZE\n@PJL RESET\n" PCL_JOB));
#define A4_PAGES(options) "gpcl6 --info " options " two | grep -c A4"
    assert_output(A4_PAGES("-J'@PJL SET PAPER=A4'"), "2");
    assert_output(A4_PAGES("-J'\"@PJL SET COPIES=2;@PJL SET PAPER=A4\"'"), "2");
    assert_output(A4_PAGES("-J '@PJL DEFAULT PAPER=A4'"), "2");
    assert_output(A4_PAGES("-sPAPERSIZE=a4"), "2");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(variables_act_as_the_pcl_commands_do),
        cmocka_unit_test(a_proportional_default_font_takes_the_point_size),
        cmocka_unit_test(wide_a4_and_edge_to_edge_move_the_left_edge),
        cmocka_unit_test(copies_and_duplex_reach_the_page),
        cmocka_unit_test(resolution_yields_to_the_command_line),
        cmocka_unit_test(set_lasts_for_a_job_and_default_beyond),
        cmocka_unit_test(a_wrong_value_warns_and_changes_nothing),
        cmocka_unit_test(start_and_end_choose_pages),
        cmocka_unit_test(status_is_read_back),
        cmocka_unit_test(files_live_in_memory),
        cmocka_unit_test(the_hosts_files_are_out_of_reach),
        cmocka_unit_test(replies_go_only_where_they_are_asked_for),
        cmocka_unit_test(presets_hold_for_every_job),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
