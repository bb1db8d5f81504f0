/* libplaten: interprets PCL 5, PCL XL, HP-GL/2 and PJL.
 *
 *     platen *instance = platen_new();
 *     platen_set_option(instance, "-sDEVICE=pdfwrite");
 *     platen_set_option(instance, "-sOutputFile=job.pdf");
 *     platen_run_file(instance, "job.pcl");
 *     platen_result result = platen_finish(instance);
 *     platen_drop(instance);
 *
 * Instances share nothing. Use each from one thread at a time; only platen_cancel may be called
 * from another. Each callback gets one event at a time, perhaps on a worker thread, and must
 * not call the instance. This interface only grows; structures gain members at their ends. */
#ifndef PLATEN_H
#define PLATEN_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define PLATEN_VERSION "1.0.0"
#define PLATEN_API_VERSION 1

typedef struct platen platen;

/* The first three are also the exit statuses of gpcl6. */
typedef enum platen_result {
    PLATEN_OK = 0,
    PLATEN_FAILED = 1,   /* a job had errors, or input or output failed */
    PLATEN_USAGE = 2,    /* an option or the order of calls is wrong */
    PLATEN_CANCELLED = 3 /* by platen_cancel or a callback */
} platen_result;

typedef enum platen_severity { PLATEN_NOTE, PLATEN_WARNING, PLATEN_ERROR } platen_severity;

typedef struct platen_diagnostic {
    platen_severity severity;
    const char *message; /* one line of printable UTF-8 */
    const char *input;   /* the input's name, escaped; NULL if it concerns none */
    int64_t offset;      /* in the input; -1 if it has none */
    uint32_t page;       /* from 1; 0 if it has none */
    const char *line;    /* all of these, as gpcl6 prints them */
} platen_diagnostic;

typedef enum platen_pixels {
    PLATEN_MONO1, /* 1 is black; the leftmost pixel is a byte's high bit */
    PLATEN_GRAY8, /* 0 is black */
    PLATEN_RGB24,
    PLATEN_CMYK32 /* 0 is no ink */
} platen_pixels;

typedef struct platen_page {
    uint32_t number; /* from 1 */
    int32_t width, height;
    double x_resolution, y_resolution;
    platen_pixels format;
    const uint8_t *pixels; /* from the top row; valid during the callback */
    size_t row_size;
    int32_t quarter_turns; /* of the content on the sheet, anticlockwise */
    int32_t duplex;        /* 0 simplex, 1 long edge, 2 short edge */
    uint32_t copies;
} platen_page;

/* A callback that returns int gives 0 to go on. */
typedef void platen_diagnostic_callback(void *user, const platen_diagnostic *diagnostic);
typedef int platen_page_callback(void *user, const platen_page *page);
typedef int platen_write_callback(void *user, const void *bytes, size_t size);
typedef int64_t platen_read_callback(void *user, void *bytes, size_t size);
typedef void platen_progress_callback(void *user, uint32_t pages, uint64_t input_bytes);

/* The version of the library that is running. */
const char *platen_version(void);

/* NULL when out of memory. */
platen *platen_new(void);

/* Finishes the output, if that was not done. */
void platen_drop(platen *instance);

/* Takes one option as gpcl6 does, such as "-r300". A change between inputs applies to the later
 * ones; a new device or output file finishes the current output first. */
platen_result platen_set_option(platen *instance, const char *option);

/* Without one, diagnostics go to standard error. */
void platen_on_diagnostic(platen *instance, platen_diagnostic_callback *callback, void *user);

/* Delivers each page's pixels, in place of a device and its file. The default is 300 dpi. */
void platen_on_page(platen *instance, platen_pixels format, platen_page_callback *callback,
                    void *user);

/* Stands in for standard input. It returns the bytes read: 0 at the end, -1 on failure. */
void platen_on_input(platen *instance, platen_read_callback *callback, void *user);

/* Receives what would go to standard output: the file "-", help, --info and --dump. */
void platen_on_output(platen *instance, platen_write_callback *callback, void *user);

/* Receives the printer's replies: PJL's, PCL's status readback and XL's error reports. */
void platen_on_reply(platen *instance, platen_write_callback *callback, void *user);

/* Called after each page is interpreted, unless -q is set. */
void platen_on_progress(platen *instance, platen_progress_callback *callback, void *user);

/* One input, in slices of any size. `name` appears in diagnostics and names the default output.
 * platen_feed fails only if feeding more is pointless; platen_end_input gives the verdict. */
platen_result platen_begin_input(platen *instance, const char *name);
platen_result platen_feed(platen *instance, const void *bytes, size_t size);
platen_result platen_end_input(platen *instance);

/* The three calls above, on a file, or on standard input for "-". */
platen_result platen_run_file(platen *instance, const char *path);

/* Options and files as on gpcl6's command line, without the program's name. */
platen_result platen_run_arguments(platen *instance, int count, const char *const *arguments);

/* All that gpcl6 does: platen_run_arguments, which must name a file, then platen_finish. */
platen_result platen_run_command(platen *instance, int count, const char *const *arguments);

/* Waits for the pages, closes the output, and returns the worst result so far. */
platen_result platen_finish(platen *instance);

/* Stops soon; finished pages stay, in a valid file. Safe in a signal handler. */
void platen_cancel(platen *instance);

#ifdef __cplusplus
}
#endif

#endif
