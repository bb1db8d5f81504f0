#include "devices/gs/catalogue.h"

#include <string.h>

#include "devices/gs/interpreter.h"
#include "pl/base/diagnostics.h"
#include "pl/base/spelling.h"

enum { LONGEST_NAME = 63 };

/* The first row that fits counts. */
static const bridge_family families[] = {
    {"pngalpha", "png", BRIDGE_PICTURE, true, true}, /* pixels would lose the transparent paper */
    {"png16malpha", "png", BRIDGE_PICTURE, true, true},
    {"png", "png", BRIDGE_PICTURE, true, false},
    {"fpng", "png", BRIDGE_PICTURE, true, false},
    {"jpeg", "jpg", BRIDGE_PICTURE, true, false},
    {"bmp", "bmp", BRIDGE_PICTURE, true, false},
    {"pcx", "pcx", BRIDGE_PICTURE, true, false},
    {"psd", "psd", BRIDGE_PICTURE, true, false},
    {"xcf", "xcf", BRIDGE_PICTURE, true, false},
    {"pbm", "pbm", BRIDGE_STREAM, true, false},
    {"pgm", "pgm", BRIDGE_STREAM, true, false},
    {"pgnm", "pnm", BRIDGE_STREAM, true, false},
    {"pnm", "pnm", BRIDGE_STREAM, true, false},
    {"ppm", "ppm", BRIDGE_STREAM, true, false},
    {"pam", "pam", BRIDGE_STREAM, true, false},
    {"fax", "fax", BRIDGE_STREAM, true, false},
    {"ink", "txt", BRIDGE_STREAM, true, false},
    {"tiff", "tif", BRIDGE_DOCUMENT, true, false},
    {"pdfimage", "pdf", BRIDGE_DOCUMENT, true, false},
    {"pdf", "pdf", BRIDGE_DOCUMENT, false, false},
    {"pclm", "pdf", BRIDGE_DOCUMENT, false, false},
    {"ps2", "ps", BRIDGE_DOCUMENT, false, false},
    {"eps2", "eps", BRIDGE_DOCUMENT, false, false},
    {"xps", "xps", BRIDGE_DOCUMENT, false, false},
    {"docx", "docx", BRIDGE_DOCUMENT, false, false},
    {"txt", "txt", BRIDGE_DOCUMENT, false, false},
    {"bbox", "txt", BRIDGE_DOCUMENT, false, true},
    {"pxl", "pxl", BRIDGE_DOCUMENT, false, false},
    {"ljet", "pcl", BRIDGE_STREAM, false, false},
    {"laserjet", "pcl", BRIDGE_STREAM, false, false},
    {"deskjet", "pcl", BRIDGE_STREAM, false, false},
    {"cups", "ras", BRIDGE_STREAM, false, false},
    {"pwg", "pwg", BRIDGE_STREAM, false, false},
    {"urf", "urf", BRIDGE_DOCUMENT, false, false},
    {"appleraster", "urf", BRIDGE_DOCUMENT, false, false},
    {"", "prn", BRIDGE_DOCUMENT, false, false},
};

/* Platen has acted on these by the time that Ghostscript gets a page. */
static const char own_options[] =
    " OutputFile FirstPage LastPage PageList HWResolution HWSize PageSize NumRenderingThreads "
    "TextAlphaBits GraphicsAlphaBits OutputICCProfile RenderIntent ";

const bridge_family *bridge_family_of(const char *name)
{
    const bridge_family *family = families;
    while (strncmp(name, family->prefix, strlen(family->prefix)) != 0)
        family++;
    return family;
}

bool bridge_is_plain_name(const char *name)
{
    const size_t length =
        strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_");
    return length > 0 && length <= LONGEST_NAME && name[length] == '\0';
}

/* `words` are separated by spaces. */
static bool has_word(const char *words, const char *word)
{
    const size_t length = strlen(word);
    for (const char *at = strstr(words, word); at && length > 0; at = strstr(at + 1, word)) {
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return true;
    }
    return false;
}

/* Appends what the code prints, when run with no device. Does not report a failure. */
static pl_status ask(const char *code, pl_buffer *answer)
{
    bridge_interpreter interpreter = BRIDGE_INTERPRETER(answer->context);
    pl_buffer arguments = {.context = answer->context};
    bridge_add_argument(&arguments, "-d", "NODISPLAY");
    pl_status status = bridge_start(&interpreter, &arguments);
    if (status == PL_OK)
        status = bridge_run(&interpreter, code);
    if (status == PL_OK)
        status = pl_buffer_append(answer, interpreter.printed.bytes, interpreter.printed.size);
    bridge_release(&interpreter);
    pl_buffer_release(&arguments);
    return status;
}

pl_status bridge_append_names(pl_buffer *names)
{
    static const char code[] = "/names [devicenames {128 string cvs} forall] def "
                               "1 1 names length 1 sub {-1 1 {/i exch def "
                               "names i 1 sub get names i get 2 copy le {pop pop exit} if "
                               "names exch i 1 sub exch put names exch i exch put} for} for "
                               "() names {exch print print ( )} forall pop flush";
    const pl_status status = ask(code, names);
    return status == PL_ERROR_IO ? pl_fail(names->context, status, "Ghostscript does not start")
                                 : status;
}

/* Cuts `names` into its words. */
static const char *nearest_name(const char *name, pl_buffer *names)
{
    pl_spelling spelling = {.wanted = name};
    char *rest = (char *)names->bytes;
    while (rest)
        pl_spelling_consider(&spelling, strsep(&rest, " "));
    return spelling.nearest;
}

pl_status bridge_check_name(pl_context *context, const char *name)
{
    pl_buffer names = {.context = context};
    pl_status status = bridge_append_names(&names);
    if (status == PL_OK &&
        !(has_word(pl_buffer_string(&names), name) && bridge_is_plain_name(name))) {
        const char *near = names.status == PL_OK ? nearest_name(name, &names) : NULL;
        status = near ? pl_fail(context, PL_ERROR_USAGE,
                                "there is no device %s; did you mean Ghostscript's %s?", name, near)
                      : pl_fail(context, PL_ERROR_USAGE,
                                "there is no device %s; gpcl6 -h lists the devices", name);
    }
    pl_buffer_release(&names);
    return status;
}

static bool may_be_parameter(const pl_option *option)
{
    return bridge_is_plain_name(option->name) && !has_word(own_options, option->name);
}

static pl_status list_parameters(const char *name, pl_buffer *known)
{
    pl_buffer code = {.context = known->context};
    pl_buffer_printf(&code,
                     "mark /%s finddevice getdeviceprops >> dup /HighLevelDevice known "
                     "{(PDFSETTINGS ) print} if {pop =only ( ) print} forall flush",
                     name);
    const pl_status status =
        code.status == PL_OK ? ask(pl_buffer_string(&code), known) : code.status;
    pl_buffer_release(&code);
    /* An unknown device has none, and fails to start later. */
    return status == PL_ERROR_IO ? PL_OK : status;
}

pl_status bridge_append_parameters(const pl_device_setup *setup, const char *name,
                                   pl_buffer *arguments)
{
    pl_buffer known = {.context = setup->context};
    pl_status status = PL_OK;
    bool is_asked = false;
    const pl_option *option = NULL;
    for (size_t i = 0; status == PL_OK && (option = pl_options_at(setup->options, i)); i++) {
        if (!may_be_parameter(option))
            continue;
        if (!is_asked)
            status = list_parameters(name, &known);
        is_asked = true;
        if (status == PL_OK && has_word(pl_buffer_string(&known), option->name)) {
            pl_buffer_printf(arguments, "-%c%s=", option->is_string ? 's' : 'd', option->name);
            status =
                bridge_add_argument(arguments, "", pl_options_string(setup->options, option->name));
        }
    }
    pl_buffer_release(&known);
    return status;
}
