#include "pcl/text.h"

#include <math.h>

#include "pcl/dispatch.h"
#include "pcl/state.h"
#include "pcl/trace.h"
#include "pcl/typesetter.h"
#include "pl/base/text.h"

void pcl_default_text_settings(pcl_state *state)
{
    const pl_job *job = pl_host_job(state->host);
    state->environment.text = (pcl_text_settings){
        .hmi = PCL_HMI_OF_FONT,
        .line_termination = job->line_termination,
        .parsing = job->is_unicode_text ? PCL_UTF8 : PCL_ONE_BYTE,
        .skips_perforation = true,
    };
}

void pcl_default_line_spacing(pcl_state *state)
{
    enum { DEFAULT_LINES_PER_INCH = 6 };
    const int32_t lines = pl_host_job(state->host)->form_lines;
    state->environment.text.vmi = lines > 0 ? floor(state->environment.layout.text_length / lines)
                                            : (double)PCL_INCH / DEFAULT_LINES_PER_INCH;
}

static size_t character_size(pcl_parsing_method method, uint8_t first)
{
    switch (method) {
    case PCL_TWO_BYTES:
        return 2;
    case PCL_TWO_BYTES_FROM_21:
        return first >= 0x21 ? 2 : 1;
    case PCL_SHIFT_JIS:
        return (first >= 0x81 && first <= 0x9F) || (first >= 0xE0 && first <= 0xFC) ? 2 : 1;
    case PCL_TWO_BYTES_FROM_80:
        return first >= 0x80 ? 2 : 1;
    case PCL_UTF8:
        return 1U + (first >= 0xC2) + (first >= 0xE0) + (first >= 0xF0);
    default:
        return 1;
    }
}

/* False if the character's last byte has yet to come. Invalid UTF-8 is taken byte by byte. */
static bool take_character(pcl_parsing_method method, pl_input *input, uint32_t *code)
{
    const uint8_t *at = input->next;
    size_t size = character_size(method, *at);
    *code = *at;
    if (size > (size_t)(input->end - at)) {
        if (!input->is_last)
            return false;
        size = 1;
    }
    if (size > 1 && method != PCL_UTF8) {
        *code = (uint32_t)at[0] << 8 | at[1];
    } else if (size > 1 && pl_utf8_decode((pl_bytes){at, size}, code) == 0) {
        *code = *at;
        size = 1;
    }
    input->next += size;
    return true;
}

static bool is_control_code(uint32_t code)
{
    return code == 0 || (code >= '\a' && code <= PCL_SHIFT_IN);
}

/* Plain text keeps the default symbol set for ASCII, and takes the rest from Unicode. */
static pl_status shift_for_plain_text(pcl_state *state, pcl_run_of_glyphs *run, uint32_t code)
{
    const bool is_secondary = code >= 0x80;
    if (is_secondary == state->environment.fonts.is_secondary)
        return PL_OK;
    PL_TRY(pcl_finish_run(state, run));
    return pcl_run_control_code(state, is_secondary ? PCL_SHIFT_OUT : PCL_SHIFT_IN);
}

static pl_status prepare_to_print(pcl_state *state, const pcl_run_of_glyphs *run)
{
    if (run->count > 0)
        return PL_OK;
    PL_TRY(pcl_end_raster(state));
    return pcl_prepare_font(state);
}

static pl_status print_character(pcl_state *state, pcl_run_of_glyphs *run, uint32_t code)
{
    PL_TRY(prepare_to_print(state, run));
    if (pcl_is_in_control_range(code) && !font_type_prints(state->font.choice.type, code))
        return PL_OK;
    return pcl_set_character(state, run, code);
}

pl_status pcl_print_text(pcl_state *state, pl_input *input)
{
    const pcl_parsing_method method = state->environment.text.parsing;
    const bool is_unicode_text = method == PCL_UTF8 && pl_host_job(state->host)->is_unicode_text;
    const bool prints = !state->is_selecting_font && state->personality != PCL_RTL;
    pcl_run_of_glyphs run;
    run.count = 0;
    while (input->next < input->end && *input->next != PCL_ESCAPE) {
        if (prints && method == PCL_ONE_BYTE && !pcl_is_in_control_range(*input->next)) {
            PL_TRY(prepare_to_print(state, &run));
            PL_TRY(pcl_set_ordinary_characters(state, &run, input));
            if (input->next == input->end || *input->next == PCL_ESCAPE)
                break;
        }
        uint32_t code = *input->next;
        if (method == PCL_ONE_BYTE)
            input->next++;
        else if (!take_character(method, input, &code))
            break;
        if (is_control_code(code)) {
            PL_TRY(pcl_finish_run(state, &run));
            PL_TRY(pcl_run_control_code(state, code));
        } else if (prints) {
            if (is_unicode_text)
                PL_TRY(shift_for_plain_text(state, &run, code));
            PL_TRY(print_character(state, &run, code));
        }
    }
    return pcl_finish_run(state, &run);
}

static pl_status print_transparently(pcl_state *state, pl_bytes text, pcl_parsing_method method)
{
    pl_input input = {.next = text.data, .end = text.data + text.size, .is_last = true};
    pcl_run_of_glyphs run;
    run.count = 0;
    PL_TRY(pcl_prepare_font(state));
    uint32_t code = 0;
    while (input.next < input.end && take_character(method, &input, &code))
        PL_TRY(pcl_set_character(state, &run, code));
    return pcl_finish_run(state, &run);
}

pl_status pcl_display_functions(pcl_state *state, pl_input *input)
{
    const uint8_t *at = input->next;
    const bool has_second = input->end - at > 1;
    if (*at == PCL_ESCAPE && !input->is_last && input->end - at < PL_UEL_SIZE)
        return PL_OK;
    if (pl_input_match_uel(input, at) == PL_MATCH) {
        state->environment.text.displays_functions = false;
        return pcl_run(state, &state->scanner, input);
    }
    const bool is_end = *at == PCL_ESCAPE && has_second && at[1] == 'Z';
    input->next += is_end ? 2 : 1;
    state->environment.text.displays_functions = !is_end;
    const pl_bytes displayed = {at, (size_t)(input->next - at)};
    if (state->is_tracing)
        pcl_trace_displayed(state, displayed);
    PL_TRY(print_transparently(state, displayed, PCL_ONE_BYTE));
    if (*at != '\r')
        return PL_OK;
    PL_TRY(pcl_move_across(state, state->environment.layout.left_margin));
    return pcl_feed_lines(state, 1);
}

static pl_status print_transparent_data(pcl_state *state, const pcl_command *command)
{
    return print_transparently(state, command->data, state->environment.text.parsing);
}

static pl_status set_display_functions(pcl_state *state, const pcl_command *command)
{
    state->environment.text.displays_functions = command->letter == 'Y';
    return PL_OK;
}

static pl_status set_parsing_method(pcl_state *state, const pcl_command *command)
{
    enum { ALSO_ONE_BYTE = 1, ALSO_UTF8 = 1008 };
    pcl_parsing_method *method = &state->environment.text.parsing;
    switch (command->integer) {
    case ALSO_ONE_BYTE:
        *method = PCL_ONE_BYTE;
        break;
    case ALSO_UTF8:
        *method = PCL_UTF8;
        break;
    case PCL_ONE_BYTE:
    case PCL_TWO_BYTES:
    case PCL_TWO_BYTES_FROM_21:
    case PCL_SHIFT_JIS:
    case PCL_TWO_BYTES_FROM_80:
    case PCL_UTF8:
        *method = (pcl_parsing_method)command->integer;
        break;
    default:
        break;
    }
    return PL_OK;
}

static pl_status set_text_path(pcl_state *state, const pcl_command *command)
{
    enum { HORIZONTAL = 0, VERTICAL_ROTATED = -1 };
    if (command->integer == HORIZONTAL || command->integer == VERTICAL_ROTATED) {
        state->environment.text.is_vertical = command->integer == VERTICAL_ROTATED;
        pcl_font_changed(state);
    }
    return PL_OK;
}

static pl_status set_line_termination(pcl_state *state, const pcl_command *command)
{
    if (command->integer >= 0 && command->integer <= (PCL_RETURN_FEEDS | PCL_FEED_RETURNS))
        state->environment.text.line_termination = command->integer;
    return PL_OK;
}

static pl_status set_wrap(pcl_state *state, const pcl_command *command)
{
    if (command->integer == 0 || command->integer == 1)
        state->environment.text.wraps = command->integer == 0;
    return PL_OK;
}

const pcl_command_row pcl_text_commands[] = {
    {"&pX", "Transparent Print Data", print_transparent_data, PCL_HAS_DATA | PCL_NOT_IN_RTL},
    {"&tP", "Text Parsing Method", set_parsing_method, 0},
    {"&cT", "Character Text Path Direction", set_text_path, 0},
    {"&kG", "Line Termination", set_line_termination, 0},
    {"&sC", "End-of-Line Wrap", set_wrap, 0},
    {"Y", "Display Functions On", set_display_functions, PCL_NOT_IN_RTL},
    {"Z", "Display Functions Off", set_display_functions, PCL_NOT_IN_RTL},
    {0},
};
