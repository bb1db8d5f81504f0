/* The strikes that a directory keeps for reuse, within a bound on their number and size. */
#ifndef FONTS_STRIKE_CACHE_H
#define FONTS_STRIKE_CACHE_H

#include "fonts/freetype.h"
#include "fonts/strike.h"
#include "fonts/technology.h"

/* How a directory's glyphs are made. Strikes share it, and may outlive the directory. */
typedef struct font_renderer {
    pl_object object;
    font_engine engine;
    bool renders_bitmaps, fits_to_grid;
    size_t cached_size; /* of the strikes that are in the cache */
} font_renderer;

enum { FONT_CODE_PAGE_SIZE = 256 };

typedef struct font_code_slot {
    const pl_glyph *glyph;
    uint64_t revision; /* the font's, when `glyph` was looked up */
} font_code_slot;

typedef struct font_strike {
    pl_strike base;
    font *font;
    font_renderer *renderer;
    font_style style;
    font_code_map map;
    bool has_map;
    bool is_cached;
    uint64_t key, last_use;
    size_t size;
    pl_arena arena;
    pl_map glyphs; /* by the id of the font's shape */
    font_code_slot *pages[FONT_CODE_PAGE_SIZE];
} font_strike;

typedef struct font_strike_cache {
    font_renderer *renderer;
    pl_map strikes; /* by key */
    uint64_t clock;
} font_strike_cache;

/* Empties the cache, whose new strikes then follow `setup`. */
pl_status font_strike_cache_reset(font_strike_cache *cache, pl_context *context,
                                  const font_directory_setup *setup);
void font_strike_cache_release(font_strike_cache *cache);

/* Lets go of a deleted font's strikes, which would keep its memory. */
void font_strike_cache_forget(font_strike_cache *cache, const font *deleted);

/* Makes the glyph for the font's `shape`, in the strike's arena. */
pl_status font_strike_make_glyph(font_strike *strike, const pl_shape *shape, uint32_t code,
                                 pl_glyph *glyph);

#endif
