/* A paint's halftone and colour controls, resolved to tables. A page has few distinct styles, so
 * where they are needed after painting, each pixel is tagged with its style's number. */
#ifndef DEVICES_RASTER_STYLE_H
#define DEVICES_RASTER_STYLE_H

#include "devices/raster/renderer.h"
#include "pl/base/map.h"

typedef uint16_t raster_tag;

/* Added to the tag of a pixel that takes the fine screen. Tag 0 is bare paper. */
enum { RASTER_TAG_EDGE = 0x8000 };

typedef struct raster_style {
    raster_placed_screen screen; /* none where nothing is screened */
    raster_placed_screen fine;   /* none unless the halftone is adaptive */
    const raster_transform *vivid;
    pl_trapping trapping;
    bool is_process_black;
    bool is_image;
    raster_tag tag;
} raster_style;

typedef struct raster_styles {
    const raster *renderer;
    double resolution; /* of the output */
    const raster_style **by_tag;
    size_t count, capacity;
    pl_trapping most_trapping;
    pl_dictionary known;
    pl_map dithers;
    pl_arena storage;
} raster_styles;

/* Release them even after a failure. */
pl_status raster_styles_init(raster_styles *styles, const raster *renderer, double resolution);
void raster_styles_release(raster_styles *styles);

/* `has_tones` is false for a mark that is only black and white. */
pl_status raster_styles_find(raster_styles *styles, const pl_paint *paint, bool has_tones,
                             const raster_style **style);

static inline const raster_style *raster_style_of(const raster_styles *styles, raster_tag tag)
{
    return styles->by_tag[tag & (RASTER_TAG_EDGE - 1)];
}

#endif
