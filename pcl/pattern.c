#include "pcl/pattern.h"

#include <string.h>

#include "pcl/state.h"

enum { BUILT_IN_SIZE = 16, BUILT_IN_RESOLUTION = 300 };

/* The highest percentage of each shade, and its rows. A shade repeats every 8 pixels across, and
 * its lower half is the upper one moved by 4. */
static const struct shade {
    int32_t percent;
    uint8_t period; /* rows in a half */
    uint8_t rows[8];
} shades[PCL_SHADES] = {
    {0, 8, {0}},
    {2, 8, {0x80}},
    {10, 4, {0x80}},
    {20, 4, {0xC0, 0xC0}},
    {35, 4, {0xC1, 0xC1, 0x80, 0x08}},
    {55, 4, {0xC1, 0xEB, 0xC1, 0x88}},
    {80, 4, {0xE3, 0xE3, 0xE3, 0xDD}},
    {99, 4, {0xF7, 0xE3, 0xF7, 0xFF}},
};

static uint16_t shade_row(size_t index, int32_t y)
{
    const struct shade *shade = &shades[index];
    uint8_t row = shade->rows[y % shade->period];
    if (y / shade->period % 2 == 1)
        row = (uint8_t)(row << 4 | row >> 4);
    return (uint16_t)(row << 8 | row);
}

static uint16_t turn_left(uint16_t row, int32_t count)
{
    return (uint16_t)((uint32_t)row << count | (uint32_t)row >> (BUILT_IN_SIZE - count));
}

static uint16_t cross_hatch_row(size_t index, int32_t y)
{
    const uint16_t across = y == 7 || y == 8 ? 0xFFFF : 0;
    const uint16_t down = 0x0180;
    const uint16_t rising = turn_left(0x8003, y);
    const uint16_t falling = turn_left(0xC001, BUILT_IN_SIZE - y);
    const uint16_t rows[PCL_CROSS_HATCHES] = {across,  down,          rising,
                                              falling, across | down, rising | falling};
    return rows[index];
}

static void destroy_tile(void *object)
{
    pcl_tile *tile = object;
    pl_drop(tile->pixels);
    pl_free(tile);
}

pl_status pcl_tile_new(pl_context *context, const pl_image *pixels, pl_point resolution,
                       bool is_coloured, const pcl_tile **tile)
{
    pcl_tile *made = pl_object_new(context, sizeof *made, destroy_tile);
    if (made == NULL)
        return PL_ERROR_MEMORY;
    made->pixels = pl_keep(pixels);
    made->resolution = resolution;
    made->is_coloured = is_coloured;
    *tile = made;
    return PL_OK;
}

static pl_status make_built_in(pl_context *context, uint16_t (*row_of)(size_t, int32_t),
                               size_t index, pl_point resolution, const pcl_tile **tile)
{
    pl_image *pixels = NULL;
    PL_TRY(pl_image_new(context, PL_IMAGE_INDEXED1, BUILT_IN_SIZE, &pixels));
    pl_status status = PL_OK;
    for (int32_t y = 0; y < BUILT_IN_SIZE && status == PL_OK; y++) {
        uint8_t *row = NULL;
        status = pl_image_add_row(pixels, &row);
        if (status == PL_OK) {
            row[0] = (uint8_t)(row_of(index, y) >> 8);
            row[1] = (uint8_t)row_of(index, y);
        }
    }
    if (status == PL_OK)
        status = pcl_tile_new(context, pixels, resolution, false, tile);
    pl_drop(pixels);
    return status;
}

/* A shade keeps its tone only if each of its dots is a whole number of pixels. */
static double shade_resolution(double device_resolution)
{
    return device_resolution / PL_MAX(pl_round(device_resolution / BUILT_IN_RESOLUTION), 1);
}

pl_status pcl_shading_tile(pcl_state *state, int32_t percent, const pcl_tile **tile)
{
    size_t index = 0;
    while (index < PCL_SHADES && percent > shades[index].percent)
        index++;
    *tile = NULL;
    if (index == PCL_SHADES)
        return PL_OK;
    const pcl_tile **kept = &state->patterns.shades[index];
    if (*kept == NULL) {
        const pl_point resolution = {shade_resolution(state->geometry.per_inch.x),
                                     shade_resolution(state->geometry.per_inch.y)};
        PL_TRY(make_built_in(state->context, shade_row, index, resolution, kept));
    }
    *tile = *kept;
    return PL_OK;
}

pl_status pcl_cross_hatch_tile(pcl_state *state, int32_t style, const pcl_tile **tile)
{
    *tile = NULL;
    if (style < 1 || style > PCL_CROSS_HATCHES)
        return PL_OK;
    const size_t index = (size_t)style - 1;
    const pcl_tile **kept = &state->patterns.cross_hatches[index];
    if (*kept == NULL)
        PL_TRY(make_built_in(state->context, cross_hatch_row, index,
                             (pl_point){BUILT_IN_RESOLUTION, BUILT_IN_RESOLUTION}, kept));
    *tile = *kept;
    return PL_OK;
}

const pcl_tile *pcl_user_tile(const pcl_state *state, int32_t id)
{
    return id < 0 ? NULL : pcl_store_find(&state->patterns.store, (uint64_t)id);
}

static void choose_colours(pcl_state *state, const pcl_tiling *tiling, pl_image *image)
{
    /* White is how a tile says "clear", so white ink has to differ from it. */
    const pl_rgb almost_white = PL_WHITE - 1;
    if (!tiling->tile->is_coloured) {
        image->palette[0] = PL_WHITE;
        image->palette[1] = tiling->ink == PL_WHITE ? almost_white : tiling->ink;
        return;
    }
    for (uint32_t i = 0; i < 1U << pl_image_bits_per_pixel(image->format); i++)
        image->palette[i] = pcl_palette_colour(state, i);
}

static pl_status colour_tile(pcl_state *state, const pcl_tiling *tiling, const pl_image **coloured)
{
    const pl_image *pixels = tiling->tile->pixels;
    pl_image *image = NULL;
    PL_TRY(pl_image_new(state->context, pixels->format, pixels->width, &image));
    choose_colours(state, tiling, image);
    for (int32_t y = 0; y < pixels->height; y++) {
        uint8_t *row = NULL;
        const pl_status status = pl_image_add_row(image, &row);
        if (status != PL_OK) {
            pl_drop(image);
            return status;
        }
        memcpy(row, pixels->rows[y], pixels->row_size);
    }
    *coloured = image;
    return PL_OK;
}

/* A downloaded pattern's resolution is along the sheet's axes, as a shade's is. */
static pl_matrix tile_to_device(const pcl_state *state, const pcl_tiling *tiling)
{
    const pl_point device = state->geometry.per_inch;
    const pl_point own = tiling->tile->resolution;
    const pl_matrix turned = pl_concat(pcl_turning(tiling->quarter_turns, (pl_point){0, 0}),
                                       pl_scaling(device.x / own.x, device.y / own.y));
    return pl_concat(turned, pl_translation(tiling->origin.x, tiling->origin.y));
}

pl_status pcl_tile_pattern(pcl_state *state, const pcl_tiling *tiling, const pl_pattern **pattern)
{
    pcl_patterns *patterns = &state->patterns;
    pcl_laid_pattern wanted = {
        .tile_id = tiling->tile->object.id,
        .colours = tiling->tile->is_coloured ? pcl_palette_identity(state) : tiling->ink,
        .origin = tiling->origin,
        .quarter_turns = tiling->quarter_turns & 3,
    };
    const pl_image *image = NULL;
    for (size_t i = 0; i < PCL_LAID_PATTERNS; i++) {
        const pcl_laid_pattern *laid = &patterns->laid[i];
        if (!laid->pattern || laid->tile_id != wanted.tile_id || laid->colours != wanted.colours)
            continue;
        image = laid->pattern->tile;
        if (laid->origin.x == wanted.origin.x && laid->origin.y == wanted.origin.y &&
            laid->quarter_turns == wanted.quarter_turns) {
            *pattern = laid->pattern;
            return PL_OK;
        }
    }
    if (pl_keep(image) == NULL)
        PL_TRY(colour_tile(state, tiling, &image));
    const pl_matrix to_device = tile_to_device(state, tiling);
    const pl_status status = pl_pattern_new(state->context, image, &to_device, &wanted.pattern);
    pl_drop(image);
    PL_TRY(status);
    pcl_laid_pattern *oldest = &patterns->laid[patterns->next_laid++ % PCL_LAID_PATTERNS];
    pl_drop(oldest->pattern);
    *oldest = wanted;
    *pattern = wanted.pattern;
    return PL_OK;
}

void pcl_forget_device_patterns(pcl_patterns *patterns)
{
    for (size_t i = 0; i < PCL_SHADES; i++) {
        pl_drop(patterns->shades[i]);
        patterns->shades[i] = NULL;
    }
    for (size_t i = 0; i < PCL_LAID_PATTERNS; i++) {
        pl_drop(patterns->laid[i].pattern);
        patterns->laid[i].pattern = NULL;
    }
}

void pcl_patterns_release(pcl_patterns *patterns)
{
    pcl_forget_device_patterns(patterns);
    for (size_t i = 0; i < PCL_CROSS_HATCHES; i++)
        pl_drop(patterns->cross_hatches[i]);
    pcl_store_delete_all(&patterns->store);
}
