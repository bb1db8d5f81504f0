#include "devices/codec/bits.h"

pl_status codec_bits_finish(codec_bits *bits, pl_buffer *output)
{
    PL_TRY(codec_bits_open(bits, output, 1));
    codec_bits_align(bits);
    codec_bits_close(bits, output);
    return PL_OK;
}

pl_status codec_bits_append(codec_bits *bits, pl_buffer *output, const uint8_t *bytes, size_t size)
{
    codec_bits writer = *bits;
    PL_TRY(codec_bits_open(&writer, output, size));
    size_t at = 0;
    for (uint64_t word = 0; at + sizeof word <= size; at += 7) {
        memcpy(&word, bytes + at, sizeof word);
        codec_bits_put(&writer, be64toh(word) >> 8, 56);
    }
    for (; at < size; at++)
        codec_bits_put(&writer, bytes[at], 8);
    codec_bits_close(&writer, output);
    *bits = writer;
    return PL_OK;
}
