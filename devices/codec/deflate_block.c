#include "devices/codec/deflate_block.h"

#include <endian.h>
#include <string.h>

#include "devices/codec/huffman.h"

enum {
    DYNAMIC_BLOCK = 2 << 1,
    FIRST_LENGTH_CODE = 257,
    CODE_LENGTH_CODES = 19,
    LONGEST_CODE_LENGTH_CODE = 7,
    SHORT_ZEROS = 17, /* 3 to 10 lengths of zero */
    LONG_ZEROS = 18,  /* 11 to 138 */
    ALL_CODES = DEFLATE_LITERAL_LENGTH_CODES + DEFLATE_DISTANCE_CODES,
    LARGEST_HEADER = 512, /* bytes, as is the next */
    LARGEST_TOKEN = 6
};

typedef struct bit_writer {
    uint8_t *next;
    uint64_t pending;
    uint32_t count;
} bit_writer;

/* A symbol and the extra bits that follow its code. */
typedef struct symbol {
    uint32_t index, extra, extra_count;
} symbol;

static inline void put_bits(bit_writer *writer, uint64_t bits, uint32_t count)
{
    writer->pending |= bits << writer->count;
    writer->count += count;
    const uint64_t word = htole64(writer->pending);
    memcpy(writer->next, &word, sizeof word);
    writer->next += writer->count / 8;
    writer->pending >>= writer->count & ~7U;
    writer->count %= 8;
}

static inline void put_symbol(bit_writer *writer, const codec_huffman_code *codes, symbol put)
{
    const codec_huffman_code code = codes[put.index];
    put_bits(writer, code.bits | put.extra << code.length, code.length + put.extra_count);
}

/* Lengths and distances have 1 << `steps` codes for each doubling. */
static inline symbol logarithmic_symbol(uint32_t value, uint32_t steps, uint32_t first)
{
    const uint32_t extra_count = 31 - (uint32_t)__builtin_clz(value >> steps | 1);
    return (symbol){first + (extra_count << steps) + (value >> extra_count),
                    value & ((1U << extra_count) - 1), extra_count};
}

static inline symbol length_symbol(uint32_t length)
{
    if (length == DEFLATE_LONGEST_MATCH)
        return (symbol){.index = DEFLATE_LITERAL_LENGTH_CODES - 1};
    return logarithmic_symbol(length - DEFLATE_SHORTEST_MATCH, 2, FIRST_LENGTH_CODE);
}

/* The distance codes follow the others in one array. */
static inline symbol distance_symbol(uint32_t distance)
{
    return logarithmic_symbol(distance - 1, 1, DEFLATE_LITERAL_LENGTH_CODES);
}

static void build_codes(const codec_block *block, codec_huffman_code codes[ALL_CODES])
{
    uint32_t frequencies[ALL_CODES] = {[DEFLATE_END_OF_BLOCK] = 1};
    for (size_t i = 0; i < block->token_count; i++) {
        const codec_token token = block->tokens[i];
        if (token.distance == 0) {
            frequencies[token.value]++;
        } else {
            frequencies[length_symbol(token.value).index]++;
            frequencies[distance_symbol(token.distance).index]++;
        }
    }
    codec_huffman_build(frequencies, DEFLATE_LITERAL_LENGTH_CODES, CODEC_HUFFMAN_LONGEST, codes);
    codec_huffman_build(frequencies + DEFLATE_LITERAL_LENGTH_CODES, DEFLATE_DISTANCE_CODES,
                        CODEC_HUFFMAN_LONGEST, codes + DEFLATE_LITERAL_LENGTH_CODES);
}

static size_t list_lengths(const codec_huffman_code codes[ALL_CODES], symbol listed[ALL_CODES])
{
    size_t count = 0;
    for (uint32_t at = 0; at < ALL_CODES;) {
        uint32_t zeros = 0;
        while (zeros < 138 && at + zeros < ALL_CODES && codes[at + zeros].length == 0)
            zeros++;
        if (zeros >= 11)
            listed[count++] = (symbol){LONG_ZEROS, zeros - 11, 7};
        else if (zeros >= 3)
            listed[count++] = (symbol){SHORT_ZEROS, zeros - 3, 3};
        else
            listed[count++] = (symbol){.index = codes[at].length};
        at += zeros >= 3 ? zeros : 1;
    }
    return count;
}

static void put_header(bit_writer *writer, const codec_huffman_code codes[ALL_CODES])
{
    static const uint8_t order[CODE_LENGTH_CODES] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                                     11, 4,  12, 3, 13, 2, 14, 1, 15};
    symbol listed[ALL_CODES];
    const size_t count = list_lengths(codes, listed);
    uint32_t frequencies[CODE_LENGTH_CODES] = {0};
    for (size_t i = 0; i < count; i++)
        frequencies[listed[i].index]++;
    codec_huffman_code length_codes[CODE_LENGTH_CODES];
    codec_huffman_build(frequencies, CODE_LENGTH_CODES, LONGEST_CODE_LENGTH_CODE, length_codes);

    put_bits(writer, DYNAMIC_BLOCK, 3);
    put_bits(writer, DEFLATE_LITERAL_LENGTH_CODES - FIRST_LENGTH_CODE, 5);
    put_bits(writer, DEFLATE_DISTANCE_CODES - 1, 5);
    put_bits(writer, CODE_LENGTH_CODES - 4, 4);
    for (size_t i = 0; i < CODE_LENGTH_CODES; i++)
        put_bits(writer, length_codes[order[i]].length, 3);
    for (size_t i = 0; i < count; i++)
        put_symbol(writer, length_codes, listed[i]);
}

static bit_writer open_writer(const codec_block *block, size_t size)
{
    return (bit_writer){pl_buffer_reserve(block->output, size + sizeof block->pending),
                        block->pending, block->pending_count};
}

static void close_writer(codec_block *block, const bit_writer *writer)
{
    block->output->size = (size_t)(writer->next - block->output->bytes);
    block->pending = writer->pending;
    block->pending_count = writer->count;
}

void codec_block_write(codec_block *block)
{
    const size_t count = block->token_count;
    bit_writer writer = open_writer(block, LARGEST_HEADER + count * LARGEST_TOKEN);
    if (writer.next && count > 0) {
        codec_huffman_code codes[ALL_CODES];
        build_codes(block, codes);
        put_header(&writer, codes);
        for (size_t i = 0; i < count; i++) {
            const codec_token token = block->tokens[i];
            if (token.distance == 0) {
                put_symbol(&writer, codes, (symbol){.index = token.value});
            } else {
                put_symbol(&writer, codes, length_symbol(token.value));
                put_symbol(&writer, codes, distance_symbol(token.distance));
            }
        }
        put_symbol(&writer, codes, (symbol){.index = DEFLATE_END_OF_BLOCK});
        close_writer(block, &writer);
    }
    block->token_count = 0;
}

pl_status codec_block_finish(codec_block *block, bool is_last)
{
    codec_block_write(block);
    bit_writer writer = open_writer(block, 6);
    if (!writer.next)
        return PL_ERROR_MEMORY;
    put_bits(&writer, is_last, 3);
    put_bits(&writer, 0, -writer.count % 8);
    put_bits(&writer, 0xFFFF0000, 32); /* LEN and NLEN */
    close_writer(block, &writer);
    return block->output->status;
}
