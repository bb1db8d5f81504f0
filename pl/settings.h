/* The options that the framework itself acts on, checked and in their own types. */
#ifndef PL_SETTINGS_H
#define PL_SETTINGS_H

#include "fonts/directory.h"
#include "pl/options.h"
#include "pl/output/page_list.h"
#include "pl/page/media.h"
#include "pl/registry.h"

typedef enum pl_mode { PL_MODE_RENDER, PL_MODE_INFO, PL_MODE_DUMP } pl_mode;

/* The strings belong to the options. */
typedef struct pl_settings {
    pl_mode mode;
    const char *device, *output_file, *back_channel, *pjl; /* each NULL if not given */
    pl_point resolution;                                   /* 0 if not given, like the next two */
    pl_point geometry;                                     /* pixels */
    pl_point paper_size;                                   /* points */
    const pl_media *paper;
    bool is_media_fixed;  /* -g or -sPAPERSIZE overrides every job */
    double margins[4];    /* left, bottom, right and top, in points */
    bool is_duplex_fixed; /* -dDuplex overrides the job */
    pl_duplex duplex;
    const pl_language_module *language;    /* -L: it replaces sensing */
    const pl_language_module *personality; /* -l: it replaces the default language */
    pl_page_list pages;
    uint32_t threads;
    bool is_quiet, ignores_job_errors, ignores_copies;
    font_directory_setup fonts;
} pl_settings;

/* Also sets the context's limits. Reports a wrong value and returns PL_ERROR_USAGE. */
pl_status pl_settings_read(pl_options *options, const pl_registry *registry, pl_settings *settings);

/* Notes each option that nothing has read. */
void pl_settings_report_unread(pl_context *context, pl_options *options);

#endif
