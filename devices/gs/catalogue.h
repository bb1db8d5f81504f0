/* Ghostscript's devices: their names and parameters, which it is asked for, and the few facts
 * about their files that it cannot tell. */
#ifndef DEVICES_GS_CATALOGUE_H
#define DEVICES_GS_CATALOGUE_H

#include "pl/device.h"

typedef enum bridge_file_kind {
    BRIDGE_DOCUMENT, /* may be rewritten anywhere until it is closed */
    BRIDGE_STREAM,   /* only grows, so each page can be passed on at once */
    BRIDGE_PICTURE   /* is complete after one page */
} bridge_file_kind;

typedef struct bridge_family {
    const char *prefix; /* of the devices' names */
    const char *extension;
    bridge_file_kind kind;
    bool repeats_copies;
    bool wants_shapes; /* even if it does not call itself a high-level device */
} bridge_family;

const bridge_family *bridge_family_of(const char *name);

/* Appends the devices' names, sorted and separated by spaces. */
pl_status bridge_append_names(pl_buffer *names);

/* Reports a name that Ghostscript lacks, with a near one, and returns PL_ERROR_USAGE. */
pl_status bridge_check_name(pl_context *context, const char *name);

/* Whether the name can be put in an argument or in code as it is. */
bool bridge_is_plain_name(const char *name);

/* Appends, as arguments, those of the options that are parameters of the device, and marks them
 * as read. No other option reaches Ghostscript, so none can lift -dSAFER. */
pl_status bridge_append_parameters(const pl_device_setup *setup, const char *name,
                                   pl_buffer *arguments);

#endif
