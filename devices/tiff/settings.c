#include "devices/tiff/settings.h"

#include <stdlib.h>
#include <string.h>
#include <tiff.h>
#include <time.h>

#include "pl/base/diagnostics.h"

enum { WIDEST_ADJUSTMENT = 1 << 20, LARGEST_FEATURE_SIZE = 4 };

static const struct {
    const char *name;
    uint16_t number;
} compressions[] = {{"none", COMPRESSION_NONE},    {"crle", COMPRESSION_CCITTRLE},
                    {"g3", COMPRESSION_CCITTFAX3}, {"g4", COMPRESSION_CCITTFAX4},
                    {"lzw", COMPRESSION_LZW},      {"pack", COMPRESSION_PACKBITS}};

/* T.4's scan lines for A4 and B4, and the widths that Ghostscript takes to mean them. */
static const struct {
    int32_t width, narrowest, widest;
} fax_lines[] = {{1728, 1680, 1736}, {2048, 2000, 2056}};

bool tiff_is_fax_coded(const tiff_settings *settings)
{
    return settings->compression == COMPRESSION_CCITTRLE ||
           settings->compression == COMPRESSION_CCITTFAX3 ||
           settings->compression == COMPRESSION_CCITTFAX4;
}

static pl_status read_compression(const pl_device_setup *setup, tiff_settings *settings)
{
    const char *name = pl_options_string(setup->options, "Compression");
    if (!name)
        return PL_OK;
    size_t index = 0;
    while (index < PL_COUNT(compressions) && strcmp(compressions[index].name, name) != 0)
        index++;
    if (index == PL_COUNT(compressions))
        return pl_fail(setup->context, PL_ERROR_USAGE,
                       "-sCompression=%s is not one of none, crle, g3, g4, lzw and pack", name);
    settings->compression = compressions[index].number;
    if (tiff_is_fax_coded(settings) && setup->traits.colour != PL_MONO)
        return pl_fail(setup->context, PL_ERROR_USAGE,
                       "-sCompression=%s is for 1-bit devices; %s takes none, lzw or pack", name,
                       setup->name);
    return PL_OK;
}

/* The clock is read only on request, so that by default a job always gives the same bytes. */
static pl_status read_date_time(const pl_device_setup *setup, tiff_settings *settings)
{
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    const bool has_epoch = epoch && *epoch;
    bool is_dated = has_epoch;
    PL_TRY(pl_options_bool(setup->options, "TIFFDateTime", &is_dated));
    if (!is_dated)
        return PL_OK;
    char *end = NULL;
    const time_t seconds = has_epoch ? (time_t)strtoll(epoch, &end, 10) : time(NULL);
    struct tm date;
    const bool is_date = has_epoch ? *end == '\0' && seconds >= 0 && gmtime_r(&seconds, &date)
                                   : localtime_r(&seconds, &date) != NULL;
    if (!is_date ||
        !strftime(settings->date_time, sizeof settings->date_time, "%Y:%m:%d %H:%M:%S", &date))
        return pl_fail(setup->context, PL_ERROR_USAGE,
                       "SOURCE_DATE_EPOCH is not a date, in seconds since 1970");
    return PL_OK;
}

pl_status tiff_read_settings(const pl_device_setup *setup, tiff_settings *settings)
{
    *settings = *(const tiff_settings *)setup->module->variant;
    pl_options *options = setup->options;
    int64_t adjust_width = settings->adjust_width;
    int64_t feature_size = 1;
    int64_t fill_order = FILLORDER_MSB2LSB;
    PL_TRY(read_compression(setup, settings));
    PL_TRY(pl_options_integer(options, "AdjustWidth", 0, WIDEST_ADJUSTMENT, &adjust_width));
    PL_TRY(pl_options_integer(options, "MaxStripSize", 0, INT64_MAX, &settings->max_strip_size));
    if (setup->traits.colour == PL_MONO) {
        PL_TRY(pl_options_integer(options, "FillOrder", FILLORDER_MSB2LSB, FILLORDER_LSB2MSB,
                                  &fill_order));
        PL_TRY(
            pl_options_integer(options, "MinFeatureSize", 0, LARGEST_FEATURE_SIZE, &feature_size));
    }
    PL_TRY(pl_options_bool(options, "BigEndian", &settings->is_big_endian));
    PL_TRY(pl_options_bool(options, "UseBigTIFF", &settings->is_big_tiff));
    settings->adjust_width = (int32_t)adjust_width;
    settings->is_thickened = feature_size > 1;
    settings->is_low_bit_first = fill_order == FILLORDER_LSB2MSB;
    return read_date_time(setup, settings);
}

int32_t tiff_adjusted_width(const tiff_settings *settings, int32_t width)
{
    if (settings->adjust_width > 1)
        return settings->adjust_width;
    for (size_t i = 0; settings->adjust_width == 1 && i < PL_COUNT(fax_lines); i++) {
        if (width >= fax_lines[i].narrowest && width <= fax_lines[i].widest)
            return fax_lines[i].width;
    }
    return width;
}

int32_t tiff_rows_per_strip(const tiff_settings *settings, size_t row_size, int32_t height)
{
    if (settings->max_strip_size == 0)
        return height;
    return (int32_t)PL_CLAMP(settings->max_strip_size / (int64_t)row_size, 1, height);
}
