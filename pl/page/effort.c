#include "pl/page/effort.h"

#include <math.h>

#include "pl/base/diagnostics.h"
#include "pl/base/limits.h"
#include "pl/page/storage.h"

/* Steps go by the paper, not by pixels, so that a job passes or fails on every device alike. */
enum {
    STEPS_FOR_A_POINT = 4,
    STEPS_FOR_AN_INCH = 8,
    STEPS_FOR_A_DASH = 2,
    STEPS_FOR_AN_INCH_OF_WIDTH = 72,
    WIDEST_PEN_IN_INCHES = 10,
    MOST_DASHES_IN_AN_INCH = 150,
    /* A drawing that spells out its lines earns more than they cost. */
    STEPS_FREE_FOR_EACH_INPUT_BYTE = 64
};

/* Roughly, and of no segment more than can show within `bounds`. */
static double length_in_inches(const pl_page *page, const pl_outline *outline, pl_rect bounds)
{
    const double width = bounds.x1 - bounds.x0, height = bounds.y1 - bounds.y0;
    double across = 0, down = 0;
    for (uint32_t verb = 0, point = 0; verb < outline->verb_count; verb++) {
        const uint32_t end = point + pl_verb_points(outline->verbs[verb]);
        for (; point < end && outline->verbs[verb] != PL_MOVE; point++) {
            const pl_point from = outline->points[point - 1], to = outline->points[point];
            across += PL_MIN(fabs(to.x - from.x), width);
            down += PL_MIN(fabs(to.y - from.y), height);
        }
        point = end;
    }
    return PL_MAX(across / page->x_resolution, down / page->y_resolution);
}

/* What the pen adds to an inch of line. */
static double pen_steps(const pl_page *page, const pl_pen *pen)
{
    const pl_matrix *m = &pen->to_device;
    const double inches_in_a_unit =
        sqrt(fabs(m->xx * m->yy - m->xy * m->yx) / (page->x_resolution * page->y_resolution));
    const double for_width = fmin(fabs(pen->width) * inches_in_a_unit, WIDEST_PEN_IN_INCHES) *
                             STEPS_FOR_AN_INCH_OF_WIDTH;
    double pattern = 0;
    for (uint32_t i = 0; i < pen->dash_count; i++)
        pattern += pen->dashes[i] * inches_in_a_unit;
    const double dashes =
        pattern > 0 ? fmin(pen->dash_count / 2.0 / pattern, MOST_DASHES_IN_AN_INCH) : 0;
    return for_width + dashes * (STEPS_FOR_A_DASH + for_width);
}

pl_status pl_page_charge_path(pl_page *page, const pl_mark *mark)
{
    const bool is_stroke = mark->kind == PL_MARK_STROKE;
    const pl_outline *outline = is_stroke ? &mark->stroke.outline : &mark->fill.outline;
    const double for_an_inch =
        STEPS_FOR_AN_INCH + (is_stroke ? pen_steps(page, mark->stroke.pen) : 0);
    const double steps = (double)outline->point_count * STEPS_FOR_A_POINT +
                         length_in_inches(page, outline, mark->bounds) * for_an_inch;
    const uint64_t total = page->storage->drawing_steps += (uint64_t)fmin(steps, UINT32_MAX);
    const uint64_t earned = pl_offset(page->context) * STEPS_FREE_FOR_EACH_INPUT_BYTE;
    if (page->is_refused)
        return PL_ERROR_LIMIT;
    const pl_status status =
        pl_limit_check(page->context, PL_LIMIT_DRAWING, total - PL_MIN(total, earned));
    page->is_refused = status != PL_OK;
    return status;
}
