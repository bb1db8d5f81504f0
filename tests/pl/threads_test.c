/* Workers, instances side by side, and cancelling. CI also runs this under ThreadSanitizer. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/pl/support/samples.h"

/* Glyphs, a form, a pattern, a raster and a plot, with the pattern replaced between pages. */
#define FORM "\033&f1y0X\033*p0x900Y\033*c2000a900b20g2PForm\033&f1x4X"
#define BUSY_PAGE(row)                                                                             \
    "\033*c5g10W\0\0\1\0\0\2\0\x08" row "\x55\033*p0x99Y\033*c900a600b4P"                          \
    "\033(s1p40v4101T" row "Wg\033(s0p12h4099Tsmall\033*r1A\033*b3W" row "ab\033*b2Wcd\033*rC"     \
    "\033%0BIN;SP1;PW2;PA4000,5000;CI3000;LBlabel\3\033%0A\f"
#define BUSY_PAGES BUSY_PAGE("A") BUSY_PAGE("B") BUSY_PAGE("C")
#define BUSY_JOB "\033E" FORM BUSY_PAGES BUSY_PAGES UEL XL_JOB

static void output_is_the_same_for_any_number_of_threads(void **state)
{
    (void)state;
    static const char *const devices[] = {"tiffg4 -r300",
                                          "tiffg3",
                                          "tiff24nc -r40",
                                          "tiff32nc -r40",
                                          "pwgraster",
                                          "png16m -r100",
                                          "pdfwrite",
                                          "txtwrite",
                                          "pnggray -r50 -dTextAlphaBits=4",
                                          "pgmraw -r100 -dDownScaleFactor=2"};
    for (size_t i = 0; i < PL_COUNT(devices); i++) {
        test_run runs[2];
        for (int many = 0; many < 2; many++) {
            char options[128];
            snprintf(options, sizeof options, "-sDEVICE=%s -dNumRenderingThreads=%d", devices[i],
                     many ? 5 : 1);
            runs[many] = run_to_output(JOB(BUSY_JOB), options);
            assert_int_equal(runs[many].result, PLATEN_OK);
        }
        assert_int_equal(runs[0].output.size, runs[1].output.size);
        assert_memory_equal(runs[0].output.data, runs[1].output.data, runs[0].output.size);
        run_release(&runs[0]);
        run_release(&runs[1]);
    }
}

static void *run_busy_job(void *run)
{
    *(test_run *)run = sample_run(JOB(BUSY_JOB), "");
    return NULL;
}

static void instances_run_side_by_side(void **state)
{
    (void)state;
    pthread_t threads[4];
    test_run runs[PL_COUNT(threads)], alone = sample_run(JOB(BUSY_JOB), "");
    for (size_t i = 0; i < PL_COUNT(threads); i++)
        assert_int_equal(pthread_create(&threads[i], NULL, run_busy_job, &runs[i]), 0);
    for (size_t i = 0; i < PL_COUNT(threads); i++) {
        pthread_join(threads[i], NULL);
        assert_same_pages(&runs[i], &alone);
        run_release(&runs[i]);
    }
    run_release(&alone);
}

static int cancel_at_once(void *instance, const platen_page *page)
{
    (void)page;
    platen_cancel(instance);
    return 0;
}

static void a_worker_cancels_an_endless_job(void **state)
{
    (void)state;
    platen *instance = platen_new();
    platen_on_page(instance, PLATEN_MONO1, cancel_at_once, instance);
    platen_set_option(instance, "-dNumRenderingThreads=3");
    platen_begin_input(instance, "endless");
    const pl_bytes page = JOB(PCL_JOB);
    while (platen_feed(instance, page.data, page.size) == PLATEN_OK)
        continue;
    assert_int_equal(platen_finish(instance), PLATEN_CANCELLED);
    platen_drop(instance);
}

int main(void)
{
    setenv("SOURCE_DATE_EPOCH", "0", 1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(output_is_the_same_for_any_number_of_threads),
        cmocka_unit_test(instances_run_side_by_side),
        cmocka_unit_test(a_worker_cancels_an_endless_job),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
