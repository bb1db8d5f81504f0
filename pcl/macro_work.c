#include "pcl/macro_work.h"

#include "pcl/state.h"

/* As a share of the page. */
static double coverage(const pl_page *page, pl_rect bounds)
{
    if (pl_rect_is_empty(bounds))
        return 0;
    return PL_MIN(((double)bounds.x1 - bounds.x0) / page->width, 1) *
           PL_MIN(((double)bounds.y1 - bounds.y0) / page->height, 1);
}

/* A stroke covers little of its bounds, and a run of glyphs grows after it has been counted. */
static double new_coverage(const pl_page *page, const pcl_macro_meter *meter)
{
    double pages = 0;
    for (size_t i = meter->marks; i < page->mark_count; i++)
        if (page->marks[i].kind != PL_MARK_STROKE && page->marks[i].kind != PL_MARK_GLYPHS)
            pages += coverage(page, page->marks[i].bounds);
    for (size_t i = meter->glyphs; i < page->glyph_count; i++)
        pages += coverage(page, page->glyphs[i].glyph->bounds);
    return pages;
}

pl_status pcl_charge_marks(pcl_state *state, bool are_free)
{
    const pl_page *page = state->page;
    pcl_macro_meter *meter = &state->macros.meter;
    if (page == NULL)
        return PL_OK;
    if (meter->page_id != page->object.id)
        *meter = (pcl_macro_meter){0};
    const double cost = are_free ? 0 : new_coverage(page, meter) * PCL_COST_OF_PAGE;
    *meter = (pcl_macro_meter){page->object.id, page->mark_count, page->glyph_count};
    return cost >= 1 ? pl_host_charge_replay(state->host, 1, (size_t)PL_MIN(cost, UINT32_MAX))
                     : PL_OK;
}

pl_status pcl_charge_work(pcl_state *state, size_t cost)
{
    return state->macro_depth > 0 ? pl_host_charge_replay(state->host, 1, cost) : PL_OK;
}
