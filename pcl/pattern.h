/* Pattern tiles: HP's shades and cross-hatches, and the patterns that jobs download. */
#ifndef PCL_PATTERN_H
#define PCL_PATTERN_H

#include "pcl/store.h"
#include "pl/page/paint.h"

typedef struct pcl_state pcl_state;

/* Immutable. Release it with pl_drop. */
typedef struct pcl_tile {
    pl_object object;
    const pl_image *pixels; /* indexed; its own palette is not used */
    pl_point resolution;    /* its pixels an inch */
    bool is_coloured;       /* indexes the active palette; else set bits take the ink's colour */
} pcl_tile;

/* Keeps `pixels`, which has all its rows, and is PL_IMAGE_INDEXED1 unless it is coloured. */
pl_status pcl_tile_new(pl_context *context, const pl_image *pixels, pl_point resolution,
                       bool is_coloured, const pcl_tile **tile);

/* These lend their tile. A shade of 0 is all clear, and one of 100 or more gives NULL: solid. */
pl_status pcl_shading_tile(pcl_state *state, int32_t percent, const pcl_tile **tile);

/* NULL unless `style` is 1 to 6. */
pl_status pcl_cross_hatch_tile(pcl_state *state, int32_t style, const pcl_tile **tile);

/* NULL if no pattern has this ID. */
const pcl_tile *pcl_user_tile(const pcl_state *state, int32_t id);

/* A tile laid over the page. */
typedef struct pcl_tiling {
    const pcl_tile *tile;
    pl_rgb ink;
    pl_point origin;       /* device space: where a tile's top left corner falls */
    int32_t quarter_turns; /* anticlockwise on the sheet, as pl_orientation */
} pcl_tiling;

/* Lends a pattern for a paint, from a small cache: ask again for each mark, or pl_keep it. */
pl_status pcl_tile_pattern(pcl_state *state, const pcl_tiling *tiling, const pl_pattern **pattern);

enum { PCL_SHADES = 8, PCL_CROSS_HATCHES = 6, PCL_LAID_PATTERNS = 16 };

typedef struct pcl_laid_pattern {
    const pl_pattern *pattern;
    uint64_t tile_id;
    uint64_t colours; /* the ink, or for a coloured tile the palette's ID */
    pl_point origin;
    int32_t quarter_turns;
} pcl_laid_pattern;

typedef struct pcl_patterns {
    pcl_store store;
    const pcl_tile *shades[PCL_SHADES]; /* these are made when first used */
    const pcl_tile *cross_hatches[PCL_CROSS_HATCHES];
    pcl_laid_pattern laid[PCL_LAID_PATTERNS];
    size_t next_laid;
} pcl_patterns;

/* Drops what depends on the device's resolution. */
void pcl_forget_device_patterns(pcl_patterns *patterns);
void pcl_patterns_release(pcl_patterns *patterns);

#endif
