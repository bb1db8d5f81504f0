#include "devices/raster/sampler.h"

#include <math.h>

#include "devices/raster/prepared.h"
#include "pl/page/packing.h"

#define ONE (INT64_C(1) << RASTER_WALK_BITS)

/* More than a walk's rounding, so that a centre on a boundary always takes the later pixel. */
#define BIAS (1.0 / 16384)

static int64_t to_fixed(double value, double limit)
{
    return llrint((value > -limit ? PL_MIN(value, limit) : -limit) * (double)ONE);
}

static int64_t to_fixed_repeating(double value, int32_t size)
{
    const int64_t whole = size * ONE;
    return (to_fixed(isfinite(value) ? fmod(value, size) : 0, size) % whole + whole) % whole;
}

/* start + count * step, modulo `size`, without overflow. */
static int64_t advance_repeating(int64_t start, int64_t step, int32_t count, int64_t size)
{
    uint64_t sum = (uint64_t)start, part = (uint64_t)step;
    for (; count > 0 && part != 0; count >>= 1) {
        sum += count & 1 ? part : 0;
        sum -= sum >= (uint64_t)size ? (uint64_t)size : 0;
        part += part;
        part -= part >= (uint64_t)size ? (uint64_t)size : 0;
    }
    return (int64_t)sum;
}

static void convert_palette(raster_sampler *sampler)
{
    const pl_image *image = sampler->image;
    const uint32_t count =
        image->format == PL_IMAGE_RGB24 ? 0 : 1U << pl_image_bits_per_pixel(image->format);
    for (uint32_t i = 0; i < count; i++) {
        const pl_rgb colour = image->palette ? image->palette[i] : i * 0x010101;
        uint8_t *entry = sampler->palette[i];
        entry[0] = (uint8_t)(colour >> 16);
        entry[1] = (uint8_t)(colour >> 8);
        entry[2] = entry[3] = (uint8_t)colour;
        if (sampler->depth == RASTER_GRAY)
            entry[0] = raster_gray_of(&sampler->renderer->luminance, entry[0], entry[1], entry[2]);
        else if (sampler->vivid)
            raster_transform_row(sampler->vivid, entry, entry, 1);
    }
}

bool raster_sampler_start(raster_sampler *sampler, const pl_matrix *to_device)
{
    const pl_image *image = sampler->image;
    if (image->height == 0 || !pl_invert(to_device, &sampler->to_image))
        return false;
    if (sampler->repeats) {
        sampler->du = to_fixed_repeating(sampler->to_image.xx, image->width);
        sampler->dv = to_fixed_repeating(sampler->to_image.xy, image->height);
    } else {
        const double longest = (double)(1 << 29) / (sampler->columns.end - sampler->columns.start);
        sampler->du = to_fixed(sampler->to_image.xx, longest);
        sampler->dv = to_fixed(sampler->to_image.xy, longest);
    }
    if (raster_is_bilevel(image)) {
        sampler->depth = RASTER_BITS;
        sampler->flip = image->palette[0] == PL_BLACK ? UINT64_MAX : 0;
    } else {
        sampler->depth = sampler->renderer->depth == RASTER_RGB ? RASTER_RGB : RASTER_GRAY;
        convert_palette(sampler);
    }
    return true;
}

/* Every walk along a row is measured from one column, so a sample does not depend on the range. */
static raster_walk walk_from(const raster_sampler *sampler, int32_t x, int32_t y)
{
    const pl_image *image = sampler->image;
    const int32_t anchor = sampler->repeats ? 0 : sampler->columns.start;
    const pl_point start = pl_transform(&sampler->to_image, (pl_point){anchor + 0.5, y + 0.5});
    raster_walk walk = {.du = sampler->du, .dv = sampler->dv};
    if (sampler->repeats) {
        walk.u = advance_repeating(to_fixed_repeating(start.x + BIAS, image->width), walk.du, x,
                                   image->width * ONE);
        walk.v = advance_repeating(to_fixed_repeating(start.y + BIAS, image->height), walk.dv, x,
                                   image->height * ONE);
    } else {
        walk.u = to_fixed(start.x + BIAS, 1 << 30) + walk.du * (x - anchor);
        walk.v = to_fixed(start.y + BIAS, 1 << 30) + walk.dv * (x - anchor);
    }
    return walk;
}

/* Narrows `steps` to those after which the position is from 0 up to `size`. */
static void narrow(raster_range *steps, int64_t start, int64_t step, int32_t size)
{
    const int64_t last = PL_MIN(size, 1 << 29) * ONE - 1;
    if (step < 0) {
        start = last - start;
        step = -step;
    }
    if (start > last || (start < 0 && step == 0)) {
        steps->end = 0;
        return;
    }
    if (start < 0)
        steps->start = (int32_t)PL_CLAMP((-start - 1) / step + 1, steps->start, steps->end);
    if (start + step * (steps->end - 1) > last && step > 0)
        steps->end = (int32_t)PL_MIN((last - start) / step + 1, steps->end);
}

raster_range raster_sampler_extent(const raster_sampler *sampler, int32_t y)
{
    const int32_t anchor = sampler->columns.start;
    const raster_walk walk = walk_from(sampler, anchor, y);
    raster_range steps = {0, sampler->columns.end - anchor};
    narrow(&steps, walk.u, walk.du, sampler->image->width);
    narrow(&steps, walk.v, walk.dv, sampler->image->height);
    return (raster_range){anchor + steps.start, anchor + steps.end};
}

int64_t raster_sampler_line(const raster_sampler *sampler, int32_t y)
{
    const pl_matrix *m = &sampler->to_image;
    const bool is_upright = m->xy == 0 && m->yx == 0;
    if (!is_upright && (m->xx != 0 || m->yy != 0))
        return -1;
    const raster_walk walk = walk_from(sampler, sampler->repeats ? 0 : sampler->columns.start, y);
    return (is_upright ? walk.v : walk.u) >> RASTER_WALK_BITS;
}

RASTER_INLINE void copy_sample(uint8_t *sample, const uint8_t *row, size_t u, int bits)
{
    if (bits == 1)
        *sample = row[u >> 3] >> (~u & 7) & 1;
    else if (bits == 4)
        *sample = row[u >> 1] >> (u & 1 ? 0 : 4) & 15;
    else if (bits == 8)
        *sample = row[u];
    else
        memcpy(sample, row + 3 * u, 4);
}

RASTER_INLINE void stretch(uint8_t *samples, const uint8_t *row, raster_walk walk, size_t count,
                           int bits)
{
    for (size_t i = 0; i < count; i++, walk.u += walk.du)
        copy_sample(samples + (bits == 24 ? 3 * i : i), row, (size_t)(walk.u >> RASTER_WALK_BITS),
                    bits);
}

/* `row` is the one that the walk starts in. */
RASTER_INLINE void gather_as(uint8_t *samples, const pl_image *image, const uint8_t *row,
                             raster_walk walk, size_t count, int bits)
{
    const int64_t width = image->width * ONE, height = image->height * ONE;
    if (walk.dv == 0 && (double)walk.u + (double)walk.du * (double)count < (double)(width - ONE)) {
        stretch(samples, row, walk, count, bits);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        copy_sample(samples + (bits == 24 ? 3 * i : i),
                    walk.dv == 0 ? row : image->rows[walk.v >> RASTER_WALK_BITS],
                    (size_t)(walk.u >> RASTER_WALK_BITS), bits);
        raster_walk_on(&walk.u, walk.du, width);
        raster_walk_on(&walk.v, walk.dv, height);
    }
}

/* The image's own values along a walk, in a byte each, or three. */
static const uint8_t *gather(const raster_sampler *sampler, uint8_t *samples, raster_walk walk,
                             size_t count)
{
    const pl_image *image = sampler->image;
    const uint8_t *row =
        pl_image_row(image, (int32_t)(walk.v >> RASTER_WALK_BITS), sampler->unpacked);
    const size_t first = (size_t)(walk.u >> RASTER_WALK_BITS);
    const uint32_t bits = pl_image_bits_per_pixel(image->format);
    if (bits >= 8 && walk.dv == 0 && walk.du == ONE && first + count <= (size_t)image->width)
        return row + first * (bits / 8);
    if (bits == 1)
        gather_as(samples, image, row, walk, count, 1);
    else if (bits == 4)
        gather_as(samples, image, row, walk, count, 4);
    else if (bits == 8)
        gather_as(samples, image, row, walk, count, 8);
    else
        gather_as(samples, image, row, walk, count, 24);
    return samples;
}

static void convert(const raster_sampler *sampler, uint8_t *pixels, const uint8_t *samples,
                    size_t count)
{
    const raster *renderer = sampler->renderer;
    const pl_image_format format = sampler->image->format;
    if (format == PL_IMAGE_RGB24 && sampler->depth == RASTER_GRAY) {
        renderer->loops->to_gray(pixels, samples, &renderer->luminance, count);
    } else if (format == PL_IMAGE_RGB24 && sampler->vivid) {
        raster_transform_row(sampler->vivid, pixels, samples, count);
    } else if (format == PL_IMAGE_RGB24 ||
               (format == PL_IMAGE_GRAY8 && sampler->depth == RASTER_GRAY)) {
        memcpy(pixels, samples, count * sampler->depth);
    } else if (sampler->depth == RASTER_GRAY) {
        for (size_t i = 0; i < count; i++)
            pixels[i] = sampler->palette[samples[i]][0];
    } else {
        for (size_t i = 0; i < count; i++)
            memcpy(pixels + 3 * i, sampler->palette[samples[i]], 4);
    }
}

/* Converts each of the image's pixels once, before it is repeated. */
static void enlarge(const raster_sampler *sampler, uint8_t *pixels, raster_walk walk, size_t count)
{
    const int64_t last = walk.u + walk.du * (int64_t)(count - 1);
    const int64_t first = PL_MIN(walk.u, last) & -ONE;
    const size_t used = (size_t)((PL_MAX(walk.u, last) - first) >> RASTER_WALK_BITS) + 1;
    const raster_walk each = {first, walk.v, ONE, 0};
    convert(sampler, sampler->scratch, gather(sampler, pixels, each, used), used);
    walk.u -= first;
    if (sampler->depth == RASTER_GRAY)
        stretch(pixels, sampler->scratch, walk, count, 8);
    else
        stretch(pixels, sampler->scratch, walk, count, 24);
}

void raster_sample(const raster_sampler *sampler, int32_t y, raster_range columns, void *row)
{
    const raster_walk walk = walk_from(sampler, columns.start, y);
    const size_t count = (size_t)(columns.end - columns.start);
    uint8_t *pixels = (uint8_t *)row + (size_t)columns.start * sampler->depth;
    if (sampler->depth == RASTER_BITS)
        raster_sample_bits(sampler, walk, columns, row);
    else if (!sampler->repeats && walk.dv == 0 && walk.du > -ONE && walk.du < ONE)
        enlarge(sampler, pixels, walk, count);
    else
        convert(sampler, pixels, gather(sampler, sampler->scratch, walk, count), count);
}
