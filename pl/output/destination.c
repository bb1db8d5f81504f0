#include "pl/output/destination.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "pl/base/diagnostics.h"
#include "pl/base/memory.h"
#include "pl/output/sink_state.h"

bool pl_names_standard_output(const char *name)
{
    return strcmp(name, "-") == 0 || strcmp(name, "%stdout") == 0 || strcmp(name, "%stdout%") == 0;
}

static bool start_command(pl_sink *sink, char *command)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return false;
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[0], STDIN_FILENO);

    /* This may be a worker, with signals blocked, in a program that ignores SIGPIPE. */
    sigset_t none, broken_pipe;
    sigemptyset(&none);
    sigemptyset(&broken_pipe);
    sigaddset(&broken_pipe, SIGPIPE);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setsigdefault(&attributes, &broken_pipe);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);

    char shell[] = "/bin/sh", flag[] = "-c";
    const int error = posix_spawn(&sink->command, shell, &actions, &attributes,
                                  (char *[]){shell, flag, command, NULL}, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[0]);
    sink->descriptor = ends[1];
    sink->owns_descriptor = true;
    errno = error;
    return error == 0;
}

static bool open_path(pl_sink *sink, const pl_destination *destination)
{
    /* Opening a FIFO for reading too would hide the loss of its reader. */
    struct stat status;
    const bool is_special = stat(sink->name, &status) == 0 && !S_ISREG(status.st_mode);
    const int access = destination->needs_seeking && !is_special ? O_RDWR : O_WRONLY;
    const int creation = O_CREAT | (destination->must_be_new ? O_EXCL : O_TRUNC);
    sink->descriptor = open(sink->name, access | creation | O_CLOEXEC, 0666);
    sink->owns_descriptor = sink->descriptor >= 0;
    sink->is_regular_file = sink->owns_descriptor && !is_special;
    return sink->owns_descriptor;
}

static bool open_spool(pl_sink *sink)
{
    const char *folder = secure_getenv("TMPDIR");
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/platen-XXXXXX", folder && *folder ? folder : "/tmp");
    sink->spool = mkostemp(path, O_CLOEXEC);
    return sink->spool >= 0 && unlink(path) == 0;
}

static bool connect_sink(pl_sink *sink, const pl_destination *destination)
{
    if (destination->must_be_new)
        return open_path(sink, destination);
    if (pl_names_standard_output(sink->name)) {
        sink->descriptor = STDOUT_FILENO;
        sink->writer = destination->standard_output;
        return true;
    }
    if (strcmp(sink->name, "%stderr") == 0 || strcmp(sink->name, "%stderr%") == 0) {
        sink->descriptor = STDERR_FILENO;
        return true;
    }
    return sink->name[0] == '|' ? start_command(sink, sink->name + 1)
                                : open_path(sink, destination);
}

pl_status pl_sink_open(pl_context *context, const pl_destination *destination, pl_sink **sink)
{
    *sink = NULL;
    const size_t name_size = strlen(destination->name) + 1;
    pl_sink *made = pl_alloc(context, sizeof *made + name_size);
    if (!made)
        return PL_ERROR_MEMORY;
    memset(made, 0, offsetof(pl_sink, buffer));
    memcpy(made->name, destination->name, name_size);
    made->context = context;
    made->spool = -1;

    if (connect_sink(made, destination) &&
        (!destination->needs_seeking || made->is_regular_file || open_spool(made))) {
        *sink = made;
        return PL_OK;
    }
    if (!destination->must_be_new || errno != EEXIST)
        pl_sink_fail(made);
    return pl_sink_close(made, false);
}

static void await_command(pl_sink *sink)
{
    int result = 0;
    while (waitpid(sink->command, &result, 0) < 0 && errno == EINTR)
        continue;
    if (result == 0 || sink->status != PL_OK)
        return;
    pl_report_on_page(sink->context, PL_ERROR, 0, "the output command '%s' failed", sink->name + 1);
    sink->status = PL_ERROR_IO;
}

/* Emptied first, since the name may be a link, which is then kept. */
static void remove_damaged_file(const pl_sink *sink)
{
    struct stat status;
    if (truncate(sink->name, 0) == 0 && lstat(sink->name, &status) == 0 &&
        (!S_ISREG(status.st_mode) || unlink(sink->name) == 0))
        pl_report_on_page(sink->context, PL_NOTE, 0, "discarded the incomplete %s", sink->name);
}

pl_status pl_sink_close(pl_sink *sink, bool is_whole)
{
    if (!sink)
        return PL_OK;
    if (is_whole)
        pl_sink_deliver_all(sink);
    if (sink->spool >= 0)
        close(sink->spool);
    if (sink->owns_descriptor && close(sink->descriptor) != 0)
        pl_sink_fail(sink);
    if (sink->command > 0)
        await_command(sink);
    if (sink->is_regular_file && (!is_whole || sink->status != PL_OK))
        remove_damaged_file(sink);
    const pl_status status = sink->status;
    pl_free(sink);
    return status;
}
