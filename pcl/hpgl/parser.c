#include "pcl/hpgl/parser.h"

#include <math.h>
#include <string.h>

#include "pcl/hpgl/vectors.h"
#include "pcl/hpgl/view.h"
#include "pl/base/diagnostics.h"

enum { ESCAPE = 27 };

#define NUMBER_MAX 1073741823.0

static const hpgl_command unknown_command = {.name = "unknown", .flags = HPGL_KEEPS_LINE};

static bool is_digit(uint8_t byte)
{
    return byte >= '0' && byte <= '9';
}

/* Inside a macro, the place in the file is that of the call. */
static void set_offset(hpgl_state *hpgl, uint64_t offset)
{
    if (hpgl->pcl->stored_depth == 0)
        pl_set_offset(hpgl->context, offset);
}

static bool is_allowed(const hpgl_state *hpgl, const hpgl_command *command)
{
    if (command->flags & HPGL_PLOTTERS && hpgl->dialect == HPGL_IN_PCL)
        return false;
    if (command->flags & HPGL_PEN_PLOTTERS && hpgl->dialect != HPGL_BARE)
        return false;
    return !hpgl->polygon.is_open || command->flags & HPGL_IN_POLYGON;
}

static pl_status begin_command(hpgl_state *hpgl, uint8_t second)
{
    static const hpgl_parser_mode modes[] = {
        [HPGL_NUMBERS] = HPGL_IN_PARAMETERS,  [HPGL_STRINGS] = HPGL_IN_PARAMETERS,
        [HPGL_CHARACTER] = HPGL_AT_CHARACTER, [HPGL_COMMENT] = HPGL_IN_COMMENT,
        [HPGL_LABEL] = HPGL_IN_LABEL,         [HPGL_ENCODED] = HPGL_IN_ENCODED};
    hpgl_parser *parser = &hpgl->parser;
    parser->mnemonic[1] = (char)(second & ~0x20);
    set_offset(hpgl, parser->offset);

    const hpgl_command *command = hpgl_find_command((uint8_t)parser->mnemonic[0], second);
    parser->is_skipped = !command || !is_allowed(hpgl, command);
    if (!command) {
        hpgl_warn_once(hpgl, "is unknown");
        command = &unknown_command;
    }
    parser->command = command;
    parser->mode = modes[command->syntax];
    parser->number = (hpgl_number){0};
    parser->arguments.count = 0;
    parser->arguments.groups = 0;
    parser->text.size = 0;
    if (command->syntax == HPGL_ENCODED)
        parser->decoder = (hpgl_decoder){.weight = 1, .unit = 1};

    if (parser->is_skipped)
        return PL_OK;
    if (!(command->flags & HPGL_KEEPS_LINE))
        PL_TRY(hpgl_draw_line(hpgl));
    if (command->flags & HPGL_ENDS_PATTERN)
        hpgl->lines.type.residue = 0;
    return command->begin ? command->begin(hpgl, &parser->arguments) : PL_OK;
}

static pl_status end_command(hpgl_state *hpgl)
{
    hpgl_parser *parser = &hpgl->parser;
    const hpgl_command *command = parser->command;
    parser->mode = HPGL_AT_COMMAND;
    PL_TRY(parser->text.status);
    parser->arguments.text = (pl_bytes){parser->text.bytes, parser->text.size};
    set_offset(hpgl, parser->offset);
    if (parser->is_tracing)
        PL_TRY(hpgl_trace_command(hpgl));
    if (parser->is_skipped || !command->run)
        return PL_OK;
    /* Drivers write such commands with no parameters at all, and mean nothing by them. */
    if (parser->arguments.count < command->required)
        return parser->arguments.count > 0 ? hpgl_reject(hpgl) : PL_OK;
    if (pl_context_is_cancelled(hpgl->context))
        return PL_STOPPED;
    return command->run(hpgl, &parser->arguments);
}

static pl_status add_argument(hpgl_state *hpgl, double value)
{
    hpgl_parser *parser = &hpgl->parser;
    hpgl_arguments *arguments = &parser->arguments;
    if (arguments->count < HPGL_ARGUMENTS_MAX)
        arguments->values[arguments->count++] = value;
    if (arguments->count != parser->command->group_size)
        return PL_OK;
    const pl_status status = parser->is_skipped ? PL_OK : parser->command->each(hpgl, arguments);
    arguments->count = 0;
    arguments->groups++;
    return status;
}

static pl_status end_number(hpgl_state *hpgl)
{
    hpgl_number *number = &hpgl->parser.number;
    /* A sign waits for its digits. */
    if (!number->has_digits) {
        *number = (hpgl_number){.is_negative = number->is_negative};
        return PL_OK;
    }
    const double value = hpgl_number_value(number);
    *number = (hpgl_number){0};
    hpgl_trace_parameter(hpgl, "", PL_CLAMP(value, -HPGL_DIGITS_MAX, HPGL_DIGITS_MAX));
    if (fabs(value) <= NUMBER_MAX)
        return add_argument(hpgl, value);
    const bool was_skipped = hpgl->parser.is_skipped;
    hpgl->parser.is_skipped = true;
    set_offset(hpgl, hpgl->parser.offset);
    return was_skipped ? PL_OK : hpgl_reject(hpgl);
}

/* A sign or a second decimal point also separates two numbers. */
static pl_status add_punctuation(hpgl_state *hpgl, uint8_t byte)
{
    hpgl_number *number = &hpgl->parser.number;
    if (byte != '.' && number->has_exponent && !number->is_exponent_started) {
        number->is_exponent_started = true;
        number->is_exponent_negative = byte == '-';
        return PL_OK;
    }
    if (byte != '.' || number->divisor != 0 || number->has_exponent)
        PL_TRY(end_number(hpgl));
    if (byte == '.')
        number->divisor = 1;
    else
        number->is_negative = byte == '-';
    return PL_OK;
}

static void begin_mnemonic(hpgl_parser *parser, uint8_t letter, uint64_t offset)
{
    parser->mnemonic[0] = (char)(letter & ~0x20);
    parser->offset = offset;
    parser->mode = HPGL_IN_MNEMONIC;
}

/* Returns after each command, so that a survey can stop at the end of its page. */
static pl_status take_parameters(hpgl_state *hpgl, pl_input *input)
{
    hpgl_parser *parser = &hpgl->parser;
    for (; input->next < input->end; input->next++) {
        const uint8_t byte = *input->next;
        if (is_digit(byte)) {
            hpgl_number_add_digit(&parser->number, byte - '0');
            continue;
        }
        if (byte == '-' || byte == '+' || byte == '.') {
            PL_TRY(add_punctuation(hpgl, byte));
            continue;
        }
        if (byte == ESCAPE)
            break;
        /* Some programs break their lines anywhere. */
        if (byte < ' ' && byte != '\t')
            continue;
        if ((byte | 0x20) == 'e' && parser->number.has_digits && !parser->number.has_exponent) {
            parser->mode = HPGL_AFTER_E;
            input->next++;
            break;
        }
        PL_TRY(end_number(hpgl));
        if (byte == ';' || hpgl_is_letter(byte)) {
            const uint64_t offset = pl_input_offset(input, input->next++);
            PL_TRY(end_command(hpgl));
            if (byte != ';')
                begin_mnemonic(parser, byte, offset);
            break;
        }
        if (byte == '"' && parser->command->syntax == HPGL_STRINGS) {
            parser->mode = HPGL_IN_STRING;
            input->next++;
            break;
        }
    }
    return PL_OK;
}

/* HP-GL has no exponents, but programs that print with %g write them. */
static pl_status take_after_e(hpgl_state *hpgl, pl_input *input)
{
    hpgl_parser *parser = &hpgl->parser;
    const uint8_t byte = *input->next;
    if (!hpgl_is_letter(byte)) {
        parser->number.has_exponent = true;
        parser->mode = HPGL_IN_PARAMETERS;
        return PL_OK;
    }
    const uint64_t offset = pl_input_offset(input, input->next++) - 1;
    PL_TRY(end_number(hpgl));
    PL_TRY(end_command(hpgl));
    begin_mnemonic(parser, 'E', offset);
    return begin_command(hpgl, byte);
}

static pl_status take_label_byte(hpgl_state *hpgl, uint8_t byte)
{
    const hpgl_labels *labels = &hpgl->labels;
    pl_buffer *text = &hpgl->parser.text;
    const size_t code_size = labels->mode & 1 ? 2 : 1;
    PL_TRY(pl_buffer_append_byte(text, byte));
    if (byte != labels->terminator || text->size % code_size != 0 ||
        (code_size == 2 && text->bytes[text->size - 2] != 0))
        return PL_OK;
    if (!labels->prints_terminator)
        text->size -= code_size;
    return end_command(hpgl);
}

/* A string counts as one value. A doubled quote makes two strings of one, which does no harm. */
static pl_status take_string_byte(hpgl_state *hpgl, uint8_t byte)
{
    hpgl_parser *parser = &hpgl->parser;
    if (byte != '"')
        return parser->text.size < HPGL_TRACE_SIZE ? pl_buffer_append_byte(&parser->text, byte)
                                                   : PL_OK;
    parser->mode = HPGL_IN_PARAMETERS;
    return parser->arguments.count % 2 ? add_argument(hpgl, 0) : PL_OK;
}

/* A comment should be quoted; one that is not runs to a semicolon. */
static pl_status take_comment_byte(hpgl_state *hpgl, uint8_t byte)
{
    hpgl_parser *parser = &hpgl->parser;
    if (byte == ';')
        return end_command(hpgl);
    if (parser->text.size == 0 && byte == '"')
        parser->mode = HPGL_IN_STRING;
    else if (parser->text.size < HPGL_TRACE_SIZE && (parser->text.size > 0 || byte > ' '))
        return pl_buffer_append_byte(&parser->text, byte);
    return PL_OK;
}

static pl_status take_byte(hpgl_state *hpgl, pl_input *input)
{
    hpgl_parser *parser = &hpgl->parser;
    const uint8_t byte = *input->next++;
    switch (parser->mode) {
    case HPGL_AT_COMMAND:
        if (hpgl_is_letter(byte))
            begin_mnemonic(parser, byte, pl_input_offset(input, input->next - 1));
        return PL_OK;
    case HPGL_IN_MNEMONIC:
        if (hpgl_is_letter(byte))
            return begin_command(hpgl, byte);
        if (byte > ' ')
            parser->mode = HPGL_AT_COMMAND;
        return PL_OK;
    case HPGL_AT_CHARACTER:
        if (byte == ';')
            return end_command(hpgl);
        parser->mode = HPGL_IN_PARAMETERS;
        return pl_buffer_append_byte(&parser->text, byte);
    case HPGL_IN_STRING:
        return take_string_byte(hpgl, byte);
    case HPGL_IN_COMMENT:
        return take_comment_byte(hpgl, byte);
    default:
        return take_label_byte(hpgl, byte);
    }
}

static pl_status take_encoded(hpgl_state *hpgl, pl_input *input)
{
    PL_TRY(hpgl_decode_polyline(hpgl, input));
    if (input->next == input->end || *input->next != ';')
        return PL_OK;
    input->next++;
    return end_command(hpgl);
}

/* These set up a serial line: ESC, a full stop, a character, and for some, numbers and a colon. */
static void take_device_control(hpgl_state *hpgl, pl_input *input)
{
    hpgl_parser *parser = &hpgl->parser;
    const uint8_t byte = *input->next;
    if (parser->device_control == HPGL_AT_DEVICE_CONTROL) {
        if (parser->is_tracing)
            pl_host_trace(hpgl->pcl->host, "HP-GL/2", hpgl->pcl->macro_depth,
                          "ESC.%c  Device Control", byte > ' ' ? byte : ' ');
        const bool has_parameters = byte == '@' || byte == 'H' || byte == 'I' || byte == 'M' ||
                                    byte == 'N' || (byte >= 'P' && byte <= 'T' && byte != 'R');
        parser->device_control = has_parameters ? HPGL_IN_DEVICE_CONTROL : HPGL_NO_DEVICE_CONTROL;
        input->next++;
    } else if (is_digit(byte) || byte == ';' || byte == ' ') {
        input->next++;
    } else {
        parser->device_control = HPGL_NO_DEVICE_CONTROL;
        input->next += byte == ':';
    }
}

static pl_status take_some(hpgl_state *hpgl, pl_input *input)
{
    if (hpgl->parser.device_control != HPGL_NO_DEVICE_CONTROL) {
        take_device_control(hpgl, input);
        return PL_OK;
    }
    switch (hpgl->parser.mode) {
    case HPGL_IN_PARAMETERS:
        return take_parameters(hpgl, input);
    case HPGL_AFTER_E:
        return take_after_e(hpgl, input);
    case HPGL_IN_ENCODED:
        return take_encoded(hpgl, input);
    default:
        return take_byte(hpgl, input);
    }
}

/* Most commands need no terminator, but a file cannot end where more must follow. */
static bool command_is_cut(const hpgl_parser *parser)
{
    switch (parser->mode) {
    case HPGL_IN_LABEL:
    case HPGL_IN_STRING:
    case HPGL_IN_ENCODED:
        return true;
    case HPGL_IN_PARAMETERS: {
        const size_t count = parser->arguments.count + parser->number.has_digits;
        const hpgl_command *command = parser->command;
        return count > 0 && count < PL_MAX(command->group_size, command->required);
    }
    default:
        return false;
    }
}

pl_status hpgl_check_end_of_file(const hpgl_state *hpgl)
{
    const hpgl_parser *parser = &hpgl->parser;
    if (command_is_cut(parser))
        return pl_fail(hpgl->context, PL_ERROR_DATA,
                       "the job is cut short inside the HP-GL/2 command %s", parser->mnemonic);
    const bool may_close =
        parser->mode == HPGL_IN_PARAMETERS && strcmp(parser->mnemonic, "PM") == 0;
    if (hpgl->polygon.is_open && !may_close)
        return pl_fail(hpgl->context, PL_ERROR_DATA,
                       "the job is cut short inside an HP-GL/2 polygon");
    return PL_OK;
}

pl_status hpgl_feed(hpgl_state *hpgl, pl_input *input)
{
    hpgl->parser.is_tracing = !hpgl->survey && pl_host_is_tracing(hpgl->pcl->host);
    hpgl_follow_geometry(hpgl);
    while (input->next < input->end) {
        if (hpgl->survey && hpgl->survey->is_page_over)
            return PL_OK;
        if (*input->next != ESCAPE) {
            PL_TRY(take_some(hpgl, input));
            continue;
        }
        if (input->end - input->next < 2)
            return PL_OK;
        /* These lead out of HP-GL/2; any other sequence may lie inside a command. */
        if (input->next[1] == '%' || input->next[1] == 'E')
            return hpgl_finish_command(hpgl);
        if (input->next[1] != '.')
            return PL_OK;
        set_offset(hpgl, pl_input_offset(input, input->next));
        hpgl->parser.device_control = HPGL_AT_DEVICE_CONTROL;
        input->next += 2;
    }
    return PL_OK;
}

pl_status hpgl_finish_command(hpgl_state *hpgl)
{
    hpgl_parser *parser = &hpgl->parser;
    parser->device_control = HPGL_NO_DEVICE_CONTROL;
    if (parser->mode == HPGL_AT_COMMAND || parser->mode == HPGL_IN_MNEMONIC) {
        parser->mode = HPGL_AT_COMMAND;
        return PL_OK;
    }
    PL_TRY(end_number(hpgl));
    return end_command(hpgl);
}

void hpgl_parser_reset(hpgl_state *hpgl)
{
    hpgl_parser *parser = &hpgl->parser;
    parser->mode = HPGL_AT_COMMAND;
    parser->device_control = HPGL_NO_DEVICE_CONTROL;
    parser->number = (hpgl_number){0};
    pl_buffer_clear(&parser->text);
    pl_buffer_clear(&parser->trace);
}
