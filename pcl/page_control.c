/* Chapter 5 of the PCL 5 manual: paper, orientation and the logical page. */
#include <stdio.h>

#include "pcl/hpgl/hpgl.h"
#include "pcl/page.h"
#include "pcl/paper.h"
#include "pcl/state.h"
#include "pl/base/diagnostics.h"

/* What every change of the logical page brings with it. */
static void start_logical_page(pcl_state *state)
{
    pcl_disable_overlay(&state->overlay);
    pcl_home_cursor(state);
    state->environment.model.pattern_origin = (pl_point){0, 0};
    state->environment.raster.left_margin = 0;
    hpgl_reset_frame(state->hpgl);
}

static pl_status change_paper(pcl_state *state, pl_point size, bool is_custom)
{
    const pl_sheet *current = &state->environment.layout.sheet;
    if (pl_host_job(state->host)->is_paper_fixed && !state->visit)
        size = (pl_point){current->width, current->height};
    /* Drivers repeat the size on every page, which must not turn back sides into fronts. */
    const bool is_same = size.x == current->width && size.y == current->height;
    PL_TRY(is_same ? pcl_eject_page_if_marked(state) : pcl_finish_sheet(state));
    pl_sheet sheet = *current;
    sheet.width = size.x;
    sheet.height = size.y;
    state->environment.layout.is_custom_paper = is_custom;
    pcl_set_sheet(state, &sheet);
    start_logical_page(state);
    return PL_OK;
}

static pl_point current_paper(const pcl_state *state)
{
    const pl_sheet *sheet = &state->environment.layout.sheet;
    return (pl_point){sheet->width, sheet->height};
}

/* The job was made for a printer that has this size, where it starts a page. */
static pl_status pass_over_unknown_size(pcl_state *state, int32_t code)
{
    if (code != 0)
        pl_warn(state->context, "paper size %d is unknown; the paper stays as it is", (int)code);
    PL_TRY(pcl_eject_page_if_marked(state));
    pcl_home_cursor(state);
    return PL_OK;
}

static pl_status set_page_size(pcl_state *state, const pcl_command *command)
{
    const pl_point custom = state->environment.layout.custom_size;
    pl_point size = current_paper(state);
    if (command->integer == PCL_CUSTOM_PAPER) {
        size.x = custom.x > 0 ? custom.x / PCL_POINT : size.x;
        size.y = custom.y > 0 ? custom.y / PCL_POINT : size.y;
    } else if (!pcl_paper_size(command->integer, &size)) {
        return pass_over_unknown_size(state, command->integer);
    }
    return change_paper(state, size, command->integer == PCL_CUSTOM_PAPER);
}

static pl_status set_custom_size(pcl_state *state, const pcl_command *command)
{
    pl_point *size = &state->environment.layout.custom_size;
    if (command->value * PCL_DECIPOINT >= PCL_POINT)
        *(command->letter == 'I' ? &size->x : &size->y) = command->value * PCL_DECIPOINT;
    return PL_OK;
}

/* The paper changes only if the page would not fit on it. */
static pl_status set_page_length(pcl_state *state, const pcl_command *command)
{
    const pl_orientation orientation = state->environment.layout.sheet.orientation;
    const double length = command->value * state->environment.text.vmi / PCL_POINT;
    const double slack = 1;
    pl_point size = current_paper(state);
    if (length <= 0)
        return PL_OK;
    if (length - slack > (orientation & 1 ? size.x : size.y) &&
        !pcl_paper_of_length(length - slack, orientation, &size))
        return PL_OK;
    return change_paper(state, size, false);
}

static pl_status set_orientation(pcl_state *state, const pcl_command *command)
{
    if (command->integer < PL_PORTRAIT || command->integer > PL_REVERSE_LANDSCAPE ||
        command->integer == (int32_t)state->environment.layout.sheet.orientation)
        return PL_OK;
    PL_TRY(pcl_eject_page_if_marked(state));
    pcl_discard_page(state);
    pl_sheet sheet = state->environment.layout.sheet;
    sheet.orientation = (pl_orientation)command->integer;
    pcl_set_sheet(state, &sheet);
    pcl_default_line_spacing(state);
    pcl_font_reselected(state);
    start_logical_page(state);
    return PL_OK;
}

/* PWG's MediaPosition for a value of the Paper Source command. */
static uint32_t media_position(int32_t source)
{
    enum { AUTO, MAIN, ALTERNATE, LARGE_CAPACITY, MANUAL, ENVELOPE, TRAY_1 = 20 };
    enum { FIRST_HIGH_CAPACITY = 20, LAST_HIGH_CAPACITY = 39 };
    static const uint8_t positions[] = {AUTO,           MAIN,     MANUAL, MANUAL, ALTERNATE,
                                        LARGE_CAPACITY, ENVELOPE, AUTO,   TRAY_1};
    if (source >= FIRST_HIGH_CAPACITY && source <= LAST_HIGH_CAPACITY)
        return (uint32_t)(TRAY_1 + 1 + source - FIRST_HIGH_CAPACITY);
    return (size_t)source < PL_COUNT(positions) ? positions[source] : AUTO;
}

static pl_status set_paper_source(pcl_state *state, const pcl_command *command)
{
    if (command->integer < 0)
        return PL_OK;
    pl_sheet *sheet = &state->environment.layout.sheet;
    const uint32_t source = command->integer ? media_position(command->integer) : sheet->source;
    PL_TRY(source == sheet->source ? pcl_eject_page_if_marked(state) : pcl_finish_sheet(state));
    sheet->source = source;
    pcl_home_cursor(state);
    return PL_OK;
}

static pl_status set_media_type(pcl_state *state, const pcl_command *command)
{
    static const char *const names[] = {"Plain", "Bond", "Special", "Glossy", "Transparency"};
    pl_sheet *sheet = &state->environment.layout.sheet;
    if ((size_t)command->integer >= PL_COUNT(names))
        return PL_OK;
    PL_TRY(pcl_eject_page_if_marked(state));
    snprintf(sheet->media_type, sizeof sheet->media_type, "%s", names[command->integer]);
    pcl_home_cursor(state);
    return PL_OK;
}

/* Left and top offset, orientation, a reserved byte, then in the long form width and height. */
static pl_status define_logical_page(pcl_state *state, const pcl_command *command)
{
    enum { SHORT_FORM = 4, LONG_FORM = 10 };
    pcl_layout *layout = &state->environment.layout;
    pl_reader reader = {.bytes = command->data};
    const double left = pl_read_s16(&reader) * PCL_DECIPOINT;
    const double top = pl_read_s16(&reader) * PCL_DECIPOINT;
    pl_point size = state->geometry.logical_size;
    uint32_t orientation = layout->sheet.orientation;
    if (command->data.size >= LONG_FORM) {
        orientation = pl_read_u16(&reader) >> 8;
        size.x = pl_read_u16(&reader) * PCL_DECIPOINT;
        size.y = pl_read_u16(&reader) * PCL_DECIPOINT;
    } else if (command->data.size != SHORT_FORM) {
        return PL_OK;
    }
    if (orientation > PL_REVERSE_LANDSCAPE || size.x == 0 || size.y == 0)
        return PL_OK;
    PL_TRY(pcl_draw_underline(state));
    layout->sheet.orientation = (pl_orientation)orientation;
    layout->logical_page = (pl_box){left, top, left + size.x, top + size.y};
    layout->direction = 0;
    pcl_update_geometry(state);
    pcl_default_margins(state);
    start_logical_page(state);
    return PL_OK;
}

/* The cursor and the margins stay where they are on the paper. */
static pl_status set_print_direction(pcl_state *state, const pcl_command *command)
{
    pcl_layout *layout = &state->environment.layout;
    const pcl_geometry *geometry = &state->geometry;
    const int32_t direction = command->integer / 90;
    if (command->integer % 90 != 0 || direction < 0 || direction > 3 ||
        direction == layout->direction)
        return PL_OK;
    PL_TRY(pcl_draw_underline(state));
    const pl_point cursor = pl_transform(&geometry->print_to_logical, state->cursor);
    const pl_matrix change =
        pl_concat(geometry->print_to_logical, pcl_unturning(direction, geometry->logical_size));
    const pl_box area = pl_transform_box(
        &change, (pl_box){layout->left_margin, layout->top_margin, layout->right_margin,
                          layout->top_margin + layout->text_length});
    layout->direction = direction;
    layout->left_margin = area.x0;
    layout->right_margin = area.x1;
    layout->top_margin = area.y0;
    layout->text_length = area.y1 - area.y0;
    pcl_update_geometry(state);
    pcl_place_cursor_in_logical_space(state, cursor);
    state->is_at_home = false;
    return PL_OK;
}

const pcl_command_row pcl_page_commands[] = {
    {"&lA", "Page Size", set_page_size, PCL_PAGE_STATE | PCL_NOT_IN_RTL},
    {"&lP", "Page Length", set_page_length, PCL_PAGE_STATE | PCL_NOT_IN_RTL},
    {"&fI", "Custom Paper Width", set_custom_size, PCL_PAGE_STATE},
    {"&fJ", "Custom Paper Length", set_custom_size, PCL_PAGE_STATE},
    {"&lH", "Paper Source", set_paper_source, PCL_PAGE_STATE},
    {"&lM", "Media Type", set_media_type, PCL_PAGE_STATE},
    {"&lO", "Logical Page Orientation", set_orientation, PCL_PAGE_STATE | PCL_NOT_IN_RTL},
    {"&aW", "Define Logical Page", define_logical_page,
     PCL_PAGE_STATE | PCL_NOT_IN_RTL | PCL_HAS_DATA},
    {"&aP", "Print Direction", set_print_direction, 0},
    {0},
};
