/* How our programs meet signals: an interrupt cancels the instance, so that the finished pages
 * stay in a valid file, and a closed pipe or a full quota is a write error. */
#ifndef PL_PROGRAMS_SIGNALS_H
#define PL_PROGRAMS_SIGNALS_H

#include "pl/platen.h"

/* NULL before the instance is dropped. A second interrupt ends the program at once. */
void cancel_on_signals(platen *instance);

/* If a signal came: says so after `prefix`, and ends the program with it. */
void end_if_signalled(const char *prefix);

#endif
