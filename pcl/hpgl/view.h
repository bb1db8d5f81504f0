/* The ways between user, plotter, frame and device space (state.h). */
#ifndef PCL_HPGL_VIEW_H
#define PCL_HPGL_VIEW_H

#include "pcl/hpgl/state.h"

/* Call after a change to the frame, the sheet or the rotation. */
void hpgl_update_view(hpgl_state *hpgl);

/* Updates the view if PCL has moved its logical page. */
void hpgl_follow_geometry(hpgl_state *hpgl);

/* What a new frame or sheet does: default P1 and P2, no window, no polygon, the pen at P1. */
void hpgl_start_frame(hpgl_state *hpgl);

/* From plotter space to frame space. */
pl_matrix hpgl_turn_matrix(const hpgl_state *hpgl);

/* A box of frame space in plotter space. */
pl_box hpgl_box_from_frame(const hpgl_state *hpgl, pl_box box);

pl_point hpgl_point_from_device(const hpgl_state *hpgl, pl_point point);

/* Call after a change to P1, P2 or the scaling. */
void hpgl_update_scaling(hpgl_state *hpgl);

void hpgl_default_points(hpgl_state *hpgl);

/* The window in plotter space, if there is one. */
pl_box hpgl_window(const hpgl_state *hpgl);

/* The distance from P1 to P2. */
double hpgl_diagonal(const hpgl_state *hpgl);

/* A job's pair of coordinates in plotter space; a relative pair counts from the pen. */
pl_point hpgl_locate(const hpgl_state *hpgl, pl_point pair, bool is_relative);

pl_point hpgl_point_to_user(const hpgl_state *hpgl, pl_point point);

/* Call after a change to what may be painted. */
void hpgl_forget_clip(hpgl_state *hpgl);

/* Lends the clip of the frame and the window, within `outer`. */
pl_status hpgl_get_clip(hpgl_state *hpgl, const pl_clip *outer, const pl_clip **clip);

#endif
