/* Group 4 fax coding (ITU-T T.6), as TIFF's compression 4 and PDF's CCITTFaxDecode with K -1.
 *
 *     codec_fax coder = {0};
 *     codec_fax_begin(&coder, &buffer, width);
 *     codec_g4_put_row(&coder, row);        for each row
 *     codec_g4_end(&coder);
 *     codec_fax_release(&coder);
 *
 * A set bit is coded as black. Each call can fail only for want of memory. */
#ifndef DEVICES_CODEC_G4_H
#define DEVICES_CODEC_G4_H

#include "devices/codec/fax.h"

/* Reads (width + 7) / 8 bytes, the leftmost pixel in the high bit. Spare bits are ignored. */
pl_status codec_g4_put_row(codec_fax *coder, const uint8_t *row);

/* Codes the row before `count` more times. */
pl_status codec_g4_repeat_row(codec_fax *coder, int32_t count);

pl_status codec_g4_put_white_rows(codec_fax *coder, int32_t count);

/* Writes the end-of-block code and fills the last byte. The next row starts a new block. */
pl_status codec_g4_end(codec_fax *coder);

#endif
