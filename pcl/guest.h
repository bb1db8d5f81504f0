/* PCL as the guest of PCL XL: PassThrough and PCLSelectFont (XL 3.0 supplement, 2.2 and 2.3). */
#ifndef PCL_GUEST_H
#define PCL_GUEST_H

#include "pl/guest.h"

/* Where the stream stands in the PJL that may follow a UEL. */
typedef enum pcl_pjl_place { PCL_PAST_PJL, PCL_BEFORE_PJL_LINE, PCL_IN_PJL_LINE } pcl_pjl_place;

/* What lasts from one visit to the next. */
typedef struct pcl_guest_memory {
    bool has_visited;
    pcl_pjl_place pjl_place;
    pl_sheet default_sheet; /* what a reset goes back to: PJL's, on the paper of XL's page */
    pl_halftone halftones[PL_OBJECT_KIND_COUNT]; /* XL's; they hold their dithers */
    pl_colour_controls controls[PL_OBJECT_KIND_COUNT];
} pcl_guest_memory;

extern const pl_guest_procedures pcl_guest_procedures;

#endif
