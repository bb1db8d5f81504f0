#include "fonts/recovery/features.h"

#include <math.h>
#include <stdlib.h>

#include FT_OUTLINE_H

enum {
    SIDE = 32,   /* of the square in which a glyph is measured */
    MARGIN = 3,  /* around the ink, for blurring and differences */
    LENGTH = 512 /* of the vector of edges */
};

enum { CELLS = FONT_FEATURE_CELLS, DIRECTIONS = FONT_FEATURE_DIRECTIONS };

/* Beyond this, proportions tell the face's weight and not the character. */
static const double ASPECT_MAX = 1.7;
static const float ASPECT_WEIGHT = 0.08F;

static float aspect_of(double width, double height)
{
    return (float)PL_CLAMP(log(width / height), -ASPECT_MAX, ASPECT_MAX);
}

/* Halfway between the glyph's proportions and a square: narrow and wide faces come out alike, and
 * a bar still differs from a dot. */
static pl_box frame_for(float aspect)
{
    const double half = SIDE / 2.0;
    const double x = (half - MARGIN) * exp(PL_MIN(aspect, 0) / 2.0);
    const double y = (half - MARGIN) * exp(-PL_MAX(aspect, 0) / 2.0);
    return (pl_box){half - x, half - y, half + x, half + y};
}

/* The margin is blank, so the square is filtered as one long row. */
static void find_gradients(const uint8_t *square, int16_t *across, int16_t *down)
{
    enum { PAD = 2 * SIDE, AREA = SIDE * SIDE };
    int16_t a[AREA + 2 * PAD] = {0};
    int16_t b[AREA + 2 * PAD] = {0};
    for (int i = 0; i < AREA; i++)
        a[PAD + i] = square[i];
    for (int i = PAD; i < PAD + AREA; i++)
        b[i] = (int16_t)(a[i - 1] + 2 * a[i] + a[i + 1]);
    for (int i = PAD; i < PAD + AREA; i++)
        a[i] = (int16_t)(b[i - SIDE] + 2 * b[i] + b[i + SIDE]);
    for (int i = PAD; i < PAD + AREA; i++) {
        const int falling = a[i + SIDE + 1] - a[i - SIDE - 1];
        const int rising = a[i - SIDE + 1] - a[i + SIDE - 1];
        across[i - PAD] = (int16_t)(2 * (a[i + 1] - a[i - 1]) + falling + rising);
        down[i - PAD] = (int16_t)(2 * (a[i + SIDE] - a[i - SIDE]) + falling - rising);
    }
}

/* A pixel is shared between the two nearest cells, in 16ths; one more cell lies off each end. */
static int position_among_cells(int pixel)
{
    return (2 * pixel + 1) * CELLS * 8 / SIDE + 8;
}

typedef int32_t cell_row[(CELLS + 2) * DIRECTIONS];

/* Splits each gradient between the nearest axis and the nearest diagonal. */
static void pool_row(const int16_t *across, const int16_t *down, cell_row sums)
{
    for (int x = 0; x < SIDE; x++) {
        if ((across[x] | down[x]) == 0)
            continue;
        const int width = abs(across[x]);
        const int height = abs(down[x]);
        const int axis = width > height ? across[x] < 0 : 2 + (down[x] < 0);
        const int diagonal = 4 + (across[x] < 0) + 2 * (down[x] < 0);
        const int straight = abs(width - height);
        const int slanted = PL_MIN(width, height) * 181 / 128; /* the root of 2 */
        const int position = position_among_cells(x);
        const int share = position % 16;
        int32_t *cell = &sums[position / 16 * DIRECTIONS];
        cell[axis] += straight * (16 - share);
        cell[diagonal] += slanted * (16 - share);
        cell[DIRECTIONS + axis] += straight * share;
        cell[DIRECTIONS + diagonal] += slanted * share;
    }
}

static void measure_edges(const uint8_t *square, uint8_t *edges)
{
    int16_t across[SIDE * SIDE];
    int16_t down[SIDE * SIDE];
    find_gradients(square, across, down);
    cell_row cells[CELLS + 2] = {0};
    for (int y = 0; y < SIDE; y++) {
        cell_row sums = {0};
        pool_row(&across[y * SIDE], &down[y * SIDE], sums);
        const int position = position_among_cells(y);
        for (size_t i = 0; i < PL_COUNT(sums); i++) {
            cells[position / 16][i] += sums[i] * (16 - position % 16);
            cells[position / 16 + 1][i] += sums[i] * (position % 16);
        }
    }
    int64_t total = 1;
    for (int y = 1; y <= CELLS; y++)
        for (int i = DIRECTIONS; i < (CELLS + 1) * DIRECTIONS; i++)
            total += cells[y][i];
    /* Square roots give a small detail weight beside a long stem. */
    const float scale = LENGTH * LENGTH / (float)total;
    for (int y = 1; y <= CELLS; y++)
        for (int i = DIRECTIONS; i < (CELLS + 1) * DIRECTIONS; i++) {
            const float root = sqrtf((float)cells[y][i] * scale) + 0.5F;
            *edges++ = (uint8_t)PL_MIN(root, 255);
        }
}

void font_features_of_pixels(font_pixels pixels, font_features *features)
{
    uint8_t square[SIDE * SIDE] = {0};
    const int32_t width = PL_MAX(pixels.width, 1);
    const int32_t height = PL_MAX(pixels.height, 1);
    features->aspect = aspect_of(width, height);
    features->slack = 0.5F / (float)width + 0.5F / (float)height;
    font_pixels_draw(pixels, (font_pixels){square, SIDE, SIDE, SIDE}, frame_for(features->aspect));
    measure_edges(square, features->edges);
}

pl_status font_features_of_outline(FT_Library library, FT_Outline *outline, font_features *features)
{
    uint8_t square[SIDE * SIDE] = {0};
    FT_BBox bounds;
    FT_Outline_Get_CBox(outline, &bounds);
    features->aspect = aspect_of((double)PL_MAX(1, bounds.xMax - bounds.xMin),
                                 (double)PL_MAX(1, bounds.yMax - bounds.yMin));
    features->slack = 0;
    PL_TRY(font_pixels_fill(library, outline, (font_pixels){square, SIDE, SIDE, SIDE},
                            frame_for(features->aspect)));
    measure_edges(square, features->edges);
    return PL_OK;
}

float font_features_distance(const font_features *a, const font_features *b, float limit)
{
    enum { STEP = sizeof a->edges / 3 };
    const float stretch = fabsf(a->aspect - b->aspect) - a->slack - b->slack;
    float distance = stretch > 0 ? ASPECT_WEIGHT * stretch * stretch : 0;
    for (size_t start = 0; start < sizeof a->edges && distance <= limit; start += STEP) {
        const uint8_t *first = a->edges + start;
        const uint8_t *second = b->edges + start;
        int32_t sum = 0;
        for (int i = 0; i < STEP; i++) {
            const int16_t difference = (int16_t)(first[i] - second[i]);
            sum += difference * difference;
        }
        distance += (float)sum / (LENGTH * LENGTH);
    }
    return distance;
}
