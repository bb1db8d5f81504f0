/* The page: the one interface between all languages and all devices. A language adds marks; once
 * the page is emitted it is immutable, and holds references to all that it uses.
 *
 * Device space is in pixels, from the top left corner of the sheet as it is fed, with y down.
 * A landscape page is drawn turned on that sheet. */
#ifndef PL_PAGE_PAGE_H
#define PL_PAGE_PAGE_H

#include "pl/page/glyph.h"
#include "pl/page/paint.h"
#include "pl/page/pen.h"

/* Quarter turns of the content on the sheet, anticlockwise. */
typedef enum pl_orientation {
    PL_PORTRAIT,
    PL_LANDSCAPE,
    PL_REVERSE_PORTRAIT,
    PL_REVERSE_LANDSCAPE
} pl_orientation;

typedef enum pl_duplex { PL_SIMPLEX, PL_DUPLEX_LONG_EDGE, PL_DUPLEX_SHORT_EDGE } pl_duplex;

/* What a job chooses for a page. All but the size may change until the page is emitted. */
typedef struct pl_sheet {
    double width, height; /* points */
    pl_orientation orientation;
    pl_duplex duplex;
    bool is_back_side;
    uint32_t copies;
    uint32_t source;      /* the input tray as PWG's MediaPosition; 0 is automatic */
    uint32_t destination; /* the output bin; 0 is the default */
    char media_type[32];
} pl_sheet;

typedef enum pl_mark_kind {
    PL_MARK_RECT, /* exactly `bounds` */
    PL_MARK_FILL,
    PL_MARK_STROKE,
    PL_MARK_GLYPHS,
    PL_MARK_IMAGE,
    PL_MARK_FORM /* the marks of another page, in place; forms do not nest */
} pl_mark_kind;

typedef struct pl_placed_glyph {
    const pl_glyph *glyph;
    float x, y; /* the reference point */
} pl_placed_glyph;

typedef struct pl_mark {
    pl_mark_kind kind;
    pl_rect bounds;        /* cut to the page and the clip's bounds; nothing is painted outside */
    const pl_paint *paint; /* equal paints of neighbouring marks share one address */
    union {
        struct {
            pl_outline outline;
            pl_fill_rule rule;
            pl_pixel_rule pixels;
        } fill;
        struct {
            pl_outline outline;
            const pl_pen *pen;
        } stroke;
        struct {
            const pl_strike *strike;
            uint32_t first, count; /* in the `glyphs` of the page that holds the mark */
        } glyphs;
        struct {
            const pl_image *image;
            const pl_matrix *to_device; /* from its pixels, sampled at device pixel centres */
        } image;
        const struct pl_page *form; /* `paint` is NULL */
    };
} pl_mark;

/* Release it with pl_drop. */
typedef struct pl_page {
    pl_object object;
    pl_context *context;
    pl_sheet sheet;
    int32_t width, height;             /* pixels */
    double x_resolution, y_resolution; /* pixels an inch */
    pl_rect printable;              /* all of it, less the margins of -H; marks are cut to this */
    uint32_t number;                /* in the run, from 1; set when it is emitted */
    char job_name[81];              /* from PJL; not escaped */
    bool is_marked;                 /* something was drawn, even if it fell off the page */
    bool is_refused;                /* it asks for too much drawing, and is not delivered */
    bool packs_images, snaps_boxes; /* to save memory, as the device's traits allow */
    pl_mark *marks;
    size_t mark_count;
    pl_placed_glyph *glyphs;
    size_t glyph_count;
    struct pl_page_storage *storage;
} pl_page;

/* Languages use pl_host_new_page. Checks PL_LIMIT_PAGE_PIXELS. */
pl_status pl_page_new(pl_context *context, const pl_sheet *sheet, double x_resolution,
                      double y_resolution, pl_page **page);

/* An empty page of the same geometry, in which to record a form. */
pl_status pl_page_new_like(const pl_page *model, pl_page **page);

/* From points on the page as its reader sees it (origin top left, y down) to device space. */
pl_matrix pl_page_upright_to_device(const pl_page *page, pl_orientation orientation);

/* Each of these copies or keeps what it is given, and drops a mark that cannot show. */
pl_status pl_page_add_rect(pl_page *page, const pl_paint *paint, pl_rect rect);
pl_status pl_page_add_fill(pl_page *page, const pl_paint *paint, const pl_outline *outline,
                           pl_fill_rule rule, pl_pixel_rule pixels);
pl_status pl_page_add_stroke(pl_page *page, const pl_paint *paint, const pl_outline *outline,
                             const pl_pen *pen);
pl_status pl_page_add_image(pl_page *page, const pl_paint *paint, const pl_image *image,
                            const pl_matrix *to_device);

/* Glyphs on one line with the same paint and strike join one mark. Spaces are kept, for the
 * devices that extract text, but do not set `is_marked`. */
pl_status pl_page_add_glyphs(pl_page *page, const pl_paint *paint, const pl_strike *strike,
                             const pl_placed_glyph *glyphs, size_t count);

/* `form` must not change afterwards. */
pl_status pl_page_add_form(pl_page *page, const pl_page *form);

/* Roughly the bytes that the page's marks and images hold. */
size_t pl_page_weight(const pl_page *page);

/* Visits a page's marks in painting order, with those of its forms in place.
 * Starts as {.page = page}. */
typedef struct pl_mark_walk {
    const pl_page *page;
    const pl_page *owner; /* the page or form that holds the mark last returned */
    size_t index, form_index;
} pl_mark_walk;

/* NULL after the last. Never returns a PL_MARK_FORM. */
const pl_mark *pl_mark_walk_next(pl_mark_walk *walk);

#endif
