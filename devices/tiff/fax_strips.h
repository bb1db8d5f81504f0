/* Fax-coded strips, made in parallel. Fax software wants a page to be one strip, so a strip may
 * span many parts: each part is coded against the row above it, and the codes are joined, at any
 * bit, as the parts are written. */
#ifndef DEVICES_TIFF_FAX_STRIPS_H
#define DEVICES_TIFF_FAX_STRIPS_H

#include "devices/banded/rows.h"
#include "devices/codec/fax.h"
#include "devices/tiff/container.h"

typedef struct tiff_worker {
    banded_worker banded;
    codec_fax coder;
} tiff_worker;

/* Starts zeroed but for the buffer's context. */
typedef struct tiff_fax_joiner {
    codec_bits bits;
    pl_buffer codes;
} tiff_fax_joiner;

pl_status tiff_encode_fax_part(const tiff_settings *settings, const pl_part *part,
                               tiff_worker *worker);
pl_status tiff_write_fax_part(tiff_container *container, tiff_fax_joiner *joiner,
                              const pl_part *part);

#endif
