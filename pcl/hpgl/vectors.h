/* The pen's movements. They add to the line being drawn, or in polygon mode to the polygon. Points
 * are in plotter space. */
#ifndef PCL_HPGL_VECTORS_H
#define PCL_HPGL_VECTORS_H

#include "pcl/hpgl/state.h"

/* Puts the line so far on the page. The pen stays as it is. */
pl_status hpgl_draw_line(hpgl_state *hpgl);

/* Moves the pen, and the carriage-return point, without a trace. No line may be pending. */
void hpgl_place_pen(hpgl_state *hpgl, pl_point point);

/* Lowers or lifts the pen. */
pl_status hpgl_lower_pen(hpgl_state *hpgl, bool is_down);

/* Moves the pen, up or down as it is. */
pl_status hpgl_move_pen(hpgl_state *hpgl, pl_point to);

/* The same, to a point that takes a symbol in symbol mode. */
pl_status hpgl_plot_to(hpgl_state *hpgl, pl_point to);

#endif
