#include "pcl/colour_space.h"

#include <math.h>
#include <string.h>

enum { SHORT_FORM = 6, BITS_PER_PRIMARY_OFFSET = 3 };

const pcl_colour_space pcl_device_rgb = {.high = {255, 255, 255}};

/* The short forms: SMPTE RGB with a gamma of 2.2, and YUV. */
static const pcl_colorimetry smpte = {
    .chromaticities = {{0.64, 0.34}, {0.31, 0.60}, {0.16, 0.07}, {0.3127, 0.3290}},
    .gamma = {2.2, 2.2, 2.2},
    .gain = {1, 1, 1},
    .encoding = {0.30, 0.59, 0.11, -0.30, -0.59, 0.89, 0.70, -0.59, -0.11},
};

double pcl_read_real(pl_reader *reader)
{
    const uint32_t bits = pl_read_u32(reader);
    float value;
    memcpy(&value, &bits, sizeof value);
    return isfinite(value) ? value : 0;
}

static void read_references(pl_reader *reader, pcl_colour_space *space)
{
    double *white = space->kind == PCL_DEVICE_CMY ? space->low : space->high;
    double *black = space->kind == PCL_DEVICE_CMY ? space->high : space->low;
    for (size_t i = 0; i < 3; i++)
        white[i] = pl_read_s16(reader);
    for (size_t i = 0; i < 3; i++)
        black[i] = pl_read_s16(reader);
}

static void read_ranges(pl_reader *reader, pcl_colour_space *space)
{
    for (size_t i = 0; i < 3; i++) {
        space->low[i] = pcl_read_real(reader);
        space->high[i] = pcl_read_real(reader);
    }
}

static void read_primaries(pl_reader *reader, pcl_colorimetry *colorimetry)
{
    for (size_t i = 0; i < 4; i++) {
        colorimetry->chromaticities[i].x = pcl_read_real(reader);
        colorimetry->chromaticities[i].y = pcl_read_real(reader);
    }
    for (size_t i = 0; i < 3; i++) {
        const double gamma = pcl_read_real(reader);
        const double gain = pcl_read_real(reader);
        colorimetry->gamma[i] = gamma > 0 ? gamma : 1;
        colorimetry->gain[i] = gain > 0 ? gain : 1;
    }
}

static void read_long_form(pl_reader *reader, pcl_colour_space *space)
{
    if (space->kind == PCL_DEVICE_RGB || space->kind == PCL_DEVICE_CMY) {
        read_references(reader, space);
        return;
    }
    if (space->kind == PCL_COLORIMETRIC_RGB)
        read_primaries(reader, &space->colorimetry);
    if (space->kind == PCL_LUMINANCE_CHROMINANCE)
        for (size_t i = 0; i < PL_COUNT(space->colorimetry.encoding); i++)
            space->colorimetry.encoding[i] = pcl_read_real(reader);
    read_ranges(reader, space);
    if (space->kind == PCL_LUMINANCE_CHROMINANCE)
        read_primaries(reader, &space->colorimetry);
}

static void use_short_form(const uint8_t bits_per_primary[3], pcl_colour_space *space)
{
    static const double lab[3] = {100, 100, 100};
    static const double yuv[3] = {1, 0.89, 0.70};
    for (size_t i = 0; i < 3; i++) {
        if (space->kind == PCL_CIE_LAB || space->kind == PCL_LUMINANCE_CHROMINANCE) {
            space->high[i] = space->kind == PCL_CIE_LAB ? lab[i] : yuv[i];
            space->low[i] = i == 0 ? 0 : -space->high[i];
        } else {
            space->high[i] = ldexp(1, bits_per_primary[i] ? bits_per_primary[i] : 8) - 1;
        }
    }
}

bool pcl_colour_space_read(pl_context *context, pl_bytes block, pcl_colour_space *space)
{
    static const size_t long_forms[PCL_SPACE_COUNT] = {18, 18, 86, 30, 122};
    if (block.size < SHORT_FORM || block.data[0] >= PCL_SPACE_COUNT)
        return false;
    *space = (pcl_colour_space){.kind = (pcl_space_kind)block.data[0], .colorimetry = smpte};
    const bool is_long = block.size >= long_forms[space->kind];
    pl_reader reader = {.bytes = block, .position = SHORT_FORM};
    if (is_long)
        read_long_form(&reader, space);
    else
        use_short_form(block.data + BITS_PER_PRIMARY_OFFSET, space);
    if (space->kind > PCL_COLORIMETRIC_RGB || (space->kind == PCL_COLORIMETRIC_RGB && is_long))
        space->id = pl_context_new_id(context);
    return true;
}

uint8_t pcl_scale_component(const pcl_colour_space *space, size_t index, double value)
{
    const double range = space->high[index] - space->low[index];
    if (range == 0)
        return value > space->low[index] ? UINT8_MAX : 0;
    const int32_t scaled = pl_round((value - space->low[index]) / range * UINT8_MAX);
    return (uint8_t)PL_CLAMP(scaled, 0, UINT8_MAX);
}
