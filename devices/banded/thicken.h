/* -dMinFeatureSize: makes every black feature of a 1-bit page at least two pixels wide and high,
 * for machines that cannot hold a lone pixel. */
#ifndef DEVICES_BANDED_THICKEN_H
#define DEVICES_BANDED_THICKEN_H

#include "devices/banded/banded.h"

/* As raster_draw, but the rows are neither aligned nor followed by slack. */
pl_status banded_draw_thickened(raster_worker *drawer, const banded_page *page, banded_span span,
                                raster_band_receiver *receiver, void *user);

#endif
