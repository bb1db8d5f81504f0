#include "devices/pwg/header.h"

#include <endian.h>
#include <string.h>
#include <strings.h>

#include "pl/base/diagnostics.h"
#include "pl/page/media.h"

/* The offsets of the fields. */
enum {
    PWG_RASTER = 0,
    MEDIA_COLOR = 64,
    MEDIA_TYPE = 128,
    PRINT_CONTENT_OPTIMIZE = 192,
    CUT_MEDIA = 268,
    DUPLEX = 272,
    HW_RESOLUTION = 276,
    INSERT_SHEET = 300,
    JOG = 304,
    LEADING_EDGE = 308,
    MEDIA_POSITION = 324,
    MEDIA_WEIGHT_METRIC = 328,
    NUM_COPIES = 340,
    ORIENTATION = 344,
    PAGE_SIZE = 352,
    TUMBLE = 368,
    WIDTH = 372,
    HEIGHT = 376,
    BITS_PER_COLOR = 384,
    BITS_PER_PIXEL = 388,
    BYTES_PER_LINE = 392,
    COLOR_SPACE = 400,
    NUM_COLORS = 420,
    TOTAL_PAGE_COUNT = 452,
    CROSS_FEED_TRANSFORM = 456,
    FEED_TRANSFORM = 460,
    ALTERNATE_PRIMARY = 480,
    PRINT_QUALITY = 484,
    RENDERING_INTENT = 1668,
    PAGE_SIZE_NAME = 1732
};

enum { STRING_SIZE = 64, INTEGER_SIZE = 4, SRGB_WHITE = 0xFFFFFF };
enum { DEVICE_GRAY = 0, DEVICE_RGB = 1, BLACK = 3, CMYK = 6, SGRAY = 18, SRGB = 19 };

/* Ghostscript's names for the fields that a user may set. */
static const struct {
    const char *name;
    size_t offset;
    enum { STRING, INTEGER, BOOLEAN } type;
} parameters[] = {
    {"MediaColor", MEDIA_COLOR, STRING},
    {"MediaType", MEDIA_TYPE, STRING},
    {"OutputType", PRINT_CONTENT_OPTIMIZE, STRING},
    {"cupsRenderingIntent", RENDERING_INTENT, STRING},
    {"cupsPageSizeName", PAGE_SIZE_NAME, STRING},
    {"CutMedia", CUT_MEDIA, INTEGER},
    {"Duplex", DUPLEX, BOOLEAN},
    {"Tumble", TUMBLE, BOOLEAN},
    {"InsertSheet", INSERT_SHEET, BOOLEAN},
    {"Jog", JOG, INTEGER},
    {"LeadingEdge", LEADING_EDGE, INTEGER},
    {"MediaPosition", MEDIA_POSITION, INTEGER},
    {"MediaWeight", MEDIA_WEIGHT_METRIC, INTEGER},
    {"NumCopies", NUM_COPIES, INTEGER},
    {"Orientation", ORIENTATION, INTEGER},
    {"cupsInteger0", TOTAL_PAGE_COUNT, INTEGER},
    {"cupsInteger8", PRINT_QUALITY, INTEGER},
};

static void set_integer(uint8_t *header, size_t offset, uint32_t value)
{
    memcpy(header + offset, &(uint32_t){htobe32(value)}, INTEGER_SIZE);
}

static uint32_t integer_at(const uint8_t *header, size_t offset)
{
    uint32_t value = 0;
    memcpy(&value, header + offset, INTEGER_SIZE);
    return be32toh(value);
}

/* The fields are US-ASCII, and some come from the job. */
static void set_string(uint8_t *header, size_t offset, const char *text)
{
    for (size_t i = 0; i + 1 < STRING_SIZE && text[i]; i++)
        header[offset + i] = text[i] >= ' ' && text[i] <= '~' ? (uint8_t)text[i] : '?';
}

static pl_status read_parameter(pl_options *options, size_t index, uint8_t *header)
{
    const char *name = parameters[index].name;
    int64_t integer = 0;
    bool boolean = false;
    if (parameters[index].type == STRING) {
        const char *text = pl_options_string(options, name);
        set_string(header, parameters[index].offset, text ? text : "");
        return PL_OK;
    }
    PL_TRY(parameters[index].type == INTEGER
               ? pl_options_integer(options, name, 0, INT32_MAX, &integer)
               : pl_options_bool(options, name, &boolean));
    set_integer(header, parameters[index].offset, boolean ? 1 : (uint32_t)integer);
    return PL_OK;
}

static pl_status read_colour(const pl_device_setup *setup, pwg_settings *settings)
{
    int64_t space = BLACK;
    PL_TRY(pl_options_integer(setup->options, "cupsColorSpace", 0, INT32_MAX, &space));
    const bool is_rgb = space == SRGB || space == DEVICE_RGB;
    const bool is_gray = space == SGRAY || space == DEVICE_GRAY;
    if (!is_rgb && !is_gray && space != BLACK && space != CMYK)
        return pl_fail(setup->context, PL_ERROR_USAGE,
                       "-dcupsColorSpace must be 3 (black), 18 or 0 (gray), 19 or 1 (RGB) or 6 "
                       "(CMYK); -sDEVICE=gs:pwgraster has others");
    int64_t bits = is_rgb ? 8 : 1;
    int64_t chunky = 0;
    PL_TRY(pl_options_integer(setup->options, "cupsColorOrder", 0, 0, &chunky));
    PL_TRY(pl_options_integer(setup->options, "cupsBitsPerColor", 0, INT32_MAX, &bits));
    if (bits != 8 && bits != 16 && (bits != 1 || is_rgb))
        return pl_fail(setup->context, PL_ERROR_USAGE, "-dcupsBitsPerColor must be %s",
                       is_rgb ? "8 or 16 for RGB" : "1, 8 or 16");
    settings->bits_per_colour = (uint32_t)bits;
    if (is_rgb) {
        settings->format = RASTER_RGB24;
        settings->colour_count = 3;
    } else if (space == CMYK) {
        settings->format = bits == 1 ? RASTER_CMYK4 : RASTER_CMYK32;
        settings->colour_count = 4;
    } else {
        settings->format = bits == 1 ? RASTER_MONO1 : RASTER_GRAY8;
        settings->colour_count = 1;
        settings->is_inverted = is_gray == (bits == 1);
    }
    set_integer(settings->header, COLOR_SPACE, (uint32_t)space);
    set_integer(settings->header, BITS_PER_COLOR, settings->bits_per_colour);
    set_integer(settings->header, BITS_PER_PIXEL,
                settings->bits_per_colour * settings->colour_count);
    set_integer(settings->header, NUM_COLORS, settings->colour_count);
    return PL_OK;
}

static pl_status read_sheet_back(const pl_device_setup *setup, pwg_sheet_back *sheet_back)
{
    static const char *const names[] = {"Normal", "Flipped", "Rotated", "ManualTumble"};
    const char *name = pl_options_string(setup->options, "cupsBackSideOrientation");
    for (size_t i = 0; i < PL_COUNT(names); i++) {
        if (!name || strcasecmp(name, names[i]) == 0) {
            *sheet_back = (pwg_sheet_back)i;
            return PL_OK;
        }
    }
    return pl_fail(setup->context, PL_ERROR_USAGE,
                   "-scupsBackSideOrientation must be Normal, Flipped, Rotated or ManualTumble");
}

pl_status pwg_read_settings(const pl_device_setup *setup, pwg_settings *settings)
{
    *settings = (pwg_settings){0};
    set_string(settings->header, PWG_RASTER, "PwgRaster");
    set_integer(settings->header, ALTERNATE_PRIMARY, SRGB_WHITE);
    for (size_t i = 0; i < PL_COUNT(parameters); i++)
        PL_TRY(read_parameter(setup->options, i, settings->header));
    PL_TRY(pl_options_bool(setup->options, "cupsManualCopies", &settings->makes_copies));
    PL_TRY(read_sheet_back(setup, &settings->sheet_back));
    return read_colour(setup, settings);
}

pwg_side pwg_side_of(const pwg_settings *settings, const pl_page *page)
{
    const uint32_t copies = integer_at(settings->header, NUM_COPIES);
    pwg_side side = {.duplex = page->sheet.duplex,
                     .copies = PL_MAX(copies ? copies : page->sheet.copies, 1)};
    bool is_back = page->sheet.is_back_side;
    if (side.duplex == PL_SIMPLEX && integer_at(settings->header, DUPLEX)) {
        side.duplex =
            integer_at(settings->header, TUMBLE) ? PL_DUPLEX_SHORT_EDGE : PL_DUPLEX_LONG_EDGE;
        is_back = page->number % 2 == 0;
    }
    if (side.duplex == PL_SIMPLEX || !is_back)
        return side;
    const bool tumbles = side.duplex == PL_DUPLEX_SHORT_EDGE;
    const bool is_turned = settings->sheet_back == (tumbles ? PWG_MANUAL_TUMBLE : PWG_ROTATED);
    side.is_mirrored = is_turned || (settings->sheet_back == PWG_FLIPPED && tumbles);
    side.is_upside_down = is_turned || (settings->sheet_back == PWG_FLIPPED && !tumbles);
    return side;
}

size_t pwg_line_size(const pwg_settings *settings, int32_t width)
{
    return ((size_t)width * settings->bits_per_colour * settings->colour_count + 7) / 8;
}

static void set_media(uint8_t *header, const pl_sheet *sheet)
{
    const pl_media *media = pl_media_of_size(sheet->width, sheet->height);
    if (header[PAGE_SIZE_NAME] == '\0' && media && media->pwg_name)
        set_string(header, PAGE_SIZE_NAME, media->pwg_name);
    if (header[MEDIA_TYPE] == '\0')
        set_string(header, MEDIA_TYPE, sheet->media_type);
    if (integer_at(header, MEDIA_POSITION) == 0)
        set_integer(header, MEDIA_POSITION, sheet->source);
    set_integer(header, PAGE_SIZE, (uint32_t)pl_round(sheet->width));
    set_integer(header, PAGE_SIZE + INTEGER_SIZE, (uint32_t)pl_round(sheet->height));
}

pl_status pwg_append_header(pl_buffer *bytes, const pwg_settings *settings, const banded_page *page)
{
    const pwg_side side = pwg_side_of(settings, page->source);
    uint8_t header[PWG_HEADER_SIZE];
    memcpy(header, settings->header, sizeof header);
    set_media(header, &page->source->sheet);
    set_integer(header, DUPLEX, side.duplex != PL_SIMPLEX);
    set_integer(header, TUMBLE, side.duplex == PL_DUPLEX_SHORT_EDGE);
    set_integer(header, NUM_COPIES, settings->makes_copies ? 1 : side.copies);
    set_integer(header, CROSS_FEED_TRANSFORM, side.is_mirrored ? UINT32_MAX : 1);
    set_integer(header, FEED_TRANSFORM, side.is_upside_down ? UINT32_MAX : 1);
    set_integer(header, HW_RESOLUTION, (uint32_t)pl_round(page->x_resolution));
    set_integer(header, HW_RESOLUTION + INTEGER_SIZE, (uint32_t)pl_round(page->y_resolution));
    set_integer(header, WIDTH, (uint32_t)page->width);
    set_integer(header, HEIGHT, (uint32_t)page->height);
    set_integer(header, BYTES_PER_LINE, (uint32_t)pwg_line_size(settings, page->width));
    return pl_buffer_append(bytes, header, sizeof header);
}
