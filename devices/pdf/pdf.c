/* The steps of pl/device.h. In order, a page's glyphs get their codes; on any thread, its content
 * streams are composed and its objects encoded; in order again, they are numbered and written. */
#include "devices/pdf/pdf.h"

#include "devices/pdf/content/page.h"
#include "devices/pdf/output.h"

enum {
    DEFAULT_RESOLUTION = 600,  /* the grid of printers, so that bitmaps keep their places */
    GEOMETRY_RESOLUTION = 720, /* Ghostscript's default, in which scripts give -g */
    PART_WEIGHT = 256 << 10
};

typedef struct pdf_device {
    pl_context *context;
    pdf_settings settings;
    pdf_codes *codes;
    pdf_output *output;
} pdf_device;

typedef struct page_work {
    pdf_characters characters;
    pdf_objects objects;
    size_t *part_starts; /* in `objects`; one more than there are parts */
    int32_t turns;
} page_work;

static void close_device(void *handle)
{
    pdf_device *device = handle;
    pdf_output_drop(device->output);
    pdf_codes_drop(device->codes);
    pl_free(device);
}

static pl_status set_up(pdf_device *device, pl_options *options)
{
    PL_TRY(pdf_settings_read(device->context, options, &device->settings));
    PL_TRY(pdf_codes_new(device->context, &device->settings, &device->codes));
    device->output = pdf_output_new(device->context, &device->settings);
    return device->output ? PL_OK : PL_ERROR_MEMORY;
}

static pl_status open_device(pl_device_setup *setup, void **handle)
{
    pdf_device *device = PL_NEW(setup->context, pdf_device);
    if (!device)
        return PL_ERROR_MEMORY;
    device->context = setup->context;
    if (!setup->has_resolution && pl_options_find(setup->options, "Geometry"))
        setup->traits.x_resolution = setup->traits.y_resolution = GEOMETRY_RESOLUTION;
    const pl_status status = set_up(device, setup->options);
    if (status == PL_OK)
        *handle = device;
    else
        close_device(device);
    return status;
}

static pl_status begin_file(void *handle, pl_sink *sink)
{
    const pdf_device *device = handle;
    return pdf_output_begin_file(device->output, sink);
}

static pl_status end_file(void *handle, pl_sink *sink)
{
    const pdf_device *device = handle;
    PL_TRY(pdf_output_end_file(device->output));
    return pl_sink_status(sink);
}

static void drop_page(void *handle, void *page)
{
    (void)handle;
    page_work *work = page;
    pdf_characters_release(&work->characters);
    pdf_objects_release(&work->objects);
    pl_free(work->part_starts);
    pl_free(work);
}

static pl_status accept_page(void *handle, const pl_page *page, void **accepted)
{
    const pdf_device *device = handle;
    page_work *work = PL_NEW(device->context, page_work);
    if (!work)
        return PL_ERROR_MEMORY;
    work->objects = (pdf_objects){.page = page, .by_key.context = device->context};
    const pl_status status = pdf_codes_assign(device->codes, page, &work->characters);
    if (status == PL_OK)
        *accepted = work;
    else
        drop_page(handle, work);
    return status;
}

static pl_status prepare_page(void *handle, void *page, uint32_t *part_count)
{
    const pdf_device *device = handle;
    page_work *work = page;
    pdf_objects *objects = &work->objects;
    PL_TRY(pdf_compose_page(&device->settings, &work->characters, objects, &work->turns));
    objects->items[objects->count - 1]->is_encoded = !device->settings.compresses_pages;

    work->part_starts = pl_alloc_zeroed(device->context, objects->count + 1, sizeof(size_t));
    if (!work->part_starts)
        return PL_ERROR_MEMORY;
    *part_count = 0;
    for (size_t i = 0, weight = 0; i < objects->count; i++) {
        weight += pdf_object_weight(objects->items[i]);
        if (weight >= PART_WEIGHT || i + 1 == objects->count) {
            work->part_starts[++*part_count] = i + 1;
            weight = 0;
        }
    }
    return PL_OK;
}

static pl_status encode_part(void *handle, const pl_part *part, void **scratch)
{
    const pdf_device *device = handle;
    const page_work *work = part->page;
    if (!*scratch)
        *scratch =
            pl_copy(device->context, &(pdf_coder){.context = device->context}, sizeof(pdf_coder));
    if (!*scratch)
        return PL_ERROR_MEMORY;
    for (size_t i = work->part_starts[part->index]; i < work->part_starts[part->index + 1]; i++)
        if (!pdf_output_holds(device->output, work->objects.items[i]))
            PL_TRY(pdf_object_encode(&work->objects, work->objects.items[i], *scratch));
    return PL_OK;
}

static pl_status write_part(void *handle, const pl_part *part, pl_sink *sink)
{
    const pdf_device *device = handle;
    const page_work *work = part->page;
    if (part->index == 0)
        PL_TRY(pdf_output_add_characters(device->output, &work->characters));
    for (size_t i = work->part_starts[part->index]; i < work->part_starts[part->index + 1]; i++)
        PL_TRY(pdf_output_add_object(device->output, &work->objects, work->objects.items[i]));
    if (part->index + 1 == part->count)
        PL_TRY(pdf_output_add_page(device->output, &work->objects, work->turns));
    return pl_sink_status(sink);
}

static void drop_scratch(void *scratch)
{
    if (scratch)
        pdf_coder_release(scratch);
    pl_free(scratch);
}

static const pl_device_procedures procedures = {.open = open_device,
                                                .close = close_device,
                                                .begin_file = begin_file,
                                                .end_file = end_file,
                                                .accept_page = accept_page,
                                                .prepare_page = prepare_page,
                                                .encode_part = encode_part,
                                                .write_part = write_part,
                                                .drop_page = drop_page,
                                                .drop_scratch = drop_scratch};

const pl_device_module pdf_devices[] = {{.name = "pdfwrite",
                                         .description = "PDF with searchable text, and PDF/A",
                                         .traits = {.x_resolution = DEFAULT_RESOLUTION,
                                                    .y_resolution = DEFAULT_RESOLUTION,
                                                    .colour = PL_RGB,
                                                    .reads_packed_images = true,
                                                    .paints_whole_pixels = true,
                                                    .extension = "pdf"},
                                         .procedures = &procedures},
                                        {0}};
