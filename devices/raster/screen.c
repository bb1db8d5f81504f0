#include "devices/raster/screen.h"

#include <math.h>
#include <stdlib.h>

#include "devices/raster/noise.h"
#include "pl/base/geometry.h"

enum { MAX_SIDE = RASTER_NOISE_SIDE, DISPERSED_SIDE = 16 };

/* The order in which the pixels of a square take ink. */
typedef struct ranking {
    int32_t side, ink_offset;
    uint16_t ranks[MAX_SIDE * MAX_SIDE];
} ranking;

static raster_screen *lay_out(pl_context *context, const uint8_t *thresholds, int32_t width,
                              int32_t height, int32_t planes)
{
    const size_t period = (size_t)width, rows = (size_t)height * (size_t)planes;
    const size_t repeated = (63 / period + 1) * period, row_size = repeated + 64;
    raster_screen *screen = pl_alloc(context, sizeof *screen + rows * row_size);
    if (!screen)
        return NULL;
    screen->width = (int32_t)repeated;
    screen->height = height;
    screen->planes = planes;
    screen->ink_offset = 0;
    screen->period_words = (uint32_t)width >> PL_MIN(__builtin_ctz((uint32_t)width), 6);
    for (size_t y = 0; y < rows; y++)
        for (size_t x = 0; x < row_size; x += period)
            memcpy(screen->thresholds + y * row_size + x, thresholds + y * period,
                   PL_MIN(period, row_size - x));
    return screen;
}

raster_screen *raster_screen_new_downloaded(pl_context *context, const pl_dither *dither)
{
    return lay_out(context, dither->thresholds, dither->width, dither->height, dither->planes);
}

bool raster_is_clustered(pl_screen kind)
{
    return kind == PL_SCREEN_HIGH_LPI || kind == PL_SCREEN_MEDIUM_LPI || kind == PL_SCREEN_LOW_LPI;
}

/* The share of pixels that take ink at a level. Tones that are not linear allow for a laser
 * printer's dot gain, as HP's do, and so look light on a display. */
static double ink_share(bool is_linear, int level)
{
    static const struct {
        double level, ink;
    } knots[] = {{0, 1}, {32, 0.62}, {48, 0.475}, {96, 0.333}, {255, 0}};
    if (is_linear)
        return 1 - level / 255.0;
    size_t i = 1;
    while (level > knots[i].level)
        i++;
    const double along = (level - knots[i - 1].level) / (knots[i].level - knots[i - 1].level);
    return knots[i - 1].ink + along * (knots[i].ink - knots[i - 1].ink);
}

static raster_screen *from_ranking(pl_context *context, const ranking *order, bool is_linear)
{
    const int32_t area = order->side * order->side;
    uint8_t of_rank[MAX_SIDE * MAX_SIDE], thresholds[MAX_SIDE * MAX_SIDE];
    int32_t rank = 0;
    for (int level = 254; level >= 0; level--)
        for (const int32_t inked = pl_round(ink_share(is_linear, level) * area); rank < inked;
             rank++)
            of_rank[rank] = (uint8_t)(level + 1);
    for (int32_t i = 0; i < area; i++)
        thresholds[i] = of_rank[order->ranks[i]];
    raster_screen *screen = lay_out(context, thresholds, order->side, order->side, 1);
    if (screen)
        screen->ink_offset = order->ink_offset;
    return screen;
}

/* Bayer's order, in a square whose side is a power of two. */
static uint32_t dispersed_rank(int32_t x, int32_t y, int32_t side)
{
    uint32_t rank = 0;
    for (int32_t bit = 1; bit < side; bit <<= 1)
        rank = rank << 2 | ((x ^ y) & bit ? 2U : 0U) | (y & bit ? 1U : 0U);
    return rank;
}

static raster_screen *new_dispersed(pl_context *context)
{
    ranking order;
    order.side = DISPERSED_SIDE;
    order.ink_offset = 1;
    for (int32_t i = 0; i < DISPERSED_SIDE * DISPERSED_SIDE; i++)
        order.ranks[i] =
            (uint16_t)dispersed_rank(i % DISPERSED_SIDE, i / DISPERSED_SIDE, DISPERSED_SIDE);
    return from_ranking(context, &order, true);
}

int32_t raster_screen_grade(double resolution)
{
    return (resolution >= 450) + (resolution >= 900) + (resolution >= 1800);
}

/* Dots lie at 45 degrees: two in a square cell of this side. */
static int32_t cell_side(pl_screen kind, int32_t grade)
{
    static const int32_t sides[RASTER_SCREEN_GRADES][3] = {
        {4, 6, 8}, {6, 8, 10}, {10, 12, 16}, {20, 24, 32}};
    return sides[grade][kind - PL_SCREEN_HIGH_LPI];
}

typedef struct spot {
    int32_t height, x, y;
} spot;

static int compare_spots(const void *first, const void *second)
{
    const spot *a = first, *b = second;
    if (a->height != b->height)
        return a->height > b->height ? -1 : 1;
    return a->y != b->y ? a->y - b->y : a->x - b->x;
}

/* The pixels of a cell's upper half, which holds each pixel of a dot once, as they take ink.
 * Round dots meet in a chequerboard and leave round holes. */
static void order_dot(spot *spots, int32_t cell)
{
    const int32_t count = cell * cell / 2;
    for (int32_t i = 0; i < count; i++) {
        const int32_t x = i % cell, y = i / cell;
        /* Slightly off centre, so that a dot grows by neighbouring pixels. */
        const double u = (x + 0.47) * 2 * PL_PI / cell, v = (y + 0.44) * 2 * PL_PI / cell;
        spots[i] = (spot){pl_round(1e5 * (cos(u + v) + cos(u - v))), x, y};
    }
    qsort(spots, (size_t)count, sizeof *spots, compare_spots);
}

/* Several cells grow in turn, which gives more tones than one dot has pixels. */
static raster_screen *new_clustered(pl_context *context, pl_screen kind, int32_t grade,
                                    bool is_linear)
{
    const int32_t cell = cell_side(kind, grade), half = cell / 2;
    const int32_t cells = cell <= 4 ? 8 : cell <= 10 ? 4 : 2, dots = 2 * cells * cells;
    spot spots[MAX_SIDE * MAX_SIDE / 8];
    ranking order;
    order.side = cell * cells;
    order.ink_offset = cell / 4;
    order_dot(spots, cell);
    for (int32_t dot = 0; dot < dots; dot++) {
        const int32_t column = dot / 2 % cells, row = dot / 2 / cells, is_second = dot % 2;
        const int32_t turn =
            (int32_t)dispersed_rank(column, row, cells) + is_second * cells * cells;
        for (int32_t i = 0; i < cell * half; i++) {
            const int32_t x = column * cell + (spots[i].x + is_second * half) % cell;
            const int32_t y = row * cell + spots[i].y + is_second * half;
            order.ranks[y * order.side + x] = (uint16_t)(i * dots + turn);
        }
    }
    return from_ranking(context, &order, is_linear);
}

static raster_screen *new_noise(pl_context *context)
{
    ranking order;
    order.side = RASTER_NOISE_SIDE;
    order.ink_offset = RASTER_NOISE_SIDE / 4 + 1;
    raster_rank_noise(order.ranks);
    return from_ranking(context, &order, true);
}

raster_screen *raster_screen_new(pl_context *context, pl_screen kind, int32_t grade, bool is_linear)
{
    static const uint8_t half = 128;
    if (raster_is_clustered(kind))
        return new_clustered(context, kind, grade, is_linear);
    if (kind == PL_SCREEN_NOISE)
        return new_noise(context);
    return kind == PL_SCREEN_DISPERSED ? new_dispersed(context) : lay_out(context, &half, 1, 1, 1);
}

/* A lattice on which every row and column has every threshold, so a hairline gets its tone wherever
 * it lies. These two steps keep its dots farthest apart. Dots are two pixels wide: they print more
 * surely than lone pixels, and take fewer fax codes. */
raster_screen *raster_screen_new_fine(pl_context *context)
{
    enum { SIDE = 64, PAIRS = SIDE / 2, STEP_ACROSS = 9, STEP_DOWN = 19, ROW_SHUFFLE = 27 };
    ranking order;
    order.side = SIDE;
    order.ink_offset = 2;
    for (int32_t i = 0; i < SIDE * SIDE; i++) {
        const int32_t x = i % SIDE, y = i / SIDE;
        const int32_t turn = (x / 2 * STEP_ACROSS + y * STEP_DOWN) % PAIRS;
        order.ranks[i] = (uint16_t)((turn * SIDE + y * ROW_SHUFFLE % SIDE) * 2 + x % 2);
    }
    return from_ranking(context, &order, false);
}

raster_placed_screen raster_screen_place(const raster_screen *screen, int32_t x, int32_t y)
{
    return (raster_placed_screen){screen, screen->width - x % screen->width,
                                  screen->height - y % screen->height};
}
