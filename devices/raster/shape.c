/* Rectangles, fills and strokes. */
#include "devices/raster/worker.h"
#include "pl/base/diagnostics.h"
#include "pl/base/limits.h"

enum {
    KEPT_EDGES_BUDGET = 24 << 20, /* bytes; past it, shapes are made again for each band */
    FEW_EDGES = 8                 /* as quickly made as found */
};

const raster_edges *raster_kept_edges(const raster_worker *worker, const void *key)
{
    return worker->kept_edges.count ? pl_map_get(&worker->kept_edges, (uintptr_t)key) : NULL;
}

pl_status raster_keep_edges(raster_worker *worker, const void *key)
{
    const raster_edges *shape = &worker->edges;
    /* One shape may pass the budget: the largest are the dearest to make again. */
    if (shape->visible.y1 <= worker->area.y1 + 1 || worker->kept_size > KEPT_EDGES_BUDGET)
        return PL_OK;
    raster_edges *copy = raster_edges_copy(shape);
    if (!copy || pl_map_put(&worker->kept_edges, (uintptr_t)key, copy) != PL_OK) {
        pl_free(copy);
        return PL_ERROR_MEMORY;
    }
    worker->kept_size += raster_edges_size(copy);
    return PL_OK;
}

typedef struct sweep {
    raster_worker *worker;
    int32_t y;
} sweep;

static bool take_if_passed(void *value, void *user)
{
    const sweep *passing = user;
    raster_edges *shape = value;
    if (shape->visible.y1 > passing->y)
        return false;
    passing->worker->kept_size -= raster_edges_size(shape);
    pl_free(shape);
    return true;
}

void raster_forget_edges(raster_worker *worker, int32_t y)
{
    if (worker->kept_edges.count > 0)
        pl_map_remove_if(&worker->kept_edges, take_if_passed, &(sweep){worker, y});
}

pl_status raster_paint_edges(raster_worker *worker, const raster_edges *shape, int32_t detail)
{
    pl_rect area = worker->painter.area;
    if (detail > 0)
        return raster_paint_edges_smoothly(worker, shape, detail);
    if (!worker->painter.is_adaptive)
        return raster_scan(&worker->scanner, shape, area, 0,
                           (raster_span_sink){raster_paint_spans, worker});
    PL_TRY(raster_mask_start(worker, &area));
    const pl_status status = raster_scan(&worker->scanner, shape, area, 0,
                                         (raster_span_sink){raster_mask_add_spans, worker});
    raster_mask_paint(worker);
    return status;
}

static void add_polygon(void *shape, const pl_point *points, size_t count)
{
    raster_edges_add_polygon(shape, points, count);
}

static void report_dashes(const raster_worker *worker)
{
    const raster_page *prepared = worker->prepared;
    if (!atomic_exchange(prepared->has_passed_limit, true))
        pl_report_on_page(
            worker->context, PL_ERROR, prepared->page->number,
            "a line's dashes pass the limit of %llu, so it is drawn solid; -d%s raises the limit",
            (unsigned long long)pl_limit_value(worker->context, PL_LIMIT_DASHES),
            pl_limit_option(PL_LIMIT_DASHES));
}

static pl_status make_stroke(raster_worker *worker, const pl_mark *mark, pl_rect visible)
{
    raster_edges *shape = &worker->edges;
    raster_stroke_request request = {.outline = &mark->stroke.outline,
                                     .pen = mark->stroke.pen,
                                     .visible = visible,
                                     .fits_pixels =
                                         worker->prepared->renderer->graphics_detail == 0,
                                     .add_polygon = add_polygon,
                                     .user = shape};
    raster_edges_start(shape, visible, PL_NONZERO, PL_PIXELS_TOUCHED);
    pl_status status = raster_stroke(&worker->stroker, &request);
    if (status == PL_ERROR_LIMIT) {
        report_dashes(worker);
        request.omits_dashes = true;
        raster_edges_start(shape, visible, PL_NONZERO, PL_PIXELS_TOUCHED);
        status = raster_stroke(&worker->stroker, &request);
    }
    shape->pixels = worker->stroker.pixels;
    return status;
}

static pl_status make_edges(raster_worker *worker, const raster_item *item)
{
    const pl_mark *mark = item->mark;
    const pl_rect visible = raster_rect_widened(item->bounds, 1);
    const pl_outline *outline =
        mark->kind == PL_MARK_FILL ? &mark->fill.outline : &mark->stroke.outline;
    if (mark->kind == PL_MARK_FILL) {
        raster_edges_start(&worker->edges, visible, mark->fill.rule, mark->fill.pixels);
        raster_edges_add_outline(&worker->edges, outline, NULL);
    } else {
        PL_TRY(make_stroke(worker, mark, visible));
    }
    PL_TRY(worker->edges.status);
    const bool is_dashed = mark->kind == PL_MARK_STROKE && mark->stroke.pen->dash_count > 0;
    if (!is_dashed && worker->edges.count <= FEW_EDGES && outline->point_count <= FEW_EDGES)
        return PL_OK;
    return raster_keep_edges(worker, mark);
}

static void draw_rect(raster_worker *worker, pl_rect bounds)
{
    const pl_rect area = worker->painter.area;
    for (int32_t y = area.y0; y < area.y1; y++) {
        const bool is_border = y == bounds.y0 || y == bounds.y1 - 1;
        if (worker->painter.is_adaptive)
            raster_paint_bordered_row(worker, (raster_row){.y = y, .x0 = area.x0, .x1 = area.x1},
                                      (raster_range){bounds.x0 + 1, is_border ? 0 : bounds.x1 - 1});
        else
            raster_paint_spans(worker, &(raster_span){y, area.x0, area.x1}, 1);
    }
}

pl_status raster_draw_shape(raster_worker *worker, const raster_item *item)
{
    if (worker->painter.black_rop == PL_ROP_D)
        return PL_OK;
    if (item->mark->kind == PL_MARK_RECT) {
        draw_rect(worker, item->bounds);
        return PL_OK;
    }
    const raster_edges *shape = raster_kept_edges(worker, item->mark);
    if (!shape) {
        PL_TRY(make_edges(worker, item));
        shape = &worker->edges;
    }
    return raster_paint_edges(worker, shape, worker->prepared->renderer->graphics_detail);
}
