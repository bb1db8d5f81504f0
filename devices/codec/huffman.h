/* Canonical Huffman codes of limited length, as RFC 1951 wants them. */
#ifndef DEVICES_CODEC_HUFFMAN_H
#define DEVICES_CODEC_HUFFMAN_H

#include <stddef.h>
#include <stdint.h>

enum { CODEC_HUFFMAN_MOST_SYMBOLS = 288, CODEC_HUFFMAN_LONGEST = 15 };

typedef struct codec_huffman_code {
    uint16_t bits;  /* reversed, to be written from the low bit */
    uint8_t length; /* 0 for a symbol that does not occur */
} codec_huffman_code;

/* `count` is at least 2. The code is always complete, if need be by a symbol that never occurs. */
void codec_huffman_build(const uint32_t *frequencies, size_t count, uint32_t longest,
                         codec_huffman_code *codes);

#endif
