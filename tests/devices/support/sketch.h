/* Small pages made by hand and drawn through devices/raster. Including this brings in cmocka. */
#ifndef TESTS_DEVICES_SUPPORT_SKETCH_H
#define TESTS_DEVICES_SUPPORT_SKETCH_H

#include "devices/raster/raster.h"
#include "tests/support/run.h"

typedef struct sketch {
    pl_context *context;
    pl_page *page;
    pl_paint paint; /* at first opaque black, with no adaptive halftoning and no trapping */
    pl_arena storage;
    const void *held[256];
    size_t held_count;
    char diagnostics[512];
} sketch;

typedef struct sketch_picture {
    raster_format format;
    int32_t width, height;
    int32_t blank_rows; /* delivered without pixels */
    size_t row_size;
    uint8_t *bytes;
} sketch_picture;

/* A page of so many pixels. Dropping it checks that no memory is left in use. */
sketch *sketch_new(int32_t width, int32_t height, double resolution);
void sketch_drop(sketch *drawing);

/* What these return lasts as long as the sketch. */
const void *sketch_hold(sketch *drawing, const void *object);
pl_outline sketch_lines(sketch *drawing, const pl_point *points, size_t count, bool is_closed);
pl_image *sketch_random_image(sketch *drawing, pl_image_format format, int32_t width,
                              int32_t height, uint64_t *seed);
const pl_pattern *sketch_pattern(sketch *drawing, const pl_image *tile, pl_matrix to_device);

/* Random ink. Unless `is_rendered`, it has only its shape. */
const pl_glyph *sketch_random_glyph(sketch *drawing, int32_t width, int32_t height,
                                    bool is_rendered, uint64_t *seed);
void sketch_glyph(sketch *drawing, const pl_glyph *glyph, pl_matrix to_device);
void sketch_rect(sketch *drawing, pl_rect rect, pl_rgb colour);

/* Adds marks of every kind, in every kind of paint. */
void sketch_scene(sketch *drawing, uint64_t seed, int count);

/* A number from `low` up to `high`, in 16ths. */
double sketch_random(uint64_t *seed, int32_t low, int32_t high);

/* Draws `step` rows at a time, or all if it is 0. */
pl_status sketch_try(sketch *drawing, raster_settings settings, const raster_view *view,
                     int32_t step, sketch_picture *picture);
sketch_picture sketch_draw_with(sketch *drawing, raster_settings settings);
sketch_picture sketch_draw(sketch *drawing, raster_format format);

/* 0xRRGGBB, or for CMYK 0xCCMMYYKK. */
uint32_t sketch_pixel(const sketch_picture *picture, int32_t x, int32_t y);

/* The pixels in `area` that are not bare paper. */
int32_t sketch_ink(const sketch_picture *picture, pl_rect area);

/* Checks pixels from the top left corner on: '#' is black, '.' white, and '|' ends a row. */
void sketch_assert_looks(const sketch_picture *picture, const char *art);

#endif
