/* platen_run_file: streams a file or standard input into an instance. */
#include "pl/platen.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "pl/instance.h"

enum { READ_SIZE = 64 << 10 };

static pl_status fail_to_read(pl_context *context, const char *path)
{
    char text[128];
    pl_report_on_page(context, PL_ERROR, 0, "cannot read %s: %s", path,
                      strerror_r(errno, text, sizeof text));
    return PL_ERROR_IO;
}

static pl_status check_input(platen *instance, const char *path, int descriptor)
{
    pl_context *context = instance->host.context;
    struct stat input, output;
    if (descriptor < 0 || fstat(descriptor, &input) != 0)
        return fail_to_read(context, path);
    if (S_ISDIR(input.st_mode)) {
        errno = EISDIR;
        return fail_to_read(context, path);
    }
    const pl_option *file = pl_options_find(instance->host.options, "OutputFile");
    if (file && S_ISREG(input.st_mode) && stat(file->value, &output) == 0 &&
        input.st_dev == output.st_dev && input.st_ino == output.st_ino)
        return pl_fail(context, PL_ERROR_USAGE, "%s is both the input and the output", path);
    return PL_OK;
}

static int64_t read_some(const platen *instance, const char *path, int descriptor, uint8_t *bytes)
{
    if (!instance->standard_input || strcmp(path, "-") != 0)
        return read(descriptor, bytes, READ_SIZE);
    const int64_t size = instance->standard_input(instance->standard_input_user, bytes, READ_SIZE);
    errno = EIO;
    return size <= READ_SIZE ? size : -1;
}

static pl_status stream(platen *instance, const char *path, int descriptor)
{
    pl_context *context = instance->host.context;
    uint8_t *bytes = pl_alloc(context, READ_SIZE);
    pl_status status = bytes ? PL_OK : PL_ERROR_MEMORY;
    while (status == PL_OK && instance->switcher.halt == PL_OK &&
           !pl_context_is_cancelled(context)) {
        const int64_t size = read_some(instance, path, descriptor, bytes);
        if (size == 0)
            break;
        if (size > 0)
            platen_feed(instance, bytes, (size_t)size);
        else if (errno != EINTR)
            status = fail_to_read(context, path);
    }
    pl_free(bytes);
    return status;
}

platen_result platen_run_file(platen *instance, const char *path)
{
    const bool is_standard_input = strcmp(path, "-") == 0;
    const int descriptor = is_standard_input ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    platen_result result = pl_instance_result(instance, check_input(instance, path, descriptor));
    if (result == PLATEN_OK && (result = platen_begin_input(instance, path)) == PLATEN_OK) {
        const platen_result streamed =
            pl_instance_result(instance, stream(instance, path, descriptor));
        result = platen_end_input(instance);
        result = PL_MAX(result, streamed);
    }
    if (!is_standard_input && descriptor >= 0)
        close(descriptor);
    return result;
}
