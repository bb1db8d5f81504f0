#include "pcl/hpgl/fills.h"

#include <math.h>

#include "pcl/hpgl/lines.h"
#include "pcl/hpgl/marks.h"
#include "pl/base/limits.h"

/* Lines for one mark: few enough that a band meets only the marks near it. */
enum { HATCH_LINES_IN_A_MARK = 64 };

/* In spacings: a line this near the figure's side lies on it, and is drawn. */
#define ON_THE_SIDE 1e-6

/* Hatch space has its origin on the anchor corner, and the lines run along its x axis. */
typedef struct hatching {
    pl_matrix to_plotter;
    pl_box box; /* where the figure shows */
} hatching;

static hatching plan_hatching(const hpgl_state *hpgl, double angle, const pl_outline *placed,
                              pl_rect shown)
{
    hatching plan = {.to_plotter =
                         pl_concat(pl_rotation(angle),
                                   pl_translation(hpgl->fills.anchor.x, hpgl->fills.anchor.y))};
    const pl_matrix to_device = pl_concat(plan.to_plotter, hpgl->view.to_device);
    pl_matrix to_hatch;
    if (pl_rect_is_empty(shown) || !pl_invert(&to_device, &to_hatch))
        return plan;
    for (uint32_t i = 0; i < placed->point_count; i++) {
        const pl_point point = pl_transform(&to_hatch, placed->points[i]);
        const pl_box dot = {point.x, point.y, point.x, point.y};
        plan.box = i > 0 ? hpgl_box_union(plan.box, dot) : dot;
    }
    plan.box = hpgl_box_intersection(
        plan.box, pl_transform_box(&to_hatch, (pl_box){shown.x0, shown.y0, shown.x1, shown.y1}));
    return plan;
}

static pl_status hatch_one_way(hpgl_state *hpgl, const pl_paint *paint, const hatching *plan,
                               double spacing)
{
    pl_box box = plan->box;
    if (box.x0 >= box.x1)
        return PL_OK;
    /* Patterns count from the anchor, and on every other line start half way through. */
    double stagger = 0, dashes_in_a_line = 1;
    if (hpgl_has_line_pattern(hpgl)) {
        const double pattern = hpgl_pattern_length(hpgl);
        box.x0 = floor(box.x0 / pattern) * pattern;
        box.x1 = ceil(box.x1 / pattern) * pattern;
        stagger = pattern / 2;
        dashes_in_a_line = (box.x1 - box.x0) / pattern * hpgl_line_gaps(hpgl).count / 2;
    }
    const double first = ceil(box.y0 / spacing - ON_THE_SIDE);
    const int32_t count = PL_MAX(0, pl_floor(box.y1 / spacing + ON_THE_SIDE - first) + 1);
    PL_TRY(pl_limit_check(hpgl->context, PL_LIMIT_DASHES, (uint64_t)(count * dashes_in_a_line)));

    pl_path *lines = &hpgl->shape;
    for (int32_t done = 0; done < count;) {
        pl_path_clear(lines);
        for (int32_t i = 0; i < HATCH_LINES_IN_A_MARK && done < count; i++, done++) {
            const double y = (first + done) * spacing;
            const double more = fabs(fmod(first + done, 2)) * stagger;
            pl_path_move(lines, pl_transform(&plan->to_plotter, (pl_point){box.x0 - more, y}));
            pl_path_line(lines, pl_transform(&plan->to_plotter, (pl_point){box.x1 + more, y}));
        }
        PL_TRY(lines->status);
        const pl_outline outline = pl_path_outline(lines);
        PL_TRY(hpgl_stroke_with(hpgl, paint, &outline, NULL));
    }
    return PL_OK;
}

static pl_status fill_white(hpgl_state *hpgl, const pl_outline *outline, pl_fill_rule rule)
{
    pl_paint paint;
    PL_TRY(hpgl_make_paint(hpgl, hpgl->pen.number, NULL, PL_OBJECT_VECTOR, &paint));
    paint.colour = PL_WHITE;
    return hpgl_put_fill(hpgl, &paint, outline, rule);
}

static pl_status hatch(hpgl_state *hpgl, const pl_outline *outline, pl_fill_rule rule)
{
    const hpgl_hatch *lines = &hpgl->fills.hatches[hpgl->fills.hatch_directions - 1];
    const double spacing = hpgl_hatch_spacing(hpgl, lines);
    pl_paint paint;
    PL_TRY(hpgl_make_paint(hpgl, hpgl->pen.number, &hpgl->lines.texture, PL_OBJECT_VECTOR, &paint));
    /* Lines less than a pixel apart leave no gap. */
    if (hpgl->survey || spacing < hpgl->view.pixel)
        return hpgl_put_fill(hpgl, &paint, outline, rule);

    if (!hpgl->is_transparent)
        PL_TRY(fill_white(hpgl, outline, rule));

    pl_outline placed;
    const pl_clip *clip;
    PL_TRY(hpgl_mark_page(hpgl));
    PL_TRY(hpgl_outline_on_device(hpgl, outline, &placed));
    PL_TRY(pl_clip_new_outline(hpgl->context, paint.clip, &placed, rule, false, &clip));
    paint.clip = clip;
    /* Drawing overwrites the figure, so both directions are planned first. */
    const hatching plans[] = {plan_hatching(hpgl, lines->angle, &placed, clip->bounds),
                              plan_hatching(hpgl, lines->angle + 90, &placed, clip->bounds)};
    pl_status status = hatch_one_way(hpgl, &paint, &plans[0], spacing);
    if (status == PL_OK && hpgl->fills.hatch_directions == 2)
        status = hatch_one_way(hpgl, &paint, &plans[1], spacing);
    pl_drop(clip);
    return status;
}

pl_status hpgl_fill(hpgl_state *hpgl, const pl_outline *outline, pl_fill_rule rule)
{
    if (hpgl->fills.hatch_directions > 0)
        return hatch(hpgl, outline, rule);
    pl_paint paint;
    PL_TRY(hpgl_make_paint(hpgl, hpgl->pen.number, &hpgl->fills.texture, PL_OBJECT_VECTOR, &paint));
    return hpgl_put_fill(hpgl, &paint, outline, rule);
}
