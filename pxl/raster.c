#include "pxl/raster.h"

#include "pxl/state.h"

enum { DEFAULT_PAD_BYTES_MULTIPLE = 4, JPEG_MARKER = 0xFF, JPEG_START_OF_IMAGE = 0xD8 };

static pl_status check_palette(pxl_state *xl, uint32_t bits)
{
    const pxl_palette *palette = xl->gs.palette;
    if (palette == NULL)
        return pxl_fail(xl, "MissingPalette", "indexed pixels need a palette");
    if (palette->count != 1U << bits)
        return pxl_fail(xl, "ImagePaletteMismatch", "a palette of %u does not suit %u-bit pixels",
                        palette->count, bits);
    return PL_OK;
}

/* Direct gray of 1 or 4 bits goes through the ramp that a new image has as its palette. */
static pl_image_format format_of(uint32_t bits, bool is_indexed, bool is_gray)
{
    if (!is_indexed && !is_gray)
        return PL_IMAGE_RGB24;
    if (bits < 8)
        return bits == 1 ? PL_IMAGE_INDEXED1 : PL_IMAGE_INDEXED4;
    return is_indexed ? PL_IMAGE_INDEXED8 : PL_IMAGE_GRAY8;
}

pl_status pxl_raster_begin(pxl_state *xl, const pxl_command *command, pxl_part_taker *take_part)
{
    static const uint8_t bits_by_depth[] = {[e1Bit] = 1, [e4Bit] = 4, [e8Bit] = 8};
    pxl_raster *raster = &xl->raster;
    raster->take_part = take_part;
    raster->bits = bits_by_depth[pxl_integer(command, aColorDepth)];
    raster->is_indexed = pxl_integer(command, aColorMapping) == eIndexedPixel;
    raster->format = format_of(raster->bits, raster->is_indexed, xl->gs.is_gray);
    raster->width = pxl_integer(command, aSourceWidth);
    raster->height = pxl_integer(command, aSourceHeight);
    raster->destination_size = pxl_xy(command, aDestinationSize);
    const size_t samples = (size_t)raster->width * (raster->format == PL_IMAGE_RGB24 ? 3 : 1);
    raster->row_size = (samples * raster->bits + 7) / 8;
    raster->rows_read = 0;
    raster->part_top = 0;
    raster->compression = eNoCompression;
    pl_buffer_clear(&raster->seed);
    return raster->is_indexed ? check_palette(xl, raster->bits) : PL_OK;
}

void pxl_raster_release(pxl_raster *raster)
{
    pl_drop(raster->part);
    raster->part = NULL;
    pl_buffer_release(&raster->jpeg);
    pl_buffer_release(&raster->row);
    pl_buffer_release(&raster->seed);
}

static pl_status start_part(pxl_state *xl, pl_image_format format, int32_t width)
{
    pxl_raster *raster = &xl->raster;
    PL_TRY(pl_image_new(xl->context, format, width, &raster->part));
    if (raster->is_indexed && format == raster->format)
        memcpy(raster->part->palette, xl->gs.palette->colours,
               xl->gs.palette->count * sizeof(pl_rgb));
    return PL_OK;
}

/* The stream's own frame header says what it holds. */
static pl_status make_jpeg_part(pxl_state *xl)
{
    pxl_raster *raster = &xl->raster;
    const pl_bytes stream = pxl_contents(&raster->jpeg);
    pxl_jpeg_frame frame;
    if (!pxl_jpeg_find_frame(stream, &frame) || (frame.components != 1 && frame.components != 3))
        return xl->reports.is_cut_short
                   ? PL_OK
                   : pxl_fail(xl, "IllegalDataValue", "the data is not a gray or colour JPEG");
    const pl_image_format gray_format =
        raster->format == PL_IMAGE_INDEXED8 ? PL_IMAGE_INDEXED8 : PL_IMAGE_GRAY8;
    PL_TRY(start_part(xl, frame.components == 1 ? gray_format : PL_IMAGE_RGB24, frame.width));
    return pl_image_set_jpeg(raster->part, stream, frame.height);
}

pl_status pxl_raster_flush(pxl_state *xl)
{
    pxl_raster *raster = &xl->raster;
    const int32_t top = raster->part_top, height = raster->rows_read - top;
    pl_status status = raster->jpeg.size > 0 && height > 0 ? make_jpeg_part(xl) : PL_OK;
    if (status == PL_OK && raster->part != NULL)
        status = raster->take_part(xl, raster->part, top, height);
    pl_drop(raster->part);
    raster->part = NULL;
    pl_buffer_clear(&raster->jpeg);
    raster->part_top = raster->rows_read;
    return status;
}

/* Direct RGB of 1 or 4 bits a component. */
static void widen_samples(const pxl_raster *raster, const uint8_t *packed, uint8_t *row)
{
    const uint32_t brightest = (1U << raster->bits) - 1;
    for (size_t i = 0; i < (size_t)raster->width * 3; i++) {
        const size_t bit = i * raster->bits;
        const uint32_t sample = (uint32_t)packed[bit / 8] >> (8 - raster->bits - bit % 8);
        row[i] = (uint8_t)((sample & brightest) * (255 / brightest));
    }
}

pl_status pxl_raster_add_row(pxl_state *xl, const uint8_t *row)
{
    pxl_raster *raster = &xl->raster;
    raster->block_rows_left--;
    if (raster->rows_read == raster->height)
        return PL_OK;
    if (raster->part == NULL)
        PL_TRY(start_part(xl, raster->format, raster->width));
    pl_image *part = raster->part;
    const bool is_packed = part->row_size != raster->row_size;
    raster->rows_read++;
    if (row == NULL || (part->height > 0 && !is_packed &&
                        memcmp(row, part->rows[part->height - 1], part->row_size) == 0))
        return pl_image_repeat_row(part, part->height - 1, 1);
    uint8_t *added = NULL;
    PL_TRY(pl_image_add_row(part, &added));
    if (is_packed)
        widen_samples(raster, row, added);
    else
        memcpy(added, row, part->row_size);
    return PL_OK;
}

/* Blocks follow each other, whatever their StartLine says. */
pl_status pxl_raster_begin_block(pxl_state *xl, const pxl_command *command)
{
    pxl_raster *raster = &xl->raster;
    const int32_t compression = pxl_integer(command, aCompressMode);
    if ((compression == eJPEGCompression) != (raster->compression == eJPEGCompression))
        PL_TRY(pxl_raster_flush(xl));
    const size_t multiple =
        (size_t)pxl_integer_or(command, aPadBytesMultiple, DEFAULT_PAD_BYTES_MULTIPLE);
    raster->compression = compression;
    raster->block_height = raster->block_rows_left = pxl_integer(command, aBlockHeight);
    raster->is_block_new = true;
    raster->padded_row_size = (raster->row_size + multiple - 1) / multiple * multiple;
    pl_buffer_clear(&raster->row);
    if (compression != eNoCompression)
        return pxl_require_source(xl);
    return pxl_require_data(xl, command, (uint64_t)raster->block_height * raster->padded_row_size);
}

/* A block is a JPEG stream of its own, or goes on with the stream of the block before. */
static pl_status collect_jpeg(pxl_state *xl, pxl_piece *piece)
{
    pxl_raster *raster = &xl->raster;
    const pl_bytes bytes = piece->reader.bytes;
    if (raster->is_block_new) {
        if (bytes.size < 2 && !piece->is_last)
            return PL_OK;
        if (bytes.size >= 2 && bytes.data[0] == JPEG_MARKER && bytes.data[1] == JPEG_START_OF_IMAGE)
            PL_TRY(pxl_raster_flush(xl));
        if (bytes.size == 0 && raster->jpeg.size == 0)
            return PL_OK;
        raster->is_block_new = false;
        raster->rows_read = PL_MIN(raster->rows_read + raster->block_height, raster->height);
        raster->block_rows_left = 0;
    }
    pl_read_bytes(&piece->reader, bytes.size);
    return pl_buffer_append(&raster->jpeg, bytes.data, bytes.size);
}

/* What follows a compressed block's last row is ignored, as printers do. */
pl_status pxl_read_raster_piece(pxl_state *xl, pxl_piece *piece)
{
    const pxl_raster *raster = &xl->raster;
    if (raster->compression == eJPEGCompression)
        PL_TRY(collect_jpeg(xl, piece));
    else if (raster->compression == eDeltaRowCompression)
        PL_TRY(pxl_decode_delta_rows(xl, &piece->reader));
    else if (raster->compression == eRLECompression)
        PL_TRY(pxl_decode_run_lengths(xl, &piece->reader));
    else
        PL_TRY(pxl_decode_plain(xl, &piece->reader));
    if (raster->block_rows_left == 0 && raster->compression != eJPEGCompression)
        return pxl_skip_piece(xl, piece);
    if (raster->block_rows_left > 0 && piece->is_last)
        return pxl_fail(xl, "MissingData", "the data ends %d rows before the block does",
                        raster->block_rows_left);
    return PL_OK;
}
