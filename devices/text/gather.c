#include "devices/text/glyphs.h"

#include <math.h>

enum { FULL_TURN = 360 };

/* How the glyphs of one strike, with one turn in shape space, lie on the sheet. */
typedef struct bearing {
    int32_t quarter_turns;
    uint32_t degrees;
    pl_matrix to_reader;            /* from device space to text_glyph's */
    double along_unit, upward_unit; /* points for one unit of shape space */
} bearing;

static bearing find_bearing(const pl_page *page, const pl_strike *strike, int32_t quarter_turns)
{
    const pl_matrix to_points = pl_scaling(72 / page->x_resolution, 72 / page->y_resolution);
    const pl_matrix to_sheet =
        pl_concat(pl_concat(pl_rotation(90.0 * quarter_turns), strike->to_device), to_points);
    const double length = hypot(to_sheet.xx, to_sheet.xy);
    const double degrees = isfinite(length) ? atan2(to_sheet.xy, to_sheet.xx) * 180 / PL_PI : 0;
    const pl_matrix level = pl_rotation(-degrees);
    const pl_box sheet =
        pl_transform_box(&level, (pl_box){0, 0, page->sheet.width, page->sheet.height});
    return (bearing){quarter_turns, (uint32_t)(pl_round(degrees) + FULL_TURN) % FULL_TURN,
                     pl_concat(pl_concat(to_points, level), pl_translation(-sheet.x0, -sheet.y0)),
                     length,
                     fabs(pl_transform_vector(&level, (pl_point){to_sheet.yx, to_sheet.yy}).y)};
}

static float bounded(double value)
{
    return (float)pl_clamp_coordinate(value);
}

static void gather_mark(const font_recovery *recovery, const pl_page *owner, const pl_mark *mark,
                        text_glyphs *glyphs)
{
    const pl_strike *strike = mark->glyphs.strike;
    bearing lie = {.quarter_turns = -1};
    for (uint32_t i = 0; i < mark->glyphs.count; i++) {
        const pl_placed_glyph *placed = &owner->glyphs[mark->glyphs.first + i];
        const font_reading reading = font_recovery_read(recovery, placed->glyph->shape);
        if (reading.quarter_turns != lie.quarter_turns)
            lie = find_bearing(owner, strike, reading.quarter_turns);
        const pl_point shift = pl_transform_vector(&strike->to_device, reading.origin);
        const pl_point origin =
            pl_transform(&lie.to_reader, (pl_point){placed->x + shift.x, placed->y + shift.y});
        glyphs->items[glyphs->count] =
            (text_glyph){.text = reading.text,
                         .typeface = strike->typeface,
                         .x = bounded(origin.x),
                         .baseline = bounded(origin.y),
                         .advance = bounded(fmax(reading.advance * lie.along_unit, 0)),
                         .size = bounded(fmax(reading.em * lie.upward_unit, 0.01)),
                         .em_width = bounded(fmax(reading.em * lie.along_unit, 0.01)),
                         .direction = lie.degrees,
                         .order = (uint32_t)glyphs->count};
        glyphs->count++;
    }
}

static void count_from_main_direction(text_glyphs *glyphs)
{
    size_t counts[FULL_TURN] = {0};
    uint32_t commonest = 0;
    for (size_t i = 0; i < glyphs->count; i++)
        if (++counts[glyphs->items[i].direction] > counts[commonest])
            commonest = glyphs->items[i].direction;
    for (size_t i = 0; i < glyphs->count; i++)
        glyphs->items[i].direction =
            (glyphs->items[i].direction + FULL_TURN - commonest) % FULL_TURN;
}

pl_status text_gather_glyphs(const font_recovery *recovery, const pl_page *page,
                             text_glyphs *glyphs)
{
    pl_mark_walk walk = {.page = page};
    for (const pl_mark *mark; (mark = pl_mark_walk_next(&walk));) {
        if (mark->kind != PL_MARK_GLYPHS)
            continue;
        PL_TRY(PL_RESERVE(glyphs->context, glyphs->items, glyphs->capacity,
                          glyphs->count + mark->glyphs.count));
        gather_mark(recovery, walk.owner, mark, glyphs);
    }
    count_from_main_direction(glyphs);
    return PL_OK;
}
