/* PCL's codes for paper sizes, and the logical page that goes with a sheet. */
#ifndef PCL_PAPER_H
#define PCL_PAPER_H

#include "pl/page/page.h"

enum { PCL_CUSTOM_PAPER = 101 };

/* The size in points. False for an unknown code. */
bool pcl_paper_size(int32_t code, pl_point *size);

/* NULL for an unknown code. */
const char *pcl_paper_name(int32_t code);

/* The shortest common paper that is this many points long in this orientation. */
bool pcl_paper_of_length(double length, pl_orientation orientation, pl_point *size);

/* Centipoints between the logical page and each side of the sheet, as its reader sees it. */
double pcl_paper_inset(const pl_sheet *sheet, bool is_custom, bool is_wide_a4);

#endif
