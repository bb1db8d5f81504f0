#include "devices/raster/stroke.h"

#include "devices/raster/curve.h"
#include "devices/raster/stroker.h"
#include "pl/base/limits.h"
#include "pl/base/memory.h"

/* Points nearer than this, in pixels, are one. */
#define SAME_POINT 1e-4

void raster_polyline_add(raster_stroker *stroker, raster_polyline *line, raster_vertex vertex)
{
    if (stroker->status == PL_OK)
        stroker->status =
            PL_RESERVE(stroker->context, line->vertices, line->capacity, line->count + 1);
    if (stroker->status == PL_OK)
        line->vertices[line->count++] = vertex;
}

/* The most that the matrix lengthens a vector. */
static double greatest_scale(const pl_matrix *m)
{
    const double a = m->xx + m->yy, b = m->xy - m->yx, c = m->xx - m->yy, d = m->xy + m->yx;
    return (sqrt(a * a + b * b) + sqrt(c * c + d * d)) / 2;
}

static double twice_area(const pl_outline *flat)
{
    double sum = 0;
    pl_point start = {0, 0}, last = {0, 0};
    const pl_point *point = flat->points;
    for (uint32_t i = 0; i < flat->verb_count; i++) {
        if (flat->verbs[i] == PL_CLOSE)
            continue;
        if (flat->verbs[i] == PL_MOVE)
            start = last = *point;
        sum +=
            (last.x - start.x) * (point->y - start.y) - (last.y - start.y) * (point->x - start.x);
        last = *point++;
    }
    return sum;
}

/* Returns how far the cap reaches, in radii. */
static double prepare_custom_cap(raster_stroker *stroker)
{
    const pl_outline *cap = &stroker->request.pen->custom_cap;
    stroker->cap.context = stroker->context;
    pl_path_clear(&stroker->cap);
    if (cap->verb_count == 0)
        return 0;
    pl_outline_flatten(cap, PL_MAX(RASTER_FLATNESS / (2 * stroker->reach + 1), 1e-4),
                       &stroker->cap);
    stroker->status = stroker->cap.status;
    const pl_outline flat = pl_path_outline(&stroker->cap);
    stroker->is_cap_reversed = twice_area(&flat) < 0;
    const pl_box box = pl_outline_bounds(cap);
    return 2 * hypot(PL_MAX(-box.x0, box.x1), PL_MAX(-box.y0, box.y1));
}

static void prepare_pen(raster_stroker *stroker)
{
    const pl_pen *pen = stroker->request.pen;
    pl_matrix *matrix = &stroker->to_device;
    *matrix = pen->to_device;
    matrix->tx = matrix->ty = 0;
    double scale = greatest_scale(matrix), width = fabs(pen->width);
    if (!(scale > 1e-12 && scale < 1e12) || !pl_invert(matrix, &stroker->to_pen) ||
        !(greatest_scale(&stroker->to_pen) < 1e12)) {
        *matrix = stroker->to_pen = PL_IDENTITY;
        scale = 1;
        width = 0;
    }
    stroker->is_thin = !(width * scale > 1 + SAME_POINT);
    stroker->reach = stroker->is_thin ? 0.5 : PL_MIN(width * scale / 2, PL_COORDINATE_MAX / 4.0);
    const double radius = stroker->radius = stroker->reach / scale;
    stroker->nib = (pl_matrix){
        matrix->xx * radius, matrix->xy * radius, matrix->yx * radius, matrix->yy * radius, 0, 0};
    stroker->pixels = stroker->is_thin ? PL_PIXELS_CENTRED : pen->pixels;
    const double half_cos = 1 - PL_CLAMP(RASTER_FLATNESS / stroker->reach, 2e-5, 0.07);
    stroker->arc_cos = 2 * half_cos * half_cos - 1;
    stroker->arc_sin = sqrt(1 - stroker->arc_cos * stroker->arc_cos);
    stroker->dash_period = stroker->request.omits_dashes ? 0 : raster_dash_period(pen, scale);

    const bool is_mitered = pen->join == PL_JOIN_MITER || pen->join == PL_JOIN_CLIPPED_MITER;
    const double cap = prepare_custom_cap(stroker);
    const double miter = is_mitered && pen->miter_limit > 1 ? pen->miter_limit : 1;
    const double radii = PL_MAX(cap, miter) + 1;
    const double across = radii * (fabs(stroker->nib.xx) + fabs(stroker->nib.yx)) + 2;
    const double down = radii * (fabs(stroker->nib.xy) + fabs(stroker->nib.yy)) + 2;
    const pl_rect visible = stroker->request.visible;
    stroker->visible =
        (pl_box){visible.x0 - across, visible.y0 - down, visible.x1 + across, visible.y1 + down};
}

static bool is_near(double a, double b)
{
    return fabs(a - b) < SAME_POINT;
}

static void add_point(raster_stroker *stroker, pl_point at, bool is_smooth)
{
    raster_polyline *line = &stroker->line;
    raster_vertex *last = line->count > 0 ? &line->vertices[line->count - 1] : NULL;
    if (last && is_near(last->at.x, at.x) && is_near(last->at.y, at.y))
        last->is_smooth &= is_smooth;
    else
        raster_polyline_add(stroker, line, (raster_vertex){at, {1, 0}, 0, is_smooth});
}

static void add_curve(raster_stroker *stroker, const pl_point *curve)
{
    /* A wide pen magnifies the error in a chord's direction. */
    const double tolerance = stroker->reach > 4 ? RASTER_FLATNESS / 3 : RASTER_FLATNESS;
    const int32_t steps = raster_curve_steps(curve, tolerance, &stroker->visible);
    for (int32_t i = 1; i < steps; i++)
        add_point(stroker, raster_curve_at(curve, (double)i / steps), true);
    add_point(stroker, curve[3], false);
}

static size_t segment_count(const raster_polyline *line)
{
    return line->is_closed ? line->count : line->count - 1;
}

static raster_vertex *vertex_after(const raster_polyline *line, size_t index)
{
    return &line->vertices[index + 1 < line->count ? index + 1 : 0];
}

static bool is_rectilinear(const raster_polyline *line)
{
    for (size_t i = 0; i < segment_count(line); i++) {
        const pl_point a = line->vertices[i].at, b = vertex_after(line, i)->at;
        if (!is_near(a.x, b.x) && !is_near(a.y, b.y))
            return false;
    }
    return line->count > 1;
}

/* Makes the nib a whole number of pixels along one axis, and returns that number. */
static int32_t fit_nib(double *a, double *b)
{
    const double width = 2 * sqrt(*a * *a + *b * *b);
    const int32_t pixels = PL_MAX(pl_ceil(width - 0.5 - SAME_POINT), 1);
    const double factor = pixels / width;
    *a *= factor;
    *b *= factor;
    return pixels;
}

/* Moves a line's middle so that its sides lie on the edges of pixels. */
static double fit_middle(double middle, int32_t pixels)
{
    return pixels % 2 == 0 ? pl_round(middle + SAME_POINT) : pl_floor(middle + SAME_POINT) + 0.5;
}

static void fit_to_pixels(raster_stroker *stroker)
{
    raster_polyline *line = &stroker->line;
    const int32_t across = fit_nib(&stroker->nib.xx, &stroker->nib.yx);
    const int32_t down = fit_nib(&stroker->nib.xy, &stroker->nib.yy);
    for (size_t i = 0; i < segment_count(line); i++) {
        raster_vertex *a = &line->vertices[i], *b = vertex_after(line, i);
        const pl_point direction = pl_transform_vector(&stroker->to_device, a->direction);
        if (fabs(direction.x) > fabs(direction.y))
            a->at.y = b->at.y = fit_middle(a->at.y, down);
        else
            a->at.x = b->at.x = fit_middle(a->at.x, across);
    }
}

static void measure(raster_stroker *stroker)
{
    raster_polyline *line = &stroker->line;
    for (size_t i = 0; i < segment_count(line); i++) {
        raster_vertex *from = &line->vertices[i];
        const pl_point to = vertex_after(line, i)->at;
        const pl_point step =
            pl_transform_vector(&stroker->to_pen, (pl_point){to.x - from->at.x, to.y - from->at.y});
        from->length = sqrt(step.x * step.x + step.y * step.y);
        if (from->length > 0)
            from->direction = (pl_point){step.x / from->length, step.y / from->length};
    }
}

static void stroke_line(raster_stroker *stroker, bool is_closed)
{
    raster_polyline *line = &stroker->line;
    if (is_closed && line->count > 0) {
        add_point(stroker, line->vertices[0].at, false);
        line->count -= line->count > 1;
    }
    if (stroker->status != PL_OK || line->count == 0)
        return;
    line->is_closed = is_closed && line->count > 1;
    measure(stroker);
    const pl_matrix nib = stroker->nib;
    if (stroker->request.fits_pixels && !stroker->is_thin && stroker->pixels == PL_PIXELS_CENTRED &&
        is_rectilinear(line))
        fit_to_pixels(stroker);
    if (stroker->dash_period > 0 && line->count > 1)
        raster_dash(stroker, line);
    else
        raster_widen(stroker, line);
    stroker->nib = nib;
    line->count = 0;
}

pl_status raster_stroke(raster_stroker *stroker, const raster_stroke_request *request)
{
    const pl_outline *outline = request->outline;
    const pl_point *point = outline->points;
    stroker->request = *request;
    stroker->status = PL_OK;
    stroker->dash_count = 0;
    stroker->line.count = stroker->polygon_count = 0;
    prepare_pen(stroker);
    for (uint32_t i = 0; i < outline->verb_count && stroker->status == PL_OK; i++) {
        if (outline->verbs[i] == PL_MOVE) {
            stroke_line(stroker, false);
            if (i + 1 < outline->verb_count && outline->verbs[i + 1] != PL_MOVE)
                add_point(stroker, *point, false);
            point++;
        } else if (outline->verbs[i] == PL_LINE) {
            add_point(stroker, *point++, false);
        } else if (outline->verbs[i] == PL_CURVE) {
            add_curve(stroker, point - 1);
            point += 3;
        } else {
            stroke_line(stroker, true);
        }
    }
    stroke_line(stroker, false);
    return stroker->status;
}

void raster_stroker_release(raster_stroker *stroker)
{
    pl_free(stroker->line.vertices);
    pl_free(stroker->dash.vertices);
    pl_free(stroker->polygon);
    pl_path_release(&stroker->cap);
    *stroker = (raster_stroker){.context = stroker->context};
}

static void add_to_path(void *user, const pl_point *points, size_t count)
{
    pl_path_move(user, points[0]);
    for (size_t i = 1; i < count; i++)
        pl_path_line(user, points[i]);
    pl_path_close(user);
}

pl_status raster_stroke_area(const pl_outline *outline, const pl_pen *pen, pl_rect visible,
                             pl_path *area)
{
    raster_stroker stroker = {.context = area->context};
    const raster_stroke_request request = {.outline = outline,
                                           .pen = pen,
                                           .visible = visible,
                                           .add_polygon = add_to_path,
                                           .user = area};
    const pl_status status = raster_stroke(&stroker, &request);
    const uint64_t dash_count = stroker.dash_count;
    raster_stroker_release(&stroker);
    PL_TRY(pl_limit_check(area->context, PL_LIMIT_DASHES, dash_count));
    return status != PL_OK ? status : area->status;
}
