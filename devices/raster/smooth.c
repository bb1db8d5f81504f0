/* Anti-aliasing. A pixel is painted in full, whatever the paint, and then mixed with what was there
 * by the share of its samples that the shape covers. */
#include "devices/raster/worker.h"

enum { FULL = 16, SHORT_ROW = 64 };

typedef struct accumulator {
    raster_worker *worker;
    int32_t detail;
    raster_row row;  /* the pixels that have samples so far */
    int8_t *changes; /* of the coverage, from each pixel's left neighbour */
} accumulator;

static uint8_t mix(uint8_t painted, uint8_t backdrop, uint8_t coverage)
{
    return (uint8_t)((painted * coverage + backdrop * (FULL - coverage) + FULL / 2) / FULL);
}

static void mix_plain_colour(const raster_worker *worker, raster_row row, const uint8_t *coverage)
{
    const size_t depth = worker->painter.depth;
    const uint8_t *colour = raster_plain_colour(&worker->painter);
    uint8_t *pixels = raster_plane_row(&worker->pixels, row.y);
    for (size_t x = (size_t)row.x0; x < (size_t)row.x1; x++)
        for (size_t i = 0; i < depth; i++)
            pixels[x * depth + i] = mix(colour[i], pixels[x * depth + i], coverage[x]);
}

static void paint_partly(raster_worker *worker, raster_row row, const uint8_t *coverage)
{
    const size_t depth = worker->painter.depth, start = (size_t)row.x0 * depth;
    uint8_t *pixels = raster_plane_row(&worker->pixels, row.y);
    uint8_t *backdrop = raster_scratch_row(worker, RASTER_BACKDROP_ROW);
    memcpy(backdrop + start, pixels + start, (size_t)(row.x1 - row.x0) * depth);
    raster_paint_row(worker, row);
    for (size_t x = (size_t)row.x0; x < (size_t)row.x1; x++)
        for (size_t i = x * depth; i < (x + 1) * depth; i++)
            pixels[i] = mix(pixels[i], backdrop[i], coverage[x]);
}

static void paint_by_runs(raster_worker *worker, raster_row row, const uint8_t *coverage)
{
    const int32_t end = row.x1;
    for (int32_t x = row.x0; x < end;) {
        row.x0 = x;
        if (coverage[x] == 0 || coverage[x] == FULL) {
            while (x < end && coverage[x] == coverage[row.x0])
                x++;
            row.x1 = x;
            if (coverage[row.x0] == FULL)
                raster_paint_row(worker, row);
        } else {
            while (x < end && coverage[x] % FULL != 0)
                x++;
            row.x1 = x;
            paint_partly(worker, row, coverage);
        }
    }
}

void raster_paint_covered_row(raster_worker *worker, raster_row row, uint8_t *coverage)
{
    if (worker->painter.is_plain && !row.source && row.x1 - row.x0 <= SHORT_ROW)
        mix_plain_colour(worker, row, coverage);
    else
        paint_by_runs(worker, row, coverage);
    memset(coverage + row.x0, 0, (size_t)(row.x1 - row.x0));
}

static void paint_samples(accumulator *sum)
{
    if (sum->row.x0 >= sum->row.x1)
        return;
    uint8_t *coverage = (uint8_t *)sum->changes;
    int covered = 0;
    for (int32_t x = sum->row.x0; x < sum->row.x1; x++) {
        covered += sum->changes[x];
        coverage[x] = (uint8_t)covered;
    }
    sum->changes[sum->row.x1] = sum->changes[sum->row.x1 + 1] = 0;
    raster_paint_covered_row(sum->worker, sum->row, coverage);
}

/* From sample `x` on, the coverage changes by `weight` for each sample. */
static void add_change(accumulator *sum, int32_t x, int32_t weight)
{
    const int32_t samples = 1 << sum->detail, before = x & (samples - 1);
    int8_t *change = sum->changes + (x >> sum->detail);
    change[0] = (int8_t)(change[0] + weight * (samples - before));
    change[1] = (int8_t)(change[1] + weight * before);
}

static void add_samples(void *user, const raster_span *spans, size_t count)
{
    accumulator *sum = user;
    const int32_t detail = sum->detail, weight = FULL >> 2 * detail;
    for (const raster_span *span = spans; span < spans + count; span++) {
        if (span->y >> detail != sum->row.y) {
            paint_samples(sum);
            sum->row = (raster_row){.y = span->y >> detail, .x0 = INT32_MAX};
        }
        sum->row.x0 = PL_MIN(sum->row.x0, span->x0 >> detail);
        sum->row.x1 = PL_MAX(sum->row.x1, ((span->x1 - 1) >> detail) + 1);
        add_change(sum, span->x0, weight);
        add_change(sum, span->x1, -weight);
    }
}

pl_status raster_paint_edges_smoothly(raster_worker *worker, const raster_edges *shape,
                                      int32_t detail)
{
    accumulator sum = {worker, detail, {.y = -1}, (int8_t *)worker->coverage.bytes};
    const pl_status status = raster_scan(&worker->scanner, shape, worker->painter.area, detail,
                                         (raster_span_sink){add_samples, &sum});
    paint_samples(&sum);
    return status;
}
