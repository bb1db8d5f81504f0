/* One page's soft-font glyphs, as the steps of recovery share them.
 *
 *     place (one use on the page) -> subject (one shape) -> drawing (its looks, from any download)
 *                                                        -> source (its downloaded font)
 *
 * Places and subjects last for the page; drawings, their verdicts and sources for the run.
 * All measures are in upright space (picture.h). */
#ifndef FONTS_RECOVERY_SURVEY_H
#define FONTS_RECOVERY_SURVEY_H

#include "fonts/recovery/characters.h"
#include "fonts/recovery/matcher.h"
#include "fonts/recovery/recovery.h"
#include "pl/base/map.h"

typedef struct font_verdict {
    font_reading reading;
    uint32_t character;
    const font_candidate *choice;
    unsigned methods;
    struct font_verdict *next;
} font_verdict;

typedef struct font_drawing {
    pl_box ink; /* all zero for a space */
    font_candidates candidates;
    size_t compared; /* the references' `needed_count` when it was matched */
    font_verdict *verdicts;
} font_drawing;

/* The lines that a glyph's neighbours keep to, from its reference point. Sizes are 0 if unknown. */
typedef struct font_frame {
    double baseline;
    double x_height, cap_height; /* above the baseline */
    double em;
    double pitch, cell_start; /* if they stand in cells of one width */
} font_frame;

enum { FONT_BY_CODES = 1, FONT_BY_GLYPH_ORDER = 2, FONT_BY_SHAPES = 4, FONT_BY_OCR = 8 };

/* How often a rule for a font's characters was tested against its shapes, and held. */
typedef struct font_evidence {
    uint32_t checked, agreed;
} font_evidence;

typedef struct font_source {
    const pl_typeface *typeface; /* kept */
    font_evidence for_codes, for_order;
    int64_t order_offset; /* from a glyph's number to its ASCII code, if a majority has one */
    uint32_t order_lead;  /* of that offset over all others */
    font_frame frame;     /* the last that was known, for a glyph that stands alone */
    double em;            /* likewise */
    unsigned methods;
} font_source;

enum { FONT_PLACES_MAX = 24 };

typedef struct font_subject {
    const pl_shape *shape;
    font_source *source;
    font_drawing *drawing;
    const font_verdict *verdict; /* NULL while the subject is open */
    bool is_new;                 /* it was on no earlier page */
    bool is_bare;                /* a picture placed by its corner: see font_reading */
    bool has_advance;
    uint32_t turn_votes[4];

    const font_candidate *choice; /* NULL if it looks like nothing */
    uint32_t character;           /* 0 if unknown */
    font_script script;           /* if its choice belongs to one alone */
    unsigned methods;
    bool shows_size; /* the choice is sure enough to measure the neighbours by */
    bool is_accent;  /* it stands over or under letters */
    bool is_measured;
    font_reading reading; /* with its origin in upright space */

    /* Only while it is open. */
    uint32_t places[FONT_PLACES_MAX], place_count;
    font_frame frame;
    uint32_t ocr_character; /* that most readings gave, or 0 */
    float lead;             /* of the choice over the next best */
    struct font_subject *next;
} font_subject;

typedef struct font_place {
    font_subject *subject;
    pl_point position;
    uint32_t run; /* places of one run follow each other on one line, at one scale */
} font_place;

/* Starts as {.context, .storage.context, .subjects.context}. */
typedef struct font_survey {
    pl_context *context;
    pl_arena storage;
    pl_map subjects;     /* by the id of their shape */
    font_subject *first; /* in order of first use */
    font_subject **last; /* the link at the end */
    font_place *places;
    size_t place_count, place_capacity;
} font_survey;

/* Lists the page's subjects, knowing only their shapes, and its places, in shape space. */
pl_status font_survey_collect(font_survey *survey, const pl_page *page);
void font_survey_release(font_survey *survey);

/* Finds which way the new bare subjects are turned. There must be a place. */
void font_survey_orient(font_survey *survey);

/* Once all subjects have drawings: turns the places upright and divides them into runs. */
void font_survey_arrange(font_survey *survey);

/* The place `offset` steps along the same run, or NULL. */
const font_place *font_place_beside(const font_survey *survey, const font_place *place, int offset);

/* The next place in the same word, to the left (`step` -1) or right (1), or NULL. Accents that are
 * glyphs of their own are passed over. */
const font_place *font_place_in_word(const font_survey *survey, const font_place *place, int step);

pl_box font_place_ink(const font_place *place);

/* The distance from the end of one glyph's advance to the origin of the next. */
double font_place_gap(const font_place *left, const font_place *right);

/* Whether `mark` stands over or under `letter`, as an accent does. */
bool font_place_is_stacked(const font_place *mark, const font_place *letter);

static inline bool font_subject_is_blank(const font_subject *subject)
{
    return subject->drawing->ink.x0 == subject->drawing->ink.x1;
}

#endif
