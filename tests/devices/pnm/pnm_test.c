#include <string.h>

#include "tests/devices/support/sample_pages.h"

static void a_file_is_its_header_and_the_pixels(void **state)
{
    (void)state;
    static const struct {
        const char *options;
        platen_pixels format;
        const char *header;
    } cases[] = {
        {"-dLastPage=1 -sDEVICE=pbmraw", PLATEN_MONO1, "P4\n612 792\n"},
        {"-dLastPage=1 -sDEVICE=pgmraw", PLATEN_GRAY8, "P5\n612 792\n255\n"},
        {"-dLastPage=1 -sDEVICE=ppmraw", PLATEN_RGB24, "P6\n612 792\n255\n"},
        {"-dLastPage=1 -sDEVICE=pamcmyk32", PLATEN_CMYK32,
         "P7\nWIDTH 612\nHEIGHT 792\nDEPTH 4\nMAXVAL 255\nTUPLTYPE CMYK\nENDHDR\n"},
    };
    for (size_t i = 0; i < PL_COUNT(cases); i++) {
        test_run expected = sample_pages(cases[i].format, "-r72");
        test_run run = sample_output(cases[i].options);
        const size_t start = strlen(cases[i].header);
        const size_t row_size = sample_row_size(expected.pages);
        assert_int_equal(run.output.size, start + 792 * row_size);
        assert_memory_equal(run.output.data, cases[i].header, start);
        for (int32_t y = 0; y < 792; y++)
            sample_assert_row(expected.pages, y, run.output.data + start + (size_t)y * row_size,
                              false);
        run_release(&run);
        run_release(&expected);
    }
}

static void copies_are_repeated(void **state)
{
    (void)state;
    test_run run = run_to_output(JOB("\033E\033&l3X\033*c9a9b0P\033E"), "-sDEVICE=pgmraw -r10");
    assert_int_equal(run.output.size, 3 * (strlen("P5\n85 110\n255\n") + 85 * 110));
    run_release(&run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_file_is_its_header_and_the_pixels),
        cmocka_unit_test(copies_are_repeated),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
