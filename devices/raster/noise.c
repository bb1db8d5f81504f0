/* After Ulichney's void-and-cluster method: each new dot goes in the largest void that is left. */
#include "devices/raster/noise.h"

#include <math.h>

enum { SIDE = RASTER_NOISE_SIDE, REACH = 7, SPREAD = 2 * REACH + 1, TAKEN = 1 << 30 };

typedef struct field {
    int32_t crowding[SIDE][SIDE];
    int32_t least[SIDE]; /* of each row */
    int32_t bell[SPREAD][SPREAD];
} field;

static void find_least(field *dots, int y)
{
    int32_t least = INT32_MAX;
    for (int x = 0; x < SIDE; x++)
        least = dots->crowding[y][x] < least ? dots->crowding[y][x] : least;
    dots->least[y] = least;
}

static void start_field(field *dots)
{
    for (int y = 0; y < SPREAD; y++)
        for (int x = 0; x < SPREAD; x++) {
            const int squared = (x - REACH) * (x - REACH) + (y - REACH) * (y - REACH);
            /* The wide term keeps the first, sparse dots apart. */
            dots->bell[y][x] = (int32_t)(1e6 * exp(-squared / 4.5) + 1e5 * exp(-squared / 16.0));
        }
    uint32_t random = 1; /* without some unevenness, the dots would form a lattice */
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            random = random * 1664525 + 1013904223;
            dots->crowding[y][x] = (int32_t)(random >> 18);
        }
        find_least(dots, y);
    }
}

static void add_dot(field *dots, int x, int y)
{
    dots->crowding[y][x] += TAKEN;
    for (int v = 0; v < SPREAD; v++) {
        const int row = (y + v - REACH) & (SIDE - 1);
        for (int u = 0; u < SPREAD; u++)
            dots->crowding[row][(x + u - REACH) & (SIDE - 1)] += dots->bell[v][u];
        find_least(dots, row);
    }
}

void raster_rank_noise(uint16_t *ranks)
{
    field dots;
    start_field(&dots);
    for (int rank = 0; rank < SIDE * SIDE; rank++) {
        int x = 0, y = 0;
        for (int row = 1; row < SIDE; row++)
            y = dots.least[row] < dots.least[y] ? row : y;
        while (dots.crowding[y][x] != dots.least[y])
            x++;
        ranks[y * SIDE + x] = (uint16_t)rank;
        add_dot(&dots, x, y);
    }
}
