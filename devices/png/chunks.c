#include "devices/png/chunks.h"

#include <endian.h>
#include <libdeflate.h>
#include <string.h>

#include "devices/codec/deflate.h"
#include "pl/platen.h"

enum {
    GREYSCALE = 0,
    TRUECOLOUR = 2,
    UNIT_METRE = 1,
    PERCEPTUAL = 0,
    LENGTH_SIZE = 4,
    TYPE_SIZE = 4
};

size_t png_begin_chunk(pl_buffer *bytes, const char *type)
{
    const size_t start = bytes->size;
    pl_buffer_append_be32(bytes, 0);
    pl_buffer_append_text(bytes, type);
    return start;
}

pl_status png_end_chunk(pl_buffer *bytes, size_t start)
{
    PL_TRY(bytes->status);
    const size_t checked = bytes->size - start - LENGTH_SIZE;
    const uint32_t length = htobe32((uint32_t)(checked - TYPE_SIZE));
    memcpy(bytes->bytes + start, &length, sizeof length);
    return pl_buffer_append_be32(bytes,
                                 libdeflate_crc32(0, bytes->bytes + start + LENGTH_SIZE, checked));
}

static pl_status append_chunk(pl_buffer *bytes, const char *type, const void *data, size_t size)
{
    const size_t start = png_begin_chunk(bytes, type);
    pl_buffer_append(bytes, data, size);
    return png_end_chunk(bytes, start);
}

static pl_status append_image_header(pl_buffer *bytes, const banded_page *page)
{
    const size_t start = png_begin_chunk(bytes, "IHDR");
    const uint8_t layout[5] = {page->format == RASTER_MONO1 ? 1 : 8,
                               page->format == RASTER_RGB24 ? TRUECOLOUR : GREYSCALE};
    pl_buffer_append_be32(bytes, (uint32_t)page->width);
    pl_buffer_append_be32(bytes, (uint32_t)page->height);
    pl_buffer_append(bytes, layout, sizeof layout);
    return png_end_chunk(bytes, start);
}

static pl_status append_resolution(pl_buffer *bytes, const banded_page *page)
{
    const double metres_an_inch = 0.0254;
    const size_t start = png_begin_chunk(bytes, "pHYs");
    pl_buffer_append_be32(bytes, (uint32_t)pl_round(page->x_resolution / metres_an_inch));
    pl_buffer_append_be32(bytes, (uint32_t)pl_round(page->y_resolution / metres_an_inch));
    pl_buffer_append_byte(bytes, UNIT_METRE);
    return png_end_chunk(bytes, start);
}

static pl_status append_compressed(pl_buffer *bytes, const pl_buffer *data, codec_deflate *coder)
{
    pl_buffer_append_be16(bytes, PNG_ZLIB_HEADER);
    codec_deflate_begin(coder, bytes, 1);
    uint8_t *input = codec_deflate_reserve(coder, data->size);
    if (!input)
        return PL_ERROR_MEMORY;
    memcpy(input, data->bytes, data->size);
    codec_deflate_commit(coder, data->size);
    codec_adler adler;
    PL_TRY(codec_deflate_end(coder, true, &adler));
    return pl_buffer_append_be32(bytes, adler.sum);
}

static pl_status append_profile(pl_buffer *bytes, const pl_buffer *profile)
{
    static const char name_and_method[] = "Output profile\0";
    const size_t start = png_begin_chunk(bytes, "iCCP");
    pl_buffer_append(bytes, name_and_method, sizeof name_and_method);
    codec_deflate *coder = codec_deflate_new(bytes->context);
    const pl_status status = coder ? append_compressed(bytes, profile, coder) : PL_ERROR_MEMORY;
    codec_deflate_drop(coder);
    return status == PL_OK ? png_end_chunk(bytes, start) : status;
}

pl_status png_append_head(pl_buffer *bytes, const banded_device *device, const banded_page *page)
{
    static const char software[] = "Software\0Platen " PLATEN_VERSION;
    pl_buffer_append_text(bytes, "\x89PNG\r\n\x1A\n");
    append_image_header(bytes, page);
    if (device->profile.size > 0 && page->format != RASTER_MONO1)
        PL_TRY(append_profile(bytes, &device->profile));
    else
        append_chunk(bytes, "sRGB", &(uint8_t){PERCEPTUAL}, 1);
    append_resolution(bytes, page);
    return append_chunk(bytes, "tEXt", software, sizeof software - 1);
}

pl_status png_append_tail(pl_buffer *bytes, uint32_t adler)
{
    append_chunk(bytes, "IDAT", &(uint32_t){htobe32(adler)}, sizeof adler);
    return append_chunk(bytes, "IEND", "", 0);
}
