#include "pl/input/feeder.h"

#include <string.h>
#include <strings.h>

pl_input pl_input_of(pl_bytes bytes, uint64_t end_offset, bool is_last)
{
    const uint8_t *start = bytes.size ? bytes.data : (const uint8_t *)"";
    return (pl_input){start, start + bytes.size, end_offset, is_last};
}

static pl_match match_of(bool agrees_so_far, bool is_whole, bool is_last)
{
    if (!agrees_so_far || (!is_whole && is_last))
        return PL_NO_MATCH;
    return is_whole ? PL_MATCH : PL_MATCH_NEEDS_MORE;
}

pl_match pl_input_match_uel(const pl_input *input, const uint8_t *at)
{
    const size_t size = PL_MIN((size_t)(input->end - at), PL_UEL_SIZE);
    return match_of(memcmp(at, PL_UEL, size) == 0, size == PL_UEL_SIZE, input->is_last);
}

pl_match pl_input_match_text(const pl_input *input, const char *text)
{
    const size_t size = PL_MIN(pl_input_size(input), strlen(text));
    return match_of(strncasecmp((const char *)input->next, text, size) == 0, text[size] == '\0',
                    input->is_last);
}

pl_status pl_feed_parser(pl_buffer *pending, pl_input more, pl_parser *parse, void *parser)
{
    if (pending->size == 0) {
        PL_TRY(parse(parser, &more));
        return pl_buffer_append(pending, more.next, pl_input_size(&more));
    }
    PL_TRY(pl_buffer_append(pending, more.next, pl_input_size(&more)));
    pl_input all =
        pl_input_of((pl_bytes){pending->bytes, pending->size}, more.end_offset, more.is_last);
    const pl_status status = parse(parser, &all);
    pl_buffer_remove_front(pending, (size_t)(all.next - pending->bytes));
    return status;
}
