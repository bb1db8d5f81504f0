/* The table of HP-GL commands, which drives parsing, --dump and sensing, and their handlers. */
#ifndef PCL_HPGL_COMMANDS_H
#define PCL_HPGL_COMMANDS_H

#include "pcl/hpgl/hpgl.h"

enum { HPGL_ARGUMENTS_MAX = 24, HPGL_MNEMONICS = 26 * 26 };

/* Every value is within +-2^30, HP-GL/2's range, and so fits an int32_t. */
typedef struct hpgl_arguments {
    double values[HPGL_ARGUMENTS_MAX];
    uint32_t count;
    uint64_t groups; /* how many were handed over before these values */
    pl_bytes text;   /* a label, or the character of DT and SM */
} hpgl_arguments;

typedef pl_status hpgl_handler(hpgl_state *hpgl, const hpgl_arguments *arguments);

typedef enum hpgl_syntax {
    HPGL_NUMBERS,
    HPGL_STRINGS,   /* numbers and quoted strings */
    HPGL_CHARACTER, /* one byte, then numbers */
    HPGL_COMMENT,
    HPGL_LABEL,
    HPGL_ENCODED
} hpgl_syntax;

enum {
    HPGL_KEEPS_LINE = 1,   /* the line being drawn goes on through it */
    HPGL_IN_POLYGON = 2,   /* allowed in polygon mode */
    HPGL_PLOTTERS = 4,     /* ignored inside PCL */
    HPGL_PEN_PLOTTERS = 8, /* not in HP-GL/2: it acts only in a bare plot */
    HPGL_ENDS_PATTERN = 16 /* the next line starts its pattern afresh */
};

/* A command with no handler controls a mechanism, and has no effect on the page. */
typedef struct hpgl_command {
    const char *name;
    hpgl_handler *run; /* at its end, with the values that no group took */
    uint8_t required;  /* the least number of those */
    uint8_t flags;
    uint8_t group_size; /* if not 0, `each` gets the values in groups of so many */
    hpgl_syntax syntax;
    hpgl_handler *each;
    hpgl_handler *begin;
} hpgl_command;

static inline bool hpgl_is_letter(uint8_t byte)
{
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

/* Below HPGL_MNEMONICS, for two letters of either case. */
#define HPGL_KEY(first, second) ((((first) | 0x20) - 'a') * 26 + ((second) | 0x20) - 'a')

/* NULL if two letters name no command. */
const hpgl_command *hpgl_find_command(uint8_t first, uint8_t second);

static inline double hpgl_real(const hpgl_arguments *arguments, uint32_t index, double otherwise)
{
    return index < arguments->count ? arguments->values[index] : otherwise;
}

static inline int32_t hpgl_integer(const hpgl_arguments *arguments, uint32_t index,
                                   int32_t otherwise)
{
    const double value = hpgl_real(arguments, index, otherwise);
    return (int32_t)(value < 0 ? value - 0.5 : value + 0.5);
}

static inline pl_point hpgl_pair(const hpgl_arguments *arguments, uint32_t index)
{
    return (pl_point){arguments->values[index], arguments->values[index + 1]};
}

/* reports.c */
hpgl_handler hpgl_unsupported;

/* interpreter.c */
hpgl_handler hpgl_initialize, hpgl_default_values;

/* coordinates.c */
hpgl_handler hpgl_input_points, hpgl_input_relative_points, hpgl_input_window, hpgl_rotate,
    hpgl_scale;

/* vectors.c */
hpgl_handler hpgl_pen_down, hpgl_pen_up, hpgl_plot_absolute, hpgl_plot_relative, hpgl_plot_point,
    hpgl_bezier_absolute, hpgl_bezier_relative;

/* arcs.c */
hpgl_handler hpgl_arc_absolute, hpgl_arc_relative, hpgl_three_point_arc_absolute,
    hpgl_three_point_arc_relative, hpgl_circle, hpgl_edge_wedge, hpgl_fill_wedge,
    hpgl_chord_tolerance;

/* polygons.c */
hpgl_handler hpgl_polygon_mode, hpgl_edge_polygon, hpgl_fill_polygon, hpgl_edge_rectangle_absolute,
    hpgl_edge_rectangle_relative, hpgl_fill_rectangle_absolute, hpgl_fill_rectangle_relative;

/* pens.c */
hpgl_handler hpgl_select_pen, hpgl_pen_width, hpgl_width_unit, hpgl_number_of_pens, hpgl_pen_colour,
    hpgl_colour_range, hpgl_transparency_mode, hpgl_merge_control, hpgl_pixel_placement;

/* line_attributes.c */
hpgl_handler hpgl_line_attribute, hpgl_end_line_attributes, hpgl_select_line_type,
    hpgl_user_line_type;

/* fill_attributes.c */
hpgl_handler hpgl_anchor_corner, hpgl_fill_type, hpgl_screened_vectors, hpgl_raster_fill_value,
    hpgl_end_raster_fill;

/* label_attributes.c */
hpgl_handler hpgl_standard_font_attribute, hpgl_end_standard_font, hpgl_alternate_font_attribute,
    hpgl_end_alternate_font, hpgl_primary_font_by_id, hpgl_secondary_font_by_id,
    hpgl_select_standard_font, hpgl_select_alternate_font, hpgl_scalable_or_bitmap,
    hpgl_character_fill, hpgl_absolute_direction, hpgl_relative_direction, hpgl_define_terminator,
    hpgl_text_path, hpgl_extra_space, hpgl_label_origin, hpgl_label_mode, hpgl_absolute_size,
    hpgl_relative_size, hpgl_slant, hpgl_transparent_data, hpgl_symbol_mode;

/* labels.c */
hpgl_handler hpgl_label, hpgl_character_plot;

/* sheet.c */
hpgl_handler hpgl_begin_plot, hpgl_plot_attribute, hpgl_plot_size, hpgl_advance_page;

/* pen_plotter.c */
hpgl_handler hpgl_standard_set, hpgl_alternate_set, hpgl_tick_length, hpgl_x_tick, hpgl_y_tick,
    hpgl_buffer_label, hpgl_print_buffered_label;

/* user_characters.c */
hpgl_handler hpgl_user_character_value, hpgl_end_user_character, hpgl_download_value,
    hpgl_end_download;

/* output.c */
hpgl_handler hpgl_output;

#endif
