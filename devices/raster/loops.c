#include "devices/raster/loops.h"

static void screen(uint64_t *bits, const uint8_t *levels, raster_thresholds at, size_t words)
{
    for (size_t i = 0; i < words; i++, levels += 64) {
        const uint8_t *thresholds = raster_next_thresholds(&at);
        uint64_t word = 0;
        for (int x = 0; x < 64; x++)
            word = word << 1 | (levels[x] < thresholds[x]);
        bits[i] = raster_reorder(word);
    }
}

void raster_combine_from(uint8_t *destination, const raster_operands *operands, size_t start,
                         size_t size)
{
    const raster_operands in = *operands;
    size_t i = start;
    for (; i + 8 <= size; i += 8) {
        const uint64_t old = raster_load(destination + i);
        const uint64_t result =
            raster_rop(in.rop, old, raster_load(in.source + i), raster_load(in.texture + i));
        raster_store(destination + i,
                     in.mask ? raster_select(raster_load(in.mask + i), result, old) : result);
    }
    for (; i < size; i++) {
        const uint64_t result = raster_rop(in.rop, destination[i], in.source[i], in.texture[i]);
        destination[i] =
            (uint8_t)(in.mask ? raster_select(in.mask[i], result, destination[i]) : result);
    }
}

static void combine(uint8_t *destination, const raster_operands *operands, size_t size)
{
    raster_combine_from(destination, operands, 0, size);
}

static void to_gray(uint8_t *gray, const uint8_t *rgb, const raster_luminance *tables, size_t count)
{
    for (size_t i = 0; i < count; i++, rgb += 3)
        gray[i] = raster_gray_of(tables, rgb[0], rgb[1], rgb[2]);
}

const raster_loops raster_portable_loops = {screen, combine, to_gray};
