/* The sheet of a plot outside PCL. It is as wide as PS's first value and as high as its second,
 * and x runs along its longer side. */
#ifndef PCL_HPGL_SHEET_H
#define PCL_HPGL_SHEET_H

#include "pcl/hpgl/state.h"

/* The longest side that a PDF page may have. */
enum { HPGL_FITTED_SIDE_MAX = 200 * HPGL_INCH };

/* Takes the size that PJL and the options give. A sheet fitted to the drawing stays so. */
void hpgl_default_sheet(hpgl_state *hpgl);

/* Sets the view's size, default points and frame_to_device. */
void hpgl_place_sheet(hpgl_state *hpgl);

/* Makes PCL's page this sheet, unless it has marks already. */
pl_status hpgl_load_sheet(hpgl_state *hpgl);

/* Whether the job leaves the layout of its pages to us. */
bool hpgl_job_needs_fitting(pl_host *host);

/* A page of this size whose lower left corner is the origin of frame space. */
hpgl_fit hpgl_fit_from_origin(pl_point size);

/* Fits the next page to what a survey found, or that to the paper that the user chose. With NULL,
 * the page has the plot's own size. */
pl_status hpgl_fit_sheet(hpgl_state *hpgl, const hpgl_survey *found);

#endif
