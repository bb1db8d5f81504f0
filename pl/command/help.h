/* The switches that print something and read no job: -h, --version and --list-fonts. */
#ifndef PL_COMMAND_HELP_H
#define PL_COMMAND_HELP_H

#include "pl/host.h"

bool pl_is_query(const char *text);
pl_status pl_answer_query(pl_host *host, const char *text);

#endif
