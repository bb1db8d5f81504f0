/* From a palette's components to what is printed: lookup tables, the colour space, gamma, and the
 * render algorithm with its screen. */
#include <string.h>

#include "pcl/state.h"

typedef enum colour_mapping { AS_IT_IS, GRAY, PRIMARIES, BLACK_AND_WHITE_SWAPPED } colour_mapping;

/* In place of a pl_screen. */
enum { DEFAULT_SCREEN = PL_SCREEN_COUNT, USER_DITHER };

static const struct algorithm {
    colour_mapping mapping;
    uint8_t screen;
} algorithms[PCL_RENDER_ALGORITHMS] = {
    {AS_IT_IS, PL_SCREEN_HIGH_LPI},
    {PRIMARIES, PL_SCREEN_THRESHOLD},
    {BLACK_AND_WHITE_SWAPPED, PL_SCREEN_THRESHOLD},
    {AS_IT_IS, DEFAULT_SCREEN},
    {AS_IT_IS, PL_SCREEN_NOISE},
    {GRAY, DEFAULT_SCREEN},
    {GRAY, PL_SCREEN_NOISE},
    {AS_IT_IS, PL_SCREEN_MEDIUM_LPI},
    {GRAY, PL_SCREEN_MEDIUM_LPI},
    {AS_IT_IS, USER_DITHER},
    {GRAY, USER_DITHER},
    {AS_IT_IS, PL_SCREEN_DISPERSED},
    {GRAY, PL_SCREEN_DISPERSED},
    {AS_IT_IS, PL_SCREEN_NOISE},
    {GRAY, PL_SCREEN_NOISE},
    {AS_IT_IS, PL_SCREEN_MEDIUM_LPI},
    {GRAY, PL_SCREEN_HIGH_LPI},
    {GRAY, PL_SCREEN_MEDIUM_LPI},
    {AS_IT_IS, PL_SCREEN_LOW_LPI},
    {GRAY, PL_SCREEN_LOW_LPI},
};

static void look_up(const pcl_lookup *lookup, uint8_t *triples, size_t count)
{
    if (lookup == NULL)
        return;
    for (uint8_t *triple = triples; count > 0; count--, triple += 3)
        for (size_t i = 0; i < 3; i++)
            triple[i] = lookup->tables[i][triple[i]];
}

static void map_colours(colour_mapping mapping, uint8_t *triples, size_t count)
{
    if (mapping == AS_IT_IS)
        return;
    for (uint8_t *triple = triples; count > 0; count--, triple += 3) {
        const pl_rgb colour = pl_rgb_of(triple[0], triple[1], triple[2]);
        if (mapping == GRAY)
            memset(triple, pl_rgb_luminance(colour), 3);
        else if (mapping == BLACK_AND_WHITE_SWAPPED)
            memset(triple, colour == PL_BLACK ? UINT8_MAX : 0, 3);
        else
            for (size_t i = 0; i < 3; i++)
                triple[i] = triple[i] > INT8_MAX ? UINT8_MAX : 0;
    }
}

static void to_device_rgb(pcl_state *state, uint8_t *triples, size_t count)
{
    const pcl_palette *palette = pcl_active_palette(state);
    if (palette->space.kind == PCL_DEVICE_RGB)
        return;
    look_up(palette->lookups[palette->space.kind], triples, count);
    if (palette->space.kind == PCL_DEVICE_CMY)
        for (size_t i = 0; i < 3 * count; i++)
            triples[i] = (uint8_t)~triples[i];
    else if (palette->space.id != 0)
        pcl_transform_colours(&state->palettes.transform, &palette->space,
                              state->environment.colour.illuminant, triples, count);
}

static void render(const pcl_state *state, uint8_t *triples, size_t count)
{
    const pcl_palette *palette = pcl_active_palette(state);
    look_up(palette->lookups[PCL_DEVICE_RGB], triples, count);
    look_up(palette->gamma, triples, count);
    map_colours(algorithms[palette->rendering.algorithm].mapping, triples, count);
    map_colours(state->environment.colour.is_monochrome ? GRAY : AS_IT_IS, triples, count);
}

pl_rgb pcl_palette_colour(pcl_state *state, uint32_t index)
{
    const pcl_palette *palette = pcl_active_palette(state);
    pcl_entry entry = palette->entries[index & (palette->size - 1)];
    if (!entry.is_device_rgb)
        to_device_rgb(state, entry.components, 1);
    render(state, entry.components, 1);
    return pl_rgb_of(entry.components[0], entry.components[1], entry.components[2]);
}

uint64_t pcl_palette_identity(const pcl_state *state)
{
    return pcl_active_palette(state)->object.id << 25 |
           (uint64_t)state->environment.colour.is_monochrome << 24;
}

pl_rgb pcl_foreground_colour(const pcl_state *state)
{
    const pl_rgb colour = state->environment.colour.foreground.colour;
    return state->environment.colour.is_monochrome ? pl_rgb_luminance(colour) * 0x010101U : colour;
}

/* In the device-independent spaces, a pixel's 0 to 255 already spans the range. */
static bool needs_scaling(const pcl_colour_space *space)
{
    for (size_t i = 0; i < 3 && space->id == 0; i++)
        if (space->low[i] != 0 || space->high[i] != UINT8_MAX)
            return true;
    return false;
}

bool pcl_pixels_need_converting(const pcl_state *state)
{
    const pcl_palette *palette = pcl_active_palette(state);
    return needs_scaling(&palette->space) || palette->space.kind == PCL_DEVICE_CMY ||
           palette->space.id != 0 || palette->lookups[palette->space.kind] ||
           palette->lookups[PCL_DEVICE_RGB] || palette->gamma ||
           algorithms[palette->rendering.algorithm].mapping != AS_IT_IS ||
           state->environment.colour.is_monochrome;
}

void pcl_convert_pixels(pcl_state *state, uint8_t *pixels, size_t count)
{
    const pcl_colour_space *space = &pcl_active_palette(state)->space;
    if (needs_scaling(space))
        for (size_t i = 0; i < 3 * count; i++)
            pixels[i] = pcl_scale_component(space, i % 3, pixels[i]);
    to_device_rgb(state, pixels, count);
    render(state, pixels, count);
}

static pl_status turn_dither(pcl_state *state, const pl_dither *dither)
{
    pcl_palettes *palettes = &state->palettes;
    const pl_orientation orientation = state->environment.layout.sheet.orientation;
    if (palettes->unturned_id == dither->object.id && palettes->turned_for == orientation)
        return PL_OK;
    const pl_dither_source source = {.thresholds = dither->thresholds,
                                     .width = dither->width,
                                     .height = dither->height,
                                     .planes = dither->planes,
                                     .row_size = (size_t)dither->width,
                                     .quarter_turns = (int32_t)orientation};
    const pl_dither *turned = NULL;
    PL_TRY(pl_dither_new(state->context, &source, &turned));
    pl_drop(palettes->turned_dither);
    palettes->turned_dither = turned;
    palettes->unturned_id = dither->object.id;
    palettes->turned_for = orientation;
    return PL_OK;
}

pl_status pcl_choose_halftone(pcl_state *state, const pcl_rendering *rendering,
                              pl_halftone *halftone)
{
    const uint8_t screen = algorithms[rendering->algorithm].screen;
    if (screen < PL_SCREEN_COUNT)
        halftone->screen = (pl_screen)screen;
    if (screen != USER_DITHER || rendering->dither == NULL)
        return PL_OK;
    PL_TRY(turn_dither(state, rendering->dither));
    const pl_point origin =
        pcl_snap(pl_transform(&state->geometry.logical_to_device, (pl_point){0, 0}));
    halftone->dither = state->palettes.turned_dither;
    halftone->origin_x = pl_round(origin.x);
    halftone->origin_y = pl_round(origin.y);
    return PL_OK;
}
