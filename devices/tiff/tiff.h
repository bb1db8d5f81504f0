/* The TIFF devices, with Ghostscript's names, defaults and parameters. */
#ifndef DEVICES_TIFF_TIFF_H
#define DEVICES_TIFF_TIFF_H

#include "pl/device.h"

extern const pl_device_module tiff_devices[];

#endif
