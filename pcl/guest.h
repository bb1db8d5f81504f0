/* PCL as the guest of PCL XL: PassThrough and PCLSelectFont (XL 3.0 supplement, 2.2 and 2.3). */
#ifndef PCL_GUEST_H
#define PCL_GUEST_H

#include "pl/guest.h"

/* What lasts from one visit to the next. */
typedef struct pcl_guest_memory {
    bool has_visited;
    pl_sheet default_sheet; /* what a reset goes back to: PJL's, on the paper of XL's page */
    pl_halftone halftones[PL_OBJECT_KIND_COUNT]; /* XL's; they hold their dithers */
    pl_colour_controls controls[PL_OBJECT_KIND_COUNT];
} pcl_guest_memory;

extern const pl_guest_procedures pcl_guest_procedures;

#endif
