/* Painting on a gray or RGB band. A row is cut into runs by its mask, by bilevel sources and
 * textures, and by transparency; each run is then a fill, a copy or a ROP3 on its bytes. */
#include "devices/raster/worker.h"

/* What is known of an operand along a run. */
typedef enum operand { BLACK, WHITE, SOLID, VARYING } operand;

typedef struct run {
    raster_worker *worker;
    const raster_row *row;
    const void *pattern;
    operand source, texture;
} run;

void raster_fill_pixels(uint8_t *row, raster_depth depth, int32_t x0, int32_t x1,
                        const uint8_t *colour)
{
    enum { BLOCK = 48 };
    uint8_t *pixels = row + (size_t)x0 * depth;
    const size_t size = (size_t)(x1 - x0) * depth;
    if (colour[0] == colour[1] && colour[0] == colour[2]) {
        memset(pixels, colour[0], size);
        return;
    }
    uint8_t block[BLOCK];
    size_t done = 0;
    for (; done < size && done < BLOCK; done += 3)
        memcpy(pixels + done, colour, 3);
    if (size >= 2 * BLOCK) {
        memcpy(block, pixels, BLOCK);
        for (; done + BLOCK <= size; done += BLOCK)
            memcpy(pixels + done, block, BLOCK);
    }
    if (done < size && size >= 2 * BLOCK)
        memcpy(pixels + size - BLOCK, block, BLOCK);
    else
        for (; done < size; done += 3)
            memcpy(pixels + done, colour, 3);
}

static const uint8_t *texture_pixels(const run *part)
{
    raster_painter *painter = &part->worker->painter;
    uint8_t *solid = raster_scratch_row(part->worker, RASTER_TEXTURE_ROW);
    if (part->texture == VARYING)
        return part->pattern;
    if (!painter->has_texture_row)
        raster_fill_pixels(solid, painter->depth, painter->area.x0, painter->area.x1,
                           painter->colour);
    painter->has_texture_row = true;
    return solid;
}

static void tag_run(const run *part, int32_t x0, int32_t x1)
{
    const raster_worker *worker = part->worker;
    const raster_tag tag = worker->painter.style->tag | (part->row->is_edge ? RASTER_TAG_EDGE : 0);
    raster_tag *tags = raster_plane_row(&worker->tags, part->row->y);
    for (int32_t x = x0; x < x1; x++)
        tags[x] = tag;
}

static void combine_run(const run *part, int32_t x0, int32_t x1)
{
    const raster_painter *painter = &part->worker->painter;
    uint8_t rop = painter->rop;
    if (part->source != VARYING)
        rop = raster_rop_with_source(rop, part->source == WHITE);
    if (part->texture == BLACK || part->texture == WHITE)
        rop = raster_rop_with_texture(rop, part->texture == WHITE);
    if (rop == PL_ROP_D)
        return;
    if (part->worker->prepared->renderer->has_tags)
        tag_run(part, x0, x1);
    uint8_t *row = raster_plane_row(&part->worker->pixels, part->row->y);
    const size_t offset = (size_t)x0 * painter->depth, size = (size_t)(x1 - x0) * painter->depth;
    if (rop == 0 || rop == 0xFF) {
        memset(row + offset, rop, size);
    } else if (rop == PL_ROP_S) {
        memcpy(row + offset, part->row->source + offset, size);
    } else if (rop == PL_ROP_T) {
        memcpy(row + offset, texture_pixels(part) + offset, size);
    } else {
        const uint8_t *source = pl_rop_uses_source(rop) ? part->row->source : row;
        const uint8_t *texture = pl_rop_uses_texture(rop) ? texture_pixels(part) : row;
        const raster_operands operands = {source + offset, texture + offset, NULL, rop};
        painter->loops->combine(row + offset, &operands, size);
    }
}

static bool is_white(operand known, const uint8_t *pixels, raster_depth depth, int32_t x)
{
    if (known != VARYING)
        return known == WHITE;
    pixels += (size_t)x * depth;
    return (depth == RASTER_GRAY ? pixels[0] : pixels[0] & pixels[1] & pixels[2]) == 0xFF;
}

static bool is_left_alone(const run *part, int32_t x)
{
    const raster_painter *painter = &part->worker->painter;
    if (is_white(part->source, part->row->source, painter->depth, x))
        return painter->paint->is_source_transparent;
    return painter->paint->is_pattern_transparent &&
           is_white(part->texture, part->pattern, painter->depth, x);
}

static void cut_by_transparency(const run *part, int32_t x0, int32_t x1)
{
    const pl_paint *paint = part->worker->painter.paint;
    const bool texture_matters =
        paint->is_pattern_transparent && (part->texture == WHITE || part->texture == VARYING);
    const bool varies = part->source == VARYING ? paint->is_source_transparent || texture_matters
                                                : texture_matters && part->texture == VARYING;
    if (!varies) {
        if (!is_left_alone(part, x0))
            combine_run(part, x0, x1);
        return;
    }
    for (int32_t x = x0; x < x1; x++) {
        const int32_t start = x;
        while (x < x1 && !is_left_alone(part, x))
            x++;
        if (x > start)
            combine_run(part, start, x);
    }
}

/* The end of the run of like bits that starts at `x`, and their colour. */
static int32_t next_run(const uint64_t *bits, int32_t x, int32_t end, operand *colour)
{
    *colour = raster_bit_at((const uint8_t *)bits, x) ? BLACK : WHITE;
    return raster_skip_bits(bits, x, end, *colour == BLACK ? UINT64_MAX : 0);
}

static void cut_by_bits(run *part, int32_t x0, int32_t x1)
{
    const bool has_texture_bits =
        part->pattern && part->worker->pattern.sampler.depth == RASTER_BITS;
    for (int32_t x = x0; x < x1;) {
        const int32_t end =
            part->row->source_bits ? next_run(part->row->source_bits, x, x1, &part->source) : x1;
        while (x < end) {
            const int32_t start = x;
            x = has_texture_bits ? next_run(part->pattern, x, end, &part->texture) : end;
            cut_by_transparency(part, start, x);
        }
    }
}

void raster_paint_contone(raster_worker *worker, const raster_row *row)
{
    const raster_painter *painter = &worker->painter;
    run part = {worker, row, NULL, row->source ? VARYING : BLACK, SOLID};
    if (painter->paint->pattern) {
        part.pattern = raster_pattern_row(worker, row->y);
        part.texture = VARYING;
    } else if (is_white(VARYING, painter->colour, RASTER_RGB, 0)) {
        part.texture = WHITE;
    }
    if (!row->mask) {
        cut_by_bits(&part, row->x0, row->x1);
        return;
    }
    for (int32_t x = raster_skip_bits(row->mask, row->x0, row->x1, 0); x < row->x1;) {
        const int32_t end = raster_skip_bits(row->mask, x, row->x1, UINT64_MAX);
        cut_by_bits(&part, x, end);
        x = raster_skip_bits(row->mask, end, row->x1, 0);
    }
}
