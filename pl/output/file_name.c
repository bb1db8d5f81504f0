#include "pl/output/file_name.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { WIDEST_NUMBER = 99 };

typedef struct number_format {
    bool is_left_aligned, is_zero_padded;
    size_t width;
    char conversion;
} number_format;

/* `text` follows a %. Returns the end of the format, or NULL if it is none for a number. */
static const char *parse_format(const char *text, number_format *format)
{
    *format = (number_format){0};
    for (; *text == '-' || *text == '0' || *text == '.'; text++)
        *(*text == '-' ? &format->is_left_aligned : &format->is_zero_padded) = true;
    for (; *text >= '0' && *text <= '9' && format->width <= WIDEST_NUMBER; text++)
        format->width = format->width * 10 + (size_t)(*text - '0');
    text += strspn(text, "l");
    format->conversion = *text;
    return *text && strchr("diuoxX", *text) && format->width <= WIDEST_NUMBER ? text + 1 : NULL;
}

static void append_number(pl_buffer *name, const number_format *format, uint32_t number)
{
    char digits[16];
    snprintf(digits, sizeof digits,
             format->conversion == 'x'   ? "%" PRIx32
             : format->conversion == 'X' ? "%" PRIX32
             : format->conversion == 'o' ? "%" PRIo32
                                         : "%" PRIu32,
             number);
    if (format->is_left_aligned)
        pl_buffer_append_text(name, digits);
    for (size_t length = strlen(digits); length < format->width; length++)
        pl_buffer_append_byte(name, format->is_zero_padded && !format->is_left_aligned ? '0' : ' ');
    if (!format->is_left_aligned)
        pl_buffer_append_text(name, digits);
}

bool pl_expand_file_name(pl_buffer *name, const char *pattern, uint32_t number)
{
    static const char pipe_prefix[] = "%pipe%";
    if (strncmp(pattern, pipe_prefix, sizeof pipe_prefix - 1) == 0) {
        pl_buffer_append_byte(name, '|');
        pattern += sizeof pipe_prefix - 1;
    }
    bool has_number = false;
    while (*pattern) {
        number_format format;
        const char *end = *pattern == '%' ? parse_format(pattern + 1, &format) : NULL;
        if (end) {
            append_number(name, &format, number);
            has_number = true;
            pattern = end;
        } else {
            pl_buffer_append_byte(name, (uint8_t)*pattern);
            pattern += strncmp(pattern, "%%", 2) == 0 ? 2 : 1;
        }
    }
    return has_number;
}

pl_status pl_append_file_stem(pl_buffer *name, const char *input)
{
    const char *slash = strrchr(input, '/');
    const char *base = slash ? slash + 1 : input;
    const char *dot = strrchr(base, '.');
    const size_t length = dot && dot != base ? (size_t)(dot - base) : strlen(base);
    if (length == 0 || strcmp(input, "-") == 0)
        return pl_buffer_append_text(name, "job");
    return pl_buffer_append(name, base, length);
}
