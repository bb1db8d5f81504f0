#include "pl/base/diagnostics.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "pl/base/context_state.h"
#include "pl/base/map.h"
#include "pl/base/text.h"

enum { MESSAGE_MAX = 1024 };

void pl_set_diagnostic_handler(pl_context *context, pl_diagnostic_handler *handler, void *user)
{
    pthread_mutex_lock(&context->reporting);
    context->handler = handler;
    context->handler_user = user;
    pthread_mutex_unlock(&context->reporting);
}

void pl_set_offset(pl_context *context, uint64_t offset)
{
    atomic_store_explicit(&context->offset, offset, memory_order_relaxed);
}

uint64_t pl_offset(const pl_context *context)
{
    return atomic_load_explicit(&context->offset, memory_order_relaxed);
}

void pl_set_page_number(pl_context *context, uint32_t page)
{
    atomic_store_explicit(&context->page, page, memory_order_relaxed);
}

static bool is_new_warning(pl_context *context, const char *message)
{
    if (context->warning_count > PL_WARNINGS_MAX)
        return false;
    const uint64_t hash = pl_hash(0, message, strlen(message)) | 1;
    size_t slot = (hash >> 1) % PL_WARNING_SLOTS;
    for (; context->warning_hashes[slot]; slot = (slot + 1) % PL_WARNING_SLOTS)
        if (context->warning_hashes[slot] == hash)
            return false;
    context->warning_hashes[slot] = hash;
    context->warning_count++;
    return true;
}

void pl_forget_warnings(pl_context *context)
{
    pthread_mutex_lock(&context->reporting);
    if (context->warning_count)
        memset(context->warning_hashes, 0, sizeof context->warning_hashes);
    context->warning_count = 0;
    pthread_mutex_unlock(&context->reporting);
}

__attribute__((format(printf, 3, 0))) static void
report(pl_context *context, pl_diagnostic diagnostic, const char *format, va_list arguments)
{
    char raw[MESSAGE_MAX], escaped[MESSAGE_MAX];
    vsnprintf(raw, sizeof raw, format, arguments);
    if (diagnostic.severity == PL_ERROR)
        atomic_fetch_add(&context->error_count, 1);

    pthread_mutex_lock(&context->reporting);
    const bool is_warning = diagnostic.severity == PL_WARNING;
    if (context->handler && (!is_warning || is_new_warning(context, raw))) {
        pl_escape(escaped, sizeof escaped, pl_text_bytes(raw));
        const bool is_last = is_warning && context->warning_count > PL_WARNINGS_MAX;
        diagnostic.message = is_last ? "further warnings are not shown" : escaped;
        context->handler(context->handler_user, &diagnostic);
    }
    pthread_mutex_unlock(&context->reporting);
}

static pl_diagnostic here(const pl_context *context, pl_severity severity)
{
    return (pl_diagnostic){.severity = severity,
                           .offset = pl_offset(context),
                           .page = atomic_load_explicit(&context->page, memory_order_relaxed)};
}

void pl_note(pl_context *context, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(context, here(context, PL_NOTE), format, arguments);
    va_end(arguments);
}

void pl_warn(pl_context *context, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(context, here(context, PL_WARNING), format, arguments);
    va_end(arguments);
}

pl_status pl_fail(pl_context *context, pl_status status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(context, here(context, PL_ERROR), format, arguments);
    va_end(arguments);
    return status;
}

void pl_report_on_page(pl_context *context, pl_severity severity, uint32_t page, const char *format,
                       ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(context, (pl_diagnostic){severity, NULL, PL_NO_OFFSET, page}, format, arguments);
    va_end(arguments);
}

uint32_t pl_error_count(const pl_context *context)
{
    return atomic_load(&context->error_count);
}
