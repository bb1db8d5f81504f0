#include "pl/input/switcher.h"

#include <string.h>

#include "pl/base/diagnostics.h"
#include "pl/host_state.h"
#include "pl/input/feeder.h"
#include "pl/input/foreign.h"

enum { CONTROL_D = 0x04, CONTROL_Z = 0x1A, ESCAPE = 0x1B, LONGEST_LINE = 2048 };

static const char pjl_prefix[] = "@PJL";

static bool is_end_mark(uint8_t byte)
{
    return byte == CONTROL_D || byte == CONTROL_Z;
}

static bool is_filler(uint8_t byte)
{
    return byte == 0 || is_end_mark(byte);
}

static bool is_blank(uint8_t byte)
{
    return byte == ' ' || byte == '\t' || byte == '\r' || byte == '\n';
}

static void take_uel(pl_switcher *switcher, pl_input *input)
{
    pl_host_trace(switcher->host, "PJL", 0, "UEL  ; universal exit language");
    input->next += PL_UEL_SIZE;
    switcher->has_job_control = true;
    pl_pjl_exit_language(&switcher->host->pjl);
}

/* The start of the next line, or NULL if that is not known yet. An ESC also ends a line. */
static const uint8_t *find_next_line(const pl_input *input, const uint8_t *limit,
                                     const uint8_t **line_end)
{
    const uint8_t *at = input->next;
    while (at < limit && *at != '\r' && *at != '\n' && *at != ESCAPE)
        at++;
    *line_end = at;
    while (at < limit && *at == '\r')
        at++;
    if (at < limit)
        return at + (*at == '\n');
    return at == input->end && input->is_last ? at : NULL;
}

static pl_status take_pjl_line(pl_switcher *switcher, pl_input *input)
{
    pl_host *host = switcher->host;
    const uint8_t *limit = input->next + PL_MIN(pl_input_size(input), LONGEST_LINE);
    const uint8_t *line_end;
    const uint8_t *next_line = find_next_line(input, limit, &line_end);
    if (!next_line && pl_input_size(input) <= LONGEST_LINE)
        return PL_OK;
    if (line_end == input->end && switcher->jobs == 0)
        pl_fail(host->context, PL_ERROR_DATA,
                "the job is cut short: the file ends inside a PJL line");

    const size_t length = (size_t)(line_end - input->next), prefix_length = sizeof pjl_prefix - 1;
    const pl_bytes text = {input->next + prefix_length, length - prefix_length};
    if (pl_host_is_tracing(host))
        pl_host_trace(host, "PJL", 0, "%.*s  ; %s", (int)length, (const char *)input->next,
                      pl_pjl_meaning(text));
    input->next = next_line ? next_line : line_end;
    switcher->has_job_control = true;
    if (host->info)
        PL_TRY(pl_info_add_pjl(host->info, text));
    const pl_status status = pl_pjl_run_line(&host->pjl, text);
    switcher->state = !next_line            ? PL_IN_LONG_LINE
                      : host->pjl.data_left ? PL_IN_PJL_DATA
                                            : PL_BETWEEN_JOBS;
    PL_TRY(pl_host_flush_replies(host));
    return status;
}

/* Blank lines and filler are dropped before job control, but before data they are the job's. */
static pl_status step_between_jobs(pl_switcher *switcher, pl_input *input)
{
    pl_input ahead = *input;
    const uint8_t *limit = input->next + PL_MIN(pl_input_size(input), PL_SENSE_SIZE);
    while (ahead.next < limit && (is_blank(*ahead.next) || is_filler(*ahead.next)))
        ahead.next++;
    pl_set_offset(switcher->host->context, pl_input_offset(input, ahead.next));
    if (ahead.next == input->end && input->is_last) {
        input->next = input->end;
        return PL_OK;
    }
    const pl_match uel = pl_input_match_uel(&ahead, ahead.next);
    const pl_match pjl = pl_input_match_text(&ahead, pjl_prefix);
    const pl_match prescribe = pl_input_match_text(&ahead, "!R!");
    if (uel == PL_MATCH || pjl == PL_MATCH || prescribe == PL_MATCH)
        input->next = ahead.next;
    if (uel == PL_MATCH)
        take_uel(switcher, input);
    else if (pjl == PL_MATCH)
        return take_pjl_line(switcher, input);
    else if (prescribe == PL_MATCH)
        switcher->state = PL_IN_PRESCRIBE;
    else if (uel == PL_NO_MATCH && pjl == PL_NO_MATCH && prescribe == PL_NO_MATCH)
        switcher->state = PL_IN_FILLER;
    return PL_OK;
}

static void step_filler(pl_switcher *switcher, pl_input *input)
{
    enum { SIGNATURE_SIZE = 4 };
    if (is_filler(*input->next) && pl_input_size(input) < SIGNATURE_SIZE && !input->is_last)
        return;
    const pl_bytes start = {input->next, PL_MIN(pl_input_size(input), SIGNATURE_SIZE)};
    const bool is_signature = pl_input_offset(input, input->next) == 0 && *input->next == 0 &&
                              pl_recognise_foreign(start);
    if (is_filler(*input->next) && !is_signature) {
        while (input->next < input->end && is_filler(*input->next))
            input->next++;
        switcher->state = PL_BETWEEN_JOBS;
        return;
    }
    switcher->state = PL_CHOOSING_LANGUAGE;
    switcher->text_examined = 0;
    switcher->job_offset = pl_input_offset(input, input->next);
    pl_set_offset(switcher->host->context, switcher->job_offset);
}

/* Kyocera's PRESCRIBE runs from "!R!" to "EXIT;". In a preamble it only sets up the printer. */
static void step_prescribe(pl_switcher *switcher, pl_input *input)
{
    enum { LONGEST_EXIT = 32 };
    for (; input->next < input->end && *input->next != ESCAPE; input->next++) {
        const pl_match exit = pl_input_match_text(input, "EXIT");
        if (exit == PL_NO_MATCH)
            continue;
        if (pl_input_size(input) < LONGEST_EXIT && !input->is_last)
            return;
        const uint8_t *end = memchr(input->next, ';', PL_MIN(pl_input_size(input), LONGEST_EXIT));
        if (end) {
            input->next = end + 1;
            input->next += input->next < input->end && *input->next == '\r';
            input->next += input->next < input->end && *input->next == '\n';
            break;
        }
    }
    if (input->next < input->end) {
        pl_host_trace(switcher->host, "PJL", 0, "!R! ... EXIT;  ; Kyocera PRESCRIBE (skipped)");
        switcher->state = PL_BETWEEN_JOBS;
    }
}

static void step_long_line(pl_switcher *switcher, pl_input *input)
{
    while (input->next < input->end && *input->next != '\n' && *input->next != ESCAPE)
        input->next++;
    if (input->next < input->end) {
        input->next += *input->next == '\n';
        switcher->state = switcher->host->pjl.data_left ? PL_IN_PJL_DATA : PL_BETWEEN_JOBS;
    }
}

static pl_status step_pjl_data(pl_switcher *switcher, pl_input *input)
{
    pl_pjl *pjl = &switcher->host->pjl;
    const pl_bytes data = {input->next, (size_t)PL_MIN(pl_input_size(input), pjl->data_left)};
    input->next += data.size;
    if (data.size == pjl->data_left)
        switcher->state = PL_BETWEEN_JOBS;
    return pl_pjl_take_data(pjl, data);
}

static void step_skip_to_uel(pl_switcher *switcher, pl_input *input)
{
    for (const uint8_t *escape; (escape = memchr(input->next, ESCAPE, pl_input_size(input)));) {
        const pl_match uel = pl_input_match_uel(input, escape);
        input->next = escape + (uel == PL_NO_MATCH);
        if (uel == PL_MATCH)
            switcher->state = PL_BETWEEN_JOBS;
        if (uel != PL_NO_MATCH)
            return;
    }
    input->next = input->end;
}

static pl_status step(pl_switcher *switcher, pl_input *input)
{
    switch (switcher->state) {
    case PL_BETWEEN_JOBS:
        return step_between_jobs(switcher, input);
    case PL_IN_PJL_DATA:
        return step_pjl_data(switcher, input);
    case PL_CHOOSING_LANGUAGE:
        return pl_step_choose_language(switcher, input);
    case PL_IN_PLAIN_TEXT:
        return pl_step_plain_text(switcher, input);
    case PL_IN_LANGUAGE:
        return pl_step_language(switcher, input);
    case PL_IN_FILLER:
        step_filler(switcher, input);
        break;
    case PL_IN_PRESCRIBE:
        step_prescribe(switcher, input);
        break;
    case PL_IN_LONG_LINE:
        step_long_line(switcher, input);
        break;
    case PL_SKIPPING_TO_UEL:
        step_skip_to_uel(switcher, input);
        break;
    }
    return PL_OK;
}

static pl_status run_steps(void *parser, pl_input *input)
{
    pl_switcher *switcher = parser;
    while (input->next < input->end || (input->is_last && switcher->module)) {
        if (pl_context_is_cancelled(switcher->host->context))
            return PL_STOPPED;
        const uint8_t *before = input->next;
        const pl_switcher_state state = switcher->state;
        const pl_status status = step(switcher, input);
        if (status != PL_OK)
            PL_TRY(pl_switcher_end_job(switcher, status));
        else if (switcher->state == state && (input->next == before || state == PL_IN_LANGUAGE))
            break;
    }
    return switcher->host->listing ? pl_sink_status(switcher->host->listing) : PL_OK;
}

static void feed(pl_switcher *switcher, pl_bytes bytes, bool is_last)
{
    if (switcher->halt != PL_OK)
        return;
    switcher->offset += bytes.size;
    switcher->host->bytes_received += bytes.size;
    switcher->halt = pl_feed_parser(
        &switcher->pending, pl_input_of(bytes, switcher->offset, is_last), run_steps, switcher);
    if (switcher->halt != PL_OK && switcher->module)
        pl_switcher_end_job(switcher, switcher->halt);
}

void pl_switcher_begin(pl_switcher *switcher, pl_host *host)
{
    *switcher = (pl_switcher){.host = host,
                              .pending.context = host->context,
                              .converted.context = host->context,
                              .errors_before_input = pl_error_count(host->context),
                              .errors_before_job = pl_error_count(host->context)};
}

static void feed_held(pl_switcher *switcher)
{
    if (switcher->held_size > 0)
        feed(switcher, (pl_bytes){switcher->held, switcher->held_size}, false);
    switcher->held_size = 0;
}

/* Of the filler that `bytes` end in, the part from a Ctrl-Z or Ctrl-D on. */
static size_t end_marks_size(const pl_switcher *switcher, pl_bytes bytes)
{
    size_t filler = 0, marks = 0;
    while (filler < PL_MIN(bytes.size, PL_MOST_END_MARKS) &&
           is_filler(bytes.data[bytes.size - 1 - filler]))
        if (is_end_mark(bytes.data[bytes.size - ++filler]))
            marks = filler;
    return filler == bytes.size && switcher->held_size > 0 ? filler : marks;
}

pl_status pl_switcher_feed(pl_switcher *switcher, pl_bytes bytes)
{
    const size_t kept = end_marks_size(switcher, bytes);
    if (kept < bytes.size || switcher->held_size + kept > PL_MOST_END_MARKS)
        feed_held(switcher);
    if (kept < bytes.size)
        feed(switcher, (pl_bytes){bytes.data, bytes.size - kept}, false);
    for (size_t i = bytes.size - kept; i < bytes.size; i++)
        switcher->held[switcher->held_size++] = bytes.data[i];
    return switcher->halt;
}

/* Whether the Ctrl-Z or Ctrl-D at the end of the file is the data of an unfinished command. */
static bool wants_held(const pl_switcher *switcher)
{
    return switcher->state == PL_IN_PJL_DATA || (switcher->module && switcher->pending.size > 0);
}

static void report_nothing_run(const pl_switcher *switcher)
{
    pl_context *context = switcher->host->context;
    const bool is_unexplained = pl_error_count(context) == switcher->errors_before_input;
    if (switcher->state == PL_IN_PJL_DATA)
        pl_fail(context, PL_ERROR_DATA,
                "the job is cut short: the file ends inside the data of a PJL download");
    else if (switcher->state == PL_IN_PRESCRIBE)
        pl_fail(context, PL_ERROR_DATA,
                "the file ends inside Kyocera PRESCRIBE commands, which are not supported");
    else if (switcher->offset + switcher->held_size == 0)
        pl_report_on_page(context, PL_ERROR, 0, "the file is empty");
    else if (is_unexplained && switcher->jobs == 0 && !switcher->has_job_control)
        pl_report_on_page(context, PL_ERROR, 0,
                          "the file is empty but for blanks and filler; it is not a print job");
}

pl_status pl_switcher_end(pl_switcher *switcher)
{
    /* A short file is still waiting to be sensed; only its language can tell what it leaves. */
    switcher->is_ending = true;
    if (switcher->held_size > 0)
        feed(switcher, (pl_bytes){0}, false);
    if (wants_held(switcher))
        feed_held(switcher);
    feed(switcher, (pl_bytes){0}, true);
    if (switcher->halt == PL_OK)
        report_nothing_run(switcher);
    pl_pjl_end_input(&switcher->host->pjl);
    pl_buffer_release(&switcher->pending);
    pl_buffer_release(&switcher->converted);
    return switcher->halt;
}
