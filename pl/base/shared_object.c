#include "pl/base/shared_object.h"

#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* From the installed programs' folders to the module folder; the makefile works them out. */
#ifndef PL_MODULES_FROM_PROGRAM
#define PL_MODULES_FROM_PROGRAM "../lib/platen"
#define PL_MODULES_FROM_FILTER "../../platen"
#endif

static const char inside_this_code = 0;

/* The library that holds this code, or "" if it is linked into the program. */
static const char *own_library(void)
{
    Dl_info info;
    struct link_map *object = NULL;
    if (!dladdr1(&inside_this_code, &info, (void **)&object, RTLD_DL_LINKMAP) || !object)
        return "";
    return object->l_name;
}

bool pl_module_folder(pl_buffer *path)
{
    const char *chosen = secure_getenv("PLATEN_MODULE_DIR");
    if (chosen && *chosen)
        return pl_buffer_append_text(path, chosen) == PL_OK;

    char folder[PATH_MAX];
    if (!realpath(*own_library() ? own_library() : "/proc/self/exe", folder))
        return false;
    *strrchr(folder, '/') = '\0';

    /* Beside the installed library, in a build folder, and as seen from the installed programs. */
    static const char *const places[] = {"platen", "modules", PL_MODULES_FROM_PROGRAM,
                                         PL_MODULES_FROM_FILTER};
    const size_t start = path->size;
    for (size_t i = 0; i < PL_COUNT(places); i++) {
        struct stat status;
        pl_buffer_printf(path, "%s/%s", folder, places[i]);
        const char *text = pl_buffer_string(path);
        if (path->status == PL_OK && stat(text + start, &status) == 0 && S_ISDIR(status.st_mode))
            return true;
        path->size = start;
    }
    return false;
}

const void *pl_module_symbol(pl_context *context, const char *name, const char *symbol,
                             const char **reason)
{
    pl_buffer path = {.context = context};
    const void *address = NULL;
    const char *why = "there is no module folder";
    if (pl_module_folder(&path) && pl_buffer_printf(&path, "/%s", name) == PL_OK) {
        /* A module calls back into this library, which its caller may have loaded privately. */
        if (*own_library())
            dlopen(own_library(), RTLD_LAZY | RTLD_NOLOAD | RTLD_GLOBAL);
        void *module = dlopen(pl_buffer_string(&path), RTLD_LAZY | RTLD_LOCAL);
        address = module ? dlsym(module, symbol) : NULL;
        why = address ? NULL : dlerror();
    }
    if (reason)
        *reason = why;
    pl_buffer_release(&path);
    return address;
}
