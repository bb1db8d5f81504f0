#include "pl/base/text.h"

#include <stdio.h>
#include <string.h>

pl_bytes pl_text_bytes(const char *text)
{
    return (pl_bytes){(const uint8_t *)text, strlen(text)};
}

static bool is_character(uint32_t value)
{
    return value <= 0x10FFFF && (value < 0xD800 || value > 0xDFFF);
}

static size_t utf8_length(uint32_t character)
{
    return character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
}

size_t pl_utf8_decode(pl_bytes bytes, uint32_t *character)
{
    if (bytes.size == 0)
        return 0;
    const uint8_t lead = bytes.data[0];
    const size_t length = lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if ((lead & 0xC0) == 0x80 || lead > 0xF4 || length > bytes.size)
        return 0;
    uint32_t value = length == 1 ? lead : lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes.data[i] & 0xC0) != 0x80)
            return 0;
        value = value << 6 | (bytes.data[i] & 0x3FU);
    }
    if (!is_character(value) || utf8_length(value) != length)
        return 0;
    *character = value;
    return length;
}

size_t pl_utf8_encode(uint32_t character, uint8_t bytes[PL_UTF8_MAX])
{
    static const uint8_t lead_bits[] = {0, 0x00, 0xC0, 0xE0, 0xF0};
    if (!is_character(character))
        character = PL_REPLACEMENT_CHARACTER;
    const size_t length = utf8_length(character);
    for (size_t i = length - 1; i > 0; i--, character >>= 6)
        bytes[i] = (uint8_t)(0x80 | (character & 0x3F));
    bytes[0] = (uint8_t)(lead_bits[length] | character);
    return length;
}

pl_status pl_append_utf8(pl_buffer *buffer, uint32_t character)
{
    uint8_t bytes[PL_UTF8_MAX];
    return pl_buffer_append(buffer, bytes, pl_utf8_encode(character, bytes));
}

uint32_t pl_text_next(pl_bytes *text)
{
    if (text->size == 0)
        return 0;
    uint32_t character = text->data[0];
    size_t length = pl_utf8_decode(*text, &character);
    length += length == 0;
    text->data += length;
    text->size -= length;
    return character;
}

/* C0 and C1 controls drive terminals; the others break or reorder a line. */
static bool is_control(uint32_t character)
{
    return character < 0x20 || (character >= 0x7F && character < 0xA0) ||
           (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

void pl_escape(char *escaped, size_t size, pl_bytes text)
{
    enum { ESCAPE_SIZE = 4 };
    size_t used = 0;
    while (text.size > 0) {
        uint32_t character = 0;
        size_t length = pl_utf8_decode(text, &character);
        const bool is_plain = length > 0 && !is_control(character);
        if (used + (is_plain ? length : ESCAPE_SIZE) >= size)
            break;
        if (is_plain) {
            memcpy(escaped + used, text.data, length);
            used += length;
        } else {
            used += (size_t)snprintf(escaped + used, size - used, "\\x%02X", text.data[0]);
            length = 1;
        }
        text.data += length;
        text.size -= length;
    }
    if (size > 0)
        escaped[used] = '\0';
}

pl_status pl_append_json_string(pl_buffer *buffer, pl_bytes text)
{
    pl_buffer_append_byte(buffer, '"');
    while (text.size > 0) {
        const uint32_t character = pl_text_next(&text);
        if (character == '"' || character == '\\')
            pl_buffer_printf(buffer, "\\%c", (int)character);
        else if (is_control(character))
            pl_buffer_printf(buffer, "\\u%04X", (unsigned)character);
        else
            pl_append_utf8(buffer, character);
    }
    return pl_buffer_append_byte(buffer, '"');
}

pl_status pl_append_decimal(pl_buffer *buffer, double value, int decimals)
{
    static const double scales[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    const double magnitude = (value < 0 ? -value : value) * scales[decimals] + 0.5;
    uint64_t digits = magnitude < 1e18 ? (uint64_t)magnitude : (uint64_t)1e18;
    const bool is_negative = value < 0 && digits != 0;
    for (; decimals > 0 && digits % 10 == 0; decimals--)
        digits /= 10;

    char text[32];
    char *start = text + sizeof text;
    for (int place = 0; digits != 0 || place <= decimals; place++, digits /= 10) {
        if (place == decimals && place > 0)
            *--start = '.';
        *--start = (char)('0' + digits % 10);
    }
    if (is_negative)
        *--start = '-';
    return pl_buffer_append(buffer, start, (size_t)(text + sizeof text - start));
}

const char *pl_parse_decimal(const char *text, double *value)
{
    const double sign = *text == '-' ? -1 : 1;
    text += *text == '-' || *text == '+';
    double digits = 0, divisor = 1;
    bool has_digit = false, has_point = false;
    for (;; text++) {
        if (*text == '.' && !has_point) {
            has_point = true;
        } else if (*text < '0' || *text > '9') {
            break;
        } else if (digits < 1e30 && divisor < 1e30) {
            digits = digits * 10 + (*text - '0');
            divisor *= has_point ? 10 : 1;
            has_digit = true;
        }
    }
    *value = sign * digits / divisor;
    return has_digit ? text : NULL;
}
