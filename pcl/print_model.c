#include "pcl/print_model.h"

#include "pcl/state.h"

static pl_status paint_with_rendering(pcl_state *state, pl_object_kind kind,
                                      const pcl_rendering *rendering, pl_paint *paint)
{
    const pcl_print_model *model = &state->environment.model;
    *paint = pl_paint_default(kind);
    paint->rop = model->rop;
    paint->is_source_transparent = model->is_source_transparent;
    paint->is_pattern_transparent = model->is_pattern_transparent;
    paint->halftone.is_linear = true;
    if (state->guest.has_visited) {
        paint->halftone = state->guest.halftones[kind];
        paint->controls = state->guest.controls[kind];
    }
    return pcl_choose_halftone(state, rendering, &paint->halftone);
}

pl_status pcl_base_paint(pcl_state *state, pl_object_kind kind, pl_paint *paint)
{
    return paint_with_rendering(state, kind, &pcl_active_palette(state)->rendering, paint);
}

/* NULL for a solid fill. */
static pl_status find_tile(pcl_state *state, pcl_fill fill, const pcl_tile **tile)
{
    if (fill.type == PCL_FILL_SHADING)
        return pcl_shading_tile(state, fill.id, tile);
    if (fill.type == PCL_FILL_CROSS_HATCH)
        return pcl_cross_hatch_tile(state, fill.id, tile);
    *tile = fill.type == PCL_FILL_USER_PATTERN ? pcl_user_tile(state, fill.id) : NULL;
    return PL_OK;
}

pl_status pcl_fill_paint(pcl_state *state, pl_object_kind kind, pcl_fill fill, pl_paint *paint)
{
    const pcl_environment *environment = &state->environment;
    const pcl_foreground *foreground = &environment->colour.foreground;
    const bool is_white =
        fill.type == PCL_FILL_WHITE || (fill.type == PCL_FILL_SHADING && fill.id == 0);
    const pcl_tile *tile = NULL;
    if (!is_white)
        PL_TRY(find_tile(state, fill, &tile));
    const bool uses_palette = kind == PL_OBJECT_RASTER || (tile && tile->is_coloured);
    PL_TRY(paint_with_rendering(
        state, kind, uses_palette ? &pcl_active_palette(state)->rendering : &foreground->rendering,
        paint));
    paint->colour = is_white ? PL_WHITE : pcl_foreground_colour(state);
    if (tile == NULL) {
        /* A solid fill has no clear parts, even if it is white. */
        paint->is_pattern_transparent = false;
        return PL_OK;
    }
    const pcl_print_model *model = &environment->model;
    const pcl_tiling tiling = {
        .tile = tile,
        .ink = paint->colour,
        .origin = pcl_snap(pl_transform(&state->geometry.logical_to_device, model->pattern_origin)),
        .quarter_turns = (int32_t)environment->layout.sheet.orientation +
                         (model->are_patterns_fixed ? 0 : environment->layout.direction),
    };
    return pcl_tile_pattern(state, &tiling, &paint->pattern);
}

static bool is_switch(const pcl_command *command)
{
    return command->integer == 0 || command->integer == 1;
}

static pl_status set_transparency(pcl_state *state, const pcl_command *command)
{
    pcl_print_model *model = &state->environment.model;
    if (is_switch(command))
        *(command->letter == 'N' ? &model->is_source_transparent : &model->is_pattern_transparent) =
            command->integer == 0;
    return PL_OK;
}

static pl_status set_logical_operation(pcl_state *state, const pcl_command *command)
{
    if (command->integer >= 0 && command->integer <= UINT8_MAX)
        state->environment.model.rop = (uint8_t)command->integer;
    return PL_OK;
}

static pl_status set_pixel_placement(pcl_state *state, const pcl_command *command)
{
    if (is_switch(command))
        state->environment.model.is_grid_centred = command->integer == 1;
    return PL_OK;
}

static pl_status set_pattern_id(pcl_state *state, const pcl_command *command)
{
    if (command->integer >= 0)
        state->environment.model.pattern_id = command->integer;
    return PL_OK;
}

static pl_status select_pattern(pcl_state *state, const pcl_command *command)
{
    pcl_print_model *model = &state->environment.model;
    if (command->integer < PCL_FILL_SOLID || command->integer > PCL_FILL_USER_PATTERN)
        return PL_OK;
    PL_TRY(pcl_draw_underline(state));
    model->current_pattern = (pcl_fill){(pcl_fill_type)command->integer, model->pattern_id};
    return PL_OK;
}

static pl_status set_reference_point(pcl_state *state, const pcl_command *command)
{
    pcl_print_model *model = &state->environment.model;
    if (is_switch(command)) {
        model->pattern_origin = pl_transform(&state->geometry.print_to_logical, state->cursor);
        model->are_patterns_fixed = command->integer == 1;
    }
    return PL_OK;
}

const pcl_command_row pcl_print_model_commands[] = {
    {"*vN", "Source Transparency Mode", set_transparency, 0},
    {"*vO", "Pattern Transparency Mode", set_transparency, 0},
    {"*lO", "Logical Operation", set_logical_operation, PCL_LOCKED_IN_RASTER},
    {"*lR", "Pixel Placement", set_pixel_placement, PCL_LOCKED_IN_RASTER},
    {"*cG", "Pattern ID", set_pattern_id, 0},
    {"*vT", "Select Current Pattern", select_pattern, 0},
    {"*pR", "Set Pattern Reference Point", set_reference_point, 0},
    {0},
};
