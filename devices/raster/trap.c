#include "devices/raster/trap.h"

#include "devices/raster/prepared.h"

typedef struct trapper {
    const raster_styles *styles;
    const raster_plane *inks, *tags, *trapped;
    pl_rect area;
    int32_t widths[PL_TRAP_MAX + 1];
} trapper;

static int32_t width_of(pl_trapping trapping, double resolution)
{
    static const int32_t at_600_dpi[] = {
        [PL_TRAP_LIGHT] = 1, [PL_TRAP_NORMAL] = 2, [PL_TRAP_MAX] = 4};
    const int32_t width = pl_round(at_600_dpi[trapping] * resolution / 600);
    return trapping == PL_TRAP_NONE ? 0 : PL_CLAMP(width, 1, 32);
}

int32_t raster_trap_margin(pl_trapping trapping, double resolution)
{
    return trapping == PL_TRAP_NONE ? 0 : width_of(trapping, resolution) + 1;
}

static const uint8_t *inks_at(const trapper *trap, int32_t x, int32_t y)
{
    return (const uint8_t *)raster_plane_row(trap->inks, y) + 4 * (size_t)x;
}

static const raster_style *style_at(const trapper *trap, int32_t x, int32_t y)
{
    return raster_style_of(trap->styles, ((const raster_tag *)raster_plane_row(trap->tags, y))[x]);
}

/* By the neutral densities of the solid inks, in hundredths. */
static int32_t darkness_of(const uint8_t *inks)
{
    return inks[0] * 61 + inks[1] * 76 + inks[2] * 16 + inks[3] * 170;
}

/* Of two neighbours, the smaller trap counts. */
static pl_trapping trapping_between(const raster_style *a, const raster_style *b)
{
    return PL_MIN(a->trapping, b->trapping);
}

/* Whether an ink falls by half or more from the lighter colour to the darker. Only such an edge is
 * trapped in a picture: its gentler detail would be blurred. */
static bool is_hard_edge(const uint8_t *lighter, const uint8_t *darker)
{
    for (int ink = 0; ink < 4; ink++)
        if (lighter[ink] - darker[ink] >= UINT8_MAX / 2)
            return true;
    return false;
}

/* Spreads the pixel at `x`, `y` under its darker neighbour's colour, wherever that is near. */
static void spread(const trapper *trap, int32_t x, int32_t y, const uint8_t *darker, int32_t width)
{
    const uint8_t *light = inks_at(trap, x, y);
    const raster_style *style = style_at(trap, x, y);
    const int32_t least = (darkness_of(light) + darkness_of(darker)) / 2;
    const pl_rect near =
        pl_rect_intersect(raster_rect_widened((pl_rect){x, y, x + 1, y + 1}, width), trap->area);
    for (int32_t v = near.y0; v < near.y1; v++)
        for (int32_t u = near.x0; u < near.x1; u++) {
            const bool is_within_reach =
                (u - x) * (u - x) + (v - y) * (v - y) <= width * (width + 1);
            if (!is_within_reach || darkness_of(inks_at(trap, u, v)) <= least ||
                trapping_between(style, style_at(trap, u, v)) == PL_TRAP_NONE)
                continue;
            uint8_t *inks = (uint8_t *)raster_plane_row(trap->trapped, v) + 4 * (size_t)u;
            for (int ink = 0; ink < 4; ink++)
                inks[ink] = PL_MAX(inks[ink], light[ink]);
        }
}

/* The pixel at `x`, `y` differs from that at `u`, `v`. */
static void trap_boundary(const trapper *trap, int32_t x, int32_t y, int32_t u, int32_t v)
{
    const uint8_t *first = inks_at(trap, x, y), *second = inks_at(trap, u, v);
    const int32_t a = darkness_of(first), b = darkness_of(second);
    if (a == 0 || b == 0 || a == b)
        return;
    const raster_style *here = style_at(trap, x, y), *there = style_at(trap, u, v);
    if (here->is_image && there->is_image &&
        !(a < b ? is_hard_edge(first, second) : is_hard_edge(second, first)))
        return;
    const int32_t width = trap->widths[trapping_between(here, there)];
    if (width > 0 && a < b)
        spread(trap, x, y, second, width);
    else if (width > 0)
        spread(trap, u, v, first, width);
}

void raster_trap(const raster_styles *styles, const raster_plane *inks, const raster_plane *tags,
                 pl_rect known, const raster_plane *trapped, pl_rect area)
{
    trapper trap = {styles, inks, tags, trapped, area, {0}};
    for (int level = PL_TRAP_NONE; level <= PL_TRAP_MAX; level++)
        trap.widths[level] = width_of((pl_trapping)level, styles->resolution);
    for (int32_t y = area.y0; y < area.y1; y++)
        memcpy((uint8_t *)raster_plane_row(trapped, y) + 4 * (size_t)area.x0,
               inks_at(&trap, area.x0, y), 4 * (size_t)(area.x1 - area.x0));
    for (int32_t y = known.y0; y < known.y1; y++) {
        const uint32_t *row = raster_plane_row(inks, y);
        const uint32_t *below = y + 1 < known.y1 ? raster_plane_row(inks, y + 1) : row;
        for (int32_t x = known.x0; x < known.x1; x++) {
            if (row[x] == 0)
                continue;
            if (x + 1 < known.x1 && row[x] != row[x + 1])
                trap_boundary(&trap, x, y, x + 1, y);
            if (row[x] != below[x])
                trap_boundary(&trap, x, y, x, y + 1);
        }
    }
}
