/* A TrueType font made from outlines. A download's curves were quadratic, and come back exactly;
 * its instructions stay out, so that no program of a job reaches the reader of the PDF. */
#include <math.h>

#include "devices/pdf/fonts/program.h"
#include "devices/pdf/fonts/sfnt.h"
#include "devices/pdf/syntax.h"

enum {
    UNITS_PER_EM = 2048,
    /* These keep every step between points, and their number, within 16 bits. */
    EXTENT_MAX = 3 * PDF_GLYPH_UNITS,
    VERBS_MAX = 2000,
    PIECES_MAX = 8,
    ON_CURVE_POINT = 1
};

/* The parts of a glyph's description, and what the font's header says of all glyphs. */
typedef struct glyph_writer {
    pdf_sfnt sfnt;
    pl_buffer ends, flags, xs, ys;
    int32_t x, y;
    pl_rect box, font_box;
    int32_t glyph_count, points_max, contours_max, advance_max;
} glyph_writer;

bool pdf_fits_truetype(const pdf_font *font)
{
    if (font->sample->is_bitmap || font->sample->typeface->kind == PL_TYPEFACE_INTELLIFONT)
        return false;
    for (size_t code = 0; code < PDF_CODE_COUNT; code++) {
        const pdf_character *character = font->characters[code];
        if (!character)
            continue;
        const pl_box box = pdf_character_box(character);
        if (character->shape->outline.verb_count > VERBS_MAX ||
            !(fmax(fmax(-box.x0, -box.y0), fmax(box.x1, box.y1)) <= EXTENT_MAX))
            return false;
    }
    return true;
}

static void add_point(glyph_writer *writer, pl_point point, uint8_t flags)
{
    const int32_t x = pl_round(point.x), y = pl_round(point.y);
    const pl_rect box = writer->flags.size > 0 ? writer->box : (pl_rect){x, y, x, y};
    writer->box =
        (pl_rect){PL_MIN(box.x0, x), PL_MIN(box.y0, y), PL_MAX(box.x1, x), PL_MAX(box.y1, y)};
    pl_buffer_append_byte(&writer->flags, flags);
    pl_buffer_append_be16(&writer->xs, (uint16_t)(x - writer->x));
    pl_buffer_append_be16(&writer->ys, (uint16_t)(y - writer->y));
    writer->x = x;
    writer->y = y;
}

/* The cubic's polar form: its point at (t, t, t), and its parts' controls at (s, s, t). */
static pl_point blossom(const pl_point curve[4], double r, double s, double t)
{
    pl_point p[4] = {curve[0], curve[1], curve[2], curve[3]};
    const double steps[] = {r, s, t};
    for (int level = 0; level < 3; level++)
        for (int i = 0; i < 3 - level; i++)
            p[i] = (pl_point){p[i].x + (p[i + 1].x - p[i].x) * steps[level],
                              p[i].y + (p[i + 1].y - p[i].y) * steps[level]};
    return p[0];
}

static void add_curve(glyph_writer *writer, const pl_point curve[4])
{
    /* A quadratic strays from a cubic by this; cutting it in n divides that by n cubed. */
    const double error = sqrt(3) / 36 *
                         hypot(curve[3].x - 3 * curve[2].x + 3 * curve[1].x - curve[0].x,
                               curve[3].y - 3 * curve[2].y + 3 * curve[1].y - curve[0].y);
    int32_t pieces = 1;
    while (pieces < PIECES_MAX && error > pieces * pieces * pieces)
        pieces++;
    for (int32_t i = 0; i < pieces; i++) {
        const double s = (double)i / pieces, t = (double)(i + 1) / pieces;
        const pl_point start = blossom(curve, s, s, s), first = blossom(curve, s, s, t);
        const pl_point second = blossom(curve, s, t, t), end = blossom(curve, t, t, t);
        add_point(writer,
                  (pl_point){(3 * (first.x + second.x) - start.x - end.x) / 4,
                             (3 * (first.y + second.y) - start.y - end.y) / 4},
                  0);
        add_point(writer, end, ON_CURVE_POINT);
    }
}

static void end_contour(glyph_writer *writer)
{
    if (writer->flags.size > 0)
        pl_buffer_append_be16(&writer->ends, (uint16_t)(writer->flags.size - 1));
}

static void add_outline(glyph_writer *writer, const pdf_character *character)
{
    const double scale = (double)UNITS_PER_EM / PDF_GLYPH_UNITS;
    const pl_matrix matrix = pl_concat(pdf_shape_to_glyph(character), pl_scaling(scale, scale));
    const pl_outline *outline = &character->shape->outline;
    const pl_point *next = outline->points;
    pl_point curve[4] = {{0}};
    for (uint32_t i = 0; i < outline->verb_count; i++) {
        const pl_verb verb = outline->verbs[i];
        if (verb == PL_MOVE)
            end_contour(writer);
        if (verb == PL_CURVE) {
            curve[0] = curve[3];
            for (int k = 1; k < 4; k++)
                curve[k] = pl_transform(&matrix, *next++);
            add_curve(writer, curve);
        } else if (verb != PL_CLOSE) {
            curve[3] = pl_transform(&matrix, *next++);
            add_point(writer, curve[3], ON_CURVE_POINT);
        }
    }
    end_contour(writer);
}

static void put_description(glyph_writer *writer)
{
    pl_buffer *table = &writer->sfnt.tables[PDF_SFNT_GLYF];
    const pl_rect box = writer->box;
    const int32_t header[] = {(int32_t)(writer->ends.size / 2), box.x0, box.y0, box.x1, box.y1};
    writer->contours_max = PL_MAX(writer->contours_max, header[0]);
    writer->points_max = PL_MAX(writer->points_max, (int32_t)writer->flags.size);
    writer->font_box = pl_rect_union(writer->font_box, box);
    pdf_sfnt_put_words(table, header, PL_COUNT(header));
    pl_buffer_append_be16(&writer->ends, 0); /* the length of the instructions */
    pl_buffer *const parts[] = {&writer->ends, &writer->flags, &writer->xs, &writer->ys};
    for (size_t i = 0; i < PL_COUNT(parts); i++) {
        pdf_fail_with(table, parts[i]->status);
        pl_buffer_append(table, parts[i]->bytes, parts[i]->size);
        pl_buffer_release(parts[i]);
    }
    pl_buffer_append(table, "\0\0\0", -table->size % 4);
}

/* Without a character, the glyph is blank. */
static uint16_t add_glyph(glyph_writer *writer, const pdf_character *character, int32_t width)
{
    pl_buffer *tables = writer->sfnt.tables;
    writer->x = writer->y = 0;
    writer->box = (pl_rect){0};
    if (character) {
        add_outline(writer, character);
        put_description(writer);
    }
    const int32_t metrics[] = {pl_round((double)width * UNITS_PER_EM / PDF_GLYPH_UNITS),
                               writer->box.x0};
    writer->advance_max = PL_MAX(writer->advance_max, metrics[0]);
    pdf_sfnt_put_words(&tables[PDF_SFNT_HMTX], metrics, PL_COUNT(metrics));
    pl_buffer_append_be32(&tables[PDF_SFNT_LOCA], (uint32_t)tables[PDF_SFNT_GLYF].size);
    return (uint16_t)writer->glyph_count++;
}

static void put_headers(glyph_writer *writer)
{
    pl_buffer *tables = writer->sfnt.tables;
    const pl_rect box = writer->font_box;
    /* clang-format off */
    const int32_t head[] = {
        1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, /* version, revision, checksum, magic number */
        3, UNITS_PER_EM,                  /* flags: baseline and side bearing at the origin */
        0, 0, 0, 0, 0, 0, 0, 0,           /* dates */
        box.x0, box.y0, box.x1, box.y1,
        0, 8, 2, 1, 0};                   /* style, least size, direction, long offsets, format */
    const int32_t hhea[] = {
        1, 0, box.y1, box.y0, 0,          /* version, ascender, descender, line gap */
        writer->advance_max, box.x0, 0, box.x1,
        1, 0, 0, 0, 0, 0, 0, 0,           /* an upright caret, reserved words, format */
        writer->glyph_count};
    const int32_t maxp[] = {
        1, 0, writer->glyph_count, writer->points_max, writer->contours_max,
        0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0}; /* no composites, one zone, no instructions */
    /* clang-format on */
    pdf_sfnt_put_words(&tables[PDF_SFNT_HEAD], head, PL_COUNT(head));
    pdf_sfnt_put_words(&tables[PDF_SFNT_HHEA], hhea, PL_COUNT(hhea));
    pdf_sfnt_put_words(&tables[PDF_SFNT_MAXP], maxp, PL_COUNT(maxp));
}

void pdf_make_truetype(const pdf_font *font, pdf_program *program)
{
    pl_context *context = program->stream.data.context;
    glyph_writer writer = {.ends.context = context,
                           .flags.context = context,
                           .xs.context = context,
                           .ys.context = context};
    pdf_sfnt_begin(&writer.sfnt, context);
    pl_buffer_append_be32(&writer.sfnt.tables[PDF_SFNT_LOCA], 0);
    add_glyph(&writer, NULL, 0); /* .notdef */
    writer.sfnt.glyphs[PDF_SPACE_CODE] = add_glyph(&writer, NULL, font->space_width);
    for (size_t code = 0; code < PDF_CODE_COUNT; code++) {
        const pdf_character *character = font->characters[code];
        if (character)
            writer.sfnt.glyphs[code] = add_glyph(&writer, character, character->width);
    }
    put_headers(&writer);
    pdf_sfnt_end(&writer.sfnt, &program->stream.data);
}
