/* A growing run of bytes. The first failure sticks in `status` and later appends do nothing, so
 * a writer may append many times and check once. */
#ifndef PL_BASE_BUFFER_H
#define PL_BASE_BUFFER_H

#include "pl/base/context.h"

/* Starts as {.context = context}. */
typedef struct pl_buffer {
    pl_context *context;
    uint8_t *bytes;
    size_t size;
    size_t capacity;
    pl_status status;
} pl_buffer;

/* Room for `count` more bytes, or NULL. The caller fills some and adds that many to `size`. */
uint8_t *pl_buffer_reserve(pl_buffer *buffer, size_t count);

pl_status pl_buffer_append(pl_buffer *buffer, const void *bytes, size_t count);
pl_status pl_buffer_append_byte(pl_buffer *buffer, uint8_t byte);
pl_status pl_buffer_append_text(pl_buffer *buffer, const char *text);
pl_status pl_buffer_append_be16(pl_buffer *buffer, uint16_t value);
pl_status pl_buffer_append_be32(pl_buffer *buffer, uint32_t value);

/* Not for %f or %g in a file format: those follow the calling program's locale. */
pl_status pl_buffer_printf(pl_buffer *buffer, const char *format, ...) PL_PRINTF(2);

/* The bytes as a C string, valid until the next change; "" after a failure. */
const char *pl_buffer_string(pl_buffer *buffer);

void pl_buffer_remove_front(pl_buffer *buffer, size_t count);

/* Empties it and forgets a failure, keeping the storage. */
void pl_buffer_clear(pl_buffer *buffer);

/* Frees the storage; the buffer can be used again. */
void pl_buffer_release(pl_buffer *buffer);

#endif
