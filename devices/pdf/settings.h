/* What the options and the environment ask of pdfwrite. */
#ifndef DEVICES_PDF_SETTINGS_H
#define DEVICES_PDF_SETTINGS_H

#include <time.h>

#include "fonts/recovery/recovery.h"
#include "pl/options.h"

typedef struct pdf_settings {
    int32_t version;       /* times ten */
    int32_t archive_level; /* of PDF/A; 0 for none */
    bool allows_blending;
    bool feeds_distiller; /* the file goes on to Ghostscript's pdfwrite */
    bool is_linearised;   /* there */
    bool turns_pages;
    bool compresses_pages;
    bool has_date;
    struct tm date; /* UTC */
    font_recovery_setup recovery;
} pdf_settings;

pl_status pdf_settings_read(pl_context *context, pl_options *options, pdf_settings *settings);

#endif
