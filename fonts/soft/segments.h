/* The segments that follow the descriptor in PCL's header formats 15 and 16 and in XL's header. */
#ifndef FONTS_SOFT_SEGMENTS_H
#define FONTS_SOFT_SEGMENTS_H

#include "fonts/soft/soft.h"

#define FONT_SEGMENT_ID(first, second) ((first) << 8 | (second))

enum {
    FONT_SEGMENT_BITMAP_RESOLUTION = FONT_SEGMENT_ID('B', 'R'),
    FONT_SEGMENT_COMPLEMENT = FONT_SEGMENT_ID('C', 'C'),
    FONT_SEGMENT_ENHANCEMENTS = FONT_SEGMENT_ID('C', 'E'),
    FONT_SEGMENT_COPYRIGHT = FONT_SEGMENT_ID('C', 'P'),
    FONT_SEGMENT_GALLEY = FONT_SEGMENT_ID('G', 'C'),
    FONT_SEGMENT_GLOBAL_TRUETYPE = FONT_SEGMENT_ID('G', 'T'),
    FONT_SEGMENT_PANOSE = FONT_SEGMENT_ID('P', 'A'),
    FONT_SEGMENT_TYPEFACE_STRING = FONT_SEGMENT_ID('T', 'F'),
    FONT_SEGMENT_VERTICAL_EXCLUDE = FONT_SEGMENT_ID('V', 'E'),
    FONT_SEGMENT_VENDOR = FONT_SEGMENT_ID('V', 'I'),
    FONT_SEGMENT_VERTICAL_ROTATION = FONT_SEGMENT_ID('V', 'R'),
    FONT_SEGMENT_VERTICAL_FORMS = FONT_SEGMENT_ID('V', 'T'),
    FONT_SEGMENT_X_WINDOWS_NAME = FONT_SEGMENT_ID('X', 'W'),
    FONT_SEGMENT_NULL = 0xFFFF
};

/* Values of the Font Scaling Technology field. */
enum { FONT_SCALING_TRUETYPE = 1, FONT_SCALING_BITMAP = 254 };

/* Those that mean something to us; empty if absent. */
typedef struct font_segments {
    pl_bytes resolution, complement, galley, truetype, exclusions, rotation, vertical_forms;
} font_segments;

/* Notes the segment. False if its contents are not in the form that its identifier calls for. */
bool font_segments_add(font_segments *segments, uint16_t id, pl_bytes contents);

/* Gives the font what the segments say. Those that its technology requires must be there. */
pl_status font_segments_apply(const font_segments *segments, font_soft *self);

/* The character that stands in for a missing one. */
uint32_t font_galley_code(pl_bytes galley, uint32_t code);

bool font_vertical_form(pl_bytes vertical_forms, uint16_t glyph_id, uint16_t *form);

/* The 8 bytes of a Character Complement or Character Requirements field. */
uint64_t font_read_collections(pl_reader *reader);

#endif
