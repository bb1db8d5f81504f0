#include "pl/page/paint.h"

static void destroy_pattern(void *object)
{
    pl_pattern *pattern = object;
    pl_drop(pattern->tile);
    pl_free(pattern);
}

pl_status pl_pattern_new(pl_context *context, const pl_image *tile, const pl_matrix *to_device,
                         const pl_pattern **pattern)
{
    pl_pattern *made = pl_object_new(context, sizeof *made, destroy_pattern);
    if (!made)
        return PL_ERROR_MEMORY;
    made->tile = pl_keep(tile);
    made->to_device = *to_device;
    *pattern = made;
    return PL_OK;
}

pl_paint pl_paint_default(pl_object_kind kind)
{
    static const pl_screen screens[] = {[PL_OBJECT_TEXT] = PL_SCREEN_HIGH_LPI,
                                        [PL_OBJECT_VECTOR] = PL_SCREEN_MEDIUM_LPI,
                                        [PL_OBJECT_RASTER] = PL_SCREEN_LOW_LPI};
    return (pl_paint){.halftone.screen = screens[kind], .kind = kind, .rop = PL_ROP_DEFAULT};
}

static bool same_halftone(const pl_halftone *a, const pl_halftone *b)
{
    return a->dither == b->dither && a->origin_x == b->origin_x && a->origin_y == b->origin_y &&
           a->screen == b->screen && a->is_linear == b->is_linear &&
           a->is_adaptive == b->is_adaptive;
}

static bool same_controls(const pl_colour_controls *a, const pl_colour_controls *b)
{
    return a->trapping == b->trapping && a->is_process_black == b->is_process_black &&
           a->is_vivid == b->is_vivid;
}

bool pl_paint_equal(const pl_paint *a, const pl_paint *b)
{
    return a->colour == b->colour && a->pattern == b->pattern && a->clip == b->clip &&
           a->kind == b->kind && a->rop == b->rop &&
           a->is_source_transparent == b->is_source_transparent &&
           a->is_pattern_transparent == b->is_pattern_transparent &&
           a->fills_glyph_box == b->fills_glyph_box && same_halftone(&a->halftone, &b->halftone) &&
           same_controls(&a->controls, &b->controls);
}

uint64_t pl_rop_apply(uint8_t rop, uint64_t destination, uint64_t source, uint64_t texture)
{
    uint64_t result = 0;
    for (int term = 0; term < 8; term++)
        if (rop >> term & 1)
            result |= (term & 4 ? texture : ~texture) & (term & 2 ? source : ~source) &
                      (term & 1 ? destination : ~destination);
    return result;
}
