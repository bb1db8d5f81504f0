#include "devices/raster/style.h"

/* All that a style depends on, with no padding. What cannot show on this output is left 0. */
typedef struct style_key {
    uint64_t dither;
    int32_t origin_x, origin_y;
    uint8_t is_screened, screen, is_linear, is_adaptive, is_vivid, trapping, is_process_black,
        is_image;
} style_key;

static style_key key_of(const raster *renderer, const pl_paint *paint, bool has_tones)
{
    const pl_halftone *halftone = &paint->halftone;
    style_key key = {.is_screened = renderer->is_screened && (has_tones || renderer->has_tags),
                     .is_vivid =
                         renderer->depth == RASTER_RGB && has_tones && paint->controls.is_vivid};
    if (key.is_screened) {
        key.origin_x = halftone->origin_x;
        key.origin_y = halftone->origin_y;
        key.dither = halftone->dither ? halftone->dither->object.id : 0;
        key.screen = halftone->dither ? 0 : (uint8_t)halftone->screen;
        key.is_linear = halftone->is_linear;
        key.is_adaptive =
            halftone->is_adaptive && !halftone->dither && raster_is_clustered(halftone->screen);
    }
    if (raster_is_cmyk(renderer->format)) {
        key.trapping = (uint8_t)paint->controls.trapping;
        key.is_process_black = paint->controls.is_process_black;
        key.is_image = paint->kind == PL_OBJECT_RASTER;
    }
    return key;
}

static pl_status find_screen(raster_styles *styles, const pl_halftone *halftone,
                             const raster_screen **screen)
{
    const pl_dither *dither = halftone->dither;
    if (!dither)
        return raster_get_screen(styles->renderer, halftone, styles->resolution, screen);
    *screen = pl_map_get(&styles->dithers, dither->object.id);
    if (*screen)
        return PL_OK;
    raster_screen *made = raster_screen_new_downloaded(styles->renderer->context, dither);
    if (!made || pl_map_put(&styles->dithers, dither->object.id, made) != PL_OK) {
        pl_free(made);
        return PL_ERROR_MEMORY;
    }
    *screen = made;
    return PL_OK;
}

static pl_status resolve(raster_styles *styles, const pl_halftone *halftone, const style_key *key,
                         raster_style *style)
{
    const raster_screen *screen = NULL;
    *style = (raster_style){.trapping = (pl_trapping)key->trapping,
                            .is_process_black = key->is_process_black,
                            .is_image = key->is_image};
    if (key->is_screened) {
        PL_TRY(find_screen(styles, halftone, &screen));
        style->screen = raster_screen_place(screen, key->origin_x, key->origin_y);
    }
    if (key->is_adaptive) {
        PL_TRY(raster_get_fine_screen(styles->renderer, &screen));
        style->fine = raster_screen_place(screen, key->origin_x, key->origin_y);
    }
    return key->is_vivid ? raster_get_vivid(styles->renderer, &style->vivid) : PL_OK;
}

pl_status raster_styles_find(raster_styles *styles, const pl_paint *paint, bool has_tones,
                             const raster_style **style)
{
    const style_key key = key_of(styles->renderer, paint, has_tones);
    const pl_bytes name = {(const uint8_t *)&key, sizeof key};
    *style = pl_dictionary_get(&styles->known, name);
    if (*style)
        return PL_OK;
    raster_style *made = pl_arena_alloc(&styles->storage, sizeof *made);
    if (!made)
        return PL_ERROR_MEMORY;
    PL_TRY(resolve(styles, &paint->halftone, &key, made));
    /* When the tags run out, further styles are finished as paper's is. */
    if (styles->count < RASTER_TAG_EDGE) {
        PL_TRY(PL_RESERVE(styles->renderer->context, styles->by_tag, styles->capacity,
                          styles->count + 1));
        made->tag = (raster_tag)styles->count;
        styles->by_tag[styles->count++] = made;
    }
    styles->most_trapping = PL_MAX(styles->most_trapping, made->trapping);
    *style = made;
    return pl_dictionary_put(&styles->known, name, made);
}

pl_status raster_styles_init(raster_styles *styles, const raster *renderer, double resolution)
{
    pl_context *context = renderer->context;
    *styles = (raster_styles){.renderer = renderer,
                              .resolution = resolution,
                              .known.chains.context = context,
                              .dithers.context = context,
                              .storage.context = context};
    const pl_paint paper = {.halftone.screen = PL_SCREEN_MEDIUM_LPI, .kind = PL_OBJECT_VECTOR};
    const raster_style *first = NULL;
    return raster_styles_find(styles, &paper, false, &first);
}

void raster_styles_release(raster_styles *styles)
{
    pl_free(styles->by_tag);
    pl_dictionary_release(&styles->known, NULL);
    pl_map_release(&styles->dithers, pl_free);
    pl_arena_release(&styles->storage);
}
