/* --info: gathers what one input holds, and writes it as JSON. */
#ifndef PL_INFO_H
#define PL_INFO_H

#include "pl/base/diagnostics.h"
#include "pl/device.h"

typedef struct pl_info pl_info;

pl_status pl_info_new(pl_context *context, pl_options *options, pl_info **info);
void pl_info_drop(pl_info *info);

/* A PJL line, after "@PJL". Its settings are listed with the next job. */
pl_status pl_info_add_pjl(pl_info *info, pl_bytes text);

pl_status pl_info_add_job(pl_info *info, const char *language, const char *name, uint64_t offset);
pl_status pl_info_add_language(pl_info *info, const char *language);
pl_status pl_info_add_page(pl_info *info, const pl_page *page);
pl_status pl_info_add_missing_font(pl_info *info, const char *wanted, const char *substitute);
void pl_info_add_diagnostic(pl_info *info, const pl_diagnostic *diagnostic);

pl_status pl_info_write(pl_info *info, const char *input_name, pl_sink *sink);

#endif
