#include "pcl/inks.h"

#include <string.h>

#include "pl/base/status.h"

enum { FORMAT_PLANAR = 2, FORMAT_BY_PIXEL = 6, LEVELS_MAX = 256, ROWS_MAX = 8 };

static bool read_planar_ink(pl_reader *reader, size_t index, size_t count, pcl_ink *ink)
{
    if (count == 2)
        return false;
    if (count == 3)
        ink->colour = (pcl_ink_colour)index;
    else
        ink->colour = index == 0 ? PCL_BLACK : (pcl_ink_colour)(index - 1);
    ink->levels = pl_read_u16(reader);
    while (1 << ink->planes < ink->levels)
        ink->planes++;
    return ink->levels >= 2 && ink->levels <= LEVELS_MAX;
}

/* Compression, orientation, bits a pixel and planes. */
static bool read_pixel_ink(pl_reader *reader, pcl_ink *ink)
{
    const uint8_t compression = pl_read_u8(reader);
    const uint8_t bits = (uint8_t)pl_read_u16(reader);
    ink->planes = pl_read_u8(reader);
    ink->has_own_compression = true;
    ink->compression = (pcl_compression)compression;
    ink->colour = bits == 1 ? PCL_BLACK : PCL_FULL_COLOUR;
    ink->levels = 2;
    if (bits == 1)
        return ink->planes == 1 &&
               (compression <= PCL_DELTA_ROW || compression == PCL_REPLACEMENT_DELTA_ROW);
    return ink->planes == 1 && compression == PCL_NEAR_LOSSLESS_RGB;
}

static bool lay_out_strip(pcl_inks *inks)
{
    int32_t strips_per_inch = inks->inks[0].y_resolution;
    inks->coarsest_x_resolution = inks->inks[0].x_resolution;
    for (const pcl_ink *ink = inks->inks; ink < inks->inks + inks->count; ink++) {
        inks->x_resolution = PL_MAX(inks->x_resolution, ink->x_resolution);
        inks->y_resolution = PL_MAX(inks->y_resolution, ink->y_resolution);
        inks->coarsest_x_resolution = PL_MIN(inks->coarsest_x_resolution, ink->x_resolution);
        strips_per_inch = PL_MIN(strips_per_inch, ink->y_resolution);
    }
    if (strips_per_inch == 0 || inks->coarsest_x_resolution == 0)
        return false;
    inks->rows = inks->y_resolution / strips_per_inch;
    for (pcl_ink *ink = inks->inks; ink < inks->inks + inks->count; ink++) {
        if (ink->y_resolution % strips_per_inch != 0 || inks->x_resolution % ink->x_resolution != 0)
            return false;
        ink->rows = ink->y_resolution / strips_per_inch;
        inks->planes += ink->rows * ink->planes;
    }
    return inks->rows <= ROWS_MAX && inks->planes <= PCL_PLANES_MAX;
}

bool pcl_inks_read(pl_bytes data, pcl_inks *inks)
{
    pl_reader reader = {.bytes = data};
    const uint8_t format = pl_read_u8(&reader);
    size_t count = pl_read_u8(&reader);
    if (format == FORMAT_BY_PIXEL)
        count = pl_read_u16(&reader);
    if ((format != FORMAT_PLANAR && format != FORMAT_BY_PIXEL) || count == 0 ||
        count > PCL_INKS_MAX)
        return false;
    *inks = (pcl_inks){.count = count};
    for (size_t i = 0; i < count; i++) {
        pcl_ink *ink = &inks->inks[i];
        ink->x_resolution = pl_read_u16(&reader);
        ink->y_resolution = pl_read_u16(&reader);
        if (!(format == FORMAT_PLANAR ? read_planar_ink(&reader, i, count, ink)
                                      : read_pixel_ink(&reader, ink)))
            return false;
    }
    return !reader.overrun && lay_out_strip(inks);
}

const pcl_ink *pcl_ink_of_plane(const pcl_inks *inks, int32_t plane, int32_t *plane_above)
{
    const pcl_ink *ink = inks->inks;
    int32_t first = 0;
    for (; plane >= first + ink->rows * ink->planes; ink++)
        first += ink->rows * ink->planes;
    const int32_t count = ink->rows * ink->planes;
    *plane_above = first + (plane - first + count - ink->planes) % count;
    return ink;
}

static void subtract(uint8_t *component, int32_t amount)
{
    *component = (uint8_t)PL_MAX(*component - amount, 0);
}

static void add_ink(const pcl_ink *ink, const pcl_seed_row *planes, size_t x, uint8_t pixel[3])
{
    if (ink->colour == PCL_FULL_COLOUR) {
        for (size_t i = 0; i < 3; i++)
            subtract(&pixel[i], planes->bytes[3 * x + i]);
        return;
    }
    int32_t level = 0;
    for (int32_t plane = 0; plane < ink->planes; plane++)
        level |= (planes[plane].bytes[x / 8] >> (7 - x % 8) & 1) << plane;
    if (level == 0)
        return;
    for (size_t i = 0; i < 3; i++)
        if (ink->colour == PCL_BLACK || ink->colour == i)
            subtract(&pixel[i], level * UINT8_MAX / (ink->levels - 1));
}

void pcl_mix_inks(const pcl_inks *inks, const pcl_seed_row *planes, int32_t row, uint8_t *pixels,
                  size_t width)
{
    memset(pixels, UINT8_MAX, 3 * width);
    for (const pcl_ink *ink = inks->inks; ink < inks->inks + inks->count; ink++) {
        const pcl_seed_row *own = planes + row * ink->rows / inks->rows * ink->planes;
        const size_t stretch = (size_t)(inks->x_resolution / ink->x_resolution);
        size_t used = 0;
        for (int32_t plane = 0; plane < ink->planes; plane++)
            used = PL_MAX(used, own[plane].used);
        const size_t inked = ink->colour == PCL_FULL_COLOUR ? (used + 2) / 3 : used * 8;
        for (size_t x = 0; x < PL_MIN(width, inked * stretch); x++)
            add_ink(ink, own, x / stretch, pixels + 3 * x);
        planes += ink->rows * ink->planes;
    }
}
