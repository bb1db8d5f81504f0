/* Chapters 5 and 6 of the PCL 5 manual: margins, cursor moves and control codes. */
#include "tests/pcl/support/jobs.h"

static void moves_are_absolute_or_relative(void **state)
{
    (void)state;
    pcl_assert_cursor(CARD, LEFT, FIRST_LINE);
    pcl_assert_cursor(CARD "^*p100x200Y^*p+10x-20Y", LEFT + 110, TOP + 180);
    pcl_assert_cursor(CARD "^&a720h360V^&a-72h+72V", LEFT + 270, TOP + 180);
    pcl_assert_cursor(CARD "^&a3c2R^&a+0.5c-1R", LEFT + 105, FIRST_LINE + 50);
    pcl_assert_cursor(CARD "^=", LEFT, FIRST_LINE + 25);
}

static void the_cursor_stays_on_the_logical_page(void **state)
{
    (void)state;
    pcl_assert_cursor(CARD "^*p-999x-999Y", LEFT, 0);
    pcl_assert_cursor(CARD "^*p99999999999x9999Y^*p-10x-10Y", CARD_WIDTH - LEFT - 10,
                      CARD_HEIGHT - 10);
}

static void the_first_line_is_three_quarters_of_a_row_down(void **state)
{
    (void)state;
    pcl_assert_cursor(CARD "^&l3D", LEFT, TOP + 75);
    pcl_assert_cursor(CARD "^&l16c4E", LEFT, 400 + 75);
    pcl_assert_cursor(CARD "^*p1X^&l3D^*p0X", LEFT, FIRST_LINE);
    pcl_assert_cursor(CARD "^&l5D\n", LEFT, FIRST_LINE + 50);
}

static void line_termination_adds_returns_and_feeds(void **state)
{
    (void)state;
    pcl_assert_cursor(CARD "  \r \n", LEFT + 30, FIRST_LINE + 50);
    pcl_assert_cursor(CARD "^&k1G  \r \n", LEFT + 30, FIRST_LINE + 100);
    pcl_assert_cursor(CARD "^&k2G  \r \n", LEFT, FIRST_LINE + 50);
    pcl_assert_cursor(CARD "^&k3G  \r \n", LEFT, FIRST_LINE + 100);
    pcl_assert_cursor(CARD "\n  \f", LEFT + 60, FIRST_LINE);
    pcl_assert_cursor(CARD "^&k2G\n  \f", LEFT, FIRST_LINE);
}

static void tabs_and_backspaces_respect_the_margins(void **state)
{
    (void)state;
    pcl_assert_cursor(CARD " \t", LEFT + 240, FIRST_LINE);
    pcl_assert_cursor(CARD "^&a2L\t", LEFT + 300, FIRST_LINE);
    pcl_assert_cursor(CARD "^&a4M\t", LEFT + 150, FIRST_LINE);
    pcl_assert_cursor(CARD "^&k0H\t", LEFT, FIRST_LINE);
    pcl_assert_cursor(CARD "^&k6H   \b", LEFT + 30, FIRST_LINE);
    pcl_assert_cursor(CARD "^&a2L \b\b\b", LEFT + 60, FIRST_LINE);
    pcl_assert_cursor(CARD "^&a2L^9\r", LEFT, FIRST_LINE);
}

static void perforation_skip_ends_the_page_at_the_text_length(void **state)
{
    (void)state;
    pcl_assert_ink(CARD "^&l3F\n\n" SQUARE, 1, (pl_rect){LEFT, 287, LEFT + 10, 297});
    pcl_assert_ink(CARD "^&l3F\n\n\n" SQUARE, 2, (pl_rect){LEFT, FIRST_LINE, LEFT + 10, 197});
    pcl_assert_ink(CARD "^&l0l3F\n\n\n" SQUARE, 1, (pl_rect){LEFT, 337, LEFT + 10, 347});
    pcl_assert_ink(CARD "^&a23R\n" SQUARE, 2, (pl_rect){LEFT, FIRST_LINE, LEFT + 10, 197});
}

static void the_stack_holds_twenty_positions(void **state)
{
    (void)state;
    pcl_assert_cursor(CARD "^*p10x20Y^&f0S^*p99x99Y^&f1s1S", LEFT + 10, TOP + 20);
    pcl_assert_cursor(CARD "^*p0x0Y^&f0s0s0s0s0s0s0s0s0s0s0s0s0s0s0s0s0s0s0S^*p20X^&f0S"
                           "^*p21X^&f0s1S",
                      LEFT + 20, TOP);
    pcl_assert_cursor(CARD "^*p10x20Y^&f0S" CARD "^&f1S", LEFT, FIRST_LINE);
}

static void the_top_margin_moves_only_a_cursor_that_has_not_moved(void **state)
{
    (void)state;
    pcl_assert_cursor(CARD "\f^&l10E", LEFT, FIRST_LINE + 350);
    pcl_assert_cursor(CARD "\r^&l10E", LEFT, FIRST_LINE);
    pcl_assert_cursor(CARD "\r\n\f^&l10E", LEFT, FIRST_LINE);
    pcl_assert_cursor(CARD "\r\n\f^&l3D", LEFT, TOP + 75);
    pcl_assert_cursor(CARD "^&a90P^&l10e3D^&a0P", LEFT, FIRST_LINE);
}

static void a_backspace_comes_back_within_the_right_margin(void **state)
{
    (void)state;
    pcl_assert_cursor(CARD "^&a9M^*p500X\b", LEFT + 9 * 30, FIRST_LINE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(moves_are_absolute_or_relative),
        cmocka_unit_test(the_cursor_stays_on_the_logical_page),
        cmocka_unit_test(the_first_line_is_three_quarters_of_a_row_down),
        cmocka_unit_test(line_termination_adds_returns_and_feeds),
        cmocka_unit_test(tabs_and_backspaces_respect_the_margins),
        cmocka_unit_test(perforation_skip_ends_the_page_at_the_text_length),
        cmocka_unit_test(the_stack_holds_twenty_positions),
        cmocka_unit_test(the_top_margin_moves_only_a_cursor_that_has_not_moved),
        cmocka_unit_test(a_backspace_comes_back_within_the_right_margin),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
