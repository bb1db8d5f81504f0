#include "pcl/layout.h"

#include <math.h>

#include "pcl/page.h"
#include "pcl/paper.h"
#include "pcl/state.h"

enum { DEFAULT_MARGIN = PCL_INCH / 2 };

static pl_point turned_size(int32_t quarter_turns, pl_point size)
{
    return quarter_turns & 1 ? (pl_point){size.y, size.x} : size;
}

pl_matrix pcl_turning(int32_t quarter_turns, pl_point size)
{
    switch (quarter_turns & 3) {
    case 1:
        return (pl_matrix){0, -1, 1, 0, 0, size.y};
    case 2:
        return (pl_matrix){-1, 0, 0, -1, size.x, size.y};
    case 3:
        return (pl_matrix){0, 1, -1, 0, size.x, 0};
    default:
        return PL_IDENTITY;
    }
}

pl_matrix pcl_unturning(int32_t quarter_turns, pl_point size)
{
    return pcl_turning(4 - (quarter_turns & 3), turned_size(quarter_turns, size));
}

static pl_point sheet_size(const pl_sheet *sheet)
{
    return (pl_point){round(sheet->width * PCL_POINT), round(sheet->height * PCL_POINT)};
}

/* On a back side, the offset away from the binding edge changes its sign. */
static pl_matrix registration_shift(const pcl_layout *layout)
{
    const pl_duplex binding = layout->sheet.is_back_side ? layout->sheet.duplex : PL_SIMPLEX;
    const pl_point shift = layout->registration;
    return pl_translation(binding == PL_DUPLEX_LONG_EDGE ? -shift.x : shift.x,
                          binding == PL_DUPLEX_SHORT_EDGE ? -shift.y : shift.y);
}

void pcl_update_geometry(pcl_state *state)
{
    const pcl_layout *layout = &state->environment.layout;
    const pl_device_traits *device = pl_host_device(state->host);
    const pl_box page = layout->logical_page;
    pcl_geometry *geometry = &state->geometry;
    geometry->per_inch = (pl_point){device->x_resolution, device->y_resolution};
    geometry->logical_size = (pl_point){page.x1 - page.x0, page.y1 - page.y0};
    geometry->print_size = turned_size(layout->direction, geometry->logical_size);

    pl_matrix matrix =
        pl_concat(pl_translation(page.x0, page.y0),
                  pcl_turning((int32_t)layout->sheet.orientation, sheet_size(&layout->sheet)));
    matrix = pl_concat(matrix, registration_shift(layout));
    geometry->logical_to_device = pl_concat(
        matrix, pl_scaling(geometry->per_inch.x / PCL_INCH, geometry->per_inch.y / PCL_INCH));
    geometry->print_to_logical = pcl_turning(layout->direction, geometry->logical_size);
    geometry->print_to_device = pl_concat(geometry->print_to_logical, geometry->logical_to_device);
    geometry->revision++;
    pcl_font_changed(state);
}

static double default_margin(const pcl_state *state, double room)
{
    return state->personality == PCL_RTL || room < DEFAULT_MARGIN ? 0 : DEFAULT_MARGIN;
}

void pcl_set_top_margin(pcl_state *state, double margin)
{
    pcl_layout *layout = &state->environment.layout;
    const double room = state->geometry.print_size.y - margin;
    layout->top_margin = margin;
    layout->text_length = room - default_margin(state, room);
}

void pcl_default_margins(pcl_state *state)
{
    state->environment.layout.left_margin = 0;
    state->environment.layout.right_margin = state->geometry.print_size.x;
    pcl_set_top_margin(state, default_margin(state, state->geometry.print_size.y));
}

void pcl_set_sheet(pcl_state *state, const pl_sheet *sheet)
{
    const pl_job *job = pl_host_job(state->host);
    pcl_layout *layout = &state->environment.layout;
    layout->sheet = *sheet;
    /* A plotter's x axis runs along the paper, as on a landscape page. */
    if (state->personality == PCL_RTL)
        layout->sheet.orientation = PL_LANDSCAPE;
    const pl_point size = turned_size((int32_t)layout->sheet.orientation, sheet_size(sheet));
    double inset = pcl_paper_inset(sheet, layout->is_custom_paper, job->is_wide_a4);
    if (state->personality == PCL_RTL || job->is_edge_to_edge || 2 * inset >= size.x)
        inset = 0;
    layout->logical_page = (pl_box){inset, 0, size.x - inset, size.y};
    layout->direction = 0;
    pcl_update_geometry(state);
    pcl_default_margins(state);
}

pl_box pcl_default_picture_frame(const pcl_state *state)
{
    const pl_point size = state->geometry.logical_size;
    const double top = default_margin(state, size.y);
    return (pl_box){0, top, size.x, size.y - default_margin(state, size.y - top)};
}

pl_status pcl_set_plot_sheet(pcl_state *state, double width, double height)
{
    PL_TRY(pcl_finish_sheet(state));
    pl_sheet sheet = state->environment.layout.sheet;
    sheet.width = width;
    sheet.height = height;
    pcl_set_sheet(state, &sheet);
    pcl_home_cursor(state);
    return PL_OK;
}
