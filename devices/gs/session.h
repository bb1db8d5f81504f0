/* A Ghostscript device at work: its interpreter, its folder and the way of its output to a sink. */
#ifndef DEVICES_GS_SESSION_H
#define DEVICES_GS_SESSION_H

#include "devices/gs/catalogue.h"
#include "devices/gs/folder.h"
#include "devices/gs/interpreter.h"
#include "devices/raster/raster.h"

typedef struct bridge_session {
    const char *name; /* without "gs:" */
    const bridge_family *family;
    bool wants_shapes;
    raster_format format; /* otherwise */
    double x_resolution, y_resolution;

    bridge_folder folder;
    bridge_interpreter interpreter;
    pl_buffer arguments;
    pl_buffer code; /* gathered for bridge_run_code */

    /* Since the interpreter started: */
    pl_sheet sheet; /* what the device was last told */
    uint32_t pages_shown, pictures_delivered;
    uint64_t bytes_delivered;
} bridge_session;

/* Starts the device and asks it what it wants. Close the session even if this fails. */
pl_status bridge_open_session(bridge_session *session, const pl_device_setup *setup);
void bridge_close_session(bridge_session *session);

/* Starts the interpreter again, if the last file ended it. */
pl_status bridge_begin_file(bridge_session *session);

/* Whether size, duplex or copies change, and the code that tells the device so. A PDF has its own
 * sizes. */
bool bridge_changes_sheet(const bridge_session *session, const pl_sheet *sheet);
void bridge_append_sheet(bridge_session *session, const pl_sheet *sheet);

/* Runs and forgets the code. It may name the input file as PlatenInput. */
pl_status bridge_run_code(bridge_session *session, uint32_t page);

/* Passes on as much of the pages shown as is final. */
pl_status bridge_deliver(bridge_session *session, pl_sink *sink);

/* Completes the device's file and passes it on. */
pl_status bridge_end_file(bridge_session *session, pl_sink *sink);

#endif
