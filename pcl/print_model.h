/* The settings that decide how a mark combines with the page. */
#ifndef PCL_PRINT_MODEL_H
#define PCL_PRINT_MODEL_H

#include "pl/page/paint.h"

typedef struct pcl_state pcl_state;

typedef enum pcl_fill_type {
    PCL_FILL_SOLID,
    PCL_FILL_WHITE,
    PCL_FILL_SHADING,
    PCL_FILL_CROSS_HATCH,
    PCL_FILL_USER_PATTERN,
    PCL_FILL_CURRENT
} pcl_fill_type;

typedef struct pcl_fill {
    pcl_fill_type type;
    int32_t id;
} pcl_fill;

typedef struct pcl_print_model {
    uint8_t rop;          /* shared with HP-GL/2's MC */
    bool is_grid_centred; /* shared with HP-GL/2's PP */
    bool is_source_transparent;
    bool is_pattern_transparent;
    pcl_fill current_pattern;
    int32_t pattern_id;
    pl_point pattern_origin; /* logical space */
    bool are_patterns_fixed; /* they do not turn with the print direction */
} pcl_print_model;

/* Solid black with the current ROP and transparency modes, the active palette's halftone (or
 * XL's, in PassThrough), and no clip. It borrows the dither. */
pl_status pcl_base_paint(pcl_state *state, pl_object_kind kind, pl_paint *paint);

/* PCL's own paint: `fill` in the foreground colour. A pattern that does not exist gives solid. */
pl_status pcl_fill_paint(pcl_state *state, pl_object_kind kind, pcl_fill fill, pl_paint *paint);

#endif
