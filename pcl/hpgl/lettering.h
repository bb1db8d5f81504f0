/* A label's font at its size, slant and direction: one of PCL's fonts, or the stick font.
 *
 * Label space is in plotter units, with x along the label's direction. A negative character size
 * makes the lengths along its axis negative. */
#ifndef PCL_HPGL_LETTERING_H
#define PCL_HPGL_LETTERING_H

#include "fonts/directory.h"
#include "pcl/hpgl/hpgl.h"
#include "pcl/hpgl/stick_font.h"

enum { HPGL_STICK_TYPEFACE = 48, HPGL_PEN_WIDTH_WEIGHT = 9999 };

/* What SD or AD, and FI or FN, have chosen. */
typedef struct hpgl_font {
    font_request request;
    bool takes_pen_width;
    font *by_id; /* a reference, or NULL */
} hpgl_font;

typedef enum hpgl_size_mode {
    HPGL_FONT_SIZE,
    HPGL_ABSOLUTE_SIZE,
    HPGL_RELATIVE_SIZE
} hpgl_size_mode;

typedef struct hpgl_lettering {
    pl_strike *strike; /* a reference */
    bool is_stick;
    bool is_downloaded; /* DL's characters, in the stick font's cells */
    uint16_t symbol_set;
    pl_matrix shape_to_label;
    pl_matrix to_plotter; /* from label space; no translation */
    bool is_proportional;
    double advance;      /* of a space, and of any character unless it is proportional */
    double cell;         /* the unit of CP, ES, backspace and tab */
    double trailing_gap; /* the part of the last cell that LO leaves out */
    double line;         /* a line feed */
    double height;       /* what LO takes for the label's height */
    pl_point capital;    /* the width and height of a capital */
} hpgl_lettering;

/* The standard or the alternate font as things stand. Release it with hpgl_lettering_release. */
pl_status hpgl_lettering_start(hpgl_state *hpgl, bool is_alternate, hpgl_lettering *lettering);
void hpgl_lettering_release(hpgl_lettering *lettering);

/* Sets `*glyph` to NULL if the font has nothing for `code`. */
pl_status hpgl_lettering_glyph(hpgl_state *hpgl, const hpgl_lettering *lettering, uint32_t code,
                               const pl_glyph **glyph);

/* Draws a glyph as CF says, with its reference point at `origin` in plotter space. */
pl_status hpgl_draw_glyph(hpgl_state *hpgl, const hpgl_lettering *lettering, const pl_glyph *glyph,
                          pl_point origin);

#endif
