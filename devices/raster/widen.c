/* A wide line is one polygon, out along one side and back along the other. All polygons turn the
 * same way, so the non-zero rule unites them. */
#include <math.h>

#include "devices/raster/stroker.h"
#include "pl/base/memory.h"

/* In pixels: more than an edge's precision, and too little to see. */
#define NUDGE (1.0 / 128)

/* Where two segments meet, as one side is walked. */
typedef struct corner {
    const raster_vertex *vertex;
    pl_point in, out;
    double room; /* the shorter segment's length */
} corner;

static void add_point(raster_stroker *stroker, pl_point point)
{
    if (stroker->polygon_count == stroker->polygon_capacity &&
        PL_RESERVE(stroker->context, stroker->polygon, stroker->polygon_capacity,
                   stroker->polygon_count + 1) != PL_OK) {
        stroker->status = PL_ERROR_MEMORY;
        return;
    }
    stroker->polygon[stroker->polygon_count++] = point;
}

/* `offset` is in radii. */
static void add_offset(raster_stroker *stroker, pl_point centre, pl_point offset)
{
    const pl_point step = pl_transform_vector(&stroker->nib, offset);
    add_point(stroker, (pl_point){centre.x + step.x, centre.y + step.y});
}

static void close_polygon(raster_stroker *stroker)
{
    if (stroker->polygon_count > 2 && stroker->status == PL_OK)
        stroker->request.add_polygon(stroker->request.user, stroker->polygon,
                                     stroker->polygon_count);
    stroker->polygon_count = 0;
}

static pl_point side_of(pl_point direction)
{
    return (pl_point){direction.y, -direction.x};
}

static pl_point reverse(pl_point direction)
{
    return (pl_point){-direction.x, -direction.y};
}

static pl_point blend(pl_point a, double a_weight, pl_point b, double b_weight)
{
    return (pl_point){a.x * a_weight + b.x * b_weight, a.y * a_weight + b.y * b_weight};
}

static double dot(pl_point a, pl_point b)
{
    return a.x * b.x + a.y * b.y;
}

/* The points between two offsets that are at most half a turn apart. */
static void add_arc(raster_stroker *stroker, pl_point centre, pl_point from, pl_point to)
{
    while (dot(from, to) < stroker->arc_cos) {
        from = blend(from, stroker->arc_cos, side_of(from), -stroker->arc_sin);
        add_offset(stroker, centre, from);
    }
}

static void add_outer_join(raster_stroker *stroker, const corner *turn, double cosine)
{
    const pl_pen *pen = stroker->request.pen;
    const pl_point at = turn->vertex->at, from = side_of(turn->in), to = side_of(turn->out);
    const pl_join join = turn->vertex->is_smooth ? PL_JOIN_ROUND : pen->join;
    const double limit = pen->miter_limit > 1 ? PL_MIN(pen->miter_limit, 1e4) : 1;
    const bool is_mitered = join == PL_JOIN_MITER || join == PL_JOIN_CLIPPED_MITER;
    if (is_mitered ? (1 + cosine) * limit * limit >= 2 : cosine > PL_MAX(stroker->arc_cos, 0.99)) {
        add_offset(stroker, at, blend(from, 1 / (1 + cosine), to, 1 / (1 + cosine)));
        return;
    }
    const double half_sine = sqrt(PL_MAX(1 - cosine, 1e-18) / 2);
    add_offset(stroker, at, from);
    if (join == PL_JOIN_ROUND) {
        add_arc(stroker, at, from, to);
    } else if (join == PL_JOIN_TRIANGLE) {
        add_offset(stroker, at, blend(turn->in, 0.5 / half_sine, turn->out, -0.5 / half_sine));
    } else if (join == PL_JOIN_CLIPPED_MITER && cosine > -1 + 1e-9) {
        /* A line that doubles back has parallel sides, and so no miter to clip. */
        const double run = (limit - sqrt(PL_MAX(1 + cosine, 0) / 2)) / half_sine;
        add_offset(stroker, at, blend(from, 1, turn->in, run));
        add_offset(stroker, at, blend(to, 1, turn->out, -run));
    }
    add_offset(stroker, at, to);
}

static void add_join(raster_stroker *stroker, const corner *turn)
{
    const pl_point at = turn->vertex->at, from = side_of(turn->in), to = side_of(turn->out);
    const double cosine = dot(turn->in, turn->out), inward = dot(from, turn->out);
    if (inward <= 0) {
        add_outer_join(stroker, turn, cosine);
    } else if (cosine > -0.99 && 2 * stroker->radius * inward <= turn->room * (1 + cosine)) {
        add_offset(stroker, at, blend(from, 1 / (1 + cosine), to, 1 / (1 + cosine)));
    } else {
        /* The sides cross beyond a segment's middle, so each segment keeps its own corner. */
        add_offset(stroker, at, from);
        add_point(stroker, at);
        add_offset(stroker, at, to);
    }
}

static void join_forwards(raster_stroker *stroker, const raster_vertex *before,
                          const raster_vertex *vertex)
{
    add_join(stroker, &(corner){vertex, before->direction, vertex->direction,
                                PL_MIN(before->length, vertex->length)});
}

static void join_backwards(raster_stroker *stroker, const raster_vertex *before,
                           const raster_vertex *vertex)
{
    add_join(stroker, &(corner){vertex, reverse(vertex->direction), reverse(before->direction),
                                PL_MIN(before->length, vertex->length)});
}

/* A butt cap reaches out by `least` radii. */
static void add_cap(raster_stroker *stroker, pl_point at, pl_point outward, double least)
{
    const pl_cap cap = stroker->cap.verb_count > 0 ? PL_CAP_BUTT : stroker->request.pen->cap;
    const pl_point side = side_of(outward);
    const double reach = cap == PL_CAP_SQUARE ? 1 : least;
    add_offset(stroker, at, blend(side, 1, outward, reach));
    if (cap == PL_CAP_ROUND) {
        add_arc(stroker, at, side, outward);
        add_offset(stroker, at, outward);
        add_arc(stroker, at, outward, reverse(side));
    } else if (cap == PL_CAP_TRIANGLE) {
        add_offset(stroker, at, outward);
    }
    add_offset(stroker, at, blend(side, -1, outward, reach));
}

static void close_custom_cap(raster_stroker *stroker)
{
    pl_point *points = stroker->polygon;
    for (size_t i = 0; stroker->is_cap_reversed && i < stroker->polygon_count / 2; i++) {
        const pl_point swapped = points[i];
        points[i] = points[stroker->polygon_count - 1 - i];
        points[stroker->polygon_count - 1 - i] = swapped;
    }
    close_polygon(stroker);
}

static void add_custom_cap(raster_stroker *stroker, pl_point at, pl_point outward)
{
    const pl_point *point = stroker->cap.points;
    for (uint32_t i = 0; i < stroker->cap.verb_count; i++) {
        if (stroker->cap.verbs[i] != PL_LINE)
            close_custom_cap(stroker);
        if (stroker->cap.verbs[i] != PL_CLOSE) {
            add_offset(stroker, at, blend(outward, 2 * point->x, side_of(outward), -2 * point->y));
            point++;
        }
    }
    close_custom_cap(stroker);
}

/* The `count` segments from `first` on, the last of which leads to `end`. */
static void widen_open(raster_stroker *stroker, const raster_vertex *first, size_t count,
                       pl_point end)
{
    const pl_point backwards = reverse(first->direction), forwards = first[count - 1].direction;
    /* HP's printers draw a line of no length with butt caps as a hairline across it. */
    const double least = count == 1 && first->length == 0 ? NUDGE / stroker->reach : 0;
    add_cap(stroker, first->at, backwards, least);
    for (size_t i = 1; i < count; i++)
        join_forwards(stroker, &first[i - 1], &first[i]);
    add_cap(stroker, end, forwards, least);
    for (size_t i = count - 1; i > 0; i--)
        join_backwards(stroker, &first[i - 1], &first[i]);
    close_polygon(stroker);
    if (stroker->cap.verb_count > 0) {
        add_custom_cap(stroker, first->at, backwards);
        add_custom_cap(stroker, end, forwards);
    }
}

static void widen_closed(raster_stroker *stroker, const raster_vertex *vertices, size_t count)
{
    for (size_t i = 0; i < count; i++)
        join_forwards(stroker, &vertices[i > 0 ? i - 1 : count - 1], &vertices[i]);
    close_polygon(stroker);
    for (size_t i = count; i-- > 0;)
        join_backwards(stroker, &vertices[i > 0 ? i - 1 : count - 1], &vertices[i]);
    close_polygon(stroker);
}

/* The device axis along which a segment mostly runs, with its sense. */
static pl_point main_axis(const raster_stroker *stroker, const raster_vertex *from)
{
    const pl_point step = pl_transform_vector(&stroker->to_device, from->direction);
    if (fabs(step.x) >= fabs(step.y))
        return (pl_point){step.x < 0 ? -1 : 1, 0};
    return (pl_point){0, step.y < 0 ? -1 : 1};
}

/* A band one pixel across the main axis holds one pixel's centre for each step along it. The
 * pixels of its two ends are included; one on a boundary is that to the right or below. */
static void add_thin_run(raster_stroker *stroker, const raster_vertex *first, size_t count,
                         pl_point end)
{
    const pl_point axis = main_axis(stroker, first), side = side_of(axis);
    const pl_point right = {side.x / 2 + NUDGE, side.y / 2 + NUDGE};
    const pl_point left = {NUDGE - side.x / 2, NUDGE - side.y / 2};
    const pl_point head = blend(first->at, 1, axis, -0.5), tail = blend(end, 1, axis, 0.5);
    add_point(stroker, blend(head, 1, left, 1));
    add_point(stroker, blend(head, 1, right, 1));
    for (size_t i = 0; i < count; i++)
        add_point(stroker, blend(first[i].at, 1, right, 1));
    add_point(stroker, blend(end, 1, right, 1));
    add_point(stroker, blend(tail, 1, right, 1));
    add_point(stroker, blend(tail, 1, left, 1));
    add_point(stroker, blend(end, 1, left, 1));
    for (size_t i = count; i-- > 0;)
        add_point(stroker, blend(first[i].at, 1, left, 1));
    close_polygon(stroker);
}

/* Whether the segment from `next` belongs in one polygon with the one before it. */
static bool continues(const raster_stroker *stroker, const raster_vertex *next)
{
    if (stroker->is_thin)
        return dot(main_axis(stroker, next - 1), main_axis(stroker, next)) > 0;
    return next->is_smooth || stroker->request.pen->join != PL_JOIN_NONE;
}

void raster_widen(raster_stroker *stroker, const raster_polyline *line)
{
    const pl_pen *pen = stroker->request.pen;
    const raster_vertex *vertices = line->vertices;
    if (line->is_closed && !stroker->is_thin && pen->join != PL_JOIN_NONE) {
        widen_closed(stroker, vertices, line->count);
        return;
    }
    const size_t segments = line->is_closed || line->count == 1 ? line->count : line->count - 1;
    for (size_t first = 0, end = 1; first < segments; first = end++) {
        while (end < segments && continues(stroker, &vertices[end]))
            end++;
        (stroker->is_thin ? add_thin_run : widen_open)(stroker, &vertices[first], end - first,
                                                       vertices[end % line->count].at);
    }
}
