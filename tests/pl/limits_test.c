/* Each limit refuses with its name and flag, and keeps the pages before. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/pl/support/samples.h"
#include "tests/pxl/support/jobs.h"

#define PLOT "\033%0BIN;SP1;"

static void each_limit_names_its_flag(void **state)
{
    (void)state;
    assert_refused(JOB(PCL_JOB "\033&l27Ax"), "-dMaxPagePixels=300000", 1, "-dMaxPagePixels=N");
    assert_refused(JOB("\033E\f\f\f\f\f"), "-dMaxPages=3", 3, "-dMaxPages=N");
    assert_refused(JOB(PCL_JOB "\033&f0X\033*p0X\033&f1x2x2x2x2X"), "-dMaxReplay=50", 1,
                   "-dMaxReplay=N");
    assert_refused(JOB(PCL_JOB PLOT "PM0;CI900,1;PM2;FP;"), "-dMaxPathPoints=100", 1,
                   "-dMaxPathPoints=N");
    assert_refused(JOB(PCL_JOB PLOT "PA0,0;LT2,1;PD7000,9000;"), "-dMaxDashes=20", 2,
                   "-dMaxDashes raises");
}

static void assert_xl_refused(const char *page, const char *option, const char *flag)
{
    test_run run =
        xl_run(PLATEN_GRAY8, option, SESSION(BEGIN_PAGE "EndPage" BEGIN_PAGE "%s EndPage"), page);
    assert_contains(run.diagnostics, flag);
    assert_int_equal(run.result, PLATEN_FAILED);
    assert_true(run.page_count >= 1);
    run_release(&run);
}

static void glyphs_images_and_clips_are_limited(void **state)
{
    (void)state;
#define CLIP " NewPath BoundingBox=0,0,50,50 EllipsePath ClipRegion=eInterior SetClipIntersect"
    assert_xl_refused(BITMAP_FONT AT("9,9") "TextData='L' Text", "-dMaxGlyphPixels=8",
                      "-dMaxGlyphPixels=N");
    assert_xl_refused(AT("0,0") IMAGE("9,9"), "-dMaxImagePixels=3", "-dMaxImagePixels=N");
    assert_xl_refused(CLIP CLIP CLIP FILL_PAGE, "-dMaxClipDepth=2", "-dMaxClipDepth=N");
}

static void assert_too_much_drawing(const char *start, const char *repeated)
{
    char job[8000];
    size_t size = (size_t)snprintf(job, sizeof job, "%s%s", PCL_JOB PLOT, start);
    while (size + strlen(repeated) < sizeof job)
        size += (size_t)snprintf(job + size, sizeof job - size, "%s", repeated);
    assert_refused((pl_bytes){(const uint8_t *)job, size}, "-r300", 1, "-dMaxDrawing=N");
}

static void a_few_bytes_cannot_ask_for_endless_drawing(void **state)
{
    (void)state;
    assert_too_much_drawing("PW0;FT4,4,33;", "RA8000,10000;");
    assert_too_much_drawing("LT2,0.3,1;PW200;", "PU0,0;PD8000,10000;");
    assert_refused(JOB(PCL_JOB PLOT "PM0;CI900,1;PM2;FP;FP;FP;FP;FP;FP;FP;FP;"), "-dMaxDrawing=999",
                   1, "-dMaxDrawing=N");
}

static void lines_that_are_spelt_out_pay_for_themselves(void **state)
{
    (void)state;
    test_run run = sample_run(JOB(PLOT "PD8000,10000;PU0,10000;PD8000,0;CI500;"), "-dMaxDrawing=1");
    assert_int_equal(run.result, PLATEN_OK);
    assert_int_equal(run.page_count, 1);
    run_release(&run);
}

static void nesting_is_limited(void **state)
{
    (void)state;
    assert_refused(JOB(PCL_JOB "\033&f1y0X\033&f2y2X\033&f1X\033&f2y0Xx\033&f1X\033&f1y2X"),
                   "-dMaxNesting=1", 1, "-dMaxNesting=N");
}

static void copies_cannot_multiply_a_tiny_job(void **state)
{
    (void)state;
    test_run run =
        run_to_output(JOB("\033E\033&l999Xa\f\f\f\f\f\f\f\f\f\f\f\f"), "-sDEVICE=pbmraw -r1");
    assert_int_equal(run.result, PLATEN_FAILED);
    assert_contains(run.diagnostics, "-dMaxPages=N");
    run_release(&run);
}

static void the_memory_limit_ends_only_its_job(void **state)
{
    (void)state;
    const pl_bytes start = JOB(PCL_JOB "\033&f0X"), end = JOB("\033&f1X" UEL XL_JOB);
    const size_t size = 12 << 20;
    uint8_t *job = memset(malloc(size), 'x', size);
    memcpy(job, start.data, start.size);
    memcpy(job + size - end.size, end.data, end.size);
    assert_refused((pl_bytes){job, size}, "-K8000", 2, "-K<KiB> raises it");
    free(job);
}

static void a_header_alone_allocates_nothing(void **state)
{
    (void)state;
    const pl_bytes jobs[] = {
        JOB("\033E\033)s2000000000W"),
        JOB("\033E\033*c2000000000W"),
        JOB("\033E\033*r30000s30000t1A\033*b2000000000W"),
        JOB(UEL "@PJL FSDOWNLOAD FORMAT:BINARY SIZE=2000000000 NAME=\"0:a\"\n"),
        JOB(XL_SESSION "\xc0\0\xf8\x88\xc0\1\xf8\x82\x48" XL_OPEN_PAGE "\xd1\0\0\0\0\xf8\x4c\x6b"
                       "\xc0\0\xf8\x64\xc0\x02\xf8\x62\xc1\0\x70\xf8\x6c"
                       "\xc1\0\x70\xf8\x6b\xd1\1\0\1\0\xf8\x67\xb0"
                       "\xc1\0\0\xf8\x6d\xc1\0\x70\xf8\x63\xc0\0\xf8\x65\xb1"
                       "\xfa\0\0\0\x93"),
    };
    for (size_t i = 0; i < PL_COUNT(jobs); i++) {
        test_run run = sample_run(jobs[i], "-K8000");
        assert_contains(run.diagnostics, "cut short");
        assert_null(strstr(run.diagnostics, "memory"));
        run_release(&run);
    }
}

static void memory_does_not_grow_with_the_pages(void **state)
{
    (void)state;
    assert_command("seq -f '%070.0f' 60000 >long.txt && "
                   "gpcl6 -r50 -K6000 -dNumRenderingThreads=2 -o /dev/null long.txt",
                   0, "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_limit_names_its_flag),
        cmocka_unit_test(glyphs_images_and_clips_are_limited),
        cmocka_unit_test(a_few_bytes_cannot_ask_for_endless_drawing),
        cmocka_unit_test(lines_that_are_spelt_out_pay_for_themselves),
        cmocka_unit_test(nesting_is_limited),
        cmocka_unit_test(copies_cannot_multiply_a_tiny_job),
        cmocka_unit_test(the_memory_limit_ends_only_its_job),
        cmocka_unit_test(a_header_alone_allocates_nothing),
        cmocka_unit_test(memory_does_not_grow_with_the_pages),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
