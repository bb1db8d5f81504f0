#include <stdlib.h>

#include "tests/support/shell.h"

/* PCL's origin is 1/4 inch from the left edge of letter paper, and 1/2 inch from the top. */
static void ink_is_measured_from_the_lower_left(void **state)
{
    (void)state;
    write_file("job.pcl",
               JOB("\033E\033*p301x300Y\033*c600a2001b0P\033*p0x0Y\033*c50a50b1P\f\f\033E"));
    char *printed = shell_output("gpcl6 -sDEVICE=bbox job.pcl 2>&1 >/dev/null");
    assert_string_equal(printed, "%%BoundingBox: 90 203 235 684\n"
                                 "%%HiResBoundingBox: 90.240000 203.760000 234.240000 684.000000\n"
                                 "%%BoundingBox: 0 0 0 0\n"
                                 "%%HiResBoundingBox: 0.000000 0.000000 0.000000 0.000000\n");
    free(printed);
}

static void bbox_and_nullpage_make_no_file(void **state)
{
    (void)state;
    write_file("job.pcl", JOB("\033E\033*c9a9b0P\033E"));
    char *listed = shell_output(
        "gpcl6 -sDEVICE=bbox job.pcl 2>/dev/null && gpcl6 -sDEVICE=nullpage job.pcl && ls");
    assert_string_equal(listed, "job.pcl\n");
    free(listed);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ink_is_measured_from_the_lower_left),
        cmocka_unit_test(bbox_and_nullpage_make_no_file),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
