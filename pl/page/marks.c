/* Adding marks to a page. */
#include "pl/page/page.h"

#include <math.h>

#include "pl/page/storage.h"

static pl_rect visible_area(const pl_page *page, const pl_paint *paint)
{
    return paint->clip ? pl_rect_intersect(page->printable, paint->clip->bounds) : page->printable;
}

/* Marks the page, cuts the mark's bounds, and says whether any of it can show. */
static bool admit(pl_page *page, const pl_paint *paint, pl_mark *mark)
{
    page->is_marked = true;
    mark->bounds = pl_rect_intersect(mark->bounds, visible_area(page, paint));
    return !pl_rect_is_empty(mark->bounds);
}

static pl_status append(pl_page *page, const pl_paint *paint, pl_mark *mark)
{
    if (paint && !(mark->paint = pl_page_store_paint(page, paint)))
        return PL_ERROR_MEMORY;
    PL_TRY(
        PL_RESERVE(page->context, page->marks, page->storage->mark_capacity, page->mark_count + 1));
    page->marks[page->mark_count++] = *mark;
    return PL_OK;
}

static pl_rect cover_widened(pl_box box, double x, double y)
{
    return pl_box_cover((pl_box){box.x0 - x, box.y0 - y, box.x1 + x, box.y1 + y});
}

pl_status pl_page_add_rect(pl_page *page, const pl_paint *paint, pl_rect rect)
{
    pl_mark mark = {.kind = PL_MARK_RECT, .bounds = rect};
    return admit(page, paint, &mark) ? append(page, paint, &mark) : PL_OK;
}

pl_status pl_page_add_fill(pl_page *page, const pl_paint *paint, const pl_outline *outline,
                           pl_fill_rule rule, pl_pixel_rule pixels)
{
    if (outline->point_count < 2)
        return PL_OK;
    pl_mark mark = {.kind = PL_MARK_FILL,
                    .bounds = cover_widened(pl_outline_bounds(outline), 1, 1),
                    .fill = {.rule = rule, .pixels = pixels}};
    if (!admit(page, paint, &mark))
        return PL_OK;
    PL_TRY(pl_outline_copy(&page->storage->arena, outline, &mark.fill.outline));
    return append(page, paint, &mark);
}

/* How far the stroke can reach from its centre line, in line widths. */
static double reach_in_widths(const pl_outline *outline, const pl_pen *pen)
{
    double reach = 0.75; /* a square cap's corner */
    const bool is_mitred = pen->join == PL_JOIN_MITER || pen->join == PL_JOIN_CLIPPED_MITER;
    if (is_mitred && outline->verb_count > 2)
        reach = fmax(reach, pen->miter_limit / 2 + 0.5);
    if (pen->custom_cap.verb_count) {
        const pl_box cap = pl_outline_bounds(&pen->custom_cap);
        reach = fmax(reach, hypot(fmax(-cap.x0, cap.x1), fmax(-cap.y0, cap.y1)));
    }
    return reach;
}

pl_status pl_page_add_stroke(pl_page *page, const pl_paint *paint, const pl_outline *outline,
                             const pl_pen *pen)
{
    if (outline->verb_count < 2)
        return PL_OK;
    const pl_matrix *m = &pen->to_device;
    const double reach = reach_in_widths(outline, pen);
    const double x = reach * fmax(1, fabs(pen->width) * (fabs(m->xx) + fabs(m->yx))) + 2;
    const double y = reach * fmax(1, fabs(pen->width) * (fabs(m->xy) + fabs(m->yy))) + 2;
    pl_mark mark = {.kind = PL_MARK_STROKE,
                    .bounds = cover_widened(pl_outline_bounds(outline), x, y)};
    if (!admit(page, paint, &mark))
        return PL_OK;
    mark.stroke.pen = pl_page_store_pen(page, pen);
    if (!mark.stroke.pen)
        return PL_ERROR_MEMORY;
    PL_TRY(pl_outline_copy(&page->storage->arena, outline, &mark.stroke.outline));
    return append(page, paint, &mark);
}

pl_status pl_page_add_image(pl_page *page, const pl_paint *paint, const pl_image *image,
                            const pl_matrix *to_device)
{
    pl_matrix inverse;
    if (image->height == 0 || !pl_invert(to_device, &inverse))
        return PL_OK;
    const pl_box box = pl_transform_box(to_device, (pl_box){0, 0, image->width, image->height});
    pl_mark mark = {.kind = PL_MARK_IMAGE, .bounds = pl_box_cover(box), .image.image = image};
    if (!admit(page, paint, &mark))
        return PL_OK;
    mark.image.to_device = pl_arena_copy(&page->storage->arena, to_device, sizeof *to_device);
    if (!mark.image.to_device)
        return PL_ERROR_MEMORY;
    PL_TRY(pl_page_hold(page, image));
    page->storage->image_bytes += image->storage.size;
    return append(page, paint, &mark);
}

/* The last mark, if it is a run that a glyph at `placed` continues along its line. */
static pl_mark *run_to_continue(pl_page *page, const pl_paint *stored, const pl_strike *strike,
                                const pl_placed_glyph *placed)
{
    pl_mark *last = page->mark_count ? &page->marks[page->mark_count - 1] : NULL;
    if (!last || last->kind != PL_MARK_GLYPHS || last->paint != stored ||
        last->glyphs.strike != strike)
        return NULL;
    const pl_placed_glyph *previous = &page->glyphs[page->glyph_count - 1];
    const bool runs_across = fabs(strike->to_device.xx) >= fabs(strike->to_device.xy);
    return (runs_across ? previous->y == placed->y : previous->x == placed->x) ? last : NULL;
}

pl_status pl_page_add_glyphs(pl_page *page, const pl_paint *paint, const pl_strike *strike,
                             const pl_placed_glyph *glyphs, size_t count)
{
    const pl_paint *stored = pl_page_store_paint(page, paint);
    if (!stored)
        return PL_ERROR_MEMORY;
    PL_TRY(PL_RESERVE(page->context, page->glyphs, page->storage->glyph_capacity,
                      page->glyph_count + count));
    const pl_rect visible = visible_area(page, paint);

    for (size_t i = 0; i < count; i++) {
        const pl_placed_glyph *placed = &glyphs[i];
        const int32_t x = pl_round(placed->x), y = pl_round(placed->y);
        const pl_rect ink = placed->glyph->bounds;
        const bool is_space = pl_rect_is_empty(ink);
        page->is_marked |= !is_space;
        const pl_rect bounds = pl_rect_intersect(
            visible, is_space ? (pl_rect){x, y, x + 1, y + 1}
                              : (pl_rect){x + ink.x0, y + ink.y0, x + ink.x1, y + ink.y1});
        if (pl_rect_is_empty(bounds))
            continue;

        pl_mark *run = run_to_continue(page, stored, strike, placed);
        if (run) {
            run->bounds = pl_rect_union(run->bounds, bounds);
            run->glyphs.count++;
        } else {
            pl_mark mark = {.kind = PL_MARK_GLYPHS,
                            .bounds = bounds,
                            .paint = stored,
                            .glyphs = {strike, (uint32_t)page->glyph_count, 1}};
            PL_TRY(pl_page_hold(page, strike));
            PL_TRY(append(page, NULL, &mark));
        }
        page->glyphs[page->glyph_count++] = *placed;
    }
    return PL_OK;
}

pl_status pl_page_add_form(pl_page *page, const pl_page *form)
{
    pl_mark mark = {.kind = PL_MARK_FORM, .form = form};
    page->is_marked |= form->is_marked;
    for (size_t i = 0; i < form->mark_count; i++)
        mark.bounds = pl_rect_union(mark.bounds, form->marks[i].bounds);
    if (pl_rect_is_empty(mark.bounds))
        return PL_OK;
    PL_TRY(pl_page_hold(page, form));
    return append(page, NULL, &mark);
}
