#include "pxl/parser.h"

#include "pxl/scanner.h"
#include "pxl/state.h"

/* Inside a stored stream, the place in the file stays that of its ExecStream. */
static void note_offset(const pxl_state *xl, const pxl_parser *parser, const pl_input *input,
                        const uint8_t *at)
{
    if (parser->depth == 0)
        pl_set_offset(xl->context, pl_input_offset(input, at));
}

static pl_status run_out(pxl_state *xl, const pxl_parser *parser)
{
    if (parser->depth > 0)
        return pxl_fail(xl, "MissingData", "the stream ends inside a command");
    return pxl_fail_cut_short(xl, "inside a command");
}

static pl_status read_data(pxl_state *xl, pxl_parser *parser, pl_input *input)
{
    const size_t size = PL_MIN(parser->data_left, (size_t)(input->end - input->next));
    pxl_piece piece = {
        .reader = {.bytes = {input->next, size}},
        .offset = parser->depth == 0 ? pl_input_offset(input, input->next) : pl_offset(xl->context),
        .is_last = size == parser->data_left,
    };
    PL_TRY(parser->read_piece(xl, &piece));
    const size_t used = piece.is_last ? size : piece.reader.position;
    input->next += used;
    parser->data_left -= (uint32_t)used;
    if (piece.is_last)
        parser->read_piece = NULL;
    return !piece.is_last && input->is_last ? run_out(xl, parser) : PL_OK;
}

static pl_status run_command(pxl_state *xl, pxl_parser *parser, const pxl_command *command)
{
    const pxl_operator *row = &pxl_operators[command->tag];
    if (xl->phase == PXL_IN_PASSTHROUGH && !(row->phases & PXL_IN_PASSTHROUGH))
        PL_TRY(pxl_leave_passthrough(xl));
    xl->operator_name = row->name;
    xl->position++;
    xl->streams.steps++;
    if (xl->is_tracing)
        PL_TRY(pxl_trace(xl, command, parser->depth));
    if (!(row->phases & xl->phase))
        return pxl_fail(xl, "IllegalOperatorSequence", "the operator is not legal here");
    PL_TRY(pxl_validate(xl, command));
    PL_TRY(row->run(xl, command));
    parser->read_piece = row->read_piece;
    parser->data_left = command->data_size;
    if (row->run == pxl_end_session)
        parser->has_ended_session = true;
    return PL_OK;
}

/* `at` holds a byte that no command may have there. */
static pl_status meet_illegal_tag(pxl_state *xl, const pxl_parser *parser, pl_input *input,
                                  const uint8_t *at)
{
    const pl_match uel = pl_input_match_uel(input, at);
    if (uel == PL_MATCH_NEEDS_MORE)
        return PL_OK;
    const bool is_inside_command = at != input->next;
    note_offset(xl, parser, input, at);
    input->next = at;
    if (uel == PL_NO_MATCH)
        return pxl_fail(xl, "IllegalTag", "0x%02X is not a tag that can stand here", *at);
    if (is_inside_command)
        return run_out(xl, parser);
    if (parser->depth == 0)
        return PL_END_OF_JOB;
    input->next = input->end; /* a stream that was captured as a job of its own */
    return PL_OK;
}

/* Whether the file ends between an operator and the data that it may have had. */
static bool ends_before_data(const pxl_parser *parser, const pl_input *input,
                             const pxl_command *command)
{
    const pxl_data_use use = pxl_operators[command->tag].data;
    return input->next == input->end && input->is_last && parser->depth == 0 &&
           !command->has_data && (use == PXL_WHOLE_DATA || use == PXL_DATA_IN_PIECES);
}

/* Leaves `input->next` alone if the command is unfinished. */
static pl_status read_command(pxl_state *xl, pxl_parser *parser, pl_input *input,
                              pxl_command *command)
{
    const uint8_t *end = NULL;
    note_offset(xl, parser, input, input->next);
    switch (pxl_scan_command(input, parser->is_little_endian, command, &end)) {
    case PXL_SCAN_DONE:
        input->next = end;
        return ends_before_data(parser, input, command) ? run_out(xl, parser)
                                                        : run_command(xl, parser, command);
    case PXL_SCAN_NEEDS_MORE:
        return input->is_last ? run_out(xl, parser) : PL_OK;
    case PXL_SCAN_ILLEGAL_TAG:
        return meet_illegal_tag(xl, parser, input, end);
    default:
        return pxl_fail(xl, "InternalOverflow", "the next command is too long");
    }
}

/* Before the first session and after each, there may be a header, a session, or other data. */
static pl_status read_outside_session(pxl_state *xl, pxl_parser *parser, pl_input *input,
                                      pxl_command *command)
{
    const uint8_t tag = *input->next;
    const bool is_binding = tag >= PXL_TAG_ASCII_BINDING && tag <= PXL_TAG_LOW_BYTE_FIRST;
    note_offset(xl, parser, input, input->next);
    if (!parser->has_header && pl_input_match_uel(input, input->next) != PL_NO_MATCH)
        return meet_illegal_tag(xl, parser, input, input->next);
    if (!parser->has_header || is_binding)
        return pxl_read_header(xl, parser, input);
    if (parser->has_ended_session && tag < PXL_TAG_DATA_TYPE && pxl_operators[tag].name == NULL)
        return PL_END_OF_JOB;
    return read_command(xl, parser, input, command);
}

pl_status pxl_parse(pxl_state *xl, pxl_parser *parser, pl_input *input)
{
    pxl_command command;
    for (;;) {
        if (parser->read_piece != NULL) {
            PL_TRY(read_data(xl, parser, input));
            if (parser->read_piece != NULL)
                return PL_OK;
        }
        while (input->next != input->end && pxl_is_white_space(*input->next))
            input->next++;
        const uint8_t *start = input->next;
        if (start == input->end)
            return PL_OK;
        if (!parser->has_header || xl->phase == PXL_NO_SESSION)
            PL_TRY(read_outside_session(xl, parser, input, &command));
        else
            PL_TRY(read_command(xl, parser, input, &command));
        if (input->next == start)
            return PL_OK;
    }
}
