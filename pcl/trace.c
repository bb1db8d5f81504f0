#include "pcl/trace.h"

#include "pcl/state.h"
#include "pl/base/diagnostics.h"

enum { TEXT_LINE_MAX = 100 };

static uint32_t depth(const pcl_state *state)
{
    return state->macro_depth + (state->visit || state->is_selecting_font) +
           state->macros.is_recording;
}

void pcl_trace_command(pcl_state *state, const pcl_command *command, const pcl_command_row *row)
{
    char text[PCL_COMMAND_TEXT_SIZE];
    const char *name = row ? row->name : "(unknown, skipped)";
    pcl_command_text(command, text);
    if (command->data.size > 0)
        pl_host_trace(state->host, "PCL", depth(state), "%-14s %s, %zu bytes", text, name,
                      command->data.size);
    else
        pl_host_trace(state->host, "PCL", depth(state), "%-14s %s", text, name);
}

static void trace_control_code(pcl_state *state, uint8_t code)
{
    static const char *const names[][2] = {
        {"BS", "Backspace"}, {"HT", "Horizontal Tab"},  {"LF", "Line Feed"}, {"VT", "(ignored)"},
        {"FF", "Form Feed"}, {"CR", "Carriage Return"}, {"SO", "Shift Out"}, {"SI", "Shift In"}};
    if (code == 0)
        pl_host_trace(state->host, "PCL", depth(state), "NUL");
    else
        pl_host_trace(state->host, "PCL", depth(state), "%-14s %s", names[code - '\b'][0],
                      names[code - '\b'][1]);
}

static bool is_control_code(uint8_t code)
{
    return code == 0 || (code >= '\b' && code <= PCL_SHIFT_IN);
}

void pcl_trace_text(pcl_state *state, const pl_input *input, const uint8_t *end)
{
    for (const uint8_t *at = input->next; at < end;) {
        if (state->stored_depth == 0)
            pl_set_offset(state->context, pl_input_offset(input, at));
        if (is_control_code(*at)) {
            trace_control_code(state, *at++);
            continue;
        }
        const uint8_t *start = at;
        while (at < end && at - start < TEXT_LINE_MAX && !is_control_code(*at))
            at++;
        pl_host_trace(state->host, "PCL", depth(state), "%-14s \"%.*s\"", "text", (int)(at - start),
                      (const char *)start);
    }
}
