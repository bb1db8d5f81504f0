#include "devices/raster/luminance.h"

#include <math.h>
#include <string.h>

/* IEC 61966-2-1. */
static double light_of(double encoded)
{
    return encoded <= 0.04045 ? encoded / 12.92 : pow((encoded + 0.055) / 1.055, 2.4);
}

void raster_luminance_init(raster_luminance *tables)
{
    /* The Y of sRGB's primaries under D50, as ICC profiles have them. */
    static const double red = 0.2225, blue = 0.0606;
    uint32_t previous = 0;
    memset(tables->level, 0, sizeof tables->level);
    for (int level = 0; level < 256; level++) {
        const double light = light_of(level / 255.0) * (RASTER_LUMINANCE_STEPS - 1);
        const uint32_t whole = (uint32_t)((light + 0.5) * (1 << RASTER_LUMINANCE_SHIFT));
        tables->share[0][level] = (uint32_t)(whole * red);
        tables->share[2][level] = (uint32_t)(whole * blue);
        tables->share[1][level] = whole - tables->share[0][level] - tables->share[2][level];
        const uint32_t step = whole >> RASTER_LUMINANCE_SHIFT, middle = (previous + step + 1) / 2;
        memset(tables->level + middle, level, step - middle + 1);
        if (middle > previous)
            memset(tables->level + previous, level - 1, middle - previous);
        previous = step;
    }
}
