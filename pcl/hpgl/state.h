/* All that HP-GL/2 remembers.
 *
 * There are three spaces, each with y up and a plotter unit of 1/1016 inch but for the first:
 *   - user space, which SC defines;
 *   - plotter space, which RO turns, and in which the pen, P1, P2 and all paths are kept;
 *   - frame space, whose origin is the lower left corner of the picture frame or the sheet. */
#ifndef PCL_HPGL_STATE_H
#define PCL_HPGL_STATE_H

#include "pcl/hpgl/hpgl.h"
#include "pcl/hpgl/lettering.h"
#include "pcl/hpgl/parser.h"
#include "pcl/state.h"

enum {
    HPGL_INCH = 1016,
    HPGL_CENTIMETRE = 400,
    HPGL_MILLIMETRE = 40,
    HPGL_LINE_TYPES = 8,
    HPGL_GAPS_MAX = 20,
    HPGL_RASTER_FILLS = 8
};

/* Lines up to 0.35 mm wide take no notice of LA. */
#define HPGL_THIN_LINE (0.3501 * HPGL_MILLIMETRE)

/* The machine that a job is written for. */
typedef enum hpgl_dialect {
    HPGL_IN_PCL, /* a LaserJet */
    HPGL_IN_RTL, /* a raster plotter, as GhostPCL's -lRTL has it */
    HPGL_BARE    /* a plot that was sensed: any plotter, also one with pens */
} hpgl_dialect;

typedef enum hpgl_scaling_type {
    HPGL_ANISOTROPIC,
    HPGL_ISOTROPIC,
    HPGL_POINT_FACTOR,
    HPGL_UNSCALED
} hpgl_scaling_type;

typedef struct hpgl_coordinates {
    pl_point p1, p2;
    int32_t quarter_turns;
    hpgl_scaling_type scaling;
    pl_box user_range;   /* for point factors, x1 and y1 are the factors */
    pl_point alignment;  /* of an isotropic area, as shares of the room left over */
    pl_matrix from_user; /* to plotter space */
    bool uses_pcl_units; /* ESC %2B and ESC %3B */
    bool has_window;
    bool is_window_scaled; /* it is in user space, and so follows P1 and P2 */
    pl_box window;
} hpgl_coordinates;

/* The picture frame and the plot size. Lengths are in inches, and 0 is the default. */
typedef struct hpgl_frame {
    bool is_anchored;
    pl_point anchor; /* the top left corner, from that of the logical page at print direction 0 */
    double width, height;
    double plot_width, plot_height;
} hpgl_frame;

/* How frame space lies on the page. */
typedef struct hpgl_view {
    pl_point size;         /* of the frame, in frame space */
    pl_box default_points; /* P1 and P2 after IN, in frame space */
    double rise;           /* of the origin above a picture frame's corner */
    pl_matrix frame_to_device;
    pl_matrix to_device;     /* from plotter space */
    pl_matrix pen_to_device; /* the same, but a round pen stays round under any plot size */
    double pixel;            /* the size of a device pixel, in plotter units */
    double millimetre;       /* on the page, likewise */
    uint64_t revision;       /* of PCL's geometry */
    const pl_clip *clip;     /* the frame and the window; NULL until it is needed */
    const pl_clip *outer_clip;
} hpgl_view;

typedef struct hpgl_pen {
    pl_point position;
    uint32_t number;
    bool is_down;
    bool is_relative;
    bool was_ever_taken; /* SP or PE has named a pen other than 0 */
} hpgl_pen;

/* Shares of the pattern's length, alternately drawn and skipped. The count is even. */
typedef struct hpgl_gaps {
    double shares[HPGL_GAPS_MAX];
    uint32_t count;
} hpgl_gaps;

typedef struct hpgl_line_type {
    bool is_solid;
    int32_t index; /* negative if adaptive */
    double length;
    bool is_absolute; /* millimetres; else per cent of the distance from P1 to P2 */
    double residue;   /* how much of a fixed pattern the line so far has used */
} hpgl_line_type;

typedef enum hpgl_texture_kind {
    HPGL_SOLID,
    HPGL_SHADED,
    HPGL_RASTER_FILL,
    HPGL_PCL_CROSS_HATCH,
    HPGL_PCL_PATTERN
} hpgl_texture_kind;

/* What FT fills with, or SV draws lines with. */
typedef struct hpgl_texture {
    hpgl_texture_kind kind;
    int32_t options[HPGL_PCL_PATTERN + 1]; /* each kind remembers its own */
    bool takes_pen_colour;                 /* a two-pen raster fill; else it takes pen 1's */
} hpgl_texture;

typedef struct hpgl_lines {
    hpgl_line_type type;
    hpgl_line_type saved_type; /* for LT99 */
    hpgl_gaps user_gaps[HPGL_LINE_TYPES];
    pl_cap cap;
    pl_join join;
    double miter_limit;
    bool are_widths_relative;
    hpgl_texture texture;
} hpgl_lines;

typedef struct hpgl_hatch {
    double spacing; /* 0 for the default */
    double angle;
    bool is_scaled; /* the spacing is in user units along x */
} hpgl_hatch;

typedef struct hpgl_fills {
    hpgl_texture texture;
    uint32_t hatch_directions; /* 0, 1 for FT3, or 2 for FT4 */
    hpgl_hatch hatches[2];
    pl_point anchor;
    const pcl_tile *raster_fills[HPGL_RASTER_FILLS];
} hpgl_fills;

/* The RF being read. */
typedef struct hpgl_raster_fill {
    int32_t header[3];
    pl_buffer pens;
} hpgl_raster_fill;

/* The line that the pen is drawing. */
typedef struct hpgl_polyline {
    pl_path path;
    bool has_dot;      /* the pen came down and has not moved */
    bool is_continued; /* its start was drawn already */
} hpgl_polyline;

/* The polygon buffer. Moves with the pen up bound the area but have no edge. */
typedef struct hpgl_polygon {
    pl_path area;
    pl_path edges;
    bool is_open;      /* polygon mode */
    bool awaits_start; /* after PM1: the next point starts a subpolygon */
    bool has_moved;    /* a move has set its start */
    bool has_sides;    /* the subpolygon is more than its start */
    hpgl_pen pen_before;
} hpgl_polygon;

typedef struct hpgl_labels {
    hpgl_font fonts[2];
    bool is_alternate;
    bool allows_bitmaps;
    hpgl_size_mode size_mode;
    pl_point size;
    pl_point direction;
    bool is_direction_relative;
    double slant;
    pl_point extra_space;
    int32_t origin;
    int32_t path; /* quarter turns, clockwise */
    bool reverses_line_feed;
    uint8_t terminator;
    bool prints_terminator;
    bool is_transparent;
    int32_t mode; /* LM */
    uint8_t row;
    int32_t fill_mode;
    int32_t edge_pen; /* -1 if CF named none */
    uint8_t symbol;   /* 0 unless in symbol mode */
    pl_point carriage_return;
} hpgl_labels;

/* The UC or DL being read, on its own grid. */
typedef struct hpgl_user_character {
    pl_path strokes;
    int32_t code;
    pl_point point;
    double x;
    bool has_x;
    bool is_pen_down;
} hpgl_user_character;

/* The state of commands that only pen plotters have. */
typedef struct hpgl_pen_plotter {
    pl_point tick_lengths; /* the positive and the negative part, per cent */
    bool is_tolerance_deviation;
    pl_buffer label; /* BL */
    hpgl_user_character character;
} hpgl_pen_plotter;

/* How a page shows a drawing, wherever that lies in frame space. */
typedef struct hpgl_fit {
    pl_point page_size;
    pl_matrix to_page; /* from frame space, to plotter units from the page's top left corner */
    pl_box limits;     /* the drawing and its margins, in frame space */
} hpgl_fit;

/* The sheet of a plot. Lengths are in plotter units. */
typedef struct hpgl_sheet {
    pl_point size;
    bool is_named;  /* by PS */
    bool is_forced; /* by PJL or an option: PS does not change it */
    bool is_fitted; /* `fit` takes its place */
    hpgl_fit fit;
} hpgl_sheet;

/* What a run that only measures has found on its page. */
typedef struct hpgl_survey {
    pl_box ink; /* frame space */
    bool has_ink;
    bool is_marked; /* as the page would be, even by a white or hidden mark */
    bool has_raster;
    bool is_page_over;
    bool is_over; /* the rest of the job is simply drawn */
} hpgl_survey;

struct hpgl_state {
    pl_context *context;
    pcl_state *pcl;
    hpgl_dialect dialect;
    hpgl_survey *survey; /* if given, marks are measured and not drawn */
    hpgl_parser parser;
    hpgl_frame frame;
    hpgl_sheet sheet;
    hpgl_view view;
    hpgl_coordinates coordinates;
    hpgl_pen pen;
    hpgl_lines lines;
    hpgl_fills fills;
    hpgl_raster_fill raster_fill;
    hpgl_polyline polyline;
    hpgl_polygon polygon;
    hpgl_labels labels;
    hpgl_pen_plotter pen_plotter;
    bool is_transparent; /* TR */
    pl_map downloaded;   /* DL's strokes, each a pl_path */
    hpgl_stick_cache stick_cache;
    pl_path shape;     /* scratch: a figure or hatch lines in plotter space */
    pl_path flattened; /* scratch */
    pl_path dashes;    /* scratch */
    pl_path on_device; /* scratch */
};

static inline pl_point hpgl_add(pl_point a, pl_point b)
{
    return (pl_point){a.x + b.x, a.y + b.y};
}

static inline pl_point hpgl_subtract(pl_point a, pl_point b)
{
    return (pl_point){a.x - b.x, a.y - b.y};
}

static inline pl_point hpgl_times(pl_point vector, double factor)
{
    return (pl_point){vector.x * factor, vector.y * factor};
}

static inline pl_box hpgl_box_union(pl_box a, pl_box b)
{
    return (pl_box){PL_MIN(a.x0, b.x0), PL_MIN(a.y0, b.y0), PL_MAX(a.x1, b.x1), PL_MAX(a.y1, b.y1)};
}

/* Inside out if they do not meet. */
static inline pl_box hpgl_box_intersection(pl_box a, pl_box b)
{
    return (pl_box){PL_MAX(a.x0, b.x0), PL_MAX(a.y0, b.y0), PL_MIN(a.x1, b.x1), PL_MIN(a.y1, b.y1)};
}

static inline bool hpgl_same_point(pl_point a, pl_point b)
{
    return a.x == b.x && a.y == b.y;
}

#endif
