#include "devices/gs/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "pl/base/diagnostics.h"
#include "pl/base/memory.h"
#include "pl/output/destination.h"

static pl_status fail(const bridge_folder *folder, const char *verb, const char *path)
{
    char reason[128];
    pl_report_on_page(folder->context, PL_ERROR, 0, "cannot %s %s, for Ghostscript: %s", verb, path,
                      strerror_r(errno, reason, sizeof reason));
    return PL_ERROR_IO;
}

pl_status bridge_make_folder(bridge_folder *folder)
{
    const char *parent = secure_getenv("TMPDIR");
    char path[PATH_MAX - NAME_MAX - 1];
    snprintf(path, sizeof path, "%s/platen-XXXXXX", parent && *parent ? parent : "/tmp");
    if (!mkdtemp(path))
        return fail(folder, "make", path);
    folder->path = pl_copy_string(folder->context, path);
    if (!folder->path)
        rmdir(path);
    return folder->path ? PL_OK : PL_ERROR_MEMORY;
}

void bridge_remove_folder(bridge_folder *folder)
{
    DIR *entries = folder->path ? opendir(folder->path) : NULL;
    if (entries) {
        for (const struct dirent *entry = readdir(entries); entry; entry = readdir(entries))
            unlinkat(dirfd(entries), entry->d_name, 0);
        closedir(entries);
        rmdir(folder->path);
    }
    pl_free(folder->path);
    folder->path = NULL;
}

bridge_path bridge_path_of(const bridge_folder *folder, const char *name)
{
    bridge_path path;
    snprintf(path.text, sizeof path.text, "%s/%s", folder->path, name);
    return path;
}

/* The file is overwritten in place, which spares the system from freeing and finding its pages. */
pl_status bridge_write_input(const bridge_folder *folder, const void *bytes, size_t size)
{
    const bridge_path path = bridge_path_of(folder, BRIDGE_INPUT);
    const int file = open(path.text, O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
    if (file < 0)
        return fail(folder, "write", path.text);
    pl_status status = PL_OK;
    for (size_t at = 0; at < size && status == PL_OK;) {
        const ssize_t count = write(file, (const uint8_t *)bytes + at, size - at);
        if (count >= 0)
            at += (size_t)count;
        else if (errno != EINTR)
            status = fail(folder, "write", path.text);
    }
    close(file);
    return status;
}

pl_status bridge_copy_file(const bridge_folder *folder, const char *name, uint64_t *position,
                           pl_sink *sink)
{
    const bridge_path path = bridge_path_of(folder, name);
    const int file = open(path.text, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return errno == ENOENT ? PL_OK : fail(folder, "read", path.text);
    uint8_t block[1 << 15];
    ssize_t count = 0;
    pl_status status = PL_OK;
    while (status == PL_OK && (count = pread(file, block, sizeof block, (off_t)*position)) > 0) {
        status = pl_sink_write(sink, block, (size_t)count);
        *position += (uint64_t)count;
    }
    if (count < 0)
        status = fail(folder, "read", path.text);
    close(file);
    return status;
}

/* As in Ghostscript, "job.tif" has "job(Cyan).tif" beside it. */
static pl_status deliver_separation(const bridge_folder *folder, const char *name,
                                    const char *main_path)
{
    const char *suffix = strchr(name, '(');
    if (!main_path) {
        pl_report_on_page(folder->context, PL_WARNING, 0,
                          "the separation %s is left out: it needs a named output file", suffix);
        return PL_OK;
    }
    const char *dot = strrchr(main_path, '.');
    const bool has_extension = dot && (strcmp(dot, ".tif") == 0 || strcmp(dot, ".tiff") == 0);
    bridge_path path;
    snprintf(path.text, sizeof path.text, "%.*s%s",
             (int)(has_extension ? (size_t)(dot - main_path) : strlen(main_path)), main_path,
             suffix);
    pl_sink *sink = NULL;
    PL_TRY(pl_sink_open(folder->context, &(pl_destination){.name = path.text}, &sink));
    const pl_status copied = bridge_copy_file(folder, name, &(uint64_t){0}, sink);
    const pl_status closed = pl_sink_close(sink, copied == PL_OK);
    return copied != PL_OK ? copied : closed;
}

pl_status bridge_deliver_separations(const bridge_folder *folder, const pl_sink *sink)
{
    DIR *entries = opendir(folder->path);
    if (!entries)
        return fail(folder, "read", folder->path);
    pl_status status = PL_OK;
    for (const struct dirent *entry = NULL; status == PL_OK && (entry = readdir(entries));) {
        if (strchr(entry->d_name, '(')) {
            status = deliver_separation(folder, entry->d_name, pl_sink_path(sink));
            unlinkat(dirfd(entries), entry->d_name, 0);
        }
    }
    closedir(entries);
    return status;
}
