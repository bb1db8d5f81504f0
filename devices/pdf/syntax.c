#include "devices/pdf/syntax.h"

#include <math.h>
#include <stdarg.h>
#include <string.h>

enum {
    NUMBER_SIZE_MAX = 24,
    REAL_MAX = 32767 /* ISO 19005-1 allows only integers beyond this */
};

/* Writes `scaled` / 10^decimals and returns the end. */
static uint8_t *put_fixed(uint8_t *next, int64_t scaled, int decimals)
{
    if (scaled < 0)
        *next++ = '-';
    uint64_t rest = (uint64_t)(scaled < 0 ? -scaled : scaled);
    for (; decimals > 0 && rest % 10 == 0; decimals--)
        rest /= 10;
    uint8_t digits[NUMBER_SIZE_MAX];
    int count = 0;
    do {
        digits[count++] = (uint8_t)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0 || count < decimals);
    for (; count > 0; count--) {
        if (count == decimals)
            *next++ = '.';
        *next++ = digits[count - 1];
    }
    return next;
}

static uint8_t *put_real(uint8_t *next, double value, int decimals)
{
    static const double powers[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    if (!(fabs(value) <= REAL_MAX)) {
        value = value > -INT32_MAX ? PL_MIN(value, INT32_MAX) : -INT32_MAX;
        decimals = 0;
    }
    return put_fixed(next, (int64_t)(value * powers[decimals] + copysign(0.5, value)), decimals);
}

void pdf_print(pl_buffer *out, const char *format, ...)
{
    /* No directive is shorter than two characters. */
    const size_t room = strlen(format) * (NUMBER_SIZE_MAX / 2);
    uint8_t *next = pl_buffer_reserve(out, room);
    va_list arguments;
    va_start(arguments, format);
    for (; next && *format; format++) {
        if (*format != '%') {
            *next++ = (uint8_t)*format;
        } else if (*++format == 'd') {
            next = put_fixed(next, va_arg(arguments, int), 0);
        } else if (*format == 'u') {
            const unsigned value = va_arg(arguments, unsigned);
            next = put_fixed(next, value, 0);
        } else if (*format == '.') {
            next = put_real(next, va_arg(arguments, double), format[1] - '0');
            format += 2;
        } else {
            out->size = (size_t)(next - out->bytes);
            pl_buffer_append_text(out, va_arg(arguments, const char *));
            next = pl_buffer_reserve(out, room);
        }
    }
    va_end(arguments);
    if (next)
        out->size = (size_t)(next - out->bytes);
}

void pdf_put_integer(pl_buffer *out, int32_t value)
{
    uint8_t *next = pl_buffer_reserve(out, NUMBER_SIZE_MAX);
    if (next)
        out->size += (size_t)(put_fixed(next, value, 0) - next);
}

void pdf_put_matrix(pl_buffer *out, const pl_matrix *matrix)
{
    pdf_print(out, "%.7f %.7f %.7f %.7f %.3f %.3f", matrix->xx, matrix->xy, matrix->yx, matrix->yy,
              matrix->tx, matrix->ty);
}

void pdf_put_hex(pl_buffer *out, pl_bytes bytes)
{
    static const uint8_t digits[] = "0123456789ABCDEF";
    uint8_t *next = pl_buffer_reserve(out, 2 * bytes.size);
    if (!next)
        return;
    for (size_t i = 0; i < bytes.size; i++) {
        *next++ = digits[bytes.data[i] >> 4];
        *next++ = digits[bytes.data[i] & 15];
    }
    out->size += 2 * bytes.size;
}

static void put_utf16_unit(pl_buffer *out, uint32_t unit)
{
    const uint8_t bytes[] = {(uint8_t)(unit >> 8), (uint8_t)unit};
    pdf_put_hex(out, (pl_bytes){bytes, sizeof bytes});
}

void pdf_put_character(pl_buffer *out, uint32_t character)
{
    const bool is_surrogate = character >= 0xD800 && character <= 0xDFFF;
    const bool is_byte_order_mark = character == 0xFEFF || character == 0xFFFE;
    if (character == 0 || character > 0x10FFFF || is_surrogate || is_byte_order_mark) {
        put_utf16_unit(out, 0xFFFD);
    } else if (character > 0xFFFF) {
        put_utf16_unit(out, 0xD800 + ((character - 0x10000) >> 10));
        put_utf16_unit(out, 0xDC00 + (character & 0x3FF));
    } else {
        put_utf16_unit(out, character);
    }
}

void pdf_put_name(pl_buffer *out, const char *name)
{
    for (; *name; name++)
        if (*name > ' ' && *name <= '~' && !strchr("()<>[]{}/%#", *name))
            pl_buffer_append_byte(out, (uint8_t)*name);
}
