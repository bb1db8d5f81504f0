#include "fonts/recovery/choice.h"

#include <math.h>

#include "fonts/recovery/characters.h"
#include "fonts/recovery/measures.h"
#include "fonts/recovery/spelling.h"
#include "fonts/recovery/surroundings.h"

enum { ROUNDS_MAX = 4 };

/* Weights that bring each kind of evidence to the units of distances. */
static const float MISFIT_WEIGHT = 2.0F;
static const float MISFIT_COST_MAX = 0.2F;
static const float ADVANCE_WEIGHT = 0.15F;
static const float SCRIPT_COST = 0.08F;
static const float ONE_SIDED_QUOTE_COST = 0.08F;
static const float STACKING_WEIGHT = 0.2F;
static const float OCR_WEIGHT = 0.08F;
static const float PRECEDENT_WEIGHT = 0.02F;

static float script_cost(const font_surroundings *around, uint32_t character)
{
    const font_script own = font_script_of(character);
    if (own == FONT_NO_SCRIPT)
        return 0;
    float share = font_script_share(around, own);
    for (font_script other = FONT_GREEK; other < FONT_SCRIPT_COUNT; other++)
        if (font_twin_in(other, character))
            share += font_script_share(around, other);
    return SCRIPT_COST * PL_MAX(0, 1 - 1.5F * share);
}

/* More words say more, but they repeat each other. */
static float word_cost(const font_surroundings *around, uint32_t character)
{
    float sum = 0;
    for (uint32_t i = 0; i < around->count; i++)
        sum += font_spelling_cost(around->before[i] == FONT_ITSELF ? character : around->before[i],
                                  character,
                                  around->after[i] == FONT_ITSELF ? character : around->after[i]);
    return 2 * sum / ((float)around->count + 2);
}

/* Dashes differ in length alone. In cells the long ones do not even that. */
static float dash_cost(const font_subject *subject, const font_model *model)
{
    const uint32_t character = model->character;
    const font_frame *frame = &subject->frame;
    const double length = subject->drawing->ink.x1 - subject->drawing->ink.x0;
    if (frame->em == 0)
        return 0;
    if (frame->pitch > 0)
        return (length < 0.85 * frame->pitch) == (character == '-') ? 0 : 0.1F;
    const uint32_t fitting = length < 0.52 * frame->cap_height   ? '-'
                             : length < 0.86 * frame->cap_height ? U'–'
                                                                 : U'—';
    /* A long dash fills its advance, and keeps to the line of its neighbours as a formula does not.
     */
    const bool has_margins = subject->has_advance && length < 0.8 * subject->shape->advance;
    if ((fitting == U'—' && has_margins) || font_misfit(subject, model) > FONT_MISFIT_MAX)
        return character == U'−' ? 0 : 0.15F;
    return character == fitting || (character == U'−' && fitting != '-') ? 0 : 0.15F;
}

static float measure_cost(const font_subject *subject, const font_model *model)
{
    float cost = (float)PL_MIN(MISFIT_WEIGHT * font_misfit(subject, model), MISFIT_COST_MAX);
    if (font_is_among(model->character, U"-–—−"))
        return cost + dash_cost(subject, model);
    if (subject->has_advance && subject->frame.em > 0 && subject->frame.pitch == 0) {
        const double error = fabs(subject->shape->advance / subject->reading.em - model->advance);
        cost += ADVANCE_WEIGHT * (float)PL_MIN(error, 0.2);
    }
    return cost;
}

static bool has_precedent(const font_subject *subject, const font_candidate *candidate)
{
    for (const font_verdict *verdict = subject->drawing->verdicts; verdict; verdict = verdict->next)
        if (verdict->choice == candidate)
            return true;
    return false;
}

/* The same straight quote opens and closes, so one that does only one of these is curly. */
static float quote_cost(const font_surroundings *around, uint32_t character)
{
    if (character != '"')
        return 0;
    uint32_t opening = 0;
    uint32_t closing = 0;
    for (uint32_t i = 0; i < around->count; i++) {
        opening += around->before[i] == 0 && around->after[i] != 0;
        closing += around->before[i] != 0 && font_kind_of(around->before[i]) != FONT_DIGIT &&
                   !font_script_of(around->after[i]);
    }
    return opening == around->count || closing == around->count ? ONE_SIDED_QUOTE_COST : 0;
}

/* The less a shape is like any reference, the less its distances say beside its context. */
static float context_weight(const font_subject *subject)
{
    return 1 + PL_MIN(subject->drawing->candidates.items[0].distance / FONT_DISTANCE_SURE, 1);
}

/* Typesetters use three accents as signs. A bar that is over nothing is a dash. */
static float stray_accent_cost(uint32_t accent)
{
    if (font_is_among(accent, U"`ˆ˜"))
        return 0.03F;
    return accent == U'¯' ? 0.4F : 0.1F;
}

static float total_cost(const font_subject *subject, const font_surroundings *around,
                        uint32_t index)
{
    const font_candidate *candidate = &subject->drawing->candidates.items[index];
    const uint32_t character = candidate->model.character;
    const bool is_accent = font_combining_mark(character) != 0;
    if (around->is_accent && is_accent && font_is_among(character, U"¸˛") == around->is_below)
        return candidate->distance + font_rarity(character) - STACKING_WEIGHT;
    const float context = measure_cost(subject, &candidate->model) + word_cost(around, character) +
                          script_cost(around, character) + quote_cost(around, character);
    return candidate->distance + font_rarity(character) +
           (is_accent ? stray_accent_cost(character) : 0) + context_weight(subject) * context -
           (character == subject->ocr_character ? OCR_WEIGHT : 0) -
           (has_precedent(subject, candidate) ? PRECEDENT_WEIGHT : 0);
}

static void take(font_subject *subject, const font_candidate *choice)
{
    subject->choice = choice;
    subject->character = choice->model.character;
    subject->script = font_script_shown_by(subject);
}

/* Returns whether the neighbours now see something else. */
static bool choose(const font_survey *survey, font_subject *subject)
{
    const font_candidate *former = subject->choice;
    const bool showed_size = subject->shows_size;
    const font_candidates *candidates = &subject->drawing->candidates;
    const font_surroundings around = font_look_around(survey, subject);
    float costs[FONT_CANDIDATES_MAX];
    uint32_t best = 0;
    for (uint32_t i = 0; i < candidates->count; i++) {
        costs[i] = total_cost(subject, &around, i);
        best = costs[i] < costs[best] ? i : best;
    }
    if (candidates->count > 0)
        take(subject, &candidates->items[best]);
    subject->lead = INFINITY;
    for (uint32_t i = 0; i < candidates->count; i++)
        if (!font_spell_alike(candidates->items[i].model.character, subject->character))
            subject->lead = PL_MIN(subject->lead, costs[i] - costs[best]);
    if (subject->frame.em > 0)
        subject->shows_size = subject->choice && !font_subject_is_strange(subject);
    return subject->choice != former || subject->shows_size != showed_size;
}

/* Whether all that it might be are as tall as each other, unlike o and O. */
static bool looks_show_size(const font_candidates *candidates)
{
    const font_candidate *nearest = &candidates->items[0];
    for (uint32_t i = 1; i < candidates->count; i++) {
        const font_candidate *rival = &candidates->items[i];
        if (rival->distance < nearest->distance + 0.06F &&
            fabsf(rival->model.top - nearest->model.top) > 0.12F)
            return false;
    }
    return nearest->distance < FONT_DISTANCE_LIKE;
}

void font_choose_by_looks(const font_survey *survey)
{
    for (font_subject *subject = survey->first; subject; subject = subject->next) {
        if (subject->verdict) {
            subject->script = font_script_shown_by(subject);
            continue;
        }
        const font_candidates *candidates = &subject->drawing->candidates;
        const font_verdict *precedent = subject->drawing->verdicts;
        if (precedent && precedent->choice) {
            take(subject, precedent->choice);
            subject->shows_size = !font_subject_is_strange(subject);
        } else if (candidates->count > 0) {
            take(subject, &candidates->items[0]);
            subject->shows_size = looks_show_size(candidates);
        }
        font_measure_roughly(subject);
    }
}

void font_choose_by_context(const font_survey *survey)
{
    bool has_changed = true;
    for (int round = 0; has_changed && round < ROUNDS_MAX; round++) {
        has_changed = false;
        for (font_subject *subject = survey->first; subject; subject = subject->next)
            if (!subject->verdict) {
                font_find_frame(survey, subject);
                font_measure_roughly(subject);
            }
        for (font_subject *subject = survey->first; subject; subject = subject->next)
            if (!subject->verdict)
                has_changed |= choose(survey, subject);
    }
}

static bool is_recognised(const font_subject *subject, const font_surroundings *around)
{
    const font_candidate *choice = subject->choice;
    if (choice->model.character == subject->ocr_character && around->strange_share < 0.5F)
        return choice->distance < FONT_DISTANCE_MAX;
    /* Among strange glyphs, a likeness is chance: the script is one that we do not know. */
    if (around->strange_share > 0.3F)
        return choice->distance < FONT_DISTANCE_SAME;
    const bool is_in_text = around->text_count > 0 && subject->frame.em > 0 &&
                            font_misfit(subject, &choice->model) < 0.05;
    return choice->distance <
           (is_in_text || around->is_accent ? FONT_DISTANCE_MAX : FONT_DISTANCE_LIKE);
}

static uint32_t as_written(uint32_t character, const font_surroundings *around)
{
    for (font_script script = FONT_GREEK; script < FONT_SCRIPT_COUNT; script++)
        if (font_script_share(around, script) > 0.6F && font_twin_in(script, character))
            return font_twin_in(script, character);
    if (around->is_accent && around->is_below && font_is_among(character, U",‘’'"))
        return U'¸';
    if (character >= FONT_OLD_STYLE_ZERO)
        return font_spell(character).characters[0];
    if (character == U'−')
        return '-'; /* as it is typed, and searched for */
    return character == FONT_DOTLESS_I && around->needs_no_dot ? 'i' : character;
}

void font_conclude_choices(const font_survey *survey)
{
    for (font_subject *subject = survey->first; subject; subject = subject->next) {
        if (subject->verdict || !subject->choice)
            continue;
        const font_surroundings around = font_look_around(survey, subject);

        const bool is_known = is_recognised(subject, &around);
        subject->character = is_known ? as_written(subject->character, &around) : 0;
        subject->is_accent = around.is_accent && font_combining_mark(subject->character);
        subject->methods = is_known ? subject->methods | FONT_BY_SHAPES : 0;
    }
}
