/* The inside of a font: what all kinds share, and what each kind supplies. The last reference may
 * go on any thread, so destroying a font touches nothing that the interpreter still uses. */
#ifndef FONTS_TECHNOLOGY_H
#define FONTS_TECHNOLOGY_H

#include "fonts/character_index.h"
#include "pl/base/map.h"

/* What a font's keys are. */
typedef enum font_indexing { FONT_BY_CODE, FONT_BY_UNICODE, FONT_BY_MSL } font_indexing;

/* Where a font does not say. */
#define FONT_USUAL_DESCENDER (-36.0 / 256)

/* Added to a key to ask for the character's form in vertical writing. */
enum { FONT_VERTICAL_FORM = 1 << 30 };

typedef struct font_technology {
    /* Makes a new shape, or leaves `*shape` NULL if the font has nothing for `key`. */
    pl_status (*draw)(font *self, uint32_t key, pl_shape **shape);

    /* Optional. Adds the shape's outline as adjusted to a grid with `pixels` to the em, or adds
     * nothing. A font's own hints run only if `use_hints`. */
    pl_status (*fit_to_grid)(font *self, const pl_shape *shape, pl_point pixels, bool use_hints,
                             pl_path *outline);

    /* Optional. Releases what the kind adds to the structure. */
    void (*release)(font *self);
} font_technology;

/* Each kind of font is a structure that starts with this one. */
struct font {
    pl_object object;
    pl_context *context;
    const font_technology *technology;
    font_attributes attributes;
    pl_typeface *typeface;
    font_indexing indexing;
    uint64_t complement; /* an unbound font lacks the collections whose bits are set */
    bool is_download;    /* it is a font_soft */
    bool is_universal;   /* it prints every symbol set for text, whatever the order */
    bool has_vertical_forms;
    double descender;       /* the bottom of the em square, for vertical writing */
    pl_bytes upright_codes; /* pairs of first and last code that vertical writing does not turn */
    uint64_t revision;      /* changes when a key may give another shape; never 0 */
    pl_map shapes;          /* by key */
};

/* A zeroed structure of `size` bytes. The caller fills it in, then calls font_describe(). */
void *font_new(pl_context *context, size_t size, const font_technology *technology);

/* Names the font, and makes its typeface agree with its attributes. */
void font_describe(font *self, pl_typeface_kind kind, pl_bytes name);

/* The same after a change of attributes, before the font is used. */
void font_update_typeface(font *self);

/* Whether an unbound font has what the symbol set needs. */
bool font_can_print(const font *self, uint16_t symbol_set, const font_user_set *user_set);

/* Lends the shape for a code, or gives NULL. `map` is the font's own symbol set if it is bound,
 * and NULL if that is unknown. `form` is 0 or FONT_VERTICAL_FORM. */
pl_status font_shape_for_code(font *self, const font_code_map *map, uint32_t code, uint32_t form,
                              const pl_shape **shape);

void font_forget_shape(font *self, uint32_t key);
void font_forget_shapes(font *self);

/* A shape with a copy of the finished path, or the path's failure. */
pl_status font_shape_from_path(const font *owner, const pl_path *path, pl_shape **shape);

/* A bitmap shape of blank pixels, which the caller may write through `*bits`. */
pl_status font_shape_for_bitmap(const font *owner, pl_rect box, pl_shape **shape, uint8_t **bits);

/* About how much memory the shape takes. */
size_t font_shape_size(const pl_shape *shape);

/* A bitmap of this box, without its bits. */
static inline pl_bitmap font_bitmap_layout(pl_rect box)
{
    const int32_t width = box.x1 - box.x0;
    return (pl_bitmap){.left = box.x0,
                       .top = box.y0,
                       .width = width,
                       .height = box.y1 - box.y0,
                       .row_size = ((uint32_t)width + 63) / 64 * 8};
}

static inline size_t font_bitmap_size(const pl_bitmap *bitmap)
{
    return (size_t)bitmap->row_size * (size_t)bitmap->height;
}

/* pl_drop, in the form that pl_map_release takes. */
void font_drop_value(void *object);

#endif
