/* Characters that a plot defines as strokes: UC's, drawn at once, and DL's, kept for labels. */
#ifndef PCL_HPGL_USER_CHARACTERS_H
#define PCL_HPGL_USER_CHARACTERS_H

#include "pcl/hpgl/state.h"

enum { HPGL_DOWNLOADED_SYMBOL_SET = 531 };

void hpgl_forget_downloaded_characters(hpgl_state *hpgl);

/* Draws nothing if DL has not defined `code`. */
pl_status hpgl_draw_downloaded_character(hpgl_state *hpgl, const hpgl_lettering *lettering,
                                         uint32_t code, pl_point origin);

#endif
