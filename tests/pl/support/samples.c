#include "tests/pl/support/samples.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

test_run sample_run(pl_bytes job, const char *options)
{
    char all[256];
    snprintf(all, sizeof all, "-r50 %s", options);
    return run_to_pages(job, PLATEN_GRAY8, all);
}

void assert_prints_as(pl_bytes job, pl_bytes model)
{
    test_run expected = sample_run(model, "");
    assert_string_equal(expected.diagnostics, "");
    assert_int_not_equal(expected.page_count, 0);
    const size_t slices[] = {job.size, 1};
    for (size_t i = 0; i < PL_COUNT(slices); i++) {
        test_run run = run_in_slices(job, PLATEN_GRAY8, "-r50", slices[i]);
        assert_string_equal(run.diagnostics, "");
        assert_int_equal(run.result, PLATEN_OK);
        assert_same_pages(&run, &expected);
        run_release(&run);
    }
    run_release(&expected);
}

void assert_refused(pl_bytes job, const char *options, size_t pages, const char *message)
{
    test_run run = sample_run(job, options);
    assert_contains(run.diagnostics, message);
    assert_int_equal(run.result, PLATEN_FAILED);
    assert_int_equal(run.page_count, pages);
    run_release(&run);
}

void assert_command(const char *command, int status, const char *message)
{
    const int actual = shell("{ %s; } 2>\"$SCRATCH/.errors\"", command);
    char *errors = shell_output("cat \"$SCRATCH/.errors\"");
    if (actual != status || !strstr(errors, message) || (!*message && *errors))
        fail_msg("%s gave status %d and said: %s", command, actual, errors);
    free(errors);
}

void assert_output(const char *command, const char *expected)
{
    char *output = shell_output("%s", command);
    const size_t length = strlen(output);
    if (length > 0 && output[length - 1] == '\n')
        output[length - 1] = '\0';
    assert_string_equal(output, expected);
    free(output);
}
