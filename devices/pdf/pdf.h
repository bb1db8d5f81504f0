/* `pdfwrite`: PDF straight from the display list, page by page, without seeking. */
#ifndef DEVICES_PDF_PDF_H
#define DEVICES_PDF_PDF_H

#include "pl/device.h"

extern const pl_device_module pdf_devices[];

/* Whether the options hold distiller parameters that only Ghostscript's pdfwrite implements, such
 * as passwords. The device itself leaves those unread. This does not count as reading any. */
bool pdf_needs_distiller(const pl_options *options);

#endif
