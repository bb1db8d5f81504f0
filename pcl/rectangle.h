/* Rectangular area fills, which HP also calls rules. */
#ifndef PCL_RECTANGLE_H
#define PCL_RECTANGLE_H

#include "pcl/layout.h"

/* In print space. The size is rounded up to whole pixels. A grid-centred rule lacks its last
 * row and column on the sheet. */
pl_status pcl_draw_rule(pcl_state *state, const pl_paint *paint, pl_point corner, pl_point size,
                        bool is_grid_centred);

#endif
