#include "devices/pdf/content/paths.h"

#include <math.h>

#include "devices/pdf/syntax.h"

/* One subpath. Its control points stand in for its curves. */
typedef struct polygon {
    const pl_point *points;
    uint32_t count;
    bool is_closed;
} polygon;

/* Starts as {.outline = outline}. */
typedef struct subpath_walk {
    const pl_outline *outline;
    uint32_t verb, point;
} subpath_walk;

void pdf_put_rect(pl_buffer *out, pl_rect rect)
{
    pdf_print(out, "%d %d %d %d re\n", rect.x0, rect.y0, rect.x1 - rect.x0, rect.y1 - rect.y0);
}

static uint32_t points_of(uint8_t verb)
{
    return verb == PL_CURVE ? 3 : verb != PL_CLOSE;
}

void pdf_put_outline(pl_buffer *out, const pl_outline *outline, const pl_matrix *matrix)
{
    static const char operators[][2] = {[PL_MOVE] = {'m', '\n'},
                                        [PL_LINE] = {'l', '\n'},
                                        [PL_CURVE] = {'c', '\n'},
                                        [PL_CLOSE] = {'h', '\n'}};
    const pl_point *next = outline->points;
    for (uint32_t i = 0; i < outline->verb_count; i++) {
        for (uint32_t left = points_of(outline->verbs[i]); left > 0; left--, next++) {
            const pl_point point = matrix ? pl_transform(matrix, *next) : *next;
            pdf_print(out, "%.2f %.2f ", point.x, point.y);
        }
        pl_buffer_append(out, operators[outline->verbs[i]], sizeof operators[0]);
    }
}

static bool next_subpath(subpath_walk *walk, polygon *subpath)
{
    const pl_outline *outline = walk->outline;
    if (walk->verb == outline->verb_count)
        return false;
    *subpath = (polygon){.points = outline->points + walk->point};
    do {
        subpath->is_closed = outline->verbs[walk->verb] == PL_CLOSE;
        subpath->count += points_of(outline->verbs[walk->verb++]);
    } while (walk->verb < outline->verb_count && outline->verbs[walk->verb] != PL_MOVE);
    walk->point += subpath->count;
    return true;
}

/* The side that leaves point `index`, going round as often as needed. */
static pl_point side(const polygon *subpath, uint32_t index)
{
    const pl_point from = subpath->points[index % subpath->count];
    const pl_point to = subpath->points[(index + 1) % subpath->count];
    return (pl_point){to.x - from.x, to.y - from.y};
}

static double length_of(pl_point vector)
{
    return sqrt(vector.x * vector.x + vector.y * vector.y);
}

static double cross(pl_point a, pl_point b)
{
    return a.x * b.y - a.y * b.x;
}

static double dot(pl_point a, pl_point b)
{
    return a.x * b.x + a.y * b.y;
}

bool pdf_is_convex(const pl_outline *outline)
{
    subpath_walk walk = {.outline = outline};
    polygon subpath;
    if (!next_subpath(&walk, &subpath) || walk.verb < outline->verb_count)
        return outline->verb_count == 0;
    /* Any other shape turns through more than one full circle in all. */
    double turning = 0;
    pl_point first = {0}, last = {0};
    for (uint32_t i = 0; i < subpath.count; i++) {
        const pl_point next = side(&subpath, i);
        if (length_of(next) < 1e-6)
            continue;
        if (length_of(last) > 0)
            turning += fabs(atan2(cross(last, next), dot(last, next)));
        else
            first = next;
        last = next;
    }
    return turning + fabs(atan2(cross(last, first), dot(last, first))) < 2 * PL_PI + 0.01;
}

bool pdf_is_sliver(const pl_outline *outline)
{
    subpath_walk walk = {.outline = outline};
    double area = 0, perimeter = 0;
    for (polygon subpath; next_subpath(&walk, &subpath);) {
        /* Unsigned triangles, since the halves of a figure of eight would cancel. */
        for (uint32_t i = 0; i < subpath.count; i++) {
            const pl_point spoke = {subpath.points[i].x - subpath.points[0].x,
                                    subpath.points[i].y - subpath.points[0].y};
            area += fabs(cross(spoke, side(&subpath, i))) / 2;
            perimeter += length_of(side(&subpath, i));
        }
    }
    return 2 * area < perimeter;
}

static void add_join(pdf_corners *corners, pl_point in, pl_point out)
{
    const double cosine = dot(in, out) / (length_of(in) * length_of(out));
    const double miter = sqrt(2 / fmax(1 + cosine, 1e-12));
    corners->has_join |= miter > 1.0001;
    corners->longest_miter = fmax(corners->longest_miter, miter);
}

pdf_corners pdf_find_corners(const pl_outline *outline)
{
    pdf_corners corners = {0};
    subpath_walk walk = {.outline = outline};
    for (polygon subpath; next_subpath(&walk, &subpath);) {
        pl_point first = {0}, last = {0};
        bool has_length = false;
        for (uint32_t i = 0; i + !subpath.is_closed < subpath.count; i++) {
            const pl_point next = side(&subpath, i);
            if (length_of(next) < 0.01) /* written as no step at all */
                continue;
            if (has_length)
                add_join(&corners, last, next);
            else
                first = next;
            last = next;
            has_length = true;
        }
        if (has_length && subpath.is_closed)
            add_join(&corners, last, first);
        corners.has_open_end |= !subpath.is_closed;
        corners.has_dot |= !has_length && (subpath.count > 1 || subpath.is_closed);
    }
    return corners;
}
