#include "pcl/hpgl/fills.h"

#include <math.h>

#include "pcl/hpgl/lines.h"
#include "pcl/hpgl/marks.h"
#include "pl/base/limits.h"

/* Lines for one mark: few enough that a band meets only the marks near it. */
enum { HATCH_LINES_IN_A_MARK = 64 };

/* Hatch space has its origin on the anchor corner, and the lines run along its x axis. */
static pl_status hatch_one_way(hpgl_state *hpgl, const pl_paint *paint, double angle,
                               double spacing)
{
    const pl_matrix from_hatch =
        pl_concat(pl_rotation(angle), pl_translation(hpgl->fills.anchor.x, hpgl->fills.anchor.y));
    const pl_matrix to_device = pl_concat(from_hatch, hpgl->view.to_device);
    const pl_rect shown = paint->clip->bounds;
    pl_matrix to_hatch;
    if (pl_rect_is_empty(shown) || !pl_invert(&to_device, &to_hatch))
        return PL_OK;
    pl_box box = pl_transform_box(&to_hatch, (pl_box){shown.x0, shown.y0, shown.x1, shown.y1});

    /* Each line starts on a whole number of patterns from the anchor. */
    const double pattern = hpgl_pattern_length(hpgl);
    if (!hpgl->lines.type.is_solid && pattern >= hpgl->view.pixel) {
        box.x0 = floor(box.x0 / pattern) * pattern;
        box.x1 = ceil(box.x1 / pattern) * pattern;
    }
    const double first = ceil(box.y0 / spacing) * spacing;
    const int32_t count = PL_MAX(0, pl_floor((box.y1 - first) / spacing) + 1);
    PL_TRY(pl_limit_check(hpgl->context, PL_LIMIT_DASHES, (uint64_t)count));

    pl_path *lines = &hpgl->shape;
    for (int32_t done = 0; done < count;) {
        pl_path_clear(lines);
        for (int32_t i = 0; i < HATCH_LINES_IN_A_MARK && done < count; i++, done++) {
            const double y = first + done * spacing;
            pl_path_move(lines, pl_transform(&from_hatch, (pl_point){box.x0, y}));
            pl_path_line(lines, pl_transform(&from_hatch, (pl_point){box.x1, y}));
        }
        PL_TRY(lines->status);
        const pl_outline outline = pl_path_outline(lines);
        PL_TRY(hpgl_stroke_with(hpgl, paint, &outline, NULL));
    }
    return PL_OK;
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

    pl_outline placed;
    const pl_clip *clip;
    PL_TRY(hpgl_outline_on_device(hpgl, outline, &placed));
    PL_TRY(pl_clip_new_outline(hpgl->context, paint.clip, &placed, rule, false, &clip));
    paint.clip = clip;
    pl_status status = hatch_one_way(hpgl, &paint, lines->angle, spacing);
    if (status == PL_OK && hpgl->fills.hatch_directions == 2)
        status = hatch_one_way(hpgl, &paint, lines->angle + 90, spacing);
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
