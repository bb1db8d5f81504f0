#include "pl/page/path.h"

#include <math.h>

#include "pl/base/limits.h"
#include "pl/base/memory.h"

static pl_status make_room(pl_path *path, uint32_t points)
{
    const size_t needed = (size_t)path->point_count + points;
    if (needed > path->point_capacity) {
        PL_TRY(pl_limit_check(path->context, PL_LIMIT_PATH_POINTS, needed));
        PL_TRY(PL_RESERVE(path->context, path->points, path->point_capacity, needed));
        /* So that the check above is reached exactly at the limit. */
        const uint64_t limit = pl_limit_value(path->context, PL_LIMIT_PATH_POINTS);
        path->point_capacity = (size_t)PL_MIN(path->point_capacity, limit);
    }
    return PL_RESERVE(path->context, path->verbs, path->verb_capacity, path->verb_count + 1U);
}

static void add(pl_path *path, pl_verb verb, const pl_point *points, uint32_t count)
{
    if (path->status != PL_OK || (path->status = make_room(path, count)) != PL_OK)
        return;
    path->verbs[path->verb_count++] = (uint8_t)verb;
    for (uint32_t i = 0; i < count; i++) {
        path->current =
            (pl_point){pl_clamp_coordinate(points[i].x), pl_clamp_coordinate(points[i].y)};
        path->points[path->point_count++] = path->current;
    }
}

static bool ends_with(const pl_path *path, pl_verb verb)
{
    return path->verb_count > 0 && path->verbs[path->verb_count - 1] == verb;
}

void pl_path_move(pl_path *path, pl_point to)
{
    if (path->status == PL_OK && ends_with(path, PL_MOVE)) {
        path->verb_count--;
        path->point_count--;
    }
    add(path, PL_MOVE, &to, 1);
    path->start = path->current;
}

static void open_subpath(pl_path *path, pl_point first)
{
    if (path->verb_count == 0)
        pl_path_move(path, first);
    else if (ends_with(path, PL_CLOSE))
        pl_path_move(path, path->start);
}

void pl_path_line(pl_path *path, pl_point to)
{
    open_subpath(path, to);
    add(path, PL_LINE, &to, 1);
}

void pl_path_curve(pl_path *path, pl_point control1, pl_point control2, pl_point to)
{
    open_subpath(path, control1);
    add(path, PL_CURVE, (const pl_point[]){control1, control2, to}, 3);
}

void pl_path_close(pl_path *path)
{
    if (path->verb_count == 0 || ends_with(path, PL_CLOSE))
        return;
    add(path, PL_CLOSE, NULL, 0);
    path->current = path->start;
}

void pl_path_box(pl_path *path, const pl_matrix *matrix, pl_box box)
{
    const pl_point corners[] = {
        {box.x0, box.y0}, {box.x1, box.y0}, {box.x1, box.y1}, {box.x0, box.y1}};
    static const uint8_t verbs[] = {PL_MOVE, PL_LINE, PL_LINE, PL_LINE, PL_CLOSE};
    pl_path_append(path, &(pl_outline){verbs, corners, PL_COUNT(verbs), PL_COUNT(corners)}, matrix);
}

/* The point of the unit circle at `angle`, moved `reach` along its tangent. */
static pl_point on_tangent(const pl_matrix *ellipse, double angle, double reach)
{
    const double cosine = cos(angle), sine = sin(angle);
    return pl_transform(ellipse, (pl_point){cosine - reach * sine, sine + reach * cosine});
}

void pl_path_arc(pl_path *path, const pl_matrix *ellipse, double start, double sweep)
{
    const pl_point first = on_tangent(ellipse, start, 0);
    if (path->verb_count == 0)
        pl_path_move(path, first);
    else if (fabs(first.x - path->current.x) + fabs(first.y - path->current.y) > 1e-6)
        pl_path_line(path, first);

    sweep = PL_CLAMP(sweep, -2 * PL_PI, 2 * PL_PI);
    const int32_t pieces = PL_MAX(1, pl_ceil(fabs(sweep) / (PL_PI / 2) - 1e-9));
    const double step = sweep / pieces;
    const double reach = 4.0 / 3 * tan(step / 4);
    for (int32_t i = 0; i < pieces; i++) {
        const double from = start + step * i, to = start + step * (i + 1);
        pl_path_curve(path, on_tangent(ellipse, from, reach), on_tangent(ellipse, to, -reach),
                      on_tangent(ellipse, to, 0));
    }
}

void pl_path_append(pl_path *path, const pl_outline *outline, const pl_matrix *matrix)
{
    const pl_point *next = outline->points;
    for (uint32_t i = 0; i < outline->verb_count; i++) {
        const pl_verb verb = outline->verbs[i];
        pl_point points[3] = {0};
        for (uint32_t j = 0; j < pl_verb_points(verb); j++, next++)
            points[j] = matrix ? pl_transform(matrix, *next) : *next;
        if (verb == PL_MOVE)
            pl_path_move(path, points[0]);
        else if (verb == PL_LINE)
            pl_path_line(path, points[0]);
        else if (verb == PL_CURVE)
            pl_path_curve(path, points[0], points[1], points[2]);
        else
            pl_path_close(path);
    }
}

pl_outline pl_path_outline(const pl_path *path)
{
    return (pl_outline){path->verbs, path->points, path->verb_count, path->point_count};
}

void pl_path_clear(pl_path *path)
{
    path->verb_count = 0;
    path->point_count = 0;
    path->status = PL_OK;
}

void pl_path_release(pl_path *path)
{
    pl_free(path->verbs);
    pl_free(path->points);
    *path = (pl_path){.context = path->context};
}
