#include "pcl/guest.h"

#include <string.h>

#include "pcl/dispatch.h"
#include "pcl/hpgl/hpgl.h"
#include "pcl/interpreter.h"
#include "pcl/page.h"
#include "pcl/state.h"

enum { PASSTHROUGH_MARGIN = PCL_INCH / 6 };

static pl_status begin_session(void *language)
{
    pcl_state *state = language;
    PL_TRY(pcl_begin_job(state));
    /* The supplement gives the data to PCL 5c, whatever the device. */
    state->personality = PCL_5C;
    return PL_OK;
}

static void forget_halftones(pcl_guest_memory *guest)
{
    for (size_t kind = 0; kind < PL_OBJECT_KIND_COUNT; kind++)
        pl_drop(guest->halftones[kind].dither);
}

static void end_session(void *language)
{
    pcl_state *state = language;
    forget_halftones(&state->guest);
    state->guest = (pcl_guest_memory){0};
    pcl_reset(state, &pl_host_job(state->host)->sheet);
}

static void adopt_halftones(pcl_state *state, const pl_guest_visit *visit)
{
    forget_halftones(&state->guest);
    for (size_t kind = 0; kind < PL_OBJECT_KIND_COUNT; kind++) {
        state->guest.halftones[kind] = visit->halftones[kind];
        state->guest.controls[kind] = visit->controls[kind];
        pl_keep(visit->halftones[kind].dither);
    }
    state->revision++;
}

static bool has_same_shape(const pl_sheet *a, const pl_sheet *b)
{
    return a->width == b->width && a->height == b->height && a->orientation == b->orientation;
}

/* The default picture frame is as high as the text area. */
static void fit_frame_to_margins(pcl_state *state)
{
    const pcl_layout *layout = &state->environment.layout;
    const pl_point corner = {0, layout->top_margin};
    hpgl_reset_frame(state->hpgl);
    hpgl_set_frame_anchor(state->hpgl, pl_transform(&state->geometry.logical_to_device, corner));
    hpgl_set_frame_height(state->hpgl, layout->text_length / PCL_DECIPOINT);
}

static void adopt_page(pcl_state *state, const pl_sheet *sheet)
{
    pcl_layout *layout = &state->environment.layout;
    const bool keeps_shape = state->guest.has_visited && has_same_shape(&layout->sheet, sheet);
    if (keeps_shape) {
        layout->sheet = *sheet;
        pcl_update_geometry(state);
    } else {
        pcl_set_sheet(state, sheet);
    }
    layout->top_margin = PL_MIN(PASSTHROUGH_MARGIN, state->geometry.print_size.y);
    layout->text_length = PL_MAX(state->geometry.print_size.y - 2 * PASSTHROUGH_MARGIN, 0);
    if (!keeps_shape)
        fit_frame_to_margins(state);
    state->guest.default_sheet = pl_host_job(state->host)->sheet;
    state->guest.default_sheet.width = sheet->width;
    state->guest.default_sheet.height = sheet->height;
}

static pl_status enter(void *language, pl_guest_visit *visit)
{
    pcl_state *state = language;
    state->visit = visit;
    state->page = visit->page;
    adopt_halftones(state, visit);
    if (!state->guest.has_visited) {
        if (visit->units_per_inch.x > 0)
            state->environment.unit = PCL_INCH / visit->units_per_inch.x;
        state->environment.model.is_grid_centred = true;
        pcl_font_changed(state);
    }
    if (visit->is_new_page)
        adopt_page(state, &visit->page->sheet);
    state->guest.has_visited = true;
    if (visit->has_cursor)
        pcl_take_foreign_cursor(state, visit->cursor);
    else if (visit->is_new_page)
        pcl_home_cursor(state);
    if (state->is_in_hpgl)
        return hpgl_enter(state->hpgl, 0, pcl_cursor_on_device(state));
    return PL_OK;
}

static pl_status leave(void *language)
{
    pcl_state *state = language;
    const bool was_in_hpgl = state->is_in_hpgl;
    pl_status status = pcl_finish_marks(state);
    state->is_in_hpgl = was_in_hpgl;
    state->scanner = (pcl_scanner){0};
    state->guest.pjl_place = PCL_PAST_PJL;
    pl_page *page = NULL;
    if (status == PL_OK)
        status = pcl_get_page(state, &page);
    if (status == PL_OK && state->visit->guest_owns_page)
        pcl_label_page(state);
    state->visit->page = state->page;
    state->page = NULL;
    state->visit = NULL;
    return status;
}

static pl_status finish_page(void *language, pl_page *page)
{
    pcl_state *state = language;
    state->page = page;
    const pl_status status = pcl_apply_overlay(state);
    state->page = NULL;
    return status;
}

static pl_status select_font(void *language, pl_bytes selection, font_choice *choice)
{
    pcl_state *state = language;
    const bool was_in_hpgl = state->is_in_hpgl;
    const bool was_recording = state->macros.is_recording;
    const bool displayed_functions = state->environment.text.displays_functions;
    /* The string is for the primary font, unless it shifts out itself. */
    PL_TRY(pcl_run_control_code(state, PCL_SHIFT_IN));
    state->is_in_hpgl = state->macros.is_recording = false;
    state->environment.text.displays_functions = false;
    state->is_selecting_font = true;
    const pl_status status = pcl_run_stored(state, selection);
    state->is_selecting_font = false;
    state->is_in_hpgl = was_in_hpgl;
    state->macros.is_recording = was_recording;
    state->environment.text.displays_functions = displayed_functions;
    PL_TRY(status);
    PL_TRY(pcl_choose_font(state));
    *choice = state->font.choice;
    return PL_OK;
}

/* A job that was wrapped whole still has its PJL, which is not text to print. Returns whether PCL
 * comes next; if not, more bytes are needed. */
static bool skip_pjl(pcl_pjl_place *place, pl_input *input)
{
    static const char prefix[] = "@PJL";
    while (*place != PCL_PAST_PJL && input->next < input->end) {
        if (*place == PCL_BEFORE_PJL_LINE) {
            const size_t size = PL_MIN((size_t)(input->end - input->next), strlen(prefix));
            const bool agrees = memcmp(input->next, prefix, size) == 0;
            const bool is_whole = size == strlen(prefix);
            if (agrees && !is_whole && !input->is_last)
                break;
            *place = agrees && is_whole ? PCL_IN_PJL_LINE : PCL_PAST_PJL;
        } else if (*input->next == PCL_ESCAPE) {
            *place = PCL_PAST_PJL;
        } else if (*input->next++ == '\n') {
            *place = PCL_BEFORE_PJL_LINE;
        }
    }
    return *place == PCL_PAST_PJL;
}

/* The job is XL's, so a UEL only resets PCL. */
static pl_status run_across_uels(pcl_state *state, pl_input *input)
{
    while (skip_pjl(&state->guest.pjl_place, input)) {
        const pl_status status = pcl_feed(state, input);
        if (status != PL_END_OF_JOB)
            return status;
        input->next += PL_UEL_SIZE;
        PL_TRY(pcl_run_stored(state, (pl_bytes){(const uint8_t *)PL_UEL, PL_UEL_SIZE}));
        state->guest.pjl_place = PCL_BEFORE_PJL_LINE;
    }
    return PL_OK;
}

static pl_status feed(void *language, pl_input *input)
{
    pcl_state *state = language;
    const pl_status status = run_across_uels(state, input);
    state->visit->page = state->page;
    return status;
}

const pl_guest_procedures pcl_guest_procedures = {
    .begin_session = begin_session,
    .end_session = end_session,
    .enter = enter,
    .feed = feed,
    .leave = leave,
    .finish_page = finish_page,
    .select_font = select_font,
};
