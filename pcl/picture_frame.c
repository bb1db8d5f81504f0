/* Chapter 18 of the PCL 5 manual: the picture frame, and the way into and out of HP-GL/2. */
#include "pcl/hpgl/hpgl.h"
#include "pcl/state.h"

static pl_status set_dimension(pcl_state *state, const pcl_command *command)
{
    if (command->letter == 'X')
        hpgl_set_frame_width(state->hpgl, command->value);
    else if (command->letter == 'Y')
        hpgl_set_frame_height(state->hpgl, command->value);
    else if (command->letter == 'K')
        hpgl_set_plot_width(state->hpgl, command->value);
    else
        hpgl_set_plot_height(state->hpgl, command->value);
    return PL_OK;
}

static pl_status set_anchor(pcl_state *state, const pcl_command *command)
{
    if (command->integer == 0)
        hpgl_set_frame_anchor(state->hpgl, pcl_cursor_on_device(state));
    return PL_OK;
}

static pl_status enter_hpgl(pcl_state *state, const pcl_command *command)
{
    PL_TRY(pcl_draw_underline(state));
    state->is_in_hpgl = true;
    return hpgl_enter(state->hpgl, command->integer, pcl_cursor_on_device(state));
}

static pl_status enter_pcl(pcl_state *state, const pcl_command *command)
{
    if (!state->is_in_hpgl)
        return PL_OK;
    pl_point pen;
    state->is_in_hpgl = false;
    PL_TRY(hpgl_leave(state->hpgl, &pen));
    if (command->integer & 1)
        pcl_set_cursor_on_device(state, pen);
    return PL_OK;
}

const pcl_command_row pcl_picture_frame_commands[] = {
    {"*cX", "Picture Frame Horizontal Size", set_dimension, PCL_NOT_IN_RTL},
    {"*cY", "Picture Frame Vertical Size", set_dimension, PCL_NOT_IN_RTL},
    {"*cK", "HP-GL/2 Plot Horizontal Size", set_dimension, PCL_NOT_IN_RTL},
    {"*cL", "HP-GL/2 Plot Vertical Size", set_dimension, PCL_NOT_IN_RTL},
    {"*cT", "Set Picture Frame Anchor Point", set_anchor, PCL_NOT_IN_RTL},
    {"%B", "Enter HP-GL/2 Mode", enter_hpgl, 0},
    {"%A", "Enter PCL Mode", enter_pcl, PCL_IN_HPGL},
    {0},
};
