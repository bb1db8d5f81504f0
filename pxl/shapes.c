/* Arcs, chords, pies, ellipses and rectangles. Where each starts and which way it runs shows in
 * dashes and winding numbers, and is as in GhostPCL. */
#include <math.h>

#include "pxl/state.h"

/* Angles run anticlockwise on the page, from the x axis. */
typedef struct ellipse {
    pl_point centre, radius;
} ellipse;

typedef struct arc {
    ellipse on;
    double start, sweep;
} arc;

static const double quarter_turn = PL_PI / 2;

static ellipse ellipse_in(pl_box box)
{
    return (ellipse){{(box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2},
                     {fabs(box.x1 - box.x0) / 2, fabs(box.y1 - box.y0) / 2}};
}

static pl_box upright(pl_box box)
{
    return pl_box_include((pl_box){box.x0, box.y0, box.x0, box.y0}, (pl_point){box.x1, box.y1});
}

/* Exact at quarter turns, so that a figure does not reach into pixels beyond its box. */
static pl_point direction_of(double angle)
{
    const double x = cos(angle), y = sin(angle);
    return (pl_point){fabs(x) < 1e-12 ? 0 : x, fabs(y) < 1e-12 ? 0 : y};
}

/* The point at `angle`, moved by `along` radii along its tangent. */
static pl_point point_of(const ellipse *on, double angle, double along)
{
    const pl_point unit = direction_of(angle);
    return (pl_point){on->centre.x + on->radius.x * (unit.x - along * unit.y),
                      on->centre.y - on->radius.y * (unit.y + along * unit.x)};
}

/* From the arc's start, which is the cursor: one curve in each quadrant. */
static void add_curves(pxl_state *xl, const arc *figure)
{
    const double step = figure->sweep < 0 ? -quarter_turn : quarter_turn;
    const double end = figure->start + figure->sweep;
    double from = figure->start;
    while ((end - from) / step > 1e-9) {
        const double axis = (floor(from / step + 1e-9) + 1) * step;
        const double to = (end - axis) / step < 0 ? end : axis;
        const double handle = 4.0 / 3 * tan((to - from) / 4);
        pxl_curve_to(xl, point_of(&figure->on, from, handle), point_of(&figure->on, to, -handle),
                     point_of(&figure->on, to, 0));
        from = to;
    }
}

/* Where the ray from the centre through `point` meets the ellipse. */
static double angle_towards(const ellipse *on, pl_point point)
{
    return atan2((on->centre.y - point.y) * on->radius.x, (point.x - on->centre.x) * on->radius.y);
}

/* Equal rays make a whole turn. A box whose sides are exchanged along x puts both ends opposite
 * their rays, and one whose sides are exchanged along just one axis reverses the direction. */
static arc arc_between(pl_box box, double start, double end, bool is_clockwise)
{
    const double turn = end - start;
    arc figure = {ellipse_in(box), box.x0 > box.x1 ? start + PL_PI : start, 0};
    if (is_clockwise != ((box.x0 > box.x1) != (box.y0 > box.y1)))
        figure.sweep = turn < -1e-9 ? turn : turn - 2 * PL_PI;
    else
        figure.sweep = turn > 1e-9 ? turn : turn + 2 * PL_PI;
    return figure;
}

static arc arc_of(const pxl_command *command)
{
    const pl_box box = pxl_box(command, aBoundingBox);
    const ellipse on = ellipse_in(box);
    return arc_between(box, angle_towards(&on, pxl_xy(command, aStartPoint)),
                       angle_towards(&on, pxl_xy(command, aEndPoint)),
                       pxl_integer_or(command, aArcDirection, eCounterClockWise) == eClockWise);
}

static void add_arc(pxl_state *xl, const arc *figure)
{
    pxl_move_to(xl, point_of(&figure->on, figure->start, 0));
    add_curves(xl, figure);
}

/* Every closed figure leaves the cursor on the top left corner of its box. */
static void move_to_corner(pxl_state *xl, const pxl_command *command)
{
    const pl_box box = upright(pxl_box(command, aBoundingBox));
    pxl_move_to(xl, (pl_point){box.x0, box.y0});
}

static pl_status close_figure(pxl_state *xl, const pxl_command *command)
{
    pxl_close_path(xl);
    move_to_corner(xl, command);
    return xl->paths.status;
}

pl_status pxl_arc_path(pxl_state *xl, const pxl_command *command)
{
    const arc figure = arc_of(command);
    add_arc(xl, &figure);
    return xl->paths.status;
}

pl_status pxl_chord_path(pxl_state *xl, const pxl_command *command)
{
    PL_TRY(pxl_arc_path(xl, command));
    return close_figure(xl, command);
}

pl_status pxl_pie_path(pxl_state *xl, const pxl_command *command)
{
    const arc figure = arc_of(command);
    pxl_move_to(xl, figure.on.centre);
    pxl_line_to(xl, point_of(&figure.on, figure.start, 0));
    add_curves(xl, &figure);
    return close_figure(xl, command);
}

pl_status pxl_ellipse_path(pxl_state *xl, const pxl_command *command)
{
    arc figure = arc_between(pxl_box(command, aBoundingBox), 0, 0, false);
    figure.start = PL_PI;
    add_arc(xl, &figure);
    return close_figure(xl, command);
}

/* Anticlockwise from the corner with the least coordinates, however the box is given. */
pl_status pxl_rectangle_path(pxl_state *xl, const pxl_command *command)
{
    const pl_box box = upright(pxl_box(command, aBoundingBox));
    pxl_move_to(xl, (pl_point){box.x0, box.y0});
    pxl_line_to(xl, (pl_point){box.x0, box.y1});
    pxl_line_to(xl, (pl_point){box.x1, box.y1});
    pxl_line_to(xl, (pl_point){box.x1, box.y0});
    return close_figure(xl, command);
}

/* Anticlockwise from the top of the left side. */
pl_status pxl_round_rectangle_path(pxl_state *xl, const pxl_command *command)
{
    const pl_box box = pxl_box(command, aBoundingBox);
    if (box.x0 > box.x1 || box.y0 > box.y1)
        return pxl_fail(xl, "IllegalAttributeValue", "BoundingBox has its corners exchanged");
    const pl_point size = pxl_xy(command, aEllipseDimension);
    const pl_point radius = {PL_MIN(size.x, box.x1 - box.x0) / 2,
                             PL_MIN(size.y, box.y1 - box.y0) / 2};
    const double left = box.x0 + radius.x, right = box.x1 - radius.x;
    const double top = box.y0 + radius.y, bottom = box.y1 - radius.y;
    const pl_point centres[] = {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
    pxl_move_to(xl, (pl_point){box.x0, top});
    for (size_t i = 0; i < PL_COUNT(centres); i++) {
        const arc corner = {{centres[i], radius}, PL_PI + (double)i * quarter_turn, quarter_turn};
        pxl_line_to(xl, point_of(&corner.on, corner.start, 0));
        if (radius.x > 0 || radius.y > 0)
            add_curves(xl, &corner);
    }
    return close_figure(xl, command);
}

/* As on HP's printers, the path is left empty. */
static pl_status paint_figure(pxl_state *xl, const pxl_command *command, pxl_handler *add_figure)
{
    pxl_clear_path(xl);
    PL_TRY(add_figure(xl, command));
    PL_TRY(pxl_paint_path(xl, command));
    pxl_clear_path(xl);
    move_to_corner(xl, command);
    return PL_OK;
}

pl_status pxl_chord(pxl_state *xl, const pxl_command *command)
{
    return paint_figure(xl, command, pxl_chord_path);
}

pl_status pxl_round_rectangle(pxl_state *xl, const pxl_command *command)
{
    return paint_figure(xl, command, pxl_round_rectangle_path);
}

pl_status pxl_ellipse(pxl_state *xl, const pxl_command *command)
{
    return paint_figure(xl, command, pxl_ellipse_path);
}

pl_status pxl_pie(pxl_state *xl, const pxl_command *command)
{
    return paint_figure(xl, command, pxl_pie_path);
}

/* Drivers shade with rectangles by the thousand, so one that is only filled builds no path. */
pl_status pxl_rectangle(pxl_state *xl, const pxl_command *command)
{
    const pl_box box = pxl_box(command, aBoundingBox);
    const pl_point from = pl_transform(&xl->gs.ctm, (pl_point){box.x0, box.y0});
    const pl_point to = pl_transform(&xl->gs.ctm, (pl_point){box.x1, box.y1});
    pl_rect pixels;
    if (!xl->gs.pen.is_null ||
        !pxl_is_on_pixels(xl, upright((pl_box){from.x, from.y, to.x, to.y}), &pixels))
        return paint_figure(xl, command, pxl_rectangle_path);
    pxl_clear_path(xl);
    move_to_corner(xl, command);
    return pxl_fill_pixels(xl, pixels);
}
