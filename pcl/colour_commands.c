/* PCL 5c's commands that choose the foreground and adjust how colours are printed. */
#include <math.h>
#include <string.h>

#include "pcl/state.h"
#include "pl/base/diagnostics.h"

enum { DITHER_SIDE_MAX = 1024 };

static pl_status set_foreground(pcl_state *state, const pcl_command *command)
{
    pcl_foreground *foreground = &state->environment.colour.foreground;
    PL_TRY(pcl_draw_underline(state));
    pl_drop(foreground->rendering.dither);
    foreground->colour = pcl_palette_colour(state, (uint32_t)command->integer);
    foreground->rendering = pcl_active_palette(state)->rendering;
    pl_keep(foreground->rendering.dither);
    return PL_OK;
}

static pl_status set_render_algorithm(pcl_state *state, const pcl_command *command)
{
    if (command->integer < 0 || command->integer >= PCL_RENDER_ALGORITHMS)
        return PL_OK;
    pcl_palette *palette = NULL;
    PL_TRY(pcl_edit_palette(state, &palette));
    palette->rendering.algorithm = (uint8_t)command->integer;
    return PL_OK;
}

typedef struct dither_plane {
    size_t width, height;
    pl_bytes thresholds;
} dither_plane;

static size_t least_common_multiple(size_t a, size_t b)
{
    size_t multiple = a;
    while (multiple % b != 0)
        multiple += a;
    return multiple;
}

/* Planes may differ in size, so `source` gets a size that each of them tiles. */
static bool read_dither_planes(pl_bytes data, dither_plane planes[3], pl_dither_source *source)
{
    pl_reader reader = {.bytes = data};
    const uint8_t format = pl_read_u8(&reader);
    const uint8_t count = pl_read_u8(&reader);
    if (format != 0 || (count != 1 && count != 3))
        return false;
    size_t width = 1;
    size_t height = 1;
    for (dither_plane *plane = planes; plane < planes + count; plane++) {
        plane->height = pl_read_u16(&reader);
        plane->width = pl_read_u16(&reader);
        plane->thresholds = pl_read_bytes(&reader, plane->width * plane->height);
        if (plane->thresholds.size == 0)
            return false;
        width = least_common_multiple(plane->width, width);
        height = least_common_multiple(plane->height, height);
        if (width > DITHER_SIDE_MAX || height > DITHER_SIDE_MAX)
            return false;
    }
    *source = (pl_dither_source){
        .width = (int32_t)width, .height = (int32_t)height, .planes = count, .row_size = width};
    return true;
}

static pl_status download_dither(pcl_state *state, const pcl_command *command)
{
    dither_plane planes[3];
    pl_dither_source source;
    if (!read_dither_planes(command->data, planes, &source)) {
        pl_warn(state->context, "an invalid dither matrix is ignored");
        return PL_OK;
    }
    pcl_palette *palette = NULL;
    PL_TRY(pcl_edit_palette(state, &palette));
    const size_t height = (size_t)source.height;
    PL_TRY(pcl_charge_work(state, source.row_size * height));
    uint8_t *thresholds =
        pl_alloc(state->context, source.row_size * height * (size_t)source.planes);
    if (thresholds == NULL)
        return PL_ERROR_MEMORY;
    uint8_t *next = thresholds;
    for (const dither_plane *plane = planes; plane < planes + source.planes; plane++)
        for (size_t y = 0; y < height; y++)
            for (size_t x = 0; x < source.row_size; x++)
                *next++ =
                    plane->thresholds.data[y % plane->height * plane->width + x % plane->width];
    source.thresholds = thresholds;
    const pl_dither *dither = NULL;
    const pl_status status = pl_dither_new(state->context, &source, &dither);
    pl_free(thresholds);
    PL_TRY(status);
    pl_drop(palette->rendering.dither);
    palette->rendering.dither = dither;
    return PL_OK;
}

/* Gamma and lookup tables each cancel the other. */
static void drop_lookups(pcl_palette *palette)
{
    for (size_t i = 0; i < PCL_SPACE_COUNT; i++) {
        pl_drop(palette->lookups[i]);
        palette->lookups[i] = NULL;
    }
}

static pl_status renew_lookup(pl_context *context, const pcl_lookup **slot, pcl_lookup **lookup)
{
    pl_drop(*slot);
    *slot = *lookup = pl_object_new(context, sizeof **lookup, NULL);
    return *lookup ? PL_OK : PL_ERROR_MEMORY;
}

static pl_status set_lookup_tables(pcl_state *state, const pcl_command *command)
{
    enum { HEADER_SIZE = 2, BLOCK_SIZE = HEADER_SIZE + 3 * 256 };
    const pl_bytes block = command->data;
    if (block.size != 0 && (block.size != BLOCK_SIZE || block.data[0] >= PCL_SPACE_COUNT))
        return PL_OK;
    pcl_palette *palette = NULL;
    PL_TRY(pcl_edit_palette(state, &palette));
    pl_drop(palette->gamma);
    palette->gamma = NULL;
    if (block.size == 0) {
        drop_lookups(palette);
        return PL_OK;
    }
    pcl_lookup *lookup = NULL;
    PL_TRY(renew_lookup(state->context, &palette->lookups[block.data[0]], &lookup));
    memcpy(lookup->tables, block.data + HEADER_SIZE, sizeof lookup->tables);
    return PL_OK;
}

static pl_status set_gamma(pcl_state *state, const pcl_command *command)
{
    if (command->value < 0)
        return PL_OK;
    pcl_palette *palette = NULL;
    PL_TRY(pcl_edit_palette(state, &palette));
    drop_lookups(palette);
    if (command->value == 0 || command->value == 1) {
        pl_drop(palette->gamma);
        palette->gamma = NULL;
        return PL_OK;
    }
    pcl_lookup *lookup = NULL;
    PL_TRY(renew_lookup(state->context, &palette->gamma, &lookup));
    for (size_t level = 0; level <= UINT8_MAX; level++) {
        const double corrected = pow((double)level / UINT8_MAX, 1 / command->value);
        for (size_t i = 0; i < 3; i++)
            lookup->tables[i][level] = (uint8_t)pl_round(corrected * UINT8_MAX);
    }
    return PL_OK;
}

static pl_status set_illuminant(pcl_state *state, const pcl_command *command)
{
    pl_reader reader = {.bytes = command->data};
    const double x = pcl_read_real(&reader);
    const double y = pcl_read_real(&reader);
    if (reader.overrun || x <= 0 || y <= 0 || x + y >= 1)
        return PL_OK;
    PL_TRY(pcl_charge_work(state, PCL_COST_OF_PAGE));
    state->environment.colour.illuminant = (pl_point){x, y};
    /* The palette's colours change with it, so it takes a new identity. */
    pcl_palette *palette = NULL;
    return pcl_edit_palette(state, &palette);
}

static pl_status set_monochrome_mode(pcl_state *state, const pcl_command *command)
{
    if (command->integer == 0 || command->integer == 1)
        state->environment.colour.is_monochrome = command->integer == 1;
    return PL_OK;
}

enum { SETS_COLOUR = PCL_COLOUR | PCL_LOCKED_IN_RASTER };

const pcl_command_row pcl_colour_commands[] = {
    {"*vS", "Foreground Color", set_foreground, SETS_COLOUR},
    {"*tJ", "Render Algorithm", set_render_algorithm, PCL_COLOUR},
    {"*mW", "Download Dither Matrix", download_dither, SETS_COLOUR | PCL_HAS_DATA},
    {"*lW", "Color Lookup Tables", set_lookup_tables, SETS_COLOUR | PCL_HAS_DATA},
    {"*tI", "Gamma Correction", set_gamma, SETS_COLOUR | PCL_COSTLY},
    {"*iW", "Viewing Illuminant", set_illuminant, SETS_COLOUR | PCL_HAS_DATA},
    {"&bM", "Monochrome Print Mode", set_monochrome_mode, PCL_COLOUR},
    {0},
};
