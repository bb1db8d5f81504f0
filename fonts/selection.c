/* HP's selection by characteristics. The manual describes a process of elimination; the same
 * comes of ranking each font on each characteristic and comparing the ranks in order. A font's
 * rank does not depend on the others, so after a download only the new font need be looked at. */
#include <math.h>

#include "fonts/directory_state.h"

enum {
    SYMBOL_SET,
    SPACING,
    PITCH,
    HEIGHT,
    STYLE,
    WEIGHT,
    TYPEFACE,
    RESOLUTION,
    LOCATION,
    ORIENTATION,
    PLAINNESS, /* ours: where HP leaves a tie, upright stands in for a style that no font has */
    CRITERIA
};

/* Lower is better. */
typedef struct rank {
    double by[CRITERIA];
} rank;

enum { NO_SYMBOL_SET = 2, TYPEFACE_FAMILY_BITS = 0x0FFF };

/* Added to a distance in the less preferred direction. */
static const double WRONG_WAY = 1e6;

/* Jobs write Line Printer's pitch as anything from 16.6 to 16.7. */
static const double PITCH_TOLERANCE = 0.005;

static const double HEIGHT_TOLERANCE = 0.25;
static const double DEFAULT_PITCH = 10;
static const double USUAL_FIXED_WIDTH = 0.6;
static const double SIZE_MIN = 0.01;
static const double SIZE_MAX_POINTS = 10000;

bool font_has_symbol_set(const font_directory *directory, const font *candidate,
                         uint16_t symbol_set)
{
    const font_attributes *attributes = &candidate->attributes;
    if (!attributes->is_bound)
        return font_can_print(candidate, symbol_set, pl_map_get(&directory->user_sets, symbol_set));
    /* The resident ZapfDingbats has the codes of the PostScript set too. */
    return attributes->symbol_set == symbol_set ||
           (attributes->location == FONT_INTERNAL && attributes->symbol_set == FONT_SET_DINGBATS &&
            symbol_set == FONT_SET_PS_DINGBATS);
}

/* How far down the symbol sets to fall back on the font's is; `*found` is that set. */
static int symbol_set_rank(const font_directory *directory, const font *candidate,
                           const font_request *request, uint16_t *found)
{
    const uint16_t wanted[] = {request->symbol_set, FONT_ROMAN_8};
    for (size_t i = 0; i < PL_COUNT(wanted); i++) {
        *found = wanted[i];
        if (font_has_symbol_set(directory, candidate, wanted[i]))
            return (int)i;
    }
    *found = request->symbol_set;
    return NO_SYMBOL_SET;
}

/* The next greater pitch is preferred. */
static double pitch_rank(const font_attributes *has, double pitch)
{
    const double excess = has->pitch - pitch;
    if (has->is_scalable || has->is_proportional || fabs(excess) <= PITCH_TOLERANCE * pitch)
        return 0;
    return excess > 0 ? excess : WRONG_WAY - excess;
}

static double height_rank(const font_attributes *has, double height)
{
    const double distance = fabs(has->height - height);
    return has->is_scalable || distance <= HEIGHT_TOLERANCE ? 0 : distance;
}

/* Thicker is preferred for medium and bold, thinner for light. */
static double weight_rank(int has, int wanted)
{
    const int excess = wanted >= 0 ? has - wanted : wanted - has;
    return excess >= 0 ? excess : WRONG_WAY - excess;
}

/* Older jobs name a family without its vendor. */
static double typeface_rank(uint16_t has, uint16_t wanted)
{
    if (has == wanted)
        return 0;
    return (has ^ wanted) & TYPEFACE_FAMILY_BITS ? 2 : 1;
}

/* A bitmap font as fine as the printer beats a scalable one, which beats a coarser bitmap. No font
 * is ruled out for being too fine, since the output's resolution is the user's choice. */
static double resolution_rank(const font_attributes *has, int32_t resolution)
{
    const int32_t printer = resolution >= 600 ? 600 : 300;
    if (!has->is_bitmap)
        return 2;
    if (has->x_resolution == printer)
        return 0;
    return has->x_resolution > printer ? 1 : 3;
}

static rank rank_of(const font_directory *directory, const font *candidate, double location,
                    const font_request *request)
{
    const font_attributes *has = &candidate->attributes;
    uint16_t symbol_set;
    if (request->needs_scalable && !has->is_scalable)
        return (rank){{NO_SYMBOL_SET + 1}};
    return (rank){{
        [SYMBOL_SET] = symbol_set_rank(directory, candidate, request, &symbol_set),
        [SPACING] = has->is_proportional != request->is_proportional,
        [PITCH] = pitch_rank(has, request->pitch),
        [HEIGHT] = height_rank(has, request->height),
        [STYLE] = has->style != request->style,
        [WEIGHT] = weight_rank(has->weight, request->weight),
        [TYPEFACE] = typeface_rank(has->typeface, request->typeface),
        [RESOLUTION] = resolution_rank(has, request->resolution),
        [LOCATION] = location,
        [ORIENTATION] = has->is_bitmap && has->orientation != request->orientation,
        [PLAINNESS] = location != FONT_SOFT && has->style != 0,
    }};
}

static int compare_ranks(const rank *a, const rank *b)
{
    for (size_t i = 0; i < CRITERIA; i++)
        if (a->by[i] != b->by[i])
            return a->by[i] < b->by[i] ? -1 : 1;
    return 0;
}

static font *best_fixed_font(const font_directory *directory, const font_request *request)
{
    font *best = NULL;
    rank best_rank = {{0}};
    const font_user_fonts *user = &directory->user;
    for (size_t i = 0; i < user->count + FONT_RESIDENT_COUNT; i++) {
        const bool is_user = i < user->count;
        font *candidate = is_user ? user->items[i].font : directory->residents[i - user->count];
        /* A file that was never meant for PCL does not take over requests for other typefaces. */
        const double location = is_user && user->items[i].has_made_up_typeface
                                    ? FONT_INTERNAL + 1
                                    : candidate->attributes.location;
        const rank its = rank_of(directory, candidate, location, request);
        if (!best || compare_ranks(&its, &best_rank) < 0) {
            best = candidate;
            best_rank = its;
        }
    }
    return best;
}

/* The best so far; `entry` is NULL while that is no soft font. */
typedef struct contest {
    const font_directory *directory;
    const font_request *request;
    font_entry *entry;
    rank rank;
} contest;

static void consider(contest *best, font_entry *entry)
{
    const rank its = rank_of(best->directory, entry->font, FONT_SOFT, best->request);
    const int order = compare_ranks(&its, &best->rank);
    if (order < 0 || (order == 0 && best->entry && font_entry_compare(entry, best->entry) < 0)) {
        best->entry = entry;
        best->rank = its;
    }
}

/* Heights go in steps of twice their tolerance, so that what matches one lies in two steps. */
uint64_t font_selection_key(const font_attributes *has)
{
    const uint16_t step =
        has->is_scalable ? 0 : (uint16_t)(1 + pl_floor(has->height / (2 * HEIGHT_TOLERANCE)));
    const uint16_t parts[] = {has->is_bound ? has->symbol_set : 0, step, has->style,
                              (uint16_t)has->weight, has->typeface};
    return pl_hash(has->is_proportional, parts, sizeof parts);
}

static void consider_ring(contest *best, const font_attributes *like)
{
    font_entry *first = pl_map_get(&best->directory->soft.by_attributes, font_selection_key(like));
    for (font_entry *entry = first; entry;
         entry = entry->next_alike == first ? NULL : entry->next_alike)
        consider(best, entry);
}

/* Considers the soft fonts that may be just what was asked for. True if the best now is: no other
 * font can then beat it. */
static bool consider_exact_matches(contest *best)
{
    const font_request *request = best->request;
    font_attributes like = {.is_scalable = true,
                            .is_proportional = request->is_proportional,
                            .symbol_set = request->symbol_set,
                            .style = request->style,
                            .weight = request->weight,
                            .typeface = request->typeface};
    consider_ring(best, &like);
    like.is_bound = true;
    consider_ring(best, &like);
    like.is_scalable = false;
    for (int side = -1; side <= 1; side += 2) {
        like.height = request->height + side * HEIGHT_TOLERANCE;
        consider_ring(best, &like);
    }
    for (size_t i = 0; i <= TYPEFACE; i++)
        if (best->rank.by[i] != 0)
            return false;
    return true;
}

static void consider_new_soft_fonts(const font_directory *directory, font_selection *selection)
{
    font_entry *newest = directory->soft.newest;
    if (!newest || newest->object.id <= selection->newest_seen)
        return;
    const font_request *request = &selection->request;
    contest best = {directory, request, selection->entry,
                    selection->entry
                        ? rank_of(directory, selection->entry->font, FONT_SOFT, request)
                        : rank_of(directory, selection->fixed_font, FONT_USER, request)};
    const bool is_settled = selection->newest_seen == 0 && consider_exact_matches(&best);
    for (font_entry *entry = newest;
         !is_settled && entry && entry->object.id > selection->newest_seen; entry = entry->older)
        if (entry->font)
            consider(&best, entry);
    pl_keep(best.entry);
    pl_drop(selection->entry);
    selection->entry = best.entry;
    selection->newest_seen = newest->object.id;
}

static bool is_same_request(const font_request *a, const font_request *b)
{
    return a->symbol_set == b->symbol_set && a->is_proportional == b->is_proportional &&
           a->pitch == b->pitch && a->height == b->height && a->style == b->style &&
           a->weight == b->weight && a->typeface == b->typeface && a->resolution == b->resolution &&
           a->orientation == b->orientation && a->needs_scalable == b->needs_scalable;
}

static size_t slot_of(const font_request *request)
{
    const double parts[] = {request->pitch, request->height};
    const uint64_t seed = (uint64_t)request->symbol_set << 48 | (uint64_t)request->typeface << 32 |
                          (uint64_t)request->style << 16 | (uint64_t)(uint8_t)request->weight << 8 |
                          request->is_proportional;
    return pl_hash(seed, parts, sizeof parts) % FONT_SELECTIONS_KEPT;
}

void font_forget_selections(font_directory *directory)
{
    for (size_t i = 0; i < FONT_SELECTIONS_KEPT; i++) {
        font_selection *selection = &directory->selections[i];
        pl_drop(selection->entry);
        selection->entry = NULL;
        selection->fixed_font = NULL;
    }
    directory->generation++;
}

static double size_for(const font_attributes *has, const font_request *request)
{
    if (!has->is_scalable)
        return has->height;
    const double pitch = request->pitch > 0 ? request->pitch : DEFAULT_PITCH;
    const double width = has->space_width > 0 ? has->space_width : USUAL_FIXED_WIDTH;
    const double size = has->is_proportional ? request->height : 72 / (pitch * width);
    return size > SIZE_MIN ? PL_MIN(size, SIZE_MAX_POINTS) : SIZE_MIN;
}

static font_type type_of_symbol_set(const font_directory *directory, uint16_t symbol_set)
{
    const font_user_set *user_set = pl_map_get(&directory->user_sets, symbol_set);
    if (user_set)
        return user_set->type;
    const font_symbol_table *table = font_symbol_table_find(symbol_set);
    return table ? table->type : FONT_TYPE_16_BIT;
}

static font_choice choice_of(const font_directory *directory, font *chosen,
                             const font_request *request)
{
    const font_attributes *has = &chosen->attributes;
    font_choice choice = {chosen, has->symbol_set, size_for(has, request), has->type};
    if (!has->is_bound) {
        symbol_set_rank(directory, chosen, request, &choice.symbol_set);
        choice.type = type_of_symbol_set(directory, choice.symbol_set);
    }
    return choice;
}

pl_status font_select(font_directory *directory, const font_request *request, font_choice *choice)
{
    font_selection *selection = &directory->selections[slot_of(request)];
    const bool is_known = selection->fixed_font && is_same_request(&selection->request, request);
    if (!is_known || (selection->entry && !selection->entry->font)) {
        font *fixed_font = is_known ? selection->fixed_font : best_fixed_font(directory, request);
        pl_drop(selection->entry);
        *selection = (font_selection){.request = *request, .fixed_font = fixed_font};
    }
    consider_new_soft_fonts(directory, selection);
    *choice = choice_of(directory,
                        selection->entry ? selection->entry->font : selection->fixed_font, request);
    return PL_OK;
}

font_choice font_choose(const font_directory *directory, font *chosen, font_request *request)
{
    const font_attributes *has = &chosen->attributes;
    if (has->is_bound)
        request->symbol_set = has->symbol_set;
    request->is_proportional = has->is_proportional;
    if (!has->is_scalable && !has->is_proportional && has->pitch > 0)
        request->pitch = has->pitch;
    if (!has->is_scalable)
        request->height = has->height;
    request->style = has->style;
    request->weight = has->weight;
    request->typeface = has->typeface;
    return choice_of(directory, chosen, request);
}

double font_choice_space_width(const font_choice *choice)
{
    const font_attributes *has = &choice->font->attributes;
    const bool needs_width = has->space_width == 0 && has->is_scalable && !has->is_proportional;
    return (needs_width ? USUAL_FIXED_WIDTH : has->space_width) *
           font_unit(choice->font, choice->size).x;
}
