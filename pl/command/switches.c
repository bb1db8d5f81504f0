#include "pl/command/switches.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "pl/base/buffer.h"
#include "pl/base/diagnostics.h"

typedef struct letter_switch {
    char letter;
    const char *option;
    const char *bare_value; /* NULL if it needs a value */
} letter_switch;

static const letter_switch letters[] = {
    {'o', "OutputFile", NULL},  {'r', "Resolution", NULL}, {'g', "Geometry", NULL},
    {'H', "Margins", NULL},     {'K', "MaxMemory", NULL},  {'L', "Language", NULL},
    {'l', "Personality", NULL}, {'J', "PJL", NULL},        {'j', "PJL", NULL},
    {'E', "ErrorReport", "3"},  {'e', "ErrorReport", "3"}, {'Z', "Debug", ""},
};

static const struct {
    const char *text, *option, *value;
} words[] = {{"-q", "QUIET", "true"},
             {"--quiet", "QUIET", "true"},
             {"--info", "Mode", "info"},
             {"--dump", "Mode", "dump"}};

static const letter_switch *letter_of(const char *text)
{
    for (size_t i = 0; text[0] == '-' && i < PL_COUNT(letters); i++)
        if (letters[i].letter == text[1])
            return &letters[i];
    return NULL;
}

/* GhostPCL's library path, file permissions and debugging output have no counterpart here. */
static bool is_idle(const char *text)
{
    static const char *const starts[] = {"-I", "--permit-file-", "--debug"};
    for (size_t i = 0; i < PL_COUNT(starts); i++)
        if (strncmp(text, starts[i], strlen(starts[i])) == 0)
            return true;
    return false;
}

bool pl_switch_needs_value(const char *text)
{
    const letter_switch *letter = letter_of(text);
    if (!letter)
        return strcmp(text, "-I") == 0;
    return !letter->bare_value && text[2] == '\0';
}

/* Each -J adds to those before it. */
static pl_status add_pjl(pl_context *context, pl_options *options, const char *commands)
{
    const pl_option *before = pl_options_find(options, "PJL");
    pl_buffer all = {.context = context};
    pl_buffer_printf(&all, "%s\n%s", before ? before->value : "", commands);
    const char *text = pl_buffer_string(&all);
    const pl_status status =
        all.status != PL_OK ? all.status : pl_options_set(options, "PJL", text, true);
    pl_buffer_release(&all);
    return status;
}

/* -dName, -dName=value or -sName=text, with # for = where a shell would take that. */
static pl_status define(pl_context *context, pl_options *options, const char *text)
{
    const bool is_string = text[1] == 's' || text[1] == 'S';
    const size_t length = strcspn(text + 2, "=#");
    const char *separator = text + 2 + length;
    char name[128];
    if (length == 0 || length >= sizeof name || (is_string && !*separator))
        return pl_fail(context, PL_ERROR_USAGE, "%s must have the form %s", text,
                       is_string ? "-sName=text" : "-dName or -dName=value");
    snprintf(name, sizeof name, "%.*s", (int)length, text + 2);

    /* These decide where the pages go, so a slip of case must not be ignored. */
    const char *option = strcasecmp(name, "DEVICE") == 0       ? "DEVICE"
                         : strcasecmp(name, "OutputFile") == 0 ? "OutputFile"
                                                               : name;
    return pl_options_set(options, option, *separator ? separator + 1 : "true", is_string);
}

pl_status pl_switch_apply(pl_context *context, pl_options *options, const char *text,
                          const char *value)
{
    for (size_t i = 0; i < PL_COUNT(words); i++)
        if (strcmp(text, words[i].text) == 0)
            return pl_options_set(options, words[i].option, words[i].value, true);
    if (is_idle(text))
        return PL_OK;
    if (text[0] == '-' && text[1] && strchr("dDsS", text[1]))
        return define(context, options, text);

    const letter_switch *letter = letter_of(text);
    if (!letter)
        return pl_fail(context, PL_ERROR_USAGE, "unknown option %s; -h lists the options", text);
    value = text[2] ? text + 2 : value ? value : letter->bare_value;
    if (!value)
        return pl_fail(context, PL_ERROR_USAGE, "%s needs a value", text);
    return strcmp(letter->option, "PJL") == 0
               ? add_pjl(context, options, value)
               : pl_options_set(options, letter->option, value, true);
}
