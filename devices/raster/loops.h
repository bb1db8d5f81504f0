/* The inner loops that have a vector form. Both forms give the same bytes. */
#ifndef DEVICES_RASTER_LOOPS_H
#define DEVICES_RASTER_LOOPS_H

#include "devices/raster/bits.h"
#include "devices/raster/luminance.h"

/* A place in a row of thresholds that repeats. */
typedef struct raster_thresholds {
    const uint8_t *row; /* `width` thresholds, and the first 64 again */
    uint32_t width;     /* at least 64 */
    uint32_t phase;
} raster_thresholds;

/* The operands of a ROP3, each at the destination's first byte. */
typedef struct raster_operands {
    const uint8_t *source, *texture;
    const uint8_t *mask; /* the bits to change; NULL for all */
    uint8_t rop;
} raster_operands;

typedef struct raster_loops {
    /* Sets the bits of the pixels whose levels are below their thresholds. */
    void (*screen)(uint64_t *bits, const uint8_t *levels, raster_thresholds at, size_t words);
    void (*combine)(uint8_t *destination, const raster_operands *operands, size_t size);
    /* May read 8 bytes past the last pixel. */
    void (*to_gray)(uint8_t *gray, const uint8_t *rgb, const raster_luminance *tables,
                    size_t count);
} raster_loops;

extern const raster_loops raster_portable_loops;

/* The quickest that this processor runs. */
const raster_loops *raster_fastest_loops(void);

static inline const uint8_t *raster_next_thresholds(raster_thresholds *at)
{
    const uint8_t *next = at->row + at->phase;
    at->phase += 64;
    at->phase -= at->phase >= at->width ? at->width : 0;
    return next;
}

/* All ones if the ROP3 gives 1 for this combination of T, S and D. */
static inline uint64_t raster_rop_term(uint8_t rop, int combination)
{
    return 0 - (uint64_t)(rop >> combination & 1);
}

static inline uint64_t raster_rop(uint8_t rop, uint64_t d, uint64_t s, uint64_t t)
{
    const uint64_t neither = raster_select(d, raster_rop_term(rop, 1), raster_rop_term(rop, 0));
    const uint64_t source = raster_select(d, raster_rop_term(rop, 3), raster_rop_term(rop, 2));
    const uint64_t texture = raster_select(d, raster_rop_term(rop, 5), raster_rop_term(rop, 4));
    const uint64_t both = raster_select(d, raster_rop_term(rop, 7), raster_rop_term(rop, 6));
    return raster_select(t, raster_select(s, both, texture), raster_select(s, source, neither));
}

/* The portable `combine` from byte `start` on, which also ends the vector form's rows. */
void raster_combine_from(uint8_t *destination, const raster_operands *operands, size_t start,
                         size_t size);

#endif
