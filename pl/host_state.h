/* The inside of a pl_host: all that one instance holds. For the framework's own files. */
#ifndef PL_HOST_STATE_H
#define PL_HOST_STATE_H

#include "pl/host.h"
#include "pl/info.h"
#include "pl/output/output.h"
#include "pl/page_receiver.h"
#include "pl/pjl/pjl.h"
#include "pl/settings.h"

struct pl_host {
    pl_context *context;
    pl_options *options;
    pl_settings settings;
    pl_registry registry;
    void **languages; /* beside the registry's; NULL until opened */
    font_directory *fonts;
    pl_pjl pjl;
    const pl_media *preset_paper; /* the settings that PJL's defaults already hold */
    const char *preset_pjl;

    pl_writer standard_output, replies; /* the caller's */
    pl_page_receiver receiver;
    platen_progress_callback *progress;
    void *progress_user;

    pl_output *output;       /* NULL with --info and --dump */
    pl_device_traits traits; /* with the resolution of the current job */
    pl_point resolution;     /* for jobs that choose none */
    pl_info *info;
    pl_sink *listing; /* --dump */
    pl_sink *back_channel;

    pl_job job;
    uint32_t pages; /* interpreted for this output, wanted or not */
    uint32_t pages_delivered;
    uint64_t job_sheets; /* with copies */
    uint64_t bytes_received;
    uint64_t replayed;
};

/* The language's one instance, opened on first use. */
pl_status pl_host_open_language(pl_host *host, const pl_language_module *module, void **language);
void pl_host_close_languages(pl_host *host);

/* Works out `job` and the resolution from PJL and the options. */
pl_status pl_host_prepare_job(pl_host *host, const pl_language_module *module);

/* Sends what PJL has to say. */
pl_status pl_host_flush_replies(pl_host *host);

/* Reports a failed allocation, if there was one since the last call. */
bool pl_host_report_shortage(pl_host *host);

#endif
