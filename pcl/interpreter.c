#include "pcl/interpreter.h"

#include <strings.h>

#include "pcl/dispatch.h"
#include "pcl/hpgl/hpgl.h"
#include "pcl/page.h"
#include "pcl/state.h"
#include "pl/base/diagnostics.h"

static pl_status open_as(pl_host *host, pcl_personality personality, void **language)
{
    pl_context *context = pl_host_context(host);
    pcl_state *state = PL_NEW(context, pcl_state);
    if (state == NULL)
        return PL_ERROR_MEMORY;
    state->host = host;
    state->context = context;
    state->fonts = pl_host_fonts(host);
    state->personality = personality;
    state->names.by_text.chains.context = context;
    pcl_command_table_build(&state->commands);
    pcl_raster_init(&state->raster, context);
    pcl_macros_init(&state->macros, context);
    pcl_store_init(&state->patterns.store, context);
    pl_status status = pcl_palettes_init(&state->palettes, context);
    if (status == PL_OK)
        status = hpgl_new(context, state, &state->hpgl);
    if (status != PL_OK) {
        pcl_close(state);
        return status;
    }
    *language = state;
    return PL_OK;
}

pl_status pcl_open(pl_host *host, void **language)
{
    return open_as(host, PCL_5C, language);
}

pl_status pcl_open_rtl(pl_host *host, void **language)
{
    return open_as(host, PCL_RTL, language);
}

void pcl_close(void *language)
{
    pcl_state *state = language;
    if (state->hpgl)
        hpgl_drop(state->hpgl);
    pl_drop(state->page);
    pcl_release_colour_settings(&state->environment.colour);
    pcl_current_font_release(&state->font);
    pcl_raster_release(&state->raster);
    pcl_macros_release(&state->macros);
    pcl_disable_overlay(&state->overlay);
    pcl_patterns_release(&state->patterns);
    pcl_palettes_release(&state->palettes);
    pcl_names_release(&state->names);
    pl_free(state);
}

/* A monochrome device gets a monochrome printer, unless -l says otherwise. */
static pcl_personality chosen_personality(pl_host *host)
{
    const char *name = pl_options_string(pl_host_options(host), "Personality");
    if (name && strcasecmp(name, "PCL5C") == 0)
        return PCL_5C;
    if (name && strcasecmp(name, "PCL5E") == 0)
        return PCL_5E;
    return pl_host_device(host)->colour == PL_MONO ? PCL_5E : PCL_5C;
}

pl_status pcl_begin_job(void *language)
{
    pcl_state *state = language;
    if (state->personality != PCL_RTL)
        state->personality = chosen_personality(state->host);
    state->is_tracing = pl_host_is_tracing(state->host);
    state->scanner = (pcl_scanner){0};
    pcl_forget_device_patterns(&state->patterns);
    pcl_reset(state, &pl_host_job(state->host)->sheet);
    if (state->personality != PCL_RTL)
        return PL_OK;
    state->is_in_hpgl = true;
    return hpgl_enter(state->hpgl, 0, pcl_cursor_on_device(state));
}

pl_status pcl_feed(void *language, pl_input *input)
{
    pcl_state *state = language;
    return pcl_run(state, &state->scanner, input);
}

static pl_status deliver_last_page(pcl_state *state)
{
    const pl_status finished = pcl_finish_marks(state);
    if (finished == PL_STOPPED || finished == PL_ERROR_IO)
        return finished;
    const pl_status ejected = pcl_eject_page_if_marked(state);
    return finished != PL_OK ? finished : ejected;
}

pl_status pcl_end_job(void *language, pl_status outcome)
{
    pcl_state *state = language;
    pl_status status = pcl_report_missing_font(state);
    if (state->macros.is_recording && outcome == PL_OK)
        status = pl_fail(state->context, PL_ERROR_DATA,
                         "the job is cut short inside a macro definition");
    else if (state->scanner.parameter != 0 && outcome == PL_OK)
        status =
            pl_fail(state->context, PL_ERROR_DATA, "the job is cut short inside a PCL command");
    else if (state->is_in_hpgl && outcome == PL_OK && status == PL_OK)
        status = hpgl_check_end_of_file(state->hpgl);
    state->macros.is_recording = false;
    if (outcome == PL_ERROR_LIMIT || outcome == PL_ERROR_MEMORY)
        pcl_disable_overlay(&state->overlay);
    if (outcome != PL_STOPPED && outcome != PL_ERROR_IO) {
        const pl_status delivered = deliver_last_page(state);
        status = delivered != PL_OK ? delivered : status;
    }
    pcl_discard_page(state);
    pcl_reset(state, &pl_host_job(state->host)->sheet);
    return status;
}
