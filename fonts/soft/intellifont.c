/* Intellifont contours and compounds, drawn without their hints. */
#include "fonts/freetype.h"
#include "fonts/soft/soft.h"
#include "pl/base/diagnostics.h"

/* The design window's left reference and baseline. */
enum { LEFT_REFERENCE = 2980, BASELINE = 5380 };

enum {
    METRIC_OFFSET_AT = 2,
    TREE_OFFSET_AT = 6,
    INK_BOX_SIZE = 8,
    LOOP_RECORD_SIZE = 8,
    NO_AUXILIARY_POINTS = 0xFFFF,
    COORDINATE_BITS = 0x3FFF,
    STRAIGHT_BIT = 0x8000
};

/* Compounds may name compounds, and so each other. */
enum { PARTS_MAX = 256, NESTING_MAX = 8 };

typedef struct loop {
    uint32_t point_count;
    pl_reader xs, ys, auxiliary_xs, auxiliary_ys;
} loop;

static uint16_t word_at(pl_reader *reader, size_t position)
{
    pl_reader_seek(reader, position);
    return pl_read_u16(reader);
}

static uint32_t loop_count(pl_reader *data)
{
    return word_at(data, word_at(data, TREE_OFFSET_AT));
}

static loop read_loop(pl_reader *data, uint32_t index)
{
    const size_t record = word_at(data, TREE_OFFSET_AT) + 4 + (size_t)index * LOOP_RECORD_SIZE;
    loop read = {.point_count = word_at(data, word_at(data, record))};
    size_t auxiliary_count = pl_read_u16(data);
    if (auxiliary_count == NO_AUXILIARY_POINTS)
        auxiliary_count = 0;
    read.xs.bytes = pl_read_bytes(data, 2 * (size_t)read.point_count);
    read.ys.bytes = pl_read_bytes(data, 2 * (size_t)read.point_count);
    read.auxiliary_xs.bytes = pl_read_bytes(data, auxiliary_count);
    read.auxiliary_ys.bytes = pl_read_bytes(data, auxiliary_count);
    return read;
}

static double escapement(pl_reader *data)
{
    pl_reader_seek(data, word_at(data, METRIC_OFFSET_AT) + (size_t)INK_BOX_SIZE);
    const int left = pl_read_s16(data);
    pl_read_s16(data);
    const int right = pl_read_s16(data);
    return right - left;
}

const char *font_intellifont_fault(pl_bytes contour_data)
{
    pl_reader data = {.bytes = contour_data};
    escapement(&data);
    if (data.overrun)
        return "Metric Data Offset";
    const uint32_t count = loop_count(&data);
    pl_read_bytes(&data, (size_t)count * LOOP_RECORD_SIZE);
    if (data.overrun)
        return "Contour Tree Offset";
    /* Loops that share their points could multiply them. */
    size_t point_count = 0;
    for (uint32_t i = 0; i < count; i++)
        point_count += read_loop(&data, i).point_count;
    return data.overrun || point_count > contour_data.size ? "XY Coordinate Data" : NULL;
}

static void add_loop(loop *points, const pl_matrix *to_em, pl_path *path)
{
    for (uint32_t i = 0; i < points->point_count; i++) {
        const uint16_t x = pl_read_u16(&points->xs);
        const uint16_t y = pl_read_u16(&points->ys);
        const pl_point to =
            pl_transform(to_em, (pl_point){x & COORDINATE_BITS, y & COORDINATE_BITS});
        if (i == 0) {
            pl_path_move(path, to);
        } else if ((x & STRAIGHT_BIT) || pl_reader_left(&points->auxiliary_xs) == 0) {
            pl_path_line(path, to);
        } else {
            /* A parabola passes half way from its chord to its control point. */
            const pl_point bulge =
                pl_transform_vector(to_em, (pl_point){pl_read_s8(&points->auxiliary_xs),
                                                      pl_read_s8(&points->auxiliary_ys)});
            font_path_quadratic(path,
                                (pl_point){(path->current.x + to.x) / 2 + 2 * bulge.x,
                                           (path->current.y + to.y) / 2 + 2 * bulge.y},
                                to);
        }
    }
    pl_path_close(path);
}

typedef struct assembly {
    font_soft *font;
    pl_path path;
    int parts;
    bool is_endless;
} assembly;

static void add_character(assembly *whole, const font_character *character, pl_point offset,
                          int depth)
{
    whole->is_endless |= ++whole->parts > PARTS_MAX || depth > NESTING_MAX;
    pl_reader data = {.bytes = font_character_body(character)};
    if (character->class == FONT_CLASS_CONTOUR) {
        const double unit = 1 / whole->font->units;
        const pl_matrix to_em = {
            unit, 0, 0, unit, (offset.x - LEFT_REFERENCE) * unit, (offset.y - BASELINE) * unit};
        const uint32_t count = loop_count(&data);
        for (uint32_t i = 0; i < count; i++) {
            loop points = read_loop(&data, i);
            add_loop(&points, &to_em, &whole->path);
        }
        return;
    }
    while (pl_reader_left(&data) > 0 && !whole->is_endless) {
        const uint16_t code = pl_read_u16(&data);
        const double x = pl_read_s16(&data);
        const double y = pl_read_s16(&data);
        const font_character *part = font_soft_depend(whole->font, &whole->font->characters, code);
        if (part)
            add_character(whole, part, (pl_point){offset.x + x, offset.y + y}, depth + 1);
    }
}

pl_status font_draw_intellifont(font_soft *self, const font_character *character, pl_shape **shape)
{
    assembly whole = {.font = self, .path.context = self->base.context};
    add_character(&whole, character, (pl_point){0}, 0);
    if (whole.is_endless) {
        pl_warn(self->base.context,
                "soft font character left blank: its Component List has no end");
        pl_path_release(&whole.path);
    }
    const pl_status status = font_shape_from_path(&self->base, &whole.path, shape);
    pl_path_release(&whole.path);
    PL_TRY(status);
    pl_reader data = {.bytes = font_character_body(character)};
    const double advance =
        character->class == FONT_CLASS_COMPOUND ? character->advance : escapement(&data);
    (*shape)->advance = advance / self->units;
    return PL_OK;
}
