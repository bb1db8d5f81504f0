/* One block of deflate data (RFC 1951): its literals and matches are gathered, and then written
 * with Huffman codes made for them. */
#ifndef DEVICES_CODEC_DEFLATE_BLOCK_H
#define DEVICES_CODEC_DEFLATE_BLOCK_H

#include "pl/base/buffer.h"

enum {
    DEFLATE_SHORTEST_MATCH = 3,
    DEFLATE_LONGEST_MATCH = 258,
    DEFLATE_WINDOW = 32768,
    DEFLATE_END_OF_BLOCK = 256,
    DEFLATE_LITERAL_LENGTH_CODES = 286,
    DEFLATE_DISTANCE_CODES = 30,
    DEFLATE_BLOCK_TOKENS = 16384
};

/* A literal has no distance. */
typedef struct codec_token {
    uint16_t value; /* the byte, or the match's length */
    uint16_t distance;
} codec_token;

/* Starts zeroed but for `output`. */
typedef struct codec_block {
    pl_buffer *output; /* a failure sticks here */
    uint64_t pending;  /* the low `pending_count` bits are not yet in a whole byte */
    uint32_t pending_count;
    size_t token_count;
    codec_token tokens[DEFLATE_BLOCK_TOKENS];
} codec_block;

/* Writes the tokens, if there are any, as a block that is not the last, and forgets them. */
void codec_block_write(codec_block *block);

/* The same, and then an empty stored block, which ends on a byte boundary. */
pl_status codec_block_finish(codec_block *block, bool is_last);

static inline void codec_block_add(codec_block *block, size_t value, size_t distance)
{
    block->tokens[block->token_count++] = (codec_token){(uint16_t)value, (uint16_t)distance};
    if (block->token_count == DEFLATE_BLOCK_TOKENS)
        codec_block_write(block);
}

#endif
