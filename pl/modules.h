/* The built-in modules. modules.c is the only file in pl that names a language or a device. */
#ifndef PL_MODULES_H
#define PL_MODULES_H

#include "pl/plugin.h"

/* Ends with an entry whose `abi` is 0. */
extern const pl_plugin pl_built_in_modules[];

/* The loadable module that serves all other device names, and the package that holds it. */
extern const char pl_bridge_module[], pl_bridge_package[];

/* The language of data that no other claims. */
extern const char pl_default_language[];

/* The device that gives pages to the library's caller. Its `user` is a pl_page_receiver. */
const pl_device_module *pl_receiver_device(void);

/* The device for a run with no -sDEVICE. `output_file` may be NULL. */
const char *pl_default_device(const char *output_file);

/* `name`, or the device that has to stand in for it with these options. */
const char *pl_device_for_options(const char *name, const pl_options *options);

/* Whether -l takes this name, apart from the names of languages. */
bool pl_is_dialect(const char *name);

#endif
