#include "devices/codec/deflate.h"

#include <libdeflate.h>
#include <string.h>

#include "devices/codec/compare.h"
#include "devices/codec/deflate_block.h"
#include "pl/base/memory.h"

enum {
    ADLER_BASE = 65521,
    HASH_BITS = 12,
    PLACES_PER_HASH = 4,
    SHORTEST_FAR_MATCH = 4,
    SLIDE_AT = 6 * DEFLATE_WINDOW,
    LONG_RUN = 64 /* a run so long is taken without looking for better */
};

struct codec_deflate {
    pl_buffer window; /* recent input, ending with what was last committed */
    size_t dropped;   /* the bytes of the segment that have left the window */
    size_t pixel_size;
    codec_adler adler;
    uint64_t
        last_seen[1 << HASH_BITS]; /* for each hash, four places in the segment, modulo 65536 */
    codec_block block;
};

codec_adler codec_adler_join(codec_adler first, codec_adler second)
{
    const uint64_t carried = (first.sum & 0xFFFF) + ADLER_BASE - 1;
    const uint64_t low = (carried + (second.sum & 0xFFFF)) % ADLER_BASE;
    const uint64_t high =
        ((first.sum >> 16) + (second.sum >> 16) + second.size % ADLER_BASE * carried) % ADLER_BASE;
    return (codec_adler){(uint32_t)(high << 16 | low), first.size + second.size};
}

codec_deflate *codec_deflate_new(pl_context *context)
{
    codec_deflate *coder = PL_NEW(context, codec_deflate);
    if (coder)
        coder->window.context = context;
    return coder;
}

void codec_deflate_drop(codec_deflate *coder)
{
    if (coder)
        pl_buffer_release(&coder->window);
    pl_free(coder);
}

void codec_deflate_begin(codec_deflate *coder, pl_buffer *output, size_t pixel_size)
{
    pl_buffer_clear(&coder->window);
    memset(coder->last_seen, 0, sizeof coder->last_seen);
    coder->dropped = 0;
    coder->pixel_size = pixel_size;
    coder->adler = CODEC_ADLER_START;
    coder->block.output = output;
    coder->block.pending = coder->block.pending_count = 0;
    coder->block.token_count = 0;
}

static void forget(codec_deflate *coder, size_t count)
{
    pl_buffer_remove_front(&coder->window, count);
    coder->dropped += count;
}

uint8_t *codec_deflate_reserve(codec_deflate *coder, size_t size)
{
    if (coder->window.size > SLIDE_AT)
        forget(coder, coder->window.size - DEFLATE_WINDOW);
    return pl_buffer_reserve(&coder->window, size);
}

/* Of any length from the shortest up. */
static void add_match(codec_block *block, size_t length, size_t distance)
{
    while (length > DEFLATE_LONGEST_MATCH) {
        const size_t taken = PL_MIN(length - DEFLATE_SHORTEST_MATCH, DEFLATE_LONGEST_MATCH);
        codec_block_add(block, taken, distance);
        length -= taken;
    }
    codec_block_add(block, length, distance);
}

typedef struct match {
    size_t length, distance;
} match;

/* Tries the pixel to the left, and the last places that had the same hash. Needs 8 bytes. */
static inline match find_match(codec_deflate *coder, const uint8_t *bytes, size_t at, size_t end)
{
    const uint8_t *here = bytes + at;
    match best = {0, coder->pixel_size};
    if (at >= best.distance)
        best.length = codec_equal_length(here, here - best.distance, end - at);
    if (best.length >= LONG_RUN)
        return best;
    const uint64_t key = codec_load_word(here) << (coder->pixel_size == 1 ? 32 : 0);
    uint64_t *seen = &coder->last_seen[key * UINT64_C(0x9E3779B97F4A7C15) >> (64 - HASH_BITS)];
    uint64_t places = *seen;
    *seen = places << 16 | (uint16_t)(coder->dropped + at);
    size_t to_beat = PL_MAX(best.length + 1, SHORTEST_FAR_MATCH - 1);
    for (int i = 0; i < PLACES_PER_HASH; i++, places >>= 16) {
        const size_t distance = (uint16_t)(coder->dropped + at - places);
        if (distance - 1 >= PL_MIN(at, DEFLATE_WINDOW))
            break;
        const size_t length =
            codec_equal_length(here, here - distance, PL_MIN(end - at, DEFLATE_LONGEST_MATCH));
        if (length > to_beat) {
            best = (match){length, distance};
            to_beat = length;
        }
    }
    return best;
}

void codec_deflate_commit(codec_deflate *coder, size_t size)
{
    const uint8_t *bytes = coder->window.bytes;
    size_t at = coder->window.size;
    const size_t end = coder->window.size += size;
    coder->adler = (codec_adler){libdeflate_adler32(coder->adler.sum, bytes + at, size),
                                 coder->adler.size + size};
    while (at + sizeof(uint64_t) <= end) {
        const match found = find_match(coder, bytes, at, end);
        if (found.length >= DEFLATE_SHORTEST_MATCH) {
            add_match(&coder->block, found.length, found.distance);
            at += found.length;
        } else {
            for (const size_t next = at + coder->pixel_size; at < next; at++)
                codec_block_add(&coder->block, bytes[at], 0);
        }
    }
    for (; at < end; at++)
        codec_block_add(&coder->block, bytes[at], 0);
}

/* A few short rows are coded like any others, so that matches can reach across them. */
static pl_status commit_zero_rows(codec_deflate *coder, uint8_t first, size_t zeros, size_t count)
{
    const size_t size = (1 + zeros) * count;
    uint8_t *rows = codec_deflate_reserve(coder, size);
    if (!rows)
        return PL_ERROR_MEMORY;
    memset(rows, 0, size);
    for (size_t at = 0; at < size; at += 1 + zeros)
        rows[at] = first;
    codec_deflate_commit(coder, size);
    return PL_OK;
}

pl_status codec_deflate_zero_rows(codec_deflate *coder, uint8_t first, size_t zeros, size_t count)
{
    if (zeros < DEFLATE_LONGEST_MATCH || (1 + zeros) * count < DEFLATE_WINDOW / 2)
        return commit_zero_rows(coder, first, zeros, count);
    const uint32_t low = 1U + first;
    const codec_adler row = {(uint32_t)((1 + zeros) * low % ADLER_BASE) << 16 | low, 1 + zeros};
    for (size_t i = 0; i < count; i++) {
        codec_block_add(&coder->block, first, 0);
        for (size_t zero = 0; zero < coder->pixel_size; zero++)
            codec_block_add(&coder->block, 0, 0);
        add_match(&coder->block, zeros - coder->pixel_size, coder->pixel_size);
        coder->adler = codec_adler_join(coder->adler, row);
    }
    forget(coder, coder->window.size);
    return coder->block.output->status;
}

pl_status codec_deflate_end(codec_deflate *coder, bool is_last, codec_adler *adler)
{
    *adler = coder->adler;
    return codec_block_finish(&coder->block, is_last);
}
