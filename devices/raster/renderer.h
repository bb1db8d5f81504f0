/* What all the pages and threads of one output share. */
#ifndef DEVICES_RASTER_RENDERER_H
#define DEVICES_RASTER_RENDERER_H

#include "devices/raster/colour.h"
#include "devices/raster/screen.h"

/* The pixels that marks are painted in. The value is their size in whole bytes. */
typedef enum raster_depth { RASTER_BITS = 0, RASTER_GRAY = 1, RASTER_RGB = 3 } raster_depth;

struct raster {
    pl_context *context;
    raster_format format;
    raster_depth depth;
    int32_t scale;                        /* page pixels to an output pixel */
    int32_t text_detail, graphics_detail; /* of anti-aliasing, as raster_scan takes it */
    bool is_screened;                     /* the output has one bit for each ink */
    bool has_tags; /* separation or screening follows painting, and needs each pixel's style */
    const raster_loops *loops;
    raster_transform *output; /* NULL if the painted colours are the output's */
    struct raster_tables *tables;
    raster_luminance luminance;
};

/* Each of these is made when a page first needs it, on any thread. */
pl_status raster_get_screen(const raster *renderer, const pl_halftone *halftone, double resolution,
                            const raster_screen **screen);
pl_status raster_get_fine_screen(const raster *renderer, const raster_screen **screen);
pl_status raster_get_vivid(const raster *renderer, const raster_transform **vivid);

static inline bool raster_is_cmyk(raster_format format)
{
    return format == RASTER_CMYK32 || format == RASTER_CMYK4;
}

size_t raster_row_size(raster_format format, int32_t width);

#endif
