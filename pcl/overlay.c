#include "pcl/overlay.h"

#include "pcl/dispatch.h"
#include "pcl/hpgl/hpgl.h"
#include "pcl/state.h"

void pcl_disable_overlay(pcl_overlay *overlay)
{
    overlay->is_enabled = false;
    for (size_t side = 0; side < PL_COUNT(overlay->sides); side++) {
        pl_drop(overlay->sides[side].form);
        overlay->sides[side].form = NULL;
    }
}

void pcl_enable_overlay(pcl_overlay *overlay, pcl_id id)
{
    if (id.number != overlay->id.number)
        pcl_disable_overlay(overlay);
    overlay->id = id;
    overlay->is_enabled = true;
}

/* The user defaults, on the current logical page with its registration. */
static void enter_overlay_environment(pcl_state *state)
{
    const pcl_layout current = state->environment.layout;
    pcl_default_environment(state, &current.sheet);
    state->environment.layout.logical_page = current.logical_page;
    state->environment.layout.registration = current.registration;
    pcl_update_geometry(state);
    pcl_default_margins(state);
    pcl_home_cursor(state);
    state->is_at_home = false;
    state->line = (pcl_line){0};
    state->is_in_hpgl = false;
    state->macros.is_recording = false;
    hpgl_reset(state->hpgl);
}

/* Runs the macro on `form`, with an HP-GL/2 of its own, and puts all else back. */
static pl_status record(pcl_state *state, pl_page *form)
{
    hpgl_state *outer_hpgl = state->hpgl;
    hpgl_state *own_hpgl = NULL;
    PL_TRY(hpgl_new(state->context, state, &own_hpgl));
    const pcl_environment saved = pcl_save_environment(state);
    pl_page *page = state->page;
    const pl_point cursor = state->cursor;
    const pcl_line line = state->line;
    const bool was_at_home = state->is_at_home;
    const bool was_in_hpgl = state->is_in_hpgl;
    const bool was_recording = state->macros.is_recording;

    state->hpgl = own_hpgl;
    state->page = form;
    state->overlay.is_running = true;
    enter_overlay_environment(state);
    pl_status status = pcl_execute_macro(state, state->overlay.id);
    if (status == PL_OK)
        status = pcl_finish_marks(state);
    pcl_abandon_raster(state);
    state->overlay.is_running = false;

    pcl_restore_environment(state, &saved);
    hpgl_drop(own_hpgl);
    state->hpgl = outer_hpgl;
    state->page = page;
    state->cursor = cursor;
    state->line = line;
    state->is_at_home = was_at_home;
    state->is_in_hpgl = was_in_hpgl;
    state->macros.is_recording = was_recording;
    return status;
}

static pcl_overlay_form circumstances(const pcl_state *state)
{
    return (pcl_overlay_form){.revision = state->revision,
                              .font_generation = font_directory_generation(state->fonts),
                              .logical_to_device = state->geometry.logical_to_device,
                              .logical_size = state->geometry.logical_size};
}

static bool same_matrix(const pl_matrix *a, const pl_matrix *b)
{
    return a->xx == b->xx && a->xy == b->xy && a->yx == b->yx && a->yy == b->yy && a->tx == b->tx &&
           a->ty == b->ty;
}

/* The cursor stack is the one thing that an overlay inherits without it being recorded here. */
static bool can_reuse(const pcl_state *state, const pcl_overlay_form *kept)
{
    const pcl_overlay_form now = circumstances(state);
    return kept->form && state->cursor_stack.depth == 0 && kept->revision == now.revision &&
           kept->font_generation == now.font_generation &&
           kept->form->width == state->page->width && kept->form->height == state->page->height &&
           kept->logical_size.x == now.logical_size.x &&
           kept->logical_size.y == now.logical_size.y &&
           same_matrix(&kept->logical_to_device, &now.logical_to_device);
}

pl_status pcl_apply_overlay(pcl_state *state)
{
    if (!state->overlay.is_enabled || state->overlay.is_running)
        return PL_OK;
    pcl_overlay_form *kept = &state->overlay.sides[state->environment.layout.sheet.is_back_side];
    if (can_reuse(state, kept))
        return pl_page_add_form(state->page, kept->form);

    /* Noted first, so that an overlay with lasting effects is never reused. */
    pl_drop(kept->form);
    *kept = circumstances(state);
    const bool had_empty_stack = state->cursor_stack.depth == 0;
    pl_page *form = NULL;
    PL_TRY(pl_page_new_like(state->page, &form));
    const pl_status recorded = record(state, form);
    const pl_status added = pl_page_add_form(state->page, form);
    if (recorded == PL_OK && had_empty_stack && state->cursor_stack.depth == 0)
        kept->form = form;
    else
        pl_drop(form);
    return recorded != PL_OK ? recorded : added;
}
