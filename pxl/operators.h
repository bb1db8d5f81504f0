/* The table of operators. A row says where its operator is legal, which attributes and data it
 * takes, and who runs it. The scanner, the validation and --dump all work from it. */
#ifndef PXL_OPERATORS_H
#define PXL_OPERATORS_H

#include "pxl/command.h"

typedef struct pxl_state pxl_state;

/* Where a job is in the protocol's sequence. Each is a bit, so that a row can list several. */
typedef enum pxl_phase {
    PXL_NO_SESSION = 1 << 0,
    PXL_IN_SESSION = 1 << 1,
    PXL_IN_PAGE = 1 << 2,
    PXL_IN_STREAM = 1 << 3, /* defining one */
    PXL_IN_FONT_HEADER = 1 << 4,
    PXL_IN_CHAR = 1 << 5,
    PXL_IN_IMAGE = 1 << 6,
    PXL_IN_PATTERN = 1 << 7,
    PXL_IN_SCAN = 1 << 8,
    PXL_IN_LINE_CAP = 1 << 9,
    PXL_IN_PASSTHROUGH = 1 << 10 /* ended by any other operator */
} pxl_phase;

typedef enum pxl_data_use {
    PXL_NO_DATA,
    PXL_WHOLE_DATA,     /* the handler runs once all of it has come */
    PXL_DATA_IN_PIECES, /* the handler runs first, then `read_piece` as it comes */
    PXL_VENDOR_DATA     /* the same, but an attribute gives the length */
} pxl_data_use;

/* A handler is given a command whose phase, attributes, types and ranges agree with the tables. */
typedef pl_status pxl_handler(pxl_state *xl, const pxl_command *command);
typedef pl_status pxl_piece_reader(pxl_state *xl, pxl_piece *piece);

typedef struct pxl_operator {
    const char *name; /* NULL if the tag is not an operator */
    pxl_handler *run;
    uint16_t phases;
    uint8_t required[8]; /* attribute IDs, ended by 0 */
    uint8_t optional[12];
    pxl_data_use data;
    pxl_piece_reader *read_piece;
} pxl_operator;

/* By tag. */
extern const pxl_operator pxl_operators[256];

/* session.c */
pxl_handler pxl_begin_session;
pxl_handler pxl_end_session;
pxl_handler pxl_skip;
pxl_piece_reader pxl_skip_piece;
pxl_handler pxl_open_data_source;
pxl_handler pxl_close_data_source;

/* page.c */
pxl_handler pxl_begin_page;
pxl_handler pxl_end_page;

/* streams.c */
pxl_handler pxl_begin_stream;
pxl_handler pxl_read_stream;
pxl_piece_reader pxl_read_stream_piece;
pxl_handler pxl_end_stream;
pxl_handler pxl_exec_stream;
pxl_handler pxl_remove_stream;

/* fonts.c */
pxl_handler pxl_begin_font_header;
pxl_handler pxl_read_font_header;
pxl_handler pxl_end_font_header;
pxl_handler pxl_begin_char;
pxl_handler pxl_read_char;
pxl_handler pxl_end_char;
pxl_handler pxl_remove_font;
pxl_handler pxl_set_font;

/* text.c */
pxl_handler pxl_set_char_attributes;
pxl_handler pxl_set_char_angle;
pxl_handler pxl_set_char_scale;
pxl_handler pxl_set_char_shear;
pxl_handler pxl_set_char_bold_value;
pxl_handler pxl_set_char_sub_mode;
pxl_handler pxl_text;
pxl_handler pxl_text_path;

/* graphics.c */
pxl_handler pxl_set_default_gs;
pxl_handler pxl_pop_gs;
pxl_handler pxl_push_gs;
pxl_handler pxl_set_page_default_ctm;
pxl_handler pxl_set_page_origin;
pxl_handler pxl_set_page_rotation;
pxl_handler pxl_set_page_scale;

/* colour.c */
pxl_handler pxl_set_color_space;
pxl_handler pxl_set_brush_source;
pxl_handler pxl_set_pen_source;

/* halftone.c */
pxl_handler pxl_set_halftone_method;
pxl_handler pxl_set_adaptive_halftoning;
pxl_handler pxl_set_color_trapping;
pxl_handler pxl_set_neutral_axis;
pxl_handler pxl_set_color_treatment;

/* pen.c */
pxl_handler pxl_set_line_dash;
pxl_handler pxl_set_line_cap;
pxl_handler pxl_set_line_join;
pxl_handler pxl_set_miter_limit;
pxl_handler pxl_set_pen_width;
pxl_handler pxl_begin_user_defined_line_caps;
pxl_handler pxl_end_user_defined_line_caps;

/* clip.c */
pxl_handler pxl_set_clip_replace;
pxl_handler pxl_set_clip_intersect;
pxl_handler pxl_set_clip_rectangle;
pxl_handler pxl_set_clip_to_page;
pxl_handler pxl_set_clip_mode;
pxl_handler pxl_set_path_to_clip;

/* path.c */
pxl_handler pxl_set_cursor;
pxl_handler pxl_set_cursor_rel;
pxl_handler pxl_close_sub_path;
pxl_handler pxl_new_path;
pxl_handler pxl_bezier_path;
pxl_handler pxl_bezier_rel_path;
pxl_handler pxl_line_path;
pxl_handler pxl_line_rel_path;

/* shapes.c */
pxl_handler pxl_arc_path;
pxl_handler pxl_chord;
pxl_handler pxl_chord_path;
pxl_handler pxl_ellipse;
pxl_handler pxl_ellipse_path;
pxl_handler pxl_pie;
pxl_handler pxl_pie_path;
pxl_handler pxl_rectangle;
pxl_handler pxl_rectangle_path;
pxl_handler pxl_round_rectangle;
pxl_handler pxl_round_rectangle_path;

/* paint.c */
pxl_handler pxl_set_fill_mode;
pxl_handler pxl_set_pattern_tx_mode;
pxl_handler pxl_set_rop;
pxl_handler pxl_set_source_tx_mode;
pxl_handler pxl_paint_path;

/* scan_lines.c */
pxl_handler pxl_begin_scan;
pxl_handler pxl_scan_line_rel;
pxl_handler pxl_end_scan;

/* image.c */
pxl_handler pxl_begin_image;
pxl_handler pxl_read_image;
pxl_piece_reader pxl_read_raster_piece;
pxl_handler pxl_end_image;

/* patterns.c */
pxl_handler pxl_begin_rast_pattern;
pxl_handler pxl_read_rast_pattern;
pxl_handler pxl_end_rast_pattern;

/* passthrough.c */
pxl_handler pxl_passthrough;
pxl_piece_reader pxl_read_passthrough_piece;

#endif
