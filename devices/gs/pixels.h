/* Gives a raster device of Ghostscript our finished pixels, one image for each part of a page. */
#ifndef DEVICES_GS_PIXELS_H
#define DEVICES_GS_PIXELS_H

#include "devices/gs/session.h"

/* The native half: its parts are rows of pixels. The set-up's `user` is the session. */
extern const pl_device_procedures bridge_pixel_procedures;

#endif
