/* HP-GL/2, as PCL calls it. It draws on PCL's page with PCL's palette, patterns, print model and
 * fonts, and keeps the picture frame, the plot size and the pen. */
#ifndef PCL_HPGL_HPGL_H
#define PCL_HPGL_HPGL_H

#include "pl/language.h"

struct pcl_state;

typedef struct hpgl_state hpgl_state;

/* Does not read `pcl` yet: call hpgl_reset before anything else. */
pl_status hpgl_new(pl_context *context, struct pcl_state *pcl, hpgl_state **hpgl);
void hpgl_drop(hpgl_state *hpgl);

/* ESC E and the start of a job, once the logical page is set. Leaves PCL's palette alone. */
void hpgl_reset(hpgl_state *hpgl);

/* Whether what follows ESC E is to be sensed anew: a plotter would drop a PCL job's text. */
bool hpgl_reset_ends_job(const hpgl_state *hpgl);

/* After a change of page size, page length or orientation: the default picture frame. */
void hpgl_reset_frame(hpgl_state *hpgl);

void hpgl_set_frame_width(hpgl_state *hpgl, double decipoints);  /* ESC *c#X */
void hpgl_set_frame_height(hpgl_state *hpgl, double decipoints); /* ESC *c#Y */
void hpgl_set_plot_width(hpgl_state *hpgl, double inches);       /* ESC *c#K */
void hpgl_set_plot_height(hpgl_state *hpgl, double inches);      /* ESC *c#L */

/* ESC *c0T. Here and below, `cursor` is PCL's cursor in device space. */
void hpgl_set_frame_anchor(hpgl_state *hpgl, pl_point cursor);

/* ESC %#B, with its value. */
pl_status hpgl_enter(hpgl_state *hpgl, int32_t mode, pl_point cursor);

/* Runs commands up to the next ESC, where it leaves `next` for PCL, or to the end of the input.
 * It keeps an unfinished command itself, so it stops short of `end` only at an ESC. While in
 * HP-GL/2, PCL acts on ESC %#A, ESC E and the UEL, and skips other sequences. */
pl_status hpgl_feed(hpgl_state *hpgl, pl_input *input);

/* When the file ends in HP-GL/2: fails if more had to follow. */
pl_status hpgl_check_end_of_file(const hpgl_state *hpgl);

/* ESC %#A, and before ESC E or the end of a job while in HP-GL/2: ends the open command and draws
 * what is pending. `pen` gets the pen's place in device space, for the cursor after ESC %1A. */
pl_status hpgl_leave(hpgl_state *hpgl, pl_point *pen);

/* The language "RTL" (plot.c), for pcl_languages. */
extern const char *const hpgl_plot_aliases[];
pl_confidence hpgl_plot_sense(pl_bytes start);
pl_status hpgl_plot_open(pl_host *host, void **language);
void hpgl_plot_close(void *language);
pl_status hpgl_plot_begin_job(void *language);
pl_status hpgl_plot_feed(void *language, pl_input *input);
pl_status hpgl_plot_end_job(void *language, pl_status outcome);

#define HPGL_PLOT_LANGUAGE                                                                         \
    {                                                                                              \
        .name = "RTL", .aliases = hpgl_plot_aliases,                                               \
        .description = "HP-GL, HP-GL/2 and HP RTL plots", .sense = hpgl_plot_sense,                \
        .open = hpgl_plot_open, .close = hpgl_plot_close, .begin_job = hpgl_plot_begin_job,        \
        .feed = hpgl_plot_feed, .end_job = hpgl_plot_end_job, .obeys_pjl_resolution = true         \
    }

#endif
