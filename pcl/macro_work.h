/* The limit on macros counts their bytes. A few bytes can ask for much work, though, so large marks
 * and slow commands count as so many bytes more. */
#ifndef PCL_MACRO_WORK_H
#define PCL_MACRO_WORK_H

#include "pcl/command.h"

enum {
    PCL_COST_OF_COMMAND = 1 << 10, /* one that is PCL_COSTLY, or a call */
    PCL_COST_OF_PAGE = 1 << 17     /* marks as large as the page, or as much other work */
};

/* How much of which page has been counted. Starts zeroed. */
typedef struct pcl_macro_meter {
    uint64_t page_id;
    size_t marks, glyphs;
} pcl_macro_meter;

/* Counts the marks since the last call. Those that no macro made are free. */
pl_status pcl_charge_marks(pcl_state *state, bool are_free);

/* Free outside a macro. */
pl_status pcl_charge_work(pcl_state *state, size_t cost);

#endif
