/* The private temporary folder through which Ghostscript gets pages and gives its output. Pixels
 * and PDF reach it as files, never in line with code, and many of its devices must seek. */
#ifndef DEVICES_GS_FOLDER_H
#define DEVICES_GS_FOLDER_H

#include <limits.h>

#include "pl/sink.h"

#define BRIDGE_INPUT "input"
#define BRIDGE_OUTPUT "output"

typedef struct bridge_path {
    char text[PATH_MAX];
} bridge_path;

/* Starts as {.context = context}. */
typedef struct bridge_folder {
    pl_context *context;
    char *path;
} bridge_folder;

/* Each of these reports its failures. */
pl_status bridge_make_folder(bridge_folder *folder);
void bridge_remove_folder(bridge_folder *folder);

bridge_path bridge_path_of(const bridge_folder *folder, const char *name);

pl_status bridge_write_input(const bridge_folder *folder, const void *bytes, size_t size);

/* Passes on a file from `*position`, which it advances. A missing file is an empty one. */
pl_status bridge_copy_file(const bridge_folder *folder, const char *name, uint64_t *position,
                           pl_sink *sink);

/* Moves the files that a device such as tiffsep made beside its output to beside the sink's. */
pl_status bridge_deliver_separations(const bridge_folder *folder, const pl_sink *sink);

#endif
