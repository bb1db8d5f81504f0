/* Compression method 10, of HP's inkjet drivers: a delta row of whole RGB pixels.
 *
 * A command byte holds a run flag, the source of the first pixel (2 bits), an offset (2 bits) and
 * a count (3 bits). A pixel is 3 bytes without the lowest bit of blue, or 2 bytes that give its
 * difference from the pixel above. */
#include "pcl/compression.h"
#include "pl/page/image.h"

enum { NEW_PIXEL, PIXEL_TO_THE_LEFT, PIXEL_ABOVE_RIGHT, CACHED_PIXEL };
enum { RUN_FLAG = 0x80, OFFSET_FIELD = 0x03, COUNT_FIELD = 0x07, BLUE_LOW_BIT = 1 };

typedef struct decoder {
    pl_reader reader;
    uint8_t *row;
    size_t width;
    size_t x;
    pl_rgb cached;
} decoder;

static pl_rgb pixel_at(const decoder *self, size_t x)
{
    if (x >= self->width)
        return PL_WHITE;
    return PL_WHITE ^ pl_rgb_of(self->row[3 * x], self->row[3 * x + 1], self->row[3 * x + 2]);
}

static void put_pixels(decoder *self, pl_rgb colour, size_t count)
{
    /* Paper is white, although its blue cannot be coded exactly. */
    const pl_rgb ink = (colour | BLUE_LOW_BIT) == PL_WHITE ? 0 : PL_WHITE ^ colour;
    for (size_t x = self->x; x < self->width && x - self->x < count; x++) {
        self->row[3 * x] = (uint8_t)(ink >> 16);
        self->row[3 * x + 1] = (uint8_t)(ink >> 8);
        self->row[3 * x + 2] = (uint8_t)ink;
    }
    self->x += count;
}

static uint32_t signed_5_bits(uint32_t bits)
{
    return ((bits & 0x1F) ^ 0x10) - 0x10;
}

static pl_rgb read_pixel(decoder *self)
{
    const uint32_t word = pl_read_u16(&self->reader);
    if (!(word & 0x8000))
        return (word << 8 | pl_read_u8(&self->reader)) << 1;
    const pl_rgb above = pixel_at(self, self->x) & ~(pl_rgb)BLUE_LOW_BIT;
    return pl_rgb_of((uint8_t)((above >> 16) + signed_5_bits(word >> 10)),
                     (uint8_t)((above >> 8) + signed_5_bits(word >> 5)),
                     (uint8_t)(above + 2 * signed_5_bits(word)));
}

static pl_rgb first_pixel(decoder *self, uint32_t source)
{
    if (source == PIXEL_TO_THE_LEFT)
        return pixel_at(self, self->x - 1);
    if (source == PIXEL_ABOVE_RIGHT)
        return pixel_at(self, self->x + 1);
    if (source == NEW_PIXEL)
        self->cached = read_pixel(self);
    return self->cached;
}

static size_t read_extension(decoder *self)
{
    size_t total = 0;
    for (uint8_t byte = UINT8_MAX; byte == UINT8_MAX; total += byte)
        byte = pl_read_u8(&self->reader);
    return total;
}

/* The bytes that extend the count lie between the pixels, each where the count so far ends. */
static void read_literals(decoder *self, size_t count)
{
    bool goes_on = count == COUNT_FIELD;
    for (;;) {
        for (; count > 0 && pl_reader_left(&self->reader) > 0; count--)
            put_pixels(self, read_pixel(self), 1);
        if (!goes_on)
            return;
        count = pl_read_u8(&self->reader);
        goes_on = count == UINT8_MAX;
    }
}

void pcl_decode_rgb_deltas(pl_bytes data, pcl_seed_row *seed)
{
    decoder self = {{.bytes = data}, seed->bytes, seed->size / 3, 0, PL_WHITE};
    while (pl_reader_left(&self.reader) > 0) {
        const uint32_t command = pl_read_u8(&self.reader);
        const size_t offset = command >> 3 & OFFSET_FIELD;
        const size_t count = command & COUNT_FIELD;
        self.x += offset + (offset == OFFSET_FIELD ? read_extension(&self) : 0);
        const pl_rgb first = first_pixel(&self, command >> 5 & 3);
        if (command & RUN_FLAG) {
            put_pixels(&self, first,
                       count + 2 + (count == COUNT_FIELD ? read_extension(&self) : 0));
        } else {
            put_pixels(&self, first, 1);
            read_literals(&self, count);
        }
    }
    seed->used = PL_MAX(seed->used, 3 * PL_MIN(self.x, self.width));
}
