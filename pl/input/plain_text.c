#include "pl/input/plain_text.h"

#include <hb.h>
#include <string.h>

#include "pl/base/text.h"
#include "pl/input/feeder.h"

enum { ESCAPE = 0x1B, CONTROL_Z = 0x1A, BYTE_ORDER_MARK = 0xFEFF };

size_t pl_byte_order_mark(pl_bytes text, pl_text_encoding *encoding)
{
    static const char *const marks[] = {[PL_TEXT_UTF8] = "\xEF\xBB\xBF",
                                        [PL_TEXT_UTF16_LE] = "\xFF\xFE",
                                        [PL_TEXT_UTF16_BE] = "\xFE\xFF"};
    for (pl_text_encoding marked = PL_TEXT_UTF8; marked < PL_COUNT(marks); marked++) {
        const size_t size = strlen(marks[marked]);
        if (text.size >= size && memcmp(text.data, marks[marked], size) == 0) {
            *encoding = marked;
            return size;
        }
    }
    return 0;
}

/* Each decoder returns the bytes that it used; 0 if the character may still be incomplete. */

static size_t decode_utf16(pl_reader reader, uint32_t *character)
{
    *character = pl_read_u16(&reader);
    if (*character < 0xD800 || *character > 0xDBFF)
        return reader.overrun ? 0 : 2;
    const uint32_t low = pl_read_u16(&reader);
    if (low < 0xDC00 || low > 0xDFFF)
        return reader.overrun ? 0 : 2;
    *character = 0x10000 + ((*character - 0xD800) << 10) + (low - 0xDC00);
    return 4;
}

static size_t decode(pl_text_encoding encoding, pl_bytes text, uint32_t *character)
{
    if (encoding == PL_TEXT_UTF16_LE || encoding == PL_TEXT_UTF16_BE)
        return decode_utf16(
            (pl_reader){.bytes = text, .little_endian = encoding == PL_TEXT_UTF16_LE}, character);
    *character = text.data[0];
    if (encoding == PL_TEXT_BYTES || *character < 0x80)
        return 1;
    *character = PL_REPLACEMENT_CHARACTER;
    const size_t size = pl_utf8_decode(text, character);
    return size > 0 || text.size < PL_UTF8_MAX ? size : 1;
}

static bool is_utf8(pl_bytes text)
{
    bool has_multibyte = false;
    uint32_t character;
    for (size_t size; (size = pl_utf8_decode(text, &character)) > 0;) {
        has_multibyte |= size > 1;
        text = (pl_bytes){text.data + size, text.size - size};
    }
    return has_multibyte && text.size < PL_UTF8_MAX;
}

pl_plain_text pl_plain_text_examine(pl_bytes start)
{
    pl_plain_text text = {.lines_end_in_cr = true};
    if (pl_byte_order_mark(start, &text.encoding) == 0 && is_utf8(start))
        text.encoding = PL_TEXT_UTF8;
    uint32_t character;
    for (size_t size; start.size > 0 && (size = decode(text.encoding, start, &character)) > 0;) {
        text.lines_end_in_cr &= character != '\n';
        text.has_high_bytes |= character >= 0x80;
        start = (pl_bytes){start.data + size, start.size - size};
    }
    return text;
}

/* Joiners, direction marks and variation selectors would each take a column. */
static bool is_invisible(uint32_t character)
{
    return character == BYTE_ORDER_MARK || character == CONTROL_Z ||
           (character >= 0x200B && character <= 0x200F) ||
           (character >= 0xFE00 && character <= 0xFE0F);
}

/* A printer's fonts have accented letters, but no accents that combine. Adds to the `size` bytes
 * of `character` those of the accents that join it; 0 if one may still come. */
static size_t join_accents(pl_text_encoding encoding, const pl_input *input, size_t size,
                           uint32_t *character)
{
    enum { FIRST_ACCENT = 0x300 };
    while (encoding != PL_TEXT_BYTES && *character >= 'A') {
        const pl_bytes rest = {input->next + size, pl_input_size(input) - size};
        uint32_t accent, joined;
        const size_t accent_size = rest.size > 0 ? decode(encoding, rest, &accent) : 0;
        if (accent_size == 0)
            return input->is_last ? size : 0;
        if (accent < FIRST_ACCENT ||
            !hb_unicode_compose(hb_unicode_funcs_get_default(), *character, accent, &joined))
            break;
        *character = joined;
        size += accent_size;
    }
    return size;
}

static void append_character(pl_plain_text *text, uint32_t character, pl_buffer *converted)
{
    if (character == '\r' && text->lines_end_in_cr) {
        pl_buffer_append_text(converted, "\r\n");
    } else if (character == '\n' && text->is_after_cr && text->lines_end_in_cr) {
        text->lines_end_in_cr = false;
    } else if ((character == '\n' || character == '\f') && !text->is_after_cr) {
        pl_buffer_append(converted, character == '\n' ? "\r\n" : "\r\f", 2);
    } else if (text->encoding == PL_TEXT_BYTES) {
        pl_buffer_append_byte(converted, (uint8_t)character);
    } else if (!is_invisible(character)) {
        pl_append_utf8(converted, character);
    }
    text->is_after_cr = character == '\r';
}

pl_status pl_plain_text_convert(pl_plain_text *text, pl_input *input, pl_buffer *converted)
{
    while (input->next < input->end) {
        uint32_t character;
        size_t size = decode(text->encoding, pl_input_bytes(input), &character);
        if (size > 0)
            size = join_accents(text->encoding, input, size, &character);
        if (size == 0 && !input->is_last)
            break;
        if (size == 0) {
            character = PL_REPLACEMENT_CHARACTER;
            size = 1;
        }
        if (character == ESCAPE && size == 1)
            break;
        append_character(text, character == ESCAPE ? PL_REPLACEMENT_CHARACTER : character,
                         converted);
        input->next += size;
    }
    return converted->status;
}
