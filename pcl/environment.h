/* HP's "modified print environment": the settings that a reset restores to their defaults, and
 * that a macro call or an overlay saves and restores. */
#ifndef PCL_ENVIRONMENT_H
#define PCL_ENVIRONMENT_H

#include "pcl/font.h"
#include "pcl/layout.h"
#include "pcl/palette.h"
#include "pcl/print_model.h"
#include "pcl/raster.h"
#include "pcl/text.h"

typedef struct pcl_environment {
    pcl_layout layout;
    double unit; /* the PCL unit, in centipoints */
    pcl_text_settings text;
    pcl_font_settings fonts;
    pcl_print_model model;
    pl_point rectangle_size;
    pcl_raster_settings raster;
    pcl_colour_settings colour;
    pcl_id macro_id;
    int32_t readback_type, readback_unit;
} pcl_environment;

/* Sets the user default environment on this sheet, and homes the cursor. */
void pcl_default_environment(pcl_state *state, const pl_sheet *sheet);

/* A copy with references of its own, which pcl_restore_environment takes back. */
pcl_environment pcl_save_environment(const pcl_state *state);
void pcl_restore_environment(pcl_state *state, const pcl_environment *saved);

/* The part of ESC E that follows the eject: the default environment, without what was temporary. */
void pcl_reset(pcl_state *state, const pl_sheet *sheet);

#endif
