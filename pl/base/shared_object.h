/* Finds and loads the parts that stay out of the executable. The module folder is
 * $PLATEN_MODULE_DIR if set, else it is found from the running code's own location, so an
 * installed tree can be moved. */
#ifndef PL_BASE_SHARED_OBJECT_H
#define PL_BASE_SHARED_OBJECT_H

#include "pl/base/buffer.h"

/* Appends the module folder's path. False if there is no such folder. */
bool pl_module_folder(pl_buffer *path);

/* Loads `name` (such as "gs.so") from the module folder for the life of the process and returns
 * the address of `symbol`. Otherwise returns NULL, and sets `*reason` if `reason` is given. */
const void *pl_module_symbol(pl_context *context, const char *name, const char *symbol,
                             const char **reason);

#endif
