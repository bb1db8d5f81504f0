/* Colours, images, patterns and the print model. */
#include <stdio.h>
#include <string.h>

#include "tests/pxl/support/jobs.h"

#define GRAY " ColorSpace=eGray SetColorSpace "
#define BEGIN_IMAGE(mapping, depth, width, height)                                                 \
    AT("0,0")                                                                                      \
    "ColorMapping=" mapping " ColorDepth=" depth " SourceWidth=" width " SourceHeight=" height     \
    " DestinationSize=" width "," height " BeginImage "
#define BLOCK(height, mode) " StartLine=0 BlockHeight=" height " CompressMode=" mode " ReadImage "
#define USE_PATTERN(attributes) NO_PEN "PatternSelectID=1 " attributes " SetBrushSource "

static uint32_t colour_of(const char *setting)
{
    test_run run = xl_run_page(PLATEN_RGB24, "", "%s" FILL_PAGE, setting);
    const uint32_t colour = page_pixel(&run.pages[0], 5, 5);
    run_release(&run);
    return colour;
}

static void colours_come_as_bytes_reals_and_primaries(void **state)
{
    (void)state;
    assert_int_equal(colour_of(BRUSH("1,128,254")), 0x0180FE);
    assert_int_equal(colour_of(BRUSH("0.2,1,0")), 0x33FF00);
    assert_int_equal(colour_of("PrimaryArray=[1,2,3] PrimaryDepth=e8Bit SetBrushSource"), 0x010203);
    assert_int_equal(colour_of("PrimaryArray=[1,15,0] PrimaryDepth=e4Bit SetBrushSource"),
                     0x11FF00);
    assert_int_equal(colour_of(GRAY "GrayLevel=64 SetBrushSource"), 0x404040);
    assert_int_equal(colour_of(GRAY "GrayLevel=0.4 SetBrushSource"), 0x666666);
    assert_int_equal(colour_of(BRUSH("9,8,7") GRAY), 0x090807);
}

static void the_pen_has_its_own_paint(void **state)
{
    (void)state;
    test_run run =
        xl_run_page(PLATEN_RGB24, "",
                    BRUSH("255,0,0") "RGBColor=[0,0,255] SetPenSource PenWidth=4 SetPenWidth" BOX(
                        "10,10,30,30"));
    assert_int_equal(page_pixel(&run.pages[0], 20, 20), 0xFF0000);
    assert_int_equal(page_pixel(&run.pages[0], 11, 20), 0x0000FF);
    run_release(&run);
}

static void images_have_every_depth_and_mapping(void **state)
{
    (void)state;
    xl_assert_draws(GRAY BEGIN_IMAGE("eDirectPixel", "e1Bit", "3", "1")
                        BLOCK("1", "0") "<40000000> EndImage",
                    "#.#");
    xl_assert_draws(GRAY BEGIN_IMAGE("eDirectPixel", "e4Bit", "3", "1")
                        BLOCK("1", "0") "<0f800000> EndImage",
                    "#.+");
    xl_assert_draws(GRAY BEGIN_IMAGE("eDirectPixel", "e8Bit", "3", "1")
                        BLOCK("1", "0") "<00ff8000> EndImage",
                    "#.+");
    xl_assert_draws(BEGIN_IMAGE("eDirectPixel", "e1Bit", "3", "1")
                        BLOCK("1", "0") "<88800000> EndImage",
                    "RGB");
    xl_assert_draws(
        BEGIN_IMAGE("eDirectPixel", "e4Bit", "2", "1") BLOCK("1", "0") "<f00ff000> EndImage", "Ry");
    xl_assert_draws("ColorSpace=eRGB PaletteDepth=e8Bit PaletteData=[255,0,0,0,0,255] "
                    "SetColorSpace" BEGIN_IMAGE("eIndexedPixel", "e1Bit", "3", "1")
                        BLOCK("1", "0") "<40000000> EndImage",
                    "RBR");
    xl_assert_draws("ColorSpace=eGray PaletteDepth=e8Bit "
                    "PaletteData=[9,0,255,9,9,9,9,9,9,9,9,9,9,9,9,0] SetColorSpace" BEGIN_IMAGE(
                        "eIndexedPixel", "e4Bit", "4", "1") BLOCK("1", "0") "<12f00000> EndImage",
                    "#.#+");
}

static void images_scale_and_turn_with_the_page(void **state)
{
    (void)state;
    xl_assert_draws(AT("1,1") IMAGE("4,2"), ". .RRGG .BB");
    xl_assert_draws(AT("0,2") "PageAngle=90 SetPageRotation" IMAGE("2,2"), "G. RB");
}

static void rows_are_padded_as_the_block_says(void **state)
{
    (void)state;
    xl_assert_draws(GRAY BEGIN_IMAGE("eDirectPixel", "e8Bit", "2", "2") "PadBytesMultiple=1" BLOCK(
                        "2", "0") "<00ff ff00> EndImage",
                    "#. .#");
    xl_assert_draws(GRAY BEGIN_IMAGE("eDirectPixel", "e8Bit", "2", "2") "PadBytesMultiple=3" BLOCK(
                        "2", "0") "<00ff00 ff0000> EndImage",
                    "#. .#");
}

static void runs_cross_rows_and_padding(void **state)
{
    (void)state;
    xl_assert_draws(GRAY BEGIN_IMAGE("eDirectPixel", "e8Bit", "3", "4")
                        BLOCK("4", "eRLECompression") "<01 ff00 80 f6ff fd00 00ff> EndImage",
                    ".#. ... ... .##");
}

static void delta_rows_change_the_row_before(void **state)
{
    (void)state;
    xl_assert_draws(
        GRAY BEGIN_IMAGE("eDirectPixel", "e8Bit", "4", "4")
            BLOCK("3", "eDeltaRowCompression") "<0300 21ffff  0000  0400 00ff 0100>" BLOCK(
                "1", "eDeltaRowCompression") "<0200 03ff> EndImage",
        "#..# #..# ..## ..#.");
    test_run run = xl_run_page(
        PLATEN_GRAY8, "",
        GRAY AT("-200,0") "ColorMapping=0 ColorDepth=e8Bit SourceWidth=300 SourceHeight=1 "
                          "DestinationSize=300,1 BeginImage" BLOCK(
                              "1", "eDeltaRowCompression") "<0400 1f ff 02 80> EndImage");
    assert_int_equal(page_pixel(&run.pages[0], 31 + 255 + 2 - 200, 0), 0x808080);
    run_release(&run);
}

static void blocks_may_mix_compressions_and_overrun_the_image(void **state)
{
    (void)state;
    xl_assert_draws(
        GRAY BEGIN_IMAGE("eDirectPixel", "e8Bit", "2", "3")
            BLOCK("1", "0") "<00ff0000>" BLOCK("1", "eDeltaRowCompression") "<0200 00ff>" BLOCK(
                "2", "eRLECompression") "<f900> EndImage",
        "#. .# ##");
}

/* A flat 8 by 8 gray picture, coded by hand. Its one coefficient is a difference of 4 bits, which
 * the quantiser's 64 makes 8 levels a step from 128. */
#define JPEG_HEAD "ffd8 ffdb 0043 00" EIGHT(EIGHT("40")) "ffc0 000b 08 0008 0008 01 011100"
#define JPEG_TAIL(bits)                                                                            \
    "ffc4 0014 00 01" FIFTEEN_ZEROS "04 ffc4 0014 10 01" FIFTEEN_ZEROS                             \
    "00 ffda 0008 01 0100 003f00" bits "ffd9"
#define EIGHT(text) text text text text text text text text
#define FIFTEEN_ZEROS "000000000000000000000000000000"
#define LIGHT_JPEG "<" JPEG_HEAD JPEG_TAIL("43") ">" /* +8: 192 */
#define DARK_JPEG "<" JPEG_HEAD JPEG_TAIL("3b") ">"  /* -8: 64 */

static void each_jpeg_block_is_a_strip_cut_to_its_rows(void **state)
{
    (void)state;
    test_run run = xl_run_page(
        PLATEN_GRAY8, "",
        GRAY BEGIN_IMAGE("eDirectPixel", "e8Bit", "7", "12") BLOCK("8", "eJPEGCompression")
            LIGHT_JPEG BLOCK("4", "eJPEGCompression") DARK_JPEG " EndImage");
    assert_rect_equal(page_ink_bounds(&run.pages[0]), (pl_rect){0, 0, 7, 12});
    assert_int_equal(page_pixel(&run.pages[0], 0, 7), 0xC0C0C0);
    assert_int_equal(page_pixel(&run.pages[0], 0, 8), 0x404040);
    run_release(&run);
}

static void a_jpeg_may_span_blocks_and_be_a_pattern(void **state)
{
    (void)state;
    assert_int_equal(
        colour_of(
            GRAY
            "ColorMapping=0 ColorDepth=e8Bit SourceWidth=8 SourceHeight=8 DestinationSize=2,2 "
            "PatternDefineID=1 PatternPersistence=0 BeginRastPattern "
            "StartLine=0 BlockHeight=4 CompressMode=eJPEGCompression ReadRastPattern <" JPEG_HEAD
            "> "
            "StartLine=4 BlockHeight=4 CompressMode=eJPEGCompression ReadRastPattern <" JPEG_TAIL(
                "3b") "> EndRastPattern" USE_PATTERN("")),
        0x404040);
}

static void patterns_repeat_from_their_origin_at_their_size(void **state)
{
    (void)state;
    xl_assert_draws(PATTERN("1", "0") USE_PATTERN("") BOX("1,0,5,2"), ".GRGR ..B.B");
    xl_assert_draws(PATTERN("1", "0") USE_PATTERN("PatternOrigin=1,-1") BOX("0,0,2,2"), ".B GR");
    xl_assert_draws(PATTERN("1", "0") USE_PATTERN("NewDestinationSize=4,2") BOX("0,0,6,1"),
                    "RRGGRR");
    xl_assert_draws(PATTERN("1", "0") "PageScale=2,1 SetPageScale" USE_PATTERN(
                        "") "SetPageDefaultCTM" BOX("0,0,5,1"),
                    "RRGGR");
    xl_assert_draws(
        PATTERN("1", "0") "PageOrigin=0,2 SetPageOrigin PageAngle=90 SetPageRotation" USE_PATTERN(
            "") BOX("0,0,2,2"),
        "G. RB");
}

static bool is_defined_after(const char *text)
{
    test_run run = xl_run(PLATEN_MONO1, "", PAGE("%s" USE_PATTERN("")), text);
    const bool is_defined = strstr(run.diagnostics, "RasterPatternUndefined") == NULL;
    run_release(&run);
    return is_defined;
}

static void patterns_last_as_their_persistence_says(void **state)
{
    (void)state;
    assert_true(is_defined_after(PATTERN("1", "eTempPattern") "PushGS PopGS"));
    assert_false(is_defined_after("PushGS" PATTERN("1", "eTempPattern") "PopGS"));
    assert_true(is_defined_after(PATTERN("1", "eTempPattern") "PushGS" PATTERN("1", "eTempPattern")
                                     PATTERN("1", "eTempPattern") "PopGS"));
    assert_true(is_defined_after("PushGS" PATTERN("1", "ePagePattern") "PopGS"));
    assert_false(is_defined_after(PATTERN("1", "ePagePattern") "EndPage BeginPage"));
    assert_true(is_defined_after(PATTERN("1", "eSessionPattern") "EndPage BeginPage"));
}

static void all_256_rops_combine_texture_source_and_destination(void **state)
{
    (void)state;
    /* With T = F0, S = CC and D = AA in each component, the result is the ROP's own number. */
    static char text[256 * 256];
    size_t size = 0;
    for (int rop = 0; rop < 256; rop++)
        size += (size_t)snprintf(text + size, sizeof text - size,
                                 " ROP3=%d SetROP" AT("%d,%d") "StreamName='s' ExecStream", rop,
                                 rop % 16, rop / 16);
    test_run run = xl_run_page(PLATEN_RGB24, "",
                               "StreamName='s' BeginStream { ColorMapping=0 ColorDepth=e8Bit "
                               "SourceWidth=1 SourceHeight=1 DestinationSize=1,1 BeginImage" BLOCK(
                                   "1", "0") "<cccccc00> EndImage } EndStream" BRUSH("170,170,170")
                                   FILL_PAGE BRUSH("240,240,240") "%s",
                               text);
    for (int32_t rop = 0; rop < 256; rop++)
        assert_int_equal(page_pixel(&run.pages[0], rop % 16, rop / 16), rop * 0x010101);
    run_release(&run);
}

static void transparency_lets_the_page_through_white(void **state)
{
    (void)state;
#define YELLOW_GROUND NO_PEN BRUSH("255,255,0") BOX("0,0,2,2") BRUSH("0,0,0")
    xl_assert_draws(YELLOW_GROUND AT("0,0") IMAGE("2,2"), "RG B.");
    xl_assert_draws(YELLOW_GROUND "TxMode=eTransparent SetSourceTxMode" AT("0,0") IMAGE("2,2"),
                    "RG By");
    xl_assert_draws(YELLOW_GROUND PATTERN("1", "0") USE_PATTERN("") BOX("0,0,2,2"), "RG B.");
    xl_assert_draws(YELLOW_GROUND PATTERN("1", "0")
                        USE_PATTERN("") "TxMode=eTransparent SetPatternTxMode" BOX("0,0,2,2"),
                    "RG By");
}

static void an_image_needs_a_brush_only_if_its_rop_does(void **state)
{
    (void)state;
    xl_assert_draws(NO_BRUSH AT("0,0") IMAGE("2,2"), "");
    xl_assert_draws(NO_BRUSH "ROP3=204 SetROP" AT("0,0") IMAGE("2,2"), "RG B.");
}

/* With a small slice the decoder never has room for its whole steps, so the two ways must agree. */
static void any_runs_decode_to_their_bytes(void **state)
{
    (void)state;
    enum { WIDTH = 200, HEIGHT = 100, SIZE = WIDTH * HEIGHT };
    static uint8_t pixels[SIZE];
    static char hex[6 * SIZE];
    uint64_t seed = 7;
    for (uint32_t longest = 2; longest <= 128; longest *= 4) {
        char *next = hex;
        for (uint32_t at = 0; at < SIZE;) {
            const uint32_t wanted = 1 + random_below(&seed, longest);
            const uint32_t count = PL_MIN(wanted, SIZE - at);
            const bool repeats = count > 1 && random_below(&seed, 2);
            next += snprintf(next, 5, "%s%02x", random_below(&seed, 9) ? "" : "80",
                             repeats ? 257 - count : count - 1);
            for (uint32_t i = 0; i < count; i++, at++) {
                pixels[at] = repeats && i > 0 ? pixels[at - 1] : (uint8_t)random_below(&seed, 256);
                if (!repeats || i == 0)
                    next += snprintf(next, 3, "%02x", pixels[at]);
            }
        }
        test_run run = xl_run_page(
            PLATEN_GRAY8, "",
            "ColorSpace=eGray SetColorSpace" AT(
                "0,0") "ColorMapping=0 ColorDepth=e8Bit SourceWidth=200 SourceHeight=100 "
                       "DestinationSize=200,100 BeginImage StartLine=0 BlockHeight=100 "
                       "CompressMode=eRLECompression ReadImage <%s> EndImage",
            hex);
        for (size_t y = 0; y < HEIGHT; y++)
            assert_memory_equal(run.pages[0].pixels + y * run.pages[0].row_size, pixels + y * WIDTH,
                                WIDTH);
        run_release(&run);
    }
}

static void a_rop_without_the_brush_ignores_its_transparency(void **state)
{
    (void)state;
    xl_assert_draws(BRUSH("255,255,255") "TxMode=eTransparent SetPatternTxMode ROP3=204 SetROP" AT(
                        "0,0") IMAGE("2,2"),
                    "RG B.");
}

/* Red holds all eight combinations of a bit of the page, the source and the brush, and so becomes
 * the ROP's own number. Each row has one of the four pairs of transparency modes. */
static void every_rop_follows_its_truth_table_in_every_mode(void **state)
{
    (void)state;
    for (uint32_t rop = 0; rop < 256; rop++) {
#define TWO_PIXELS(y)                                                                              \
    AT("0," y)                                                                                     \
    "ColorMapping=0 ColorDepth=e8Bit SourceWidth=2 SourceHeight=1 DestinationSize=2,1 BeginImage " \
    "StartLine=0 BlockHeight=1 CompressMode=0 ReadImage <cc0000 ffffff 0000> EndImage"
#define MODES(source, pattern)                                                                     \
    " TxMode=" source " SetSourceTxMode TxMode=" pattern " SetPatternTxMode"
        test_run run = xl_run(
            PLATEN_RGB24, "",
            SESSION("CustomMediaSize=3,3 CustomMediaSizeUnits=eMillimeter BeginPage" NO_PEN BRUSH(
                "170,0,0") BOX("0,0,2,4") "ROP3=%u SetROP" BRUSH("240,0,0") TWO_PIXELS("0")
                        MODES("1", "0") TWO_PIXELS("1") BRUSH("255,255,255") MODES("0", "1")
                            TWO_PIXELS("2") MODES("1", "1") TWO_PIXELS("3") " EndPage"),
            rop);
        const uint32_t page = 0xAA, high = rop >> 4, all_white = (rop >> 6) * 0x55;
        const uint32_t white_source = (rop >> 2 & 3) * 0x05 + (rop >> 6) * 0x50;
        const uint32_t white_brush = high == (rop & 15) ? rop : page;
        const uint32_t expected[4][2] = {
            {rop, white_source}, {rop, page}, {white_brush, all_white}, {white_brush, page}};
        for (int32_t y = 0; y < 4; y++)
            for (int32_t x = 0; x < 2; x++)
                assert_int_equal(page_pixel(&run.pages[0], x, y) >> 16, expected[y][x]);
        run_release(&run);
    }
}

static void a_narrow_jpeg_is_stretched_over_its_block(void **state)
{
    (void)state;
    xl_assert_ink(GRAY BEGIN_IMAGE("eDirectPixel", "e8Bit", "16", "24")
                      BLOCK("24", "eJPEGCompression") DARK_JPEG " EndImage",
                  (pl_rect){0, 0, 16, 24});
}

static void an_image_thinner_than_a_pixel_still_shows(void **state)
{
    (void)state;
    for (int at = 4; at < 8; at++) {
        test_run run = xl_run_page(PLATEN_RGB24, "-r25", AT("0,%d") IMAGE("8,1"), at);
        assert_true(page_pixel(&run.pages[0], 0, 1) != 0xFFFFFF);
        run_release(&run);
        run = xl_run_page(PLATEN_RGB24, "-r25", AT("%d,0") IMAGE("1,8"), at);
        assert_true(page_pixel(&run.pages[0], 1, 0) != 0xFFFFFF);
        run_release(&run);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(colours_come_as_bytes_reals_and_primaries),
        cmocka_unit_test(the_pen_has_its_own_paint),
        cmocka_unit_test(images_have_every_depth_and_mapping),
        cmocka_unit_test(images_scale_and_turn_with_the_page),
        cmocka_unit_test(rows_are_padded_as_the_block_says),
        cmocka_unit_test(runs_cross_rows_and_padding),
        cmocka_unit_test(delta_rows_change_the_row_before),
        cmocka_unit_test(blocks_may_mix_compressions_and_overrun_the_image),
        cmocka_unit_test(each_jpeg_block_is_a_strip_cut_to_its_rows),
        cmocka_unit_test(a_jpeg_may_span_blocks_and_be_a_pattern),
        cmocka_unit_test(patterns_repeat_from_their_origin_at_their_size),
        cmocka_unit_test(patterns_last_as_their_persistence_says),
        cmocka_unit_test(all_256_rops_combine_texture_source_and_destination),
        cmocka_unit_test(transparency_lets_the_page_through_white),
        cmocka_unit_test(an_image_needs_a_brush_only_if_its_rop_does),
        cmocka_unit_test(any_runs_decode_to_their_bytes),
        cmocka_unit_test(a_rop_without_the_brush_ignores_its_transparency),
        cmocka_unit_test(every_rop_follows_its_truth_table_in_every_mode),
        cmocka_unit_test(a_narrow_jpeg_is_stretched_over_its_block),
        cmocka_unit_test(an_image_thinner_than_a_pixel_still_shows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
