/* The host's part in a job's pages: their geometry, their selection, and the limits on them. */
#include "pl/host.h"

#include <stdio.h>

#include "pl/base/diagnostics.h"
#include "pl/base/limits.h"
#include "pl/host_state.h"

enum {
    POINTS_PER_INCH = 72,
    /* A real page replays a fair multiple of what was downloaded, not a million times it. */
    REPLAY_PER_INPUT_BYTE = 1024,
    /* Beyond these, each page needs a byte of input; only a runaway macro has fewer. */
    PAGES_WITHOUT_INPUT = 10000
};

static void choose_resolution(pl_host *host, const pl_language_module *module)
{
    pl_point resolution = host->resolution;
    if (module->obeys_pjl_resolution && host->traits.takes_any_resolution &&
        host->settings.resolution.x == 0 && host->job.is_resolution_chosen)
        resolution.x = resolution.y = host->job.printer_resolution;
    host->traits.x_resolution = resolution.x;
    host->traits.y_resolution = resolution.y;
}

static void choose_paper(pl_host *host, const pl_language_module *module)
{
    const pl_settings *settings = &host->settings;
    pl_job *job = &host->job;
    pl_point size = settings->paper_size;
    job->is_paper_fixed = settings->is_media_fixed && size.x > 0 && size.y > 0;
    if (settings->geometry.x > 0) {
        size = (pl_point){settings->geometry.x * POINTS_PER_INCH / host->traits.x_resolution,
                          settings->geometry.y * POINTS_PER_INCH / host->traits.y_resolution};
        job->is_paper_fixed = module->obeys_page_geometry || settings->is_media_fixed;
    }
    if (size.x > 0 && size.y > 0 && (job->is_paper_fixed || !job->is_paper_chosen)) {
        job->sheet.width = size.x;
        job->sheet.height = size.y;
        job->is_paper_chosen = true;
    }
}

pl_status pl_host_prepare_job(pl_host *host, const pl_language_module *module)
{
    const pl_pjl *pjl = &host->pjl;
    host->job = (pl_job){.name = pjl->job_name[0]
                                     ? pjl->job_name
                                     : pl_pjl_get(&pjl->environment, PL_PJL_CURRENT, "JOBNAME")};
    pl_pjl_describe_job(&pjl->environment, &host->job);
    choose_resolution(host, module);
    choose_paper(host, module);
    host->job_sheets = 0;
    host->replayed = 0;
    pl_set_page_number(host->context, host->pages + 1);
    return host->info
               ? pl_info_add_job(host->info, module->name, host->job.name, pl_offset(host->context))
               : PL_OK;
}

pl_status pl_host_new_page(pl_host *host, const pl_sheet *sheet, pl_page **page)
{
    pl_sheet chosen = *sheet;
    if (host->job.is_paper_fixed) {
        chosen.width = host->job.sheet.width;
        chosen.height = host->job.sheet.height;
    }
    const double x = host->traits.x_resolution, y = host->traits.y_resolution;
    PL_TRY(pl_page_new(host->context, &chosen, x, y, page));
    (*page)->packs_images = host->traits.reads_packed_images;
    (*page)->snaps_boxes = host->traits.paints_whole_pixels;

    const double *margins = host->settings.margins;
    pl_rect *printable = &(*page)->printable;
    printable->x0 += pl_round(margins[0] * x / POINTS_PER_INCH);
    printable->y1 -= pl_round(margins[1] * y / POINTS_PER_INCH);
    printable->x1 -= pl_round(margins[2] * x / POINTS_PER_INCH);
    printable->y0 += pl_round(margins[3] * y / POINTS_PER_INCH);
    return PL_OK;
}

static pl_status charge_sheets(pl_host *host, uint32_t count)
{
    host->job_sheets += count;
    PL_TRY(pl_limit_check(host->context, PL_LIMIT_PAGES, host->job_sheets));
    const uint64_t limit = pl_limit_value(host->context, PL_LIMIT_PAGES);
    if (limit == pl_limit_default(PL_LIMIT_PAGES) &&
        PL_MAX(host->pages, host->job_sheets) > PAGES_WITHOUT_INPUT + host->bytes_received)
        return pl_fail(host->context, PL_ERROR_LIMIT,
                       "over the limit of %d pages more than the input has bytes; -d%s=N lifts it",
                       PAGES_WITHOUT_INPUT, pl_limit_option(PL_LIMIT_PAGES));
    return PL_OK;
}

static pl_status deliver(pl_host *host, pl_page *page, uint32_t copies)
{
    if (host->settings.is_duplex_fixed) {
        page->sheet.duplex = host->settings.duplex;
        page->sheet.is_back_side = page->sheet.duplex != PL_SIMPLEX && host->pages_delivered % 2;
    }
    host->pages_delivered++;
    if (host->info)
        return pl_info_add_page(host->info, page);
    for (uint32_t i = 0; host->output && i < copies; i++) {
        if (pl_context_is_cancelled(host->context))
            return PL_STOPPED;
        PL_TRY(pl_output_add_page(host->output, page));
    }
    return PL_OK;
}

static pl_status emit(pl_host *host, pl_page *page)
{
    const pl_page_list *wanted = &host->settings.pages;
    if (pl_context_is_cancelled(host->context) || host->pages >= pl_page_list_end(wanted))
        return PL_STOPPED;
    if (page->is_refused)
        return PL_OK;
    if (host->settings.ignores_copies)
        page->sheet.copies = 1;
    const uint32_t copies = host->traits.repeats_copies ? PL_MAX(page->sheet.copies, 1) : 1;
    PL_TRY(charge_sheets(host, copies));
    host->replayed -= PL_MIN(host->replayed, host->bytes_received * REPLAY_PER_INPUT_BYTE);

    if (pl_pjl_count_page(&host->pjl)) {
        page->number = ++host->pages;
        snprintf(page->job_name, sizeof page->job_name, "%s", host->job.name);
        if (pl_page_list_has(wanted, page->number))
            PL_TRY(deliver(host, page, copies));
    }
    pl_set_page_number(host->context, host->pages + 1);
    if (host->progress && !host->settings.is_quiet)
        host->progress(host->progress_user, host->pages, host->bytes_received);
    PL_TRY(pl_host_flush_replies(host));
    return host->pages >= pl_page_list_end(wanted) ? PL_STOPPED : PL_OK;
}

pl_status pl_host_emit_page(pl_host *host, pl_page *page)
{
    const pl_status status = emit(host, page);
    pl_drop(page);
    return status;
}

bool pl_host_job_has_pages(const pl_host *host)
{
    return host->job_sheets > 0;
}

pl_status pl_host_charge_replay(pl_host *host, uint32_t depth, size_t size)
{
    enum { COST_OF_A_CALL = 16 };
    if (pl_context_is_cancelled(host->context))
        return PL_STOPPED;
    PL_TRY(pl_limit_check(host->context, PL_LIMIT_NESTING, depth));
    host->replayed += size + COST_OF_A_CALL;
    return pl_limit_check(host->context, PL_LIMIT_REPLAY, host->replayed);
}
