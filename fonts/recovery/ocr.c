#include "fonts/recovery/ocr.h"

#include <string.h>

#include "fonts/recovery/characters.h"
#include "fonts/recovery/claims.h"
#include "pl/base/diagnostics.h"
#include "pl/base/shared_object.h"
#include "pl/base/text.h"

enum {
    WORDS_PER_GLYPH = 3,
    WORDS_PER_PAGE = 24, /* a word takes about 8 ms */
    REACH = 8,           /* glyphs shown on each side */
    LETTERS_MAX = (2 * REACH + 1) * FONT_TEXT_MAX,
    CONFIDENCE_MIN = 50
};

/* A word's picture, in pixels. */
enum { EM = 36, HEIGHT = 52, BASELINE = 38, MARGIN = 12, WIDTH_MAX = 640 };

/* A choice that leads by less than this is in doubt. */
static const float CLEAR_LEAD = 0.02F;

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

/* OCR is weak on signs, but tells a J from a bracket. */
static bool may_be_in_word(const font_subject *subject)
{
    return font_kind_of(subject->character) != FONT_OTHER ||
           (font_is_among(subject->character, U"/\\|[]()") && subject->lead < CLEAR_LEAD);
}

static bool is_in_doubt(const font_subject *subject)
{
    unsigned method = 0;
    if (subject->verdict || subject->drawing->verdicts || !subject->choice ||
        !may_be_in_word(subject) || font_believed_claim(subject, &method))
        return false;
    const float distance = subject->choice->distance;
    return distance > FONT_DISTANCE_SAME && distance < FONT_DISTANCE_MAX &&
           (subject->lead < CLEAR_LEAD || distance > FONT_DISTANCE_LIKE);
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

/* The candidate with which the word is nearest to what was read, if just one is; else -1. */
static int favoured_candidate(const word *shown, const letters *read)
{
    const font_subject *subject = shown->centre->subject;
    const font_candidates *candidates = &subject->drawing->candidates;
    size_t least = read->count / 3 + 1;
    int favoured = -1;
    for (uint32_t i = 0; i < candidates->count; i++) {
        letters spelled = {.count = 0};
        for (const font_place *place = shown->first; place <= shown->last; place++)
            append_spelling(&spelled, place->subject == subject
                                          ? candidates->items[i].model.character
                                          : place->subject->character);
        const size_t distance = edit_distance(&spelled, read);
        if (distance <= least)
            favoured = distance < least ? (int)i : -1;
        least = PL_MIN(least, distance);
    }
    return favoured;
}

static pl_status read_word(font_ocr *ocr, FT_Library library, const word *shown, int *favoured)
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
        *favoured = favoured_candidate(shown, &read);
    }
    pl_free(canvas.values);
    return status;
}

static pl_status poll_words(font_ocr *ocr, FT_Library library, const font_survey *survey,
                            font_subject *subject, int *words_left)
{
    int readings = 0;
    for (uint32_t i = 0; i < subject->place_count && readings < WORDS_PER_GLYPH; i++) {
        const font_place *place = &survey->places[subject->places[i]];
        const word shown = {word_end(survey, place, -1), word_end(survey, place, 1), place};
        if (*words_left == 0 || !is_worth_reading(&shown) || !start_engine(ocr))
            continue;
        int favoured = -1;
        PL_TRY(read_word(ocr, library, &shown, &favoured));
        --*words_left;
        readings++;
        if (favoured >= 0) {
            subject->ocr_votes[favoured]++;
            subject->methods |= FONT_BY_OCR;
        }
    }
    for (size_t i = 0; readings > 0 && i < FONT_CANDIDATES_MAX; i++)
        subject->ocr_votes[i] /= (float)readings;
    return PL_OK;
}

pl_status font_ocr_vote(font_ocr *ocr, FT_Library library, const font_survey *survey,
                        bool *has_votes)
{
    int words_left = WORDS_PER_PAGE;
    for (font_subject *subject = survey->first; subject; subject = subject->next)
        if (is_in_doubt(subject))
            PL_TRY(poll_words(ocr, library, survey, subject, &words_left));
    *has_votes = words_left < WORDS_PER_PAGE;
    return PL_OK;
}
