/* A font file on the host, mapped into memory and opened with FreeType. */
#ifndef FONTS_FACE_H
#define FONTS_FACE_H

#include "fonts/freetype.h"
#include "fonts/technology.h"

typedef struct font_face {
    pl_font_file file; /* holds the reference count */
    font_engine engine;
    FT_Face face;
    /* If the face is indexed by the codes of a symbol set, as Symbol is, and not by Unicode. */
    const font_symbol_table *encoding;
    double cap_height, x_height, ascender; /* ems; 0 if it has no Latin letters */
    uint32_t loaded;                       /* the glyph that FreeType holds unscaled, or 0 */
} font_face;

/* False, with errno set, if the file cannot be read. An empty file has no bytes. */
bool font_map_file(const char *path, pl_bytes *contents);
void font_unmap_file(pl_bytes contents);

/* `*face` is NULL if the file is unreadable or no scalable font. */
pl_status font_face_open(pl_context *context, const char *path, font_face **face);

/* These give 0 for none. */
uint32_t font_face_glyph(const font_face *face, uint32_t unicode);
uint32_t font_face_glyph_by_code(const font_face *face, uint32_t code);

/* In ems. False if the glyph cannot be loaded. */
bool font_face_measure(font_face *face, uint32_t glyph_id, double *advance, pl_box *ink);

/* The glyph times `fit`, which can be embedded from the file if that is TrueType or OpenType.
 * `*shape` stays NULL if the glyph is broken. */
pl_status font_face_shape(font_face *face, const font *owner, uint32_t glyph_id,
                          const pl_matrix *fit, pl_shape **shape);

/* A technology's fit_to_grid, for shapes from the function above. */
pl_status font_face_fit_to_grid(font *self, const pl_shape *shape, pl_point pixels, bool use_hints,
                                pl_path *outline);

#endif
