/* PDF's numbers, names and strings, written the same in every locale. Failures stick in the
 * buffer. */
#ifndef DEVICES_PDF_SYNTAX_H
#define DEVICES_PDF_SYNTAX_H

#include "pl/base/buffer.h"
#include "pl/base/geometry.h"
#include "pl/base/reader.h"

/* Knows only %d, %u, %s and %.Nf, the last without trailing zeros. */
void pdf_print(pl_buffer *out, const char *format, ...) PL_PRINTF(2);

void pdf_put_integer(pl_buffer *out, int32_t value);

/* Six numbers. */
void pdf_put_matrix(pl_buffer *out, const pl_matrix *matrix);

/* Two digits a byte, without brackets. */
void pdf_put_hex(pl_buffer *out, pl_bytes bytes);

/* As UTF-16BE in hexadecimal, without brackets. */
void pdf_put_character(pl_buffer *out, uint32_t character);

/* The characters of `name` that need no escape in a name, without the slash. */
void pdf_put_name(pl_buffer *out, const char *name);

static inline pl_bytes pdf_bytes_of(const pl_buffer *buffer)
{
    return (pl_bytes){buffer->bytes, buffer->size};
}

/* Passes the failure of a buffer that went into `out` on to it. */
static inline void pdf_fail_with(pl_buffer *out, pl_status status)
{
    if (out->status == PL_OK)
        out->status = status;
}

#endif
