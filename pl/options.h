/* The named settings of a run: what -dName=value and -sName=value gave. Names are case-sensitive,
 * as in Ghostscript. A module reads its own when it opens; a name that no module read is reported
 * as ignored. For the interpreter's thread only. */
#ifndef PL_OPTIONS_H
#define PL_OPTIONS_H

#include "pl/base/context.h"

typedef struct pl_options pl_options;

typedef struct pl_option {
    char *name;
    char *value;    /* "true" for a bare -dName */
    bool is_string; /* given with -s */
    bool was_read;
} pl_option;

pl_options *pl_options_new(pl_context *context);
void pl_options_drop(pl_options *options);

/* Replaces an earlier value. */
pl_status pl_options_set(pl_options *options, const char *name, const char *value, bool is_string);

/* NULL if the option was not given. */
const char *pl_options_string(pl_options *options, const char *name);

/* These leave `*value` alone if the option was not given. They report a value of the wrong type
 * or range and return PL_ERROR_USAGE. */
pl_status pl_options_bool(pl_options *options, const char *name, bool *value);
pl_status pl_options_integer(pl_options *options, const char *name, int64_t low, int64_t high,
                             int64_t *value);
pl_status pl_options_real(pl_options *options, const char *name, double low, double high,
                          double *value);

/* The option as it is stored, or NULL. Does not count as reading it. */
const pl_option *pl_options_find(const pl_options *options, const char *name);

/* In the order given; NULL past the last. Does not count as reading it. */
const pl_option *pl_options_at(const pl_options *options, size_t index);

#endif
