/* PCL's character definitions: formats 4, 10 and 15. The blocks of one character are joined
 * without their two-byte headers, and the whole is examined after each, so they may be split at
 * any byte. */
#include "fonts/soft/soft.h"
#include "pl/base/diagnostics.h"

enum { FORMAT_BITMAP = 4, FORMAT_INTELLIFONT = 10, FORMAT_TRUETYPE = 15 };

enum {
    BITMAP_DESCRIPTOR_SIZE = 14,
    SCALABLE_DESCRIPTOR_SIZE = 2,
    DOTS_MAX = 16384,
    TRAILER_SIZE = 2, /* Reserved and Checksum */
    COMPONENT_SIZE = 6
};

/* With neither, more blocks are needed. */
typedef struct verdict {
    bool is_usable;
    const char *fault; /* the name of the field that is wrong */
} verdict;

static const verdict USABLE = {true, NULL};
static const verdict INCOMPLETE = {false, NULL};

static verdict invalid(const char *field)
{
    return (verdict){false, field};
}

/* A bitmap is usable once its descriptor is there: it consists of whatever rows follow. */
static verdict examine_bitmap(const font_attributes *attributes, font_character *character,
                              pl_reader *reader)
{
    const uint8_t orientation = pl_read_u8(reader);
    pl_read_u8(reader);
    const int32_t left = pl_read_s16(reader);
    const int32_t top = pl_read_s16(reader);
    const int32_t width = pl_read_u16(reader);
    const int32_t height = pl_read_u16(reader);
    const double delta_x = pl_read_s16(reader) / 4.0;
    if (orientation != attributes->orientation)
        return invalid("Orientation");
    if (left < -DOTS_MAX || left > DOTS_MAX)
        return invalid("Left Offset");
    if (top < -DOTS_MAX || top > DOTS_MAX)
        return invalid("Top Offset");
    /* Zero is outside HP's range, but it is how some drivers define a space. */
    if (width > DOTS_MAX || height > DOTS_MAX)
        return invalid(width > DOTS_MAX ? "Character Width" : "Character Height");
    character->box = (pl_rect){left, -top, left + width, height - top};
    character->advance = attributes->is_proportional ? delta_x : attributes->space_width;
    return USABLE;
}

static pl_bytes from_body_start(const font_character *character, size_t size)
{
    return (pl_bytes){character->data.bytes + character->body_start, size};
}

static verdict examine_truetype(font_character *character, pl_reader *reader)
{
    const size_t arrived = pl_reader_left(reader);
    const size_t size = pl_read_u16(reader);
    if (reader->overrun)
        return INCOMPLETE;
    if (size < 4 || arrived > size + TRAILER_SIZE)
        return invalid("Character Data Size");
    if (arrived < size + TRAILER_SIZE)
        return INCOMPLETE;
    const uint8_t checksum = character->data.bytes[character->data.size - 1];
    if ((uint8_t)(font_byte_sum(from_body_start(character, size)) + checksum) != 0)
        return invalid("Checksum");
    character->glyph_id = pl_read_u16(reader);
    character->body_start = reader->position;
    character->trailer_size = TRAILER_SIZE;
    return USABLE;
}

/* HP does not say what an Intellifont character's checksum covers, so it is not held against it. */
static verdict examine_contour(font_character *character, pl_reader *reader)
{
    const size_t arrived = pl_reader_left(reader);
    const size_t size = pl_read_u16(reader);
    if (reader->overrun || arrived < size + TRAILER_SIZE)
        return INCOMPLETE;
    character->trailer_size = arrived - size;
    const char *fault = font_intellifont_fault(from_body_start(character, size));
    return fault ? invalid(fault) : USABLE;
}

static verdict examine_compound(font_character *character, pl_reader *reader)
{
    character->advance = pl_read_s16(reader);
    const size_t size = (size_t)pl_read_u8(reader) * COMPONENT_SIZE;
    pl_read_u8(reader);
    if (reader->overrun || pl_reader_left(reader) < size + TRAILER_SIZE)
        return INCOMPLETE;
    character->body_start = reader->position;
    character->trailer_size = pl_reader_left(reader) - size;
    return USABLE;
}

static bool is_class_of(pl_typeface_kind kind, uint8_t class)
{
    if (kind == PL_TYPEFACE_BITMAP)
        return class == FONT_CLASS_BITMAP || class == FONT_CLASS_COMPRESSED;
    if (kind == PL_TYPEFACE_INTELLIFONT)
        return class == FONT_CLASS_CONTOUR || class == FONT_CLASS_COMPOUND;
    return class == FONT_CLASS_TRUETYPE;
}

static verdict examine(const font_soft *self, font_character *character)
{
    const font_attributes *attributes = &self->base.attributes;
    pl_reader reader = {.bytes = {character->data.bytes, character->data.size}};
    const size_t descriptor_size = pl_read_u8(&reader);
    const uint8_t class = pl_read_u8(&reader);
    if (reader.overrun)
        return INCOMPLETE;
    if (descriptor_size <
        (attributes->is_bitmap ? BITMAP_DESCRIPTOR_SIZE : SCALABLE_DESCRIPTOR_SIZE))
        return invalid("Descriptor Size");
    if (!is_class_of(self->base.typeface->kind, class))
        return invalid("Class");
    if (character->data.size < descriptor_size)
        return INCOMPLETE;
    character->class = class;
    character->body_start = descriptor_size;
    if (attributes->is_bitmap)
        return examine_bitmap(attributes, character, &reader);
    pl_reader_seek(&reader, descriptor_size);
    if (class == FONT_CLASS_TRUETYPE)
        return examine_truetype(character, &reader);
    return class == FONT_CLASS_CONTOUR ? examine_contour(character, &reader)
                                       : examine_compound(character, &reader);
}

static void stop_continuing(font_soft *self)
{
    pl_drop(self->continued);
    self->continued = NULL;
    self->is_continued_installed = false;
}

static void drop_character(font_soft *self, const char *field)
{
    pl_warn(self->base.context, "soft font character dropped: invalid %s", field);
    stop_continuing(self);
}

void font_end_pcl_character(font_soft *self)
{
    if (self->continued && !self->is_continued_installed)
        drop_character(self, self->base.attributes.is_bitmap
                                 ? "Descriptor Size (the block is shorter)"
                                 : "Character Data Size (the blocks are shorter)");
    stop_continuing(self);
}

static pl_status install(font_soft *self)
{
    const pl_status status = font_soft_put(self, self->continued_code, self->continued);
    self->is_continued_installed = true;
    if (status != PL_OK || !self->base.attributes.is_bitmap)
        stop_continuing(self);
    return status;
}

static uint8_t format_of(const font_soft *self)
{
    const pl_typeface_kind kind = self->base.typeface->kind;
    if (kind == PL_TYPEFACE_BITMAP)
        return FORMAT_BITMAP;
    return kind == PL_TYPEFACE_INTELLIFONT ? FORMAT_INTELLIFONT : FORMAT_TRUETYPE;
}

pl_status font_read_pcl_character(font_soft *self, uint32_t code, pl_bytes block)
{
    pl_reader reader = {.bytes = block};
    const uint8_t format = pl_read_u8(&reader);
    const bool is_continuation = pl_read_u8(&reader) != 0;
    const pl_bytes data = pl_read_bytes(&reader, pl_reader_left(&reader));
    if (!is_continuation) {
        font_end_pcl_character(self);
        font_soft_remove(self, code);
    }
    if (reader.overrun || format != format_of(self) || (is_continuation && !self->continued)) {
        drop_character(self, format == format_of(self) ? "Continuation" : "Format");
        return PL_OK;
    }

    if (!is_continuation) {
        self->continued = font_character_new(self->base.context, data);
        self->continued_code = code;
        if (!self->continued)
            return PL_ERROR_MEMORY;
    } else if (data.size > 0) {
        PL_TRY(pl_buffer_append(&self->continued->data, data.data, data.size));
    }
    if (self->is_continued_installed) {
        font_forget_shape(&self->base, self->continued_code);
        return PL_OK;
    }
    const verdict found = examine(self, self->continued);
    if (found.fault)
        drop_character(self, found.fault);
    return found.is_usable ? install(self) : PL_OK;
}
