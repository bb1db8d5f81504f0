/* PassThrough and PCLSelectFont: sections 2.2 and 2.3 of the supplement.
 *
 * PCL runs as a guest with a state of its own. It never sees XL's path, clip, transformation or
 * font, so they need no saving: on return they are as they were. */
#include "pxl/state.h"

static pl_status open_guest(pxl_state *xl)
{
    if (xl->passthrough.guest != NULL)
        return PL_OK;
    return pl_guest_open(xl->host, "PCL", &xl->passthrough.guest);
}

static pl_status enter(pxl_state *xl)
{
    pxl_guest_use *passthrough = &xl->passthrough;
    PL_TRY(open_guest(xl));
    pl_guest_visit *visit = &passthrough->visit;
    *visit = (pl_guest_visit){
        .page = xl->page,
        .guest_owns_page = !xl->has_marked_page,
        .is_new_page = !passthrough->has_visited_page,
        .has_cursor = xl->gs.path.has_cursor,
        .cursor = {pl_clamp_coordinate(xl->gs.path.cursor.x),
                   pl_clamp_coordinate(xl->gs.path.cursor.y)},
        .units_per_inch = xl->units_per_inch,
    };
    for (size_t kind = 0; kind < PL_OBJECT_KIND_COUNT; kind++) {
        visit->halftones[kind] = xl->gs.screens->of[kind];
        visit->halftones[kind].is_adaptive = xl->gs.is_adaptive[kind];
        visit->controls[kind] = xl->gs.controls[kind];
    }
    const pl_status status = pl_guest_enter(passthrough->guest, visit);
    xl->page = status == PL_OK ? NULL : visit->page;
    PL_TRY(status);
    passthrough->has_visited_page = true;
    xl->phase = PXL_IN_PASSTHROUGH;
    return PL_OK;
}

pl_status pxl_passthrough(pxl_state *xl, const pxl_command *command)
{
    if (!command->has_data)
        return pxl_fail(xl, "MissingData", "no data follows the operator");
    return xl->phase == PXL_IN_PASSTHROUGH ? PL_OK : enter(xl);
}

pl_status pxl_read_passthrough_piece(pxl_state *xl, pxl_piece *piece)
{
    const pl_bytes bytes = pl_read_bytes(&piece->reader, pl_reader_left(&piece->reader));
    return bytes.size > 0 ? pl_guest_feed(xl->passthrough.guest, bytes, piece->offset) : PL_OK;
}

pl_status pxl_leave_passthrough(pxl_state *xl)
{
    pxl_guest_use *passthrough = &xl->passthrough;
    const pl_status status = pl_guest_leave(passthrough->guest);
    xl->page = passthrough->visit.page;
    passthrough->has_ejected |= passthrough->visit.pages_emitted > 0;
    if (xl->page != NULL) {
        pxl_follow_paper(xl);
        /* Whoever draws first says which way up the page is read. */
        if (!xl->page->is_marked)
            xl->page->sheet.orientation = xl->sheet.orientation;
    }
    pxl_resume(xl);
    return status;
}

pl_status pxl_select_pcl_font(pxl_state *xl, pl_bytes selection, font_choice *choice)
{
    PL_TRY(open_guest(xl));
    return pl_guest_select_font(xl->passthrough.guest, selection, choice);
}
