/* Whether a page needs a colour printer, judged from its marks without drawing them. */
#ifndef PL_PAGE_COLOUR_USE_H
#define PL_PAGE_COLOUR_USE_H

#include "pl/page/page.h"

/* A mark counts even if a later one covers it, and a three-channel JPEG always counts. */
bool pl_page_uses_colour(const pl_page *page);

#endif
