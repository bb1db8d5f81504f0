/* Box-drawing, block and shade characters. They are drawn here because a free face's do not fill
 * HP's cell, and would leave gaps in forms and tables. */
#ifndef FONTS_RESIDENT_LINE_DRAWING_H
#define FONTS_RESIDENT_LINE_DRAWING_H

#include "pl/page/path.h"

/* In ems. */
typedef struct font_cell {
    double width, bottom, top;
    double thickness; /* of a light line */
    double spread;    /* from the centre to the middle of each of two lines */
} font_cell;

bool font_is_line_drawing(uint32_t unicode);

/* With `pixels` to the em, every edge is on that grid and the cell is rounded outwards, so that
 * neighbours meet wherever they are placed. With zeros the drawing is exact. */
void font_draw_lines(uint32_t unicode, const font_cell *cell, pl_point pixels, pl_path *path);

#endif
