#include "devices/raster/worker.h"

/* On a 1-bit page, the white dots of a screen are as transparent as any white. */
static uint8_t rop_for_ink(const pl_paint *paint)
{
    unsigned kept = paint->is_source_transparent ? PL_ROP_S : 0;
    kept |= paint->is_pattern_transparent ? PL_ROP_T & ~PL_ROP_S : 0;
    const unsigned rop = (paint->rop & ~kept) | (PL_ROP_D & kept);
    unsigned inverted = 0;
    for (int combination = 0; combination < 8; combination++)
        inverted = inverted << 1 | (~rop >> combination & 1);
    return (uint8_t)inverted;
}

static void set_colour(raster_painter *painter, const raster *renderer)
{
    const pl_rgb colour = painter->paint->colour;
    uint8_t *pixel = painter->colour;
    pixel[0] = (uint8_t)(colour >> 16);
    pixel[1] = (uint8_t)(colour >> 8);
    pixel[2] = (uint8_t)colour;
    if (painter->depth != RASTER_RGB)
        memset(pixel, raster_gray_of(&renderer->luminance, pixel[0], pixel[1], pixel[2]), 3);
    else if (painter->style->vivid)
        raster_transform_row(painter->style->vivid, pixel, pixel, 1);
}

static void set_rop(raster_painter *painter)
{
    const pl_paint *paint = painter->paint;
    const pl_rgb colour = pl_rgb_of(painter->colour[0], painter->colour[1], painter->colour[2]);
    const bool black = painter->depth == RASTER_BITS;
    uint8_t rop = painter->depth == RASTER_BITS ? rop_for_ink(paint) : paint->rop;
    if (!paint->pattern && (colour == PL_BLACK || colour == PL_WHITE))
        rop = raster_rop_with_texture(rop, colour == PL_BLACK ? black : !black);
    painter->rop = rop;
    painter->black_rop = raster_rop_with_source(rop, black);
    if (painter->depth != RASTER_BITS && !paint->pattern && colour == PL_WHITE &&
        paint->is_pattern_transparent)
        painter->black_rop = PL_ROP_D;
}

static bool is_plain(const raster_painter *painter)
{
    const uint8_t rop = painter->black_rop;
    if (painter->depth == RASTER_BITS)
        return rop == 0 || rop == 0xFF;
    return !painter->paint->pattern && (rop == PL_ROP_T || (rop & 1 ? rop == 0xFF : rop == 0));
}

pl_status raster_painter_start(raster_worker *worker, const raster_item *item, bool *shows)
{
    const raster *renderer = worker->prepared->renderer;
    raster_painter *painter = &worker->painter;
    const pl_paint *paint = item->mark->paint;
    painter->item = item;
    painter->area = pl_rect_intersect(item->bounds, worker->area);
    painter->has_texture_row = false;
    painter->is_adaptive = item->is_adaptive;
    *shows = true;
    if (paint == painter->paint && item->style == painter->style)
        return PL_OK;

    painter->paint = paint;
    painter->style = item->style;
    painter->loops = renderer->loops;
    painter->depth = renderer->depth;
    painter->clip = NULL;
    set_colour(painter, renderer);
    set_rop(painter);
    painter->is_plain = is_plain(painter) && pl_clip_is_rect(paint->clip) && !renderer->has_tags;
    painter->fill = painter->black_rop & 1 ? UINT64_MAX : 0;
    if (painter->depth == RASTER_BITS && item->style->screen.screen)
        memset(painter->levels, painter->colour[0], sizeof painter->levels);
    if (!pl_clip_is_rect(paint->clip))
        PL_TRY(raster_clip_mask(worker, paint->clip, &painter->clip));
    if (paint->pattern)
        PL_TRY(raster_pattern_start(worker, shows));
    if (!*shows)
        painter->paint = NULL;
    return PL_OK;
}

void raster_paint_row(raster_worker *worker, raster_row row)
{
    const raster_painter *painter = &worker->painter;
    if (row.x0 >= row.x1)
        return;
    if (painter->clip) {
        const uint64_t *clip = raster_plane_row(painter->clip, row.y);
        uint64_t *both = raster_scratch_row(worker, RASTER_MASK_ROW);
        for (size_t i = raster_word_of(row.x0); row.mask && i < raster_words_to(row.x1); i++)
            both[i] = row.mask[i] & clip[i];
        row.mask = row.mask ? both : clip;
    }
    if (painter->depth == RASTER_BITS)
        raster_paint_bits(worker, &row);
    else
        raster_paint_contone(worker, &row);
}

void raster_paint_bordered_row(raster_worker *worker, raster_row row, raster_range inside)
{
    const int32_t x0 = row.x0, x1 = row.x1;
    const int32_t start = PL_CLAMP(inside.start, x0, x1), end = PL_CLAMP(inside.end, start, x1);
    row.x0 = start;
    row.x1 = end;
    raster_paint_row(worker, row);
    row.is_edge = true;
    row.x0 = x0;
    row.x1 = start;
    raster_paint_row(worker, row);
    row.x0 = end;
    row.x1 = x1;
    raster_paint_row(worker, row);
}

void raster_paint_spans(void *user, const raster_span *spans, size_t count)
{
    raster_worker *worker = user;
    const raster_painter *painter = &worker->painter;
    const raster_plane pixels = worker->pixels;
    const raster_span *end = spans + count;
    if (!painter->is_plain) {
        for (; spans < end; spans++)
            raster_paint_row(worker, (raster_row){.y = spans->y, .x0 = spans->x0, .x1 = spans->x1});
    } else if (painter->depth == RASTER_BITS) {
        for (const uint64_t fill = painter->fill; spans < end; spans++)
            raster_fill_bits(raster_plane_row(&pixels, spans->y), spans->x0, spans->x1, fill);
    } else {
        const uint8_t *colour = raster_plain_colour(painter);
        for (; spans < end; spans++)
            raster_fill_pixels(raster_plane_row(&pixels, spans->y), painter->depth, spans->x0,
                               spans->x1, colour);
    }
}
