/* FreeType under the instance's memory budget, and outlines to and from its form. A library is not
 * safe across threads, and a font may be destroyed on any, so each face has a library of its own.
 */
#ifndef FONTS_FREETYPE_H
#define FONTS_FREETYPE_H

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include "pl/page/glyph.h"

/* Starts zeroed, and must not move once started. */
typedef struct font_engine {
    struct FT_MemoryRec_ memory;
    pl_context *context;
    FT_Library library;
    bool ran_out; /* an allocation failed, which FreeType does not always pass on */
} font_engine;

/* Does nothing if it has started. */
pl_status font_engine_start(font_engine *engine, pl_context *context);

/* Also closes its faces. */
void font_engine_stop(font_engine *engine);

/* PL_ERROR_MEMORY if an allocation has failed since the last call. */
pl_status font_engine_status(font_engine *engine);

/* Adds the glyph's outline in ems. With `pixels` to the em it is hinted for that grid; with zeros
 * it is as designed. False if FreeType cannot load it. */
bool font_face_outline(FT_Face face, uint32_t glyph_id, pl_point pixels, const pl_matrix *fit,
                       pl_path *path);

/* The same for the glyph that FT_Load_Glyph() last loaded, unscaled. */
bool font_loaded_outline(FT_Face face, const pl_matrix *fit, pl_path *path);

void font_path_quadratic(pl_path *path, pl_point control, pl_point to);

/* Paints the transformed outline into `bits`, laid out as `bitmap`, with dropout control. Gives
 * PL_ERROR_DATA, unreported, if the outline is too much for FreeType. */
pl_status font_engine_render(font_engine *engine, const pl_outline *outline,
                             const pl_matrix *to_device, const pl_bitmap *bitmap, uint8_t *bits);

/* Whether the two functions around this one take the outline. */
bool font_engine_takes(const pl_outline *outline);

/* Adds the outline, widened by `amount` ems to the right and upwards, then moved `shift` ems to
 * the right. */
pl_status font_embolden_outline(const pl_outline *outline, pl_point amount, double shift,
                                pl_path *path);

#endif
