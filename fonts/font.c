#include <string.h>

#include "fonts/technology.h"

enum { POINTS_PER_INCH = 72, POSTURE_BITS = 3, DEMI_BOLD = 2 };

/* The lowest bits of a complement and of a requirement name the order, not a collection. */
static const uint64_t COLLECTION_BITS = ~(uint64_t)7;

void font_drop_value(void *object)
{
    pl_drop(object);
}

static void destroy_font(void *object)
{
    font *self = object;
    if (self->technology->release)
        self->technology->release(self);
    pl_map_release(&self->shapes, font_drop_value);
    pl_drop(self->typeface);
    pl_free(self);
}

static void destroy_typeface(void *object)
{
    pl_typeface *typeface = object;
    pl_free((void *)typeface->truetype_tables.data);
    pl_free(typeface);
}

void *font_new(pl_context *context, size_t size, const font_technology *technology)
{
    pl_typeface *typeface = pl_object_new(context, sizeof *typeface, destroy_typeface);
    font *self = typeface ? pl_object_new(context, size, destroy_font) : NULL;
    if (!self) {
        pl_drop(typeface);
        return NULL;
    }
    self->context = context;
    self->technology = technology;
    self->typeface = typeface;
    self->revision = 1;
    self->shapes.context = context;
    return self;
}

/* Zero bytes are left out, which also makes ASCII in 16-bit units readable. */
static void copy_printable(char *text, size_t size, pl_bytes name)
{
    size_t length = 0;
    for (size_t i = 0; i < name.size && length + 1 < size; i++) {
        const uint8_t byte = name.data[i];
        if (byte)
            text[length++] = (char)(byte >= ' ' && byte <= '~' ? byte : '?');
    }
    while (length > 0 && text[length - 1] == ' ')
        length--;
    text[length] = '\0';
}

void font_describe(font *self, pl_typeface_kind kind, pl_bytes name)
{
    font_attributes *attributes = &self->attributes;
    pl_typeface *typeface = self->typeface;
    copy_printable(attributes->name, sizeof attributes->name, name);
    copy_printable(typeface->name, sizeof typeface->name, name);
    typeface->kind = kind;
    typeface->em =
        attributes->is_bitmap ? attributes->height * attributes->y_resolution / POINTS_PER_INCH : 1;
    font_update_typeface(self);
}

void font_update_typeface(font *self)
{
    const font_attributes *attributes = &self->attributes;
    pl_typeface *typeface = self->typeface;
    typeface->symbol_set = attributes->is_bound ? attributes->symbol_set : 0;
    typeface->is_unbound = !attributes->is_bound;
    typeface->is_fixed_pitch = !attributes->is_proportional;
    typeface->is_bold = attributes->weight >= DEMI_BOLD;
    typeface->is_italic = attributes->style & POSTURE_BITS;
}

const font_attributes *font_attributes_of(const font *self)
{
    return &self->attributes;
}

pl_point font_unit(const font *self, double size)
{
    const font_attributes *attributes = &self->attributes;
    if (!attributes->is_bitmap)
        return (pl_point){size, size};
    return (pl_point){(double)POINTS_PER_INCH / attributes->x_resolution,
                      (double)POINTS_PER_INCH / attributes->y_resolution};
}

bool font_can_print(const font *self, uint16_t symbol_set, const font_user_set *user_set)
{
    const bool is_msl = self->indexing == FONT_BY_MSL;
    const uint64_t lacking = self->complement & COLLECTION_BITS;
    if (user_set)
        return self->is_universal ||
               (user_set->is_msl == is_msl && !(user_set->requirements & lacking));
    if (symbol_set == FONT_UNICODE)
        return !is_msl;
    const font_symbol_table *table = font_symbol_table_find(symbol_set);
    if (!table || (self->is_universal && font_symbol_set_is_pictorial(symbol_set)))
        return false;
    return !((is_msl ? table->msl_requirements : table->unicode_requirements) & lacking);
}

static pl_status shape_for_key(font *self, uint32_t key, uint32_t index, const pl_shape **shape)
{
    *shape = pl_map_get(&self->shapes, key);
    if (*shape)
        return PL_OK;
    pl_shape *made = NULL;
    PL_TRY(self->technology->draw(self, key, &made));
    if (!made)
        return PL_OK;
    made->code = key & ~(uint32_t)FONT_VERTICAL_FORM;
    made->unicode = font_standard_unicode(index);
    const pl_status status = pl_map_put(&self->shapes, key, made);
    if (status == PL_OK)
        *shape = made;
    else
        pl_drop(made);
    return status;
}

/* Several MSL numbers may stand for one character. */
static pl_status shape_by_msl(font *self, uint32_t spelling, const pl_shape **shape)
{
    for (size_t i = 0; i < font_msl_to_unicode_count && !*shape; i++)
        if (font_msl_to_unicode[i].value == spelling)
            PL_TRY(shape_for_key(self, font_msl_to_unicode[i].key, spelling, shape));
    return PL_OK;
}

pl_status font_shape_for_code(font *self, const font_code_map *map, uint32_t code, uint32_t form,
                              const pl_shape **shape)
{
    *shape = NULL;
    const uint32_t index = map ? font_code_map_index(map, code) : 0;
    if (code >= FONT_VERTICAL_FORM)
        return PL_OK;
    if (self->indexing == FONT_BY_CODE)
        return shape_for_key(self, code | form, index, shape);
    if (self->indexing == FONT_BY_MSL && map && map->user && map->user->is_msl) {
        const uint32_t msl = font_user_set_index(map->user, code);
        return msl == FONT_NO_INDEX ? PL_OK : shape_for_key(self, msl, index, shape);
    }

    uint32_t spellings[FONT_SPELLINGS_MAX];
    const size_t count = index ? font_spellings(index, spellings) : 0;
    for (size_t i = 0; i < count && !*shape; i++) {
        if (self->indexing == FONT_BY_MSL)
            PL_TRY(shape_by_msl(self, spellings[i], shape));
        else
            PL_TRY(shape_for_key(self, spellings[i] | form, index, shape));
    }
    return PL_OK;
}

void font_forget_shape(font *self, uint32_t key)
{
    pl_drop(pl_map_remove(&self->shapes, key));
    pl_drop(pl_map_remove(&self->shapes, key | FONT_VERTICAL_FORM));
    self->revision++;
}

void font_forget_shapes(font *self)
{
    pl_map_release(&self->shapes, font_drop_value);
    self->revision++;
}

static void destroy_shape(void *object)
{
    pl_shape *shape = object;
    pl_drop(shape->typeface);
    pl_drop(shape->file);
    pl_free(shape);
}

/* A shape's points or pixels follow it in one block. */
static pl_shape *new_shape(const font *owner, size_t extra)
{
    pl_shape *shape = pl_object_new(owner->context, sizeof *shape + extra, destroy_shape);
    if (shape) {
        shape->typeface = pl_keep(owner->typeface);
        shape->fit = PL_IDENTITY;
    }
    return shape;
}

pl_status font_shape_from_path(const font *owner, const pl_path *path, pl_shape **shape)
{
    PL_TRY(path->status);
    const pl_outline outline = pl_path_outline(path);
    const size_t points_size = outline.point_count * sizeof(pl_point);
    *shape = new_shape(owner, points_size + outline.verb_count);
    if (!*shape)
        return PL_ERROR_MEMORY;
    if (outline.verb_count == 0)
        return PL_OK;
    pl_point *points = (pl_point *)(*shape + 1);
    uint8_t *verbs = (uint8_t *)(points + outline.point_count);
    memcpy(points, outline.points, points_size);
    memcpy(verbs, outline.verbs, outline.verb_count);
    (*shape)->outline = (pl_outline){verbs, points, outline.verb_count, outline.point_count};
    return PL_OK;
}

pl_status font_shape_for_bitmap(const font *owner, pl_rect box, pl_shape **shape, uint8_t **bits)
{
    pl_bitmap bitmap = font_bitmap_layout(pl_rect_is_empty(box) ? (pl_rect){0} : box);
    *shape = new_shape(owner, font_bitmap_size(&bitmap));
    if (!*shape)
        return PL_ERROR_MEMORY;
    bitmap.bits = *bits = bitmap.height ? (uint8_t *)(*shape + 1) : NULL;
    (*shape)->is_bitmap = true;
    (*shape)->bitmap = bitmap;
    return PL_OK;
}

size_t font_shape_size(const pl_shape *shape)
{
    return sizeof *shape + font_bitmap_size(&shape->bitmap) +
           shape->outline.point_count * (sizeof(pl_point) + 1);
}
