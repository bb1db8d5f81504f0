#include "devices/null/null.h"

static pl_status open_device(pl_device_setup *setup, void **device)
{
    *device = setup;
    return PL_OK;
}

static void close_device(void *device)
{
    (void)device;
}

static const pl_device_procedures procedures = {.open = open_device, .close = close_device};

const pl_device_module null_devices[] = {
    {"nullpage",
     "no output; only checks the job",
     {.x_resolution = 72, .y_resolution = 72, .colour = PL_RGB, .writes_nothing = true},
     &procedures,
     NULL},
    {0},
};
