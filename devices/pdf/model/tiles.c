#include "devices/pdf/model/tiles.h"

#include <math.h>
#include <string.h>

#include "devices/pdf/model/survey.h"

enum { CELL_POINTS = 36, CELL_PIXELS_MAX = 320 };

/* Along one side. */
static int32_t count_repeats(int32_t pixels, double points_per_pixel)
{
    const double wanted = CELL_POINTS / (pixels * points_per_pixel);
    const int32_t most = PL_MAX(CELL_PIXELS_MAX / pixels, 1);
    return wanted < most ? PL_MAX((int32_t)wanted, 1) : most;
}

static void repeat_pixels(const pl_image *tile, const uint8_t *from, const pl_image *cell,
                          uint8_t *to)
{
    const size_t period = (size_t)tile->width * pl_image_bits_per_pixel(tile->format);
    if (period % 8 == 0) {
        for (size_t x = 0; x < cell->row_size; x += tile->row_size)
            memcpy(to + x, from, tile->row_size);
        return;
    }
    memset(to, 0, cell->row_size);
    for (size_t bit = 0, source = 0; bit < 8 * cell->row_size; bit++) {
        to[bit / 8] |= (uint8_t)((from[source / 8] << source % 8 & 0x80) >> bit % 8);
        source = source + 1 < period ? source + 1 : 0;
    }
}

static pl_status fill_cell(const pl_image *tile, int32_t height, pl_image *cell)
{
    if (tile->palette)
        memcpy(cell->palette, tile->palette, pdf_palette_size(tile));
    for (int32_t y = 0; y < tile->height; y++) {
        uint8_t *row;
        PL_TRY(pl_image_add_row(cell, &row));
        repeat_pixels(tile, tile->rows[y], cell, row);
    }
    for (int32_t y = tile->height; y < height; y++)
        PL_TRY(pl_image_repeat_row(cell, y - tile->height, 1));
    return PL_OK;
}

pl_status pdf_make_cell(pl_context *context, const pl_image *tile, const pl_matrix *to_points,
                        const pl_image **cell)
{
    const int32_t across = count_repeats(tile->width, hypot(to_points->xx, to_points->xy));
    const int32_t down = count_repeats(tile->height, hypot(to_points->yx, to_points->yy));
    if (!tile->rows || across * down == 1) {
        *cell = pl_keep(tile);
        return PL_OK;
    }
    pl_image *made;
    PL_TRY(pl_image_new(context, tile->format, tile->width * across, &made));
    const pl_status status = fill_cell(tile, tile->height * down, made);
    if (status == PL_OK)
        *cell = made;
    else
        pl_drop(made);
    return status;
}
