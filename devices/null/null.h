/* The nullpage device, which runs a job for its diagnostics alone. */
#ifndef DEVICES_NULL_NULL_H
#define DEVICES_NULL_NULL_H

#include "pl/device.h"

extern const pl_device_module null_devices[];

#endif
