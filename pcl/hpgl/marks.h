/* The last step: shapes in plotter space become marks on PCL's page, or in a survey are measured.
 */
#ifndef PCL_HPGL_MARKS_H
#define PCL_HPGL_MARKS_H

#include "pcl/hpgl/state.h"

/* A pen's colour through a texture (NULL is solid), clipped to the frame and the window. It
 * borrows what it points to, so make it just before its mark. */
pl_status hpgl_make_paint(hpgl_state *hpgl, uint32_t pen, const hpgl_texture *texture,
                          pl_object_kind kind, pl_paint *paint);

/* The outline in device space. It lasts until the next call here. */
pl_status hpgl_outline_on_device(hpgl_state *hpgl, const pl_outline *outline, pl_outline *placed);

/* For a figure that may leave no mark, and still makes a page. Not in a survey. */
pl_status hpgl_mark_page(hpgl_state *hpgl);

pl_status hpgl_put_fill(hpgl_state *hpgl, const pl_paint *paint, const pl_outline *outline,
                        pl_fill_rule rule);
pl_status hpgl_put_stroke(hpgl_state *hpgl, const pl_paint *paint, const pl_outline *outline,
                          const pl_pen *pen);
pl_status hpgl_put_glyph(hpgl_state *hpgl, const pl_paint *paint, const pl_strike *strike,
                         const pl_glyph *glyph, pl_point origin);

#endif
