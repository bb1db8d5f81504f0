/* Compares pages for the conformance runner. It reads PNG, TIFF, and raw PBM and PPM.
 *
 *     pagediff REFERENCE PAGE RADIUS [PREFIX WIDTH]
 *     pagediff PAGE COPY.png
 *
 * The first form prints the pixels that disagree, the pixels inked on either page, and the most
 * that disagree in one tile. With PREFIX it also writes PREFIX.page.png, PREFIX.reference.png and
 * PREFIX.difference.png, at most WIDTH pixels wide.
 *
 * A pixel disagrees when the other page has no such value within RADIUS and the mean tone around
 * it differs too. So an edge that is one pixel off, or another screen of the same tone, agrees;
 * a missing or moved mark does not. */
#include <ctype.h>
#include <png.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tiffio.h>

enum { VALUE_SLACK = 40, TONE_SLACK = 16, TONE_RADIUS = 6, TILE = 64, SIZE_SLACK = 2 };
enum { LONGEST_SIDE = 1 << 20 };

typedef struct page {
    int32_t width, height;
    size_t stride;
    uint8_t *rgb;
} page;

__attribute__((noreturn, format(printf, 1, 2))) static void fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    putchar('\n');
    exit(EXIT_FAILURE);
}

static void *allocate(size_t count, size_t size)
{
    void *block = calloc(count, size);
    if (!block)
        fail("out of memory");
    return block;
}

static int32_t smaller(int32_t a, int32_t b)
{
    return a < b ? a : b;
}

static int32_t larger(int32_t a, int32_t b)
{
    return a > b ? a : b;
}

static page new_page(int64_t width, int64_t height)
{
    if (width < 1 || height < 1 || width > LONGEST_SIDE || height > LONGEST_SIDE)
        fail("a page cannot have %jd x %jd pixels", (intmax_t)width, (intmax_t)height);
    const size_t stride = 3 * (size_t)width;
    return (page){(int32_t)width, (int32_t)height, stride, allocate((size_t)height, stride)};
}

static uint8_t *at(const page *self, int32_t x, int32_t y)
{
    return self->rgb + (size_t)y * self->stride + 3 * (size_t)x;
}

/* Reading and writing */

static page read_png(const char *path)
{
    png_image png = {.version = PNG_IMAGE_VERSION};
    if (!png_image_begin_read_from_file(&png, path))
        fail("%s: %s", path, png.message);
    png.format = PNG_FORMAT_RGB;
    const page result = new_page(png.width, png.height);
    if (!png_image_finish_read(&png, &(png_color){255, 255, 255}, result.rgb, 0, NULL))
        fail("%s: %s", path, png.message);
    return result;
}

static void expand_bits(const page *self, int32_t y, const uint8_t *bits, bool is_set_black)
{
    for (int32_t x = 0; x < self->width; x++)
        memset(at(self, x, y), (bits[x / 8] >> (7 - x % 8) & 1) == is_set_black ? 0 : 255, 3);
}

static page read_tiff(const char *path)
{
    TIFF *tiff = TIFFOpen(path, "r");
    uint32_t width = 0, height = 0;
    uint16_t photometric = PHOTOMETRIC_MINISWHITE;
    if (!tiff || !TIFFGetField(tiff, TIFFTAG_IMAGEWIDTH, &width) ||
        !TIFFGetField(tiff, TIFFTAG_IMAGELENGTH, &height) ||
        TIFFScanlineSize64(tiff) != (width + 7) / 8)
        fail("%s is not a 1-bit TIFF file", path);
    TIFFGetField(tiff, TIFFTAG_PHOTOMETRIC, &photometric);
    const page result = new_page(width, height);
    uint8_t *bits = allocate(1, (width + 7) / 8);
    for (int32_t y = 0; y < result.height; y++) {
        if (TIFFReadScanline(tiff, bits, (uint32_t)y, 0) < 0)
            fail("%s is damaged", path);
        expand_bits(&result, y, bits, photometric == PHOTOMETRIC_MINISWHITE);
    }
    free(bits);
    TIFFClose(tiff);
    return result;
}

/* Takes the space after the number too. 0 if there is none. */
static int64_t read_pnm_number(FILE *file)
{
    int next = fgetc(file);
    for (bool is_comment = false; next != EOF && (is_comment || !isdigit(next)); next = fgetc(file))
        is_comment = next == '#' || (is_comment && next != '\n');
    int64_t number = 0;
    for (; isdigit(next) && number <= LONGEST_SIDE; next = fgetc(file))
        number = 10 * number + next - '0';
    return number;
}

static page read_pnm(const char *path, FILE *file, bool is_colour)
{
    const int64_t width = read_pnm_number(file);
    const page result = new_page(width, read_pnm_number(file));
    if (is_colour && read_pnm_number(file) != 255)
        fail("%s does not have 8-bit samples", path);
    const size_t row_size = is_colour ? result.stride : ((size_t)width + 7) / 8;
    uint8_t *bits = allocate(1, row_size);
    for (int32_t y = 0; y < result.height; y++) {
        if (fread(is_colour ? at(&result, 0, y) : bits, row_size, 1, file) != 1)
            fail("%s is cut short", path);
        if (!is_colour)
            expand_bits(&result, y, bits, true);
    }
    free(bits);
    return result;
}

static page read_page(const char *path)
{
    FILE *file = fopen(path, "rb");
    char magic[2];
    if (!file || fread(magic, sizeof magic, 1, file) != 1)
        fail("%s cannot be read", path);
    const bool is_pnm = magic[0] == 'P' && (magic[1] == '4' || magic[1] == '6');
    const page result = is_pnm                 ? read_pnm(path, file, magic[1] == '6')
                        : magic[0] == magic[1] ? read_tiff(path)
                                               : read_png(path);
    fclose(file);
    return result;
}

static void write_png(const page *self, const char *path)
{
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = (uint32_t)self->width,
                     .height = (uint32_t)self->height,
                     .format = PNG_FORMAT_RGB,
                     .flags = PNG_IMAGE_FLAG_FAST};
    if (!png_image_write_to_file(&png, path, 0, self->rgb, (int32_t)self->stride, NULL))
        fail("%s: %s", path, png.message);
}

/* Comparing */

typedef struct window {
    int32_t low, high, mean;
} window;

static window look_at(const page *self, int32_t x, int32_t y, int32_t side, int32_t channel)
{
    int32_t low = 255, high = 0, sum = 0, count = 0;
    for (int32_t v = larger(y, 0); v < smaller(y + side, self->height); v++)
        for (int32_t u = larger(x, 0); u < smaller(x + side, self->width); u++, count++) {
            const int32_t value = at(self, u, v)[channel];
            low = smaller(low, value);
            high = larger(high, value);
            sum += value;
        }
    return (window){low, high, sum / larger(count, 1)};
}

static window around(const page *self, int32_t x, int32_t y, int32_t channel, int32_t radius)
{
    return look_at(self, x - radius, y - radius, 2 * radius + 1, channel);
}

static bool is_outside(int32_t value, window range)
{
    return value < range.low - VALUE_SLACK || value > range.high + VALUE_SLACK;
}

static bool disagrees(const page *a, const page *b, int32_t x, int32_t y, int32_t radius)
{
    for (int32_t c = 0; c < 3; c++) {
        const int32_t in_a = at(a, x, y)[c], in_b = at(b, x, y)[c];
        if (abs(in_a - in_b) > VALUE_SLACK &&
            (is_outside(in_a, around(b, x, y, c, radius)) ||
             is_outside(in_b, around(a, x, y, c, radius))) &&
            abs(around(a, x, y, c, TONE_RADIUS).mean - around(b, x, y, c, TONE_RADIUS).mean) >
                TONE_SLACK)
            return true;
    }
    return false;
}

static bool is_inked(const uint8_t *rgb)
{
    return (rgb[0] & rgb[1] & rgb[2]) < 0xE0;
}

/* Prints the counts, and returns a picture of the difference. */
static page compare(const page *reference, const page *ours, int32_t radius)
{
    static const uint8_t agreed[3] = {208, 208, 208}, missing[3] = {255, 0, 0},
                         extra[3] = {0, 0, 255};
    const page difference = new_page(ours->width, ours->height);
    memset(difference.rgb, 255, difference.stride * (size_t)ours->height);
    const size_t columns = (size_t)ours->width / TILE + 1;
    int32_t *tiles = allocate(columns, sizeof *tiles), worst = 0;
    intmax_t wrong = 0, inked = 0;
    for (int32_t y = 0; y < ours->height; y++) {
        if (y % TILE == 0)
            memset(tiles, 0, columns * sizeof *tiles);
        for (int32_t x = 0; x < ours->width; x++) {
            const uint8_t *wanted = at(reference, x, y), *found = at(ours, x, y);
            if (!is_inked(wanted) && !is_inked(found))
                continue;
            const bool is_wrong = disagrees(reference, ours, x, y, radius);
            inked++;
            wrong += is_wrong;
            tiles[x / TILE] += is_wrong;
            worst = larger(worst, tiles[x / TILE]);
            const uint8_t *colour = wanted[1] < found[1] ? missing : extra;
            memcpy(at(&difference, x, y), is_wrong ? colour : agreed, 3);
        }
    }
    free(tiles);
    printf("%jd %jd %d\n", wrong, inked, (int)worst);
    return difference;
}

static void write_picture(const page *self, const char *prefix, const char *name, int32_t width)
{
    const int32_t factor = (self->width + width - 1) / width;
    const page small = new_page(self->width / factor, larger(self->height / factor, 1));
    for (int32_t y = 0; y < small.height; y++)
        for (int32_t x = 0; x < small.width; x++)
            for (int32_t c = 0; c < 3; c++)
                at(&small, x, y)[c] =
                    (uint8_t)look_at(self, x * factor, y * factor, factor, c).mean;
    char *path;
    if (asprintf(&path, "%s.%s.png", prefix, name) < 0)
        fail("out of memory");
    write_png(&small, path);
    free(path);
    free(small.rgb);
}

static int32_t positive_argument(const char *text)
{
    char *end;
    const long number = strtol(text, &end, 10);
    if (*end || number < 1 || number > LONGEST_SIDE)
        fail("%s is not a number of pixels", text);
    return (int32_t)number;
}

int main(int argc, char **argv)
{
    if (argc != 3 && argc != 4 && argc != 6)
        fail("usage: pagediff REFERENCE PAGE RADIUS [PREFIX WIDTH], or pagediff PAGE COPY.png");
    page reference = read_page(argv[1]);
    if (argc == 3) {
        write_png(&reference, argv[2]);
        free(reference.rgb);
        return EXIT_SUCCESS;
    }
    page ours = read_page(argv[2]);
    const int32_t picture_width = argc == 6 ? positive_argument(argv[5]) : 0;
    if (picture_width) {
        write_picture(&ours, argv[4], "page", picture_width);
        write_picture(&reference, argv[4], "reference", picture_width);
    }
    if (abs(ours.width - reference.width) > SIZE_SLACK ||
        abs(ours.height - reference.height) > SIZE_SLACK)
        fail("size %dx%d, not %dx%d", ours.width, ours.height, reference.width, reference.height);
    ours.width = reference.width = smaller(ours.width, reference.width);
    ours.height = reference.height = smaller(ours.height, reference.height);

    const page difference = compare(&reference, &ours, positive_argument(argv[3]));
    if (picture_width)
        write_picture(&difference, argv[4], "difference", picture_width);
    free(difference.rgb);
    free(ours.rgb);
    free(reference.rgb);
    return EXIT_SUCCESS;
}
