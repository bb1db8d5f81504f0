/* Sampled pictures at their own depth. A language adds rows as their data arrives; once an image
 * is on a page or in a pattern it no longer changes. Rows are reached through pointers, so a
 * repeated or blank row costs no storage and devices can see that it repeats. */
#ifndef PL_PAGE_IMAGE_H
#define PL_PAGE_IMAGE_H

#include "pl/base/arena.h"
#include "pl/base/memory.h"
#include "pl/base/reader.h"

/* sRGB as 0xRRGGBB. */
typedef uint32_t pl_rgb;

enum { PL_BLACK = 0x000000, PL_WHITE = 0xFFFFFF };

static inline pl_rgb pl_rgb_of(uint8_t red, uint8_t green, uint8_t blue)
{
    return (pl_rgb)red << 16 | (pl_rgb)green << 8 | blue;
}

static inline bool pl_rgb_is_gray(pl_rgb colour)
{
    return colour == (colour & 0xFF) * 0x010101;
}

/* The gray level of a colour, by the NTSC weights; 0 is black. */
static inline uint8_t pl_rgb_luminance(pl_rgb colour)
{
    return (
        uint8_t)(((colour >> 16) * 77 + (colour >> 8 & 0xFF) * 151 + (colour & 0xFF) * 28 + 128) >>
                 8);
}

typedef enum pl_image_format {
    PL_IMAGE_INDEXED1, /* the leftmost pixel is in a byte's high bits */
    PL_IMAGE_INDEXED4,
    PL_IMAGE_INDEXED8,
    PL_IMAGE_GRAY8, /* 0 is black */
    PL_IMAGE_RGB24
} pl_image_format;

/* This many readable bytes follow every row, for loops that work on words or vectors. */
enum { PL_ROW_SLACK = 32 };

typedef struct pl_image {
    pl_object object;
    pl_image_format format;
    int32_t width;
    int32_t height;       /* the rows added so far */
    size_t row_size;      /* bytes; the last byte's spare bits are undefined */
    const uint8_t **rows; /* NULL for a JPEG */
    bool is_packed;       /* see packing.h; only for a device that asks */
    pl_rgb *palette;      /* 2, 16 or 256 entries, at first a ramp from black; NULL if direct */
    pl_bytes jpeg;        /* a whole JPEG stream, to be decoded to `format`; else empty */
    size_t row_capacity;
    pl_arena storage;
} pl_image;

/* An image with no rows yet. `width` is at least 1. Release it with pl_drop. */
pl_status pl_image_new(pl_context *context, pl_image_format format, int32_t width,
                       pl_image **image);

/* Adds a row, not cleared, for the caller to fill. Checks PL_LIMIT_IMAGE_PIXELS. */
pl_status pl_image_add_row(pl_image *image, uint8_t **row);

/* Adds the existing row `y` again, `count` times. */
pl_status pl_image_repeat_row(pl_image *image, int32_t y, uint32_t count);

/* Makes an image with no rows a JPEG of `height` rows. The stream is copied. */
pl_status pl_image_set_jpeg(pl_image *image, pl_bytes stream, int32_t height);

uint32_t pl_image_bits_per_pixel(pl_image_format format);

/* One pixel of an image that has rows. For loops that need not be quick. */
pl_rgb pl_image_pixel(const pl_image *image, int32_t x, int32_t y);

#endif
