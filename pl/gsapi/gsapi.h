/* libgpcl6.so.10: the entry points by which programs load GhostPCL, served by libplaten.
 * New programs should use platen.h. A result is 0, or one of Ghostscript's negative codes. */
#ifndef PL_GSAPI_GSAPI_H
#define PL_GSAPI_GSAPI_H

#ifdef __cplusplus
extern "C" {
#endif

enum {
    GSAPI_ERROR_UNKNOWN = -1, /* a job had errors, or output failed */
    GSAPI_ERROR_INTERRUPT = -6,
    GSAPI_ERROR_RANGECHECK = -15, /* a wrong argument */
    GSAPI_ERROR_UNDEFINED_FILE_NAME = -22,
    GSAPI_ERROR_MEMORY = -25
};

enum { GS_ARG_ENCODING_LOCAL, GS_ARG_ENCODING_UTF8, GS_ARG_ENCODING_UTF16LE };

typedef enum gs_set_param_type {
    gs_spt_invalid = -1,
    gs_spt_null,
    gs_spt_bool, /* the value points to an int */
    gs_spt_int,
    gs_spt_float,
    gs_spt_name, /* the value is a C string, as for `string` and `parsed` */
    gs_spt_string,
    gs_spt_long,
    gs_spt_i64,
    gs_spt_size_t,
    gs_spt_parsed,
    gs_spt_more_to_come = -2147483647 - 1 /* the top bit, to be added to any of these */
} gs_set_param_type;

typedef struct gsapi_revision_s {
    const char *product;
    const char *copyright;
    long revision;
    long revisiondate;
} gsapi_revision_t;

/* Both return the number of bytes moved, or -1. */
typedef int gsapi_reader(void *handle, char *bytes, int size);
typedef int gsapi_writer(void *handle, const char *bytes, int size);

/* If `size` is too small, returns the size that is needed. */
int gsapi_revision(gsapi_revision_t *revision, int size);

int gsapi_new_instance(void **instance, void *handle);
void gsapi_delete_instance(void *instance);
int gsapi_set_arg_encoding(void *instance, int encoding);
int gsapi_set_stdio(void *instance, gsapi_reader *input, gsapi_writer *output,
                    gsapi_writer *errors);
int gsapi_set_stdio_with_handle(void *instance, gsapi_reader *input, gsapi_writer *output,
                                gsapi_writer *errors, void *handle);

/* `arguments[0]` is the program's name. Files among the others are run. */
int gsapi_init_with_args(void *instance, int count, char **arguments);

/* Holds for later inputs, as -d or -s would. */
int gsapi_set_param(void *instance, const char *name, const void *value, gs_set_param_type type);

/* `user_errors` has no meaning for PCL. `exit_code`, if given, gets gpcl6's exit status. */
int gsapi_run_file(void *instance, const char *path, int user_errors, int *exit_code);
int gsapi_run_string_begin(void *instance, int user_errors, int *exit_code);
int gsapi_run_string_continue(void *instance, const char *bytes, unsigned int size, int user_errors,
                              int *exit_code);
int gsapi_run_string_end(void *instance, int user_errors, int *exit_code);
int gsapi_run_string_with_length(void *instance, const char *bytes, unsigned int size,
                                 int user_errors, int *exit_code);
int gsapi_run_string(void *instance, const char *text, int user_errors, int *exit_code);

/* Finishes the output. */
int gsapi_exit(void *instance);

#ifdef __cplusplus
}
#endif

#endif
