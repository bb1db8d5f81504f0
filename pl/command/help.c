#include "pl/command/help.h"

#include <string.h>

#include "pl/base/shared_object.h"
#include "pl/host_state.h"
#include "pl/modules.h"
#include "pl/setup.h"

static const char usage[] =
    "Usage: gpcl6 [option* file]+\n"
    "Converts PCL 5, PCL XL and HP-GL/2 print jobs. The file - is standard input.\n"
    "\n"
    "Output:\n"
    "  -sDEVICE=NAME        the format; else by the output's extension; else fax TIFF\n"
    "  -o FILE              or -sOutputFile=FILE: %d is the page, - standard output,\n"
    "                       |COMMAND a pipe. Without it: a new file named as the input\n"
    "  -rX[xY]              resolution in dots an inch\n"
    "  -gWxH                page size in pixels (for PCL XL, add -dFIXEDMEDIA)\n"
    "  -HLxBxRxT            unprintable margins in points\n"
    "  -dFirstPage=N  -dLastPage=N  -sPageList=1,3-5,even:10-\n"
    "  -dTextAlphaBits=4  -dGraphicsAlphaBits=4  -dDownScaleFactor=N  -dPDFA=1|2|3\n"
    "  -sName=TEXT  -dName[=VALUE]   other parameters; # may stand for =\n"
    "Input:\n"
    "  -L<language>         do not sense the language\n"
    "  -l<PCL5C|PCL5E|RTL>  PCL's personality\n"
    "  -J<PJL commands>     run before every job; separate them with ;\n"
    "  -sPAPERSIZE=NAME     the paper of jobs that name none\n"
    "  -sFONTPATH=FOLDERS   more fonts (or $PCLFONTSOURCE);  -sFONTMAP=FILE\n"
    "  -E[N]                PCL XL error reports: 0 none, 1 back channel, 2 page, 3 both\n"
    "  -sBackChannel=FILE   where the printer's replies go\n"
    "  -f FILE              a file whose name starts with - or @\n"
    "  @FILE                read arguments from FILE\n"
    "Running:\n"
    "  -q                   no notes and no progress\n"
    "  -K<KiB>              memory limit;  -dNumRenderingThreads=N\n"
    "  -dIgnoreJobErrors    exit 0 although a job had errors\n"
    "  -dNOPAUSE -dBATCH -dSAFER -dNOCACHE   accepted; they change nothing\n"
    "Looking:\n"
    "  --info FILE          describe the job in JSON\n"
    "  --dump FILE          list its commands\n"
    "  --list-fonts  --version  -h\n"
    "Exit status: 0 clean, 1 a job had errors or output failed, 2 wrong command line.\n"
    "\n";

/* Names separated by spaces, in indented lines. */
static void append_wrapped(pl_buffer *text, const char *heading, const char *names)
{
    enum { COLUMNS = 79 };
    pl_buffer_append_text(text, heading);
    size_t column = strlen(heading);
    for (size_t length; (length = strcspn(names += strspn(names, " "), " ")) > 0; names += length) {
        if (column + 1 + length > COLUMNS) {
            pl_buffer_append_byte(text, '\n');
            column = 0;
        }
        pl_buffer_printf(text, " %.*s", (int)length, names);
        column += 1 + length;
    }
    pl_buffer_append_byte(text, '\n');
}

static pl_status append_help(pl_host *host, pl_buffer *text)
{
    const pl_registry *registry = &host->registry;
    PL_TRY(pl_registry_load(&host->registry));
    pl_buffer_printf(text, "%sVersion: %s (Platen)\nLanguages: PJL", usage, PLATEN_VERSION);
    for (size_t i = 0; i < registry->language_count; i++)
        pl_buffer_printf(text, " %s", registry->languages[i]->name);

    pl_buffer names = {.context = host->context};
    for (size_t i = 0; i < registry->device_count; i++)
        pl_buffer_printf(&names, " %s", registry->devices[i]->name);
    append_wrapped(text, "\nDevices:", pl_buffer_string(&names));

    names.size = 0;
    const pl_bridge_names *bridge =
        pl_module_symbol(host->context, pl_bridge_module, PL_BRIDGE_NAMES_SYMBOL, NULL);
    if (bridge && bridge->append(&names) == PL_OK)
        append_wrapped(text, "Through Ghostscript:", pl_buffer_string(&names));
    else
        pl_buffer_printf(text, "For Ghostscript's other devices, install %s.\n", pl_bridge_package);
    pl_buffer_release(&names);
    return text->status;
}

static pl_status append_version(pl_host *host, pl_buffer *text)
{
    (void)host;
    return pl_buffer_append_text(text, "gpcl6 (Platen) " PLATEN_VERSION "\n");
}

static pl_status append_fonts(pl_host *host, pl_buffer *text)
{
    PL_TRY(pl_setup_fonts(host));
    return font_directory_list(host->fonts, text);
}

typedef struct query {
    const char *text;
    pl_status (*append)(pl_host *host, pl_buffer *text);
} query;

static const query *query_named(const char *text)
{
    static const query queries[] = {{"-h", append_help},           {"-?", append_help},
                                    {"--help", append_help},       {"-v", append_version},
                                    {"--version", append_version}, {"--list-fonts", append_fonts}};
    for (size_t i = 0; i < PL_COUNT(queries); i++)
        if (strcmp(queries[i].text, text) == 0)
            return &queries[i];
    return NULL;
}

bool pl_is_query(const char *text)
{
    return query_named(text) != NULL;
}

pl_status pl_answer_query(pl_host *host, const char *text)
{
    pl_buffer answer = {.context = host->context};
    pl_sink *sink = NULL;
    pl_status status = query_named(text)->append(host, &answer);
    if (status == PL_OK && (status = pl_setup_open_standard_output(host, &sink)) == PL_OK) {
        pl_sink_write(sink, answer.bytes, answer.size);
        status = pl_sink_close(sink, true);
    }
    pl_buffer_release(&answer);
    return status;
}
