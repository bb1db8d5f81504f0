/* Writes codes of a few bits each, the high bit of a byte first, without a branch. */
#ifndef DEVICES_CODEC_BITS_H
#define DEVICES_CODEC_BITS_H

#include <endian.h>
#include <string.h>

#include "pl/base/buffer.h"

/* Starts zeroed. Between codec_bits_open and codec_bits_close it points into a buffer. */
typedef struct codec_bits {
    uint8_t *next;
    uint64_t pending; /* the low `count` bits are not yet in a whole byte */
    uint32_t count;   /* below 8 */
} codec_bits;

/* Makes room for `size` bytes of codes. */
static inline pl_status codec_bits_open(codec_bits *bits, pl_buffer *output, size_t size)
{
    bits->next = pl_buffer_reserve(output, size + 1 + sizeof bits->pending);
    return bits->next ? PL_OK : PL_ERROR_MEMORY;
}

static inline void codec_bits_close(const codec_bits *bits, pl_buffer *output)
{
    output->size = (size_t)(bits->next - output->bytes);
}

/* `length` is at most 56. */
static inline void codec_bits_put(codec_bits *bits, uint64_t code, uint32_t length)
{
    bits->pending = bits->pending << length | code;
    bits->count += length;
    const uint64_t word = htobe64(bits->pending << (-bits->count & 63));
    memcpy(bits->next, &word, sizeof word);
    bits->next += bits->count / 8;
    bits->count %= 8;
}

/* Fills the last byte with zeros. */
static inline void codec_bits_align(codec_bits *bits)
{
    if (bits->count > 0)
        codec_bits_put(bits, 0, 8 - bits->count);
}

/* These two are for a writer that is not open. The first fills the last byte. */
pl_status codec_bits_finish(codec_bits *bits, pl_buffer *output);
pl_status codec_bits_append(codec_bits *bits, pl_buffer *output, const uint8_t *bytes, size_t size);

#endif
