#include <stdlib.h>
#include <string.h>
#include <tiffio.h>

#include "devices/codec/g3.h"
#include "devices/codec/g4.h"
#include "tests/support/shell.h"

enum { HEIGHT = 24, WIDEST = 9000, STRIDE = WIDEST / 8 };

typedef struct bitmap {
    int32_t width;
    uint8_t rows[HEIGHT][STRIDE];
} bitmap;

static void flip(uint8_t *row, uint32_t from, uint32_t to)
{
    for (uint32_t x = from; x < PL_MIN(to, WIDEST); x++)
        row[x / 8] ^= (uint8_t)(0x80 >> x % 8);
}

/* Each row is the one above with its edges moved a little, or has runs of a random scale. */
static void make_bitmap(bitmap *image, uint64_t *seed)
{
    memset(image, 0, sizeof *image);
    image->width = 1 + (int32_t)random_below(seed, random_below(seed, 2) ? 600 : WIDEST);
    const uint32_t scale = 2U << random_below(seed, 13);
    for (int y = 0; y < HEIGHT; y++) {
        uint8_t *row = image->rows[y];
        const uint32_t kind = y == 0 ? 0 : random_below(seed, 6);
        if (kind > 0)
            memcpy(row, image->rows[y - 1], STRIDE);
        for (uint32_t x = 0; kind == 0 && x < WIDEST; x += random_below(seed, scale)) {
            const uint32_t end = x + random_below(seed, scale);
            flip(row, x, end);
            x = end;
        }
        for (uint32_t x = 4; kind > 1 && x < (uint32_t)image->width; x++) {
            const uint8_t *above = image->rows[y - 1];
            const bool is_edge =
                (above[x / 8] >> (7 - x % 8) ^ above[(x - 1) / 8] >> (7 - (x - 1) % 8)) & 1;
            if (is_edge && random_below(seed, kind) == 0)
                flip(row, x - random_below(seed, 5), x + random_below(seed, 5));
        }
    }
}

/* The rows are copied to blocks of their exact size, for the sanitizer to guard. */
static void encode(const bitmap *image, uint16_t compression, bool is_portable, pl_buffer *codes)
{
    const size_t size = ((size_t)image->width + 7) / 8;
    codec_fax coder = {.use_portable_loops = is_portable};
    uint8_t *row = malloc(size);
    assert_int_equal(codec_fax_begin(&coder, codes, image->width), PL_OK);
    for (int y = 0; y < HEIGHT; y++) {
        memcpy(row, image->rows[y], size);
        if (compression == COMPRESSION_CCITTRLE)
            assert_int_equal(codec_g3_put_row(&coder, row, CODEC_G3_BARE_RUNS), PL_OK);
        else if (y > 0 && memcmp(row, image->rows[y - 1], size) == 0)
            assert_int_equal(codec_g4_repeat_row(&coder, 1), PL_OK);
        else
            assert_int_equal(codec_g4_put_row(&coder, row), PL_OK);
    }
    if (compression == COMPRESSION_CCITTFAX4)
        assert_int_equal(codec_g4_end(&coder), PL_OK);
    codec_fax_release(&coder);
    free(row);
}

static tmsize_t encode_with_libtiff(bitmap *image, uint16_t compression, uint8_t *codes,
                                    tmsize_t room)
{
    TIFF *tiff = TIFFOpen("reference.tif", "w");
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, image->width);
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, HEIGHT);
    TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, HEIGHT);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISWHITE);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, compression);
    for (uint32_t y = 0; y < HEIGHT; y++)
        assert_int_equal(TIFFWriteScanline(tiff, image->rows[y], y, 0), 1);
    TIFFClose(tiff);
    tiff = TIFFOpen("reference.tif", "r");
    const tmsize_t size = TIFFReadRawStrip(tiff, 0, codes, room);
    TIFFClose(tiff);
    return size;
}

/* T.4 and T.6 leave a coder no choices, so libtiff must give the very same bytes. */
static void both_paths_give_the_codes_of_libtiff(void **state)
{
    (void)state;
    static bitmap image;
    static uint8_t expected[HEIGHT * WIDEST];
    pl_context *context = pl_context_new();
    uint64_t seed = 4;
    for (int round = 0; round < 300; round++) {
        const uint16_t compression = round % 5 ? COMPRESSION_CCITTFAX4 : COMPRESSION_CCITTRLE;
        make_bitmap(&image, &seed);
        const tmsize_t size = encode_with_libtiff(&image, compression, expected, sizeof expected);
        for (int is_portable = 0; is_portable < 2; is_portable++) {
            pl_buffer codes = {.context = context};
            encode(&image, compression, is_portable, &codes);
            assert_int_equal(codes.size, size);
            assert_memory_equal(codes.bytes, expected, codes.size);
            pl_buffer_release(&codes);
        }
    }
    pl_context_drop(context);
}

static void white_rows_are_one_bit_each(void **state)
{
    (void)state;
    pl_context *context = pl_context_new();
    pl_buffer codes = {.context = context};
    codec_fax coder = {0};
    assert_int_equal(codec_fax_begin(&coder, &codes, 1728), PL_OK);
    assert_int_equal(codec_g4_put_white_rows(&coder, 68), PL_OK);
    assert_int_equal(codec_g4_end(&coder), PL_OK);
    assert_int_equal(codes.size, 12);
    assert_memory_equal(codes.bytes, "\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xF0\x01\x00\x10", 12);
    codec_fax_release(&coder);
    pl_buffer_release(&codes);
    pl_context_drop(context);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_paths_give_the_codes_of_libtiff),
        cmocka_unit_test(white_rows_are_one_bit_each),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
