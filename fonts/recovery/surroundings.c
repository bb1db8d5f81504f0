#include "fonts/recovery/surroundings.h"

#include <stdlib.h>

enum { REACH = 6 };

bool font_subject_is_strange(const font_subject *subject)
{
    return font_candidates_are_strange(&subject->drawing->candidates);
}

font_script font_script_shown_by(const font_subject *subject)
{
    return subject->choice && !font_subject_is_strange(subject)
               ? font_sole_script_of(subject->choice->model.character)
               : FONT_NO_SCRIPT;
}

/* Returns the character next to the place in its word, or 0. */
static uint32_t look_along_word(const font_survey *survey, const font_place *place, int step,
                                font_surroundings *found)
{
    const font_place *next = font_place_in_word(survey, place, step);
    const font_place *other = next;
    for (int i = 0; other && i < REACH; i++, other = font_place_in_word(survey, other, step))
        if (other->subject != place->subject)
            found->scripts[other->subject->script] += 4;
    if (!next)
        return 0;
    return next->subject == place->subject ? FONT_ITSELF : next->subject->character;
}

font_surroundings font_look_around(const font_survey *survey, const font_subject *subject)
{
    font_surroundings found = {.count = PL_MIN(subject->place_count, FONT_WORD_PLACES)};
    uint32_t over = 0;
    uint32_t under = 0;
    float neighbours = 1;
    for (uint32_t i = 0; i < found.count; i++) {
        const font_place *place = &survey->places[subject->places[i]];
        found.before[i] = look_along_word(survey, place, -1, &found);
        found.after[i] = look_along_word(survey, place, 1, &found);
        under += found.before[i] == 'f';
        for (int offset = -REACH; offset <= REACH; offset++) {
            const font_place *other = font_place_beside(survey, place, offset);
            if (!other || other->subject == subject || font_subject_is_blank(other->subject))
                continue;
            found.scripts[other->subject->script]++;
            neighbours++;
            found.strange_share += font_subject_is_strange(other->subject) ? 1.0F : 0;
            found.text_count += !font_subject_is_strange(other->subject) &&
                                font_kind_of(other->subject->character) != FONT_OTHER;
            if (abs(offset) == 1 && font_place_is_stacked(place, other)) {
                over++;
                found.is_below = font_place_ink(place).y0 < font_place_ink(other).y0;
            }
            under += abs(offset) == 1 && (font_place_is_stacked(other, place) ||
                                          font_combining_mark(other->subject->character));
        }
    }
    found.strange_share /= neighbours;
    found.is_accent = 2 * over > found.count;
    found.needs_no_dot = 2 * under > found.count;
    return found;
}

float font_script_share(const font_surroundings *around, font_script script)
{
    const float *votes = around->scripts;
    /* With no other evidence, text is Latin. */
    return (votes[script] + (script == FONT_LATIN ? 1.0F : 0)) /
           (votes[FONT_LATIN] + votes[FONT_GREEK] + votes[FONT_CYRILLIC] + 1);
}
