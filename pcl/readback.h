/* An Inquire Status Readback Entity command in progress. */
#ifndef PCL_READBACK_H
#define PCL_READBACK_H

#include "pcl/command.h"
#include "pl/base/buffer.h"

/* Location types. There are no cartridges or SIMMs. */
enum { PCL_CURRENTLY_SELECTED = 1, PCL_ALL_LOCATIONS, PCL_INTERNAL, PCL_DOWNLOADED };

typedef struct pcl_inquiry {
    pcl_state *state;
    int32_t type, unit;
    pl_buffer reply;
} pcl_inquiry;

static inline int32_t pcl_download_unit(bool is_permanent)
{
    return is_permanent ? 2 : 1;
}

bool pcl_inquiry_covers_download(const pcl_inquiry *inquiry, bool is_permanent);

/* These append the keyword lines. */
pl_status pcl_list_fonts(pcl_inquiry *inquiry, bool is_extended);
pl_status pcl_list_symbol_sets(pcl_inquiry *inquiry);

#endif
