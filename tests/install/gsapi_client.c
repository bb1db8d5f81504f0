/* gsapi_client SCENE JOB: uses libgpcl6.so.10 as programs written for GhostPCL do, by its name and
 * with declarations of their own. */
#include <dlfcn.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <uchar.h>

#define EXPECT(condition) ((condition) ? (void)0 : fail(#condition, __LINE__))
#define LOAD(name) EXPECT((*(void **)&api.name = dlsym(library, "gsapi_" #name)) != NULL)
#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

enum { UTF8 = 1, UTF16LE = 2, UNDEFINED_FILE_NAME = -22 };
enum { TYPE_BOOL = 1, TYPE_INT, TYPE_FLOAT, TYPE_NAME, TYPE_STRING, TYPE_PARSED = 9 };

typedef struct revision {
    const char *product, *copyright;
    long number, date;
} revision;

typedef int reader(void *handle, char *bytes, int size);
typedef int writer(void *handle, const char *bytes, int size);

static struct {
    int (*revision)(revision *, int);
    int (*new_instance)(void **, void *);
    int (*set_arg_encoding)(void *, int);
    int (*set_stdio)(void *, reader *, writer *, writer *);
    int (*set_stdio_with_handle)(void *, reader *, writer *, writer *, void *);
    int (*init_with_args)(void *, int, const void *);
    int (*set_param)(void *, const char *, const void *, int);
    int (*run_file)(void *, const void *, int, int *);
    int (*run_string_begin)(void *, int, int *);
    int (*run_string_continue)(void *, const char *, unsigned, int, int *);
    int (*run_string_end)(void *, int, int *);
    int (*run_string_with_length)(void *, const char *, unsigned, int, int *);
    int (*run_string)(void *, const char *, int, int *);
    int (*exit)(void *);
    void (*delete_instance)(void *);
} api;

__attribute__((noreturn)) static void fail(const char *condition, int line)
{
    fprintf(stderr, "gsapi_client.c:%d: %s\n", line, condition);
    exit(EXIT_FAILURE);
}

static void *load(int scope)
{
    void *library = dlopen("libgpcl6.so.10", RTLD_NOW | scope);
    EXPECT(library);
    LOAD(revision), LOAD(new_instance), LOAD(set_arg_encoding), LOAD(set_stdio);
    LOAD(set_stdio_with_handle), LOAD(init_with_args), LOAD(set_param), LOAD(run_file);
    LOAD(run_string_begin), LOAD(run_string_continue), LOAD(run_string_end);
    LOAD(run_string_with_length), LOAD(run_string), LOAD(exit), LOAD(delete_instance);
    return library;
}

static void *start(void *handle)
{
    void *instance = NULL;
    EXPECT(api.new_instance(&instance, handle) == 0 && api.set_arg_encoding(instance, UTF8) == 0);
    return instance;
}

static void stop(void *instance)
{
    EXPECT(api.exit(instance) == 0);
    api.delete_instance(instance);
}

/* As an emulator's printer does: one instance and one command line for each job. */
static void convert(const char *job, const char *device, const char *output)
{
    revision about;
    EXPECT(api.revision(&about, 1) == sizeof about && api.revision(&about, sizeof about) == 0);
    EXPECT(about.number >= 10000 && strstr(about.product, "Platen"));
    const char *arguments[] = {"",        "-dNOPAUSE", "-dBATCH", "-dSAFER", device, "-LPCL",
                               "-lPCL5E", "-q",        "-o",      output,    job};
    void *instance = start(NULL);
    EXPECT(api.init_with_args(instance, COUNT(arguments), arguments) == 0);
    stop(instance);
}

static void feed_strings(const char *job)
{
    const char *arguments[] = {"", "-sDEVICE=pdfwrite", "-sOutputFile=out.pdf"};
    void *instance = start(NULL);
    FILE *file = fopen(job, "rb");
    int status = -1;
    EXPECT(file && api.init_with_args(instance, COUNT(arguments), arguments) == 0);
    EXPECT(api.run_string_begin(instance, 0, &status) == 0);
    for (char byte; fread(&byte, 1, 1, file) == 1;)
        EXPECT(api.run_string_continue(instance, &byte, 1, 0, &status) == 0);
    EXPECT(api.run_string_end(instance, 0, &status) == 0 && status == 0);
    EXPECT(api.run_string(instance, "\033EFour\f", 0, &status) == 0);
    EXPECT(api.run_string_with_length(instance, "\033EFive\fSix", 7, 0, &status) == 0);
    stop(instance);
    fclose(file);
}

static void set_parameters(const char *job)
{
    const char *arguments[] = {"", "-sDEVICE=tiffg4"};
    void *instance = start(NULL);
    int status = -1;
    EXPECT(api.init_with_args(instance, COUNT(arguments), arguments) == 0);
    EXPECT(api.set_param(instance, "OutputFile", "out.tif", TYPE_STRING) == 0);
    EXPECT(api.set_param(instance, "HWResolution", "[100 50]", TYPE_PARSED) == 0);
    EXPECT(api.set_param(instance, "Compression", "lzw", TYPE_NAME) == 0);
    EXPECT(api.set_param(instance, "LastPage", &(int){1}, TYPE_INT | INT32_MIN) == 0);
    EXPECT(api.set_param(instance, "DEVICEWIDTHPOINTS", &(float){289.44F}, TYPE_FLOAT) == 0);
    EXPECT(api.set_param(instance, "DEVICEHEIGHTPOINTS", "432", TYPE_PARSED) == 0);
    EXPECT(api.set_param(instance, "FIXEDMEDIA", &(int){1}, TYPE_BOOL) == 0);
    EXPECT(api.set_param(instance, "LastPage", &(int){1}, 99) < 0);
    EXPECT(api.run_file(instance, "absent.pcl", 0, &status) == UNDEFINED_FILE_NAME && status == 1);
    EXPECT(api.run_file(instance, job, 0, &status) == 0 && status == 0);
    stop(instance);
}

static int read_job(void *file, char *bytes, int size)
{
    return (int)fread(bytes, 1, (size_t)size, file);
}

/* Takes part of what it is given, as a pipe may. */
static int write_some(void *file, const char *bytes, int size)
{
    (void)file;
    return (int)fwrite(bytes, 1, (size_t)(size + 1) / 2, stdout);
}

static int write_message(void *file, const char *bytes, int size)
{
    return (int)fwrite(bytes, 1, (size_t)size, file);
}

static void use_callbacks(const char *job)
{
    const char16_t *arguments[] = {u"", u"-sDEVICE=txtwrite", u"-o", u"-", u"-"};
    FILE *file = fopen(job, "rb");
    void *instance = start(file);
    int status = -1;
    EXPECT(file && api.set_arg_encoding(instance, 3) < 0);
    EXPECT(api.set_arg_encoding(instance, UTF16LE) == 0);
    EXPECT(api.set_stdio(instance, read_job, write_some, NULL) == 0);
    EXPECT(api.init_with_args(instance, COUNT(arguments), arguments) == 0);
    EXPECT(api.set_stdio_with_handle(instance, NULL, write_some, write_message, stdout) == 0);
    EXPECT(api.run_file(instance, u"absent-\u00E9.pcl", 0, &status) == UNDEFINED_FILE_NAME);
    stop(instance);
    fclose(file);
}

int main(int argc, char **argv)
{
    EXPECT(argc == 3);
    const char *scene = argv[1], *job = argv[2];
    /* In the global scope it is as if the program were linked to it. */
    void *library = load(strcmp(scene, "linked") == 0 ? RTLD_GLOBAL : RTLD_LOCAL);
    if (strcmp(scene, "strings") == 0) {
        feed_strings(job);
    } else if (strcmp(scene, "parameters") == 0) {
        set_parameters(job);
    } else if (strcmp(scene, "callbacks") == 0) {
        use_callbacks(job);
    } else {
        convert(job, "-sDEVICE=pdfwrite", "out.pdf");
        convert(job, "-sDEVICE=jpeg", "out%d.jpg");
    }
    return dlclose(library);
}
