#include "pcl/dispatch.h"

#include <string.h>

#include "pcl/hpgl/hpgl.h"
#include "pcl/page.h"
#include "pcl/state.h"
#include "pcl/trace.h"
#include "pl/base/diagnostics.h"

/* Flags that keep a command from running now. */
static uint32_t barred_flags(const pcl_state *state)
{
    return (state->personality == PCL_5E ? PCL_COLOUR : 0) |
           (state->personality == PCL_RTL ? PCL_NOT_IN_RTL : 0) |
           (state->raster.is_active ? PCL_LOCKED_IN_RASTER : 0) |
           (pcl_owns_page(state) ? 0 : PCL_PAGE_STATE);
}

static bool may_run(const pcl_state *state, const pcl_command_row *row)
{
    if (row == NULL || row->handler == NULL || (row->flags & barred_flags(state)))
        return false;
    if (state->is_selecting_font)
        return (row->flags & PCL_SELECTS_FONT) != 0;
    return !state->is_in_hpgl || (row->flags & PCL_IN_HPGL);
}

static pl_status run_command(pcl_state *state, const pcl_command *command,
                             const pcl_command_row *row)
{
    if (state->macros.is_recording && !pcl_command_ends_macro(command))
        return pcl_command_write(command, &state->macros.recording);
    if (!may_run(state, row)) {
        if (row && (row->flags & PCL_COLOUR) && state->personality == PCL_5E)
            pcl_warn_of_ignored_colour(state, command);
        return PL_OK;
    }
    if (state->raster.is_active && !(row->flags & PCL_IN_RASTER))
        PL_TRY(pcl_end_raster(state));
    if (row->flags & PCL_LASTING)
        state->revision++;
    if (row->flags & PCL_COSTLY)
        PL_TRY(pcl_charge_work(state, PCL_COST_OF_COMMAND));
    return row->handler(state, command);
}

static pl_status report_cut_short(pcl_state *state, pcl_scanner *scanner, pl_input *input)
{
    scanner->parameter = 0;
    input->next = input->end;
    if (state->stored_depth > 0 || state->visit) {
        pl_warn(state->context, "an unfinished PCL command is ignored");
        return PL_OK;
    }
    return pl_fail(state->context, PL_ERROR_DATA, "the job is cut short inside a PCL command");
}

static pl_status record_text(pcl_state *state, pl_input *input)
{
    const uint8_t *start = input->next;
    const uint8_t *escape = memchr(start, PCL_ESCAPE, (size_t)(input->end - start));
    input->next = escape ? escape : input->end;
    return pl_buffer_append(&state->macros.recording, start, (size_t)(input->next - start));
}

/* Takes bytes up to the next ESC. It leaves only an unfinished character. */
static pl_status run_text(pcl_state *state, pl_input *input)
{
    const pl_input before = *input;
    const pl_status status =
        state->macros.is_recording ? record_text(state, input) : pcl_print_text(state, input);
    if (state->is_tracing)
        pcl_trace_text(state, &before, input->next);
    return status;
}

static pl_status run_sequence(pcl_state *state, pcl_scanner *scanner, pl_input *input)
{
    const uint8_t *start = input->next;
    pcl_command command;
    const pcl_command_row *row = NULL;
    const pcl_scan_result result = pcl_scan(scanner, &state->commands, input, &command, &row);
    if (result == PCL_SCAN_NEEDS_MORE)
        return input->is_last ? report_cut_short(state, scanner, input) : PL_OK;
    if (result == PCL_SCAN_MALFORMED)
        return PL_OK;
    if (input->next - start == PL_UEL_SIZE && memcmp(start, PL_UEL, PL_UEL_SIZE) == 0 &&
        state->stored_depth == 0) {
        input->next = start;
        return PL_END_OF_JOB;
    }
    if (state->is_tracing)
        pcl_trace_command(state, &command, row);
    return run_command(state, &command, row);
}

/* HP-GL/2 sees an ESC first, because its device-control instructions start with one too. */
static pl_status run_hpgl(pcl_state *state, pcl_scanner *scanner, pl_input *input)
{
    const uint8_t *start = input->next;
    PL_TRY(hpgl_feed(state->hpgl, input));
    return input->next == start && *start == PCL_ESCAPE ? run_sequence(state, scanner, input)
                                                        : PL_OK;
}

pl_status pcl_run(pcl_state *state, pcl_scanner *scanner, pl_input *input)
{
    while (input->next < input->end) {
        const uint8_t *start = input->next;
        const bool was_open = scanner->parameter != 0;
        if (state->stored_depth == 0)
            pl_set_offset(state->context, pl_input_offset(input, start));
        if (state->is_in_hpgl && !was_open)
            PL_TRY(run_hpgl(state, scanner, input));
        else if (state->environment.text.displays_functions && !was_open)
            PL_TRY(pcl_display_functions(state, input));
        else if (was_open || *start == PCL_ESCAPE)
            PL_TRY(run_sequence(state, scanner, input));
        else
            PL_TRY(run_text(state, input));
        if (input->next == start && was_open == (scanner->parameter != 0))
            break;
    }
    return PL_OK;
}

pl_status pcl_run_stored(pcl_state *state, pl_bytes stream)
{
    if (stream.size == 0)
        return PL_OK;
    pcl_scanner scanner = {0};
    pl_input input = {.next = stream.data,
                      .end = stream.data + stream.size,
                      .end_offset = pl_offset(state->context) + stream.size,
                      .is_last = true};
    const uint64_t offset = pl_offset(state->context);
    state->stored_depth++;
    const pl_status status = pcl_run(state, &scanner, &input);
    state->stored_depth--;
    pl_set_offset(state->context, offset);
    return status;
}

pl_status pcl_finish_marks(pcl_state *state)
{
    if (state->is_in_hpgl) {
        pl_point pen;
        state->is_in_hpgl = false;
        PL_TRY(hpgl_leave(state->hpgl, &pen));
    }
    PL_TRY(pcl_end_raster(state));
    return pcl_draw_underline(state);
}
