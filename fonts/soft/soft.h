/* A downloaded font, from either language. Characters are kept as they were sent, and become
 * shapes when they are first printed. */
#ifndef FONTS_SOFT_SOFT_H
#define FONTS_SOFT_SOFT_H

#include "fonts/technology.h"
#include "pl/base/buffer.h"

/* The code of a TrueType glyph that is only part of others. */
enum { FONT_COMPONENT_CODE = 0xFFFF };

/* PCL's character classes. */
typedef enum font_class {
    FONT_CLASS_BITMAP = 1,
    FONT_CLASS_COMPRESSED = 2,
    FONT_CLASS_CONTOUR = 3,
    FONT_CLASS_COMPOUND = 4,
    FONT_CLASS_TRUETYPE = 15
} font_class;

typedef struct font_character {
    pl_object object;
    pl_buffer data;
    size_t body_start;   /* where the pixels or contours begin */
    size_t trailer_size; /* bytes after them */
    font_class class;
    pl_rect box;    /* of a bitmap, as downloaded */
    double advance; /* in dots or design units */
    uint16_t glyph_id;
    bool is_component; /* it came with FONT_COMPONENT_CODE */
    bool has_metrics;  /* a TrueType glyph brought `advance` and `left_bearing` */
    int16_t left_bearing;
} font_character;

typedef struct font_soft {
    font base;
    double units;           /* design units in an em */
    bool turns_about_pixel; /* PCL's orientations pivot on the reference dot, XL's on its corner */
    pl_map characters;      /* by code */
    pl_map components;      /* TrueType characters by glyph ID */
    pl_bytes galley, vertical_forms; /* the GC and VT segments */
    bool has_dependents;             /* a shape was made from characters other than its own */
    bool missed_dependency;          /* or would have been, had they been there */
    font_character *continued;       /* the one that a PCL continuation block adds to */
    uint32_t continued_code;
    bool is_continued_installed;
    struct font_scaler *scaler; /* TrueType's, made on first use */
} font_soft;

/* Its attributes are the caller's to fill in. */
font_soft *font_soft_new(pl_context *context, pl_typeface_kind kind);

/* A font with the same characters, which then goes its own way. */
pl_status font_soft_copy(const font_soft *original, font_soft **copy);

/* Copies `bytes` into one of the font's own fields. */
pl_status font_soft_keep_bytes(const font_soft *self, pl_bytes bytes, pl_bytes *field);

font_character *font_character_new(pl_context *context, pl_bytes data);
pl_bytes font_character_body(const font_character *character);

/* Adds or replaces a character, and takes a reference to it. */
pl_status font_soft_put(font_soft *self, uint32_t code, font_character *character);
void font_soft_remove(font_soft *self, uint32_t code);

/* Looks in `characters` or `components` on behalf of another character, noting the dependency. */
const font_character *font_soft_depend(font_soft *self, const pl_map *among, uint32_t key);

/* Each technology's drawing of a character. They warn and leave `*shape` NULL if it is broken. */
pl_status font_draw_bitmap(font_soft *self, const font_character *character, pl_shape **shape);
pl_status font_draw_intellifont(font_soft *self, const font_character *character, pl_shape **shape);
pl_status font_draw_truetype(font_soft *self, const font_character *character, pl_shape **shape);

/* The field that is wrong in an Intellifont character's contour data, or NULL. */
const char *font_intellifont_fault(pl_bytes contour_data);

/* A table of a GT segment, cut to what was sent. */
pl_bytes font_truetype_table(pl_bytes segment, const char *tag);

/* 0 if the segment has no usable head table. */
uint16_t font_truetype_units(pl_bytes segment);

pl_status font_truetype_fit_to_grid(font_soft *self, const font_character *character,
                                    pl_point pixels, pl_path *outline);
void font_truetype_release(font_soft *self);

/* PCL's formats. Invalid data gets a warning; `*made` is then NULL. */
pl_status font_read_pcl_header(pl_context *context, pl_bytes bytes, font_soft **made);
pl_status font_read_pcl_character(font_soft *self, uint32_t code, pl_bytes block);

/* Warns of a PCL character whose continuation never came, and forgets it. */
void font_end_pcl_character(font_soft *self);

/* Modulo 256, for checksums. */
uint8_t font_byte_sum(pl_bytes bytes);

#endif
