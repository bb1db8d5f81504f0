#include "pcl/palette.h"

#include <string.h>

#include "pcl/state.h"

enum { RED = 1, GREEN = 2, BLUE = 4, WHITE = RED | GREEN | BLUE, PEN_BITS = 3 };

/* Which of red, green and blue are on. */
static uint32_t default_primaries(pcl_default_colours colours, uint32_t size, uint32_t index)
{
    static const uint8_t pens[] = {WHITE,       0,    RED,        GREEN,
                                   RED | GREEN, BLUE, RED | BLUE, GREEN | BLUE};
    if (colours == PCL_KCMY_COLOURS)
        return index & 1 ? 0 : ~(index >> 1) & WHITE;
    if (index > WHITE)
        return 0;
    if (colours == PCL_PEN_COLOURS || size == 2)
        return pens[index];
    const uint32_t primaries = index == size - 1 ? WHITE : index;
    return colours == PCL_CMY_COLOURS ? ~primaries & WHITE : primaries;
}

static pcl_entry default_entry(pcl_default_colours colours, uint32_t size, uint32_t index)
{
    const uint32_t on = default_primaries(colours, size, index);
    return (pcl_entry){{on & RED ? 255 : 0, on & GREEN ? 255 : 0, on & BLUE ? 255 : 0}, true};
}

static void give_defaults(pcl_palette *palette, uint8_t bits, pcl_default_colours colours)
{
    palette->space = pcl_device_rgb;
    palette->encoding = PCL_INDEXED_BY_PLANE;
    palette->bits_per_index = bits;
    palette->size = 1U << bits;
    for (uint32_t i = 0; i < palette->size; i++)
        palette->entries[i] = default_entry(colours, palette->size, i);
}

static void destroy_palette(void *object)
{
    pcl_palette *palette = object;
    for (size_t i = 0; i < PCL_SPACE_COUNT; i++)
        pl_drop(palette->lookups[i]);
    pl_drop(palette->gamma);
    pl_drop(palette->rendering.dither);
    pl_free(palette);
}

pl_status pcl_palettes_init(pcl_palettes *palettes, pl_context *context)
{
    palettes->by_id.context = context;
    pcl_palette *standard = pl_object_new(context, sizeof *standard, destroy_palette);
    if (standard == NULL)
        return PL_ERROR_MEMORY;
    give_defaults(standard, 1, PCL_PEN_COLOURS);
    standard->is_fixed = true;
    standard->rendering.algorithm = PCL_DEVICE_BEST;
    for (size_t i = 0; i < PCL_PALETTE_MAX; i++)
        standard->pen_widths[i] = PCL_DEFAULT_PEN_WIDTH;
    palettes->standard = standard;
    return PL_OK;
}

void pcl_empty_palette_stack(pcl_palettes *palettes)
{
    while (palettes->depth > 0)
        pl_drop(palettes->stack[--palettes->depth]);
}

void pcl_reset_palettes(pcl_palettes *palettes)
{
    pcl_empty_palette_stack(palettes);
    pl_map_release(&palettes->by_id, pcl_drop_value);
}

void pcl_palettes_release(pcl_palettes *palettes)
{
    pcl_reset_palettes(palettes);
    pl_free(palettes->stack);
    pl_drop(palettes->standard);
    pl_drop(palettes->turned_dither);
    pcl_colour_transform_release(&palettes->transform);
}

void pcl_default_colour_settings(pcl_state *state)
{
    state->environment.colour = (pcl_colour_settings){
        .palette = pl_keep(state->palettes.standard),
        .foreground = {.colour = PL_BLACK, .rendering.algorithm = PCL_DEVICE_BEST},
    };
}

void pcl_keep_colour_settings(const pcl_colour_settings *settings)
{
    pl_keep(settings->palette);
    pl_keep(settings->foreground.rendering.dither);
}

void pcl_release_colour_settings(pcl_colour_settings *settings)
{
    pl_drop(settings->palette);
    pl_drop(settings->foreground.rendering.dither);
    *settings = (pcl_colour_settings){0};
}

const pcl_palette *pcl_active_palette(const pcl_state *state)
{
    return state->environment.colour.palette;
}

void pcl_activate_palette(pcl_state *state, pcl_palette *palette)
{
    pl_drop(state->environment.colour.palette);
    state->environment.colour.palette = palette;
}

pl_status pcl_edit_palette(pcl_state *state, pcl_palette **palette)
{
    pcl_palette *active = state->environment.colour.palette;
    if (atomic_load(&active->object.references) == 1) {
        active->object.id = pl_context_new_id(state->context);
        *palette = active;
        return PL_OK;
    }
    pcl_palette *copy = pl_object_new(state->context, sizeof *copy, destroy_palette);
    if (copy == NULL)
        return PL_ERROR_MEMORY;
    memcpy((uint8_t *)copy + sizeof(pl_object), (const uint8_t *)active + sizeof(pl_object),
           sizeof *copy - sizeof(pl_object));
    for (size_t i = 0; i < PCL_SPACE_COUNT; i++)
        pl_keep(copy->lookups[i]);
    pl_keep(copy->gamma);
    pl_keep(copy->rendering.dither);
    pcl_activate_palette(state, copy);
    *palette = copy;
    return PL_OK;
}

pl_status pcl_new_palette(pcl_state *state, uint8_t bits_per_index, pcl_default_colours colours,
                          pcl_palette **palette)
{
    PL_TRY(pcl_edit_palette(state, palette));
    give_defaults(*palette, bits_per_index, colours);
    (*palette)->is_fixed = false;
    for (size_t i = 0; i < PCL_SPACE_COUNT; i++) {
        pl_drop((*palette)->lookups[i]);
        (*palette)->lookups[i] = NULL;
    }
    return PL_OK;
}

pcl_entry pcl_scaled_entry(const pcl_colour_space *space, const double components[3])
{
    pcl_entry entry = {.is_device_rgb = false};
    for (size_t i = 0; i < 3; i++)
        entry.components[i] = pcl_scale_component(space, i, components[i]);
    return entry;
}

pl_status pcl_palette_reset_pens(pcl_state *state)
{
    const bool has_colour = state->personality != PCL_5E;
    pcl_palette *palette = NULL;
    PL_TRY(pcl_new_palette(state, has_colour ? PEN_BITS : 1, PCL_PEN_COLOURS, &palette));
    palette->is_fixed = !has_colour;
    memcpy(palette->pen_widths, state->palettes.standard->pen_widths, sizeof palette->pen_widths);
    return PL_OK;
}

pl_status pcl_palette_set_pen_count(pcl_state *state, uint32_t count)
{
    if (pcl_active_palette(state)->is_fixed)
        return PL_OK;
    pcl_palette *palette = NULL;
    PL_TRY(pcl_edit_palette(state, &palette));
    uint8_t bits = 1;
    while (1U << bits < PL_MIN(count, PCL_PALETTE_MAX))
        bits++;
    for (uint32_t i = palette->size; i < 1U << bits; i++)
        palette->entries[i] = default_entry(PCL_PEN_COLOURS, 1U << bits, i);
    palette->size = 1U << bits;
    if (palette->encoding == PCL_INDEXED_BY_PLANE)
        palette->bits_per_index = bits;
    return PL_OK;
}

pl_status pcl_palette_set_pen_colour(pcl_state *state, uint32_t pen, const double components[3])
{
    if (pcl_active_palette(state)->is_fixed || pen >= pcl_active_palette(state)->size)
        return PL_OK;
    pcl_palette *palette = NULL;
    PL_TRY(pcl_edit_palette(state, &palette));
    palette->entries[pen] = components ? pcl_scaled_entry(&palette->space, components)
                                       : default_entry(PCL_PEN_COLOURS, palette->size, pen);
    return PL_OK;
}

pl_status pcl_palette_reset_pen_colours(pcl_state *state)
{
    for (uint32_t pen = 0; pen < pcl_active_palette(state)->size; pen++)
        PL_TRY(pcl_palette_set_pen_colour(state, pen, NULL));
    return PL_OK;
}

pl_status pcl_palette_set_colour_range(pcl_state *state, const double black[3],
                                       const double white[3])
{
    if (pcl_active_palette(state)->is_fixed || pcl_active_palette(state)->space.id != 0)
        return PL_OK;
    pcl_palette *palette = NULL;
    PL_TRY(pcl_edit_palette(state, &palette));
    const bool is_subtractive = palette->space.kind == PCL_DEVICE_CMY;
    memcpy(palette->space.low, is_subtractive ? white : black, sizeof palette->space.low);
    memcpy(palette->space.high, is_subtractive ? black : white, sizeof palette->space.high);
    return PL_OK;
}
