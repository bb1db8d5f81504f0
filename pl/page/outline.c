#include "pl/page/path.h"

#include <math.h>

enum { MOST_LINES_IN_CURVE = 512 };

pl_box pl_outline_bounds(const pl_outline *outline)
{
    if (outline->point_count == 0)
        return (pl_box){0};
    const pl_point first = outline->points[0];
    pl_box box = {first.x, first.y, first.x, first.y};
    for (uint32_t i = 1; i < outline->point_count; i++)
        box = pl_box_include(box, outline->points[i]);
    return box;
}

bool pl_outline_is_box(const pl_outline *outline, pl_box *box)
{
    uint32_t count = outline->verb_count;
    while (count > 0 && outline->verbs[count - 1] != PL_LINE) {
        if (outline->verbs[--count] == PL_CURVE || outline->verb_count - count > 2)
            return false;
    }
    if (count != 4 && count != 5)
        return false;
    for (uint32_t i = 1; i < count; i++)
        if (outline->verbs[i] != PL_LINE)
            return false;

    const pl_point *p = outline->points;
    if (count == 5 && (p[4].x != p[0].x || p[4].y != p[0].y))
        return false;
    const bool starts_across =
        p[0].y == p[1].y && p[1].x == p[2].x && p[2].y == p[3].y && p[3].x == p[0].x;
    const bool starts_down =
        p[0].x == p[1].x && p[1].y == p[2].y && p[2].x == p[3].x && p[3].y == p[0].y;
    if (!starts_across && !starts_down)
        return false;
    *box = pl_box_include((pl_box){p[0].x, p[0].y, p[0].x, p[0].y}, p[2]);
    return true;
}

pl_status pl_outline_copy(pl_arena *arena, const pl_outline *outline, pl_outline *copy)
{
    const pl_point *points =
        pl_arena_copy(arena, outline->points, outline->point_count * sizeof *points);
    const uint8_t *verbs = pl_arena_copy(arena, outline->verbs, outline->verb_count);
    if (!points || !verbs)
        return PL_ERROR_MEMORY;
    *copy = (pl_outline){verbs, points, outline->verb_count, outline->point_count};
    return PL_OK;
}

static double bend_squared(const pl_point p[3])
{
    const double x = p[0].x - 2 * p[1].x + p[2].x, y = p[0].y - 2 * p[1].y + p[2].y;
    return x * x + y * y;
}

static void flatten_curve(const pl_point p[4], double tolerance, pl_path *flat)
{
    /* With n equal steps, a cubic strays at most 3/4 of its largest second difference over n^2. */
    const double bend = sqrt(fmax(bend_squared(p), bend_squared(p + 1)));
    const int32_t needed = pl_ceil(sqrt(0.75 * bend / tolerance));
    const int32_t lines = PL_CLAMP(needed, 1, MOST_LINES_IN_CURVE);
    for (int32_t i = 1; i < lines; i++) {
        const double t = (double)i / lines, u = 1 - t;
        const double w0 = u * u * u, w1 = 3 * u * u * t, w2 = 3 * u * t * t, w3 = t * t * t;
        pl_path_line(flat, (pl_point){w0 * p[0].x + w1 * p[1].x + w2 * p[2].x + w3 * p[3].x,
                                      w0 * p[0].y + w1 * p[1].y + w2 * p[2].y + w3 * p[3].y});
    }
    pl_path_line(flat, p[3]);
}

void pl_outline_flatten(const pl_outline *outline, double tolerance, pl_path *flat)
{
    const pl_point *next = outline->points;
    for (uint32_t i = 0; i < outline->verb_count && flat->status == PL_OK; i++) {
        const pl_verb verb = outline->verbs[i];
        if (verb == PL_MOVE)
            pl_path_move(flat, *next);
        else if (verb == PL_LINE)
            pl_path_line(flat, *next);
        else if (verb == PL_CURVE)
            flatten_curve(next - 1, tolerance, flat);
        else
            pl_path_close(flat);
        next += pl_verb_points(verb);
    }
}
