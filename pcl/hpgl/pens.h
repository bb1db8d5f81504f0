/* Pens: the entries of PCL's active palette, each with a width. */
#ifndef PCL_HPGL_PENS_H
#define PCL_HPGL_PENS_H

#include "pcl/hpgl/state.h"

/* SP, and PE's pen flag. */
pl_status hpgl_take_pen(hpgl_state *hpgl, int32_t number);

/* In plotter units. */
double hpgl_width_of_pen(const hpgl_state *hpgl, uint32_t number);

pl_rgb hpgl_colour_of_pen(hpgl_state *hpgl, uint32_t number);

pl_status hpgl_default_pen_widths(hpgl_state *hpgl);

#endif
