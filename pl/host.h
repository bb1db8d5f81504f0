/* What the framework does for a language. For the interpreter's thread only. */
#ifndef PL_HOST_H
#define PL_HOST_H

#include "pl/device.h"

typedef struct pl_host pl_host;

/* The defaults that PJL and the command line give the job that is starting. */
typedef struct pl_job {
    const char *name;           /* "" if it has none */
    pl_sheet sheet;             /* PAPER, ORIENTATION, DUPLEX, BINDING, COPIES */
    bool is_paper_chosen;       /* by PJL, -sPAPERSIZE or -g */
    bool is_paper_fixed;        /* by -g: every page has the size of `sheet`, whatever is asked */
    bool is_resolution_chosen;  /* by PJL */
    bool is_language_sensed;    /* neither PJL nor an option named the language */
    bool is_text_file;          /* with no escapes, in any encoding; now with CR LF line ends */
    bool is_unicode_text;       /* a text file in Unicode, now UTF-8 */
    bool is_wide_a4;            /* WIDEA4 */
    bool is_edge_to_edge;       /* EDGETOEDGE */
    int32_t form_lines;         /* FORMLINES; 0 if not set */
    int32_t line_termination;   /* LINETERMINATION, as in ESC &k#G */
    int32_t font_number;        /* FONTNUMBER */
    char font_source;           /* FONTSOURCE: 'I' is internal, 'S' permanent soft fonts */
    uint16_t symbol_set;        /* SYMSET, as 32 * number + letter - 64 */
    double pitch;               /* PITCH, characters an inch */
    double point_size;          /* PTSIZE */
    int32_t printer_resolution; /* RESOLUTION, else 600: for units that depend on the printer */
} pl_job;

pl_context *pl_host_context(const pl_host *host);

/* -lNAME is the option "Personality". */
pl_options *pl_host_options(const pl_host *host);

/* The one font directory of the run (fonts/directory.h). */
struct font_directory *pl_host_fonts(const pl_host *host);

const pl_device_traits *pl_host_device(const pl_host *host);
const pl_job *pl_host_job(const pl_host *host);

/* The current value of any PJL variable, named in upper case; NULL if it has none. */
const char *pl_host_variable(const pl_host *host, const char *name);

/* A file of PJL's in-memory file system. False if there is none. */
bool pl_host_file(const pl_host *host, const char *path, pl_bytes *contents);

/* A blank page at the device's resolution. */
pl_status pl_host_new_page(pl_host *host, const pl_sheet *sheet, pl_page **page);

/* Sends the page to the device, and takes the caller's reference whatever the result.
 * PL_STOPPED means that no later page is wanted. */
pl_status pl_host_emit_page(pl_host *host, pl_page *page);

/* Whether the running job has emitted a page. */
bool pl_host_job_has_pages(const pl_host *host);

/* Call before running a macro or stream of `size` bytes, `depth` levels down (from 1). Checks the
 * nesting and replay limits, and for cancellation. */
pl_status pl_host_charge_replay(pl_host *host, uint32_t depth, size_t size);

/* Sends bytes on the back channel, if the user asked for one. */
pl_status pl_host_reply(pl_host *host, const void *bytes, size_t size);

/* Records for --info that a font was not there. `substitute` is NULL if none took its place.
 * The language gives the warning itself. */
pl_status pl_host_note_missing_font(pl_host *host, const char *wanted, const char *substitute);

/* --dump: while this is true, the language describes each command with pl_host_trace. */
bool pl_host_is_tracing(const pl_host *host);

/* One line, at the offset last given to pl_set_offset, indented by `depth`. It is escaped. */
void pl_host_trace(pl_host *host, const char *language, uint32_t depth, const char *format, ...)
    PL_PRINTF(4);

#endif
