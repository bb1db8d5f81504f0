/* Where things are on the sheet. Lengths are in centipoints, PCL's internal unit.
 *
 * "Logical space" has its origin at the top left corner of the logical page, with y down. The
 * cursor and the margins are in "print space": logical space turned by the print direction. */
#ifndef PCL_LAYOUT_H
#define PCL_LAYOUT_H

#include "pl/page/page.h"

enum { PCL_INCH = 7200, PCL_POINT = 100, PCL_DECIPOINT = 10 };

typedef struct pcl_state pcl_state;

typedef struct pcl_layout {
    pl_sheet sheet;
    pl_box logical_page;   /* on the sheet as its reader sees it, from the top left corner */
    pl_point registration; /* along the sheet's own axes */
    int32_t direction;     /* quarter turns, anticlockwise */
    double left_margin, right_margin, top_margin;
    double text_length;
    pl_point custom_size; /* for paper size 101; 0 until the job gives it */
    bool is_custom_paper;
} pcl_layout;

/* What follows from a layout and the device. */
typedef struct pcl_geometry {
    pl_matrix logical_to_device;
    pl_matrix print_to_device;
    pl_matrix print_to_logical;
    pl_point logical_size;
    pl_point print_size;
    pl_point per_inch; /* the device's resolution */
    uint64_t revision; /* changes whenever any of this does */
} pcl_geometry;

/* Call after changing the layout. */
void pcl_update_geometry(pcl_state *state);

/* Takes a new sheet, with its default logical page, print direction and margins. */
void pcl_set_sheet(pcl_state *state, const pl_sheet *sheet);

void pcl_default_margins(pcl_state *state);

/* Also resets the text length. */
void pcl_set_top_margin(pcl_state *state, double margin);

/* From a space turned anticlockwise within a box of `size`, to the box's own space. */
pl_matrix pcl_turning(int32_t quarter_turns, pl_point size);

/* The opposite way. */
pl_matrix pcl_unturning(int32_t quarter_turns, pl_point size);

/* The pixel corner for a position in device space. As on HP's printers, a half goes down. */
static inline pl_point pcl_snap(pl_point position)
{
    const double half = 0.5 + 1e-6;
    return (pl_point){pl_ceil(position.x - half), pl_ceil(position.y - half)};
}

/* The cursor in device space, and back again; it is held within the logical page. */
pl_point pcl_cursor_on_device(const pcl_state *state);
void pcl_set_cursor_on_device(pcl_state *state, pl_point position);

/* The same for XL's cursor, which may lie between the paper's edge and the logical page. */
void pcl_take_foreign_cursor(pcl_state *state, pl_point position);

/* The default picture frame in logical space: the logical page's width by the default text area. */
pl_box pcl_default_picture_frame(const pcl_state *state);

/* For RTL: makes the sheet this many points, with the logical page covering all of it.
 * A page that is in hand is ejected if it is marked, else dropped. */
pl_status pcl_set_plot_sheet(pcl_state *state, double width, double height);

#endif
