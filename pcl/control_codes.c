/* The single bytes that move the cursor or switch fonts. */
#include <math.h>

#include "pcl/state.h"

enum { TAB_COLUMNS = 8 };

static pl_status backspace(pcl_state *state)
{
    const pcl_layout *layout = &state->environment.layout;
    double distance = 0;
    PL_TRY(pcl_get_hmi(state, &distance));
    if (state->font.is_proportional && state->line.last_width > 0)
        distance = state->line.last_width;
    const double x = state->cursor.x;
    const double stop = x < layout->left_margin ? 0 : layout->left_margin;
    if (x == stop)
        return PL_OK;
    PL_TRY(pcl_move_across(state, fmax(fmin(x, layout->right_margin) - distance, stop)));
    state->line.last_width = distance;
    state->line.is_overstriking = true;
    return PL_OK;
}

static pl_status tab(pcl_state *state)
{
    const pcl_layout *layout = &state->environment.layout;
    double hmi = 0;
    PL_TRY(pcl_get_hmi(state, &hmi));
    if (hmi <= 0)
        return PL_OK;
    const double x = state->cursor.x;
    const double interval = TAB_COLUMNS * hmi;
    const double stops =
        x < layout->left_margin ? 0 : floor((x - layout->left_margin) / interval) + 1;
    const double stop = layout->left_margin + stops * interval;
    state->is_at_home = false;
    return pcl_move_across(state,
                           x <= layout->right_margin ? fmin(stop, layout->right_margin) : stop);
}

static pl_status return_carriage(pcl_state *state)
{
    state->line.lacks_return = false;
    state->is_at_home = false;
    return pcl_move_across(state, state->environment.layout.left_margin);
}

static pl_status move_cursor(pcl_state *state, uint32_t code)
{
    const int32_t termination = state->environment.text.line_termination;
    if ((code == '\n' || code == '\f') && (termination & PCL_FEED_RETURNS))
        PL_TRY(return_carriage(state));
    switch (code) {
    case '\b':
        return backspace(state);
    case '\t':
        return tab(state);
    case '\n':
        state->line.lacks_return = state->cursor.x > state->environment.layout.left_margin;
        return pcl_feed_lines(state, 1);
    case '\f':
        return pcl_feed_form(state);
    case '\r':
        PL_TRY(return_carriage(state));
        return termination & PCL_RETURN_FEEDS ? pcl_feed_lines(state, 1) : PL_OK;
    default:
        return PL_OK;
    }
}

pl_status pcl_run_control_code(pcl_state *state, uint32_t code)
{
    if (code == PCL_SHIFT_OUT || code == PCL_SHIFT_IN) {
        pcl_font_settings *fonts = &state->environment.fonts;
        if (fonts->is_secondary != (code == PCL_SHIFT_OUT)) {
            fonts->is_secondary = code == PCL_SHIFT_OUT;
            pcl_font_reselected(state);
        }
        return PL_OK;
    }
    if (state->is_selecting_font || code == 0 || code == '\a' || code == '\v' ||
        (state->personality == PCL_RTL && code != '\f'))
        return PL_OK;
    PL_TRY(pcl_end_raster(state));
    return move_cursor(state, code);
}
