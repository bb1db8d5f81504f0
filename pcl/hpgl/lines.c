#include "pcl/hpgl/lines.h"

#include <math.h>

#include "pcl/hpgl/marks.h"
#include "pcl/hpgl/pens.h"
#include "pl/base/limits.h"

static double distance(pl_point from, pl_point to)
{
    return hypot(to.x - from.x, to.y - from.y);
}

pl_pen hpgl_round_pen(const hpgl_state *hpgl, double width)
{
    return (pl_pen){.to_device = hpgl->view.pen_to_device,
                    .width = fmin(width, PL_COORDINATE_MAX),
                    .miter_limit = hpgl->lines.miter_limit,
                    .cap = PL_CAP_ROUND,
                    .join = PL_JOIN_ROUND,
                    .pixels = PL_PIXELS_CENTRED};
}

static pl_pen current_pen(const hpgl_state *hpgl)
{
    pl_pen pen = hpgl_round_pen(hpgl, hpgl_width_of_pen(hpgl, hpgl->pen.number));
    if (pen.width > HPGL_THIN_LINE) {
        pen.cap = hpgl->lines.cap;
        pen.join = hpgl->lines.join;
    } else if (hpgl->dialect != HPGL_BARE) {
        pen.cap = PL_CAP_BUTT;
        pen.join = PL_JOIN_BEVEL;
    }
    return pen;
}

/* Visits the straight segments of an outline. */
typedef struct segments {
    pl_outline flat;
    uint32_t verb, point;
    pl_point start, from, to;
    bool is_first; /* of its subpath */
} segments;

static pl_status start_segments(hpgl_state *hpgl, const pl_outline *outline, segments *walk)
{
    pl_path_clear(&hpgl->flattened);
    pl_outline_flatten(outline, hpgl->view.pixel / 4, &hpgl->flattened);
    *walk = (segments){.flat = pl_path_outline(&hpgl->flattened)};
    return hpgl->flattened.status;
}

static bool next_segment(segments *walk)
{
    walk->is_first = false;
    while (walk->verb < walk->flat.verb_count) {
        const uint8_t verb = walk->flat.verbs[walk->verb++];
        walk->from = walk->to;
        walk->to = verb == PL_CLOSE ? walk->start : walk->flat.points[walk->point++];
        if (verb != PL_MOVE)
            return true;
        walk->start = walk->to;
        walk->is_first = true;
    }
    return false;
}

/* A dot is a line one pixel long, so that it shows with any line ends. */
static void add_dot(hpgl_state *hpgl, pl_point centre, pl_point direction)
{
    const pl_point half = hpgl_times(direction, hpgl->view.pixel / 2);
    pl_path_move(&hpgl->dashes, hpgl_subtract(centre, half));
    pl_path_line(&hpgl->dashes, hpgl_add(centre, half));
}

static pl_status put_dashes(hpgl_state *hpgl, const pl_paint *paint, const pl_pen *pen)
{
    PL_TRY(hpgl->dashes.status);
    const pl_outline outline = pl_path_outline(&hpgl->dashes);
    return outline.verb_count > 0 ? hpgl_put_stroke(hpgl, paint, &outline, pen) : PL_OK;
}

/* LT0, and a line of no length: a dot at each point. */
static pl_status stroke_points(hpgl_state *hpgl, const pl_paint *paint, const pl_outline *outline)
{
    pl_pen pen = current_pen(hpgl);
    if (pen.width <= HPGL_THIN_LINE)
        pen.cap = PL_CAP_ROUND;
    pl_path_clear(&hpgl->dashes);
    const pl_point *last = NULL;
    for (uint32_t i = 0, count = 0; i < outline->verb_count; i++) {
        count += pl_verb_points(outline->verbs[i]);
        const pl_point *end = &outline->points[count - 1];
        if (!last || !hpgl_same_point(*end, *last))
            add_dot(hpgl, *end, (pl_point){1, 0});
        last = end;
    }
    return put_dashes(hpgl, paint, &pen);
}

/* Fits `repeats` patterns to one segment. A dash that reaches a corner goes on round it. */
static void dash_segment(hpgl_state *hpgl, const segments *walk, const hpgl_gaps *gaps,
                         int32_t repeats, bool *is_inked)
{
    const pl_point step = hpgl_times(hpgl_subtract(walk->to, walk->from), 1.0 / repeats);
    const pl_point direction = hpgl_times(step, 1 / hypot(step.x, step.y));
    for (int32_t repeat = 0; repeat < repeats; repeat++) {
        double along = repeat;
        for (uint32_t i = 0; i < gaps->count; i += 2) {
            const pl_point start = hpgl_add(walk->from, hpgl_times(step, along));
            const double dash = gaps->shares[i], gap = gaps->shares[i + 1];
            if (dash > 0 && !*is_inked)
                pl_path_move(&hpgl->dashes, start);
            if (dash > 0)
                pl_path_line(&hpgl->dashes, hpgl_add(start, hpgl_times(step, dash)));
            else if (!*is_inked)
                add_dot(hpgl, start, direction);
            *is_inked = gap == 0;
            along += dash + gap;
        }
    }
}

static pl_status stroke_adaptive(hpgl_state *hpgl, const pl_paint *paint, const pl_outline *outline)
{
    const hpgl_gaps gaps = hpgl_line_gaps(hpgl);
    const double pattern = hpgl_pattern_length(hpgl);
    segments walk;
    uint64_t dashes = 0;
    bool is_inked = false;
    PL_TRY(start_segments(hpgl, outline, &walk));
    pl_path_clear(&hpgl->dashes);
    while (next_segment(&walk)) {
        const double length = distance(walk.from, walk.to);
        const int32_t repeats = PL_MAX(1, pl_ceil(length / pattern - 1e-9));
        is_inked &= !walk.is_first;
        dashes += (uint64_t)repeats * gaps.count / 2;
        PL_TRY(pl_limit_check(hpgl->context, PL_LIMIT_DASHES, dashes));
        if (length > 1e-9)
            dash_segment(hpgl, &walk, &gaps, repeats, &is_inked);
    }
    const pl_pen pen = current_pen(hpgl);
    return put_dashes(hpgl, paint, &pen);
}

static pl_status stroke_fixed(hpgl_state *hpgl, const pl_paint *paint, const pl_outline *outline,
                              double *residue)
{
    const hpgl_gaps gaps = hpgl_line_gaps(hpgl);
    const double pattern = hpgl_pattern_length(hpgl);
    double dashes[HPGL_GAPS_MAX];
    for (uint32_t i = 0; i < gaps.count; i += 2) {
        const double dash = gaps.shares[i] * pattern, gap = gaps.shares[i + 1] * pattern;
        /* A dot takes a pixel from the gap behind it. */
        dashes[i] = fmin(fmax(dash, hpgl->view.pixel), dash + gap);
        dashes[i + 1] = dash + gap - dashes[i];
    }
    pl_pen pen = current_pen(hpgl);
    pen.dashes = dashes;
    pen.dash_count = gaps.count;
    if (residue) {
        segments walk;
        pen.dash_offset = fmod(*residue, pattern);
        PL_TRY(start_segments(hpgl, outline, &walk));
        while (next_segment(&walk))
            *residue += distance(walk.from, walk.to);
    }
    return hpgl_put_stroke(hpgl, paint, outline, &pen);
}

static bool is_one_point(const pl_outline *outline)
{
    for (uint32_t i = 1; i < outline->point_count; i++)
        if (!hpgl_same_point(outline->points[i], outline->points[0]))
            return false;
    return true;
}

pl_status hpgl_stroke_with(hpgl_state *hpgl, const pl_paint *paint, const pl_outline *outline,
                           double *residue)
{
    if (!hpgl_has_line_pattern(hpgl) || hpgl->survey) {
        const pl_pen pen = current_pen(hpgl);
        return hpgl_put_stroke(hpgl, paint, outline, &pen);
    }
    return hpgl->lines.type.index < 0 ? stroke_adaptive(hpgl, paint, outline)
                                      : stroke_fixed(hpgl, paint, outline, residue);
}

pl_status hpgl_stroke(hpgl_state *hpgl, const pl_outline *outline, double *residue)
{
    pl_paint paint;
    PL_TRY(hpgl_make_paint(hpgl, hpgl->pen.number, &hpgl->lines.texture, PL_OBJECT_VECTOR, &paint));
    if (is_one_point(outline) || (!hpgl->lines.type.is_solid && hpgl->lines.type.index == 0))
        return stroke_points(hpgl, &paint, outline);
    return hpgl_stroke_with(hpgl, &paint, outline, residue);
}

pl_status hpgl_stroke_solid(hpgl_state *hpgl, const pl_path *path)
{
    const pl_outline outline = pl_path_outline(path);
    const pl_pen pen = hpgl_round_pen(hpgl, hpgl_width_of_pen(hpgl, hpgl->pen.number));
    pl_paint paint;
    PL_TRY(path->status);
    PL_TRY(hpgl_make_paint(hpgl, hpgl->pen.number, NULL, PL_OBJECT_VECTOR, &paint));
    return outline.verb_count > 0 ? hpgl_put_stroke(hpgl, &paint, &outline, &pen) : PL_OK;
}
