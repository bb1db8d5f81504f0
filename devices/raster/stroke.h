/* Turns a stroke into the area that it covers. */
#ifndef DEVICES_RASTER_STROKE_H
#define DEVICES_RASTER_STROKE_H

#include "pl/page/pen.h"

/* Adds to `area` polygons which, filled by the non-zero rule, are the dashed, capped and joined
 * stroke of `outline`. Parts outside `visible` may be left out. Checks PL_LIMIT_DASHES. */
pl_status raster_stroke_area(const pl_outline *outline, const pl_pen *pen, pl_rect visible,
                             pl_path *area);

#endif
