#include "fonts/recovery/claims.h"

#include "fonts/recovery/characters.h"
#include "pl/base/text.h"

/* In TrueType's standard Macintosh order, ASCII starts at glyph 3 and these follow it. */
enum { STANDARD_OFFSET = ' ' - 3, FIRST_AFTER_ASCII = 98 };
static const char32_t after_ascii[] =
    U"ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø¿¡¬√ƒ≈∆«»…";

/* A claim holds if the shape is no further than this from it than from its own choice. */
static const float AGREEMENT_MARGIN = 0.1F;

static uint32_t claim_by_code(const font_subject *subject)
{
    const uint32_t claim = subject->shape->unicode;
    const bool is_private = claim >= 0xE000 && claim <= 0xF8FF;
    return is_private || claim <= ' ' || font_spell(claim).characters[0] == PL_REPLACEMENT_CHARACTER
               ? 0
               : claim;
}

static int64_t glyph_number(const pl_shape *shape)
{
    return shape->typeface->kind == PL_TYPEFACE_TRUETYPE ? shape->glyph_id : shape->code;
}

/* Most fonts keep ASCII in order, wherever it starts. */
static uint32_t claim_by_order(const font_subject *subject)
{
    const int64_t number = glyph_number(subject->shape);
    const int64_t offset = subject->source->order_offset;
    if (number + offset > ' ' && number + offset <= '~')
        return (uint32_t)(number + offset);
    const int64_t index = number - FIRST_AFTER_ASCII;
    if (offset == STANDARD_OFFSET && index >= 0 && index < (int64_t)PL_COUNT(after_ascii))
        return after_ascii[index];
    return 0;
}

static bool looks_like(const font_subject *subject, uint32_t claim)
{
    const font_candidate *claimed = font_candidates_find(&subject->drawing->candidates, claim);
    return claimed && claimed->distance < subject->choice->distance + AGREEMENT_MARGIN;
}

static void check(const font_subject *subject, uint32_t claim, font_evidence *evidence)
{
    if (claim && font_references_cover(claim)) {
        evidence->checked++;
        evidence->agreed += looks_like(subject, claim);
    }
}

/* Such letters cannot be checked, but no driver declares their symbol set for arbitrary codes. */
static bool is_in_script_of_its_own(const font_subject *subject)
{
    enum { HEBREW = 0x590, AFTER_THAI = 0xE80, HEBREW_FORMS = 0xFB1D, AFTER_ARABIC_FORMS = 0xFF00 };
    const uint32_t claim = subject->shape->unicode;
    return subject->shape->code != claim && ((claim >= HEBREW && claim < AFTER_THAI) ||
                                             (claim >= HEBREW_FORMS && claim < AFTER_ARABIC_FORMS));
}

/* Boyer and Moore's vote, which ends on the majority if there is one. */
static void vote_for_offset(const font_subject *subject)
{
    font_source *source = subject->source;
    if (subject->character > '~' || font_kind_of(subject->character) == FONT_OTHER)
        return;
    const int64_t offset = subject->character - glyph_number(subject->shape);
    if (source->order_lead == 0 && offset != source->order_offset) {
        source->order_offset = offset;
        source->for_order = (font_evidence){0};
    }
    if (offset == source->order_offset)
        source->order_lead++;
    else
        source->order_lead--;
}

void font_weigh_claims(const font_survey *survey)
{
    for (const font_subject *subject = survey->first; subject; subject = subject->next)
        if (!subject->verdict)
            vote_for_offset(subject);
    for (const font_subject *subject = survey->first; subject; subject = subject->next)
        if (!subject->verdict && !font_subject_is_blank(subject)) {
            check(subject, claim_by_code(subject), &subject->source->for_codes);
            if (is_in_script_of_its_own(subject)) {
                subject->source->for_codes.checked++;
                subject->source->for_codes.agreed++;
            }
            check(subject, claim_by_order(subject), &subject->source->for_order);
        }
}

/* Arbitrary codes agree by chance about once in twenty, so half is ample for a fancy face. */
static bool has_true_codes(const font_source *source)
{
    const font_evidence evidence = source->for_codes;
    if (source->typeface->is_unbound)
        return evidence.checked < 4 || 4 * evidence.agreed >= evidence.checked;
    return evidence.agreed >= 3 && 2 * evidence.agreed >= evidence.checked;
}

static bool has_true_order(const font_source *source)
{
    return source->order_lead >= 5 && 5 * source->for_order.agreed >= 4 * source->for_order.checked;
}

/* TeX, for one, keeps ASCII's letters and has dashes, quotes and accents in place of its signs. */
static bool is_plainly_other(const font_subject *subject, uint32_t claim)
{
    if (subject->is_accent)
        return subject->character != 0 && subject->character != claim;
    if (!subject->choice || !font_references_cover(claim))
        return false;
    return subject->character && subject->choice->distance < FONT_DISTANCE_LIKE &&
           !looks_like(subject, claim);
}

uint32_t font_believed_claim(const font_subject *subject, unsigned *method)
{
    const bool by_code = has_true_codes(subject->source);
    if (!by_code && !has_true_order(subject->source))
        return 0;
    const uint32_t claim = by_code ? claim_by_code(subject) : claim_by_order(subject);
    if (!claim || is_plainly_other(subject, claim))
        return 0;
    *method = by_code ? FONT_BY_CODES : FONT_BY_GLYPH_ORDER;
    return claim;
}
