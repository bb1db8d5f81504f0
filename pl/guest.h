/* One language running inside another, as PCL does in XL's PassThrough. The outer language knows
 * the guest by name only, and neither sees the other's state.
 *
 *     pl_guest_open   (enter  feed...  leave | select_font | finish_page)...   pl_guest_close
 */
#ifndef PL_GUEST_H
#define PL_GUEST_H

#include "pl/language.h"

struct font_choice;

/* The outer language fills this in and keeps it alive from enter to leave. */
typedef struct pl_guest_visit {
    /* The page to draw on. A guest that owns it may emit or drop it and store a new one here;
     * after leave it is never NULL, unless a call failed. */
    pl_page *page;
    bool guest_owns_page; /* false: a snippet, which may neither eject nor change the page */
    bool is_new_page;     /* the guest has not been entered on this page */
    bool has_cursor;
    pl_point cursor; /* device space */
    pl_point units_per_inch;
    pl_halftone halftones[PL_OBJECT_KIND_COUNT];
    pl_colour_controls controls[PL_OBJECT_KIND_COUNT];
    uint32_t pages_emitted; /* the guest adds to this */
} pl_guest_visit;

/* What a language module supplies to be a guest. `language` is from its own `open`. */
typedef struct pl_guest_procedures {
    /* Around all use by one outer session; the first entry starts from defaults. */
    pl_status (*begin_session)(void *language);
    void (*end_session)(void *language);

    pl_status (*enter)(void *language, pl_guest_visit *visit);

    /* As the module's `feed`, but a UEL is only a reset, and the PJL after it is skipped. */
    pl_status (*feed)(void *language, pl_input *input);

    /* Puts what is pending (raster rows, an open polygon) on the page, and lets go of `visit`. */
    pl_status (*leave)(void *language);

    /* The outer language is about to emit a page that the guest drew on: adds the overlay. */
    pl_status (*finish_page)(void *language, pl_page *page);

    /* Runs a font selection string. The choice borrows its font. */
    pl_status (*select_font)(void *language, pl_bytes selection, struct font_choice *choice);
} pl_guest_procedures;

typedef struct pl_guest pl_guest;

/* Reports a name that the registry cannot serve, and returns PL_ERROR_DATA. */
pl_status pl_guest_open(pl_host *host, const char *name, pl_guest **guest);
void pl_guest_close(pl_guest *guest);

pl_status pl_guest_enter(pl_guest *guest, pl_guest_visit *visit);

/* The blocks of one visit are one stream, split anywhere. `offset` is the block's in the file. */
pl_status pl_guest_feed(pl_guest *guest, pl_bytes block, uint64_t offset);

/* Must follow every successful enter, also after a failure. */
pl_status pl_guest_leave(pl_guest *guest);

pl_status pl_guest_finish_page(pl_guest *guest, pl_page *page);
pl_status pl_guest_select_font(pl_guest *guest, pl_bytes selection, struct font_choice *choice);

#endif
