/* Trapping: where two colours meet, the lighter one's inks spread under the darker, so that no
 * paper shows between them when the inks are out of register. */
#ifndef DEVICES_RASTER_TRAP_H
#define DEVICES_RASTER_TRAP_H

#include "devices/raster/plane.h"
#include "devices/raster/style.h"

/* How far away a pixel can be that trapping makes another depend on. */
int32_t raster_trap_margin(pl_trapping trapping, double resolution);

/* Reads CMYK `inks` and `tags` in `known`, and fills `area` of `trapped`, which `known` surrounds
 * by the margin wherever the page goes on. */
void raster_trap(const raster_styles *styles, const raster_plane *inks, const raster_plane *tags,
                 pl_rect known, const raster_plane *trapped, pl_rect area);

#endif
