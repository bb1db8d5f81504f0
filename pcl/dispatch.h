/* Runs a stream of PCL: the job itself, a macro, a PassThrough block or a font selection string. */
#ifndef PCL_DISPATCH_H
#define PCL_DISPATCH_H

#include "pcl/scanner.h"

/* As a language's `feed`. Each stream has a scanner of its own. */
pl_status pcl_run(pcl_state *state, pcl_scanner *scanner, pl_input *input);

/* Runs a stream that is all there, under the offset of the command that asked for it. */
pl_status pcl_run_stored(pcl_state *state, pl_bytes stream);

/* Puts on the page what is still open: raster graphics, an underline, and HP-GL/2, which ends. */
pl_status pcl_finish_marks(pcl_state *state);

#endif
