/* The interpreter's state, and the functions that its files offer each other. */
#ifndef PXL_STATE_H
#define PXL_STATE_H

#include "fonts/directory.h"
#include "pl/base/diagnostics.h"
#include "pl/base/map.h"
#include "pl/guest.h"
#include "pxl/graphics.h"
#include "pxl/parser.h"
#include "pxl/raster.h"

#define PXL_TRACE_NAME "PCLXL"

enum { PXL_MAX_STREAM_DEPTH = 32 };

typedef struct pxl_reports {
    int32_t mode;         /* ErrorReport */
    int64_t forced_mode;  /* -E; negative if it is not given */
    pl_buffer warnings;   /* lines for the back channel and the error page */
    pl_dictionary warned; /* the session's warnings so far */
    char error[192];      /* lines, likewise; empty if there was none */
    bool is_cut_short;
} pxl_reports;

typedef struct pxl_streams {
    pl_dictionary by_name;
    struct pxl_stream *unfinished; /* between BeginStream and EndStream */
    const struct pxl_stream *running[PXL_MAX_STREAM_DEPTH];
    uint32_t depth;
    size_t steps; /* commands, characters and rows of work since the last charge for replay */
} pxl_streams;

typedef struct pxl_patterns {
    pl_map by_id[eSessionPattern + 1]; /* for each persistence */
    struct pxl_tile *newest_temporary;
    struct pxl_tile *unfinished; /* between BeginRastPattern and EndRastPattern */
} pxl_patterns;

typedef struct pxl_guest_use {
    pl_guest *guest; /* opened when the session first needs it */
    pl_guest_visit visit;
    bool has_visited_page;
    bool has_ejected; /* since BeginPage */
} pxl_guest_use;

struct pxl_state {
    pl_host *host;
    pl_context *context;
    font_directory *fonts;
    bool is_tracing;
    pl_buffer scratch; /* for the length of one command */

    pxl_parser parser;
    int32_t protocol_class; /* PXL_CLASS of the job's header */
    pxl_phase phase;
    const char *operator_name; /* of the last operator */
    uint64_t position;         /* its number in the job, from 1 */
    pxl_reports reports;

    pl_point units_per_inch;
    struct {
        bool is_open, is_little_endian;
    } source;
    pxl_streams streams;
    pxl_patterns patterns;
    pxl_guest_use passthrough;
    pxl_raster raster;
    struct {
        pl_buffer name; /* of the font or stream being defined */
        pl_buffer header;
        size_t checked;
        font *font; /* between BeginChar and EndChar */
    } download;

    pl_sheet sheet; /* the last page's: a BeginPage changes only what it names */
    bool is_back_side_next;
    pl_page *page; /* NULL outside a page, and while the guest has it */
    bool has_marked_page;
    pl_matrix default_ctm;
    pl_path paths; /* see pxl_current_path */
    pxl_graphics gs;
    pxl_graphics *saved;
    size_t saved_count, saved_capacity;
};

/* Ends a Begin... End... bracket. */
static inline void pxl_resume(pxl_state *xl)
{
    xl->phase = xl->page != NULL ? PXL_IN_PAGE : PXL_IN_SESSION;
}

static inline pl_bytes pxl_contents(const pl_buffer *buffer)
{
    return (pl_bytes){buffer->bytes, buffer->size};
}

/* reports.c. A `name` is from appendix K; `cause` says what was wrong. */

/* `mode` is an ErrorReport; the option -E overrides it. */
void pxl_set_report_mode(pxl_state *xl, int32_t mode);

/* Reports an error of the current operator, and returns PL_ERROR_DATA. */
pl_status pxl_fail(pxl_state *xl, const char *name, const char *cause, ...) PL_PRINTF(3)
    __attribute__((cold));
pl_status pxl_fail_cut_short(pxl_state *xl, const char *where);
pl_status pxl_warn(pxl_state *xl, const char *format, ...) PL_PRINTF(2);

/* Sends the error and the warnings where ErrorReport asks, and forgets them. */
pl_status pxl_deliver_reports(pxl_state *xl);

/* validation.c */

const char *pxl_attribute_name(const pxl_command *command, uint8_t id);
pl_status pxl_fail_missing(pxl_state *xl, pxl_attribute_id id);
pl_status pxl_fail_combination(pxl_state *xl, pxl_attribute_id first, pxl_attribute_id second);
pl_status pxl_require_source(pxl_state *xl);

/* An open data source, and exactly `size` bytes of data. */
pl_status pxl_require_data(pxl_state *xl, const pxl_command *command, uint64_t size);

/* Copies a name. One sent as a uint16_array becomes UTF-8, so that byte order does not matter. */
pl_status pxl_read_name(const pxl_command *command, pxl_attribute_id id, pl_buffer *name);

static inline pl_status pxl_require(pxl_state *xl, const pxl_command *command, pxl_attribute_id id)
{
    return pxl_has(command, id) ? PL_OK : pxl_fail_missing(xl, id);
}

static inline pl_status pxl_forbid_both(pxl_state *xl, const pxl_command *command,
                                        pxl_attribute_id first, pxl_attribute_id second)
{
    const bool has_both = pxl_has(command, first) && pxl_has(command, second);
    return has_both ? pxl_fail_combination(xl, first, second) : PL_OK;
}

/* session.c */

/* How many of a Measure make an inch. */
double pxl_measures_per_inch(int32_t measure);
pl_point pxl_units_per_inch(const pxl_command *command);

/* Drops all that the session holds, with any open page. */
void pxl_release_session(pxl_state *xl);

/* page.c */

pl_matrix pxl_default_ctm(const pxl_state *xl);
pl_status pxl_emit_page(pxl_state *xl);
void pxl_release_page(pxl_state *xl);

/* graphics.c */

pl_status pxl_reset_graphics(pxl_state *xl);
void pxl_release_graphics(pxl_state *xl);
void pxl_forget_strike(pxl_state *xl);

/* After PCL has changed the paper: keeps the origin of user space on its corner of the sheet. */
void pxl_follow_paper(pxl_state *xl);

/* halftone.c */

pl_status pxl_new_default_screens(pxl_state *xl, const pxl_screens **screens);

/* path.c. Points are in user space unless they are said not to be. */

pl_status pxl_require_cursor(pxl_state *xl);
void pxl_clear_path(pxl_state *xl);
void pxl_move_to(pxl_state *xl, pl_point to);
void pxl_line_to(pxl_state *xl, pl_point to);
void pxl_curve_to(pxl_state *xl, pl_point control1, pl_point control2, pl_point to);
void pxl_close_path(pxl_state *xl);

/* Adds an outline, which `to_device` maps if given. The cursor goes to its end. */
void pxl_append_outline(pxl_state *xl, const pl_outline *outline, const pl_matrix *to_device);

/* In device space. Valid until the path changes. */
pl_outline pxl_current_outline(const pxl_state *xl);

/* clip_outline.c */

/* Adds to `outline` the border of the pixels within `bounds` that the clip admits. */
pl_status pxl_trace_clip(const pl_clip *clip, pl_rect bounds, pl_path *outline);

/* paint.c */

pl_paint pxl_paint_of(const pxl_state *xl, const pxl_source *source, pl_object_kind kind);

/* Whether filling a box of device space paints just the whole pixels that it is made of. */
bool pxl_is_on_pixels(const pxl_state *xl, pl_box box, pl_rect *pixels);

/* These paint with the brush. */
pl_status pxl_fill_outline(pxl_state *xl, const pl_outline *outline, pl_fill_rule rule);
pl_status pxl_fill_pixels(pxl_state *xl, pl_rect pixels);

/* pen.c */

pl_pen pxl_current_pen(const pxl_state *xl);

/* patterns.c */

/* The pattern that a SetBrushSource or SetPenSource selects; NULL if it has no area. */
pl_status pxl_select_pattern(pxl_state *xl, const pxl_command *command, const pl_pattern **pattern);

/* Forgets the temporary patterns of the graphics states that have been popped. */
void pxl_pop_patterns(pxl_state *xl);

/* Forgets the patterns that last no longer than `persistence`. */
void pxl_release_patterns(pxl_state *xl, int32_t persistence);

/* streams.c */

void pxl_release_streams(pxl_state *xl);

/* passthrough.c */

pl_status pxl_leave_passthrough(pxl_state *xl);
pl_status pxl_select_pcl_font(pxl_state *xl, pl_bytes selection, font_choice *choice);

#endif
