#include "devices/pdf/content/text.h"

#include <math.h>

#include "devices/pdf/syntax.h"

enum { ADJUSTMENT_MAX = 30000, SPACES_MAX = 16, WHOLE_NUMBERS_FROM = 32000 };

/* How far a glyph may be from its place. A job rounds the places of proportional text to its own
 * grid, which is not worth following; bitmaps and drawn lines must keep to theirs. */
#define TOLERANCE_PIXELS 0.25
#define PROPORTIONAL_TOLERANCE_EMS 0.008

/* In ems. The gaps are above any kerning, and below the tightest word space of justified text. */
#define WORD_GAP 0.17
#define FIXED_PITCH_WORD_GAP 0.3
#define SAME_LINE 0.3

static double rounded(double value, double steps)
{
    return fabs(value) < WHOLE_NUMBERS_FROM ? round(value * steps) / steps : round(value);
}

static double tolerance_for(const pl_shape *shape, double size)
{
    if (shape->is_bitmap || shape->typeface->is_fixed_pitch)
        return TOLERANCE_PIXELS;
    return PL_CLAMP(PROPORTIONAL_TOLERANCE_EMS * size, TOLERANCE_PIXELS, 1);
}

/* Turns line space to suit the character, if it is not so already. */
static void begin_setting(pdf_canvas *canvas, const pl_strike *strike,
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
    pl_matrix inverse;
    const bool has_extent = size > 0 && pl_invert(&line, &inverse);
    const pl_matrix *old = &text->line_to_device;
    if (has_extent && fabs(line.xx - old->xx) + fabs(line.xy - old->xy) + fabs(line.yx - old->yx) +
                              fabs(line.yy - old->yy) >
                          1e-4) {
        pdf_canvas_at(canvas, PDF_OUTSIDE);
        *text = (pdf_text_state){.line_to_device = line, .device_to_line = inverse};
    }
    text->setting = (pdf_setting){.strike = strike,
                                  .em = character->reading.em,
                                  .quarter_turns = character->reading.quarter_turns,
                                  .sheet_turns = fabs(em.xx) >= fabs(em.xy) ? (em.xx < 0 ? 2 : 0)
                                                                            : (em.xy < 0 ? 1 : 3),
                                  .size = has_extent ? size : 0,
                                  .unit = size / PDF_GLYPH_UNITS,
                                  .tolerance = tolerance_for(character->shape, size)};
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

/* Called for every glyph, so it spares the call where there is room. */
static void put_byte(pl_buffer *out, uint8_t byte)
{
    if (out->size < out->capacity)
        out->bytes[out->size++] = byte;
    else
        pl_buffer_append_byte(out, byte);
}

/* From anywhere in a text object. */
static pl_buffer *in_array(pdf_canvas *canvas)
{
    pl_buffer *out = &canvas->object.stream.data;
    if (canvas->text.depth != PDF_IN_ARRAY)
        put_byte(out, canvas->text.depth == PDF_IN_STRING ? ')' : '[');
    canvas->text.depth = PDF_IN_ARRAY;
    return out;
}

static bool is_in_place(const pdf_text_state *text, pl_point target)
{
    return text->depth != PDF_OUTSIDE && fabs(target.y - text->pen.y) <= TOLERANCE_PIXELS &&
           fabs(target.x - text->pen.x) <= text->setting.tolerance;
}

static void move_pen(pdf_canvas *canvas, pl_point target)
{
    pdf_text_state *text = &canvas->text;
    const double gap = target.x - text->pen.x, unit = text->setting.unit;
    if (text->depth == PDF_OUTSIDE || fabs(target.y - text->pen.y) > TOLERANCE_PIXELS ||
        gap < -text->setting.size || gap > ADJUSTMENT_MAX * unit) {
        start_line(canvas, target);
    } else if (fabs(gap) > text->setting.tolerance) {
        const int32_t adjustment = pl_round(gap / unit);
        if (adjustment != 0)
            pdf_put_integer(in_array(canvas), -adjustment);
        text->pen.x += adjustment * unit;
    }
}

static void show(pdf_canvas *canvas, uint8_t code, int32_t width)
{
    pl_buffer *out = &canvas->object.stream.data;
    if (canvas->text.depth != PDF_IN_STRING)
        put_byte(in_array(canvas), '(');
    canvas->text.depth = PDF_IN_STRING;
    if (code == '(' || code == ')' || code == '\\' || code == '\r')
        put_byte(out, '\\');
    put_byte(out, code == '\r' ? 'r' : code);
    canvas->text.pen.x += width * canvas->text.setting.unit;
}

/* Jobs move the cursor between words as often as they print a space. */
static void show_spaces(pdf_canvas *canvas, const pdf_character *next, pl_point target)
{
    pdf_text_state *text = &canvas->text;
    const bool is_fixed_pitch = next->shape->typeface->is_fixed_pitch;
    const double gap = target.x - text->pen.x, size = text->setting.size;
    const double least = text->has_space ? 0 : is_fixed_pitch ? FIXED_PITCH_WORD_GAP : WORD_GAP;
    if (gap <= least * size || !text->has_pen || fabs(target.y - text->pen.y) > SAME_LINE * size)
        return;
    const int32_t count =
        is_fixed_pitch ? pl_round(gap / (next->space_width * text->setting.unit)) : 1;
    if (text->depth == PDF_OUTSIDE)
        start_line(canvas, text->pen);
    for (int32_t i = count > 1 && count <= SPACES_MAX ? count : 1; i > 0; i--)
        show(canvas, PDF_SPACE_CODE, next->space_width);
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
    const pdf_setting *setting = &text->setting;
    for (const pl_placed_glyph *placed = glyphs; placed < glyphs + count; placed++) {
        const pdf_character *character =
            pdf_character_of(canvas->studio->characters, placed->glyph->shape);
        if (!character) {
            text->has_space = true;
            continue;
        }
        const font_reading *reading = &character->reading;
        if (strike != setting->strike || reading->em != setting->em ||
            reading->quarter_turns != setting->quarter_turns)
            begin_setting(canvas, strike, character);
        if (setting->size == 0)
            continue;
        const pl_point point = reference_point(placed);
        const pl_point offset = pl_transform_vector(&strike->to_device, reading->origin);
        const pl_point target = pl_transform_vector(
            &text->device_to_line, (pl_point){point.x + offset.x, point.y + offset.y});
        if (canvas->state.font != character->font || canvas->state.font_size != setting->size)
            pdf_canvas_set_font(canvas, character->font, setting->size);
        if (!is_in_place(text, target)) {
            show_spaces(canvas, character, target);
            move_pen(canvas, target);
        }
        show(canvas, character->code, character->width);
        canvas->studio->glyphs_by_turns[setting->sheet_turns]++;
        text->has_pen = true;
        text->has_space = false;
    }
}

pl_rect pdf_glyph_box(const pl_strike *strike, const pl_placed_glyph *placed)
{
    const pl_shape *shape = placed->glyph->shape;
    if (!pdf_has_ink(shape))
        return (pl_rect){0};
    const pl_point point = reference_point(placed);
    const pl_matrix matrix = pl_concat(strike->to_device, pl_translation(point.x, point.y));
    return pl_box_round(pl_transform_box(&matrix, pdf_shape_box(shape)));
}
