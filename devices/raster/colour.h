/* Colour conversions, all through lcms2. Once made, any thread may use them. */
#ifndef DEVICES_RASTER_COLOUR_H
#define DEVICES_RASTER_COLOUR_H

#include "devices/raster/raster.h"

typedef struct raster_transform raster_transform;

/* From sRGB to the settings' format (gray for RASTER_MONO1), by their output profile or, for CMYK
 * without one, by the built-in separation. Reports a profile that cannot be used. */
pl_status raster_transform_new_output(pl_context *context, const raster_settings *settings,
                                      raster_transform **transform);

/* From sRGB to more saturated sRGB. Grays stay as they are. */
pl_status raster_transform_new_vivid(pl_context *context, raster_transform **transform);

void raster_transform_drop(raster_transform *transform);

/* White always gives bare paper. `output` may be `rgb` if its pixels are no larger. */
void raster_transform_row(const raster_transform *transform, uint8_t *output, const uint8_t *rgb,
                          size_t count);

/* What the gray `level` gives: one, three or four bytes. */
const uint8_t *raster_transform_gray(const raster_transform *transform, uint8_t level);

#endif
