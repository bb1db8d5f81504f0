#include "fonts/recovery/features.h"

#include <math.h>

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
static const float GAP_COST = 0.08F;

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

/* The margin is blank, so the square is filtered as one long row. The results are within 255. */
static void find_gradients(const uint8_t *square, int16_t *restrict across, int16_t *restrict down)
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
        across[i - PAD] = (int16_t)((int16_t)(2 * (a[i + 1] - a[i - 1]) + falling + rising) / 64);
        down[i - PAD] =
            (int16_t)((int16_t)(2 * (a[i + SIDE] - a[i - SIDE]) + falling - rising) / 64);
    }
}

/* A pixel is shared between the two nearest cells, in 16ths; one more cell lies off each end. */
static int position_among_cells(int pixel)
{
    return (2 * pixel + 1) * CELLS * 8 / SIDE + 8;
}

static int16_t lesser(int16_t a, int16_t b)
{
    return PL_MIN(a, b);
}

static int16_t positive(int16_t value)
{
    return PL_MAX(value, 0);
}

/* Splits each gradient of a row between the nearest axis and the nearest diagonal. */
static void split_row(const int16_t *across, const int16_t *down, int16_t *restrict parts)
{
    for (int x = 0; x < SIDE; x++) {
        const int16_t right = positive(across[x]);
        const int16_t left = positive((int16_t)-across[x]);
        const int16_t below = positive(down[x]);
        const int16_t above = positive((int16_t)-down[x]);
        parts[0 * SIDE + x] = positive((int16_t)(right - below - above));
        parts[1 * SIDE + x] = positive((int16_t)(left - below - above));
        parts[2 * SIDE + x] = positive((int16_t)(below - left - right));
        parts[3 * SIDE + x] = positive((int16_t)(above - left - right));
        parts[4 * SIDE + x] = lesser(right, below);
        parts[5 * SIDE + x] = lesser(left, below);
        parts[6 * SIDE + x] = lesser(right, above);
        parts[7 * SIDE + x] = lesser(left, above);
    }
}

/* For each row of cells, the sums for each direction and column of pixels. */
typedef int16_t band[DIRECTIONS * SIDE];

static void sum_bands(const uint8_t *square, band *bands)
{
    int16_t across[SIDE * SIDE];
    int16_t down[SIDE * SIDE];
    find_gradients(square, across, down);
    for (int y = 0; y < SIDE; y++) {
        band parts;
        split_row(&across[y * SIDE], &down[y * SIDE], parts);
        band *pair = &bands[position_among_cells(y) / 16];
        const int share = position_among_cells(y) % 16;
        for (size_t i = 0; i < PL_COUNT(parts); i++) {
            pair[0][i] = (int16_t)(pair[0][i] + parts[i] * (16 - share));
            pair[1][i] = (int16_t)(pair[1][i] + parts[i] * share);
        }
    }
}

static void measure_edges(const uint8_t *square, uint8_t *restrict edges)
{
    enum { COUNT = CELLS * CELLS * DIRECTIONS };
    band bands[CELLS + 2] = {0};
    sum_bands(square, bands);
    int16_t shares[CELLS + 2][SIDE] = {0};
    for (int x = 0; x < SIDE; x++) {
        const int position = position_among_cells(x);
        shares[position / 16][x] = (int16_t)(16 - position % 16);
        shares[position / 16 + 1][x] = (int16_t)(position % 16);
    }
    float cells[COUNT];
    float total = 1;
    for (int i = 0; i < COUNT; i++) {
        const int direction = i / (CELLS * CELLS);
        const int16_t *sums = &bands[1 + i / CELLS % CELLS][direction * SIDE];
        int32_t sum = 0;
        for (int x = 0; x < SIDE; x++)
            sum += sums[x] * shares[1 + i % CELLS][x];
        cells[i] = (float)sum * (direction < DIRECTIONS / 2 ? 1 : (float)M_SQRT2);
        total += cells[i];
    }
    /* Square roots give a small detail weight beside a long stem. */
    const float scale = LENGTH * LENGTH / total;
    for (int i = 0; i < COUNT; i++) {
        const int32_t root = (int32_t)(sqrtf(cells[i] * scale) + 0.5F);
        edges[i] = (uint8_t)PL_MIN(root, 255);
    }
}

static bool has_gap(const uint8_t *square)
{
    int pieces = 0;
    bool was_inked = false;
    for (int y = 0; y < SIDE; y++) {
        uint8_t darkest = 0;
        for (int x = 0; x < SIDE; x++)
            darkest = PL_MAX(darkest, square[y * SIDE + x]);
        pieces += darkest >= 64 && !was_inked;
        was_inked = darkest >= 64;
    }
    return pieces > 1;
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
    features->has_gap = has_gap(square);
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
    features->has_gap = has_gap(square);
    return PL_OK;
}

float font_features_distance(const font_features *a, const font_features *b, float limit)
{
    enum { STEP = sizeof a->edges / 3 };
    const float stretch = fabsf(a->aspect - b->aspect) - a->slack - b->slack;
    float distance = stretch > 0 ? ASPECT_WEIGHT * stretch * stretch : 0;
    distance += a->has_gap == b->has_gap ? 0 : GAP_COST;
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
