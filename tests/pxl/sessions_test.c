/* The binary stream, sessions, pages, stored streams and --dump. */
#include <stdio.h>
#include <string.h>

#include "pxl/operators.h"
#include "tests/pxl/support/jobs.h"

#define DOT NO_PEN BOX("0,0,1,1")

static void operators_have_the_tags_of_appendix_b(void **state)
{
    (void)state;
    static const char appendix[] =
        " 41:BeginSession 42:EndSession 43:BeginPage 44:EndPage 46:VendorUnique 47:Comment"
        " 48:OpenDataSource 49:CloseDataSource 4f:BeginFontHeader 50:ReadFontHeader"
        " 51:EndFontHeader 52:BeginChar 53:ReadChar 54:EndChar 55:RemoveFont 56:SetCharAttributes"
        " 57:SetDefaultGS 58:SetColorTreatment 5b:BeginStream 5c:ReadStream 5d:EndStream"
        " 5e:ExecStream 5f:RemoveStream 60:PopGS 61:PushGS 62:SetClipReplace 63:SetBrushSource"
        " 64:SetCharAngle 65:SetCharScale 66:SetCharShear 67:SetClipIntersect 68:SetClipRectangle"
        " 69:SetClipToPage 6a:SetColorSpace 6b:SetCursor 6c:SetCursorRel 6d:SetHalftoneMethod"
        " 6e:SetFillMode 6f:SetFont 70:SetLineDash 71:SetLineCap 72:SetLineJoin 73:SetMiterLimit"
        " 74:SetPageDefaultCTM 75:SetPageOrigin 76:SetPageRotation 77:SetPageScale"
        " 78:SetPatternTxMode 79:SetPenSource 7a:SetPenWidth 7b:SetROP 7c:SetSourceTxMode"
        " 7d:SetCharBoldValue 7e:SetNeutralAxis 7f:SetClipMode 80:SetPathToClip 81:SetCharSubMode"
        " 82:BeginUserDefinedLineCaps 83:EndUserDefinedLineCaps 84:CloseSubPath 85:NewPath"
        " 86:PaintPath 91:ArcPath 92:SetColorTrapping 93:BezierPath 94:SetAdaptiveHalftoning"
        " 95:BezierRelPath 96:Chord 97:ChordPath 98:Ellipse 99:EllipsePath 9b:LinePath"
        " 9d:LineRelPath 9e:Pie 9f:PiePath a0:Rectangle a1:RectanglePath a2:RoundRectangle"
        " a3:RoundRectanglePath a8:Text a9:TextPath b0:BeginImage b1:ReadImage b2:EndImage"
        " b3:BeginRastPattern b4:ReadRastPattern b5:EndRastPattern b6:BeginScan b8:EndScan"
        " b9:ScanLineRel bf:PassThrough";
    char table[sizeof appendix + 64] = "";
    for (size_t tag = 0; tag < PL_COUNT(pxl_operators); tag++)
        if (pxl_operators[tag].name != NULL)
            snprintf(table + strlen(table), sizeof table - strlen(table), " %zx:%s", tag,
                     pxl_operators[tag].name);
    assert_string_equal(table, appendix);
}

static void a_job_written_byte_by_byte_runs(void **state)
{
    (void)state;
    test_run run = run_to_pages(
        JOB("\n) HP-PCL XL;1;1;Comment\r\n"
            "\xd1\x64\0\x64\0 \xf8\x89\t\xc0\0\xf9\x86\0\x41" /* 100 units an inch */
            "\xc0\0\xf8\x28\xc0\x02\xf8\x25\x43"              /* portrait A4 */
            "\xc0\0\xf8\x05\x79"
            "\xe3\xff\xff\x02\0\x03\0\x04\0\xf8\x42\xa0" /* a rectangle from -1,2 to 3,4 */
            "\x44\x42\x1a"),
        PLATEN_GRAY8, "-r100");
    assert_int_equal(run.result, PLATEN_OK);
    assert_int_equal(run.page_count, 1);
    assert_rect_equal(page_ink_bounds(&run.pages[0]), (pl_rect){0, 2, 3, 4});
    run_release(&run);
}

static void measures_set_the_user_unit(void **state)
{
    (void)state;
    static const char *const units[] = {"Measure=eInch UnitsPerMeasure=254,508",
                                        "Measure=eMillimeter UnitsPerMeasure=10,20",
                                        "Measure=eTenthsOfAMillimeter UnitsPerMeasure=real32:1,2"};
    for (size_t i = 0; i < PL_COUNT(units); i++) {
        test_run run = xl_run(
            PLATEN_GRAY8, "",
            "%s BeginSession" BEGIN_PAGE NO_PEN BOX("0,0,127,127") "EndPage EndSession", units[i]);
        assert_rect_equal(page_ink_bounds(&run.pages[0]), (pl_rect){0, 0, 50, 25});
        run_release(&run);
    }
}

static void media_sizes_are_those_of_printers(void **state)
{
    (void)state;
    static const struct {
        const char *size;
        int32_t width, height; /* at 300 dpi */
    } media[] = {
        {"0", 2550, 3300},        {"1", 2550, 4200},      {"2", 2480, 3507},  {"3", 2175, 3150},
        {"4", 3300, 5100},        {"5", 3507, 4960},      {"6", 1237, 2850},  {"7", 1162, 2250},
        {"8", 1913, 2704},        {"9", 1299, 2598},      {"10", 3035, 4299}, {"11", 2150, 3035},
        {"12", 2078, 2952},       {"13", 2150, 3035},     {"14", 1181, 1748}, {"15", 2362, 1748},
        {"16", 1748, 2480},       {"17", 1240, 1748},     {"18", 1512, 2150}, {"19", 3154, 4606},
        {"20", 2303, 3154},       {"21", 2551, 3898},     {"96", 2550, 3300}, {"'A5'", 1748, 2480},
        {"'JIS B5'", 2150, 3035}, {"'com10'", 1237, 2850}};
    for (size_t i = 0; i < PL_COUNT(media); i++) {
        test_run run =
            xl_run(PLATEN_MONO1, "-r300", SESSION("MediaSize=%s BeginPage EndPage"), media[i].size);
        assert_string_equal(run.diagnostics, "");
        assert_int_equal(run.pages[0].width, media[i].width);
        assert_int_equal(run.pages[0].height, media[i].height);
        run_release(&run);
    }
}

static void a_page_keeps_the_media_of_the_one_before(void **state)
{
    (void)state;
    test_run run =
        xl_run(PLATEN_MONO1, "",
               SESSION("CustomMediaSize=254,508 CustomMediaSizeUnits=eTenthsOfAMillimeter "
                       "BeginPage EndPage BeginPage EndPage"));
    assert_int_equal(run.pages[1].width, 100);
    assert_int_equal(run.pages[1].height, 200);
    run_release(&run);
}

static void orientations_turn_the_page_anticlockwise(void **state)
{
    (void)state;
    static const pl_rect corners[] = {
        {0, 0, 2, 1}, {0, 98, 1, 100}, {198, 99, 200, 100}, {199, 0, 200, 2}, {0, 0, 2, 1}};
    for (int i = 0; i < 5; i++) {
        test_run run =
            xl_run(PLATEN_GRAY8, "",
                   SESSION("Orientation=%d" BEGIN_PAGE NO_PEN BOX("0,0,2,1") "EndPage"), i);
        assert_rect_equal(page_ink_bounds(&run.pages[0]), corners[i]);
        assert_int_equal(run.pages[0].quarter_turns, i % 4);
        run_release(&run);
    }
}

static void duplex_and_copies_reach_the_device(void **state)
{
    (void)state;
    test_run run = xl_run(
        PLATEN_MONO1, "",
        SESSION("DuplexPageMode=eDuplexVerticalBinding" BEGIN_PAGE "PageCopies=3 EndPage "
                "DuplexPageMode=eDuplexHorizontalBinding DuplexPageSide=eBackMediaSide" BEGIN_PAGE
                "EndPage" BEGIN_PAGE DOT "PageCopies=0 EndPage "
                "SimplexPageMode=0 MediaSource=4 MediaDestination=1 MediaType='Plain'" BEGIN_PAGE
                "EndPage"));
    assert_string_equal(run.diagnostics, "");
    assert_int_equal(run.page_count, 3);
    assert_int_equal(run.pages[0].duplex, 1);
    assert_int_equal(run.pages[0].copies, 3);
    assert_int_equal(run.pages[1].duplex, 2);
    assert_int_equal(run.pages[1].copies, 1);
    assert_int_equal(run.pages[2].duplex, 0);
    run_release(&run);
}

static void comments_and_vendor_data_are_skipped(void **state)
{
    (void)state;
    xl_assert_draws("CommentData='a' Comment VUExtension=uint32:1 VUAttr1=[1,2] VendorUnique "
                    "VUExtension=uint32:1 VUDataLength=uint32:3 VendorUnique #44fa42 "
                    "VUExtension=uint32:1 VUDataLength=uint32:2 VendorUnique <4442>" DOT,
                    "#");
}

static void the_data_source_has_its_own_byte_order(void **state)
{
    (void)state;
    xl_assert_alike(AT("0,0") "NumberOfPoints=1 PointType=eUInt16 LinePath <0009 0005> PaintPath",
                    "CloseDataSource SourceType=0 DataOrg=eBinaryLowByteFirst OpenDataSource" AT(
                        "0,0") "NumberOfPoints=1 PointType=eUInt16 LinePath <0900 0500> PaintPath");
}

static void streams_run_in_the_current_state_and_can_be_replaced(void **state)
{
    (void)state;
    xl_assert_draws("StreamName='a' BeginStream {" DOT "} EndStream StreamName='a' ExecStream "
                    "PageOrigin=1,0 SetPageOrigin" BRUSH(
                        "255,0,0") "StreamName=uint16:'a' ExecStream "
                                   "StreamName='a' BeginStream {" BOX(
                                       "1,0,3,1") "} EndStream StreamName='a' ExecStream "
                                                  "StreamName='a' RemoveStream",
                    "#RRR");
}

static void a_stream_has_its_own_byte_order_and_comes_in_parts(void **state)
{
    (void)state;
    xl_assert_draws(NO_PEN
                    "StreamName='a' BeginStream StreamDataLength=16 ReadStream '( HP-PCL XL;2;0\n' "
                    "StreamDataLength=2 ReadStream <e1 00> StreamDataLength=10 ReadStream <01 0000 "
                    "0003 0001 f842 a0> EndStream StreamName='a' ExecStream",
                    ".##");
}

static void a_stream_may_hold_pages(void **state)
{
    (void)state;
    test_run run =
        xl_run(PLATEN_GRAY8, "",
               SESSION("StreamName='a' BeginStream {" BEGIN_PAGE DOT
                       "EndPage } EndStream StreamName='a' ExecStream StreamName='a' ExecStream"));
    assert_int_equal(run.page_count, 2);
    run_release(&run);
}

static void downloads_end_with_their_session(void **state)
{
    (void)state;
    test_run run = xl_run(PLATEN_GRAY8, "",
                          PAGE(BITMAP_FONT "StreamName='a' BeginStream { } EndStream")
                              PAGE(BITMAP_FONT "StreamName='a' ExecStream"));
    assert_contains(run.diagnostics, "StreamUndefined");
    run_release(&run);
}

static void dump_lists_commands_into_streams_and_passthrough(void **state)
{
    (void)state;
    const pl_bytes job = xl_assemble(
        XL_LOW_BYTE_FIRST,
        PAGE("StreamName='a' BeginStream { FillMode=1 SetFillMode } EndStream StreamName='a' "
             "ExecStream LineDashStyle=[1,2] SetLineDash TextObjects=1 SetNeutralAxis PassThrough "
             "'\033*p300X'"));
    test_run run = run_to_output(job, "--dump");
    const char *listing = (const char *)run.output.data;
    assert_contains(listing, "BeginSession Measure=eInch UnitsPerMeasure=100,100");
    assert_contains(listing, "ExecStream StreamName=\"a\"");
    assert_contains(listing, "  SetFillMode FillMode=eEvenOdd");
    assert_contains(listing, "SetLineDash LineDashStyle=[1,2]");
    assert_contains(listing, "SetNeutralAxis TextObjects=eProcessBlack");
    assert_contains(listing, "PassThrough + 7 bytes of data");
    assert_contains(listing, "300X");
    run_release(&run);
    free_bytes(job);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operators_have_the_tags_of_appendix_b),
        cmocka_unit_test(a_job_written_byte_by_byte_runs),
        cmocka_unit_test(measures_set_the_user_unit),
        cmocka_unit_test(media_sizes_are_those_of_printers),
        cmocka_unit_test(a_page_keeps_the_media_of_the_one_before),
        cmocka_unit_test(orientations_turn_the_page_anticlockwise),
        cmocka_unit_test(duplex_and_copies_reach_the_device),
        cmocka_unit_test(comments_and_vendor_data_are_skipped),
        cmocka_unit_test(the_data_source_has_its_own_byte_order),
        cmocka_unit_test(streams_run_in_the_current_state_and_can_be_replaced),
        cmocka_unit_test(a_stream_has_its_own_byte_order_and_comes_in_parts),
        cmocka_unit_test(a_stream_may_hold_pages),
        cmocka_unit_test(downloads_end_with_their_session),
        cmocka_unit_test(dump_lists_commands_into_streams_and_passthrough),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
