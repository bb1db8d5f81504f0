/* Macros: stored streams of PCL. */
#ifndef PCL_MACRO_H
#define PCL_MACRO_H

#include "pcl/macro_work.h"
#include "pcl/store.h"
#include "pl/base/buffer.h"

typedef struct pcl_macros {
    pcl_store store;
    bool is_recording;
    pl_buffer recording;
    pcl_macro_meter meter;
} pcl_macros;

void pcl_macros_init(pcl_macros *macros, pl_context *context);
void pcl_macros_release(pcl_macros *macros);
void pcl_reset_macros(pcl_macros *macros);

/* Whether a command is run, rather than recorded, during a definition. */
bool pcl_command_ends_macro(const pcl_command *command);

/* Runs the macro in the current environment. Warns if there is none. */
pl_status pcl_execute_macro(pcl_state *state, pcl_id id);

/* Makes `id` a second ID of the macro `existing`, and undoes that. */
pl_status pcl_associate_macro(pcl_state *state, pcl_id id, pcl_id existing);
void pcl_dissociate_macro(pcl_state *state, pcl_id id);

#endif
