/* HP's print model. Each pixel of a mark combines a source S (an image's pixel; black inside a
 * shape or glyph), a texture T (the colour or pattern) and the destination D by a ROP3, on RGB
 * values where white is all ones. The destination is left alone where
 *   - the source is transparent and S is white, or
 *   - the pattern is transparent, T is white and S is not. */
#ifndef PL_PAGE_PAINT_H
#define PL_PAGE_PAINT_H

#include "pl/base/geometry.h"
#include "pl/page/clip.h"
#include "pl/page/halftone.h"
#include "pl/page/image.h"

/* Bit (T << 2 | S << 1 | D) of a ROP3 is its result. */
enum { PL_ROP_D = 0xAA, PL_ROP_S = 0xCC, PL_ROP_T = 0xF0, PL_ROP_DEFAULT = PL_ROP_T | PL_ROP_S };

typedef enum pl_object_kind {
    PL_OBJECT_TEXT,
    PL_OBJECT_VECTOR,
    PL_OBJECT_RASTER,
    PL_OBJECT_KIND_COUNT
} pl_object_kind;

/* An image repeated over the whole plane. Immutable; release it with pl_drop. */
typedef struct pl_pattern {
    pl_object object;
    const pl_image *tile;
    pl_matrix to_device; /* from the tile's pixels; rectilinear */
} pl_pattern;

pl_status pl_pattern_new(pl_context *context, const pl_image *tile, const pl_matrix *to_device,
                         const pl_pattern **pattern);

/* A plain value that borrows what it points to. A page keeps its own copy and references. */
typedef struct pl_paint {
    const pl_pattern *pattern; /* if given, it replaces `colour` */
    const pl_clip *clip;
    pl_halftone halftone;
    pl_colour_controls controls;
    pl_rgb colour;
    pl_object_kind kind;
    uint8_t rop;
    bool is_source_transparent;
    bool is_pattern_transparent;
    bool fills_glyph_box; /* a bitmap glyph's unset pixels are a white source, not outside it */
} pl_paint;

/* Opaque black, unclipped, with the kind's default screen. */
pl_paint pl_paint_default(pl_object_kind kind);

bool pl_paint_equal(const pl_paint *a, const pl_paint *b);

static inline bool pl_rop_uses_destination(uint8_t rop)
{
    return ((rop >> 1 ^ rop) & 0x55) != 0;
}

static inline bool pl_rop_uses_source(uint8_t rop)
{
    return ((rop >> 2 ^ rop) & 0x33) != 0;
}

static inline bool pl_rop_uses_texture(uint8_t rop)
{
    return ((rop >> 4 ^ rop) & 0x0F) != 0;
}

/* The ROP3 on each bit of three words. */
uint64_t pl_rop_apply(uint8_t rop, uint64_t destination, uint64_t source, uint64_t texture);

#endif
