/* One thread's compressors and scratch memory, and the streams that they make. */
#ifndef DEVICES_PDF_CODER_H
#define DEVICES_PDF_CODER_H

#include "devices/codec/fax.h"
#include "devices/raster/raster.h"

/* A stream object. Failures stick in its buffers. */
typedef struct pdf_stream {
    pl_buffer entries; /* of its dictionary, but for /Length */
    pl_buffer data;
} pdf_stream;

pdf_stream pdf_stream_empty(pl_context *context);
pl_status pdf_stream_status(const pdf_stream *stream);
void pdf_stream_release(pdf_stream *stream);

/* Starts as {.context = context}. */
typedef struct pdf_coder {
    pl_context *context;
    struct libdeflate_compressor *compressor;
    codec_fax fax;
    raster_worker *raster_worker;
} pdf_coder;

void pdf_coder_release(pdf_coder *coder);

/* Compresses the stream's data and names the filter. */
pl_status pdf_deflate(pdf_coder *coder, pdf_stream *stream);

#endif
