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
    PL_TRY(pcl_get_page(state, &page));
    PL_TRY(pcl_fill_paint(state, PL_OBJECT_TEXT, state->environment.model.current_pattern, &paint));
    paint.fills_glyph_box = !paint.is_source_transparent;
    return pl_page_add_glyphs(page, &paint, state->font.strike, run->glyphs, count);
}

static double width_of(const pcl_state *state, const pl_glyph *glyph)
{
    const pcl_current_font *current = &state->font;
    if (glyph && current->is_proportional)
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

static pl_status place_glyph(pcl_state *state, pcl_run_of_glyphs *run, const pl_glyph *glyph,
                             double x)
{
    const pl_point at =
        pcl_snap(pl_transform(&state->geometry.print_to_device, (pl_point){x, state->cursor.y}));
    run->glyphs[run->count++] = (pl_placed_glyph){glyph, (float)at.x, (float)at.y};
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

pl_status pcl_set_character(pcl_state *state, pcl_run_of_glyphs *run, uint32_t code)
{
    pcl_line *line = &state->line;
    const pl_glyph *glyph = NULL;
    PL_TRY(font_strike_glyph(state->font.strike, code, &glyph));
    double width = width_of(state, glyph);
    /* A resident font has no character for the space, which is then a control code. */
    if (code == ' ' && state->font.has_control_space)
        width = width_of(state, NULL);
    if (must_wrap(state, width)) {
        PL_TRY(wrap_line(state, run));
        PL_TRY(font_strike_glyph(state->font.strike, code, &glyph));
    }
    const double limit = right_limit(state);
    double x = state->cursor.x;
    if (x >= limit) {
        if (line->lacks_return)
            hint_at_missing_returns(state);
        return PL_OK;
    }
    if (line->is_overstriking && state->font.is_proportional) {
        x += (line->last_width - width) / 2;
        width = line->last_width;
    }
    line->is_overstriking = false;
    line->last_width = width;
    line->underline_depth = PL_MAX(line->underline_depth, state->font.underline_depth);
    state->cursor.x = PL_CLAMP(state->cursor.x + width, 0, limit);
    state->is_at_home = false;
    return glyph ? place_glyph(state, run, glyph, x) : PL_OK;
}
