/* Section 2.2 of the supplement, rule by rule. */
#include <stdio.h>
#include <stdlib.h>

#include "tests/pxl/support/passthrough.h"

/* The first line's baseline is 3/4 of a line of 1/6 inch below the top margin. */
enum { HOME_Y = 20 + 15, RESET_HOME_Y = 60 + 15 };

#define UEL "\033%-12345X"
#define NEW_PAGE_STATE "\033&l1A\033&l1O\033&l1S\033&l3X\033&l2H\033&l2G\033&l3M"

static pl_rect ink_of_last(const char *body, size_t page_count)
{
    test_run run = xl_run_letter(PLATEN_MONO1, body);
    assert_int_equal(run.page_count, page_count);
    const pl_rect ink = page_ink_bounds(&run.pages[page_count - 1]);
    run_release(&run);
    return ink;
}

/* 2.2.1.2.1 */

static void a_whole_job_sets_the_page_state(void **state)
{
    (void)state;
    test_run run = xl_run_letter(PLATEN_MONO1, PCL(NEW_PAGE_STATE RULE));
    assert_int_equal(run.page_count, 1);
    assert_int_equal(run.pages[0].width, 870); /* Executive */
    assert_int_equal(run.pages[0].height, 1260);
    assert_int_equal(run.pages[0].quarter_turns, 1);
    assert_int_equal(run.pages[0].duplex, 1);
    assert_int_equal(run.pages[0].copies, 3);
    run_release(&run);
}

static void a_whole_job_ejects_pages_and_no_blank_one_follows(void **state)
{
    (void)state;
    assert_rect_equal(ink_of_last(PCL(RULE "\f" RULE), 2), RULE_AT(LOGICAL_LEFT, HOME_Y));
    assert_rect_equal(ink_of_last(PCL(RULE "\f" RULE "\f"), 2), RULE_AT(LOGICAL_LEFT, HOME_Y));
    assert_rect_equal(ink_of_last(PCL(RESET RULE RESET RULE "\f" RESET), 2),
                      RULE_AT(LOGICAL_LEFT, RESET_HOME_Y));
    assert_true(pl_rect_is_empty(ink_of_last(PCL(RULE "\f\f"), 2)));
    assert_true(pl_rect_is_empty(ink_of_last(PCL(RESET), 1)));
}

static void the_pjl_around_a_whole_job_is_not_printed(void **state)
{
    (void)state;
    xl_assert_letter_ink(PCL(UEL "@PJL JOB\r\n@PJL ENTER LANGUAGE=PCL\n" RULE UEL "@PJL EOJ" UEL),
                         RULE_AT(LOGICAL_LEFT, RESET_HOME_Y));
    xl_assert_letters_alike(PCL(UEL "@PJ, @PJL"), PCL(RESET "@PJ, @PJL"));
    xl_assert_letters_alike(PCL("\033%0B" UEL "@PJL\na"), PCL(RESET "a"));
    xl_assert_letters_alike(PCL(UEL "@PJL") "Comment" PCL("a"), PCL(RESET "a"));
}

static void a_reset_in_a_whole_job_goes_back_to_the_paper_of_xl(void **state)
{
    (void)state;
    test_run run =
        xl_run_letter(PLATEN_MONO1, "EndPage MediaSize=3 Orientation=1 BeginPage" PCL(
                                        "\033&l2A" RULE RESET RULE RESET) NO_PEN BOX("0,0,1,1"));
    assert_int_equal(run.page_count, 4);
    assert_int_equal(run.pages[1].width, LETTER_WIDTH);
    assert_int_equal(run.pages[2].width, 870);
    assert_int_equal(run.pages[2].quarter_turns, 0);
    assert_int_equal(run.pages[3].width, 870);
    assert_int_equal(run.pages[3].quarter_turns, 1);
    run_release(&run);
}

static void only_a_mark_of_xl_on_this_page_makes_a_snippet(void **state)
{
    (void)state;
    ink_of_last(PCL(RULE) AT("9,9") "EndPoint=20,20 LinePath" PCL("\f" RULE), 2);
    ink_of_last(XL_MARK NEXT_PAGE PCL(RULE "\f" RULE), 3);
    ink_of_last(PCL(RULE "\f") XL_MARK PCL(RULE "\f" RULE), 2);
    ink_of_last(BITMAP_FONT AT("9,9") "TextData='L' Text" PCL(RULE "\f" RULE), 1);
    ink_of_last(AT("9,9") IMAGE("2,2") PCL(RULE "\f" RULE), 1);
    ink_of_last("BeginScan ScanLineRel <03 0000 0009 0001 00 0101> EndScan" PCL(RULE "\f" RULE), 1);
}

static void xl_goes_on_drawing_on_the_page_that_a_whole_job_leaves(void **state)
{
    (void)state;
    assert_rect_equal(ink_of_last(PCL(RULE "\f") NO_PEN BOX("1,2,3,4"), 2), (pl_rect){1, 2, 3, 4});
    /* XL's landscape origin is the bottom left corner of the paper, which PCL has changed. */
    assert_rect_equal(ink_of_last("EndPage Orientation=1 BeginPage PushGS" PCL("\033&l1A")
                                      NO_PEN BOX("0,0,2,1") "PopGS" NO_PEN BOX("2,0,4,1"),
                                  2),
                      (pl_rect){0, 1256, 1, 1260});
}

/* On a back side, PCL's left offset changes its sign. */
static void the_sides_of_a_sheet_alternate_across_both_languages(void **state)
{
    (void)state;
#define DUPLEX_PAGE "EndPage DuplexPageMode=eDuplexVerticalBinding BeginPage"
#define SHIFTED_RULE PCL("\033&l60U" RULE "\f")
    assert_int_equal(ink_of_last(DUPLEX_PAGE SHIFTED_RULE, 2).x0, LOGICAL_LEFT + 10);
    assert_int_equal(ink_of_last(DUPLEX_PAGE NEXT_PAGE SHIFTED_RULE, 3).x0, LOGICAL_LEFT - 10);
    assert_int_equal(ink_of_last(DUPLEX_PAGE SHIFTED_RULE NEXT_PAGE SHIFTED_RULE, 3).x0,
                     LOGICAL_LEFT - 10);
}

/* 2.2.1.2.2 */

static void a_snippet_cannot_change_the_page(void **state)
{
    (void)state;
    test_run run =
        xl_run_letter(PLATEN_MONO1, XL_MARK AT("200,100") PCL(NEW_PAGE_STATE "\033&a2G" RULE));
    assert_int_equal(run.page_count, 1);
    assert_int_equal(run.pages[0].width, LETTER_WIDTH);
    assert_int_equal(run.pages[0].quarter_turns, 0);
    assert_int_equal(run.pages[0].duplex, 0);
    assert_int_equal(run.pages[0].copies, 1);
    assert_rect_equal(page_ink_bounds(&run.pages[0]), RULE_AT(200, 100));
    run_release(&run);
}

static void a_form_feed_in_a_snippet_only_homes_the_cursor(void **state)
{
    (void)state;
    xl_assert_letter_ink(XL_MARK AT("200,100") PCL("\f" RULE), RULE_AT(LOGICAL_LEFT, HOME_Y));
}

static void nothing_in_a_snippet_ejects_the_page(void **state)
{
    (void)state;
    ink_of_last(XL_MARK AT("200,1290") PCL(RULE "\n\n\n\n" RULE), 1);
    ink_of_last(XL_MARK PCL(RULE "\033&l0H\033%0BPG;\033%0A\033%-12345X" RULE), 1);
}

static void a_reset_in_a_snippet_keeps_the_page_and_its_state(void **state)
{
    (void)state;
    xl_assert_letter_ink(XL_MARK AT("200,100") PCL(RULE "\033&a5L" RESET RULE),
                         (pl_rect){LOGICAL_LEFT, RESET_HOME_Y, 212, 106});
    /* A landscape logical page starts 1/5 inch in. */
    assert_rect_equal(
        ink_of_last("EndPage MediaSize=3 Orientation=1 BeginPage" XL_MARK PCL(RESET RULE), 2),
        (pl_rect){RESET_HOME_Y, 1260 - 24 - 12, RESET_HOME_Y + 6, 1260 - 24});
}

/* 2.2.2: on entry */

static void pcl_adopts_the_page_state(void **state)
{
    (void)state;
    test_run run = xl_run_letter(
        PLATEN_MONO1, "EndPage MediaSize=3 Orientation=1 DuplexPageMode=eDuplexHorizontalBinding "
                      "BeginPage" PCL(RULE "\f" RULE));
    assert_int_equal(run.page_count, 3);
    for (size_t i = 1; i < 3; i++) {
        assert_int_equal(run.pages[i].width, 870);
        assert_int_equal(run.pages[i].duplex, 2);
        assert_rect_equal(page_ink_bounds(&run.pages[i]),
                          (pl_rect){HOME_Y, 1260 - 24 - 12, HOME_Y + 6, 1260 - 24});
    }
    run_release(&run);
}

static void pcl_is_free_of_the_path_the_clip_and_the_paint(void **state)
{
    (void)state;
    xl_assert_letter_ink("ClipRegion=eInterior BoundingBox=0,0,5,5 SetClipRectangle ROP3=170 SetROP"
                         " BoundingBox=300,300,400,400 RectanglePath" BRUSH("255,255,255")
                             AT("200,100") PCL(RULE),
                         RULE_AT(200, 100));
}

static void pcl_takes_the_cursor_but_not_the_transformation(void **state)
{
    (void)state;
    xl_assert_letter_ink("PageOrigin=100,200 SetPageOrigin PageScale=2,2 SetPageScale PageAngle=90 "
                         "SetPageRotation" AT("10,20") PCL("\033*p+5X" RULE),
                         RULE_AT(100 + 2 * 20 + 5, 200 - 2 * 10));
}

static void the_cursor_of_xl_may_be_left_of_the_logical_page(void **state)
{
    (void)state;
    xl_assert_letter_ink(AT("10,100") PCL(RULE), RULE_AT(10, 100));
    xl_assert_letter_ink(AT("10,100") PCL("\033*p+5X" RULE), RULE_AT(15, 100));
    xl_assert_letter_ink(AT("10,100") PCL("\r" RULE), RULE_AT(LOGICAL_LEFT, 100));
    xl_assert_letter_ink(PCL_BITMAP_FONT AT("10,100") PCL("\033(5XLL"), (pl_rect){10, 98, 18, 100});
    xl_assert_letter_ink(AT("10,100") PCL("\033*t120R\033*r1A\033*b1W\xFF\033*rC" RULE),
                         (pl_rect){10, 100, 22, 107});
}

static void without_a_cursor_pcl_starts_at_the_top_left_of_the_text_area(void **state)
{
    (void)state;
    xl_assert_letter_ink(PCL(RULE), RULE_AT(LOGICAL_LEFT, HOME_Y));
    xl_assert_letter_ink(AT("200,100") "NewPath" PCL(RULE), RULE_AT(LOGICAL_LEFT, HOME_Y));
    xl_assert_letter_ink(AT("200,100") PCL(RESET RULE), RULE_AT(LOGICAL_LEFT, RESET_HOME_Y));
}

static void the_margins_are_a_sixth_of_an_inch_until_a_reset(void **state)
{
    (void)state;
    xl_assert_letter_ink(PCL("\033*p0Y" RULE), RULE_AT(LOGICAL_LEFT, 20));
    xl_assert_letter_ink(PCL(RESET "\033*p0Y" RULE), RULE_AT(LOGICAL_LEFT, 60));
    /* So 64 lines fit on a page, and not 60. */
    ink_of_last(PCL(RULE "\033&a62R\n" RULE), 1);
    ink_of_last(PCL(RULE "\033&a63R\n" RULE), 2);
    ink_of_last(PCL(RESET RULE "\033&a59R\n" RULE), 2);
}

static void the_picture_frame_reaches_the_margins(void **state)
{
    (void)state;
#define FILL_FRAME "\033*l0R\033%0BIN;SP1;SC0,1,0,1;PA0,0;RA1,1;\033%0A"
    const pl_rect usual = ink_of_last(PCL(RESET FILL_FRAME), 1);
    assert_int_equal(usual.y1 - usual.y0, LETTER_HEIGHT - 2 * 60);
    xl_assert_letter_ink(PCL(FILL_FRAME),
                         (pl_rect){usual.x0, usual.y0 - 40, usual.x1, usual.y1 + 40});
}

static void the_unit_is_that_of_xl_until_a_reset(void **state)
{
    (void)state;
    xl_assert_letter_ink(PCL("\033*p100x200Y" RULE), RULE_AT(LOGICAL_LEFT + 100, 20 + 200));
    xl_assert_letter_ink(PCL(RESET "\033*p100x200Y" RULE), RULE_AT(LOGICAL_LEFT + 40, 60 + 80));
    test_run run = xl_run(PLATEN_MONO1, "-r120",
                          "Measure=eMillimeter UnitsPerMeasure=10,10 BeginSession BeginPage %s "
                          "EndPage EndSession",
                          PCL("\033*p254x508Y" RULE));
    assert_rect_equal(page_ink_bounds(&run.pages[0]), RULE_AT(LOGICAL_LEFT + 120, 20 + 240));
    run_release(&run);
}

/* A grid-centred rule is a pixel narrower and shorter, but does not vanish. */
static void pixels_are_grid_centred_until_a_reset(void **state)
{
    (void)state;
    xl_assert_letter_ink(AT("200,100") PCL("\033*c72h36v0P"), (pl_rect){200, 100, 211, 105});
    xl_assert_letter_ink(AT("200,100") PCL("\033*c12a1b0P"), (pl_rect){200, 100, 211, 101});
    xl_assert_letter_ink(PCL(RESET "\033*c72h36v0P"), RULE_AT(LOGICAL_LEFT, RESET_HOME_Y));
}

/* 2.2.2: on re-entry */

#define SETTINGS "\033&u240D\033&l5E\033&a10L\033*l0R\033*c72h36V"

static void on_the_same_page_pcl_takes_the_cursor_and_keeps_all_else(void **state)
{
    (void)state;
    xl_assert_letter_ink(PCL(SETTINGS) AT("200,300") PCL("\033*p+20X\033*c0P"), RULE_AT(210, 300));
    xl_assert_letter_ink(PCL(SETTINGS) AT("200,300") PCL("\r\033*p0Y\033*c0P"),
                         RULE_AT(LOGICAL_LEFT + 120, 100));
}

static void contiguous_blocks_do_not_take_the_cursor_again(void **state)
{
    (void)state;
    xl_assert_letter_ink(AT("200,100") PCL("\033*p+50X") PCL(RULE), RULE_AT(250, 100));
    xl_assert_letter_ink(AT("200,100") PCL("\033*p+50X") "Comment" PCL(RULE), RULE_AT(200, 100));
}

static void on_a_later_page_only_the_page_its_margins_and_the_cursor_are_new(void **state)
{
    (void)state;
    assert_rect_equal(
        ink_of_last(PCL(SETTINGS) NEXT_PAGE AT("200,300") PCL("\033*p+20X\033*c0P"), 2),
        RULE_AT(210, 300));
    assert_rect_equal(ink_of_last(PCL(SETTINGS) NEXT_PAGE PCL("\033*p0Y\033*c0P"), 2),
                      RULE_AT(LOGICAL_LEFT + 120, 20));
    assert_rect_equal(
        ink_of_last(PCL(SETTINGS) "EndPage Orientation=2 BeginPage" PCL("\033*p0Y\033*c0P"), 2),
        RULE_AT(LETTER_WIDTH - LOGICAL_LEFT - 12, LETTER_HEIGHT - 20 - 6));
}

static void a_new_session_starts_pcl_afresh(void **state)
{
    (void)state;
    assert_rect_equal(
        ink_of_last(PCL(SETTINGS) "EndPage EndSession Measure=eInch UnitsPerMeasure=60,60 "
                                  "BeginSession BeginPage" PCL("\033*p10Y" RULE),
                    2),
        RULE_AT(LOGICAL_LEFT, 20 + 20));
}

/* 2.2.2: on return */

static void xl_finds_its_state_as_it_left_it(void **state)
{
    (void)state;
#define BEFORE                                                                                     \
    XL_MARK "PageOrigin=10,10 SetPageOrigin ColorSpace=eGray SetColorSpace GrayLevel=100 "         \
            "SetBrushSource PenWidth=5 SetPenWidth ClipRegion=eInterior BoundingBox=0,0,90,90 "    \
            "SetClipRectangle CharAngle=30 SetCharAngle" ARIAL("40")                               \
                AT("5,5") "EndPoint=200,99 LinePath"
#define AFTER " EndPoint=20,60 LinePath PaintPath GrayLevel=0 SetBrushSource TextData='a' Text"
    xl_assert_letters_alike(BEFORE AFTER,
                            BEFORE PCL("\033*l90O\033(s1p30v4101T\033*p9x9Y" RESET) AFTER);
}

/* What works inside */

static void hpgl_macros_and_soft_fonts_work_inside(void **state)
{
    (void)state;
    /* 254 plotter units are 30 pixels. */
    const pl_rect plotted =
        ink_of_last(XL_MARK AT("200,100") PCL("\033%1BSP1;RR254,254;\033%0A"), 1);
    assert_in_range(plotted.x0, 199, 200);
    assert_in_range(plotted.x1, 229, 231);
    assert_in_range(plotted.y0, 69, 71);
    assert_in_range(plotted.y1, 99, 101);
    assert_rect_equal(ink_of_last(PCL("\033&f7y0X" RULE "\033&f1X") NEXT_PAGE XL_MARK AT("200,100")
                                      PCL("\033&f7y2X"),
                                  2),
                      RULE_AT(200, 100));
    xl_assert_letter_ink(PCL_BITMAP_FONT AT("200,100") PCL("\033(5XL"),
                         (pl_rect){200, 98, 204, 100});
}

static void an_overlay_goes_on_a_page_that_xl_ends(void **state)
{
    (void)state;
    xl_assert_letter_ink(XL_MARK PCL("\033&f7y0X" RULE "\033&f1x4X"),
                         RULE_AT(LOGICAL_LEFT, RESET_HOME_Y));
}

static void a_stream_may_hold_the_blocks(void **state)
{
    (void)state;
    xl_assert_letter_ink("StreamName='a' BeginStream {" PCL("\033*p+5")
                             PCL("0X" RULE) "} EndStream" AT("200,100") "StreamName='a' ExecStream",
                         RULE_AT(250, 100));
}

static void a_job_cut_short_inside_keeps_what_pcl_drew(void **state)
{
    (void)state;
    test_run run = xl_run(PLATEN_MONO1, "-r120", BEGIN_SESSION("") "BeginPage %s #bffb091b",
                          PCL(RULE "\f" RULE));
    assert_contains(run.diagnostics, "cut short");
    assert_int_equal(run.page_count, 2);
    assert_rect_equal(page_ink_bounds(&run.pages[1]), RULE_AT(LOGICAL_LEFT, HOME_Y));
    run_release(&run);
}

/* 2.2.1.1 */

static const char whole_job[] =
    UEL "@PJL JOB\r\n@PJL ENTER LANGUAGE=PCL\r\n" RESET
        "\033&l1a1O\033&f1y0X\033*p900x40Y\033*c300a20b25g2P\033&f1x4X"
        "Plain \033&dDunderlined\033&d@\r\n\033(s1p18v3b4148TBold\033&p3X\033\r\f"
        "\033&t83P\033(18N\xC3\xA9\xE2\x82\xAC\033&t0P"
        "\033*p200x400Y\033*t75R\033*r1A\033*b4W\033\f\xFF\x00\033*b2m4W\xFD\x55\x00\x1B"
        "\033*b3m2W\x01\xF0\033*b0W\033*rC"
        "\033*c9G\033*c10W\x00\x00\x01\x00\x00\x02\x00\x08\xF0\x0F\033*c200a200b4P\f"
        "\033%0BIN;SP1;PW0.8;PA1000,1000;PD2000.5,1500,900,2500;PU;CI400;DT$;LBLabel$"
        "PE<=O]`O]`_B_C;\033%1Aafter" RESET UEL "@PJL EOJ\r\n" UEL;

/* Blocks of 0 to `longest` bytes; with no seed, all of `longest`. */
static test_run run_in_blocks(const char *before, uint32_t longest, uint64_t *seed)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    fprintf(out, "Measure=eInch UnitsPerMeasure=300,300 BeginSession BeginPage %s", before);
    for (size_t at = 0; at < sizeof whole_job - 1;) {
        const size_t end = at + (seed != NULL ? random_below(seed, longest + 1) : longest);
        fputs(" PassThrough <", out);
        for (; at < PL_MIN(end, sizeof whole_job - 1); at++)
            fprintf(out, "%02x", (uint8_t)whole_job[at]);
        fputs(">", out);
    }
    fputs(" EndPage EndSession", out);
    fclose(out);
    const pl_bytes job = xl_assemble(XL_LOW_BYTE_FIRST, text);
    const test_run run = run_to_pages(job, PLATEN_MONO1, "-r75");
    assert_string_equal(run.diagnostics, "");
    free_bytes(job);
    free(text);
    return run;
}

static void check_splits(const char *before, test_run expected)
{
    uint64_t seed = 4;
    for (uint32_t round = 1; round <= 60; round++) {
        test_run run = round <= 10 ? run_in_blocks(before, round, NULL)
                                   : run_in_blocks(before, round * round / 20, &seed);
        assert_same_pages(&expected, &run);
        run_release(&run);
    }
    run_release(&expected);
}

static void any_split_of_a_job_gives_the_pages_of_the_job_alone(void **state)
{
    (void)state;
    const test_run alone = run_to_pages(JOB(whole_job), PLATEN_MONO1, "-r75 -lPCL5C");
    assert_int_equal(alone.page_count, 2);
    check_splits("", alone);
}

static void any_split_of_a_snippet_gives_the_same_page(void **state)
{
    (void)state;
    const test_run whole = run_in_blocks(XL_MARK, sizeof whole_job, NULL);
    assert_int_equal(whole.page_count, 1);
    check_splits(XL_MARK, whole);
}

static void the_operator_needs_a_page_and_data(void **state)
{
    (void)state;
    test_run run = xl_run(PLATEN_MONO1, "", SESSION(PCL("a")));
    assert_contains(run.diagnostics, "IllegalOperatorSequence, operator PassThrough");
    run_release(&run);
    run = xl_run(PLATEN_MONO1, "", PAGE("PassThrough"));
    assert_contains(run.diagnostics, "MissingData, operator PassThrough");
    run_release(&run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_whole_job_sets_the_page_state),
        cmocka_unit_test(a_whole_job_ejects_pages_and_no_blank_one_follows),
        cmocka_unit_test(the_pjl_around_a_whole_job_is_not_printed),
        cmocka_unit_test(a_reset_in_a_whole_job_goes_back_to_the_paper_of_xl),
        cmocka_unit_test(only_a_mark_of_xl_on_this_page_makes_a_snippet),
        cmocka_unit_test(xl_goes_on_drawing_on_the_page_that_a_whole_job_leaves),
        cmocka_unit_test(the_sides_of_a_sheet_alternate_across_both_languages),
        cmocka_unit_test(a_snippet_cannot_change_the_page),
        cmocka_unit_test(a_form_feed_in_a_snippet_only_homes_the_cursor),
        cmocka_unit_test(nothing_in_a_snippet_ejects_the_page),
        cmocka_unit_test(a_reset_in_a_snippet_keeps_the_page_and_its_state),
        cmocka_unit_test(pcl_adopts_the_page_state),
        cmocka_unit_test(pcl_is_free_of_the_path_the_clip_and_the_paint),
        cmocka_unit_test(pcl_takes_the_cursor_but_not_the_transformation),
        cmocka_unit_test(the_cursor_of_xl_may_be_left_of_the_logical_page),
        cmocka_unit_test(without_a_cursor_pcl_starts_at_the_top_left_of_the_text_area),
        cmocka_unit_test(the_margins_are_a_sixth_of_an_inch_until_a_reset),
        cmocka_unit_test(the_picture_frame_reaches_the_margins),
        cmocka_unit_test(the_unit_is_that_of_xl_until_a_reset),
        cmocka_unit_test(pixels_are_grid_centred_until_a_reset),
        cmocka_unit_test(on_the_same_page_pcl_takes_the_cursor_and_keeps_all_else),
        cmocka_unit_test(contiguous_blocks_do_not_take_the_cursor_again),
        cmocka_unit_test(on_a_later_page_only_the_page_its_margins_and_the_cursor_are_new),
        cmocka_unit_test(a_new_session_starts_pcl_afresh),
        cmocka_unit_test(xl_finds_its_state_as_it_left_it),
        cmocka_unit_test(hpgl_macros_and_soft_fonts_work_inside),
        cmocka_unit_test(an_overlay_goes_on_a_page_that_xl_ends),
        cmocka_unit_test(a_stream_may_hold_the_blocks),
        cmocka_unit_test(a_job_cut_short_inside_keeps_what_pcl_drew),
        cmocka_unit_test(any_split_of_a_job_gives_the_pages_of_the_job_alone),
        cmocka_unit_test(any_split_of_a_snippet_gives_the_same_page),
        cmocka_unit_test(the_operator_needs_a_page_and_data),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
