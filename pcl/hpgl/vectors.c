#include "pcl/hpgl/vectors.h"

#include "pcl/hpgl/labels.h"
#include "pcl/hpgl/lines.h"
#include "pcl/hpgl/polygons.h"
#include "pcl/hpgl/view.h"

/* A longer line is put on the page in parts, so that a band meets only the parts near it. */
enum { POINTS_IN_A_PART = 256 };

static pl_status draw_part(hpgl_state *hpgl, bool is_last)
{
    hpgl_polyline *line = &hpgl->polyline;
    pl_path *path = &line->path;
    if (path->verb_count == 0 && line->has_dot) {
        pl_path_move(path, hpgl->pen.position);
        pl_path_line(path, hpgl->pen.position);
    } else if (is_last && !line->is_continued && path->point_count > 3 &&
               hpgl_same_point(path->start, path->current)) {
        pl_path_close(path);
    }
    line->has_dot = false;
    line->is_continued = !is_last;
    pl_status status = path->status;
    if (status == PL_OK && path->verb_count > 0) {
        const pl_outline outline = pl_path_outline(path);
        status = hpgl_stroke(hpgl, &outline, &hpgl->lines.type.residue);
    }
    pl_path_clear(path);
    return status;
}

pl_status hpgl_draw_line(hpgl_state *hpgl)
{
    return draw_part(hpgl, true);
}

void hpgl_place_pen(hpgl_state *hpgl, pl_point point)
{
    hpgl->pen.position = hpgl->labels.carriage_return = point;
    hpgl->lines.type.residue = 0;
}

pl_status hpgl_lower_pen(hpgl_state *hpgl, bool is_down)
{
    const bool was_down = hpgl->pen.is_down;
    hpgl->pen.is_down = is_down;
    if (was_down == is_down || hpgl->polygon.is_open)
        return PL_OK;
    if (is_down) {
        hpgl->polyline.has_dot = true;
        return PL_OK;
    }
    PL_TRY(hpgl_draw_line(hpgl));
    hpgl->lines.type.residue = 0;
    return PL_OK;
}

/* The line is cut in the middle of a segment, where no join is lost. */
static bool can_cut_line(const hpgl_state *hpgl)
{
    const hpgl_line_type *type = &hpgl->lines.type;
    return hpgl->polyline.path.point_count >= POINTS_IN_A_PART &&
           (type->is_solid || type->index > 0) &&
           !pl_rop_uses_destination(hpgl->pcl->environment.model.rop);
}

static pl_status extend_line(hpgl_state *hpgl, pl_point from, pl_point to)
{
    pl_path *path = &hpgl->polyline.path;
    if (hpgl_same_point(from, to)) {
        hpgl->polyline.has_dot = true;
        return PL_OK;
    }
    if (can_cut_line(hpgl)) {
        from = hpgl_times(hpgl_add(from, to), 0.5);
        pl_path_line(path, from);
        PL_TRY(draw_part(hpgl, false));
    }
    if (path->verb_count == 0)
        pl_path_move(path, from);
    pl_path_line(path, to);
    return path->status;
}

pl_status hpgl_move_pen(hpgl_state *hpgl, pl_point to)
{
    const pl_point from = hpgl->pen.position;
    hpgl->pen.position = hpgl->labels.carriage_return = to;
    if (hpgl->polygon.is_open)
        return hpgl_add_side(hpgl, &to, 1);
    return hpgl->pen.is_down ? extend_line(hpgl, from, to) : PL_OK;
}

pl_status hpgl_plot_to(hpgl_state *hpgl, pl_point to)
{
    PL_TRY(hpgl_move_pen(hpgl, to));
    if (!hpgl->labels.symbol || hpgl->polygon.is_open)
        return PL_OK;
    PL_TRY(hpgl_draw_line(hpgl));
    return hpgl_draw_symbol(hpgl);
}

pl_status hpgl_pen_down(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    (void)arguments;
    return hpgl_lower_pen(hpgl, true);
}

pl_status hpgl_pen_up(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    (void)arguments;
    return hpgl_lower_pen(hpgl, false);
}

pl_status hpgl_plot_absolute(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    (void)arguments;
    hpgl->pen.is_relative = false;
    return PL_OK;
}

pl_status hpgl_plot_relative(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    (void)arguments;
    hpgl->pen.is_relative = true;
    return PL_OK;
}

pl_status hpgl_plot_point(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return hpgl_plot_to(hpgl, hpgl_locate(hpgl, hpgl_pair(arguments, 0), hpgl->pen.is_relative));
}

static pl_status bezier(hpgl_state *hpgl, const hpgl_arguments *arguments, bool is_relative)
{
    const pl_point from = hpgl->pen.position;
    pl_point points[3];
    for (uint32_t i = 0; i < 3; i++)
        points[i] = hpgl_locate(hpgl, hpgl_pair(arguments, 2 * i), is_relative);
    hpgl->pen.position = hpgl->labels.carriage_return = points[2];
    if (hpgl->polygon.is_open)
        return hpgl_add_side(hpgl, points, 3);
    if (!hpgl->pen.is_down)
        return PL_OK;
    pl_path *path = &hpgl->polyline.path;
    if (path->verb_count == 0)
        pl_path_move(path, from);
    pl_path_curve(path, points[0], points[1], points[2]);
    return path->status;
}

pl_status hpgl_bezier_absolute(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return bezier(hpgl, arguments, false);
}

pl_status hpgl_bezier_relative(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return bezier(hpgl, arguments, true);
}
