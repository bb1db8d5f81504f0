/* PCL XL's view of the font directory: fonts by name, and its downloads. Faults are returned, not
 * reported, because XL has its own form of error report. */
#ifndef FONTS_XL_H
#define FONTS_XL_H

#include "fonts/directory.h"

/* Named as in appendix K of the PCL XL supplement. */
typedef enum font_xl_fault {
    FONT_XL_OK,
    FONT_XL_ILLEGAL_FONT_DATA,
    FONT_XL_ILLEGAL_FONT_HEADER_FIELDS,
    FONT_XL_ILLEGAL_NULL_SEGMENT_SIZE,
    FONT_XL_ILLEGAL_FONT_SEGMENT,
    FONT_XL_MISSING_REQUIRED_SEGMENT,
    FONT_XL_ILLEGAL_GLOBAL_TRUETYPE_SEGMENT,
    FONT_XL_ILLEGAL_GALLEY_CHARACTER_SEGMENT,
    FONT_XL_ILLEGAL_VERTICAL_TX_SEGMENT,
    FONT_XL_ILLEGAL_BITMAP_RESOLUTION_SEGMENT,
    FONT_XL_FONT_NAME_ALREADY_EXISTS,
    FONT_XL_CANNOT_REPLACE_CHARACTER,
    FONT_XL_FST_MISMATCH,
    FONT_XL_UNSUPPORTED_CHARACTER_CLASS,
    FONT_XL_UNSUPPORTED_CHARACTER_FORMAT,
    FONT_XL_ILLEGAL_CHARACTER_DATA,
    FONT_XL_UNDEFINED_FONT_NOT_REMOVED, /* these two are warnings */
    FONT_XL_INTERNAL_FONT_NOT_REMOVED
} font_xl_fault;

/* Such as "IllegalFontData". */
const char *font_xl_fault_name(font_xl_fault fault);

/* A name is its bytes as sent (for a uint16_array, in one fixed byte order). Downloads come before
 * resident fonts. NULL if there is none. */
font *font_xl_find(font_directory *directory, pl_bytes name);

/* The resident font that stands in for an unknown name; never NULL. The caller warns, with the
 * font's attributes' name. */
font *font_xl_substitute(font_directory *directory, pl_bytes name, uint16_t symbol_set);

/* False where SetFont must raise SymbolSetRemapUndefined. */
bool font_xl_has_symbol_set(const font_directory *directory, const font *chosen,
                            uint16_t symbol_set);

/* The next three return PL_OK and set `*fault` when the data is wrong; nothing is then added.
 * Another status (memory, a limit) has been reported. */

/* Checks as much of a header as has arrived, so that a fault is raised by the ReadFontHeader that
 * brings it. `*checked` starts at 0 and lets the next call resume. */
pl_status font_xl_check_header(pl_bytes header, size_t *checked, font_xl_fault *fault);

/* `header` is all the data between BeginFontHeader and EndFontHeader. It is copied. */
pl_status font_xl_add_font(font_directory *directory, pl_bytes name, pl_bytes header,
                           font_xl_fault *fault);

/* `data` is one ReadChar's. It is copied. */
pl_status font_xl_add_character(font_directory *directory, font *target, uint32_t code,
                                pl_bytes data, font_xl_fault *fault);

font_xl_fault font_xl_remove(font_directory *directory, pl_bytes name);

/* Removes all XL downloads. */
void font_xl_end_session(font_directory *directory);

#endif
