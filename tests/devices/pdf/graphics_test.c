/* How the paths, images, patterns and overlays of whole jobs are stored. */
#include <stdio.h>
#include <stdlib.h>

#include "pl/base/buffer.h"
#include "tests/devices/support/pdf_jobs.h"

#define MUDDY_PAGE NO_PEN BRUSH("120,90,50") BOX("0,0,200,100")
#define ROP(number) " ROP3=" number " SetROP "
#define BLACK_TRIANGLE                                                                             \
    ROP("252")                                                                                     \
    BRUSH("0,0,0")                                                                                 \
    "NewPath" AT("30,20") "EndPoint=150,30 LinePath "                                              \
                          "EndPoint=80,85 LinePath PaintPath "

/* Each image as a line of its page, encoding and object number. */
static void assert_encodings(const char *expected)
{
    pdf_assert_prints("pdfimages -list out.pdf | awk 'NR > 2 { print $1, $9, $11 }'", expected);
}

static void paths_stay_vectors(void **state)
{
    (void)state;
    pdf_keep_xl(PAGE(BRUSH("200,30,30") "PenWidth=8 SetPenWidth BoundingBox=20,20,110,80 Ellipse "
                                        "LineDashStyle=[20,12] SetLineDash" BOX("130,20,185,80")));
    pdf_convert_job("");
    pdf_assert_images("");
    assert_true(pdf_holds(" c\n") && pdf_holds("S\n") && pdf_holds("[120 72 ]0 d"));
    pdf_assert_like_raster(100);
}

static void vivid_colours_are_those_of_the_raster(void **state)
{
    (void)state;
#define MUTED_IMAGE                                                                                \
    BRUSH("0,0,0")                                                                                 \
    AT("100,0")                                                                                    \
    "ColorMapping=eDirectPixel ColorDepth=e8Bit SourceWidth=1 SourceHeight=1"                      \
    " DestinationSize=90,90 BeginImage StartLine=0 BlockHeight=1 "                                 \
    "CompressMode=eNoCompression"                                                                  \
    " ReadImage <3c64aa00> EndImage"
    pdf_keep_xl(PAGE("ColorTreatment=eVivid SetColorTreatment" NO_PEN BRUSH("170,100,60")
                         BOX("0,0,90,90") MUTED_IMAGE));
    pdf_convert_job("-r100");
    pdf_assert_prints("pdftoppm -r 100 out.pdf | pamcut 70 40 1 1 >shape && "
                      "pdftoppm -r 100 out.pdf | pamcut 140 40 1 1 >image && "
                      "gpcl6 -r100 -o page.ppm job && pamcut 70 40 1 1 page.ppm | cmp - shape && "
                      "pamcut 140 40 1 1 page.ppm | cmp - image && echo same",
                      "same\n");
}

/* A 64 by 48 picture from libjpeg, of which the job lacks the last `missing` bytes. */
static void keep_jpeg_job(size_t missing)
{
    assert_int_equal(
        shell("pgmramp -diagonal 4 3 | pamenlarge 16 | pgmtoppm red-blue | pnmtojpeg >in.jpg"), 0);
    const pl_bytes jpeg = read_file("in.jpg");
    pl_buffer text = {.context = pl_context_new()};
    pl_buffer_append_text(
        &text,
        BEGIN_SESSION("") BEGIN_PAGE AT(
            "10,2") "ColorMapping=eDirectPixel ColorDepth=e8Bit SourceWidth=64 SourceHeight=48 "
                    "DestinationSize=64,48 BeginImage StartLine=0 BlockHeight=48 "
                    "CompressMode=eJPEGCompression ReadImage <");
    for (size_t i = 0; i < jpeg.size - missing; i++)
        pl_buffer_printf(&text, "%02x", jpeg.data[i]);
    pl_buffer_append_text(&text, "> EndImage EndPage" END_SESSION);
    pdf_keep_xl(pl_buffer_string(&text));
    pl_buffer_release(&text);
    pl_context_drop(text.context);
    free_bytes(jpeg);
}

static void a_jpeg_passes_through_unchanged(void **state)
{
    (void)state;
    keep_jpeg_job(0);
    pdf_convert_job("");
    assert_int_equal(shell("pdfimages -j out.pdf taken && cmp taken-000.jpg in.jpg"), 0);
    pdf_assert_like_raster(100);
}

static void a_damaged_jpeg_is_reported_and_stays_out_of_the_file(void **state)
{
    (void)state;
    keep_jpeg_job(12);
    test_run run = pdf_try_job("-r100");
    assert_contains(run.diagnostics, "damaged JPEG");
    assert_false(pdf_holds("DCTDecode"));
    pdf_assert_like_raster(100);
    run_release(&run);
}

/* 256 by 100 pixels at 300 dpi. `variant` moves its bar. */
static void add_raster(pcl_test_job *job, int variant)
{
    pcl_test_add(job, "^*p100x100Y^*t300R^*r1A^*b1M");
    for (int y = 0; y < 100; y++)
        pcl_test_add(job, "^*b6W<%02X00 07FF %02X00>", variant + y / 20, 22 - variant - y / 20);
    pcl_test_add(job, "^*rC");
}

static void bilevel_images_are_group_4_and_stored_once(void **state)
{
    (void)state;
    pcl_test_job job = {0};
    pcl_test_add(&job, CARD);
    for (int page = 0; page < 4; page++) {
        add_raster(&job, page == 2);
        pcl_test_add(&job, "\f");
    }
    pdf_keep_job(&job);
    pdf_convert_job("");
    assert_encodings("1 ccitt 2\n2 ccitt 2\n3 ccitt 8\n4 ccitt 2\n");
    pdf_assert_like_raster(300);
}

static void an_overlay_is_stored_once(void **state)
{
    (void)state;
    pcl_test_job job = {0};
    pcl_test_add(&job, CARD "^&f1y0X^*p0x700YLetterhead^*p0x800Y^*c600a100b20g2P");
    add_raster(&job, 0);
    pcl_test_add(&job, "^&f1x4XOne\fTwo\fThree\f");
    pdf_keep_job(&job);
    pdf_convert_job("");
    pdf_assert_prints(
        "qpdf --qdf out.pdf - | grep -ao 'Letterhead\\|/Form\\|/Image$\\|/PatternType'"
        " | LC_ALL=C sort | tr '\\n' ' '",
        "/Form /Image /Image /PatternType Letterhead ");
    pdf_assert_words("One Letterhead Two Letterhead Three Letterhead ");
}

/* Strips of 200 by 10 in RGB: white but for a red block, or, if asked, one strip of noise. */
static void keep_strips_job(bool has_noise)
{
    uint64_t seed = 1;
    pcl_test_job job = {0};
    pcl_test_add(&job, CARD "^*v6W<000308080808>^*t300R^*r200S^*v1N");
    for (int y = 0; y < 40; y++) {
        pcl_test_add(&job, y % 10 ? "^*b600W" : "^*rC^*p0x%dY^*r1A^*b600W", y);
        for (int x = 0; x < 600; x++) {
            const bool is_red = x / 3 > 20 + y && x / 3 < 50 + y;
            const uint32_t level = has_noise && y / 10 == 1 ? 200 + random_below(&seed, 50)
                                   : is_red && x % 3        ? (uint32_t)y
                                                            : 255;
            pcl_test_add_bytes(&job, &(uint8_t){(uint8_t)level}, 1);
        }
    }
    pdf_keep_job(&job);
}

static void strips_are_joined_however_the_page_holds_them(void **state)
{
    (void)state;
    for (int has_noise = 0; has_noise < 2; has_noise++) {
        keep_strips_job(has_noise);
        pdf_convert_job("-r300");
        pdf_assert_images("1 image 200 40\n");
        assert_int_equal(shell("pdfimages out.pdf taken && cat taken-000.p?m | ppmtoppm >taken && "
                               "gpcl6 -sDEVICE=ppmraw -r300 -o - job | pamcut 75 150 200 40 | "
                               "cmp - taken"),
                         0);
    }
}

/* Runs of black and white, of a few colours, of grays, or of any colour. */
static void add_random_runs(uint64_t *seed, uint32_t kind, size_t width, uint8_t *row)
{
    uint32_t colour = 0;
    for (size_t x = 0, left = 0; x < width; x++, left--) {
        if (left == 0) {
            left = 1 + random_below(seed, random_below(seed, 3) ? 2 : 40);
            colour = kind == 0   ? random_below(seed, 2) * 0xFFFFFF
                     : kind == 1 ? random_below(seed, 4) * 0x402010
                     : kind == 2 ? random_below(seed, 256) * 0x010101
                                 : random_below(seed, 1 << 24);
        }
        for (size_t i = 0; i < 3; i++)
            row[3 * x + i] = (uint8_t)(colour >> 8 * i);
    }
}

static void any_pixels_come_back_from_the_file(void **state)
{
    (void)state;
    enum { IMAGES = 16, WIDTH_MAX = 200, HEIGHT = 30 };
    uint64_t seed = 9;
    pcl_test_job job = {0}, expected = {0};
    pcl_test_add(&job, CARD "^*v6W<000308080808>^*t300R^*v1N");
    for (uint32_t i = 0; i < IMAGES; i++) {
        const size_t width = WIDTH_MAX - random_below(&seed, WIDTH_MAX - 20);
        pcl_test_add(&job, "^*r%zus1A", width);
        pcl_test_add(&expected, "P6\n%zu %d\n255\n", width, HEIGHT);
        for (int y = 0; y < HEIGHT; y++) {
            uint8_t row[3 * WIDTH_MAX];
            add_random_runs(&seed, i % 4, width, row);
            pcl_test_add(&job, "^*b%zuW", 3 * width);
            pcl_test_add_bytes(&job, row, 3 * width);
            pcl_test_add_bytes(&expected, row, 3 * width);
        }
        pcl_test_add(&job, "^*rC\f");
    }
    write_file("expected", (pl_bytes){expected.data, expected.size});
    free(expected.data);
    pdf_keep_job(&job);
    pdf_convert_job("");
    assert_int_equal(shell("pdfimages out.pdf back && for file in back-*; do ppmtoppm <$file; done "
                           "| cmp - expected"),
                     0);
}

/* 36 MB of samples: black rows, with a red pixel in the first and a blue one in the others. */
static void a_very_large_image_is_coded_in_bands(void **state)
{
    (void)state;
    pdf_keep_pcl("^E^&l3A^*v6W<000308080808>^*t600R^*p0x0Y^*r2400S^*r1A^*b3m4W<40 FF0000>"
                 "^*b5m10W<030004 400000FF 051386>^*rC");
    assert_int_equal(shell("gpcl6 -sDEVICE=pdfwrite -K20000 -o out.pdf job"), 0);
    pdf_assert_images("1 image 2400 1165\n1 image 2400 1165\n1 image 2400 1165\n"
                      "1 image 2400 1165\n1 image 2400 340\n");
    pdf_assert_like_raster(30);
}

#define BANDS                                                                                      \
    ROP("90")                                                                                      \
    BRUSH("250,200,0")                                                                             \
    BOX("20,10,70,90")                                                                             \
    BRUSH("200,120,40") BOX("70,10,120,90") BRUSH("100,40,160") BOX("120,10,170,90")

static void a_gradient_is_cut_out_by_its_mask(void **state)
{
    (void)state;
    pdf_keep_xl(PAGE(MUDDY_PAGE BANDS BLACK_TRIANGLE BANDS));
    pdf_convert_job("-r100 -dPDFA=1");
    pdf_assert_images("");
    pdf_assert_like_raster(100);
}

#define SLANTED_BANDS                                                                              \
    ROP("90")                                                                                      \
    BRUSH("250,200,0")                                                                             \
    "BoundingBox=0,0,120,100 Ellipse" BRUSH("100,40,160") "BoundingBox=80,0,200,100 Ellipse"

static void overlapping_bands_are_rasterised_only_under_their_mask(void **state)
{
    (void)state;
    pdf_keep_xl(PAGE(MUDDY_PAGE SLANTED_BANDS BLACK_TRIANGLE SLANTED_BANDS));
    pdf_convert_job("-r100");
    pdf_assert_prints("pdfimages -list out.pdf | awk 'NR > 2 { print ($4 < 130 && $5 < 75) }'",
                      "1\n");
    assert_false(pdf_holds("/BM"));
    pdf_assert_like_raster(100);
}

static void transparent_white_becomes_a_colour_key(void **state)
{
    (void)state;
    pdf_keep_xl(PAGE(MUDDY_PAGE BRUSH("0,0,0") "TxMode=eTransparent SetSourceTxMode" AT("20,10")
                         IMAGE("80,80")));
    pdf_convert_job("");
    pdf_assert_images("1 image 2 2\n");
    assert_true(pdf_holds("/Mask"));
    pdf_assert_like_raster(100);
}

static int mean_gray(const char *command)
{
    char *printed = shell_output("%s | pamsumm -mean -brief", command);
    const int mean = (int)strtol(printed, NULL, 10);
    free(printed);
    return mean;
}

/* A tile of 5 by 3 dots at 300 dpi is one pixel of a screen; a third of it is black. */
static void a_fine_pattern_keeps_its_tone_on_a_screen(void **state)
{
    (void)state;
    pdf_keep_pcl(CARD "^*c7g11W<0000 0100 0003 0005 C0 30 08>^*p0x0Y^*c600a600b4P");
    pdf_convert_job("");
    assert_in_range(mean_gray("pdftoppm -gray -r 70 -x 25 -y 45 -W 120 -H 120 out.pdf"), 162, 178);
}

static void a_pattern_of_any_width_repeats_in_step(void **state)
{
    (void)state;
    pdf_keep_xl(
        PAGE("ColorSpace=eGray PaletteDepth=e8Bit PaletteData=[255,0] SetColorSpace "
             "ColorMapping=eIndexedPixel ColorDepth=e1Bit SourceWidth=3 SourceHeight=2 "
             "DestinationSize=21,14 PatternDefineID=1 PatternPersistence=0 BeginRastPattern "
             "StartLine=0 BlockHeight=2 CompressMode=eNoCompression ReadRastPattern "
             "<80000000 60000000> EndRastPattern PatternSelectID=1 SetBrushSource" FILL_PAGE));
    pdf_convert_job("-r100");
    assert_true(pdf_holds("/XStep 6"));
    pdf_assert_like_raster(100);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(paths_stay_vectors),
        cmocka_unit_test(vivid_colours_are_those_of_the_raster),
        cmocka_unit_test(a_jpeg_passes_through_unchanged),
        cmocka_unit_test(a_damaged_jpeg_is_reported_and_stays_out_of_the_file),
        cmocka_unit_test(bilevel_images_are_group_4_and_stored_once),
        cmocka_unit_test(an_overlay_is_stored_once),
        cmocka_unit_test(strips_are_joined_however_the_page_holds_them),
        cmocka_unit_test(any_pixels_come_back_from_the_file),
        cmocka_unit_test(a_very_large_image_is_coded_in_bands),
        cmocka_unit_test(a_gradient_is_cut_out_by_its_mask),
        cmocka_unit_test(overlapping_bands_are_rasterised_only_under_their_mask),
        cmocka_unit_test(transparent_white_becomes_a_colour_key),
        cmocka_unit_test(a_fine_pattern_keeps_its_tone_on_a_screen),
        cmocka_unit_test(a_pattern_of_any_width_repeats_in_step),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
