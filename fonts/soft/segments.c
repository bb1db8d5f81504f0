#include "fonts/soft/segments.h"

enum { GALLEY_HEAD_SIZE = 6, GALLEY_REGION_SIZE = 6, PAIR_SIZE = 4, END_OF_PAIRS = 0xFFFF };

uint64_t font_read_collections(pl_reader *reader)
{
    const uint64_t high = pl_read_u32(reader);
    return high << 32 | pl_read_u32(reader);
}

static bool is_galley(pl_bytes contents)
{
    pl_reader reader = {.bytes = contents};
    const uint16_t format = pl_read_u16(&reader);
    pl_read_u16(&reader);
    const size_t regions = pl_read_u16(&reader);
    return format == 0 && contents.size == GALLEY_HEAD_SIZE + regions * GALLEY_REGION_SIZE;
}

/* Pairs in rising order, then a pair that starts with 0xFFFF. */
static bool is_vertical_forms(pl_bytes contents)
{
    pl_reader reader = {.bytes = contents};
    uint32_t previous = 0;
    while (pl_reader_left(&reader) >= PAIR_SIZE) {
        const uint32_t glyph_id = pl_read_u32(&reader) >> 16;
        if (glyph_id < previous)
            return false;
        previous = glyph_id;
    }
    return pl_reader_left(&reader) == 0 && previous == END_OF_PAIRS;
}

bool font_segments_add(font_segments *segments, uint16_t id, pl_bytes contents)
{
    pl_reader reader = {.bytes = contents};
    switch (id) {
    case FONT_SEGMENT_BITMAP_RESOLUTION: {
        segments->resolution = contents;
        const uint32_t both = pl_read_u32(&reader);
        return contents.size == 4 && both >> 16 != 0 && (both & 0xFFFF) != 0;
    }
    case FONT_SEGMENT_COMPLEMENT:
        segments->complement = contents;
        return contents.size == 8;
    case FONT_SEGMENT_GALLEY:
        segments->galley = contents;
        return is_galley(contents);
    case FONT_SEGMENT_GLOBAL_TRUETYPE:
        segments->truetype = contents;
        return font_truetype_units(contents) != 0;
    case FONT_SEGMENT_VERTICAL_FORMS:
        segments->vertical_forms = contents;
        return is_vertical_forms(contents);
    case FONT_SEGMENT_VERTICAL_EXCLUDE:
        if (pl_read_u8(&reader) == 0) /* the only format */
            segments->exclusions = pl_read_bytes(&reader, (size_t)pl_read_u8(&reader) * PAIR_SIZE);
        return true;
    case FONT_SEGMENT_VERTICAL_ROTATION:
        if (pl_read_u16(&reader) == 0)
            segments->rotation = pl_read_bytes(&reader, 2);
        return true;
    default:
        return true;
    }
}

pl_status font_segments_apply(const font_segments *segments, font_soft *self)
{
    font *base = &self->base;
    base->complement = font_read_collections(&(pl_reader){.bytes = segments->complement});
    PL_TRY(font_soft_keep_bytes(self, segments->galley, &self->galley));
    if (base->attributes.is_bitmap) {
        pl_reader reader = {.bytes = segments->resolution};
        base->attributes.x_resolution = pl_read_u16(&reader);
        base->attributes.y_resolution = pl_read_u16(&reader);
        return PL_OK;
    }
    self->units = font_truetype_units(segments->truetype);
    if (segments->rotation.size)
        base->descender = pl_read_s16(&(pl_reader){.bytes = segments->rotation}) / self->units;
    base->has_vertical_forms = segments->vertical_forms.size > PAIR_SIZE;
    PL_TRY(font_soft_keep_bytes(self, segments->vertical_forms, &self->vertical_forms));
    PL_TRY(font_soft_keep_bytes(self, segments->exclusions, &base->upright_codes));
    return font_soft_keep_bytes(self, segments->truetype, &base->typeface->truetype_tables);
}

/* A region is a box in the plane of first and second bytes. */
uint32_t font_galley_code(pl_bytes galley, uint32_t code)
{
    pl_reader reader = {.bytes = galley, .position = 2};
    const uint16_t usual = pl_read_u16(&reader);
    for (uint32_t regions = pl_read_u16(&reader); regions > 0; regions--) {
        const uint32_t first = pl_read_u16(&reader);
        const uint32_t last = pl_read_u16(&reader);
        const uint16_t own = pl_read_u16(&reader);
        if (code >> 8 >= first >> 8 && code >> 8 <= last >> 8 && (code & 0xFF) >= (first & 0xFF) &&
            (code & 0xFF) <= (last & 0xFF))
            return own;
    }
    return usual;
}

bool font_vertical_form(pl_bytes vertical_forms, uint16_t glyph_id, uint16_t *form)
{
    pl_reader reader = {.bytes = vertical_forms};
    size_t low = 0;
    size_t high = vertical_forms.size / PAIR_SIZE;
    while (low < high && glyph_id != END_OF_PAIRS) {
        const size_t middle = (low + high) / 2;
        pl_reader_seek(&reader, middle * PAIR_SIZE);
        const uint16_t horizontal = pl_read_u16(&reader);
        if (horizontal == glyph_id) {
            *form = pl_read_u16(&reader);
            return true;
        }
        if (horizontal < glyph_id)
            low = middle + 1;
        else
            high = middle;
    }
    return false;
}
