/* The automatic overlay: a macro that runs, in an environment of its own, as each page ends. Its
 * marks are recorded as a form, which later pages share until something could make them differ. */
#ifndef PCL_OVERLAY_H
#define PCL_OVERLAY_H

#include "pcl/layout.h"
#include "pcl/store.h"

typedef struct pcl_overlay_form {
    const pl_page *form; /* NULL if there is none */
    uint64_t revision;   /* the interpreter's, when it was recorded */
    uint64_t font_generation;
    pl_matrix logical_to_device;
    pl_point logical_size;
} pcl_overlay_form;

typedef struct pcl_overlay {
    bool is_enabled;
    bool is_running;
    pcl_id id;
    pcl_overlay_form sides[2]; /* registration moves the front and the back opposite ways */
} pcl_overlay;

void pcl_enable_overlay(pcl_overlay *overlay, pcl_id id);

/* Also drops the forms. */
void pcl_disable_overlay(pcl_overlay *overlay);

/* Adds the overlay, if there is one, to the page in hand. */
pl_status pcl_apply_overlay(pcl_state *state);

#endif
