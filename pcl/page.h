/* The page in hand. It is made when first needed, and emitted by a form feed or a page command. */
#ifndef PCL_PAGE_H
#define PCL_PAGE_H

#include "pcl/layout.h"

/* The page to draw on. Ask again for each command: it changes with ejects and overlays. */
pl_status pcl_get_page(pcl_state *state, pl_page **page);

bool pcl_page_is_marked(const pcl_state *state);

/* False in an overlay or a PassThrough snippet, which may neither eject nor change the page. */
bool pcl_owns_page(const pcl_state *state);

/* Gives the page in hand the current copies, duplex mode, trays and media type. */
void pcl_label_page(pcl_state *state);

void pcl_discard_page(pcl_state *state);

/* Ejects a marked page and drops a blank one, so that the next starts a new sheet. */
pl_status pcl_finish_sheet(pcl_state *state);

/* Runs the overlay and emits the page, even a blank one. In a PassThrough snippet or an overlay,
 * it does nothing. The cursor does not move. */
pl_status pcl_eject_page(pcl_state *state);
pl_status pcl_eject_page_if_marked(pcl_state *state);

#endif
