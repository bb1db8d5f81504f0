/* PCL's font headers: formats 0 and 20 (bitmap), 10 and 11 (Intellifont), 15 and 16 (segmented).
 * A fault is the name of the field that is wrong. Fields that do not affect printing are not
 * checked, because real fonts are careless with them. */
#include <string.h>

#include "fonts/soft/segments.h"
#include "pl/base/diagnostics.h"

enum {
    FORMAT_BITMAP = 0,
    FORMAT_INTELLIFONT_BOUND = 10,
    FORMAT_INTELLIFONT_UNBOUND = 11,
    FORMAT_TRUETYPE = 15,
    FORMAT_UNIVERSAL = 16,
    FORMAT_RESOLUTION_SPECIFIED = 20
};

/* Byte offsets. */
enum {
    DESCRIPTOR_SIZE = 0,
    HEADER_FORMAT = 2,
    FONT_TYPE = 3,
    STYLE_MSB = 4,
    CELL_HEIGHT = 10,
    ORIENTATION = 12,
    SPACING = 13,
    SYMBOL_SET = 14,
    PITCH = 16,
    HEIGHT = 18,
    STYLE_LSB = 23,
    STROKE_WEIGHT = 24,
    TYPEFACE_LSB = 25,
    TYPEFACE_MSB = 26,
    UNDERLINE_POSITION = 30,
    PITCH_EXTENDED = 40,
    HEIGHT_EXTENDED = 41,
    CAP_HEIGHT = 42,
    FONT_NAME = 48,
    COMMON_END = 64,
    X_RESOLUTION = 64, /* format 20 */
    Y_RESOLUTION = 66,
    SCALE_FACTOR = 64, /* scalable formats */
    SEGMENTED_UNDERLINE = 66,
    SCALING_TECHNOLOGY = 70,
    VARIETY = 71,
    INTELLIFONT_UNDERLINE = 70,
    CHARACTER_COMPLEMENT = 78,
    DESCRIPTOR_MAX = 88
};

enum {
    TYPE_MSL = 10,
    TYPE_UNICODE = 11,
    SPACING_DUAL_FIXED = 2,
    UNBOUND_SYMBOL_SET = 56,
    WEIGHT_MAX = 7,
    DEFAULT_RESOLUTION = 300,
    OLDEST_DESCRIPTOR_SIZE = 26, /* the LaserJet Plus's */
    TRAILER_SIZE = 2             /* Reserved and Checksum */
};

static const double USUAL_CAP_HEIGHT = 0.7087;

/* Intellifont measures its em in points of 0.01383 inch, which are a little short of PCL's. */
static const double CG_POINT = 0.01383 * 72;

typedef struct header {
    pl_bytes bytes;
    size_t descriptor_size;
    uint8_t fields[DESCRIPTOR_MAX]; /* zeros beyond the descriptor */
    pl_typeface_kind kind;
    font_segments segments;
} header;

static uint16_t word(const header *read, size_t at)
{
    return (uint16_t)(read->fields[at] << 8 | read->fields[at + 1]);
}

/* 0 for an unknown format. */
static size_t least_descriptor_size(uint8_t format)
{
    switch (format) {
    case FORMAT_BITMAP:
        return OLDEST_DESCRIPTOR_SIZE;
    case FORMAT_RESOLUTION_SPECIFIED:
        return 68;
    case FORMAT_TRUETYPE:
    case FORMAT_UNIVERSAL:
        return 72;
    case FORMAT_INTELLIFONT_BOUND:
        return 80;
    case FORMAT_INTELLIFONT_UNBOUND:
        return 88;
    default:
        return 0;
    }
}

static const char *read_descriptor(header *read)
{
    pl_reader reader = {.bytes = read->bytes};
    size_t size = pl_read_u16(&reader);
    const uint8_t format = pl_read_u8(&reader);
    if (least_descriptor_size(format) == 0)
        return "Header Format";
    /* Nothing depends on a bitmap font's, and some producers swap its bytes or leave it out. */
    if ((format == FORMAT_BITMAP || format == FORMAT_RESOLUTION_SPECIFIED) &&
        (size == 0 || size > read->bytes.size) && read->bytes.size >= COMMON_END)
        size = read->bytes.size;
    if (size < least_descriptor_size(format) || size > read->bytes.size)
        return "Font Descriptor Size";
    read->descriptor_size = size;
    memcpy(read->fields, read->bytes.data, PL_MIN(size, sizeof read->fields));
    return NULL;
}

static const char *check_common_fields(const header *read)
{
    const uint8_t format = read->fields[HEADER_FORMAT];
    const uint8_t type = read->fields[FONT_TYPE];
    const bool may_be_unbound = read->kind == PL_TYPEFACE_TRUETYPE;
    if (format == FORMAT_INTELLIFONT_UNBOUND
            ? type != TYPE_MSL
            : type > FONT_TYPE_16_BIT &&
                  !(may_be_unbound && (type == TYPE_MSL || type == TYPE_UNICODE)))
        return "Font Type";
    if (read->fields[ORIENTATION] > 3)
        return "Orientation";
    if (read->fields[SPACING] > (format == FORMAT_UNIVERSAL ? SPACING_DUAL_FIXED : 1))
        return "Spacing";
    if (format == FORMAT_INTELLIFONT_UNBOUND && word(read, SYMBOL_SET) != UNBOUND_SYMBOL_SET)
        return "Symbol Set";
    if (read->kind != PL_TYPEFACE_BITMAP && word(read, SCALE_FACTOR) == 0)
        return "Scale Factor";
    return NULL;
}

static const char *check_checksum(const header *read)
{
    const pl_bytes summed = {read->bytes.data + COMMON_END, read->bytes.size - COMMON_END};
    return font_byte_sum(summed) == 0 ? NULL : "Checksum";
}

static const char *check_intellifont(const header *read)
{
    pl_reader reader = {.bytes = read->bytes, .position = read->descriptor_size - 2};
    pl_read_bytes(&reader, pl_read_u16(&reader) + (size_t)TRAILER_SIZE);
    return reader.overrun ? "Global Intellifont Data Size" : check_checksum(read);
}

static const char *segment_name(uint16_t id)
{
    switch (id) {
    case FONT_SEGMENT_BITMAP_RESOLUTION:
        return "BR segment";
    case FONT_SEGMENT_COMPLEMENT:
        return "CC segment";
    case FONT_SEGMENT_GALLEY:
        return "GC segment";
    case FONT_SEGMENT_VERTICAL_FORMS:
        return "VT segment";
    default:
        return "GT segment";
    }
}

static const char *read_segments(header *read)
{
    pl_reader reader = {.bytes = read->bytes, .position = read->descriptor_size};
    const bool has_long_sizes = read->fields[HEADER_FORMAT] == FORMAT_UNIVERSAL;
    for (;;) {
        const uint16_t id = pl_read_u16(&reader);
        const size_t size = has_long_sizes ? pl_read_u32(&reader) : pl_read_u16(&reader);
        if (reader.overrun || id == FONT_SEGMENT_NULL)
            return size == 0 && pl_reader_left(&reader) == TRAILER_SIZE ? NULL : "Null Segment";
        const pl_bytes contents = pl_read_bytes(&reader, size);
        if (reader.overrun)
            return "Segment Size";
        if (!font_segments_add(&read->segments, id, contents))
            return segment_name(id);
    }
}

static const char *check_segmented(header *read)
{
    const uint8_t technology = read->fields[SCALING_TECHNOLOGY];
    const bool is_bitmap =
        technology == FONT_SCALING_BITMAP && read->fields[HEADER_FORMAT] == FORMAT_UNIVERSAL;
    read->kind = is_bitmap ? PL_TYPEFACE_BITMAP : PL_TYPEFACE_TRUETYPE;
    if (!is_bitmap && technology != FONT_SCALING_TRUETYPE)
        return "Font Scaling Technology";
    if (read->fields[VARIETY] != 0)
        return "Variety";
    const char *fault = read_segments(read);
    if (fault)
        return fault;
    if ((is_bitmap ? read->segments.resolution : read->segments.truetype).size == 0)
        return segment_name(is_bitmap ? FONT_SEGMENT_BITMAP_RESOLUTION
                                      : FONT_SEGMENT_GLOBAL_TRUETYPE);
    return check_checksum(read);
}

static const char *check_format(header *read)
{
    switch (read->fields[HEADER_FORMAT]) {
    case FORMAT_BITMAP:
        read->kind = PL_TYPEFACE_BITMAP;
        return NULL;
    case FORMAT_RESOLUTION_SPECIFIED:
        read->kind = PL_TYPEFACE_BITMAP;
        if (word(read, X_RESOLUTION) == 0)
            return "X Resolution";
        return word(read, Y_RESOLUTION) == 0 ? "Y Resolution" : NULL;
    case FORMAT_TRUETYPE:
    case FORMAT_UNIVERSAL:
        return check_segmented(read);
    default:
        read->kind = PL_TYPEFACE_INTELLIFONT;
        return check_intellifont(read);
    }
}

static void take_common_fields(const header *read, font *base)
{
    const uint8_t *fields = read->fields;
    const uint8_t type = fields[FONT_TYPE];
    font_attributes *attributes = &base->attributes;
    attributes->location = FONT_SOFT;
    attributes->is_bound = type < TYPE_MSL;
    attributes->is_proportional = fields[SPACING] != 0;
    attributes->symbol_set = attributes->is_bound ? word(read, SYMBOL_SET) : 0;
    attributes->type = attributes->is_bound ? type : FONT_TYPE_PC_8;
    attributes->style = (uint16_t)(fields[STYLE_MSB] << 8 | fields[STYLE_LSB]);
    attributes->weight = (int8_t)PL_CLAMP((int8_t)fields[STROKE_WEIGHT], -WEIGHT_MAX, WEIGHT_MAX);
    attributes->typeface = (uint16_t)(fields[TYPEFACE_MSB] << 8 | fields[TYPEFACE_LSB]);
    if (!attributes->is_bound)
        base->indexing = type == TYPE_MSL ? FONT_BY_MSL : FONT_BY_UNICODE;
}

/* Quarter dots, extended by 1024ths of a dot. */
static double dots(const header *read, size_t quarters_at, size_t extension_at)
{
    return word(read, quarters_at) / 4.0 + read->fields[extension_at] / 1024.0;
}

static void take_bitmap_metrics(const header *read, font_attributes *attributes)
{
    if (read->fields[HEADER_FORMAT] == FORMAT_BITMAP) {
        attributes->x_resolution = attributes->y_resolution = DEFAULT_RESOLUTION;
    } else if (read->fields[HEADER_FORMAT] == FORMAT_RESOLUTION_SPECIFIED) {
        attributes->x_resolution = word(read, X_RESOLUTION);
        attributes->y_resolution = word(read, Y_RESOLUTION);
    }
    const double em = dots(read, HEIGHT, HEIGHT_EXTENDED);
    const double cap_share = word(read, CAP_HEIGHT) / 65535.0;
    attributes->orientation = read->fields[ORIENTATION];
    attributes->space_width = dots(read, PITCH, PITCH_EXTENDED);
    attributes->pitch =
        attributes->space_width > 0 ? attributes->x_resolution / attributes->space_width : 0;
    attributes->height = em * 72 / attributes->y_resolution;
    attributes->cap_height = PL_MAX(em * (cap_share > 0 ? cap_share : USUAL_CAP_HEIGHT), 1);
    attributes->underline_position = (int8_t)read->fields[UNDERLINE_POSITION];
    /* A printer makes it three dots at 300 dpi, whatever the header says. */
    attributes->underline_thickness = attributes->y_resolution / 100.0;
}

static void take_scalable_metrics(const header *read, font_soft *self)
{
    font_attributes *attributes = &self->base.attributes;
    const bool is_intellifont = read->kind == PL_TYPEFACE_INTELLIFONT;
    const size_t underline_at = is_intellifont ? INTELLIFONT_UNDERLINE : SEGMENTED_UNDERLINE;
    const double units = word(read, SCALE_FACTOR) / (is_intellifont ? CG_POINT : 1);
    attributes->space_width = word(read, PITCH) / units;
    attributes->cap_height =
        word(read, CAP_HEIGHT) ? word(read, CAP_HEIGHT) / units : USUAL_CAP_HEIGHT;
    attributes->underline_position = (int16_t)word(read, underline_at) / units;
    attributes->underline_thickness = word(read, underline_at + 2) / units;
    if (is_intellifont)
        self->units = units;
    if (read->fields[HEADER_FORMAT] == FORMAT_INTELLIFONT_UNBOUND)
        self->base.complement = font_read_collections(
            &(pl_reader){.bytes = read->bytes, .position = CHARACTER_COMPLEMENT});
}

static pl_status fill_font(const header *read, font_soft *self)
{
    const uint8_t format = read->fields[HEADER_FORMAT];
    if (format == FORMAT_TRUETYPE || format == FORMAT_UNIVERSAL)
        PL_TRY(font_segments_apply(&read->segments, self));
    take_common_fields(read, &self->base);
    if (read->kind == PL_TYPEFACE_BITMAP)
        take_bitmap_metrics(read, &self->base.attributes);
    else
        take_scalable_metrics(read, self);
    self->turns_about_pixel = true;
    font_describe(&self->base, read->kind,
                  (pl_bytes){read->fields + FONT_NAME, COMMON_END - FONT_NAME});

    /* A font that is only ever selected by its ID often has a made-up height. */
    double *em = &self->base.typeface->em;
    const double cell_height = word(read, CELL_HEIGHT);
    if (read->kind == PL_TYPEFACE_BITMAP && (*em > 2.5 * cell_height || *em < 0.6 * cell_height))
        *em = 0;
    return PL_OK;
}

pl_status font_read_pcl_header(pl_context *context, pl_bytes bytes, font_soft **made)
{
    *made = NULL;
    header read = {.bytes = bytes};
    const char *fault = read_descriptor(&read);
    if (!fault)
        fault = check_format(&read);
    if (!fault)
        fault = check_common_fields(&read);
    if (fault) {
        pl_warn(context, "soft font header dropped: invalid %s", fault);
        return PL_OK;
    }
    font_soft *self = font_soft_new(context, read.kind);
    const pl_status status = self ? fill_font(&read, self) : PL_ERROR_MEMORY;
    if (status == PL_OK)
        *made = self;
    else
        pl_drop(self);
    return status;
}
