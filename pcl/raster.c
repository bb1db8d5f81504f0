#include "pcl/raster.h"

#include <math.h>

#include "pcl/page.h"
#include "pcl/state.h"
#include "pl/base/diagnostics.h"

enum {
    DEFAULT_RESOLUTION = 75,
    RTL_RESOLUTION = 300,
    RESOLUTION_MAX = PCL_INCH,
    WIDTH_MAX = 1 << 18,
    TURNED_MARGIN = PCL_INCH / 6 /* "50 dots in from the logical page top bound" */
};

void pcl_default_raster_settings(pcl_state *state)
{
    const bool is_rtl = state->personality == PCL_RTL;
    state->environment.raster = (pcl_raster_settings){
        .resolution = is_rtl ? RTL_RESOLUTION : DEFAULT_RESOLUTION,
        .follows_print_direction = is_rtl,
        .width = PCL_NOT_SET,
        .height = PCL_NOT_SET,
    };
}

void pcl_raster_init(pcl_raster *raster, pl_context *context)
{
    raster->storage.context = context;
}

void pcl_raster_release(pcl_raster *raster)
{
    pl_drop(raster->picture.image);
    pl_buffer_release(&raster->storage);
}

void pcl_abandon_raster(pcl_state *state)
{
    pl_drop(state->raster.picture.image);
    state->raster.picture.image = NULL;
    state->raster.is_active = false;
}

/* Whether presentation mode 3 lays the rows across the print direction. */
static bool is_turned(const pcl_state *state)
{
    const pcl_layout *layout = &state->environment.layout;
    return !state->environment.raster.follows_print_direction &&
           ((int32_t)layout->sheet.orientation + layout->direction) % 2 == 1;
}

static int32_t quarter_turns(const pcl_state *state)
{
    return (state->environment.layout.direction + (is_turned(state) ? 3 : 0)) & 3;
}

static pl_point cursor_in_raster_space(const pcl_state *state)
{
    const pcl_geometry *geometry = &state->geometry;
    const pl_matrix matrix = pl_concat(geometry->print_to_logical,
                                       pcl_unturning(quarter_turns(state), geometry->logical_size));
    return pl_transform(&matrix, state->cursor);
}

static pl_box sheet_in_raster_space(const pcl_state *state, const pl_page *page)
{
    const pcl_geometry *geometry = &state->geometry;
    const pl_matrix to_device = pl_concat(pcl_turning(quarter_turns(state), geometry->logical_size),
                                          geometry->logical_to_device);
    pl_matrix from_device = PL_IDENTITY;
    pl_invert(&to_device, &from_device);
    return pl_transform_box(&from_device, (pl_box){0, 0, page->width, page->height});
}

/* With one side of the destination given the picture keeps its proportions, and with none it is
 * also as large as fits on the sheet. */
static pl_point scaled_pixel_size(const pcl_state *state, pl_point origin)
{
    const pcl_raster_settings *settings = &state->environment.raster;
    pl_point size = {settings->destination.x / settings->width,
                     settings->destination.y / settings->height};
    if (size.x == 0 && size.y == 0) {
        const pl_box sheet = sheet_in_raster_space(state, state->page);
        size.x = fmax(
            fmin((sheet.x1 - origin.x) / settings->width, (sheet.y1 - origin.y) / settings->height),
            0);
    }
    return (pl_point){size.x != 0 ? size.x : size.y, size.y != 0 ? size.y : size.x};
}

static pl_point pixel_size(const pcl_state *state, pl_point origin)
{
    const pcl_raster_settings *settings = &state->environment.raster;
    if (settings->inks.count > 0)
        return (pl_point){(double)PCL_INCH / settings->inks.x_resolution,
                          (double)PCL_INCH / settings->inks.y_resolution};
    if (settings->is_scaled && settings->width > 0 && settings->height > 0)
        return scaled_pixel_size(state, origin);
    return (pl_point){(double)PCL_INCH / settings->resolution,
                      (double)PCL_INCH / settings->resolution};
}

/* A picture whose dots are whole pixels starts on a pixel's edge. Any other stays where it is, or
 * white lines would part the strips that it was sent in; it only avoids pixels' centres. */
static double settle_edge(double exact, double snapped, double pixels_per_dot)
{
    const double tolerance = 1e-6, off_centre = 1e-4;
    const bool is_whole = fabs(pixels_per_dot - round(pixels_per_dot)) < tolerance;
    return is_whole ? snapped : exact - off_centre;
}

static void place_raster(pcl_state *state)
{
    pcl_raster *raster = &state->raster;
    const pl_point origin = {state->environment.raster.left_margin,
                             cursor_in_raster_space(state).y};
    pl_point pixel = pixel_size(state, origin);
    if (state->environment.raster.runs_backwards)
        pixel.y = -pixel.y;
    raster->to_logical = pl_concat((pl_matrix){pixel.x, 0, 0, pixel.y, origin.x, origin.y},
                                   pcl_turning(quarter_turns(state), state->geometry.logical_size));
    pl_matrix *to_device = &raster->to_device;
    *to_device = pl_concat(raster->to_logical, state->geometry.logical_to_device);
    const pl_point corner = pcl_snap((pl_point){to_device->tx, to_device->ty});
    to_device->tx = settle_edge(to_device->tx, corner.x, to_device->xx + to_device->yx);
    to_device->ty = settle_edge(to_device->ty, corner.y, to_device->xy + to_device->yy);
    /* The first row holds the dot at the cursor, which on a landscape page lies behind it. */
    if (is_turned(state) && state->environment.layout.sheet.orientation % 2 == 1)
        to_device->ty -= copysign(to_device->yy != 0, to_device->yy);
}

/* Nothing is kept beyond the raster area or the edges of the sheet. */
static void limit_picture(pcl_state *state, const pl_page *page)
{
    const pcl_raster_settings *settings = &state->environment.raster;
    const pcl_inks *inks = &settings->inks;
    pl_rect reach = {0};
    pl_matrix from_device;
    if (pl_invert(&state->raster.to_device, &from_device))
        reach =
            pl_box_cover(pl_transform_box(&from_device, (pl_box){0, 0, page->width, page->height}));
    int64_t width = PL_MIN(reach.x1, WIDTH_MAX);
    int64_t height = reach.y1;
    if (settings->width != PCL_NOT_SET)
        width =
            PL_MIN(width, (int64_t)settings->width *
                              (inks->count ? inks->x_resolution / inks->coarsest_x_resolution : 1));
    if (settings->height != PCL_NOT_SET)
        height = PL_MIN(height, (int64_t)settings->height * (inks->count ? inks->rows : 1));
    const bool is_empty = width <= 0 || height <= 0;
    state->raster.picture = (pcl_picture){.context = state->context,
                                          .width_limit = is_empty ? 1 : (int32_t)width,
                                          .height_limit = is_empty ? 0 : (int32_t)height};
}

pl_status pcl_resume_raster(pcl_state *state)
{
    pcl_raster *raster = &state->raster;
    if (raster->is_active)
        return PL_OK;
    pl_page *page = NULL;
    PL_TRY(pcl_draw_underline(state));
    PL_TRY(pcl_get_page(state, &page));
    page->is_marked = true;
    place_raster(state);
    limit_picture(state, page);
    PL_TRY(pcl_prepare_rows(state));
    PL_TRY(pcl_charge_work(state, (size_t)raster->picture.width_limit / 8));
    raster->rows = 0;
    raster->is_active = true;
    return PL_OK;
}

static pl_status draw_picture(pcl_state *state)
{
    pcl_raster *raster = &state->raster;
    PL_TRY(pcl_picture_finish(&raster->picture));
    if (raster->picture.image == NULL || raster->picture.image->height == 0)
        return PL_OK;
    pcl_colour_picture(state);
    const pl_matrix to_device =
        pl_concat(pl_translation(0, raster->picture.top), raster->to_device);
    pl_page *page = NULL;
    pl_paint paint;
    PL_TRY(pcl_get_page(state, &page));
    PL_TRY(
        pcl_fill_paint(state, PL_OBJECT_RASTER, state->environment.model.current_pattern, &paint));
    return pl_page_add_image(page, &paint, raster->picture.image, &to_device);
}

pl_status pcl_end_raster(pcl_state *state)
{
    pcl_raster *raster = &state->raster;
    if (!raster->is_active)
        return PL_OK;
    const pcl_raster_settings *settings = &state->environment.raster;
    pl_status status = raster->next_plane > 0 ? pcl_add_rows(state, 1) : PL_OK;
    if (settings->height != PCL_NOT_SET && settings->inks.count == 0) {
        pcl_skip_rows(state, PL_MAX(settings->height - raster->rows, 0));
        raster->rows = settings->height;
    }
    if (status == PL_OK)
        status = draw_picture(state);
    pcl_abandon_raster(state);
    pcl_place_cursor_in_logical_space(
        state, pl_transform(&raster->to_logical, (pl_point){0, (double)raster->rows}));
    state->is_at_home = false;
    return status;
}

static pl_status start_raster(pcl_state *state, const pcl_command *command)
{
    enum { AT_CURSOR = 1, SCALED = 2 };
    pcl_raster_settings *settings = &state->environment.raster;
    const int32_t mode = command->integer > (AT_CURSOR | SCALED) ? 0 : PL_MAX(command->integer, 0);
    settings->is_scaled = mode & SCALED;
    if (mode & AT_CURSOR)
        settings->left_margin = cursor_in_raster_space(state).x;
    else
        settings->left_margin = is_turned(state) ? TURNED_MARGIN : 0;
    return pcl_resume_raster(state);
}

/* Dispatch has already ended the raster, as it does for most commands. */
static pl_status end_raster(pcl_state *state, const pcl_command *command)
{
    pcl_raster_settings *settings = &state->environment.raster;
    if (command->letter == 'C') {
        settings->compression = PCL_UNENCODED;
        settings->left_margin = 0;
    }
    return PL_OK;
}

/* Up to 600 dpi, a LaserJet takes the next resolution that it has. */
static pl_status set_resolution(pcl_state *state, const pcl_command *command)
{
    static const int32_t resolutions[] = {75, 100, 150, 200, 300, 600};
    int32_t resolution = PL_CLAMP(command->integer, 1, RESOLUTION_MAX);
    for (size_t i = 0; i < PL_COUNT(resolutions) && state->personality != PCL_RTL; i++) {
        if (resolution <= resolutions[i]) {
            resolution = resolutions[i];
            break;
        }
    }
    state->environment.raster.resolution = resolution;
    return PL_OK;
}

static pl_status set_presentation(pcl_state *state, const pcl_command *command)
{
    enum { PRINT_DIRECTION = 0, PHYSICAL_WIDTH = 3 };
    if (command->integer == PRINT_DIRECTION || command->integer == PHYSICAL_WIDTH)
        state->environment.raster.follows_print_direction = command->integer == PRINT_DIRECTION;
    return PL_OK;
}

static pl_status set_line_path(pcl_state *state, const pcl_command *command)
{
    if (state->personality == PCL_RTL && (command->integer == 0 || command->integer == 1))
        state->environment.raster.runs_backwards = command->integer;
    return PL_OK;
}

static pl_status set_source_size(pcl_state *state, const pcl_command *command)
{
    pcl_raster_settings *settings = &state->environment.raster;
    if (command->integer >= 0)
        *(command->letter == 'S' ? &settings->width : &settings->height) = command->integer;
    return PL_OK;
}

static pl_status set_destination_size(pcl_state *state, const pcl_command *command)
{
    pl_point *size = &state->environment.raster.destination;
    *(command->letter == 'H' ? &size->x : &size->y) = fabs(command->value) * PCL_DECIPOINT;
    return PL_OK;
}

static pl_status configure_raster_data(pcl_state *state, const pcl_command *command)
{
    pcl_inks inks = {0};
    if (command->data.size == 0 || pcl_inks_read(command->data, &inks))
        state->environment.raster.inks = inks;
    else
        pl_warn(state->context,
                "this Configure Raster Data command (format %d) is not supported, "
                "so raster graphics may be wrong",
                command->data.data[0]);
    return PL_OK;
}

const pcl_command_row pcl_raster_commands[] = {
    {"*rA", "Start Raster Graphics", start_raster, PCL_LOCKED_IN_RASTER},
    {"*rB", "End Raster Graphics (Old Form)", end_raster, 0},
    {"*rC", "End Raster Graphics", end_raster, 0},
    {"*tR", "Raster Graphics Resolution", set_resolution, PCL_LOCKED_IN_RASTER},
    {"*rF", "Raster Graphics Presentation Mode", set_presentation, PCL_LOCKED_IN_RASTER},
    {"*bL", "Raster Line Path", set_line_path, PCL_LOCKED_IN_RASTER},
    {"*rS", "Source Raster Width", set_source_size, PCL_LOCKED_IN_RASTER},
    {"*rT", "Source Raster Height", set_source_size, PCL_LOCKED_IN_RASTER},
    {"*tH", "Destination Raster Width", set_destination_size, PCL_LOCKED_IN_RASTER},
    {"*tV", "Destination Raster Height", set_destination_size, PCL_LOCKED_IN_RASTER},
    {"*gW", "Configure Raster Data", configure_raster_data, PCL_LOCKED_IN_RASTER | PCL_HAS_DATA},
    {"*tK", "Scale Algorithm", NULL, 0},
    {0},
};
