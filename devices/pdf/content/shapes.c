#include "devices/pdf/content/shapes.h"

#include <math.h>

#include "devices/pdf/content/images.h"
#include "devices/pdf/content/paths.h"
#include "devices/pdf/syntax.h"
#include "devices/raster/stroke.h"

enum { PDF_BUTT_CAP, PDF_ROUND_CAP, PDF_SQUARE_CAP };
enum { PDF_MITER_JOIN, PDF_ROUND_JOIN, PDF_BEVEL_JOIN };

enum {
    THIN_LINE = 3, /* pixels, up to which a round cap or join differs from a triangle by none */
    DASHES_MAX = 32
};

/* A pen as PDF has it, in device pixels. */
typedef struct line_style {
    double width, miter_limit;
    int32_t cap, join;
    const pl_pen *dashed; /* NULL for a solid line */
    double scale;         /* of its lengths */
} line_style;

static void set_dashes(pdf_canvas *canvas, const line_style *style)
{
    const pl_pen *pen = style->dashed;
    uint64_t hash = 0;
    double period = 0;
    if (pen) {
        const double placing[] = {style->scale, pen->dash_offset};
        hash = pl_hash(pl_hash(0, placing, sizeof placing), pen->dashes,
                       pen->dash_count * sizeof *pen->dashes) |
               1;
    }
    if (hash == canvas->state.dashes)
        return;
    canvas->state.dashes = hash;
    pl_buffer *out = pdf_canvas_change(canvas);
    pdf_print(out, "[");
    for (uint32_t i = 0; pen && i < pen->dash_count; i++) {
        pdf_print(out, "%.3f ", pen->dashes[i] * style->scale);
        period += 2 * pen->dashes[i]; /* twice, as an odd count needs */
    }
    const double phase = pen ? fmod(fmod(pen->dash_offset, period) + period, period) : 0;
    pdf_print(out, "]%.3f d\n", phase * style->scale);
}

static void set_line_style(pdf_canvas *canvas, const line_style *style)
{
    pdf_graphics_state *state = &canvas->state;
    if (state->line_width != style->width)
        pdf_print(pdf_canvas_change(canvas), "%.2f w\n", style->width);
    if (state->cap != style->cap)
        pdf_print(pdf_canvas_change(canvas), "%d J\n", style->cap);
    if (state->join != style->join)
        pdf_print(pdf_canvas_change(canvas), "%d j\n", style->join);
    if (style->join == PDF_MITER_JOIN && state->miter_limit != style->miter_limit) {
        pdf_print(pdf_canvas_change(canvas), "%.3f M\n", style->miter_limit);
        state->miter_limit = style->miter_limit;
    }
    state->line_width = style->width;
    state->cap = style->cap;
    state->join = style->join;
    set_dashes(canvas, style);
}

/* The factor by which the pen's matrix enlarges, if that is the same in all directions. */
static bool get_even_scale(const pl_matrix *matrix, double *scale)
{
    const double across = hypot(matrix->xx, matrix->xy), down = hypot(matrix->yx, matrix->yy);
    const double skew = matrix->xx * matrix->yx + matrix->xy * matrix->yy;
    *scale = (across + down) / 2;
    return fabs(across - down) <= 0.002 * *scale && fabs(skew) <= 0.002 * across * down;
}

static bool choose_cap(const pl_pen *pen, const pdf_corners *corners, line_style *style)
{
    const bool is_custom = pen->custom_cap.verb_count > 0;
    const bool is_shown = corners->has_open_end || corners->has_dot || pen->dash_count > 0;
    if (is_custom || pen->cap == PL_CAP_TRIANGLE) {
        style->cap = PDF_ROUND_CAP;
        return !is_shown || (!is_custom && style->width <= THIN_LINE);
    }
    style->cap = pen->cap == PL_CAP_ROUND    ? PDF_ROUND_CAP
                 : pen->cap == PL_CAP_SQUARE ? PDF_SQUARE_CAP
                                             : PDF_BUTT_CAP;
    /* PDF draws a dot only with a round cap. */
    return !corners->has_dot || style->cap == PDF_ROUND_CAP;
}

static bool choose_join(const pl_pen *pen, const pdf_corners *corners, line_style *style)
{
    style->miter_limit = fmax(pen->miter_limit, 1);
    style->join = pen->join == PL_JOIN_MITER || pen->join == PL_JOIN_CLIPPED_MITER ? PDF_MITER_JOIN
                  : pen->join == PL_JOIN_BEVEL                                     ? PDF_BEVEL_JOIN
                                                                                   : PDF_ROUND_JOIN;
    const bool is_thin = style->width <= THIN_LINE;
    switch (pen->join) {
    case PL_JOIN_CLIPPED_MITER:
        return is_thin || corners->longest_miter <= style->miter_limit;
    case PL_JOIN_NONE:
        return is_thin || !corners->has_join || pen->cap == PL_CAP_ROUND;
    case PL_JOIN_TRIANGLE:
        return is_thin || !corners->has_join;
    default:
        return true;
    }
}

/* Readers disagree about dashes shorter than a pixel, and give up on very long patterns. */
static bool choose_dashes(const pl_pen *pen, line_style *style)
{
    double period = 0;
    for (uint32_t i = 0; i < pen->dash_count; i++) {
        const bool is_drawn = i % 2 == 0 || pen->dash_count % 2 == 1;
        if (is_drawn && pen->dashes[i] * style->scale < 1 && style->cap != PDF_ROUND_CAP)
            return false;
        period += pen->dashes[i] * style->scale;
    }
    style->dashed = pen->dash_count > 0 ? pen : NULL;
    return !style->dashed || (period >= 1 && pen->dash_count <= DASHES_MAX);
}

static bool choose_style(const pl_mark *mark, line_style *style)
{
    const pl_pen *pen = mark->stroke.pen;
    const pdf_corners corners = pdf_find_corners(&mark->stroke.outline);
    const bool is_even = get_even_scale(&pen->to_device, &style->scale);
    const bool is_hairline = pen->width * 2 * style->scale <= 1 && pen->dash_count == 0;
    style->width = fmax(pen->width * style->scale, 1);
    return (is_even || is_hairline) && choose_cap(pen, &corners, style) &&
           choose_join(pen, &corners, style) && choose_dashes(pen, style);
}

/* The rasteriser never lets a thin area vanish, but a reader that smooths edges would. */
static void fill_outline(pdf_canvas *canvas, const pl_outline *outline, pl_fill_rule rule,
                         bool is_outlined, const pdf_ink *ink)
{
    static const line_style hairline = {.width = 1, .cap = PDF_ROUND_CAP, .join = PDF_ROUND_JOIN};
    pdf_set_ink(canvas, ink, false);
    if (is_outlined) {
        pdf_set_ink(canvas, ink, true);
        set_line_style(canvas, &hairline);
    }
    pl_buffer *out = pdf_canvas_at(canvas, PDF_OUTSIDE);
    pdf_put_outline(out, outline, NULL);
    pdf_print(out, "%s%s\n", is_outlined ? "b" : "f", rule == PL_EVEN_ODD ? "*" : "");
}

static void draw_stroke(pdf_canvas *canvas, const pl_mark *mark, const pdf_ink *ink)
{
    line_style style = {0};
    if (choose_style(mark, &style)) {
        pdf_set_ink(canvas, ink, true);
        set_line_style(canvas, &style);
        pl_buffer *out = pdf_canvas_at(canvas, PDF_OUTSIDE);
        pdf_put_outline(out, &mark->stroke.outline, NULL);
        pdf_print(out, "S\n");
        return;
    }
    pl_path area = {.context = canvas->studio->page->context};
    const pl_status status =
        raster_stroke_area(&mark->stroke.outline, mark->stroke.pen, mark->bounds, &area);
    const pl_outline outline = pl_path_outline(&area);
    /* A stroke that passed a limit has been reported; the rest of the page is still good. */
    if (status == PL_ERROR_MEMORY)
        pdf_canvas_fail(canvas, status);
    if (status == PL_OK && outline.verb_count > 0)
        fill_outline(canvas, &outline, PL_NONZERO, pdf_is_sliver(&outline), ink);
    pl_path_release(&area);
}

/* The pixels of a mark that is an upright rectangle. */
static bool get_rect(const pl_mark *mark, pl_rect *rect)
{
    pl_box box;
    *rect = mark->bounds;
    if (mark->kind == PL_MARK_RECT)
        return true;
    if (!pl_outline_is_box(&mark->fill.outline, &box))
        return false;
    const bool is_touched = mark->fill.pixels == PL_PIXELS_TOUCHED;
    *rect = pl_rect_intersect(is_touched ? pl_box_cover(box) : pl_box_round(box), mark->bounds);
    return !pl_rect_is_empty(*rect);
}

void pdf_draw_shape(pdf_canvas *canvas, const pl_mark *mark, const pdf_ink *ink)
{
    pl_rect rect;
    if (mark->kind == PL_MARK_STROKE) {
        draw_stroke(canvas, mark, ink);
    } else if (get_rect(mark, &rect)) {
        pdf_set_ink(canvas, ink, false);
        pl_buffer *out = pdf_canvas_at(canvas, PDF_OUTSIDE);
        pdf_put_rect(out, rect);
        pdf_print(out, "f\n");
    } else {
        const pl_outline *outline = &mark->fill.outline;
        fill_outline(canvas, outline, mark->fill.rule,
                     mark->fill.pixels == PL_PIXELS_TOUCHED && pdf_is_sliver(outline), ink);
    }
}

void pdf_clip_to_shape(pl_buffer *out, const pl_mark *mark)
{
    pl_rect rect;
    const bool is_rect = get_rect(mark, &rect);
    if (is_rect)
        pdf_put_rect(out, rect);
    else
        pdf_put_outline(out, &mark->fill.outline, NULL);
    pdf_print(out, !is_rect && mark->fill.rule == PL_EVEN_ODD ? "W* n\n" : "W n\n");
}
