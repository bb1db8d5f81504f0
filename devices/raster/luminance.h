/* The gray of an sRGB colour: the level whose luminance is the colour's. Grays keep their level. */
#ifndef DEVICES_RASTER_LUMINANCE_H
#define DEVICES_RASTER_LUMINANCE_H

#include <stdint.h>

enum { RASTER_LUMINANCE_STEPS = 4096, RASTER_LUMINANCE_SHIFT = 8 };

typedef struct raster_luminance {
    uint32_t share[3][256];                    /* of red, green and blue, in 1/256 of a step */
    uint8_t level[RASTER_LUMINANCE_STEPS + 4]; /* vector loads read four bytes at a time */
} raster_luminance;

void raster_luminance_init(raster_luminance *tables);

static inline uint8_t raster_gray_of(const raster_luminance *tables, uint8_t red, uint8_t green,
                                     uint8_t blue)
{
    const uint32_t sum = tables->share[0][red] + tables->share[1][green] + tables->share[2][blue];
    return tables->level[sum >> RASTER_LUMINANCE_SHIFT];
}

#endif
