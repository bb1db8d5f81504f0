/* A PCL soft font file: the commands that would download it. Only the three that define a font
 * mean anything here. */
#include "fonts/soft/soft.h"
#include "fonts/user/user_fonts.h"

enum { ESCAPE = 0x1B, LOWER_CASE_BIT = 0x20, VALUE_MAX = 100000000 };

typedef struct loader {
    font_user_fonts *fonts;
    const char *path;
    pl_reader reader;
    font_soft *font; /* the latest, which the list holds */
    uint32_t code;
} loader;

/* Reads a value, and returns the letter after it. */
static uint8_t read_parameter(pl_reader *reader, uint32_t *value)
{
    *value = 0;
    uint8_t byte = pl_read_u8(reader);
    for (; (byte >= '0' && byte <= '9') || byte == '+'; byte = pl_read_u8(reader))
        if (byte != '+')
            *value = PL_MIN(*value * 10 + (uint32_t)(byte - '0'), VALUE_MAX);
    return byte;
}

static pl_status run_command(loader *load, uint8_t kind, uint8_t group, uint8_t letter,
                             uint32_t value)
{
    if (kind == '*' && group == 'c' && letter == 'E')
        load->code = value;
    if (letter != 'W')
        return PL_OK;
    const pl_bytes data = pl_read_bytes(&load->reader, value);
    if (kind == '(' && group == 's' && load->font)
        return font_read_pcl_character(load->font, load->code, data);
    if (kind != ')' || group != 's')
        return PL_OK;
    PL_TRY(font_read_pcl_header(load->fonts->context, data, &load->font));
    return load->font ? font_user_add(load->fonts, &load->font->base, load->path) : PL_OK;
}

static pl_status run_sequence(loader *load)
{
    const uint8_t kind = pl_read_u8(&load->reader);
    if (kind < '!' || kind > '/')
        return PL_OK;
    const uint8_t group = pl_read_u8(&load->reader);
    for (;;) {
        uint32_t value;
        const uint8_t letter = read_parameter(&load->reader, &value);
        if (letter < '@' || letter > '~')
            return PL_OK;
        PL_TRY(run_command(load, kind, group, letter & (uint8_t)~LOWER_CASE_BIT, value));
        if (!(letter & LOWER_CASE_BIT))
            return PL_OK;
    }
}

pl_status font_user_add_soft_fonts(font_user_fonts *fonts, pl_bytes contents, const char *path)
{
    loader load = {.fonts = fonts, .path = path, .reader.bytes = contents};
    while (pl_reader_left(&load.reader) > 0)
        if (pl_read_u8(&load.reader) == ESCAPE)
            PL_TRY(run_sequence(&load));
    return PL_OK;
}
