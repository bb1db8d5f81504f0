#include "devices/tiff/fax_strips.h"

#include "devices/codec/g3.h"
#include "devices/codec/g4.h"

/* T.4's K: one row in so many is coded without regard to the one above. */
enum { STANDARD_K = 2, FINE_K = 4, FINE_RESOLUTION = 150 };

/* A part's bytes are pieces, one for each strip that it reaches into: this, then the codes. */
typedef struct piece_header {
    size_t size;
    uint32_t strip;
    uint8_t last_bits, last_bit_count; /* behind the whole bytes */
    bool ends_strip;
} piece_header;

typedef struct part_coder {
    const tiff_settings *settings;
    codec_fax *fax;
    banded_span span;
    int32_t page_height, rows_per_strip, k;
    size_t piece_start;
} part_coder;

static pl_status begin_piece(part_coder *coder)
{
    const piece_header room = {0};
    coder->piece_start = coder->fax->output->size;
    return pl_buffer_append(coder->fax->output, &room, sizeof room);
}

static pl_status end_piece(part_coder *coder, int32_t end)
{
    codec_fax *fax = coder->fax;
    const bool ends_strip = end % coder->rows_per_strip == 0 || end == coder->page_height;
    if (coder->settings->compression != COMPRESSION_CCITTFAX4)
        PL_TRY(codec_g3_end(fax));
    else if (ends_strip)
        PL_TRY(codec_g4_end(fax));
    const piece_header header = {.size = fax->output->size - coder->piece_start - sizeof header,
                                 .strip = (uint32_t)((end - 1) / coder->rows_per_strip),
                                 .last_bits =
                                     (uint8_t)(fax->bits.pending & ((1U << fax->bits.count) - 1)),
                                 .last_bit_count = (uint8_t)fax->bits.count,
                                 .ends_strip = ends_strip};
    memcpy(fax->output->bytes + coder->piece_start, &header, sizeof header);
    return PL_OK;
}

static codec_g3_coding g3_coding(const part_coder *coder, int32_t y)
{
    if (coder->settings->compression == COMPRESSION_CCITTRLE)
        return CODEC_G3_BARE_RUNS;
    if (!coder->settings->is_two_dimensional)
        return CODEC_G3_RUNS;
    return y % coder->rows_per_strip % coder->k == 0 ? CODEC_G3_TAGGED_RUNS
                                                     : CODEC_G3_TAGGED_DIFFERENCES;
}

/* The span lies within one strip. */
static pl_status put_span(const part_coder *coder, const banded_rows *rows, banded_span span)
{
    if (coder->settings->compression != COMPRESSION_CCITTFAX4) {
        for (int32_t y = span.first; y < span.end; y++)
            PL_TRY(codec_g3_put_row(coder->fax, rows->pixels, g3_coding(coder, y)));
        return PL_OK;
    }
    if (!rows->is_repeat || span.first % coder->rows_per_strip == 0) {
        PL_TRY(codec_g4_put_row(coder->fax, rows->pixels));
        span.first++;
    }
    return span.first < span.end ? codec_g4_repeat_row(coder->fax, span.end - span.first) : PL_OK;
}

static pl_status put_rows(void *user, const banded_rows *rows)
{
    part_coder *coder = user;
    if (rows->y < coder->span.first) {
        codec_fax_set_reference(coder->fax, rows->pixels);
        return PL_OK;
    }
    for (int32_t y = rows->y; y < rows->y + rows->count;) {
        const int32_t strip_start = y - y % coder->rows_per_strip;
        const int32_t piece_end = PL_MIN(strip_start + coder->rows_per_strip, coder->span.end);
        const banded_span span = {y, PL_MIN(rows->y + rows->count, piece_end)};
        if (y == strip_start || y == coder->span.first)
            PL_TRY(begin_piece(coder));
        PL_TRY(put_span(coder, rows, span));
        if (span.end == piece_end)
            PL_TRY(end_piece(coder, span.end));
        y = span.end;
    }
    return PL_OK;
}

pl_status tiff_encode_fax_part(const tiff_settings *settings, const pl_part *part,
                               tiff_worker *worker)
{
    const banded_page *page = part->page;
    part_coder coder = {.settings = settings,
                        .fax = &worker->coder,
                        .span = banded_part_span(part),
                        .page_height = page->height,
                        .rows_per_strip =
                            tiff_rows_per_strip(settings, page->row_size, page->height),
                        .k = page->y_resolution > FINE_RESOLUTION ? FINE_K : STANDARD_K};
    banded_span drawn = coder.span;
    if (drawn.first % coder.rows_per_strip != 0)
        drawn.first--;
    PL_TRY(codec_fax_begin(coder.fax, part->bytes, page->width));
    return banded_draw(&worker->banded, page, drawn, put_rows, &coder);
}

static pl_status join_piece(tiff_fax_joiner *joiner, const piece_header *header,
                            const uint8_t *codes)
{
    pl_buffer_clear(&joiner->codes);
    PL_TRY(codec_bits_append(&joiner->bits, &joiner->codes, codes, header->size));
    if (header->last_bit_count > 0) {
        PL_TRY(codec_bits_open(&joiner->bits, &joiner->codes, 1));
        codec_bits_put(&joiner->bits, header->last_bits, header->last_bit_count);
        codec_bits_close(&joiner->bits, &joiner->codes);
    }
    return header->ends_strip ? codec_bits_finish(&joiner->bits, &joiner->codes) : PL_OK;
}

pl_status tiff_write_fax_part(tiff_container *container, tiff_fax_joiner *joiner,
                              const pl_part *part)
{
    if (part->index == 0)
        joiner->bits = (codec_bits){0};
    for (size_t at = 0; at < part->bytes->size;) {
        piece_header header;
        memcpy(&header, part->bytes->bytes + at, sizeof header);
        PL_TRY(join_piece(joiner, &header, part->bytes->bytes + at + sizeof header));
        PL_TRY(tiff_append_to_strip(container, header.strip, &joiner->codes));
        at += sizeof header + header.size;
    }
    return PL_OK;
}
