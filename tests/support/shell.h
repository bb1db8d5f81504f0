/* Files and commands, for tests that use gpcl6 itself or an independent tool. Tests start in the
 * project's root, with the build folder first on PATH. */
#ifndef TESTS_SUPPORT_SHELL_H
#define TESTS_SUPPORT_SHELL_H

#include "tests/support/run.h"

/* cmocka group set-up and tear-down: work in a new temporary folder. $ROOT names the project's
 * root meanwhile. */
int enter_scratch_folder(void **state);
int leave_scratch_folder(void **state);

/* Runs a command with sh and returns its exit status. */
int shell(const char *format, ...) PL_PRINTF(1);

/* Runs a command that must succeed, and returns its standard output, to be freed. */
char *shell_output(const char *format, ...) PL_PRINTF(1);

void write_file(const char *path, pl_bytes contents);

/* With a NUL behind the contents. Release it with free_bytes. */
pl_bytes read_file(const char *path);
void free_bytes(pl_bytes bytes);

#endif
