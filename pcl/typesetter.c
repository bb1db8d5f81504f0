#include "pcl/typesetter.h"

#include "fonts/strike.h"
#include "pcl/page.h"
#include "pcl/state.h"
#include "pl/base/diagnostics.h"

pl_status pcl_finish_run(pcl_state *state, pcl_run_of_glyphs *run)
{
    const size_t count = run->count;
    if (count == 0)
        return PL_OK;
    run->count = 0;
    pl_page *page = NULL;
    pl_paint paint;
    const pcl_print_model *model = &state->environment.model;
    PL_TRY(pcl_get_page(state, &page));
    PL_TRY(pcl_fill_paint(state, PL_OBJECT_TEXT, model->current_pattern, &paint));
    /* Unlike a white rule, white text shows only if the pattern is opaque. */
    if (paint.colour == PL_WHITE && model->current_pattern.type != PCL_FILL_SHADING)
        paint.is_pattern_transparent = model->is_pattern_transparent;
    paint.fills_glyph_box = !paint.is_source_transparent;
    return pl_page_add_glyphs(page, &paint, state->font.strike, run->glyphs, count);
}

/* A resident font has no character for the space, which is then a control code. */
static inline double width_of(const pcl_state *state, uint32_t code, const pl_glyph *glyph)
{
    const pcl_current_font *current = &state->font;
    if (current->is_proportional && glyph && !(code == ' ' && current->has_control_space))
        return pl_round(glyph->shape->advance * current->units_per_shape_unit) *
               state->environment.unit;
    const double hmi = state->environment.text.hmi;
    return hmi == PCL_HMI_OF_FONT ? current->hmi : hmi;
}

static pl_status wrap_line(pcl_state *state, pcl_run_of_glyphs *run)
{
    PL_TRY(pcl_finish_run(state, run));
    PL_TRY(pcl_move_across(state, state->environment.layout.left_margin));
    PL_TRY(pcl_feed_lines(state, 1));
    /* A new page may have brought an overlay, with fonts of its own. */
    return pcl_prepare_font(state);
}

static void hint_at_missing_returns(pcl_state *state)
{
    state->line.lacks_return = false;
    pl_warn(state->context,
            "text runs off the page because its lines end in LF without CR; to print them from "
            "the left margin, add -J\"@PJL SET LINETERMINATION=2\"");
}

static void hint_at_long_lines(pcl_state *state)
{
    if (!state->line.was_cut)
        pl_warn(state->context, "lines that are too long for the page are cut off; fold them, or "
                                "add -J\"@PJL SET PITCH=16.67\"");
    state->line.was_cut = true;
}

/* Unlike a rule, a character that is half way between two pixels takes the later one. */
static inline float snap(double position)
{
    const double rounding_error = 1e-6;
    return (float)pl_round(position + rounding_error);
}

static pl_status place_glyph(pcl_state *state, pcl_run_of_glyphs *run, const pl_glyph *glyph,
                             double x)
{
    const pl_point at =
        pl_transform(&state->geometry.print_to_device, (pl_point){x, state->cursor.y});
    run->glyphs[run->count++] = (pl_placed_glyph){glyph, snap(at.x), snap(at.y)};
    return run->count == PCL_RUN_MAX ? pcl_finish_run(state, run) : PL_OK;
}

/* The right margin stops only text that starts within it. */
static double right_limit(const pcl_state *state)
{
    const double margin = state->environment.layout.right_margin;
    return state->cursor.x <= margin ? margin : state->geometry.print_size.x;
}

static bool must_wrap(const pcl_state *state, double width)
{
    return state->environment.text.wraps && !state->line.is_overstriking &&
           state->cursor.x + width > right_limit(state) &&
           state->cursor.x > state->environment.layout.left_margin;
}

static void advance_to(pcl_state *state, double x)
{
    state->line.underline_depth = PL_MAX(state->line.underline_depth, state->font.underline_depth);
    state->cursor.x = x;
    state->is_at_home = false;
}

pl_status pcl_set_character(pcl_state *state, pcl_run_of_glyphs *run, uint32_t code)
{
    pcl_line *line = &state->line;
    const pl_glyph *glyph = NULL;
    PL_TRY(font_strike_glyph(state->font.strike, code, &glyph));
    double width = width_of(state, code, glyph);
    if (must_wrap(state, width)) {
        PL_TRY(wrap_line(state, run));
        PL_TRY(font_strike_glyph(state->font.strike, code, &glyph));
    }
    const double limit = right_limit(state);
    double x = state->cursor.x;
    if (x >= limit) {
        if (line->lacks_return)
            hint_at_missing_returns(state);
        else if (code != ' ' && pl_host_job(state->host)->is_text_file)
            hint_at_long_lines(state);
        return PL_OK;
    }
    if (line->is_overstriking && state->font.is_proportional) {
        x += (line->last_width - width) / 2;
        width = line->last_width;
    }
    line->is_overstriking = false;
    line->last_width = width;
    advance_to(state, PL_CLAMP(state->cursor.x + width, PL_MIN(state->cursor.x, 0), limit));
    return glyph ? place_glyph(state, run, glyph, x) : PL_OK;
}

/* The baseline, as the device coordinate that is the same all along it and the one that is not. */
typedef struct baseline {
    bool runs_across;
    float level;
    double scale, offset;
} baseline;

static baseline baseline_at_cursor(const pcl_state *state)
{
    const pl_matrix *matrix = &state->geometry.print_to_device;
    const double y = state->cursor.y;
    if (matrix->xx != 0)
        return (baseline){true, snap(matrix->yy * y + matrix->ty), matrix->xx, matrix->tx};
    return (baseline){false, snap(matrix->yx * y + matrix->tx), matrix->xy, matrix->ty};
}

static pl_placed_glyph on_baseline(const baseline *line, const pl_glyph *glyph, double x)
{
    const float along = snap(line->scale * x + line->offset);
    return line->runs_across ? (pl_placed_glyph){glyph, along, line->level}
                             : (pl_placed_glyph){glyph, line->level, along};
}

pl_status pcl_set_ordinary_characters(pcl_state *state, pcl_run_of_glyphs *run, pl_input *input)
{
    if (state->line.is_overstriking)
        return PL_OK;
    const baseline line = baseline_at_cursor(state);
    const double limit = right_limit(state);
    const uint8_t *at = input->next;
    const uint8_t *end = at + PL_MIN((size_t)(input->end - at), PCL_RUN_MAX - 1 - run->count);
    pl_placed_glyph *next = run->glyphs + run->count;
    double x = state->cursor.x;
    for (; at < end && !pcl_is_in_control_range(*at); at++) {
        const pl_glyph *glyph;
        PL_TRY(font_strike_glyph(state->font.strike, *at, &glyph));
        const double width = width_of(state, *at, glyph);
        if (width <= 0 || x + width > limit)
            break;
        if (glyph)
            *next++ = on_baseline(&line, glyph, x);
        x += width;
        state->line.last_width = width;
    }
    if (at > input->next)
        advance_to(state, x);
    run->count = (size_t)(next - run->glyphs);
    input->next = at;
    return PL_OK;
}
