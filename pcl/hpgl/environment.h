/* HP-GL/2's part of the print environment, which a macro call saves and restores. The polygon
 * buffer is no part of it. */
#ifndef PCL_HPGL_ENVIRONMENT_H
#define PCL_HPGL_ENVIRONMENT_H

#include "pcl/hpgl/state.h"

typedef struct hpgl_environment {
    hpgl_frame frame;
    hpgl_coordinates coordinates;
    hpgl_pen pen;
    hpgl_lines lines;
    hpgl_fills fills;
    hpgl_labels labels;
    bool is_transparent;
} hpgl_environment;

/* A copy with references of its own, which hpgl_restore_environment takes back. */
void hpgl_save_environment(const hpgl_state *hpgl, hpgl_environment *saved);
void hpgl_restore_environment(hpgl_state *hpgl, const hpgl_environment *saved);

#endif
