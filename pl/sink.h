/* Where a device's bytes go: a file, standard output, a command or the caller's callback.
 * Writes are buffered. The first failure is reported here and sticks, so a device may write many
 * times and check once. */
#ifndef PL_SINK_H
#define PL_SINK_H

#include "pl/base/context.h"

typedef struct pl_sink pl_sink;

pl_status pl_sink_write(pl_sink *sink, const void *bytes, size_t size);
pl_status pl_sink_status(const pl_sink *sink);
uint64_t pl_sink_position(const pl_sink *sink);

/* These three are for devices that set `needs_seeking`. */
pl_status pl_sink_seek(pl_sink *sink, uint64_t position);
uint64_t pl_sink_size(const pl_sink *sink);

/* Returns the number of bytes read, which is short at the end or on a failure. */
size_t pl_sink_read(pl_sink *sink, void *bytes, size_t size);

/* The path of a sink that is a regular file, else NULL. */
const char *pl_sink_path(const pl_sink *sink);

#endif
