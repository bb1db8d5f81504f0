/* Text as a page holds it. `fonts` makes these on the interpreter's thread; they never change
 * once they are on a page, so devices read them on any thread without locks or FreeType.
 *
 *     strike (a font at one size) -> glyph (device bitmap) -> shape (any size) -> typeface
 *
 * Shape space has x to the right, y up, and its origin on the reference point. Its unit is the em
 * for an outline and the font's pixel for a bitmap. */
#ifndef PL_PAGE_GLYPH_H
#define PL_PAGE_GLYPH_H

#include "pl/base/memory.h"
#include "pl/base/reader.h"
#include "pl/page/path.h"

/* Set bits are ink; the leftmost pixel is a byte's high bit. Rows run down and are padded with
 * zeros to a multiple of 8 bytes. */
typedef struct pl_bitmap {
    const uint8_t *bits; /* NULL if there is no bitmap, or it has no pixels */
    int32_t left, top;   /* from the reference point to the first pixel, x right and y down */
    int32_t width, height;
    uint32_t row_size;
} pl_bitmap;

typedef enum pl_typeface_kind {
    PL_TYPEFACE_RESIDENT, /* also the user's font files */
    PL_TYPEFACE_BITMAP,
    PL_TYPEFACE_TRUETYPE,
    PL_TYPEFACE_INTELLIFONT,
    PL_TYPEFACE_STICK
} pl_typeface_kind;

/* The identity of a font, which outlives its deletion by the job. */
typedef struct pl_typeface {
    pl_object object;
    pl_typeface_kind kind;
    char name[64];       /* printable ASCII */
    double em;           /* in shape space: 1 for outlines; 0 if a bitmap font does not say */
    uint16_t symbol_set; /* the one it declares; 0 if unbound */
    bool is_unbound;
    bool is_fixed_pitch, is_bold, is_italic;
    pl_bytes truetype_tables; /* a TrueType download's GT segment */
} pl_typeface;

/* An installed font file that glyphs can be embedded from. */
typedef struct pl_font_file {
    pl_object object;
    pl_bytes contents; /* TrueType or OpenType */
    uint32_t face_index;
    char postscript_name[64];
} pl_font_file;

/* One character's drawing. It holds references to its typeface and file. */
typedef struct pl_shape {
    pl_object object;
    const pl_typeface *typeface;
    uint32_t code;    /* the font's own key for it */
    uint32_t unicode; /* 0 if unknown. A soft font only claims it: see fonts/recovery */
    double advance;
    bool is_bitmap;
    pl_bitmap bitmap;         /* upright, whatever orientation it was downloaded in */
    pl_outline outline;       /* filled by the non-zero rule */
    const pl_font_file *file; /* NULL unless the outline is this file's glyph, times `fit` */
    pl_matrix fit;            /* from the file's em square to shape space */
    uint32_t glyph_id;        /* in `file`, or in a TrueType download */
} pl_shape;

/* A shape at a strike's size. It lives as long as its strike. */
typedef struct pl_glyph {
    const pl_shape *shape;
    bool is_rendered; /* if not (large glyphs, vector devices), the device draws `shape` */
    pl_bitmap bitmap; /* device pixels, placed from pl_round() of the position */
    pl_rect bounds;   /* of the ink, from the same point; always set, empty for a space */
} pl_glyph;

typedef struct pl_strike {
    pl_object object;
    const pl_typeface *typeface;
    pl_matrix to_device; /* from shape space; no translation */
} pl_strike;

#endif
