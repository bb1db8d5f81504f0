/* Compression methods 6, 7 and 8: the fax codings of ITU-T T.4 and T.6. */
#ifndef PCL_FAX_H
#define PCL_FAX_H

#include "pcl/compression.h"
#include "pl/base/context.h"

enum { PCL_FAX_CODE_LIMIT = 1 << 14 };

/* The columns at which a row changes colour, the first to black. */
typedef struct pcl_fax_changes {
    int32_t *columns;
    size_t count, capacity;
} pcl_fax_changes;

/* The caller sets the first four fields and zeros the rest. */
typedef struct pcl_fax_decoder {
    pl_context *context;
    pl_bytes data;
    pcl_compression method;
    int32_t width;

    size_t position; /* in bits */
    pcl_fax_changes above, row;
    bool is_damaged;
    pl_status status;
    uint8_t code_numbers[2][PCL_FAX_CODE_LIMIT]; /* from 1; 0 where there is no code */
} pcl_fax_decoder;

/* Black is 1. False at the end of the data, or with `is_damaged` or `status` set. */
bool pcl_fax_decode_row(pcl_fax_decoder *decoder, pcl_seed_row *seed);
void pcl_fax_release(pcl_fax_decoder *decoder);

#endif
