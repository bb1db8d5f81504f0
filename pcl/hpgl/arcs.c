/* Arcs, circles and wedges. They are chords of a circle in user space, so anisotropic scaling
 * makes ellipses of them. */
#include <math.h>

#include "pcl/hpgl/fills.h"
#include "pcl/hpgl/lines.h"
#include "pcl/hpgl/polygons.h"
#include "pcl/hpgl/vectors.h"
#include "pcl/hpgl/view.h"

#define DEFAULT_CHORD_ANGLE 5.0
#define CHORD_ANGLE_MIN 0.5
#define CHORD_ANGLE_MAX 180.0
#define DEGREE (PL_PI / 180)

typedef struct arc {
    pl_point centre; /* user space */
    pl_point radius; /* from the centre to the start */
    double sweep;    /* degrees */
    int32_t chords;
} arc;

/* `index` is that of the chord parameter, which CT1 makes a distance from the true arc. */
static arc make_arc(const hpgl_state *hpgl, pl_point centre, pl_point radius, double sweep,
                    const hpgl_arguments *arguments, uint32_t index)
{
    double chord = fabs(hpgl_real(arguments, index, DEFAULT_CHORD_ANGLE));
    const double length = hypot(radius.x, radius.y);
    if (hpgl->pen_plotter.is_tolerance_deviation && index < arguments->count)
        chord = chord < length ? 2 * acos(1 - chord / length) / DEGREE : CHORD_ANGLE_MAX;
    chord = fmax(fabs(remainder(chord, 360)), CHORD_ANGLE_MIN);
    /* More turns would only retrace the first. */
    if (fabs(sweep) > 360)
        sweep = copysign(360 + fmod(fabs(sweep), 360), sweep);
    return (arc){centre, radius, sweep, PL_MAX(1, pl_ceil(fabs(sweep) / chord - 1e-9))};
}

/* The end of a chord, in plotter space. */
static pl_point arc_point(const hpgl_state *hpgl, const arc *self, int32_t chord)
{
    const pl_matrix turn = pl_rotation(self->sweep * chord / self->chords);
    return hpgl_locate(hpgl, hpgl_add(self->centre, pl_transform_vector(&turn, self->radius)),
                       false);
}

static pl_status follow_arc(hpgl_state *hpgl, const arc *self)
{
    const pl_point start = hpgl->pen.position;
    hpgl->polygon.awaits_start = false; /* an arc brings its own */
    for (int32_t i = 1; i < self->chords; i++)
        PL_TRY(hpgl_move_pen(hpgl, arc_point(hpgl, self, i)));
    return hpgl_move_pen(hpgl,
                         fabs(self->sweep) == 360 ? start : arc_point(hpgl, self, self->chords));
}

static pl_point user_pen(const hpgl_state *hpgl)
{
    return hpgl_point_to_user(hpgl, hpgl->pen.position);
}

static pl_status arc_about(hpgl_state *hpgl, pl_point centre, const hpgl_arguments *arguments)
{
    const arc self = make_arc(hpgl, centre, hpgl_subtract(user_pen(hpgl), centre),
                              arguments->values[2], arguments, 3);
    return follow_arc(hpgl, &self);
}

pl_status hpgl_arc_absolute(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return arc_about(hpgl, hpgl_pair(arguments, 0), arguments);
}

pl_status hpgl_arc_relative(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return arc_about(hpgl, hpgl_add(user_pen(hpgl), hpgl_pair(arguments, 0)), arguments);
}

/* `via` and `end` count from the pen. An arc that ends where it starts is a circle with `via`
 * opposite, and three points in a row make a line. */
static pl_status three_point_arc(hpgl_state *hpgl, pl_point via, pl_point end,
                                 const hpgl_arguments *arguments)
{
    const double via_squared = via.x * via.x + via.y * via.y;
    const double end_squared = end.x * end.x + end.y * end.y;
    const double cross = via.x * end.y - via.y * end.x;
    pl_point centre = hpgl_times(via, 0.5);
    double sweep = 360;
    if (end_squared > 1e-18 * via_squared) {
        if (fabs(cross) <= 1e-9 * (via_squared + end_squared))
            return hpgl_move_pen(hpgl, hpgl_locate(hpgl, end, true));
        centre = (pl_point){(end.y * via_squared - via.y * end_squared) / (2 * cross),
                            (via.x * end_squared - end.x * via_squared) / (2 * cross)};
        sweep = (atan2(end.y - centre.y, end.x - centre.x) - atan2(-centre.y, -centre.x)) / DEGREE;
        if (sweep * cross < 0)
            sweep += copysign(360, cross);
    }
    const arc self = make_arc(hpgl, hpgl_add(user_pen(hpgl), centre), hpgl_times(centre, -1), sweep,
                              arguments, 4);
    return follow_arc(hpgl, &self);
}

pl_status hpgl_three_point_arc_absolute(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const pl_point pen = user_pen(hpgl);
    return three_point_arc(hpgl, hpgl_subtract(hpgl_pair(arguments, 0), pen),
                           hpgl_subtract(hpgl_pair(arguments, 2), pen), arguments);
}

pl_status hpgl_three_point_arc_relative(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return three_point_arc(hpgl, hpgl_pair(arguments, 0), hpgl_pair(arguments, 2), arguments);
}

/* A closed figure about the pen, in the scratch path. A part of a circle starts at the centre. */
static pl_status trace_sector(hpgl_state *hpgl, const arc *self, pl_outline *outline)
{
    pl_path *path = &hpgl->shape;
    pl_path_clear(path);
    const bool is_part = fabs(self->sweep) < 360;
    if (is_part)
        pl_path_move(path, hpgl->pen.position);
    for (int32_t i = 0; i < self->chords + is_part; i++)
        pl_path_line(path, arc_point(hpgl, self, i));
    pl_path_close(path);
    *outline = pl_path_outline(path);
    return path->status;
}

pl_status hpgl_circle(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const pl_point radius = {arguments->values[0], 0};
    const arc self = make_arc(hpgl, user_pen(hpgl), radius, 360, arguments, 1);
    pl_outline outline;
    PL_TRY(trace_sector(hpgl, &self, &outline));
    if (hpgl->polygon.is_open)
        return hpgl_add_subpolygon(hpgl, &outline);
    return hpgl_stroke(hpgl, &outline, NULL);
}

static pl_status store_wedge(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const double *values = arguments->values;
    const pl_matrix turn = pl_rotation(fmod(values[1], 360));
    const pl_point radius = pl_transform_vector(&turn, (pl_point){values[0], 0});
    const arc self =
        make_arc(hpgl, user_pen(hpgl), radius, PL_CLAMP(values[2], -360, 360), arguments, 3);
    pl_outline outline;
    PL_TRY(trace_sector(hpgl, &self, &outline));
    hpgl_clear_polygon(hpgl);
    return hpgl_add_subpolygon(hpgl, &outline);
}

pl_status hpgl_edge_wedge(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    PL_TRY(store_wedge(hpgl, arguments));
    return hpgl_edge_polygon(hpgl, arguments);
}

pl_status hpgl_fill_wedge(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    PL_TRY(store_wedge(hpgl, arguments));
    return hpgl_fill_stored_polygon(hpgl, PL_EVEN_ODD);
}

pl_status hpgl_chord_tolerance(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl->pen_plotter.is_tolerance_deviation = hpgl_integer(arguments, 0, 0) == 1;
    return PL_OK;
}
