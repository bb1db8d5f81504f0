/* A deflate coder for filtered page images, which are mostly zeros. It takes rows of zeros without
 * looking at them, and makes a stream in segments that can be coded in parallel and then joined.
 * libdeflate does neither. */
#ifndef DEVICES_CODEC_DEFLATE_H
#define DEVICES_CODEC_DEFLATE_H

#include "pl/base/buffer.h"

/* The Adler-32 sum of some bytes, and their number. */
typedef struct codec_adler {
    uint32_t sum;
    uint64_t size;
} codec_adler;

#define CODEC_ADLER_START ((codec_adler){1, 0})

codec_adler codec_adler_join(codec_adler first, codec_adler second);

typedef struct codec_deflate codec_deflate;

codec_deflate *codec_deflate_new(pl_context *context);
void codec_deflate_drop(codec_deflate *coder);

/* Starts a segment, appended to `output`. `pixel_size` is from 1 to 4 bytes. */
void codec_deflate_begin(codec_deflate *coder, pl_buffer *output, size_t pixel_size);

/* Room for `size` bytes, or NULL. The caller fills it and calls codec_deflate_commit. */
uint8_t *codec_deflate_reserve(codec_deflate *coder, size_t size);
void codec_deflate_commit(codec_deflate *coder, size_t size);

/* Codes `count` rows that each have the byte `first` and then `zeros` zeros. */
pl_status codec_deflate_zero_rows(codec_deflate *coder, uint8_t first, size_t zeros, size_t count);

/* Ends the segment on a byte boundary, and with `is_last` the stream. */
pl_status codec_deflate_end(codec_deflate *coder, bool is_last, codec_adler *adler);

#endif
