#include "devices/pdf/coder.h"

#include <libdeflate.h>

#include "devices/pdf/syntax.h"

enum { DEFLATE_LEVEL = 5 };

pdf_stream pdf_stream_empty(pl_context *context)
{
    return (pdf_stream){.entries.context = context, .data.context = context};
}

pl_status pdf_stream_status(const pdf_stream *stream)
{
    PL_TRY(stream->entries.status);
    return stream->data.status;
}

void pdf_stream_release(pdf_stream *stream)
{
    pl_buffer_release(&stream->entries);
    pl_buffer_release(&stream->data);
}

void pdf_coder_release(pdf_coder *coder)
{
    libdeflate_free_compressor(coder->compressor);
    codec_fax_release(&coder->fax);
    if (coder->raster_worker)
        raster_worker_drop(coder->raster_worker);
    *coder = (pdf_coder){.context = coder->context};
}

pl_status pdf_deflate(pdf_coder *coder, pdf_stream *stream)
{
    PL_TRY(pdf_stream_status(stream));
    if (stream->data.size == 0)
        return PL_OK;
    if (!coder->compressor)
        coder->compressor = libdeflate_alloc_compressor(DEFLATE_LEVEL);
    if (!coder->compressor)
        return PL_ERROR_MEMORY;
    const size_t bound = libdeflate_zlib_compress_bound(coder->compressor, stream->data.size);
    uint8_t *packed = pl_alloc(coder->context, bound);
    if (!packed)
        return PL_ERROR_MEMORY;
    const size_t size = libdeflate_zlib_compress(coder->compressor, stream->data.bytes,
                                                 stream->data.size, packed, bound);
    /* A stream may wait for its turn to be written, so it keeps no more than it needs. */
    pl_buffer_release(&stream->data);
    pl_buffer_append(&stream->data, packed, size);
    pl_free(packed);
    pdf_print(&stream->entries, "/Filter/FlateDecode");
    return pdf_stream_status(stream);
}
