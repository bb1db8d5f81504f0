/* The inside of a pl_sink, shared by sink.c (writing) and destination.c (opening and closing). */
#ifndef PL_OUTPUT_SINK_STATE_H
#define PL_OUTPUT_SINK_STATE_H

#include <sys/types.h>

#include "pl/output/destination.h"

enum { PL_SINK_BUFFER_SIZE = 64 << 10 };

struct pl_sink {
    pl_context *context;
    pl_status status;
    pl_writer writer; /* if set, it stands for `descriptor` */
    int descriptor;
    int spool; /* -1, or a temporary file that takes the bytes until the end */
    pid_t command;
    bool owns_descriptor;
    bool is_regular_file;
    uint64_t position, size;
    size_t buffered;
    uint8_t buffer[PL_SINK_BUFFER_SIZE];
    char name[];
};

/* Reports `errno` once and returns the sink's status. */
pl_status pl_sink_fail(pl_sink *sink);

/* Writes out the buffer, and the spool if there is one. */
pl_status pl_sink_deliver_all(pl_sink *sink);

#endif
