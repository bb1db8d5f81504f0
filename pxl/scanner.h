/* Splits the binary stream into commands. It knows the tags, and nothing of their meaning. */
#ifndef PXL_SCANNER_H
#define PXL_SCANNER_H

#include "pl/language.h"
#include "pxl/command.h"

typedef enum pxl_scan {
    PXL_SCAN_DONE,
    PXL_SCAN_NEEDS_MORE,
    PXL_SCAN_ILLEGAL_TAG, /* the command's `tag` is the one at fault */
    PXL_SCAN_TOO_LONG
} pxl_scan;

static inline bool pxl_is_white_space(uint8_t tag)
{
    return tag == 0x00 || (tag >= 0x09 && tag <= 0x0D) || tag == 0x20;
}

/* Reads the command at `input->next` and sets `*end` to what follows it, or to an illegal tag. For
 * an operator that takes its data in pieces, the command ends before the first byte of data. */
pxl_scan pxl_scan_command(const pl_input *input, bool is_little_endian, pxl_command *command,
                          const uint8_t **end);

#endif
