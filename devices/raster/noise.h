/* The order in which a blue-noise screen inks its pixels. */
#ifndef DEVICES_RASTER_NOISE_H
#define DEVICES_RASTER_NOISE_H

#include <stdint.h>

enum { RASTER_NOISE_SIDE = 64 };

/* Fills a square of that side with each number below its area once. */
void raster_rank_noise(uint16_t *ranks);

#endif
