/* The Netpbm devices: pbmraw, pgmraw, ppmraw and pamcmyk32. */
#ifndef DEVICES_PNM_PNM_H
#define DEVICES_PNM_PNM_H

#include "pl/device.h"

extern const pl_device_module pnm_devices[];

#endif
