/* Automatic underlining. A stretch is drawn when the cursor stops moving to the right. */
#include "pcl/rectangle.h"
#include "pcl/state.h"

enum { DOT = PCL_INCH / 300, FIXED_DEPTH = 5 * DOT, THICKNESS = 3 * DOT };

enum { FIXED = 0, ALSO_FIXED = 1, FLOATING = 3 };

pl_status pcl_draw_underline(pcl_state *state)
{
    const pcl_text_settings *text = &state->environment.text;
    const double start = state->line.underline_start;
    state->line.underline_start = state->cursor.x;
    if (!text->is_underlining || state->cursor.x <= start)
        return PL_OK;
    const bool floats = text->has_floating_underline && state->line.underline_depth > 0;
    /* Depths count from the row of dots that characters stand on, which is above the cursor. */
    const double top = state->cursor.y - DOT + (floats ? state->line.underline_depth : FIXED_DEPTH);
    pl_paint paint;
    PL_TRY(pcl_fill_paint(state, PL_OBJECT_TEXT, state->environment.model.current_pattern, &paint));
    return pcl_draw_rule(state, &paint, (pl_point){start, top},
                         (pl_point){state->cursor.x - start, THICKNESS}, false);
}

static pl_status set_underline(pcl_state *state, const pcl_command *command)
{
    pcl_text_settings *text = &state->environment.text;
    const int32_t style = command->letter == 'D' ? command->integer : FIXED;
    if (style != FIXED && style != ALSO_FIXED && style != FLOATING)
        return PL_OK;
    PL_TRY(pcl_draw_underline(state));
    text->is_underlining = command->letter == 'D';
    text->has_floating_underline = style == FLOATING;
    return PL_OK;
}

const pcl_command_row pcl_underline_commands[] = {
    {"&dD", "Enable Underline", set_underline, 0},
    {"&d@", "Disable Underline", set_underline, 0},
    {0},
};
