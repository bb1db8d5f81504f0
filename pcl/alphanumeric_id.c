/* The Alphanumeric ID command: names for fonts, macros and media types. */
#include <string.h>

#include "pcl/page.h"
#include "pcl/state.h"

enum {
    SET_FONT_ID = 0,
    ASSOCIATE_FONT = 1,
    SELECT_PRIMARY = 2,
    SELECT_SECONDARY = 3,
    SET_MACRO_ID = 4,
    ASSOCIATE_MACRO = 5,
    DISSOCIATE_FONT = 20,
    DISSOCIATE_MACRO = 21,
    SELECT_MEDIA = 100
};

static pl_status select_media(pcl_state *state, pl_bytes name)
{
    pl_sheet *sheet = &state->environment.layout.sheet;
    if (!pcl_owns_page(state))
        return PL_OK;
    PL_TRY(pcl_eject_page_if_marked(state));
    memset(sheet->media_type, 0, sizeof sheet->media_type);
    memcpy(sheet->media_type, name.data, PL_MIN(name.size, sizeof sheet->media_type - 1));
    pcl_home_cursor(state);
    return PL_OK;
}

static pl_status use_name(pcl_state *state, uint8_t operation, pcl_id id)
{
    pcl_environment *environment = &state->environment;
    switch (operation) {
    case SET_FONT_ID:
        environment->fonts.id = id;
        return PL_OK;
    case ASSOCIATE_FONT:
        state->revision++;
        return font_pcl_associate(state->fonts, pcl_font_id(environment->fonts.id), id.name);
    case SELECT_PRIMARY:
    case SELECT_SECONDARY:
        return pcl_select_font_by_id(state, operation == SELECT_SECONDARY, id);
    case SET_MACRO_ID:
        environment->macro_id = id;
        return PL_OK;
    case ASSOCIATE_MACRO:
        state->revision++;
        return pcl_associate_macro(state, environment->macro_id, id);
    default:
        return PL_OK;
    }
}

static pl_status run_operation(pcl_state *state, const pcl_command *command)
{
    if (command->data.size == 0)
        return PL_OK;
    const uint8_t operation = command->data.data[0];
    const pl_bytes name = {command->data.data + 1, command->data.size - 1};
    if (state->is_selecting_font && operation != SELECT_PRIMARY && operation != SELECT_SECONDARY)
        return PL_OK;
    if (operation == SELECT_MEDIA)
        return select_media(state, name);
    if (operation == DISSOCIATE_FONT) {
        state->revision++;
        font_pcl_dissociate(state->fonts, pcl_font_id(state->environment.fonts.id));
    } else if (operation == DISSOCIATE_MACRO) {
        state->revision++;
        pcl_dissociate_macro(state, state->environment.macro_id);
    } else if (name.size > 0) {
        pcl_id id;
        PL_TRY(pcl_id_of_name(&state->names, name, &id));
        return use_name(state, operation, id);
    }
    return PL_OK;
}

const pcl_command_row pcl_alphanumeric_commands[] = {
    {"&nW", "Alphanumeric ID", run_operation, PCL_HAS_DATA | PCL_SELECTS_FONT},
    {0},
};
