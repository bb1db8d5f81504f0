/* Brings an instance's device, fonts, PJL defaults and back channel in line with its options. */
#ifndef PL_SETUP_H
#define PL_SETUP_H

#include "pl/host.h"

/* Loads the registry and reads the settings. */
pl_status pl_setup_settings(pl_host *host);

/* That, and the font directory. */
pl_status pl_setup_fonts(pl_host *host);

/* All that an input needs. The output stays open unless its device or file has changed. */
pl_status pl_setup_for_input(pl_host *host);

/* Finishes the output and the back channel. */
pl_status pl_setup_close_outputs(pl_host *host);

pl_status pl_setup_open_standard_output(pl_host *host, pl_sink **sink);

#endif
