#include "pl/pjl/pjl.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "pl/base/diagnostics.h"
#include "pl/pjl/commands.h"

static void end_job(pl_pjl *pjl)
{
    pl_pjl_reset(&pjl->environment, PL_PJL_CURRENT);
    pjl->start_page = 1;
    pjl->end_page = UINT32_MAX;
    pjl->job_pages = 0;
    if (pjl->job_depth == 0) {
        pjl->job_name[0] = '\0';
        pjl->is_secure = false;
    }
}

static void report_job(pl_pjl *pjl, const char *event, pl_bytes text)
{
    pl_pjl_option name;
    pl_buffer_printf(&pjl->reply, "@PJL USTATUS JOB\r\n%s\r\n", event);
    if (pl_pjl_find_option(text, "NAME", &name))
        pl_buffer_printf(&pjl->reply, "NAME=\"%s\"\r\n", name.value);
}

static void run_job(pl_pjl *pjl, pl_bytes text)
{
    pl_pjl_option option;
    pjl->job_depth += pjl->job_depth < UINT32_MAX;
    if (pl_pjl_find_option(text, "NAME", &option))
        snprintf(pjl->job_name, sizeof pjl->job_name, "%.80s", option.value);
    if (pl_pjl_find_option(text, "PASSWORD", &option))
        pjl->is_secure =
            strcmp(option.value, pl_pjl_get(&pjl->environment, PL_PJL_DEFAULT, "PASSWORD")) == 0;
    pjl->start_page = pl_pjl_number(text, "START", 1);
    pjl->end_page = pl_pjl_number(text, "END", UINT32_MAX);
    pjl->job_pages = 0;
    if (pjl->reports_jobs) {
        report_job(pjl, "START", text);
        pl_buffer_append_byte(&pjl->reply, '\f');
    }
}

static void run_eoj(pl_pjl *pjl, pl_bytes text)
{
    if (pjl->reports_jobs) {
        report_job(pjl, "END", text);
        pl_buffer_printf(&pjl->reply, "PAGES=%" PRIu32 "\r\n\f", pjl->job_pages);
    }
    pjl->job_depth -= pjl->job_depth > 0;
    end_job(pjl);
}

static void run_enter(pl_pjl *pjl, pl_bytes text)
{
    pl_pjl_option language;
    if (pl_pjl_find_option(text, "LANGUAGE", &language))
        snprintf(pjl->entered_language, sizeof pjl->entered_language, "%.31s", language.value);
}

static void assign(pl_pjl *pjl, pl_pjl_layer layer, pl_bytes text)
{
    pl_pjl_option option;
    while (pl_pjl_take_option(&text, &option)) {
        if (strcmp(option.name, "LPARM") == 0 && strcmp(option.value, "PCL") != 0)
            return;
        if (!pl_pjl_set(&pjl->environment, layer, option.name, option.value))
            pl_warn(pjl->context, "PJL %s cannot be '%s'; it stays as it was", option.name,
                    option.value);
    }
}

static bool may_change_defaults(pl_pjl *pjl)
{
    if (pjl->is_secure ||
        strcmp(pl_pjl_get(&pjl->environment, PL_PJL_DEFAULT, "PASSWORD"), "0") == 0)
        return true;
    pl_warn(pjl->context, "PJL's defaults stay as they were: the JOB did not give the PASSWORD");
    return false;
}

static void run_set(pl_pjl *pjl, pl_bytes text)
{
    assign(pjl, PL_PJL_CURRENT, text);
}

static void run_default(pl_pjl *pjl, pl_bytes text)
{
    if (may_change_defaults(pjl))
        assign(pjl, PL_PJL_DEFAULT, text);
}

static void run_reset(pl_pjl *pjl, pl_bytes text)
{
    (void)text;
    pl_pjl_reset(&pjl->environment, PL_PJL_CURRENT);
}

static void run_initialize(pl_pjl *pjl, pl_bytes text)
{
    (void)text;
    if (may_change_defaults(pjl))
        pl_pjl_reset(&pjl->environment, PL_PJL_DEFAULT);
}

typedef struct command {
    const char *name;
    const char *meaning;
    void (*run)(pl_pjl *pjl, pl_bytes text);
    bool only_replies; /* so it is skipped when nobody listens */
} command;

static const command known[] = {
    {"", "empty line", NULL, false},
    {"COMMENT", "comment", NULL, false},
    {"ENTER", "choose the language", run_enter, false},
    {"JOB", "start of job", run_job, false},
    {"EOJ", "end of job", run_eoj, false},
    {"SET", "set a variable for this job", run_set, false},
    {"DEFAULT", "set a variable for later jobs", run_default, false},
    {"RESET", "variables to their defaults", run_reset, false},
    {"INITIALIZE", "defaults to their factory values", run_initialize, false},
    {"ECHO", "reply with these words", pl_pjl_echo, true},
    {"INQUIRE", "reply with a variable", pl_pjl_inquire, true},
    {"DINQUIRE", "reply with a variable's default", pl_pjl_dinquire, true},
    {"INFO", "reply with information", pl_pjl_info, true},
    {"USTATUS", "switch unsolicited status", pl_pjl_ustatus, true},
    {"USTATUSOFF", "no unsolicited status", pl_pjl_ustatusoff, true},
    {"RDYMSG", "control panel message (there is no panel)", NULL, false},
    {"OPMSG", "control panel message (there is no panel)", NULL, false},
    {"STMSG", "control panel message (there is no panel)", NULL, false},
    {"FSAPPEND", "append to a file", pl_pjl_fsappend, false},
    {"FSDELETE", "delete a file", pl_pjl_fsdelete, false},
    {"FSDIRLIST", "reply with a directory", pl_pjl_fsdirlist, true},
    {"FSDOWNLOAD", "store a file", pl_pjl_fsdownload, false},
    {"FSINIT", "empty a volume", pl_pjl_fsinit, false},
    {"FSMKDIR", "make a directory", pl_pjl_fsmkdir, false},
    {"FSQUERY", "reply with a file's size", pl_pjl_fsquery, true},
    {"FSUPLOAD", "reply with a file", pl_pjl_fsupload, true},
};

static const command *take_command(pl_bytes *text)
{
    static const command unknown = {"", "a vendor's own command (ignored)", NULL, false};
    char name[PL_PJL_NAME_SIZE];
    pl_pjl_take_word(text, name);
    for (size_t i = 0; i < PL_COUNT(known); i++)
        if (strcmp(known[i].name, name) == 0)
            return &known[i];
    return &unknown;
}

const char *pl_pjl_meaning(pl_bytes text)
{
    return take_command(&text)->meaning;
}

pl_status pl_pjl_run_line(pl_pjl *pjl, pl_bytes text)
{
    const command *found = take_command(&text);
    if (found->run && (pjl->has_listener || !found->only_replies))
        found->run(pjl, text);
    return pjl->reply.status;
}

/* Scripts quote -J's commands once too often, as GhostPCL's manual does. */
static pl_bytes without_wrapping(const char *text, size_t length)
{
    while (length > 0 && strchr(" \t\r\"'", text[0]))
        text++, length--;
    if (length >= 4 && strncasecmp(text, "@PJL", 4) == 0)
        text += 4, length -= 4;
    size_t quotes = 0;
    for (size_t i = 0; i < length; i++)
        quotes += text[i] == '"';
    while (length > 0 &&
           (strchr(" \t\r'", text[length - 1]) || (text[length - 1] == '"' && quotes-- % 2)))
        length--;
    return (pl_bytes){(const uint8_t *)text, length};
}

pl_status pl_pjl_run_preset(pl_pjl *pjl, const char *commands)
{
    for (const char *next = commands; *next;) {
        const size_t length = strcspn(next, ";\n");
        const pl_bytes line = without_wrapping(next, length);
        next += length + (next[length] != '\0');

        pl_bytes rest = line;
        const command *found = take_command(&rest);
        if (found->run == run_set || found->run == run_default) {
            for (pl_pjl_layer layer = 0; layer < PL_PJL_LAYER_COUNT; layer++)
                assign(pjl, layer, rest);
        } else {
            PL_TRY(pl_pjl_run_line(pjl, line));
        }
    }
    pjl->data_left = 0;
    return PL_OK;
}

pl_status pl_pjl_take_data(pl_pjl *pjl, pl_bytes data)
{
    pjl->data_left -= data.size;
    if (!pjl->data_file || pl_buffer_append(pjl->data_file, data.data, data.size) == PL_OK)
        return PL_OK;
    pl_buffer_release(pjl->data_file);
    pjl->data_file = NULL;
    return PL_ERROR_MEMORY;
}

void pl_pjl_exit_language(pl_pjl *pjl)
{
    pjl->entered_language[0] = '\0';
    if (pjl->job_depth == 0)
        end_job(pjl);
}

void pl_pjl_end_input(pl_pjl *pjl)
{
    pjl->job_depth = 0;
    pjl->data_left = 0;
    pl_pjl_exit_language(pjl);
}

bool pl_pjl_count_page(pl_pjl *pjl)
{
    pjl->job_pages++;
    pjl->total_pages++;
    if (pjl->reports_pages)
        pl_buffer_printf(&pjl->reply, "@PJL USTATUS PAGE\r\n%" PRIu32 "\r\n\f", pjl->job_pages);
    return pjl->job_pages >= pjl->start_page && pjl->job_pages <= pjl->end_page;
}

void pl_pjl_init(pl_pjl *pjl, pl_context *context)
{
    *pjl = (pl_pjl){.context = context, .reply.context = context};
    pl_pjl_files_init(&pjl->files, context);
    end_job(pjl);
}

void pl_pjl_release(pl_pjl *pjl)
{
    pl_pjl_files_release(&pjl->files);
    pl_buffer_release(&pjl->reply);
}
