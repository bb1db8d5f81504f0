/* PCL XL as the framework sees it: the start and end of a run, and of each job. */
#include "pxl/pxl.h"
#include "pxl/state.h"

static pl_status open_language(pl_host *host, void **language)
{
    pl_context *context = pl_host_context(host);
    pxl_state *xl = PL_NEW(context, pxl_state);
    if (xl == NULL)
        return PL_ERROR_MEMORY;
    xl->host = host;
    xl->context = context;
    xl->scratch.context = context;
    xl->reports.warnings.context = context;
    xl->reports.warned.chains.context = context;
    xl->streams.by_name.chains.context = context;
    for (size_t i = 0; i < PL_COUNT(xl->patterns.by_id); i++)
        xl->patterns.by_id[i].context = context;
    xl->raster.jpeg.context = context;
    xl->raster.row.context = context;
    xl->raster.seed.context = context;
    xl->download.name.context = context;
    xl->download.header.context = context;
    xl->paths.context = context;
    *language = xl;
    return PL_OK;
}

static void close_language(void *language)
{
    pxl_state *xl = language;
    pl_buffer_release(&xl->scratch);
    pl_free(xl);
}

static pl_status begin_job(void *language)
{
    pxl_state *xl = language;
    xl->fonts = pl_host_fonts(xl->host);
    xl->is_tracing = pl_host_is_tracing(xl->host);
    xl->parser = (pxl_parser){0};
    xl->phase = PXL_NO_SESSION;
    xl->operator_name = NULL;
    xl->position = 0;
    xl->sheet = pl_host_job(xl->host)->sheet;
    xl->reports.is_cut_short = false;
    xl->reports.forced_mode = -1;
    PL_TRY(pl_options_integer(pl_host_options(xl->host), "ErrorReport", eNoReporting,
                              eNWBackChAndErrPage, &xl->reports.forced_mode));
    pxl_set_report_mode(xl, eNoReporting);
    return PL_OK;
}

static pl_status feed(void *language, pl_input *input)
{
    pxl_state *xl = language;
    if (pl_context_is_cancelled(xl->context))
        return PL_STOPPED;
    const pl_status status = pxl_parse(xl, &xl->parser, input);
    if (status == PL_ERROR_MEMORY)
        pxl_fail(xl, "InsufficientMemory", "an allocation failed");
    if (status == PL_ERROR_LIMIT)
        pxl_fail(xl, "InternalOverflow", "the job passed a limit");
    return status;
}

/* The input ended between commands. A UEL between pages loses nothing, so it is let pass. */
static pl_status check_ending(pxl_state *xl, pl_status outcome)
{
    if (xl->phase == PXL_NO_SESSION)
        return outcome == PL_OK && xl->position == 0 ? pxl_fail_cut_short(xl, "before BeginSession")
                                                     : PL_OK;
    if (xl->phase != PXL_IN_SESSION || outcome != PL_END_OF_JOB)
        return pxl_fail_cut_short(xl, xl->page != NULL || xl->phase == PXL_IN_PASSTHROUGH
                                          ? "before EndPage"
                                          : "before EndSession");
    pl_warn(xl->context, "the PCL XL job has no EndSession");
    return PL_OK;
}

static pl_status deliver_partial_page(pxl_state *xl)
{
    if (xl->phase == PXL_IN_PASSTHROUGH)
        PL_TRY(pxl_leave_passthrough(xl));
    if (xl->phase == PXL_IN_IMAGE)
        PL_TRY(pxl_raster_flush(xl));
    return xl->page != NULL && xl->page->is_marked ? pxl_emit_page(xl) : PL_OK;
}

/* As on a printer, an error abandons the page that it occurs in. */
static pl_status end_job(void *language, pl_status outcome)
{
    pxl_state *xl = language;
    pl_status status = PL_OK;
    if (outcome == PL_OK || outcome == PL_END_OF_JOB)
        status = check_ending(xl, outcome);
    if (xl->reports.is_cut_short) {
        const pl_status delivered = deliver_partial_page(xl);
        status = delivered != PL_OK ? delivered : status;
    }
    pxl_release_session(xl);
    if (outcome == PL_STOPPED || outcome == PL_ERROR_IO || status == PL_ERROR_IO)
        xl->reports.mode = eNoReporting;
    const pl_status reported = pxl_deliver_reports(xl);
    return reported != PL_OK ? reported : status;
}

const pl_language_module pxl_languages[] = {
    {
        .name = "PCLXL",
        .aliases = (const char *const[]){"PCL6", "PXL", NULL},
        .description = "PCL XL (PCL 6), classes 1.1 to 3.0",
        .sense = pxl_sense,
        .open = open_language,
        .close = close_language,
        .begin_job = begin_job,
        .feed = feed,
        .end_job = end_job,
    },
    {0},
};
