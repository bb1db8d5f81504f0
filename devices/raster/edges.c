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

/* A subpath without its move. */
typedef struct subpath {
    const uint8_t *verbs;
    const pl_point *points; /* the move's first */
    uint32_t verb_count, point_count;
    bool is_closed;
} subpath;

/* The box of a subpath that lies on one level or upright line. */
static bool is_flat(const subpath *part, pl_box *box)
{
    *box = (pl_box){part->points->x, part->points->y, part->points->x, part->points->y};
    for (const pl_point *p = part->points; p < part->points + part->point_count; p++) {
        *box = (pl_box){PL_MIN(box->x0, p->x), PL_MIN(box->y0, p->y), PL_MAX(box->x1, p->x),
                        PL_MAX(box->y1, p->y)};
        if (box->x0 < box->x1 && box->y0 < box->y1)
            return false;
    }
    return true;
}

/* A rectangle of no width or height shows as a hairline, even on the pixels' boundary. */
static void add_hairline(raster_edges *shape, pl_box box)
{
    const double least = 1.0 / (1 << RASTER_FRACTION_BITS);
    const double x1 = PL_MAX(box.x1, box.x0 + least), y1 = PL_MAX(box.y1, box.y0 + least);
    const pl_point corners[] = {{box.x0, box.y0}, {x1, box.y0}, {x1, y1}, {box.x0, y1}};
    raster_edges_add_polygon(shape, corners, PL_COUNT(corners));
}

static void add_subpath(raster_edges *shape, const subpath *part, const pl_matrix *matrix)
{
    const pl_point *points = part->points;
    pl_box box;
    if (part->point_count <= 2)
        return;
    if (is_flat(part, &box)) {
        if (part->is_closed && shape->pixels == PL_PIXELS_TOUCHED && !matrix)
            add_hairline(shape, box);
        return;
    }
    const pl_point start = place(matrix, *points++);
    pl_point curve[4] = {start};
    for (uint32_t i = 0; i < part->verb_count; i++) {
        if (part->verbs[i] == PL_CURVE) {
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
}

void raster_edges_add_outline(raster_edges *shape, const pl_outline *outline,
                              const pl_matrix *matrix)
{
    const pl_point *points = outline->points;
    const uint8_t *verbs = outline->verbs;
    for (uint32_t i = 0; i < outline->verb_count;) {
        if (verbs[i++] != PL_MOVE)
            continue;
        subpath part = {.verbs = verbs + i, .points = points, .point_count = 1};
        for (; i < outline->verb_count && (verbs[i] == PL_LINE || verbs[i] == PL_CURVE); i++) {
            part.verb_count++;
            part.point_count += pl_verb_points((pl_verb)verbs[i]);
        }
        part.is_closed = i < outline->verb_count && verbs[i] == PL_CLOSE;
        add_subpath(shape, &part, matrix);
        points += part.point_count;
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
