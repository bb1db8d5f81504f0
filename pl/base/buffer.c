#include "pl/base/buffer.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "pl/base/memory.h"

uint8_t *pl_buffer_reserve(pl_buffer *buffer, size_t count)
{
    if (buffer->status != PL_OK)
        return NULL;
    if (!buffer->bytes || count > buffer->capacity - buffer->size) {
        const size_t needed = buffer->size + PL_CLAMP(count, 64, SIZE_MAX / 2);
        buffer->status = PL_RESERVE(buffer->context, buffer->bytes, buffer->capacity, needed);
        if (buffer->status != PL_OK)
            return NULL;
    }
    return buffer->bytes + buffer->size;
}

pl_status pl_buffer_append(pl_buffer *buffer, const void *bytes, size_t count)
{
    uint8_t *room = count ? pl_buffer_reserve(buffer, count) : NULL;
    if (room) {
        memcpy(room, bytes, count);
        buffer->size += count;
    }
    return buffer->status;
}

pl_status pl_buffer_append_byte(pl_buffer *buffer, uint8_t byte)
{
    return pl_buffer_append(buffer, &byte, 1);
}

pl_status pl_buffer_append_text(pl_buffer *buffer, const char *text)
{
    return pl_buffer_append(buffer, text, strlen(text));
}

pl_status pl_buffer_append_be16(pl_buffer *buffer, uint16_t value)
{
    const uint8_t bytes[] = {(uint8_t)(value >> 8), (uint8_t)value};
    return pl_buffer_append(buffer, bytes, sizeof bytes);
}

pl_status pl_buffer_append_be32(pl_buffer *buffer, uint32_t value)
{
    pl_buffer_append_be16(buffer, (uint16_t)(value >> 16));
    return pl_buffer_append_be16(buffer, (uint16_t)value);
}

pl_status pl_buffer_printf(pl_buffer *buffer, const char *format, ...)
{
    size_t room_size = 128;
    for (;;) {
        char *room = (char *)pl_buffer_reserve(buffer, room_size);
        if (!room)
            return buffer->status;
        va_list arguments;
        va_start(arguments, format);
        const int result = vsnprintf(room, room_size, format, arguments);
        va_end(arguments);
        const size_t length = (size_t)PL_MAX(result, 0);
        if (length < room_size) {
            buffer->size += length;
            return PL_OK;
        }
        room_size = length + 1;
    }
}

const char *pl_buffer_string(pl_buffer *buffer)
{
    uint8_t *end = pl_buffer_reserve(buffer, 1);
    if (!end)
        return "";
    *end = 0;
    return (const char *)buffer->bytes;
}

void pl_buffer_remove_front(pl_buffer *buffer, size_t count)
{
    count = PL_MIN(count, buffer->size);
    buffer->size -= count;
    if (count && buffer->size)
        memmove(buffer->bytes, buffer->bytes + count, buffer->size);
}

void pl_buffer_clear(pl_buffer *buffer)
{
    buffer->size = 0;
    buffer->status = PL_OK;
}

void pl_buffer_release(pl_buffer *buffer)
{
    pl_free(buffer->bytes);
    *buffer = (pl_buffer){.context = buffer->context};
}
