/* The names of output files. A name is never used as a printf format. */
#ifndef PL_OUTPUT_FILE_NAME_H
#define PL_OUTPUT_FILE_NAME_H

#include "pl/base/buffer.h"

/* Appends `pattern` with `number` for each %d (with any flags and width, such as %03d, %ld, %x)
 * and % for %%. Any other % stands for itself. Returns whether there was a %d. */
bool pl_expand_file_name(pl_buffer *name, const char *pattern, uint32_t number);

/* Appends the input's name without its folder and extension; "job" if that leaves nothing. */
pl_status pl_append_file_stem(pl_buffer *name, const char *input);

#endif
