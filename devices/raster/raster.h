/* Draws a page's display list into bands of pixels. All raster devices go through here.
 *
 *     raster        the settings and tables of one output; shared by all threads
 *     raster_page   one page, prepared for drawing; shared by all threads
 *     raster_worker one thread's band and scratch memory
 *
 * A row's pixels do not depend on the band that it was drawn in. */
#ifndef DEVICES_RASTER_RASTER_H
#define DEVICES_RASTER_RASTER_H

#include "pl/page/page.h"

typedef enum raster_format {
    RASTER_MONO1, /* 1 is black; the leftmost pixel is a byte's high bit; spare bits are 0 */
    RASTER_GRAY8, /* 0 is black */
    RASTER_RGB24,
    RASTER_CMYK32, /* 0 is no ink */
    RASTER_CMYK4   /* screened: C, M, Y, K from a nibble's high bit; the high nibble is first */
} raster_format;

typedef struct raster_settings {
    raster_format format;
    double x_resolution, y_resolution; /* the usual ones; each page's own are used */
    int32_t text_alpha_bits;           /* 1, 2 or 4; above 1, contone formats are anti-aliased */
    int32_t graphics_alpha_bits;
    int32_t down_scale;         /* pages are reduced by this factor; 0 and 1 leave them */
    const char *output_profile; /* an ICC file, or NULL */
    int32_t render_intent;      /* as in ICC, 0 to 3 */
    bool use_portable_loops;    /* no vector instructions; tests hold the two equal */
} raster_settings;

typedef struct raster raster;
typedef struct raster_page raster_page;
typedef struct raster_worker raster_worker;

/* Reports a profile that cannot be used, and returns PL_ERROR_USAGE. */
pl_status raster_new(pl_context *context, const raster_settings *settings, raster **renderer);
void raster_drop(raster *renderer);

/* What to draw of a page. Zeroed, it is all of it. */
typedef struct raster_view {
    pl_rect area;      /* in output pixels; may reach past the page, which is white there */
    size_t mark_count; /* only the first so many of the page's `marks` */
} raster_view;

/* `page` and `renderer` must outlive the result. `view` may be NULL. */
pl_status raster_page_new(const raster *renderer, const pl_page *page, const raster_view *view,
                          raster_page **prepared);
void raster_page_drop(raster_page *prepared);

/* Of the output, after the view and any reduction. */
int32_t raster_page_width(const raster_page *prepared);
int32_t raster_page_height(const raster_page *prepared);
size_t raster_page_row_size(const raster_page *prepared);

pl_status raster_worker_new(pl_context *context, raster_worker **worker);
void raster_worker_drop(raster_worker *worker);

/* Consecutive finished rows, valid during the call that receives them. */
typedef struct raster_band {
    int32_t y, height;
    /* NULL if no mark touches these rows, which are then white. Otherwise each row is aligned to
     * 8 bytes, and is followed by PL_ROW_SLACK readable bytes. */
    const uint8_t *pixels;
    size_t stride;
} raster_band;

typedef pl_status raster_band_receiver(void *user, const raster_band *band);

/* Delivers the rows from `first` up to `end`, in order, in bands that fit the processor's cache. */
pl_status raster_draw(raster_worker *worker, const raster_page *prepared, int32_t first,
                      int32_t end, raster_band_receiver *receiver, void *user);

/* The byte that a white row is filled with. */
static inline uint8_t raster_white_byte(raster_format format)
{
    return format == RASTER_GRAY8 || format == RASTER_RGB24 ? 0xFF : 0x00;
}

#endif
