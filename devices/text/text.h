/* txtwrite: the text of each page in reading order, with its columns kept. */
#ifndef DEVICES_TEXT_TEXT_H
#define DEVICES_TEXT_TEXT_H

#include "pl/device.h"

extern const pl_device_module text_devices[];

#endif
