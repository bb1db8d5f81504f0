/* The chunks of a PNG file. Failures stick in the buffer. */
#ifndef DEVICES_PNG_CHUNKS_H
#define DEVICES_PNG_CHUNKS_H

#include "devices/banded/banded.h"

/* The caller appends the data between these two, and hands the first one's result to the second. */
size_t png_begin_chunk(pl_buffer *bytes, const char *type);
pl_status png_end_chunk(pl_buffer *bytes, size_t start);

/* The signature, and all the chunks before the image data. */
pl_status png_append_head(pl_buffer *bytes, const banded_device *device, const banded_page *page);

/* The checksum that ends the image data, and the end of the file. */
pl_status png_append_tail(pl_buffer *bytes, uint32_t adler);

/* RFC 1950: deflate with a full window, by a fast coder. */
enum { PNG_ZLIB_HEADER = 0x785E };

#endif
