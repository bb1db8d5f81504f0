#include "devices/gs/interpreter.h"

#include <dlfcn.h>
#include <ghostscript/iapi.h>
#include <ghostscript/ierrors.h>
#include <string.h>

#include "pl/base/diagnostics.h"
#include "pl/base/memory.h"

enum { MOST_TEXT = 1 << 16, MOST_LINES_IN_ERROR = 3 };

/* libgpcl6 has functions of the same names, which a plain call would reach in a program that is
 * linked to it. So would gsapi_set_stdio, from inside libgs. */
#define LIBGS(name) (__extension__(__typeof__(&(name))) dlsym(RTLD_NEXT, #name))

static int keep_text(pl_buffer *kept, const char *text, int length)
{
    if (kept->size < MOST_TEXT)
        pl_buffer_append(kept, text, (size_t)length);
    return length;
}

static int on_output(void *user, const char *text, int length)
{
    return keep_text(&((bridge_interpreter *)user)->printed, text, length);
}

static int on_message(void *user, const char *text, int length)
{
    return keep_text(&((bridge_interpreter *)user)->messages, text, length);
}

/* The process's own standard input may be the job. */
static int on_input(void *user, char *bytes, int size)
{
    (void)user;
    memset(bytes, 0, (size_t)size);
    return 0;
}

static void forget_text(bridge_interpreter *interpreter)
{
    pl_buffer_clear(&interpreter->printed);
    pl_buffer_clear(&interpreter->messages);
}

static pl_status status_of(const bridge_interpreter *interpreter, int code)
{
    PL_TRY(interpreter->printed.status);
    PL_TRY(interpreter->messages.status);
    return code >= 0 || code == gs_error_Quit ? PL_OK : PL_ERROR_IO;
}

static int end_instance(bridge_interpreter *interpreter)
{
    if (!interpreter->instance)
        return 0;
    const int code = LIBGS(gsapi_exit)(interpreter->instance);
    LIBGS(gsapi_delete_instance)(interpreter->instance);
    interpreter->instance = NULL;
    return code;
}

pl_status bridge_add_argument(pl_buffer *arguments, const char *prefix, const char *text)
{
    pl_buffer_append_text(arguments, prefix);
    return pl_buffer_append(arguments, text, strlen(text) + 1);
}

pl_status bridge_start(bridge_interpreter *interpreter, const pl_buffer *arguments)
{
    static const char *const fixed[] = {"gs", "-q", "-dSAFER", "-dNOPAUSE", "-P-"};
    PL_TRY(arguments->status);
    const char **list =
        pl_alloc_zeroed(arguments->context, PL_COUNT(fixed) + arguments->size, sizeof *list);
    if (!list)
        return PL_ERROR_MEMORY;
    memcpy(list, fixed, sizeof fixed);
    int count = PL_COUNT(fixed);
    for (size_t at = 0; at < arguments->size; at += strlen(list[count++]) + 1)
        list[count] = (const char *)arguments->bytes + at;

    forget_text(interpreter);
    int code = LIBGS(gsapi_new_instance)(&interpreter->instance, interpreter);
    if (code >= 0) {
        LIBGS(gsapi_set_stdio_with_handle)
        (interpreter->instance, on_input, on_output, on_message, interpreter);
        LIBGS(gsapi_set_arg_encoding)(interpreter->instance, GS_ARG_ENCODING_UTF8);
        code = LIBGS(gsapi_init_with_args)(interpreter->instance, count, (char **)list);
    }
    pl_free(list);
    const pl_status status = code < 0 ? PL_ERROR_IO : status_of(interpreter, code);
    if (status != PL_OK)
        end_instance(interpreter);
    return status;
}

pl_status bridge_run(bridge_interpreter *interpreter, const char *code)
{
    int exit_code = 0;
    forget_text(interpreter);
    return status_of(interpreter,
                     LIBGS(gsapi_run_string)(interpreter->instance, code, 0, &exit_code));
}

pl_status bridge_stop(bridge_interpreter *interpreter)
{
    forget_text(interpreter);
    return status_of(interpreter, end_instance(interpreter));
}

void bridge_release(bridge_interpreter *interpreter)
{
    end_instance(interpreter);
    pl_buffer_release(&interpreter->printed);
    pl_buffer_release(&interpreter->messages);
}

/* The lines before the dump of the interpreter's stacks. */
static void append_reason(pl_buffer *reason, const char *text)
{
    for (int count = 0; count < MOST_LINES_IN_ERROR; count++) {
        text += strspn(text, " *\r\n");
        const size_t length = strcspn(text, "\r\n");
        if (length == 0 || strncmp(text, "Operand stack", strlen("Operand stack")) == 0)
            return;
        pl_buffer_append_text(reason, reason->size > 0 ? "; " : ": ");
        pl_buffer_append(reason, text, length);
        text += length;
    }
}

/* CUPS's devices tell their progress to a scheduler that is not there. */
static void pass_on(pl_context *context, uint32_t page, const char *text)
{
    for (text += strspn(text, "\r\n"); *text; text += strspn(text, "\r\n")) {
        const int length = (int)strcspn(text, "\r\n");
        if (strncmp(text, "INFO:", strlen("INFO:")) != 0 &&
            strncmp(text, "DEBUG", strlen("DEBUG")) != 0)
            pl_report_on_page(context, PL_NOTE, page, "Ghostscript: %.*s", length, text);
        text += length;
    }
}

pl_status bridge_report(bridge_interpreter *interpreter, pl_status status, const char *name,
                        uint32_t page)
{
    pl_context *context = interpreter->printed.context;
    if (status == PL_ERROR_IO) {
        pl_buffer reason = {.context = context};
        append_reason(&reason, pl_buffer_string(&interpreter->printed));
        append_reason(&reason, pl_buffer_string(&interpreter->messages));
        pl_report_on_page(context, PL_ERROR, page, "Ghostscript's device %s failed%s", name,
                          pl_buffer_string(&reason));
        pl_buffer_release(&reason);
    } else if (status == PL_OK) {
        pass_on(context, page, pl_buffer_string(&interpreter->messages));
        pass_on(context, page, pl_buffer_string(&interpreter->printed));
    }
    return status;
}
