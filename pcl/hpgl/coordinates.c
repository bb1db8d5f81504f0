/* The scaling points, user units, the window and rotation: IP, IR, SC, IW and RO. */
#include <math.h>

#include "pcl/hpgl/fills.h"
#include "pcl/hpgl/vectors.h"
#include "pcl/hpgl/view.h"

/* Keeps sums of relative moves, and products with a tiny user range, finite. */
#define POSITION_MAX 1e12
#define USER_RANGE_MIN 1e-9

static pl_matrix scaling_matrix(const hpgl_coordinates *coordinates)
{
    const pl_box range = coordinates->user_range;
    const pl_point span = hpgl_subtract(coordinates->p2, coordinates->p1);
    pl_point origin = coordinates->p1;
    pl_point factor = {range.x1, range.y1};
    if (coordinates->scaling != HPGL_POINT_FACTOR)
        factor = (pl_point){span.x / (range.x1 - range.x0), span.y / (range.y1 - range.y0)};
    if (coordinates->scaling == HPGL_ISOTROPIC) {
        const double unit = fmin(fabs(factor.x), fabs(factor.y));
        const pl_point room = {span.x * (1 - unit / fabs(factor.x)),
                               span.y * (1 - unit / fabs(factor.y))};
        /* The alignment counts from the left and the bottom, wherever P1 is. */
        origin.x += room.x * (span.x > 0 ? coordinates->alignment.x : 1 - coordinates->alignment.x);
        origin.y += room.y * (span.y > 0 ? coordinates->alignment.y : 1 - coordinates->alignment.y);
        factor = (pl_point){copysign(unit, factor.x), copysign(unit, factor.y)};
    }
    return (pl_matrix){
        factor.x, 0, 0, factor.y, origin.x - range.x0 * factor.x, origin.y - range.y0 * factor.y};
}

/* PCL units from the logical page's left edge and the top margin. */
static pl_matrix pcl_unit_matrix(const hpgl_state *hpgl)
{
    const pcl_environment *environment = &hpgl->pcl->environment;
    const pl_matrix to_print = {environment->unit, 0, 0,
                                environment->unit, 0, environment->layout.top_margin};
    pl_matrix from_device;
    if (!pl_invert(&hpgl->view.to_device, &from_device))
        return PL_IDENTITY;
    return pl_concat(pl_concat(to_print, hpgl->pcl->geometry.print_to_device), from_device);
}

/* User units between the default P1 and P2 span the picture frame itself, as in GhostPCL. */
static pl_matrix user_unit_matrix(const hpgl_state *hpgl)
{
    const hpgl_coordinates *coordinates = &hpgl->coordinates;
    const pl_box usual = hpgl->view.default_points;
    pl_matrix matrix = scaling_matrix(coordinates);
    if (hpgl->dialect == HPGL_IN_PCL && coordinates->quarter_turns == 0 &&
        coordinates->p1.y == usual.y0 && coordinates->p2.y == usual.y1)
        matrix.ty -= hpgl->view.rise;
    return matrix;
}

void hpgl_update_scaling(hpgl_state *hpgl)
{
    hpgl_coordinates *coordinates = &hpgl->coordinates;
    if (coordinates->uses_pcl_units)
        coordinates->from_user = pcl_unit_matrix(hpgl);
    else if (coordinates->scaling == HPGL_UNSCALED)
        coordinates->from_user = PL_IDENTITY;
    else
        coordinates->from_user = user_unit_matrix(hpgl);
    hpgl_forget_clip(hpgl);
}

pl_point hpgl_locate(const hpgl_state *hpgl, pl_point pair, bool is_relative)
{
    const pl_matrix *from_user = &hpgl->coordinates.from_user;
    const pl_point point = is_relative
                               ? hpgl_add(hpgl->pen.position, pl_transform_vector(from_user, pair))
                               : pl_transform(from_user, pair);
    return (pl_point){PL_CLAMP(point.x, -POSITION_MAX, POSITION_MAX),
                      PL_CLAMP(point.y, -POSITION_MAX, POSITION_MAX)};
}

pl_point hpgl_point_to_user(const hpgl_state *hpgl, pl_point point)
{
    pl_matrix to_user;
    return pl_invert(&hpgl->coordinates.from_user, &to_user) ? pl_transform(&to_user, point)
                                                             : point;
}

double hpgl_diagonal(const hpgl_state *hpgl)
{
    const pl_point span = hpgl_subtract(hpgl->coordinates.p2, hpgl->coordinates.p1);
    return hypot(span.x, span.y);
}

pl_box hpgl_window(const hpgl_state *hpgl)
{
    const hpgl_coordinates *coordinates = &hpgl->coordinates;
    return pl_transform_box(coordinates->is_window_scaled ? &coordinates->from_user : &PL_IDENTITY,
                            coordinates->window);
}

static void set_points(hpgl_state *hpgl, pl_point p1, pl_point p2)
{
    hpgl->coordinates.p1 = p1;
    hpgl->coordinates.p2 = (pl_point){fabs(p2.x - p1.x) < USER_RANGE_MIN ? p1.x + 1 : p2.x,
                                      fabs(p2.y - p1.y) < USER_RANGE_MIN ? p1.y + 1 : p2.y};
    hpgl_update_scaling(hpgl);
}

void hpgl_default_points(hpgl_state *hpgl)
{
    const pl_box box = hpgl_box_from_frame(hpgl, hpgl->view.default_points);
    set_points(hpgl, (pl_point){box.x0, box.y0}, (pl_point){box.x1, box.y1});
}

/* With P1 alone, P2 keeps its distance. */
static pl_status input_points(hpgl_state *hpgl, const hpgl_arguments *arguments, pl_matrix matrix)
{
    if (arguments->count == 0) {
        hpgl_default_points(hpgl);
        return PL_OK;
    }
    if (arguments->count == 1 || arguments->count == 3)
        return hpgl_reject(hpgl);
    const pl_point p1 = pl_transform(&matrix, hpgl_pair(arguments, 0));
    const pl_point span = hpgl_subtract(hpgl->coordinates.p2, hpgl->coordinates.p1);
    set_points(hpgl, p1,
               arguments->count == 2 ? hpgl_add(p1, span)
                                     : pl_transform(&matrix, hpgl_pair(arguments, 2)));
    return PL_OK;
}

pl_status hpgl_input_points(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return input_points(hpgl, arguments, PL_IDENTITY);
}

pl_status hpgl_input_relative_points(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const pl_box box = hpgl_box_from_frame(hpgl, hpgl->view.default_points);
    const pl_matrix from_percent = {(box.x1 - box.x0) / 100, 0,      0,
                                    (box.y1 - box.y0) / 100, box.x0, box.y0};
    return input_points(hpgl, arguments, from_percent);
}

/* Pen plotters took a window in plotter units even while scaling. That is what a bare plot means
 * if the window, read in user units, would hide all between P1 and P2. */
static bool is_pen_plotter_window(const hpgl_state *hpgl)
{
    const pl_point p1 = hpgl->coordinates.p1, p2 = hpgl->coordinates.p2;
    const pl_box points = pl_transform_box(&PL_IDENTITY, (pl_box){p1.x, p1.y, p2.x, p2.y});
    const pl_box scaled = hpgl_box_intersection(points, hpgl_window(hpgl));
    const pl_box plain =
        hpgl_box_intersection(points, pl_transform_box(&PL_IDENTITY, hpgl->coordinates.window));
    return hpgl->dialect == HPGL_BARE && (scaled.x0 > scaled.x1 || scaled.y0 > scaled.y1) &&
           plain.x0 < plain.x1 && plain.y0 < plain.y1;
}

pl_status hpgl_input_window(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl_coordinates *coordinates = &hpgl->coordinates;
    const double *values = arguments->values;
    if (arguments->count > 0 && arguments->count < 4)
        return hpgl_reject(hpgl);
    coordinates->has_window = arguments->count > 0;
    coordinates->is_window_scaled = true;
    if (coordinates->has_window) {
        coordinates->window = (pl_box){values[0], values[1], values[2], values[3]};
        coordinates->is_window_scaled = !is_pen_plotter_window(hpgl);
    }
    hpgl_forget_clip(hpgl);
    return PL_OK;
}

/* P1, P2 and the window keep their coordinates, and the pen its place on the page. */
pl_status hpgl_rotate(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const int32_t angle = hpgl_integer(arguments, 0, 0);
    if (angle < 0 || angle > 270 || angle % 90 != 0)
        return hpgl_reject(hpgl);
    const pl_matrix turn = hpgl_turn_matrix(hpgl);
    const pl_point pen = pl_transform(&turn, hpgl->pen.position);
    hpgl->coordinates.quarter_turns = angle / 90;
    hpgl_update_view(hpgl);
    const pl_box place = hpgl_box_from_frame(hpgl, (pl_box){pen.x, pen.y, pen.x, pen.y});
    hpgl_place_pen(hpgl, (pl_point){place.x0, place.y0});
    return PL_OK;
}

static bool is_valid_scale(const hpgl_arguments *arguments, int32_t type)
{
    const double *values = arguments->values;
    if (arguments->count < 4 || type < HPGL_ANISOTROPIC || type > HPGL_POINT_FACTOR)
        return false;
    if (type == HPGL_ISOTROPIC && arguments->count == 6)
        return false;
    if (type == HPGL_POINT_FACTOR)
        return fabs(values[1]) >= USER_RANGE_MIN && fabs(values[3]) >= USER_RANGE_MIN;
    return fabs(values[1] - values[0]) >= USER_RANGE_MIN &&
           fabs(values[3] - values[2]) >= USER_RANGE_MIN;
}

pl_status hpgl_scale(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl_coordinates *coordinates = &hpgl->coordinates;
    const int32_t type = arguments->count ? hpgl_integer(arguments, 4, 0) : HPGL_UNSCALED;
    if (arguments->count && !is_valid_scale(arguments, type))
        return hpgl_reject(hpgl);

    /* What was given in the old units stays where it is on the page. */
    coordinates->window = hpgl_window(hpgl);
    coordinates->is_window_scaled = false;
    hpgl_fix_hatch_spacing(hpgl);

    coordinates->scaling = (hpgl_scaling_type)type;
    coordinates->user_range = (pl_box){hpgl_real(arguments, 0, 0), hpgl_real(arguments, 2, 0),
                                       hpgl_real(arguments, 1, 0), hpgl_real(arguments, 3, 0)};
    coordinates->alignment = (pl_point){fmin(fmax(hpgl_real(arguments, 5, 50) / 100, 0), 1),
                                        fmin(fmax(hpgl_real(arguments, 6, 50) / 100, 0), 1)};
    hpgl_update_scaling(hpgl);
    return PL_OK;
}
