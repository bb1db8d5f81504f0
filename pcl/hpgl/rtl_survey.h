/* The surveyor's part in PCL's escape sequences: it follows resets, changes of mode and the cursor,
 * and measures raster. */
#ifndef PCL_HPGL_RTL_SURVEY_H
#define PCL_HPGL_RTL_SURVEY_H

#include "pcl/hpgl/state.h"

/* After the surveyor's job has begun. */
pl_status hpgl_begin_rtl_survey(pcl_state *surveyor);

/* Takes one command, or nothing if that is unfinished. Sets the survey's `is_over` before a UEL,
 * and before a command whose marks cannot be measured. */
pl_status hpgl_survey_sequence(pcl_state *surveyor, pl_input *input);

/* Between two pages. */
void hpgl_turn_survey_page(pcl_state *surveyor);

#endif
