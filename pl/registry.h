/* The languages and devices of an instance: the built-in ones, then those of the plug-ins. */
#ifndef PL_REGISTRY_H
#define PL_REGISTRY_H

#include "pl/plugin.h"

/* Starts as {.context = context}. */
typedef struct pl_registry {
    pl_context *context;
    const pl_language_module **languages;
    size_t language_count, language_capacity;
    const pl_device_module **devices;
    size_t device_count, device_capacity;
    bool is_loaded;
} pl_registry;

/* Does its work once. A plug-in that cannot be used is a warning. */
pl_status pl_registry_load(pl_registry *registry);
void pl_registry_release(pl_registry *registry);

/* By name or alias, in any case; NULL if there is none. */
const pl_language_module *pl_registry_language(const pl_registry *registry, const char *name);

/* Any name that is not registered goes to the bridge module. Without that, it is reported. */
pl_status pl_registry_device(const pl_registry *registry, const char *name,
                             const pl_device_module **device);

/* Notes the registered device that the user may have meant by an unknown name. */
void pl_registry_suggest_device(const pl_registry *registry, const char *name);

#endif
