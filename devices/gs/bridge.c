/* The module's one device. It stands in front of a native one, which makes either pixels or PDF of
 * each page, and hands the result to Ghostscript. */
#include <stdio.h>
#include <string.h>

#include "devices/gs/archive.h"
#include "devices/gs/pixels.h"
#include "devices/pdf/pdf.h"
#include "pl/base/memory.h"
#include "pl/output/destination.h"
#include "pl/plugin.h"

typedef struct bridge_device {
    bridge_session session;
    pl_device_setup setup; /* of the native device */
    const pl_device_procedures *native;
    void *native_device;
    pl_sink *pdf;       /* the input file, while the native device writes it */
    uint32_t pdf_pages; /* in that file */
} bridge_device;

typedef struct bridge_page {
    const pl_page *source;
    void *native_work;
} bridge_page;

typedef struct bridge_scratch {
    void *native_scratch;
    void (*drop)(void *scratch);
} bridge_scratch;

static void close_device(void *device)
{
    bridge_device *bridge = device;
    if (bridge->native)
        bridge->native->close(bridge->native_device);
    pl_sink_close(bridge->pdf, true);
    bridge_close_session(&bridge->session);
    pl_free(bridge);
}

static pl_status open_native(bridge_device *bridge, const pl_device_setup *setup)
{
    const pl_device_procedures *native = &bridge_pixel_procedures;
    bridge->setup = *setup;
    bridge->setup.user = &bridge->session;
    if (bridge->session.wants_shapes) {
        native = pdf_devices[0].procedures;
        bridge->setup.module = &pdf_devices[0];
        bridge->setup.traits = pdf_devices[0].traits;
        if (setup->has_resolution) {
            bridge->setup.traits.x_resolution = setup->traits.x_resolution;
            bridge->setup.traits.y_resolution = setup->traits.y_resolution;
        }
    }
    PL_TRY(native->open(&bridge->setup, &bridge->native_device));
    bridge->native = native;
    return PL_OK;
}

static pl_status open_device(pl_device_setup *setup, void **device)
{
    bridge_device *bridge = PL_NEW(setup->context, bridge_device);
    if (!bridge)
        return PL_ERROR_MEMORY;
    pl_status status = bridge_open_session(&bridge->session, setup);
    if (status == PL_OK)
        status = open_native(bridge, setup);
    if (status != PL_OK) {
        close_device(bridge);
        return status;
    }
    const bridge_family *family = bridge->session.family;
    setup->traits = bridge->setup.traits;
    setup->traits.needs_seeking = false;
    setup->traits.is_text = strcmp(family->extension, "txt") == 0;
    setup->traits.holds_one_page = family->kind == BRIDGE_PICTURE;
    setup->traits.repeats_copies = family->repeats_copies;
    snprintf(setup->traits.extension, sizeof setup->traits.extension, "%s", family->extension);
    *device = bridge;
    return PL_OK;
}

static pl_status begin_file(void *device, pl_sink *sink)
{
    (void)sink;
    bridge_device *bridge = device;
    PL_TRY(bridge_begin_file(&bridge->session));
    if (!bridge->session.wants_shapes)
        return PL_OK;
    bridge->pdf_pages = 0;
    bridge_append_output_intent(&bridge->session.code);
    pl_buffer_append_text(
        &bridge->session.code,
        "PlatenInput (r) file runpdfbegin process_trailer_attrs\n/shown 0 def /show_to {/last exch "
        "def shown last lt {shown 1 add last dopdfpages} if /shown last def} def\n");
    const bridge_path path = bridge_path_of(&bridge->session.folder, BRIDGE_INPUT);
    PL_TRY(pl_sink_open(bridge->setup.context, &(pl_destination){.name = path.text}, &bridge->pdf));
    return bridge->native->begin_file
               ? bridge->native->begin_file(bridge->native_device, bridge->pdf)
               : PL_OK;
}

static pl_status run_pdf(bridge_device *bridge)
{
    const pl_status ended = bridge->native->end_file
                                ? bridge->native->end_file(bridge->native_device, bridge->pdf)
                                : PL_OK;
    const pl_status closed = pl_sink_close(bridge->pdf, true);
    bridge->pdf = NULL;
    PL_TRY(ended);
    PL_TRY(closed);
    pl_buffer_printf(&bridge->session.code, "%u show_to runpdfend\n", (unsigned)bridge->pdf_pages);
    bridge->session.pages_shown += bridge->pdf_pages;
    return bridge_run_code(&bridge->session, 0);
}

static pl_status end_file(void *device, pl_sink *sink)
{
    bridge_device *bridge = device;
    if (bridge->pdf)
        PL_TRY(run_pdf(bridge));
    return bridge_end_file(&bridge->session, sink);
}

static pl_status accept_page(void *device, const pl_page *page, void **work)
{
    const bridge_device *bridge = device;
    bridge_page *accepted = PL_NEW(bridge->setup.context, bridge_page);
    if (!accepted)
        return PL_ERROR_MEMORY;
    *accepted = (bridge_page){page, (void *)page};
    const pl_status status =
        bridge->native->accept_page
            ? bridge->native->accept_page(bridge->native_device, page, &accepted->native_work)
            : PL_OK;
    if (status == PL_OK)
        *work = accepted;
    else
        pl_free(accepted);
    return status;
}

static pl_status prepare_page(void *device, void *work, uint32_t *part_count)
{
    const bridge_device *bridge = device;
    const bridge_page *page = work;
    *part_count = 1;
    return bridge->native->prepare_page
               ? bridge->native->prepare_page(bridge->native_device, page->native_work, part_count)
               : PL_OK;
}

static pl_part native_part(const pl_part *part)
{
    pl_part native = *part;
    native.page = ((const bridge_page *)part->page)->native_work;
    return native;
}

static pl_status encode_part(void *device, const pl_part *part, void **scratch)
{
    const bridge_device *bridge = device;
    if (!bridge->native->encode_part)
        return PL_OK;
    if (!*scratch)
        *scratch = PL_NEW(bridge->setup.context, bridge_scratch);
    bridge_scratch *own = *scratch;
    if (!own)
        return PL_ERROR_MEMORY;
    own->drop = bridge->native->drop_scratch;
    const pl_part native = native_part(part);
    return bridge->native->encode_part(bridge->native_device, &native, &own->native_scratch);
}

/* The pages so far are shown before the device hears of a change. */
static void note_pdf_page(bridge_device *bridge, const pl_sheet *sheet)
{
    bridge_session *session = &bridge->session;
    if (bridge_changes_sheet(session, sheet)) {
        pl_buffer_printf(&session->code, "%u show_to ", (unsigned)bridge->pdf_pages);
        bridge_append_sheet(session, sheet);
    }
    bridge->pdf_pages++;
}

static pl_status write_part(void *device, const pl_part *part, pl_sink *sink)
{
    bridge_device *bridge = device;
    const pl_part native = native_part(part);
    pl_sink *target = bridge->pdf ? bridge->pdf : sink;
    PL_TRY(bridge->native->write_part
               ? bridge->native->write_part(bridge->native_device, &native, target)
               : pl_sink_write(target, part->bytes->bytes, part->bytes->size));
    if (bridge->pdf && part->index + 1 == part->count)
        note_pdf_page(bridge, &((const bridge_page *)part->page)->source->sheet);
    return PL_OK;
}

static void drop_page(void *device, void *work)
{
    const bridge_device *bridge = device;
    bridge_page *page = work;
    if (bridge->native->drop_page)
        bridge->native->drop_page(bridge->native_device, page->native_work);
    pl_free(page);
}

static void drop_scratch(void *scratch)
{
    bridge_scratch *own = scratch;
    if (own && own->drop && own->native_scratch)
        own->drop(own->native_scratch);
    pl_free(own);
}

static const pl_device_procedures procedures = {
    .open = open_device,
    .close = close_device,
    .begin_file = begin_file,
    .end_file = end_file,
    .accept_page = accept_page,
    .prepare_page = prepare_page,
    .encode_part = encode_part,
    .write_part = write_part,
    .drop_page = drop_page,
    .drop_scratch = drop_scratch,
};

static const pl_device_module devices[] = {
    {"gs",
     "any other device of Ghostscript",
     {.x_resolution = 72, .y_resolution = 72},
     &procedures,
     NULL},
    {0},
};

const pl_plugin platen_plugin = {PL_PLUGIN_ABI, NULL, devices};

const pl_bridge_names platen_device_names = {bridge_append_names};
