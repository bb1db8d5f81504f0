/* A small language for the characters that we draw ourselves. A drawing is a text of commands,
 * each a letter and its numbers. Lengths are hundredths of an em, and angles are degrees.
 *
 *     w WIDTH              the width of lines from here on; 5 at first
 *     l X Y X Y...         a line through the points
 *     p X Y X Y...         the same, closed
 *     f X Y X Y...         a filled polygon
 *     b X Y X Y            a filled box
 *     r X Y X Y            a box's frame, drawn inside it
 *     d X Y RADIUS         a disc
 *     a X Y RX RY FROM BY  a line along part of an ellipse
 *     t X Y ANGLE          turns what follows anticlockwise about a point
 *     m X                  mirrors what follows in an upright line
 *     n                    what follows cuts holes in one layer of ink, until the next n */
#ifndef FONTS_RESIDENT_PEN_H
#define FONTS_RESIDENT_PEN_H

#include "pl/page/path.h"

/* Adds the outline, in ems times `fit`. The drawing must be well formed. */
void font_pen_draw(const char *drawing, const pl_matrix *fit, pl_path *path);

#endif
