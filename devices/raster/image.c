/* Images, and the bitmaps of glyphs that have to be transformed. */
#include <math.h>

#include "devices/raster/worker.h"

static raster_range within(raster_range range, int32_t start, int32_t end)
{
    return (raster_range){PL_MAX(range.start, start), PL_MIN(range.end, end)};
}

static bool start_sampler(raster_worker *worker, raster_sampler *sampler, const pl_image *image,
                          const pl_matrix *to_device)
{
    const pl_rect bounds = worker->painter.item->bounds;
    sampler->renderer = worker->prepared->renderer;
    sampler->vivid = worker->painter.style->vivid;
    sampler->image = image;
    sampler->repeats = false;
    /* A column more to each side tells the image's own edge from the clip's. */
    sampler->columns = (raster_range){bounds.x0 - 1, bounds.x1 + 1};
    sampler->scratch = raster_scratch_row(worker, RASTER_SAMPLER_ROW);
    sampler->unpacked = worker->unpacked.bytes;
    return raster_sampler_start(sampler, to_device);
}

static bool is_same_line(const raster_sampler *sampler, int64_t a, int64_t b)
{
    if (a < 0 || b < 0)
        return false;
    return a == b ||
           (sampler->to_image.yx == 0 && sampler->image->rows[a] == sampler->image->rows[b]);
}

/* Unless its box is filled, a glyph's bitmap is a shape. */
static bool is_stencil(const raster_painter *painter)
{
    return painter->item->mark->kind == PL_MARK_GLYPHS && !painter->paint->fills_glyph_box;
}

static void draw_sharply(raster_worker *worker, const raster_sampler *sampler, pl_rect area)
{
    const raster_painter *painter = &worker->painter;
    void *samples = raster_scratch_row(worker, RASTER_SOURCE_ROW);
    raster_row row = {0};
    if (is_stencil(painter))
        row.mask = samples;
    else if (sampler->depth == RASTER_BITS)
        row.source_bits = samples;
    else
        row.source = samples;
    int64_t sampled = -1;
    raster_range above = raster_sampler_extent(sampler, area.y0 - 1);
    raster_range extent = raster_sampler_extent(sampler, area.y0);
    for (row.y = area.y0; row.y < area.y1; row.y++) {
        const raster_range below = raster_sampler_extent(sampler, row.y + 1);
        const raster_range columns = within(extent, area.x0, area.x1);
        const raster_range inside =
            within(within(above, below.start, below.end), extent.start + 1, extent.end - 1);
        above = extent;
        extent = below;
        if (columns.start >= columns.end)
            continue;
        const int64_t line = raster_sampler_line(sampler, row.y);
        if (!is_same_line(sampler, line, sampled))
            raster_sample(sampler, row.y, columns, samples);
        sampled = line;
        row.x0 = columns.start;
        row.x1 = columns.end;
        if (painter->is_adaptive)
            raster_paint_bordered_row(worker, row, inside);
        else
            raster_paint_row(worker, row);
    }
}

/* Adds one sample of each pixel that the image covers to the sums, and counts it. */
static void add_samples(raster_worker *worker, const raster_sampler *sampler, int32_t y,
                        raster_range columns)
{
    const size_t depth = worker->painter.depth;
    uint8_t *samples = raster_scratch_row(worker, RASTER_SOURCE_ROW),
            *counts = worker->coverage.bytes;
    uint16_t *sums = raster_scratch_row(worker, RASTER_SUM_ROW);
    const bool counts_white =
        !is_stencil(&worker->painter) &&
        !(sampler->depth == RASTER_BITS && worker->painter.paint->is_source_transparent);
    columns = within(raster_sampler_extent(sampler, y), columns.start, columns.end);
    if (columns.start >= columns.end)
        return;
    raster_sample(sampler, y, columns, samples);
    for (size_t x = (size_t)columns.start; x < (size_t)columns.end; x++) {
        const bool is_white = sampler->depth == RASTER_BITS && !raster_bit_at(samples, (int32_t)x);
        if (is_white && !counts_white)
            continue;
        counts[x]++;
        for (size_t i = x * depth; i < (x + 1) * depth; i++)
            sums[i] =
                (uint16_t)(sums[i] + (sampler->depth != RASTER_BITS ? samples[i] : 255 * is_white));
    }
}

/* The source is the mean of several samples for each pixel. */
static void draw_smoothly(raster_worker *worker, raster_sampler *sampler, pl_rect area,
                          int32_t detail)
{
    const size_t depth = worker->painter.depth;
    const int32_t side = 1 << detail;
    const pl_matrix centred = sampler->to_image;
    uint8_t *means = raster_scratch_row(worker, RASTER_SOURCE_ROW),
            *counts = worker->coverage.bytes;
    uint16_t *sums = raster_scratch_row(worker, RASTER_SUM_ROW);
    for (int32_t y = area.y0; y < area.y1; y++) {
        memset(sums + (size_t)area.x0 * depth, 0,
               (size_t)(area.x1 - area.x0) * depth * sizeof *sums);
        for (int32_t i = 0; i < side * side; i++) {
            const int32_t column = i % side, line = i / side;
            sampler->to_image = pl_concat(
                pl_translation((column + 0.5) / side - 0.5, (line + 0.5) / side - 0.5), centred);
            add_samples(worker, sampler, y, (raster_range){area.x0, area.x1});
        }
        for (size_t x = (size_t)area.x0; x < (size_t)area.x1; x++) {
            for (size_t i = x * depth; counts[x] > 0 && i < (x + 1) * depth; i++)
                means[i] = (uint8_t)((sums[i] + counts[x] / 2) / counts[x]);
            counts[x] = (uint8_t)(counts[x] << (4 - 2 * detail));
        }
        raster_paint_covered_row(
            worker, (raster_row){.y = y, .x0 = area.x0, .x1 = area.x1, .source = means}, counts);
    }
}

/* Only an image that would lose pixels, or lies askew, gains from anti-aliasing. Sharp edges let
 * the strips of one picture meet without a seam. */
static bool needs_smoothing(const pl_matrix *to_device)
{
    return !pl_is_rectilinear(to_device) || fabs(to_device->xx + to_device->xy) < 0.99 ||
           fabs(to_device->yx + to_device->yy) < 0.99;
}

void raster_draw_image(raster_worker *worker, const pl_image *image, const pl_matrix *to_device,
                       int32_t detail)
{
    const pl_box box = pl_transform_box(to_device, (pl_box){0, 0, image->width, image->height});
    const pl_rect area = pl_rect_intersect(pl_box_cover(box), worker->painter.area);
    raster_sampler sampler;
    if (pl_rect_is_empty(area) || !start_sampler(worker, &sampler, image, to_device))
        return;
    if (detail > 0 && needs_smoothing(to_device))
        draw_smoothly(worker, &sampler, area, detail);
    else
        draw_sharply(worker, &sampler, area);
}
