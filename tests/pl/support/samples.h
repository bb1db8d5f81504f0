/* Small jobs and checks that the framework's tests share. */
#ifndef TESTS_PL_SUPPORT_SAMPLES_H
#define TESTS_PL_SUPPORT_SAMPLES_H

#include "tests/support/shell.h"

#define UEL "\033%-12345X"

/* One page with a black inch, whose corner is 1.25 and 1.5 inches from the sheet's. */
#define PCL_SQUARE "\033*p300x300Y\033*c300a300b0P"
#define PCL_JOB "\033E" PCL_SQUARE "\033E"

/* One letter page with a black inch in its corner. */
#define XL_SESSION ") HP-PCL XL;2;0\n\xd1\x64\0\x64\0\xf8\x89\xc0\0\xf8\x86\x41"
#define XL_OPEN_PAGE                                                                               \
    "\xc0\0\xf8\x28\xc0\0\xf8\x25\x43\xc0\0\xf8\x05\x79\xe1\0\0\0\0\x64\0\x64\0\xf8\x42\xa0"
#define XL_JOB XL_SESSION XL_OPEN_PAGE "\x44\x42"

/* In gray at 50 dpi, after `options`. */
test_run sample_run(pl_bytes job, const char *options);

/* Both jobs must run without a diagnostic and give the same pages, of which there are some. */
void assert_prints_as(pl_bytes job, pl_bytes model);

/* The job must fail with `pages` delivered and with `message` among its diagnostics. */
void assert_refused(pl_bytes job, const char *options, size_t pages, const char *message);

/* Runs a shell command and checks its exit status and a part of its standard error. */
void assert_command(const char *command, int status, const char *message);

/* Runs a shell command and compares its standard output, less the last line feed. */
void assert_output(const char *command, const char *expected);

#endif
