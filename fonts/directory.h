/* The one font directory of a run, for all languages: resident fonts, the user's font files, and
 * the fonts and symbol sets that jobs download. For the interpreter's thread only. No font file is
 * opened until a glyph is needed. */
#ifndef FONTS_DIRECTORY_H
#define FONTS_DIRECTORY_H

#include "fonts/font.h"
#include "pl/base/buffer.h"

typedef struct font_directory font_directory;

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

/* Changes whenever a font or symbol set comes, goes or changes its ID, so a choice made under
 * another value should be made again. It also changes after every thousand or so PCL characters
 * downloaded, so that a strike full of replaced ones is given up. */
uint64_t font_directory_generation(const font_directory *directory);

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
    bool needs_scalable; /* HP-GL/2's SB0: bitmap fonts are left out */
} font_request;

/* A font ready to print with. */
typedef struct font_choice {
    font *font;
    uint16_t symbol_set;
    double size;    /* the em in points, from the pitch if the font is fixed */
    font_type type; /* the font's if it is bound, else the symbol set's */
} font_choice;

/* The best match by HP's order of priorities. There always is one. Repeats are cached. */
pl_status font_select(font_directory *directory, const font_request *request, font_choice *choice);

/* The choice of one given font, as in selection by ID. The font's own attributes are written over
 * those of `request`, which supplies the rest: a scalable font's size, an unbound one's symbol
 * set. */
font_choice font_choose(const font_directory *directory, font *chosen, font_request *request);

/* The default HMI, in points. */
double font_choice_space_width(const font_choice *choice);

/* PJL's FONTNUMBER, from 0, within a FONTSOURCE: internal fonts ("I"), the user's ("C", "M1"), or
 * permanent soft fonts in the order of their IDs ("S"). NULL if there is no such font. */
font *font_by_number(font_directory *directory, font_location source, uint32_t number);

#endif
