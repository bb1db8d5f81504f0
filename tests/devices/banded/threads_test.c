#include <stdio.h>

#include "tests/devices/support/sample_pages.h"

/* At these resolutions each page has several parts. */
static void the_bytes_do_not_depend_on_the_threads(void **state)
{
    static const char *const devices[] = {
        "tiffg4 -r600",
        "tiffg32d -r400 -dMaxStripSize=300000",
        "tiff24nc -r100 -sCompression=pack",
        "pwgraster -r600",
        "pwgraster -r150 -dcupsColorSpace=6",
        "png16m -r120 -dGraphicsAlphaBits=4 -dLastPage=1",
        "pgmraw -r240 -dDownScaleFactor=2",
    };
    (void)state;
    for (size_t i = 0; i < PL_COUNT(devices); i++) {
        test_run runs[2];
        for (int many = 0; many < 2; many++) {
            char options[200];
            snprintf(options, sizeof options, "-sDEVICE=%s -dNumRenderingThreads=%d", devices[i],
                     many ? 5 : 1);
            runs[many] = sample_output(options);
            assert_int_equal(runs[many].result, PLATEN_OK);
        }
        assert_int_equal(runs[0].output.size, runs[1].output.size);
        assert_memory_equal(runs[0].output.data, runs[1].output.data, runs[0].output.size);
        run_release(&runs[0]);
        run_release(&runs[1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_bytes_do_not_depend_on_the_threads)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
