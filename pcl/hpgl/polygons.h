/* The polygon buffer, which polygon mode, rectangles and wedges write, and FP and EP draw. */
#ifndef PCL_HPGL_POLYGONS_H
#define PCL_HPGL_POLYGONS_H

#include "pcl/hpgl/state.h"

/* Empties the buffer and leaves polygon mode. */
void hpgl_clear_polygon(hpgl_state *hpgl);

/* In polygon mode: a line to one point, or a curve through three. */
pl_status hpgl_add_side(hpgl_state *hpgl, const pl_point *points, uint32_t count);

/* Closes any subpolygon being defined, and adds a closed figure. */
pl_status hpgl_add_subpolygon(hpgl_state *hpgl, const pl_outline *figure);

pl_status hpgl_fill_stored_polygon(hpgl_state *hpgl, pl_fill_rule rule);

#endif
