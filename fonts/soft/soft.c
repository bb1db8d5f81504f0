#include "fonts/soft/soft.h"

#include <string.h>

#include "fonts/soft/segments.h"
#include "pl/base/limits.h"

static void destroy_character(void *object)
{
    font_character *character = object;
    pl_buffer_release(&character->data);
    pl_free(character);
}

font_character *font_character_new(pl_context *context, pl_bytes data)
{
    font_character *character = pl_object_new(context, sizeof *character, destroy_character);
    if (!character)
        return NULL;
    character->data.context = context;
    if (data.size == 0 || pl_buffer_append(&character->data, data.data, data.size) == PL_OK)
        return character;
    pl_drop(character);
    return NULL;
}

pl_bytes font_character_body(const font_character *character)
{
    return (pl_bytes){character->data.bytes + character->body_start,
                      character->data.size - character->body_start - character->trailer_size};
}

uint8_t font_byte_sum(pl_bytes bytes)
{
    uint8_t sum = 0;
    for (size_t i = 0; i < bytes.size; i++)
        sum = (uint8_t)(sum + bytes.data[i]);
    return sum;
}

const font_character *font_soft_depend(font_soft *self, const pl_map *among, uint32_t key)
{
    const font_character *character = pl_map_get(among, key);
    self->has_dependents = true;
    self->missed_dependency |= !character;
    return character;
}

static const font_character *character_for(font_soft *self, uint32_t key)
{
    const uint32_t code = key & ~(uint32_t)FONT_VERTICAL_FORM;
    const font_character *character = pl_map_get(&self->characters, code);
    if (!character && self->continued && self->continued_code == code)
        font_end_pcl_character(self);
    if (!character && self->galley.size && code <= UINT16_MAX)
        character = font_soft_depend(self, &self->characters, font_galley_code(self->galley, code));
    uint16_t form;
    if (character && (key & FONT_VERTICAL_FORM) &&
        font_vertical_form(self->vertical_forms, character->glyph_id, &form)) {
        const font_character *vertical = font_soft_depend(self, &self->components, form);
        return vertical ? vertical : character;
    }
    return character;
}

static pl_status draw_soft(font *base, uint32_t key, pl_shape **shape)
{
    font_soft *self = (font_soft *)base;
    const font_character *character = character_for(self, key);
    if (!character)
        return PL_OK;
    if (base->typeface->kind == PL_TYPEFACE_TRUETYPE)
        return font_draw_truetype(self, character, shape);
    if (base->typeface->kind == PL_TYPEFACE_INTELLIFONT)
        return font_draw_intellifont(self, character, shape);
    return font_draw_bitmap(self, character, shape);
}

static pl_status fit_soft_to_grid(font *base, const pl_shape *shape, pl_point pixels,
                                  bool use_hints, pl_path *outline)
{
    font_soft *self = (font_soft *)base;
    if (!use_hints || base->typeface->kind != PL_TYPEFACE_TRUETYPE)
        return PL_OK;
    const font_character *character = pl_map_get(&self->characters, shape->code);
    if (!character || character->glyph_id != shape->glyph_id)
        character = pl_map_get(&self->components, shape->glyph_id);
    return character ? font_truetype_fit_to_grid(self, character, pixels, outline) : PL_OK;
}

static void release_soft(font *base)
{
    font_soft *self = (font_soft *)base;
    font_truetype_release(self);
    pl_map_release(&self->characters, font_drop_value);
    pl_map_release(&self->components, font_drop_value);
    pl_drop(self->continued);
    pl_free((void *)self->galley.data);
    pl_free((void *)self->vertical_forms.data);
    pl_free((void *)base->upright_codes.data);
}

static const font_technology soft_technology = {draw_soft, fit_soft_to_grid, release_soft};

font_soft *font_soft_new(pl_context *context, pl_typeface_kind kind)
{
    font_soft *self = font_new(context, sizeof *self, &soft_technology);
    if (!self)
        return NULL;
    self->base.is_download = true;
    self->base.descender = FONT_USUAL_DESCENDER;
    self->base.typeface->kind = kind;
    self->base.attributes.is_bitmap = kind == PL_TYPEFACE_BITMAP;
    self->base.attributes.is_scalable = kind != PL_TYPEFACE_BITMAP;
    self->characters.context = self->components.context = context;
    return self;
}

pl_status font_soft_keep_bytes(const font_soft *self, pl_bytes bytes, pl_bytes *field)
{
    if (bytes.size == 0)
        return PL_OK;
    const uint8_t *copy = pl_copy(self->base.context, bytes.data, bytes.size);
    if (!copy)
        return PL_ERROR_MEMORY;
    *field = (pl_bytes){copy, bytes.size};
    return PL_OK;
}

/* `*replaced` is set if the key had a character. */
static pl_status put_in(pl_map *map, uint64_t key, font_character *character, bool *replaced)
{
    const font_character *old = pl_map_get(map, key);
    PL_TRY(pl_map_put(map, key, character));
    pl_keep(character);
    pl_drop(old);
    *replaced |= old != NULL;
    return PL_OK;
}

static pl_status copy_characters(const pl_map *from, pl_map *to)
{
    size_t cursor = 0;
    bool replaced = false;
    for (const pl_map_entry *entry; (entry = pl_map_next(from, &cursor));)
        PL_TRY(put_in(to, entry->key, entry->value, &replaced));
    return PL_OK;
}

static pl_status fill_copy(const font_soft *from, font_soft *to)
{
    const pl_typeface *typeface = from->base.typeface;
    to->base.attributes = from->base.attributes;
    to->base.attributes.location = FONT_SOFT;
    to->base.indexing = from->base.indexing;
    to->base.complement = from->base.complement;
    to->base.has_vertical_forms = from->base.has_vertical_forms;
    to->base.descender = from->base.descender;
    to->units = from->units;
    to->turns_about_pixel = from->turns_about_pixel;
    font_describe(&to->base, typeface->kind,
                  (pl_bytes){(const uint8_t *)typeface->name, strlen(typeface->name)});
    to->base.typeface->em = typeface->em;
    PL_TRY(
        font_soft_keep_bytes(to, typeface->truetype_tables, &to->base.typeface->truetype_tables));
    PL_TRY(font_soft_keep_bytes(to, from->galley, &to->galley));
    PL_TRY(font_soft_keep_bytes(to, from->vertical_forms, &to->vertical_forms));
    PL_TRY(font_soft_keep_bytes(to, from->base.upright_codes, &to->base.upright_codes));
    PL_TRY(copy_characters(&from->characters, &to->characters));
    return copy_characters(&from->components, &to->components);
}

pl_status font_soft_copy(const font_soft *original, font_soft **copy)
{
    *copy = font_soft_new(original->base.context, original->base.typeface->kind);
    const pl_status status = *copy ? fill_copy(original, *copy) : PL_ERROR_MEMORY;
    if (status != PL_OK) {
        pl_drop(*copy);
        *copy = NULL;
    }
    return status;
}

static void note_change(font_soft *self, uint32_t code, bool replaced)
{
    font_forget_shape(&self->base, code);
    if (self->has_dependents && (replaced || self->missed_dependency)) {
        font_forget_shapes(&self->base);
        self->has_dependents = self->missed_dependency = false;
    }
}

static bool is_same_data(const font_character *a, const font_character *b)
{
    return a->data.size == b->data.size && memcmp(a->data.bytes, b->data.bytes, a->data.size) == 0;
}

/* Drivers send a component again with each character that uses it. Apache FOP also gives
 * characters made-up glyph IDs, which may be those of components. */
static bool takes_glyph_id(const font_character *character, const font_character *holder)
{
    if (!holder)
        return true;
    return character->is_component ? !holder->is_component || !is_same_data(holder, character)
                                   : !holder->is_component && !is_same_data(holder, character);
}

pl_status font_soft_put(font_soft *self, uint32_t code, font_character *character)
{
    const pl_bitmap size = font_bitmap_layout(character->box);
    PL_TRY(pl_limit_check(self->base.context, PL_LIMIT_GLYPH_PIXELS,
                          (uint64_t)size.width * (uint64_t)size.height));
    const bool is_truetype = character->class == FONT_CLASS_TRUETYPE;
    bool replaced = false;
    pl_status status = PL_OK;
    character->is_component = is_truetype && code == FONT_COMPONENT_CODE;
    if (is_truetype &&
        takes_glyph_id(character, pl_map_get(&self->components, character->glyph_id)))
        status = put_in(&self->components, character->glyph_id, character, &replaced);
    if (status == PL_OK && !character->is_component)
        status = put_in(&self->characters, code, character, &replaced);
    note_change(self, code, replaced);
    return status;
}

void font_soft_remove(font_soft *self, uint32_t code)
{
    const font_character *old = pl_map_remove(&self->characters, code);
    if (old)
        note_change(self, code, true);
    pl_drop(old);
}
