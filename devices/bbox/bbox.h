/* The bbox device, which prints the bounds of each page's ink on standard error. */
#ifndef DEVICES_BBOX_BBOX_H
#define DEVICES_BBOX_BBOX_H

#include "pl/device.h"

extern const pl_device_module bbox_devices[];

#endif
