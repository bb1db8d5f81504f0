#include "pl/gsapi/gsapi.h"

#include <iconv.h>
#include <inttypes.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "pl/platen.h"

/* Callers compare these with the GhostPCL release whose interface this is. */
enum { INTERFACE_REVISION = 10090, INTERFACE_DATE = 20261221 };

typedef struct session {
    platen *platen;
    void *handle;
    int encoding;
    gsapi_writer *output, *errors;
    gsapi_reader *input;
    unsigned error_count;
} session;

static int code_of(platen_result result, int *exit_code)
{
    static const int codes[] = {[PLATEN_OK] = 0,
                                [PLATEN_FAILED] = GSAPI_ERROR_UNKNOWN,
                                [PLATEN_USAGE] = GSAPI_ERROR_RANGECHECK,
                                [PLATEN_CANCELLED] = GSAPI_ERROR_INTERRUPT};
    if (exit_code)
        *exit_code = (int)result;
    return codes[result];
}

static int write_all(const session *self, gsapi_writer *write_some, const char *bytes, size_t size)
{
    while (size > 0) {
        const int written = write_some(self->handle, bytes, size < INT_MAX ? (int)size : INT_MAX);
        if (written <= 0 || (size_t)written > size)
            return -1;
        bytes += written;
        size -= (size_t)written;
    }
    return 0;
}

static int pass_output(void *user, const void *bytes, size_t size)
{
    const session *self = user;
    return write_all(self, self->output, bytes, size);
}

static int64_t pass_input(void *user, void *bytes, size_t size)
{
    const session *self = user;
    return self->input(self->handle, bytes, size < INT_MAX ? (int)size : INT_MAX);
}

static void pass_diagnostic(void *user, const platen_diagnostic *diagnostic)
{
    session *self = user;
    self->error_count += diagnostic->severity == PLATEN_ERROR;
    if (!self->errors)
        fprintf(stderr, "%s\n", diagnostic->line);
    else if (write_all(self, self->errors, diagnostic->line, strlen(diagnostic->line)) == 0)
        write_all(self, self->errors, "\n", 1);
}

/* A copy in UTF-8, to be freed; NULL if it cannot be made. */
static char *decode(const session *self, const char *text)
{
    if (self->encoding != GS_ARG_ENCODING_UTF16LE)
        return strdup(text);
    size_t size = 0;
    while (text[size] || text[size + 1])
        size += 2;
    size_t room = 2 * size;
    char *decoded = calloc(1, room + 1), *next = decoded, *source = (char *)text;
    iconv_t converter = iconv_open("UTF-8", "UTF-16LE");
    const bool is_open = (intptr_t)converter != -1;
    if (decoded && (!is_open || iconv(converter, &source, &size, &next, &room) == (size_t)-1)) {
        free(decoded);
        decoded = NULL;
    }
    if (is_open)
        iconv_close(converter);
    return decoded;
}

int gsapi_revision(gsapi_revision_t *revision, int size)
{
    if (size < (int)sizeof *revision)
        return (int)sizeof *revision;
    *revision =
        (gsapi_revision_t){"Platen " PLATEN_VERSION, "The Platen authors; Apache License 2.0",
                           INTERFACE_REVISION, INTERFACE_DATE};
    return 0;
}

int gsapi_new_instance(void **instance, void *handle)
{
    session *self = calloc(1, sizeof *self);
    if (!self || !(self->platen = platen_new())) {
        free(self);
        return GSAPI_ERROR_MEMORY;
    }
    self->handle = handle;
    platen_on_diagnostic(self->platen, pass_diagnostic, self);
    *instance = self;
    return 0;
}

void gsapi_delete_instance(void *instance)
{
    session *self = instance;
    if (self)
        platen_drop(self->platen);
    free(self);
}

int gsapi_set_arg_encoding(void *instance, int encoding)
{
    if (encoding < GS_ARG_ENCODING_LOCAL || encoding > GS_ARG_ENCODING_UTF16LE)
        return GSAPI_ERROR_RANGECHECK;
    ((session *)instance)->encoding = encoding;
    return 0;
}

int gsapi_set_stdio(void *instance, gsapi_reader *input, gsapi_writer *output, gsapi_writer *errors)
{
    return gsapi_set_stdio_with_handle(instance, input, output, errors,
                                       ((session *)instance)->handle);
}

int gsapi_set_stdio_with_handle(void *instance, gsapi_reader *input, gsapi_writer *output,
                                gsapi_writer *errors, void *handle)
{
    session *self = instance;
    self->handle = handle;
    self->input = input;
    self->output = output;
    self->errors = errors;
    platen_on_input(self->platen, input ? pass_input : NULL, self);
    platen_on_output(self->platen, output ? pass_output : NULL, self);
    return 0;
}

int gsapi_init_with_args(void *instance, int count, char **arguments)
{
    session *self = instance;
    if (count <= 1)
        return 0;
    char **decoded = calloc((size_t)count, sizeof *decoded);
    int done = 0;
    while (decoded && done < count - 1 && (decoded[done] = decode(self, arguments[done + 1])))
        done++;
    const int code =
        done < count - 1
            ? GSAPI_ERROR_MEMORY
            : code_of(platen_run_arguments(self->platen, done, (const char *const *)decoded), NULL);
    while (done > 0)
        free(decoded[--done]);
    free(decoded);
    return code;
}

/* Thousandths, as %f would follow the program's locale. */
static int format_real(char **option, const char *name, float value)
{
    if (!(value > -1e9F && value < 1e9F))
        return -1;
    const int64_t thousandths = (int64_t)((value < 0 ? -value : value) * 1000.0 + 0.5);
    return asprintf(option, "-d%s=%s%" PRId64 ".%03" PRId64, name, value < 0 ? "-" : "",
                    thousandths / 1000, thousandths % 1000);
}

/* PostScript's syntax: a (string), a /name, a resolution as [x y], or a plain value. */
static int format_parsed(char **option, const char *name, const char *value)
{
    char x[16], y[16];
    if (strcmp(name, "HWResolution") == 0 && sscanf(value, " [ %15[0-9.] %15[0-9.]", x, y) == 2)
        return asprintf(option, "-r%sx%s", x, y);
    const size_t length = strlen(value);
    if (length >= 2 && value[0] == '(' && value[length - 1] == ')')
        return asprintf(option, "-s%s=%.*s", name, (int)length - 2, value + 1);
    return asprintf(option, value[0] == '/' ? "-s%s=%s" : "-d%s=%s", name,
                    value + (value[0] == '/'));
}

static int format_option(char **option, const char *name, const void *value, gs_set_param_type type)
{
    switch (type) {
    case gs_spt_null:
        return asprintf(option, "-s%s=", name);
    case gs_spt_bool:
        return asprintf(option, "-d%s=%s", name, *(const int *)value ? "true" : "false");
    case gs_spt_int:
        return asprintf(option, "-d%s=%d", name, *(const int *)value);
    case gs_spt_float:
        return format_real(option, name, *(const float *)value);
    case gs_spt_name:
    case gs_spt_string:
        return asprintf(option, "-s%s=%s", name, (const char *)value);
    case gs_spt_long:
        return asprintf(option, "-d%s=%ld", name, *(const long *)value);
    case gs_spt_i64:
        return asprintf(option, "-d%s=%" PRId64, name, *(const int64_t *)value);
    case gs_spt_size_t:
        return asprintf(option, "-d%s=%zu", name, *(const size_t *)value);
    case gs_spt_parsed:
        return format_parsed(option, name, value);
    default:
        return -1;
    }
}

int gsapi_set_param(void *instance, const char *name, const void *value, gs_set_param_type type)
{
    const session *self = instance;
    char *option;
    if (format_option(&option, name, value, (gs_set_param_type)(type & INT_MAX)) < 0)
        return GSAPI_ERROR_RANGECHECK;
    const platen_result result = platen_set_option(self->platen, option);
    free(option);
    return code_of(result, NULL);
}

int gsapi_run_file(void *instance, const char *path, int user_errors, int *exit_code)
{
    (void)user_errors;
    const session *self = instance;
    char *decoded = decode(self, path);
    if (!decoded)
        return GSAPI_ERROR_MEMORY;
    int code = code_of(platen_run_file(self->platen, decoded), exit_code);
    if (code != 0 && strcmp(decoded, "-") != 0 && access(decoded, R_OK) != 0)
        code = GSAPI_ERROR_UNDEFINED_FILE_NAME;
    free(decoded);
    return code;
}

int gsapi_run_string_begin(void *instance, int user_errors, int *exit_code)
{
    (void)user_errors;
    return code_of(platen_begin_input(((session *)instance)->platen, ""), exit_code);
}

int gsapi_run_string_continue(void *instance, const char *bytes, unsigned int size, int user_errors,
                              int *exit_code)
{
    (void)user_errors;
    return code_of(platen_feed(((session *)instance)->platen, bytes, size), exit_code);
}

int gsapi_run_string_end(void *instance, int user_errors, int *exit_code)
{
    (void)user_errors;
    return code_of(platen_end_input(((session *)instance)->platen), exit_code);
}

int gsapi_run_string_with_length(void *instance, const char *bytes, unsigned int size,
                                 int user_errors, int *exit_code)
{
    const int code = gsapi_run_string_begin(instance, user_errors, exit_code);
    if (code != 0)
        return code;
    gsapi_run_string_continue(instance, bytes, size, user_errors, exit_code);
    return gsapi_run_string_end(instance, user_errors, exit_code);
}

int gsapi_run_string(void *instance, const char *text, int user_errors, int *exit_code)
{
    return gsapi_run_string_with_length(instance, text, (unsigned)strlen(text), user_errors,
                                        exit_code);
}

int gsapi_exit(void *instance)
{
    /* Earlier failures were returned by the calls that met them. */
    session *self = instance;
    const unsigned errors_before = self->error_count;
    platen_finish(self->platen);
    return self->error_count == errors_before ? 0 : GSAPI_ERROR_UNKNOWN;
}
