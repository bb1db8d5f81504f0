/* Opening and closing sinks (pl/sink.h). */
#ifndef PL_OUTPUT_DESTINATION_H
#define PL_OUTPUT_DESTINATION_H

#include "pl/platen.h"
#include "pl/sink.h"

/* The caller's stand-in for a stream; without `write` there is none. */
typedef struct pl_writer {
    platen_write_callback *write;
    void *user;
} pl_writer;

typedef struct pl_destination {
    /* A path; "-" or "%stdout" for standard output; "%stderr"; "|command". */
    const char *name;
    pl_writer standard_output;
    bool needs_seeking;
    bool must_be_new; /* `name` is a path, and is left alone if it exists */
} pl_destination;

bool pl_names_standard_output(const char *name);

/* Gives PL_OK and a NULL sink if the file must be new and is not. */
pl_status pl_sink_open(pl_context *context, const pl_destination *destination, pl_sink **sink);

/* Passes on what is buffered, if someone may be waiting for it. */
pl_status pl_sink_flush(pl_sink *sink);

/* A file that is not whole, or that could not be written, is removed. `sink` may be NULL. */
pl_status pl_sink_close(pl_sink *sink, bool is_whole);

#endif
