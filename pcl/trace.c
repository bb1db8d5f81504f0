#include "pcl/trace.h"

#include <string.h>

#include "pcl/paper.h"
#include "pcl/state.h"
#include "pl/base/diagnostics.h"

enum { TEXT_LINE_MAX = 100 };

static uint32_t depth(const pcl_state *state)
{
    return state->macro_depth + (state->visit || state->is_selecting_font) +
           state->macros.is_recording;
}

/* The commands whose value is a choice, with the names of 0, 1 and so on. */
static const struct choice {
    const char *key;
    const char *names[12];
} choices[] = {
    {"&lS", {"simplex", "long-edge binding", "short-edge binding"}},
    {"&aG", {"next side", "front side", "back side"}},
    {"&lO", {"portrait", "landscape", "reverse portrait", "reverse landscape"}},
    {"&lL", {"off", "on"}},
    {"&sC", {"on", "off"}},
    {"&fS", {"push", "pop"}},
    {"*pP", {"push", "pop"}},
    {"(sP", {"fixed", "proportional"}},
    {")sP", {"fixed", "proportional"}},
    {"*cF",
     {"delete all", "delete temporary", "delete", "delete character", "make temporary",
      "make permanent", "copy"}},
    {"&fX",
     {"start definition", "stop definition", "execute", "call", "enable overlay", "disable overlay",
      "delete all", "delete temporary", "delete", "make temporary", "make permanent"}},
    {"*vN", {"transparent", "opaque"}},
    {"*vO", {"transparent", "opaque"}},
    {"*vT", {"solid", "white", "shading", "cross-hatch", "user-defined"}},
    {"*cP", {"solid", "white", "shading", "cross-hatch", "user-defined", "current pattern"}},
    {"*cQ", {"delete all", "delete temporary", "delete", NULL, "make temporary", "make permanent"}},
    {"*rA",
     {"at the left edge", "at the cursor", "scaled, at the left edge", "scaled, at the cursor"}},
    {"*bM",
     {"unencoded", "run-length", "TIFF", "delta row", "unencoded block", "adaptive", "CCITT G3 1-D",
      "CCITT G3 2-D", "CCITT G4", "replacement delta row", "RGB deltas"}},
};

/* NULL if the value has no name. */
static const char *value_name(const pcl_command *command, const pcl_command_row *row)
{
    if (strcmp(row->key, "&lA") == 0)
        return pcl_paper_name(command->integer);
    for (const struct choice *choice = choices; choice < choices + PL_COUNT(choices); choice++)
        if (strcmp(row->key, choice->key) == 0 &&
            (size_t)command->integer < PL_COUNT(choice->names))
            return choice->names[command->integer];
    return NULL;
}

void pcl_trace_command(pcl_state *state, const pcl_command *command, const pcl_command_row *row)
{
    char text[PCL_COMMAND_TEXT_SIZE];
    const char *name = row ? row->name : "(unknown, skipped)";
    const char *value = row ? value_name(command, row) : NULL;
    pcl_command_text(command, text);
    if (command->data.size > 0)
        pl_host_trace(state->host, "PCL", depth(state), "%-14s %s, %zu bytes", text, name,
                      command->data.size);
    else
        pl_host_trace(state->host, "PCL", depth(state), "%-14s %s%s%s", text, name,
                      value ? ": " : "", value ? value : "");
}

void pcl_trace_displayed(pcl_state *state, pl_bytes bytes)
{
    if (bytes.size > 1)
        pl_host_trace(state->host, "PCL", depth(state), "%-14s Display Functions Off", "ESC Z");
    else
        pl_host_trace(state->host, "PCL", depth(state), "%-14s 0x%02X", "displayed", *bytes.data);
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
