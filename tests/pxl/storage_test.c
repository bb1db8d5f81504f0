/* Fonts on mass storage, which are the user's own font files. */
#include "fonts/installed.h"
#include "tests/pxl/support/jobs.h"

static int install_font(void **state)
{
    if (enter_scratch_folder(state) != 0)
        return -1;
    pl_context *context = pl_context_new();
    pl_buffer path = {.context = context};
    assert_true(font_locate("DejaVuSerif.ttf", &path));
    const int status = shell("mkdir fonts && cp '%s' fonts", pl_buffer_string(&path));
    pl_buffer_release(&path);
    pl_context_drop(context);
    return status;
}

static void a_font_file_prints_and_cannot_be_removed_or_changed(void **state)
{
    (void)state;
#define NAME " FontName='DejaVuSerif' "
    test_run run = xl_run(PLATEN_MONO1, "-sFONTPATH=fonts",
                          PAGE(NAME "RemoveFont" NAME "CharSize=40 SymbolSet=277 SetFont" AT(
                              "9,50") "TextData='a' Text EndPage" BEGIN_PAGE NAME "BeginChar"));
    assert_contains(run.diagnostics, "MassStorageFontNotRemoved - DejaVuSerif");
    assert_contains(run.diagnostics, "CannotReplaceCharacter");
    assert_false(pl_rect_is_empty(page_ink_bounds(&run.pages[0])));
    run_release(&run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_font_file_prints_and_cannot_be_removed_or_changed),
    };
    return cmocka_run_group_tests(tests, install_font, leave_scratch_folder);
}
