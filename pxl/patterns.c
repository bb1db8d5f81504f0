/* Raster patterns. A session or page pattern lasts as long as its name says; a temporary one lasts
 * until the graphics state that it was defined in is popped. The shortest-lived one of an ID hides
 * the others. */
#include "pxl/state.h"

typedef struct pxl_tile {
    const pl_image *image;
    pl_point size; /* user units */
    uint16_t id;
    int32_t persistence;

    /* The temporary ones are a stack. */
    size_t level; /* the number of saved states when it was defined */
    struct pxl_tile *older;
    struct pxl_tile *hidden; /* the one of the same ID from a lower level */
} pxl_tile;

static void drop_tile(void *value)
{
    pxl_tile *tile = value;
    if (tile != NULL)
        pl_drop(tile->image);
    pl_free(tile);
}

/* Storing under a key that the map has cannot fail. */
static void pop_temporary(pxl_patterns *patterns)
{
    pxl_tile *tile = patterns->newest_temporary;
    patterns->newest_temporary = tile->older;
    if (tile->hidden == NULL ||
        pl_map_put(&patterns->by_id[eTempPattern], tile->id, tile->hidden) != PL_OK)
        pl_map_remove(&patterns->by_id[eTempPattern], tile->id);
    drop_tile(tile);
}

void pxl_pop_patterns(pxl_state *xl)
{
    pxl_patterns *patterns = &xl->patterns;
    while (patterns->newest_temporary != NULL &&
           patterns->newest_temporary->level > xl->saved_count)
        pop_temporary(patterns);
}

void pxl_release_patterns(pxl_state *xl, int32_t persistence)
{
    pxl_patterns *patterns = &xl->patterns;
    drop_tile(patterns->unfinished);
    patterns->unfinished = NULL;
    while (patterns->newest_temporary != NULL)
        pop_temporary(patterns);
    for (int32_t i = eTempPattern; i <= persistence; i++)
        pl_map_release(&patterns->by_id[i], drop_tile);
}

static pl_status keep_part(pxl_state *xl, const pl_image *part, int32_t top, int32_t height)
{
    (void)height;
    if (top > 0)
        return pxl_fail(xl, "IllegalDataValue", "a JPEG must be a pattern's only data");
    xl->patterns.unfinished->image = pl_keep(part);
    return PL_OK;
}

pl_status pxl_begin_rast_pattern(pxl_state *xl, const pxl_command *command)
{
    PL_TRY(pxl_raster_begin(xl, command, keep_part));
    pxl_tile *tile = PL_NEW(xl->context, pxl_tile);
    if (tile == NULL)
        return PL_ERROR_MEMORY;
    tile->size = xl->raster.destination_size;
    tile->id = (uint16_t)pxl_integer(command, aPatternDefineID);
    tile->persistence = pxl_integer(command, aPatternPersistence);
    tile->level = xl->saved_count;
    xl->patterns.unfinished = tile;
    xl->phase = PXL_IN_PATTERN;
    return PL_OK;
}

pl_status pxl_read_rast_pattern(pxl_state *xl, const pxl_command *command)
{
    return pxl_raster_begin_block(xl, command);
}

static pl_status store_tile(pxl_patterns *patterns, pxl_tile *tile)
{
    pl_map *map = &patterns->by_id[tile->persistence];
    pxl_tile *old = pl_map_get(map, tile->id);
    if (old != NULL && (tile->persistence != eTempPattern || old->level == tile->level)) {
        pl_drop(old->image);
        old->image = pl_keep(tile->image);
        old->size = tile->size;
        drop_tile(tile);
        return PL_OK;
    }
    PL_TRY(pl_map_put(map, tile->id, tile));
    if (tile->persistence == eTempPattern) {
        tile->hidden = old;
        tile->older = patterns->newest_temporary;
        patterns->newest_temporary = tile;
    }
    return PL_OK;
}

pl_status pxl_end_rast_pattern(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    if (xl->raster.rows_read < xl->raster.height)
        return pxl_fail(xl, "MissingData", "the pattern has fewer rows than its SourceHeight");
    PL_TRY(pxl_raster_flush(xl));
    PL_TRY(store_tile(&xl->patterns, xl->patterns.unfinished));
    xl->patterns.unfinished = NULL;
    xl->phase = PXL_IN_PAGE;
    return PL_OK;
}

/* The pattern is fixed to the page by the CTM of this moment. */
pl_status pxl_select_pattern(pxl_state *xl, const pxl_command *command, const pl_pattern **pattern)
{
    const int32_t id = pxl_integer(command, aPatternSelectID);
    const pxl_tile *tile = NULL;
    for (size_t i = 0; i < PL_COUNT(xl->patterns.by_id) && tile == NULL; i++)
        tile = pl_map_get(&xl->patterns.by_id[i], (uint16_t)id);
    if (tile == NULL)
        return pxl_fail(xl, "RasterPatternUndefined", "there is no pattern %d", id);
    const pl_point size =
        pxl_has(command, aNewDestinationSize) ? pxl_xy(command, aNewDestinationSize) : tile->size;
    const pl_point origin =
        pxl_has(command, aPatternOrigin) ? pxl_xy(command, aPatternOrigin) : (pl_point){0, 0};
    const pl_matrix to_user = {size.x / tile->image->width,  0,        0,
                               size.y / tile->image->height, origin.x, origin.y};
    const pl_matrix to_device = pl_concat(to_user, xl->gs.ctm);
    pl_matrix inverse;
    if (!pl_invert(&to_device, &inverse))
        return PL_OK;
    return pl_pattern_new(xl->context, tile->image, &to_device, pattern);
}
