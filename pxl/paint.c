/* The print model's settings, and PaintPath. */
#include "pxl/state.h"

pl_paint pxl_paint_of(const pxl_state *xl, const pxl_source *source, pl_object_kind kind)
{
    const pxl_graphics *gs = &xl->gs;
    const pxl_screens *screens = kind == PL_OBJECT_RASTER ? gs->screens : source->screens;
    pl_paint paint = {
        .pattern = source->pattern,
        .clip = gs->clip,
        .halftone = screens->of[kind],
        .controls = gs->controls[kind],
        .colour = source->is_null || source->pattern != NULL ? PL_BLACK : source->colour,
        .kind = kind,
        .rop = gs->rop,
        .is_source_transparent = gs->is_source_transparent,
        /* Or a white brush that was left over would hide an image that does not use it. */
        .is_pattern_transparent = gs->is_pattern_transparent && pl_rop_uses_texture(gs->rop),
    };
    paint.halftone.is_adaptive = gs->is_adaptive[kind];
    return paint;
}

/* A box with no area paints nothing, but at less than the job's resolution it is left to be a
 * hairline, as its neighbours are that do not fall on the border of a pixel. */
bool pxl_is_on_pixels(const pxl_state *xl, pl_box box, pl_rect *pixels)
{
    *pixels = (pl_rect){pl_floor(box.x0), pl_floor(box.y0), pl_floor(box.x1), pl_floor(box.y1)};
    if (pixels->x0 != box.x0 || pixels->y0 != box.y0 || pixels->x1 != box.x1 ||
        pixels->y1 != box.y1)
        return false;
    return !pl_rect_is_empty(*pixels) || (xl->page->x_resolution >= xl->units_per_inch.x &&
                                          xl->page->y_resolution >= xl->units_per_inch.y);
}

pl_status pxl_fill_pixels(pxl_state *xl, pl_rect pixels)
{
    if (xl->gs.brush.is_null)
        return PL_OK;
    const pl_paint paint = pxl_paint_of(xl, &xl->gs.brush, PL_OBJECT_VECTOR);
    xl->has_marked_page = true;
    return pl_page_add_rect(xl->page, &paint, pixels);
}

pl_status pxl_fill_outline(pxl_state *xl, const pl_outline *outline, pl_fill_rule rule)
{
    pl_box box;
    pl_rect pixels;
    if (outline->verb_count == 0 || xl->gs.brush.is_null)
        return PL_OK;
    if (pl_outline_is_box(outline, &box) && pxl_is_on_pixels(xl, box, &pixels))
        return pxl_fill_pixels(xl, pixels);
    const pl_paint paint = pxl_paint_of(xl, &xl->gs.brush, PL_OBJECT_VECTOR);
    xl->has_marked_page = true;
    return pl_page_add_fill(xl->page, &paint, outline, rule, PL_PIXELS_TOUCHED);
}

pl_status pxl_paint_path(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    const pxl_graphics *gs = &xl->gs;
    const pl_outline outline = pxl_current_outline(xl);
    PL_TRY(pxl_fill_outline(xl, &outline, gs->fill_mode));
    if (outline.verb_count == 0 || gs->pen.is_null)
        return PL_OK;
    const pl_paint paint = pxl_paint_of(xl, &gs->pen, PL_OBJECT_VECTOR);
    const pl_pen pen = pxl_current_pen(xl);
    xl->has_marked_page = true;
    return pl_page_add_stroke(xl->page, &paint, &outline, &pen);
}

pl_status pxl_set_fill_mode(pxl_state *xl, const pxl_command *command)
{
    xl->gs.fill_mode = pxl_integer(command, aFillMode) == eEvenOdd ? PL_EVEN_ODD : PL_NONZERO;
    return PL_OK;
}

pl_status pxl_set_rop(pxl_state *xl, const pxl_command *command)
{
    xl->gs.rop = (uint8_t)pxl_integer(command, aROP3);
    return PL_OK;
}

pl_status pxl_set_source_tx_mode(pxl_state *xl, const pxl_command *command)
{
    xl->gs.is_source_transparent = pxl_integer(command, aTxMode) == eTransparent;
    return PL_OK;
}

pl_status pxl_set_pattern_tx_mode(pxl_state *xl, const pxl_command *command)
{
    xl->gs.is_pattern_transparent = pxl_integer(command, aTxMode) == eTransparent;
    return PL_OK;
}
