#include "fonts/recovery/matcher.h"

#include "fonts/recovery/characters.h"

/* A rival further than this behind the nearest cannot win, whatever its context. */
static const float RIVAL_MARGIN = 0.25F;
static const float DISTANCE_LIMIT = 0.5F;

/* A reading that is further than this from every design of its character is a misreading. */
static const float LESSON_LIMIT = 0.7F;
enum { LESSONS_MAX = 500 };

/* The accent's part in an accented letter's distance. Small shapes are rough, so it counts only
 * beyond an allowance; its place among the other accents counts in full. */
static const float ACCENT_ALLOWANCE = 0.12F;
static const float ACCENT_WEIGHT = 0.4F;

/* The pixels across that a shape needs to show its design. */
static const float CLEAR_SIDE = 12;

/* Those that it needs to match its own outline closely. */
static const float SMOOTH_SIDE = 28;

typedef enum part_kind { WHOLE, LETTER, ACCENT, PART_COUNT } part_kind;

typedef struct part {
    font_features features;
    font_candidates candidates;
} part;

/* A picture, and if it has a mark that floats above a body, those two. So a few accents and the
 * plain letters stand for all accented letters. */
typedef struct search {
    part parts[PART_COUNT];
    bool is_split;
    float letter_share; /* of the height */
} search;

static float worst_wanted(const font_candidates *candidates)
{
    if (candidates->count == 0)
        return DISTANCE_LIMIT;
    const float limit = PL_MIN(candidates->items[0].distance + RIVAL_MARGIN, DISTANCE_LIMIT);
    if (candidates->count < FONT_CANDIDATES_MAX)
        return limit;
    return PL_MIN(limit, candidates->items[FONT_CANDIDATES_MAX - 1].distance);
}

static void offer(font_candidates *candidates, const font_model *model, float distance)
{
    if (distance >= worst_wanted(candidates))
        return;
    uint32_t place = 0;
    while (place < candidates->count &&
           candidates->items[place].model.character != model->character)
        place++;
    if (place < candidates->count && candidates->items[place].distance <= distance)
        return;
    if (place == FONT_CANDIDATES_MAX)
        place--;
    else if (place == candidates->count)
        candidates->count++;
    for (; place > 0 && candidates->items[place - 1].distance > distance; place--)
        candidates->items[place] = candidates->items[place - 1];
    candidates->items[place] = (font_candidate){*model, distance};
}

static bool is_blank_row(font_pixels pixels, int32_t y)
{
    for (int32_t x = 0; x < pixels.width; x++)
        if (pixels.values[y * pixels.row_size + x] >= 128)
            return false;
    return true;
}

/* The lowest blank row with room for a letter below it; 0 if there is none. */
static int32_t find_gap(font_pixels pixels)
{
    for (int32_t y = pixels.height * 9 / 20; y > pixels.height / 25; y--)
        if (is_blank_row(pixels, y))
            return y;
    return 0;
}

static void start_search(search *state, font_pixels pixels)
{
    font_features_of_pixels(pixels, &state->parts[WHOLE].features);
    const int32_t gap = find_gap(pixels);
    if (gap == 0)
        return;
    const font_pixels accent = font_pixels_crop(pixels, 0, gap);
    const font_pixels letter = font_pixels_crop(pixels, gap + 1, pixels.height);
    if (accent.height == 0 || letter.height * 5 < pixels.height * 2)
        return;
    state->is_split = true;
    state->letter_share = (float)letter.height / (float)pixels.height;
    font_features_of_pixels(accent, &state->parts[ACCENT].features);
    font_features_of_pixels(letter, &state->parts[LETTER].features);
}

static bool is_listed(const font_candidates *candidates, uint32_t character)
{
    for (uint32_t i = 0; i < candidates->count; i++)
        if (candidates->items[i].model.character == character)
            return true;
    return false;
}

/* Once the design is found, spare faces serve only to give its rivals a fair chance. */
static void compare(part *sought, const font_reference *reference, bool is_found)
{
    font_candidates *candidates = &sought->candidates;
    if (is_found && reference->is_spare && !is_listed(candidates, reference->model.character))
        return;
    const float limit = worst_wanted(candidates);
    const float distance = reference->handicap +
                           font_features_distance(&sought->features, &reference->features, limit);
    if (distance < limit)
        offer(candidates, &reference->model, distance);
}

/* 0 if there is no such letter. */
static uint32_t accented(uint32_t body, uint32_t accent)
{
    if (body == FONT_DOTLESS_I || body == U'ι')
        return accent == U'˙' ? 'i' : font_compose(FONT_DOTLESS_I, accent);
    return body == 'i' ? 0 : font_compose(body, accent);
}

static void offer_accented_letters(const search *state, font_candidates *candidates)
{
    const font_candidates *letters = &state->parts[LETTER].candidates;
    const font_candidates *accents = &state->parts[ACCENT].candidates;
    for (uint32_t i = 0; i < accents->count; i++) {
        const font_candidate *accent = &accents->items[i];
        const float nearest = accents->items[0].distance;
        const float cost =
            ACCENT_WEIGHT * (accent->distance - nearest + PL_MAX(0, nearest - ACCENT_ALLOWANCE));
        for (uint32_t j = 0; j < letters->count; j++) {
            font_model model = letters->items[j].model;
            model.character = accented(model.character, accent->model.character);
            model.accent_share = 1 - state->letter_share;
            model.top = model.bottom + (model.top - model.bottom) / state->letter_share;
            if (model.character)
                offer(candidates, &model, letters->items[j].distance + cost);
        }
    }
}

/* A whole glyph hardly shows which mark it has, so `i` is as likely as its dot is. */
static void doubt_dot(const search *state, font_candidates *candidates)
{
    const font_candidates *accents = &state->parts[ACCENT].candidates;
    if (accents->count == 0)
        return;
    const font_candidate *dot = font_candidates_find(accents, U'˙');
    const float lead = dot ? dot->distance - accents->items[0].distance : RIVAL_MARGIN;
    const font_candidates whole = *candidates;
    candidates->count = 0;
    for (uint32_t i = 0; i < whole.count; i++) {
        const bool is_i = whole.items[i].model.character == 'i';
        offer(candidates, &whole.items[i].model,
              whole.items[i].distance + (is_i ? ACCENT_WEIGHT * lead : 0));
    }
}

/* A few pixels cannot show a design, so they are not held to one. */
static void allow_for_size(font_pixels pixels, font_candidates *candidates)
{
    const float side = (float)PL_MAX(pixels.width, pixels.height);
    for (uint32_t i = 0; side < CLEAR_SIDE && i < candidates->count; i++)
        candidates->items[i].distance *= side / CLEAR_SIDE;
}

/* Returns whether the nearest is so near, or so unrivalled, that more faces would add nothing. */
static bool conclude(const search *state, font_pixels pixels, font_candidates *candidates)
{
    *candidates = state->parts[WHOLE].candidates;
    doubt_dot(state, candidates);
    offer_accented_letters(state, candidates);
    allow_for_size(pixels, candidates);
    const float roughness = PL_MAX(1, SMOOTH_SIDE / (float)PL_MAX(pixels.width, pixels.height));
    /* A dotless i is nearly always a 1 or an l of some other face. */
    if (candidates->count == 0 || candidates->items[0].model.character == FONT_DOTLESS_I)
        return false;
    const font_candidate *nearest = candidates->items;
    const bool is_lone_sign =
        font_kind_of(nearest->model.character) == FONT_OTHER &&
        (candidates->count == 1 || nearest[1].distance > nearest->distance + RIVAL_MARGIN);
    return nearest->distance <= FONT_DISTANCE_SAME * (is_lone_sign ? 2 : roughness);
}

pl_status font_match(font_references *references, font_pixels pixels, bool is_hasty,
                     font_candidates *candidates)
{
    enum { STRETCH = 128 }; /* references between looks at the result */
    search state = {0};
    start_search(&state, pixels);
    bool is_found = false;
    for (size_t next = 0;;) {
        for (const size_t end = PL_MIN(next + STRETCH, references->count); next < end; next++) {
            const font_reference *reference = &references->items[next];
            compare(&state.parts[WHOLE], reference, is_found);
            if (state.is_split && (reference->is_accent || reference->is_letter))
                compare(&state.parts[reference->is_accent ? ACCENT : LETTER], reference, is_found);
        }
        const bool is_at_end = next == references->count;
        if (!is_found || is_at_end)
            is_found = conclude(&state, pixels, candidates);
        if (is_hasty && next >= references->first_count && font_candidates_are_strange(candidates))
            return PL_OK;
        if (is_at_end && (is_found || font_references_are_complete(references)))
            return PL_OK;
        if (is_at_end)
            PL_TRY(font_references_extend(references));
    }
}

pl_status font_learn(font_references *references, font_pixels pixels, uint32_t character)
{
    font_features features;
    font_features_of_pixels(pixels, &features);
    font_reference lesson = {0};
    float least = LESSON_LIMIT;
    for (size_t i = 0; i < references->count; i++) {
        const font_reference *reference = &references->items[i];
        if (reference->model.character != character)
            continue;
        const float distance = font_features_distance(&features, &reference->features, least);
        if (distance < least) {
            least = distance;
            lesson = *reference;
        }
    }
    if (lesson.model.character == 0 || references->lesson_count == LESSONS_MAX)
        return PL_OK;
    lesson.features = features;
    lesson.handicap = FONT_DISTANCE_LEARNT;
    lesson.is_spare = false;
    references->lesson_count++;
    return font_references_add(references, &lesson);
}

bool font_is_learnt(const font_references *references, font_pixels pixels)
{
    if (references->lesson_count == 0)
        return false;
    font_features features;
    font_features_of_pixels(pixels, &features);
    for (size_t i = 0; i < references->count; i++) {
        const font_reference *reference = &references->items[i];
        if (reference->handicap > 0 &&
            font_features_distance(&features, &reference->features, FONT_DISTANCE_LEARNT) <
                FONT_DISTANCE_LEARNT)
            return true;
    }
    return false;
}

const font_candidate *font_candidates_find(const font_candidates *candidates, uint32_t character)
{
    const uint32_t latin = font_latin_twin(character);
    for (uint32_t i = 0; i < candidates->count; i++)
        if (font_latin_twin(candidates->items[i].model.character) == latin)
            return &candidates->items[i];
    return NULL;
}
