#include "pl/registry.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "pl/base/diagnostics.h"
#include "pl/base/shared_object.h"
#include "pl/base/spelling.h"
#include "pl/modules.h"

static pl_status add_modules(pl_registry *registry, const pl_plugin *plugin)
{
    for (const pl_language_module *next = plugin->languages; next && next->name; next++) {
        PL_TRY(PL_RESERVE(registry->context, registry->languages, registry->language_capacity,
                          registry->language_count + 1));
        registry->languages[registry->language_count++] = next;
    }
    for (const pl_device_module *next = plugin->devices; next && next->name; next++) {
        PL_TRY(PL_RESERVE(registry->context, registry->devices, registry->device_capacity,
                          registry->device_count + 1));
        registry->devices[registry->device_count++] = next;
    }
    return PL_OK;
}

static pl_status add_plugin(pl_registry *registry, const char *file)
{
    pl_buffer name = {.context = registry->context};
    pl_status status = pl_buffer_printf(&name, "plugins/%s", file);
    if (status == PL_OK) {
        const char *reason;
        const pl_plugin *plugin =
            pl_module_symbol(registry->context, pl_buffer_string(&name), PL_PLUGIN_SYMBOL, &reason);
        if (!plugin)
            pl_warn(registry->context, "the plug-in %s cannot be loaded: %s", file, reason);
        else if (plugin->abi != PL_PLUGIN_ABI)
            pl_warn(registry->context, "the plug-in %s is for ABI %u, not %d; build it again", file,
                    (unsigned)plugin->abi, PL_PLUGIN_ABI);
        else
            status = add_modules(registry, plugin);
    }
    pl_buffer_release(&name);
    return status;
}

static int is_shared_object(const struct dirent *entry)
{
    const char *extension = strrchr(entry->d_name, '.');
    return extension && strcmp(extension, ".so") == 0;
}

static pl_status add_plugins(pl_registry *registry)
{
    pl_buffer folder = {.context = registry->context};
    struct dirent **entries = NULL;
    int count = 0;
    if (pl_module_folder(&folder) && pl_buffer_append_text(&folder, "/plugins") == PL_OK)
        count = scandir(pl_buffer_string(&folder), &entries, is_shared_object, alphasort);
    pl_status status = folder.status;
    for (int i = 0; i < count; i++) {
        if (status == PL_OK)
            status = add_plugin(registry, entries[i]->d_name);
        free(entries[i]);
    }
    free(entries);
    pl_buffer_release(&folder);
    return status;
}

pl_status pl_registry_load(pl_registry *registry)
{
    if (registry->is_loaded)
        return PL_OK;
    registry->language_count = registry->device_count = 0;
    for (const pl_plugin *plugin = pl_built_in_modules; plugin->abi; plugin++)
        PL_TRY(add_modules(registry, plugin));
    PL_TRY(add_plugins(registry));
    registry->is_loaded = true;
    return PL_OK;
}

void pl_registry_release(pl_registry *registry)
{
    pl_free(registry->languages);
    pl_free(registry->devices);
}

const pl_language_module *pl_registry_language(const pl_registry *registry, const char *name)
{
    for (size_t i = 0; i < registry->language_count; i++) {
        const pl_language_module *language = registry->languages[i];
        if (strcasecmp(language->name, name) == 0)
            return language;
        for (const char *const *alias = language->aliases; alias && *alias; alias++)
            if (strcasecmp(*alias, name) == 0)
                return language;
    }
    return NULL;
}

pl_status pl_registry_device(const pl_registry *registry, const char *name,
                             const pl_device_module **device)
{
    for (size_t i = 0; i < registry->device_count; i++) {
        if (strcmp(registry->devices[i]->name, name) == 0) {
            *device = registry->devices[i];
            return PL_OK;
        }
    }
    const char *reason;
    const pl_plugin *bridge =
        pl_module_symbol(registry->context, pl_bridge_module, PL_PLUGIN_SYMBOL, &reason);
    if (bridge && bridge->abi == PL_PLUGIN_ABI) {
        *device = bridge->devices;
        return PL_OK;
    }
    pl_fail(registry->context, PL_ERROR_USAGE,
            "the device '%s' is not built in; for Ghostscript's devices, install the package %s, "
            "which needs libgs (%s)",
            name, pl_bridge_package, bridge ? "its module is of another version" : reason);
    pl_registry_suggest_device(registry, name);
    return PL_ERROR_USAGE;
}

void pl_registry_suggest_device(const pl_registry *registry, const char *name)
{
    pl_spelling spelling = {.wanted = name};
    for (size_t i = 0; i < registry->device_count; i++)
        pl_spelling_consider(&spelling, registry->devices[i]->name);
    if (spelling.nearest && strcmp(spelling.nearest, name) != 0)
        pl_note(registry->context, "did you mean -sDEVICE=%s? -h lists the devices",
                spelling.nearest);
}
