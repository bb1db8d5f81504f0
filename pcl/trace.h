/* The lines of --dump. */
#ifndef PCL_TRACE_H
#define PCL_TRACE_H

#include "pcl/scanner.h"

/* `row` is NULL for an unknown command. */
void pcl_trace_command(pcl_state *state, const pcl_command *command, const pcl_command_row *row);

/* The text and control codes from `input->next` up to `end`. */
void pcl_trace_text(pcl_state *state, const pl_input *input, const uint8_t *end);

/* One byte that Display Functions prints, or the ESC Z that ends it. */
void pcl_trace_displayed(pcl_state *state, pl_bytes bytes);

#endif
