/* Labels: text laid out from the pen's position. */
#ifndef PCL_HPGL_LABELS_H
#define PCL_HPGL_LABELS_H

#include "pcl/hpgl/state.h"

/* DF. It also releases the fonts. */
void hpgl_default_labels(hpgl_state *hpgl);

/* Draws the text and moves the pen. */
pl_status hpgl_draw_label(hpgl_state *hpgl, pl_bytes text);

/* Draws symbol mode's character, centred on the pen. */
pl_status hpgl_draw_symbol(hpgl_state *hpgl);

#endif
