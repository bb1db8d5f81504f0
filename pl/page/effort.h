/* What a page's paths will cost to keep and to draw. A few bytes of a job can ask for hatching,
 * dashes or a stored polygon again and again, so no limit on one path bounds a page. */
#ifndef PL_PAGE_EFFORT_H
#define PL_PAGE_EFFORT_H

#include "pl/page/page.h"

/* Counts a fill or a stroke against PL_LIMIT_DRAWING. Past it, the page is refused. */
pl_status pl_page_charge_path(pl_page *page, const pl_mark *mark);

#endif
