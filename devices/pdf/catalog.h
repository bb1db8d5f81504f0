/* The end of a file: the document's information, what PDF/A adds to it, and the catalog. */
#ifndef DEVICES_PDF_CATALOG_H
#define DEVICES_PDF_CATALOG_H

#include "devices/pdf/file.h"
#include "devices/pdf/settings.h"

/* `title` is a job's text, or empty. */
pl_status pdf_write_catalog(pdf_file *file, pdf_coder *coder, const pdf_settings *settings,
                            const char *title);

#endif
