#include "devices/raster/edges.h"

#include <string.h>

#include "devices/raster/curve.h"
#include "pl/base/memory.h"

typedef struct fixed_point {
    int32_t x, y;
} fixed_point;

static int32_t to_fixed(double value)
{
    /* The bias makes truncation round down on both sides of zero. */
    const int64_t bias = INT64_C(1) << 31;
    const double scaled = pl_clamp_coordinate(value) * (1 << RASTER_FRACTION_BITS);
    return (int32_t)((int64_t)(scaled + ((double)bias + 0.5)) - bias);
}

static fixed_point fix(pl_point point)
{
    return (fixed_point){to_fixed(point.x), to_fixed(point.y)};
}

static bool start_group(raster_edges *shape)
{
    const size_t group = shape->count / RASTER_EDGES_IN_GROUP;
    if (shape->status == PL_OK)
        shape->status = PL_RESERVE(shape->context, shape->edges, shape->capacity,
                                   shape->count + RASTER_EDGES_IN_GROUP);
    if (shape->status == PL_OK)
        shape->status = PL_RESERVE(shape->context, shape->groups, shape->group_capacity, group + 1);
    if (shape->status == PL_OK)
        shape->groups[group] = (raster_range){INT32_MAX, INT32_MIN};
    return shape->status == PL_OK;
}

static inline void add_edge(raster_edges *shape, fixed_point from, fixed_point to)
{
    const raster_edge edge = from.y <= to.y ? (raster_edge){from.x, from.y, to.x, to.y, 1}
                                            : (raster_edge){to.x, to.y, from.x, from.y, -1};
    if (edge.y1 >> RASTER_FRACTION_BITS < shape->visible.y0 ||
        edge.y0 >> RASTER_FRACTION_BITS >= shape->visible.y1 || (from.x == to.x && from.y == to.y))
        return;
    if (shape->count % RASTER_EDGES_IN_GROUP == 0 && !start_group(shape))
        return;
    raster_range *group = &shape->groups[shape->count / RASTER_EDGES_IN_GROUP];
    *group = (raster_range){PL_MIN(group->start, edge.y0), PL_MAX(group->end, edge.y1)};
    shape->edges[shape->count++] = edge;
}

void raster_edges_start(raster_edges *shape, pl_rect visible, pl_fill_rule rule,
                        pl_pixel_rule pixels)
{
    shape->count = 0;
    shape->rule = rule;
    shape->pixels = pixels;
    shape->visible = visible;
    shape->status = PL_OK;
}

void raster_edges_add_polygon(raster_edges *shape, const pl_point *points, size_t count)
{
    fixed_point from = fix(points[count - 1]);
    for (size_t i = 0; i < count; i++) {
        const fixed_point to = fix(points[i]);
        add_edge(shape, from, to);
        from = to;
    }
}

static void add_curve(raster_edges *shape, const pl_point *curve)
{
    const pl_box visible = raster_box_around(shape->visible, 1);
    const int32_t steps = raster_curve_steps(curve, RASTER_FLATNESS, &visible);
    const double step = 1.0 / steps;
    fixed_point from = fix(curve[0]);
    for (int32_t i = 1; i <= steps; i++) {
        const fixed_point to = fix(i < steps ? raster_curve_at(curve, i * step) : curve[3]);
        add_edge(shape, from, to);
        from = to;
    }
}

static pl_point place(const pl_matrix *matrix, pl_point point)
{
    return matrix ? pl_transform(matrix, point) : point;
}

/* `verbs` follow the move to the first point. Returns the point after the subpath's last. */
static const pl_point *add_subpath(raster_edges *shape, const uint8_t *verbs, uint32_t count,
                                   const pl_point *points, const pl_matrix *matrix)
{
    if (count == 1 && verbs[0] == PL_LINE)
        return points + 2;
    const pl_point start = place(matrix, *points++);
    pl_point curve[4] = {start};
    for (uint32_t i = 0; i < count; i++) {
        if (verbs[i] == PL_CURVE) {
            for (int k = 1; k < 4; k++)
                curve[k] = place(matrix, *points++);
            add_curve(shape, curve);
        } else {
            curve[3] = place(matrix, *points++);
            add_edge(shape, fix(curve[0]), fix(curve[3]));
        }
        curve[0] = curve[3];
    }
    add_edge(shape, fix(curve[0]), fix(start));
    return points;
}

void raster_edges_add_outline(raster_edges *shape, const pl_outline *outline,
                              const pl_matrix *matrix)
{
    const pl_point *points = outline->points;
    for (uint32_t i = 0; i < outline->verb_count;) {
        if (outline->verbs[i++] != PL_MOVE)
            continue;
        const uint32_t first = i;
        while (i < outline->verb_count &&
               (outline->verbs[i] == PL_LINE || outline->verbs[i] == PL_CURVE))
            i++;
        points = add_subpath(shape, outline->verbs + first, i - first, points, matrix);
    }
}

void raster_edges_release(raster_edges *shape)
{
    pl_free(shape->edges);
    pl_free(shape->groups);
    *shape = (raster_edges){.context = shape->context};
}

size_t raster_edges_size(const raster_edges *shape)
{
    return sizeof *shape + shape->count * sizeof(raster_edge) +
           raster_edges_group_count(shape) * sizeof(raster_range);
}

raster_edges *raster_edges_copy(const raster_edges *shape)
{
    raster_edges *copy = pl_alloc(shape->context, raster_edges_size(shape));
    if (!copy)
        return NULL;
    *copy = *shape;
    copy->edges = (raster_edge *)(copy + 1);
    copy->groups = (raster_range *)(copy->edges + shape->count);
    if (shape->count > 0) {
        memcpy(copy->edges, shape->edges, shape->count * sizeof(raster_edge));
        memcpy(copy->groups, shape->groups, raster_edges_group_count(shape) * sizeof(raster_range));
    }
    return copy;
}
