#include "pcl/font.h"

#include "fonts/strike.h"
#include "pcl/state.h"

void pcl_current_font_release(pcl_current_font *current)
{
    pl_drop(current->strike);
    pl_drop(current->choice.font);
    *current = (pcl_current_font){0};
}

void pcl_font_changed(pcl_state *state)
{
    state->font.is_chosen = false;
}

void pcl_font_reselected(pcl_state *state)
{
    state->environment.text.hmi = PCL_HMI_OF_FONT;
    pcl_font_changed(state);
}

font_id pcl_font_id(pcl_id id)
{
    return (font_id){.number = (uint16_t)id.number, .name = id.name};
}

static pl_status find_font(pcl_state *state, font_choice *choice)
{
    const pcl_environment *environment = &state->environment;
    const pcl_font_selection *selection =
        &environment->fonts.selections[environment->fonts.is_secondary];
    font_request request = selection->request;
    request.orientation =
        ((int32_t)environment->layout.sheet.orientation + environment->layout.direction) & 3;
    font *by_id =
        selection->is_by_id ? font_pcl_find(state->fonts, pcl_font_id(selection->id)) : NULL;
    if (by_id == NULL)
        return font_select(state->fonts, &request, choice);
    *choice = font_choose(state->fonts, by_id, &request);
    return PL_OK;
}

pl_status pcl_choose_font(pcl_state *state)
{
    pcl_current_font *current = &state->font;
    const uint64_t generation = font_directory_generation(state->fonts);
    if (current->is_chosen && current->generation == generation)
        return PL_OK;
    font_choice choice;
    PL_TRY(find_font(state, &choice));
    pl_keep(choice.font);
    pcl_current_font_release(current);

    const font_attributes *attributes = font_attributes_of(choice.font);
    const pl_point points = font_unit(choice.font, choice.size);
    const double unit = state->environment.unit;
    const double units = points.x * PCL_POINT / unit;
    *current = (pcl_current_font){
        .is_chosen = true,
        .generation = generation,
        .choice = choice,
        .is_proportional = attributes->is_proportional,
        .has_control_space = attributes->location != FONT_SOFT,
        .hmi = pl_round(font_choice_space_width(&choice) * PCL_POINT / unit) * unit,
        /* A printer scales an outline font's widths by a whole number of units. */
        .units_per_shape_unit = attributes->is_scalable ? pl_round(units) : units,
        .underline_depth = -attributes->underline_position * points.y * PCL_POINT,
    };
    return PL_OK;
}

pl_status pcl_prepare_font(pcl_state *state)
{
    pcl_current_font *current = &state->font;
    if (state->missing_font.is_pending)
        PL_TRY(pcl_report_missing_font(state));
    PL_TRY(pcl_choose_font(state));
    if (current->strike)
        return PL_OK;
    const pl_point points = font_unit(current->choice.font, current->choice.size);
    font_style style = {
        .symbol_set = current->choice.symbol_set,
        .to_device = pl_concat(pl_scaling(points.x * PCL_POINT, -points.y * PCL_POINT),
                               state->geometry.print_to_device),
        .is_vertical = state->environment.text.is_vertical,
        .substitutes_vertical = state->environment.text.is_vertical,
    };
    style.to_device.tx = style.to_device.ty = 0;
    return font_strike_get(state->fonts, current->choice.font, &style, &current->strike);
}

pl_status pcl_get_hmi(pcl_state *state, double *hmi)
{
    PL_TRY(pcl_choose_font(state));
    const double set = state->environment.text.hmi;
    *hmi = set == PCL_HMI_OF_FONT ? state->font.hmi : set;
    return PL_OK;
}
