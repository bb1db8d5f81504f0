/* PJL's variables, in their three layers. A name that is not in the table is a vendor's own. */
#ifndef PL_PJL_ENVIRONMENT_H
#define PL_PJL_ENVIRONMENT_H

#include "pl/host.h"

/* Each layer is reset from the one before it. */
typedef enum pl_pjl_layer {
    PL_PJL_FACTORY, /* with -J and -sPAPERSIZE applied */
    PL_PJL_DEFAULT,
    PL_PJL_CURRENT,
    PL_PJL_LAYER_COUNT
} pl_pjl_layer;

enum { PL_PJL_MOST_VARIABLES = 48, PL_PJL_SETTING_SIZE = 84 };

typedef struct pl_pjl_setting {
    bool is_chosen; /* false while it has the built-in value */
    char text[PL_PJL_SETTING_SIZE];
} pl_pjl_setting;

/* Starts zeroed. */
typedef struct pl_pjl_environment {
    pl_pjl_setting layers[PL_PJL_LAYER_COUNT][PL_PJL_MOST_VARIABLES];
} pl_pjl_environment;

/* NULL for an unknown name. */
const char *pl_pjl_get(const pl_pjl_environment *environment, pl_pjl_layer layer, const char *name);

/* The current value, or NULL if nothing has set it. */
const char *pl_pjl_get_chosen(const pl_pjl_environment *environment, const char *name);

/* False if the name is known and the value is not one of its own. */
bool pl_pjl_set(pl_pjl_environment *environment, pl_pjl_layer layer, const char *name,
                const char *value);

/* Resets `layer` and those after it. */
void pl_pjl_reset(pl_pjl_environment *environment, pl_pjl_layer layer);

/* Fills in the members of `job` that PJL's variables decide. */
void pl_pjl_describe_job(const pl_pjl_environment *environment, pl_job *job);

/* Appends the body of INFO VARIABLES. */
void pl_pjl_list_variables(const pl_pjl_environment *environment, pl_buffer *reply);

/* Appends `heading` and the list of paper sizes, without a last line end. */
void pl_pjl_list_papers(pl_buffer *reply, const char *heading);

#endif
