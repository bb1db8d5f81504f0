/* Group 3 fax coding (ITU-T T.4), as TIFF's compressions 2 and 3 hold it. */
#ifndef DEVICES_CODEC_G3_H
#define DEVICES_CODEC_G3_H

#include "devices/codec/fax.h"

typedef enum codec_g3_coding {
    CODEC_G3_BARE_RUNS,   /* no end-of-line code; the row fills whole bytes */
    CODEC_G3_RUNS,        /* after an end-of-line code that ends a byte, as are the next two */
    CODEC_G3_TAGGED_RUNS, /* the row that starts a group in two-dimensional coding */
    CODEC_G3_TAGGED_DIFFERENCES /* the other rows of the group */
} codec_g3_coding;

/* The row is read as by codec_g4_put_row. */
pl_status codec_g3_put_row(codec_fax *coder, const uint8_t *row, codec_g3_coding coding);

/* Fills the last byte with zeros, which may stand before any end-of-line code. */
pl_status codec_g3_end(codec_fax *coder);

#endif
