#include "pl/setup.h"

#include <string.h>

#include "pl/host_state.h"
#include "pl/modules.h"

/* --info and --dump draw nothing, and see a job as a colour printer would. */
static const pl_device_traits inspecting = {
    .x_resolution = 600, .y_resolution = 600, .colour = PL_RGB};

static bool same_text(const char *a, const char *b)
{
    return a && b ? strcmp(a, b) == 0 : a == b;
}

pl_status pl_setup_settings(pl_host *host)
{
    PL_TRY(pl_registry_load(&host->registry));
    return pl_settings_read(host->options, &host->registry, &host->settings);
}

pl_status pl_setup_open_standard_output(pl_host *host, pl_sink **sink)
{
    return pl_sink_open(host->context,
                        &(pl_destination){.name = "-", .standard_output = host->standard_output},
                        sink);
}

static pl_status configure_fonts(pl_host *host)
{
    font_directory_setup setup = host->settings.fonts;
    setup.renders_bitmaps = host->traits.wants_glyph_bitmaps;
    return host->fonts ? font_directory_configure(host->fonts, &setup)
                       : font_directory_new(host->context, &setup, &host->fonts);
}

pl_status pl_setup_fonts(pl_host *host)
{
    PL_TRY(pl_setup_settings(host));
    return configure_fonts(host);
}

static pl_status close_output(pl_host *host)
{
    const pl_status status = pl_output_close(host->output);
    host->output = NULL;
    host->pages = 0;
    return status;
}

static pl_status open_output(pl_host *host, const char *name, uint32_t files_before)
{
    const pl_settings *settings = &host->settings;
    const pl_device_module *module = pl_receiver_device();
    if (!host->receiver.callback)
        PL_TRY(pl_registry_device(&host->registry, name, &module));
    pl_output_setup setup = {.device = {host->context, host->options, module, name,
                                        settings->resolution.x > 0, module->traits,
                                        &host->receiver},
                             .file_name = settings->output_file,
                             .standard_output = host->standard_output,
                             .threads = settings->threads,
                             .files_before = files_before};
    if (setup.device.has_resolution) {
        setup.device.traits.x_resolution = settings->resolution.x;
        setup.device.traits.y_resolution = settings->resolution.y;
    }
    const pl_status status = pl_output_open(&setup, &host->output);
    if (status == PL_ERROR_USAGE && !host->receiver.callback)
        pl_registry_suggest_device(&host->registry, name);
    return status;
}

static pl_status choose_output(pl_host *host)
{
    const pl_settings *settings = &host->settings;
    const char *name =
        settings->device ? settings->device : pl_default_device(settings->output_file);
    name = pl_device_for_options(name, host->options);

    uint32_t files_before = 0;
    if (host->output) {
        const pl_output_setup *open = pl_output_state(host->output);
        const bool is_same_file = same_text(open->file_name, settings->output_file);
        files_before = is_same_file ? open->files_before : 0;
        if (!is_same_file || !same_text(open->device.name, name))
            PL_TRY(close_output(host));
    }
    if (!host->output)
        PL_TRY(open_output(host, name, files_before));

    host->traits = pl_output_state(host->output)->device.traits;
    if (settings->resolution.x > 0 && host->traits.takes_any_resolution) {
        host->traits.x_resolution = settings->resolution.x;
        host->traits.y_resolution = settings->resolution.y;
    }
    return PL_OK;
}

static pl_status open_back_channel(pl_host *host)
{
    const pl_settings *settings = &host->settings;
    pl_destination destination = {.name = settings->back_channel,
                                  .standard_output = host->standard_output};
    if (host->replies.write)
        destination = (pl_destination){.name = "-", .standard_output = host->replies};
    if (host->back_channel || !destination.name)
        return PL_OK;

    const char *output = settings->output_file  ? settings->output_file
                         : host->traits.is_text ? "-"
                                                : "";
    if (!host->replies.write &&
        (strcmp(output, destination.name) == 0 ||
         (pl_names_standard_output(output) && pl_names_standard_output(destination.name))))
        return pl_fail(host->context, PL_ERROR_USAGE,
                       "the back channel and the output cannot be the same file");
    PL_TRY(pl_sink_open(host->context, &destination, &host->back_channel));
    host->pjl.has_listener = true;
    return PL_OK;
}

static pl_status preset_pjl(pl_host *host)
{
    const pl_settings *settings = &host->settings;
    if (settings->paper == host->preset_paper && settings->pjl == host->preset_pjl)
        return PL_OK;
    host->preset_paper = settings->paper;
    host->preset_pjl = settings->pjl;
    for (pl_pjl_layer layer = 0; settings->paper && layer < PL_PJL_LAYER_COUNT; layer++)
        pl_pjl_set(&host->pjl.environment, layer, "PAPER", settings->paper->name);
    if (settings->pjl)
        PL_TRY(pl_pjl_run_preset(&host->pjl, settings->pjl));
    return pl_host_flush_replies(host);
}

pl_status pl_setup_for_input(pl_host *host)
{
    PL_TRY(pl_setup_settings(host));
    if (host->settings.mode == PL_MODE_RENDER) {
        PL_TRY(choose_output(host));
    } else {
        PL_TRY(close_output(host));
        host->traits = inspecting;
    }
    host->resolution = (pl_point){host->traits.x_resolution, host->traits.y_resolution};
    PL_TRY(configure_fonts(host));
    PL_TRY(open_back_channel(host));
    return preset_pjl(host);
}

pl_status pl_setup_close_outputs(pl_host *host)
{
    const pl_status output = close_output(host);
    const pl_status back_channel = pl_sink_close(host->back_channel, true);
    host->back_channel = NULL;
    host->pjl.has_listener = false;
    return output != PL_OK ? output : back_channel;
}
