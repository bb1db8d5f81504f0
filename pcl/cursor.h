/* The cursor, which HP calls the current active position. It never leaves the logical page. */
#ifndef PCL_CURSOR_H
#define PCL_CURSOR_H

#include "pcl/layout.h"

enum { PCL_CURSOR_STACK_MAX = 20 };

typedef struct pcl_cursor_stack {
    pl_point positions[PCL_CURSOR_STACK_MAX]; /* logical space */
    size_t depth;
} pcl_cursor_stack;

/* The baseline of the first row of text. */
double pcl_first_line(const pcl_state *state);

/* These two do not draw an underline that is pending. */
void pcl_home_cursor(pcl_state *state);
void pcl_place_cursor_in_logical_space(pcl_state *state, pl_point position);

/* Moves in print space, which underline as they go. */
pl_status pcl_move_across(pcl_state *state, double x);
pl_status pcl_move_down(pcl_state *state, double y);

/* Moves down, and past the end of the text area to the next page. */
pl_status pcl_feed_lines(pcl_state *state, double lines);
pl_status pcl_feed_form(pcl_state *state);

#endif
