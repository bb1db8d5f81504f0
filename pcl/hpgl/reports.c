/* Warnings about commands, and their lines in --dump. */
#include "pcl/hpgl/state.h"
#include "pl/base/diagnostics.h"
#include "pl/base/text.h"

void hpgl_warn_once(hpgl_state *hpgl, const char *fault)
{
    hpgl_parser *parser = &hpgl->parser;
    bool *was_reported = &parser->was_reported[HPGL_KEY(parser->mnemonic[0], parser->mnemonic[1])];
    if (!*was_reported && !hpgl->survey)
        pl_warn(hpgl->context, "HP-GL/2 command %s %s, and is ignored", parser->mnemonic, fault);
    *was_reported = true;
}

pl_status hpgl_reject(hpgl_state *hpgl)
{
    hpgl_warn_once(hpgl, "has a parameter missing or out of range");
    return PL_OK;
}

pl_status hpgl_set_switch(hpgl_state *hpgl, const hpgl_arguments *arguments, bool usual,
                          bool *setting)
{
    const int32_t value = hpgl_integer(arguments, 0, usual);
    if (value != 0 && value != 1)
        return hpgl_reject(hpgl);
    *setting = value;
    return PL_OK;
}

pl_status hpgl_unsupported(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    (void)arguments;
    hpgl_warn_once(hpgl, "is not supported");
    return PL_OK;
}

void hpgl_trace_parameter(hpgl_state *hpgl, const char *prefix, double value)
{
    pl_buffer *trace = &hpgl->parser.trace;
    if (!hpgl->parser.is_tracing || trace->size > HPGL_TRACE_SIZE)
        return;
    pl_buffer_append_text(trace, trace->size ? "," : " ");
    pl_buffer_append_text(trace, prefix);
    pl_append_decimal(trace, value, 6);
    if (trace->size > HPGL_TRACE_SIZE)
        pl_buffer_append_text(trace, ",...");
}

pl_status hpgl_trace_command(hpgl_state *hpgl)
{
    hpgl_parser *parser = &hpgl->parser;
    char text[HPGL_TRACE_SIZE];
    pl_escape(text, sizeof text, parser->arguments.text);
    const char *parameters = pl_buffer_string(&parser->trace);
    PL_TRY(parser->trace.status);
    pl_host_trace(hpgl->pcl->host, "HP-GL/2", hpgl->pcl->macro_depth, "%s%s%s%s%s  %s%s",
                  parser->mnemonic, *text ? " \"" : "", text, *text ? "\"" : "", parameters,
                  parser->command->name, parser->is_skipped ? " (ignored)" : "");
    pl_buffer_clear(&parser->trace);
    return PL_OK;
}
