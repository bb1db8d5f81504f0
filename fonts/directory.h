/* The one font directory of a run, for all languages: resident fonts, the user's font files, and
 * the fonts and symbol sets that jobs download. For the interpreter's thread only. No font file is
 * opened until a glyph is needed. */
#ifndef FONTS_DIRECTORY_H
#define FONTS_DIRECTORY_H

#include "pl/base/buffer.h"
#include "pl/page/glyph.h"

typedef struct font_directory font_directory;

/* Starts with a pl_object. The functions here lend fonts; pl_keep one to hold it. */
typedef struct font font;

typedef struct font_directory_setup {
    const char *font_path; /* folders, separated by colons; NULL for none */
    const char *font_map;  /* a map file, or NULL */
    bool renders_bitmaps;  /* the device wants glyph bitmaps */
    bool fits_to_grid;     /* run TrueType hints (-dGridFitTT) */
} font_directory_setup;

pl_status font_directory_new(pl_context *context, const font_directory_setup *setup,
                             font_directory **directory);
void font_directory_drop(font_directory *directory);

/* For a change of device or options between inputs. Downloaded fonts stay. */
pl_status font_directory_configure(font_directory *directory, const font_directory_setup *setup);

/* Appends the text of --list-fonts. */
pl_status font_directory_list(font_directory *directory, pl_buffer *text);

/* PCL's selection attributes. A symbol set is 32 * number + letter - 64. */
typedef struct font_request {
    uint16_t symbol_set;
    bool is_proportional;
    double pitch;  /* characters an inch */
    double height; /* points */
    uint16_t style;
    int8_t weight;
    uint16_t typeface;
    int32_t resolution;  /* the printer's, to choose between bitmap fonts */
    int32_t orientation; /* 0 to 3 */
} font_request;

/* A font ready to print with. */
typedef struct font_choice {
    font *font;
    uint16_t symbol_set;
    double size; /* the em in points, from the pitch if the font is fixed */
} font_choice;

/* The best match by HP's order of priorities. There always is one. */
pl_status font_select(font_directory *directory, const font_request *request, font_choice *choice);

#endif
