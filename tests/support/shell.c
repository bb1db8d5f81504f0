#include "tests/support/shell.h"

#include <limits.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

int enter_scratch_folder(void **state)
{
    (void)state;
    char root[PATH_MAX], folder[PATH_MAX];
    const char *temporary = getenv("TMPDIR");
    snprintf(folder, sizeof folder, "%s/platen-test-XXXXXX", temporary ? temporary : "/tmp");
    if (!getcwd(root, sizeof root) || !mkdtemp(folder))
        return -1;
    return setenv("ROOT", root, 1) || setenv("SCRATCH", folder, 1) || chdir(folder);
}

int leave_scratch_folder(void **state)
{
    (void)state;
    const char *root = getenv("ROOT");
    return !root || chdir(root) || shell("rm -rf \"$SCRATCH\"");
}

/* With a `capture`, standard output goes there. */
__attribute__((format(printf, 2, 0))) static int run_shell(FILE *capture, const char *format,
                                                           va_list arguments)
{
    char *command, program[] = "/bin/sh", flag[] = "-c";
    assert_true(vasprintf(&command, format, arguments) >= 0);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    if (capture)
        posix_spawn_file_actions_adddup2(&actions, fileno(capture), STDOUT_FILENO);
    pid_t child;
    int status = 0;
    assert_int_equal(posix_spawn(&child, program, &actions, NULL,
                                 (char *[]){program, flag, command, NULL}, environ),
                     0);
    assert_int_equal(waitpid(child, &status, 0), child);
    posix_spawn_file_actions_destroy(&actions);
    if (capture && status != 0)
        fail_msg("this command failed: %s", command);
    free(command);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

int shell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int status = run_shell(NULL, format, arguments);
    va_end(arguments);
    return status;
}

static pl_bytes read_and_close(FILE *file)
{
    assert_int_equal(fseek(file, 0, SEEK_END), 0);
    const size_t size = (size_t)ftell(file);
    uint8_t *bytes = calloc(1, size + 1);
    rewind(file);
    assert_int_equal(fread(bytes, 1, size, file), size);
    fclose(file);
    return (pl_bytes){bytes, size};
}

char *shell_output(const char *format, ...)
{
    FILE *capture = tmpfile();
    assert_non_null(capture);
    va_list arguments;
    va_start(arguments, format);
    run_shell(capture, format, arguments);
    va_end(arguments);
    return (char *)read_and_close(capture).data;
}

void write_file(const char *path, pl_bytes contents)
{
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    if (contents.size > 0)
        assert_int_equal(fwrite(contents.data, 1, contents.size, file), contents.size);
    assert_int_equal(fclose(file), 0);
}

pl_bytes read_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        fail_msg("cannot read %s", path);
    return read_and_close(file);
}

void free_bytes(pl_bytes bytes)
{
    free((void *)bytes.data);
}
