/* Glyph runs: cached bitmaps are copied by words; other glyphs are drawn from their shapes. */
#include "devices/raster/worker.h"

/* Pixels that fit in one word wherever in a byte they start. */
enum { NARROW = 57 };

RASTER_INLINE void stamp_word(uint8_t *at, uint64_t bits, bool is_black)
{
    const uint64_t word = raster_reorder(bits);
    raster_store(at, is_black ? raster_load(at) | word : raster_load(at) & ~word);
}

/* `box` is the bitmap's place, whose columns all lie in the band. */
RASTER_INLINE void stamp(const raster_plane *pixels, const pl_bitmap *bitmap, pl_rect box,
                         raster_range rows, bool is_black)
{
    const size_t row_size = bitmap->row_size, stride = pixels->stride;
    const uint8_t *source = bitmap->bits + (size_t)(rows.start - box.y0) * row_size;
    uint8_t *target = (uint8_t *)raster_plane_row(pixels, rows.start) + (box.x0 >> 3);
    const int32_t shift = box.x0 & 7;
    int32_t count = rows.end - rows.start;
    if (bitmap->width <= NARROW) {
        for (; count > 0; count--, source += row_size, target += stride)
            stamp_word(target, raster_reorder(raster_load(source)) >> shift, is_black);
        return;
    }
    const size_t size = raster_words_to(bitmap->width) * 8;
    for (; count > 0; count--, source += row_size, target += stride) {
        uint64_t carried = 0;
        for (size_t i = 0; i < size; i += 8) {
            const uint64_t word = raster_reorder(raster_load(source + i));
            stamp_word(target + i, carried | word >> shift, is_black);
            carried = word << 1 << (63 - shift);
        }
        stamp_word(target + size, carried, is_black);
    }
}

static const uint8_t *bitmap_row(const pl_bitmap *bitmap, int32_t y)
{
    return bitmap->bits + (size_t)y * bitmap->row_size;
}

/* Plain paint on a gray or RGB band. */
static void fill_runs(raster_worker *worker, const pl_bitmap *bitmap, pl_rect box, pl_rect shown)
{
    raster_span spans[64];
    size_t count = 0;
    for (int32_t y = shown.y0; y < shown.y1; y++) {
        const uint8_t *bits = bitmap_row(bitmap, y - box.y0);
        for (int32_t left = box.x0; left < box.x1; left += 64, bits += 8) {
            uint64_t word = raster_reorder(raster_load(bits));
            for (int32_t x = left; word != 0;) {
                const int32_t gap = __builtin_clzll(word);
                word <<= gap;
                const int32_t length = ~word ? __builtin_clzll(~word) : 64;
                word = word << 1 << (length - 1);
                spans[count++] = (raster_span){y, x + gap, x + gap + length};
                x += gap + length;
            }
            if (count > PL_COUNT(spans) - 32) {
                raster_paint_spans(worker, spans, count);
                count = 0;
            }
        }
    }
    raster_paint_spans(worker, spans, count);
}

static void paint_as_source(raster_worker *worker, const pl_bitmap *bitmap, pl_rect box,
                            pl_rect shown)
{
    uint64_t *bits = raster_scratch_row(worker, RASTER_SOURCE_ROW);
    for (int32_t y = shown.y0; y < shown.y1; y++) {
        raster_copy_bits(bits, shown.x0, shown.x1, bitmap_row(bitmap, y - box.y0),
                         shown.x0 - box.x0, 0);
        raster_paint_row(worker,
                         (raster_row){.y = y, .x0 = shown.x0, .x1 = shown.x1, .source_bits = bits});
    }
}

static pl_status paint_as_mask(raster_worker *worker, const pl_bitmap *bitmap, pl_rect box)
{
    pl_rect area;
    PL_TRY(raster_mask_start(worker, &area));
    area = pl_rect_intersect(area, box);
    for (int32_t y = area.y0; y < area.y1; y++)
        raster_copy_bits(raster_mask_row(worker, y, area.x0, area.x1), area.x0, area.x1,
                         bitmap_row(bitmap, y - box.y0), area.x0 - box.x0, 0);
    raster_mask_paint(worker);
    return PL_OK;
}

static bool fills_box(const raster_painter *painter)
{
    return painter->paint->fills_glyph_box && !painter->paint->is_source_transparent;
}

static pl_status draw_bitmap(raster_worker *worker, const pl_glyph *glyph, int32_t x, int32_t y)
{
    const raster_painter *painter = &worker->painter;
    const pl_bitmap *bitmap = &glyph->bitmap;
    const pl_rect box = {x + bitmap->left, y + bitmap->top, x + bitmap->left + bitmap->width,
                         y + bitmap->top + bitmap->height};
    const pl_rect shown = pl_rect_intersect(box, painter->area);
    const raster_range rows = {shown.y0, shown.y1};
    if (!bitmap->bits || pl_rect_is_empty(shown))
        return PL_OK;
    if (fills_box(painter))
        paint_as_source(worker, bitmap, box, shown);
    else if (!painter->is_plain || shown.x0 != box.x0 || shown.x1 != box.x1)
        return paint_as_mask(worker, bitmap, box);
    else if (painter->depth != RASTER_BITS)
        fill_runs(worker, bitmap, box, shown);
    else if (painter->fill)
        stamp(&worker->pixels, bitmap, box, rows, true);
    else
        stamp(&worker->pixels, bitmap, box, rows, false);
    return PL_OK;
}

/* Lends the bitmap to an image, in rows that have an image's slack. */
static pl_status draw_transformed_bitmap(raster_worker *worker, const pl_bitmap *bitmap,
                                         const pl_matrix *to_device, int32_t detail)
{
    if (!bitmap->bits)
        return PL_OK;
    const size_t height = (size_t)bitmap->height, size = height * bitmap->row_size;
    const uint8_t **rows =
        pl_alloc_zeroed(worker->context, 1, height * sizeof *rows + size + PL_ROW_SLACK);
    if (!rows)
        return PL_ERROR_MEMORY;
    const uint8_t *bits = memcpy(rows + height, bitmap->bits, size);
    for (size_t y = 0; y < height; y++)
        rows[y] = bits + y * bitmap->row_size;
    pl_rgb palette[] = {PL_WHITE, PL_BLACK};
    const pl_image image = {.format = PL_IMAGE_INDEXED1,
                            .width = bitmap->width,
                            .height = bitmap->height,
                            .rows = rows,
                            .palette = palette};
    const pl_matrix to_shape = {1, 0, 0, -1, bitmap->left, -bitmap->top};
    const pl_matrix placed = pl_concat(to_shape, *to_device);
    raster_draw_image(worker, &image, &placed, detail);
    pl_free(rows);
    return PL_OK;
}

static pl_status draw_from_shape(raster_worker *worker, const pl_placed_glyph *placed,
                                 int32_t detail)
{
    const pl_shape *shape = placed->glyph->shape;
    const raster_item *item = worker->painter.item;
    const int32_t x = pl_round(placed->x), y = pl_round(placed->y);
    const pl_rect ink = placed->glyph->bounds;
    const pl_rect box =
        raster_rect_widened((pl_rect){x + ink.x0, y + ink.y0, x + ink.x1, y + ink.y1}, 2);
    if (pl_rect_is_empty(ink) || pl_rect_is_empty(pl_rect_intersect(box, worker->painter.area)))
        return PL_OK;
    pl_matrix to_device = item->mark->glyphs.strike->to_device;
    /* Anti-aliased letters are spaced exactly, on a baseline that stays sharp. */
    to_device.tx = detail > 0 && to_device.xx != 0 ? placed->x : (double)x;
    to_device.ty = detail > 0 && to_device.xy != 0 ? placed->y : (double)y;
    if (shape->is_bitmap)
        return draw_transformed_bitmap(worker, &shape->bitmap, &to_device, detail);
    raster_edges_start(&worker->edges, raster_rect_widened(item->bounds, 1), PL_NONZERO,
                       PL_PIXELS_CENTRED);
    raster_edges_add_outline(&worker->edges, &shape->outline, &to_device);
    PL_TRY(worker->edges.status);
    const pl_rect area = worker->painter.area;
    worker->painter.area = pl_rect_intersect(box, area);
    worker->painter.has_texture_row = false;
    const pl_status status = raster_paint_edges(worker, &worker->edges, detail);
    worker->painter.area = area;
    worker->painter.has_texture_row = false;
    return status;
}

pl_status raster_draw_glyphs(raster_worker *worker, const raster_item *item)
{
    const int32_t detail = worker->prepared->renderer->text_detail;
    const pl_placed_glyph *end = item->glyphs + item->mark->glyphs.count;
    for (const pl_placed_glyph *placed = item->glyphs; placed < end; placed++) {
        if (placed->glyph->is_rendered && detail == 0)
            PL_TRY(draw_bitmap(worker, placed->glyph, pl_round(placed->x), pl_round(placed->y)));
        else if (detail > 0 && raster_is_small_glyph(placed->glyph))
            PL_TRY(raster_draw_small_glyph(worker, placed));
        else
            PL_TRY(draw_from_shape(worker, placed, detail));
    }
    return PL_OK;
}
