/* Painting on a 1-bit band: source and texture are screened, and then combined by words. */
#include "devices/raster/worker.h"

static raster_thresholds thresholds_for(const raster_painter *painter, const raster_row *row,
                                        size_t word)
{
    const raster_style *style = painter->style;
    return raster_screen_at(row->is_edge ? &style->fine : &style->screen, RASTER_GRAY_PLANE,
                            (int32_t)word * 64, row->y);
}

static const uint64_t *screen_levels(const raster_painter *painter, const raster_row *row,
                                     const uint8_t *levels, uint64_t *bits)
{
    const size_t first = raster_word_of(row->x0);
    painter->loops->screen(bits + first, levels + first * 64, thresholds_for(painter, row, first),
                           raster_words_to(row->x1) - first);
    return bits;
}

/* Screens one period of the colour, and repeats that. */
static const uint64_t *screen_colour(const raster_painter *painter, const raster_row *row,
                                     uint64_t *bits)
{
    const raster_style *style = painter->style;
    const size_t period = (row->is_edge ? style->fine.screen : style->screen.screen)->period_words;
    const size_t first = raster_word_of(row->x0), end = raster_words_to(row->x1);
    const size_t screened = PL_MIN(first + period, end);
    for (size_t i = first; i < screened; i += RASTER_TINT_WORDS)
        painter->loops->screen(bits + i, painter->levels, thresholds_for(painter, row, i),
                               PL_MIN(screened - i, RASTER_TINT_WORDS));
    for (size_t i = screened; i < end; i++)
        bits[i] = bits[i - period];
    return bits;
}

static const uint64_t *texture_bits(raster_worker *worker, const raster_row *row)
{
    const raster_painter *painter = &worker->painter;
    uint64_t *bits = raster_scratch_row(worker, RASTER_TEXTURE_ROW);
    if (!painter->paint->pattern)
        return screen_colour(painter, row, bits);
    const void *pattern = raster_pattern_row(worker, row->y);
    if (worker->pattern.sampler.depth == RASTER_BITS)
        return pattern;
    return screen_levels(painter, row, pattern, bits);
}

static void add_ink(uint64_t *words, const uint64_t *ink, size_t count)
{
    size_t i = 0;
    for (; i + RASTER_VECTOR_WORDS <= count; i += RASTER_VECTOR_WORDS)
        *(raster_vector *)(words + i) |= *(const raster_vector *)(ink + i);
    for (; i < count; i++)
        words[i] |= ink[i];
}

void raster_paint_bits(raster_worker *worker, const raster_row *row)
{
    const raster_painter *painter = &worker->painter;
    const uint8_t rop = row->source || row->source_bits ? painter->rop : painter->black_rop;
    if (rop == PL_ROP_D)
        return;
    uint64_t *words = raster_plane_row(&worker->pixels, row->y);
    const uint64_t *source = row->source_bits ? row->source_bits : words;
    if (row->source)
        source = screen_levels(painter, row, row->source,
                               raster_scratch_row(worker, RASTER_SOURCE_BITS_ROW));
    const uint64_t *texture = pl_rop_uses_texture(rop) ? texture_bits(worker, row) : words;

    const size_t first = raster_word_of(row->x0), last = raster_word_of(row->x1 - 1);
    const uint64_t first_word = words[first], last_word = words[last], *mask = row->mask;
    if (rop == PL_ROP_T || rop == PL_ROP_S) {
        const uint64_t *result = rop == PL_ROP_T ? texture : source;
        if (mask)
            for (size_t i = first; i <= last; i++)
                words[i] = raster_select(mask[i], result[i], words[i]);
        else
            memcpy(words + first, result + first, (last + 1 - first) * sizeof *words);
    } else if (!mask && (rop == (PL_ROP_S | PL_ROP_D) || rop == (PL_ROP_T | PL_ROP_D))) {
        add_ink(words + first, (pl_rop_uses_source(rop) ? source : texture) + first,
                last + 1 - first);
    } else {
        const raster_operands operands = {(const uint8_t *)(source + first),
                                          (const uint8_t *)(texture + first),
                                          mask ? (const uint8_t *)(mask + first) : NULL, rop};
        painter->loops->combine((uint8_t *)(words + first), &operands,
                                (last + 1 - first) * sizeof *words);
    }
    words[first] = raster_select(raster_mask_from(row->x0), words[first], first_word);
    words[last] = raster_select(raster_mask_to(row->x1), words[last], last_word);
}
