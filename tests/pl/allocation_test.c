/* Fails an allocation at each call site that a job reaches. The run must then fail with a message,
 * and under AddressSanitizer leak nothing. With $PLATEN_JOB_DIR naming a folder that the other
 * tests filled as $PLATEN_SEED_DIR, it does so for all their jobs. */
#include <dlfcn.h>
#include <execinfo.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pl/base/map.h"
#include "pl/instance.h"
#include "tests/pl/support/samples.h"

typedef struct injector {
    pl_map sites;  /* those that have failed */
    pl_map frames; /* from a return address to whether it is in an allocator or container */
    bool has_failed;
    void *site;
} injector;

static bool is_in_container(injector *faults, void *address)
{
    static const char *const prefixes[] = {"pl_alloc",  "pl_resize",     "pl_copy",  "pl_grow",
                                           "pl_buffer", "pl_object_new", "pl_arena", "pl_map",
                                           "pl_append", "pl_dictionary"};
    static bool answers[] = {false, true};
    const bool *known = pl_map_get(&faults->frames, (uintptr_t)address);
    if (known)
        return *known;
    Dl_info symbol = {0};
    dladdr(address, &symbol);
    bool answer = false;
    for (size_t i = 0; symbol.dli_sname && i < PL_COUNT(prefixes); i++)
        answer |= strncmp(symbol.dli_sname, prefixes[i], strlen(prefixes[i])) == 0;
    pl_map_put(&faults->frames, (uintptr_t)address, &answers[answer]);
    return answer;
}

/* A call site is the first frame outside the allocator and the containers, with its caller. */
static bool fail_at_new_site(void *user)
{
    injector *faults = user;
    if (faults->has_failed)
        return false;
    void *frames[12] = {0};
    const int depth = backtrace(frames, PL_COUNT(frames) - 2);
    int site = 0;
    while (site < depth && frames[site] != __builtin_return_address(0))
        site++;
    site++;
    for (int i = site; i < depth; i++)
        site = is_in_container(faults, frames[i]) ? i + 1 : site;
    const uint64_t key = pl_hash(0, &frames[PL_MIN(site, depth)], 2 * sizeof *frames);
    if (pl_map_get(&faults->sites, key))
        return false;
    pl_map_put(&faults->sites, key, faults);
    faults->site = frames[site];
    return faults->has_failed = true;
}

#define SMALL_PAGES " -dMaxPagePixels=1000000"

/* Under AddressSanitizer, recovering text would take most of CI's time. */
#ifdef __SANITIZE_ADDRESS__
#define RECOVERY " -dTextRecovery=false"
#else
#define RECOVERY ""
#endif

static void fail_each_site(injector *faults, pl_bytes job, const platen_pixels *format,
                           const char *options)
{
    /* Small pages and low limits reach the same sites sooner. */
    char all[1200];
    snprintf(all, sizeof all,
             "%s %s -dNumRenderingThreads=1 -dMaxPages=4 -dMaxReplay=100000 "
             "-dMaxDrawing=500000" RECOVERY,
             options, format ? "-r30" SMALL_PAGES : "");
    do {
        platen *instance = platen_new();
        faults->has_failed = false;
        pl_memory_inject_faults(instance->host.context, fail_at_new_site, faults);
        test_run run = run_instance(instance, job, format, all, job.size);
        if (faults->has_failed &&
            (run.result == PLATEN_OK || !strstr(run.diagnostics, "out of memory")))
            fail_msg("with %s, the failure at %s went unreported: %s", options,
                     *backtrace_symbols(&faults->site, 1), run.diagnostics);
        run_release(&run);
    } while (faults->has_failed);
}

/* Text recovery is slow, and its own tests' jobs ask for it. */
static const char *const outputs[] = {"-sDEVICE=tiffg4 -r50" SMALL_PAGES,
                                      "-sDEVICE=txtwrite -dTextRecovery=false",
                                      "-sDEVICE=png16m -r20 -dGraphicsAlphaBits=4" SMALL_PAGES,
                                      "-sDEVICE=pwgraster -r50" SMALL_PAGES,
                                      "--info -dTextRecovery=false",
                                      "-sDEVICE=tiff32nc -r20" SMALL_PAGES,
                                      "--dump",
                                      "-sDEVICE=pdfwrite -r50 -dPDFA=1 -dTextRecovery=false",
                                      "-sDEVICE=pdfwrite -r50 -dTextRecovery=false"};

static void every_output_reports_a_failure(void **state)
{
    const pl_bytes job =
        JOB(UEL "@PJL JOB NAME=\"a\"\n@PJL ECHO\n@PJL FSDOWNLOAD SIZE=1 NAME=\"0:a\"\nx" UEL
                "\033E\033&f0Xform\033&f1x4X\033*c99a99b20g2P\033*r1A\033*b1Wx\033*rC"
                "\033%0BIN;SP1;LT2;CI500;LBlabel\3\033E" UEL XL_JOB);
    for (size_t i = 0; i < PL_COUNT(outputs); i++)
        fail_each_site(*state, job, NULL, outputs[i]);
    fail_each_site(*state, JOB(PCL_JOB), NULL, "-sDEVICE=bbox -r50");
    fail_each_site(*state, JOB("plain é\n"), NULL, outputs[0]);
    assert_true(((injector *)*state)->sites.count > 100);
}

static void the_other_tests_jobs_report_a_failure(void **state)
{
    const char *folder = getenv("PLATEN_JOB_DIR");
    char path[PATH_MAX];
    glob_t jobs;
    if (!folder)
        skip();
    snprintf(path, sizeof path, "%s/*.job", folder);
    assert_int_equal(glob(path, 0, NULL, &jobs), 0);
    for (size_t i = 0; i < jobs.gl_pathc; i++) {
        const char *name = jobs.gl_pathv[i];
        snprintf(path, sizeof path, "%.*s.options", (int)(strlen(name) - strlen(".job")), name);
        const pl_bytes job = read_file(name), line = read_file(path);
        char *options;
        const long number = strtol((const char *)line.data, &options, 10);
        const platen_pixels format = (platen_pixels)number;
        fail_each_site(*state, job, number < 0 ? NULL : &format, options);
        fail_each_site(*state, job, NULL, outputs[i % PL_COUNT(outputs)]);
        free_bytes(job);
        free_bytes(line);
    }
    globfree(&jobs);
    print_message("%zu call sites\n", ((injector *)*state)->sites.count);
}

int main(void)
{
    unsetenv("PLATEN_SEED_DIR");
    pl_context *context = pl_context_new();
    injector faults = {.sites.context = context, .frames.context = context};
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(every_output_reports_a_failure, &faults),
        cmocka_unit_test_prestate(the_other_tests_jobs_report_a_failure, &faults),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    pl_map_release(&faults.sites, NULL);
    pl_map_release(&faults.frames, NULL);
    pl_context_drop(context);
    return failures;
}
