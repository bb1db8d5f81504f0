#include "pcl/hpgl/marks.h"

#include <math.h>

#include "pcl/hpgl/pens.h"
#include "pcl/hpgl/view.h"
#include "pcl/page.h"

/* In pixels. A hairline between two pixels takes the one to its left or above, as in GhostPCL. */
#define HAIRLINE_SHIFT (-1.0 / 64)

/* NULL for a solid colour, which also stands in for a pattern that was never defined. */
static pl_status find_tile(hpgl_state *hpgl, const hpgl_texture *texture, const pcl_tile **tile)
{
    const int32_t option = texture->options[texture->kind];
    *tile = NULL;
    switch (texture->kind) {
    case HPGL_SHADED:
        return pcl_shading_tile(hpgl->pcl, option, tile);
    case HPGL_PCL_CROSS_HATCH:
        return pcl_cross_hatch_tile(hpgl->pcl, option, tile);
    case HPGL_PCL_PATTERN:
        *tile = pcl_user_tile(hpgl->pcl, option);
        return PL_OK;
    case HPGL_RASTER_FILL:
        if (option >= 1 && option <= HPGL_RASTER_FILLS)
            *tile = hpgl->fills.raster_fills[option - 1];
        return PL_OK;
    default:
        return PL_OK;
    }
}

/* Patterns turn with PCL's page, which on a plotter lies across the sheet, and with RO. */
static int32_t pattern_turns(const hpgl_state *hpgl)
{
    const pl_matrix *axes = hpgl->dialect == HPGL_IN_RTL ? &hpgl->pcl->geometry.logical_to_device
                                                         : &hpgl->view.frame_to_device;
    const int32_t page_turns = pl_round(atan2(-axes->xy, axes->xx) / (PL_PI / 2));
    return (page_turns + 4 + hpgl->coordinates.quarter_turns) % 4;
}

pl_status hpgl_make_paint(hpgl_state *hpgl, uint32_t pen, const hpgl_texture *texture,
                          pl_object_kind kind, pl_paint *paint)
{
    PL_TRY(pcl_base_paint(hpgl->pcl, kind, paint));
    PL_TRY(hpgl_get_clip(hpgl, paint->clip, &paint->clip));
    paint->colour = hpgl_colour_of_pen(hpgl, pen);
    paint->is_source_transparent = true;
    paint->is_pattern_transparent = hpgl->is_transparent;
    if (!texture || texture->kind == HPGL_SOLID)
        return PL_OK;

    pcl_tiling tiling = {.ink = paint->colour,
                         .origin = pl_transform(&hpgl->view.to_device, hpgl->fills.anchor),
                         .quarter_turns = pattern_turns(hpgl)};
    PL_TRY(find_tile(hpgl, texture, &tiling.tile));
    if (texture->kind == HPGL_RASTER_FILL && !texture->takes_pen_colour)
        tiling.ink = hpgl_colour_of_pen(hpgl, 1);
    return tiling.tile ? pcl_tile_pattern(hpgl->pcl, &tiling, &paint->pattern) : PL_OK;
}

static pl_status place_outline(hpgl_state *hpgl, const pl_outline *outline, double shift,
                               pl_outline *placed)
{
    pl_matrix to_device = hpgl->view.to_device;
    to_device.tx += shift;
    to_device.ty += shift;
    pl_path_clear(&hpgl->on_device);
    pl_path_append(&hpgl->on_device, outline, &to_device);
    *placed = pl_path_outline(&hpgl->on_device);
    return hpgl->on_device.status;
}

pl_status hpgl_outline_on_device(hpgl_state *hpgl, const pl_outline *outline, pl_outline *placed)
{
    return place_outline(hpgl, outline, 0, placed);
}

/* Adds the part of a box of plotter space that the window shows. */
static void survey_box(hpgl_state *hpgl, const pl_paint *paint, pl_box box, double reach)
{
    hpgl->survey->is_marked = true;
    if (!paint->pattern && paint->colour == PL_WHITE)
        return;
    box = (pl_box){box.x0 - reach, box.y0 - reach, box.x1 + reach, box.y1 + reach};
    if (hpgl->coordinates.has_window) {
        box = hpgl_box_intersection(box, hpgl_window(hpgl));
        if (box.x0 > box.x1 || box.y0 > box.y1)
            return;
    }
    const pl_matrix turn = hpgl_turn_matrix(hpgl);
    box = pl_transform_box(&turn, box);
    hpgl_survey *survey = hpgl->survey;
    survey->ink = survey->has_ink ? hpgl_box_union(survey->ink, box) : box;
    survey->has_ink = true;
}

pl_status hpgl_mark_page(hpgl_state *hpgl)
{
    pl_page *page;
    PL_TRY(pcl_get_page(hpgl->pcl, &page));
    page->is_marked = true;
    return PL_OK;
}

pl_status hpgl_put_fill(hpgl_state *hpgl, const pl_paint *paint, const pl_outline *outline,
                        pl_fill_rule rule)
{
    if (hpgl->survey) {
        survey_box(hpgl, paint, pl_outline_bounds(outline), 0);
        return PL_OK;
    }
    pl_page *page;
    pl_outline placed;
    pl_box box;
    PL_TRY(pcl_get_page(hpgl->pcl, &page));
    PL_TRY(hpgl_outline_on_device(hpgl, outline, &placed));
    if (!pl_outline_is_box(&placed, &box))
        return pl_page_add_fill(page, paint, &placed, rule, PL_PIXELS_CENTRED);

    /* Grid-centred placement leaves out the last row and column; no rectangle vanishes. */
    pl_rect rect = pl_box_round(box);
    const int32_t less = hpgl->pcl->environment.model.is_grid_centred;
    if (box.x1 > box.x0 && box.y1 > box.y0)
        rect = (pl_rect){rect.x0, rect.y0, PL_MAX(rect.x1 - less, rect.x0 + 1),
                         PL_MAX(rect.y1 - less, rect.y0 + 1)};
    return pl_page_add_rect(page, paint, rect);
}

/* A screen leaves little of a thin line in a light colour, so a bare plot's are black on a 1-bit
 * page. */
static pl_paint legible(const hpgl_state *hpgl, const pl_paint *paint)
{
    pl_paint result = *paint;
    if (hpgl->dialect == HPGL_BARE && paint->colour != PL_WHITE &&
        pl_host_device(hpgl->pcl->host)->colour == PL_MONO)
        result.colour = PL_BLACK;
    return result;
}

pl_status hpgl_put_stroke(hpgl_state *hpgl, const pl_paint *paint, const pl_outline *outline,
                          const pl_pen *pen)
{
    if (hpgl->survey) {
        const bool is_mitred = pen->join == PL_JOIN_MITER || pen->join == PL_JOIN_CLIPPED_MITER;
        const double reach = pen->width * (is_mitred ? fmax(pen->miter_limit / 2, 1) : 1);
        survey_box(hpgl, paint, pl_outline_bounds(outline), fmin(reach, pen->width * 10));
        return PL_OK;
    }
    pl_page *page;
    pl_outline placed;
    PL_TRY(pcl_get_page(hpgl->pcl, &page));
    const bool is_hairline = pen->width <= hpgl->view.pixel;
    PL_TRY(place_outline(hpgl, outline, is_hairline ? HAIRLINE_SHIFT : 0, &placed));
    const pl_paint shown =
        is_hairline || pen->width <= HPGL_THIN_LINE ? legible(hpgl, paint) : *paint;
    return pl_page_add_stroke(page, &shown, &placed, pen);
}

pl_status hpgl_put_glyph(hpgl_state *hpgl, const pl_paint *paint, const pl_strike *strike,
                         const pl_glyph *glyph, pl_point origin)
{
    const pl_point at = pl_transform(&hpgl->view.to_device, origin);
    if (hpgl->survey) {
        const pl_rect ink = glyph->bounds;
        const pl_box box = {at.x + ink.x0, at.y + ink.y0, at.x + ink.x1, at.y + ink.y1};
        pl_matrix back;
        if (!pl_rect_is_empty(ink) && pl_invert(&hpgl->view.to_device, &back))
            survey_box(hpgl, paint, pl_transform_box(&back, box), 0);
        return PL_OK;
    }
    pl_page *page;
    const pl_placed_glyph placed = {glyph, (float)pl_clamp_coordinate(at.x),
                                    (float)pl_clamp_coordinate(at.y)};
    PL_TRY(pcl_get_page(hpgl->pcl, &page));
    const pl_paint shown = legible(hpgl, paint);
    return pl_page_add_glyphs(page, &shown, strike, &placed, 1);
}
