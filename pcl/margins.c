/* Chapter 5 of the PCL 5 manual: the text area, and the size of its columns and rows. */
#include <math.h>

#include "pcl/page.h"
#include "pcl/state.h"

enum { HMI_UNIT = PCL_INCH / 120, VMI_UNIT = PCL_INCH / 48, MOTION_INDEX_MAX = 32767 };

static pl_status set_left_margin(pcl_state *state, const pcl_command *command)
{
    pcl_layout *layout = &state->environment.layout;
    double hmi = 0;
    PL_TRY(pcl_get_hmi(state, &hmi));
    const double margin = fabs((double)command->integer) * hmi;
    if (margin >= layout->right_margin)
        return PL_OK;
    layout->left_margin = margin;
    if (state->cursor.x < margin) {
        PL_TRY(pcl_draw_underline(state));
        state->cursor.x = state->line.underline_start = margin;
    }
    return PL_OK;
}

static pl_status set_right_margin(pcl_state *state, const pcl_command *command)
{
    pcl_layout *layout = &state->environment.layout;
    double hmi = 0;
    PL_TRY(pcl_get_hmi(state, &hmi));
    const double margin =
        fmin((fabs((double)command->integer) + 1) * hmi, state->geometry.print_size.x);
    if (margin <= layout->left_margin)
        return PL_OK;
    layout->right_margin = margin;
    if (state->cursor.x > margin)
        return pcl_move_across(state, margin);
    return PL_OK;
}

static pl_status clear_margins(pcl_state *state, const pcl_command *command)
{
    (void)command;
    state->environment.layout.left_margin = 0;
    state->environment.layout.right_margin = state->geometry.print_size.x;
    return PL_OK;
}

static pl_status set_top_margin(pcl_state *state, const pcl_command *command)
{
    const double vmi = state->environment.text.vmi;
    const double margin = fabs((double)command->integer) * vmi;
    if (vmi == 0 || margin > state->geometry.print_size.y)
        return PL_OK;
    pcl_set_top_margin(state, margin);
    if (state->is_at_home && !pcl_page_is_marked(state))
        state->cursor.y = pcl_first_line(state);
    return PL_OK;
}

static pl_status set_text_length(pcl_state *state, const pcl_command *command)
{
    pcl_layout *layout = &state->environment.layout;
    const double vmi = state->environment.text.vmi;
    const double length = fabs((double)command->integer) * vmi;
    if (vmi == 0 || layout->top_margin + length > state->geometry.print_size.y)
        return PL_OK;
    if (length == 0)
        pcl_set_top_margin(state, layout->top_margin);
    else
        layout->text_length = length;
    return PL_OK;
}

static pl_status set_perforation_skip(pcl_state *state, const pcl_command *command)
{
    if (command->integer == 0 || command->integer == 1)
        state->environment.text.skips_perforation = command->integer == 1;
    return PL_OK;
}

static pl_status set_hmi(pcl_state *state, const pcl_command *command)
{
    state->environment.text.hmi = round(fmin(fabs(command->value), MOTION_INDEX_MAX) * HMI_UNIT);
    return PL_OK;
}

static void change_vmi(pcl_state *state, double vmi)
{
    if (vmi > state->geometry.print_size.y)
        return;
    const bool starts_first_line = state->cursor.x == state->environment.layout.left_margin &&
                                   state->cursor.y == pcl_first_line(state);
    state->environment.text.vmi = vmi;
    if (starts_first_line)
        state->cursor.y = pcl_first_line(state);
}

static pl_status set_vmi(pcl_state *state, const pcl_command *command)
{
    change_vmi(state, round(fabs(command->value) * VMI_UNIT));
    return PL_OK;
}

static pl_status set_line_spacing(pcl_state *state, const pcl_command *command)
{
    enum { LINES_FOR_ZERO = 12, FINEST_SPACING = 48 };
    const int32_t lines = command->integer ? command->integer : LINES_FOR_ZERO;
    if (lines > 0 && FINEST_SPACING % lines == 0)
        change_vmi(state, (double)PCL_INCH / lines);
    return PL_OK;
}

const pcl_command_row pcl_margin_commands[] = {
    {"&aL", "Left Margin", set_left_margin, 0},
    {"&aM", "Right Margin", set_right_margin, 0},
    {"9", "Clear Horizontal Margins", clear_margins, 0},
    {"&lE", "Top Margin", set_top_margin, 0},
    {"&lF", "Text Length", set_text_length, 0},
    {"&lL", "Perforation Skip", set_perforation_skip, 0},
    {"&kH", "Horizontal Motion Index", set_hmi, 0},
    {"&lC", "Vertical Motion Index", set_vmi, 0},
    {"&lD", "Line Spacing", set_line_spacing, 0},
    {0},
};
