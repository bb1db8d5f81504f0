/* The errors and warnings of appendix K, and where they are reported. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/pxl/support/jobs.h"

#define STREAM(name, body) " StreamName='" name "' BeginStream { " body " } EndStream "
#define EXEC(name) " StreamName='" name "' ExecStream "
#define LINE_DATA(count, data) AT("0,0") "NumberOfPoints=" count " PointType=eUByte LinePath " data
#define INDEXED_IMAGE                                                                              \
    AT("0,0")                                                                                      \
    "ColorMapping=eIndexedPixel ColorDepth=e4Bit SourceWidth=1 SourceHeight=1 "                    \
    "DestinationSize=1,1 BeginImage"
#define HEADER(size, data)                                                                         \
    "FontName='f' FontFormat=0 BeginFontHeader FontHeaderLength=" size " ReadFontHeader <" data    \
    "> EndFontHeader"
#define CHARACTER(size, data)                                                                      \
    BITMAP_FONT "FontName='dots' BeginChar CharCode=1 CharDataSize=" size " ReadChar <" data ">"
#define BITMAP_START "00 00 0115 fe 00 0001 "
#define TRUETYPE_START "00 00 0115 01 00 0001 "
#define NULL_SEGMENT " ffff 00000000"

typedef struct example {
    const char *report; /* the name and the operator */
    const char *body;   /* of a page */
} example;

static const example errors[] = {
    {"IllegalOperatorSequence, operator EndImage", "EndImage"},
    {"IllegalOperatorSequence, operator BeginPage", "BeginPage"},
    {"IllegalOperatorSequence, operator NewPath", "BeginScan NewPath"},
    {"IllegalOperatorSequence, operator EndSession", "EndSession"},
    {"IllegalTag", "#45"},
    {"IllegalTag", "#c6"},
    {"IllegalTag", "#c001 NewPath"},
    {"IllegalTag", "NewPath <00>"},
    {"InternalOverflow, operator SetPageScale", "PageScale=32767,1 SetPageScale PageScale=32767,1 "
                                                "SetPageScale PageScale=32767,1 SetPageScale"},
    {"IllegalArraySize, operator SetBrushSource", BRUSH("1,2")},
    {"IllegalArraySize, operator SetColorSpace",
     "ColorSpace=eRGB PaletteDepth=e8Bit PaletteData=[1,2,3] SetColorSpace"},
    {"IllegalArraySize, operator SetLineDash", "LineDashStyle=[] SetLineDash"},
    {"IllegalArraySize, operator SetCharSubMode", "CharSubModeArray=[] SetCharSubMode"},
    {"IllegalArraySize, operator Text",
     BITMAP_FONT AT("0,0") "TextData='LL' XSpacingData=[1] Text"},
    {"IllegalAttribute, operator BeginPage", "EndPage Point=1,1 BeginPage"},
    {"IllegalAttribute, operator NewPath", "300=1 NewPath"},
    {"IllegalAttribute, operator SetColorTrapping", "TextObjects=eMax SetColorTrapping"},
    {"IllegalAttributeCombination, operator BeginPage", "EndPage MediaSize=0" BEGIN_PAGE},
    {"IllegalAttributeCombination, operator SetBrushSource", "NullBrush=0" BRUSH("0,0,0")},
    {"IllegalAttributeCombination, operator SetFont", "PCLSelectFont='x'" ARIAL("10")},
    {"IllegalAttributeCombination, operator SetHalftoneMethod",
     "DeviceMatrix=0 DitherMatrixSize=1,1 SetHalftoneMethod"},
    {"IllegalAttributeDataType, operator SetCursor", "Point=sint16:1 SetCursor"},
    {"IllegalAttributeDataType, operator SetCursor", "Point=real32:1,1 SetCursor"},
    {"IllegalAttributeValue, operator SetLineCap", "LineCapStyle=4 SetLineCap"},
    {"IllegalAttributeValue, operator SetPageRotation", "PageAngle=45 SetPageRotation"},
    {"IllegalAttributeValue, operator SetCharAngle", "CharAngle=real32:nan SetCharAngle"},
    {"IllegalAttributeValue, operator SetBrushSource", BRUSH("0.5,1.5,0")},
    {"IllegalAttributeValue, operator SetLineDash", "LineDashStyle=[0,0] SetLineDash"},
    {"IllegalAttributeValue, operator SetNeutralAxis", "TextObjects=2 SetNeutralAxis"},
    {"IllegalAttributeValue, operator SetHalftoneMethod",
     "DitherMatrixSize=257,1 SetHalftoneMethod"},
    {"IllegalAttributeValue, operator RoundRectangle",
     "BoundingBox=9,9,0,0 EllipseDimension=1,1 RoundRectangle"},
    {"MissingAttribute, operator SetCursor", "SetCursor"},
    {"MissingAttribute, operator SetBrushSource", "PatternOrigin=1,1 SetBrushSource"},
    {"MissingAttribute, operator SetFont", "FontName='a' CharSize=1 SetFont"},
    {"CurrentCursorUndefined, operator SetCursorRel", AT("1,1") "NewPath Point=1,1 SetCursorRel"},
    {"CurrentCursorUndefined, operator LinePath", "EndPoint=1,1 LinePath"},
    {"CurrentCursorUndefined, operator BeginImage", IMAGE("1,1")},
    {"CurrentCursorUndefined, operator Text", BITMAP_FONT "TextData='L' Text"},
    {"NoCurrentFont, operator TextPath", AT("1,1") "TextData='a' TextPath"},
    {"BadFontData, operator Text",
     BITMAP_FONT AT("9,9") "CharScale=2,2 SetCharScale TextData='L' Text"},
    {"DataSourceNotOpen, operator LinePath", "CloseDataSource" LINE_DATA("1", "<0101>")},
    {"DataSourceNotOpen, operator ReadStream", "CloseDataSource" STREAM("a", "")},
    {"ExtraData, operator LinePath", LINE_DATA("1", "<010101>")},
    {"IllegalDataLength, operator BezierPath",
     AT("0,0") "NumberOfPoints=1 PointType=eUByte BezierPath <0101>"},
    {"IllegalDataValue, operator ScanLineRel", "BeginScan ScanLineRel <03 0000 0000 0001 01 0101>"},
    {"IllegalDataValue, operator EndImage",
     AT("0,0") FOUR_COLOURS " DestinationSize=1,1 BeginImage StartLine=0 BlockHeight=2 "
                            "CompressMode=eJPEGCompression ReadImage <0000> EndImage"},
    {"MissingData, operator LinePath", LINE_DATA("2", "<0101>")},
    {"MissingData, operator LinePath", LINE_DATA("2", "")},
    {"MissingData, operator ScanLineRel", "BeginScan ScanLineRel <03 0000 0000 0002 00 0101>"},
    {"MissingData, operator ReadImage",
     AT("0,0") FOUR_COLOURS " DestinationSize=1,1 BeginImage StartLine=0 BlockHeight=2 "
                            "CompressMode=eRLECompression ReadImage <f900>"},
    {"MissingData, operator ExecStream", STREAM("a", "Point=1,1") EXEC("a")},
    {"CannotReplaceCharacter, operator BeginChar", "FontName='Arial           ' BeginChar"},
    {"FontUndefined, operator BeginChar", "FontName='none' BeginChar"},
    {"FontNameAlreadyExists, operator BeginFontHeader", BITMAP_FONT BITMAP_FONT},
    {"ImagePaletteMismatch, operator BeginImage",
     "ColorSpace=eGray PaletteDepth=e8Bit PaletteData=[0,255] SetColorSpace" INDEXED_IMAGE},
    {"MissingPalette, operator BeginImage", INDEXED_IMAGE},
    {"DataSourceNotClosed, operator OpenDataSource", "SourceType=0 DataOrg=0 OpenDataSource"},
    {"FSTMismatch, operator ReadChar", CHARACTER("6", "01 00 0002 0001")},
    {"UnsupportedCharacterClass, operator ReadChar", CHARACTER("10", "00 09 0000 0000 0000 0000")},
    {"UnsupportedCharacterFormat, operator ReadChar", CHARACTER("10", "09 00 0000 0000 0000 0000")},
    {"IllegalCharacterData, operator ReadChar", CHARACTER("10", "00 00 0000 0000 0008 0008")},
    {"IllegalFontData", HEADER("3", "000001")},
    {"IllegalFontHeaderFields, operator ReadFontHeader",
     HEADER("14", "00 00 0115 07 00 0001" NULL_SEGMENT)},
    {"IllegalNullSegmentSize",
     HEADER("25", BITMAP_START "4252 00000004 0064 0064 ffff 00000001 00")},
    {"IllegalFontSegment", HEADER("24", TRUETYPE_START "4252 00000004 0064 0064" NULL_SEGMENT)},
    {"MissingRequiredSegment", HEADER("14", BITMAP_START NULL_SEGMENT)},
    {"IllegalGlobalTrueTypeSegment",
     HEADER("22", TRUETYPE_START "4754 00000002 0000" NULL_SEGMENT)},
    {"IllegalGalleyCharacterSegment",
     HEADER("22", TRUETYPE_START "4743 00000002 0000" NULL_SEGMENT)},
    {"IllegalVerticalTxSegment", HEADER("22", TRUETYPE_START "5654 00000002 0000" NULL_SEGMENT)},
    {"IllegalBitmapResolutionSegment",
     HEADER("22", BITMAP_START "4252 00000002 0064" NULL_SEGMENT)},
    {"StreamUndefined, operator ExecStream", EXEC("none")},
    {"StreamNestingError, operator ExecStream", STREAM("a", EXEC("a")) EXEC("a")},
    {"StreamAlreadyRunning, operator ExecStream",
     STREAM("a", EXEC("b")) STREAM("b", EXEC("a")) EXEC("a")},
    {"StreamAlreadyRunning, operator BeginStream", STREAM("a", STREAM("a", "")) EXEC("a")},
    {"InternalStreamError, operator EndSession", STREAM("a", "EndPage EndSession") EXEC("a")},
    {"IllegalStreamHeader, operator ExecStream",
     "StreamName='a' BeginStream StreamDataLength=1 ReadStream <85> EndStream" EXEC("a")},
    {"ColorSpaceMismatch, operator SetPenSource", "GrayLevel=0 SetPenSource"},
    {"ColorSpaceMismatch, operator SetBrushSource",
     "ColorSpace=eGray SetColorSpace" BRUSH("0,0,0")},
    {"RasterPatternUndefined, operator SetBrushSource", "PatternSelectID=1 SetBrushSource"},
    {"ClipModeMismatch, operator SetClipReplace", "ClipRegion=eExterior SetClipReplace"},
    {"ClipModeMismatch, operator SetClipIntersect", "ClipRegion=eExterior SetClipIntersect"},
    {"ClipModeMismatch, operator SetClipRectangle",
     "ClipRegion=eExterior BoundingBox=0,0,1,1 SetClipRectangle"},
    {"SymbolSetRemapUndefined, operator SetFont",
     "FontName='Arial           ' CharSize=1 SymbolSet=18540 SetFont"},
    {"FontUndefinedNoSubstituteFound, operator SetFont",
     "FontName='' CharSize=1 SymbolSet=277 SetFont"},
};

static const example warnings[] = {
    {"IllegalMediaSize, operator BeginPage", "EndPage MediaSize=77 BeginPage"},
    {"IllegalMediaSize, operator BeginPage", "EndPage MediaSize='NO SUCH' BeginPage"},
    {"IllegalMediaSize, operator BeginPage",
     "EndPage CustomMediaSize=0,1 CustomMediaSizeUnits=eInch BeginPage"},
    {"IllegalMediaSize, operator BeginPage",
     "EndPage CustomMediaSize=1,1 CustomMediaSizeUnits=3 BeginPage"},
    {"IllegalMediaSource, operator BeginPage", "EndPage MediaSource=200 BeginPage"},
    {"IllegalMediaDestination, operator BeginPage", "EndPage MediaDestination=4 BeginPage"},
    {"IllegalOrientation, operator BeginPage", "EndPage Orientation=5 BeginPage"},
    {"UndefinedFontNotRemoved - none, operator RemoveFont", "FontName='none' RemoveFont"},
    {"InternalFontNotRemoved - Arial, operator RemoveFont",
     "FontName='Arial           ' RemoveFont"},
    {"UndefinedStreamNotRemoved - none, operator RemoveStream", "StreamName='none' RemoveStream"},
    {"StreamAlreadyRunning - a, operator RemoveStream",
     STREAM("a", "StreamName='a' RemoveStream") EXEC("a")},
    {"Courier substituted for Unheard Of, operator SetFont",
     "FontName='Unheard Of' CharSize=1 SymbolSet=277 SetFont"},
};

static void check_examples(const example *examples, size_t count, platen_result result)
{
    for (size_t i = 0; i < count; i++) {
        test_run run = xl_run(PLATEN_MONO1, "-r10", PAGE("%s"), examples[i].body);
        assert_contains(run.diagnostics, examples[i].report);
        assert_int_equal(run.result, result);
        run_release(&run);
    }
}

static test_run run_with_header(const char *header, const char *text)
{
    const pl_bytes job = xl_assemble(header, text);
    const test_run run = run_to_pages(job, PLATEN_GRAY8, "-r100");
    free_bytes(job);
    return run;
}

static void assert_fails(test_run run, const char *report)
{
    assert_contains(run.diagnostics, report);
    assert_int_equal(run.result, PLATEN_FAILED);
    run_release(&run);
}

#define ENTER "\033%-12345X@PJL ENTER LANGUAGE=PCLXL\n"

static void each_error_is_raised_by_name(void **state)
{
    (void)state;
    check_examples(errors, PL_COUNT(errors), PLATEN_FAILED);
}

static void each_warning_is_raised_by_name_and_the_job_goes_on(void **state)
{
    (void)state;
    check_examples(warnings, PL_COUNT(warnings), PLATEN_OK);
}

static void stream_headers_are_checked(void **state)
{
    (void)state;
    assert_fails(run_with_header(ENTER "' HP-PCL XL;2;0\n", PAGE("")), "UnsupportedBinding");
    assert_fails(run_with_header(ENTER ") HP-PCL XY;2;0\n", PAGE("")), "UnsupportedClassName");
    assert_fails(run_with_header(ENTER ") HP-PCL XL;4;0\n", PAGE("")), "UnsupportedProtocol");
    assert_fails(run_with_header(ENTER ") HP-PCL XL\n", PAGE("")), "IllegalStreamHeader");
    assert_fails(run_with_header(ENTER, PAGE("")), "IllegalStreamHeader");
}

static void streams_nest_from_class_2_1_on(void **state)
{
    (void)state;
    const char *text = PAGE(STREAM("a", "") STREAM("b", EXEC("a")) EXEC("b"));
    assert_fails(run_with_header(") HP-PCL XL;2;0\n", text), "IllegalOpSequence");
    test_run run = run_with_header(") HP-PCL XL;2;1\n", text);
    assert_int_equal(run.result, PLATEN_OK);
    run_release(&run);
}

static test_run run_nested(int depth)
{
    char text[8192] = STREAM("1", BOX("0,0,1,1"));
    for (int i = 2; i <= depth; i++)
        snprintf(text + strlen(text), sizeof text - strlen(text), STREAM("%d", EXEC("%d")), i,
                 i - 1);
    return xl_run(PLATEN_RGB24, "", PAGE(NO_PEN "%s" EXEC("%d")), text, depth);
}

static void streams_nest_32_deep(void **state)
{
    (void)state;
    test_run run = run_nested(32);
    xl_assert_picture(&run.pages[0], "#");
    run_release(&run);
    assert_fails(run_nested(33), "StreamStackFull");
}

static void the_graphics_stack_has_an_end(void **state)
{
    (void)state;
    static char pushes[2 * 10001 + 1];
    for (size_t i = 0; i + 1 < sizeof pushes; i++)
        pushes[i] = "61"[i % 2];
    assert_fails(xl_run(PLATEN_MONO1, "", PAGE("#%s"), pushes),
                 "MaxGSLevelsExceeded, operator PushGS, position 10004");
}

static void limits_and_memory_have_their_names(void **state)
{
    (void)state;
    assert_fails(
        xl_run(PLATEN_MONO1, "",
               SESSION("CustomMediaSize=1000,1000 CustomMediaSizeUnits=eInch BeginPage EndPage")),
        "InternalOverflow, operator BeginPage");
    static char pushes[2 * 9000 + 1];
    for (size_t i = 0; i + 1 < sizeof pushes; i++)
        pushes[i] = "61"[i % 2];
    char *text = NULL;
    assert_true(asprintf(&text, PAGE("#%s"), pushes) > 0);
    const pl_bytes job = xl_assemble(XL_LOW_BYTE_FIRST, text);
    assert_fails(run_to_pages(job, PLATEN_MONO1, "-r10 -K2000"),
                 "InsufficientMemory, operator PushGS");
    free_bytes(job);
    free_bytes((pl_bytes){(const uint8_t *)text, 0});
}

static void streams_on_mass_storage_run_and_stay(void **state)
{
    (void)state;
    test_run run =
        run_with_header("\033%-12345X@PJL FSDOWNLOAD FORMAT:BINARY SIZE=24 NAME=\"0:\\form\"\n"
                        ") HP-PCL XL;3;0\n\xe0\1\1\2\2\xf8\x42\xa0" ENTER XL_LOW_BYTE_FIRST,
                        PAGE(NO_PEN "StreamName='0:\\form' RemoveStream" EXEC("0:\\form")));
    assert_contains(run.diagnostics, "MassStorageStreamNotRemoved");
    assert_rect_equal(page_ink_bounds(&run.pages[0]), (pl_rect){1, 1, 2, 2});
    run_release(&run);
}

static void error_report_chooses_where_reports_go(void **state)
{
    (void)state;
    static const struct {
        bool back_channel, error_page, warnings;
    } modes[] = {{0, 0, 0}, {1, 0, 1}, {0, 1, 1}, {1, 1, 1}, {1, 0, 0}, {0, 1, 0}, {1, 1, 0}};
    for (size_t mode = 0; mode < PL_COUNT(modes); mode++) {
        test_run run = xl_run(
            PLATEN_MONO1, "-r50",
            BEGIN_SESSION("ErrorReport=%zu") BEGIN_PAGE "EndPage" BEGIN_PAGE "SetCursor", mode);
        assert_contains(run.diagnostics, "MissingAttribute, operator SetCursor, position 6");
        assert_string_equal((const char *)run.replies.data,
                            modes[mode].back_channel
                                ? "PCL XL error\n    Subsystem:  KERNEL\n    Error:      "
                                  "MissingAttribute\n    Operator:   SetCursor\n    Position:   6\n"
                                : "");
        assert_int_equal(run.page_count, 1 + modes[mode].error_page);
        assert_int_equal(pl_rect_is_empty(page_ink_bounds(&run.pages[run.page_count - 1])),
                         !modes[mode].error_page);
        run_release(&run);

        run = xl_run(PLATEN_MONO1, "-r50",
                     BEGIN_SESSION("ErrorReport=%zu") "FontName='x' RemoveFont EndSession", mode);
        assert_int_equal(run.page_count, modes[mode].error_page && modes[mode].warnings);
        assert_int_equal(run.replies.size > 0, modes[mode].back_channel && modes[mode].warnings);
        run_release(&run);
    }
}

static void the_option_overrides_error_report(void **state)
{
    (void)state;
    test_run run = xl_run(PLATEN_MONO1, "-r50 -E2", PAGE("SetCursor"));
    assert_int_equal(run.page_count, 1);
    run_release(&run);
}

static void the_next_job_runs_after_an_error(void **state)
{
    (void)state;
    test_run run =
        run_with_header(XL_LOW_BYTE_FIRST,
                        PAGE("EndPage" BEGIN_PAGE "SetCursor") "#1b252d313233343558 #2920 "
                                                               "#48502d50434c20584c3b333b300a" PAGE(
                                                                   NO_PEN BOX("1,1,2,2")));
    assert_int_equal(run.page_count, 2);
    assert_rect_equal(page_ink_bounds(&run.pages[1]), (pl_rect){1, 1, 2, 2});
    assert_fails(run, "MissingAttribute");
}

static void a_job_cut_anywhere_is_an_error_and_keeps_what_it_drew(void **state)
{
    (void)state;
    const char *start = BEGIN_SESSION("ErrorReport=eErrorPage") BEGIN_PAGE NO_PEN BOX("1,1,2,2");
    const pl_bytes first = xl_assemble(XL_LOW_BYTE_FIRST, start);
    const pl_bytes job =
        xl_assemble(XL_LOW_BYTE_FIRST,
                    BEGIN_SESSION("ErrorReport=eErrorPage") BEGIN_PAGE NO_PEN BOX("1,1,2,2")
                        AT("5,5") IMAGE("2,2") LINE_DATA("1", "<0101>") "EndPage EndSession");
    for (size_t size = first.size; size < job.size; size++) {
        test_run run = run_to_pages((pl_bytes){job.data, size}, PLATEN_GRAY8, "-r100");
        assert_int_equal(run.page_count, 1);
        assert_int_equal(page_pixel(&run.pages[0], 1, 1), 0);
        assert_fails(run, "cut short");
    }
    free_bytes(first);
    free_bytes(job);
}

static void an_image_cut_short_keeps_its_rows(void **state)
{
    (void)state;
    test_run run = xl_run(PLATEN_RGB24, "",
                          BEGIN_SESSION("") BEGIN_PAGE AT("0,0") FOUR_COLOURS
                          " DestinationSize=2,2 BeginImage StartLine=0 BlockHeight=2 "
                          "CompressMode=0 ReadImage #fb10ff000000ff000000ff");
    xl_assert_picture(&run.pages[0], "RG");
    assert_fails(run, "cut short");
}

static void the_error_page_is_on_the_paper_of_the_job(void **state)
{
    (void)state;
    test_run run =
        xl_run(PLATEN_MONO1, "-r50",
               BEGIN_SESSION("ErrorReport=eErrorPage") "MediaSize=1 BeginPage SetCursor");
    assert_int_equal(run.pages[0].height, 14 * 50);
    assert_fails(run, "MissingAttribute");
}

static void an_unknown_name_of_paper_adds_no_error_page(void **state)
{
    (void)state;
    test_run run =
        xl_run(PLATEN_MONO1, "-r10",
               BEGIN_SESSION(
                   "ErrorReport=eErrorPage") "MediaSize='OFICIO 2' BeginPage EndPage EndSession");
    assert_contains(run.diagnostics, "OFICIO 2");
    assert_int_equal(run.page_count, 1);
    run_release(&run);
}

static void streams_that_multiply_are_stopped_by_their_work(void **state)
{
    (void)state;
    char text[8192] = STREAM("0", "#57575757575757575757575757575757575757575757575757");
    for (int i = 1; i <= 30; i++)
        snprintf(text + strlen(text), sizeof text - strlen(text),
                 STREAM("%d", EXEC("%d") EXEC("%d")), i, i - 1, i - 1);
    test_run run = xl_run(PLATEN_MONO1, "-dMaxReplay=320000", PAGE("%s" EXEC("30")), text);
    const char *position = strstr(run.diagnostics, "position ");
    assert_non_null(position);
    assert_in_range(strtol(position + strlen("position "), NULL, 10), 5000, 320000 / 32);
    assert_fails(run, "-dMaxReplay");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_error_is_raised_by_name),
        cmocka_unit_test(each_warning_is_raised_by_name_and_the_job_goes_on),
        cmocka_unit_test(stream_headers_are_checked),
        cmocka_unit_test(streams_nest_from_class_2_1_on),
        cmocka_unit_test(streams_nest_32_deep),
        cmocka_unit_test(the_graphics_stack_has_an_end),
        cmocka_unit_test(limits_and_memory_have_their_names),
        cmocka_unit_test(streams_on_mass_storage_run_and_stay),
        cmocka_unit_test(error_report_chooses_where_reports_go),
        cmocka_unit_test(the_option_overrides_error_report),
        cmocka_unit_test(the_next_job_runs_after_an_error),
        cmocka_unit_test(a_job_cut_anywhere_is_an_error_and_keeps_what_it_drew),
        cmocka_unit_test(an_image_cut_short_keeps_its_rows),
        cmocka_unit_test(the_error_page_is_on_the_paper_of_the_job),
        cmocka_unit_test(an_unknown_name_of_paper_adds_no_error_page),
        cmocka_unit_test(streams_that_multiply_are_stopped_by_their_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
