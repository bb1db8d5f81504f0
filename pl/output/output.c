#include "pl/output/output.h"

#include "pl/base/diagnostics.h"
#include "pl/output/file_name.h"
#include "pl/output/queue.h"

struct pl_output {
    pl_output_setup setup;
    pl_context *context;
    const pl_device_procedures *procedures;
    void *device;
    pl_queue *queue;
    const char *input_name;

    /* These change as parts are delivered, so on one thread at a time. */
    pl_sink *sink;
    bool is_file_begun, is_file_damaged, is_file_for_one_page;
    uint32_t pages_in_file, files_of_input;
};

static int discard(void *user, const void *bytes, size_t size)
{
    (void)user, (void)bytes, (void)size;
    return 0;
}

/* job.tif, or if that exists job-1.tif, and so on. A PNG's later pages are job-page2.png, ... */
static pl_status open_new_file(pl_output *output, pl_destination *destination, pl_buffer *name)
{
    const pl_device_traits *traits = &output->setup.device.traits;
    destination->must_be_new = true;
    output->is_file_for_one_page = traits->holds_one_page;
    for (unsigned attempt = 0; !output->sink; attempt++) {
        name->size = 0;
        pl_append_file_stem(name, output->input_name);
        if (output->files_of_input > 0)
            pl_buffer_printf(name, "-page%u", (unsigned)output->files_of_input + 1);
        if (attempt > 0)
            pl_buffer_printf(name, "-%u", attempt);
        pl_buffer_printf(name, ".%s", traits->extension[0] ? traits->extension : "prn");
        destination->name = pl_buffer_string(name);
        PL_TRY(name->status);
        PL_TRY(pl_sink_open(output->context, destination, &output->sink));
    }
    pl_report_on_page(output->context, PL_NOTE, 0, "writing %s", destination->name);
    return PL_OK;
}

static pl_status open_sink(pl_output *output, pl_buffer *name)
{
    const pl_output_setup *setup = &output->setup;
    pl_destination destination = {.name = "-",
                                  .standard_output = setup->standard_output,
                                  .needs_seeking = setup->device.traits.needs_seeking};
    if (setup->device.traits.writes_nothing) {
        destination.standard_output = (pl_writer){discard, NULL};
    } else if (setup->file_name) {
        output->is_file_for_one_page =
            pl_expand_file_name(name, setup->file_name, setup->files_before + 1);
        destination.name = pl_buffer_string(name);
        PL_TRY(name->status);
    } else if (!setup->device.traits.is_text) {
        return open_new_file(output, &destination, name);
    }
    return pl_sink_open(output->context, &destination, &output->sink);
}

static pl_status begin_file(pl_output *output)
{
    pl_buffer name = {.context = output->context};
    pl_status status = open_sink(output, &name);
    pl_buffer_release(&name);
    PL_TRY(status);
    output->setup.files_before++;
    output->files_of_input++;
    output->pages_in_file = 0;
    if (output->procedures->begin_file)
        status = output->procedures->begin_file(output->device, output->sink);
    output->is_file_begun = status == PL_OK;
    return status;
}

static pl_status end_file(pl_output *output)
{
    pl_status status = PL_OK;
    const bool is_whole = output->is_file_begun && !output->is_file_damaged;
    if (is_whole && output->procedures->end_file)
        status = output->procedures->end_file(output->device, output->sink);
    const pl_status closed = pl_sink_close(output->sink, is_whole && status == PL_OK);
    output->sink = NULL;
    output->is_file_begun = false;
    return status != PL_OK ? status : closed;
}

static pl_status write_part(pl_output *output, const pl_part *part)
{
    if (!output->sink)
        PL_TRY(begin_file(output));
    output->is_file_damaged = true; /* until the page is whole */
    if (output->procedures->write_part)
        PL_TRY(output->procedures->write_part(output->device, part, output->sink));
    else
        PL_TRY(pl_sink_write(output->sink, part->bytes->bytes, part->bytes->size));
    if (part->index + 1 < part->count)
        return pl_sink_status(output->sink);

    output->is_file_damaged = false;
    if (++output->pages_in_file == 2 && output->setup.device.traits.holds_one_page &&
        output->setup.file_name && !pl_names_standard_output(output->setup.file_name))
        pl_report_on_page(output->context, PL_WARNING, 0,
                          "most programs show only the first page of such a file; put %%d in the "
                          "output's name for a file of each page");
    return output->is_file_for_one_page ? end_file(output) : pl_sink_flush(output->sink);
}

static pl_status deliver(void *user, const pl_page *page, const pl_part *part, pl_status failure)
{
    pl_output *output = user;
    if (failure != PL_OK) {
        pl_report_on_page(output->context, PL_ERROR, page->number, "the page could not be drawn");
        return part->index == 0 && failure != PL_ERROR_IO ? PL_OK : PL_ERROR_IO;
    }
    const pl_status status = write_part(output, part);
    return status == PL_OK || status == PL_STOPPED ? status : PL_ERROR_IO;
}

pl_status pl_output_open(const pl_output_setup *setup, pl_output **output)
{
    pl_output *made = PL_NEW(setup->device.context, pl_output);
    if (!made)
        return PL_ERROR_MEMORY;
    made->setup = *setup;
    made->context = setup->device.context;
    made->procedures = setup->device.module->procedures;
    pl_status status = made->procedures->open(&made->setup.device, &made->device);
    if (status == PL_OK) {
        const pl_queue_setup queue = {made->procedures, made->device, setup->threads, deliver,
                                      made};
        status = pl_queue_new(made->context, &queue, &made->queue);
        if (status != PL_OK)
            made->procedures->close(made->device);
    }
    if (status != PL_OK) {
        pl_free(made);
        return status;
    }
    *output = made;
    return PL_OK;
}

pl_status pl_output_close(pl_output *output)
{
    if (!output)
        return PL_OK;
    pl_status status = pl_queue_drain(output->queue);
    pl_queue_drop(output->queue);

    /* A device that is closed in the middle of a file may still write to its sink. */
    pl_sink *damaged = output->is_file_damaged ? output->sink : NULL;
    const pl_status ended = damaged ? PL_OK : end_file(output);
    output->procedures->close(output->device);
    pl_sink_close(damaged, false);
    pl_free(output);
    return status != PL_OK ? status : ended;
}

const pl_output_setup *pl_output_state(const pl_output *output)
{
    return &output->setup;
}

void pl_output_begin_input(pl_output *output, const char *name)
{
    output->input_name = name;
    output->files_of_input = 0;
}

pl_status pl_output_end_input(pl_output *output)
{
    PL_TRY(pl_queue_drain(output->queue));
    const bool is_named_by_input = !output->setup.file_name && !output->setup.device.traits.is_text;
    return is_named_by_input ? end_file(output) : PL_OK;
}

pl_status pl_output_add_page(pl_output *output, const pl_page *page)
{
    return pl_queue_submit(output->queue, page);
}
