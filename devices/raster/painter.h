/* HP's print model (pl/page/paint.h), applied to one row of the band at a time. What can be
 * settled once for a mark is folded into its ROP3, so that the usual paints become plain fills. */
#ifndef DEVICES_RASTER_PAINTER_H
#define DEVICES_RASTER_PAINTER_H

#include "devices/raster/prepared.h"
#include "devices/raster/scan.h"

enum { RASTER_TINT_WORDS = 8 };

/* Its arrays are indexed by the page's x. With neither kind of source, the source is black. */
typedef struct raster_row {
    int32_t y, x0, x1;
    const uint64_t *mask;        /* the pixels to paint; NULL for all */
    const uint64_t *source_bits; /* 1 is black */
    const uint8_t *source;       /* gray, or RGB on an RGB band */
    bool is_edge;                /* takes the fine screen */
} raster_row;

typedef struct raster_painter {
    const raster_item *item;
    const pl_paint *paint;
    const raster_style *style;
    const raster_loops *loops;
    raster_depth depth;
    pl_rect area;                    /* of the item in this band; rows must lie within it */
    const struct raster_plane *clip; /* NULL if `area` is all there is to the clip */
    uint8_t colour[4];
    uint8_t rop;       /* on 1-bit bands, for bits where 1 is black, and with the transparency */
    uint8_t black_rop; /* `rop` with a black source */
    bool is_adaptive;  /* edge pixels are to be told apart */
    bool is_plain;     /* a black source gives the constant `fill`, unclipped */
    uint64_t fill;     /* on 1-bit bands; otherwise `colour` */
    bool has_texture_row;
    uint8_t levels[RASTER_TINT_WORDS * 64]; /* on 1-bit bands: `colour`, to be screened */
} raster_painter;

/* `*shows` is false if the item changes nothing in the band. */
pl_status raster_painter_start(raster_worker *worker, const raster_item *item, bool *shows);

void raster_paint_row(raster_worker *worker, raster_row row);

/* A raster_span_sink; `user` is the worker. */
void raster_paint_spans(void *user, const raster_span *spans, size_t count);

/* Paints a row of a shape that has no holes: all but `inside` is its edge. */
void raster_paint_bordered_row(raster_worker *worker, raster_row row, raster_range inside);

/* For painter.c; the row's mask has the clip in it. */
void raster_paint_bits(raster_worker *worker, const raster_row *row);
void raster_paint_contone(raster_worker *worker, const raster_row *row);
void raster_fill_pixels(uint8_t *row, raster_depth depth, int32_t x0, int32_t x1,
                        const uint8_t *colour);

/* What a plain painter gives on a gray or RGB band. */
static inline const uint8_t *raster_plain_colour(const raster_painter *painter)
{
    return painter->black_rop == PL_ROP_T ? painter->colour : (const uint8_t *)&painter->fill;
}

/* The ROP3 that acts as `rop` does when every bit of its source, or texture, is `value`. */
static inline uint8_t raster_rop_with_source(uint8_t rop, bool value)
{
    const int half = value ? (rop & PL_ROP_S) >> 2 : rop & ~PL_ROP_S;
    return (uint8_t)(half | half << 2);
}

static inline uint8_t raster_rop_with_texture(uint8_t rop, bool value)
{
    const int half = value ? rop >> 4 : rop & ~PL_ROP_T;
    return (uint8_t)(half | half << 4);
}

#endif
