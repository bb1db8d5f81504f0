/* The stream header: a binding character, then " HP-PCL XL;class;revision;comment" and LF. */
#include "pxl/parser.h"
#include "pxl/scanner.h"
#include "pxl/state.h"

enum { MAX_HEADER_SIZE = 4096, NEWEST_CLASS = 3, MAX_REVISION = 999 };

static const char class_name[] = "HP-PCL XL";

static void skip_spaces(pl_reader *line)
{
    while (pl_reader_left(line) > 0 && line->bytes.data[line->position] == ' ')
        line->position++;
}

static bool take_text(pl_reader *line, const char *text)
{
    skip_spaces(line);
    const size_t size = strlen(text);
    if (pl_reader_left(line) < size || memcmp(line->bytes.data + line->position, text, size) != 0)
        return false;
    line->position += size;
    return true;
}

/* A semicolon and a number; -1 if they are not there. */
static int32_t take_field(pl_reader *line)
{
    if (!take_text(line, ";"))
        return -1;
    skip_spaces(line);
    int32_t number = -1;
    for (; pl_reader_left(line) > 0; line->position++) {
        const int32_t digit = line->bytes.data[line->position] - '0';
        if (digit < 0 || digit > 9)
            break;
        number = PL_MIN(PL_MAX(number, 0) * 10 + digit, MAX_REVISION);
    }
    return number;
}

pl_confidence pxl_sense(pl_bytes start)
{
    pl_reader line = {.bytes = start};
    uint8_t binding = 0;
    while (pl_reader_left(&line) > 0 && pxl_is_white_space(binding))
        binding = pl_read_u8(&line);
    if (binding < PXL_TAG_ASCII_BINDING || binding > PXL_TAG_LOW_BYTE_FIRST)
        return PL_NOT_MINE;
    return take_text(&line, class_name) ? PL_SURELY_MINE : PL_NOT_MINE;
}

static pl_status read_line(pxl_state *xl, pxl_parser *parser, pl_reader *line)
{
    const uint8_t binding = pl_read_u8(line);
    if (binding == PXL_TAG_ASCII_BINDING)
        return pxl_fail(xl, "UnsupportedBinding", "only the binary bindings are read");
    if (!take_text(line, class_name))
        return pxl_fail(xl, "UnsupportedClassName", "the header does not name %s", class_name);
    const int32_t number = take_field(line);
    const int32_t revision = take_field(line);
    if (number < 0)
        return pxl_fail(xl, "IllegalStreamHeader", "the header has no protocol class");
    if (number == 0 || number > NEWEST_CLASS)
        return pxl_fail(xl, "UnsupportedProtocol", "class %d is not one of 1 to 3", number);
    parser->has_header = true;
    parser->is_little_endian = binding == PXL_TAG_LOW_BYTE_FIRST;
    if (parser->depth == 0)
        xl->protocol_class = PXL_CLASS(number, PL_MAX(revision, 0));
    return PL_OK;
}

pl_status pxl_read_header(pxl_state *xl, pxl_parser *parser, pl_input *input)
{
    const uint8_t *start = input->next;
    if (*start < PXL_TAG_ASCII_BINDING || *start > PXL_TAG_LOW_BYTE_FIRST)
        return pxl_fail(xl, "IllegalStreamHeader", "0x%02X is not a binding", *start);
    const size_t size = PL_MIN((size_t)(input->end - start), MAX_HEADER_SIZE);
    const uint8_t *line_feed = memchr(start, '\n', size);
    if (line_feed == NULL && size < MAX_HEADER_SIZE && !input->is_last)
        return PL_OK;
    if (line_feed == NULL)
        return pxl_fail(xl, "IllegalStreamHeader", "the header's line does not end");
    pl_reader line = {.bytes = {start, (size_t)(line_feed - start)}};
    if (xl->is_tracing)
        pl_host_trace(xl->host, PXL_TRACE_NAME, parser->depth, "stream header \"%.*s\"",
                      (int)line.bytes.size, (const char *)start);
    PL_TRY(read_line(xl, parser, &line));
    input->next = line_feed + 1;
    return PL_OK;
}
