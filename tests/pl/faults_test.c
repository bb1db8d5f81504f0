/* A full disk, a closed pipe and signals end the command with a message and no damaged file. */
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/pl/support/samples.h"

static const char *const devices[] = {"tiffg4", "tiff24nc", "pwgraster", "pdfwrite",
                                      "png16m", "pgmraw",   "txtwrite"};

static int enter_folder_with_long_job(void **state)
{
    return enter_scratch_folder(state) || shell("seq -f '%%070.0f' 3000 >long.txt");
}

static void assert_for_each_device(const char *before, const char *after, int status,
                                   const char *message)
{
    for (size_t i = 0; i < PL_COUNT(devices); i++) {
        char command[256];
        snprintf(command, sizeof command, "%s gpcl6 -r50 -sDEVICE=%s %s", before, devices[i],
                 after);
        assert_command(command, status, message);
    }
}

static void a_full_disk_is_reported(void **state)
{
    (void)state;
    assert_for_each_device("", "-o /dev/full long.txt", 1, "No space left on device");
    assert_command("gpcl6 --info long.txt >/dev/full", 1, "No space left on device");
    assert_command("gpcl6 --dump long.txt >/dev/full", 1, "No space left on device");
}

static void a_file_that_could_not_be_finished_is_removed(void **state)
{
    (void)state;
    assert_for_each_device("ulimit -f 8;", "-o out long.txt || { test ! -e out && exit 7; }", 7,
                           "File too large");
}

static void a_closed_pipe_is_reported(void **state)
{
    (void)state;
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    close(ends[0]);
    char redirection[64];
    snprintf(redirection, sizeof redirection, "-o - long.txt >&%d", ends[1]);
    assert_for_each_device("", redirection, 1, "Broken pipe");
    close(ends[1]);
    assert_command("gpcl6 -r10 -o '|cat >/dev/null; exit 3' long.txt", 1, "command");
}

/* Feeds two pages and a half, waits for the reply that follows the second, and signals. */
static int interrupt(const char *output, int number)
{
    int job[2], replies[2];
    assert_int_equal(pipe2(job, O_CLOEXEC) | pipe2(replies, O_CLOEXEC), 0);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, job[0], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, replies[1], STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "said", O_WRONLY | O_CREAT, 0600);
    const char *const arguments[] = {"gpcl6", "-LPCL", "-sBackChannel=-", "-o", output, "-", NULL};
    pid_t child;
    assert_int_equal(posix_spawnp(&child, "gpcl6", &actions, NULL, (char **)arguments, environ), 0);
    posix_spawn_file_actions_destroy(&actions);
    close(job[0]);
    close(replies[1]);

    const pl_bytes start = JOB("one\ftwo\f" UEL "@PJL ECHO\r\n\033Ethree");
    assert_int_equal(write(job[1], start.data, start.size), start.size);
    char reply[64];
    assert_true(read(replies[0], reply, sizeof reply) > 0);
    kill(child, number);
    int status;
    waitpid(child, &status, 0);
    close(job[1]);
    close(replies[0]);
    return WIFSIGNALED(status) ? WTERMSIG(status) : 0;
}

static void a_signal_leaves_the_finished_pages(void **state)
{
    (void)state;
    assert_int_equal(interrupt("out.pdf", SIGTERM), SIGTERM);
    assert_output("qpdf --check out.pdf >/dev/null && qpdf --show-npages out.pdf", "2");
    assert_int_equal(interrupt("out.tif", SIGINT), SIGINT);
    assert_output("tiffinfo -D out.tif 2>&1 | grep -c 'Image Width'", "2");
    assert_output("grep -c interrupted said", "1");
}

static void a_jobs_text_reaches_the_terminal_escaped(void **state)
{
    (void)state;
    write_file("\033]0;x\a", JOB(UEL "@PJL SET PAPER=\"\a\x9b\xc2\x9b\"\n@PJL JOB NAME=\"\b\"\nx"));
    assert_output("for mode in -sDEVICE=nullpage --dump --info; do gpcl6 $mode ./?]0*; done 2>&1 |"
                  " LC_ALL=C tr -d '\\n -~' | wc -c",
                  "0");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_full_disk_is_reported),
        cmocka_unit_test(a_file_that_could_not_be_finished_is_removed),
        cmocka_unit_test(a_closed_pipe_is_reported),
        cmocka_unit_test(a_signal_leaves_the_finished_pages),
        cmocka_unit_test(a_jobs_text_reaches_the_terminal_escaped),
    };
    return cmocka_run_group_tests(tests, enter_folder_with_long_job, leave_scratch_folder);
}
