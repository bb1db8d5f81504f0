/* Reads an image along the rows of the page, at the centres of the page's pixels, and gives it in
 * the pixels that are painted. Serves images and, repeating, patterns. */
#ifndef DEVICES_RASTER_SAMPLER_H
#define DEVICES_RASTER_SAMPLER_H

#include "devices/raster/edges.h"
#include "devices/raster/renderer.h"

enum { RASTER_WALK_BITS = 32 };

/* A way through an image, in its pixels with that many bits of fraction. */
typedef struct raster_walk {
    int64_t u, v;   /* for the first page pixel */
    int64_t du, dv; /* from one page pixel to the next */
} raster_walk;

typedef struct raster_sampler {
    /* The caller sets these, then calls raster_sampler_start. */
    const raster *renderer;
    const raster_transform *vivid;
    const pl_image *image;
    bool repeats;
    raster_range columns; /* of an image that does not repeat: all that will be asked for */
    uint8_t *scratch;     /* three bytes for each column, and some more */
    uint8_t *unpacked;    /* room for a row of a packed image */

    raster_depth depth; /* RASTER_BITS, with 1 for black, if the image is bilevel */
    pl_matrix to_image;
    int64_t du, dv;
    uint64_t flip;
    uint8_t palette[256][4];
} raster_sampler;

/* False if the image cannot show. */
bool raster_sampler_start(raster_sampler *sampler, const pl_matrix *to_device);

/* The pixels of row `y` that an image covers. */
raster_range raster_sampler_extent(const raster_sampler *sampler, int32_t y);

/* Rows with the same number have the same samples. Negative if no two rows need have. */
int64_t raster_sampler_line(const raster_sampler *sampler, int32_t y);

/* Fills those columns of `row`, which lie within the extent, and may spoil the pixel after. */
void raster_sample(const raster_sampler *sampler, int32_t y, raster_range columns, void *row);

/* For sampler.c: a 1-bit image's own bits, exclusive-ored with `flip`. */
void raster_sample_bits(const raster_sampler *sampler, raster_walk walk, raster_range columns,
                        uint64_t *row);

/* A repeating walk starts again at the image's width and height; any other stays below them. */
static inline void raster_walk_on(int64_t *position, int64_t step, int64_t size)
{
    *position += step;
    *position -= *position >= size ? size : 0;
}

#endif
