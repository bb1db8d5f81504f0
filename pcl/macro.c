#include "pcl/macro.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "pcl/dispatch.h"
#include "pcl/hpgl/environment.h"
#include "pcl/state.h"
#include "pl/base/diagnostics.h"

typedef enum macro_control {
    START_DEFINITION,
    STOP_DEFINITION,
    EXECUTE,
    CALL,
    ENABLE_OVERLAY,
    DISABLE_OVERLAY,
    DELETE_ALL,
    DELETE_TEMPORARY,
    DELETE_ONE,
    MAKE_TEMPORARY,
    MAKE_PERMANENT
} macro_control;

typedef struct macro {
    pl_object object;
    uint64_t number; /* the one that it was defined under */
    size_t size;
    uint8_t bytes[];
} macro;

void pcl_macros_init(pcl_macros *macros, pl_context *context)
{
    pcl_store_init(&macros->store, context);
    macros->recording.context = context;
}

void pcl_reset_macros(pcl_macros *macros)
{
    macros->is_recording = false;
    pl_buffer_release(&macros->recording);
    pcl_store_delete_temporary(&macros->store);
}

void pcl_macros_release(pcl_macros *macros)
{
    pcl_reset_macros(macros);
    pcl_store_delete_all(&macros->store);
}

bool pcl_command_ends_macro(const pcl_command *command)
{
    if (command->parameter == 0)
        return command->letter == 'E';
    return pcl_command_is_uel(command) ||
           (command->parameter == '&' && command->group == 'f' && command->letter == 'X' &&
            command->integer == STOP_DEFINITION);
}

static pl_status store_macro(pcl_state *state, pcl_id id, pl_bytes bytes)
{
    macro *made = pl_object_new(state->context, sizeof(macro) + bytes.size, NULL);
    if (made == NULL)
        return PL_ERROR_MEMORY;
    made->number = id.number;
    made->size = bytes.size;
    if (bytes.size > 0)
        memcpy(made->bytes, bytes.data, bytes.size);
    const pl_status status = pcl_store_add(&state->macros.store, id.number, made);
    pl_drop(made);
    return status;
}

static pl_status stop_definition(pcl_state *state)
{
    pl_buffer *recording = &state->macros.recording;
    if (!state->macros.is_recording)
        return PL_OK;
    state->macros.is_recording = false;
    const pl_status status = store_macro(state, state->environment.macro_id,
                                         (pl_bytes){recording->bytes, recording->size});
    pl_buffer_release(recording);
    return status;
}

/* A printer with a disk also looks for a macro in this folder of PJL's file system. */
static pl_status load_from_disk(pcl_state *state, pcl_id id)
{
    char path[128];
    pl_bytes contents;
    if (id.name.size == 0)
        snprintf(path, sizeof path, "0:\\pcl\\macros\\%" PRIu64, id.number);
    else
        snprintf(path, sizeof path, "0:\\pcl\\macros\\%.*s", (int)PL_MIN(id.name.size, 100),
                 (const char *)id.name.data);
    return pl_host_file(state->host, path, &contents) ? store_macro(state, id, contents) : PL_OK;
}

/* Sets `*found` to NULL, with a warning, if there is no such macro. */
static pl_status find_macro(pcl_state *state, pcl_id id, const macro **found)
{
    if (pcl_store_find(&state->macros.store, id.number) == NULL)
        PL_TRY(load_from_disk(state, id));
    *found = pcl_store_find(&state->macros.store, id.number);
    char text[PCL_ID_TEXT_SIZE];
    if (*found == NULL)
        pl_warn(state->context,
                "macro %s was never downloaded, so its part of the page is missing; name the file "
                "that defines it, as a permanent macro, before this job",
                pcl_id_text(id, text));
    return PL_OK;
}

pl_status pcl_execute_macro(pcl_state *state, pcl_id id)
{
    const macro *found = NULL;
    PL_TRY(find_macro(state, id, &found));
    if (found == NULL)
        return PL_OK;
    PL_TRY(pl_host_charge_replay(state->host, state->macro_depth + 1, found->size));
    PL_TRY(pcl_charge_marks(state, state->macro_depth == 0));
    pl_keep(found);
    state->macro_depth++;
    const pl_status status = pcl_run_stored(state, (pl_bytes){found->bytes, found->size});
    state->macro_depth--;
    pl_drop(found);
    return status == PL_OK ? pcl_charge_marks(state, false) : status;
}

/* A called macro may have ejected pages or changed the paper, which cannot be undone. */
static void keep_page_changes(const pcl_state *state, pcl_layout *saved)
{
    const pcl_layout *layout = &state->environment.layout;
    if (layout->sheet.width != saved->sheet.width || layout->sheet.height != saved->sheet.height ||
        layout->sheet.orientation != saved->sheet.orientation)
        *saved = *layout;
    saved->sheet.is_back_side = layout->sheet.is_back_side;
}

static pl_status call_macro(pcl_state *state, pcl_id id)
{
    PL_TRY(pcl_charge_work(state, PCL_COST_OF_COMMAND));
    PL_TRY(pcl_draw_underline(state));
    hpgl_environment saved_hpgl;
    hpgl_save_environment(state->hpgl, &saved_hpgl);
    pcl_environment saved = pcl_save_environment(state);
    pl_status status = pcl_execute_macro(state, id);
    if (status == PL_OK)
        status = pcl_finish_marks(state);
    keep_page_changes(state, &saved.layout);
    pcl_restore_environment(state, &saved);
    hpgl_restore_environment(state->hpgl, &saved_hpgl);
    return status;
}

pl_status pcl_associate_macro(pcl_state *state, pcl_id id, pcl_id existing)
{
    const macro *found = NULL;
    PL_TRY(find_macro(state, existing, &found));
    return found ? pcl_store_add(&state->macros.store, id.number, found) : PL_OK;
}

void pcl_dissociate_macro(pcl_state *state, pcl_id id)
{
    const macro *found = pcl_store_find(&state->macros.store, id.number);
    if (found && found->number != id.number)
        pcl_store_delete(&state->macros.store, id.number);
}

static pl_status manage_macros(pcl_state *state, int32_t control, pcl_id id)
{
    pcl_store *store = &state->macros.store;
    pl_status status = PL_OK;
    const bool had_overlay = pcl_store_find(store, state->overlay.id.number) != NULL;
    if (control == DELETE_ALL)
        pcl_store_delete_all(store);
    else if (control == DELETE_TEMPORARY)
        pcl_store_delete_temporary(store);
    else if (control == DELETE_ONE)
        pcl_store_delete(store, id.number);
    else if (control == MAKE_TEMPORARY || control == MAKE_PERMANENT)
        status = pcl_store_set_permanent(store, id.number, control == MAKE_PERMANENT);
    if (had_overlay && pcl_store_find(store, state->overlay.id.number) == NULL)
        pcl_disable_overlay(&state->overlay);
    return status;
}

static pl_status control_macro(pcl_state *state, const pcl_command *command)
{
    const pcl_id id = state->environment.macro_id;
    if (command->integer == EXECUTE)
        return pcl_execute_macro(state, id);
    if (command->integer == CALL)
        return call_macro(state, id);
    /* "Other than call and execute, no macro control operations may occur within a macro." */
    if (state->macro_depth > 0)
        return PL_OK;
    switch (command->integer) {
    case START_DEFINITION:
        state->macros.is_recording = true;
        pl_buffer_clear(&state->macros.recording);
        return PL_OK;
    case STOP_DEFINITION:
        state->revision++;
        return stop_definition(state);
    case ENABLE_OVERLAY:
        pcl_enable_overlay(&state->overlay, id);
        return PL_OK;
    case DISABLE_OVERLAY:
        state->overlay.is_enabled = false;
        return PL_OK;
    default:
        state->revision++;
        return manage_macros(state, command->integer, id);
    }
}

static pl_status set_macro_id(pcl_state *state, const pcl_command *command)
{
    if (command->integer >= 0)
        state->environment.macro_id = (pcl_id){.number = (uint64_t)command->integer};
    return PL_OK;
}

const pcl_command_row pcl_macro_commands[] = {
    {"&fY", "Macro ID", set_macro_id, 0},
    {"&fX", "Macro Control", control_macro, 0},
    {0},
};
