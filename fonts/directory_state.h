/* The inside of the font directory. */
#ifndef FONTS_DIRECTORY_STATE_H
#define FONTS_DIRECTORY_STATE_H

#include "fonts/resident/resident.h"
#include "fonts/soft/registry.h"
#include "fonts/strike_cache.h"
#include "fonts/user/user_fonts.h"

/* The best font for one request, among the fonts that there were. */
typedef struct font_selection {
    font_request request;
    font *fixed_font;     /* the best of those that jobs cannot delete; NULL if the slot is free */
    font_entry *entry;    /* the soft font that beats it, if any; held */
    uint64_t newest_seen; /* the id of the last soft font that was considered */
} font_selection;

enum { FONT_SELECTIONS_KEPT = 128 };

struct font_directory {
    pl_context *context;
    uint64_t generation;
    font *residents[FONT_RESIDENT_COUNT];
    font_user_fonts user;
    font_registry soft;
    pl_dictionary xl_fonts;
    pl_map user_sets; /* font_user_set by symbol set */
    bool may_have_temporary_sets;
    font_strike_cache strikes;
    font_selection selections[FONT_SELECTIONS_KEPT];
};

/* For a change other than a soft font coming or going, which selections follow by themselves. */
void font_forget_selections(font_directory *directory);

/* Equal for fonts that are alike, so that an exact match is found without looking at the rest. */
uint64_t font_selection_key(const font_attributes *has);

/* Whether selection may use the font for the symbol set. */
bool font_has_symbol_set(const font_directory *directory, const font *candidate,
                         uint16_t symbol_set);

#endif
