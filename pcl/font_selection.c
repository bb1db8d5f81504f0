/* Chapter 8 of the PCL 5 manual: the commands that describe the primary and secondary fonts. */
#include <math.h>
#include <stdio.h>

#include "fonts/symbol_set.h"
#include "pcl/state.h"
#include "pl/base/diagnostics.h"

enum { COURIER = 4099, WEIGHT_MAX = 7, STYLE_MAX = 32767, SYMBOL_SET_NUMBER_MAX = 2047 };

static const double HEIGHT_MIN = 0.25, HEIGHT_MAX = 999.75;
static const double PITCH_MIN = 0.1, PITCH_MAX = 576;

static font_location default_location(char source)
{
    if (source == 'S')
        return FONT_SOFT;
    return source == 'C' || source == 'M' ? FONT_USER : FONT_INTERNAL;
}

/* At 600 dpi a scalable font outranks a 300 dpi download, which a job for an older printer, one
 * that names no resolution, does not expect. */
static int32_t printer_resolution(const pl_job *job)
{
    enum { FIRST_LASERJETS = 300 };
    return job->is_resolution_chosen ? job->printer_resolution : FIRST_LASERJETS;
}

static pcl_font_selection default_selection(pcl_state *state)
{
    const pl_job *job = pl_host_job(state->host);
    const uint16_t symbol_set = job->symbol_set ? job->symbol_set : FONT_ROMAN_8;
    font_request request = {.symbol_set = symbol_set,
                            .pitch = job->pitch,
                            .height = job->point_size,
                            .typeface = COURIER,
                            .resolution = printer_resolution(job)};
    const font_location location = default_location(job->font_source);
    if (location != FONT_INTERNAL || job->font_number > 0) {
        font *chosen = font_by_number(state->fonts, location, (uint32_t)job->font_number);
        if (chosen)
            font_choose(state->fonts, chosen, &request);
    }
    return (pcl_font_selection){.request = request};
}

void pcl_default_font_settings(pcl_state *state)
{
    const pcl_font_selection selection = default_selection(state);
    pcl_font_settings *fonts = &state->environment.fonts;
    *fonts = (pcl_font_settings){.selections = {selection, selection}};
    if (pl_host_job(state->host)->is_unicode_text)
        fonts->selections[1].request.symbol_set = FONT_UNICODE;
    pcl_font_changed(state);
}

/* The selection that is about to change. */
static pcl_font_selection *edit_selection(pcl_state *state, bool is_secondary)
{
    if (is_secondary == state->environment.fonts.is_secondary)
        pcl_font_reselected(state);
    return &state->environment.fonts.selections[is_secondary];
}

static font_request *edit_request(pcl_state *state, const pcl_command *command)
{
    pcl_font_selection *selection = edit_selection(state, command->parameter == ')');
    selection->is_by_id = false;
    return &selection->request;
}

/* A scalable font that was selected by its ID takes its size from the commands that follow. */
static font_request *edit_size(pcl_state *state, const pcl_command *command)
{
    pcl_font_selection *selection = edit_selection(state, command->parameter == ')');
    if (selection->is_by_id) {
        const font *by_id = font_pcl_find(state->fonts, pcl_font_id(selection->id));
        selection->is_by_id = by_id && font_attributes_of(by_id)->is_scalable;
    }
    return &selection->request;
}

static pl_status set_symbol_set(pcl_state *state, const pcl_command *command)
{
    if (command->integer >= 0 && command->integer <= SYMBOL_SET_NUMBER_MAX)
        edit_request(state, command)->symbol_set =
            FONT_SYMBOL_SET(command->integer, command->letter);
    return PL_OK;
}

static pl_status set_spacing(pcl_state *state, const pcl_command *command)
{
    if (command->integer == 0 || command->integer == 1)
        edit_request(state, command)->is_proportional = command->integer == 1;
    return PL_OK;
}

static pl_status set_pitch(pcl_state *state, const pcl_command *command)
{
    if (command->value != 0)
        edit_size(state, command)->pitch = PL_CLAMP(fabs(command->value), PITCH_MIN, PITCH_MAX);
    return PL_OK;
}

static pl_status set_height(pcl_state *state, const pcl_command *command)
{
    const double quarter_points = round(fabs(command->value) * 4);
    edit_size(state, command)->height = PL_CLAMP(quarter_points / 4, HEIGHT_MIN, HEIGHT_MAX);
    return PL_OK;
}

static pl_status set_style(pcl_state *state, const pcl_command *command)
{
    edit_request(state, command)->style = (uint16_t)PL_CLAMP(command->integer, 0, STYLE_MAX);
    return PL_OK;
}

static pl_status set_weight(pcl_state *state, const pcl_command *command)
{
    edit_request(state, command)->weight =
        (int8_t)PL_CLAMP(command->integer, -WEIGHT_MAX, WEIGHT_MAX);
    return PL_OK;
}

static pl_status set_typeface(pcl_state *state, const pcl_command *command)
{
    edit_request(state, command)->typeface = (uint16_t)PL_CLAMP(command->integer, 0, UINT16_MAX);
    return PL_OK;
}

pl_status pcl_report_missing_font(pcl_state *state)
{
    pcl_missing_font *missing = &state->missing_font;
    if (!missing->is_pending)
        return PL_OK;
    missing->is_pending = false;
    char text[PCL_ID_TEXT_SIZE];
    char wanted[PCL_ID_TEXT_SIZE + 16];
    snprintf(wanted, sizeof wanted, "font ID %s", pcl_id_text(missing->id, text));
    const uint64_t offset = pl_offset(state->context);
    pl_set_offset(state->context, missing->offset);
    pl_warn(state->context,
            "%s was never downloaded, so the current font is kept; name the file that downloads it "
            "before this job, or bind the ID to a font file in the font map",
            wanted);
    pl_set_offset(state->context, offset);
    return pl_host_note_missing_font(state->host, wanted, NULL);
}

static pl_status note_missing_font(pcl_state *state, bool is_secondary, pcl_id id)
{
    PL_TRY(pcl_report_missing_font(state));
    state->missing_font = (pcl_missing_font){true, is_secondary, id, pl_offset(state->context)};
    return state->is_selecting_font ? pcl_report_missing_font(state) : PL_OK;
}

pl_status pcl_select_font_by_id(pcl_state *state, bool is_secondary, pcl_id id)
{
    font *chosen = font_pcl_find(state->fonts, pcl_font_id(id));
    if (chosen == NULL)
        return note_missing_font(state, is_secondary, id);
    if (state->missing_font.is_secondary == is_secondary)
        state->missing_font.is_pending = false;
    pcl_font_selection *selection = edit_selection(state, is_secondary);
    font_choose(state->fonts, chosen, &selection->request);
    selection->is_by_id = true;
    selection->id = id;
    return PL_OK;
}

static pl_status select_by_id(pcl_state *state, const pcl_command *command)
{
    if (command->integer < 0 || command->integer > UINT16_MAX)
        return PL_OK;
    return pcl_select_font_by_id(state, command->parameter == ')',
                                 (pcl_id){.number = (uint64_t)command->integer});
}

static pl_status select_default(pcl_state *state, const pcl_command *command)
{
    enum { DEFAULT_FONT = 3 };
    if (command->integer == DEFAULT_FONT)
        *edit_selection(state, command->parameter == ')') = default_selection(state);
    return PL_OK;
}

/* From the first LaserJet: it sets the pitch of both fonts. */
static pl_status set_pitch_mode(pcl_state *state, const pcl_command *command)
{
    static const double pitches[] = {10, 0, 16.67, 0, 12};
    if ((size_t)command->integer >= PL_COUNT(pitches) || pitches[command->integer] == 0)
        return PL_OK;
    for (size_t i = 0; i < 2; i++) {
        pcl_font_selection *selection = edit_selection(state, i == 1);
        selection->is_by_id = false;
        selection->request.pitch = pitches[command->integer];
    }
    return PL_OK;
}

const pcl_command_row pcl_font_commands[] = {
    {"(X", "Primary Font Selection by ID", select_by_id, PCL_SELECTS_FONT},
    {")X", "Secondary Font Selection by ID", select_by_id, PCL_SELECTS_FONT},
    {"(@", "Primary Default Font", select_default, PCL_SELECTS_FONT},
    {")@", "Secondary Default Font", select_default, PCL_SELECTS_FONT},
    {"(?", "Primary Symbol Set", set_symbol_set, PCL_SELECTS_FONT},
    {")?", "Secondary Symbol Set", set_symbol_set, PCL_SELECTS_FONT},
    {"(sP", "Primary Spacing", set_spacing, PCL_SELECTS_FONT},
    {")sP", "Secondary Spacing", set_spacing, PCL_SELECTS_FONT},
    {"(sH", "Primary Pitch", set_pitch, PCL_SELECTS_FONT},
    {")sH", "Secondary Pitch", set_pitch, PCL_SELECTS_FONT},
    {"(sV", "Primary Height", set_height, PCL_SELECTS_FONT},
    {")sV", "Secondary Height", set_height, PCL_SELECTS_FONT},
    {"(sS", "Primary Style", set_style, PCL_SELECTS_FONT},
    {")sS", "Secondary Style", set_style, PCL_SELECTS_FONT},
    {"(sB", "Primary Stroke Weight", set_weight, PCL_SELECTS_FONT},
    {")sB", "Secondary Stroke Weight", set_weight, PCL_SELECTS_FONT},
    {"(sT", "Primary Typeface", set_typeface, PCL_SELECTS_FONT},
    {")sT", "Secondary Typeface", set_typeface, PCL_SELECTS_FONT},
    {"&kS", "Pitch Mode", set_pitch_mode, PCL_SELECTS_FONT},
    {"(sQ", "Primary Font Quality", NULL, 0},
    {")sQ", "Secondary Font Quality", NULL, 0},
    {0},
};
