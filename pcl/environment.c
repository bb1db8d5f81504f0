#include "pcl/environment.h"

#include "pcl/hpgl/hpgl.h"
#include "pcl/state.h"

enum { DEFAULT_UNITS_PER_INCH = 300 };

/* RTL counts in the plotter's own pixels. */
static double plotter_resolution(const pl_host *host)
{
    const pl_job *job = pl_host_job(host);
    return job->is_resolution_chosen ? job->printer_resolution : pl_host_device(host)->x_resolution;
}

void pcl_default_environment(pcl_state *state, const pl_sheet *sheet)
{
    const pl_sheet kept = *sheet; /* it may be the one that is about to be cleared */
    pcl_environment *environment = &state->environment;
    pcl_release_colour_settings(&environment->colour);
    *environment = (pcl_environment){
        .unit = (double)PCL_INCH / DEFAULT_UNITS_PER_INCH,
        .model = {.rop = PL_ROP_DEFAULT,
                  .is_source_transparent = true,
                  .is_pattern_transparent = true},
    };
    if (state->personality == PCL_RTL)
        environment->unit = PCL_INCH / plotter_resolution(state->host);
    pcl_default_colour_settings(state);
    pcl_default_raster_settings(state);
    pcl_default_font_settings(state);
    pcl_default_text_settings(state);
    pcl_set_sheet(state, &kept);
    pcl_default_line_spacing(state);
    pcl_home_cursor(state);
}

pcl_environment pcl_save_environment(const pcl_state *state)
{
    pcl_keep_colour_settings(&state->environment.colour);
    return state->environment;
}

void pcl_restore_environment(pcl_state *state, const pcl_environment *saved)
{
    const pl_point position = pl_transform(&state->geometry.print_to_logical, state->cursor);
    pcl_release_colour_settings(&state->environment.colour);
    state->environment = *saved;
    pcl_update_geometry(state);
    pcl_place_cursor_in_logical_space(state, position);
    pcl_font_changed(state);
}

void pcl_reset(pcl_state *state, const pl_sheet *sheet)
{
    state->revision++;
    state->is_in_hpgl = false;
    state->cursor_stack.depth = 0;
    state->line = (pcl_line){0};
    pcl_abandon_raster(state);
    pcl_reset_macros(&state->macros);
    pcl_disable_overlay(&state->overlay);
    pcl_store_delete_temporary(&state->patterns.store);
    pcl_reset_palettes(&state->palettes);
    font_pcl_reset(state->fonts);
    pcl_default_environment(state, sheet);
    hpgl_reset(state->hpgl);
}
