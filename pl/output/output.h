/* An open device with its page queue and its files. No file is made until there is a page. */
#ifndef PL_OUTPUT_OUTPUT_H
#define PL_OUTPUT_OUTPUT_H

#include "pl/device.h"
#include "pl/output/destination.h"

typedef struct pl_output pl_output;

/* The strings must outlive the output. */
typedef struct pl_output_setup {
    pl_device_setup device;
    const char *file_name; /* NULL: each input names its own, new, file */
    pl_writer standard_output;
    uint32_t threads;
    uint32_t files_before; /* %d counts on from this */
} pl_output_setup;

pl_status pl_output_open(const pl_output_setup *setup, pl_output **output);

/* Finishes the pages and the file. `output` may be NULL. */
pl_status pl_output_close(pl_output *output);

/* With the traits as the device left them, and the files made so far in `files_before`.
 * For use between inputs. */
const pl_output_setup *pl_output_state(const pl_output *output);

/* `name` must last until pl_output_end_input, which waits for the input's pages. */
void pl_output_begin_input(pl_output *output, const char *name);
pl_status pl_output_end_input(pl_output *output);

pl_status pl_output_add_page(pl_output *output, const pl_page *page);

#endif
