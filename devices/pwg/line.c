#include "devices/pwg/line.h"

#include <string.h>

bool pwg_needs_conversion(const pwg_settings *settings, const pwg_side *side)
{
    return side->is_mirrored || settings->is_inverted || settings->bits_per_colour == 16;
}

static void mirror_bits(const uint8_t *row, size_t width, size_t depth, uint8_t *line)
{
    const size_t bit_count = width * depth;
    memset(line, 0, (bit_count + 7) / 8);
    for (size_t from = 0; from < bit_count; from += depth) {
        const size_t to = bit_count - depth - from;
        const unsigned pixel =
            (unsigned)row[from / 8] >> (8 - depth - from % 8) & ((1U << depth) - 1);
        line[to / 8] |= (uint8_t)(pixel << (8 - depth - to % 8));
    }
}

/* A byte written twice is the same value in 16 bits. */
static void copy_bytes(const pwg_settings *settings, bool is_mirrored, const uint8_t *row,
                       size_t width, uint8_t *line)
{
    const size_t colours = settings->colour_count;
    for (size_t x = 0; x < width; x++) {
        const uint8_t *pixel = row + (is_mirrored ? width - 1 - x : x) * colours;
        for (size_t colour = 0; colour < colours; colour++) {
            *line++ = pixel[colour];
            if (settings->bits_per_colour == 16)
                *line++ = pixel[colour];
        }
    }
}

void pwg_convert_row(const pwg_settings *settings, const pwg_side *side, const uint8_t *row,
                     int32_t width, uint8_t *line)
{
    const size_t size = pwg_line_size(settings, width);
    if (!side->is_mirrored && settings->bits_per_colour != 16)
        memcpy(line, row, size);
    else if (settings->bits_per_colour == 1)
        mirror_bits(row, (size_t)width, settings->colour_count, line);
    else
        copy_bytes(settings, side->is_mirrored, row, (size_t)width, line);
    for (size_t at = 0; settings->is_inverted && at < size; at++)
        line[at] = (uint8_t)~line[at];
}
