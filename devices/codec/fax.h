/* What Group 3 and Group 4 coding share: a row as the list of its changing elements, and the one-
 * and two-dimensional codes of ITU-T T.4 for such lists. g3.h and g4.h put rows together. */
#ifndef DEVICES_CODEC_FAX_H
#define DEVICES_CODEC_FAX_H

#include "devices/codec/bits.h"

enum { FAX_EOL_CODE = 1, FAX_EOL_LENGTH = 12 };

/* The columns whose pixel differs from the one to its left, between some marks. */
typedef struct codec_fax_row {
    int32_t *entries;
    size_t count;
    size_t capacity;
} codec_fax_row;

/* Starts zeroed. */
typedef struct codec_fax {
    pl_buffer *output;
    int32_t width;
    codec_bits bits;
    codec_fax_row reference, current;
    bool use_portable_loops; /* no vector instructions; tests hold the two equal */
} codec_fax;

/* Starts an image of at least one column, appended to `output`. A coder may be begun again. */
pl_status codec_fax_begin(codec_fax *coder, pl_buffer *output, int32_t width);
void codec_fax_release(codec_fax *coder);

/* Makes `row` (NULL is white) the one that the next is coded against, without coding it. */
void codec_fax_set_reference(codec_fax *coder, const uint8_t *row);

/* A row is opened (NULL is white), put in one of the two codings, and closed. While it is open
 * there is also room in `bits` for an end-of-line code and its fill. */
pl_status codec_fax_open_row(codec_fax *coder, const uint8_t *row);
void codec_fax_put_runs(codec_fax *coder);
void codec_fax_put_differences(codec_fax *coder);
void codec_fax_close_row(codec_fax *coder);

/* Puts the code V(0) `count` times. */
void codec_fax_put_unmoved(codec_bits *bits, size_t count);

#endif
