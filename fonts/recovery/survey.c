#include "fonts/recovery/survey.h"

#include <math.h>

#include "fonts/recovery/characters.h"

static pl_status find_subject(font_survey *survey, const pl_shape *shape, font_subject **subject)
{
    *subject = pl_map_get(&survey->subjects, shape->object.id);
    if (*subject)
        return PL_OK;
    *subject = pl_arena_alloc(&survey->storage, sizeof **subject);
    if (!*subject)
        return PL_ERROR_MEMORY;
    const pl_bitmap *bitmap = &shape->bitmap;
    const bool is_bare = shape->is_bitmap && bitmap->bits && bitmap->left == 0 && bitmap->top == 0;
    /* XL's bitmap glyphs have none, and are given their right edge for one. */
    const bool ends_at_edge = shape->is_bitmap && shape->advance == bitmap->left + bitmap->width;
    **subject = (font_subject){.shape = shape,
                               .is_bare = is_bare,
                               .has_advance = shape->advance > 0 && !is_bare && !ends_at_edge};
    *survey->last = *subject;
    survey->last = &(*subject)->next;
    return pl_map_put(&survey->subjects, shape->object.id, *subject);
}

static pl_status collect_mark(font_survey *survey, const pl_mark *mark, const pl_page *owner,
                              uint32_t run)
{
    pl_matrix to_shape;
    if (!pl_invert(&mark->glyphs.strike->to_device, &to_shape))
        to_shape = PL_IDENTITY;
    PL_TRY(PL_RESERVE(survey->context, survey->places, survey->place_capacity,
                      survey->place_count + mark->glyphs.count));
    for (uint32_t i = 0; i < mark->glyphs.count; i++) {
        const pl_placed_glyph *placed = &owner->glyphs[mark->glyphs.first + i];
        font_subject *subject = NULL;
        PL_TRY(find_subject(survey, placed->glyph->shape, &subject));
        const pl_point position = pl_transform_vector(&to_shape, (pl_point){placed->x, placed->y});
        survey->places[survey->place_count++] = (font_place){
            subject, {pl_clamp_coordinate(position.x), pl_clamp_coordinate(position.y)}, run};
    }
    return PL_OK;
}

static bool is_same_scale(const pl_strike *a, const pl_strike *b)
{
    return a->to_device.xx == b->to_device.xx && a->to_device.xy == b->to_device.xy &&
           a->to_device.yx == b->to_device.yx && a->to_device.yy == b->to_device.yy;
}

pl_status font_survey_collect(font_survey *survey, const pl_page *page)
{
    survey->last = &survey->first;
    pl_mark_walk walk = {.page = page};
    const pl_strike *previous = NULL;
    uint32_t run = 0;
    for (const pl_mark *mark; (mark = pl_mark_walk_next(&walk));) {
        if (mark->kind != PL_MARK_GLYPHS)
            continue;
        const pl_strike *strike = mark->glyphs.strike;
        if (!font_typeface_is_soft(strike->typeface))
            continue;
        run += previous && !is_same_scale(strike, previous);
        previous = strike;
        PL_TRY(collect_mark(survey, mark, walk.owner, run));
    }
    return PL_OK;
}

void font_survey_release(font_survey *survey)
{
    pl_arena_release(&survey->storage);
    pl_map_release(&survey->subjects, NULL);
    pl_free(survey->places);
}

/* From one bare picture to the next. */
typedef struct stride {
    int32_t quarter_turns; /* -1 unless they are close enough to be in one word */
    bool is_jump;          /* they are not even in one phrase */
} stride;

static stride stride_between(const font_place *from, const font_place *to)
{
    if (from->run != to->run || !from->subject->is_bare || !to->subject->is_bare)
        return (stride){-1, true};
    const pl_bitmap *a = &from->subject->shape->bitmap;
    const pl_bitmap *b = &to->subject->shape->bitmap;
    const double x = to->position.x - from->position.x + (b->width - a->width) / 2.0;
    const double y = to->position.y - from->position.y - (b->height - a->height) / 2.0;
    const double x_gap = fabs(x) - (a->width + b->width) / 2.0;
    const double y_gap = fabs(y) - (a->height + b->height) / 2.0;
    const double size = PL_MAX(PL_MAX(a->width, a->height), PL_MAX(b->width, b->height));
    if (PL_MAX(x_gap, y_gap) > 0.4 * size)
        return (stride){-1, PL_MAX(x_gap, y_gap) > 1.5 * size};
    if (fabs(x) > 1.5 * fabs(y))
        return (stride){x > 0 ? 0 : 2, false};
    if (fabs(y) > 1.5 * fabs(x))
        return (stride){y > 0 ? 1 : 3, false};
    return (stride){-1, false};
}

static int32_t most_voted(const uint32_t votes[4], int32_t favourite)
{
    for (int32_t turns = 0; turns < 4; turns++)
        if (votes[turns] > votes[favourite])
            favourite = turns;
    return favourite;
}

/* Each phrase votes as one, since a single step may be to an accent or within a formula. */
static void vote_in_phrase(const font_place *first, const font_place *end, const uint32_t steps[4])
{
    const int32_t turns = most_voted(steps, 0);
    const uint32_t all = steps[0] + steps[1] + steps[2] + steps[3];
    for (; steps[turns] >= 2 && 2 * steps[turns] > all && first < end; first++)
        first->subject->turn_votes[turns]++;
}

void font_survey_orient(font_survey *survey)
{
    uint32_t page_votes[4] = {0};
    const font_place *last = &survey->places[survey->place_count - 1];
    for (const font_place *first = survey->places, *end; first <= last; first = end) {
        uint32_t steps[4] = {0};
        for (end = first + 1; end <= last; end++) {
            const stride step = stride_between(end - 1, end);
            if (step.is_jump)
                break;
            if (step.quarter_turns >= 0) {
                steps[step.quarter_turns]++;
                page_votes[step.quarter_turns]++;
            }
        }
        vote_in_phrase(first, end, steps);
    }
    const int32_t usual = most_voted(page_votes, 0);
    for (font_subject *subject = survey->first; subject; subject = subject->next)
        if (subject->is_new && subject->is_bare)
            subject->reading.quarter_turns = most_voted(subject->turn_votes, usual);
}

pl_box font_place_ink(const font_place *place)
{
    const pl_box ink = place->subject->drawing->ink;
    const pl_point at = place->position;
    return (pl_box){at.x + ink.x0, at.y + ink.y0, at.x + ink.x1, at.y + ink.y1};
}

/* `height` is that of the run's tallest glyph so far. */
static bool continues_run(const font_place *last, const font_place *place, double height)
{
    const pl_box a = font_place_ink(last);
    const pl_box b = font_place_ink(place);
    const double size = PL_MAX(height, b.y1 - b.y0);
    return last->subject->reading.quarter_turns == place->subject->reading.quarter_turns &&
           fabs(a.y0 + a.y1 - b.y0 - b.y1) / 2 < 1.15 * size && b.x0 > a.x0 - size &&
           b.x0 < a.x1 + 10 * size;
}

void font_survey_arrange(font_survey *survey)
{
    const pl_matrix upright[] = {font_upright_matrix(0), font_upright_matrix(1),
                                 font_upright_matrix(2), font_upright_matrix(3)};
    uint32_t scale_run = 0;
    uint32_t run = 0;
    double height = 0;
    for (size_t i = 0; i < survey->place_count; i++) {
        font_place *place = &survey->places[i];
        font_subject *subject = place->subject;
        place->position =
            pl_transform_vector(&upright[subject->reading.quarter_turns], place->position);
        if (i > 0 && (place->run != scale_run || !continues_run(place - 1, place, height))) {
            run++;
            height = 0;
        }
        scale_run = place->run;
        place->run = run;
        height = PL_MAX(height, subject->drawing->ink.y1 - subject->drawing->ink.y0);
        if (!subject->verdict && subject->place_count < FONT_PLACES_MAX)
            subject->places[subject->place_count++] = (uint32_t)i;
    }
}

const font_place *font_place_beside(const font_survey *survey, const font_place *place, int offset)
{
    const ptrdiff_t index = place - survey->places + offset;
    if (index < 0 || (size_t)index >= survey->place_count)
        return NULL;
    return survey->places[index].run == place->run ? &survey->places[index] : NULL;
}

double font_place_gap(const font_place *left, const font_place *right)
{
    return right->position.x + right->subject->reading.origin.x - left->position.x -
           left->subject->reading.origin.x - left->subject->reading.advance;
}

/* In most faces a 1 is given the width of the other digits. */
static bool is_in_padded_number(const font_subject *a, const font_subject *b)
{
    if (a->has_advance || (a->character != '1' && b->character != '1'))
        return false;
    return font_is_among(a->character == '1' ? b->character : a->character, U"0123456789:/");
}

const font_place *font_place_in_word(const font_survey *survey, const font_place *place, int step)
{
    const font_place *other = font_place_beside(survey, place, step);
    if (other && font_combining_mark(other->subject->character))
        other = font_place_beside(survey, other, step);
    if (!other || font_subject_is_blank(other->subject))
        return NULL;
    const double gap = step > 0 ? font_place_gap(place, other) : font_place_gap(other, place);
    const double widest =
        is_in_padded_number(place->subject, other->subject) ? 0.24 : FONT_WORD_GAP;
    return gap < widest * other->subject->reading.em ? other : NULL;
}

bool font_place_is_stacked(const font_place *mark, const font_place *letter)
{
    const pl_box a = font_place_ink(mark);
    const pl_box b = font_place_ink(letter);
    const double height = b.y1 - b.y0;
    const double overlap = PL_MIN(a.x1, b.x1) - PL_MAX(a.x0, b.x0);
    return a.y1 - a.y0 < 0.6 * height && overlap > 0.4 * PL_MIN(a.x1 - a.x0, b.x1 - b.x0) &&
           (a.y0 > b.y1 - 0.05 * height || a.y1 < b.y0 + 0.1 * height);
}
