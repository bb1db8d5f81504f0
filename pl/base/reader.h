/* Bounds-checked reading of a job's bytes. A read past the end gives zero and sets `overrun`, so
 * a parser may read a whole record and check once. */
#ifndef PL_BASE_READER_H
#define PL_BASE_READER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Bytes that belong to someone else. */
typedef struct pl_bytes {
    const uint8_t *data;
    size_t size;
} pl_bytes;

/* Starts as {.bytes = bytes}. */
typedef struct pl_reader {
    pl_bytes bytes;
    size_t position;
    bool little_endian;
    bool overrun;
} pl_reader;

static inline size_t pl_reader_left(const pl_reader *reader)
{
    return reader->bytes.size - reader->position;
}

/* The next `count` bytes; none if there are fewer. */
static inline pl_bytes pl_read_bytes(pl_reader *reader, size_t count)
{
    if (count > pl_reader_left(reader)) {
        reader->position = reader->bytes.size;
        reader->overrun = true;
        return (pl_bytes){NULL, 0};
    }
    if (count == 0)
        return (pl_bytes){reader->bytes.data, 0};
    reader->position += count;
    return (pl_bytes){reader->bytes.data + (reader->position - count), count};
}

static inline void pl_reader_seek(pl_reader *reader, size_t position)
{
    reader->position = 0;
    pl_read_bytes(reader, position);
}

static inline uint8_t pl_read_u8(pl_reader *reader)
{
    const pl_bytes read = pl_read_bytes(reader, 1);
    return read.size ? read.data[0] : 0;
}

static inline uint16_t pl_read_u16(pl_reader *reader)
{
    const uint32_t first = pl_read_u8(reader);
    const uint32_t second = pl_read_u8(reader);
    return (uint16_t)(reader->little_endian ? second << 8 | first : first << 8 | second);
}

static inline uint32_t pl_read_u32(pl_reader *reader)
{
    const uint32_t first = pl_read_u16(reader);
    const uint32_t second = pl_read_u16(reader);
    return reader->little_endian ? second << 16 | first : first << 16 | second;
}

static inline int8_t pl_read_s8(pl_reader *reader)
{
    return (int8_t)pl_read_u8(reader);
}

static inline int16_t pl_read_s16(pl_reader *reader)
{
    return (int16_t)pl_read_u16(reader);
}

static inline int32_t pl_read_s32(pl_reader *reader)
{
    return (int32_t)pl_read_u32(reader);
}

#endif
