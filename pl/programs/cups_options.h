/* A CUPS job's options and its queue's PPD, as options of the library. What the user asks for
 * overrides the job; the queue's defaults only fill in for it. */
#ifndef PL_PROGRAMS_CUPS_OPTIONS_H
#define PL_PROGRAMS_CUPS_OPTIONS_H

#include <stdbool.h>

#include "pl/platen.h"
#include "pl/programs/cups_filter.h"

/* What is left for the filter itself to do. */
typedef struct filter_plan {
    char *page_list; /* as for -sPageList, or NULL for all pages; to be freed */
    bool skips_odd, skips_even;
    bool is_duplex;
    bool printer_makes_copies;
} filter_plan;

/* `options` is filter(7)'s fifth argument. False if one cannot be set; the reason is reported. */
bool filter_apply_options(platen *instance, filter_output output, const char *title,
                          const char *options, filter_plan *plan);

bool filter_selects(const filter_plan *plan, uint32_t page);

/* platen_set_option, with a format. */
__attribute__((format(printf, 2, 3))) bool filter_set(platen *instance, const char *format, ...);

/* Says so to the scheduler, and returns false. */
bool filter_out_of_memory(void);

#endif
