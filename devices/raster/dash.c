#include <math.h>

#include "devices/raster/stroker.h"
#include "pl/base/limits.h"

/* A walk along the pen's dashes. */
typedef struct dasher {
    raster_stroker *stroker;
    const pl_pen *pen;
    uint32_t index;
    bool is_on;
    double left; /* of the current dash or gap */
    uint64_t limit;
    uint64_t weight; /* the limit bounds the work, so a wide or ornate dash counts as several */
} dasher;

double raster_dash_period(const pl_pen *pen, double pixels_per_unit)
{
    double sum = 0;
    for (uint32_t i = 0; i < pen->dash_count; i++)
        sum += fabs(pen->dashes[i]);
    /* Gaps of a fraction of a pixel would not show. */
    if (!(sum * pixels_per_unit > 0.25 && sum < 1e100))
        return 0;
    return pen->dash_count % 2 ? 2 * sum : sum;
}

static void next_element(dasher *walk)
{
    walk->index = (walk->index + 1) % walk->pen->dash_count;
    walk->is_on = !walk->is_on;
    walk->left = fabs(walk->pen->dashes[walk->index]);
}

static void skip(dasher *walk, double distance)
{
    if (distance > walk->stroker->dash_period)
        distance = fmod(distance, walk->stroker->dash_period);
    while (distance > 0 && distance >= walk->left) {
        distance -= walk->left;
        next_element(walk);
    }
    walk->left -= distance;
}

/* Narrows the part of a segment, from 0 to 1, to where one coordinate is within bounds. */
static void narrow(double part[2], double from, double to, double low, double high)
{
    if (from >= low && from <= high && to >= low && to <= high)
        return;
    if (fabs(to - from) < 1e-9) {
        part[1] = -1;
        return;
    }
    const double a = (low - from) / (to - from), b = (high - from) / (to - from);
    part[0] = PL_MAX(part[0], PL_MIN(a, b));
    part[1] = PL_MIN(part[1], PL_MAX(a, b));
}

static void extend_dash(dasher *walk, const raster_vertex *from, pl_point to, double distance)
{
    const double t = from->length > 0 ? distance / from->length : 0;
    raster_vertex vertex = *from;
    vertex.at.x += (to.x - from->at.x) * t;
    vertex.at.y += (to.y - from->at.y) * t;
    vertex.length = PL_MIN(walk->left, from->length - distance);
    raster_polyline_add(walk->stroker, &walk->stroker->dash, vertex);
}

static void end_dash(dasher *walk, const raster_vertex *from, pl_point to, double distance)
{
    raster_stroker *stroker = walk->stroker;
    extend_dash(walk, from, to, distance);
    stroker->dash_count += walk->weight;
    if (stroker->status == PL_OK && stroker->dash_count > walk->limit)
        stroker->status = PL_ERROR_LIMIT;
    if (stroker->status == PL_OK)
        raster_widen(stroker, &stroker->dash);
    stroker->dash.count = 0;
}

static bool is_dot(const dasher *walk)
{
    return walk->is_on && walk->pen->dashes[walk->index] == 0;
}

/* Draws from `distance` to `end` along a segment. A dash that goes on is left in `dash`. */
static void draw_part(dasher *walk, const raster_vertex *from, pl_point to, double distance,
                      double end)
{
    const double slack = walk->stroker->dash_period * 1e-9;
    while (walk->stroker->status == PL_OK) {
        if (walk->is_on && (distance < end - slack || is_dot(walk)))
            extend_dash(walk, from, to, distance);
        if (distance + walk->left > end + slack)
            break;
        distance += walk->left;
        if (walk->stroker->dash.count > 0)
            end_dash(walk, from, to, distance);
        next_element(walk);
    }
    walk->left -= end - distance;
}

static void dash_segment(dasher *walk, const raster_vertex *from, pl_point to, bool is_last)
{
    const pl_box *visible = &walk->stroker->visible;
    double part[2] = {0, 1};
    narrow(part, from->at.x, to.x, visible->x0, visible->x1);
    narrow(part, from->at.y, to.y, visible->y0, visible->y1);
    if (part[0] > part[1]) {
        walk->stroker->dash.count = 0;
        skip(walk, from->length);
        return;
    }
    const double start = part[0] * from->length, end = part[1] * from->length;
    skip(walk, start);
    draw_part(walk, from, to, start, end);
    if (walk->stroker->dash.count > 0 && (is_last || part[1] < 1))
        end_dash(walk, from, to, end);
    /* A walk that was cut short is far behind, and would catch up dash by dash. */
    if (walk->stroker->status == PL_OK)
        skip(walk, from->length - end);
}

void raster_dash(raster_stroker *stroker, const raster_polyline *line)
{
    const pl_pen *pen = stroker->request.pen;
    dasher walk = {stroker,
                   pen,
                   0,
                   true,
                   fabs(pen->dashes[0]),
                   pl_limit_value(stroker->context, PL_LIMIT_DASHES),
                   (1 + (uint64_t)PL_MIN(stroker->reach, 4096) / 8) *
                       (1 + stroker->cap.point_count / 8)};
    const double offset =
        isfinite(pen->dash_offset) ? fmod(pen->dash_offset, stroker->dash_period) : 0;
    skip(&walk, offset < 0 ? offset + stroker->dash_period : offset);

    const size_t segments = line->is_closed ? line->count : line->count - 1;
    double length = 0;
    for (size_t i = 0; i < segments; i++)
        length += line->vertices[i].length;
    if (walk.is_on && walk.left >= length) {
        raster_widen(stroker, line);
        return;
    }
    stroker->dash.count = 0;
    for (size_t i = 0; i < segments && stroker->status == PL_OK; i++)
        dash_segment(&walk, &line->vertices[i], line->vertices[(i + 1) % line->count].at,
                     i + 1 == segments);
}
