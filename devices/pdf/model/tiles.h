/* A shading's tile is a few screen pixels across. Readers round the cell of a tiling pattern to
 * whole pixels, and draw such small ones slowly, as stripes and in the wrong tone. So a cell holds
 * many tiles. */
#ifndef DEVICES_PDF_MODEL_TILES_H
#define DEVICES_PDF_MODEL_TILES_H

#include "pl/base/geometry.h"
#include "pl/page/image.h"

/* `to_points` is from the tile's pixels. The cell may be the tile itself; release it with pl_drop.
 */
pl_status pdf_make_cell(pl_context *context, const pl_image *tile, const pl_matrix *to_points,
                        const pl_image **cell);

#endif
