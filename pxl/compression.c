/* The codings of a block of raster data. */
#include "pxl/state.h"

enum { RLE_NO_OPERATION = 128, LONGEST_RUN = 128, COPY_STEP = 16, DELTA_LONG_OFFSET = 31 };

pl_status pxl_decode_plain(pxl_state *xl, pl_reader *data)
{
    const pxl_raster *raster = &xl->raster;
    while (raster->block_rows_left > 0 && pl_reader_left(data) >= raster->padded_row_size)
        PL_TRY(pxl_raster_add_row(xl, pl_read_bytes(data, raster->padded_row_size).data));
    return PL_OK;
}

/* Adds the rows that the buffer holds whole, and keeps the rest at its front. */
static pl_status add_whole_rows(pxl_state *xl)
{
    pxl_raster *raster = &xl->raster;
    size_t used = 0;
    while (raster->block_rows_left > 0 && raster->row.size - used >= raster->padded_row_size) {
        PL_TRY(pxl_raster_add_row(xl, raster->row.bytes + used));
        used += raster->padded_row_size;
    }
    pl_buffer_remove_front(&raster->row, used);
    return PL_OK;
}

/* These two unpack runs until `*out` reaches `row_end`, and return where they stopped reading.
 * The first copies in whole steps, which overshoot, so it stays a run away from the data's end. */
static const uint8_t *unpack_in_steps(const uint8_t *next, const uint8_t *end, uint8_t **out,
                                      const uint8_t *row_end)
{
    uint8_t *at = *out;
    while (at < row_end && end - next > LONGEST_RUN) {
        const size_t control = *next++;
        if (control > RLE_NO_OPERATION) {
            const uint8_t value = *next++;
#pragma GCC unroll 8
            for (size_t i = 0; i < LONGEST_RUN; i += COPY_STEP)
                memset(at + i, value, COPY_STEP);
            at += 257 - control;
        } else if (control < RLE_NO_OPERATION) {
            for (size_t i = 0; i <= control; i += COPY_STEP)
                memcpy(at + i, next + i, COPY_STEP);
            at += control + 1;
            next += control + 1;
        }
    }
    *out = at;
    return next;
}

static const uint8_t *unpack_exactly(const uint8_t *next, const uint8_t *end, uint8_t **out,
                                     const uint8_t *row_end)
{
    while (*out < row_end && next < end) {
        const size_t control = *next;
        if (control == RLE_NO_OPERATION) {
            next++;
        } else if (control > RLE_NO_OPERATION && end - next >= 2) {
            memset(*out, next[1], 257 - control);
            *out += 257 - control;
            next += 2;
        } else if (control < RLE_NO_OPERATION && (size_t)(end - next) >= control + 2) {
            memcpy(*out, next + 1, control + 1);
            *out += control + 1;
            next += control + 2;
        } else {
            break;
        }
    }
    return next;
}

/* PackBits, over the padded rows as one string: a run may go on into the next row. */
pl_status pxl_decode_run_lengths(pxl_state *xl, pl_reader *data)
{
    pxl_raster *raster = &xl->raster;
    pl_buffer *row = &raster->row;
    while (raster->block_rows_left > 0 && pl_reader_left(data) > 0) {
        if (pl_buffer_reserve(row, raster->padded_row_size + LONGEST_RUN) == NULL)
            return row->status;
        const uint8_t *next = data->bytes.data + data->position;
        const uint8_t *end = data->bytes.data + data->bytes.size;
        uint8_t *out = row->bytes + row->size;
        const uint8_t *row_end = row->bytes + raster->padded_row_size;
        next = unpack_in_steps(next, end, &out, row_end);
        next = unpack_exactly(next, end, &out, row_end);
        data->position = (size_t)(next - data->bytes.data);
        row->size = (size_t)(out - row->bytes);
        if (out < row_end)
            break;
        PL_TRY(add_whole_rows(xl));
    }
    return PL_OK;
}

/* PCL's delta row method. Replacements beyond the row are dropped. */
static void apply_deltas(pl_bytes deltas, uint8_t *row, size_t row_size)
{
    const uint8_t *next = deltas.data, *end = deltas.data + deltas.size;
    size_t at = 0;
    while (next < end) {
        const uint8_t command = *next++;
        at += command & DELTA_LONG_OFFSET;
        for (bool goes_on = (command & DELTA_LONG_OFFSET) == DELTA_LONG_OFFSET;
             goes_on && next < end; next++) {
            at += *next;
            goes_on = *next == UINT8_MAX;
        }
        if (at >= row_size)
            return;
        const size_t count = PL_MIN((size_t)(command >> 5) + 1, (size_t)(end - next));
        if (count == 8 && row_size - at >= 8)
            memcpy(row + at, next, 8);
        else
            for (size_t i = 0; i < PL_MIN(count, row_size - at); i++)
                row[at + i] = next[i];
        next += count;
        at += count;
    }
}

/* Each row has a byte count, low byte first in any binding. The seed row starts as zeros, and
 * lasts from block to block. */
pl_status pxl_decode_delta_rows(pxl_state *xl, pl_reader *data)
{
    pxl_raster *raster = &xl->raster;
    pl_buffer *seed = &raster->seed;
    while (raster->block_rows_left > 0 && pl_reader_left(data) >= 2) {
        const size_t size = pxl_load16(data->bytes.data + data->position, true);
        if (pl_reader_left(data) - 2 < size)
            break;
        if (seed->size == 0) {
            if (pl_buffer_reserve(seed, raster->row_size) == NULL)
                return seed->status;
            memset(seed->bytes, 0, raster->row_size);
            seed->size = raster->row_size;
        }
        const bool repeats = size == 0 && !raster->is_block_new;
        raster->is_block_new = false;
        data->position += 2;
        apply_deltas(pl_read_bytes(data, size), seed->bytes, seed->size);
        PL_TRY(pxl_raster_add_row(xl, repeats ? NULL : seed->bytes));
    }
    return PL_OK;
}

/* SOF0 to SOF15, less the three other markers in their range: DHT, JPG and DAC. */
static bool is_frame_marker(uint8_t marker)
{
    return (marker & 0xF0) == 0xC0 && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
}

bool pxl_jpeg_find_frame(pl_bytes stream, pxl_jpeg_frame *frame)
{
    pl_reader reader = {.bytes = stream};
    if (pl_read_u16(&reader) != 0xFFD8)
        return false;
    while (pl_read_u8(&reader) == 0xFF) {
        uint8_t marker = 0xFF;
        while (marker == 0xFF)
            marker = pl_read_u8(&reader);
        const size_t length = pl_read_u16(&reader);
        if (is_frame_marker(marker)) {
            pl_read_u8(&reader); /* the precision */
            frame->height = pl_read_u16(&reader);
            frame->width = pl_read_u16(&reader);
            frame->components = pl_read_u8(&reader);
            return frame->width > 0 && frame->height > 0;
        }
        pl_read_bytes(&reader, PL_MAX(length, 2) - 2);
    }
    return false;
}
