/* How languages and devices register. A shared object in the module folder's `plugins` exports
 * one pl_plugin named `platen_plugin`; the built-in modules use the same structure. */
#ifndef PL_PLUGIN_H
#define PL_PLUGIN_H

#include "pl/device.h"
#include "pl/language.h"

/* Raised whenever a structure or function that the installed pl/ headers declare changes in a
 * way that breaks compiled code. A plug-in with another number is refused. */
enum { PL_PLUGIN_ABI = 1 };

#define PL_PLUGIN_SYMBOL "platen_plugin"

typedef struct pl_plugin {
    uint32_t abi;                        /* PL_PLUGIN_ABI */
    const pl_language_module *languages; /* NULL, or ends with a module that has no name */
    const pl_device_module *devices;     /* likewise */
} pl_plugin;

/* The bridge module exports this too, for -h: it appends its device names, separated by spaces. */
typedef struct pl_bridge_names {
    pl_status (*append)(pl_buffer *names);
} pl_bridge_names;

#define PL_BRIDGE_NAMES_SYMBOL "platen_device_names"

#endif
