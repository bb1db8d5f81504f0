/* PCL XL's font headers and characters. Their fields are big-endian in either binding. */
#include "fonts/directory_state.h"
#include "fonts/soft/segments.h"
#include "fonts/xl.h"

enum { DESCRIPTOR_SIZE = 8, SEGMENT_HEAD_SIZE = 6 };
enum { FORMAT_BITMAP = 0, FORMAT_TRUETYPE = 1 };
enum { CLASS_PLAIN = 0, CLASS_WITH_METRICS = 1, CLASS_WITH_VERTICAL_METRICS = 2 };
enum { DOTS_MAX = 16384 };

typedef struct xl_header {
    uint8_t orientation;
    uint16_t symbol_set;
    bool is_bitmap;
    bool is_ended; /* the null segment was met */
    font_segments segments;
} xl_header;

static font_xl_fault read_descriptor(pl_reader *reader, xl_header *read)
{
    const uint8_t format = pl_read_u8(reader);
    read->orientation = pl_read_u8(reader);
    read->symbol_set = pl_read_u16(reader);
    const uint8_t technology = pl_read_u8(reader);
    const uint8_t variety = pl_read_u8(reader);
    pl_read_u16(reader); /* the number of characters */
    read->is_bitmap = technology == FONT_SCALING_BITMAP;
    if (format != 0 || variety != 0 || read->orientation > (read->is_bitmap ? 3 : 0) ||
        (!read->is_bitmap && technology != FONT_SCALING_TRUETYPE))
        return FONT_XL_ILLEGAL_FONT_HEADER_FIELDS;
    return FONT_XL_OK;
}

static bool is_defined_for(uint16_t id, bool is_bitmap)
{
    switch (id) {
    case FONT_SEGMENT_BITMAP_RESOLUTION:
        return is_bitmap;
    case FONT_SEGMENT_GLOBAL_TRUETYPE:
    case FONT_SEGMENT_GALLEY:
    case FONT_SEGMENT_VERTICAL_FORMS:
    case FONT_SEGMENT_VERTICAL_EXCLUDE:
    case FONT_SEGMENT_VERTICAL_ROTATION:
    case FONT_SEGMENT_ENHANCEMENTS:
        return !is_bitmap;
    case FONT_SEGMENT_VENDOR:
    case FONT_SEGMENT_COMPLEMENT:
    case FONT_SEGMENT_COPYRIGHT:
    case FONT_SEGMENT_PANOSE:
    case FONT_SEGMENT_TYPEFACE_STRING:
    case FONT_SEGMENT_X_WINDOWS_NAME:
        return true;
    default:
        return false;
    }
}

static font_xl_fault fault_of_segment(uint16_t id)
{
    switch (id) {
    case FONT_SEGMENT_BITMAP_RESOLUTION:
        return FONT_XL_ILLEGAL_BITMAP_RESOLUTION_SEGMENT;
    case FONT_SEGMENT_GLOBAL_TRUETYPE:
        return FONT_XL_ILLEGAL_GLOBAL_TRUETYPE_SEGMENT;
    case FONT_SEGMENT_GALLEY:
        return FONT_XL_ILLEGAL_GALLEY_CHARACTER_SEGMENT;
    case FONT_SEGMENT_VERTICAL_FORMS:
        return FONT_XL_ILLEGAL_VERTICAL_TX_SEGMENT;
    default:
        return FONT_XL_ILLEGAL_FONT_SEGMENT;
    }
}

/* Reads the whole segments from `*checked` on, and leaves that at the start of the next, which
 * may be the null segment. */
static font_xl_fault read_header(pl_bytes bytes, size_t *checked, xl_header *read)
{
    pl_reader reader = {.bytes = bytes};
    const font_xl_fault fault = read_descriptor(&reader, read);
    if (reader.overrun || fault != FONT_XL_OK)
        return reader.overrun ? FONT_XL_OK : fault;
    pl_reader_seek(&reader, PL_MAX(*checked, DESCRIPTOR_SIZE));
    while (pl_reader_left(&reader) >= SEGMENT_HEAD_SIZE) {
        const uint16_t id = pl_read_u16(&reader);
        const uint32_t size = pl_read_u32(&reader);
        if (id == FONT_SEGMENT_NULL) {
            read->is_ended = true;
            if (size != 0)
                return FONT_XL_ILLEGAL_NULL_SEGMENT_SIZE;
            return pl_reader_left(&reader) ? FONT_XL_ILLEGAL_FONT_DATA : FONT_XL_OK;
        }
        if (!is_defined_for(id, read->is_bitmap))
            return FONT_XL_ILLEGAL_FONT_SEGMENT;
        const pl_bytes contents = pl_read_bytes(&reader, size);
        if (reader.overrun)
            break;
        if (!font_segments_add(&read->segments, id, contents))
            return fault_of_segment(id);
        *checked = reader.position;
    }
    return FONT_XL_OK;
}

pl_status font_xl_check_header(pl_bytes header, size_t *checked, font_xl_fault *fault)
{
    xl_header read = {0};
    *fault = read_header(header, checked, &read);
    return PL_OK;
}

static font_xl_fault read_whole_header(pl_bytes bytes, xl_header *read)
{
    size_t checked = 0;
    const font_xl_fault fault = read_header(bytes, &checked, read);
    if (fault != FONT_XL_OK)
        return fault;
    if (!read->is_ended && PL_MAX(checked, DESCRIPTOR_SIZE) != bytes.size)
        return FONT_XL_ILLEGAL_FONT_DATA;
    const pl_bytes required = read->is_bitmap ? read->segments.resolution : read->segments.truetype;
    return read->is_ended && required.size ? FONT_XL_OK : FONT_XL_MISSING_REQUIRED_SEGMENT;
}

static pl_status fill_font(const xl_header *read, pl_bytes name, font_soft *self)
{
    PL_TRY(font_segments_apply(&read->segments, self));
    font_attributes *attributes = &self->base.attributes;
    attributes->location = FONT_SOFT;
    attributes->is_bound = attributes->is_proportional = true;
    attributes->symbol_set = read->symbol_set;
    attributes->type = FONT_TYPE_16_BIT;
    attributes->orientation = read->orientation;
    attributes->cap_height = read->is_bitmap ? attributes->y_resolution / 10.0 : 0.7;
    font_describe(&self->base, self->base.typeface->kind, name);
    return PL_OK;
}

pl_status font_xl_add_font(font_directory *directory, pl_bytes name, pl_bytes header,
                           font_xl_fault *fault)
{
    xl_header read = {0};
    /* A job cannot know the names of the user's fonts, so it may hide one. */
    const font *old = font_xl_find(directory, name);
    *fault = old && old->attributes.location != FONT_USER ? FONT_XL_FONT_NAME_ALREADY_EXISTS
                                                          : read_whole_header(header, &read);
    if (*fault != FONT_XL_OK)
        return PL_OK;
    font_soft *self = font_soft_new(directory->context,
                                    read.is_bitmap ? PL_TYPEFACE_BITMAP : PL_TYPEFACE_TRUETYPE);
    pl_status status = self ? fill_font(&read, name, self) : PL_ERROR_MEMORY;
    if (status == PL_OK)
        status = pl_dictionary_put(&directory->xl_fonts, name, self);
    if (status != PL_OK)
        pl_drop(self);
    return status;
}

static font_xl_fault read_bitmap(pl_reader *reader, font_character *character)
{
    if (pl_read_u8(reader) != CLASS_PLAIN)
        return FONT_XL_UNSUPPORTED_CHARACTER_CLASS;
    const int32_t left = pl_read_s16(reader);
    const int32_t top = pl_read_s16(reader);
    const int32_t width = pl_read_u16(reader);
    const int32_t height = pl_read_u16(reader);
    if (reader->overrun || width > DOTS_MAX || height > DOTS_MAX ||
        pl_reader_left(reader) < ((size_t)width + 7) / 8 * (size_t)height)
        return FONT_XL_ILLEGAL_CHARACTER_DATA;
    character->class = FONT_CLASS_BITMAP;
    character->box = (pl_rect){left, -top, left + width, height - top};
    character->advance = PL_MAX(left + width, 0); /* a guess: XL spaces all its text itself */
    return FONT_XL_OK;
}

static font_xl_fault read_truetype(pl_reader *reader, font_character *character)
{
    const uint8_t class = pl_read_u8(reader);
    if (class > CLASS_WITH_VERTICAL_METRICS)
        return FONT_XL_UNSUPPORTED_CHARACTER_CLASS;
    pl_read_u16(reader); /* the size, which drivers count in different ways */
    character->class = FONT_CLASS_TRUETYPE;
    character->has_metrics = class >= CLASS_WITH_METRICS;
    if (character->has_metrics) {
        character->left_bearing = pl_read_s16(reader);
        character->advance = pl_read_u16(reader);
    }
    if (class == CLASS_WITH_VERTICAL_METRICS)
        pl_read_s16(reader); /* the top side bearing */
    character->glyph_id = pl_read_u16(reader);
    return reader->overrun ? FONT_XL_ILLEGAL_CHARACTER_DATA : FONT_XL_OK;
}

static font_xl_fault read_character(const font *target, font_character *character)
{
    pl_reader reader = {.bytes = {character->data.bytes, character->data.size}};
    const uint8_t format = pl_read_u8(&reader);
    if (reader.overrun)
        return FONT_XL_ILLEGAL_CHARACTER_DATA;
    if (format > FORMAT_TRUETYPE)
        return FONT_XL_UNSUPPORTED_CHARACTER_FORMAT;
    if ((format == FORMAT_BITMAP) != target->attributes.is_bitmap)
        return FONT_XL_FST_MISMATCH;
    const font_xl_fault fault = format == FORMAT_BITMAP ? read_bitmap(&reader, character)
                                                        : read_truetype(&reader, character);
    character->body_start = reader.position;
    return fault;
}

pl_status font_xl_add_character(font_directory *directory, font *target, uint32_t code,
                                pl_bytes data, font_xl_fault *fault)
{
    *fault =
        target->attributes.location == FONT_SOFT ? FONT_XL_OK : FONT_XL_CANNOT_REPLACE_CHARACTER;
    if (*fault != FONT_XL_OK)
        return PL_OK;
    font_character *character = font_character_new(directory->context, data);
    if (!character)
        return PL_ERROR_MEMORY;
    *fault = read_character(target, character);
    const pl_status status =
        *fault == FONT_XL_OK ? font_soft_put((font_soft *)target, code, character) : PL_OK;
    pl_drop(character);
    return status;
}
