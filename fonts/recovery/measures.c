#include "fonts/recovery/measures.h"

#include <math.h>

#include "fonts/recovery/characters.h"

enum { REACH = 7, FRAME_PLACES = 6, SAMPLES_MAX = 2 * REACH * FRAME_PLACES };

/* Of ordinary faces. */
static const double CAP_HEIGHT_PER_EM = 0.7;
static const double X_HEIGHT_PER_CAP = 0.71;
static const double T_PER_X_HEIGHT = 1.1;
static const double BEARING_PER_EM = 0.04;
static const double BEARING_MAX = 0.06;
static const double STOP_BEARING = 0.08;

typedef struct samples {
    double values[SAMPLES_MAX]; /* ascending */
    size_t count;
} samples;

static void add_sample(samples *set, double value)
{
    if (set->count == SAMPLES_MAX)
        return;
    size_t i = set->count++;
    for (; i > 0 && set->values[i - 1] > value; i--)
        set->values[i] = set->values[i - 1];
    set->values[i] = value;
}

static double median(const samples *set, double otherwise)
{
    if (set->count == 0)
        return otherwise;
    return (set->values[set->count / 2] + set->values[(set->count - 1) / 2]) / 2;
}

/* Without so many of the least, and of the greatest. */
static double spread(const samples *set, size_t strays)
{
    return set->values[set->count - 1 - strays] - set->values[strays];
}

/* The em at which the model is as large as the subject. */
static double scale_of(const font_subject *subject, const font_model *model)
{
    const pl_box ink = subject->drawing->ink;
    if (model->top - model->bottom < 0.2)
        return (ink.x1 - ink.x0) / (model->right - model->left);
    return (ink.y1 - ink.y0) / (model->top - model->bottom);
}

typedef void neighbour_visitor(const font_place *place, const font_place *neighbour, void *user);

static void visit_neighbours(const font_survey *survey, const font_subject *subject,
                             neighbour_visitor *visit, void *user)
{
    for (uint32_t i = 0; i < PL_MIN(subject->place_count, FRAME_PLACES); i++) {
        const font_place *place = &survey->places[subject->places[i]];
        for (int offset = -REACH; offset <= REACH; offset++) {
            const font_place *neighbour = font_place_beside(survey, place, offset);
            if (neighbour && neighbour->subject != subject)
                visit(place, neighbour, user);
        }
    }
}

typedef struct frame_samples {
    samples baselines, x_heights, cap_heights, ems;
    bool takes_any_font;
} frame_samples;

/* Letters and digits that stand on the baseline show where the lines are. */
static void sample_frame(const font_place *place, const font_place *neighbour, void *user)
{
    frame_samples *found = user;
    const font_subject *other = neighbour->subject;
    if (!other->choice || (other->source != place->subject->source && !found->takes_any_font))
        return;
    const font_model *model = &other->choice->model;
    if (fabsf(model->bottom) > 0.03F || font_kind_of(model->character) == FONT_OTHER)
        return;
    const double scale = scale_of(other, model);
    add_sample(&found->baselines,
               font_place_ink(neighbour).y0 - model->bottom * scale - place->position.y);
    if (!other->shows_size)
        return;
    add_sample(&found->ems, scale);
    if (fabsf(model->top - model->x_height) < 0.04F)
        add_sample(&found->x_heights, model->x_height * scale);
    else if (model->top > model->cap_height - 0.04F && model->top < model->cap_height + 0.1F &&
             !font_is_among(model->character, U"it") && model->character <= 'z')
        add_sample(&found->cap_heights, model->cap_height * scale);
}

static double centre_of(const font_place *place)
{
    const pl_box ink = font_place_ink(place);
    return (ink.x0 + ink.x1) / 2;
}

/* If the inked glyphs around the place stand in cells, adds the cells' width and
 * where the place's own begins. */
static void sample_cells(const font_survey *survey, const font_place *place, double em,
                         samples *pitches, samples *starts)
{
    samples centres = {.count = 0};
    samples steps = {.count = 0};
    for (int offset = -REACH - 2; offset <= REACH + 2; offset++) {
        const font_place *other = font_place_beside(survey, place, offset);
        if (other && !font_subject_is_blank(other->subject))
            add_sample(&centres, centre_of(other) - place->position.x);
    }
    for (size_t i = 1; i < centres.count; i++) {
        const double step = centres.values[i] - centres.values[i - 1];
        if (step > 0.3 * em && step < 0.85 * em)
            add_sample(&steps, step);
    }
    if (steps.count < 5)
        return;
    /* The median step numbers the cells, and their whole span gives the pitch more finely. */
    const double rough = median(&steps, 0);
    double cells = 0;
    for (size_t i = 1; i < centres.count; i++)
        cells += round((centres.values[i] - centres.values[i - 1]) / rough);
    const double pitch = (centres.values[centres.count - 1] - centres.values[0]) / cells;
    const double own = centre_of(place) - place->position.x;
    samples phases = {.count = 0};
    for (size_t i = 0; i < centres.count; i++)
        add_sample(&phases, remainder(centres.values[i] - own, pitch));
    const size_t strays = phases.count / 8;
    if (spread(&phases, strays) > 0.15 * pitch || spread(&phases, 0) > 0.3 * pitch)
        return;
    add_sample(pitches, pitch);
    add_sample(starts, own + median(&phases, 0) - pitch / 2);
}

static void find_cells(const font_survey *survey, font_subject *subject)
{
    samples pitches = {.count = 0};
    samples starts = {.count = 0};
    const uint32_t count = PL_MIN(subject->place_count, FRAME_PLACES);
    for (uint32_t i = 0; i < count; i++)
        sample_cells(survey, &survey->places[subject->places[i]], subject->frame.em, &pitches,
                     &starts);
    subject->frame.pitch = 2 * pitches.count >= count ? median(&pitches, 0) : 0;
    subject->frame.cell_start = median(&starts, 0);
}

static font_frame frame_without_neighbours(const font_subject *subject)
{
    if (subject->is_bare)
        return (font_frame){0};
    if (subject->source->frame.em > 0 || subject->shape->is_bitmap)
        return subject->source->frame;
    return (font_frame){
        .x_height = X_HEIGHT_PER_CAP * CAP_HEIGHT_PER_EM, .cap_height = CAP_HEIGHT_PER_EM, .em = 1};
}

void font_find_frame(const font_survey *survey, font_subject *subject)
{
    frame_samples found;
    found.baselines.count = found.x_heights.count = found.cap_heights.count = found.ems.count = 0;
    found.takes_any_font = false;
    visit_neighbours(survey, subject, sample_frame, &found);
    /* A font of signs has no letters of its own to be measured by. */
    found.takes_any_font = found.ems.count == 0 && subject->source->frame.em == 0;
    if (found.takes_any_font)
        visit_neighbours(survey, subject, sample_frame, &found);
    if (found.ems.count == 0) {
        subject->frame = frame_without_neighbours(subject);
        return;
    }
    font_frame frame = {.baseline = subject->is_bare ? median(&found.baselines, 0) : 0,
                        .em = median(&found.ems, 0)};
    frame.cap_height = median(&found.cap_heights, median(&found.x_heights, 0) / X_HEIGHT_PER_CAP);
    if (frame.cap_height == 0)
        frame.cap_height = CAP_HEIGHT_PER_EM * frame.em;
    frame.x_height = median(&found.x_heights, X_HEIGHT_PER_CAP * frame.cap_height);
    subject->frame = frame;
    find_cells(survey, subject);
    if (!subject->is_bare && !found.takes_any_font && found.ems.count >= 4)
        subject->source->frame = subject->frame;
}

/* Where a height of the model's face lies in the frame. */
static double height_in_frame(const font_frame *frame, const font_model *model, double height)
{
    if (height <= 0 || height >= model->cap_height)
        return height * frame->cap_height / model->cap_height;
    if (height <= model->x_height)
        return height * frame->x_height / model->x_height;
    return frame->x_height + (height - model->x_height) / (model->cap_height - model->x_height) *
                                 (frame->cap_height - frame->x_height);
}

double font_misfit(const font_subject *subject, const font_model *model)
{
    const font_frame *frame = &subject->frame;
    if (frame->em == 0)
        return 0;
    const pl_box ink = subject->drawing->ink;
    /* Faces differ more in the room that they give to accents than in their letters. */
    const double body_top = ink.y1 - model->accent_share * (ink.y1 - ink.y0);
    const double model_top = model->top - model->accent_share * (model->top - model->bottom);
    double top = body_top - frame->baseline - height_in_frame(frame, model, model_top);
    /* A t may end anywhere above the x-height. */
    if (model->character == 't' && top < 0)
        top = PL_MIN(0, body_top - frame->baseline - T_PER_X_HEIGHT * frame->x_height);
    const double bottom = ink.y0 - frame->baseline - height_in_frame(frame, model, model->bottom);
    return (top * top + bottom * bottom) / (frame->cap_height * frame->cap_height);
}

static bool keeps_to_frame(const font_subject *subject)
{
    if (subject->frame.em == 0)
        return false;
    return !subject->choice || font_kind_of(subject->choice->model.character) == FONT_OTHER ||
           font_misfit(subject, &subject->choice->model) < FONT_MISFIT_MAX;
}

static double estimate_em(const font_subject *subject)
{
    const pl_box ink = subject->drawing->ink;
    const double declared = subject->is_bare ? 0 : subject->shape->typeface->em;
    double em = declared > 0 ? declared : subject->source->em;
    if (!subject->shape->is_bitmap)
        return 1;
    if (keeps_to_frame(subject))
        em = subject->frame.em;
    else if (subject->choice)
        em = scale_of(subject, &subject->choice->model);
    else if (em == 0)
        em = PL_MAX(ink.y1 - ink.y0, subject->shape->advance) / CAP_HEIGHT_PER_EM;
    /* Some drivers declare one height for all their fonts. */
    return declared > 0 && fabs(em / declared - 1) < 0.35 ? declared : PL_MAX(round(em), 1);
}

/* The model may be from a fixed-pitch face, which has wide margins around its narrow glyphs. */
static double side_bearing(const font_model *model, bool is_left)
{
    if (!model)
        return BEARING_PER_EM;
    /* Dots look alike in all faces, so their model says nothing. */
    if (font_is_among(model->character, U".:"))
        return STOP_BEARING;
    return fmin(is_left ? model->left : model->advance - model->right, BEARING_MAX);
}

void font_measure_roughly(font_subject *subject)
{
    font_reading *reading = &subject->reading;
    const font_model *model = subject->choice ? &subject->choice->model : NULL;
    const font_frame *frame = &subject->frame;
    const pl_box ink = subject->drawing->ink;
    const double em = reading->em = estimate_em(subject);
    double start = ink.x0 - em * side_bearing(model, true);
    double end = ink.x1 + em * side_bearing(model, false);
    if (frame->pitch > 0) {
        start = frame->cell_start;
        end = start + frame->pitch;
    }
    reading->origin = (pl_point){0, 0};
    if (subject->is_bare) {
        reading->origin.x = start;
        reading->origin.y = round(
            keeps_to_frame(subject) ? frame->baseline : ink.y0 - (model ? em * model->bottom : 0));
    }
    reading->advance =
        subject->has_advance ? subject->shape->advance : PL_MAX(0, end - reading->origin.x);
}

typedef struct line_samples {
    samples baselines, ems;
} line_samples;

static void sample_line(const font_place *place, const font_place *neighbour, void *user)
{
    line_samples *found = user;
    const font_reading *own = &place->subject->reading;
    const font_reading *other = &neighbour->subject->reading;
    if (!neighbour->subject->is_measured || fabs(other->em / own->em - 1) > 0.15)
        return;
    const double baseline = neighbour->position.y + other->origin.y - place->position.y;
    if (fabs(baseline - own->origin.y) < 0.1 * own->em)
        add_sample(&found->baselines, baseline);
    add_sample(&found->ems, other->em);
}

/* Readers of PDF part words where the size or the baseline changes. */
static void join_line(const font_survey *survey, font_subject *subject)
{
    font_reading *reading = &subject->reading;
    font_source *source = subject->source;
    line_samples found;
    found.baselines.count = found.ems.count = 0;
    visit_neighbours(survey, subject, sample_line, &found);
    if (subject->is_bare && found.baselines.count > 0)
        reading->origin.y = found.baselines.values[found.baselines.count / 2];
    if (reading->em != subject->shape->typeface->em || subject->is_bare) {
        if (found.ems.count > 0)
            reading->em = found.ems.values[found.ems.count / 2];
        else if (fabs(source->em / reading->em - 1) < 0.1)
            reading->em = source->em;
    }
    source->em = reading->em;
    subject->is_measured = true;
}

/* The usual gap between the subject and the next glyph of its words, on one side. */
static double usual_gap(const font_survey *survey, const font_subject *subject, int step)
{
    samples gaps = {.count = 0};
    for (uint32_t i = 0; i < subject->place_count; i++) {
        const font_place *place = &survey->places[subject->places[i]];
        const font_place *other = font_place_in_word(survey, place, step);
        if (!other)
            continue;
        const double gap = step > 0 ? font_place_gap(place, other) : font_place_gap(other, place);
        if (gap > -0.3 * subject->reading.em)
            add_sample(&gaps, gap);
    }
    /* One pair cannot tell which of its glyphs the gap belongs to, or whether it is kerned. */
    return median(&gaps, 0) * (double)gaps.count / ((double)gaps.count + 1);
}

/* The model's side bearings are those of another face; the page shows the true ones. */
static void close_gaps(const font_survey *survey, font_subject *subject)
{
    font_reading *reading = &subject->reading;
    if (subject->has_advance || subject->frame.pitch > 0 || font_combining_mark(subject->character))
        return;
    const double before = subject->is_bare ? usual_gap(survey, subject, -1) : 0;
    const double after = usual_gap(survey, subject, 1);
    reading->origin.x -= before / 2;
    reading->advance = PL_MAX(0, reading->advance + (before + after) / 2);
}

/* Readers of PDF put a bitmap's origin on a whole pixel, and would move the ink with it. */
static void align_origin(font_reading *reading)
{
    const double shift = round(reading->origin.x) - reading->origin.x;
    reading->origin.x += shift;
    reading->advance = PL_MAX(0, reading->advance - shift);
}

void font_measure_page(const font_survey *survey)
{
    for (font_subject *subject = survey->first; subject; subject = subject->next)
        if (!subject->verdict) {
            font_measure_roughly(subject);
            join_line(survey, subject);
        }
    for (int round = 0; round < 4; round++)
        for (font_subject *subject = survey->first; subject; subject = subject->next)
            if (!subject->verdict)
                close_gaps(survey, subject);
    for (font_subject *subject = survey->first; subject; subject = subject->next)
        if (!subject->verdict)
            align_origin(&subject->reading);
}
