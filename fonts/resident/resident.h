/* The fonts built into an HP printer, drawn with free faces at HP's widths. */
#ifndef FONTS_RESIDENT_RESIDENT_H
#define FONTS_RESIDENT_RESIDENT_H

#include "fonts/face.h"

enum { FONT_RESIDENT_COUNT = 102, FONT_XL_NAME_SIZE = 16 };

/* The free families. */
typedef enum font_family {
    FONT_NO_FAMILY,
    FONT_NIMBUS_ROMAN,
    FONT_NIMBUS_SANS,
    FONT_NIMBUS_NARROW,
    FONT_NIMBUS_MONO,
    FONT_P052,
    FONT_C059,
    FONT_URW_BOOKMAN,
    FONT_URW_GOTHIC,
    FONT_Z003,
    FONT_STANDARD_SYMBOLS,
    FONT_D050000L,
    FONT_LIBERATION_SERIF,
    FONT_LIBERATION_SANS,
    FONT_LIBERATION_NARROW,
    FONT_LIBERATION_MONO,
    FONT_DEJAVU_SERIF,
    FONT_DEJAVU_SANS,
    FONT_DEJAVU_MONO,
    FONT_BIOLINUM,
    FONT_EB_GARAMOND,
    FONT_WINGDINGS_FILE,
    FONT_SYMBOLA,
    FONT_DROID_FALLBACK,
    FONT_FAMILY_COUNT
} font_family;

/* Bits that pick one of a family's four files. */
enum { FONT_CUT_BOLD = 1, FONT_CUT_ITALIC = 2, FONT_CUT_COUNT = 4 };

typedef struct font_family_files {
    const char *package;               /* Debian's; NULL if it is only used where found */
    const char *files[FONT_CUT_COUNT]; /* a missing cut is made from another */
    uint16_t encoding;                 /* the symbol set of its codes, if they are not Unicode */
} font_family_files;

extern const font_family_files font_families[FONT_FAMILY_COUNT];

enum { FONT_LIKENESSES_MAX = 9 };

/* What the fonts of one HP typeface share. */
typedef struct font_design {
    uint16_t typeface;
    uint8_t likenesses[FONT_LIKENESSES_MAX]; /* font_family, best first */
    double fixed_width;                      /* ems; 0 if it is proportional */
    double cap_height;                       /* of a fixed-pitch design; 0 for the face's own */
    double strokes[2];   /* of a fixed-pitch design, regular and bold; 0 for the face's own */
    bool is_cloned;      /* its first likeness was made to replace it, and is used as it is */
    bool has_wide_cell;  /* its line-drawing characters are those of a Windows font */
    bool has_plain_zero; /* unlike its likeness, which marks it */
} font_design;

typedef struct font_resident_row {
    char xl_name[FONT_XL_NAME_SIZE + 1];
    const font_design *design;
    uint8_t style;
    int8_t weight;
    uint16_t symbol_set;  /* 0 if it is unbound */
    int metrics;          /* font_metrics_name; -1 for fixed pitch */
    const char *original; /* the PostScript name of URW's PCL font for it */
} font_resident_row;

/* In order of selection. */
extern const font_resident_row font_resident_rows[FONT_RESIDENT_COUNT];

/* A font file of the user's, for characters that no likeness has. */
typedef struct font_fallback {
    char *path;
    font_face *face;
} font_fallback;

/* The faces that the resident fonts share, each opened when first used. */
typedef struct font_shelf {
    pl_object object;
    font_face *faces[FONT_FAMILY_COUNT][FONT_CUT_COUNT];
    bool is_tried[FONT_FAMILY_COUNT][FONT_CUT_COUNT];
    font_fallback *fallbacks;
    size_t fallback_count, fallback_capacity;
} font_shelf;

typedef struct font_resident {
    font base;
    const font_resident_row *row;
    font_shelf *shelf;
    char *original_path; /* the user's copy of the original, which comes before the likenesses */
    font_face *original;
} font_resident;

/* On failure some of `fonts` may be set, for the caller to drop. */
pl_status font_residents_new(pl_context *context, font *fonts[FONT_RESIDENT_COUNT]);

/* Has the font drawn from this file, or with NULL from its likenesses again. */
pl_status font_resident_set_original(font *self, const char *path);

/* For all the resident fonts. Fallbacks are tried in the order of adding. */
pl_status font_residents_add_fallback(font *const fonts[FONT_RESIDENT_COUNT], const char *path);
void font_residents_forget_fallbacks(font *const fonts[FONT_RESIDENT_COUNT]);

/* Appends the path of the file that draws most of the font, or what to install. */
pl_status font_resident_append_file(const font *self, pl_buffer *text);

/* For resident_shape.c. `*face` is NULL if it is not installed; `*slant` is the shear that makes
 * up for a missing italic. */
pl_status font_resident_likeness(font_resident *self, font_family family, font_face **face,
                                 double *slant);
pl_status font_resident_report_missing(const font_resident *self);
pl_status font_resident_draw(font *self, uint32_t key, pl_shape **shape);
pl_status font_resident_fit_to_grid(font *self, const pl_shape *shape, pl_point pixels,
                                    bool use_hints, pl_path *outline);

#endif
