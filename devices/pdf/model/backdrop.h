/* Tells what earlier marks may have left under a mark. It reads the page only when asked, so a
 * page of plain marks costs nothing. */
#ifndef DEVICES_PDF_MODEL_BACKDROP_H
#define DEVICES_PDF_MODEL_BACKDROP_H

#include "devices/pdf/model/tint.h"
#include "pl/page/page.h"

/* Starts as {.walk.page = page}. */
typedef struct pdf_backdrop {
    pl_mark_walk walk;
    size_t marks_read;
    size_t marks_drawn; /* the caller counts them, as pl_mark_walk_next gives them */
    struct pdf_backdrop_cell *cells;
    pl_status status;
} pdf_backdrop;

static inline int64_t pdf_area_of(pl_rect rect)
{
    return (int64_t)(rect.x1 - rect.x0) * (rect.y1 - rect.y0);
}

/* PDF_ON_WHITE, PDF_ON_PURE or PDF_ON_ANY. */
pdf_ground pdf_backdrop_under(pdf_backdrop *backdrop, pl_rect area);

void pdf_backdrop_release(pdf_backdrop *backdrop);

#endif
