/* What a language may know of a font: its selection attributes and its metrics. */
#ifndef FONTS_FONT_H
#define FONTS_FONT_H

#include "pl/page/glyph.h"

/* Starts with a pl_object. The directory lends fonts; pl_keep one to hold it. A held font stays
 * usable after the job deletes it. */
typedef struct font font;

/* In HP's order of priority. */
typedef enum font_location {
    FONT_SOFT, /* downloaded by a job */
    FONT_USER, /* from the font folders or the map file */
    FONT_INTERNAL
} font_location;

/* Which codes print. The values are those of a header's Font Type field. */
typedef enum font_type {
    FONT_TYPE_7_BIT = 0, /* 32 to 127 */
    FONT_TYPE_8_BIT = 1, /* 32 to 127 and 160 to 255 */
    FONT_TYPE_PC_8 = 2,  /* all but 0, 7 to 15 and 27, which print only as transparent data */
    FONT_TYPE_16_BIT = 3 /* the same, and two-byte codes */
} font_type;

typedef struct font_attributes {
    font_location location;
    bool is_scalable; /* if not, it has one size. Line Printer is not, though drawn from outlines */
    bool is_bitmap;   /* its shapes are bitmaps */
    bool is_bound;
    bool is_proportional;
    uint16_t symbol_set; /* of a bound font */
    font_type type;      /* of a bound font */
    uint16_t style;
    int8_t weight;
    uint16_t typeface;
    int32_t orientation;                /* of a bitmap font's download, 0 to 3 */
    int32_t x_resolution, y_resolution; /* dots an inch; 0 if it is scalable */
    double pitch, height;               /* characters an inch and points; 0 if it is scalable */
    char name[17];                      /* printable ASCII, without trailing spaces */

    /* Lengths in shape space; font_unit() turns them into points. */
    double space_width;        /* the default HMI */
    double cap_height;         /* never 0: an estimate if the font does not say */
    double underline_position; /* of the rule's top, above the baseline: mostly negative */
    double underline_thickness;
} font_attributes;

const font_attributes *font_attributes_of(const font *self);

/* Points for each unit of shape space, across and up, when the font is used with an em of `size`
 * points. A bitmap font ignores `size`. */
pl_point font_unit(const font *self, double size);

/* Whether the code is a character in running text, rather than a control code or nothing. */
static inline bool font_type_prints(font_type type, uint32_t code)
{
    if (type == FONT_TYPE_7_BIT)
        return code >= 32 && code <= 127;
    if (type == FONT_TYPE_8_BIT)
        return (code >= 32 && code <= 127) || (code >= 160 && code <= 255);
    return code != 0 && code != 27 && (code < 7 || code > 15);
}

#endif
