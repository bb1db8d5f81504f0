/* Adding marks to a page. */
#include "pl/page/page.h"

#include <math.h>
#include <string.h>

#include "pl/page/effort.h"
#include "pl/page/packing.h"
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

/* As finely as shapes are scanned. */
static double in_subpixels(double value)
{
    enum { STEPS = 256 };
    const int32_t whole = pl_floor(value);
    return whole + (double)pl_round((value - whole) * STEPS) / STEPS;
}

/* The pixels of a fill that is an upright box. One that is cut stays a fill, so that adaptive
 * halftoning does not take the cut for its edge. */
static bool snap_box(const pl_outline *outline, pl_pixel_rule pixels, pl_rect visible,
                     pl_rect *rect)
{
    pl_box box;
    if (!pl_outline_is_box(outline, &box))
        return false;
    box = (pl_box){in_subpixels(box.x0), in_subpixels(box.y0), in_subpixels(box.x1),
                   in_subpixels(box.y1)};
    *rect = pixels == PL_PIXELS_TOUCHED ? pl_box_cover(box) : pl_box_round(box);
    return box.x0 < box.x1 && box.y0 < box.y1 && rect->x0 >= visible.x0 && rect->y0 >= visible.y0 &&
           rect->x1 <= visible.x1 && rect->y1 <= visible.y1;
}

pl_status pl_page_add_fill(pl_page *page, const pl_paint *paint, const pl_outline *outline,
                           pl_fill_rule rule, pl_pixel_rule pixels)
{
    if (outline->point_count < 2)
        return PL_OK;
    pl_rect rect;
    if (page->snaps_boxes && snap_box(outline, pixels, visible_area(page, paint), &rect))
        return pl_page_add_rect(page, paint, rect);
    pl_mark mark = {.kind = PL_MARK_FILL,
                    .bounds = cover_widened(pl_outline_bounds(outline), 1, 1),
                    .fill = {.rule = rule, .pixels = pixels}};
    if (!admit(page, paint, &mark))
        return PL_OK;
    PL_TRY(pl_outline_copy(&page->storage->arena, outline, &mark.fill.outline));
    PL_TRY(pl_page_charge_path(page, &mark));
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
    PL_TRY(pl_page_charge_path(page, &mark));
    return append(page, paint, &mark);
}

/* A turned image is read across its rows, so it is never packed. */
static pl_status hold_image(pl_page *page, pl_mark *mark)
{
    pl_image *packed = NULL;
    if (page->packs_images && mark->image.to_device->xy == 0)
        PL_TRY(pl_image_pack(mark->image.image, &packed));
    if (packed)
        mark->image.image = packed;
    page->storage->image_bytes += mark->image.image->storage.size;
    const pl_status status = pl_page_hold(page, mark->image.image);
    pl_drop(packed);
    return status;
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
    PL_TRY(hold_image(page, &mark));
    return append(page, paint, &mark);
}

static bool runs_across(const pl_strike *strike)
{
    return fabs(strike->to_device.xx) >= fabs(strike->to_device.xy);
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
    const bool is_level = runs_across(strike) ? previous->y == placed->y : previous->x == placed->x;
    return is_level ? last : NULL;
}

/* Glyphs that stand on one line. A space counts as one pixel of their bounds. */
typedef struct stretch {
    const pl_placed_glyph *glyphs;
    size_t count;
    pl_rect bounds;
    bool has_ink;
} stretch;

/* As many of the glyphs as share the line of the first. */
static stretch measure(const pl_placed_glyph *glyphs, size_t count, bool is_across)
{
    static const pl_rect one_pixel = {0, 0, 1, 1};
    pl_box box = {INFINITY, INFINITY, -INFINITY, -INFINITY};
    bool has_ink = false;
    size_t taken = 0;
    do {
        const pl_placed_glyph *placed = &glyphs[taken];
        const pl_rect *own = &placed->glyph->bounds;
        const bool is_ink = (own->x0 < own->x1) & (own->y0 < own->y1);
        /* Spaces come at random, so a branch would be mispredicted. */
        const pl_rect *ink = (const pl_rect *[]){&one_pixel, own}[is_ink];
        const double x = placed->x, y = placed->y;
        box = (pl_box){PL_MIN(box.x0, x + ink->x0), PL_MIN(box.y0, y + ink->y0),
                       PL_MAX(box.x1, x + ink->x1), PL_MAX(box.y1, y + ink->y1)};
        has_ink |= is_ink;
    } while (++taken < count &&
             (is_across ? glyphs[taken].y == glyphs->y : glyphs[taken].x == glyphs->x));
    const pl_rect bounds = {pl_round(box.x0), pl_round(box.y0), pl_round(box.x1), pl_round(box.y1)};
    return (stretch){glyphs, taken, bounds, has_ink};
}

static pl_status add_stretch(pl_page *page, const pl_paint *stored, const pl_strike *strike,
                             const stretch *line, pl_rect visible)
{
    const pl_rect bounds = pl_rect_intersect(visible, line->bounds);
    page->is_marked |= line->has_ink;
    if (pl_rect_is_empty(bounds))
        return PL_OK;
    pl_mark *run = run_to_continue(page, stored, strike, line->glyphs);
    if (run) {
        run->bounds = pl_rect_union(run->bounds, bounds);
        run->glyphs.count += (uint32_t)line->count;
    } else {
        pl_mark mark = {.kind = PL_MARK_GLYPHS,
                        .bounds = bounds,
                        .paint = stored,
                        .glyphs = {strike, (uint32_t)page->glyph_count, (uint32_t)line->count}};
        PL_TRY(pl_page_hold(page, strike));
        PL_TRY(append(page, NULL, &mark));
    }
    memcpy(page->glyphs + page->glyph_count, line->glyphs, line->count * sizeof *line->glyphs);
    page->glyph_count += line->count;
    return PL_OK;
}

static bool lies_within(pl_rect inner, pl_rect outer)
{
    return inner.x0 >= outer.x0 && inner.y0 >= outer.y0 && inner.x1 <= outer.x1 &&
           inner.y1 <= outer.y1;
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
    /* From a line that is not all visible on, glyphs are judged one by one. */
    bool is_cut = false;
    for (size_t done = 0; done < count;) {
        const stretch line = measure(glyphs + done, is_cut ? 1 : count - done, runs_across(strike));
        if (line.count > 1 && !lies_within(line.bounds, visible)) {
            is_cut = true;
            continue;
        }
        PL_TRY(add_stretch(page, stored, strike, &line, visible));
        done += line.count;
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
