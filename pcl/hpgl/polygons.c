#include "pcl/hpgl/polygons.h"

#include "pcl/hpgl/fills.h"
#include "pcl/hpgl/lines.h"
#include "pcl/hpgl/view.h"

enum { OPEN_POLYGON = 0, CLOSE_SUBPOLYGON = 1, CLOSE_POLYGON = 2 };

static pl_status status_of(const hpgl_polygon *polygon)
{
    return polygon->area.status != PL_OK ? polygon->area.status : polygon->edges.status;
}

void hpgl_clear_polygon(hpgl_state *hpgl)
{
    hpgl_polygon *polygon = &hpgl->polygon;
    pl_path_clear(&polygon->area);
    pl_path_clear(&polygon->edges);
    polygon->is_open = polygon->awaits_start = polygon->has_sides = false;
}

static void start_subpolygon(hpgl_polygon *polygon, pl_point start)
{
    pl_path_move(&polygon->area, start);
    pl_path_move(&polygon->edges, start);
    polygon->awaits_start = polygon->has_moved = polygon->has_sides = false;
}

static void add_to_path(pl_path *path, const pl_point *points, uint32_t count)
{
    if (count == 1)
        pl_path_line(path, points[0]);
    else
        pl_path_curve(path, points[0], points[1], points[2]);
}

pl_status hpgl_add_side(hpgl_state *hpgl, const pl_point *points, uint32_t count)
{
    hpgl_polygon *polygon = &hpgl->polygon;
    const pl_point end = points[count - 1];
    const bool is_first = !polygon->has_sides && !polygon->has_moved;
    if ((polygon->awaits_start && count == 1) || (is_first && !hpgl->pen.is_down)) {
        start_subpolygon(polygon, end);
        polygon->has_moved = true;
        return status_of(polygon);
    }
    polygon->awaits_start = false;
    polygon->has_sides = true;
    add_to_path(&polygon->area, points, count);
    if (hpgl->pen.is_down)
        add_to_path(&polygon->edges, points, count);
    else
        pl_path_move(&polygon->edges, end);
    return status_of(polygon);
}

/* The closing side has an edge only if the pen is down. */
static void close_subpolygon(hpgl_state *hpgl)
{
    hpgl_polygon *polygon = &hpgl->polygon;
    if (!polygon->has_sides)
        return;
    const pl_point start = polygon->area.start;
    const bool is_back = hpgl_same_point(polygon->edges.current, start);
    const bool is_unbroken = hpgl_same_point(polygon->edges.start, start);
    if (is_unbroken && (is_back || hpgl->pen.is_down))
        pl_path_close(&polygon->edges);
    else if (hpgl->pen.is_down && !is_back)
        pl_path_line(&polygon->edges, start);
    pl_path_close(&polygon->area);
    polygon->has_sides = false;
    hpgl->pen.position = start;
}

static void await_subpolygon(hpgl_state *hpgl)
{
    start_subpolygon(&hpgl->polygon, hpgl->pen.position);
    hpgl->polygon.awaits_start = true;
}

pl_status hpgl_add_subpolygon(hpgl_state *hpgl, const pl_outline *figure)
{
    hpgl_polygon *polygon = &hpgl->polygon;
    const pl_point pen = hpgl->pen.position;
    close_subpolygon(hpgl);
    hpgl->pen.position = pen;
    pl_path_append(&polygon->area, figure, NULL);
    pl_path_append(&polygon->edges, figure, NULL);
    if (polygon->is_open)
        await_subpolygon(hpgl);
    return status_of(polygon);
}

pl_status hpgl_polygon_mode(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl_polygon *polygon = &hpgl->polygon;
    const int32_t mode = hpgl_integer(arguments, 0, OPEN_POLYGON);
    if (mode < OPEN_POLYGON || mode > CLOSE_POLYGON)
        return hpgl_reject(hpgl);
    if (mode == OPEN_POLYGON && !polygon->is_open) {
        hpgl_clear_polygon(hpgl);
        polygon->is_open = true;
        polygon->pen_before = hpgl->pen;
        start_subpolygon(polygon, hpgl->pen.position);
    } else if (polygon->is_open && mode == CLOSE_SUBPOLYGON) {
        close_subpolygon(hpgl);
        await_subpolygon(hpgl);
    } else if (polygon->is_open && mode == CLOSE_POLYGON) {
        close_subpolygon(hpgl);
        polygon->is_open = false;
        hpgl->pen.position = hpgl->labels.carriage_return = polygon->pen_before.position;
        hpgl->pen.is_down = polygon->pen_before.is_down;
    }
    return status_of(polygon);
}

/* Without a last move that leads nowhere. */
static pl_outline outline_of(const pl_path *path)
{
    pl_outline outline = pl_path_outline(path);
    if (outline.verb_count > 0 && outline.verbs[outline.verb_count - 1] == PL_MOVE) {
        outline.verb_count--;
        outline.point_count--;
    }
    return outline;
}

pl_status hpgl_edge_polygon(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    (void)arguments;
    const pl_outline edges = outline_of(&hpgl->polygon.edges);
    return edges.verb_count > 0 ? hpgl_stroke(hpgl, &edges, NULL) : PL_OK;
}

pl_status hpgl_fill_stored_polygon(hpgl_state *hpgl, pl_fill_rule rule)
{
    const pl_outline area = outline_of(&hpgl->polygon.area);
    return area.verb_count > 0 ? hpgl_fill(hpgl, &area, rule) : PL_OK;
}

pl_status hpgl_fill_polygon(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const int32_t method = hpgl_integer(arguments, 0, 0);
    if (method != 0 && method != 1)
        return hpgl_reject(hpgl);
    return hpgl_fill_stored_polygon(hpgl, method == 1 ? PL_NONZERO : PL_EVEN_ODD);
}

static pl_status rectangle(hpgl_state *hpgl, const hpgl_arguments *arguments, bool is_relative,
                           bool is_filled)
{
    const pl_point pen = hpgl->pen.position;
    const pl_point corner = hpgl_locate(hpgl, hpgl_pair(arguments, 0), is_relative);
    const pl_box box = {pen.x, pen.y, corner.x, corner.y};
    hpgl_clear_polygon(hpgl);
    pl_path_box(&hpgl->polygon.area, &PL_IDENTITY, box);
    pl_path_box(&hpgl->polygon.edges, &PL_IDENTITY, box);
    PL_TRY(status_of(&hpgl->polygon));
    return is_filled ? hpgl_fill_stored_polygon(hpgl, PL_EVEN_ODD)
                     : hpgl_edge_polygon(hpgl, arguments);
}

pl_status hpgl_edge_rectangle_absolute(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return rectangle(hpgl, arguments, false, false);
}

pl_status hpgl_edge_rectangle_relative(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return rectangle(hpgl, arguments, true, false);
}

pl_status hpgl_fill_rectangle_absolute(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return rectangle(hpgl, arguments, false, true);
}

pl_status hpgl_fill_rectangle_relative(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return rectangle(hpgl, arguments, true, true);
}
