#include "fonts/recovery/recovery.h"

#include "fonts/recovery/archive.h"
#include "fonts/recovery/characters.h"
#include "fonts/recovery/choice.h"
#include "fonts/recovery/claims.h"
#include "fonts/recovery/measures.h"
#include "fonts/recovery/ocr.h"

/* A job in Chinese, say, has thousands of glyphs that no face will match. After this many, matches
 * are hasty for as long as most of them fail. */
enum { FAIR_TRIAL = 64 };

struct font_recovery {
    pl_context *context;
    bool is_off;
    font_archive archive;
    font_references references;
    font_ocr ocr;
    int32_t strange_lead; /* of the latest drawings that matched nothing over those that did */
};

pl_status font_recovery_new(pl_context *context, const font_recovery_setup *setup,
                            font_recovery **recovery)
{
    char *language = pl_copy_string(context, setup->ocr_language ? setup->ocr_language : "eng");
    *recovery = language ? pl_alloc(context, sizeof **recovery) : NULL;
    if (!*recovery) {
        pl_free(language);
        return PL_ERROR_MEMORY;
    }
    **recovery = (font_recovery){
        .context = context,
        .is_off = setup->is_off,
        .references.context = context,
        .ocr = {.context = context, .language = language, .was_asked_for = setup->ocr_language}};
    font_archive_start(&(*recovery)->archive, context);
    return PL_OK;
}

void font_recovery_drop(font_recovery *recovery)
{
    if (!recovery)
        return;
    font_ocr_release(&recovery->ocr);
    font_references_release(&recovery->references);
    font_archive_release(&recovery->archive);
    pl_free(recovery);
}

static pl_status match_drawing(font_recovery *recovery, const font_subject *subject)
{
    font_references *references = &recovery->references;
    font_drawing *drawing = subject->drawing;
    PL_TRY(font_references_open(references));
    if (drawing->compared == references->needed_count)
        return PL_OK;
    font_picture picture;
    PL_TRY(font_picture_take(recovery->context, references->engine.library, subject->shape,
                             subject->reading.quarter_turns, &picture));
    PL_TRY(font_match(references, font_picture_pixels(&picture),
                      recovery->strange_lead >= FAIR_TRIAL, &drawing->candidates));
    const int32_t step = font_candidates_are_strange(&drawing->candidates) ? 1 : -1;
    recovery->strange_lead =
        PL_CLAMP(recovery->strange_lead + step, 0, FAIR_TRIAL + FAIR_TRIAL / 4);
    drawing->compared = references->needed_count;
    return PL_OK;
}

/* Verdicts point into a drawing's candidates, which must then stay as they are. */
static bool is_unsettled(const font_subject *subject)
{
    return !subject->drawing->verdicts && !font_subject_is_blank(subject);
}

/* The second pass is for drawings that were matched before another one had more references
 * loaded: Cyrillic н passes for H until the first ж. */
static pl_status match_drawings(font_recovery *recovery, const font_survey *survey)
{
    for (int pass = 0; pass < 2; pass++)
        for (const font_subject *subject = survey->first; subject; subject = subject->next)
            if (is_unsettled(subject))
                PL_TRY(match_drawing(recovery, subject));
    return PL_OK;
}

/* A design that OCR has taught can only help the drawings that had no better match. */
static pl_status apply_lessons(font_recovery *recovery, const font_survey *survey)
{
    for (const font_subject *subject = survey->first; subject; subject = subject->next)
        if (is_unsettled(subject) &&
            (!subject->choice || subject->choice->distance > 2 * FONT_DISTANCE_LEARNT))
            PL_TRY(match_drawing(recovery, subject));
    return PL_OK;
}

static pl_status recognise(font_recovery *recovery, const font_survey *survey)
{
    PL_TRY(match_drawings(recovery, survey));
    font_choose_by_looks(survey);
    font_choose_by_context(survey);
    font_weigh_claims(survey);
    bool has_votes = false;
    PL_TRY(font_ocr_vote(&recovery->ocr, &recovery->references, survey, &has_votes));
    if (has_votes) {
        PL_TRY(apply_lessons(recovery, survey));
        font_choose_by_looks(survey);
        font_choose_by_context(survey);
    }
    font_conclude_choices(survey);
    return PL_OK;
}

static void prefer_claim(const font_recovery *recovery, font_subject *subject)
{
    if (font_subject_is_blank(subject)) {
        subject->character = ' ';
    } else if (recovery->is_off) {
        subject->character = subject->shape->unicode;
        subject->methods = FONT_BY_CODES;
    } else {
        const uint32_t claim = font_believed_claim(subject, &subject->methods);
        subject->character = claim ? claim : subject->character;
    }
}

static pl_status settle_open_subjects(font_recovery *recovery, font_survey *survey)
{
    font_survey_arrange(survey);
    if (!recovery->is_off)
        PL_TRY(recognise(recovery, survey));
    for (font_subject *subject = survey->first; subject; subject = subject->next)
        if (!subject->verdict)
            prefer_claim(recovery, subject);
    font_measure_page(survey);
    return PL_OK;
}

static pl_status settle_page(font_recovery *recovery, font_survey *survey, const pl_page *page)
{
    font_archive *archive = &recovery->archive;
    bool has_new = false;
    bool has_open = false;
    PL_TRY(font_survey_collect(survey, page));
    for (font_subject *subject = survey->first; subject; subject = subject->next) {
        PL_TRY(font_archive_recall(archive, subject));
        has_new |= subject->is_new;
    }
    if (!has_new)
        return PL_OK;
    font_survey_orient(survey);
    for (font_subject *subject = survey->first; subject; subject = subject->next) {
        if (subject->is_new)
            PL_TRY(font_archive_find_drawing(archive, subject));
        has_open |= !subject->verdict;
    }
    if (has_open)
        PL_TRY(settle_open_subjects(recovery, survey));
    for (font_subject *subject = survey->first; subject; subject = subject->next)
        if (subject->is_new)
            PL_TRY(font_archive_record(archive, subject));
    return PL_OK;
}

pl_status font_recovery_add_page(font_recovery *recovery, const pl_page *page)
{
    pl_context *context = recovery->context;
    font_survey survey = {
        .context = context, .storage.context = context, .subjects.context = context};
    const pl_status status = settle_page(recovery, &survey, page);
    font_survey_release(&survey);
    font_archive_prune(&recovery->archive);
    return status;
}

font_reading font_recovery_read(const font_recovery *recovery, const pl_shape *shape)
{
    const font_verdict *verdict = font_typeface_is_soft(shape->typeface)
                                      ? font_archive_verdict(&recovery->archive, shape)
                                      : NULL;
    if (verdict)
        return verdict->reading;
    return (font_reading){.text = font_spell(shape->unicode),
                          .advance = shape->advance,
                          .em = shape->typeface->em > 0 ? shape->typeface->em : 1};
}

pl_status font_recovery_method(font_recovery *recovery, const pl_typeface *typeface,
                               const char **method)
{
    /* By whether the font's claims were believed, and then by how shapes were recognised. */
    static const char *const names[3][3] = {
        {"none", "shapes", "shapes and OCR"},
        {"codes", "codes and shapes", "codes, shapes and OCR"},
        {"glyph order", "glyph order and shapes", "glyph order, shapes and OCR"}};
    const font_source *source = pl_map_get(&recovery->archive.sources, typeface->object.id);
    const unsigned methods = source ? source->methods : FONT_BY_CODES;
    *method = names[methods & FONT_BY_CODES         ? 1
                    : methods & FONT_BY_GLYPH_ORDER ? 2
                                                    : 0][methods & FONT_BY_OCR      ? 2
                                                         : methods & FONT_BY_SHAPES ? 1
                                                                                    : 0];
    return PL_OK;
}
