/* The primary and secondary fonts that a job asks for, and the one that it is printing with. The
 * choice is put off until a character or the HMI needs it. */
#ifndef PCL_FONT_H
#define PCL_FONT_H

#include "fonts/pcl.h"
#include "pcl/store.h"

typedef struct pcl_state pcl_state;

/* HP's "font select table". */
typedef struct pcl_font_selection {
    font_request request;
    bool is_by_id; /* `id` stands until an attribute changes or the font is deleted */
    pcl_id id;
} pcl_font_selection;

typedef struct pcl_font_settings {
    pcl_font_selection selections[2];
    bool is_secondary;
    pcl_id id; /* these three are for font management */
    uint32_t character_code;
    uint16_t symbol_set_code;
} pcl_font_settings;

typedef struct pcl_current_font {
    bool is_chosen;      /* the fields down to `underline_depth` are good */
    uint64_t generation; /* of the font directory, when it was chosen */
    font_choice choice;  /* holds its font */
    bool is_proportional;
    bool has_control_space;
    double hmi;
    double units_per_shape_unit; /* PCL units */
    double underline_depth;
    pl_strike *strike; /* NULL until a character needs it */
} pcl_current_font;

/* A font that was selected but is not there. The warning waits for the next character or the end
 * of the job, because drivers also select fonts that they do not use. */
typedef struct pcl_missing_font {
    bool is_pending;
    bool is_secondary;
    pcl_id id;
    uint64_t offset;
} pcl_missing_font;

pl_status pcl_report_missing_font(pcl_state *state);

void pcl_default_font_settings(pcl_state *state);
void pcl_current_font_release(pcl_current_font *current);

/* Call when anything changes that the current font depends on. */
void pcl_font_changed(pcl_state *state);

/* The same, and the HMI follows the new font. */
void pcl_font_reselected(pcl_state *state);

pl_status pcl_choose_font(pcl_state *state);

/* Also gets the strike. */
pl_status pcl_prepare_font(pcl_state *state);

pl_status pcl_get_hmi(pcl_state *state, double *hmi);

/* Keeps the current font if there is no such one. */
pl_status pcl_select_font_by_id(pcl_state *state, bool is_secondary, pcl_id id);

font_id pcl_font_id(pcl_id id);

#endif
