/* Lines with the current pen, width, ends, joins and line type. */
#ifndef PCL_HPGL_LINES_H
#define PCL_HPGL_LINES_H

#include "pcl/hpgl/state.h"

/* DF. */
void hpgl_default_lines(hpgl_state *hpgl);

/* The pattern of the current line type, which is neither solid nor 0. */
hpgl_gaps hpgl_line_gaps(const hpgl_state *hpgl);

/* Its length in plotter units. */
double hpgl_pattern_length(const hpgl_state *hpgl);

/* False also for type 0, and for a pattern too short to show a gap. */
bool hpgl_has_line_pattern(const hpgl_state *hpgl);

/* A solid pen of this many plotter units, with round ends and joins. */
pl_pen hpgl_round_pen(const hpgl_state *hpgl, double width);

/* Draws an outline of plotter space. If `residue` is given, a fixed pattern starts that far in,
 * and it gets the place where the pattern ends. */
pl_status hpgl_stroke(hpgl_state *hpgl, const pl_outline *outline, double *residue);

/* The same with a given paint, for hatching: line type 0 is solid. */
pl_status hpgl_stroke_with(hpgl_state *hpgl, const pl_paint *paint, const pl_outline *outline,
                           double *residue);

/* With round ends and whatever the line type, for ticks and characters. */
pl_status hpgl_stroke_solid(hpgl_state *hpgl, const pl_path *path);

#endif
