/* The device behind platen_on_page: it hands each whole page to the library's caller. */
#ifndef DEVICES_PIXELS_PIXELS_H
#define DEVICES_PIXELS_PIXELS_H

#include "pl/device.h"

extern const pl_device_module pixels_device;

#endif
