#include "tests/pxl/support/passthrough.h"

test_run xl_run_letter(platen_pixels format, const char *body)
{
    const test_run run =
        xl_run(format, "-r120",
               "Measure=eInch UnitsPerMeasure=120,120 BeginSession SourceType=0 DataOrg=0 "
               "OpenDataSource MediaSize=0 BeginPage %s EndPage" END_SESSION,
               body);
    assert_string_equal(run.diagnostics, "");
    return run;
}

void xl_assert_letter_ink(const char *body, pl_rect bounds)
{
    test_run run = xl_run_letter(PLATEN_MONO1, body);
    assert_int_equal(run.page_count, 1);
    assert_rect_equal(page_ink_bounds(&run.pages[0]), bounds);
    run_release(&run);
}

void xl_assert_letters_alike(const char *first, const char *second)
{
    test_run a = xl_run_letter(PLATEN_MONO1, first), b = xl_run_letter(PLATEN_MONO1, second);
    assert_false(pl_rect_is_empty(page_ink_bounds(&a.pages[a.page_count - 1])));
    assert_same_pages(&a, &b);
    run_release(&a);
    run_release(&b);
}
