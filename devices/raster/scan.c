#include "devices/raster/scan.h"

#include <string.h>

#include "pl/base/memory.h"

enum {
    CROSSINGS_AT_ONCE = 16384, /* rows are taken in batches that stay in the cache */
    SPANS_AT_ONCE = 256,
    X_BITS = 32,      /* x is followed along an edge with this many bits of fraction */
    X_SLACK = 1 << 22 /* more than the slope's rounding: a corner that is met is not entered */
};

typedef struct raster_live_edge {
    const raster_edge *edge;
    int64_t slope;
    raster_range rows;
} live_edge;

typedef struct scan {
    raster_scanner *scanner;
    pl_rect area;     /* in samples */
    int32_t row_bits; /* a row is 2^row_bits of an edge's units */
    int32_t x_bits;
    bool is_touching;
    int32_t winding_mask;
    size_t live_count;
    raster_span_sink sink;
    size_t span_count;
    raster_span spans[SPANS_AT_ONCE];
} scan;

/* A crossing sorts by its first pixel. */
static uint64_t crossing_of(int32_t x0, int32_t x1, int32_t winding)
{
    return (uint64_t)x0 << 32 | (uint64_t)x1 << 2 | (uint64_t)(winding + 1);
}

static raster_range rows_of(const scan *run, int32_t y0, int32_t y1)
{
    const int32_t size = 1 << run->row_bits;
    const int32_t start = (y0 + (run->is_touching ? 0 : size / 2 - 1)) >> run->row_bits;
    const int32_t end = (y1 + (run->is_touching ? size : size / 2) - 1) >> run->row_bits;
    return (raster_range){PL_MAX(start, run->area.y0), PL_MIN(end, run->area.y1)};
}

/* Lists the edges that reach the area, and leaves in `row_ends` how each row's count differs from
 * that of the row above. */
static pl_status find_live_edges(scan *run, const raster_edges *shape)
{
    raster_scanner *scanner = run->scanner;
    for (size_t group = 0; group < raster_edges_group_count(shape); group++) {
        const raster_range reach =
            rows_of(run, shape->groups[group].start, shape->groups[group].end);
        if (reach.start >= reach.end)
            continue;
        PL_TRY(PL_RESERVE(scanner->context, scanner->live, scanner->live_capacity,
                          run->live_count + RASTER_EDGES_IN_GROUP));
        const size_t end = PL_MIN((group + 1) * RASTER_EDGES_IN_GROUP, shape->count);
        for (size_t i = group * RASTER_EDGES_IN_GROUP; i < end; i++) {
            const raster_edge *edge = &shape->edges[i];
            const raster_range rows = rows_of(run, edge->y0, edge->y1);
            if (rows.start >= rows.end)
                continue;
            const int64_t width =
                ((int64_t)edge->x1 - edge->x0) * (1 << (X_BITS - RASTER_FRACTION_BITS));
            const int64_t height = (int64_t)edge->y1 - edge->y0;
            scanner->live[run->live_count++] = (live_edge){edge, height ? width / height : 0, rows};
            scanner->row_ends[rows.start - run->area.y0]++;
            scanner->row_ends[rows.end - run->area.y0]--;
        }
    }
    return PL_OK;
}

static int64_t widen(int32_t x)
{
    return (int64_t)x * (1 << (X_BITS - RASTER_FRACTION_BITS));
}

static int64_t x_at(const live_edge *live, int32_t y)
{
    if (y >= live->edge->y1)
        return widen(live->edge->x1);
    return widen(live->edge->x0) + live->slope * ((int64_t)y - live->edge->y0);
}

static void cross_centres(const scan *run, const live_edge *live, raster_range rows)
{
    const int32_t size = 1 << run->row_bits, x_bits = run->x_bits, winding = live->edge->winding;
    const pl_rect area = run->area;
    uint64_t *crossings = run->scanner->crossings;
    uint32_t *next = run->scanner->row_ends + (rows.start - area.y0);
    const int64_t step = rows.end - rows.start > 1 ? live->slope * size : 0;
    int64_t x = x_at(live, rows.start * size + size / 2) + (INT64_C(1) << (x_bits - 1)) - X_SLACK;
    for (int32_t y = rows.start; y < rows.end; y++, x += step) {
        const int32_t pixel = (int32_t)PL_CLAMP(x >> x_bits, area.x0, area.x1);
        crossings[(*next++)++] = crossing_of(pixel, pixel, winding);
    }
}

static inline uint64_t touch(pl_rect area, int64_t left, int64_t right, int32_t winding)
{
    const int64_t x0 = (left + X_SLACK) >> X_BITS, x1 = ((right - X_SLACK) >> X_BITS) + 1;
    return crossing_of((int32_t)PL_CLAMP(x0, area.x0, area.x1),
                       (int32_t)PL_CLAMP(x1, area.x0, area.x1), winding);
}

/* A row in which the edge may start or end. */
static uint64_t touch_end(const scan *run, const live_edge *live, int32_t y)
{
    const raster_edge *edge = live->edge;
    const int32_t size = 1 << RASTER_FRACTION_BITS, top = y * size, centre = top + size / 2;
    const int64_t a = top <= edge->y0 ? widen(edge->x0) : x_at(live, top);
    const int64_t b = x_at(live, top + size);
    return touch(run->area, PL_MIN(a, b), PL_MAX(a, b),
                 edge->y0 <= centre && centre < edge->y1 ? edge->winding : 0);
}

static void cross_touching(const scan *run, const live_edge *live, raster_range rows)
{
    const int32_t size = 1 << RASTER_FRACTION_BITS, winding = live->edge->winding;
    const pl_rect area = run->area;
    uint64_t *crossings = run->scanner->crossings;
    uint32_t *next = run->scanner->row_ends + (rows.start - area.y0);
    crossings[(*next++)++] = touch_end(run, live, rows.start);
    if (rows.end - rows.start > 2) {
        const int64_t step = live->slope * size, width = step < 0 ? -step : step;
        int64_t left = x_at(live, (rows.start + 1) * size) + PL_MIN(step, 0);
        for (int32_t y = rows.start + 1; y < rows.end - 1; y++, left += step)
            crossings[(*next++)++] = touch(area, left, left + width, winding);
    }
    if (rows.end - rows.start > 1)
        crossings[(*next)++] = touch_end(run, live, rows.end - 1);
}

/* `spare` holds half as many. */
static void sort_crossings(uint64_t *keys, size_t count, uint64_t *spare)
{
    if (count <= 24) {
        for (size_t i = 1; i < count; i++) {
            const uint64_t key = keys[i];
            size_t at = i;
            for (; at > 0 && keys[at - 1] > key; at--)
                keys[at] = keys[at - 1];
            keys[at] = key;
        }
        return;
    }
    const size_t half = count / 2;
    sort_crossings(keys, half, spare);
    sort_crossings(keys + half, count - half, spare);
    memcpy(spare, keys, half * sizeof *keys);
    size_t left = 0, right = half, out = 0;
    while (left < half && right < count) {
        const bool takes_right = keys[right] < spare[left];
        keys[out++] = takes_right ? keys[right] : spare[left];
        right += takes_right;
        left += !takes_right;
    }
    memcpy(keys + out, spare + left, (half - left) * sizeof *keys);
}

static void flush(scan *run)
{
    if (run->span_count > 0)
        run->sink.receive(run->sink.user, run->spans, run->span_count);
    run->span_count = 0;
}

static inline void emit(scan *run, int32_t y, int32_t x0, int32_t x1)
{
    run->spans[run->span_count] = (raster_span){y, x0, x1};
    run->span_count += x0 < x1;
    if (run->span_count == SPANS_AT_ONCE)
        flush(run);
}

static int32_t start_of(uint64_t crossing)
{
    return (int32_t)(crossing >> 32);
}

static int32_t end_of(uint64_t crossing)
{
    return (int32_t)((uint32_t)crossing >> 2);
}

static void join_crossings(scan *run, int32_t y, const uint64_t *crossings, size_t count)
{
    int32_t x0 = start_of(crossings[0]), x1 = x0, winding = 0;
    for (size_t i = 0; i < count; i++) {
        if ((winding & run->winding_mask) == 0 && start_of(crossings[i]) > x1) {
            emit(run, y, x0, x1);
            x0 = start_of(crossings[i]);
        }
        x1 = PL_MAX(x1, end_of(crossings[i]));
        winding += (int32_t)(crossings[i] & 3) - 1;
    }
    emit(run, y, x0, x1);
}

/* `row_ends` holds where the crossings of each of these rows start; there are `total`. */
static pl_status scan_rows(scan *run, raster_range rows, size_t total)
{
    raster_scanner *scanner = run->scanner;
    PL_TRY(PL_RESERVE(scanner->context, scanner->crossings, scanner->crossing_capacity,
                      total + total / 2 + 1));
    for (size_t i = 0; i < run->live_count; i++) {
        const live_edge *live = &scanner->live[i];
        const raster_range part = {PL_MAX(live->rows.start, rows.start),
                                   PL_MIN(live->rows.end, rows.end)};
        if (part.start < part.end)
            (run->is_touching ? cross_touching : cross_centres)(run, live, part);
    }
    uint32_t start = 0;
    for (int32_t y = rows.start; y < rows.end; y++) {
        const uint32_t end = scanner->row_ends[y - run->area.y0];
        if (end > start) {
            sort_crossings(scanner->crossings + start, end - start, scanner->crossings + total);
            join_crossings(run, y, scanner->crossings + start, end - start);
        }
        start = end;
    }
    return PL_OK;
}

pl_status raster_scan(raster_scanner *scanner, const raster_edges *shape, pl_rect area,
                      int32_t detail, raster_span_sink sink)
{
    if (pl_rect_is_empty(area))
        return PL_OK;
    const int32_t scale = 1 << detail;
    scan run; /* not zeroed, for the size of its spans */
    run.scanner = scanner;
    run.area = (pl_rect){area.x0 * scale, area.y0 * scale, area.x1 * scale, area.y1 * scale};
    run.row_bits = RASTER_FRACTION_BITS - detail;
    run.x_bits = X_BITS - detail;
    run.is_touching = detail == 0 && shape->pixels == PL_PIXELS_TOUCHED;
    run.winding_mask = shape->rule == PL_EVEN_ODD ? 1 : -1;
    run.live_count = run.span_count = 0;
    run.sink = sink;
    const size_t height = (size_t)(run.area.y1 - run.area.y0);
    PL_TRY(PL_RESERVE(scanner->context, scanner->row_ends, scanner->row_capacity, height + 1));
    memset(scanner->row_ends, 0, (height + 1) * sizeof *scanner->row_ends);
    PL_TRY(find_live_edges(&run, shape));

    const size_t batch = PL_MAX(CROSSINGS_AT_ONCE, 4 * run.live_count);
    uint32_t in_row = 0;
    for (int32_t y = run.area.y0; y < run.area.y1 && run.live_count > 0;) {
        const int32_t first = y;
        size_t total = 0;
        for (; y < run.area.y1 && total < batch; y++) {
            in_row += scanner->row_ends[y - run.area.y0];
            scanner->row_ends[y - run.area.y0] = (uint32_t)total;
            total += in_row;
        }
        PL_TRY(scan_rows(&run, (raster_range){first, y}, total));
    }
    flush(&run);
    return PL_OK;
}

void raster_scanner_release(raster_scanner *scanner)
{
    pl_free(scanner->live);
    pl_free(scanner->row_ends);
    pl_free(scanner->crossings);
    *scanner = (raster_scanner){.context = scanner->context};
}
