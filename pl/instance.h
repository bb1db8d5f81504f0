/* The inside of a `platen`, for the files that implement pl/platen.h. */
#ifndef PL_INSTANCE_H
#define PL_INSTANCE_H

#include <limits.h>

#include "pl/host_state.h"
#include "pl/input/switcher.h"

struct platen {
    pl_host host;
    pl_switcher switcher;
    bool is_in_input;
    bool has_task; /* the arguments named a file or asked a question */
    char input_name[PATH_MAX];
    platen_result worst;
    platen_diagnostic_callback *diagnostic;
    void *diagnostic_user;
    platen_read_callback *standard_input;
    void *standard_input_user;
};

/* Reports a failed allocation, and turns the outcome of a call into a result that also counts
 * towards platen_finish's. */
platen_result pl_instance_result(platen *instance, pl_status status);

#endif
