#include "pcl/page.h"

#include "pcl/state.h"

pl_status pcl_get_page(pcl_state *state, pl_page **page)
{
    if (state->page == NULL)
        PL_TRY(pl_host_new_page(state->host, &state->environment.layout.sheet, &state->page));
    *page = state->page;
    return PL_OK;
}

bool pcl_page_is_marked(const pcl_state *state)
{
    return state->page && state->page->is_marked;
}

bool pcl_owns_page(const pcl_state *state)
{
    return !state->overlay.is_running && (state->visit == NULL || state->visit->guest_owns_page);
}

void pcl_label_page(pcl_state *state)
{
    pl_sheet *sheet = &state->page->sheet;
    const pl_sheet made = *sheet;
    *sheet = state->environment.layout.sheet;
    sheet->width = made.width;
    sheet->height = made.height;
    if (state->personality == PCL_RTL)
        sheet->orientation = PL_PORTRAIT;
}

void pcl_discard_page(pcl_state *state)
{
    pl_drop(state->page);
    state->page = NULL;
}

static void turn_to_side(pcl_state *state, bool is_back_side)
{
    pl_sheet *sheet = &state->environment.layout.sheet;
    if (sheet->is_back_side != is_back_side) {
        sheet->is_back_side = is_back_side;
        pcl_update_geometry(state);
    }
}

pl_status pcl_eject_page(pcl_state *state)
{
    if (!pcl_owns_page(state))
        return PL_OK;
    PL_TRY(pcl_end_raster(state));
    PL_TRY(pcl_draw_underline(state));
    pl_page *page = NULL;
    PL_TRY(pcl_get_page(state, &page));
    const pl_status overlaid = pcl_apply_overlay(state);
    pcl_label_page(state);
    state->page = NULL;
    if (state->visit)
        state->visit->pages_emitted++;
    const pl_sheet *sheet = &state->environment.layout.sheet;
    turn_to_side(state, sheet->duplex != PL_SIMPLEX && !sheet->is_back_side);
    PL_TRY(pl_host_emit_page(state->host, page));
    return overlaid;
}

pl_status pcl_eject_page_if_marked(pcl_state *state)
{
    PL_TRY(pcl_end_raster(state));
    PL_TRY(pcl_draw_underline(state));
    return pcl_page_is_marked(state) ? pcl_eject_page(state) : PL_OK;
}

pl_status pcl_finish_sheet(pcl_state *state)
{
    if (!pcl_owns_page(state))
        return PL_OK;
    PL_TRY(pcl_eject_page_if_marked(state));
    pcl_discard_page(state);
    turn_to_side(state, false);
    return PL_OK;
}
