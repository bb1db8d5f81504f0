#include "devices/pdf/content/text.h"

#include <math.h>

#include "devices/pdf/syntax.h"

enum { ADJUSTMENT_MAX = 30000, SPACES_MAX = 16, WHOLE_NUMBERS_FROM = 32000 };

/* In pixels: how far a glyph may be from its place before the line is adjusted. */
#define POSITION_TOLERANCE 0.25

/* In ems. The gaps are above any kerning, and below the tightest word space of justified text. */
#define WORD_GAP 0.17
#define FIXED_PITCH_WORD_GAP 0.3
#define SAME_LINE 0.3

/* How the characters of one strike and em are set. */
typedef struct setting {
    double em;
    int32_t quarter_turns;
    double size; /* 0 if they have no extent */
} setting;

static double rounded(double value, double steps)
{
    return fabs(value) < WHOLE_NUMBERS_FROM ? round(value * steps) / steps : round(value);
}

/* Turns line space to suit the character, if it is not so already. */
static setting begin_setting(pdf_canvas *canvas, const pl_strike *strike,
                             const pdf_character *character)
{
    pdf_text_state *text = &canvas->text;
    const pl_matrix em = pl_concat(pdf_character_to_shape(character), strike->to_device);
    const double size = rounded(hypot(em.yx, em.yy), 1e3);
    const pl_matrix line = {rounded(em.xx / size, 1e5),
                            rounded(em.xy / size, 1e5),
                            rounded(em.yx / size, 1e5),
                            rounded(em.yy / size, 1e5),
                            0,
                            0};
    setting made = {character->reading.em, character->reading.quarter_turns, 0};
    pl_matrix inverse;
    if (!(size > 0) || !pl_invert(&line, &inverse))
        return made;
    made.size = size;
    const pl_matrix *old = &text->line_to_device;
    if (fabs(line.xx - old->xx) + fabs(line.xy - old->xy) + fabs(line.yx - old->yx) +
            fabs(line.yy - old->yy) >
        1e-4) {
        pdf_canvas_at(canvas, PDF_OUTSIDE);
        *text = (pdf_text_state){.line_to_device = line, .device_to_line = inverse};
    }
    return made;
}

static void start_line(pdf_canvas *canvas, pl_point start)
{
    pdf_text_state *text = &canvas->text;
    pl_buffer *out = pdf_canvas_at(canvas, PDF_IN_TEXT);
    if (text->depth == PDF_OUTSIDE) {
        const pl_matrix *line = &text->line_to_device;
        pdf_print(out, "BT %.5f %.5f %.5f %.5f 0 0 Tm\n", line->xx, line->xy, line->yx, line->yy);
        text->depth = PDF_IN_TEXT;
        text->line_start = (pl_point){0, 0};
    }
    const pl_point step = {rounded(start.x - text->line_start.x, 10),
                           rounded(start.y - text->line_start.y, 10)};
    pdf_print(out, "%.1f %.1f Td", step.x, step.y);
    text->line_start = (pl_point){text->line_start.x + step.x, text->line_start.y + step.y};
    text->pen = text->line_start;
}

static pl_buffer *in_array(pdf_canvas *canvas)
{
    pl_buffer *out = pdf_canvas_at(canvas, PDF_IN_ARRAY);
    if (canvas->text.depth < PDF_IN_ARRAY)
        pl_buffer_append_byte(out, '[');
    canvas->text.depth = PDF_IN_ARRAY;
    return out;
}

static void move_pen(pdf_canvas *canvas, pl_point target, double size)
{
    pdf_text_state *text = &canvas->text;
    const double gap = target.x - text->pen.x;
    if (text->depth == PDF_OUTSIDE || fabs(target.y - text->pen.y) > POSITION_TOLERANCE ||
        gap < -size || gap * PDF_GLYPH_UNITS > ADJUSTMENT_MAX * size) {
        start_line(canvas, target);
    } else if (fabs(gap) > POSITION_TOLERANCE) {
        const int32_t adjustment = pl_round(gap / size * PDF_GLYPH_UNITS);
        if (adjustment != 0)
            pdf_print(in_array(canvas), "%d", -adjustment);
        text->pen.x += adjustment * size / PDF_GLYPH_UNITS;
    }
}

static void show(pdf_canvas *canvas, uint8_t code, double advance)
{
    pl_buffer *out = &canvas->object.stream.data;
    if (canvas->text.depth != PDF_IN_STRING)
        pl_buffer_append_byte(in_array(canvas), '(');
    canvas->text.depth = PDF_IN_STRING;
    if (code == '(' || code == ')' || code == '\\' || code == '\r')
        pl_buffer_append_byte(out, '\\');
    pl_buffer_append_byte(out, code == '\r' ? 'r' : code);
    canvas->text.pen.x += advance;
}

/* Jobs move the cursor between words as often as they print a space. */
static void show_spaces(pdf_canvas *canvas, const pdf_character *next, pl_point target, double size)
{
    pdf_text_state *text = &canvas->text;
    const bool is_fixed_pitch = next->shape->typeface->is_fixed_pitch;
    const double gap = target.x - text->pen.x;
    const double least = text->has_space ? 0 : is_fixed_pitch ? FIXED_PITCH_WORD_GAP : WORD_GAP;
    if (gap <= least * size || !text->has_pen || fabs(target.y - text->pen.y) > SAME_LINE * size)
        return;
    const double width = next->space_width * size / PDF_GLYPH_UNITS;
    const int32_t count = is_fixed_pitch ? pl_round(gap / width) : 1;
    if (text->depth == PDF_OUTSIDE)
        start_line(canvas, text->pen);
    for (int32_t i = count > 1 && count <= SPACES_MAX ? count : 1; i > 0; i--)
        show(canvas, PDF_SPACE_CODE, width);
}

/* A bitmap lands on whole pixels, as it does in the rasteriser. */
static pl_point reference_point(const pl_placed_glyph *placed)
{
    return placed->glyph->shape->is_bitmap ? (pl_point){pl_round(placed->x), pl_round(placed->y)}
                                           : (pl_point){placed->x, placed->y};
}

void pdf_draw_glyphs(pdf_canvas *canvas, const pl_strike *strike, const pl_placed_glyph *glyphs,
                     size_t count, bool is_hidden)
{
    pdf_text_state *text = &canvas->text;
    if (canvas->state.hides_text != is_hidden)
        pdf_print(pdf_canvas_change(canvas), is_hidden ? "3 Tr\n" : "0 Tr\n");
    canvas->state.hides_text = is_hidden;
    setting current = {0};
    for (const pl_placed_glyph *placed = glyphs; placed < glyphs + count; placed++) {
        const pdf_character *character =
            pdf_character_of(canvas->studio->characters, placed->glyph->shape);
        if (!character) {
            text->has_space = true;
            continue;
        }
        const font_reading *reading = &character->reading;
        if (reading->em != current.em || reading->quarter_turns != current.quarter_turns)
            current = begin_setting(canvas, strike, character);
        if (current.size == 0)
            continue;
        const pl_point point = reference_point(placed);
        const pl_point offset = pl_transform_vector(&strike->to_device, reading->origin);
        const pl_point target = pl_transform_vector(
            &text->device_to_line, (pl_point){point.x + offset.x, point.y + offset.y});
        pdf_canvas_set_font(canvas, character->font, current.size);
        show_spaces(canvas, character, target, current.size);
        move_pen(canvas, target, current.size);
        show(canvas, character->code, character->width * current.size / PDF_GLYPH_UNITS);
        text->has_pen = true;
        text->has_space = false;
    }
}

pl_rect pdf_glyph_box(const pl_strike *strike, const pl_placed_glyph *placed)
{
    const pl_shape *shape = placed->glyph->shape;
    if (!shape->is_bitmap)
        return (pl_rect){0};
    const pl_point point = reference_point(placed);
    const pl_matrix matrix = pl_concat(strike->to_device, pl_translation(point.x, point.y));
    return pl_box_round(pl_transform_box(&matrix, pdf_bitmap_box(&shape->bitmap)));
}
