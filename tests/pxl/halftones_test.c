/* Section 2.1 of the supplement: the defaults, the screens and the colour controls. */
#include <stdio.h>
#include <string.h>

#include "tests/pxl/support/jobs.h"

enum { TEXT, VECTOR, RASTER, KINDS };

static const char *const kind_names[KINDS] = {"TextObjects", "VectorObjects", "RasterObjects"};

/* An object of each kind, in the colour given as decimal for the brush and as hex for a pixel. */
#define OBJECTS(rgb, hex)                                                                          \
    {                                                                                              \
        BRUSH(rgb)                                                                                 \
        ARIAL("120")                                                                               \
        AT("51,93")                                                                                \
        "TextData='M' Text", NO_PEN BRUSH(rgb) BOX("51,11,150,93"),                                \
            AT("51,11") "ColorMapping=0 ColorDepth=e8Bit SourceWidth=1 SourceHeight=1 "            \
                        "DestinationSize="                                                         \
                        "99,82 BeginImage StartLine=0 BlockHeight=1 CompressMode=0 ReadImage "     \
                        "<" hex "00> EndImage"                                                     \
    }

static const char *const gray_objects[KINDS] = OBJECTS("150,150,150", "969696");
static const char *const dull_objects[KINDS] = OBJECTS("90,120,170", "5a78aa");

#define MATRIX(size, data)                                                                         \
    " DitherMatrixDataType=eUByte DitherMatrixDepth=e8Bit DitherMatrixSize=" size                  \
    " SetHalftoneMethod <" data "> "
#define GRAY(level) BRUSH(level "," level "," level)

/* The padding would print black if it were read. */
#define STEPS MATRIX("3,2", "f0 c0 90 ff  60 30 01 ff")

static bool draws_alike(platen_pixels format, const char *first, const char *second,
                        const char *object)
{
    char bodies[2][1024];
    snprintf(bodies[0], sizeof bodies[0], "%s %s", first, object);
    snprintf(bodies[1], sizeof bodies[1], "%s %s", second, object);
    return xl_are_alike(format, "-r300", bodies[0], bodies[1]);
}

typedef struct control {
    const char *operator_name;
    platen_pixels format;
    const char *const *objects;
    int defaults[KINDS]; /* the supplement's */
    int values;
} control;

/* A kind's attribute, and AllObjectTypes, change that kind unless they give its default. */
static void check_control(const control *tested)
{
    for (int drawn = 0; drawn < KINDS; drawn++)
        for (int named = 0; named <= KINDS; named++)
            for (int value = 0; value < tested->values; value++) {
                char setting[128];
                snprintf(setting, sizeof setting, "%s=%d %s",
                         named < KINDS ? kind_names[named] : "AllObjectTypes", value,
                         tested->operator_name);
                const bool acts =
                    (named == drawn || named == KINDS) && value != tested->defaults[drawn];
                if (draws_alike(tested->format, "", setting, tested->objects[drawn]) == acts)
                    fail_msg("%s %s %s", setting, acts ? "leaves" : "changes", kind_names[drawn]);
            }
}

static void each_kind_has_its_own_screen(void **state)
{
    (void)state;
    check_control(&(control){"SetHalftoneMethod", PLATEN_MONO1, gray_objects, {0, 1, 2}, 3});
}

static void each_kind_has_its_own_adaptive_halftoning(void **state)
{
    (void)state;
    check_control(&(control){"SetAdaptiveHalftoning", PLATEN_MONO1, gray_objects, {1, 1, 1}, 2});
}

static void each_kind_has_its_own_neutral_axis(void **state)
{
    (void)state;
    check_control(&(control){"SetNeutralAxis", PLATEN_CMYK32, gray_objects, {0, 0, 1}, 2});
}

static void each_kind_has_its_own_colour_treatment(void **state)
{
    (void)state;
    for (int drawn = 0; drawn < KINDS; drawn++) {
        const char *object = dull_objects[drawn];
        assert_true(draws_alike(PLATEN_RGB24, "", "ColorTreatment=0 SetColorTreatment", object));
        assert_false(draws_alike(PLATEN_RGB24, "", "ColorTreatment=2 SetColorTreatment", object));
        for (int named = 0; named < KINDS; named++) {
            char setting[64];
            snprintf(setting, sizeof setting, "%s=eVivid SetColorTreatment", kind_names[named]);
            assert_int_equal(draws_alike(PLATEN_RGB24, "", setting, object), named != drawn);
        }
    }
}

static void toner_black_is_k_alone_and_process_black_is_not(void **state)
{
    (void)state;
    test_run run = xl_run_page(
        PLATEN_CMYK32, "",
        NO_PEN GRAY("150")
            BOX("0,0,50,50") "VectorObjects=eProcessBlack SetNeutralAxis" BOX("100,0,150,50"));
    assert_in_range(page_pixel(&run.pages[0], 25, 25), 1, 0xFE);
    assert_true(page_pixel(&run.pages[0], 125, 25) > 0xFFFFFF);
    run_release(&run);
}

/* How far yellow reaches under the cyan that starts at x = 60, in pixels at 600 dpi. */
static int32_t trap_width(const char *setting)
{
    test_run run = xl_run_page(PLATEN_CMYK32, "-r600",
                               "%s" NO_PEN BRUSH("255,255,0") BOX("0,0,10,10") BRUSH("0,160,255")
                                   BOX("10,0,20,10"),
                               setting);
    const uint32_t untrapped = page_pixel(&run.pages[0], 90, 30);
    int32_t width = 0;
    while (page_pixel(&run.pages[0], 60 + width, 30) != untrapped)
        width++;
    run_release(&run);
    return width;
}

static void trapping_has_four_widths(void **state)
{
    (void)state;
    assert_int_equal(trap_width("AllObjectTypes=eDisable SetColorTrapping"), 0);
    assert_int_equal(trap_width("AllObjectTypes=eLight SetColorTrapping"), 1);
    assert_int_equal(trap_width("AllObjectTypes=eNormal SetColorTrapping"), 2);
    assert_int_equal(trap_width("AllObjectTypes=eMax SetColorTrapping"), 4);
    assert_int_equal(trap_width(""), 2);
}

static void trapping_reaches_each_kind(void **state)
{
    (void)state;
#define YELLOW_PAGE " PushGS" BRUSH("255,255,0") FILL_PAGE "PopGS"
    for (int drawn = 0; drawn < KINDS; drawn++)
        assert_false(draws_alike(PLATEN_CMYK32, YELLOW_PAGE,
                                 "AllObjectTypes=eDisable SetColorTrapping" YELLOW_PAGE,
                                 dull_objects[drawn]));
}

static void in_a_picture_only_hard_edges_are_trapped(void **state)
{
    (void)state;
#define PICTURE(pixels)                                                                            \
    AT("2,2")                                                                                      \
    "ColorMapping=eDirectPixel ColorDepth=e8Bit SourceWidth=2 SourceHeight=1 DestinationSize=8,8 " \
    "BeginImage StartLine=0 BlockHeight=1 CompressMode=eNoCompression ReadImage <" pixels          \
    " 0000> EndImage"
    const char *untrapped = "AllObjectTypes=eDisable SetColorTrapping";
    assert_false(draws_alike(PLATEN_CMYK32, "", untrapped, PICTURE("ffff00 00ffff")));
    assert_true(draws_alike(PLATEN_CMYK32, "", untrapped, PICTURE("c0a060 80a080")));
}

static void device_matrix_sets_all_three_kinds(void **state)
{
    (void)state;
    for (int drawn = 0; drawn < KINDS; drawn++)
        assert_true(draws_alike(PLATEN_MONO1, STEPS "DeviceMatrix=eDeviceBest SetHalftoneMethod",
                                "TextObjects=0 VectorObjects=0 RasterObjects=0 SetHalftoneMethod",
                                gray_objects[drawn]));
}

static void before_class_3_device_matrix_restores_the_defaults(void **state)
{
    (void)state;
    const pl_bytes job = xl_assemble(
        ") HP-PCL XL;2;1\n", PAGE(STEPS "DeviceMatrix=0 SetHalftoneMethod" GRAY("150") FILL_PAGE));
    test_run run = run_to_pages(job, PLATEN_MONO1, "-r100");
    test_run plain = xl_run_page(PLATEN_MONO1, "", GRAY("150") FILL_PAGE);
    assert_same_pages(&run, &plain);
    run_release(&run);
    run_release(&plain);
    free_bytes(job);
}

static void assert_dots(const char *body, const char *picture)
{
    test_run run = xl_run_page(PLATEN_MONO1, "", NO_PEN "%s", body);
    xl_assert_picture(&run.pages[0], picture);
    run_release(&run);
}

static void the_example_matrix_makes_a_chequerboard(void **state)
{
    (void)state;
#define EXAMPLE                                                                                    \
    MATRIX("16,2", "8000 8000 8000 8000 8000 8000 8000 8000"                                       \
                   "0080 0080 0080 0080 0080 0080 0080 0080")
    assert_dots(EXAMPLE GRAY("64") BOX("0,0,4,3"), "#.#. .#.# #.#.");
    assert_dots(EXAMPLE GRAY("192") BOX("0,0,4,3"), "");
    assert_dots(EXAMPLE GRAY("0") BOX("0,0,4,1"), "####");
}

static void a_matrix_screens_text_vectors_images_and_patterns(void **state)
{
    (void)state;
#define GRAY_PIXEL(size, begin, read)                                                              \
    " ColorMapping=0 ColorDepth=e8Bit SourceWidth=1 SourceHeight=1 DestinationSize=" size          \
    " " begin " StartLine=0 BlockHeight=1 CompressMode=0 " read " <50505000> "
    assert_dots(STEPS GRAY("80") BOX("0,0,6,3"), "###### #..#.. ######");
    assert_dots(STEPS GRAY("160") BITMAP_FONT AT("0,3") "TextData='L' Text", "# . ##.");
    assert_dots(STEPS AT("0,0") GRAY_PIXEL("6,3", "BeginImage", "ReadImage") "EndImage",
                "###### #..#.. ######");
    assert_dots(STEPS GRAY_PIXEL("1,1", "PatternDefineID=1 PatternPersistence=0 BeginRastPattern",
                                 "ReadRastPattern") "EndRastPattern PatternSelectID=1 "
                                                    "SetBrushSource" BOX("0,0,6,3"),
                "###### #..#.. ######");
}

static void a_matrix_screens_what_passthrough_draws(void **state)
{
    (void)state;
    /* An 8-bit palette whose first colour is gray 80, and a rule of 6 by 2 in it. */
    test_run run =
        xl_run_page(PLATEN_MONO1, "",
                    STEPS AT("60,20") "PassThrough '\033*v6W' PassThrough <00 01 08 08 08 08> "
                                      "PassThrough '\033*v80a80b80c0i0S\033*l0R\033*c6a2b0P'");
    for (int32_t x = 0; x < 6; x++) {
        assert_int_equal(page_pixel(&run.pages[0], 60 + x, 20), 0);
        assert_int_equal(page_pixel(&run.pages[0], 60 + x, 21) == 0, x % 3 == 0);
    }
    run_release(&run);
}

static void the_origin_is_in_user_units(void **state)
{
    (void)state;
    assert_dots("DitherOrigin=1,1" STEPS GRAY("80") BOX("0,0,6,2"), ".#..#. ######");
    assert_dots("PushGS PageScale=2,1 SetPageScale DitherOrigin=1,0" STEPS GRAY("80")
                    BOX("0,0,3,2"),
                "###### ..#..#");
    assert_dots("PageOrigin=1,0 SetPageOrigin" STEPS GRAY("80") BOX("0,0,3,2"), ".### .#..");
}

static void a_brush_keeps_its_screen_and_pop_gs_restores_the_method(void **state)
{
    (void)state;
    assert_dots(STEPS GRAY("80") MATRIX("1,1", "01000000") BOX("0,0,3,2"), "### #..");
    assert_dots(STEPS "PushGS" MATRIX("1,1", "01000000") "PopGS" GRAY("80") BOX("0,0,3,2"),
                "### #..");
}

/* Any size, in any orientation: ink where the level is below the cell's threshold. */
static void a_matrix_is_applied_exactly_and_turns_with_the_page(void **state)
{
    (void)state;
    static uint8_t cells[256][256];
    static char hex[2 * sizeof cells + 1];
    uint64_t seed = 21;
    for (int32_t round = 0; round < 24; round++) {
        const int32_t most = round % 3 == 0 ? 256 : 9, turns = round % 4;
        const int32_t width = round == 0 ? 256 : 1 + (int32_t)random_below(&seed, (uint32_t)most);
        const int32_t height = round == 0 ? 256 : 1 + (int32_t)random_below(&seed, (uint32_t)most);
        const uint32_t level = 1 + random_below(&seed, 254);
        char *next = hex;
        for (int32_t y = 0; y < height; y++)
            for (int32_t x = 0; x < (width + 3) / 4 * 4; x++) {
                cells[y][x] = (uint8_t)random_below(&seed, 256);
                next += snprintf(next, 3, "%02x", cells[y][x]);
            }
        test_run run = xl_run(PLATEN_MONO1, "",
                              SESSION("Orientation=%d" BEGIN_PAGE "DitherOrigin=-7,-5" MATRIX(
                                  "%d,%d", "%s") GRAY("%u") NO_PEN BOX("0,0,200,200") "EndPage"),
                              turns, width, height, hex, level, level, level);
        for (int32_t y = 0; y < 100; y++)
            for (int32_t x = 0; x < 200; x++) {
                const int32_t across[] = {x, 99 - y, 199 - x, y}, down[] = {y, x, 99 - y, 199 - x};
                const uint8_t cell = cells[(down[turns] + 5) % height][(across[turns] + 7) % width];
                assert_int_equal(page_pixel(&run.pages[0], x, y) == 0, level < cell);
            }
        run_release(&run);
    }
}

/* Each row of the table of defaults is changed here, and shows in the scene. */
#define EVERY_SETTING                                                                              \
    PATTERN("1", "eSessionPattern")                                                                \
    "AllObjectTypes=eDisable SetAdaptiveHalftoning AllObjectTypes=eMax SetColorTrapping "          \
    "ColorTreatment=eVivid SetColorTreatment TextObjects=1 VectorObjects=1 RasterObjects=0 "       \
    "SetNeutralAxis DitherOrigin=1,1" STEPS BRUSH(                                                 \
        "9,99,9") "PatternSelectID=1 SetPenSource "                                                \
                  "CharAngle=9 SetCharAngle CharScale=2,2 SetCharScale CharShear=1,0 "             \
                  "SetCharShear "                                                                  \
                  "CharBoldValue=0.1 SetCharBoldValue ClipMode=eEvenOdd SetClipMode "              \
                  "FillMode=eEvenOdd "                                                             \
                  "SetFillMode ClipRegion=eInterior BoundingBox=0,0,50,50 SetClipRectangle "       \
                  "ColorSpace=eGray "                                                              \
                  "PaletteDepth=e8Bit PaletteData=[0,255] SetColorSpace LineCapStyle=1 "           \
                  "SetLineCap "                                                                    \
                  "LineJoinStyle=2 SetLineJoin LineDashStyle=[3,3] SetLineDash MiterLength=1 "     \
                  "SetMiterLimit "                                                                 \
                  "PenWidth=9 SetPenWidth ROP3=90 SetROP TxMode=1 SetPatternTxMode TxMode=1 "      \
                  "SetSourceTxMode "                                                               \
                  "PageOrigin=5,5 SetPageOrigin PageScale=2,2 SetPageScale BoundingBox=0,0,9,9 "   \
                  "RectanglePath" ARIAL("9")
#define NESTED_BOXES " BoundingBox=5,5,195,95 RectanglePath BoundingBox=20,20,60,60 RectanglePath "
#define SCENE                                                                                      \
    " PaintPath" NESTED_BOXES "PaintPath ClipRegion=eInterior SetClipReplace" BRUSH("200,180,90")  \
        BOX("10,10,100,90") GRAY("150") BOX("100,10,150,90") GRAY("60") ARIAL("40")                \
            AT("30,50") "TextData='M' Text PenWidth=6 SetPenWidth EndPoint=120,80 LinePath "       \
                        "EndPoint=70,80 LinePath "                                                 \
                        "PaintPath" AT("160,10")                                                   \
                            IMAGE("20,20") "PatternSelectID=1 SetBrushSource" BOX("160,50,180,70")

static void set_default_gs_and_begin_page_restore_the_table(void **state)
{
    (void)state;
    static const platen_pixels formats[] = {PLATEN_MONO1, PLATEN_CMYK32};
    for (size_t i = 0; i < PL_COUNT(formats); i++) {
        test_run fresh = xl_run_page(formats[i], "-r300", PATTERN("1", "eSessionPattern") SCENE);
        test_run reset = xl_run_page(formats[i], "-r300", EVERY_SETTING "SetDefaultGS" SCENE);
        test_run next =
            xl_run_page(formats[i], "-r300", EVERY_SETTING "PageCopies=0 EndPage" BEGIN_PAGE SCENE);
        assert_same_pages(&fresh, &reset);
        assert_same_pages(&fresh, &next);
        run_release(&fresh);
        run_release(&reset);
        run_release(&next);
    }
}

static void the_defaults_have_no_font_no_cursor_and_no_palette(void **state)
{
    (void)state;
    static const char *const uses[][2] = {
        {AT("9,9") "TextData='a' Text", "NoCurrentFont"},
        {"Point=1,1 SetCursorRel", "CurrentCursorUndefined"},
        {AT("9,9") "ColorMapping=eIndexedPixel ColorDepth=e1Bit SourceWidth=1 SourceHeight=1 "
                   "DestinationSize=1,1 BeginImage",
         "MissingPalette"}};
    for (size_t i = 0; i < PL_COUNT(uses); i++) {
        test_run run = xl_run(PLATEN_MONO1, "", PAGE(EVERY_SETTING "SetDefaultGS %s"), uses[i][0]);
        assert_contains(run.diagnostics, uses[i][1]);
        run_release(&run);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_has_its_own_screen),
        cmocka_unit_test(each_kind_has_its_own_adaptive_halftoning),
        cmocka_unit_test(each_kind_has_its_own_neutral_axis),
        cmocka_unit_test(each_kind_has_its_own_colour_treatment),
        cmocka_unit_test(toner_black_is_k_alone_and_process_black_is_not),
        cmocka_unit_test(trapping_has_four_widths),
        cmocka_unit_test(trapping_reaches_each_kind),
        cmocka_unit_test(in_a_picture_only_hard_edges_are_trapped),
        cmocka_unit_test(device_matrix_sets_all_three_kinds),
        cmocka_unit_test(before_class_3_device_matrix_restores_the_defaults),
        cmocka_unit_test(the_example_matrix_makes_a_chequerboard),
        cmocka_unit_test(a_matrix_screens_text_vectors_images_and_patterns),
        cmocka_unit_test(a_matrix_screens_what_passthrough_draws),
        cmocka_unit_test(the_origin_is_in_user_units),
        cmocka_unit_test(a_brush_keeps_its_screen_and_pop_gs_restores_the_method),
        cmocka_unit_test(a_matrix_is_applied_exactly_and_turns_with_the_page),
        cmocka_unit_test(set_default_gs_and_begin_page_restore_the_table),
        cmocka_unit_test(the_defaults_have_no_font_no_cursor_and_no_palette),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
