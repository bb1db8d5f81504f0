/* PCL 5c's commands that make, change, store and select palettes. */
#include <string.h>

#include "pcl/state.h"
#include "pl/base/diagnostics.h"

enum { ID_MAX = 32767, STACK_MAX = 32767 };

void pcl_warn_of_ignored_colour(pcl_state *state, const pcl_command *command)
{
    const bool is_simple_colour = command->letter == 'U' && command->integer != 1;
    if (is_simple_colour || (command->group == 'v' && command->letter == 'W'))
        pl_warn(state->context, "this job uses colour, which PCL 5e ignores; add -lPCL5C to print "
                                "it in shades of gray");
}

static pl_status set_simple_colour(pcl_state *state, const pcl_command *command)
{
    enum { KCMY = -4, CMY = -3, BLACK = 1, ALSO_BLACK = -1, RGB = 3 };
    const int32_t mode = command->integer;
    if (mode != KCMY && mode != CMY && mode != BLACK && mode != ALSO_BLACK && mode != RGB)
        return PL_OK;
    const pcl_default_colours colours = mode == KCMY  ? PCL_KCMY_COLOURS
                                        : mode == CMY ? PCL_CMY_COLOURS
                                                      : PCL_RGB_COLOURS;
    pcl_palette *palette = NULL;
    PL_TRY(pcl_new_palette(state, (uint8_t)(mode < 0 ? -mode : mode), colours, &palette));
    palette->is_fixed = true;
    state->environment.raster.inks.count = 0;
    return PL_OK;
}

/* The bytes after the colour space: encoding, bits an index, and bits for each primary. */
static bool is_valid_encoding(const uint8_t *block)
{
    const uint8_t bits = block[2];
    switch (block[1]) {
    case PCL_INDEXED_BY_PLANE:
        return bits <= 8;
    case PCL_INDEXED_BY_PIXEL:
        return bits <= 8 && (bits & (bits - 1)) == 0;
    case PCL_DIRECT_BY_PLANE:
        return block[3] == 1 && block[4] == 1 && block[5] == 1;
    case PCL_DIRECT_BY_PIXEL:
        return block[3] == 8 && block[4] == 8 && block[5] == 8;
    default:
        return false;
    }
}

/* With a direct encoding, the palette serves only foregrounds, patterns and pens. */
static uint8_t index_bits(pcl_pixel_encoding encoding, uint8_t given)
{
    enum { MOST_BITS = 8 };
    return encoding == PCL_DIRECT_BY_PIXEL ? MOST_BITS : PL_CLAMP(given, 1, MOST_BITS);
}

static pl_status configure_image_data(pcl_state *state, const pcl_command *command)
{
    pcl_colour_space space;
    const uint8_t *block = command->data.data;
    if (!pcl_colour_space_read(state->context, command->data, &space) ||
        !is_valid_encoding(block)) {
        if (command->data.size > 0)
            pl_warn(state->context, "an invalid Configure Image Data command is ignored");
        return PL_OK;
    }
    if (space.id != 0)
        PL_TRY(pcl_charge_work(state, PCL_COST_OF_PAGE));
    const pcl_pixel_encoding encoding = (pcl_pixel_encoding)block[1];
    const uint8_t bits = index_bits(encoding, block[2]);
    pcl_palette *palette = NULL;
    PL_TRY(pcl_new_palette(
        state, bits, space.kind == PCL_DEVICE_CMY ? PCL_CMY_COLOURS : PCL_RGB_COLOURS, &palette));
    palette->space = space;
    palette->encoding = encoding;
    state->environment.raster.inks.count = 0;
    return PL_OK;
}

static pl_status set_component(pcl_state *state, const pcl_command *command)
{
    state->environment.colour.components[command->letter - 'A'] = command->value;
    return PL_OK;
}

static pl_status assign_index(pcl_state *state, const pcl_command *command)
{
    double *components = state->environment.colour.components;
    const pl_status status =
        pcl_palette_set_pen_colour(state, (uint32_t)command->integer, components);
    memset(components, 0, sizeof state->environment.colour.components);
    return status;
}

static pl_status push_or_pop(pcl_state *state, const pcl_command *command)
{
    enum { PUSH, POP };
    pcl_palettes *palettes = &state->palettes;
    if (command->integer == PUSH && palettes->depth < STACK_MAX) {
        PL_TRY(
            PL_RESERVE(state->context, palettes->stack, palettes->capacity, palettes->depth + 1));
        palettes->stack[palettes->depth++] = pl_keep(pcl_active_palette(state));
    } else if (command->integer == POP && palettes->depth > 0) {
        pcl_activate_palette(state, palettes->stack[--palettes->depth]);
    }
    return PL_OK;
}

static pl_status store_active_palette(pcl_state *state, int32_t id)
{
    pcl_palette *active = state->environment.colour.palette;
    pcl_palette *replaced = pl_map_get(&state->palettes.by_id, (uint64_t)id);
    PL_TRY(pl_map_put(&state->palettes.by_id, (uint64_t)id, active));
    pl_keep(active);
    pl_drop(replaced);
    return PL_OK;
}

static pl_status select_palette(pcl_state *state, const pcl_command *command)
{
    pcl_colour_settings *colour = &state->environment.colour;
    pcl_palette *selected = pl_map_get(&state->palettes.by_id, (uint64_t)command->integer);
    if (selected == NULL || command->integer == colour->palette_id)
        return PL_OK;
    /* An overlay's default palette must not take the place of the job's. */
    if (!state->overlay.is_running)
        PL_TRY(store_active_palette(state, colour->palette_id));
    pcl_activate_palette(state, pl_keep(selected));
    colour->palette_id = command->integer;
    return PL_OK;
}

static pl_status set_control_id(pcl_state *state, const pcl_command *command)
{
    if (command->integer >= 0 && command->integer <= ID_MAX)
        state->environment.colour.control_id = command->integer;
    return PL_OK;
}

static pl_status control_palettes(pcl_state *state, const pcl_command *command)
{
    enum { DELETE_STORED, DELETE_STACK, DELETE_ONE, COPY = 6 };
    pcl_palettes *palettes = &state->palettes;
    pcl_colour_settings *colour = &state->environment.colour;
    if (command->integer == COPY)
        return store_active_palette(state, colour->control_id);
    if (command->integer == DELETE_STACK)
        pcl_empty_palette_stack(palettes);
    if (command->integer == DELETE_STORED)
        pl_map_release(&palettes->by_id, pcl_drop_value);
    if (command->integer == DELETE_ONE)
        pl_drop(pl_map_remove(&palettes->by_id, (uint64_t)colour->control_id));
    if (command->integer == DELETE_STORED ||
        (command->integer == DELETE_ONE && colour->control_id == colour->palette_id))
        pcl_activate_palette(state, pl_keep(palettes->standard));
    return PL_OK;
}

enum { SETS_COLOUR = PCL_COLOUR | PCL_LOCKED_IN_RASTER };

const pcl_command_row pcl_palette_commands[] = {
    {"*rU", "Simple Color", set_simple_colour, SETS_COLOUR | PCL_COSTLY},
    {"*vW", "Configure Image Data", configure_image_data, SETS_COLOUR | PCL_HAS_DATA | PCL_COSTLY},
    {"*vA", "Color Component One", set_component, SETS_COLOUR},
    {"*vB", "Color Component Two", set_component, SETS_COLOUR},
    {"*vC", "Color Component Three", set_component, SETS_COLOUR},
    {"*vI", "Assign Color Index", assign_index, SETS_COLOUR},
    {"*pP", "Push/Pop Palette", push_or_pop, PCL_COLOUR | PCL_LASTING | PCL_COSTLY},
    {"&pS", "Select Palette", select_palette, PCL_COLOUR | PCL_LASTING},
    {"&pI", "Palette Control ID", set_control_id, PCL_COLOUR},
    {"&pC", "Palette Control", control_palettes, PCL_COLOUR | PCL_LASTING | PCL_COSTLY},
    {0},
};
