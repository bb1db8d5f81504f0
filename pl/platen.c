#include "pl/platen.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "pl/base/text.h"
#include "pl/instance.h"
#include "pl/setup.h"

/* A large slice goes on in pieces, so that what a language leaves is never joined to all of it. */
enum { LARGEST_SLICE = 256 << 10 };

const char *platen_version(void)
{
    return PLATEN_VERSION;
}

static void describe_place(char *place, size_t size, const pl_diagnostic *diagnostic)
{
    const uint64_t offset = diagnostic->offset;
    const uint32_t page = diagnostic->page;
    if (offset != PL_NO_OFFSET && page)
        snprintf(place, size, "byte offset %" PRIu64 ", page %" PRIu32 ": ", offset, page);
    else if (offset != PL_NO_OFFSET)
        snprintf(place, size, "byte offset %" PRIu64 ": ", offset);
    else if (page)
        snprintf(place, size, "page %" PRIu32 ": ", page);
}

static void pass_on_diagnostic(void *user, const pl_diagnostic *diagnostic)
{
    static const char *const labels[] = {
        [PL_NOTE] = "", [PL_WARNING] = "warning: ", [PL_ERROR] = "error: "};
    platen *instance = user;
    if (instance->host.info)
        pl_info_add_diagnostic(instance->host.info, diagnostic);
    if (diagnostic->severity == PL_NOTE && instance->host.settings.is_quiet)
        return;

    char input[512], place[64] = "", line[2048];
    const char *name =
        strcmp(instance->input_name, "-") == 0 ? "standard input" : instance->input_name;
    pl_escape(input, sizeof input, pl_text_bytes(name));
    describe_place(place, sizeof place, diagnostic);
    snprintf(line, sizeof line, "gpcl6: %s%s%s%s%s", input, *input ? ": " : "", place,
             labels[diagnostic->severity], diagnostic->message);
    const platen_diagnostic passed = {
        .severity = (platen_severity)diagnostic->severity,
        .message = diagnostic->message,
        .input = *input ? input : NULL,
        .offset = diagnostic->offset == PL_NO_OFFSET ? -1 : (int64_t)diagnostic->offset,
        .page = diagnostic->page,
        .line = line};
    if (instance->diagnostic)
        instance->diagnostic(instance->diagnostic_user, &passed);
    else
        fprintf(stderr, "%s\n", line);
}

platen *platen_new(void)
{
    pl_context *context = pl_context_new();
    platen *instance = context ? PL_NEW(context, platen) : NULL;
    if (!instance || !(instance->host.options = pl_options_new(context))) {
        pl_free(instance);
        pl_context_drop(context);
        return NULL;
    }
    instance->host.context = instance->host.registry.context = context;
    pl_pjl_init(&instance->host.pjl, context);
    pl_set_diagnostic_handler(context, pass_on_diagnostic, instance);
    return instance;
}

void platen_drop(platen *instance)
{
    if (!instance)
        return;
    platen_finish(instance);
    pl_host *host = &instance->host;
    pl_context *context = host->context;
    pl_host_close_languages(host);
    if (host->fonts)
        font_directory_drop(host->fonts);
    pl_pjl_release(&host->pjl);
    pl_registry_release(&host->registry);
    pl_options_drop(host->options);
    pl_free(instance);
    pl_context_drop(context);
}

void platen_on_diagnostic(platen *instance, platen_diagnostic_callback *callback, void *user)
{
    instance->diagnostic = callback;
    instance->diagnostic_user = user;
}

void platen_on_page(platen *instance, platen_pixels format, platen_page_callback *callback,
                    void *user)
{
    instance->host.receiver = (pl_page_receiver){format, callback, user};
}

void platen_on_input(platen *instance, platen_read_callback *callback, void *user)
{
    instance->standard_input = callback;
    instance->standard_input_user = user;
}

void platen_on_output(platen *instance, platen_write_callback *callback, void *user)
{
    instance->host.standard_output = (pl_writer){callback, user};
}

void platen_on_reply(platen *instance, platen_write_callback *callback, void *user)
{
    instance->host.replies = (pl_writer){callback, user};
}

void platen_on_progress(platen *instance, platen_progress_callback *callback, void *user)
{
    instance->host.progress = callback;
    instance->host.progress_user = user;
}

void platen_cancel(platen *instance)
{
    pl_context_cancel(instance->host.context);
}

platen_result pl_instance_result(platen *instance, pl_status status)
{
    pl_host *host = &instance->host;
    platen_result result = PLATEN_OK;
    if (pl_host_report_shortage(host) || status >= PL_ERROR_DATA)
        result = status == PL_ERROR_USAGE ? PLATEN_USAGE : PLATEN_FAILED;
    if (pl_context_is_cancelled(host->context))
        result = PLATEN_CANCELLED;
    instance->worst = PL_MAX(instance->worst, result);
    return result;
}

static platen_result refuse_call(platen *instance, const char *why)
{
    return pl_instance_result(instance, pl_fail(instance->host.context, PL_ERROR_USAGE, "%s", why));
}

static pl_status begin_input(platen *instance, const char *name)
{
    pl_host *host = &instance->host;
    PL_TRY(pl_setup_for_input(host));
    if (host->settings.mode == PL_MODE_INFO)
        PL_TRY(pl_info_new(host->context, host->options, &host->info));
    if (host->settings.mode == PL_MODE_DUMP)
        PL_TRY(pl_setup_open_standard_output(host, &host->listing));

    snprintf(instance->input_name, sizeof instance->input_name, "%s", name ? name : "");
    if (host->output)
        pl_output_begin_input(host->output, instance->input_name);
    pl_forget_warnings(host->context);
    pl_switcher_begin(&instance->switcher, host);
    if (host->pages >= pl_page_list_end(&host->settings.pages))
        instance->switcher.halt = PL_STOPPED;
    instance->is_in_input = true;
    return PL_OK;
}

platen_result platen_begin_input(platen *instance, const char *name)
{
    if (instance->is_in_input)
        return refuse_call(instance, "platen_begin_input was called inside an input");
    pl_memory_claim_for_interpreter(instance->host.context);
    const pl_status status = begin_input(instance, name);
    return instance->is_in_input ? PLATEN_OK : pl_instance_result(instance, status);
}

platen_result platen_feed(platen *instance, const void *bytes, size_t size)
{
    if (!instance->is_in_input)
        return refuse_call(instance, "platen_feed was called outside an input");
    pl_memory_claim_for_interpreter(instance->host.context);
    for (size_t done = 0; done < size && instance->switcher.halt == PL_OK; done += LARGEST_SLICE)
        pl_switcher_feed(&instance->switcher, (pl_bytes){(const uint8_t *)bytes + done,
                                                         PL_MIN(size - done, LARGEST_SLICE)});
    const pl_status halt = instance->switcher.halt;
    return halt == PL_OK ? PLATEN_OK : pl_instance_result(instance, halt);
}

static pl_status finish_inspection(platen *instance)
{
    pl_host *host = &instance->host;
    pl_status status = PL_OK;
    if (host->info && (status = pl_setup_open_standard_output(host, &host->listing)) == PL_OK)
        status = pl_info_write(host->info, instance->input_name, host->listing);
    pl_info_drop(host->info);
    host->info = NULL;
    const pl_status closed = pl_sink_close(host->listing, true);
    host->listing = NULL;
    return status != PL_OK ? status : closed;
}

platen_result platen_end_input(platen *instance)
{
    if (!instance->is_in_input)
        return refuse_call(instance, "platen_end_input was called outside an input");
    pl_host *host = &instance->host;
    pl_status status = pl_switcher_end(&instance->switcher);
    pl_set_offset(host->context, PL_NO_OFFSET);
    pl_set_page_number(host->context, 0);
    const pl_status written =
        host->output ? pl_output_end_input(host->output) : finish_inspection(instance);
    status = PL_MAX(status, written);

    const bool has_errors = pl_error_count(host->context) != instance->switcher.errors_before_input;
    if (has_errors && !host->settings.ignores_job_errors)
        status = PL_MAX(status, PL_ERROR_DATA);
    const platen_result result = pl_instance_result(instance, status);
    instance->is_in_input = false;
    instance->input_name[0] = '\0';
    return result;
}

platen_result platen_finish(platen *instance)
{
    pl_host *host = &instance->host;
    if (instance->is_in_input)
        platen_end_input(instance);
    const bool was_rendering = host->output != NULL;
    const uint32_t errors = pl_error_count(host->context);
    pl_status status = pl_setup_close_outputs(host);
    if (pl_error_count(host->context) != errors)
        status = PL_MAX(status, PL_ERROR_IO);
    pl_instance_result(instance, status);

    if (was_rendering && instance->worst == PLATEN_OK) {
        pl_settings_report_unread(host->context, host->options);
        if (host->pages_delivered == 0)
            pl_warn(host->context, "there was no page to write");
    }
    return instance->worst;
}
