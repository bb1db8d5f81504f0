/* Downloaded TrueType glyphs, through FreeType's incremental interface. Drivers send tables that
 * are cut short, misplaced or missing, so FreeType is shown a small, sound font made here, with
 * only the job's hinting programs in it, and asks us for each glyph and its metrics. */
#include <string.h>

#include "fonts/freetype.h"
#include "fonts/soft/soft.h"
#include "pl/base/diagnostics.h"

#include FT_INCREMENTAL_H
#include FT_PARAMETER_TAGS_H

enum {
    DIRECTORY_HEAD_SIZE = 12,
    DIRECTORY_ENTRY_SIZE = 16,
    HEAD_SIZE = 54,
    HEAD_UNITS_AT = 18,
    HHEA_SIZE = 36,
    HHEA_METRIC_COUNT_AT = 34,
    MAXP_SIZE = 32,
    MAXP_LIMITS_AT = 6,
    GLYPH_HEAD_SIZE = 10,
    WANTED_ID = 0xFFFE, /* what FreeType is asked for, since a glyph's own ID may be a part's too */
    PARTS_MAX = 256     /* composites of composites could multiply without end */
};

struct font_scaler {
    font_engine engine;
    pl_buffer file;
    FT_Incremental_InterfaceRec interface;
    FT_Face face;
    font_soft *font;
    pl_bytes metrics; /* hmtx */
    uint32_t metric_count;
    const font_character *wanted;
    int parts;
};

pl_bytes font_truetype_table(pl_bytes segment, const char *tag)
{
    pl_reader reader = {.bytes = segment};
    pl_read_u32(&reader);
    uint32_t count = pl_read_u16(&reader);
    pl_reader_seek(&reader, DIRECTORY_HEAD_SIZE);
    for (; count > 0 && pl_reader_left(&reader) >= DIRECTORY_ENTRY_SIZE; count--) {
        const pl_bytes name = pl_read_bytes(&reader, 4);
        pl_read_u32(&reader);
        const size_t offset = pl_read_u32(&reader);
        const size_t size = pl_read_u32(&reader);
        if (name.size && memcmp(name.data, tag, 4) == 0 && offset > 0 && offset < segment.size)
            return (pl_bytes){segment.data + offset, PL_MIN(size, segment.size - offset)};
    }
    return (pl_bytes){0};
}

static uint16_t word_at(pl_bytes bytes, size_t position)
{
    pl_reader reader = {.bytes = bytes};
    pl_reader_seek(&reader, position);
    return pl_read_u16(&reader);
}

uint16_t font_truetype_units(pl_bytes segment)
{
    return word_at(font_truetype_table(segment, "head"), HEAD_UNITS_AT);
}

typedef struct table {
    const char *tag;
    pl_bytes contents;
} table;

static size_t padded(size_t size)
{
    return (size + 3) / 4 * 4;
}

static pl_status write_tables(pl_buffer *file, const table *tables, uint16_t count)
{
    static const uint8_t zeros[6] = {0};
    pl_buffer_append_be32(file, 0x00010000);
    pl_buffer_append_be16(file, count);
    pl_buffer_append(file, zeros, 6);
    size_t offset = DIRECTORY_HEAD_SIZE + (size_t)count * DIRECTORY_ENTRY_SIZE;
    for (size_t i = 0; i < count; i++) {
        pl_buffer_append(file, tables[i].tag, 4);
        pl_buffer_append_be32(file, 0);
        pl_buffer_append_be32(file, (uint32_t)offset);
        pl_buffer_append_be32(file, (uint32_t)tables[i].contents.size);
        offset += padded(tables[i].contents.size);
    }
    for (size_t i = 0; i < count; i++) {
        const pl_bytes contents = tables[i].contents;
        if (contents.size > 0)
            pl_buffer_append(file, contents.data, contents.size);
        pl_buffer_append(file, zeros, padded(contents.size) - contents.size);
    }
    return file->status;
}

static pl_status write_file(pl_buffer *file, pl_bytes segment)
{
    const uint16_t units = font_truetype_units(segment);
    uint8_t head[HEAD_SIZE] = {0, 1, [12] = 0x5F, 0x0F, 0x3C, 0xF5};
    head[HEAD_UNITS_AT] = (uint8_t)(units >> 8);
    head[HEAD_UNITS_AT + 1] = (uint8_t)units;
    const uint8_t hhea[HHEA_SIZE] = {0, 1};
    uint8_t maxp[MAXP_SIZE] = {0, 1, 0, 0, 0xFF, 0xFF};
    const pl_bytes own_maxp = font_truetype_table(segment, "maxp");
    if (own_maxp.size >= MAXP_SIZE)
        memcpy(maxp + MAXP_LIMITS_AT, own_maxp.data + MAXP_LIMITS_AT, MAXP_SIZE - MAXP_LIMITS_AT);

    const table tables[] = {
        {"cvt ", font_truetype_table(segment, "cvt ")},
        {"fpgm", font_truetype_table(segment, "fpgm")},
        {"head", {head, sizeof head}},
        {"hhea", {hhea, sizeof hhea}},
        {"maxp", {maxp, sizeof maxp}},
        {"prep", font_truetype_table(segment, "prep")},
    };
    return write_tables(file, tables, PL_COUNT(tables));
}

static const font_character *glyph_of(struct font_scaler *scaler, FT_UInt glyph_id)
{
    if (glyph_id == WANTED_ID)
        return scaler->wanted;
    return font_soft_depend(scaler->font, &scaler->font->components, glyph_id);
}

static FT_Error get_glyph_data(FT_Incremental user, FT_UInt glyph_id, FT_Data *data)
{
    struct font_scaler *scaler = (struct font_scaler *)user;
    if (++scaler->parts > PARTS_MAX)
        return FT_Err_Invalid_Composite;
    const font_character *character = glyph_of(scaler, glyph_id);
    const pl_bytes body = character ? font_character_body(character) : (pl_bytes){0};
    data->pointer = body.data;
    data->length = body.size >= GLYPH_HEAD_SIZE ? (uint16_t)body.size : 0;
    return 0;
}

static void free_glyph_data(FT_Incremental user, FT_Data *data)
{
    (void)user;
    (void)data;
}

/* From the character, or else from hmtx, or else from where the outline lies. */
static FT_Incremental_MetricsRec metrics_of(const struct font_scaler *scaler,
                                            const font_character *character)
{
    if (character->has_metrics)
        return (FT_Incremental_MetricsRec){character->left_bearing, 0, (long)character->advance, 0};
    const pl_bytes body = font_character_body(character);
    const int16_t left = (int16_t)word_at(body, 2);
    FT_Incremental_MetricsRec metrics = {left, 0, left + (int16_t)word_at(body, 6), 0};
    if (scaler->metric_count == 0)
        return metrics;

    const size_t count = scaler->metric_count;
    const size_t glyph_id = character->glyph_id;
    const size_t advance_at = 4 * PL_MIN(glyph_id, count - 1);
    const size_t bearing_at = glyph_id < count ? advance_at + 2 : 2 * (count + glyph_id);
    if (advance_at + 2 <= scaler->metrics.size)
        metrics.advance = word_at(scaler->metrics, advance_at);
    if (bearing_at + 2 <= scaler->metrics.size)
        metrics.bearing_x = (int16_t)word_at(scaler->metrics, bearing_at);
    return metrics;
}

static FT_Error get_glyph_metrics(FT_Incremental user, FT_UInt glyph_id, FT_Bool is_vertical,
                                  FT_Incremental_MetricsRec *metrics)
{
    struct font_scaler *scaler = (struct font_scaler *)user;
    const font_character *character = glyph_of(scaler, glyph_id);
    if (character && !is_vertical)
        *metrics = metrics_of(scaler, character);
    return 0;
}

static pl_status open_face(struct font_scaler *scaler, pl_context *context, pl_bytes segment)
{
    static const FT_Incremental_FuncsRec calls = {get_glyph_data, free_glyph_data,
                                                  get_glyph_metrics};
    scaler->file.context = context;
    scaler->interface = (FT_Incremental_InterfaceRec){&calls, (FT_Incremental)scaler};
    scaler->metrics = font_truetype_table(segment, "hmtx");
    scaler->metric_count = word_at(font_truetype_table(segment, "hhea"), HHEA_METRIC_COUNT_AT);
    PL_TRY(write_file(&scaler->file, segment));
    PL_TRY(font_engine_start(&scaler->engine, context));
    FT_Parameter parameter = {FT_PARAM_TAG_INCREMENTAL, &scaler->interface};
    const FT_Open_Args arguments = {.flags = FT_OPEN_MEMORY | FT_OPEN_PARAMS,
                                    .memory_base = scaler->file.bytes,
                                    .memory_size = (FT_Long)scaler->file.size,
                                    .num_params = 1,
                                    .params = &parameter};
    if (FT_Open_Face(scaler->engine.library, &arguments, 0, &scaler->face) != 0)
        scaler->face = NULL;
    return font_engine_status(&scaler->engine);
}

void font_truetype_release(font_soft *self)
{
    if (!self->scaler)
        return;
    font_engine_stop(&self->scaler->engine);
    pl_buffer_release(&self->scaler->file);
    pl_free(self->scaler);
    self->scaler = NULL;
}

static pl_status start_scaler(font_soft *self)
{
    self->scaler = PL_NEW(self->base.context, struct font_scaler);
    if (!self->scaler)
        return PL_ERROR_MEMORY;
    self->scaler->font = self;
    const pl_status status =
        open_face(self->scaler, self->base.context, self->base.typeface->truetype_tables);
    if (status != PL_OK)
        font_truetype_release(self);
    return status;
}

/* Leaves the path empty if the glyph does not load. */
static pl_status load(font_soft *self, const font_character *character, pl_point pixels,
                      pl_path *path, bool *is_loaded)
{
    if (!self->scaler)
        PL_TRY(start_scaler(self));
    struct font_scaler *scaler = self->scaler;
    scaler->wanted = character;
    scaler->parts = 0;
    *is_loaded =
        scaler->face && font_face_outline(scaler->face, WANTED_ID, pixels, &PL_IDENTITY, path);
    PL_TRY(font_engine_status(&scaler->engine));
    PL_TRY(path->status);
    if (!*is_loaded)
        pl_path_clear(path);
    return PL_OK;
}

pl_status font_draw_truetype(font_soft *self, const font_character *character, pl_shape **shape)
{
    pl_path path = {.context = self->base.context};
    bool is_loaded;
    pl_status status = load(self, character, (pl_point){0}, &path, &is_loaded);
    if (status == PL_OK)
        status = font_shape_from_path(&self->base, &path, shape);
    pl_path_release(&path);
    PL_TRY(status);
    if (!is_loaded)
        pl_warn(self->base.context, "soft font character left blank: invalid TrueType Glyph Data");
    (*shape)->advance = (double)metrics_of(self->scaler, character).advance / self->units;
    (*shape)->glyph_id = character->glyph_id;
    return PL_OK;
}

pl_status font_truetype_fit_to_grid(font_soft *self, const font_character *character,
                                    pl_point pixels, pl_path *outline)
{
    bool is_loaded;
    return load(self, character, pixels, outline, &is_loaded);
}
