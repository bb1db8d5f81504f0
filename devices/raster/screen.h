/* Threshold arrays, built in or downloaded, laid out for the screening loops. Free with pl_free. */
#ifndef DEVICES_RASTER_SCREEN_H
#define DEVICES_RASTER_SCREEN_H

#include "devices/raster/loops.h"
#include "pl/page/halftone.h"

typedef struct raster_screen {
    int32_t width; /* whole periods, at least 64 pixels */
    int32_t height, planes;
    uint32_t period_words; /* after so many words, a tint's row repeats */
    int32_t ink_offset;    /* between the screens of two inks; 0 for a downloaded one */
    uint8_t thresholds[];  /* [plane][y][width + 64] */
} raster_screen;

/* A screen, and where it lies on the page. */
typedef struct raster_placed_screen {
    const raster_screen *screen;
    int32_t shift_x, shift_y; /* the threshold that the page's first pixel takes */
} raster_placed_screen;

/* Resolutions of one grade share their screens. */
enum { RASTER_SCREEN_GRADES = 4 };
int32_t raster_screen_grade(double resolution);

/* These return NULL when out of memory. */
raster_screen *raster_screen_new(pl_context *context, pl_screen kind, int32_t grade,
                                 bool is_linear);
raster_screen *raster_screen_new_downloaded(pl_context *context, const pl_dither *dither);

/* For the edges of objects: dispersed dots, in the tones of the clustered screens. */
raster_screen *raster_screen_new_fine(pl_context *context);

/* Whether it is one of the three LPI screens. The others are as fine as can be. */
bool raster_is_clustered(pl_screen kind);

raster_placed_screen raster_screen_place(const raster_screen *screen, int32_t x, int32_t y);

enum { RASTER_GRAY_PLANE = 1 }; /* of three planes, gray and black take green's */

static inline raster_thresholds raster_screen_at(const raster_placed_screen *placed, int32_t plane,
                                                 int32_t x, int32_t y)
{
    const raster_screen *screen = placed->screen;
    const uint32_t width = (uint32_t)screen->width, height = (uint32_t)screen->height;
    const size_t row = (screen->planes > 1 ? (size_t)plane * height : 0) +
                       (uint32_t)(y + placed->shift_y) % height;
    return (raster_thresholds){screen->thresholds + row * (width + 64), width,
                               (uint32_t)(x + placed->shift_x) % width};
}

#endif
