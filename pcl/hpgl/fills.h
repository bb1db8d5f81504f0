/* Areas with the current pen and fill type. */
#ifndef PCL_HPGL_FILLS_H
#define PCL_HPGL_FILLS_H

#include "pcl/hpgl/state.h"

/* DF. It also releases the raster fills. */
void hpgl_default_fills(hpgl_state *hpgl);

/* In plotter units. */
double hpgl_hatch_spacing(const hpgl_state *hpgl, const hpgl_hatch *hatch);

/* Before the units change: spacings given in the old ones keep their size. */
void hpgl_fix_hatch_spacing(hpgl_state *hpgl);

/* Fills an outline of plotter space, which may be in the scratch path `shape`. */
pl_status hpgl_fill(hpgl_state *hpgl, const pl_outline *outline, pl_fill_rule rule);

#endif
