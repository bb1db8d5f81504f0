/* A page made ready for drawing: its marks, with forms in place, are sorted into bins of rows, and
 * all that they need is looked up or decoded. Workers only read it. */
#ifndef DEVICES_RASTER_PREPARED_H
#define DEVICES_RASTER_PREPARED_H

#include "devices/raster/style.h"

/* A glyph's outline may reach a little past its fitted bitmap. */
enum { RASTER_SMOOTH_GLYPH_MARGIN = 2 };

typedef struct raster_item {
    const pl_mark *mark;
    const pl_placed_glyph *glyphs; /* of a glyph run */
    const raster_style *style;
    pl_rect bounds;     /* the mark's, or more if anti-aliasing needs it */
    bool is_adaptive;   /* its edge pixels take the fine screen */
    bool is_transposed; /* its image is drawn from the one in `transposed` */
} raster_item;

struct raster_page {
    const raster *renderer;
    const pl_page *page;
    uint64_t id;
    pl_rect view;    /* in output pixels */
    pl_rect sheet;   /* the whole page, in output pixels */
    int32_t margin;  /* output pixels on which a pixel depends, to each side */
    pl_rect drawn;   /* in page pixels: what the view and its margin show */
    uint64_t *inked; /* a bit for each of the sheet's rows that may not be white */
    raster_item *items;
    size_t item_count, item_capacity;
    int32_t bin_shift; /* a bin has 2^bin_shift output rows */
    size_t *bin_starts;
    uint32_t *binned; /* each bin's items, in painting order */
    raster_styles styles;
    pl_map decoded;                /* JPEG images by their ids */
    pl_map transposed;             /* by the ids of their originals */
    atomic_bool *has_passed_limit; /* so that workers report it once */
};

/* The image itself, or if it is a JPEG, its decoded rows. */
const pl_image *raster_page_image(const raster_page *prepared, const pl_image *image);

/* Whether it has one bit for a pixel, which is black or white. */
bool raster_is_bilevel(const pl_image *image);

static inline pl_rect raster_rect_widened(pl_rect rect, int32_t margin)
{
    return (pl_rect){rect.x0 - margin, rect.y0 - margin, rect.x1 + margin, rect.y1 + margin};
}

/* The page pixels that make up `area`, which is in output pixels, and its margin. */
pl_rect raster_page_source_of(const raster_page *prepared, pl_rect area);

#endif
