/* PJL's status readback. A reply repeats the command, and ends with a form feed. */
#include "pl/pjl/commands.h"

#include <inttypes.h>
#include <string.h>

#include "pl/base/limits.h"

void pl_pjl_echo(pl_pjl *pjl, pl_bytes text)
{
    pl_buffer_append_text(&pjl->reply, text.size ? "@PJL ECHO " : "@PJL ECHO");
    pl_buffer_append(&pjl->reply, text.data, text.size);
    pl_buffer_append_text(&pjl->reply, "\r\n\f");
}

static void inquire(pl_pjl *pjl, const char *command, pl_pjl_layer layer, pl_bytes text)
{
    pl_pjl_option option;
    if (!pl_pjl_take_option(&text, &option))
        return;
    pl_buffer_printf(&pjl->reply, "@PJL %s ", command);
    bool is_ours = true;
    if (option.value[0]) {
        pl_buffer_printf(&pjl->reply, "%s:%s ", option.name, option.value);
        is_ours = strcmp(option.value, "PCL") == 0;
        pl_pjl_take_option(&text, &option);
    }
    const char *value = is_ours ? pl_pjl_get(&pjl->environment, layer, option.name) : NULL;
    if (value && strcmp(option.name, "PASSWORD") == 0)
        value = strcmp(value, "0") == 0 ? "DISABLED" : "ENABLED";
    pl_buffer_printf(&pjl->reply, "%s\r\n%s\r\n\f", option.name, value && *value ? value : "\"?\"");
}

void pl_pjl_inquire(pl_pjl *pjl, pl_bytes text)
{
    inquire(pjl, "INQUIRE", PL_PJL_CURRENT, text);
}

void pl_pjl_dinquire(pl_pjl *pjl, pl_bytes text)
{
    inquire(pjl, "DINQUIRE", PL_PJL_DEFAULT, text);
}

static void describe_configuration(pl_buffer *reply, uint64_t memory)
{
    pl_buffer_append_text(reply, "DUPLEX\r\n");
    pl_pjl_list_papers(reply, "PAPERS");
    pl_buffer_printf(
        reply,
        "\r\nLANGUAGES [3 ENUMERATED]\r\n\tPCL\r\n\tPCLXL\r\n\tHPGL2\r\nMEMORY=%" PRIu64 "\r\n",
        memory);
}

void pl_pjl_info(pl_pjl *pjl, pl_bytes text)
{
    char category[PL_PJL_NAME_SIZE];
    pl_pjl_take_word(&text, category);
    pl_buffer *reply = &pjl->reply;
    const uint64_t memory = pl_limit_value(pjl->context, PL_LIMIT_MEMORY) * 1024;
    const uint64_t free_memory = memory - PL_MIN(memory, pl_memory_in_use(pjl->context));

    pl_buffer_printf(reply, "@PJL INFO %s\r\n", category);
    if (strcmp(category, "ID") == 0)
        pl_buffer_append_text(reply, "\"Platen\"\r\n");
    else if (strcmp(category, "CONFIG") == 0)
        describe_configuration(reply, memory);
    else if (strcmp(category, "FILESYS") == 0)
        pl_buffer_printf(reply,
                         "\tVOLUME\tTOTAL SIZE\tFREE SPACE\tLOCATION\tLABEL\tSTATUS\r\n"
                         "\t0:\t%" PRIu64 "\t%" PRIu64 "\tRAM\t?\tREAD-WRITE\r\n",
                         memory, free_memory);
    else if (strcmp(category, "MEMORY") == 0)
        pl_buffer_printf(reply, "TOTAL=%" PRIu64 "\r\nLARGEST=%" PRIu64 "\r\n", free_memory,
                         free_memory);
    else if (strcmp(category, "PAGECOUNT") == 0)
        pl_buffer_printf(reply, "PAGECOUNT=%" PRIu32 "\r\n", pjl->total_pages);
    else if (strcmp(category, "STATUS") == 0)
        pl_buffer_append_text(reply, "CODE=10001\r\nDISPLAY=\"00 READY\"\r\nONLINE=TRUE\r\n");
    else if (strcmp(category, "VARIABLES") == 0)
        pl_pjl_list_variables(&pjl->environment, reply);
    else if (strcmp(category, "USTATUS") == 0)
        pl_buffer_printf(
            reply,
            "JOB=%s [2 ENUMERATED]\r\n\tOFF\r\n\tON\r\nPAGE=%s [2 ENUMERATED]\r\n\tOFF\r\n\tON\r\n",
            pjl->reports_jobs ? "ON" : "OFF", pjl->reports_pages ? "ON" : "OFF");
    else
        pl_buffer_append_text(reply, "\"?\"\r\n");
    pl_buffer_append_byte(reply, '\f');
}

void pl_pjl_ustatus(pl_pjl *pjl, pl_bytes text)
{
    pl_pjl_option option;
    if (pl_pjl_find_option(text, "JOB", &option))
        pjl->reports_jobs = strcmp(option.value, "ON") == 0;
    if (pl_pjl_find_option(text, "PAGE", &option))
        pjl->reports_pages = strcmp(option.value, "ON") == 0;
}

void pl_pjl_ustatusoff(pl_pjl *pjl, pl_bytes text)
{
    (void)text;
    pjl->reports_jobs = pjl->reports_pages = false;
}
