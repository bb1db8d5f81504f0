/* Runs the fuzzers' targets without a fuzzer: on their findings, and on seeded damage to our jobs.
 */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/fuzz/support/targets.h"
#include "tests/support/shell.h"

/* Each is named TARGET-what-it-found. */
static void past_findings_run_clean(void **state)
{
    (void)state;
    glob_t findings;
    if (glob("tests/fuzz/findings/*", 0, NULL, &findings) == GLOB_NOMATCH)
        skip();
    for (size_t i = 0; i < findings.gl_pathc; i++) {
        const char *path = findings.gl_pathv[i], *file = strrchr(path, '/') + 1;
        char name[16];
        snprintf(name, sizeof name, "%.*s", (int)strcspn(file, "-"), file);
        print_message("%s\n", file);
        const fuzz_target *target = fuzz_target_named(name);
        assert_non_null(target);
        const pl_bytes input = read_file(path);
        assert_true(fuzz_run(target, input));
        free_bytes(input);
    }
    globfree(&findings);
}

static void damaged_jobs_fail_cleanly(void **state)
{
    (void)state;
    static const char *const names[] = {"pjl", "xl", "pcl", "hpgl", "fonts", "pdf"};
    glob_t jobs;
    assert_int_equal(glob("tests/conformance/[hpx]*/*", 0, NULL, &jobs), 0);
    uint64_t seed = 1;
    for (size_t i = 0; i < jobs.gl_pathc; i++) {
        const pl_bytes job = read_file(jobs.gl_pathv[i]);
        for (size_t round = 0; round < 2 * PL_COUNT(names); round++) {
            ((uint8_t *)job.data)[random_below(&seed, (uint32_t)job.size)] ^=
                (uint8_t)(1U << round % 8);
            const pl_bytes cut = {job.data, job.size - random_below(&seed, 24)};
            assert_true(fuzz_run(fuzz_target_named(names[round % PL_COUNT(names)]), cut));
        }
        free_bytes(job);
    }
    globfree(&jobs);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(past_findings_run_clean),
        cmocka_unit_test(damaged_jobs_fail_cleanly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
