/* One thread's band, caches and scratch memory, and the steps that draw a mark with them:
 *
 *     shape.c, glyphs.c, image.c    which pixels a mark covers, and its source
 *     mask.c, smooth*.c             edge pixels: for adaptive halftoning, for anti-aliasing
 *     clip.c, pattern.c             the clip and the texture, cached
 *     painter.c, paint_*.c          the print model, a row at a time
 *     finish.c, trap.c              from painted pixels to the output's */
#ifndef DEVICES_RASTER_WORKER_H
#define DEVICES_RASTER_WORKER_H

#include "devices/raster/painter.h"
#include "devices/raster/plane.h"
#include "devices/raster/sampler.h"
#include "devices/raster/stroker.h"

/* Scratch rows, each wide enough for six bytes a pixel. */
typedef enum raster_scratch {
    RASTER_SOURCE_ROW,
    RASTER_SOURCE_BITS_ROW,
    RASTER_TEXTURE_ROW,
    RASTER_MASK_ROW,
    RASTER_EDGE_ROW,
    RASTER_SAMPLER_ROW,
    RASTER_BACKDROP_ROW,
    RASTER_SUM_ROW,
    RASTER_SCRATCH_ROWS
} raster_scratch;

enum { RASTER_CLIP_SLOTS = 3, RASTER_PATTERN_SLOTS = 64 };

typedef struct raster_clip_slot {
    const pl_clip *clip; /* NULL if it holds nothing for this band */
    raster_plane mask;
    uint64_t last_use;
} raster_clip_slot;

typedef struct raster_pattern_slot {
    int64_t line;
    raster_range columns; /* empty if it holds nothing */
    int32_t sampled;      /* pixels, for this line so far */
} raster_pattern_slot;

typedef struct raster_pattern_cache {
    const pl_pattern *pattern;
    raster_sampler sampler;
    raster_pattern_slot slots[RASTER_PATTERN_SLOTS];
    raster_pattern_slot *last_slot; /* for `last_y`, or NULL */
    int32_t last_y;
    raster_plane rows;
} raster_pattern_cache;

/* A shape's pixels in the band and the rows next to it. It is all clear between shapes. */
typedef struct raster_mask {
    raster_plane bits;
    raster_range *extents; /* for each row; empty as {0, 0} */
    size_t extent_capacity;
    raster_range rows;
} raster_mask;

struct raster_worker {
    pl_context *context;
    const raster_page *prepared;
    uint64_t page_id; /* of the page that the caches are for */
    int32_t width;    /* page pixels in a row of the planes */

    pl_rect area; /* the band, in page pixels */
    raster_plane pixels, tags, scratch;
    raster_painter painter;
    raster_mask mask;
    raster_plane coverage, unpacked;

    raster_scanner scanner;
    raster_stroker stroker;
    raster_edges edges;
    pl_map kept_edges; /* of the shapes that reach into later bands */
    size_t kept_size;
    pl_dictionary glyphs; /* the coverage of anti-aliased ones */
    pl_arena glyph_storage;

    raster_clip_slot clips[RASTER_CLIP_SLOTS];
    raster_plane clip_link;
    uint64_t clip_uses;
    raster_pattern_cache pattern;

    raster_plane reduced, reduced_tags, inks, trapped, output;
};

static inline void *raster_scratch_row(const raster_worker *worker, raster_scratch row)
{
    return raster_plane_row(&worker->scratch, (int32_t)row);
}

/* Each draws a mark's part of the band, after raster_painter_start. */
pl_status raster_draw_shape(raster_worker *worker, const raster_item *item);
pl_status raster_draw_glyphs(raster_worker *worker, const raster_item *item);
void raster_draw_image(raster_worker *worker, const pl_image *image, const pl_matrix *to_device,
                       int32_t detail);

/* Anti-aliased, for a glyph of the painter's item. */
bool raster_is_small_glyph(const pl_glyph *glyph);
pl_status raster_draw_small_glyph(raster_worker *worker, const pl_placed_glyph *placed);
void raster_forget_glyphs(raster_worker *worker);

/* Paints the area that edges enclose, anti-aliased if `detail` is above 0. */
pl_status raster_paint_edges(raster_worker *worker, const raster_edges *shape, int32_t detail);
pl_status raster_paint_edges_smoothly(raster_worker *worker, const raster_edges *shape,
                                      int32_t detail);

/* Paints a row as far as `coverage` says, in 16ths, and sets that to 0 again. */
void raster_paint_covered_row(raster_worker *worker, raster_row row, uint8_t *coverage);

/* The edges of a shape that `key` names, if they were kept. */
const raster_edges *raster_kept_edges(const raster_worker *worker, const void *key);

/* Keeps a copy of `worker->edges`, if later bands need them and there is room. */
pl_status raster_keep_edges(raster_worker *worker, const void *key);

/* Forgets the edges of shapes that end above row `y`. */
void raster_forget_edges(raster_worker *worker, int32_t y);

/* Sets the pixels of the band that the clip's outlines admit, within its bounds. */
pl_status raster_clip_mask(raster_worker *worker, const pl_clip *clip, const raster_plane **mask);

/* Makes the painter's pattern current. `*shows` is false if it has no pixels. */
pl_status raster_pattern_start(raster_worker *worker, bool *shows);

/* Row `y` of the current pattern across the painter's area, in its sampler's depth. */
const void *raster_pattern_row(raster_worker *worker, int32_t y);

/* Returns the pixels that the mask may be given: the painter's area, and if the shape's edge is
 * to be found, its neighbours. */
pl_status raster_mask_start(raster_worker *worker, pl_rect *area);
uint64_t *raster_mask_row(raster_worker *worker, int32_t y, int32_t x0, int32_t x1);
void raster_mask_add_spans(void *worker, const raster_span *spans, size_t count);

/* Paints the mask's pixels and clears it. */
void raster_mask_paint(raster_worker *worker);

/* Turns the painted band into the output's rows for `area`, which is in output pixels. */
pl_status raster_finish(raster_worker *worker, pl_rect area, const raster_plane **rows);

#endif
