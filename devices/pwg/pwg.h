/* The pwgraster device: PWG Raster, as PWG 5102.4 defines it. */
#ifndef DEVICES_PWG_PWG_H
#define DEVICES_PWG_PWG_H

#include "pl/device.h"

extern const pl_device_module pwg_devices[];

#endif
