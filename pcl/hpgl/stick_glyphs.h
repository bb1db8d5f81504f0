/* The stick font's drawings: the pen's path through each character of ASCII, Latin-1 and Roman-8.
 */
#ifndef PCL_HPGL_STICK_GLYPHS_H
#define PCL_HPGL_STICK_GLYPHS_H

#include "pl/page/path.h"

/* A capital is this many units wide and high, with its lower left corner at the origin. */
enum { HPGL_STICK_GRID = 32 };

/* Adds the character's strokes to `path`, as moves and lines. False if the font lacks it. */
bool hpgl_trace_stick_glyph(uint32_t unicode, bool is_proportional, pl_path *path);

#endif
