/* One job: the choice of its language, its run and its end. */
#include "pl/input/switcher.h"

#include <string.h>

#include "pl/base/diagnostics.h"
#include "pl/host_state.h"
#include "pl/input/feeder.h"
#include "pl/input/foreign.h"
#include "pl/modules.h"

/* Data with no escape in this much of it is plain text. */
enum { TEXT_LOOKAHEAD = 1 << 20, ESCAPE = 0x1B };

pl_status pl_switcher_end_job(pl_switcher *switcher, pl_status outcome)
{
    pl_host *host = switcher->host;
    pl_host_report_shortage(host);
    if (switcher->module) {
        const pl_status ended = switcher->module->end_job(switcher->language, outcome);
        if (ended != PL_OK && (outcome <= PL_END_OF_JOB || ended == PL_ERROR_IO))
            outcome = ended;
        pl_host_report_shortage(host);
    }
    const bool has_failed = outcome >= PL_ERROR_DATA;
    if (has_failed && pl_error_count(host->context) == switcher->errors_before_job)
        pl_fail(host->context, outcome, "the job failed");

    switcher->module = NULL;
    switcher->errors_before_job = pl_error_count(host->context);
    switcher->state = has_failed ? PL_SKIPPING_TO_UEL : PL_BETWEEN_JOBS;
    host->pjl.entered_language[0] = '\0';
    pl_set_page_number(host->context, 0);
    return outcome == PL_STOPPED || outcome >= PL_ERROR_IO ? outcome : PL_OK;
}

static const pl_language_module *default_language(const pl_host *host)
{
    return pl_registry_language(&host->registry, pl_default_language);
}

static pl_status begin_job(pl_switcher *switcher, const pl_language_module *module, bool is_sensed,
                           pl_switcher_state state)
{
    pl_host *host = switcher->host;
    if (host->settings.personality &&
        (module == default_language(host) || module == host->settings.personality)) {
        module = host->settings.personality;
        is_sensed = false;
    }
    PL_TRY(pl_host_prepare_job(host, module));
    host->job.is_language_sensed = is_sensed;
    host->job.is_text_file = state == PL_IN_PLAIN_TEXT;
    host->job.is_unicode_text = host->job.is_text_file && switcher->text.encoding != PL_TEXT_BYTES;
    PL_TRY(pl_host_open_language(host, module, &switcher->language));
    PL_TRY(module->begin_job(switcher->language));
    switcher->module = module;
    switcher->state = state;
    switcher->jobs++;
    return PL_OK;
}

static const pl_language_module *sense(const pl_host *host, pl_bytes start,
                                       pl_confidence *confidence)
{
    const pl_language_module *best = default_language(host);
    *confidence = best->sense(start);
    for (size_t i = 0; i < host->registry.language_count; i++) {
        const pl_language_module *module = host->registry.languages[i];
        const pl_confidence claim = module->sense ? module->sense(start) : PL_NOT_MINE;
        if (claim > *confidence) {
            best = module;
            *confidence = claim;
        }
    }
    return best;
}

static pl_status begin_text_or_default(pl_switcher *switcher, pl_input *input)
{
    pl_host *host = switcher->host;
    const pl_bytes start = {input->next, PL_MIN(pl_input_size(input), TEXT_LOOKAHEAD)};
    pl_text_encoding marked = PL_TEXT_BYTES;
    const size_t mark_size = pl_byte_order_mark(start, &marked);
    const size_t examined = switcher->text_examined;
    if (marked < PL_TEXT_UTF16_LE && memchr(start.data + examined, ESCAPE, start.size - examined)) {
        input->next += mark_size;
        return begin_job(switcher, default_language(host), true, PL_IN_LANGUAGE);
    }
    switcher->text_examined = start.size;
    if (start.size < TEXT_LOOKAHEAD && !switcher->is_ending)
        return PL_OK;

    switcher->text = pl_plain_text_examine(start);
    if (switcher->text.encoding == PL_TEXT_BYTES && switcher->text.has_high_bytes &&
        !pl_pjl_get_chosen(&host->pjl.environment, "SYMSET"))
        pl_warn(host->context,
                "this text is neither ASCII nor UTF-8, so it is printed in the symbol set %s; "
                "name another with, say, -J\"@PJL SET SYMSET=WINL1\"",
                pl_host_variable(host, "SYMSET"));
    return begin_job(switcher, default_language(host), true, PL_IN_PLAIN_TEXT);
}

static pl_status begin_sensed(pl_switcher *switcher, pl_input *input)
{
    pl_host *host = switcher->host;
    if (switcher->text_examined > 0)
        return begin_text_or_default(switcher, input);

    pl_bytes start = {input->next, PL_MIN(pl_input_size(input), PL_SENSE_SIZE)};
    const uint8_t *uel = memmem(start.data, start.size, PL_UEL, PL_UEL_SIZE);
    if (uel)
        start.size = (size_t)(uel - start.data);
    else if (start.size < PL_SENSE_SIZE && !switcher->is_ending)
        return PL_OK;

    const pl_foreign_format *foreign = pl_recognise_foreign(start);
    if (foreign)
        return pl_fail(host->context, PL_ERROR_DATA, "this is %s, not a PCL job; %s", foreign->name,
                       foreign->advice);
    pl_text_encoding marked;
    pl_confidence confidence = PL_COULD_BE_MINE;
    const bool has_mark = pl_byte_order_mark(start, &marked) > 0;
    const pl_language_module *module =
        has_mark ? default_language(host) : sense(host, start, &confidence);
    if (!has_mark && confidence < PL_SURELY_MINE && pl_looks_like_noise(start))
        return pl_fail(
            host->context, PL_ERROR_DATA,
            "this is not a print job: it is binary data with no commands; -L%s prints it anyway",
            pl_default_language);
    const bool may_be_text = module == default_language(host) && !host->settings.personality &&
                             !switcher->has_job_control;
    return may_be_text ? begin_text_or_default(switcher, input)
                       : begin_job(switcher, module, true, PL_IN_LANGUAGE);
}

pl_status pl_step_choose_language(pl_switcher *switcher, pl_input *input)
{
    pl_host *host = switcher->host;
    const char *entered = host->pjl.entered_language;
    const pl_language_module *module = pl_registry_language(&host->registry, entered);
    if (!module)
        module = host->settings.language;
    if (!module && *entered && strcmp(entered, "AUTO") != 0)
        return pl_fail(host->context, PL_ERROR_DATA,
                       "PJL asks for the language %s, which is not supported; this job is skipped",
                       entered);
    if (!module)
        module = pl_registry_language(
            &host->registry, pl_pjl_get(&host->pjl.environment, PL_PJL_CURRENT, "PERSONALITY"));
    return module ? begin_job(switcher, module, false, PL_IN_LANGUAGE)
                  : begin_sensed(switcher, input);
}

pl_status pl_step_plain_text(pl_switcher *switcher, pl_input *input)
{
    pl_buffer *converted = &switcher->converted;
    PL_TRY(pl_plain_text_convert(&switcher->text, input, converted));
    /* Offsets in the converted text only approximate the file's. */
    const uint64_t end_offset = PL_MAX(pl_input_offset(input, input->next), converted->size);
    pl_input text = pl_input_of((pl_bytes){converted->bytes, converted->size}, end_offset, false);
    PL_TRY(switcher->module->feed(switcher->language, &text));
    pl_buffer_remove_front(converted, converted->size - pl_input_size(&text));
    if (input->next < input->end
            ? *input->next == ESCAPE && switcher->text.encoding < PL_TEXT_UTF16_LE
            : input->is_last)
        switcher->state = PL_IN_LANGUAGE;
    return PL_OK;
}

pl_status pl_step_language(pl_switcher *switcher, pl_input *input)
{
    const uint8_t *start = input->next;
    const bool is_first_feed = pl_input_offset(input, start) == switcher->job_offset;
    const pl_status status = switcher->module->feed(switcher->language, input);
    /* A language that ends before its first byte would be chosen again for ever. */
    if (status == PL_END_OF_JOB && is_first_feed && input->next == start &&
        pl_input_match_uel(input, start) != PL_MATCH)
        return PL_ERROR_DATA;
    if (status != PL_OK || !input->is_last)
        return status;

    pl_host *host = switcher->host;
    const uint32_t whole_pages = host->pages;
    const bool is_in_job = host->pjl.job_depth > 0;
    const bool was_entered = host->pjl.entered_language[0] != '\0';
    PL_TRY(pl_switcher_end_job(switcher, PL_OK));
    input->next = input->end;
    if (host->pages == whole_pages || pl_error_count(host->context) > switcher->errors_before_input)
        return PL_OK;
    /* Drivers close what they open, but a job that was written by hand may not. */
    pl_set_page_number(host->context, host->pages);
    if (is_in_job)
        pl_fail(host->context, PL_ERROR_DATA,
                "the job is cut short: the file ends inside a page, before PJL's EOJ");
    else if (was_entered)
        pl_warn(host->context, "the file ends inside a page, with no UEL; it may be cut short");
    pl_set_page_number(host->context, 0);
    return PL_OK;
}
