#include "fonts/recovery/ocr.h"

#include <string.h>

#include "fonts/recovery/characters.h"
#include "fonts/recovery/claims.h"
#include "pl/base/diagnostics.h"
#include "pl/base/shared_object.h"
#include "pl/base/text.h"

enum {
    WORDS_PER_GLYPH = 3,
    WORDS_PER_PAGE = 16,     /* a word takes about 8 ms */
    WORDS_ON_FIRST_PAGE = 6, /* which also waits for the engine to start */
    REACH = 8,               /* glyphs shown on each side */
    LETTERS_MAX = (2 * REACH + 1) * FONT_TEXT_MAX,
    CONFIDENCE_MIN = 50
};

/* A word's picture, in pixels. */
enum { EM = 36, HEIGHT = 52, BASELINE = 38, MARGIN = 12, WIDTH_MAX = 640 };

/* A choice is in doubt if it leads by less than this share of its distance. */
static const float CLEAR_LEAD = 0.3F;

typedef struct word {
    const font_place *first, *last, *centre;
} word;

typedef struct letters {
    uint32_t items[LETTERS_MAX];
    size_t count;
} letters;

void font_ocr_release(font_ocr *ocr)
{
    if (ocr->reader)
        ocr->engine->close(ocr->reader);
    pl_free(ocr->language);
}

static bool start_engine(font_ocr *ocr)
{
    if (ocr->was_tried || strcmp(ocr->language, "none") == 0)
        return ocr->reader != NULL;
    ocr->was_tried = true;
    ocr->engine =
        pl_module_symbol(ocr->context, FONT_TESSERACT_MODULE, FONT_TESSERACT_SYMBOL, NULL);
    ocr->reader = ocr->engine ? ocr->engine->open(ocr->language) : NULL;
    if (!ocr->reader && ocr->was_asked_for)
        pl_report_on_page(
            ocr->context, PL_WARNING, 0,
            "text is recovered without OCR: install Tesseract and its data for \"%s\"",
            ocr->language);
    return ocr->reader != NULL;
}

static bool is_unknown(const font_subject *subject)
{
    return !subject->choice || subject->choice->distance >= FONT_DISTANCE_MAX;
}

/* OCR is weak on signs, though it tells a J from a bracket. With English it takes á for d. */
static bool is_in_doubt(const font_ocr *ocr, const font_subject *subject)
{
    unsigned method = 0;
    if (subject->verdict || subject->drawing->verdicts || font_subject_is_blank(subject) ||
        font_believed_claim(subject, &method))
        return false;
    if (is_unknown(subject))
        return true;
    const float distance = subject->choice->distance;
    const bool is_close_call =
        distance > FONT_DISTANCE_SAME && subject->lead < CLEAR_LEAD * distance;
    if (font_kind_of(subject->character) == FONT_OTHER)
        return is_close_call && font_is_among(subject->character, U"/\\|[]()");
    return is_close_call &&
           (strcmp(ocr->language, "eng") != 0 || !font_is_composed(subject->character));
}

static const font_place *word_end(const font_survey *survey, const font_place *place, int step)
{
    const font_place *end = place;
    for (const font_place *next = end; next && (next - place) * step <= REACH;
         next = font_place_in_word(survey, next, step))
        end = next;
    return end;
}

/* OCR adds nothing to a glyph that stands alone, in a formula or among strange ones. */
static bool is_worth_reading(const word *shown)
{
    int plain = 0;
    for (const font_place *place = shown->first; place <= shown->last; place++) {
        const font_subject *subject = place->subject;
        plain += place != shown->centre && font_kind_of(subject->character) != FONT_OTHER &&
                 subject->choice && subject->choice->distance < FONT_DISTANCE_LIKE;
    }
    return plain >= 2 && 2 * plain >= shown->last - shown->first;
}

static pl_status draw_word(font_ocr *ocr, FT_Library library, const word *shown,
                           font_pixels *canvas)
{
    const font_reading *reading = &shown->centre->subject->reading;
    const double scale = EM / reading->em;
    const double left = font_place_ink(shown->first).x0 - MARGIN / scale;
    const double top = shown->centre->position.y + reading->origin.y + BASELINE / scale;
    const int32_t width = pl_ceil((font_place_ink(shown->last).x1 - left) * scale) + MARGIN;
    canvas->width = canvas->row_size = PL_CLAMP(width, 2 * MARGIN, WIDTH_MAX);
    for (const font_place *place = shown->first; place <= shown->last; place++) {
        const pl_box ink = font_place_ink(place);
        font_picture picture;
        PL_TRY(font_picture_take(ocr->context, library, place->subject->shape,
                                 place->subject->reading.quarter_turns, &picture));
        font_pixels_draw(font_picture_pixels(&picture), *canvas,
                         (pl_box){(ink.x0 - left) * scale, (top - ink.y1) * scale,
                                  (ink.x1 - left) * scale, (top - ink.y0) * scale});
    }
    for (int32_t i = 0; i < canvas->width * canvas->height; i++)
        canvas->values[i] = (uint8_t)~canvas->values[i];
    return PL_OK;
}

static void append_spelling(letters *text, uint32_t character)
{
    const font_text spelled = font_spell(character);
    for (uint32_t i = 0; i < spelled.count && text->count < LETTERS_MAX; i++)
        text->items[text->count++] = spelled.characters[i];
}

/* Levenshtein's. */
static size_t edit_distance(const letters *a, const letters *b)
{
    size_t row[LETTERS_MAX + 1];
    for (size_t j = 0; j <= b->count; j++)
        row[j] = j;
    for (size_t i = 0; i < a->count; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= b->count; j++) {
            const size_t replaced = diagonal + (a->items[i] != b->items[j - 1]);
            diagonal = row[j];
            row[j] = PL_MIN(replaced, PL_MIN(row[j], row[j - 1]) + 1);
        }
    }
    return row[b->count];
}

/* Finds the character with which a word is nearest to what was read. */
typedef struct contest {
    const word *shown;
    const letters *read;
    size_t least;
    uint32_t leader;
    bool is_tied;
} contest;

static void enter(contest *state, uint32_t character)
{
    letters spelled = {.count = 0};
    for (const font_place *place = state->shown->first; place <= state->shown->last; place++)
        append_spelling(&spelled, place->subject == state->shown->centre->subject
                                      ? character
                                      : place->subject->character);
    const size_t distance = edit_distance(&spelled, state->read);
    if (distance < state->least) {
        *state = (contest){state->shown, state->read, distance, character, false};
    } else if (distance == state->least) {
        state->is_tied |= !font_spell_alike(character, state->leader);
    }
}

/* 0 if no one character is. OCR may know the wrong language, so it can bring in a new character
 * only for a glyph that is unknown or taken for ASCII. */
static uint32_t favoured_character(const word *shown, const letters *read)
{
    const font_subject *subject = shown->centre->subject;
    const font_candidates *candidates = &subject->drawing->candidates;
    contest state = {shown, read, read->count / 3 + 1, 0, false};
    if (subject->choice)
        enter(&state, subject->character);
    for (uint32_t i = 0; i < candidates->count; i++)
        enter(&state, candidates->items[i].model.character);
    if (is_unknown(subject) || subject->character <= '~') {
        for (size_t i = 0; i < read->count; i++)
            if (font_kind_of(read->items[i]) != FONT_OTHER)
                enter(&state, read->items[i]);
        for (uint32_t ligature = U'ﬀ'; ligature <= U'ﬄ'; ligature++)
            enter(&state, ligature);
    }
    return state.is_tied ? 0 : state.leader;
}

static pl_status read_word(font_ocr *ocr, FT_Library library, const word *shown, uint32_t *favoured)
{
    font_pixels canvas = {pl_alloc_zeroed(ocr->context, WIDTH_MAX, HEIGHT), 0, HEIGHT, 0};
    const pl_status status =
        canvas.values ? draw_word(ocr, library, shown, &canvas) : PL_ERROR_MEMORY;
    char text[LETTERS_MAX * PL_UTF8_MAX];
    if (status == PL_OK && ocr->engine->read_line(ocr->reader, canvas.values, canvas.width, HEIGHT,
                                                  text, sizeof text) >= CONFIDENCE_MIN) {
        letters read = {.count = 0};
        for (pl_bytes rest = pl_text_bytes(text); rest.size > 0;) {
            const uint32_t character = pl_text_next(&rest);
            if (character > ' ')
                append_spelling(&read, font_latin_twin(character));
        }
        *favoured = favoured_character(shown, &read);
    }
    pl_free(canvas.values);
    return status;
}

/* Sets the subject's `ocr_character`, if more than half of the readings agree on one. */
static pl_status poll_words(font_ocr *ocr, FT_Library library, const font_survey *survey,
                            font_subject *subject, int *words_left)
{
    uint32_t votes[WORDS_PER_GLYPH] = {0};
    int count = 0;
    for (uint32_t i = 0; i < subject->place_count && count < WORDS_PER_GLYPH; i++) {
        const font_place *place = &survey->places[subject->places[i]];
        const word shown = {word_end(survey, place, -1), word_end(survey, place, 1), place};
        if (*words_left == 0 || !is_worth_reading(&shown) || !start_engine(ocr))
            continue;
        PL_TRY(read_word(ocr, library, &shown, &votes[count++]));
        --*words_left;
        if (votes[0] && votes[0] == votes[1])
            break;
    }
    if (count == 1 || votes[0] == votes[1] || votes[0] == votes[2])
        subject->ocr_character = votes[0];
    if (!subject->ocr_character && votes[1] == votes[2])
        subject->ocr_character = votes[1];
    subject->methods |= subject->ocr_character ? FONT_BY_OCR : 0;
    return PL_OK;
}

static pl_status settle_doubt(font_ocr *ocr, font_references *references, const font_survey *survey,
                              font_subject *subject, int *words_left)
{
    font_picture picture;
    PL_TRY(font_picture_take(ocr->context, references->engine.library, subject->shape,
                             subject->reading.quarter_turns, &picture));
    const bool is_new_design = !subject->choice || subject->choice->distance > FONT_DISTANCE_SURE;
    if (is_new_design && font_is_learnt(references, font_picture_pixels(&picture)))
        return PL_OK;
    PL_TRY(poll_words(ocr, references->engine.library, survey, subject, words_left));
    if (!is_new_design || !subject->ocr_character)
        return PL_OK;
    return font_learn(references, font_picture_pixels(&picture), subject->ocr_character);
}

pl_status font_ocr_vote(font_ocr *ocr, font_references *references, const font_survey *survey,
                        bool *has_votes)
{
    const int words = ocr->was_tried ? WORDS_PER_PAGE : WORDS_ON_FIRST_PAGE;
    int words_left = words;
    /* The glyphs that spoil most words go first. */
    for (uint32_t uses = FONT_PLACES_MAX; uses > 0; uses--)
        for (font_subject *subject = survey->first; subject; subject = subject->next)
            if (subject->place_count == uses && words_left > 0 && is_in_doubt(ocr, subject))
                PL_TRY(settle_doubt(ocr, references, survey, subject, &words_left));
    *has_votes = words_left < words;
    return PL_OK;
}
