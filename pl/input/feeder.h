/* Gives a parser its bytes, and keeps what it leaves until more arrive (pl/language.h). */
#ifndef PL_INPUT_FEEDER_H
#define PL_INPUT_FEEDER_H

#include "pl/language.h"

typedef pl_status pl_parser(void *parser, pl_input *input);

/* `pending` holds the unconsumed bytes between calls. `more` is consumed or copied. */
pl_status pl_feed_parser(pl_buffer *pending, pl_input more, pl_parser *parse, void *parser);

static inline size_t pl_input_size(const pl_input *input)
{
    return (size_t)(input->end - input->next);
}

static inline pl_bytes pl_input_bytes(const pl_input *input)
{
    return (pl_bytes){input->next, pl_input_size(input)};
}

/* `bytes` may be empty. */
pl_input pl_input_of(pl_bytes bytes, uint64_t end_offset, bool is_last);

/* Whether the input starts with `text`, in any case. */
pl_match pl_input_match_text(const pl_input *input, const char *text);

#endif
