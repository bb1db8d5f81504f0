/* Chapter 4 of the PCL 5 manual: the commands that concern a whole job. */
#include "pcl/dispatch.h"
#include "pcl/hpgl/hpgl.h"
#include "pcl/page.h"
#include "pcl/state.h"

enum { COPIES_MAX = 32767, REGISTRATION_MAX = 32767 };

static pl_status reset(pcl_state *state, const pcl_command *command)
{
    (void)command;
    if (state->macro_depth > 0)
        return PL_OK;
    state->macros.is_recording = false;
    PL_TRY(pcl_finish_marks(state));
    PL_TRY(pcl_finish_sheet(state));
    const pl_sheet *defaults =
        state->visit ? &state->guest.default_sheet : &pl_host_job(state->host)->sheet;
    pcl_reset(state, pcl_owns_page(state) ? defaults : &state->environment.layout.sheet);
    return hpgl_reset_ends_job(state->hpgl) ? PL_END_OF_JOB : PL_OK;
}

/* Reached only from stored bytes and from PassThrough: elsewhere a UEL ends the job. */
static pl_status exit_language(pcl_state *state, const pcl_command *command)
{
    return pcl_command_is_uel(command) ? reset(state, command) : PL_OK;
}

static pl_status set_copies(pcl_state *state, const pcl_command *command)
{
    if (command->integer >= 1)
        state->environment.layout.sheet.copies = (uint32_t)PL_MIN(command->integer, COPIES_MAX);
    return PL_OK;
}

static pl_status set_duplex(pcl_state *state, const pcl_command *command)
{
    if (command->integer < PL_SIMPLEX || command->integer > PL_DUPLEX_SHORT_EDGE)
        return PL_OK;
    pl_sheet *sheet = &state->environment.layout.sheet;
    const pl_duplex duplex = (pl_duplex)command->integer;
    /* Drivers repeat the mode on every page, which must not turn back sides into fronts. */
    PL_TRY(duplex == sheet->duplex ? pcl_eject_page_if_marked(state) : pcl_finish_sheet(state));
    sheet->duplex = duplex;
    pcl_home_cursor(state);
    return PL_OK;
}

static pl_status select_side(pcl_state *state, const pcl_command *command)
{
    enum { NEXT_SIDE, FRONT_SIDE, BACK_SIDE };
    if (command->integer < NEXT_SIDE || command->integer > BACK_SIDE)
        return PL_OK;
    PL_TRY(pcl_eject_page_if_marked(state));
    pl_sheet *sheet = &state->environment.layout.sheet;
    if (sheet->duplex != PL_SIMPLEX && command->integer != NEXT_SIDE) {
        sheet->is_back_side = command->integer == BACK_SIDE;
        pcl_update_geometry(state);
    }
    pcl_home_cursor(state);
    return PL_OK;
}

static pl_status set_registration(pcl_state *state, const pcl_command *command)
{
    pl_point *registration = &state->environment.layout.registration;
    const double offset = PL_CLAMP(command->value, -REGISTRATION_MAX, REGISTRATION_MAX);
    PL_TRY(pcl_draw_underline(state));
    *(command->letter == 'U' ? &registration->x : &registration->y) = offset * PCL_DECIPOINT;
    pcl_update_geometry(state);
    return PL_OK;
}

static pl_status set_output_bin(pcl_state *state, const pcl_command *command)
{
    if (command->integer >= 0)
        state->environment.layout.sheet.destination = (uint32_t)command->integer;
    return PL_OK;
}

/* The units that HP allows divide 7200. Any other value takes the relatively nearest of them. */
static pl_status set_unit(pcl_state *state, const pcl_command *command)
{
    enum { FEWEST_UNITS = 96 };
    const int32_t wanted = PL_CLAMP(command->integer, FEWEST_UNITS, PCL_INCH);
    int32_t below = wanted;
    int32_t above = wanted;
    while (PCL_INCH % below != 0)
        below--;
    while (PCL_INCH % above != 0)
        above++;
    const bool is_nearer_below = (wanted - below) * above < (above - wanted) * below;
    state->environment.unit = (double)PCL_INCH / (is_nearer_below ? below : above);
    pcl_font_changed(state);
    return PL_OK;
}

const pcl_command_row pcl_job_commands[] = {
    {"E", "Printer Reset", reset, PCL_IN_HPGL},
    {"%X", "Universal Exit Language", exit_language, PCL_IN_HPGL},
    {"&lX", "Number of Copies", set_copies, PCL_PAGE_STATE},
    {"&lS", "Simplex/Duplex Print", set_duplex, PCL_PAGE_STATE},
    {"&aG", "Duplex Page Side Selection", select_side, PCL_PAGE_STATE},
    {"&lU", "Left Offset Registration", set_registration, 0},
    {"&lZ", "Top Offset Registration", set_registration, 0},
    {"&lG", "Output Bin Selection", set_output_bin, PCL_PAGE_STATE},
    {"&uD", "Unit of Measure", set_unit, 0},
    {"&lT", "Job Separation", NULL, 0},
    {"&bW", "AppleTalk Configuration", NULL, PCL_HAS_DATA},
    {"*oW", "Driver Configuration", NULL, PCL_HAS_DATA},
    {"*oM", "Print Quality", NULL, 0},
    {"*oQ", "Mechanical Print Quality", NULL, 0},
    {"*oD", "Ink Depletion", NULL, 0},
    {"*rQ", "Raster Graphics Quality", NULL, 0},
    {"&kW", "Print Head Direction", NULL, 0},
    {"z", "Self-Test", NULL, 0},
    {0},
};
