/* Ghostscript's pdfwrite labels a file PDF/A, but leaves it to its caller to supply the output
 * intent without which the label is false. */
#ifndef DEVICES_GS_ARCHIVE_H
#define DEVICES_GS_ARCHIVE_H

#include "pl/base/buffer.h"

/* Code that, if the device writes PDF/A, embeds Ghostscript's own profile for its colours. */
void bridge_append_output_intent(pl_buffer *code);

#endif
