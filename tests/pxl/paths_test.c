/* Paths, figures, pens, clips and the coordinate system. */
#include <stdio.h>
#include <string.h>

#include "tests/pxl/support/jobs.h"

#define LINE_TO(point) " EndPoint=" point " LinePath "
#define BOX_PATH(corners) " BoundingBox=" corners " RectanglePath "
#define CIRCLE " BoundingBox=10,10,90,90 "
#define RIGHT_TO_TOP CIRCLE "StartPoint=99,50 EndPoint=50,0 "
#define THICK_LINE NO_BRUSH "PenWidth=20 SetPenWidth" AT("30,50") LINE_TO("130,50") "PaintPath"
#define CORNER                                                                                     \
    NO_BRUSH "PenWidth=20 SetPenWidth" AT("20,20") LINE_TO("80,20") LINE_TO("80,80") "PaintPath"
#define INTERIOR(operator) " ClipRegion=eInterior " operator" "
#define EXTERIOR(operator) " ClipMode=eEvenOdd SetClipMode ClipRegion=eExterior " operator" "

static bool has_ink(const char *body, int32_t x, int32_t y)
{
    test_run run = xl_run_page(PLATEN_GRAY8, "", "%s", body);
    const bool is_inked = page_pixel(&run.pages[0], x, y) != 0xFFFFFF;
    run_release(&run);
    return is_inked;
}

static void lines_take_their_points_in_every_form(void **state)
{
    (void)state;
    const char *plain = AT("9,9") LINE_TO("40,5") LINE_TO("30,50") "CloseSubPath PaintPath";
    xl_assert_alike(plain, AT("4,4") "Point=5,5 SetCursorRel EndPoint=31,-4 LineRelPath "
                                     "EndPoint=-10,45 LineRelPath CloseSubPath PaintPath");
    xl_assert_alike(
        plain,
        AT("9,9") "NumberOfPoints=2 PointType=eUByte LinePath <2805 1e32> CloseSubPath PaintPath");
    xl_assert_alike(plain, AT("9,9") "NumberOfPoints=2 PointType=eSByte LineRelPath <1ffc f62d> "
                                     "CloseSubPath PaintPath");
    xl_assert_alike(plain, AT("9,9") "NumberOfPoints=2 PointType=eSInt16 LineRelPath <001f fffc "
                                     "fff6 002d> CloseSubPath PaintPath");
}

static void curves_take_their_points_in_every_form(void **state)
{
    (void)state;
    const char *plain = NO_PEN AT(
        "10,10") "ControlPoint1=10,90 ControlPoint2=90,90 EndPoint=90,10 BezierPath PaintPath";
    const pl_rect ink = xl_ink_of(plain);
    assert_in_range(ink.y1, 70, 71); /* three quarters of the way to the control points */
    xl_assert_alike(plain, NO_PEN AT("10,10") "ControlPoint1=0,80 ControlPoint2=80,80 "
                                              "EndPoint=80,0 BezierRelPath PaintPath");
    xl_assert_alike(
        plain,
        NO_PEN AT(
            "10,10") "NumberOfPoints=3 PointType=eUByte BezierPath <0a5a 5a5a 5a0a> PaintPath");
    xl_assert_alike(
        plain,
        NO_PEN AT(
            "10,10") "NumberOfPoints=3 PointType=eUByte BezierRelPath <0050 5050 5000> PaintPath");
}

static void closing_returns_the_cursor_to_the_start(void **state)
{
    (void)state;
    xl_assert_draws(NO_PEN AT("1,0") LINE_TO("9,0") "CloseSubPath" NO_BRUSH
                                                    "PaintPath" BRUSH("0,0,0") IMAGE("2,2"),
                    ".RG .B.");
}

static void fill_modes_count_windings(void **state)
{
    (void)state;
    xl_assert_draws(NO_PEN BOX_PATH("0,0,2,1") BOX_PATH("3,1,1,0") "PaintPath", "###");
    xl_assert_draws(NO_PEN BOX_PATH("0,0,2,1")
                        BOX_PATH("1,0,3,1") "FillMode=eEvenOdd SetFillMode PaintPath",
                    "#.#");
}

static void paint_path_keeps_the_path_and_rectangle_empties_it(void **state)
{
    (void)state;
    xl_assert_draws(NO_PEN BOX_PATH("0,0,1,1") "PaintPath" BRUSH("255,0,0") "PaintPath", "R");
    xl_assert_draws(NO_PEN BOX_PATH("0,0,1,1") BOX("1,0,2,1") BRUSH("255,0,0") "PaintPath", ".#");
    xl_assert_draws(NO_PEN BOX_PATH("0,0,1,1") "NewPath PaintPath", "");
}

static void figures_fill_their_boxes(void **state)
{
    (void)state;
    xl_assert_ink(NO_PEN "BoundingBox=10,20,150,80 Ellipse", (pl_rect){10, 20, 150, 80});
    assert_false(has_ink(NO_PEN CIRCLE "Ellipse", 19, 19));
    assert_true(has_ink(NO_PEN CIRCLE "Ellipse", 23, 23));
    xl_assert_alike(CIRCLE "Ellipse", CIRCLE "EllipsePath PaintPath");
    xl_assert_alike(NO_PEN CIRCLE "Ellipse",
                    NO_PEN CIRCLE "EllipseDimension=200,200 RoundRectangle");
    xl_assert_alike(NO_PEN CIRCLE "Rectangle",
                    NO_PEN CIRCLE "EllipseDimension=0,0 RoundRectanglePath PaintPath");
    assert_false(has_ink(NO_PEN CIRCLE "EllipseDimension=40,40 RoundRectangle", 13, 13));
    assert_true(has_ink(NO_PEN CIRCLE "EllipseDimension=40,40 RoundRectangle", 17, 17));
}

static void arcs_run_anticlockwise_between_rays(void **state)
{
    (void)state;
    xl_assert_ink(NO_PEN RIGHT_TO_TOP "ArcPath PaintPath", (pl_rect){50, 10, 90, 50});
    xl_assert_ink(NO_PEN RIGHT_TO_TOP "ArcDirection=eClockWise ArcPath PaintPath",
                  (pl_rect){10, 10, 90, 90});
    assert_false(has_ink(NO_PEN RIGHT_TO_TOP "ArcDirection=eClockWise ArcPath PaintPath", 75, 25));
    xl_assert_ink(NO_PEN CIRCLE "StartPoint=99,50 EndPoint=60,50 ArcPath PaintPath",
                  (pl_rect){10, 10, 90, 90});
    xl_assert_ink(NO_PEN "BoundingBox=90,90,10,10 StartPoint=99,50 EndPoint=50,0 Pie",
                  (pl_rect){10, 50, 50, 90});
}

static void pies_reach_the_centre_and_chords_do_not(void **state)
{
    (void)state;
    assert_true(has_ink(NO_PEN RIGHT_TO_TOP "Pie", 52, 48));
    assert_false(has_ink(NO_PEN RIGHT_TO_TOP "Chord", 52, 48));
    assert_true(has_ink(NO_BRUSH "PenWidth=3 SetPenWidth " RIGHT_TO_TOP "Chord", 70, 30));
    xl_assert_alike(RIGHT_TO_TOP "Pie", RIGHT_TO_TOP "PiePath PaintPath");
    xl_assert_alike(RIGHT_TO_TOP "Chord", RIGHT_TO_TOP "ChordPath PaintPath");
}

static void caps_shape_the_ends(void **state)
{
    (void)state;
    assert_false(has_ink(THICK_LINE, 133, 50));
    assert_true(has_ink("LineCapStyle=eSquareCap SetLineCap" THICK_LINE, 138, 58));
    assert_false(has_ink("LineCapStyle=eRoundCap SetLineCap" THICK_LINE, 139, 59));
    assert_true(has_ink("LineCapStyle=eRoundCap SetLineCap" THICK_LINE, 136, 56));
    assert_false(has_ink("LineCapStyle=eTriangleCap SetLineCap" THICK_LINE, 136, 56));
    assert_true(has_ink("LineCapStyle=eTriangleCap SetLineCap" THICK_LINE, 137, 50));
}

static void a_user_defined_cap_goes_on_both_ends_until_the_next_cap(void **state)
{
    (void)state;
#define ARROW                                                                                      \
    "PenWidth=10 SetPenWidth BeginUserDefinedLineCaps" AT("0,-15") LINE_TO("10,0")                 \
        LINE_TO("0,15") "CloseSubPath EndUserDefinedLineCaps"
    assert_true(has_ink(ARROW THICK_LINE, 132, 72));
    assert_true(has_ink(ARROW THICK_LINE, 13, 50));
    assert_false(has_ink(ARROW THICK_LINE, 153, 50));
    xl_assert_alike(THICK_LINE, ARROW " LineCapStyle=eButtCap SetLineCap" THICK_LINE);
}

static void joins_shape_the_corners(void **state)
{
    (void)state;
    assert_true(has_ink(CORNER, 88, 11));
    assert_false(has_ink("LineJoinStyle=eRoundJoin SetLineJoin" CORNER, 89, 11));
    assert_true(has_ink("LineJoinStyle=eRoundJoin SetLineJoin" CORNER, 86, 13));
    assert_false(has_ink("LineJoinStyle=eBevelJoin SetLineJoin" CORNER, 87, 13));
    assert_true(has_ink("LineJoinStyle=eBevelJoin SetLineJoin" CORNER, 83, 16));
    assert_false(has_ink("LineJoinStyle=eNoJoin SetLineJoin" CORNER, 83, 16));
    xl_assert_alike("MiterLength=1 SetMiterLimit" CORNER,
                    "LineJoinStyle=eBevelJoin SetLineJoin" CORNER);
    xl_assert_alike("MiterLength=0 SetMiterLimit" CORNER, CORNER);
}

static void dashes_start_at_their_offset_and_scale_with_the_page(void **state)
{
    (void)state;
#define DASHED "LineDashStyle=[20,10] SetLineDash"
    assert_true(has_ink(DASHED THICK_LINE, 45, 50));
    assert_false(has_ink(DASHED THICK_LINE, 55, 50));
    assert_false(has_ink("DashOffset=10 " DASHED THICK_LINE, 45, 50));
    xl_assert_alike(DASHED " SolidLine=0 SetLineDash" THICK_LINE, THICK_LINE);
    xl_assert_alike(DASHED THICK_LINE,
                    "LineDashStyle=[10,5] SetLineDash PageScale=2,2 SetPageScale" NO_BRUSH
                    "PenWidth=10 SetPenWidth" AT("15,25") LINE_TO("65,25") "PaintPath");
}

static void figures_run_anticlockwise_from_their_start(void **state)
{
    (void)state;
#define FIRST_DASH NO_BRUSH "PenWidth=4 SetPenWidth LineDashStyle=[20,1000] SetLineDash" CIRCLE
    assert_true(has_ink(FIRST_DASH "Rectangle", 10, 20));
    assert_true(has_ink(FIRST_DASH "Ellipse", 11, 60));
    assert_true(has_ink(FIRST_DASH "EllipseDimension=20,20 RoundRectangle", 10, 30));
    assert_true(has_ink(FIRST_DASH "StartPoint=99,50 EndPoint=50,0 Pie", 60, 50));
}

static void scan_lines_alternate_gaps_and_runs(void **state)
{
    (void)state;
    xl_assert_draws(BRUSH("255,0,0") "BeginScan NumberOfScanLines=2 ScanLineRel <03  0001 0001 "
                                     "0002 00 0002 0101  0000 0003 0001 02 0001 0003> EndScan",
                    ".RR.R .RR.R .RRR .RRR");
}

static void the_coordinate_system_accumulates(void **state)
{
    (void)state;
    xl_assert_ink("PageOrigin=10,20 SetPageOrigin PageScale=2,3 SetPageScale PageOrigin=1,1 "
                  "SetPageOrigin" NO_PEN BOX("0,0,2,1"),
                  (pl_rect){12, 23, 16, 26});
    xl_assert_ink(
        "PageOrigin=10,20 SetPageOrigin PageAngle=90 SetPageRotation" NO_PEN BOX("0,0,2,1"),
        (pl_rect){10, 18, 11, 20});
    xl_assert_ink("Measure=eInch UnitsPerMeasure=50,25 SetPageScale" NO_PEN BOX("0,0,1,1"),
                  (pl_rect){0, 0, 2, 4});
    xl_assert_draws("PageScale=9,9 SetPageScale SetPageDefaultCTM" NO_PEN BOX("0,0,1,1"), "#");
}

static void the_graphics_stack_holds_the_path_and_the_paint(void **state)
{
    (void)state;
    xl_assert_draws(NO_PEN BOX_PATH("0,0,1,1") "PushGS" BRUSH("255,0,0")
                        BOX_PATH("1,0,2,1") "PushGS NewPath" BOX_PATH(
                            "3,0,4,1") "PopGS PaintPath PopGS PaintPath PopGS",
                    "#R");
    xl_assert_alike(AT("9,9") LINE_TO("50,9") LINE_TO("50,50") "CloseSubPath PaintPath",
                    AT("9,9") LINE_TO("50,9") "PushGS NewPath" BOX_PATH("0,0,5,5") "PopGS" LINE_TO(
                        "50,50") "CloseSubPath PaintPath");
}

static void clips_replace_intersect_and_lift(void **state)
{
    (void)state;
#define LEFT BOX_PATH("0,0,3,1") INTERIOR("SetClipReplace")
    xl_assert_draws(LEFT FILL_PAGE, "###");
    xl_assert_draws(LEFT BOX_PATH("2,0,5,1") INTERIOR("SetClipReplace") FILL_PAGE, "..###");
    xl_assert_draws(LEFT "BoundingBox=2,0,5,1" INTERIOR("SetClipRectangle") FILL_PAGE, "..###");
    xl_assert_draws(LEFT BOX_PATH("2,0,5,1") INTERIOR("SetClipIntersect") FILL_PAGE, "..#");
    xl_assert_draws(LEFT BOX_PATH("1,0,2,1") EXTERIOR("SetClipIntersect") NO_PEN BOX("0,0,5,1"),
                    "#.###");
    xl_assert_draws("ClipMode=eEvenOdd SetClipMode BoundingBox=1,0,2,1 ClipRegion=eExterior "
                    "SetClipRectangle" NO_PEN BOX("0,0,4,1"),
                    "#.##");
    xl_assert_draws(LEFT "SetClipToPage" NO_PEN BOX("0,0,4,1"), "####");
    xl_assert_draws("PushGS" LEFT "PopGS" NO_PEN BOX("0,0,4,1"), "####");
    xl_assert_draws(INTERIOR("SetClipReplace") FILL_PAGE, "");
    xl_assert_draws("ClipMode=eEvenOdd SetClipMode" BOX_PATH("0,0,2,1") BOX_PATH("1,0,3,1")
                        INTERIOR("SetClipReplace") FILL_PAGE,
                    "#.#");
}

static void the_clip_becomes_a_path(void **state)
{
    (void)state;
    xl_assert_ink(NO_PEN "SetPathToClip PaintPath", (pl_rect){0, 0, 200, 100});
    xl_assert_alike(NO_PEN CIRCLE "Ellipse", NO_PEN CIRCLE
                    "EllipsePath" INTERIOR("SetClipReplace") "SetPathToClip PaintPath");
    /* Stroked, it shows the border of the intersection and nothing inside. */
#define LENS                                                                                       \
    NO_BRUSH                                                                                       \
    "PenWidth=4 SetPenWidth" CIRCLE                                                                \
    "EllipsePath" INTERIOR("SetClipReplace") "BoundingBox=50,10,130,90 EllipsePath" INTERIOR(      \
        "SetClipIntersect") "SetPathToClip PaintPath"
    assert_true(has_ink(LENS, 51, 50));
    assert_true(has_ink(LENS, 88, 50));
    assert_false(has_ink(LENS, 70, 50));
}

static void any_chain_of_boxes_gives_a_path_of_the_same_area(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int round = 0; round < 20; round++) {
        char clips[2048] = "ClipMode=eEvenOdd SetClipMode";
        for (int i = 0; i < 9; i++) {
            const uint32_t x = random_below(&seed, 8), y = random_below(&seed, 8);
            const uint32_t right = x + 1 + random_below(&seed, 9),
                           bottom = y + 1 + random_below(&seed, 9);
            snprintf(clips + strlen(clips), sizeof clips - strlen(clips),
                     BOX_PATH("%u,%u,%u,%u") "%s", x, y, right, bottom,
                     i % 3 < 2                 ? ""
                     : i > 2 || round % 4 == 3 ? INTERIOR("SetClipIntersect")
                                               : EXTERIOR("SetClipIntersect"));
        }
        test_run clipped = xl_run_page(PLATEN_GRAY8, "", "%s" FILL_PAGE, clips);
        test_run traced = xl_run_page(
            PLATEN_GRAY8, "",
            "%s SetPathToClip ClipMode=%d SetClipMode" INTERIOR("SetClipReplace") FILL_PAGE, clips,
            round / 2 % 2);
        assert_same_pages(&clipped, &traced);
        run_release(&clipped);
        run_release(&traced);
    }
}

static void figures_leave_no_path_and_the_cursor_on_their_corner(void **state)
{
    (void)state;
    static const char *const figures[] = {
        "Rectangle", "Ellipse", "EllipseDimension=2,2 RoundRectangle",
        "StartPoint=9,0 EndPoint=0,0 Pie", "StartPoint=9,0 EndPoint=0,0 Chord"};
    for (size_t i = 0; i < PL_COUNT(figures); i++) {
        test_run run = xl_run_page(PLATEN_RGB24, "",
                                   NO_PEN BRUSH("255,255,255") "BoundingBox=1,1,9,9 %s" BRUSH(
                                       "0,0,0") "PaintPath" IMAGE("2,2"),
                                   figures[i]);
        xl_assert_picture(&run.pages[0], ". .RG .B");
        run_release(&run);
    }
}

static void a_box_with_exchanged_sides_turns_the_arc_round(void **state)
{
    (void)state;
#define RAYS " StartPoint=99,50 EndPoint=50,0 "
    xl_assert_alike("BoundingBox=10,90,90,10" RAYS "ArcPath PaintPath",
                    CIRCLE RAYS "ArcDirection=eClockWise ArcPath PaintPath");
    xl_assert_alike("BoundingBox=90,10,10,90" RAYS "ArcPath PaintPath", CIRCLE
                    "StartPoint=0,50 EndPoint=50,99 ArcDirection=eClockWise ArcPath PaintPath");
}

static void a_closed_point_is_a_dot(void **state)
{
    (void)state;
#define SQUARE_PEN NO_BRUSH "PenWidth=5 SetPenWidth LineCapStyle=eSquareCap SetLineCap"
    assert_true(has_ink(SQUARE_PEN AT("50,50") "CloseSubPath PaintPath", 51, 51));
    xl_assert_draws(SQUARE_PEN AT("50,50") "PaintPath", "");
}

static void a_flat_rectangle_shows_only_below_the_resolution_of_the_job(void **state)
{
    (void)state;
    xl_assert_draws(NO_PEN BOX("0,2,6,2") BOX_PATH("2,0,2,6") "PaintPath", "");
    test_run run = xl_run_page(PLATEN_RGB24, "-r50", NO_PEN BOX("0,2,6,2"));
    xl_assert_picture(&run.pages[0], ". ###");
    run_release(&run);
}

/* A fifth point keeps the outline from being seen as a box. */
static void a_rectangle_paints_as_its_outline_does(void **state)
{
    (void)state;
    uint64_t seed = 11;
    for (int round = 0; round < 40; round++) {
        const uint32_t x = random_below(&seed, 99), y = random_below(&seed, 50);
        const uint32_t right = x + 2 + random_below(&seed, 99),
                       bottom = y + 1 + random_below(&seed, 50);
        char box[128], outline[256];
        snprintf(box, sizeof box, NO_PEN BRUSH("99,99,99") BOX("%u,%u,%u,%u"), right, y, x, bottom);
        snprintf(outline, sizeof outline,
                 NO_PEN BRUSH("99,99,99")
                     AT("%u,%u") "NumberOfPoints=4 PointType=eUByte LinePath <%02x%02x %02x%02x "
                                 "%02x%02x %02x%02x> PaintPath",
                 x, y, x + 1, y, right, y, right, bottom, x, bottom);
        assert_true(xl_are_alike(PLATEN_MONO1, round % 2 ? "-r200" : "-r150", box, outline));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_take_their_points_in_every_form),
        cmocka_unit_test(curves_take_their_points_in_every_form),
        cmocka_unit_test(closing_returns_the_cursor_to_the_start),
        cmocka_unit_test(fill_modes_count_windings),
        cmocka_unit_test(paint_path_keeps_the_path_and_rectangle_empties_it),
        cmocka_unit_test(figures_fill_their_boxes),
        cmocka_unit_test(arcs_run_anticlockwise_between_rays),
        cmocka_unit_test(pies_reach_the_centre_and_chords_do_not),
        cmocka_unit_test(caps_shape_the_ends),
        cmocka_unit_test(a_user_defined_cap_goes_on_both_ends_until_the_next_cap),
        cmocka_unit_test(joins_shape_the_corners),
        cmocka_unit_test(dashes_start_at_their_offset_and_scale_with_the_page),
        cmocka_unit_test(figures_run_anticlockwise_from_their_start),
        cmocka_unit_test(scan_lines_alternate_gaps_and_runs),
        cmocka_unit_test(the_coordinate_system_accumulates),
        cmocka_unit_test(the_graphics_stack_holds_the_path_and_the_paint),
        cmocka_unit_test(clips_replace_intersect_and_lift),
        cmocka_unit_test(the_clip_becomes_a_path),
        cmocka_unit_test(any_chain_of_boxes_gives_a_path_of_the_same_area),
        cmocka_unit_test(figures_leave_no_path_and_the_cursor_on_their_corner),
        cmocka_unit_test(a_box_with_exchanged_sides_turns_the_arc_round),
        cmocka_unit_test(a_closed_point_is_a_dot),
        cmocka_unit_test(a_flat_rectangle_shows_only_below_the_resolution_of_the_job),
        cmocka_unit_test(a_rectangle_paints_as_its_outline_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
