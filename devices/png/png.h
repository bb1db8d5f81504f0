/* The PNG devices: png16m, pnggray and pngmono. */
#ifndef DEVICES_PNG_PNG_H
#define DEVICES_PNG_PNG_H

#include "pl/device.h"

extern const pl_device_module png_devices[];

#endif
