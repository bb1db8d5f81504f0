#include "pcl/rectangle.h"

#include <math.h>

#include "pcl/page.h"
#include "pcl/state.h"

static double whole_pixels(double length)
{
    const double rounding_error = 1e-6;
    return copysign(pl_ceil(fabs(length) - rounding_error), length);
}

pl_status pcl_draw_rule(pcl_state *state, const pl_paint *paint, pl_point corner, pl_point size,
                        bool is_grid_centred)
{
    const pl_matrix *to_device = &state->geometry.print_to_device;
    const pl_point from = pcl_snap(pl_transform(to_device, corner));
    const pl_point extent = pl_transform_vector(to_device, size);
    const pl_point to = {from.x + whole_pixels(extent.x), from.y + whole_pixels(extent.y)};
    pl_rect rect = {pl_round(fmin(from.x, to.x)), pl_round(fmin(from.y, to.y)),
                    pl_round(fmax(from.x, to.x)), pl_round(fmax(from.y, to.y))};
    if (is_grid_centred) {
        /* PassThrough imposes this placement on a job, which must not lose its hairlines by it. */
        const int32_t thinnest = state->visit ? 1 : 0;
        rect.x1 -= rect.x1 - rect.x0 > thinnest;
        rect.y1 -= rect.y1 - rect.y0 > thinnest;
    }
    if (pl_rect_is_empty(rect))
        return PL_OK;
    pl_page *page = NULL;
    PL_TRY(pcl_get_page(state, &page));
    return pl_page_add_rect(page, paint, rect);
}

static bool names_missing_pattern(const pcl_state *state, pcl_fill fill)
{
    if (fill.type == PCL_FILL_CROSS_HATCH)
        return fill.id < 1 || fill.id > PCL_CROSS_HATCHES;
    return fill.type == PCL_FILL_USER_PATTERN && pcl_user_tile(state, fill.id) == NULL;
}

static pl_status fill_rectangle(pcl_state *state, const pcl_command *command)
{
    const pcl_print_model *model = &state->environment.model;
    if (command->integer < PCL_FILL_SOLID || command->integer > PCL_FILL_CURRENT)
        return PL_OK;
    pcl_fill fill = {(pcl_fill_type)command->integer, model->pattern_id};
    const pl_point wanted = state->environment.rectangle_size;
    const pl_point size = {fmin(wanted.x, state->geometry.print_size.x - state->cursor.x),
                           fmin(wanted.y, state->geometry.print_size.y - state->cursor.y)};
    if (size.x < 1 || size.y < 1 || names_missing_pattern(state, fill))
        return PL_OK;
    if (fill.type == PCL_FILL_CURRENT)
        fill = model->current_pattern;
    pl_paint paint;
    PL_TRY(pcl_fill_paint(state, PL_OBJECT_VECTOR, fill, &paint));
    return pcl_draw_rule(state, &paint, state->cursor, size, model->is_grid_centred);
}

static pl_status set_size(pcl_state *state, const pcl_command *command)
{
    pl_point *size = &state->environment.rectangle_size;
    const bool is_in_units = command->letter == 'A' || command->letter == 'B';
    const bool is_width = command->letter == 'A' || command->letter == 'H';
    const double length =
        is_in_units ? command->integer * state->environment.unit : command->value * PCL_DECIPOINT;
    *(is_width ? &size->x : &size->y) = fabs(length);
    return PL_OK;
}

const pcl_command_row pcl_rectangle_commands[] = {
    {"*cA", "Horizontal Rectangle Size (PCL Units)", set_size, 0},
    {"*cH", "Horizontal Rectangle Size (Decipoints)", set_size, 0},
    {"*cB", "Vertical Rectangle Size (PCL Units)", set_size, 0},
    {"*cV", "Vertical Rectangle Size (Decipoints)", set_size, 0},
    {"*cP", "Fill Rectangular Area", fill_rectangle, 0},
    {0},
};
