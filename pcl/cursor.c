#include "pcl/cursor.h"

#include <math.h>

#include "pcl/page.h"
#include "pcl/state.h"

double pcl_first_line(const pcl_state *state)
{
    const double baseline_share = 0.75;
    return PL_MIN(state->environment.layout.top_margin +
                      baseline_share * state->environment.text.vmi,
                  state->geometry.print_size.y);
}

/* Not-a-number becomes 0. */
static double hold_within(double value, double limit)
{
    return value > 0 ? PL_MIN(value, limit) : 0;
}

/* A cursor that XL put left of the logical page may stay there, but goes no further. */
static double hold_across(const pcl_state *state, double x)
{
    return x < 0 ? fmax(x, fmin(state->cursor.x, 0)) : hold_within(x, state->geometry.print_size.x);
}

static void place_cursor(pcl_state *state, pl_point position)
{
    state->cursor.x = hold_across(state, position.x);
    state->cursor.y = hold_within(position.y, state->geometry.print_size.y);
    state->line.underline_start = state->cursor.x;
    state->line.is_overstriking = false;
}

void pcl_home_cursor(pcl_state *state)
{
    place_cursor(state, (pl_point){state->environment.layout.left_margin, pcl_first_line(state)});
    state->is_at_home = true;
}

void pcl_place_cursor_in_logical_space(pcl_state *state, pl_point position)
{
    const pl_matrix to_print =
        pcl_unturning(state->environment.layout.direction, state->geometry.logical_size);
    place_cursor(state, pl_transform(&to_print, position));
}

pl_point pcl_cursor_on_device(const pcl_state *state)
{
    return pl_transform(&state->geometry.print_to_device, state->cursor);
}

void pcl_set_cursor_on_device(pcl_state *state, pl_point position)
{
    pl_matrix to_print;
    if (!pl_invert(&state->geometry.print_to_device, &to_print))
        return;
    const pl_point exact = pl_transform(&to_print, position);
    place_cursor(state, (pl_point){round(exact.x), round(exact.y)});
    state->is_at_home = false;
}

void pcl_take_foreign_cursor(pcl_state *state, pl_point position)
{
    /* No logical page starts further than this from the paper's edge. */
    state->cursor.x = -PCL_INCH / 4.0;
    pcl_set_cursor_on_device(state, position);
}

pl_status pcl_move_across(pcl_state *state, double x)
{
    x = hold_across(state, x);
    if (x < state->cursor.x) {
        PL_TRY(pcl_draw_underline(state));
        state->line.underline_start = x;
    }
    state->cursor.x = x;
    state->line.is_overstriking = false;
    return PL_OK;
}

pl_status pcl_move_down(pcl_state *state, double y)
{
    y = hold_within(y, state->geometry.print_size.y);
    if (y != state->cursor.y) {
        PL_TRY(pcl_draw_underline(state));
        state->line.underline_depth = 0;
    }
    state->cursor.y = y;
    state->is_at_home = false;
    return PL_OK;
}

pl_status pcl_feed_form(pcl_state *state)
{
    PL_TRY(pcl_draw_underline(state));
    PL_TRY(pcl_eject_page(state));
    const bool was_at_home = state->is_at_home;
    PL_TRY(pcl_move_down(state, pcl_first_line(state)));
    state->is_at_home = was_at_home;
    /* In a snippet, a form feed "will move the CAP back to PCL5c's page origin". */
    if (state->visit && !state->visit->guest_owns_page)
        pcl_home_cursor(state);
    return PL_OK;
}

pl_status pcl_feed_lines(pcl_state *state, double lines)
{
    const pcl_layout *layout = &state->environment.layout;
    const pcl_text_settings *text = &state->environment.text;
    const double y = state->cursor.y + lines * text->vmi;
    const double bottom = text->skips_perforation ? layout->top_margin + layout->text_length
                                                  : state->geometry.print_size.y;
    if (y <= bottom || !pcl_owns_page(state))
        return pcl_move_down(state, y);
    PL_TRY(pcl_feed_form(state));
    if (text->skips_perforation)
        return PL_OK;
    return pcl_move_down(state, pcl_first_line(state) - layout->top_margin);
}

static pl_status move_across_by(pcl_state *state, const pcl_command *command, double distance)
{
    state->is_at_home = false;
    state->line.lacks_return = false;
    return pcl_move_across(state, distance + (command->is_signed ? state->cursor.x : 0));
}

static pl_status move_down_by(pcl_state *state, const pcl_command *command, double distance)
{
    const double from = command->is_signed ? state->cursor.y : state->environment.layout.top_margin;
    return pcl_move_down(state, from + distance);
}

static pl_status move_to_column(pcl_state *state, const pcl_command *command)
{
    double hmi = 0;
    PL_TRY(pcl_get_hmi(state, &hmi));
    return move_across_by(state, command, command->value * hmi);
}

static pl_status move_across_in_decipoints(pcl_state *state, const pcl_command *command)
{
    return move_across_by(state, command, command->value * PCL_DECIPOINT);
}

static pl_status move_across_in_units(pcl_state *state, const pcl_command *command)
{
    return move_across_by(state, command, command->integer * state->environment.unit);
}

/* Alone among the moves, a relative one in rows runs on to the next page. */
static pl_status move_to_row(pcl_state *state, const pcl_command *command)
{
    const double distance = command->value * state->environment.text.vmi;
    if (!command->is_signed)
        return pcl_move_down(state, pcl_first_line(state) + distance);
    const double y = state->cursor.y + distance;
    if (y <= state->geometry.print_size.y || !pcl_owns_page(state))
        return pcl_move_down(state, y);
    PL_TRY(pcl_eject_page(state));
    return pcl_move_down(state, y - state->geometry.print_size.y);
}

static pl_status move_down_in_decipoints(pcl_state *state, const pcl_command *command)
{
    return move_down_by(state, command, command->value * PCL_DECIPOINT);
}

static pl_status move_down_in_units(pcl_state *state, const pcl_command *command)
{
    return move_down_by(state, command, command->integer * state->environment.unit);
}

static pl_status feed_half_line(pcl_state *state, const pcl_command *command)
{
    (void)command;
    return pcl_feed_lines(state, 0.5);
}

static pl_status push_or_pop(pcl_state *state, const pcl_command *command)
{
    enum { PUSH, POP };
    pcl_cursor_stack *stack = &state->cursor_stack;
    if (command->integer == PUSH && stack->depth < PCL_CURSOR_STACK_MAX) {
        stack->positions[stack->depth++] =
            pl_transform(&state->geometry.print_to_logical, state->cursor);
    } else if (command->integer == POP && stack->depth > 0) {
        PL_TRY(pcl_draw_underline(state));
        pcl_place_cursor_in_logical_space(state, stack->positions[--stack->depth]);
        state->is_at_home = false;
    }
    return PL_OK;
}

const pcl_command_row pcl_cursor_commands[] = {
    {"&aC", "Horizontal Cursor Position (Columns)", move_to_column, 0},
    {"&aH", "Horizontal Cursor Position (Decipoints)", move_across_in_decipoints, 0},
    {"*pX", "Horizontal Cursor Position (PCL Units)", move_across_in_units, 0},
    {"&aR", "Vertical Cursor Position (Rows)", move_to_row, 0},
    {"&aV", "Vertical Cursor Position (Decipoints)", move_down_in_decipoints, 0},
    {"*pY", "Vertical Cursor Position (PCL Units)", move_down_in_units, 0},
    {"=", "Half-Line Feed", feed_half_line, 0},
    {"&fS", "Push/Pop Cursor Position", push_or_pop, 0},
    {0},
};
