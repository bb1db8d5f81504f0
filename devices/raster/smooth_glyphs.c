/* Anti-aliased text. A small glyph's coverage is found once for each of its places within a pixel,
 * and kept from page to page. */
#include "devices/raster/worker.h"

enum { LARGEST_SIDE = 160, PLACES = 4, KEPT_BUDGET = 1 << 20 };

/* All that a coverage depends on, with no padding. */
typedef struct coverage_key {
    uint64_t strike, shape;
    int32_t place_x, place_y; /* in 1 / PLACES of a pixel */
} coverage_key;

typedef struct glyph_coverage {
    pl_rect box; /* from the pixel of the reference point */
    int32_t detail;
    uint8_t sixteenths[];
} glyph_coverage;

static pl_rect box_of(const pl_glyph *glyph)
{
    return raster_rect_widened(glyph->bounds, RASTER_SMOOTH_GLYPH_MARGIN);
}

bool raster_is_small_glyph(const pl_glyph *glyph)
{
    const pl_rect box = glyph->bounds;
    return (int64_t)box.x1 - box.x0 <= LARGEST_SIDE && (int64_t)box.y1 - box.y0 <= LARGEST_SIDE;
}

/* The samples count from the box's corner. */
static void add_sample(glyph_coverage *coverage, int32_t x, int32_t y)
{
    const int32_t detail = coverage->detail, width = coverage->box.x1 - coverage->box.x0;
    coverage->sixteenths[(y >> detail) * width + (x >> detail)] += (uint8_t)(16 >> 2 * detail);
}

static void add_spans(void *coverage, const raster_span *spans, size_t count)
{
    for (const raster_span *span = spans; span < spans + count; span++)
        for (int32_t x = span->x0; x < span->x1; x++)
            add_sample(coverage, x, span->y);
}

static void sample_bitmap(glyph_coverage *coverage, const pl_bitmap *bitmap,
                          const pl_matrix *to_box, pl_rect area)
{
    const int32_t side = 1 << coverage->detail;
    const pl_matrix to_shape = {1, 0, 0, -1, bitmap->left, -bitmap->top};
    const pl_matrix to_samples = pl_concat(pl_concat(to_shape, *to_box), pl_scaling(side, side));
    pl_matrix to_bitmap;
    if (!bitmap->bits || !pl_invert(&to_samples, &to_bitmap))
        return;
    for (int32_t y = 0; y < area.y1 * side; y++)
        for (int32_t x = 0; x < area.x1 * side; x++) {
            const pl_point at = pl_transform(&to_bitmap, (pl_point){x + 0.5, y + 0.5});
            if (at.x >= 0 && at.x < bitmap->width && at.y >= 0 && at.y < bitmap->height &&
                raster_bit_at(bitmap->bits + (size_t)at.y * bitmap->row_size, (int32_t)at.x))
                add_sample(coverage, x, y);
        }
}

static pl_status measure(raster_worker *worker, const pl_shape *shape, const coverage_key *key,
                         glyph_coverage *coverage)
{
    const pl_rect box = coverage->box, area = {0, 0, box.x1 - box.x0, box.y1 - box.y0};
    pl_matrix to_box = worker->painter.item->mark->glyphs.strike->to_device;
    to_box.tx = (double)key->place_x / PLACES - box.x0;
    to_box.ty = (double)key->place_y / PLACES - box.y0;
    if (shape->is_bitmap) {
        sample_bitmap(coverage, &shape->bitmap, &to_box, area);
        return PL_OK;
    }
    raster_edges_start(&worker->edges, area, PL_NONZERO, PL_PIXELS_CENTRED);
    raster_edges_add_outline(&worker->edges, &shape->outline, &to_box);
    PL_TRY(worker->edges.status);
    return raster_scan(&worker->scanner, &worker->edges, area, coverage->detail,
                       (raster_span_sink){add_spans, coverage});
}

void raster_forget_glyphs(raster_worker *worker)
{
    pl_dictionary_release(&worker->glyphs, NULL);
    pl_arena_release(&worker->glyph_storage);
    worker->glyphs.chains.context = worker->glyph_storage.context = worker->context;
}

static pl_status find_coverage(raster_worker *worker, const pl_glyph *glyph,
                               const coverage_key *key, const glyph_coverage **found)
{
    const pl_bytes name = {(const uint8_t *)key, sizeof *key};
    const int32_t detail = worker->prepared->renderer->text_detail;
    *found = pl_dictionary_get(&worker->glyphs, name);
    if (*found && (*found)->detail == detail)
        return PL_OK;
    if (*found || worker->glyph_storage.size > KEPT_BUDGET)
        raster_forget_glyphs(worker);
    const pl_rect box = box_of(glyph);
    const size_t size = (size_t)(box.x1 - box.x0) * (size_t)(box.y1 - box.y0);
    glyph_coverage *made = pl_arena_alloc(&worker->glyph_storage, sizeof *made + size);
    if (!made)
        return PL_ERROR_MEMORY;
    made->box = box;
    made->detail = detail;
    memset(made->sixteenths, 0, size);
    PL_TRY(measure(worker, glyph->shape, key, made));
    *found = made;
    return pl_dictionary_put(&worker->glyphs, name, made);
}

/* Letters are spaced finely along their line, on a baseline that stays sharp. */
static int32_t place_in_pixel(float position, int32_t pixel, double along)
{
    return along != 0 ? PL_CLAMP(pl_round(((double)position - pixel) * PLACES), -PLACES, PLACES)
                      : 0;
}

pl_status raster_draw_small_glyph(raster_worker *worker, const pl_placed_glyph *placed)
{
    const pl_strike *strike = worker->painter.item->mark->glyphs.strike;
    const int32_t x = pl_round(placed->x), y = pl_round(placed->y);
    const pl_rect own = box_of(placed->glyph),
                  box = {x + own.x0, y + own.y0, x + own.x1, y + own.y1};
    const pl_rect shown = pl_rect_intersect(box, worker->painter.area);
    if (pl_rect_is_empty(placed->glyph->bounds) || pl_rect_is_empty(shown))
        return PL_OK;
    const coverage_key key = {strike->object.id, placed->glyph->shape->object.id,
                              place_in_pixel(placed->x, x, strike->to_device.xx),
                              place_in_pixel(placed->y, y, strike->to_device.xy)};
    const glyph_coverage *coverage = NULL;
    PL_TRY(find_coverage(worker, placed->glyph, &key, &coverage));
    for (raster_row row = {.y = shown.y0, .x0 = shown.x0, .x1 = shown.x1}; row.y < shown.y1;
         row.y++) {
        const int32_t first = (row.y - box.y0) * (box.x1 - box.x0) + shown.x0 - box.x0;
        memcpy(worker->coverage.bytes + shown.x0, coverage->sixteenths + first,
               (size_t)(shown.x1 - shown.x0));
        raster_paint_covered_row(worker, row, worker->coverage.bytes);
    }
    return PL_OK;
}
