/* Chapters 9 to 11 of the PCL 5 manual: downloads of fonts and symbol sets, which fonts/ reads. */
#include "pcl/state.h"

static bool is_16_bit(const pcl_command *command)
{
    return command->integer >= 0 && command->integer <= UINT16_MAX;
}

static font_id current_id(const pcl_state *state)
{
    return pcl_font_id(state->environment.fonts.id);
}

static pl_status set_font_id(pcl_state *state, const pcl_command *command)
{
    if (is_16_bit(command))
        state->environment.fonts.id = (pcl_id){.number = (uint64_t)command->integer};
    return PL_OK;
}

static pl_status set_character_code(pcl_state *state, const pcl_command *command)
{
    if (is_16_bit(command))
        state->environment.fonts.character_code = (uint32_t)command->integer;
    return PL_OK;
}

static pl_status set_symbol_set_code(pcl_state *state, const pcl_command *command)
{
    if (is_16_bit(command))
        state->environment.fonts.symbol_set_code = (uint16_t)command->integer;
    return PL_OK;
}

static pl_status control_fonts(pcl_state *state, const pcl_command *command)
{
    if (command->integer == FONT_COPY_CURRENT)
        PL_TRY(pcl_choose_font(state));
    return font_pcl_control(state->fonts, command->integer, current_id(state),
                            state->environment.fonts.character_code, state->font.choice.font);
}

static pl_status download_header(pcl_state *state, const pcl_command *command)
{
    return font_pcl_add_font(state->fonts, current_id(state), command->data);
}

static pl_status download_character(pcl_state *state, const pcl_command *command)
{
    return font_pcl_add_character(state->fonts, current_id(state),
                                  state->environment.fonts.character_code, command->data);
}

static pl_status define_symbol_set(pcl_state *state, const pcl_command *command)
{
    return font_pcl_add_symbol_set(state->fonts, state->environment.fonts.symbol_set_code,
                                   command->data);
}

static pl_status control_symbol_sets(pcl_state *state, const pcl_command *command)
{
    font_pcl_control_symbol_sets(state->fonts, command->integer,
                                 state->environment.fonts.symbol_set_code);
    return PL_OK;
}

const pcl_command_row pcl_soft_font_commands[] = {
    {"*cD", "Font ID", set_font_id, PCL_SELECTS_FONT},
    {"*cE", "Character Code", set_character_code, PCL_SELECTS_FONT},
    {"*cF", "Font Control", control_fonts, PCL_LASTING | PCL_COSTLY | PCL_SELECTS_FONT},
    {")sW", "Font Header", download_header, PCL_HAS_DATA | PCL_LASTING | PCL_SELECTS_FONT},
    {"(sW", "Character Descriptor and Data", download_character,
     PCL_HAS_DATA | PCL_LASTING | PCL_SELECTS_FONT},
    {"*cR", "Symbol Set ID Code", set_symbol_set_code, PCL_SELECTS_FONT},
    {"(fW", "Define Symbol Set", define_symbol_set, PCL_HAS_DATA | PCL_LASTING | PCL_SELECTS_FONT},
    {"*cS", "Symbol Set Control", control_symbol_sets, PCL_LASTING | PCL_SELECTS_FONT},
    {0},
};
