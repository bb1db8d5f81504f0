/* The graphics state, which PushGS saves. Its larger parts are immutable and shared by reference,
 * so that saving it is cheap. */
#ifndef PXL_GRAPHICS_H
#define PXL_GRAPHICS_H

#include "fonts/font.h"
#include "pl/page/page.h"

enum { PXL_MAX_DASHES = 20, PXL_DEFAULT_MITER_LIMIT = 10 };

/* What SetHalftoneMethod chose for each kind of object. */
typedef struct pxl_screens {
    pl_object object;
    pl_halftone of[PL_OBJECT_KIND_COUNT];
} pxl_screens;

typedef struct pxl_palette {
    pl_object object;
    uint32_t count;
    pl_rgb colours[];
} pxl_palette;

/* The paint of the brush or the pen. It keeps the screens that were current when it was set. */
typedef struct pxl_source {
    bool is_null;
    pl_rgb colour;
    const pl_pattern *pattern;
    const pxl_screens *screens;
} pxl_source;

/* A user-defined line cap, as pl_pen takes it. */
typedef struct pxl_line_cap {
    pl_object object;
    pl_path path;
} pxl_line_cap;

typedef struct pxl_line_style {
    double width, miter_limit;
    pl_cap cap;
    pl_join join;
    const pxl_line_cap *custom_cap;
    uint32_t dash_count;
    double dash_offset;
    double dashes[PXL_MAX_DASHES];
} pxl_line_style;

typedef enum pxl_char_step { PXL_CHAR_ANGLE, PXL_CHAR_SCALE, PXL_CHAR_SHEAR } pxl_char_step;

typedef struct pxl_text_style {
    font *font; /* NULL until SetFont */
    uint16_t symbol_set;
    pl_point unit; /* user units for each unit of the font's shape space */
    double angle;
    pl_point scale, shear;
    pxl_char_step steps[3]; /* the one set last comes first */
    double boldness;
    bool is_vertical, substitutes_vertical;
    pl_strike *strike; /* made when text needs it; dropped when the above or the CTM changes */
} pxl_text_style;

/* A point in the path store. */
typedef struct pxl_path_place {
    uint32_t verb, point;
} pxl_path_place;

/* The paths of all saved states lie in one store, the current one at its end. A path only grows or
 * is emptied, so PopGS restores it by cutting the store back to `floor`. */
typedef struct pxl_current_path {
    pxl_path_place first;
    pxl_path_place floor; /* what lies before it belongs to saved states too */
    bool has_cursor;
    bool is_drawing; /* the last subpath is open and ends at the cursor */
    bool has_moved;  /* SetCursor or SetCursorRel has come since the last subpath was closed */
    pl_point cursor; /* device space */
    pl_point subpath_start;
} pxl_current_path;

typedef struct pxl_graphics {
    pl_matrix ctm;
    pxl_current_path path;
    const pl_clip *clip;
    pl_fill_rule clip_mode, fill_mode;
    pxl_source brush, pen;
    uint8_t rop;
    bool is_source_transparent, is_pattern_transparent;
    bool is_gray; /* the colour space */
    const pxl_palette *palette;
    const pxl_screens *screens;
    bool is_adaptive[PL_OBJECT_KIND_COUNT];
    pl_colour_controls controls[PL_OBJECT_KIND_COUNT];
    pxl_line_style line;
    pxl_text_style text;
} pxl_graphics;

#endif
