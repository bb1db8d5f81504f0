/* Places characters at the cursor, and gathers them into runs for the page. */
#ifndef PCL_TYPESETTER_H
#define PCL_TYPESETTER_H

#include "pcl/layout.h"
#include "pl/language.h"

enum { PCL_RUN_MAX = 128 };

/* Only `count` needs a first value, 0. */
typedef struct pcl_run_of_glyphs {
    size_t count;
    pl_placed_glyph glyphs[PCL_RUN_MAX];
} pcl_run_of_glyphs;

/* Call pcl_prepare_font first. A code that the font lacks is a space. */
pl_status pcl_set_character(pcl_state *state, pcl_run_of_glyphs *run, uint32_t code);

/* The same for the usual case, and quicker: takes one-byte characters from the input for as long
 * as they are printable in every font and need no more than to be placed. */
pl_status pcl_set_ordinary_characters(pcl_state *state, pcl_run_of_glyphs *run, pl_input *input);

/* Must come before anything changes the font, the paint or the page. */
pl_status pcl_finish_run(pcl_state *state, pcl_run_of_glyphs *run);

#endif
