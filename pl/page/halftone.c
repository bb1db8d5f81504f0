#include "pl/page/halftone.h"

/* The cell of the job's matrix that lands on the device's (x, y) from the origin. */
static uint8_t source_cell(const pl_dither_source *source, const uint8_t *plane, int32_t x,
                           int32_t y)
{
    const int32_t last_column = source->width - 1, last_row = source->height - 1;
    const int32_t columns[] = {x, last_column - y, last_column - x, y};
    const int32_t rows[] = {y, x, last_row - y, last_row - x};
    const int32_t turns = source->quarter_turns & 3;
    return plane[(size_t)rows[turns] * source->row_size + (size_t)columns[turns]];
}

pl_status pl_dither_new(pl_context *context, const pl_dither_source *source,
                        const pl_dither **dither)
{
    const size_t cells = (size_t)source->width * (size_t)source->height * (size_t)source->planes;
    pl_dither *made = pl_object_new(context, sizeof *made + cells, NULL);
    if (!made)
        return PL_ERROR_MEMORY;
    const bool is_sideways = source->quarter_turns & 1;
    made->width = is_sideways ? source->height : source->width;
    made->height = is_sideways ? source->width : source->height;
    made->planes = source->planes;

    uint8_t *next = made->thresholds;
    for (size_t index = 0; index < (size_t)source->planes; index++) {
        const uint8_t *plane =
            source->thresholds + index * (size_t)source->height * source->row_size;
        for (int32_t y = 0; y < made->height; y++)
            for (int32_t x = 0; x < made->width; x++) {
                const uint8_t threshold = source_cell(source, plane, x, y);
                *next++ = threshold ? threshold : 1;
            }
    }
    *dither = made;
    return PL_OK;
}
