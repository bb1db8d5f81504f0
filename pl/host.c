#include "pl/host.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "pl/base/diagnostics.h"
#include "pl/base/limits.h"
#include "pl/base/text.h"
#include "pl/host_state.h"

pl_context *pl_host_context(const pl_host *host)
{
    return host->context;
}

pl_options *pl_host_options(const pl_host *host)
{
    return host->options;
}

font_directory *pl_host_fonts(const pl_host *host)
{
    return host->fonts;
}

const pl_device_traits *pl_host_device(const pl_host *host)
{
    return &host->traits;
}

const pl_job *pl_host_job(const pl_host *host)
{
    return &host->job;
}

const char *pl_host_variable(const pl_host *host, const char *name)
{
    const char *value = pl_pjl_get(&host->pjl.environment, PL_PJL_CURRENT, name);
    return value && *value ? value : NULL;
}

bool pl_host_file(const pl_host *host, const char *path, pl_bytes *contents)
{
    pl_pjl_file *file;
    if (pl_pjl_file_find(&host->pjl.files, path, &file) != PL_FILE_OK || file->is_directory)
        return false;
    *contents = (pl_bytes){file->contents.bytes, file->contents.size};
    return true;
}

pl_status pl_host_open_language(pl_host *host, const pl_language_module *module, void **language)
{
    const pl_registry *registry = &host->registry;
    if (!host->languages && !(host->languages = pl_alloc_zeroed(
                                  host->context, registry->language_count, sizeof(void *))))
        return PL_ERROR_MEMORY;
    size_t index = 0;
    while (registry->languages[index] != module)
        index++;
    *language = host->languages[index];
    if (!*language)
        PL_TRY(module->open(host, language));
    host->languages[index] = *language;
    return PL_OK;
}

void pl_host_close_languages(pl_host *host)
{
    for (size_t i = 0; host->languages && i < host->registry.language_count; i++)
        if (host->languages[i])
            host->registry.languages[i]->close(host->languages[i]);
    pl_free(host->languages);
    host->languages = NULL;
}

pl_status pl_host_reply(pl_host *host, const void *bytes, size_t size)
{
    if (!host->back_channel)
        return PL_OK;
    pl_sink_write(host->back_channel, bytes, size);
    return pl_sink_flush(host->back_channel);
}

pl_status pl_host_flush_replies(pl_host *host)
{
    pl_buffer *reply = &host->pjl.reply;
    const pl_status status = reply->status == PL_OK && reply->size
                                 ? pl_host_reply(host, reply->bytes, reply->size)
                                 : reply->status;
    pl_buffer_clear(reply);
    return status;
}

pl_status pl_host_note_missing_font(pl_host *host, const char *wanted, const char *substitute)
{
    return host->info ? pl_info_add_missing_font(host->info, wanted, substitute) : PL_OK;
}

bool pl_host_is_tracing(const pl_host *host)
{
    return host->listing != NULL;
}

void pl_host_trace(pl_host *host, const char *language, uint32_t depth, const char *format, ...)
{
    enum { TEXT_SIZE = 2048, DEEPEST_INDENT = 40 };
    if (!host->listing)
        return;
    char raw[TEXT_SIZE], line[TEXT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(raw, sizeof raw, format, arguments);
    va_end(arguments);

    const int start =
        snprintf(line, sizeof line, "%10" PRIu64 "  %-8.16s%*s", pl_offset(host->context), language,
                 2 * (int)PL_MIN(depth, DEEPEST_INDENT), "");
    pl_escape(line + start, sizeof line - (size_t)start, pl_text_bytes(raw));
    pl_sink_write(host->listing, line, strlen(line));
    pl_sink_write(host->listing, "\n", 1);
}

bool pl_host_report_shortage(pl_host *host)
{
    const pl_shortage shortage = pl_memory_take_shortage(host->context);
    if (shortage == PL_OVER_BUDGET)
        pl_fail(host->context, PL_ERROR_MEMORY,
                "out of memory: over the limit of %" PRIu64 " KiB; -K<KiB> raises it",
                pl_limit_value(host->context, PL_LIMIT_MEMORY));
    else if (shortage == PL_SYSTEM_REFUSED)
        pl_fail(host->context, PL_ERROR_MEMORY, "out of memory: the system has no more to give");
    return shortage != PL_NO_SHORTAGE;
}
